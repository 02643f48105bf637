/* The registers of an NCO from cheapsine 0.4.0, for lo. C99, or C++.
 *
 *     lo_set_step(base, lo_step(440, 48000));
 *     lo_apply(base, 0);
 *
 * `base` is the core's address. What is set changes nothing until it is applied. To reach the core
 * in another way, define LO_WRITE and LO_READ before you include this.
 */

#ifndef LO_CHEAPSINE_H
#define LO_CHEAPSINE_H

#include <stdint.h>

/* Offsets are in bytes. */
#define LO_CONTROL 0x00u /* takes commands */
#define LO_CONTROL_APPLY 1u /* all that was written lands together, on the next sample that uses it */
#define LO_CONTROL_ARM 16u /* with apply: it lands at the next rising edge of trigger */
#define LO_CONTROL_CANCEL 32u /* withdraws an armed apply, unless it is landing */
#define LO_CONTROL_STALE 128u /* when read: a register's last write was dropped; write it again */
#define LO_STATUS 0x04u /* flags */
#define LO_STATUS_PENDING 2u /* an apply has not landed yet, and until then writes are dropped */
#define LO_STATUS_DROPPED 4u /* a write was dropped; writing 1 clears it */
#define LO_STEP 0x10u /* the phase increment of each sample */
#define LO_STEP_HIGH 0x14u /* step, from bit 32 up */
#define LO_OFFSET 0x18u /* added to this beat's phase */
#define LO_OFFSET_HIGH 0x1cu /* offset, from bit 32 up */

#define LO_PHASE_WIDTH 64
#define LO_LAST_COUNT UINT64_C(18446744073709551615) /* a turn is one count more */
#define LO_CHANNELS 1
#define LO_LANES 1 /* the samples of a beat */

#ifndef LO_WRITE
#define LO_WRITE(base, offset, value) (*(volatile uint32_t *)((base) + (offset)) = (value))
#endif
#ifndef LO_READ
#define LO_READ(base, offset) (*(volatile uint32_t *)((base) + (offset)))
#endif

/* Helpers. This adds modulo `last` + 1, and returns the carry. Both numbers are `last` at most. */
static inline uint64_t lo_add_(uint64_t *sum, uint64_t more, uint64_t last)
{
    const uint64_t carry = more > last - *sum;
    *sum += carry ? more - last - 1 : more;
    return carry;
}

/* Adds two remainders of a division by rate * times. Each is [1] * rate + [0]. Returns the carry. */
static inline uint64_t lo_add_rests_(uint64_t *sum, const uint64_t *more, uint64_t rate, uint64_t times)
{
    const uint64_t high = more[1], carry = lo_add_(&sum[0], more[0], rate - 1);
    sum[1] += high + carry;
    if (sum[1] < times)
        return 0;
    sum[1] -= times;
    return 1;
}

/* value / (rate * times) of a turn, in counts. The turn is taken a bit at a time: nothing overflows. */
static inline uint64_t lo_counts_(int64_t value, uint64_t rate, uint64_t times)
{
    const uint64_t last = LO_LAST_COUNT, size = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    uint64_t counts = 0, part[2], rest[2];
    int bit;

    if (rate == 0)
        return 0;
    rest[0] = part[0] = size % rate;
    rest[1] = part[1] = size / rate % times;
    for (bit = 63; bit >= 0; bit--) {
        counts = 2 * counts + lo_add_rests_(rest, rest, rate, times);
    }
    if (lo_add_rests_(rest, rest, rate, times) && (rest[0] || rest[1] || counts % 2))
        lo_add_(&counts, 1, last); /* a tie goes to the even one */
    return value < 0 && counts ? last - counts + 1 : counts;
}

/* The step nearest to a frequency, which may be negative. Both are in one unit, such as hertz or
 * millihertz. The sample rate is that of one channel. For an offset, give degrees and 360. */
static inline uint64_t lo_step(int64_t frequency, uint64_t sample_rate)
{
    return lo_counts_(frequency, sample_rate, 1);
}

static inline void lo_set_step(uintptr_t base, uint64_t value)
{
    LO_WRITE(base, LO_STEP, (uint32_t)value);
    LO_WRITE(base, LO_STEP_HIGH, (uint32_t)(value >> 32));
}

static inline void lo_set_offset(uintptr_t base, uint64_t value)
{
    LO_WRITE(base, LO_OFFSET, (uint32_t)value);
    LO_WRITE(base, LO_OFFSET_HIGH, (uint32_t)(value >> 32));
}

#ifndef LO_POLLS
#define LO_POLLS 10000 /* how often an apply looks whether it has landed */
#endif

/* While an apply is pending, whatever is set or applied is dropped. */
static inline int lo_pending(uintptr_t base)
{
    return (LO_READ(base, LO_STATUS) & LO_STATUS_PENDING) != 0;
}

/* Whether that has happened since the last call. */
static inline int lo_dropped(uintptr_t base)
{
    const int dropped = (LO_READ(base, LO_STATUS) & LO_STATUS_DROPPED) != 0;
    LO_WRITE(base, LO_STATUS, LO_STATUS_DROPPED);
    return dropped;
}

/* Whether a register has missed its last write. Nothing is applied until it has been set again. */
static inline int lo_stale(uintptr_t base)
{
    return (LO_READ(base, LO_CONTROL) & LO_CONTROL_STALE) != 0;
}

/* A helper. It waits until nothing is pending, and returns whether that was in time. */
static inline int lo_settles_(uintptr_t base)
{
    uint32_t polls;

    for (polls = 0; polls < LO_POLLS; polls++)
        if (!lo_pending(base))
            return 1;
    return 0;
}

/* `more` is 0, or other bits of LO_CONTROL. Returns whether the apply has landed. If not, it or an
 * earlier one is still pending, or a register is stale. */
static inline int lo_apply(uintptr_t base, uint32_t more)
{
    if (lo_pending(base) || lo_stale(base))
        return 0;
    LO_WRITE(base, LO_CONTROL, LO_CONTROL_APPLY | more);
    return lo_settles_(base);
}

/* An apply that lands at the next rising edge of trigger. Returns at once, whether it is armed. */
static inline int lo_arm(uintptr_t base, uint32_t more)
{
    if (lo_pending(base) || lo_stale(base))
        return 0;
    LO_WRITE(base, LO_CONTROL, LO_CONTROL_APPLY | LO_CONTROL_ARM | more);
    return 1;
}

/* Withdraws an armed apply, unless it is already landing. Returns whether nothing is pending. */
static inline int lo_cancel(uintptr_t base)
{
    LO_WRITE(base, LO_CONTROL, LO_CONTROL_CANCEL);
    return lo_settles_(base);
}

#endif
