#pragma once

#include "core/levels.hpp"
#include "core/range.hpp"

#include <glm/glm.hpp>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace vitrine {

/// A parameter's value. A choice is the name of its option.
using Value = std::variant<bool, int, float, glm::vec3, std::string>;

/// The value as `--set` takes it. Numbers read back exactly.
[[nodiscard]] std::string toText(const Value& value);

enum class ParameterType {
    Toggle,
    Integer,
    Number,
    Length, ///< A number in the input's own units: its default and range follow the input's size.
    Level,  ///< One of the input's own values: its default and range come from the data.
    Choice,
    Direction,
    Text, ///< Places in the input, in a form of the scene's own, such as a list of edits.
};

struct Option {
    std::string name;
    std::string help;
    std::string credit;  ///< Authors, title and year, where the option is a published method.
    std::string lesson;  ///< For a method: how it works and where it fails, in a few sentences.
    std::string aliases; ///< Other names that it goes by, with commas between them.
};

/// What a text parameter accepts.
struct TextForm {
    std::string example;                         ///< A valid value other than the default.
    std::function<void(std::string_view)> check; ///< Throws InputError with the cause.
};

/// What becomes of the content when a parameter has it read again.
enum class Reloaded { Elsewhere, InPlace };

/// One setting of a scene, bound to the variable that holds it.
class Parameter {
public:
    struct Declaration {
        ParameterType type = ParameterType::Toggle;
        std::string name;
        std::string help;
        std::string group;
        Range<float> range;
        std::vector<Option> options;
        TextForm form;
        std::function<Value()> read;
        std::function<void(const Value&)> write;
    };

    explicit Parameter(Declaration declaration);

    /// Limits the configurations in which the parameter has an effect. Conditions add up.
    Parameter& when(std::function<bool()> condition);

    /// Says that the parameter steers how a file is read, and so has no effect on one that is already loaded.
    Parameter& atLoad(Reloaded reloaded = Reloaded::Elsewhere);
    [[nodiscard]] bool steersLoading() const { return reloaded_.has_value(); }
    /// Whether a camera is of no use after it has changed.
    [[nodiscard]] bool movesContent() const { return reloaded_ == Reloaded::Elsewhere; }

    /// Says that the parameter acts on a user's file alone, though after it has been read.
    Parameter& withFile();
    [[nodiscard]] bool needsFile() const { return withFile_ || steersLoading(); }

    /// Says that the parameter steers what is exported, and changes no picture.
    Parameter& atExport();
    [[nodiscard]] bool steersExport() const { return steersExport_; }

    /// Says that the parameter steers what a click does, and so has no effect until the next one.
    Parameter& atClick();
    [[nodiscard]] bool steersClicks() const { return steersClicks_; }

    [[nodiscard]] const std::string& name() const { return declared_.name; }
    [[nodiscard]] const std::string& help() const { return declared_.help; }
    [[nodiscard]] const std::string& group() const { return declared_.group; }
    [[nodiscard]] ParameterType type() const { return declared_.type; }
    [[nodiscard]] std::string_view typeName() const;
    [[nodiscard]] const std::vector<Option>& options() const { return declared_.options; }
    [[nodiscard]] const std::string& example() const { return declared_.form.example; }
    [[nodiscard]] bool hasRange() const { return declared_.range.min < declared_.range.max; }
    [[nodiscard]] Range<float> range() const;
    /// Lays out a number's slider anew, and lets it take any value within `limits`.
    void setRange(Range<float> slider, Range<float> limits);
    [[nodiscard]] Value value() const { return declared_.read(); }
    [[nodiscard]] Value defaultValue() const;
    [[nodiscard]] bool isDefault() const { return value() == defaultValue(); }
    [[nodiscard]] bool applies() const;

    /// Takes a value of the parameter's type, or its text. Throws InputError and keeps the old value if it is invalid.
    void assign(const Value& value);
    void reset() { declared_.write(defaultValue()); } // NOLINT(*-function-const): it writes the variable

    /// Scales a length's default and range to the input, and resets it. Other types are unaffected.
    void setLengthScale(float scale);
    /// Gives a level the default and range of the data, and resets it. Other types are unaffected.
    void setLevels(const Levels& levels);
    /// Gives it the default that suits the content, and resets it.
    void setDefault(Value value);
    /// Gives a text parameter the values that the content allows, for the window to offer.
    void offer(std::vector<Option> values) { offered_ = std::move(values); }
    [[nodiscard]] const std::vector<Option>& offered() const { return offered_; }
    /// Whether its value means something only for the content that it was chosen for.
    [[nodiscard]] bool isInContentUnits() const {
        return type() == ParameterType::Length || type() == ParameterType::Level || type() == ParameterType::Text;
    }
    /// Of the data, over a level's range. Otherwise empty.
    [[nodiscard]] const std::vector<double>& histogram() const { return histogram_; }

private:
    [[nodiscard]] Value parse(const std::string& text) const;
    [[nodiscard]] Value parseNumeric(const std::string& text) const;

    Declaration declared_;
    Value default_;
    float lengthScale_ = 1.0F;
    std::optional<Range<float>> limits_;
    std::optional<Reloaded> reloaded_;
    bool withFile_ = false;
    bool steersExport_ = false;
    bool steersClicks_ = false;
    std::vector<double> histogram_;
    std::vector<Option> offered_;
    std::vector<std::function<bool()>> conditions_;
};

} // namespace vitrine
