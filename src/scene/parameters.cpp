#include "scene/parameters.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

namespace vitrine {
namespace {

template <class T>
Parameter::Declaration declarationOf(ParameterType type, std::string&& name, T& variable, std::string&& help,
                                     Range<float> range = {}) {
    return {.type = type,
            .name = std::move(name),
            .help = std::move(help),
            .range = range,
            .read = [&variable] { return Value(variable); },
            .write = [&variable](const Value& value) { variable = std::get<T>(value); }};
}

} // namespace

Assignment Assignment::parse(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos || equals == 0) {
        throw InputError("'{}' is not a setting; write NAME=VALUE", text);
    }
    return {std::string(trim(text.substr(0, equals))), std::string(text.substr(equals + 1))};
}

std::string describeSettings(std::span<const Assignment> settings) {
    std::vector<std::string> words;
    for (const Assignment& setting : settings) {
        words.push_back(setting.name + "=" + toText(setting.value));
    }
    return join(words, " ");
}

void Parameters::group(std::string title, std::function<bool()> condition) {
    group_ = std::move(title);
    groupCondition_ = std::move(condition);
}

Parameter& Parameters::toggle(std::string name, bool& variable, std::string help) {
    return add(declarationOf(ParameterType::Toggle, std::move(name), variable, std::move(help)));
}

Parameter& Parameters::integer(std::string name, int& variable, Range<int> range, std::string help) {
    return add(declarationOf(ParameterType::Integer, std::move(name), variable, std::move(help),
                             {static_cast<float>(range.min), static_cast<float>(range.max)}));
}

Parameter& Parameters::number(std::string name, float& variable, Range<float> range, std::string help) {
    return add(declarationOf(ParameterType::Number, std::move(name), variable, std::move(help), range));
}

Parameter& Parameters::length(std::string name, float& variable, Range<float> range, std::string help) {
    return add(declarationOf(ParameterType::Length, std::move(name), variable, std::move(help), range));
}

Parameter& Parameters::level(std::string name, float& variable, Range<float> range, std::string help) {
    return add(declarationOf(ParameterType::Level, std::move(name), variable, std::move(help), range));
}

Parameter& Parameters::direction(std::string name, glm::vec3& variable, std::string help) {
    return add(declarationOf(ParameterType::Direction, std::move(name), variable, std::move(help)));
}

Parameter& Parameters::text(std::string name, std::string& variable, TextForm form, std::string help) {
    Parameter::Declaration declaration = declarationOf(ParameterType::Text, std::move(name), variable, std::move(help));
    declaration.form = std::move(form);
    return add(std::move(declaration));
}

Parameter& Parameters::operator[](std::string_view name) {
    return parameters_[indexOf(name)];
}

const Parameter& Parameters::operator[](std::string_view name) const {
    return parameters_[indexOf(name)];
}

void Parameters::assign(std::span<const Assignment> assignments) {
    const std::vector<Assignment> before = changed();
    const auto apply = [this](std::span<const Assignment> list) {
        for (const Assignment& assignment : list) {
            (*this)[assignment.name].assign(assignment.value);
        }
    };
    try {
        apply(assignments);
    } catch (const InputError&) {
        reset();
        apply(before);
        throw;
    }
}

void Parameters::reset() {
    std::ranges::for_each(parameters_, &Parameter::reset);
}

std::vector<Assignment> Parameters::changed() const {
    std::vector<Assignment> assignments;
    for (const Parameter& parameter : parameters_) {
        if (!parameter.isDefault()) {
            assignments.push_back({parameter.name(), parameter.value()});
        }
    }
    return assignments;
}

Parameter& Parameters::add(Parameter::Declaration declaration) {
    if (has(declaration.name)) {
        throw std::logic_error(fmt::format("parameter '{}' is declared twice", declaration.name));
    }
    declaration.group = group_;
    Parameter& parameter = parameters_.emplace_back(std::move(declaration));
    return groupCondition_ ? parameter.when(groupCondition_) : parameter;
}

std::size_t Parameters::indexOf(std::string_view name) const {
    const auto found = std::ranges::find(parameters_, name, &Parameter::name);
    if (found != parameters_.end()) {
        return static_cast<std::size_t>(found - parameters_.begin());
    }
    std::vector<std::string> names;
    std::ranges::transform(parameters_, std::back_inserter(names), &Parameter::name);
    throw InputError("unknown parameter '{}'; {}", name, suggest(name, names));
}

} // namespace vitrine
