"""From Amaranth to one flat module of Verilog or VHDL that is meant to be read.

``lowering`` makes a ``graph`` of words, ``arranging`` trims and names that as a ``listing``, and
``verilog`` and ``vhdl`` spell the listing. ``c`` spells the graph of a pipeline as C.
They know nothing of sines.
"""

from typing import Any

#: The attribute of a RAM whose words are never used before they are written. The file gives a RAM
#: no contents, so the writer refuses one without this.
UNINITIALIZED: Any = {"uninitialized": 1}
#: The attribute of a register that is a pipeline's stage, and also adds to what it holds.
RUNNING_SUM: Any = {"stage": "running_sum"}
