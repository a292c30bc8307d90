/* What every library offers. */
#include "rig.h"

static bms_reading cells[ALL];
static size_t count;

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

static void a_cut_chain_is_served_as_far_as_it_can_be(void)
{
    OK(bms_config_partial_chain(&config, true));
#ifdef BMS_HAS_RING
    OK(bms_test_ring(&monitor, BMS_DEVICES));
#endif
    OK(bms_start(&monitor, &config));
#if BMS_DEVICES > 1 && !defined(BMS_HAS_RING)
    bool reachable;
    OK(bms_sim_inject_lasting(sim, GLITCH(BROKEN_CHAIN, LAST - 1)));
    OK(bms_measure(&monitor));
    OK(bms_pack_cell_voltages(&monitor, cells, ALL, &count));
    CHECK(cells[0].valid && cells[ALL - 1].reason == BMS_NO_VALUE_UNREACHABLE);
    OK(bms_is_reachable(&monitor, LAST, &reachable));
    CHECK(!reachable);
    OK(bms_is_reachable(&monitor, 1, &reachable));
    CHECK(reachable);
#elif defined(BMS_HAS_RING)
    OK(bms_sim_inject_lasting(sim, GLITCH(BROKEN_CHAIN, LAST - 1)));
    OK(bms_sim_advance(sim, 5000000));
    OK(bms_repair(&monitor, &config));
    OK(bms_measure(&monitor));
    OK(bms_pack_cell_voltages(&monitor, cells, ALL, &count));
    CHECK(cells[0].valid && cells[ALL - 1].valid);
#endif
}

static void a_chain_is_counted_and_put_to_sleep(void)
{
    bms_fault_report faults;
    uint8_t number;
    uint64_t period;
    OK(bms_count_devices(&monitor, &number));
    CHECK(number == BMS_DEVICES);
    OK(bms_node_count(&monitor, &number));
    CHECK(number == 0);
    OK(bms_recover(&monitor, &config));
    OK(bms_faults(&monitor, 1, &faults));
    CHECK(faults.flags & BMS_FAULT_LOST);
    OK(bms_node_count(&monitor, &number));
    CHECK(number == BMS_DEVICES);
    OK(bms_cell_count(&monitor, LAST, &number));
    CHECK(number == CELLS);
    OK(bms_keep_alive_period(&monitor, &period));
    for (int turn = 0; turn < 5; turn++) {
        OK(bms_sim_advance(sim, period));
        OK(bms_keep_alive(&monitor));
    }
    CHECK(period >= 10000 && look(LAST - 1).awake);
    OK(bms_sleep(&monitor));
    OK(bms_sim_advance(sim, 100000));
    CHECK(!look(LAST - 1).awake);
}

/* A register for which the monitor has no use, and a bit of it. */
#define SPARE (IS("mc33772c") ? 0x1E : IS("bmi7018") ? 0x802 : IS("an49503a") ? 0x0D : 0x3A)

static void registers_are_in_reach(void)
{
    bms_register_setting setting = {LAST, SPARE, 1, 3, 1};
    bms_slot slots[2];
    bms_status status;
    uint16_t word, truth;
    OK(bms_config_memory(&config, slots, 2));
    OK(bms_config_registers(&config, &setting, 1));
    OK(bms_start(&monitor, &config));
    OK(bms_read_words(&monitor, LAST, SPARE, &word, 1));
    CHECK((word & 3) == 1);
    OK(bms_write_word(&monitor, LAST, SPARE, word ^ 3, 3));
    OK(bms_sim_peek(sim, LAST - 1, SPARE, &truth));
    CHECK((truth & 3) == 2);
    status = bms_attach(&monitor, &config);
    FAILS(status, MISMATCH);
    CHECK(bms_status_node(status) == LAST && bms_status_address(status) == SPARE);
    OK(bms_start(&monitor, &config));
    OK(bms_write_word_hazardous(&monitor, LAST, SPARE, word | 3, 3));
    OK(bms_take_words(&monitor, LAST, SPARE, &word, 1));
    CHECK((word & 3) == 3);
    FAILS(bms_read_words(&monitor, LAST, SPARE, NULL, 1), NULL);
}

static void what_is_not_simulated_fails_unless_it_is_allowed(void)
{
    const uint16_t i_status = 0x22;
    uint16_t word;
    OK(bms_start(&monitor, &config));
    CHECK(bms_status_driver_code(bms_take_words(&monitor, 1, i_status, &word, 1)) == BMS_SIM_NOT_SIMULATED);
    OK(bms_sim_allow_unsimulated(sim));
    OK(bms_take_words(&monitor, 1, i_status, &word, 1));
}

/* The time that it takes to give a read up. */
static uint64_t failing_read(uint8_t retries)
{
    uint64_t before, after;
    uint16_t word;
    OK(bms_set_retries(&monitor, retries));
    OK(bms_sim_now(sim, &before));
    CHECK(bms_read_words(&monitor, 1, SPARE, &word, 1) != BMS_OK);
    OK(bms_sim_now(sim, &after));
    return after - before;
}

static void retries_are_set_and_counted(void)
{
    OK(bms_start(&monitor, &config));
#ifdef BMS_HAS_COUNTERS
    bms_link_counts before, after;
    uint16_t word;
    OK(bms_counters(&monitor, &before));
    OK(bms_sim_inject(sim, 0, GLITCH(FLIP, 20)));
    OK(bms_read_words(&monitor, 1, SPARE, &word, 1));
    OK(bms_counters(&monitor, &after));
    CHECK(after.tries == before.tries + 2 && after.retries == before.retries + 1);
    CHECK(after.damaged == before.damaged + 1 && after.unanswered == before.unanswered);
#endif
    OK(bms_sim_inject_lasting(sim, GLITCH(STUCK, 0)));
    CHECK(failing_read(9) > failing_read(0));
}

int main(void)
{
    RUN(wrong_calls_are_errors);
    RUN(cells_are_read_once);
    RUN(errors_keep_node_and_cause);
    RUN(limits_trip_and_balancing_stops);
    RUN(a_scan_reads_boards);
    RUN(a_pack_is_taken_over_repaired_and_parked);
    RUN(a_cut_chain_is_served_as_far_as_it_can_be);
    RUN(a_chain_is_counted_and_put_to_sleep);
    RUN(retries_are_set_and_counted);
    RUN(registers_are_in_reach);
    if (IS("mc33772c")) RUN(what_is_not_simulated_fails_unless_it_is_allowed);
    return 0;
}
