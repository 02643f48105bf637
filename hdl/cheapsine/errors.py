"""The errors that users are shown."""


class RequestError(ValueError):
    """A request was refused. The message names the value, the limit and the way out."""


class CheckError(Exception):
    """The request was sound, but a check of the result failed, or a tool did."""


def refusal(reason: str, *ways_out: str) -> RequestError:
    """An error with its reason and its ways out, such as ``leave out --sync``.

    Ways out that are empty are dropped.

    ``python -m bench robustness`` follows the advice, and checks that it leads on to a core.
    """
    return RequestError(f"{reason}; {', or '.join(filter(None, ways_out))}")


def missing_extra(extra: str, package: str) -> RequestError:
    return RequestError(
        f"this needs {package}, which comes with the {extra!r} extra; "
        f'run pip install ".[{extra}]" in the cheapsine folder'
    )
