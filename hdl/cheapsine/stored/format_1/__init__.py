"""The search of the first two releases, whose manifests hold no design.

It finds such a design again, so nothing here may change its result. That is why it is a copy of its
own, cut down to the polynomials that those releases could make, and shares nothing with ``search``.
``python -m bench releases`` checks it against them.
"""
