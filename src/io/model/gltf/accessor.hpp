#pragma once

#include "io/model/gltf/document.hpp"

#include <glm/glm.hpp>

namespace vitrine::io::gltf {

/// A typed list in a document, whose every element is known to lie within its bytes.
class Accessor {
public:
    /// `widths` are the numbers of components that its use allows. Throws InputError.
    Accessor(Document& document, int index, std::initializer_list<int> widths);
    /// With these bytes, tightly packed, in place of the accessor's own.
    Accessor(Document& document, int index, std::initializer_list<int> widths, std::string unpacked);

    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] bool holdsIndices() const;

    /// From -1 or 0 to 1, if it is normalised.
    [[nodiscard]] float number(std::size_t element, std::size_t component) const;
    /// Only if it holds indices.
    [[nodiscard]] std::uint32_t index(std::size_t element, std::size_t component = 0) const;

    /// Components that it lacks stay as in `rest`.
    template <class Vector>
    [[nodiscard]] Vector vector(std::size_t element, Vector rest) const {
        for (std::size_t i = 0; i < std::min<std::size_t>(width_, Vector::length()); ++i) {
            rest[static_cast<int>(i)] = number(element, i);
        }
        return rest;
    }

    /// All components of all elements. Throws InputError if one is not finite.
    [[nodiscard]] std::vector<float> finiteNumbers(Document& document) const;

private:
    Accessor() = default;

    const tinygltf::Accessor& describe(Document& document, int index, std::initializer_list<int> widths);
    void setType(int componentType);
    void locate(Document& document, int bufferView, std::size_t offset);
    void applySparse(Document& document, const tinygltf::Accessor& source);
    [[nodiscard]] const char* placeOf(std::size_t element, std::size_t component) const {
        return bytes_.data() + (element * stride_) + (component * componentBytes_);
    }

    std::shared_ptr<const std::string> owned_;
    std::string_view bytes_;
    std::size_t count_ = 0;
    std::size_t width_ = 1;
    std::size_t stride_ = 0; ///< Zero where all elements are zero.
    std::size_t componentBytes_ = 1;
    int type_ = 0;
    bool normalized_ = false;
};

} // namespace vitrine::io::gltf
