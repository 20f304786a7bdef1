"""Read ``fluids/Argon.json``, the only home of the coefficients, and convert to SI."""

import json
import os
from typing import Any

_PACKAGE = os.path.dirname(__file__)
# An installed package holds the folder; a checkout has it beside the package.
_PARENT = _PACKAGE if os.path.isdir(os.path.join(_PACKAGE, "fluids")) else os.path.dirname(_PACKAGE)

with open(os.path.join(_PARENT, "fluids", "Argon.json"), encoding="utf-8") as _file:
    FLUID: dict[str, Any] = json.load(_file)


def density_to_si(grams_per_cm3: float) -> float:
    """Shift the decimal point exactly, so that a typed 535.599 lands on the cusp of n_crit."""
    return round(grams_per_cm3 * 1000, 9)


MOLAR_MASS: float = round(FLUID["constants"]["M"] / 1000, 12)
R_MOLAR: float = FLUID["constants"]["R"]
R: float = R_MOLAR / MOLAR_MASS

T_REDUCING: float = FLUID["constants"]["T_c"]
P_REDUCING: float = FLUID["constants"]["P_c"]
T_TRIPLE: float = FLUID["constants"]["T_t"]

ALPHA: dict[str, float] = FLUID["table_1"]["alpha"] | FLUID["table_4"]["alpha"]
EPSILON: dict[str, float] = FLUID["table_1"]["epsilon"] | FLUID["table_4"]["epsilon"]
RHO: dict[str, float] = {name: density_to_si(rho) for name, rho in FLUID["table_2"]["rho"].items()}
