"""The interfaces of a core in a file. Each owns its ports, its wiring and its test stimulus."""

from collections.abc import Callable

from ..components.specification import Specification, Stored
from ..components.top import Top
from .axi_stream import AxiStream
from .plain import Plain


def top_of(spec: Specification, stored: Stored | None = None) -> Top:
    """The core behind the interface of its request. See :class:`.Top` for ``stored``."""
    interface: Callable[..., Top] = AxiStream if spec.request.file.streams else Plain
    return interface(spec, stored)
