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


cdef inline bint has_extremum(const Problem* problem) noexcept nogil:
    """Whether several stable states can fit: with a quality, or with h or u on an isotherm."""
    return problem.first == QUALITY or (problem.first == TEMPERATURE and problem.second >= ENTHALPY)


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


cdef inline Status iterate(
    const Problem* problem, const Request* request, Segment segment, State* state, Roots* roots
) noexcept nogil:
    """For a state that takes iteration. `roots` may already hold a mixture that fits."""
    cdef Status status = NO_STATE if has_extremum(problem) else solve_fast(problem, segment, state)
    if status != NO_STATE:
        return status
    status = scan(problem, roots)
    return choose(request, roots, state) if roots.count else status


cdef inline bint find_mixture(
    const Saturation* sat, Quantity quantity, double x, State* state, Segment* side
) noexcept nogil:
    """The mixture in which the quantity is x; if there is none, the side of the dome it is on."""
    cdef double Q = quality_of(sat, volume_gained(sat, quantity, x).d0)
    side[0] = COLD if Q < 0 else WARM
    if 0 <= Q <= 1:
        two_phase(sat, Q, state)
    return 0 <= Q <= 1


cdef inline Segment imposed_side(const Problem* problem, double p) noexcept nogil:
    """The segment of an isobar on which an imposed phase starts its search."""
    if p > P_CRITICAL or (problem.first == TEMPERATURE and problem.x >= T_CRITICAL):
        return EITHER
    return COLD if problem.branch == LIQUID_BRANCH else WARM


cdef inline Status with_density(const Problem* problem, Phase phase, State* state) noexcept nogil:
    """Temperature and density. With a phase imposed, the homogeneous fluid, stable or not."""
    cdef double T = problem.x, rho = problem.y
    cdef bint in_equilibrium = phase == NOT_IMPOSED or phase == TWOPHASE
    cdef Saturation sat
    cdef Segment side
    if in_equilibrium and saturate(TEMPERATURE, T, &sat) == OK and dome_depth(&sat, rho) > -EDGE:
        if find_mixture(&sat, DENSITY, rho, state, &side):
            return OK
    if phase == TWOPHASE:
        return NOT_TWO_PHASE
    homogeneous(rho, T, state)
    return admit_pressure(state, EQUILIBRIUM) if in_equilibrium else OK


cdef inline Status with_pressure(
    const Problem* problem, const Request* request, State* state, Roots* roots
) noexcept nogil:
    """Temperature and pressure."""
    cdef double T = problem.x, p = problem.y
    cdef Segment side = EITHER
    cdef Saturation sat
    if T == T_CRITICAL and p == P_CRITICAL:
        homogeneous(RHO_C, T, state)
        return OK
    if is_imposed(problem.branch):
        side = imposed_side(problem, p)
    elif beyond_melting(p, T):
        return SOLID
    elif T < T_CRITICAL and p < P_CRITICAL * (1 + SATURATION_BAND):
        saturation_at(T, &sat)
        if fabs(p / sat.p.d0 - 1) < SATURATION_BAND:
            return ON_SATURATION
        side = COLD if p > sat.p.d0 else WARM
    cdef Status status = iterate(problem, request, side, state, roots)
    if status != NO_STATE or not is_imposed(problem.branch):
        return status
    # The isotherm never reaches p, so the branch has ended at one end or the other.
    if T >= T_CRITICAL and p < P_MIN:
        return PRESSURE_TOO_LOW
    return TOO_DENSE if problem.branch == LIQUID_BRANCH and p > P_CRITICAL else PAST_SPINODAL


cdef inline Status solve(
    const Problem* problem, const Request* request, State* state, Roots* roots
) noexcept nogil:
    cdef Quantity first = problem.first, second = problem.second
    cdef Segment side = EITHER
    cdef Saturation sat
    cdef Status status
    if second == QUALITY:
        status = saturate(first, problem.x, &sat)
        if status == OK:
            two_phase(&sat, problem.y, state)
        return status
    if second == PRESSURE:
        return with_pressure(problem, request, state, roots)
    if first == TEMPERATURE and second == DENSITY:
        return with_density(problem, request.phase, state)

    if is_imposed(problem.branch):
        side = imposed_side(problem, problem.x) if first == PRESSURE else WARM
    elif first <= PRESSURE and saturate(first, problem.x, &sat) == OK:
        if find_mixture(&sat, second, problem.y, state, &side):
            if not has_extremum(problem):
                return OK
            keep(roots, state)
    # An isentrope is in one phase on its warm segment alone.
    return iterate(problem, request, WARM if first == TEMPERATURE else side, state, roots)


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
    problem.first, problem.second = request.first, request.second
    problem.x = unreferred(request.first, request.x, request.reference)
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
