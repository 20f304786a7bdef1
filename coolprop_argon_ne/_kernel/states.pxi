# Filling in a State, homogeneous or in two phases, in the equation's own reference state.

cdef struct Gradient:
    double value, by_ln_rho, by_ln_T


cdef inline void homogeneous(double rho, double T, State* state) noexcept nogil:
    helmholtz(rho, T, True, &state.a)
    state.rho, state.T, state.Q, state.has_derivatives = rho, T, -1, True
    state.p = rho * R * T * state.a.d[1][0]
    state.u = -R * T * state.a.d[0][1]
    state.h = R * T * (state.a.d[1][0] - state.a.d[0][1])
    state.s = -R * (state.a.d[0][1] + state.a.d[0][0])


cdef inline double stiffness(const SecondOrder* a) noexcept nogil:
    """(∂p/∂ρ)_T/(RT)."""
    return a.d[1][0] + a.d[2][0]


cdef inline double thermal_pressure(const SecondOrder* a) noexcept nogil:
    """(∂p/∂T)_ρ/(ρR)."""
    return a.d[1][0] + a.d[1][1]


cdef inline double heat_capacity(const SecondOrder* a) noexcept nogil:
    """c_v/R."""
    return -(a.d[0][1] + a.d[0][2])


cdef inline Gradient gradient(const State* state, Quantity quantity) noexcept nogil:
    """Of a flash input, in a homogeneous state."""
    cdef const SecondOrder* a = &state.a
    cdef double RT = R * state.T
    cdef Gradient g
    if quantity == PRESSURE:
        g.value, g.by_ln_rho = state.p, state.rho * RT * stiffness(a)
        g.by_ln_T = state.rho * RT * thermal_pressure(a)
    elif quantity == ENTHALPY:
        g.value, g.by_ln_rho = state.h, RT * (a.d[2][0] - a.d[1][1])
        g.by_ln_T = RT * (heat_capacity(a) + thermal_pressure(a))
    elif quantity == ENTROPY:
        g.value, g.by_ln_rho, g.by_ln_T = state.s, -R * thermal_pressure(a), R * heat_capacity(a)
    elif quantity == ENERGY:
        g.value, g.by_ln_rho, g.by_ln_T = state.u, -RT * a.d[1][1], RT * heat_capacity(a)
    elif quantity == DENSITY:
        g.value, g.by_ln_rho, g.by_ln_T = state.rho, state.rho, 0
    else:
        g.value, g.by_ln_rho, g.by_ln_T = state.T, 0, state.T
    return g


cdef inline void two_phase(const Saturation* sat, double Q, State* state) noexcept nogil:
    cdef double liquid = sat.rho_liquid.d0, vapor = sat.rho_vapor.d0
    cdef double gained = Q * (1 / vapor - 1 / liquid)
    cdef double volume = 1 / liquid + gained
    state.T, state.p, state.Q, state.has_derivatives = sat.T, sat.p.d0, Q, False
    state.rho = liquid if Q == 0 else vapor if Q == 1 else 1 / volume
    state.s = sat.s_liquid.d0 + gained * sat.dp_dT.d0
    state.h = sat.h_liquid.d0 + gained * sat.dp_dT.d0 * sat.T
    state.u = state.h - state.p * volume


cdef inline double quality_of(const Saturation* sat, double gained) noexcept nogil:
    """The quality that gains this volume; out of the dome, a value below 0 or above 1."""
    cdef double gap = volume_gap(sat).d0, rounding = 1e-13 / sat.rho_liquid.d0
    if fabs(gained) <= rounding:
        return 0
    if fabs(gained - gap) <= rounding + 1e-13 * gap:
        return 1
    return gained / gap


cdef inline bint is_mixture(const State* state) noexcept nogil:
    return 0 < state.Q < 1


cdef inline const SecondOrder* derivatives_of(State* state) noexcept nogil:
    """Evaluated on first use: most callers of a flash want none."""
    if not state.has_derivatives:
        helmholtz(state.rho, state.T, True, &state.a)
        state.has_derivatives = True
    return &state.a


cdef inline void refer(State* state, Reference reference) noexcept nogil:
    """Move from the equation's reference state to the user's."""
    state.reference = reference
    state.h += reference.h
    state.u += reference.h
    state.s += reference.s


cdef void saturated_side(const State* state, double Q, State* side) noexcept nogil:
    """The liquid (Q = 0) or the vapor (Q = 1) of a two-phase state."""
    cdef Saturation sat
    saturation_at(state.T, &sat)
    two_phase(&sat, Q, side)
    side.p = state.p
    refer(side, state.reference)
