# The thorough solver: follow the curve on which one input holds from end to end, and collect
# every place where the other holds too. It needs no starting value.

cdef enum Path:
    ISOTHERM  # t = ln(ρ/ρc)
    ISOCHORE  # t = ln T
    # t = ln(ρ/ρc), with T from the entropy or energy. Since c_v > 0 everywhere, that T is unique,
    # and the path passes smoothly through the spinodal.
    CALORIC
    DOME  # t = T

cdef struct Probe:
    double t
    double miss, slope  # of the input being sought, along the path
    double scale  # what that input changes by, per unit of ln ρ and ln T
    double rho, T
    double peak_distance  # ln(T/T_div) where a metastable branch may meet it, else infinity
    Status reach  # TOO_COLD or TOO_HOT where the path has left the range

cdef struct Search:
    const Problem* problem
    Path path
    Quantity held, sought
    double held_value, sought_value
    double landmark  # a t that is always probed: the cusp, or an isotherm's spinodal
    Roots* roots
    Root grazing  # a saturated state that rounding put just outside the dome; T is zero if none
    Status reason  # for the roots that were rejected

cdef double NOISE = 1e-13  # relative to Probe.scale: a miss that counts as zero
cdef double RESIDUAL = 1e-8  # the step in m_Ronc, Eq. 8, leaves a gap of 2e-9 in the pressure


cdef double follow_caloric(const Search* search, Probe* probe, State* state) noexcept nogil:
    """Solve for T from `probe.T`; give d ln T/d ln ρ along the path."""
    # With p and h given, the energy at each density is known.
    cdef double work = search.sought_value / probe.rho if search.held == ENTHALPY else 0
    cdef Quantity held = ENTROPY if search.held == ENTROPY else ENERGY
    cdef double low = 0, high = INFINITY, T = probe.T, step, previous = INFINITY
    cdef Gradient g
    for _ in range(100):
        homogeneous(probe.rho, T, state)
        g = gradient(state, held)
        step = (search.held_value - work - g.value) / g.by_ln_T
        if fabs(step) < 1e-14 or high - low < 1e-14 * T:
            break
        if (step < 0 and T == T_MIN) or (step > 0 and T == T_LIMIT):
            break
        low, high = (T, high) if step > 0 else (low, T)
        T = clamp(T * (exp(min(step, 9.0)) if held == ENTROPY else 1 + step), T_MIN, T_LIMIT)
        if high - low < INFINITY and low > 0 and not (low < T < high and fabs(step) < previous):
            T = (low + high) / 2
        previous = fabs(step) / 2
    probe.T = state.T
    probe.miss = step  # beyond the range, the caller continues the path linearly
    probe.reach = OK if fabs(step) < EDGE else TOO_COLD if step < 0 else TOO_HOT
    return (work - g.by_ln_rho) / g.by_ln_T


cdef Probe probe_dome(const Search* search, double T) noexcept nogil:
    cdef Saturation sat
    cdef Probe probe
    saturation_at(T, &sat)
    cdef Series gained = volume_gained(&sat, search.held, search.held_value)
    cdef Series y = in_mixture(&sat, search.sought, gained)
    probe.t, probe.T, probe.rho, probe.peak_distance, probe.reach = T, T, NAN, INFINITY, OK
    probe.miss, probe.slope = y.d0 - search.sought_value, y.d1
    probe.scale = fabs(y.d0) + T * fabs(y.d1)
    return probe


cdef Probe probe_at(const Search* search, double t, double T_nearby) noexcept nogil:
    if search.path == DOME:
        return probe_dome(search, t)
    cdef State state
    cdef Probe probe
    cdef double T_rate = 0
    probe.t, probe.miss, probe.reach = t, 0, OK
    probe.rho = search.held_value if search.path == ISOCHORE else RHO_C * exp(t)
    if search.path == CALORIC:
        probe.T = T_nearby
        T_rate = follow_caloric(search, &probe, &state)
    else:
        probe.T = search.held_value if search.path == ISOTHERM else exp(t)
        homogeneous(probe.rho, probe.T, &state)
    cdef Gradient g = gradient(&state, search.sought)
    probe.miss = g.value + g.by_ln_T * probe.miss - search.sought_value
    probe.slope = g.by_ln_T if search.path == ISOCHORE else g.by_ln_rho + g.by_ln_T * T_rate
    probe.scale = fabs(g.by_ln_rho) + fabs(g.by_ln_T)
    probe.peak_distance = INFINITY
    if is_imposed(search.problem.branch):
        probe.peak_distance = ln_over_t_div(probe.rho, probe.T)
    return probe


cdef void keep(Roots* roots, const State* state) noexcept nogil:
    cdef Root* root
    cdef int i
    for i in range(roots.count):
        root = &roots.found[i]
        if fabs(root.T / state.T - 1) < 1e-8 and fabs(root.rho / state.rho - 1) < 5e-6:
            return
    if roots.count < MAX_ROOTS:
        roots.count += 1
    root = &roots.found[roots.count - 1]
    root.T, root.rho, root.Q = state.T, state.rho, state.Q


cdef void consider(Search* search, const Probe* probe) noexcept nogil:
    """Keep a root that passes its residual check and is in range, or note why it is not."""
    cdef State state
    cdef Saturation sat
    cdef Status status = probe.reach
    cdef double Q
    if not fabs(probe.miss) <= RESIDUAL * probe.scale:
        return
    if search.path == DOME:
        saturation_at(probe.T, &sat)
        Q = search.held_value
        if search.held != QUALITY:
            Q = quality_of(&sat, volume_gained(&sat, search.held, search.held_value).d0)
        two_phase(&sat, clamp(Q, 0, 1), &state)
        if not 0 <= Q <= 1:
            if fabs(Q - state.Q) * volume_gap(&sat).d0 * state.rho < EDGE:
                search.grazing = Root(state.T, state.rho, state.Q)
            return
    elif status == OK:
        homogeneous(probe.rho, probe.T, &state)
        status = admit(&state, search.problem)
    if status == OK:
        keep(search.roots, &state)
    elif status > search.reason:
        search.reason = status


cdef void refine(Search* search, Probe low, Probe high) noexcept nogil:
    """Newton's method inside a bracket, falling back on bisection."""
    cdef Probe best = low if fabs(low.miss) < fabs(high.miss) else high
    cdef double t, step, previous = INFINITY
    for _ in range(200):
        step = -best.miss / best.slope
        if min(fabs(step), high.t - low.t) < 2e-15 * max(fabs(best.t), 1.0):
            break
        t = best.t + step
        if not (low.t < t < high.t and fabs(step) < previous):
            t = (low.t + high.t) / 2
        previous = fabs(t - best.t) / 2
        best = probe_at(search, t, best.T)
        if (best.miss < 0) == (low.miss < 0):
            low = best
        else:
            high = best
    consider(search, &best)


cdef void cross_extremum(Search* search, Probe low, Probe high) noexcept nogil:
    """Between two probes that miss on the same side: no root, a tangent one, or two."""
    cdef Probe left = low, right = high, middle
    for _ in range(60):
        middle = probe_at(search, (left.t + right.t) / 2, left.T)
        if (middle.miss < 0) != (low.miss < 0):
            refine(search, low, middle)
            refine(search, middle, high)
            return
        if (middle.slope < 0) == (low.slope < 0):
            left = middle
        else:
            right = middle
        if is_clear(&left, &right) or right.t - left.t < 1e-11:
            break
    if fabs(middle.miss) <= 10 * NOISE * middle.scale:
        consider(search, &middle)


cdef inline bint is_clear(const Probe* low, const Probe* high) noexcept nogil:
    """Whether both probes miss on one side, by far more than their slopes can make up."""
    cdef double reach = 4 * (high.t - low.t) * max(fabs(low.slope), fabs(high.slope))
    reach += 10 * NOISE * low.scale
    return min(low.miss, high.miss) > reach or max(low.miss, high.miss) < -reach


cdef inline bint needs_split(const Probe* low, const Probe* high) noexcept nogil:
    """Whether more than the one extremum that the end slopes show could lie between."""
    cdef double a = low.peak_distance, b = high.peak_distance
    if fabs(a - b) > 0.001 + 0.5 * min(fabs(a), fabs(b)):
        return True
    if is_clear(low, high) or fabs(high.miss - low.miss) < NOISE * low.scale:
        return False
    # The cubic through both probes is close to a parabola if its third-order term is small.
    cdef double secant = (high.miss - low.miss) / (high.t - low.t)
    return fabs(low.slope + high.slope - 2 * secant) > 0.2 * (fabs(low.slope) + fabs(high.slope))


cdef void search_between(Search* search, Probe low, Probe high, int depth) noexcept nogil:
    cdef Probe middle
    if depth > 0 and needs_split(&low, &high):
        middle = probe_at(search, (low.t + high.t) / 2, low.T)
        search_between(search, low, middle, depth - 1)
        search_between(search, middle, high, depth - 1)
    elif (low.miss < 0) != (high.miss < 0):
        refine(search, low, high)
    elif (low.slope < 0) != (high.slope < 0) and not is_clear(&low, &high):
        cross_extremum(search, low, high)


cdef double next_station(Path path, double t, double landmark) noexcept nogil:
    """The grid of a path: fine where the equation has detail."""
    cdef double rho, step
    if path == DOME:
        return min(t + clamp((T_CRITICAL - t) / (2 if t < 151 else 10), 0.002, 8), T_CRITICAL)
    if path == ISOCHORE:
        return min(t + 0.2, log(T_LIMIT) + EDGE)
    rho = RHO_C * exp(t)
    step = 2 if rho < 1 else min(0.4, (120 if rho < RHO_MAX - 100 else 15) / rho)
    return min(t + step, landmark if t < landmark else log(RHO_LIMIT / RHO_C) + EDGE)


cdef void walk(Search* search, Path path) noexcept nogil:
    cdef double start = log(T_MIN) - EDGE if path == ISOCHORE else log(RHO_MIN / RHO_C)
    search.path = path
    cdef Probe low, high = probe_at(search, T_TRIPLE if path == DOME else start, T_MIN)
    cdef double t
    while True:
        if fabs(high.miss) <= NOISE * high.scale:
            consider(search, &high)
        low, t = high, next_station(path, high.t, search.landmark)
        if t <= low.t:
            return
        high = probe_at(search, t, low.T)
        search_between(search, low, high, 9)


cdef Status scan(const Problem* problem, Roots* roots) noexcept nogil:
    """Add every admissible root to `roots`; give the reason to report if there is none."""
    cdef Search search
    cdef Quantity first = problem.first, second = problem.second
    search.problem, search.roots, search.reason = problem, roots, NO_STATE
    search.landmark = search.grazing.T = 0
    search.held, search.held_value = first, problem.x
    search.sought, search.sought_value = second, problem.y
    if first == PRESSURE:
        search.held, search.held_value = second, problem.y
        search.sought, search.sought_value = first, problem.x
    elif first != TEMPERATURE and not is_imposed(problem.branch):
        walk(&search, DOME)
    if search.held == TEMPERATURE:
        if is_imposed(problem.branch) and problem.x < T_CRITICAL:
            search.landmark = log(
                spinodal_density(problem.x, problem.branch == LIQUID_BRANCH) / RHO_C
            )
        walk(&search, ISOTHERM)
    elif search.held != QUALITY:
        walk(&search, ISOCHORE if search.held == DENSITY else CALORIC)
    if roots.count == 0 and search.grazing.T > 0:
        roots.count, roots.found[0] = 1, search.grazing
    if second == PRESSURE:  # it rises along a branch: more roots are one root, blurred by rounding
        roots.count = min(roots.count, 1)
    return search.reason
