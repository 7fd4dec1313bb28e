#include "io/model/mtl_texture.hpp"

#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/model/wavefront_text.hpp"

#include <fmt/format.h>

namespace vitrine::io {
namespace {

class MtlTextureParser {
public:
    MtlTextureParser(std::string_view words, std::vector<std::string>& unread) : rest_(words), unread_(unread) {}

    MapSource run() {
        while (!(rest_ = trim(rest_)).empty()) {
            const std::string_view word = takeWord(rest_);
            const std::string option = toLower(word);
            if (!takeNumericOption(option) && !takeWordedOption(option)) {
                map_.name.append(word).append(rest_.substr(0, rest_.find_first_not_of(" \t")));
            }
        }
        // A name may hold a #, so only one that follows an extension and a space starts a comment.
        if (const std::size_t comment = map_.name.find(" #", map_.name.find('.'));
            comment != std::string::npos && map_.name.rfind('.') < comment) {
            map_.name.resize(comment);
        }
        map_.name = std::string(trim(map_.name));
        return std::move(map_);
    }

private:
    /// All but the first of an option's numbers may be missing.
    float takeNumber(float absent) {
        std::string_view after = rest_;
        std::string digits(takeWord(after));
        std::ranges::replace(digits, ',', '.');
        const std::optional<double> number = parseNumber(digits);
        rest_ = number ? after : rest_;
        return static_cast<float>(std::clamp(number.value_or(absent), -1e6, 1e6));
    }

    glm::vec3 takeVector(float absent) { return {takeNumber(absent), takeNumber(absent), takeNumber(absent)}; }

    void loseIf(bool matters, std::string_view option) {
        if (matters) {
            unread_.push_back(fmt::format("the texture option {}", asUtf8(option.substr(0, 40))));
        }
    }

    bool takeNumericOption(const std::string& option) {
        if (option == "-s") {
            const glm::vec3 scale = takeVector(1.0F);
            map_.placement.transform[0].x = scale.x;
            map_.placement.transform[1].y = scale.y;
        } else if (option == "-o") {
            map_.placement.transform[2] = takeVector(0.0F);
        } else if (option == "-mm") {
            map_.base = takeNumber(0.0F);
            map_.gain = takeNumber(1.0F);
        } else if (option == "-bm") {
            map_.bumpScale = takeNumber(1.0F);
        } else if (option == "-t") {
            loseIf(takeVector(0.0F) != glm::vec3(0.0F), option);
        } else if (option == "-boost") {
            loseIf(takeNumber(0.0F) != 0.0F, option);
        } else if (option == "-texres") {
            takeNumber(0.0F);
        } else {
            return false;
        }
        return true;
    }

    bool takeWordedOption(const std::string& option) {
        std::string_view after = rest_;
        const std::string value = toLower(takeWord(after));
        if (option == "-clamp") {
            map_.sampler.wrapU = map_.sampler.wrapV = value == "on" ? MapWrap::Clamp : MapWrap::Repeat;
        } else if (option == "-blendu" || option == "-blendv") {
            map_.sampler.magnify = value == "off" ? MapFilter::Nearest : map_.sampler.magnify;
        } else if (option == "-imfchan") {
            const std::size_t channel = value.size() == 1 ? std::string_view("rgbml").find(value) : std::string::npos;
            loseIf(channel == std::string::npos, option + " " + value);
            map_.channel = channel == std::string::npos ? map_.channel : static_cast<ImageChannel>(channel);
        } else if (option == "-colorspace") {
            const bool known = value == "srgb" || value == "linear" || value == "raw";
            loseIf(!known, option + " " + value);
            map_.srgb = known ? std::optional(value == "srgb") : std::nullopt;
        } else if (option == "-cc" || option == "-type") {
            loseIf(value != "off", option);
        } else {
            return false;
        }
        rest_ = after;
        return true;
    }

    std::string_view rest_;
    std::vector<std::string>& unread_;
    MapSource map_;
};

} // namespace

MapSource parseMtlTexture(std::string_view words, std::vector<std::string>& unread) {
    return MtlTextureParser(words, unread).run();
}

} // namespace vitrine::io
