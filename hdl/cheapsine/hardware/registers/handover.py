"""How an apply reaches the active registers: at once, at a trigger, or from another clock."""

from amaranth.hdl import Const, Module, Mux, ResetSignal, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...request.file_options import FileOptions
from ...request.register_map import ARM, COMMAND_BITS, MAX_WAIT_CLOCKS, WAKING_CLOCKS
from ..unreset_flag import load_known
from .synchronizer import synchronized

#: The clock domain of a bus that has its own.
BUS_DOMAIN = "bus"
# A request has one stage more than a cancel, so that it never meets the cancel of the one before.
# A trigger has as many, so that it does not overtake the request.
_SHORT_STAGES, _LONG_STAGES = 2, 3
#: Clocks from the first edge that finds the trigger high to the first beat with an armed apply.
TRIGGER_LATENCY = _LONG_STAGES + 2
#: From any state, both resets must be high together for this many clocks of each domain.
JOINT_RESET_CLOCKS = _LONG_STAGES + 1


class Handover(wiring.Component):
    """The members on the bus's side:

    Members
    -------
    asked : In(1)
        An apply is being written, with the bits ``written``. It is low while ``pending`` is high.
    cancel : In(1)
        An armed apply is to be withdrawn.
    waits : Out(1)
        That write must go on for another clock.
    pending : Out(1)
        An apply has not landed, so the shadow registers must not change.
    blocks_writes, blocks_reads : Out(1)
        No such access may begin.
    wipe : Out(1)
        Where a reset cannot reach the shadow registers at once, this resets them.
    done : Out(1)
        The flag that a sweep has reached an end. ``clear`` clears it.

    On the samples' side, ``apply``, ``steady``, ``busy``, ``ended`` and ``clear_ended`` go to the
    active registers, and ``command`` has the bits of that apply.
    """

    asked: Signal
    written: Signal
    cancel: Signal
    waits: Signal
    pending: Signal
    blocks_writes: Signal
    blocks_reads: Signal
    wipe: Signal
    done: Signal
    clear: Signal
    trigger: Signal
    apply: Signal
    steady: Signal
    command: Signal
    busy: Signal
    ended: Signal
    clear_ended: Signal

    def __init__(self, file: FileOptions) -> None:
        self._file = file
        inputs = dict.fromkeys(["asked", "cancel", "clear", "trigger", "busy", "ended"], In(1))
        outputs = ["waits", "pending", "wipe", "done", "apply", "steady", "clear_ended"]
        outputs += ["blocks_writes", "blocks_reads"]
        bits = {"written": In(COMMAND_BITS), "command": Out(COMMAND_BITS)}
        super().__init__(inputs | dict.fromkeys(outputs, Out(1)) | bits)

    def _arms(self, command: Value) -> Value:
        return (command & ARM.value).any() if self._file.trigger else Const(0)

    def _rises(self, m: Module) -> Value:
        level = synchronized(m, "trigger", self.trigger, stages=_LONG_STAGES)
        before = _unreset("trigger_before")
        m.d.sync += before.eq(level)
        return level & ~before


class SameClock(Handover):
    """An apply lands within its own write, unless it is armed."""

    def elaborate(self, platform: object) -> Module:
        m, arms = Module(), self._arms(self.written)
        due = Signal(name="due")
        kept = Signal(COMMAND_BITS, name="kept", reset_less=True)
        if self._file.trigger:
            # A clock late, so that no edge from before the write counts.
            watching = Signal(name="watching")
            m.d.sync += watching.eq(self.pending)
            with m.If(self.asked & arms & ~self.busy):
                m.d.sync += [self.pending.eq(1), kept.eq(self.written)]
            with m.If(self.cancel & self.pending & ~due):
                m.d.sync += self.pending.eq(0)
            with m.If(self._rises(m) & watching & self.pending & ~self.cancel):
                m.d.sync += due.eq(1)
            with m.If(due & ~self.busy):
                m.d.sync += [due.eq(0), self.pending.eq(0)]
        m.d.comb += self.apply.eq((due | (self.asked & ~arms)) & ~self.busy)
        m.d.comb += self.command.eq(Mux(self.pending, kept, self.written))
        m.d.comb += [self.waits.eq(self.busy), self.steady.eq(1)]
        m.d.comb += [self.done.eq(self.ended & ~self.pending), self.clear_ended.eq(self.clear)]
        return m


class Crossing(Handover):
    """The bus toggles ``request``, and the samples' side toggles ``answer`` as it loads.

    Only those flags are synchronized: the shadow registers are steady from one to the other. No
    reset touches either flag, as a toggle would then look like an apply.

    A reset of the bus cannot take a request back, for the other clock may have stopped with the
    request in its synchronizer. So it raises ``cancel``, as the command of that name does, and the
    shadow registers are reset only once the answer has come. A reset of the samples' side makes a
    request wait until it is over.

    That also makes any state at power-up safe, as flags that differ are a request that is being
    cancelled. After its reset, each side only waits until its synchronizers hold what the other
    sent during the reset.
    """

    def elaborate(self, platform: object) -> Module:
        m = Module()
        bus = m.d[BUS_DOMAIN]
        request, answer, cancel = (_unreset(name) for name in ("request", "answer", "cancel"))
        kept = Signal(COMMAND_BITS, name="kept", reset_less=True)

        waking = _after_reset(m, "bus_waking", WAKING_CLOCKS, BUS_DOMAIN)
        resetting = ResetSignal(BUS_DOMAIN, allow_reset_less=True)
        unanswered = Signal(name="unanswered")
        m.d.comb += unanswered.eq(request ^ synchronized(m, "answer", answer, BUS_DOMAIN))
        was_reset, withdraws = _unreset("was_reset"), self.cancel & self._arms(kept)
        bus += cancel.eq(resetting | ((withdraws | cancel) & unanswered))
        bus += was_reset.eq(resetting | (was_reset & unanswered))
        m.d.comb += self.wipe.eq((resetting | was_reset) & ~unanswered)
        m.d.comb += [self.pending.eq(unanswered | cancel), self.command.eq(kept)]
        asked = self.asked & ~resetting
        load_known(m, request, request ^ asked, BUS_DOMAIN)
        with m.If(asked):
            bus += kept.eq(self.written)
        m.d.comb += self.blocks_reads.eq(waking)
        m.d.comb += self.blocks_writes.eq(waking | (self.pending & self._is_patient(m, asked)))

        waiting = answer ^ synchronized(m, "request", request, stages=_LONG_STAGES)
        cancelled = synchronized(m, "cancel", cancel)
        in_time = ~self._arms(kept) | self._rises(m)
        in_time &= ~_after_reset(m, "waking", _SHORT_STAGES, "sync")
        due = Signal(name="due")
        m.d.sync += due.eq((due | (waiting & in_time & ~cancelled)) & ~self.apply)
        m.d.comb += [self.apply.eq(due & ~self.busy), self.steady.eq(waiting)]
        lands = self.apply & ~ResetSignal(allow_reset_less=True)
        load_known(m, answer, answer ^ Mux(due, lands, waiting & cancelled))

        self._report_ends(m, request, answer)
        return m

    def _is_patient(self, m: Module, asked: Value) -> Value:
        """Whether a write is to wait for the pending apply: it is neither armed nor overdue."""
        waited = Signal(range(MAX_WAIT_CLOCKS + 1), name="waited")
        is_overdue = waited[-1]
        with m.If(asked):
            m.d[BUS_DOMAIN] += waited.eq(Mux(self._arms(self.written), MAX_WAIT_CLOCKS, 0))
        with m.Elif(~is_overdue):
            m.d[BUS_DOMAIN] += waited.eq(waited + 1)
        return ~is_overdue

    def _report_ends(self, m: Module, request: Value, answer: Value) -> None:
        """Tell the bus that a sweep has ended, by the same handshake the other way.

        Each report says which apply's sweep it was.
        """
        bus = m.d[BUS_DOMAIN]
        report, echo, whose = (_unreset(name) for name in ("report", "echo", "whose"))
        m.d.comb += self.clear_ended.eq(report == synchronized(m, "echo", echo))
        reports = self.ended & self.clear_ended
        load_known(m, report, report ^ reports)
        with m.If(reports):
            m.d.sync += whose.eq(answer)

        reported = synchronized(m, "report", report, BUS_DOMAIN)
        bus += echo.eq(reported)
        with m.If(self.clear):
            bus += self.done.eq(0)
        with m.If((reported != echo) & (whose == request)):
            bus += self.done.eq(1)
        with m.If(self.asked | self.blocks_reads):
            bus += self.done.eq(0)


def _after_reset(m: Module, name: str, clocks: int, domain: str) -> Value:
    """A flag that a reset sets, and that stays high for some clocks after it."""
    flags = Signal(clocks, name=name, init=(1 << clocks) - 1)
    m.d[domain] += flags.eq(flags[1:])
    return flags[0]


def _unreset(name: str) -> Signal:
    return Signal(name=name, reset_less=True)
