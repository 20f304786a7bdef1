# A function of one variable with three derivatives. The compiler drops those that go unread.

cdef struct Series:
    double d0, d1, d2, d3


cdef inline Series series(double d0, double d1, double d2, double d3) noexcept nogil:
    cdef Series f
    f.d0, f.d1, f.d2, f.d3 = d0, d1, d2, d3
    return f


cdef inline Series constant(double value) noexcept nogil:
    return series(value, 0, 0, 0)


cdef inline Series plus(Series f, Series g) noexcept nogil:
    return series(f.d0 + g.d0, f.d1 + g.d1, f.d2 + g.d2, f.d3 + g.d3)


cdef inline Series minus(Series f, Series g) noexcept nogil:
    return series(f.d0 - g.d0, f.d1 - g.d1, f.d2 - g.d2, f.d3 - g.d3)


cdef inline Series scaled(double k, Series f) noexcept nogil:
    return series(k * f.d0, k * f.d1, k * f.d2, k * f.d3)


cdef inline Series times(Series f, Series g) noexcept nogil:
    return series(
        f.d0 * g.d0,
        f.d1 * g.d0 + f.d0 * g.d1,
        f.d2 * g.d0 + 2 * f.d1 * g.d1 + f.d0 * g.d2,
        f.d3 * g.d0 + 3 * (f.d2 * g.d1 + f.d1 * g.d2) + f.d0 * g.d3,
    )


cdef inline Series composed(Series outer, Series f) noexcept nogil:
    """outer(f), where outer holds its derivatives at f's value."""
    return series(
        outer.d0,
        outer.d1 * f.d1,
        outer.d2 * f.d1 * f.d1 + outer.d1 * f.d2,
        (outer.d3 * f.d1 * f.d1 + 3 * outer.d2 * f.d2) * f.d1 + outer.d1 * f.d3,
    )


cdef inline Series reciprocal(Series f) noexcept nogil:
    cdef double r = 1 / f.d0
    return composed(series(r, -r * r, 2 * r * r * r, -6 * r * r * r * r), f)


cdef inline Series exponential(Series f) noexcept nogil:
    cdef double e = exp(f.d0)
    return composed(series(e, e, e, e), f)


cdef inline Series power(Series f, double k) noexcept nogil:
    """f^k for f ≥ 0. At zero, derivatives of higher order than k are NaN."""
    if f.d0 == 0:
        return series(0, 0, 0, NAN if k < 3 else 0)
    cdef double value = pow(f.d0, k), r = 1 / f.d0
    cdef double slope = k * value * r
    cdef double curvature = (k - 1) * slope * r
    return composed(series(value, slope, curvature, (k - 2) * curvature * r), f)
