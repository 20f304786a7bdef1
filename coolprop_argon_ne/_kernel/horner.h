/* Polynomials with their derivatives, several functions to a vector instruction.
 *
 * This is C only so that the loader can pick a fused-multiply-add copy on processors that have
 * it; the build itself stays portable. Coefficients run from the constant term up, and t is
 * the cell's own coordinate, with dt/dx = scale. */

#define TERMS 12
#define MAX_LANES 12

#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define DISPATCHED static __attribute__((target_clones("fma", "default")))
#else
#define DISPATCHED static
#endif

#if defined(__GNUC__)
#define SPECIALISED static inline __attribute__((always_inline))
#else
#define SPECIALISED static inline
#endif

typedef double Lanes[4][MAX_LANES]; /* [order of the derivative][function] */
typedef double Partials[4][4];      /* [order in x][order in y] */

SPECIALISED void horner(const double *c, int lanes, int order, double t, double scale, Lanes out) {
    double d0[MAX_LANES], d1[MAX_LANES], d2[MAX_LANES], d3[MAX_LANES];
    for (int i = 0; i < lanes; i++) {
        d0[i] = c[(TERMS - 1) * lanes + i];
        d1[i] = d2[i] = d3[i] = 0;
    }
    for (int k = TERMS - 2; k >= 0; k--)
        for (int i = 0; i < lanes; i++) {
            if (order > 2) d3[i] = d3[i] * t + d2[i];
            if (order > 1) d2[i] = d2[i] * t + d1[i];
            if (order > 0) d1[i] = d1[i] * t + d0[i];
            d0[i] = d0[i] * t + c[k * lanes + i];
        }
    for (int i = 0; i < lanes; i++) {
        out[0][i] = d0[i];
        if (order > 0) out[1][i] = d1[i] * scale;
        if (order > 1) out[2][i] = d2[i] * (2 * scale * scale);
        if (order > 2) out[3][i] = d3[i] * (6 * scale * scale * scale);
    }
}

SPECIALISED void horner_row(const double *c, int order, double t, double scale, double *out) {
    Lanes row;
    horner(c, 1, order, t, scale, row);
    for (int j = 0; j <= order; j++) out[j] = row[j][0];
}

SPECIALISED void horner_2d(const double *c, int order, const double *t, const double *scale,
                           Partials out) {
    Lanes in_y; /* each x-derivative is a polynomial in y */
    horner(c, TERMS, order, t[0], scale[0], in_y);
    horner_row(in_y[0], order, t[1], scale[1], out[0]);
    horner_row(in_y[1], order - 1, t[1], scale[1], out[1]);
    horner_row(in_y[2], order - 2, t[1], scale[1], out[2]);
    if (order > 2) horner_row(in_y[3], 0, t[1], scale[1], out[3]);
}

/* One function or eight, to second or third order. */
DISPATCHED void polynomials(const double *c, int lanes, int order, double t, double scale,
                            Lanes out) {
    if (lanes == 1) horner(c, 1, 3, t, scale, out);
    else if (order == 2) horner(c, 8, 2, t, scale, out);
    else horner(c, 8, 3, t, scale, out);
}

DISPATCHED void polynomial_2d(const double *c, int order, const double *t, const double *scale,
                              Partials out) {
    if (order == 2) horner_2d(c, 2, t, scale, out);
    else horner_2d(c, 3, t, scale, out);
}
