// Stands in for a processor: it gives a C program the Wishbone port of a Verilated core.
// It prints each sample.

#include <cstdint>
#include <cstdio>

#include "Vcore.h"

static Vcore core;

static void tick() {
    core.clk = 0;
    core.eval();
    if (core.sample_valid) std::printf("%d\n", static_cast<int16_t>(core.sine));
    core.clk = 1;
    core.eval();
}

static uint32_t transfer(uint32_t offset, bool writes, uint32_t value) {
    core.wb_cyc = core.wb_stb = 1, core.wb_sel = 15;
    core.wb_adr = offset / 4, core.wb_we = writes, core.wb_dat_w = value;
    while (!core.wb_ack) tick();
    tick();
    core.wb_cyc = core.wb_stb = 0;
    return core.wb_dat_r;
}

extern "C" {
void program(void);

void bus_write(uint32_t offset, uint32_t value) { transfer(offset, true, value); }

uint32_t bus_read(uint32_t offset) { return transfer(offset, false, 0); }

void play(int beats) {
    for (int clock = 0; clock < beats + 40; clock++) core.enable = clock < beats, tick();
}
}

int main() {
    core.rst = 1, tick(), core.rst = 0;
    program();
}
