// Resets a Verilated core, gives it the rows on standard input, and writes its samples to standard
// output. A row is a 64-bit word for each input, and a sample is a 32-bit word. A row that offers a
// beat lasts until the core takes it. The argument is the most results to wait for. ports.h names
// the core's ports.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "Vcore.h"
#include "ports.h"

// Verilator keeps a port of any width as little-endian bytes.
template <typename Port> static void put(Port& port, int offset, int width, uint64_t value) {
    char* bytes = reinterpret_cast<char*>(&port) + offset / 8;
    const int size = (offset % 8 + width + 7) / 8;  // 8 at most, as a wide number begins on a byte
    uint64_t bits = 0;
    std::memcpy(&bits, bytes, size);
    bits = (bits & ~(~uint64_t{0} >> (64 - width) << offset % 8)) | value << offset % 8;
    std::memcpy(bytes, &bits, size);
}

template <typename Port> static uint32_t get(const Port& port, int offset, int width) {
    uint64_t bits = 0;
    std::memcpy(&bits, reinterpret_cast<const char*>(&port) + offset / 8, (offset % 8 + width + 7) / 8);
    return bits >> offset % 8 & ((uint64_t{1} << width) - 1);
}

int main(int, char** arguments) {
    std::vector<uint64_t> words;
    uint64_t piece[4096];
    while (size_t count = std::fread(piece, sizeof *piece, 4096, stdin))
        words.insert(words.end(), piece, piece + count);

    Vcore core;
    auto clock = [&core](int level) {
        CLOCKS = level;
        core.eval();
    };
    RESETS = RESET_LEVEL;
    for (int count = 0; count < RESET_CLOCKS; count++) clock(0), clock(1);
    RESETS = !RESET_LEVEL;

    // A core that stops taking beats ends the run too, and is then short of samples.
    std::vector<uint32_t> samples;
    size_t next = 0;
    long left = std::atol(arguments[1]);
    for (int idle = 0; idle <= PATIENCE && left; idle++) {
        size_t word = next;
        IDLE
#define CONTROL(port, offset, width) put(core.port, offset, width, words[word++]);
        if (next < words.size()) { CONTROLS }
        clock(0);
#define SAMPLE(port, offset, width) samples.push_back(get(core.port, offset, width));
        if (SAMPLE_LEAVES) { SAMPLES left--, idle = 0; }
        if (word > next && !BEAT_WAITS) next = word, idle = 0;
        clock(1);
    }
    core.final();
    return std::fwrite(samples.data(), sizeof samples[0], samples.size(), stdout) != samples.size();
}
