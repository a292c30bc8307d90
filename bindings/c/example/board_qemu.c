/* A Cortex-M0 in QEMU, which has no battery monitor. It plays the host's pack.tape through
 * semihosting, and fails where the firmware sends other bytes than it did there. */
#include "board.h"

enum { OPEN = 0x01, PRINT = 0x04, READ = 0x06, EXIT = 0x18, SUCCEEDED = 0x20026, FAILED = 0x20023 };

static uintptr_t tape;

static uintptr_t semihost(uintptr_t operation, uintptr_t argument)
{
    register uintptr_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
    return r0;
}

void board_print(const char *text)
{
    semihost(PRINT, (uintptr_t)text);
}

static bool play(void *bytes, size_t length)
{
    uintptr_t arguments[] = {tape, (uintptr_t)bytes, length};
    return semihost(READ, (uintptr_t)arguments) == 0;
}

static int32_t exchange(void *context, const uint8_t *send, size_t length, uint8_t *receive,
                        size_t room, uint32_t timeout_us)
{
    int32_t count = 0;
    (void)context;
    (void)timeout_us;
    for (size_t place = 0; place < length; place++) {
        uint8_t recorded = 0;
        if (!play(&recorded, 1) || recorded != send[place]) return -1;
    }
    if (!play(&count, sizeof count) || count > (int32_t)room) return -1;
    return count <= 0 || play(receive, (size_t)count) ? count : -1;
}

static void delay_us(void *context, uint32_t us)
{
    (void)context;
    (void)us;
}

static int32_t pulse_select(void *context, uint32_t us)
{
    delay_us(context, us);
    return 0;
}

void reset(void)
{
    static const char name[] = "pack.tape";
    static const bms_transport transport = {
        .exchange = exchange, .delay_us = delay_us, .pulse_select = pulse_select};
    uintptr_t arguments[] = {(uintptr_t)name, 1 /* "rb" */, sizeof name - 1};
    tape = semihost(OPEN, (uintptr_t)arguments);
    semihost(EXIT, pack_run(&transport) ? SUCCEEDED : FAILED);
}

static void fault(void)
{
    semihost(EXIT, FAILED);
}

__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {reset, fault, fault};
