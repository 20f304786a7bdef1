# Saturation, the spinodals and the melting line. Every Series here runs in T.

cdef Curve saturation_curve  # against T
cdef enum:
    P_SAT, DP_DT, RHO_LIQUID, RHO_VAPOR, H_LIQUID, S_LIQUID

cdef Curve boiling_curve  # T against ln p
cdef Curve liquid_spinodal, vapor_spinodal  # ρ against T

cdef struct Saturation:
    double T
    Series p, dp_dT, rho_liquid, rho_vapor, h_liquid, s_liquid

# In the dome, every quantity is its value in the liquid plus `rise` times the volume gained.
cdef struct Lever:
    Series liquid, rise


cdef Series tip_density(double rho_at_tip, double T) noexcept nogil:
    """A boundary of the dome above T_TIP, where it closes on the cusp as a power of Tc − T."""
    cdef double span = T_CRITICAL - T_TIP
    cdef Series remaining = series(max(T_CRITICAL - T, 0.0) / span, -1 / span, 0, 0)
    cdef Series offset = scaled(rho_at_tip - RHO_C, power(remaining, 1 / (CUSP_POWER - 2)))
    # Below Tc the cusp itself is unstable, so rounding must not land on it.
    if T < T_CRITICAL and fabs(offset.d0) < 1e-15 * RHO_C:
        offset.d0 = (1e-15 if rho_at_tip > RHO_C else -1e-15) * RHO_C
    return plus(constant(RHO_C), offset)


cdef void saturation_at(double T, Saturation* sat) noexcept nogil:
    cdef Lanes f
    curve_at(&saturation_curve, T, 2, f)
    sat.T = T
    sat.p, sat.dp_dT = lane(f, P_SAT, 2), lane(f, DP_DT, 2)
    sat.p.d1, sat.p.d2 = sat.dp_dT.d0, sat.dp_dT.d1
    sat.rho_liquid, sat.rho_vapor = lane(f, RHO_LIQUID, 2), lane(f, RHO_VAPOR, 2)
    sat.h_liquid, sat.s_liquid = lane(f, H_LIQUID, 2), lane(f, S_LIQUID, 2)
    if T > T_TIP:
        curve_at(&saturation_curve, T_TIP, 2, f)
        sat.rho_liquid = tip_density(f[0][RHO_LIQUID], T)
        sat.rho_vapor = tip_density(f[0][RHO_VAPOR], T)


cdef inline double boiling_temperature(double p) noexcept nogil:
    if p >= P_CRITICAL:
        return T_CRITICAL
    if p <= P_TRIPLE:
        return T_TRIPLE
    return clamp(function_at(&boiling_curve, log(p)).d0, T_TRIPLE, T_CRITICAL)


cdef inline Series volume_gap(const Saturation* sat) noexcept nogil:
    return minus(reciprocal(sat.rho_vapor), reciprocal(sat.rho_liquid))


cdef inline Lever lever_of(const Saturation* sat, Quantity quantity) noexcept nogil:
    """By Clapeyron's relation, which stays finite where the phases merge.

    DENSITY stands for the specific volume.
    """
    cdef Series T = series(sat.T, 1, 0, 0)
    cdef Lever lever
    lever.liquid, lever.rise = sat.h_liquid, constant(0)
    if quantity == TEMPERATURE:
        lever.liquid = T
    elif quantity == PRESSURE:
        lever.liquid = sat.p
    elif quantity == DENSITY:
        lever.liquid, lever.rise = reciprocal(sat.rho_liquid), constant(1)
    elif quantity == ENTROPY:
        lever.liquid, lever.rise = sat.s_liquid, sat.dp_dT
    else:
        lever.rise = times(T, sat.dp_dT)
        if quantity == ENERGY:
            lever.liquid = minus(lever.liquid, times(sat.p, reciprocal(sat.rho_liquid)))
            lever.rise = minus(lever.rise, sat.p)
    return lever


cdef inline Series volume_gained(const Saturation* sat, Quantity quantity, double x) noexcept nogil:
    """v − v_liquid of the mixture in which the quantity is x."""
    if quantity == QUALITY:
        return scaled(x, volume_gap(sat))
    cdef Lever lever = lever_of(sat, quantity)
    cdef double target = 1 / x if quantity == DENSITY else x
    return times(minus(constant(target), lever.liquid), reciprocal(lever.rise))


cdef inline Series in_mixture(
    const Saturation* sat, Quantity quantity, Series gained
) noexcept nogil:
    cdef Lever lever = lever_of(sat, quantity)
    cdef Series value = plus(lever.liquid, times(gained, lever.rise))
    return reciprocal(value) if quantity == DENSITY else value


cdef double spinodal_density(double T, bint liquid) noexcept nogil:
    cdef double rho = function_at(&liquid_spinodal if liquid else &vapor_spinodal, min(T, T_TIP)).d0
    return rho if T <= T_TIP else tip_density(rho, T).d0


cdef inline double melting_pressure(double T) noexcept nogil:
    """Eq. 67."""
    return MELTING_P0 + MELTING_A1 * (pow(T / T_TRIPLE, MELTING_A2) - 1)


cdef inline bint beyond_melting(double p, double T) noexcept nogil:
    # The line is convex, so its tangent at the triple point settles most states without a power.
    if p <= MELTING_A1 * MELTING_A2 * (T / T_TRIPLE - 1):
        return False
    # Eq. 67 starts at the measured triple pressure, 84 Pa below this equation's.
    return p > max(melting_pressure(T), P_TRIPLE) + EDGE * (p + MELTING_A1)
