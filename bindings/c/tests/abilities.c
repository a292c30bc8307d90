/* Measuring, balancing and switching, as far as the chip can. */
#include "rig.h"

static bms_reading cells[ALL];
static size_t count;

static void a_scan_comes_in_two_halves(void)
{
    bms_reading faults[BMS_DEVICES];
    bms_scan_result scan = {.cells = {cells, ALL, 0}, .faults = {faults, BMS_DEVICES, 0}};
    uint64_t wait;
    OK(bms_sim_set_channel(sim, LAST - 1, CELLS - 1, 4300000));
    OK(bms_start(&monitor, &config));
    pass_time(30);
    OK(bms_start_measurement(&monitor, &wait));
    OK(bms_sim_advance(sim, wait));
    OK(bms_collect_scan(&monitor, &config, &scan));
    NEAR(cells[ALL - 1], 4300000, 154);
    NEAR(faults[LAST - 1], BMS_FAULT_OVERVOLTAGE, 0);
    CHECK(scan.complete && !scan.current.valid);

    bms_fault_word raw[24];
    unsigned raised = 0;
    OK(bms_fault_words(&monitor, LAST, raw, 24, &count));
    for (size_t word = 0; word < count; word++) raised |= raw[word].word;
    CHECK(raised >> (CELLS - 1) % 16 & 1);
    REFUSED(bms_fault_words(&monitor, LAST, raw, 0, &count), BUFFER);
}

static void the_other_inputs_are_read(void)
{
    const bms_thermistor ntc = {10000000000, 3435, 10000000000, NULL, 0};
    bms_reading inputs[16], reading;
    bms_reading64 wide;
    uint64_t period;
    for (size_t cell = 0; cell < ALL; cell++) OK(bms_sim_set_channel(sim, cell / CELLS, cell % CELLS, 3000000));
    OK(bms_sim_set_thermistor(sim, 0, 0, 5000000000));
    OK(bms_sim_set_series_resistor(sim, 0, 10000000000));
    OK(bms_sim_set_aux_voltage(sim, 0, 1, 1200000));
    OK(bms_sim_set_die_temperature(sim, 0, 55000));
    OK(bms_config_thermistors(&config, 1, &ntc));
    OK(bms_start(&monitor, &config));
    OK(bms_temperature_period(&monitor, &period));
    CHECK((period != 0) == (IS("tle9012dqu") || IS("bmi7018")) && period < 1000000);
    pass_time(10);

    OK(bms_measure(&monitor));
    OK(bms_cell_voltages(&monitor, LAST, cells, CELLS, &count));
    NEAR(cells[count - 1], 3000000, 154);
    OK(bms_temperatures(&monitor, &config, 1, inputs, 16, &count));
    /* 1 / (1 / 298.15 K + ln 0.5 / 3435 K) */
    CHECK(count == 1);
    NEAR(inputs[0], 44086, 500);
    OK(bms_aux_voltages(&monitor, 1, inputs, 16, &count));
    CHECK(!inputs[0].valid);
    NEAR(inputs[1], 1200000, 3000);
    OK(bms_block_voltage(&monitor, 1, &reading));
    NEAR(reading, CELLS * 3000000, 10000);
#ifdef BMS_HAS_DIE_TEMPERATURE
    OK(bms_die_temperature(&monitor, 1, &reading));
    NEAR(reading, 55000, 1000);
#endif
    pass_time(10);
    OK(bms_measure(&monitor));
    OK(bms_pack_voltage(&monitor, &wide));
    NEAR(wide, ALL * 3000000LL, 30000);
    OK(bms_thermistor_resistances(&monitor, &config, 1, &wide, 1, &count));
    NEAR(wide, 5000000000, 100000000);
}

static void a_broken_wire_is_found(void)
{
    /* From each chip's page. */
    bms_wire_test test = {IS("an49503a") ? 100000 : 5000, IS("bmi7018") ? 300000 : 100000, 0};
    uint32_t broken;
    if (IS("tle9012dqu")) test = (bms_wire_test){0, 223000, 60000};
    OK(bms_start(&monitor, &config));
    OK(bms_open_wires(&monitor, LAST, &test, &broken));
    CHECK(broken == 0);
    OK(bms_sim_set_wire_broken(sim, LAST - 1, 3, true));
    OK(bms_open_wires(&monitor, LAST, &test, &broken));
    CHECK(broken != 0 && (broken & ~0x0Cu) == 0);
}

static void the_highest_cells_are_picked(void)
{
    const bms_reading read[] = {{3600000, true, 0}, {3700000, true, 0}, {INT32_MIN, false, 1},
                                {3650000, true, 0}, {3605000, true, 0}};
    const bms_reading hot = {61000, true, 0};
    bms_balance_rule rule = {.threshold_microvolts = 10000};
    uint32_t picked;
    OK(bms_pick_cells(&rule, 3600000, read, 5, &hot, 1, &picked));
    CHECK(picked == 0x0A);
    rule.most_cells = 1;
    OK(bms_pick_cells(&rule, 3600000, read, 5, &hot, 1, &picked));
    CHECK(picked == 0x02);
    rule.limits_temperature = true;
    rule.limit_millicelsius = 60000;
    OK(bms_pick_cells(&rule, 3600000, read, 5, &hot, 1, &picked));
    CHECK(picked == 0);
}

#ifdef BMS_HAS_TIMED_BALANCING
static void the_chip_s_timer_ends_balancing(void)
{
    /* Quarters of an hour, which each chip can count. */
    const uint64_t quarter = 900000000;
    uint64_t counted, times[] = {0, quarter + 1, 0, 2 * quarter};
    OK(bms_start(&monitor, &config));
    OK(bms_balance_for(&monitor, LAST, 1, quarter + 1, &counted));
    CHECK(counted == quarter && look(LAST - 1).balancing == 1);
    OK(bms_balance_each_for(&monitor, LAST, times, 4));
    CHECK(times[0] == 0 && times[1] == quarter && times[3] == 2 * quarter);
    CHECK(look(LAST - 1).balancing == 0x0A);
    if (IS("mc33772c")) {
        pass_time(9100);
        CHECK(look(LAST - 1).balancing == 0x08);
    }
}
#endif

#ifdef BMS_HAS_CHARGE
static void charge_is_counted(void)
{
    bms_charge_counter counter;
    bms_charge charge;
    bms_reading64 current;
    uint64_t period, began = 0, now = 0;
    OK(bms_config_shunt(&config, 1000));
    OK(bms_config_shunt_node(&config, 1));
    OK(bms_config_shunt_reversed(&config, true));
    OK(bms_sim_set_current(sim, 0, 10000000, 1000));
    OK(bms_start(&monitor, &config));
    pass_time(5);
    OK(bms_measure(&monitor));
    OK(bms_current(&monitor, &config, &current));
    NEAR(current, -10000000, 20000);

    OK(bms_charge_counter_init(&counter, sizeof counter));
    OK(bms_charge_period(&monitor, &period));
    while (now - began < 10000000) {
        OK(bms_sim_advance(sim, period < 100000 ? period : 100000));
        OK(bms_keep_alive(&monitor));
        OK(bms_sim_now(sim, &now));
        began = began ? began : now;
        OK(bms_count_charge(&monitor, &config, &counter, now, &charge));
        CHECK(charge.gap == BMS_GAP_NONE);
    }
    /* 10 A for 10 s, give or take a window of the chip. */
    CHECK(llabs(charge.microcoulombs + 100000000) < 4000000);
    NEAR(charge.mean_microamperes, -10000000, 20000);
    OK(bms_recover(&monitor, &config));
    pass_time(5);
    OK(bms_count_charge(&monitor, &config, &counter, now + 600000, &charge));
    CHECK(charge.gap == BMS_GAP_MISSED);
}
#endif

#ifdef BMS_HAS_OUTPUTS
static void an_alarm_takes_over_fets_and_outputs(void)
{
    bms_fets fets;
    uint8_t on;
    OK(bms_config_fet_cutoff(&config, true));
    OK(bms_config_outputs_on_alarm(&config, 2));
    OK(bms_start(&monitor, &config));
    OK(bms_set_switches(&monitor, false, true));
    CHECK(!look(0).charge_fet && look(0).discharge_fet);
    OK(bms_set_switches(&monitor, true, true));
    OK(bms_set_outputs(&monitor, &config, 1));
    CHECK(look(0).outputs == 1);
    OK(bms_sim_set_channel(sim, 0, 1, 4300000));
    pass_time(30);
    OK(bms_outputs(&monitor, &on));
    OK(bms_switches(&monitor, &fets));
    CHECK(on == 2 && !fets.charge && fets.discharge);
}
#endif

#ifdef BMS_HAS_BUS_BARS
static void a_bus_bar_is_measured(void)
{
    bms_board boards[BMS_DEVICES] = {{NULL, 0, 1 << 6}};
    bms_cells wired[BMS_DEVICES] = {{0, 0x3FFBF}, {CELLS, 0}};
    bms_slot slots[BMS_DEVICES];
    OK(bms_config_init(&config, sizeof config, wired, BMS_DEVICES));
    OK(bms_config_memory(&config, slots, BMS_DEVICES));
    OK(bms_config_boards(&config, boards, BMS_DEVICES));
    OK(bms_sim_set_channel(sim, 0, 6, -42000));
    OK(bms_start(&monitor, &config));
    OK(bms_measure(&monitor));
    OK(bms_bus_bar_voltages(&monitor, &config, 1, cells, 2, &count));
    CHECK(count == 1);
    NEAR(cells[0], -42000, 154);
}
#endif

#ifdef BMS_HAS_IDENTITY
static void a_device_tells_its_serial_number(void)
{
    bms_identity first, last;
    OK(bms_start(&monitor, &config));
    OK(bms_identify(&monitor, 1, &first));
    OK(bms_identify(&monitor, LAST, &last));
    CHECK(first.has_version && first.version == last.version);
    CHECK(first.has_serial && last.has_serial);
    REFUSED(bms_identify(&monitor, LAST + 1, &last), NODE);
}
#endif

int main(void)
{
    RUN(a_scan_comes_in_two_halves);
    RUN(the_other_inputs_are_read);
    RUN(a_broken_wire_is_found);
    RUN(the_highest_cells_are_picked);
#ifdef BMS_HAS_TIMED_BALANCING
    RUN(the_chip_s_timer_ends_balancing);
#endif
#ifdef BMS_HAS_CHARGE
    RUN(charge_is_counted);
#endif
#ifdef BMS_HAS_OUTPUTS
    RUN(an_alarm_takes_over_fets_and_outputs);
#endif
#ifdef BMS_HAS_BUS_BARS
    RUN(a_bus_bar_is_measured);
#endif
#ifdef BMS_HAS_IDENTITY
    RUN(a_device_tells_its_serial_number);
#endif
    return 0;
}
