// Firmware on one clock, and the Verilated NCO of lo.h on another. The arguments are a seed and the
// two half periods. Both clocks jitter, the samples' stops now and then, and either side is reset
// at any moment. It prints how often each thing was seen, or what went wrong.
//
// Update n has a step of n * STEP and an offset of n * OFFSET, so that a phase shows which is in use.

#include <cstdio>
#include <cstdlib>
#include <random>
#include <set>

#include "Vcore.h"

static uint32_t access(uint32_t offset, bool writes, uint32_t value);
#define LO_WRITE(base, offset, value) ((void)(base), access(offset, true, value))
#define LO_READ(base, offset) ((void)(base), access(offset, false, 0))
#define LO_POLLS 200
#include "lo.h"

static const uint64_t STEP = 0x9E3779B97F4A7C15, OFFSET = 0xC2B2AE3D27D4EB4F;
struct BusReset {};

static Vcore core;
static std::mt19937 chance;
static long half[2], next_edge[2];
static int resetting;
static bool quiet;  // the trigger does not come
static std::set<uint64_t> asked;  // and not yet landed, or overtaken
static uint64_t active, accumulator, landings, resets, bus_resets, stops, timeouts;
static uint64_t samples, stale, withdrawn;

static void require(bool holds, const char* fault) {
    if (!holds) std::puts(fault), std::exit(1);
}

static bool one_in(unsigned count) { return chance() % count == 0; }

// An update lands with a marker. Every phase is that of one whole update.
static void check_sample() {
    if (core.marker) {
        while (!asked.empty() && *asked.begin() * OFFSET != core.phase - accumulator)
            asked.erase(asked.begin());
        require(!asked.empty(), "an update that was not asked for, or is torn");
        active = asked.extract(asked.begin()).value();
        landings++;
    }
    require(core.phase == accumulator + active * OFFSET, "a phase of no update");
    accumulator += active * STEP, samples++;
}

// Until the next rising edge of the bus's clock. Returns wb_ack as that edge finds it.
static bool bus_clock() {
    for (;;) {
        const long now = std::min(next_edge[0], next_edge[1]);
        const bool moves[2] = {next_edge[0] == now, next_edge[1] == now};
        const bool rises = moves[0] && !core.clk, bus_rises = moves[1] && !core.bus_clk;
        core.eval();
        const bool ack = core.wb_ack;
        if (rises && core.sample_valid) check_sample();
        if (rises && core.rst) active = accumulator = 0;
        core.clk ^= moves[0], core.bus_clk ^= moves[1];
        core.eval();
        for (int side : {0, 1})
            if (moves[side]) next_edge[side] += half[side] * (80 + chance() % 41) / 100;
        if (moves[0] && one_in(1500 * std::max(1L, half[1] / half[0])))
            next_edge[0] += half[1] * (chance() % 4000), stops++;
        if (rises) {
            if (!resetting && one_in(300 * std::max(1L, half[1] / half[0])))
                resetting = 1 + chance() % 4, resets++;
            core.rst = resetting > 0, resetting -= resetting > 0;
            core.trigger = !quiet && one_in(8);
        }
        if (bus_rises) return ack;
    }
}

static uint32_t access(uint32_t offset, bool writes, uint32_t value) {
    core.wb_cyc = core.wb_stb = 1, core.wb_sel = 15;
    core.wb_we = writes, core.wb_adr = offset / 4, core.wb_dat_w = value;
    for (int clocks = 0;; clocks++) {
        require(clocks < 1030, "an access that hangs");
        core.bus_rst = one_in(400);
        const bool ack = bus_clock();
        if (core.bus_rst) core.wb_cyc = core.wb_stb = 0, throw BusReset{};
        if (ack) break;
    }
    core.wb_cyc = core.wb_stb = 0;
    return core.wb_dat_r;
}

// Once a cancel is settled and the samples in flight are out, its update has landed or never will.
static void cancel(uint64_t number) {
    if (!lo_cancel(0)) return;
    for (const uint64_t before = samples; samples < before + 30;) bus_clock();
    withdrawn += asked.erase(number);
}

static void update(uint64_t number) {
    const bool was_idle = !lo_pending(0);  // if not, any of these writes may wait or be dropped
    lo_set_step(0, number * STEP);
    lo_set_offset(0, number * OFFSET);
    if (one_in(2) && lo_dropped(0) && lo_pending(0)) timeouts++;
    if (lo_stale(0) && !lo_pending(0)) stale++;
    require(!was_idle || !lo_stale(0), "a register is stale after it was set again");
    asked.insert(number);
    if (one_in(4)) {
        quiet = one_in(4);
        const bool is_armed = lo_arm(0, 0);
        require(is_armed || !was_idle, "an idle core is not armed");
        if (is_armed && (quiet || one_in(2))) cancel(number);
    } else if (const uint64_t before = resets + core.rst; lo_apply(0, 0) && one_in(4)) {
        for (int clocks = 0; asked.count(number) && resets == before; clocks++) {
            require(clocks < 100000, "an apply that is said to have landed, and has not");
            bus_clock();
        }
    }
}

int main(int, char** arguments) {
    chance.seed(std::atoi(arguments[1]));
    half[0] = 100 * std::atol(arguments[2]), half[1] = 100 * std::atol(arguments[3]);
    core.enable = 1;
    for (uint64_t number = 1; landings < 6000; number++) {
        require(number < 1000000, "too few updates land");
        try {
            update(number);
        } catch (BusReset) {
            bus_resets++;
        }
        quiet = false;
    }
    for (uint64_t count : {landings, resets, bus_resets, stops, timeouts, stale, withdrawn})
        std::printf("%llu ", static_cast<unsigned long long>(count));
}
