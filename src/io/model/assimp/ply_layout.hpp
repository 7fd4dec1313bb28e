#pragma once

#include "io/model/wavefront_text.hpp"

#include <bit>
#include <optional>
#include <span>

/// The syntax of PLY: a header that declares elements, and then their records. Errors are InputErrors.
namespace vitrine::io::assimp {

enum class PlyType { Int8, Uint8, Int16, Uint16, Int32, Uint32, Int64, Uint64, Float32, Float64 };

struct PlyProperty {
    std::string name; ///< In lower case.
    PlyType type = PlyType::Float32;
    std::optional<PlyType> countType; ///< Of a list.
};

struct PlyElement {
    std::string name; ///< In lower case.
    std::size_t count = 0;
    std::vector<PlyProperty> properties;
};

struct PlyHeader {
    std::optional<std::endian> order; ///< None for text.
    std::vector<PlyElement> elements;
    std::vector<std::string> textures;
    std::size_t length = 0;
};

/// Throws if the elements that it declares cannot fit in the rest of the file.
[[nodiscard]] PlyHeader parsePlyHeader(std::string_view file);

/// The values of each property of one record.
using PlyRecord = std::vector<std::vector<double>>;

/// Reads the records after a header, in order.
class PlyBody {
public:
    PlyBody(const PlyHeader& header, std::string_view file) : order_(header.order), rest_(file.substr(header.length)) {}

    /// It lasts until the next call.
    [[nodiscard]] const PlyRecord& next(const PlyElement& element);

    /// Whether anything but blank space is unread: after the last record, or at the end of a line of text.
    [[nodiscard]] bool hasMore() const;

private:
    [[nodiscard]] double take(PlyType type);
    void takeTextLine();

    std::optional<std::endian> order_;
    std::string_view rest_;
    NumberReader numbers_;
    std::span<const double> line_; ///< What is left of a line of text.
    PlyRecord record_;
    bool surplus_ = false;
};

} // namespace vitrine::io::assimp
