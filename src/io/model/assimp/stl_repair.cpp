#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/encoding.hpp"
#include "io/model/assimp/repaired_mesh.hpp"
#include "io/model/assimp/triangles.hpp"
#include "io/model/local_origin.hpp"
#include "io/model/wavefront_text.hpp"

#include <utility>

namespace vitrine::io::assimp {
namespace {

constexpr std::size_t stlTitleBytes = 80;
constexpr std::size_t stlHeaderBytes = 84;
constexpr std::size_t stlFacetBytes = 50;

void requireFacetCount(std::size_t count) {
    if (count == 0) {
        throw InputError("it holds no triangles; give a model with faces");
    }
    if (count > limits::triangles) {
        throw InputError("it has more than the limit of {} triangles; simplify it", limits::triangles);
    }
}

std::string plainStlHeader(std::size_t count) {
    std::string header(stlTitleBytes, ' ');
    appendLittleEndian(header, static_cast<std::uint32_t>(count));
    return header;
}

/// A facet's last two bytes may be a colour of five bits a channel. VisCAM and SolidView set the top bit for one, and
/// put blue lowest. Materialise Magics, known by COLOR= and a default in the title, clears it and puts red lowest.
std::vector<glm::u8vec4> facetColorsOf(std::string_view bytes, std::size_t count) {
    const auto attributeOf = [&](std::size_t facet) {
        return unsigned{numberFrom<std::uint16_t>(bytes.substr(stlHeaderBytes + ((facet + 1) * stlFacetBytes) - 2))};
    };
    unsigned inAny = 0;
    unsigned inAll = 0xFFFFU;
    for (std::size_t facet = 0; facet < count; ++facet) {
        inAny |= attributeOf(facet);
        inAll &= attributeOf(facet);
    }
    constexpr unsigned flag = 0x8000U;
    const std::size_t mark = bytes.substr(0, stlTitleBytes - 3).find("COLOR=");
    const bool magics = mark != std::string_view::npos;
    if (!magics && (inAny & flag) == 0) {
        return {};
    }
    const auto level = [&](std::size_t channel) { return static_cast<unsigned char>(bytes[mark + 6 + channel]); };
    const glm::vec3 fallback = magics ? glm::vec3(level(0), level(1), level(2)) / 255.0F : glm::vec3(0.8F);
    // Other writers borrow Magics' title, and either leave the bytes zero or set the top bit all the same.
    const bool setMeansOwn = !magics || inAny == 0 || ((inAll & flag) != 0 && inAny != inAll);
    std::vector<glm::u8vec4> colors(count);
    for (std::size_t facet = 0; facet < count; ++facet) {
        const unsigned bits = attributeOf(facet);
        const glm::vec3 own = glm::vec3(bits & 31U, (bits >> 5U) & 31U, (bits >> 10U) & 31U) / 31.0F;
        const glm::vec3 ordered = magics ? own : glm::vec3(own.z, own.y, own.x);
        colors[facet] = vertexColorOf(((bits & flag) != 0) == setMeansOwn ? ordered : fallback);
    }
    return colors;
}

RepairedMesh repairBinaryStl(std::string bytes) {
    if (bytes.size() < stlHeaderBytes) {
        throw InputError("it has {} bytes, too few for binary STL, and is no text STL; export it again", bytes.size());
    }
    const std::size_t body = bytes.size() - stlHeaderBytes;
    std::size_t count = numberFrom<std::uint32_t>(std::string_view(bytes).substr(stlTitleBytes));
    if (count == 0 && body % stlFacetBytes == 0) {
        count = body / stlFacetBytes; // A writer to a pipe cannot go back to fill it in.
    }
    if (count > body / stlFacetBytes) {
        throw InputError("its header states {} triangles, and it has room for {}; it is cut short, or no STL file",
                         count, body / stlFacetBytes);
    }
    requireFacetCount(count);
    RepairedMesh result{.faceColors = facetColorsOf(bytes, count)};
    if (const std::size_t extra = body - (count * stlFacetBytes); extra >= stlFacetBytes) {
        result.warnings.push_back(fmt::format("{} bytes after its {} triangles are not read", extra, count));
    }
    bytes.resize(stlHeaderBytes + (count * stlFacetBytes));
    result.bytes = std::move(bytes.replace(0, stlHeaderBytes, plainStlHeader(count)));
    return result;
}

/// The corners of all the solids in a text STL file, three for each facet.
std::vector<glm::dvec3> textStlCorners(std::string_view text, std::vector<std::string>& warnings) {
    std::vector<glm::dvec3> corners;
    std::size_t closed = 0;
    bool ended = false;
    NumberReader numbers;
    forEachStatement(text, [&](std::string_view word, std::string_view rest) {
        const std::string keyword = toLower(word);
        ended = keyword == "endsolid" || (keyword == "end" && toLower(rest).starts_with("solid"));
        if (keyword == "vertex") {
            const std::vector<double>& n = numbers.read(rest, 3);
            corners.emplace_back(n[0], n[1], n[2]);
            requireFacetCount((corners.size() + 2) / 3);
        } else if (keyword == "endloop" || keyword == "endfacet" || keyword == "facet" || keyword == "end" || ended) {
            if (const std::size_t count = corners.size() - std::exchange(closed, corners.size());
                count != 0 && count != 3) {
                throw InputError("a facet has {} vertices, and must have 3; export it again", count);
            }
        } else if (keyword == "color") {
            warnings.assign({"the statement 'color' is not read"});
        } else if (keyword != "solid" && keyword != "outer" && keyword != "outerloop") {
            throw InputError("'{}' is no part of STL; export it again", asUtf8(word.substr(0, 40)));
        }
    });
    if (!ended) {
        throw InputError("it does not end in a line 'endsolid', so it may be cut short; export it again");
    }
    return corners;
}

RepairedMesh repairTextStl(std::string_view text) {
    RepairedMesh result;
    const std::vector<glm::dvec3> corners = textStlCorners(text, result.warnings);
    requireFacetCount(corners.size() / 3);
    glm::dvec3 least = corners.front();
    glm::dvec3 greatest = least;
    for (const glm::dvec3& corner : corners) {
        least = glm::min(least, corner);
        greatest = glm::max(greatest, corner);
    }
    result.origin = localOriginOf(least, greatest);
    result.bytes = plainStlHeader(corners.size() / 3);
    for (std::size_t first = 0; first < corners.size(); first += 3) {
        appendLittleEndian(result.bytes, 0.0F, 0.0F, 0.0F);
        for (const glm::dvec3& corner : std::span(corners).subspan(first, 3)) {
            const glm::vec3 moved = corner - result.origin;
            appendLittleEndian(result.bytes, moved.x, moved.y, moved.z);
        }
        appendLittleEndian(result.bytes, std::uint16_t{0});
    }
    return result;
}

/// The title of a binary file may start with "solid" too, but its length fits its count, or else it has control bytes.
bool isTextStl(std::string_view bytes) {
    if (bytes.size() >= stlHeaderBytes &&
        bytes.size() == stlHeaderBytes + (stlFacetBytes * numberFrom<std::uint32_t>(bytes.substr(stlTitleBytes)))) {
        return false;
    }
    const std::string start = toLower(decodeText(std::string(bytes.substr(0, 4096))));
    return start.find("solid") != std::string::npos &&
           std::ranges::none_of(start, [](unsigned char letter) { return letter < '\t'; });
}

} // namespace

RepairedMesh repairStl(std::string bytes) {
    return isTextStl(bytes) ? repairTextStl(decodeText(std::move(bytes))) : repairBinaryStl(std::move(bytes));
}

} // namespace vitrine::io::assimp
