# From a pair of inputs to a state: directly where that is possible, else by Newton's method from
# a seed, else by the scan.

cdef double SATURATION_BAND = 1e-6  # CoolProp refuses PT this close to the vapor pressure


cdef inline Status saturate(Quantity quantity, double x, Saturation* sat) noexcept nogil:
    """The saturation state at a temperature or pressure."""
    if x > (T_CRITICAL if quantity == TEMPERATURE else P_CRITICAL) * (1 + 1e-14):
        return ABOVE_CRITICAL
    if quantity == PRESSURE and x < P_TRIPLE * (1 - EDGE):
        return BELOW_TRIPLE
    saturation_at(min(x, T_CRITICAL) if quantity == TEMPERATURE else boiling_temperature(x), sat)
    return OK


cdef inline bint may_have_twin(const Problem* problem, const State* state) noexcept nogil:
    """Whether a root on an imposed branch could be one of several."""
    if problem.first == ENTROPY and problem.second == ENERGY:
        return True  # along an isentrope the energy is least at p = 0, and rises under tension
    return state.rho > RHO_MAX  # ∂p/∂T and (∂u/∂T)_p change sign above 3270 kg/m³


cdef Status solve_fast(const Problem* problem, Segment segment, State* state) noexcept nogil:
    """OK or SOLID if that is certain; NO_STATE if the scan must decide."""
    if isobars.nodes == NULL or problem.branch == MIXTURE and problem.first <= PRESSURE:
        return NO_STATE
    cdef Seed seed = seed_for(problem, segment)
    cdef bint try_dome = problem.first >= DENSITY and not is_imposed(problem.branch)
    cdef Status status = NO_STATE
    if try_dome and seed.segment == COLD:
        if newton_two_phase(problem, seed.T, state):
            return OK
        seed, try_dome = seed_for(problem, WARM), False
    if newton_homogeneous(problem, seed, state):
        status = admit(state, problem)
    if status == IN_DOME and try_dome and newton_two_phase(problem, state.T, state):
        return OK
    if status == OK and not (is_imposed(problem.branch) and may_have_twin(problem, state)):
        return OK
    return SOLID if status == SOLID else NO_STATE


cdef Status choose(const Request* request, const Roots* roots, State* state) noexcept nogil:
    """The root nearest the guesses, or the only one that the imposed phase names."""
    cdef bint by_name = SUPERCRITICAL <= request.phase <= SUPERCRITICAL_LIQUID
    cdef double distance, nearest = INFINITY
    cdef int i, ties = 0
    cdef State candidate
    cdef Saturation sat
    for i in range(roots.count):
        if roots.found[i].Q < 0:
            homogeneous(roots.found[i].rho, roots.found[i].T, &candidate)
        else:
            saturation_at(roots.found[i].T, &sat)
            two_phase(&sat, roots.found[i].Q, &candidate)
        distance = 0
        if request.guess_T > 0:
            distance += fabs(log(candidate.T / request.guess_T))
        if request.guess_rho > 0:
            distance += fabs(log(candidate.rho / request.guess_rho))
        if request.guess_p > 0:
            distance += fabs(log(max(candidate.p, P_MIN) / request.guess_p))
        if by_name and phase_of(&candidate) != request.phase:
            distance += 1000
        if distance < nearest:
            state[0], nearest, ties = candidate, distance, 0
        elif distance == nearest:
            ties += 1
    return AMBIGUOUS if ties else OK


cdef inline Status solve_density_temperature(
    const Problem* problem, Phase phase, State* state
) noexcept nogil:
    homogeneous(problem.y, problem.x, state)
    if problem.branch == MIXTURE:
        return NOT_TWO_PHASE
    return admit_pressure(state, EQUILIBRIUM) if phase == NOT_IMPOSED else OK


cdef inline Status solve(
    const Problem* problem, const Request* request, State* state, Roots* roots
) noexcept nogil:
    cdef Quantity first = problem.first, second = problem.second
    cdef bint by_density = first == TEMPERATURE and second == DENSITY
    # Along an isotherm, the enthalpy and the energy pass through a minimum.
    cdef bint several = first == QUALITY or (first == TEMPERATURE and second >= ENTHALPY)
    cdef Segment segment = EITHER
    cdef Saturation sat
    cdef Status status
    cdef double Q

    if second == QUALITY:
        status = saturate(first, problem.x, &sat)
        if status == OK:
            two_phase(&sat, problem.y, state)
        return status

    if by_density and request.phase != NOT_IMPOSED and problem.branch != MIXTURE:
        pass
    elif is_imposed(problem.branch):
        segment = COLD if problem.branch == LIQUID_BRANCH else WARM
        if first >= DENSITY or (first == TEMPERATURE and second != PRESSURE):
            segment = WARM
        elif (first == TEMPERATURE and problem.x >= T_CRITICAL) or (
            (problem.x if first == PRESSURE else problem.y) > P_CRITICAL
        ):
            segment = EITHER
    elif first <= PRESSURE and saturate(first, problem.x, &sat) == OK:
        if second == PRESSURE:
            if fabs(problem.y / sat.p.d0 - 1) < SATURATION_BAND and sat.T < T_CRITICAL:
                return ON_SATURATION
            if problem.y < P_CRITICAL:
                segment = COLD if problem.y > sat.p.d0 else WARM
        elif by_density and dome_depth(&sat, problem.y) < -EDGE:
            pass
        else:
            Q = quality_of(&sat, volume_gained(&sat, second, problem.y).d0)
            if 0 <= Q <= 1:
                two_phase(&sat, Q, state)
                if not several:
                    return OK
                keep(roots, state)
            segment = COLD if Q < 0 and first == PRESSURE else WARM

    if by_density:
        return solve_density_temperature(problem, request.phase, state)
    if second == PRESSURE and problem.branch == EQUILIBRIUM and beyond_melting(problem.y, problem.x):
        return SOLID
    if not several:
        status = solve_fast(problem, segment, state)
        if status != NO_STATE:
            return status
    status = scan(problem, roots)
    return choose(request, roots, state) if roots.count else status


cdef inline double unreferred(Quantity quantity, double x, Reference reference) noexcept nogil:
    return x - (reference.s if quantity == ENTROPY else reference.h if quantity >= ENTHALPY else 0)


cdef inline void echo(State* state, Quantity quantity, double x) noexcept nogil:
    """An input reads back exactly as it was given."""
    if quantity == PRESSURE:
        state.p = x
    elif quantity == DENSITY:
        state.rho = x
    elif quantity == ENTHALPY:
        state.h = x
    elif quantity == ENTROPY:
        state.s = x
    elif quantity == ENERGY:
        state.u = x


cdef Status flash(const Request* request, State* state, Roots* roots) noexcept nogil:
    """Fill in `state`, which is garbage unless the status is OK; `roots` explains AMBIGUOUS."""
    cdef Problem problem
    problem.first, problem.x = request.first, unreferred(request.first, request.x, request.reference)
    problem.second = request.second
    problem.y = unreferred(request.second, request.y, request.reference)
    if problem.first > problem.second:
        problem.first, problem.second = problem.second, problem.first
        problem.x, problem.y = problem.y, problem.x
    problem.branch = branch_of(request.phase)
    if problem.first == QUALITY or problem.second == QUALITY:
        problem.branch = MIXTURE  # a quality overrules the imposed phase, as in CoolProp
    roots.count = 0

    cdef Status status = check_input(problem.first, problem.x, problem.branch)
    if status == OK:
        status = check_input(problem.second, problem.y, problem.branch)
    if status == OK:
        status = solve(&problem, request, state, roots)
    if status == OK:
        state.imposed = request.phase
        refer(state, request.reference)
        echo(state, request.first, request.x)
        echo(state, request.second, request.y)
    return status
