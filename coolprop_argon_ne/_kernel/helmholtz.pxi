# ã and its derivatives in ln ρ and ln T. Every Series here runs in ln ρ.

cdef struct ThirdOrder:
    double d[4][4]

ctypedef fused Derivatives:
    SecondOrder
    ThirdOrder

cdef Curve of_density  # against ln(ρ/ρc)
cdef enum:
    N_REG, M, U0, S0, N_NONREG, LN_T_DIV, LN_CRITICAL_AMPLITUDE, EPSILON_CRIT

cdef Curve ideal_part  # ã° at ρc, against ln(T/Tc)
cdef Surface regular_shape  # ã_reg/n_reg against ln(T/Tc) and m
cdef Surface non_regular_shape  # ã_nonreg/n_nonreg against ln(T/T_div) and ln(ρ/ρc)


cdef inline int order_of(Derivatives* a) noexcept nogil:
    return 2 if Derivatives is SecondOrder else 3


cdef inline void add_row(Derivatives* a, int j, Series f) noexcept nogil:
    """Add f, a term's j-th derivative in ln T."""
    cdef int room = order_of(a) - j
    if room >= 0:
        a.d[0][j] += f.d0
    if room >= 1:
        a.d[1][j] += f.d1
    if room >= 2:
        a.d[2][j] += f.d2
    if room >= 3:
        a.d[3][j] += f.d3


cdef inline void add_power_law(Derivatives* a, Series f, Series k) noexcept nogil:
    """Add a term f that varies as T^k."""
    add_row(a, 0, f)
    f = times(f, k)
    add_row(a, 1, f)
    f = times(f, k)
    add_row(a, 2, f)
    add_row(a, 3, times(f, k))


cdef inline Series chain(Partials F, int j, int room, Series x, Series y) noexcept nogil:
    """The chain rule, to order `room`, for the j-th x-derivative of F(x, y)."""
    cdef Series f = constant(F[j][0] if room >= 0 else 0)
    if room >= 1:
        f.d1 = F[j + 1][0] * x.d1 + F[j][1] * y.d1
    if room >= 2:
        f.d2 = F[j + 1][0] * x.d2 + F[j][1] * y.d2
        f.d2 += (F[j + 2][0] * x.d1 + 2 * F[j + 1][1] * y.d1) * x.d1 + F[j][2] * y.d1 * y.d1
    if room >= 3:
        f.d3 = F[1][0] * x.d3 + F[0][1] * y.d3
        f.d3 += 3 * (F[2][0] * x.d1 + F[1][1] * y.d1) * x.d2
        f.d3 += 3 * (F[1][1] * x.d1 + F[0][2] * y.d1) * y.d2
        f.d3 += (F[3][0] * x.d1 + 3 * F[2][1] * y.d1) * x.d1 * x.d1
        f.d3 += (F[0][3] * y.d1 + 3 * F[1][2] * x.d1) * y.d1 * y.d1
    return f


cdef inline void add_shape(
    Derivatives* a, Series n, const Surface* shape, Series x, Series y
) noexcept nogil:
    """Add n × shape(x, y), where x is ln T less a function of density."""
    cdef int order = order_of(a)
    cdef Partials F
    surface_at(shape, x.d0, y.d0, order, F)
    add_row(a, 0, times(n, chain(F, 0, order, x, y)))
    add_row(a, 1, times(n, chain(F, 1, order - 1, x, y)))
    add_row(a, 2, times(n, chain(F, 2, order - 2, x, y)))
    add_row(a, 3, times(n, chain(F, 3, order - 3, x, y)))


cdef inline Series cusp(double rho) noexcept nogil:
    """The exponent of Eq. 11."""
    cdef double slope = (CUSP_WIDTH if rho >= RHO_C else -CUSP_WIDTH) / RHO_C
    return power(scaled(slope, series(rho - RHO_C, rho, rho, rho)), CUSP_POWER)


cdef inline void add_critical(
    Derivatives* a, Series ln_amplitude, Series epsilon, Series ln_y
) noexcept nogil:
    """Add ã_crit. The amplitude is (3/2) n_crit/(ε(ε − 1)), and y = T/T_div."""
    cdef Series exponent, amplitude, below, ratio, power_law, reciprocal_law
    if ln_y.d0 >= 0:
        exponent = minus(ln_amplitude, times(epsilon, ln_y))
        if exponent.d0 > -60:
            add_power_law(a, scaled(-1, exponential(exponent)), scaled(-1, epsilon))
        return
    amplitude = exponential(ln_amplitude)
    below = minus(epsilon, constant(1))
    ratio = times(amplitude, reciprocal(plus(epsilon, constant(1))))
    power_law = times(times(ratio, below), exponential(times(epsilon, ln_y)))
    reciprocal_law = times(times(ratio, times(epsilon, epsilon)), exponential(scaled(-1, ln_y)))
    add_power_law(a, scaled(-1, power_law), epsilon)
    add_power_law(a, scaled(-2, reciprocal_law), constant(-1))
    add_row(a, 0, scaled(2, times(amplitude, below)))


cdef inline void add_ideal(Derivatives* a, double ln_delta, double ln_tau) noexcept nogil:
    cdef Series f = function_at(&ideal_part, ln_tau)
    a.d[0][0] += f.d0 + ln_delta
    a.d[1][0] += 1
    a.d[0][1] += f.d1
    a.d[0][2] += f.d2
    if Derivatives is ThirdOrder:
        a.d[0][3] += f.d3


cdef void helmholtz(double rho, double T, bint with_ideal, Derivatives* out) noexcept nogil:
    """The residual part, and the ideal part too if asked."""
    cdef Derivatives a  # a local sum stays in registers
    cdef int order = order_of(&a)
    cdef double ln_delta = log(rho * PER_RHO_C), ln_tau = log(T * PER_T_REDUCING)
    cdef Lanes f
    curve_at(&of_density, ln_delta, order, f)
    memset(&a, 0, sizeof(a))
    if with_ideal:
        add_ideal(&a, ln_delta, ln_tau)

    cdef Series energy = scaled(1.5 * T_REDUCING / T, lane(f, U0, order))  # Eq. 42
    add_row(&a, 0, minus(energy, lane(f, S0, order)))
    add_row(&a, 1, scaled(-1, energy))
    add_row(&a, 2, energy)
    add_row(&a, 3, scaled(-1, energy))

    add_shape(&a, lane(f, N_REG, order), &regular_shape, constant(ln_tau), lane(f, M, order))

    cdef Series ln_y = minus(constant(ln_tau), lane(f, LN_T_DIV, order))
    cdef const Axis* y_axis = &non_regular_shape.x
    # Beyond the table's ends the term, and then its dependence on N_V, is below rounding.
    cdef Series thinness = series(max(ln_delta, non_regular_shape.y.knots[0]), 1, 0, 0)
    if f[0][N_NONREG] != 0 and ln_y.d0 < y_axis.knots[y_axis.cells]:
        add_shape(&a, lane(f, N_NONREG, order), &non_regular_shape, ln_y, thinness)

    cdef Series ln_amplitude = lane(f, LN_CRITICAL_AMPLITUDE, order)
    if -CUSP_BAND <= ln_delta < CUSP_BAND:
        ln_amplitude = minus(ln_amplitude, cusp(rho))
    add_critical(&a, ln_amplitude, lane(f, EPSILON_CRIT, order), ln_y)
    # At the critical point and on the spinodal, rounding must not give ∂p/∂ρ a size and a sign.
    if with_ideal and fabs(a.d[1][0] + a.d[2][0]) < 1e-13:
        a.d[2][0] = -a.d[1][0]
    out[0] = a


cdef void ideal_helmholtz(double rho, double T, ThirdOrder* a) noexcept nogil:
    memset(a, 0, sizeof(ThirdOrder))
    add_ideal(a, log(rho / RHO_C), log(T / T_REDUCING))


cdef double ln_over_t_div(double rho, double T) noexcept nogil:
    """ln(T/T_div). The heat capacity has a narrow peak where it is zero."""
    cdef Lanes f
    curve_at(&of_density, log(rho / RHO_C), 2, f)
    return log(T / T_REDUCING) - f[0][LN_T_DIV]
