// One call of one routine: its arguments by name, and the promise that every output gets set.
#pragma once

#include "signature.hpp"

namespace refprop {

class Call;

// Fortran passes only addresses, and after them the length of each string.
using Word = void *;

enum class Needs : bool { nothing, argon };
// Which spelling was called: SETUPdll or setupdll, setupdll_, or setup_.
enum class Caller : std::uint8_t { c, fortran, fortran_without_dll };

struct Routine {
    Text name;
    Needs needs;
    void (*job)(Call &);
    Signature signature;
};

void run(const Routine &routine, const Word *words, Caller caller);

// The message that came with this thread's latest error or warning, if that was its number.
Text latest_message(int number);

class Call : public Context {
public:
    Call(const Routine &routine, const Word *words, Caller caller)
        : units(settings), routine_(routine), words_(words), caller_(caller),
          unset_(routine.signature.outputs) {}

    [[nodiscard]] bool has(Arg name) const { return find(name) != count(); }
    [[nodiscard]] bool is_without_dll() const { return caller_ == Caller::fortran_without_dll; }
    [[nodiscard]] double real(Arg name) const { return *address<double>(find(name)); }
    [[nodiscard]] int integer(Arg name) const { return *address<int>(find(name)); }
    [[nodiscard]] int integer_or(Arg name, int otherwise) const {
        return has(name) ? integer(name) : otherwise;
    }
    // A string argument without its padding, and up to any terminator.
    [[nodiscard]] Text text(Arg name) const;
    // The first or second real argument, as the quantity that its name or `hab` gives.
    [[nodiscard]] Input input(int which) const;
    // A real argument that is named after an input.
    [[nodiscard]] Input input(Arg name) const;

    // These do nothing if the routine has no such argument.
    void set_real(Arg name, double value);
    void set_integer(Arg name, int value);
    void set_text(Arg name, Text text);
    void set_message(Arg name, Text text);
    // Sets one string of an array, which has the length of each as its hidden length.
    void set_element(Arg name, size_t index, Text text);
    // Sets an argument that is named after a property.
    void set_si(Arg name, double value);

    // An array argument. The job must fill it, since `finish` will leave it alone.
    template <class Element>
    Element *array(Arg name) {
        return claim<Element>(find(name));
    }
    [[nodiscard]] int size(Arg name) const { return argument(find(name)).size; }

    // Sets the remaining outputs that are named after properties, unless the call has failed.
    void answer(const Point &point);
    // As `answer`, for constants in legacy units.
    void answer_constants();
    // As `answer`, but an output that the state lacks is NaN without an error.
    void answer_allowing_gaps(const Point &point);
    // Leaves alone an output whose address is that of an input of the flash.
    void protect_inputs();

    // Reports the outcome, and blanks every output that the job has not set.
    void finish();

    Units units;

private:
    [[nodiscard]] size_t count() const { return routine_.signature.count; }
    [[nodiscard]] const Argument &argument(size_t i) const {
        return routine_.signature.arguments[i];
    }
    [[nodiscard]] size_t find(Arg name) const {
        return routine_.signature.places[static_cast<size_t>(name)];
    }
    // Calls `visit` with the place of each output that is still unset.
    template <class Visit>
    void for_unset_outputs(Visit visit) {
        for (size_t i = 0, rest = unset_; rest != 0; ++i, rest >>= 1)
            if (rest & 1) visit(i);
    }
    void set_property(size_t i, double si_value);
    [[nodiscard]] size_t length(size_t i) const;
    [[nodiscard]] size_t room(size_t i) const;

    template <class Value>
    [[nodiscard]] Value *address(size_t i) const {
        return static_cast<Value *>(words_[i]);
    }
    template <class Value>
    Value *claim(size_t i) {
        unset_ &= ~(1U << i);
        return address<Value>(i);
    }
    void write(size_t i, Text text, size_t offset = 0);
    void report_outcome();

    const Routine &routine_;
    const Word *words_;
    Caller caller_;
    std::uint32_t unset_; // a bit for each output
};

} // namespace refprop
