/* The simulator as a board. It records each exchange in pack.tape, for the board in QEMU: the bytes
 * sent, the result as an int32_t, and the bytes received. */
#include <stdio.h>

#include "bms_simulator.h"
#include "board.h"

static FILE *tape;

void board_print(const char *text)
{
    fputs(text, stdout);
}

static int32_t exchange(void *sim, const uint8_t *send, size_t length, uint8_t *receive, size_t room,
                        uint32_t timeout_us)
{
    int32_t count = bms_sim_exchange(sim, send, length, receive, room, timeout_us);
    fwrite(send, 1, length, tape);
    fwrite(&count, sizeof count, 1, tape);
    fwrite(receive, 1, count > 0 ? (size_t)count : 0, tape);
    return count;
}

int main(void)
{
    char error[200];
    bms_sim *sim = bms_sim_new(BMS_CHIP, BMS_WIRE, BMS_DEVICES, error, sizeof error);
    tape = fopen("pack.tape", "wb");
    if (sim == NULL || tape == NULL) {
        fprintf(stderr, "%s\n", sim == NULL ? error : "cannot write pack.tape");
        return 1;
    }
    for (size_t device = 0; device < BMS_DEVICES; device++) {
        for (size_t channel = 0; channel < 6; channel++) {
            bms_sim_set_channel(sim, device, channel, 3600000 + 10000 * (int32_t)channel);
        }
    }
    bms_sim_set_channel(sim, 0, 1, 4300000);
    /* One damaged reply, which the link asks for again. */
    bms_sim_inject(sim, 9, &(bms_sim_glitch){.kind = BMS_SIM_GLITCH_KIND_FLIP, .place = 3});

    bms_transport transport = {
        .context = sim,
        .exchange = exchange,
        .delay_us = bms_sim_delay_us,
        .pulse_select = bms_sim_pulse_select,
    };
    bool passed = pack_run(&transport);
    bms_sim_free(sim);
    return fclose(tape) == 0 && passed ? 0 : 1;
}
