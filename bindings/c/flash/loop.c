/* The loop jobs of firmware/jobs/src/loops.rs, to be measured and never run. THERMISTORS chooses the second. */
#include "bms.h"

int32_t board_exchange(void *, const uint8_t *, size_t, uint8_t *, size_t, uint32_t);
int32_t board_pulse_select(void *, uint32_t);
int32_t board_set_wake_pin(void *, bool);
void board_delay_us(void *, uint32_t);
uint32_t board_input(void);
void board_output(uint32_t);

static void show(const bms_reading *readings, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        board_output(readings[at].valid ? (uint32_t)readings[at].value : UINT32_MAX);
    }
}

static bms_status step(bms_monitor *monitor, bms_config *changed, bms_reading *cells, size_t room)
{
    bms_status status;
    bms_fault_report faults;
    size_t count;
    uint8_t node;

    switch (board_input()) {
    case 0:
        if ((status = bms_measure(monitor))) return status;
        status = bms_pack_cell_voltages(monitor, cells, room, &count);
        show(cells, count);
        return status;
    case 1:
        for (node = 1; node <= BMS_DEVICES; node++) {
            if ((status = bms_faults(monitor, node, &faults))) return status;
            board_output(faults.flags & BMS_FAULT_OVERVOLTAGE);
            board_output(faults.undervoltage_cells);
            if ((status = bms_clear_faults(monitor, node, BMS_FAULTS_ALL))) return status;
        }
        return BMS_OK;
    case 2:
        bms_config_overvoltage(changed, (int32_t)board_input());
        bms_config_undervoltage(changed, (int32_t)board_input());
        return bms_protect(monitor, changed);
    case 3:
        node = (uint8_t)board_input();
        return bms_balance(monitor, node, board_input());
    case 4:
        return bms_stop_balancing(monitor);
    default:
        return bms_keep_alive(monitor);
    }
}

#ifdef THERMISTORS
static bms_status show_temperatures(bms_monitor *monitor, const bms_config *config)
{
    bms_status status = BMS_OK;
    bms_reading heat[2];
    size_t count;

    for (uint8_t node = 1; node <= BMS_DEVICES && status == BMS_OK; node++) {
        status = bms_temperatures(monitor, config, node, heat, 2, &count);
        show(heat, count);
    }
    return status;
}
#endif

void job(bms_reading *cells, size_t room)
{
    static const bms_transport transport = {
        .exchange = board_exchange,
        .delay_us = board_delay_us,
        .pulse_select = board_pulse_select,
        .set_wake_pin = board_set_wake_pin,
    };
    bms_cells devices[BMS_DEVICES];
    bms_monitor monitor;
    bms_config config, changed;

    for (size_t device = 0; device < BMS_DEVICES; device++) {
        devices[device].count = CELLS;
        devices[device].channels = 0;
    }
    bms_config_init(&config, sizeof config, devices, BMS_DEVICES);
    bms_config_init(&changed, sizeof changed, devices, BMS_DEVICES);
    bms_init(&monitor, sizeof monitor, &transport);
#ifdef THERMISTORS
    static const bms_thermistor ntc = {10000000000, 3435, 10000000000, NULL, 0};
    bms_config_thermistors(&config, 2, &ntc);
    bms_config_thermistors(&changed, 2, &ntc);
#endif
    for (;;) {
        bms_status status = bms_recover(&monitor, &config);
        while (status == BMS_OK) {
#ifdef THERMISTORS
            switch (board_input()) {
            case 0: status = show_temperatures(&monitor, &config); continue;
            case 1: status = bms_sleep(&monitor); continue;
            }
#endif
            status = step(&monitor, &changed, cells, room);
        }
    }
}
