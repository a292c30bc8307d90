/* The library on the simulator, for whatever chip it was built for. CELLS is a full device. */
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
#define IS(chip) (strcmp(BMS_CHIP, chip) == 0)
#define RUN(test) (set_up(), test())
#define GLITCH(name, at) &(bms_sim_glitch){.kind = BMS_SIM_GLITCH_KIND_##name, .place = (at)}

enum { LAST = BMS_DEVICES, ALL = BMS_DEVICES * CELLS };

static bms_sim *sim, *far;
static bms_monitor monitor;
static bms_config config;
static bms_cells devices[BMS_DEVICES + 1];

static inline const char *words(bms_status status)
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

static inline void pass_time(int tenths)
{
    while (tenths-- > 0) {
        OK(bms_sim_advance(sim, 100000));
        OK(bms_keep_alive(&monitor));
    }
}

static inline bms_sim_state look(size_t device)
{
    bms_sim_state state;
    OK(bms_sim_look(sim, device, &state));
    return state;
}
