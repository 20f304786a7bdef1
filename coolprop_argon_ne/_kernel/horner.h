/* Polynomials with their derivatives, several functions to a vector instruction.
 *
 * This is C because Cython cannot spell vector types, nor let the loader pick a
 * fused-multiply-add copy on processors that have it; the build itself stays portable.
 * Coefficients run from the constant term up; t is the cell's own coordinate, and dt/dx = scale. */

#define TERMS 12

#if defined(__GNUC__)
#define WIDTH 4
typedef double Pack __attribute__((vector_size(8 * WIDTH)));
typedef Pack Unaligned __attribute__((aligned(8), may_alias));
#define UNROLLED _Pragma("GCC unroll 12") /* early enough to keep the arrays in registers */
#define SUM(p) (((p)[0] + (p)[2]) + ((p)[1] + (p)[3]))
#define SPECIALISED static inline __attribute__((always_inline))
#else
#define WIDTH 1
typedef double Pack, Unaligned;
#define UNROLLED
#define SUM(p) (p)
#define SPECIALISED static inline
#endif

#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define DISPATCHED static __attribute__((target_clones("fma", "default")))
#else
#define DISPATCHED static
#endif

#define PACKS (TERMS / WIDTH)

typedef double Lanes[4][8];    /* [order of the derivative][function] */
typedef double Partials[4][4]; /* [order in x][order in y] */

/* d[n] becomes the n-th derivative in x of each of `packs` × WIDTH polynomials. */
SPECIALISED void horner(const Unaligned *c, int packs, int order, double t, double scale,
                        Pack d[4][PACKS]) {
    const Pack zero = {0};
    UNROLLED for (int i = 0; i < packs; i++) {
        d[0][i] = c[(TERMS - 1) * packs + i];
        d[1][i] = d[2][i] = d[3][i] = zero;
    }
    UNROLLED for (int k = TERMS - 2; k >= 0; k--)
        UNROLLED for (int i = 0; i < packs; i++) {
            UNROLLED for (int n = order; n > 0; n--) d[n][i] = d[n][i] * t + d[n - 1][i];
            d[0][i] = d[0][i] * t + c[k * packs + i];
        }
    double factor = 1;
    UNROLLED for (int n = 1; n <= order; n++) {
        factor *= n * scale;
        UNROLLED for (int i = 0; i < packs; i++) d[n][i] *= factor;
    }
}

/* basis[n][k] becomes the n-th derivative in t of t^k. */
SPECIALISED void monomials(int order, double t, Pack basis[4][PACKS]) {
    static const double falling[4][TERMS] = {
        {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1},
        {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
        {0, 0, 2, 6, 12, 20, 30, 42, 56, 72, 90, 110},
        {0, 0, 0, 6, 24, 60, 120, 210, 336, 504, 720, 990},
    };
    double t2 = t * t, t4 = t2 * t2, p[TERMS] = {1, t, t2, t2 * t};
    UNROLLED for (int k = 4; k < TERMS; k++) p[k] = p[k - 4] * t4;
#if WIDTH == 4
    const Pack first[4] = {{1, t, t2, p[3]}, {0, 1, t, t2}, {0, 0, 1, t}, {0, 0, 0, 1}};
#else
    const Pack first[4] = {1, 0, 0, 0};
#endif
    UNROLLED for (int n = 0; n <= order; n++)
        UNROLLED for (int i = 0; i < PACKS; i++) {
            Pack powers = first[n];
            if (WIDTH * i >= n) powers = first[0] * p[WIDTH * i - n];
            basis[n][i] = powers * ((const Unaligned *)falling[n])[i];
        }
}

SPECIALISED double dot(const Pack *a, const Pack *b) {
    Pack total = a[0] * b[0];
    UNROLLED for (int i = 1; i < PACKS; i++) total += a[i] * b[i];
    return SUM(total);
}

SPECIALISED void eight(const double *c, int order, double t, double scale, Lanes out) {
    Pack d[4][PACKS];
    horner((const Unaligned *)c, 8 / WIDTH, order, t, scale, d);
    UNROLLED for (int n = 0; n <= order; n++)
        UNROLLED for (int i = 0; i < 8 / WIDTH; i++) ((Unaligned *)out[n])[i] = d[n][i];
}

/* out[n] becomes the n-th derivative of one polynomial, given its basis. */
SPECIALISED void one(const Pack *c, int order, Pack basis[4][PACKS], double scale, double *out) {
    double factor = 1;
    UNROLLED for (int n = 0; n <= order; n++, factor *= scale) out[n] = dot(c, basis[n]) * factor;
}

SPECIALISED void surface(const double *c, int order, const double *t, const double *scale,
                         Partials out) {
    Pack in_y[4][PACKS], basis[4][PACKS]; /* each x-derivative is a polynomial in y */
    horner((const Unaligned *)c, PACKS, order, t[0], scale[0], in_y);
    monomials(order, t[1], basis);
    one(in_y[0], order, basis, scale[1], out[0]);
    one(in_y[1], order - 1, basis, scale[1], out[1]);
    one(in_y[2], order - 2, basis, scale[1], out[2]);
    one(in_y[3], order - 3, basis, scale[1], out[3]);
}

/* The entry points. Each fixes the order, so that the loops above unroll. */

DISPATCHED void polynomial(const double *c, double t, double scale, double *out) {
    Pack basis[4][PACKS];
    Pack loaded[PACKS];
    UNROLLED for (int i = 0; i < PACKS; i++) loaded[i] = ((const Unaligned *)c)[i];
    monomials(3, t, basis);
    one(loaded, 3, basis, scale, out);
}

#define AT_ORDER(n)                                                                       \
    DISPATCHED void polynomials_##n(const double *c, double t, double scale, Lanes out) { \
        eight(c, n, t, scale, out);                                                       \
    }                                                                                     \
    DISPATCHED void polynomial_2d_##n(const double *c, const double *t,                   \
                                      const double *scale, Partials out) {                \
        surface(c, n, t, scale, out);                                                     \
    }
AT_ORDER(2)
AT_ORDER(3)

#define polynomials(c, order, ...) ((order) == 2 ? polynomials_2 : polynomials_3)(c, __VA_ARGS__)
#define polynomial_2d(c, order, ...) \
    ((order) == 2 ? polynomial_2d_2 : polynomial_2d_3)(c, __VA_ARGS__)
