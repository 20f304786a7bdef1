# Piecewise polynomials in one variable (Curve) or two (Surface), read from the generated tables.

cdef extern from "horner.h" nogil:
    enum:
        TERMS
    ctypedef double Lanes[4][8]
    ctypedef double Partials[4][4]
    void polynomial(const double* c, double t, double scale, double* out)
    void polynomials(const double* c, int order, double t, double scale, Lanes out)
    void polynomial_2d(
        const double* c, int order, const double* t, const double* scale, Partials out
    )

cdef enum:
    BUCKETS = 4096
    MAX_CELLS = 256

cdef struct Axis:
    int cells
    const double* knots
    double buckets_per_unit
    double scales[MAX_CELLS]  # 2 over each cell's width
    unsigned char first_cell[BUCKETS]  # an index that spares a binary search

cdef struct Curve:
    Axis x
    const double* coefficients

cdef struct Surface:
    Axis x, y
    const double* coefficients


cdef inline int locate(const Axis* axis, double x) noexcept nogil:
    """The cell that holds x; the nearest one for any other x, NaN included."""
    cdef double position = (x - axis.knots[0]) * axis.buckets_per_unit
    cdef int cell = axis.first_cell[<int>min(position, BUCKETS - 1.0) if position > 0 else 0]
    cell = min(cell + (x >= axis.knots[cell + 1]), axis.cells - 1)  # the usual step, unbranched
    while x >= axis.knots[cell + 1] and cell < axis.cells - 1:
        cell += 1
    return cell


cdef inline int enter(const Axis* axis, double x, double* t, double* scale) noexcept nogil:
    """Locate x, and give it as the cell's own coordinate t, which runs from −1 to 1."""
    cdef int cell = locate(axis, x)
    scale[0] = axis.scales[cell]
    t[0] = (x - axis.knots[cell]) * scale[0] - 1
    return cell


cdef inline void curve_at(const Curve* curve, double x, int order, Lanes out) noexcept nogil:
    """For a curve that holds eight functions."""
    cdef double t, scale
    cdef int cell = enter(&curve.x, x, &t, &scale)
    polynomials(curve.coefficients + cell * TERMS * 8, order, t, scale, out)


cdef inline Series lane(Lanes lanes, int index, int order) noexcept nogil:
    return series(
        lanes[0][index], lanes[1][index], lanes[2][index], lanes[3][index] if order > 2 else 0
    )


cdef inline Series function_at(const Curve* curve, double x) noexcept nogil:
    """For a curve that holds a single function."""
    cdef double t, scale
    cdef double out[4]
    cdef int cell = enter(&curve.x, x, &t, &scale)
    polynomial(curve.coefficients + cell * TERMS, t, scale, out)
    return series(out[0], out[1], out[2], out[3])


cdef inline void surface_at(
    const Surface* surface, double x, double y, int order, Partials out
) noexcept nogil:
    cdef double t[2]
    cdef double scale[2]
    cdef int cell = enter(&surface.x, x, &t[0], &scale[0]) * surface.y.cells
    cell += enter(&surface.y, y, &t[1], &scale[1])
    polynomial_2d(surface.coefficients + cell * TERMS * TERMS, order, t, scale, out)


cdef void bind_axis(Axis* axis, const double[::1] knots):
    cdef int bucket, cell
    if knots.shape[0] > MAX_CELLS + 1:
        raise ValueError("A table has more cells than the kernel has room for.")
    axis.cells = knots.shape[0] - 1
    axis.knots = &knots[0]
    axis.buckets_per_unit = BUCKETS / (knots[axis.cells] - knots[0])
    for cell in range(axis.cells):
        axis.scales[cell] = 2 / (knots[cell + 1] - knots[cell])
    cell = 0
    for bucket in range(BUCKETS):
        while knots[cell + 1] < knots[0] + bucket / axis.buckets_per_unit:
            cell += 1
        axis.first_cell[bucket] = cell


cdef void bind_curve(Curve* curve, dict arrays, str name):
    if name not in arrays:
        return
    cdef const double[::1] coefficients = arrays[name]
    bind_axis(&curve.x, arrays[name + ".x"])
    curve.coefficients = &coefficients[0]


cdef void bind_surface(Surface* surface, dict arrays, str name):
    cdef const double[::1] coefficients = arrays[name]
    bind_axis(&surface.x, arrays[name + ".x"])
    bind_axis(&surface.y, arrays[name + ".y"])
    surface.coefficients = &coefficients[0]
