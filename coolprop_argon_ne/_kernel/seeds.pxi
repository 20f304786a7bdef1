# Starting values, interpolated in meshes of isobars, isochores and isentropes.
#
# Each row of a mesh has a cold and a warm segment, which meet at the saturation line, so that
# no cell straddles it. The cold segment of an isobar is liquid; that of the others, two-phase.

cdef enum:
    LN_T, LN_VOLUME, NODE_S, NODE_H, NODE_U, NODE_SIZE  # all rise along an isobar

cdef struct Mesh:
    Axis rows
    int columns  # in a segment
    const float* nodes

cdef Mesh isobars, isochores, isentropes  # rows at ln p, ln ρ and s

cdef enum Segment:
    COLD, WARM, EITHER

cdef struct Seed:
    double rho, T
    Segment segment

# A row interpolated between two stored ones.
cdef struct Row:
    const float* nodes
    int stride
    double weight


cdef inline double node(const Row* row, int column, int field) noexcept nogil:
    cdef const float* below = row.nodes + column * NODE_SIZE + field
    return below[0] + row.weight * (below[row.stride] - below[0])


cdef inline Seed seed_in(
    const Mesh* mesh, double key, int field, double target, Segment segment
) noexcept nogil:
    cdef Row row
    cdef Seed seed
    cdef int index = locate(&mesh.rows, key), columns = mesh.columns
    cdef const double* keys = mesh.rows.knots + index
    row.stride = 2 * columns * NODE_SIZE
    row.nodes = mesh.nodes + index * row.stride
    row.weight = clamp((key - keys[0]) / (keys[1] - keys[0]), 0, 1)
    if segment == EITHER:
        segment = COLD if target < node(&row, columns, field) else WARM

    cdef int column = columns if segment == WARM else 0, span = columns - 1, half
    while span > 1:
        half = span // 2
        column += half * (node(&row, column + half, field) <= target)
        span -= half
    cdef double low = node(&row, column, field), rise = node(&row, column + 1, field) - low
    cdef double w = clamp((target - low) / rise, 0, 1) if rise > 0 else 0
    seed.T = exp((1 - w) * node(&row, column, LN_T) + w * node(&row, column + 1, LN_T))
    seed.rho = exp((w - 1) * node(&row, column, LN_VOLUME) - w * node(&row, column + 1, LN_VOLUME))
    seed.segment = segment
    return seed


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
    mesh.columns = nodes.shape[0] // (2 * NODE_SIZE * (mesh.rows.cells + 1))
    mesh.nodes = &nodes[0]
