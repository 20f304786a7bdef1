"""Generate the kernel's tables: ``python -m coolprop_argon_ne._generate``."""

import hashlib
import json

from .. import _limits
from .._fluid import FLUID

_SECTIONS = ("constants", "table_1", "table_2", "table_3", "table_4", "equation_57")


def coefficients_hash() -> str:
    """A digest of every number that the tables depend on."""
    numbers = [{k: v for k, v in FLUID[name].items() if k != "source"} for name in _SECTIONS]
    limits = [_limits.T_MIN, _limits.T_LIMIT, _limits.RHO_MIN, _limits.RHO_LIMIT]
    return hashlib.sha256(json.dumps([numbers, limits], sort_keys=True).encode()).hexdigest()
