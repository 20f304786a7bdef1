# What the kernel offers to Python: to the table generator, and to the backend's rarer methods.

cdef dict loaded  # owns the memory that the tables point into


def load(dict arrays):
    """Point the kernel at its tables. The generator adds them stage by stage."""
    global loaded, CUSP_BAND, T_CRITICAL, P_CRITICAL, P_TRIPLE, T_TIP
    loaded = dict(arrays)
    bind_curve(&of_density, arrays, "of_density")
    bind_curve(&ideal_part, arrays, "ideal_part")
    bind_surface(&regular_shape, arrays, "regular_shape")
    bind_surface(&non_regular_shape, arrays, "non_regular_shape")
    CUSP_BAND, = arrays["cusp_band"]

    bind_curve(&saturation_curve, arrays, "saturation")
    bind_curve(&boiling_curve, arrays, "boiling")
    bind_curve(&liquid_spinodal, arrays, "liquid_spinodal")
    bind_curve(&vapor_spinodal, arrays, "vapor_spinodal")
    T_CRITICAL, P_CRITICAL, P_TRIPLE, T_TIP = arrays.get("landmarks", [NAN] * 4)

    bind_mesh(&isobars, arrays, "isobars")
    bind_mesh(&isochores, arrays, "isochores")
    bind_mesh(&isentropes, arrays, "isentropes")


def landmarks():
    """The critical temperature and pressure, and the triple pressure."""
    return T_CRITICAL, P_CRITICAL, P_TRIPLE


def melting(double T):
    """The melting pressure, with no check of the range."""
    return melting_pressure(T)


def evaluate(double rho, double T):
    """p, h, s, ∂p/∂ρ and ∂p/∂T of the homogeneous fluid, with no check of the range."""
    cdef State state
    homogeneous(rho, T, &state)
    cdef Gradient p = gradient(&state, PRESSURE)
    return state.p, state.h, state.s, p.by_ln_rho / rho, p.by_ln_T / T


def solve_pair(Quantity first, double x, Quantity second, double y, Phase phase):
    """T, ρ, s, h, u and p of a flash, or None if it is refused."""
    cdef Request request
    cdef State state
    cdef Roots roots
    memset(&request, 0, sizeof(request))
    request.first, request.x, request.second, request.y, request.phase = first, x, second, y, phase
    if flash(&request, &state, &roots) != OK:
        return None
    return state.T, state.rho, state.s, state.h, state.u, state.p


def spinodal(double T, bint liquid):
    """The spinodal's density, with no check of the range."""
    return spinodal_density(T, liquid)


def transport_parts(double rho, double T):
    """The dilute and residual viscosity; the dilute, residual and critical conductivity."""
    cdef State state
    homogeneous(rho, T, &state)
    return (
        dilute_viscosity(T),
        summed(&RESIDUAL_VISCOSITY, rho, T),
        dilute_conductivity(T),
        summed(&RESIDUAL_CONDUCTIVITY, rho, T),
        critical_conductivity(&state),
    )
