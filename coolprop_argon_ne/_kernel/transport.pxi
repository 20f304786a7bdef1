# Viscosity and conductivity (Lemmon and Jacobsen 2004) and surface tension (Mulero et al. 2012).

cdef struct TransportSum:
    int count
    double rho_reducing
    double N[8]
    double t[8]
    int d[8]
    int l[8]

cdef struct Enhancement:
    double k, R0, nu, gamma, Gamma, xi0, qD, T_ref


cdef TransportSum transport_sum(str name, str part):
    cdef TransportSum terms
    correlation = _fluid.FLUID[name]
    terms.count = len(correlation[part])
    terms.rho_reducing = correlation["rhomolar_reducing"] * _fluid.MOLAR_MASS
    for i, row in enumerate(correlation[part]):
        terms.N[i], terms.t[i], terms.d[i], terms.l[i] = row
    return terms


cdef dict VISCOSITY_DATA = _fluid.FLUID["viscosity"]
cdef double KINETIC_FACTOR = (
    VISCOSITY_DATA["C"] * sqrt(1000 * _fluid.MOLAR_MASS) / VISCOSITY_DATA["sigma_nm"] ** 2
)
cdef double WELL_DEPTH = VISCOSITY_DATA["epsilon_over_k"]
cdef double[5] COLLISION_INTEGRAL = VISCOSITY_DATA["collision_integral"]
cdef double PER_VISCOSITY = 1e6 * _fluid.FLUID["conductivity"]["per_viscosity"]
cdef TransportSum RESIDUAL_VISCOSITY = transport_sum("viscosity", "residual")
cdef TransportSum DILUTE_CONDUCTIVITY = transport_sum("conductivity", "dilute")
cdef TransportSum RESIDUAL_CONDUCTIVITY = transport_sum("conductivity", "residual")
cdef Enhancement CRITICAL = _fluid.FLUID["conductivity"]["critical"]
cdef double P_REDUCING = _fluid.P_REDUCING
cdef double TENSION_FACTOR = _fluid.FLUID["surface_tension"]["a"]
cdef double TENSION_POWER = _fluid.FLUID["surface_tension"]["n"]


cdef double summed(const TransportSum* terms, double rho, double T) noexcept nogil:
    """Σ N τ^t δ^d exp(−δ^l)."""
    cdef double delta = rho / terms.rho_reducing, ln_tau = log(T_REDUCING / T), total = 0
    cdef double powers[11]
    cdef int i
    powers[0] = 1
    for i in range(10):
        powers[i + 1] = powers[i] * delta
    for i in range(terms.count):
        total += terms.N[i] * powers[terms.d[i]] * exp(
            terms.t[i] * ln_tau - (powers[terms.l[i]] if terms.l[i] else 0)
        )
    return total


cdef double dilute_viscosity(double T) noexcept nogil:
    cdef double ln_T = log(T / WELL_DEPTH), ln_integral = 0
    cdef int i
    for i in range(4, -1, -1):
        ln_integral = ln_integral * ln_T + COLLISION_INTEGRAL[i]
    return KINETIC_FACTOR * sqrt(T) * exp(-ln_integral)


cdef inline double viscosity(double rho, double T) noexcept nogil:
    return dilute_viscosity(T) + summed(&RESIDUAL_VISCOSITY, rho, T)


cdef inline double dilute_conductivity(double T) noexcept nogil:
    return PER_VISCOSITY * dilute_viscosity(T) + summed(&DILUTE_CONDUCTIVITY, 0, T)


cdef inline double isobaric_heat_capacity(const SecondOrder* a) noexcept nogil:
    """c_p/R, Eq. 68."""
    return heat_capacity(a) + thermal_pressure(a) * thermal_pressure(a) / stiffness(a)


cdef double critical_conductivity(State* state) noexcept nogil:
    """The simplified Olchowy–Sengers enhancement, on this equation's compressibility."""
    cdef const SecondOrder* a = derivatives_of(state)
    cdef SecondOrder background
    cdef double rho = state.rho, T = state.T, delta = rho / RESIDUAL_CONDUCTIVITY.rho_reducing
    if not stiffness(a) > 0:
        return NAN
    helmholtz(rho, CRITICAL.T_ref, True, &background)
    cdef double excess = 1 / stiffness(a) - 1 / stiffness(&background)
    excess *= P_REDUCING * delta * delta / (rho * R * T)
    if excess < 1e-14:
        return 0
    cdef double length = CRITICAL.xi0 * pow(excess / CRITICAL.Gamma, CRITICAL.nu / CRITICAL.gamma)
    cdef double y = CRITICAL.qD * length, cp = isobaric_heat_capacity(a), cv = heat_capacity(a)
    cdef double omega = ((cp - cv) * atan(y) + cv * y) / cp
    omega += expm1(-1 / (1 / y + y * y / (3 * delta * delta)))
    cdef double diffusivity = CRITICAL.R0 * CRITICAL.k * T / (6 * M_PI * viscosity(rho, T) * length)
    return rho * R * cp * diffusivity * omega * 2 / M_PI


cdef inline double conductivity(State* state) noexcept nogil:
    cdef double residual = summed(&RESIDUAL_CONDUCTIVITY, state.rho, state.T)
    return dilute_conductivity(state.T) + residual + critical_conductivity(state)


cdef inline double surface_tension(double T) noexcept nogil:
    """It vanishes at the measured critical point, 0.8 K before this equation's."""
    return TENSION_FACTOR * pow(max(1 - T / T_REDUCING, 0.0), TENSION_POWER)
