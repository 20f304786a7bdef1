# The range: which states a flash may return, and what to call them.

cdef enum Branch:
    EQUILIBRIUM  # the stable fluid, in one phase or two
    MIXTURE  # two phases only
    LIQUID_BRANCH
    GAS_BRANCH

# A flash in sorted order and in the equation's own reference state.
cdef struct Problem:
    Quantity first, second
    double x, y
    Branch branch


cdef inline Branch branch_of(Phase phase) noexcept nogil:
    if phase == LIQUID or phase == SUPERCRITICAL_LIQUID:
        return LIQUID_BRANCH
    if phase == GAS or phase == SUPERCRITICAL_GAS:
        return GAS_BRANCH
    return MIXTURE if phase == TWOPHASE else EQUILIBRIUM


cdef inline bint is_imposed(Branch branch) noexcept nogil:
    return branch == LIQUID_BRANCH or branch == GAS_BRANCH


cdef inline Status check_input(Quantity quantity, double x, Branch branch) noexcept nogil:
    if not isfinite(x):
        return NOT_FINITE
    if quantity == TEMPERATURE:
        if x < T_MIN * (1 - EDGE):
            return TOO_COLD
        if x > T_LIMIT * (1 + EDGE):
            return TOO_HOT
        if x < T_TRIPLE * (1 - EDGE) and not is_imposed(branch):
            return BELOW_TRIPLE
    elif quantity == PRESSURE:
        if x > P_LIMIT * (1 + EDGE):
            return PRESSURE_TOO_HIGH
        if x < P_MIN * (1 - EDGE) and branch != LIQUID_BRANCH:
            return PRESSURE_TOO_LOW
    elif quantity == DENSITY:
        if x < RHO_MIN:
            return TOO_THIN
        if x > RHO_LIMIT * (1 + EDGE):
            return TOO_DENSE
    elif quantity == QUALITY and not 0 <= x <= 1:
        return BAD_QUALITY
    return OK


cdef inline bint is_on_branch(const State* state, bint liquid) noexcept nogil:
    """Below Tc: whether the density is on this side of the spinodal."""
    cdef double excess = state.rho / spinodal_density(state.T, liquid) - 1
    return excess >= -EDGE if liquid else excess <= EDGE


cdef inline double dome_depth(const Saturation* sat, double rho) noexcept nogil:
    """The relative distance to the nearer saturated density; negative outside the dome."""
    return min(1 - rho / sat.rho_liquid.d0, rho / sat.rho_vapor.d0 - 1)


cdef inline Status admit_pressure(const State* state, Branch branch) noexcept nogil:
    """The limits that remain for a homogeneous state outside the dome, or on its branch."""
    if not is_imposed(branch) and beyond_melting(state.p, state.T):
        return SOLID
    # The pressure is steep here: a rounding of the density moves it a hundred times as much.
    if state.p > P_LIMIT * (1 + 100 * EDGE):
        return PRESSURE_TOO_HIGH
    if state.rho > RHO_MAX and stiffness(&state.a) < 0:
        return TOO_DENSE
    if state.p < P_MIN * (1 - EDGE) and state.rho < RHO_C:
        return PRESSURE_TOO_LOW
    return OK


cdef Status admit(State* state, const Problem* problem) noexcept nogil:
    """Judge a homogeneous root. One on the saturation line becomes the saturated state."""
    cdef Saturation sat
    cdef double depth
    cdef Status status = check_input(TEMPERATURE, state.T, problem.branch)
    if status != OK:
        return status
    if state.T < T_CRITICAL and is_imposed(problem.branch):
        if not is_on_branch(state, problem.branch == LIQUID_BRANCH):
            return PAST_SPINODAL
    elif state.T < T_CRITICAL:
        saturation_at(state.T, &sat)
        depth = dome_depth(&sat, state.rho)
        # Moving a root onto the line may change its pressure by no more than the tables' error.
        if depth > EDGE or depth * stiffness(&state.a) > 5e-11:
            return IN_DOME
        if depth > -1e-12 and problem.second != PRESSURE:
            two_phase(&sat, 0 if state.rho > RHO_C else 1, state)
            return OK
    return NOT_TWO_PHASE if problem.branch == MIXTURE else admit_pressure(state, problem.branch)


cdef Phase phase_of(const State* state) noexcept nogil:
    if state.T == T_CRITICAL and (state.rho == RHO_C or state.p == P_CRITICAL):
        return CRITICAL_POINT
    if state.Q >= 0:
        return TWOPHASE
    if state.T >= T_CRITICAL:
        return SUPERCRITICAL if state.p > P_CRITICAL else SUPERCRITICAL_GAS
    if state.rho < RHO_C:
        return GAS
    return SUPERCRITICAL_LIQUID if state.p > P_CRITICAL else LIQUID


cdef Stability stability_of(State* state) noexcept nogil:
    cdef Saturation sat
    if state.Q >= 0:
        return STABLE
    if state.T < T_CRITICAL and not is_on_branch(state, state.rho > RHO_C):
        return UNSTABLE
    if state.rho > RHO_MAX and stiffness(derivatives_of(state)) < 0:
        return UNSTABLE
    if state.T < T_TRIPLE * (1 - EDGE) or beyond_melting(state.p, state.T):
        return METASTABLE
    if state.T >= T_CRITICAL:
        return STABLE
    saturation_at(state.T, &sat)
    return METASTABLE if dome_depth(&sat, state.rho) > EDGE else STABLE


cdef int cautions(const State* state, Quantity quantity) noexcept nogil:
    """The Caution flags that reading this quantity deserves."""
    cdef int flags = 0
    if state.T > T_MAX * (1 + EDGE) or state.rho > RHO_MAX * (1 + EDGE):
        flags |= EXTRAPOLATED
    if VISCOSITY <= quantity <= PRANDTL and state.p > P_TRANSPORT_MAX * (1 + EDGE):
        flags |= TRANSPORT_EXTRAPOLATED
    return flags
