// One request at many points. Each gets the result that it would get alone.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstring>

#include "core/cautions.hpp"
#include "core/equation/homogeneous.hpp"
#include "core/equation/values.hpp"
#include "core/flash/direct.hpp"
#include "core/flash/flash.hpp"
#include "core/flash/problem.hpp"
#include "core/flash/refusals.hpp"
#include "core/numerics/block.hpp"
#include "core/numerics/quad.hpp"
#include "core/numerics/scalar.hpp"
#include "core/properties/read.hpp"
#include "core/properties/transport.hpp"
#include "core/target.hpp"
#include "core/types.hpp"

namespace ARGON_NE_TARGET {

class BatchRun {
public:
    explicit BatchRun(const Batch &batch) : batch(batch), problem(problem_of(batch.request)) {}

    Tally run() {
        const bool needs_transport =
            any_output([](const Output &output) { return has(output.of, TRANSPORT); });
        const bool needs_derivatives = any_output([](const Output &output) {
            return output.operation == PARTIAL || has(output.of, RESPONSE);
        });
        const bool needs_formulas = any_output(
            [](const Output &output) { return stored_member<double>(output) == nullptr; });
        for (start = 0; start < batch.count; start += SIZE) {
            count = static_cast<int>(min<std::size_t>(batch.count - start, SIZE));
            Subset<Quad> unread(count);
            flash_block(unread);
            if (needs_derivatives || needs_transport) prepare(needs_derivatives, needs_transport);
            if (!needs_formulas) read_stored(unread);
            for (int i = 0; !unread.is_empty() && i < count; i++)
                if (unread.has(i)) read_point(i / 4, i % 4);
        }
        return tally;
    }

private:
    static constexpr int SIZE = 4 * GROUPS<Quad>;

    const Batch &batch;
    const Problem problem; // its x and y are not read
    Tally tally{};
    std::size_t start = 0;
    int count = 0;
    Quad x[GROUPS<Quad>], y[GROUPS<Quad>]; // in the request's order and reference state
    Values<Quad> states[GROUPS<Quad>] = {};
    bool has_derivatives = false; // in every state of one phase
    Subset<Quad> flashed;
    Status refusals[SIZE];           // of the other points
    QuadBits cautions[GROUPS<Quad>]; // of each flash

    template <class Test>
    bool any_output(const Test &test) const {
        return std::any_of(batch.outputs, batch.outputs + batch.width, test);
    }

    // Reads a block of one input in the core's unit, both as it is given and without its offset.
    void fetch(const Column &column, Quantity quantity, Quad *given, Quad *own) const {
        const char *first = static_cast<const char *>(column.values);
        first += static_cast<std::ptrdiff_t>(start) * column.stride;
        const double offset = offset_of(quantity, batch.request.reference);
        const auto value_at = [&](int point) { // which need not be aligned
            double value;
            std::memcpy(&value, first + min(point, count - 1) * column.stride, sizeof value);
            return value;
        };
        for (int g = 0; 4 * g < count; g++) {
            Quad values;
            if (column.stride == sizeof(double) && 4 * g + 4 <= count)
                values = load(first + g * sizeof(Quad));
            else
                values = {value_at(4 * g), value_at(4 * g + 1), value_at(4 * g + 2),
                          value_at(4 * g + 3)};
            given[g] = column.scale == 1 ? values : values / column.scale;
            own[g] = given[g] - offset;
        }
    }

    void flash_block(const Subset<Quad> &points) {
        const Request request = batch.request;
        const bool is_swapped = request.first != problem.first;
        Quad own[2][GROUPS<Quad>];
        fetch(batch.x, request.first, x, own[int{is_swapped}]);
        fetch(batch.y, request.second, y, own[int{!is_swapped}]);
        Subset<Quad> unsolved = flashed = points;
        const bool follows_mixtures = all(states[0].Q > 0);
        flash_directly(problem, follows_mixtures, own[0], own[1], unsolved, states);
        has_derivatives = problem.is_explicit() && unsolved.is_empty();
        if (!unsolved.is_empty()) finish(unsolved, own[0], own[1]);
        for (const int g : flashed) {
            to_callers_terms(states[g], request, x[g], y[g]);
            cautions[g] = flash_cautions(problem, states[g]);
        }
    }

    // The points that the direct flash has left. A batch does not tell the kinds of SOLID apart.
    ARGON_NE_OUTLINE void finish(const Subset<Quad> &unsolved, const Quad *own_x, const Quad *own_y) {
        QuadBits known[GROUPS<Quad>];
        for (const int g : unsolved) known[g] = known_refusal(problem, own_x[g], own_y[g]);
        Request request = batch.request;
        for (int point = 0; point < count; point++) {
            if (!unsolved.has(point)) continue;
            const int g = point / 4, i = point % 4;
            request.x = lane(x[g], i), request.y = lane(y[g], i);
            State state;
            Roots roots;
            Status &status = refusals[point] = static_cast<Status>(lane(known[g], i));
            if (!is_final(status, request)) status = solve(request, state, roots, status);
            if (status == OK)
                assign(states[g], mask_of<Quad>(1 << i), {state.T, state.rho, state.p, state.h, state.s, state.u, state.Q});
            else
                flashed.remove(g, mask_of<Quad>(1 << i));
        }
    }

    // Gives the points in one phase what `derivatives_of`, `viscosity_of` and `conductivity_of`
    // would give each in turn.
    ARGON_NE_OUTLINE void prepare(bool with_derivatives, bool with_transport) {
        Subset<Quad> wanted = flashed;
        for (const int g : wanted) {
            wanted.remove(g, 0 < states[g].Q && states[g].Q < 1);
            states[g].viscosity = states[g].conductivity = 0;
        }
        Site<Quad> sites[GROUPS<Quad>];
        if (with_derivatives && !has_derivatives)
            helmholtz(wanted, states, sites);
        else if (with_transport)
            for (const int g : wanted) sites[g].place(states[g].rho, states[g].T);
        has_derivatives |= with_derivatives;
        if (with_transport) transport(wanted, sites, with_derivatives, states);
    }

    // Reads outputs that are all stored members, and takes from the unread each point that has
    // them.
    void read_stored(Subset<Quad> &unread) {
        Subset<Quad> done = flashed;
        QuadBits flags[GROUPS<Quad>], in_all = 0;
        for (const int g : done) flags[g] = cautions[g];
        for (std::size_t k = 0; k < batch.width; k++) {
            const Output output = batch.outputs[k];
            const auto member = stored_member<Quad>(output);
            for (const int g : done) {
                const Quad value = states[g].*member;
                write(g, k, value * output.scale);
                if (has(output.of, INPUT)) continue;
                done.keep(g, value > 0);
                flags[g] = flags[g] | transport_cautions(states[g]);
            }
        }
        for (const int g : done) {
            unread.remove(g, done[g]);
            in_all = in_all | zero_unless(done[g], flags[g]);
            for (int i = 0; batch.statuses != nullptr && i < 4; i++)
                if (done.has(4 * g + i))
                    report(4 * g + i, {OK, static_cast<int>(lane(flags[g], i))});
        }
        for (int i = 0; i < 4; i++) tally.cautions |= static_cast<int>(lane(in_all, i));
    }

    ARGON_NE_INLINE void write(int g, std::size_t k, const Quad &values) const {
        const std::size_t stride = batch.row_length;
        double *first = batch.results + (start + 4 * g) * stride + k;
        if (4 * g + 4 > count)
            for (int i = 0; 4 * g + i < count; i++) first[i * stride] = lane(values, i);
        else if (stride == 1)
            store(first, values);
        else
            ARGON_NE_UNROLL for (int i = 0; i < 4; i++) first[i * stride] = lane(values, i);
    }

    ARGON_NE_OUTLINE void read_point(int g, int i) {
        const Status flash_status = flashed.has(4 * g + i) ? OK : refusals[4 * g + i];
        State state{lane(states[g], i), false, batch.request.reference};
        state.has_derivatives = has_derivatives && !is_mixture(state);
        double *results = batch.results + (start + 4 * g + i) * batch.row_length;
        Outcome outcome{OK};
        for (std::size_t k = 0; k < batch.width; k++) {
            const Output &output = batch.outputs[k];
            if (output.of == CONSTANT) {
                results[k] = output.scale;
                continue;
            }
            const auto [status, added] =
                flash_status == OK ? read(state, output, results[k]) : Outcome{flash_status};
            if (status == OK) {
                outcome.cautions |= static_cast<int>(lane(cautions[g], i)) | added;
                continue;
            }
            if (outcome.status == OK) outcome.status = status;
            const bool has_nan = std::isnan(lane(x[g], i)) || std::isnan(lane(y[g], i));
            results[k] = has_nan ? NOT_A_NUMBER : batch.refused;
            tally.refused += has_nan ? 0 : 1;
        }
        if (tally.first_refusal == OK) tally.first_refusal = outcome.status;
        tally.cautions |= outcome.cautions;
        if (batch.statuses != nullptr) report(4 * g + i, outcome);
    }

    ARGON_NE_INLINE void report(int point, Outcome outcome) const {
        int &status = batch.statuses[start + point];
        status = combined(status, number_of(outcome));
    }
};

inline Tally run(const Batch &batch) { return BatchRun(batch).run(); }

} // namespace ARGON_NE_TARGET
