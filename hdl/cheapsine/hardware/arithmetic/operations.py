"""Where the formula's operations are carried out."""

from collections.abc import Callable

from amaranth.hdl import Value

from ...design.architecture import Architecture
from ...design.operation import Operation
from ..pipeline import Pipeline, Timed
from .multiply_add import MultiplyAdd
from .serial_multiplier import serial_multiply_add
from .tables import Coefficient


class Arithmetic:
    """Gives each operation pipeline stages of its own.

    The formula is written against this class. :class:`.TimeMultiplexed` takes its place where all
    the products share one multiplier.
    """

    def __init__(self, pipe: Pipeline, architecture: Architecture) -> None:
        self.pipe, self._architecture = pipe, architecture

    def stage(
        self, name: str, formula: Callable[..., Value], *inputs: Timed, registered: bool = True
    ) -> Timed:
        """Logic between two products."""
        return self.pipe.stage(name, formula, *inputs, registered=registered)

    def multiply_add(
        self,
        name: str,
        operation: Operation,
        a: Timed,
        b: Timed,
        addend: Coefficient | None = None,
        registered: bool = True,
    ) -> Timed:
        """``a * b + addend``, in the format ``operation.result``: see :class:`.MultiplyAdd`."""
        if operation.serial:
            return serial_multiply_add(self.pipe, name, operation, a, b)
        return MultiplyAdd(self.pipe, self._architecture, name, operation)(a, b, addend, registered)
