#include "io/model/obj_text.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "geometry/normals.hpp"
#include "io/encoding.hpp"
#include "io/model/local_origin.hpp"
#include "io/model/wavefront_text.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace vitrine::io {
namespace {

/// Statements that have no bearing on a model's faces.
constexpr std::array<std::string_view, 11> idleKeywords{"",   "o",   "g",      "vp",         "vw",       "t",
                                                        "mg", "lod", "maplib", "shadow_obj", "trace_obj"};

/// A quick count, so that too large a model is refused before anything is built for it.
void requireFewEnoughTriangles(std::string_view text) {
    std::size_t triangles = 0;
    // A triangle takes two bytes at the least.
    for (std::size_t at = 0;
         text.size() > 2 * limits::triangles && (at = text.find('f', at)) != std::string_view::npos;) {
        const bool startsLine = at == 0 || text[at - 1] <= ' ';
        std::size_t words = 0;
        for (++at; at + 1 < text.size() && text[at] != '\n'; ++at) {
            words += text[at] <= ' ' && text[at + 1] >= '-' && text[at + 1] <= '9' ? 1U : 0U;
        }
        triangles += startsLine && words > 2 ? words - 2 : 0;
        if (triangles > limits::triangles) {
            throw InputError("it has more than the limit of {} triangles; simplify it", limits::triangles);
        }
    }
}

class ObjRepairer {
public:
    explicit ObjRepairer(glm::dvec3 origin, double colorRange) : colorRange_(colorRange) { result_.origin = origin; }

    RepairedObj run(std::string_view text) {
        result_.geometry.reserve(text.size());
        forEachStatement(text, [this](std::string_view keyword, std::string_view rest) { add(keyword, rest); });
        if (lastUsed_ > counts_[0]) {
            throw InputError("a face uses vertex {}, but there are {}; the file may be cut short", lastUsed_,
                             counts_[0]);
        }
        if (result_.faces.empty()) {
            throw InputError("it holds {}; give a model with faces",
                             counts_[0] == 0 ? "no geometry" : "only points, lines or curves");
        }
        addWarnings();
        return std::move(result_);
    }

    [[nodiscard]] glm::dvec3 bestOrigin() const { return localOriginOf(least_, greatest_); }

    /// Scanners write colours as bytes.
    [[nodiscard]] double bestColorRange() const { return brightest_ > 2.0 ? 255.0 : 1.0; }

private:
    void add(std::string_view keyword, std::string_view rest) {
        if (keyword == "v") {
            addPosition(rest);
        } else if (keyword == "f") {
            addFace(rest.substr(0, rest.find('#')));
        } else if (keyword == "vt" || keyword == "vn") {
            addAttribute(keyword, rest);
        } else if (keyword == polypaintKeyword) {
            addPolypaint(rest);
        } else if (keyword == "l" || keyword == "p") {
            ++strokes_;
        } else if (keyword == "usemtl") {
            const auto [entry, isNew] = materials_.try_emplace(asUtf8(rest), result_.materialNames.size());
            if (isNew) {
                result_.materialNames.push_back(entry->first);
            }
            state_.material = entry->second;
        } else if (keyword == "mtllib") {
            result_.libraries.emplace_back(rest);
        } else if (keyword == "s") {
            const std::string name = toLower(takeWord(rest));
            state_.smoothing = groups_.try_emplace(name, groups_.size()).first->second;
        } else if (std::ranges::find(idleKeywords, keyword) == idleKeywords.end() && rest != "off" &&
                   unread_.size() < 8) {
            unread_.insert(fmt::format("'{}'", asUtf8(keyword.substr(0, 20))));
        }
    }

    void addWarnings() {
        const auto warnOf = [this](std::size_t count, std::string_view what) {
            if (count > 0) {
                result_.warnings.push_back(fmt::format("{} {}", count, what));
            }
        };
        if (!unread_.empty()) {
            result_.warnings.push_back(fmt::format("statements such as {} are not read; export the model as polygons",
                                                   fmt::join(unread_, ", ")));
        }
        warnOf(stubs_, "faces with fewer than three corners left out; the file may be cut short");
        warnOf(strokes_, "points or lines left out, as only faces are drawn");
        warnOf(undefinedColors_, "vertex colours are not numbers, and are drawn white");
        if (!result_.polypaint.empty() && result_.polypaint.size() != paintedEnd_) {
            result_.warnings.push_back(fmt::format("#MRGB has colours for {} of {} vertices, so they may be misplaced",
                                                   result_.polypaint.size(), paintedEnd_));
        }
    }

    /// Exporters write "nan" for the normals of collapsed faces; as zeros, those are generated afresh.
    void addAttribute(std::string_view keyword, std::string_view words) {
        const std::vector<double>& numbers = numbers_.read(words, keyword == "vt" ? 1 : 3, 0);
        ++counts_.at(keyword == "vt" ? 1 : 2);
        if (numbers_.wasPlain()) {
            write(keyword, words);
            return;
        }
        std::string mended;
        for (const double number : numbers) {
            mended += fmt::format("{} ", std::isnan(number) ? 0.0 : number);
        }
        write(keyword, mended);
    }

    /// Eight hexadecimal digits for each of the vertices before it: a mask, then red, green and blue.
    void addPolypaint(std::string_view digits) {
        std::vector<glm::u8vec3>& colors = result_.polypaint;
        colors.resize(std::max(colors.size(), objectStart_), glm::u8vec3(255));
        paintedEnd_ = static_cast<std::size_t>(counts_[0]);
        for (; digits.size() >= 8; digits.remove_prefix(8)) {
            std::uint32_t mrgb = 0;
            if (std::from_chars(digits.begin(), digits.begin() + 8, mrgb, 16).ptr != digits.begin() + 8) {
                return;
            }
            colors.emplace_back((mrgb >> 16U) & 0xFFU, (mrgb >> 8U) & 0xFFU, mrgb & 0xFFU);
        }
    }

    void addPosition(std::string_view words) {
        const std::vector<double>& n = numbers_.read(words, 3, 3);
        if (std::exchange(facesAtLastVertex_, result_.faces.size()) != result_.faces.size()) {
            objectStart_ = static_cast<std::size_t>(counts_[0]);
        }
        ++counts_[0];
        const glm::dvec3 position(n[0], n[1], n[2]);
        least_ = glm::min(least_, position);
        greatest_ = glm::max(greatest_, position);
        if (n.size() == 3 && numbers_.wasPlain() && result_.origin == glm::dvec3(0.0)) {
            write("v", words);
            return;
        }
        const glm::dvec3 moved = position - result_.origin;
        glm::dvec3 color = n.size() >= 6 ? glm::dvec3(n[3], n[4], n[5]) / colorRange_ : glm::dvec3(1.0);
        if (glm::any(glm::isnan(color))) {
            color = glm::dvec3(1.0);
            ++undefinedColors_;
        }
        brightest_ = std::max({brightest_, color.r, color.g, color.b});
        write("v", fmt::format("{}", fmt::join(std::array{moved.x, moved.y, moved.z, color.r, color.g, color.b}, " ")));
    }

    /// Counted from 1, or 0 if there is none. `kind` is 0 for a position, 1 for a UV and 2 for a normal.
    [[nodiscard]] std::int64_t takeIndex(std::string_view& corner, std::size_t kind) const {
        const std::string_view digits = corner.substr(0, corner.find('/'));
        corner.remove_prefix(std::min(digits.size() + 1, corner.size()));
        int index = 0;
        const auto [end, error] =
            std::from_chars(digits.begin() + (digits.starts_with('+') ? 1 : 0), digits.end(), index);
        if (end != digits.end() || (kind == 0 && (error != std::errc() || index == 0 || index < -counts_[0]))) {
            throw InputError("'{}' is not the number of a vertex; export the model again", digits.substr(0, 40));
        }
        return index < 0 ? std::max<std::int64_t>(counts_.at(kind) + 1 + index, 0) : index;
    }

    void addFace(std::string_view words) {
        std::string& out = result_.geometry;
        const std::size_t start = out.size();
        out += 'f';
        ObjFace face = state_;
        for (std::string_view corner = takeWord(words); !corner.empty(); corner = takeWord(words), ++face.corners) {
            const std::int64_t position = takeIndex(corner, 0);
            const std::int64_t uv = takeIndex(corner, 1);
            const std::int64_t normal = takeIndex(corner, 2);
            lastUsed_ = std::max(lastUsed_, position);
            out.append(" ").append(fmt::format_int(position).c_str());
            if (uv > 0 || normal > 0) {
                out.append("/").append(uv > 0 ? fmt::format_int(uv).c_str() : "");
            }
            if (normal > 0) {
                out.append("/").append(fmt::format_int(normal).c_str());
            }
        }
        if (face.corners > limits::polygonCorners) {
            throw InputError("a face has more than the limit of {} corners; triangulate the model when you export it",
                             limits::polygonCorners);
        }
        if (face.corners < 3) {
            out.resize(start);
            ++stubs_;
            return;
        }
        out += '\n';
        result_.faces.push_back(face);
    }

    void write(std::string_view keyword, std::string_view rest) {
        result_.geometry.append(keyword).append(" ").append(rest.substr(0, rest.find('#'))).append("\n");
    }

    RepairedObj result_;
    double colorRange_;
    NumberReader numbers_;
    ObjFace state_{.smoothing = geometry::smoothByAngle};
    std::array<std::int64_t, 3> counts_{};
    std::int64_t lastUsed_ = 0;
    std::size_t stubs_ = 0;
    std::size_t strokes_ = 0;
    std::size_t undefinedColors_ = 0;
    std::size_t facesAtLastVertex_ = 0;
    std::size_t objectStart_ = 0; ///< The first of the vertices that no face has yet followed.
    std::size_t paintedEnd_ = 0;  ///< How many vertices came before the last #MRGB.
    std::set<std::string> unread_;
    glm::dvec3 least_{1e300};
    glm::dvec3 greatest_{-1e300};
    double brightest_ = 0.0;
    std::map<std::string, std::uint32_t> materials_{{"", 0}};
    std::map<std::string, std::uint32_t> groups_{
        {"off", geometry::smoothNever}, {"0", geometry::smoothNever}, {"", geometry::smoothByAngle}};
};

} // namespace

RepairedObj repairObj(std::string_view text) {
    requireFewEnoughTriangles(text);
    ObjRepairer first(glm::dvec3(0.0), 1.0);
    RepairedObj result = first.run(text);
    if (first.bestOrigin() != glm::dvec3(0.0) || first.bestColorRange() != 1.0) {
        result = {};
        return ObjRepairer(first.bestOrigin(), first.bestColorRange()).run(text);
    }
    return result;
}

} // namespace vitrine::io
