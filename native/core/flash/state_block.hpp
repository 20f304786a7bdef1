// What `flash` does for one point, for a block of them. Each gets the same bits as it would alone.
#pragma once

#include "core/cautions.hpp"
#include "core/equation/homogeneous.hpp"
#include "core/equation/values.hpp"
#include "core/flash/direct.hpp"
#include "core/flash/flash.hpp"
#include "core/flash/problem.hpp"
#include "core/flash/refusals.hpp"
#include "core/numerics/block.hpp"
#include "core/numerics/quad.hpp"
#include "core/properties/transport.hpp"
#include "core/target.hpp"
#include "core/types.hpp"

namespace ARGON_NE_TARGET {

class StateBlock {
public:
    static constexpr int SIZE = 4 * GROUPS<Quad>;

    Quad x[GROUPS<Quad>], y[GROUPS<Quad>]; // the inputs, which take the place of the request's own
    Subset<Quad> flashed;                  // the points that have a state
    Values<Quad> states[GROUPS<Quad>] = {};
    QuadBits cautions[GROUPS<Quad>];

    explicit StateBlock(const Request &request) : request(request), problem(problem_of(request)) {}

    void flash(const Subset<Quad> &points) {
        const bool is_swapped = request.first != problem.first;
        const double x_offset = offset_of(problem.first, request.reference);
        const double y_offset = offset_of(problem.second, request.reference);
        Quad own_x[GROUPS<Quad>], own_y[GROUPS<Quad>]; // as a Problem has them
        for (const int g : points) {
            own_x[g] = (is_swapped ? y : x)[g] - x_offset;
            own_y[g] = (is_swapped ? x : y)[g] - y_offset;
        }
        Subset<Quad> unsolved = flashed = points;
        const bool follows_mixtures = all(states[0].Q > 0); // going by the last block
        flash_directly(problem, follows_mixtures, own_x, own_y, unsolved, states);
        has_derivatives = problem.is_explicit() && unsolved.is_empty();
        if (!unsolved.is_empty()) finish(unsolved, own_x, own_y);
        for (const int g : flashed) {
            to_callers_terms(states[g], request, x[g], y[g]);
            cautions[g] = flash_cautions(request, problem, states[g]);
        }
    }

    // Gives the states in one phase what `derivatives_of` and `fill_transport` would give each in
    // turn. The conductivity takes both flags.
    ARGON_NE_OUTLINE void prepare(bool with_derivatives, bool with_transport) {
        const bool lacks_derivatives = with_derivatives && !has_derivatives;
        if (!lacks_derivatives && !with_transport) return;
        Subset<Quad> wanted = flashed;
        Site<Quad> sites[GROUPS<Quad>];
        for (const int g : wanted) {
            wanted.remove(g, is_mixture(states[g]));
            states[g].viscosity = states[g].conductivity = 0;
        }
        for (const int g : wanted) sites[g].place(states[g].rho, states[g].T);
        if (lacks_derivatives) helmholtz(wanted, sites, states);
        has_derivatives |= with_derivatives;
        if (with_transport) transport(wanted, sites, with_derivatives, states);
    }

    // A refusal may be just SOLID, where `flash` would say which kind.
    Outcome outcome_at(int point) const {
        if (!flashed.has(point)) return {refusals[point]};
        return {OK, static_cast<int>(lane(cautions[point / 4], point % 4))};
    }

    ARGON_NE_INLINE State state_at(int point) const {
        State state{lane(states[point / 4], point % 4), false, request.reference};
        state.has_derivatives = has_derivatives && !is_mixture(state);
        return state;
    }

private:
    const Request request;
    const Problem problem;
    bool has_derivatives = false; // in every state of one phase
    Status refusals[SIZE];

    // The points that the direct flash has left.
    ARGON_NE_OUTLINE void finish(const Subset<Quad> &unsolved, const Quad *own_x,
                                 const Quad *own_y) {
        QuadBits known[GROUPS<Quad>];
        for (const int g : unsolved) known[g] = known_refusal(problem, own_x[g], own_y[g]);
        Request alone = request;
        for (const int g : unsolved)
            for (int i = 0; i < 4; i++) {
                if (!unsolved.has(4 * g + i)) continue;
                alone.x = lane(x[g], i), alone.y = lane(y[g], i);
                State state;
                Roots roots;
                Status &status = refusals[4 * g + i] = static_cast<Status>(lane(known[g], i));
                if (!is_final(status, alone)) status = solve(alone, state, roots, status);
                const QuadMask here = mask_of<Quad>(Word{1} << i);
                if (status == OK)
                    assign(states[g], here,
                           {state.T, state.rho, state.p, state.h, state.s, state.u, state.Q});
                else
                    flashed.remove(g, here);
            }
    }
};

} // namespace ARGON_NE_TARGET
