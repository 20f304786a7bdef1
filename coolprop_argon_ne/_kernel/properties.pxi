# Reading a property from a state.


cdef double ideal_property(const State* state, Quantity quantity) noexcept nogil:
    """Of the ideal gas at the state's density and temperature."""
    cdef ThirdOrder a
    ideal_helmholtz(state.rho, state.T, &a)
    if quantity == IDEAL_CP:
        return R * (1 - a.d[0][1] - a.d[0][2])
    if quantity == IDEAL_ENTROPY:
        return state.reference.s - R * (a.d[0][1] + a.d[0][0])
    return state.reference.h + R * state.T * ((quantity == IDEAL_ENTHALPY) - a.d[0][1])


cdef double residual_property(const State* state, Quantity quantity) noexcept nogil:
    cdef SecondOrder a
    cdef double RT = R * state.T, h, s
    if is_mixture(state):
        h = state.h - ideal_property(state, IDEAL_ENTHALPY)
        s = state.s - ideal_property(state, IDEAL_ENTROPY)
    else:  # not by difference, which would lose the dilute gas's digits
        helmholtz(state.rho, state.T, False, &a)
        h, s = RT * (a.d[1][0] - a.d[0][1]), -R * (a.d[0][1] + a.d[0][0])
    if quantity == RESIDUAL_ENTROPY:
        return s
    if quantity == RESIDUAL_ENTHALPY:
        return h
    if quantity == RESIDUAL_GIBBS:
        return h - state.T * s
    cdef double fugacity = state.rho * RT * exp(h / RT - s / R)
    return fugacity if quantity == FUGACITY else fugacity / state.p if state.p > 0 else NAN


cdef double response(State* state, Quantity quantity) noexcept nogil:
    """The properties that only a homogeneous state has."""
    cdef const SecondOrder* a = derivatives_of(state)
    cdef double RT = R * state.T, first, second
    cdef ThirdOrder third
    if quantity == CV:
        return R * heat_capacity(a)
    if quantity == CP:
        return R * isobaric_heat_capacity(a)
    if quantity == SOUND_SPEED:  # Eq. 69
        return sqrt(RT * (stiffness(a) + thermal_pressure(a) ** 2 / heat_capacity(a)))
    if quantity == ISOTHERMAL_COMPRESSIBILITY:
        return 1 / (state.rho * RT * stiffness(a))
    if quantity == ISOBARIC_EXPANSION:
        return thermal_pressure(a) / (state.T * stiffness(a))
    if quantity == ISOTHERMAL_THROTTLING:  # Eq. 70
        return (a.d[2][0] - a.d[1][1]) / (state.rho * stiffness(a))
    if quantity == JOULE_THOMSON:
        first = thermal_pressure(a) ** 2 + heat_capacity(a) * stiffness(a)
        return (a.d[1][1] - a.d[2][0]) / (state.rho * R * first)
    if quantity == FUNDAMENTAL_DERIVATIVE:
        partial(state, 1, PRESSURE, DENSITY, ENTROPY, &first)
        partial(state, 2, PRESSURE, DENSITY, ENTROPY, &second)
        return 1 + state.rho * second / (2 * first)
    if quantity == PIP:  # 2 − ρ (p_ρT/p_T − p_ρρ/p_ρ)
        helmholtz(state.rho, state.T, True, &third)
        first = (third.d[2][0] + third.d[2][1]) / thermal_pressure(a)
        return 1 - first + (third.d[2][0] + third.d[3][0]) / stiffness(a)
    if quantity == VISCOSITY:
        first = viscosity(state.rho, state.T)
    else:
        first = conductivity(state)
    if quantity == PRANDTL:
        first = R * isobaric_heat_capacity(a) * viscosity(state.rho, state.T) / first
    return first if first > 0 else NAN  # the correlations can turn negative in the dome


cdef Status mixture_response(State* state, Quantity quantity, double* result) noexcept nogil:
    cdef State liquid, vapor
    if quantity == JOULE_THOMSON:
        return partial(state, 1, TEMPERATURE, PRESSURE, ENTHALPY, result)
    if quantity != CV and quantity != CP and quantity != PIP:  # clients read these in any state
        return NEEDS_ONE_PHASE
    saturated_side(state, 0, &liquid)
    saturated_side(state, 1, &vapor)
    result[0] = (1 - state.Q) * response(&liquid, quantity) + state.Q * response(&vapor, quantity)
    return OK if isfinite(result[0]) else UNDEFINED


cdef Status value_of(State* state, Quantity quantity, double* result) noexcept nogil:
    cdef double value
    if quantity == TEMPERATURE:
        value = state.T
    elif quantity == PRESSURE:
        value = state.p
    elif quantity == QUALITY:
        value = state.Q
    elif quantity == DENSITY:
        value = state.rho
    elif quantity == ENTROPY:
        value = state.s
    elif quantity == ENTHALPY:
        value = state.h
    elif quantity == ENERGY:
        value = state.u
    elif quantity == GIBBS:
        value = state.h - state.T * state.s
    elif quantity == HELMHOLTZ:
        value = state.u - state.T * state.s
    elif quantity == TAU:
        value = T_REDUCING / state.T
    elif quantity == COMPRESSIBILITY_FACTOR:
        value = state.p / (state.rho * R * state.T)
    elif quantity == PHASE:
        value = <int>phase_of(state)
        if state.Q < 0 and state.imposed != NOT_IMPOSED:
            value = <int>state.imposed  # as CoolProp does
    elif quantity == STABILITY:
        value = <int>stability_of(state)
    elif IDEAL_ENTROPY <= quantity <= IDEAL_CP:
        value = ideal_property(state, quantity)
    elif RESIDUAL_ENTROPY <= quantity <= FUGACITY_COEFFICIENT:
        value = residual_property(state, quantity)
    elif quantity == ISENTROPIC_EXPANSION:
        partial(state, 1, PRESSURE, DENSITY, ENTROPY, &value)
        value *= state.rho / state.p
    elif quantity == SURFACE_TENSION or quantity == MASS_QUALITY:
        if state.Q < 0:
            return NEEDS_TWO_PHASES
        value = state.Q if quantity == MASS_QUALITY else surface_tension(state.T)
    elif is_mixture(state):
        return mixture_response(state, quantity, result)
    else:
        value = response(state, quantity)
    result[0] = value
    return OK if isfinite(value) else UNDEFINED


cdef Status read(State* state, const Output* output, double* result) noexcept nogil:
    cdef Status status = OK
    if output.operation != VALUE:
        status = differentiate(state, output, result)
    elif output.of == CONSTANT:
        result[0] = 1
    elif output.of == ALPHA_IDEAL or output.of == ALPHA_RESIDUAL:
        if output.of == ALPHA_RESIDUAL and is_mixture(state):
            return NEEDS_ONE_PHASE
        result[0] = reduced_derivative(
            state, output.of == ALPHA_RESIDUAL, output.delta_order, output.tau_order
        )
        status = OK if isfinite(result[0]) else UNDEFINED
    else:
        status = value_of(state, output.of, result)
    result[0] *= output.scale
    return status
