"""The errors that users are shown, and the checks on their arguments."""

import math
from collections.abc import Iterable
from difflib import get_close_matches
from numbers import Integral, Real


class RequestError(ValueError):
    """A request was refused. The message names the value, the limit and the way out."""


class CheckError(Exception):
    """The request was sound, but a check of the result failed, or a tool did."""


def missing_extra(extra: str, package: str) -> RequestError:
    return RequestError(
        f"this needs {package}, which comes with the {extra!r} extra; "
        f'run pip install ".[{extra}]" in the cheapsine folder'
    )


def check_integer(name: str, value: object, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise RequestError(f"{name} must be a whole number from {low} to {high}, not {value!r}")
    return int(value)


def check_positive(name: str, value: object, below: float, example: str) -> float:
    number = float(value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    if not 0 < number < below:
        limit = "finite" if below == math.inf else f"below {below:g}"
        raise RequestError(f"{name} must be above 0 and {limit}, such as {example}, not {value!r}")
    return number


def check_flag(name: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise RequestError(f"{name} must be True or False, not {value!r}")
    return value


def check_choice(name: str, value: object, choices: Iterable[str]) -> str:
    choices = list(choices)
    if isinstance(value, str) and value in choices:
        return value
    close = get_close_matches(str(value).lower(), choices, n=1, cutoff=0.5)
    hint = f". Did you mean {close[0]!r}?" if close else ""
    raise RequestError(f"{name} must be one of {', '.join(choices)}, not {value!r}{hint}")
