"""A chain of flip-flops that takes a flag into a clock domain.

Amaranth's own is not used. On a vendor's platform it cuts the path into it, where ours must be
timed like the registers that cross beside it. And Yosys would make a shift register of it.
"""

from typing import Any

from amaranth.hdl import Module, Signal, Value

# For Yosys, Vivado, Quartus and Synplify.
_ATTRIBUTES: Any = {
    "keep": 1,
    "ASYNC_REG": "TRUE",
    "altera_attribute": "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS",
    "syn_preserve": True,
}


def synchronized(m: Module, name: str, flag: Value, domain: str = "sync", stages: int = 2) -> Value:
    """A copy of ``flag`` behind a chain of flip-flops in ``domain``. No reset touches it."""
    m.submodules[f"{name}_sync"] = chain = Module()
    for number in range(stages):
        stage = Signal(name=f"stage{number}", reset_less=True, attrs=_ATTRIBUTES)
        chain.d[domain] += stage.eq(flag)
        flag = stage
    return flag
