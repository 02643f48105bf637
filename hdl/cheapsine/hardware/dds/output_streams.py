"""Which stages hold a sample, and the registers of the output streams."""

from typing import Any

from amaranth.hdl import Const, Module, Mux, Signal, Value


def valid_flags(m: Module, offered: Value, advance: Value, stages: int) -> list[Value]:
    """For the input and for each stage, whether it has a sample."""
    flags = [offered]
    for stage in range(1, stages + 1):
        flags.append(flag := Signal(name=f"has_sample_{stage}"))
        with m.If(advance):
            m.d.sync += flag.eq(flags[-2])
    return flags


def last_before_change(m: Module, valid: list[Value], advance: Value, changes: Value) -> Value:
    """For the sample in the last stage, whether it was the youngest when the settings changed."""
    marked: Value = changes & valid[0] & advance
    has_younger = valid[0] & advance
    for stage, has_sample in enumerate(valid[1:], 1):
        mark = Signal(name=f"is_last_{stage}")
        own = mark | (changes & has_sample & ~has_younger)
        with m.If(advance):
            m.d.sync += mark.eq(marked)
        with m.Else():
            m.d.sync += mark.eq(own)
        marked, has_younger = own, has_younger | has_sample
    return marked


class OutputStream:
    """Adds a stream's registers, which are 0 until the first sample ``arrives``.

    With a ``ready`` they are behind a skid buffer, so that no path leads from that to the stages.

    Attributes
    ----------
    payload, valid:
        Without a ``ready``, ``valid`` stays high from the first sample on.
    is_full:
        High while no sample may arrive.
    """

    def __init__(
        self, m: Module, name: str, arrives: Value, payload: dict[str, Value], ready: Value | None
    ) -> None:
        self.valid = Signal(name=f"{name}_valid")
        self.payload = {n: Signal(v.shape(), name=f"{name}_{n}") for n, v in payload.items()}
        self.is_full: Value = Const(0)
        if ready is None:
            with m.If(arrives):
                m.d.sync += [self.valid.eq(1), *self._loaded(payload)]
            return

        self.is_full = is_full = Signal(name=f"{name}_is_full")
        kept = {
            n: Signal(v.shape(), name=f"{name}_kept_{n}", reset_less=True)
            for n, v in payload.items()
        }
        is_free, is_offered = ready | ~self.valid, is_full | arrives
        m.d.sync += [self.valid.eq(is_offered | ~is_free), is_full.eq(is_offered & ~is_free)]
        with m.If(~is_full):
            m.d.sync += [kept[n].eq(value) for n, value in payload.items()]
        with m.If(is_offered & is_free):
            m.d.sync += self._loaded({n: Mux(is_full, kept[n], v) for n, v in payload.items()})

    def _loaded(self, values: dict[str, Value]) -> list[Any]:
        return [self.payload[name].eq(value) for name, value in values.items()]
