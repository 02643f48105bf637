"""The two cores that users instantiate: :class:`Sine` and :class:`NCO`."""

from typing import Literal

import numpy as np
from amaranth.hdl import Value
from numpy.typing import ArrayLike

from . import arrays
from .component import Core
from .controls import Controls, top_bits
from .design import model
from .errors import RequestError
from .formats import Codes
from .frequency import Hertz, Tuning, tuning
from .hardware import oscillator
from .hardware.pipeline import Pipeline, Timed
from .request import Request
from .specification import Specification


class Sine(Core):
    """Phase in, sine out, one sample a clock.

    Parameters
    ----------
    output_width:
        Bits in a sample, 4 to 24. By default 16, or what the target calls for.
    phase_width:
        Bits in a phase, 4 to 64. A phase is ``phase / 2**phase_width`` of a turn.
    format:
        ``"signed"``, ``"offset-binary"`` or ``"unit"``.
    max_error, sfdr:
        The target: a bound on the error, a spur-free range in dB, or both. By default the error
        follows the width, and is 1e-4 at 16 bits.
    polynomial:
        ``"tuned"``, whose coefficients are searched against the datapath, or ``"taylor"``,
        ``"hermite"``, ``"equiripple"``, ``"chebyshev"`` or ``"remez"``.
    terms:
        Terms of the polynomial, 2 to 6. By default the fewest that meet the target.
    segments:
        Parts of the quadrant with a polynomial each: a power of two up to 1024, or ``"auto"``
        for the design that takes the smallest share of the device.
    device:
        How multipliers are built: ``"generic"``, ``"up5k"``, ``"hx1k"``, ``"hx8k"`` or ``"ecp5"``.
    quadrature:
        Adds ``cosine`` to the output.
    always_ready:
        Makes both streams always ready, as the plain Verilog ports are.

    Members
    -------
    i : In(stream of ``phase``)
    o : Out(stream of ``sine`` and, with ``quadrature``, ``cosine``)

    Raises
    ------
    RequestError
        If an argument is out of range or the target out of reach.
    """

    def __init__(
        self,
        *,
        output_width: int | None = None,
        phase_width: int = 32,
        format: str = "signed",
        max_error: float | None = None,
        sfdr: float | None = None,
        polynomial: str = "tuned",
        terms: int | None = None,
        segments: int | Literal["auto"] = 1,
        device: str = "generic",
        quadrature: bool = False,
        always_ready: bool = False,
    ) -> None:
        request = Request(
            output_width=output_width,
            phase_width=phase_width,
            format=format,
            max_error=max_error,
            sfdr=sfdr,
            polynomial=polynomial,
            terms=terms,
            segments=segments,
            device=device,
        )
        controls = Controls(phase_width=phase_width)
        super().__init__(Specification("sine", request, controls, quadrature), always_ready)

    def _phases(self, pipe: Pipeline, beat: Timed, inputs: dict[str, Value]) -> list[Timed]:
        return [Timed(inputs["phase"])]

    def model(self, phase: ArrayLike) -> Codes:
        """The very codes that the hardware gives for these phases, in an array of the same shape.

        With ``quadrature`` there are two such arrays: ``sine, cosine = core.model(phase)``.
        """
        counts = self._spec.controls.counts
        phases = arrays.integers("phase", phase, -counts // 2, counts - 1, f"{counts} is a turn")
        flat, samples = phases.reshape(-1), self._new_samples(phases.size)
        for part in model.chunks(phases.size):
            code = top_bits(
                flat[part].astype(np.uint64), self.phase_width, self._spec.design.phase_bits
            )
            self._fill(samples[:, part], code)
        samples = samples.reshape(len(samples), *phases.shape)
        return samples if len(samples) > 1 else samples[0]


class NCO(Core):
    """A phase accumulator in front of the sine. For beat ``n``::

        phase[n] = 0 if sync[n] else accumulator[n]          accumulator[0] = 0
        sample[n] = amplitude[n] * sin(2 pi (phase[n] + offset[n]) / 2**phase_width)
        accumulator[n + 1] = phase[n] + step[n]

    Parameters
    ----------
    offset, amplitude, sync:
        Each adds the input of that name. An amplitude is unsigned and as wide as a sample;
        ``2**(output_width - 1)`` is 1.0, and more is taken as 1.0.
    modulus:
        The counts in a turn, up to ``2**32``, in place of ``2**phase_width``. A step or an offset
        of that many counts or more is taken as 0.
    channels:
        Oscillators that take the beats in turn, up to 1024. The output ``channel`` names each.
    lanes:
        Consecutive samples on each beat, up to 16. ``sine`` and ``cosine`` become arrays.

    The other parameters are those of :class:`Sine`.

    Members
    -------
    i : In(stream of ``step`` and, if asked for, ``offset``, ``sync`` and ``amplitude``)
    o : Out(stream of ``sine``, and of ``cosine`` and ``channel`` where there are any)
    """

    def __init__(
        self,
        *,
        output_width: int | None = None,
        phase_width: int = 32,
        format: str = "signed",
        max_error: float | None = None,
        sfdr: float | None = None,
        polynomial: str = "tuned",
        terms: int | None = None,
        segments: int | Literal["auto"] = 1,
        device: str = "generic",
        quadrature: bool = False,
        offset: bool = False,
        amplitude: bool = False,
        sync: bool = False,
        modulus: int | None = None,
        channels: int = 1,
        lanes: int = 1,
        always_ready: bool = False,
    ) -> None:
        controls = Controls(
            phase_width=phase_width,
            offset=offset,
            sync=sync,
            modulus=modulus,
            channels=channels,
            lanes=lanes,
        )
        request = Request(
            output_width=output_width,
            phase_width=controls.resolution,
            format=format,
            max_error=max_error,
            sfdr=sfdr,
            polynomial=polynomial,
            terms=terms,
            segments=segments,
            device=device,
            amplitude=amplitude,
            modulus=controls.modulus,
        )
        super().__init__(Specification("nco", request, controls, quadrature), always_ready)

    def _phases(self, pipe: Pipeline, beat: Timed, inputs: dict[str, Value]) -> list[Timed]:
        return oscillator.phases(pipe, self._spec.design, self._spec.controls, beat, inputs)

    def tuning(self, frequency: Hertz, sample_rate: Hertz) -> Tuning:
        """:func:`cheapsine.tuning`, for this core's phase width and modulus."""
        modulus = self._spec.controls.modulus
        return tuning(frequency, sample_rate, phase_width=self.phase_width, modulus=modulus)

    def model(
        self,
        step: ArrayLike,
        *,
        offset: ArrayLike | None = None,
        amplitude: ArrayLike | None = None,
        sync: ArrayLike | None = None,
        count: int | None = None,
    ) -> Codes:
        """The very codes that the hardware gives after a reset, in the order that it gives them.

        Each control is one number or has an item for each beat; ``count`` is the number of beats,
        where no array tells it. A control that is left out does nothing. A beat gives ``lanes``
        samples. With ``quadrature`` there are two arrays: ``sine, cosine = core.model(...)``.
        """
        given = {"step": step, "offset": offset, "sync": sync, "amplitude": amplitude}
        full = self._spec.design.output.full_amplitude
        idle = {"amplitude": full}
        scales = {"amplitude": f"{full} is 1.0", "sync": "1 is high"}
        inputs = {}
        for name, values in given.items():
            if name in self._spec.inputs:
                size = 1 << self._spec.inputs[name]
                wraps = name in ("step", "offset") and self._spec.controls.modulus is None
                values = idle.get(name, 0) if values is None else values
                scale = scales.get(name, f"{self._spec.controls.counts} is a turn")
                inputs[name] = arrays.integers(name, values, -size // 2 * wraps, size - 1, scale)
            elif values is not None:
                raise RequestError(f"this NCO has no {name} input; make it with {name}=True")
        inputs = arrays.for_each_beat(inputs, count)

        lanes = self._spec.controls.lanes
        samples = self._new_samples(len(inputs["step"]) * lanes)
        for beats, phases in self._spec.controls.phases(inputs):
            gain = (
                inputs["amplitude"][beats, None].astype(np.int64) if "amplitude" in inputs else None
            )
            code = self._spec.controls.code(phases, self._spec.design.phase_bits)
            self._fill(samples[:, beats.start * lanes : beats.stop * lanes], code, gain)
        return samples if len(samples) > 1 else samples[0]
