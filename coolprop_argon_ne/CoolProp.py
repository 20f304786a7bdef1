"""The same names again, so that ``from CoolProp.CoolProp import …`` has a counterpart."""

import sys
from typing import Any


def __getattr__(name: str) -> Any:
    if name == "__path__":  # this module is not a package
        raise AttributeError(name)
    value = globals()[name] = getattr(sys.modules[__package__], name)
    return value


def __dir__() -> list[str]:
    return dir(sys.modules[__package__])
