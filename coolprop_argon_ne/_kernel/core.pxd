# What the kernel offers to other compiled modules. Units are SI, per kilogram.

cpdef enum Quantity:
    # The inputs of a flash, in the order in which a pair is sorted.
    TEMPERATURE, PRESSURE, QUALITY, DENSITY, ENTROPY, ENTHALPY, ENERGY
    GIBBS, HELMHOLTZ, TAU, COMPRESSIBILITY_FACTOR, CV, CP, SOUND_SPEED
    ISOTHERMAL_COMPRESSIBILITY, ISOBARIC_EXPANSION, ISENTROPIC_EXPANSION
    JOULE_THOMSON, ISOTHERMAL_THROTTLING, FUNDAMENTAL_DERIVATIVE, PIP
    IDEAL_ENTROPY, IDEAL_ENTHALPY, IDEAL_ENERGY, IDEAL_CP
    RESIDUAL_ENTROPY, RESIDUAL_ENTHALPY, RESIDUAL_GIBBS, FUGACITY, FUGACITY_COEFFICIENT
    VISCOSITY, CONDUCTIVITY, PRANDTL, SURFACE_TENSION
    ALPHA_IDEAL, ALPHA_RESIDUAL
    MASS_QUALITY, PHASE, STABILITY, CONSTANT

cpdef enum Phase:
    # CoolProp's phases, with its numbers.
    LIQUID, SUPERCRITICAL, SUPERCRITICAL_GAS, SUPERCRITICAL_LIQUID, CRITICAL_POINT
    GAS, TWOPHASE, UNKNOWN, NOT_IMPOSED

cpdef enum Stability:
    STABLE, METASTABLE, UNSTABLE

cpdef enum Status:
    OK
    # Why a flash refuses. Of several rejected roots, the reason listed last here is reported.
    NO_STATE, TOO_THIN, TOO_DENSE, TOO_COLD, TOO_HOT, IN_DOME, PRESSURE_TOO_LOW, PRESSURE_TOO_HIGH
    PAST_SPINODAL, BELOW_TRIPLE, SOLID
    NOT_FINITE, BAD_QUALITY, ABOVE_CRITICAL, NOT_TWO_PHASE, ON_SATURATION, AMBIGUOUS
    # Why a state lacks a property.
    NO_UPDATE, NEEDS_ONE_PHASE, NEEDS_TWO_PHASES, NEAR_CRITICAL, UNDEFINED

cpdef enum Operation:
    VALUE, PARTIAL, ALONG_SATURATION, IN_EQUILIBRIUM

cpdef enum Caution:
    EXTRAPOLATED = 1
    TRANSPORT_EXTRAPOLATED = 2

cdef enum:
    MAX_ROOTS = 8

# d[i][j] = ∂^(i+j)ã/∂(ln ρ)^i ∂(ln T)^j
cdef struct SecondOrder:
    double d[3][3]

cdef struct Reference:
    double h, s  # added to the equation's enthalpy and entropy

cdef struct State:
    double T, rho, p, h, s, u
    double Q  # −1 in one phase
    Phase imposed
    Reference reference
    bint has_derivatives
    SecondOrder a

cdef struct Request:
    Quantity first, second
    double x, y
    Phase phase
    Reference reference
    double guess_T, guess_rho, guess_p  # choose among several roots; zero when absent

cdef struct Root:
    double T, rho, Q

cdef struct Roots:
    int count
    Root found[MAX_ROOTS]

cdef struct Output:
    Operation operation
    int order  # of the derivative
    Quantity of
    Quantity wrt[2]
    Quantity held[2]
    int delta_order, tau_order  # for ALPHA_IDEAL and ALPHA_RESIDUAL
    double scale  # to the key's own unit; for CONSTANT, the value


cdef Status flash(const Request* request, State* state, Roots* roots) noexcept nogil
cdef Status read(State* state, const Output* output, double* result) noexcept nogil
cdef Status value_of(State* state, Quantity quantity, double* result) noexcept nogil
cdef void saturated_side(const State* state, double Q, State* side) noexcept nogil
cdef int cautions(const State* state, Quantity quantity) noexcept nogil
