"""The interfaces of a core in a file. Each owns its ports, its wiring and its test stimulus."""

from ..components.specification import Specification, Stored
from ..components.top import Top
from .axi_stream import AxiStream
from .dds_interface import DdsCompilerPorts
from .plain import Plain


def top_of(spec: Specification, stored: Stored | None = None) -> Top:
    """The core behind the interface of its request. See :class:`.Top` for ``stored``."""
    if spec.request.settings:
        return DdsCompilerPorts(spec, stored)
    return AxiStream(spec, stored) if spec.request.file.streams else Plain(spec, stored)
