"""The version, which every generated file records."""

__version__ = "0.5.0"
#: What any version looks like.
PATTERN = r"[0-9]{1,4}\.[0-9]{1,4}\.[0-9]{1,4}"


def is_before(version: str, other: str) -> bool:
    return tuple(map(int, version.split("."))) < tuple(map(int, other.split(".")))
