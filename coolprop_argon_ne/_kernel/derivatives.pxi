# Derivatives of any property against any other: in one phase, in equilibrium in the dome, and
# along the saturation line.

# A property around a state, to second order in r = ln ρ and t = ln T. NaN marks the unknown.
cdef struct Field:
    double value, r, t, rr, rt, tt

# ã's derivatives, as in SecondOrder, with room for those of its derivatives.
cdef struct Expansion:
    double d[5][5]

cdef double CRITICAL_MARGIN = 0.1  # K. Closer, the table's second derivatives are too noisy.


cdef inline Field field(
    double value, double r, double t, double rr, double rt, double tt
) noexcept nogil:
    cdef Field f
    f.value, f.r, f.t, f.rr, f.rt, f.tt = value, r, t, rr, rt, tt
    return f


cdef inline Field monomial(double value, int i, int j) noexcept nogil:
    """A property proportional to ρ^i T^j."""
    return field(value, i * value, j * value, i * i * value, i * j * value, j * j * value)


cdef inline Field field_sum(Field f, double k, Field g) noexcept nogil:
    """f + k g."""
    return field(
        f.value + k * g.value, f.r + k * g.r, f.t + k * g.t,
        f.rr + k * g.rr, f.rt + k * g.rt, f.tt + k * g.tt,
    )


cdef Field field_product(Field f, Field g) noexcept nogil:
    return field(
        f.value * g.value,
        f.r * g.value + f.value * g.r,
        f.t * g.value + f.value * g.t,
        f.rr * g.value + 2 * f.r * g.r + f.value * g.rr,
        f.rt * g.value + f.r * g.t + f.t * g.r + f.value * g.rt,
        f.tt * g.value + 2 * f.t * g.t + f.value * g.tt,
    )


cdef Field field_power(Field f, double k) noexcept nogil:
    cdef double value = pow(f.value, k)
    cdef double slope = k * value / f.value
    cdef double curvature = (k - 1) * slope / f.value
    return field(
        value,
        slope * f.r,
        slope * f.t,
        slope * f.rr + curvature * f.r * f.r,
        slope * f.rt + curvature * f.r * f.t,
        slope * f.tt + curvature * f.t * f.t,
    )


cdef inline Field term(const Expansion* a, int i, int j) noexcept nogil:
    return field(
        a.d[i][j], a.d[i + 1][j], a.d[i][j + 1], a.d[i + 2][j], a.d[i + 1][j + 1], a.d[i][j + 2]
    )


cdef void expand(State* state, bint third_order, Expansion* a) noexcept nogil:
    cdef ThirdOrder third
    cdef int i, j
    if third_order:
        helmholtz(state.rho, state.T, True, &third)
    else:
        derivatives_of(state)
    for i in range(5):
        for j in range(5):
            if third_order:
                a.d[i][j] = third.d[i][j] if i + j <= 3 else NAN
            else:
                a.d[i][j] = state.a.d[i][j] if i + j <= 2 else NAN


cdef Field response_field(const State* state, const Expansion* a, Quantity quantity) noexcept nogil:
    """c_v, c_p (Eq. 68) or the sound speed (Eq. 69)."""
    cdef Field gas_constant = monomial(R, 0, 0)
    cdef Field cv = field_sum(field_sum(monomial(0, 0, 0), -1, term(a, 0, 1)), -1, term(a, 0, 2))
    cdef Field stiff = field_sum(term(a, 1, 0), 1, term(a, 2, 0))
    cdef Field thermal = field_sum(term(a, 1, 0), 1, term(a, 1, 1))
    thermal = field_product(thermal, thermal)
    if quantity == SOUND_SPEED:
        stiff = field_sum(stiff, 1, field_product(thermal, field_power(cv, -1)))
        return field_power(field_product(monomial(R * state.T, 0, 1), stiff), 0.5)
    if quantity == CP:
        cv = field_sum(cv, 1, field_product(thermal, field_power(stiff, -1)))
    return field_product(gas_constant, cv)


cdef Field homogeneous_field(
    const State* state, const Expansion* a, Quantity quantity
) noexcept nogil:
    cdef double RT = R * state.T
    if quantity == PRESSURE:
        return field_product(monomial(state.rho * RT, 1, 1), term(a, 1, 0))
    if quantity == ENTROPY:
        return field_product(monomial(-R, 0, 0), field_sum(term(a, 0, 1), 1, term(a, 0, 0)))
    if quantity == ENTHALPY:
        return field_product(monomial(RT, 0, 1), field_sum(term(a, 1, 0), -1, term(a, 0, 1)))
    if quantity == ENERGY:
        return field_product(monomial(-RT, 0, 1), term(a, 0, 1))
    return response_field(state, a, quantity)


cdef inline Field in_ln_T(Series f, double T) noexcept nogil:
    return field(f.d0, 0, T * f.d1, 0, 0, T * (f.d1 + T * f.d2))


# Where the fields come from: `a` in one phase, else the saturation state.
cdef struct Surroundings:
    const State* state
    Operation operation
    Expansion a
    Saturation sat


cdef Field two_phase_field(const Surroundings* around, Quantity quantity) noexcept nogil:
    cdef const Saturation* sat = &around.sat
    cdef Series gained = volume_gained(sat, QUALITY, around.state.Q)
    if around.operation == ALONG_SATURATION:
        return in_ln_T(in_mixture(sat, quantity, gained), sat.T)
    cdef Lever lever = lever_of(sat, quantity)
    cdef Field volume = monomial(1 / around.state.rho, -1, 0)
    volume = field_sum(volume, -1, in_ln_T(reciprocal(sat.rho_liquid), sat.T))
    cdef Field rise = field_product(volume, in_ln_T(lever.rise, sat.T))
    return field_sum(in_ln_T(lever.liquid, sat.T), 1, rise)


cdef Field field_of_quantity(const Surroundings* around, Quantity quantity) noexcept nogil:
    cdef const State* state = around.state
    cdef Field f
    if quantity == TEMPERATURE:
        return monomial(state.T, 0, 1)
    if quantity == TAU:
        return monomial(T_REDUCING / state.T, 0, -1)
    if quantity == DENSITY and around.operation != ALONG_SATURATION:
        return monomial(state.rho, 1, 0)
    if quantity == COMPRESSIBILITY_FACTOR:
        f = field_product(field_of_quantity(around, DENSITY), monomial(R * state.T, 0, 1))
        return field_product(field_of_quantity(around, PRESSURE), field_power(f, -1))
    if quantity == GIBBS or quantity == HELMHOLTZ:
        f = field_of_quantity(around, ENTROPY)
        f.value = state.s  # in the user's reference state
        f = field_product(monomial(state.T, 0, 1), f)
        f = field_sum(field_of_quantity(around, ENTHALPY if quantity == GIBBS else ENERGY), -1, f)
        if quantity == GIBBS and around.operation == IN_EQUILIBRIUM:
            f.r = f.rr = f.rt = 0  # exactly, so that holding it with T or p is seen as singular
        return f
    if around.operation == PARTIAL:
        return homogeneous_field(state, &around.a, quantity)
    return two_phase_field(around, quantity)


cdef inline double cross(double a, double b, double c, double d) noexcept nogil:
    """ab − cd, where an exact zero cancels an unknown."""
    return (a * b if a != 0 and b != 0 else 0) - (c * d if c != 0 and d != 0 else 0)


cdef Field jacobian(Field f, Field g) noexcept nogil:
    """∂(f, g)/∂(r, t), to first order."""
    return field(
        cross(f.r, g.t, f.t, g.r),
        cross(f.rr, g.t, f.rt, g.r) + cross(f.r, g.rt, f.t, g.rr),
        cross(f.rt, g.t, f.tt, g.r) + cross(f.r, g.tt, f.t, g.rt),
        NAN, NAN, NAN,
    )


cdef Field quotient(Field f, Field g) noexcept nogil:
    cdef double ratio = f.value / g.value
    return field(
        ratio,
        cross(1, f.r, ratio, g.r) / g.value,
        cross(1, f.t, ratio, g.t) / g.value,
        NAN, NAN, NAN,
    )


cdef Status differentiate(State* state, const Output* output, double* result) noexcept nogil:
    cdef Surroundings around
    cdef int k
    cdef bint has_response = output.of >= CV
    for k in range(output.order):
        has_response |= output.wrt[k] >= CV or output.held[k] >= CV
    around.state, around.operation = state, output.operation
    if output.operation == PARTIAL and is_mixture(state):
        around.operation = IN_EQUILIBRIUM

    if around.operation == PARTIAL:
        expand(state, has_response or output.order > 1, &around.a)
    elif state.Q < 0:
        return NEEDS_TWO_PHASES
    elif has_response:
        return NEEDS_ONE_PHASE
    elif output.order > 1 and state.T > T_CRITICAL - CRITICAL_MARGIN:
        return NEAR_CRITICAL
    else:
        saturation_at(state.T, &around.sat)

    cdef Field f = field_of_quantity(&around, output.of), held
    for k in range(output.order):
        # Along saturation every field depends on t alone, so holding r picks out d/dt.
        held = monomial(1, 1, 0)
        if around.operation != ALONG_SATURATION:
            held = field_of_quantity(&around, output.held[k])
        f = quotient(jacobian(f, held), jacobian(field_of_quantity(&around, output.wrt[k]), held))
    result[0] = f.value
    return OK if isfinite(f.value) else UNDEFINED


cdef Status partial(
    State* state, int order, Quantity of, Quantity wrt, Quantity held, double* result
) noexcept nogil:
    cdef Output output
    output.operation, output.order, output.of = PARTIAL, order, of
    output.wrt[0], output.wrt[1], output.held[0], output.held[1] = wrt, wrt, held, held
    return differentiate(state, &output, result)


cdef double reduced_derivative(
    const State* state, bint residual, int delta_order, int tau_order
) noexcept nogil:
    """CoolProp's ∂^(i+j)α/∂δ^i∂τ^j, with δ = ρ/ρc and τ = Tc/T."""
    # x^n dⁿ/dxⁿ in powers of d/d ln x: Stirling numbers of the first kind.
    cdef double[4][4] stirling = [[1, 0, 0, 0], [0, 1, 0, 0], [0, -1, 1, 0], [0, 2, -3, 1]]
    cdef ThirdOrder a
    cdef double total = 0, weight, energy = state.reference.h / (R * state.T)
    cdef int i, j
    if residual:
        helmholtz(state.rho, state.T, False, &a)
    else:
        ideal_helmholtz(state.rho, state.T, &a)
        a.d[0][0] -= state.reference.s / R
        for j in range(4):
            a.d[0][j] += -energy if j % 2 else energy
    for i in range(delta_order + 1):
        for j in range(tau_order + 1):
            weight = stirling[delta_order][i] * stirling[tau_order][j]
            total += (-weight if j % 2 else weight) * a.d[i][j]
    return total * pow(RHO_C / state.rho, delta_order) * pow(state.T / T_REDUCING, tau_order)
