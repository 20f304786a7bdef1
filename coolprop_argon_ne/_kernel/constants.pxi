# C copies of the fluid's constants and limits.

cdef double R = _fluid.R
cdef double T_REDUCING = _fluid.T_REDUCING
cdef double T_TRIPLE = _fluid.T_TRIPLE
cdef double RHO_C = _fluid.RHO["c"]
cdef double PER_RHO_C = 1 / RHO_C, PER_T_REDUCING = 1 / T_REDUCING

cdef double CUSP_WIDTH = _fluid.ALPHA["crit,b"]
cdef double CUSP_POWER = 2 * _fluid.EPSILON["crit,b"]

cdef double MELTING_P0 = _fluid.FLUID["constants"]["P_t"]
cdef double MELTING_A1 = _fluid.FLUID["equation_67"]["a_1"]
cdef double MELTING_A2 = _fluid.FLUID["equation_67"]["a_2"]

cdef double T_MIN = _limits.T_MIN, T_MAX = _limits.T_MAX, T_LIMIT = _limits.T_LIMIT
cdef double P_MIN = _limits.P_MIN, P_LIMIT = _limits.P_LIMIT
cdef double RHO_MIN = _limits.RHO_MIN, RHO_MAX = _limits.RHO_MAX, RHO_LIMIT = _limits.RHO_LIMIT
cdef double P_TRANSPORT_MAX = _limits.P_TRANSPORT_MAX

# Relative. A state on an edge of the range must survive the rounding of a round trip.
cdef double EDGE = 1e-9

# These follow from the equation, and come with the tables.
cdef double T_CRITICAL, P_CRITICAL, P_TRIPLE
cdef double CUSP_BAND  # within this |ln(ρ/ρc)|, the tables leave the cusp out
cdef double T_TIP  # above this, the dome's width follows its limiting power law


cdef inline double clamp(double x, double low, double high) noexcept nogil:
    return low if x < low else high if x > high else x
