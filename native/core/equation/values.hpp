// Moving the values of states into lanes, and out of them.
#pragma once

#include "core/numerics/quad.hpp"
#include "core/target.hpp"
#include "core/types.hpp"

namespace ARGON_NE_TARGET {

// What a flash finds, in the equation's own reference state.
template <class Real>
struct Found {
    Real T, rho, p, h, s, u, Q;
};

ARGON_NE_INLINE QuadMask is_mixture(const Values<Quad> &states) {
    return 0 < states.Q && states.Q < 1;
}

// Makes some lanes those of another state. What follows from it is not touched.
template <class Real>
ARGON_NE_INLINE void assign(Values<Real> &state, const Mask<Real> &lanes,
                            const Found<Real> &found) {
    const bool is_whole = all(lanes);
    const auto put = [&](Real &old, const Real &x) { old = is_whole ? x : where(lanes, x, old); };
    put(state.T, found.T), put(state.rho, found.rho), put(state.p, found.p), put(state.h, found.h);
    put(state.s, found.s), put(state.u, found.u), put(state.Q, found.Q);
}

template <class Real>
ARGON_NE_INLINE void set_lane(Field<Real> &field, int i, const Field<double> &a) {
    set_lane(field.value, i, a.value), set_lane(field.r, i, a.r), set_lane(field.t, i, a.t);
    set_lane(field.rr, i, a.rr), set_lane(field.rt, i, a.rt), set_lane(field.tt, i, a.tt);
}

ARGON_NE_INLINE Values<double> lane(const Values<Quad> &states, int i) {
    const auto of = [i](const Quad &x) { return lane(x, i); };
    const auto &[T, rho, p, h, s, u, a] = static_cast<const Point<Quad> &>(states);
    const Field<double> field{of(a.value), of(a.r), of(a.t), of(a.rr), of(a.rt), of(a.tt)};
    const Point<double> point{of(T), of(rho), of(p), of(h), of(s), of(u), field};
    return {point, of(states.Q), of(states.viscosity), of(states.conductivity)};
}

} // namespace ARGON_NE_TARGET
