"""AXI4-Lite and Wishbone in front of the registers. Every access ends, and none with an error."""

from collections.abc import Callable
from typing import Any, NamedTuple

from amaranth.hdl import Module, ResetSignal, Signal, Value
from amaranth.lib.wiring import In, Out, Signature

from ...request.register_map import ADDRESS_BITS, WORD_BITS
from .register_file import WORD_ADDRESS_BITS, Registers


class Bus(NamedTuple):
    """One kind of bus.

    ``signature`` is the master's. ``prefix`` begins the name of each port in a file.
    """

    prefix: str
    signature: Signature
    connect: Callable[[Module, Any, Registers], None]


def _out_of_reset(registers: Registers) -> Value:
    """High while the bus is out of reset. No transfer is made even in a reset's first clock."""
    return ~ResetSignal(registers.domain, allow_reset_less=True)


def _wishbone(m: Module, bus: Any, registers: Registers) -> None:
    running = _out_of_reset(registers)
    acknowledged = Signal(name="acknowledged")
    asks = Signal(name="asks")
    m.d.comb += asks.eq(bus.cyc & bus.stb & ~acknowledged)
    m.d.comb += [registers.write.eq(asks & bus.we), registers.write_address.eq(bus.adr)]
    m.d.comb += [registers.write_data.eq(bus.dat_w), registers.strobes.eq(bus.sel)]
    m.d.comb += registers.read_address.eq(bus.adr)
    reads = asks & ~bus.we & registers.readable
    with m.If(reads):
        m.d[registers.domain] += bus.dat_r.eq(registers.read_data)
    m.d[registers.domain] += acknowledged.eq(registers.written | reads)
    # A master that has ended its cycle gets no acknowledge.
    m.d.comb += bus.ack.eq(acknowledged & bus.cyc & bus.stb & running)


def _axi_lite(m: Module, bus: Any, registers: Registers) -> None:
    """Connect AXI4-Lite to the registers.

    A master holds what it offers, so each access is done first and its handshake comes after.
    """
    running, clocked = _out_of_reset(registers), m.d[registers.domain]
    flags = {name: Signal(name=name) for name in ("awready", "bvalid", "arready", "rvalid")}
    m.d.comb += [getattr(bus, name).eq(flag & running) for name, flag in flags.items()]
    awready, bvalid, arready, rvalid = flags.values()

    m.d.comb += registers.write.eq(bus.awvalid & bus.wvalid & ~awready & ~bvalid)
    m.d.comb += [registers.write_address.eq(bus.awaddr[2:]), registers.strobes.eq(bus.wstrb)]
    m.d.comb += [registers.write_data.eq(bus.wdata), bus.wready.eq(bus.awready)]
    clocked += [awready.eq(registers.written), bvalid.eq(awready | (bvalid & ~bus.bready))]

    reads = Signal(name="reads")
    m.d.comb += reads.eq(bus.arvalid & ~arready & ~rvalid & registers.readable)
    m.d.comb += registers.read_address.eq(bus.araddr[2:])
    with m.If(reads):
        clocked += bus.rdata.eq(registers.read_data)
    clocked += [arready.eq(reads), rvalid.eq(arready | (rvalid & ~bus.rready))]


def _channel(name: str, flow: Any, **payload: int) -> dict[str, Any]:
    members = {name + field: flow(bits) for field, bits in payload.items()}
    return members | {f"{name}valid": flow(1), f"{name}ready": flow(1).flip()}


_AXI_LITE = (
    _channel("aw", Out, addr=ADDRESS_BITS, prot=3)
    | _channel("w", Out, data=WORD_BITS, strb=WORD_BITS // 8)
    | _channel("b", In, resp=2)
    | _channel("ar", Out, addr=ADDRESS_BITS, prot=3)
    | _channel("r", In, data=WORD_BITS, resp=2)
)
_WISHBONE = {"cyc": Out(1), "stb": Out(1), "we": Out(1), "adr": Out(WORD_ADDRESS_BITS)}
_WISHBONE |= {
    "sel": Out(WORD_BITS // 8),
    "dat_w": Out(WORD_BITS),
    "dat_r": In(WORD_BITS),
    "ack": In(1),
}

BUSES = {
    "axi-lite": Bus("s_axil_", Signature(_AXI_LITE), _axi_lite),
    "wishbone": Bus("wb_", Signature(_WISHBONE), _wishbone),
}
