"""The way into the search. It is imported on first use, as a stored core must load without it."""

from ..components.specification import Specification
from ..request.cores import Request


def specify(request: Request) -> Specification:
    """See :func:`cheapsine.search.choice.specify`."""
    from ..search import choice

    return choice.specify(request)
