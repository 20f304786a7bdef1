"""The per-call path of the backend: keys, the state object, the array loop and PropsSI."""

cimport cython
from cpython.float cimport PyFloat_Check
from cpython.long cimport PyLong_Check
from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.math cimport INFINITY, NAN, isfinite, isnan
from libc.string cimport memset

from .._kernel cimport core
from .._kernel.core cimport Output, Phase, Quantity, Reference, Request, Roots, State, Status

from warnings import warn

from . import keys, messages, original, routing

include "lookup.pxi"
include "state.pxi"
include "query.pxi"
include "props_si.pxi"
