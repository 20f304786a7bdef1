# The fast solvers. They may give up; the scan then takes over.

cdef enum:
    NEWTON_STEPS = 12

# A relative step this small leaves a residual of its square, which is rounding.
cdef double LAST_STEP = 1e-7


cdef inline double shifted(
    const State* state, Quantity quantity, double by_rho, double by_T
) noexcept nogil:
    cdef Gradient g = gradient(state, quantity)
    return g.value + g.by_ln_rho * by_rho + g.by_ln_T * by_T


cdef inline void take_last_step(State* state, double by_rho, double by_T) noexcept nogil:
    state.p, state.h, state.s, state.u = (
        shifted(state, PRESSURE, by_rho, by_T),
        shifted(state, ENTHALPY, by_rho, by_T),
        shifted(state, ENTROPY, by_rho, by_T),
        shifted(state, ENERGY, by_rho, by_T),
    )
    state.rho += state.rho * by_rho
    state.T += state.T * by_T
    state.has_derivatives = False


cdef bint newton_homogeneous(const Problem* problem, Seed seed, State* state) noexcept nogil:
    """Newton's method in (ρ, T). True once both residuals are down to rounding."""
    cdef double rho = seed.rho, T = seed.T
    cdef double x_miss, y_miss, inverse, by_rho, by_T, size
    cdef Gradient x, y
    for _ in range(NEWTON_STEPS):
        homogeneous(rho, T, state)
        x, y = gradient(state, problem.first), gradient(state, problem.second)
        x_miss, y_miss = problem.x - x.value, problem.y - y.value
        inverse = 1 / (x.by_ln_rho * y.by_ln_T - x.by_ln_T * y.by_ln_rho)
        by_rho = (x_miss * y.by_ln_T - y_miss * x.by_ln_T) * inverse
        by_T = (y_miss * x.by_ln_rho - x_miss * y.by_ln_rho) * inverse
        size = fabs(by_rho) + fabs(by_T)
        if size < LAST_STEP:
            take_last_step(state, by_rho, by_T)
            return True
        if not size < INFINITY:
            return False
        if size > 0.3:
            by_rho, by_T = by_rho * 0.3 / size, by_T * 0.3 / size
        rho = clamp(rho + rho * by_rho, RHO_MIN, RHO_LIMIT)
        if problem.first != TEMPERATURE:
            T = clamp(T + T * by_T, T_MIN, T_LIMIT)
    return False


cdef bint newton_two_phase(const Problem* problem, double T, State* state) noexcept nogil:
    """Newton's method in T on the lever rule. True if it ends on a mixture."""
    cdef Saturation sat
    cdef Series gained, y
    cdef double step, Q
    cdef bint converged = False
    for _ in range(NEWTON_STEPS):
        saturation_at(clamp(T, T_TRIPLE, T_CRITICAL), &sat)
        gained = volume_gained(&sat, problem.first, problem.x)
        y = in_mixture(&sat, problem.second, gained)
        step = (problem.y - y.d0) / y.d1
        converged = fabs(step) < 1e-12 * T
        if converged or not isfinite(step):
            break
        # Halley's correction, where it is a correction: the curvature comes free with the table.
        T = sat.T + step / (1 + clamp(step * y.d2 / (2 * y.d1), -0.5, 0.5))
    Q = quality_of(&sat, gained.d0)
    if not (converged and 0 <= Q <= 1):
        return False
    two_phase(&sat, Q, state)
    return True
