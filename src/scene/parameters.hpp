#pragma once

#include "scene/parameter.hpp"

#include <algorithm>
#include <deque>
#include <span>

namespace vitrine {

/// NAME=VALUE, from the command line or a preset.
struct Assignment {
    std::string name;
    Value value;

    /// Throws InputError if the text is not NAME=VALUE.
    [[nodiscard]] static Assignment parse(std::string_view text);

    bool operator==(const Assignment&) const = default;
};

/// "a=1 b=2".
[[nodiscard]] std::string describeSettings(std::span<const Assignment> settings);

/// An enumerator, with what the user sees of it.
template <class E>
struct Named {
    E value;
    std::string name;
    std::string help;
    std::string credit;
    std::string lesson;
    std::string aliases;
};

/// A scene's settings, each declared once. Widgets, `--set`, presets, docs and tests all follow from this list.
/// The bound variables must outlive it, and what they hold when declared is the default.
class Parameters {
public:
    /// Starts a heading in the overlay. The parameters that follow apply only while `condition` holds.
    void group(std::string title, std::function<bool()> condition = {});

    Parameter& toggle(std::string name, bool& variable, std::string help);
    Parameter& integer(std::string name, int& variable, Range<int> range, std::string help);
    Parameter& number(std::string name, float& variable, Range<float> range, std::string help);
    /// Default and range are for the built-in set; they scale with a user's input, and explicit values may exceed them.
    Parameter& length(std::string name, float& variable, Range<float> range, std::string help);
    /// Default and range are for the built-in content; a user's data brings its own, and any value is allowed.
    Parameter& level(std::string name, float& variable, Range<float> range, std::string help);
    /// Any non-zero vector. It is stored as given, not normalised.
    Parameter& direction(std::string name, glm::vec3& variable, std::string help);
    /// Text that names places in the input. A preset gives it up when it is applied to other content.
    Parameter& text(std::string name, std::string& variable, TextForm form, std::string help);

    template <class E>
    Parameter& choice(std::string name, E& variable, const std::vector<Named<E>>& choices, std::string help) {
        Parameter::Declaration declaration{
            .type = ParameterType::Choice, .name = std::move(name), .help = std::move(help)};
        for (const Named<E>& entry : choices) {
            declaration.options.push_back({entry.name, entry.help, entry.credit, entry.lesson, entry.aliases});
        }
        declaration.read = [&variable, choices] {
            return Value(std::ranges::find(choices, variable, &Named<E>::value)->name);
        };
        declaration.write = [&variable, choices](const Value& value) {
            variable = std::ranges::find(choices, std::get<std::string>(value), &Named<E>::name)->value;
        };
        return add(std::move(declaration));
    }

    /// Throws InputError with the nearest name if there is none.
    [[nodiscard]] Parameter& operator[](std::string_view name);
    [[nodiscard]] const Parameter& operator[](std::string_view name) const;

    [[nodiscard]] bool has(std::string_view name) const {
        return std::ranges::find(parameters_, name, &Parameter::name) != parameters_.end();
    }

    /// All or nothing: if one assignment is invalid, every value stays as it was.
    void assign(std::span<const Assignment> assignments);
    void reset();

    /// The assignments that lead from the defaults to the present values.
    [[nodiscard]] std::vector<Assignment> changed() const;

    [[nodiscard]] auto begin() { return parameters_.begin(); }
    [[nodiscard]] auto end() { return parameters_.end(); }
    [[nodiscard]] auto begin() const { return parameters_.begin(); }
    [[nodiscard]] auto end() const { return parameters_.end(); }

private:
    Parameter& add(Parameter::Declaration declaration);
    [[nodiscard]] std::size_t indexOf(std::string_view name) const;

    std::deque<Parameter> parameters_; // A deque keeps the references that declarations return valid.
    std::string group_;
    std::function<bool()> groupCondition_;
};

} // namespace vitrine
