/* The library against the simulator, on whatever chip it was built for. CELLS is a full device. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bms.h"
#include "bms_simulator.h"

#define CHECK(condition) do { if (!(condition)) { printf("line %d: %s\n", __LINE__, #condition); exit(1); } } while (0)
#define OK(call) do { uint32_t s_ = (uint32_t)(call); if (s_) { printf("line %d: %s: %s\n", __LINE__, #call, words(s_)); exit(1); } } while (0)
#define FAILS(call, error) CHECK(bms_status_error(call) == BMS_ERROR_##error)
#define REFUSED(call, refusal) CHECK(bms_status_refusal(call) == BMS_REFUSAL_##refusal)
#define NEAR(reading, expected, by) CHECK((reading).valid && llabs((long long)(reading).value - (expected)) <= (by))
#define GLITCH(name, at) &(bms_sim_glitch){.kind = BMS_SIM_GLITCH_KIND_##name, .place = (at)}

enum { LAST = BMS_DEVICES, ALL = BMS_DEVICES * CELLS };

static bms_sim *sim, *far;
static bms_monitor monitor;
static bms_config config;
static bms_cells devices[BMS_DEVICES + 1];
static bms_reading cells[ALL];
static size_t count;

static const char *words(bms_status status)
{
    static char text[200];
    bms_status_text(status, text, sizeof text);
    return text;
}

static bms_transport wire(bms_sim *end)
{
    return (bms_transport){end, bms_sim_exchange, bms_sim_delay_us, bms_sim_pulse_select,
                           bms_sim_set_wake_pin, bms_sim_set_standby_pin, NULL};
}

static bms_status init(bms_monitor *it, size_t size, bms_transport transport)
{
#ifdef BMS_HAS_RING
    bms_transport other = wire(far);
    return bms_init_ring(it, size, &transport, &other);
#else
    return bms_init(it, size, &transport);
#endif
}

static void set_up(void)
{
    bms_sim_free(sim);
    bms_sim_free(far);
    CHECK(sim = bms_sim_new(BMS_CHIP, BMS_WIRE, BMS_DEVICES, NULL, 0));
#ifdef BMS_HAS_RING
    far = bms_sim_far_end(sim);
#endif
    for (size_t device = 0; device <= BMS_DEVICES; device++) devices[device].count = CELLS;
    OK(bms_config_init(&config, sizeof config, devices, BMS_DEVICES));
    OK(bms_config_overvoltage(&config, 4200000));
    OK(init(&monitor, sizeof monitor, wire(sim)));
}

static void pass_time(int tenths)
{
    while (tenths-- > 0) {
        OK(bms_sim_advance(sim, 100000));
        OK(bms_keep_alive(&monitor));
    }
}

static bms_sim_state look(size_t device)
{
    bms_sim_state state;
    OK(bms_sim_look(sim, device, &state));
    return state;
}

static void wrong_calls_are_errors(void)
{
    bms_monitor copy = monitor;
    bms_config blank = {{0}};
    bms_transport lacking = wire(sim);
    char text[8];

    lacking.delay_us = NULL;
    FAILS(bms_start(NULL, &config), NULL);
    FAILS(bms_start(&monitor, NULL), NULL);
    FAILS(bms_start(&copy, &config), NOT_INITIALIZED);
    FAILS(bms_start(&monitor, &blank), NOT_INITIALIZED);
    FAILS(init(&copy, sizeof copy - 8, wire(sim)), WRONG_HEADER);
    FAILS(init(&copy, sizeof copy, lacking), NULL);
    FAILS(bms_config_init(&blank, sizeof blank, NULL, 1), NULL);
    REFUSED(bms_config_init(&blank, sizeof blank, devices, BMS_DEVICES + 1), CHAIN_LENGTH);
    REFUSED(bms_measure(&monitor), NOT_STARTED);
    OK(bms_start(&monitor, &config));
    OK(bms_measure(&monitor));
    FAILS(bms_pack_cell_voltages(&monitor, NULL, ALL, &count), NULL);
    FAILS(bms_pack_cell_voltages(&monitor, cells, ALL, NULL), NULL);
    REFUSED(bms_pack_cell_voltages(&monitor, cells, ALL - 1, &count), BUFFER);
    REFUSED(bms_balance(&monitor, 0, 1), NODE);
    REFUSED(bms_balance(&monitor, 1, 1u << CELLS), CELL);
    REFUSED(bms_status_text(bms_measure(NULL), text, sizeof text), BUFFER);
    CHECK(strcmp(text, "a point") == 0);
    CHECK(bms_sim_set_channel(sim, BMS_DEVICES, 0, 0) == BMS_SIM_BAD_ARGUMENT);
    CHECK(bms_sim_inject(sim, 0, GLITCH(RESET, BMS_DEVICES)) == BMS_SIM_BAD_ARGUMENT);
    CHECK(bms_sim_new(BMS_CHIP, "can", 1, text, sizeof text) == NULL && strcmp(text, "a wire ") == 0);
}

static void cells_are_read_once(void)
{
    for (size_t cell = 0; cell < ALL; cell++) {
        OK(bms_sim_set_channel(sim, cell / CELLS, cell % CELLS, 3300000 + 7000 * (int32_t)cell));
    }
    OK(bms_start(&monitor, &config));
    OK(bms_measure(&monitor));
    OK(bms_pack_cell_voltages(&monitor, cells, ALL, &count));
    CHECK(count == ALL);
    for (int cell = 0; cell < ALL; cell++) NEAR(cells[cell], 3300000 + 7000 * cell, 154);
    REFUSED(bms_pack_cell_voltages(&monitor, cells, ALL, &count), NOT_MEASURED);
    CHECK(count == 0 && !cells[ALL - 1].valid && cells[0].value == INT32_MIN);
    CHECK(cells[0].reason == BMS_NO_VALUE_NOT_READY);
}

static void errors_keep_node_and_cause(void)
{
    bms_fault_report faults;
    bms_status status;
    OK(bms_start(&monitor, &config));
    OK(bms_sim_inject_lasting(sim, GLITCH(ERROR_BEFORE_SEND, 0)));
    status = bms_keep_alive(&monitor);
    FAILS(status, TRANSPORT);
    CHECK(bms_status_driver_code(status) == BMS_SIM_DRIVER_FAILED && !bms_status_cause(status));
    OK(bms_sim_heal(sim));
    OK(bms_sim_inject_lasting(sim, GLITCH(FLIP, 30)));
    status = bms_faults(&monitor, LAST, &faults);
    CHECK(bms_status_node(status) == LAST && bms_status_cause(status) == BMS_CAUSE_CRC);
    CHECK(strstr(words(status), ": bad CRC"));
}

static void limits_trip_and_balancing_stops(void)
{
    bms_limits limits;
    bms_fault_report faults;
    uint32_t mask;
    OK(bms_start(&monitor, &config));
    OK(bms_balance(&monitor, LAST, 4));
    OK(bms_balancing(&monitor, LAST, &mask));
    CHECK(mask == 4 && look(LAST - 1).balancing == 4);
    OK(bms_stop_balancing(&monitor));
    CHECK(look(LAST - 1).balancing == 0);
    OK(bms_protect_limits(&monitor, &config, &limits));
    CHECK(limits.overvoltage_microvolts.set && !limits.undervoltage_microvolts.set);
    CHECK(limits.overvoltage_microvolts.value <= 4200000 && limits.overvoltage_microvolts.value > 4150000);
    OK(bms_sim_set_channel(sim, LAST - 1, 1, 4300000));
    pass_time(30);
    OK(bms_faults(&monitor, LAST, &faults));
    CHECK(faults.flags == BMS_FAULT_OVERVOLTAGE && faults.overvoltage_cells == 2);
    OK(bms_sim_set_channel(sim, LAST - 1, 1, 3700000));
    pass_time(30);
    OK(bms_clear_faults(&monitor, LAST, BMS_FAULT_OVERVOLTAGE));
    OK(bms_faults(&monitor, LAST, &faults));
    CHECK(faults.flags == 0);
}

static void a_scan_reads_boards(void)
{
    const bms_point table[] = {{0, 27000000000}, {30000, 10000000000}, {60000, 3000000000}};
    const bms_thermistor beta = {10000000000, 3435, 10000000000, NULL, 0};
    const bms_thermistor listed = {0, 0, 10000000000, table, 3};
    const bms_thermistor *inputs[] = {&beta, &listed};
    bms_board boards[BMS_DEVICES] = {{inputs, 2, 0}};
    bms_slot slots[BMS_DEVICES + 5];
    bms_reading temperatures[2], faults[BMS_DEVICES];
    bms_scan_result scan = {.cells = {cells, ALL, 0}, .temperatures = {temperatures, 2, 0}, .faults = {faults, BMS_DEVICES, 0}};

    OK(bms_config_memory(&config, slots, BMS_DEVICES + 4));
    REFUSED(bms_config_boards(&config, boards, BMS_DEVICES), BUFFER);
    OK(bms_config_memory(&config, slots, BMS_DEVICES + 5));
    OK(bms_config_boards(&config, boards, BMS_DEVICES));
    OK(bms_sim_set_series_resistor(sim, 0, 10000000000));
#ifdef BMS_HAS_CURRENT
    OK(bms_config_shunt(&config, 1000));
    OK(bms_sim_set_current(sim, 0, -12000000, 1000));
#endif
    OK(bms_start(&monitor, &config));
    pass_time(10);
    OK(bms_scan(&monitor, &config, &scan));
    CHECK(scan.complete && scan.cells.count == ALL && scan.temperatures.count == 2);
    NEAR(temperatures[0], 25000, 500);
    NEAR(temperatures[1], 30000, 500);
#ifdef BMS_HAS_CURRENT
    NEAR(scan.current, -12000000, 20000);
#endif
    scan.faults.room = 0;
    REFUSED(bms_scan(&monitor, &config, &scan), BUFFER);
    CHECK(!scan.complete && !cells[0].valid && !temperatures[0].valid && !scan.current.valid);
}

static void a_pack_is_taken_over_repaired_and_parked(void)
{
    bms_fault_report faults;
    bms_limits limits;
    bool alert;
    OK(bms_start(&monitor, &config));
    OK(bms_balance(&monitor, 1, 1));
    OK(init(&monitor, sizeof monitor, wire(sim)));
    OK(bms_attach(&monitor, &config));
    CHECK(look(0).balancing == 1);
    OK(bms_sim_reset(sim, LAST - 1));
    CHECK(bms_status_node(bms_keep_alive(&monitor)) == LAST);
    OK(bms_repair(&monitor, &config));
    OK(bms_faults(&monitor, LAST, &faults));
    CHECK(faults.flags & BMS_FAULT_LOST);
    OK(bms_watch(&monitor, &config, &limits));
    OK(bms_sim_set_channel(sim, LAST - 1, 0, 4300000));
    OK(bms_sim_advance(sim, 60000000));
    OK(bms_sim_alert(sim, &alert));
    CHECK(alert);
    OK(bms_wake(&monitor, &config));
    OK(bms_faults(&monitor, LAST, &faults));
    CHECK(faults.flags & BMS_FAULT_OVERVOLTAGE);
}

static void what_only_some_builds_have(void)
{
    OK(bms_config_partial_chain(&config, true));
    OK(bms_start(&monitor, &config));
#ifdef BMS_HAS_SWITCHES
    OK(bms_set_switches(&monitor, false, true));
    CHECK(!look(0).charge_fet && look(0).discharge_fet);
#endif
#if BMS_DEVICES > 1 && !defined(BMS_HAS_RING)
    OK(bms_sim_inject_lasting(sim, GLITCH(BROKEN_CHAIN, LAST - 1)));
    OK(bms_measure(&monitor));
    OK(bms_pack_cell_voltages(&monitor, cells, ALL, &count));
    CHECK(cells[0].valid && cells[ALL - 1].reason == BMS_NO_VALUE_UNREACHABLE);
#elif defined(BMS_HAS_RING)
    OK(bms_sim_inject_lasting(sim, GLITCH(BROKEN_CHAIN, LAST - 1)));
    OK(bms_sim_advance(sim, 5000000));
    OK(bms_repair(&monitor, &config));
    OK(bms_measure(&monitor));
    OK(bms_pack_cell_voltages(&monitor, cells, ALL, &count));
    CHECK(cells[0].valid && cells[ALL - 1].valid);
#endif
}

int main(void)
{
    void (*const tests[])(void) = {
        wrong_calls_are_errors, cells_are_read_once, errors_keep_node_and_cause, limits_trip_and_balancing_stops,
        a_scan_reads_boards, a_pack_is_taken_over_repaired_and_parked, what_only_some_builds_have};
    for (size_t test = 0; test < sizeof tests / sizeof *tests; test++) {
        set_up();
        tests[test]();
    }
    return 0;
}
