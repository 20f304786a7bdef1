"""The compiled kernel: numbers in, numbers and a status out, without the GIL.

The parts form one translation unit, so that the compiler inlines across them. Each uses only
those above it.
"""

from libc.math cimport INFINITY, M_PI, NAN, atan, exp, expm1, fabs, isfinite, log, pow, sqrt
from libc.string cimport memset

from .. import _fluid, _limits
from . import store

include "constants.pxi"
include "series.pxi"
include "tables.pxi"
include "helmholtz.pxi"
include "boundaries.pxi"
include "states.pxi"
include "admission.pxi"
include "seeds.pxi"
include "newton.pxi"
include "scan.pxi"
include "flash.pxi"
include "derivatives.pxi"
include "transport.pxi"
include "properties.pxi"
include "interface.pxi"

load(store.read().arrays)
