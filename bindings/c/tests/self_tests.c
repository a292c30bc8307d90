/* The self-tests, on the simulator's defects. */
#include "rig.h"

static bms_tester tester;
static bms_tester_options options;
/* Of the last device, and the checks of all devices by their result. */
static bms_verdict verdict;
static uint32_t came_out[4];

static void choose(uint32_t checks)
{
    options.context = sim;
    options.now_us = bms_sim_clock_us;
    options.checks = checks;
    OK(bms_tester_init(&tester, sizeof tester, &options));
}

static void start(void)
{
    options = (bms_tester_options){0};
    OK(bms_config_undervoltage(&config, 2500000));
    OK(bms_start(&monitor, &config));
    OK(bms_record_checksums(&monitor));
    pass_time(10);
}

static void run_round(uint32_t checks)
{
    bms_step step;
    choose(checks);
    memset(came_out, 0, sizeof came_out);
    do {
        OK(bms_keep_alive(&monitor));
        OK(bms_sense_fault_pin(&tester, look(0).fault_pin));
        OK(bms_self_test(&monitor, &tester, &config, &step));
        came_out[step.verdict.result] |= step.verdict.check;
        OK(bms_sim_advance(sim, step.wait_us < 20000 ? step.wait_us : 20000));
    } while (!step.ends_round);
    verdict = step.verdict;
    CHECK(verdict.node == LAST && came_out[BMS_RESULT_NONE] == 0);
}

static void a_sound_chain_passes_in_noise(void)
{
    const uint32_t unfitted = BMS_CHECK_INPUT_COMPARATORS | BMS_CHECK_OPEN_SHUNT | BMS_CHECK_CURRENT_OFFSET |
                              BMS_CHECK_CURRENT_GAIN | BMS_CHECK_OPEN_INPUT | BMS_CHECK_PULL_DOWN |
                              BMS_CHECK_REFERENCE_RESISTOR;
    bms_reading cells[CELLS];
    size_t count;
    int32_t off = 0;
    for (size_t cell = 0; cell < CELLS; cell++) OK(bms_sim_set_channel(sim, 0, cell, 3700000));
    OK(bms_sim_add_noise(sim, 7));
    OK(bms_config_fault_pin(&config, BMS_FAULT_OVERVOLTAGE));
    start();
    OK(bms_measure(&monitor));
    OK(bms_cell_voltages(&monitor, 1, cells, CELLS, &count));
    for (size_t cell = 0; cell < CELLS; cell++) off |= cells[cell].value - cells[0].value;
    CHECK(off != 0);

    options.may_balance = true;
    run_round(UINT32_MAX);
    CHECK(came_out[BMS_RESULT_FAILED] == 0 && (came_out[BMS_RESULT_SKIPPED] & ~unfitted) == 0);
    CHECK((came_out[BMS_RESULT_PASSED] | came_out[BMS_RESULT_SKIPPED]) == bms_checks());
}

static void a_defect_fails_until_it_is_mended(void)
{
    char name[32];
    start();
    OK(bms_sim_set_defect(sim, LAST - 1, "broken-wire", 3, true));
    run_round(BMS_CHECK_OPEN_WIRE);
    CHECK(verdict.result == BMS_RESULT_FAILED && (verdict.channel == 2 || verdict.channel == 3));
    CHECK(verdict.failed_channels >> verdict.channel & 1 && verdict.address == -1);
    OK(bms_check_name(verdict.check, name, sizeof name));
    CHECK(strcmp(name, "open-wire") == 0);
    OK(bms_sim_set_defect(sim, LAST - 1, "broken-wire", 3, false));
    OK(bms_start(&monitor, &config));
    run_round(BMS_CHECK_OPEN_WIRE);
    CHECK(verdict.result == BMS_RESULT_PASSED && verdict.failed_channels == 0);

    OK(bms_sim_add_defect(sim, LAST - 1, "register-upset"));
    run_round(BMS_CHECK_CONFIGURATION);
    CHECK(verdict.result == BMS_RESULT_FAILED && verdict.unit == BMS_UNIT_WORD && verdict.channel == -1);
    uint16_t word;
    OK(bms_sim_peek(sim, LAST - 1, (uint16_t)verdict.address, &word));
    NEAR(verdict.value, word, 0);
    CHECK(verdict.lowest == (word ^ 1) && verdict.highest == verdict.lowest);
}

static void a_verdict_has_its_value_and_limits_or_a_reason(void)
{
    start();
    if (IS("mc33772c")) {
        OK(bms_sim_add_defect(sim, 0, "reference-drift"));
        run_round(BMS_CHECK_REFERENCES);
        /* The limits of the data sheet's table 9. The defect adds 2 % to their middle. */
        CHECK(verdict.unit == BMS_UNIT_MICROVOLTS && verdict.lowest == 1175000 && verdict.highest == 1185000);
        NEAR(verdict.value, 1203600, 2000);
        options.wire_test = &(bms_wire_test){5000, 4000000, 0};
        run_round(BMS_CHECK_OPEN_WIRE);
        CHECK(verdict.result == BMS_RESULT_FAILED && verdict.lowest == 4000000 && verdict.highest == INT64_MAX);
    } else {
        run_round(BMS_CHECK_OPEN_INPUT | BMS_CHECK_BALANCING_CURRENT);
        CHECK(verdict.result == BMS_RESULT_SKIPPED && !verdict.value.valid && verdict.unit == BMS_UNIT_NONE);
        CHECK(verdict.skip == (IS("bmi7018") ? BMS_SKIP_NOT_FITTED : BMS_SKIP_NOT_ALLOWED));
    }
}

static void a_check_under_way_is_ended(void)
{
    bms_running_check running;
    bms_step step;
    start();
    choose(BMS_CHECK_OPEN_WIRE);
    OK(bms_self_test(&monitor, &tester, &config, &step));
    OK(bms_check_under_way(&monitor, &running));
    CHECK(step.verdict.result == BMS_RESULT_NONE && !step.ends_round);
    CHECK(running.node == 1 && running.check == BMS_CHECK_OPEN_WIRE);
    OK(bms_end_self_test(&monitor));
    OK(bms_check_under_way(&monitor, &running));
    CHECK(running.node == 0 && running.check == 0);
    run_round(BMS_CHECK_CONFIGURATION);
    CHECK(came_out[BMS_RESULT_PASSED] == BMS_CHECK_CONFIGURATION && came_out[BMS_RESULT_FAILED] == 0);
}

static void wrong_calls_are_errors(void)
{
    bms_step step;
    char name[32];
    choose(BMS_CHECK_OUTPUTS);
    bms_tester moved = tester;
    REFUSED(bms_self_test(&monitor, &tester, &config, &step), NOT_STARTED);
    start();
    REFUSED(bms_self_test(&monitor, &tester, &config, &step), UNSUPPORTED);
    FAILS(bms_self_test(&monitor, &moved, &config, &step), NOT_INITIALIZED);
    FAILS(bms_self_test(&monitor, NULL, &config, &step), NULL);
    FAILS(bms_self_test(&monitor, &tester, &config, NULL), NULL);
    FAILS(bms_tester_init(&tester, sizeof tester - 8, &options), WRONG_HEADER);
    FAILS(bms_tester_init(&tester, sizeof tester, &(bms_tester_options){0}), NULL);
    REFUSED(bms_check_name(3, name, sizeof name), VALUE);
    CHECK(bms_sim_add_defect(sim, 0, "dead-fet-driver") == BMS_SIM_BAD_ARGUMENT);
    CHECK(bms_sim_add_defect(sim, 0, NULL) == BMS_SIM_BAD_ARGUMENT);
    CHECK(bms_sim_set_defect(sim, 0, "broken-wire", CELLS + 1, true) == BMS_SIM_BAD_ARGUMENT);
}

int main(void)
{
    RUN(a_sound_chain_passes_in_noise);
    RUN(a_defect_fails_until_it_is_mended);
    RUN(a_verdict_has_its_value_and_limits_or_a_reason);
    RUN(a_check_under_way_is_ended);
    RUN(wrong_calls_are_errors);
    return 0;
}
