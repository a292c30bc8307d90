/* Digital pins, I2C, the EEPROM and the fuses, as far as the chip has them. */
#include "rig.h"

#define BEYOND(call, error) CHECK(bms_status_peripheral(call) == BMS_PERIPHERAL_##error)

static bms_status set_pins(bms_pins of_last)
{
    static bms_slot slots[BMS_DEVICES];
    bms_pins pins[BMS_DEVICES] = {{0}};
    pins[LAST - 1] = of_last;
    OK(bms_config_memory(&config, slots, BMS_DEVICES));
    return bms_config_pins(&config, pins, BMS_DEVICES);
}

static bms_sim_drive drive(size_t pin)
{
    bms_sim_drive found;
    OK(bms_sim_pin(sim, LAST - 1, pin, &found));
    return found;
}

static void pins_are_driven_and_read(void)
{
    bool high;
    REFUSED(set_pins((bms_pins){.inputs = 4, .outputs = 4}), PINS);
    REFUSED(set_pins((bms_pins){.inputs = 4, .high = 4}), PINS);
    FAILS(bms_config_pins(&config, NULL, 1), NULL);
    OK(set_pins((bms_pins){.inputs = 1 << 2, .outputs = 1 << 3, .high = 1 << 3}));
    OK(bms_start(&monitor, &config));
    CHECK(drive(2) == BMS_SIM_DRIVE_NONE && drive(3) == BMS_SIM_DRIVE_HIGH);
    OK(bms_set_pin(&monitor, LAST, 3, false));
    OK(bms_pin(&monitor, LAST, 3, &high));
    CHECK(!high && drive(3) == BMS_SIM_DRIVE_LOW);
    OK(bms_sim_pull_pin(sim, LAST - 1, 2, true));
    OK(bms_pin(&monitor, LAST, 2, &high));
    CHECK(high);
    REFUSED(bms_set_pin(&monitor, LAST, 2, true), PINS);
    REFUSED(bms_pin(&monitor, LAST, 255, &high), PINS);
    CHECK(bms_sim_pull_pin(sim, 0, 16, true) == BMS_SIM_BAD_ARGUMENT);

    if (IS("bmi7018")) {
        OK(set_pins((bms_pins){.open_drains = 1 << 1}));
        OK(bms_start(&monitor, &config));
        CHECK(drive(1) == BMS_SIM_DRIVE_LOW);
        OK(bms_set_pin(&monitor, LAST, 1, true));
        CHECK(drive(1) == BMS_SIM_DRIVE_NONE);
    }
}

static void i2c_reaches_a_target(void)
{
    const int32_t attached = bms_sim_attach_i2c(sim, LAST - 1, 0x48, (const uint8_t *)"abcd", 4);
#ifdef BMS_HAS_I2C
#define TRANSACT(address, sent, read) bms_i2c_transaction(&monitor, LAST, 400000, address, bytes, sent, bytes, read)
    uint8_t bytes[100] = {1, 'X', 'Y'};
    OK(attached);
    OK(set_pins((bms_pins){.i2c = true}));
    OK(bms_start(&monitor, &config));
    OK(bms_i2c_transaction(&monitor, LAST, 100000, 0x48, NULL, 0, NULL, 0));
    OK(TRANSACT(0x48, 3, 0));
    OK(TRANSACT(0x48, 0, 1));
    CHECK(bytes[0] == 'd');
    bytes[0] = 1;
    OK(TRANSACT(0x48, 1, 3));
    BEYOND(TRANSACT(0x48, 2, 0), DATA_NACK);
    const bms_status status = TRANSACT(0x49, 1, 3);
    BEYOND(status, ADDRESS_NACK);
    FAILS(status, PERIPHERAL);
    CHECK(bms_status_node(status) == LAST && strstr(words(status), "acknowledged the address"));
    CHECK(memcmp(bytes, "XYd", 3) == 0);
    REFUSED(TRANSACT(0x48, 0, 100), I2C_TRANSACTION);
    REFUSED(TRANSACT(0x48, 100, 0), I2C_TRANSACTION);
    FAILS(bms_i2c_transaction(&monitor, LAST, 100000, 0x48, NULL, 0, NULL, 1), NULL);
#else
    CHECK(attached == BMS_SIM_BAD_ARGUMENT);
#endif
}

static void the_eeprom_keeps_bytes_and_guards_the_calibration(void)
{
#ifdef BMS_HAS_EEPROM
    const uint8_t *label = (const uint8_t *)"pack";
    uint8_t bytes[6];
    OK(bms_start(&monitor, &config));
    BEYOND(bms_read_eeprom(&monitor, LAST, 0x20, bytes, 6), EEPROM);
    OK(bms_sim_fit_eeprom(sim, LAST - 1));
    OK(bms_write_eeprom(&monitor, LAST, 0x21, label, 4));
    REFUSED(bms_write_eeprom(&monitor, LAST, 0x20, label, 1), HAZARD);
    OK(bms_write_eeprom_hazardous(&monitor, LAST, 0x20, label + 3, 1));
    OK(bms_read_eeprom(&monitor, LAST, 0x20, bytes, 6));
    CHECK(memcmp(bytes, "kpack\xFF", 6) == 0);
    REFUSED(bms_read_eeprom(&monitor, LAST, 0x7F, bytes, 2), ADDRESS);
    FAILS(bms_write_eeprom(&monitor, LAST, 0x21, NULL, 1), NULL);
#else
    CHECK(bms_sim_fit_eeprom(sim, 0) == BMS_SIM_BAD_ARGUMENT);
#endif
}

static void the_fuses_hold_the_serial_number(void)
{
#ifdef BMS_HAS_FUSES
    const uint16_t burnt[] = {0x8001, 0x1234, 0xFFF5};
    uint16_t read[3];
    bms_identity identity;
    for (size_t word = 0; word < 3; word++) OK(bms_sim_set_fuse(sim, 0, 0x10 + word, burnt[word]));
    OK(bms_start(&monitor, &config));
    OK(bms_read_fuses(&monitor, 1, 0x10, read, 3));
    CHECK(memcmp(read, burnt, sizeof read) == 0);
    OK(bms_identify(&monitor, 1, &identity));
    /* 16, 16 and 5 bits: the data sheet's table 89. */
    CHECK(identity.serial == (0x8001ULL << 21 | 0x1234 << 5 | 0x15));
    REFUSED(bms_read_fuses(&monitor, 1, 0x11, read, 3), ADDRESS);
#endif
    CHECK(bms_sim_set_fuse(sim, 0, 0x13, 0) == BMS_SIM_BAD_ARGUMENT);
}

int main(void)
{
    RUN(pins_are_driven_and_read);
    RUN(i2c_reaches_a_target);
    RUN(the_eeprom_keeps_bytes_and_guards_the_calibration);
    RUN(the_fuses_hold_the_serial_number);
    return 0;
}
