"""``cheapsine polynomials``."""

import math
from dataclasses import asdict
from pathlib import Path

from cheapsine.design.polynomials import ANY_TERMS, polynomial
from cheapsine.export import files
from cheapsine.request.options import NAMED_POLYNOMIALS
from cheapsine.request.parsers import Choice

from . import terminal


def run(terms: str, picture: Path | None, as_json: bool) -> None:
    count = ANY_TERMS.read("terms", terms)
    known = [polynomial(name, count if name == "remez" else 3) for name in NAMED_POLYNOMIALS]
    if picture is not None:
        suffix = Choice((".png", ".svg", ".pdf")).read(
            "the picture's suffix", picture.suffix.lower()
        )
        files.check_writable(picture)
        from . import plots

        files.write({picture: plots.render(plots.polynomial_errors(known), suffix[1:])})
    if as_json:
        terminal.say_json([asdict(each) | {"max_error": each.max_error} for each in known])
        return
    terminal.say("sin x is about x (A + x^2 (B + C x^2)), for x from 0 to pi/2", "")
    for each in known:
        letters = (chr(ord("A") + k) if k < 26 else f"x^{2 * k + 1}" for k in range(99))
        digits = (f"{coefficient: .16g}" for coefficient in each.coefficients)
        facts = dict(zip(letters, digits, strict=False))
        facts["max error"] = f"{each.max_error: .9e}"
        for number, peak in enumerate(each.peaks, 1):
            facts[f"peak {number}"] = f"{peak.error:+.9e} at {peak.x / math.pi:.10f} pi"
        terminal.say_facts(f"{each.name}: {each.conditions}", facts)
        terminal.say("")
    terminal.say(
        "The default, tuned, has the same form, with coefficients searched for each width."
    )
    if picture is not None:
        terminal.say(f"Wrote {picture}")
