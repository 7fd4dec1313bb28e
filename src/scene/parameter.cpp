#include "scene/parameter.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace vitrine {
namespace {

// Lengths get squared in shaders; these limits keep the squares inside float's range.
constexpr Range<double> representableLength{1e-15, 1e15};

bool parseToggle(const std::string& name, const std::string& text) {
    const std::string word = toLower(trim(text));
    if (word == "true" || word == "on" || word == "yes" || word == "1") {
        return true;
    }
    if (word == "false" || word == "off" || word == "no" || word == "0") {
        return false;
    }
    throw InputError("{} cannot be '{}'; use true or false", name, text);
}

glm::vec3 parseDirection(const std::string& name, const std::string& text) {
    const auto numbers = parseNumberList(text);
    if (!numbers || numbers->size() != 3) {
        throw InputError("{} cannot be '{}'; give three numbers, X,Y,Z", name, text);
    }
    const glm::vec3 direction((*numbers)[0], (*numbers)[1], (*numbers)[2]);
    if (!std::isnormal(glm::dot(direction, direction))) {
        throw InputError("{} cannot be '{}'; give a direction with a length near 1", name, text);
    }
    return direction;
}

} // namespace

std::string toText(const Value& value) {
    return std::visit(
        []<class T>(const T& held) {
            if constexpr (std::is_same_v<T, glm::vec3>) {
                return fmt::format("{},{},{}", held.x, held.y, held.z);
            } else {
                return fmt::format("{}", held);
            }
        },
        value);
}

Parameter::Parameter(Declaration declaration) : declared_(std::move(declaration)), default_(declared_.read()) {}

Parameter& Parameter::when(std::function<bool()> condition) {
    conditions_.push_back(std::move(condition));
    return *this;
}

Parameter& Parameter::atLoad(Reloaded reloaded) {
    reloaded_ = reloaded;
    return *this;
}

Parameter& Parameter::withFile() {
    withFile_ = true;
    return *this;
}

Parameter& Parameter::atExport() {
    steersExport_ = true;
    return *this;
}

Parameter& Parameter::atClick() {
    steersClicks_ = true;
    return *this;
}

std::string_view Parameter::typeName() const {
    switch (type()) {
    case ParameterType::Toggle:
        return "toggle";
    case ParameterType::Integer:
        return "integer";
    case ParameterType::Number:
    case ParameterType::Length:
    case ParameterType::Level:
        return "number";
    case ParameterType::Choice:
        return "choice";
    case ParameterType::Direction:
        return "direction";
    case ParameterType::Text:
        return "text";
    }
    return {};
}

Range<float> Parameter::range() const {
    return {declared_.range.min * lengthScale_, declared_.range.max * lengthScale_};
}

void Parameter::setRange(Range<float> slider, Range<float> limits) {
    declared_.range = slider;
    limits_ = limits;
}

Value Parameter::defaultValue() const {
    return type() == ParameterType::Length ? Value(std::get<float>(default_) * lengthScale_) : default_;
}

bool Parameter::applies() const {
    return std::ranges::all_of(conditions_, [](const auto& holds) { return holds(); });
}

void Parameter::assign(const Value& value) {
    // Through text, so that the command line, presets and widgets meet the same checks.
    declared_.write(parse(toText(value)));
}

void Parameter::setLengthScale(float scale) {
    if (type() == ParameterType::Length) {
        lengthScale_ = scale;
        reset();
    }
}

void Parameter::setDefault(Value value) {
    default_ = std::move(value);
    reset();
}

void Parameter::setLevels(const Levels& levels) {
    if (type() == ParameterType::Level) {
        declared_.range = {levels.lowest, levels.highest};
        default_ = levels.suggested;
        histogram_ = levels.histogram;
        reset();
    }
}

Value Parameter::parse(const std::string& text) const {
    if (type() == ParameterType::Toggle) {
        return parseToggle(name(), text);
    }
    if (type() == ParameterType::Direction) {
        return parseDirection(name(), text);
    }
    if (type() == ParameterType::Text) {
        try {
            declared_.form.check(text);
        } catch (const InputError& error) {
            throw InputError("{}: {}; write it like '{}'", name(), error.what(), example());
        }
        return std::string(trim(text));
    }
    if (type() != ParameterType::Choice) {
        return parseNumeric(text);
    }
    std::vector<std::string> names;
    for (const Option& option : options()) {
        if (option.name == trim(text)) {
            return option.name;
        }
        names.push_back(option.name);
    }
    throw InputError("{} cannot be '{}'; {}", name(), text, suggest(text, names));
}

Value Parameter::parseNumeric(const std::string& text) const {
    const std::optional<double> number = parseNumber(text);
    if (!number) {
        throw InputError("{} cannot be '{}'; give a number such as {}", name(), text, toText(defaultValue()));
    }
    if (type() == ParameterType::Length) {
        // The range only lays out the slider: the user knows the model's units better than its bounds do.
        const bool allowedZero = *number == 0.0 && declared_.range.min == 0.0F;
        if (!allowedZero && (*number < representableLength.min || *number > representableLength.max)) {
            throw InputError("{} cannot be {}; give a positive length in the model's units", name(), text);
        }
        return static_cast<float>(*number);
    }
    constexpr double largest = std::numeric_limits<float>::max();
    const auto narrowed = static_cast<float>(std::clamp(*number, -largest, largest));
    if (type() == ParameterType::Level) {
        return narrowed; // Beyond the data's range there is simply nothing at that level.
    }
    if (const auto [least, most] = limits_.value_or(range()); narrowed < least || narrowed > most) {
        throw InputError("{} cannot be {}; its range is {} to {}", name(), text, least, most);
    }
    if (type() == ParameterType::Number) {
        return narrowed;
    }
    if (*number != std::floor(*number)) {
        throw InputError("{} cannot be {}; give a whole number", name(), text);
    }
    return static_cast<int>(*number);
}

} // namespace vitrine
