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

// Makes some lanes those of another state. What follows from it is not touched.
template <class Real>
ARGON_NE_INLINE void assign(Values<Real> &state, const Mask<Real> &lanes,
                            const Found<Real> &found) {
    state.T = where(lanes, found.T, state.T), state.rho = where(lanes, found.rho, state.rho);
    state.p = where(lanes, found.p, state.p), state.h = where(lanes, found.h, state.h);
    state.s = where(lanes, found.s, state.s), state.u = where(lanes, found.u, state.u);
    state.Q = where(lanes, found.Q, state.Q);
}

template <class Real>
ARGON_NE_INLINE void set_lane(Field<Real> &field, int i, const Field<double> &a) {
    set_lane(field.value, i, a.value), set_lane(field.r, i, a.r), set_lane(field.t, i, a.t);
    set_lane(field.rr, i, a.rr), set_lane(field.rt, i, a.rt), set_lane(field.tt, i, a.tt);
}

ARGON_NE_INLINE Values<double> lane(const Values<Quad> &states, int i) {
    const auto of = [i](const Quad &x) { return lane(x, i); };
    const Field<Quad> &a = states.a;
    return {{of(states.T),
             of(states.rho),
             of(states.p),
             of(states.h),
             of(states.s),
             of(states.u),
             {of(a.value), of(a.r), of(a.t), of(a.rr), of(a.rt), of(a.tt)}},
            of(states.Q),
            of(states.viscosity),
            of(states.conductivity)};
}

} // namespace ARGON_NE_TARGET
