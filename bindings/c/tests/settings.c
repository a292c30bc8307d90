/* Each setter reaches its own setting. */
#include "rig.h"

/* Within a factor of two, on the safe side. */
#define DOWN(applied, asked) CHECK((applied).set && (applied).value <= (asked) && 2 * (applied).value > (asked))
#define UP(applied, asked) CHECK((applied).set && (applied).value >= (asked) && (applied).value < 2 * (asked))

static void limits_are_rounded_to_the_safe_side(void)
{
    const bms_thermistor ntc = {10000000000, 3435, IS("tle9012dqu") ? 0 : 10000000000, NULL, 0};
    const uint64_t watchdog = IS("mc33772c") ? 200000 : 1500000;
    bms_limits limits;
    OK(bms_config_thermistors(&config, 1, &ntc));
#ifdef BMS_HAS_CURRENT
    OK(bms_config_shunt(&config, 1000));
#endif
    OK(bms_config_undervoltage(&config, 2810000));
    OK(bms_config_watchdog(&config, watchdog));
#ifdef BMS_HAS_HOT_LIMIT
    OK(bms_config_overtemperature(&config, 60000));
#endif
#ifdef BMS_HAS_COLD_LIMIT
    OK(bms_config_undertemperature(&config, 5000));
#endif
#ifdef BMS_HAS_DIE_LIMIT
    OK(bms_config_die_overtemperature(&config, 125000));
#endif
#ifdef BMS_HAS_CURRENT_LIMITS
    OK(bms_config_charge_overcurrent(&config, 30000000, 5000));
    OK(bms_config_discharge_overcurrent(&config, 80000000, 12000));
    OK(bms_config_short_circuit(&config, 200000000, 300));
#endif
    OK(bms_start(&monitor, &config));
    OK(bms_protect_limits(&monitor, &config, &limits));
    UP(limits.undervoltage_microvolts, 2810000);
    DOWN(limits.watchdog_us, (int64_t)watchdog);
#ifdef BMS_HAS_HOT_LIMIT
    DOWN(limits.overtemperature_millicelsius, 60000);
#endif
#ifdef BMS_HAS_COLD_LIMIT
    UP(limits.undertemperature_millicelsius, 5000);
#endif
#ifdef BMS_HAS_DIE_LIMIT
    DOWN(limits.die_overtemperature_millicelsius, 125000);
#endif
#ifdef BMS_HAS_CURRENT_LIMITS
    DOWN(limits.charge_overcurrent_microamperes, 30000000);
    DOWN(limits.charge_overcurrent_delay_us, 5000);
    DOWN(limits.discharge_overcurrent_microamperes, 80000000);
    DOWN(limits.discharge_overcurrent_delay_us, 12000);
    DOWN(limits.short_circuit_microamperes, 200000000);
    DOWN(limits.short_circuit_delay_us, 300);
#endif
    OK(bms_config_overvoltage(&config, 42000000));
    CHECK(bms_status_refusal(bms_protect(&monitor, &config)) && !bms_status_node(bms_protect(&monitor, &config)));
}

static void settings_are_rounded_likewise(void)
{
    bms_settings settings;
    OK(bms_config_undervoltage(&config, 2800000));
#ifdef BMS_HAS_RESOLUTION
    OK(bms_config_resolution(&config, 14));
#endif
#ifdef BMS_HAS_AVERAGING
    OK(bms_config_averaging(&config, 20));
#endif
#ifdef BMS_HAS_CHECK_PERIOD
    OK(bms_config_check_period(&config, 110000));
#endif
#ifdef BMS_HAS_LIMIT_DELAYS
    OK(bms_config_overvoltage_delay(&config, IS("an49503a") ? 1100000 : 450000));
    OK(bms_config_undervoltage_delay(&config, IS("an49503a") ? 2100000 : 450000));
#endif
#ifdef BMS_HAS_HYSTERESIS
    OK(bms_config_overvoltage_hysteresis(&config, 140000));
    OK(bms_config_undervoltage_hysteresis(&config, 390000));
#endif
#ifdef BMS_HAS_BALANCING_DUTY
    OK(bms_config_balancing_duty(&config, 510000));
#endif
#ifdef BMS_HAS_BALANCING_TARGET
    OK(bms_config_balancing_target(&config, 3300000));
#endif
    OK(bms_config_settings(&config, &settings));
#ifdef BMS_HAS_RESOLUTION
    DOWN(settings.resolution_bits, 14);
#endif
#ifdef BMS_HAS_AVERAGING
    DOWN(settings.averaging_samples, 20);
#endif
#ifdef BMS_HAS_CHECK_PERIOD
    DOWN(settings.check_period_us, 110000);
#endif
#ifdef BMS_HAS_LIMIT_DELAYS
    DOWN(settings.overvoltage_delay_us, IS("an49503a") ? 1100000 : 450000);
    DOWN(settings.undervoltage_delay_us, IS("an49503a") ? 2100000 : 450000);
#endif
#ifdef BMS_HAS_HYSTERESIS
    UP(settings.overvoltage_hysteresis_microvolts, 140000);
    UP(settings.undervoltage_hysteresis_microvolts, 390000);
#endif
#ifdef BMS_HAS_BALANCING_DUTY
    DOWN(settings.balancing_duty_ppm, 510000);
#endif
#ifdef BMS_HAS_BALANCING_TARGET
    UP(settings.balancing_target_microvolts, 3300000);
#endif
    OK(bms_start(&monitor, &config));
}

static void the_watch_and_the_mains_have_their_periods(void)
{
    bms_settings settings;
#ifdef BMS_HAS_MAINS_REJECTION
    REFUSED(bms_config_mains_rejection(&config, 55), MAINS_REJECTION);
    OK(bms_config_mains_rejection(&config, 50));
    OK(bms_config_settings(&config, &settings));
    CHECK(llabs(settings.mains_period_us.value - 20000) < 200);
#endif
    if (IS("mc33772c") || IS("bmi7018")) {
        OK(bms_config_watch_period(&config, 1100000));
        OK(bms_config_settings(&config, &settings));
        DOWN(settings.watch_period_us, 1100000);
        OK(bms_config_watch_steps(&config, 2));
        CHECK(bms_status_refusal(bms_config_settings(&config, &settings)));
    }
}

static void a_measurement_waits_for_the_filters(void)
{
    uint64_t before, after;
    if (IS("tle9012dqu")) return; /* It waits by itself, and not that long. */
    OK(bms_config_settling(&config, 90000));
    OK(bms_start(&monitor, &config));
    OK(bms_balance(&monitor, 1, 1));
    OK(bms_sim_now(sim, &before));
    OK(bms_measure(&monitor));
    OK(bms_sim_now(sim, &after));
    CHECK(after - before >= 90000);
}

static void a_fault_drives_the_pin(void)
{
    OK(bms_config_fault_pin(&config, BMS_FAULT_OVERVOLTAGE));
#ifdef BMS_HAS_CHAIN_ALARM
    OK(bms_config_chain_alarm(&config, false));
#endif
    OK(bms_start(&monitor, &config));
    pass_time(5);
    CHECK(!look(0).fault_pin);
    OK(bms_sim_set_channel(sim, 0, 1, 4300000));
    pass_time(30);
    CHECK(look(0).fault_pin);
}

static void a_check_finds_that_nothing_is_watched(void)
{
    char text[600];
    OK(bms_config_init(&config, sizeof config, devices, BMS_DEVICES));
    OK(bms_config_check(&config, text, sizeof text));
    CHECK(strstr(text, "limit"));
    REFUSED(bms_config_check(&config, text, 4), BUFFER);
}

int main(void)
{
    RUN(limits_are_rounded_to_the_safe_side);
    RUN(settings_are_rounded_likewise);
    RUN(the_watch_and_the_mains_have_their_periods);
    RUN(a_measurement_waits_for_the_filters);
    RUN(a_fault_drives_the_pin);
    RUN(a_check_finds_that_nothing_is_watched);
    return 0;
}
