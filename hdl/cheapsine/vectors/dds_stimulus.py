"""The stimulus for a stand-in for the DDS Compiler. All randomness is seeded."""

from functools import partial
from random import Random

from ..components.top import PortTest, Top
from ..design import amd_samples
from .dds_reference import Reference, Waves, amd_waves, in_bytes

_SEED = 2020
_RANDOM_CLOCKS = 600
# Each flag is high with one of these probabilities, which is drawn again after each burst of this
# many clocks.
_BURST, _LIKELIHOODS = 24, (0.1, 0.5, 0.9, 1.0, 1.0)
# A short sweep has this many phases for each word of the longest table, up to a limit.
_VISITS, _MAX_SWEPT = 2, 1 << 15


class Stimulus:
    """Inputs for a core, from power-up. They keep to the stream rules, by the ``reference``."""

    def __init__(self, top: Top, seed: int = _SEED) -> None:
        assert top.spec.request.settings is not None
        self._spec, self._settings = top.spec, top.spec.request.settings
        self._widths = {name: len(port) for name, port in top.inputs.items() if name != top.clock}
        self._random, self.reference = Random(seed), Reference(self._settings)
        #: The counts that are sure not to step over a phase code.
        self._code = max(1, self._settings.counts >> top.spec.design.phase_bits)
        self._rows: list[dict[str, int]] = []
        self._waiting: dict[str, int] = {}  # the ports of the transfers that were not taken
        self._play(dict.fromkeys(self._widths, 0))  # as the written test bench begins

    @property
    def test(self) -> PortTest:
        spec, settings = self._spec, self._settings
        waves: Waves = partial(amd_samples.waves, spec.design, spec.options, settings)
        if settings.is_bit_exact:
            waves = partial(amd_waves, settings)
        inputs = {name: [row[name] for row in self._rows] for name in self._widths}
        return PortTest(inputs, self.reference.outputs(waves))

    def _play(self, given: dict[str, int]) -> None:
        """One clock. A port that is not given is ready, enabled and out of reset, or else 0."""
        idle = {n: int(n.endswith(("tready", "aclken", "aresetn"))) for n in self._widths}
        row = {
            n: (idle | given | self._waiting)[n] % (1 << bits) for n, bits in self._widths.items()
        }
        self._waiting = {}
        for stream in "s_axis_phase", "s_axis_config":
            is_taken = self.reference.is_ready(stream) and row.get("aclken", 1)
            if self._settings.tready and row.get(f"{stream}_tvalid") and not is_taken:
                self._waiting |= {n: bits for n, bits in row.items() if n.startswith(stream)}
        self._rows.append(row)
        self.reference.clock(row)

    def _transfer(self, stream: str, fields: dict[str, int], padding: int = 0) -> dict[str, int]:
        """The ports of a transfer that is framed as it should be."""
        settings, size = self._settings, in_bytes(self._settings.phase_width)
        is_config, word = stream == "s_axis_config", 0
        for at, name in enumerate(settings.programmed if is_config else settings.streamed):
            bits = 1 if name == "resync" else settings.phase_width
            word |= (fields.get(name, 0) | padding << bits) % (1 << size) << at * size
        channel = self.reference.config_channel if is_config else self.reference.channel
        ports = {"tvalid": 1, "tdata": word, "tlast": int(channel + 1 == settings.channels)}
        return {f"{stream}_{name}": bits for name, bits in (ports | {"tuser": channel}).items()}

    def _aimed(self, goal: int) -> dict[str, int]:
        """The fields of the phase stream with which the next sample has this phase."""
        reference, streamed = self.reference, self._settings.streamed
        name = next((each for each in streamed if each != "resync"), "")
        others = reference.active[reference.channel] | dict.fromkeys(streamed, 0)
        before = reference.totals[reference.channel] + others["increment"] + others["offset"]
        return {name: (goal - before * (name != "phase")) % self._settings.counts}

    def sweep(self, count: int, turns: float = 1, most: int = _MAX_SWEPT) -> "Stimulus":
        """``count`` samples that are spread over ``turns``, as far as the inputs can steer them.

        If only the config stream can steer them, each channel has ``count``, up to ``most`` in all.
        """
        settings, counts = self._settings, self._settings.counts
        stride = (int(turns * counts) // self._code // count | 1) * self._code
        if "increment" in settings.programmed and not settings.streamed:
            for channel in range(settings.channels):
                increment = stride * (2 * channel + 1) % counts
                self._play(self._transfer("s_axis_config", {"increment": increment}))
                while self._waiting:
                    self._play({})
            count = min(count * settings.channels, most)
        for sample in range(count + 2 * settings.channels + settings.latency):
            goal = sample * stride
            if "offset" in settings.programmed and settings.increment == "Fixed":
                total = self.reference.totals[0] + 2 * settings.increments[0]
                self._waiting |= self._transfer(
                    "s_axis_config", {"offset": (goal - total) % counts}
                )
            self._play(self._transfer("s_axis_phase", self._aimed(goal)))
            while self._waiting:
                self._play({})
        return self

    def at_random(self, count: int) -> "Stimulus":
        """Every input at random, with gaps, stalls, resets, config writes and faults of framing."""
        random, flags = self._random, [n for n in self._widths if n.endswith(("valid", "ready"))]
        resets = {count // 8, count // 8 + 3, count // 2, count // 2 + 1}
        for clock in range(count):
            if clock % _BURST == 0:
                likelihoods = {name: random.choice(_LIKELIHOODS) for name in [*flags, "aclken"]}
                likelihoods["s_axis_config_tvalid"] = random.choice([0, 0.05, 0.3, 1])
            row = self._random_transfer("s_axis_phase") | self._random_transfer("s_axis_config")
            row |= {name: random.random() < likelihood for name, likelihood in likelihoods.items()}
            self._play(row | {"aresetn": clock not in resets})
        return self

    def _random_transfer(self, stream: str) -> dict[str, int]:
        """Half of the phases are on the edge of a code, where the lowest bit of an input shows."""
        random, settings = self._random, self._settings
        size = settings.counts if random.random() < 0.95 else 1 << settings.phase_width
        fields = {name: random.randrange(size) for name in ("increment", "offset", "phase")}
        fields["resync"] = random.random() < 0.05
        if random.random() < 0.5:
            goal = random.randrange(settings.counts) // self._code * self._code
            fields |= self._on_edge(stream, fields, goal - random.getrandbits(1))
        ports = self._transfer(stream, fields, padding=random.getrandbits(8))
        if random.random() < (0.3 if settings.tlast == "Packet_Framing" else 0.05):
            ports[f"{stream}_tlast"] ^= 1
        fields_in_user = settings.user_fields(settings.phase_in_user)
        low = fields_in_user.get("channel", 0) if random.random() < 0.95 else 0
        channel = ports[f"{stream}_tuser"] % (1 << low)
        ports[f"{stream}_tuser"] = random.getrandbits(settings.user_width + 4) << low | channel
        return ports

    def _on_edge(self, stream: str, fields: dict[str, int], goal: int) -> dict[str, int]:
        """A change to the first of the fields, with which a sample is likely to have this phase."""
        settings, reference = self._settings, self.reference
        active, total = reference.active[reference.channel], reference.totals[reference.channel]
        names = settings.streamed if stream == "s_axis_phase" else settings.programmed
        if not names or names[0] == "phase":
            return {"phase": goal % settings.counts}
        if stream == "s_axis_config":  # whose write serves the sample after the next
            total += active["increment"]
        own = active | {name: fields[name] for name in names} | {names[0]: 0}
        return {names[0]: (goal - total - own["increment"] - own["offset"]) % settings.counts}


def short_test(top: Top) -> PortTest:
    """A run that reads each word of the tables, and then has random inputs."""
    design = top.spec.design
    codes = min(design.quadrants << design.x.width, top.spec.options.counts)
    words = design.quadrants * max(len(table.values) for table in design.tables)
    swept = Stimulus(top).sweep(min(codes, _VISITS * words), design.quadrants / 4)
    return swept.at_random(_RANDOM_CLOCKS).test
