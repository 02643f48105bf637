/* The firmware of litex_soc.py: a tone, and then a sweep. lo.h comes with the core. */

#include "lo.h"

#define LO 0x90000000u
#define RATE 40000000

/* LiteX starts the processor at address 0. The stack is at the top of the SRAM. */
__asm__(".section .init, \"ax\"; .global _start; _start: li sp, 0x01001000; call main; j .; .text");

int main(void)
{
    /* In variables, so that the processor does the arithmetic, as it would for a user's values. */
    volatile int32_t tone = 1000000, start = 2000000, span = 6000000;

    lo_set_step(LO, lo_step(tone, RATE));
    if (!lo_apply(LO, 0))
        return 1;

    lo_set_step(LO, lo_step(start, RATE));
    lo_set_chirp(LO, lo_chirp(span, 400, RATE));
    lo_set_sweep_length(LO, 400);
    lo_set_sweep_mode(LO, LO_SWEEP_MODE_SYNCED_SAWTOOTH);
    return !lo_apply(LO, 0);
}
