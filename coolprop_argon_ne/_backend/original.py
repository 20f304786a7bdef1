"""CoolProp itself, as it was before ``install()``. Importing it takes seconds, so it waits."""

from functools import cache
from importlib import import_module
from typing import Any


@cache
def namespace() -> dict[str, Any]:
    """The names of ``CoolProp.CoolProp`` and ``CoolProp``, copied before anything rebinds them."""
    return vars(import_module("CoolProp.CoolProp")) | vars(import_module("CoolProp"))


def get(name: str) -> Any:
    try:
        return namespace()[name]
    except KeyError:
        version = namespace()["__version__"]
        raise AttributeError(f"CoolProp {version} has no {name!r}") from None
