/* The library's routines for memory, in QEMU, at each length and alignment that they take. */
#include <stddef.h>
#include <stdint.h>

typedef void copy(void *to, const void *from, size_t length);
typedef void clear(void *to, size_t length);
copy __aeabi_memcpy, __aeabi_memcpy4, __aeabi_memcpy8;
clear __aeabi_memclr, __aeabi_memclr4, __aeabi_memclr8;

enum { ROOM = 48, SUCCEEDED = 0x20026, FAILED = 0x20023 };

static void leave(uintptr_t outcome)
{
    register uintptr_t r0 __asm__("r0") = 0x18;
    register uintptr_t r1 __asm__("r1") = outcome;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1));
}

static void check(copy *copies, clear *clears, size_t first)
{
    uint8_t from[ROOM] __attribute__((aligned(8))), to[ROOM] __attribute__((aligned(8)));
    for (size_t length = 0; length < 30; length++) {
        for (size_t at = 0; at < ROOM; at++) from[at] = (uint8_t)(at + 1), to[at] = 0xEE;
        copies(to + first, from + 8, length);
        clears(from + first, length);
        for (size_t at = 0; at < ROOM; at++) {
            int inside = at >= first && at < first + length;
            if (to[at] != (inside ? at - first + 9 : 0xEE) || from[at] != (inside ? 0 : at + 1)) leave(FAILED);
        }
    }
}

void reset(void)
{
    for (size_t first = 1; first <= 4; first++) check(__aeabi_memcpy, __aeabi_memclr, first);
    check(__aeabi_memcpy4, __aeabi_memclr4, 4);
    check(__aeabi_memcpy8, __aeabi_memclr8, 8);
    leave(SUCCEEDED);
}

static void fault(void)
{
    leave(FAILED);
}

__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {reset, fault, fault};
