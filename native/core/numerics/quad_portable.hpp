// Four doubles, four words or four truth values, which the compiler handles as it sees fit.
#pragma once

#ifndef ARGON_NE_AVX2

#include <array>
#include <cstring>

#include "core/numerics/scalar.hpp"
#include "core/tables.hpp"
#include "core/target.hpp"

namespace ARGON_NE_TARGET {

template <class Item>
struct Four {
    Item v[4];
    Four() = default;
    ARGON_NE_INLINE Four(Item x) : v{x, x, x, x} {}
    ARGON_NE_INLINE Four(Item a, Item b, Item c, Item d) : v{a, b, c, d} {}
};

using Quad = Four<double>;
using QuadBits = Four<Word>;

struct QuadMask {
    bool v[4];
};

// A function whose result has this expression in each lane i.
#define ARGON_NE_LANEWISE(signature, expression)                                                   \
    ARGON_NE_INLINE signature {                                                                    \
        const auto at = [&](int i) { return expression; };                                         \
        return {at(0), at(1), at(2), at(3)};                                                       \
    }
#define ARGON_NE_OPERATOR(Result, Operand, op)                                                     \
    ARGON_NE_LANEWISE(Result operator op(const Operand &a, const Operand &b), a.v[i] op b.v[i])

// clang-format off
ARGON_NE_OPERATOR(Quad, Quad, +)
ARGON_NE_OPERATOR(Quad, Quad, -)
ARGON_NE_OPERATOR(Quad, Quad, *)
ARGON_NE_OPERATOR(Quad, Quad, /)
ARGON_NE_LANEWISE(Quad mul_add(const Quad &a, const Quad &b, const Quad &c),
                  mul_add(a.v[i], b.v[i], c.v[i]))
ARGON_NE_LANEWISE(Quad sqrt(const Quad &a), sqrt(a.v[i]))
ARGON_NE_LANEWISE(Quad min(const Quad &a, const Quad &b), min(a.v[i], b.v[i]))
ARGON_NE_LANEWISE(Quad max(const Quad &a, const Quad &b), max(a.v[i], b.v[i]))
ARGON_NE_LANEWISE(Quad abs(const Quad &a), abs(a.v[i]))
ARGON_NE_LANEWISE(Quad operator-(const Quad &a), -a.v[i])

ARGON_NE_LANEWISE(QuadBits bits_of(const Quad &a), bits_of(a.v[i]))
ARGON_NE_LANEWISE(Quad real_of(const QuadBits &a), real_of(a.v[i]))
ARGON_NE_LANEWISE(QuadBits truncated(const Quad &a), truncated(a.v[i]))
ARGON_NE_LANEWISE(QuadBits operator<<(const QuadBits &a, int n), a.v[i] << n)
ARGON_NE_LANEWISE(QuadBits operator>>(const QuadBits &a, int n), a.v[i] >> n)
ARGON_NE_OPERATOR(QuadBits, QuadBits, +)
ARGON_NE_OPERATOR(QuadBits, QuadBits, -)
ARGON_NE_OPERATOR(QuadBits, QuadBits, &)
ARGON_NE_OPERATOR(QuadBits, QuadBits, |)
ARGON_NE_OPERATOR(QuadBits, QuadBits, ^)
ARGON_NE_OPERATOR(QuadBits, QuadBits, *)

ARGON_NE_OPERATOR(QuadMask, Quad, <)
ARGON_NE_OPERATOR(QuadMask, Quad, <=)
ARGON_NE_OPERATOR(QuadMask, Quad, ==)
ARGON_NE_OPERATOR(QuadMask, QuadBits, <)

ARGON_NE_OPERATOR(QuadMask, QuadMask, &&)
ARGON_NE_OPERATOR(QuadMask, QuadMask, ||)
ARGON_NE_LANEWISE(QuadMask operator!(const QuadMask &a), !a.v[i])
ARGON_NE_LANEWISE(Quad where(const QuadMask &is, const Quad &a, const Quad &b),
                  where(is.v[i], a.v[i], b.v[i]))
ARGON_NE_LANEWISE(QuadBits zero_unless(const QuadMask &is, const QuadBits &a),
                  zero_unless(is.v[i], a.v[i]))
// clang-format on

#undef ARGON_NE_OPERATOR
#undef ARGON_NE_LANEWISE

ARGON_NE_INLINE Quad load(const void *x) {
    Quad a;
    std::memcpy(a.v, x, sizeof a);
    return a;
}

ARGON_NE_INLINE void store(double *x, const Quad &a) {
    for (int i = 0; i < 4; i++) x[i] = a.v[i];
}

ARGON_NE_INLINE int lane_bits(const QuadMask &a) {
    return int{a.v[0]} | int{a.v[1]} << 1 | int{a.v[2]} << 2 | int{a.v[3]} << 3;
}

ARGON_NE_INLINE double sum(const Quad &a) { return (a.v[0] + a.v[1]) + (a.v[2] + a.v[3]); }
ARGON_NE_INLINE Quad sums(const Quad &a, const Quad &b, const Quad &c, const Quad &d) {
    return {sum(a), sum(b), sum(c), sum(d)};
}

ARGON_NE_INLINE std::array<Quad, 4> transposed(const Quad &a, const Quad &b, const Quad &c,
                                               const Quad &d) {
    const auto lane = [&](int i) { return Quad(a.v[i], b.v[i], c.v[i], d.v[i]); };
    return {lane(0), lane(1), lane(2), lane(3)};
}

} // namespace ARGON_NE_TARGET

#endif
