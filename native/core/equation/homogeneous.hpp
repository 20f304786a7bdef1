// The homogeneous fluid at a density and temperature, stable or not.
#pragma once

#include "core/equation/relations.hpp"
#include "core/equation/terms.hpp"
#include "core/equation/values.hpp"
#include "core/numerics/atlas.hpp"
#include "core/numerics/block.hpp"
#include "core/numerics/elementary.hpp"
#include "core/numerics/polynomial.hpp"
#include "core/numerics/quad.hpp"
#include "core/target.hpp"
#include "core/types.hpp"
#include "generated/constants.hpp"
#include "generated/sums.hpp"

namespace ARGON_NE_TARGET {

template <class Real>
ARGON_NE_INLINE Real ln_delta_of(const Real &rho) {
    return quick_log(rho * (1 / RHO_C));
}

template <class Real>
ARGON_NE_INLINE Real ln_tau_of(const Real &T) {
    return quick_log(T * (1 / T_REDUCING));
}

// A density and a temperature, with their spot in the atlas of ã: at ln δ and ln τ.
template <class Real>
struct Site {
    Real rho, T;
    Spot<Real> spot;

    // Sets all but the spot's cell, which `look_up` then finds.
    ARGON_NE_INLINE void place(const Real &density, const Real &temperature) {
        rho = density, T = temperature, spot.x = ln_delta_of(rho), spot.y = ln_tau_of(T);
    }
    ARGON_NE_INLINE void look_up() { spot = find(tables::sum_of_terms, spot.x, spot.y); }
};

template <class Real>
ARGON_NE_OUTLINE void fill_holes(const Site<Real> &site, const Mask<Real> &holes, Field<Real> &a) {
    for (int i = 0; i < LANES<Real>; i++)
        if (holds_in(holes, i))
            set_lane(a, i, sum_of_terms<2>(lane(site.rho, i), lane(site.T, i), WHOLE).field());
}

// ã in the wanted lanes: from the atlas in which its terms are already summed, or from the terms in
// a hole of it.
template <class Real>
ARGON_NE_INLINE void helmholtz(const Site<Real> &site, const Mask<Real> &is_wanted,
                               Field<Real> &a) {
    const Mask<Real> holes = is_wanted && !site.spot.is_charted;
    if (!all(holes)) {
        const auto f = Cells(tables::sum_of_terms, site.spot).template derivatives<12, 8, 4>();
        a = {f[0], f[1], f[2], f[3], f[4], f[5]};
    }
    if (any(holes)) fill_holes(site, holes, a);
}

// Looks these sites up, and gives their states ã.
template <class Real>
ARGON_NE_INLINE void helmholtz(const Subset<Real> &wanted, Site<Real> *sites,
                               Values<Real> *states) {
    for (const int g : wanted) sites[g].look_up();
    for (const int g : wanted) helmholtz(sites[g], wanted[g], states[g].a);
}

ARGON_NE_OUTLINE Field<double> helmholtz(double rho, double T) {
    Site<double> site;
    site.place(rho, T);
    site.look_up();
    Field<double> a;
    helmholtz(site, true, a);
    return a;
}

inline Point<double> from_terms(double rho, double T) {
    return point_of(rho, T, sum_of_terms<2>(rho, T, WHOLE).field());
}

inline State homogeneous(double rho, double T) {
    return {{point_of(rho, T, helmholtz(rho, T)), -1}, true};
}

// ã and its derivatives, evaluated on first use, since most callers of a flash want none.
inline const Field<double> &derivatives_of(State &state) {
    if (!state.has_derivatives) state.a = helmholtz(state.rho, state.T);
    state.has_derivatives = true;
    return state.a;
}

} // namespace ARGON_NE_TARGET
