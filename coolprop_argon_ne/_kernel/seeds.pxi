# Starting values, interpolated in meshes of isobars, isochores and isentropes.
#
# Each row of a mesh has a cold and a warm segment, which meet at the saturation line, so that
# no cell straddles it. The cold segment of an isobar is liquid; that of the others, two-phase.

cdef enum:
    LN_T, LN_VOLUME, NODE_S, NODE_H, NODE_U, FIELDS  # all rise along an isobar

cdef enum:
    COLUMNS = 32  # in a segment
    ROW = 2 * FIELDS * COLUMNS

cdef struct Mesh:
    Axis rows
    const float* nodes  # [row][segment][field][column]

cdef Mesh isobars, isochores, isentropes  # rows at ln p, ln ρ and s

cdef enum Segment:
    COLD, WARM, EITHER

cdef struct Seed:
    double rho, T
    Segment segment

# Weights of three neighbours in a quadratic interpolation.
cdef struct Weights:
    double a, b, c


cdef inline Weights weights_at(double x, double a, double b, double c) noexcept nogil:
    """Lagrange's, for rising a, b and c. They do not extrapolate."""
    cdef Weights w = Weights(0, 1, 0)
    if not a < b < c:
        return w
    x = min(max(x, a), c)
    cdef double inverse = 1 / ((b - a) * (c - b) * (c - a))
    w.a, w.c = (x - b) * (x - c) * (c - b) * inverse, (x - a) * (x - b) * (b - a) * inverse
    w.b = 1 - w.a - w.c
    return w


cdef inline double across_rows(const float* node, Weights w) noexcept nogil:
    return w.a * node[0] + w.b * node[ROW] + w.c * node[2 * ROW]


cdef inline double at_seed(const float* node, Weights rows, Weights w) noexcept nogil:
    return (
        w.a * across_rows(node, rows)
        + w.b * across_rows(node + 1, rows)
        + w.c * across_rows(node + 2, rows)
    )


cdef Seed seed_in(
    const Mesh* mesh, double key, int field, double target, Segment segment
) noexcept nogil:
    cdef int row = min(locate(&mesh.rows, key), mesh.rows.cells - 2), column = 0, i
    cdef const double* keys = mesh.rows.knots + row
    cdef Weights rows = weights_at(key, keys[0], keys[1], keys[2])
    cdef const float* nodes = mesh.nodes + row * ROW
    if segment == EITHER:
        segment = <Segment>(target >= across_rows(nodes + (FIELDS + field) * COLUMNS, rows))
    nodes += segment * FIELDS * COLUMNS

    # Counting vectorizes and never mispredicts, which makes it faster than a binary search.
    cdef const float* values = nodes + field * COLUMNS
    cdef float a = rows.a, b = rows.b, c = rows.c, level = clamp(target, -1e30, 1e30)
    for i in range(COLUMNS):
        column += a * values[i] + b * values[ROW + i] + c * values[2 * ROW + i] <= level
    column = min(max(column - 1, 0), COLUMNS - 3)
    values += column
    cdef double low = across_rows(values, rows), high = across_rows(values + 2, rows)
    cdef Weights w = weights_at(target, low, across_rows(values + 1, rows), high)
    cdef double T = exp(at_seed(nodes + LN_T * COLUMNS + column, rows, w))
    cdef double rho = exp(-at_seed(nodes + LN_VOLUME * COLUMNS + column, rows, w))
    return Seed(clamp(rho, RHO_MIN, RHO_LIMIT), clamp(T, T_MIN, T_LIMIT), segment)


cdef inline int field_of(Quantity quantity) noexcept nogil:
    return NODE_S + (quantity - ENTROPY)


cdef Seed seed_for(const Problem* problem, Segment segment) noexcept nogil:
    cdef Quantity first = problem.first, second = problem.second
    cdef double x = problem.x, y = problem.y
    cdef Seed seed
    if second == PRESSURE:
        seed = seed_in(&isobars, log(max(y, P_MIN)), LN_T, log(x), segment)
    elif first == PRESSURE and second == DENSITY:
        seed = seed_in(&isobars, log(max(x, P_MIN)), LN_VOLUME, -log(y), segment)
    elif first == PRESSURE:
        seed = seed_in(&isobars, log(max(x, P_MIN)), field_of(second), y, segment)
    elif first == DENSITY:
        seed = seed_in(&isochores, log(x), field_of(second), y, segment)
    elif first == ENTROPY:
        seed = seed_in(&isentropes, x, field_of(second), y, segment)
    else:
        seed = seed_in(&isentropes, y, LN_T, log(x), segment)
    if first == TEMPERATURE:
        seed.T = x
    elif first == DENSITY or second == DENSITY:
        seed.rho = x if first == DENSITY else y
    return seed


cdef void bind_mesh(Mesh* mesh, dict arrays, str name):
    if name not in arrays:
        mesh.nodes = NULL
        return
    cdef const float[::1] nodes = arrays[name]
    bind_axis(&mesh.rows, arrays[name + ".x"])
    mesh.nodes = &nodes[0]
