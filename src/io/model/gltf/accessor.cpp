#include "io/model/gltf/accessor.hpp"

#include <cmath>
#include <cstring>

namespace vitrine::io::gltf {
namespace {

template <class T>
T storedAt(const char* place) {
    T value{};
    std::memcpy(&value, place, sizeof(value));
    return value;
}

template <class T>
float integerAt(const char* place, bool normalized) {
    const auto value = static_cast<float>(storedAt<T>(place));
    return normalized ? std::max(value / static_cast<float>(std::numeric_limits<T>::max()), -1.0F) : value;
}

} // namespace

Accessor::Accessor(Document& document, int index, std::initializer_list<int> widths) {
    const tinygltf::Accessor& source = describe(document, index, widths);
    within("accessor", static_cast<std::size_t>(index), [&] {
        if (source.bufferView >= 0) {
            locate(document, source.bufferView, source.byteOffset);
        } else {
            bytes_ = *(owned_ = std::make_shared<const std::string>(width_ * componentBytes_, '\0'));
        }
        if (source.sparse.isSparse) {
            applySparse(document, source);
        }
    });
}

Accessor::Accessor(Document& document, int index, std::initializer_list<int> widths, std::string unpacked)
    : owned_(std::make_shared<const std::string>(std::move(unpacked))), bytes_(*owned_) {
    describe(document, index, widths);
    stride_ = width_ * componentBytes_;
    count_ = bytes_.size() / stride_;
}

const tinygltf::Accessor& Accessor::describe(Document& document, int index, std::initializer_list<int> widths) {
    const tinygltf::Accessor& source = itemOf(document.model().accessors, index, "accessor");
    const int width = tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(source.type));
    if (std::ranges::count(widths, width) == 0 || source.type == TINYGLTF_TYPE_MAT2) {
        throw InputError("accessor {} is of a type that does not suit its use; export it again", index);
    }
    count_ = source.count;
    width_ = static_cast<std::size_t>(width);
    normalized_ = source.normalized;
    within("accessor", static_cast<std::size_t>(index), [&] { setType(source.componentType); });
    return source;
}

void Accessor::setType(int componentType) {
    if (componentType < TINYGLTF_COMPONENT_TYPE_BYTE || componentType > TINYGLTF_COMPONENT_TYPE_FLOAT ||
        componentType == TINYGLTF_COMPONENT_TYPE_INT) {
        throw InputError("glTF has no component type {}; export it again", componentType);
    }
    type_ = componentType;
    componentBytes_ = static_cast<std::size_t>(tinygltf::GetComponentSizeInBytes(static_cast<std::uint32_t>(type_)));
}

void Accessor::locate(Document& document, int bufferView, std::size_t offset) {
    const std::string_view view = document.viewBytes(bufferView);
    const std::size_t elementBytes = width_ * componentBytes_;
    stride_ = document.model().bufferViews[static_cast<std::size_t>(bufferView)].byteStride;
    stride_ = stride_ == 0 ? elementBytes : stride_;
    if (stride_ < elementBytes) {
        throw InputError("its elements of {} bytes lie {} apart; export it again", elementBytes, stride_);
    }
    const std::size_t end = offset + (count_ == 0 ? 0 : ((count_ - 1) * stride_) + elementBytes);
    if (end > view.size()) {
        throw InputError("it ends at byte {} of a buffer view of {}; export it again", end, view.size());
    }
    bytes_ = view.substr(offset);
}

void Accessor::applySparse(Document& document, const tinygltf::Accessor& source) {
    Accessor places;
    places.count_ = static_cast<std::size_t>(source.sparse.count);
    places.setType(source.sparse.indices.componentType);
    places.locate(document, source.sparse.indices.bufferView,
                  static_cast<std::size_t>(source.sparse.indices.byteOffset));
    if (!places.holdsIndices()) {
        throw InputError("its sparse indices are not unsigned integers; export it again");
    }
    Accessor values = *this;
    values.count_ = places.count_;
    values.locate(document, source.sparse.values.bufferView, static_cast<std::size_t>(source.sparse.values.byteOffset));

    const std::size_t elementBytes = width_ * componentBytes_;
    document.spend(count_ + places.count_, elementBytes);
    std::string dense(count_ * elementBytes, '\0');
    for (std::size_t element = 0; stride_ != 0 && element < count_; ++element) {
        std::copy_n(placeOf(element, 0), elementBytes, &dense[element * elementBytes]);
    }
    for (std::size_t entry = 0; entry < places.size(); ++entry) {
        if (places.index(entry) >= count_) {
            throw InputError("a sparse index is {}, but it has {} elements; export it again", places.index(entry),
                             count_);
        }
        std::copy_n(values.placeOf(entry, 0), elementBytes, &dense[places.index(entry) * elementBytes]);
    }
    bytes_ = *(owned_ = std::make_shared<const std::string>(std::move(dense)));
    stride_ = elementBytes;
}

bool Accessor::holdsIndices() const {
    return type_ == TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE || type_ == TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT ||
           type_ == TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
}

float Accessor::number(std::size_t element, std::size_t component) const {
    const char* place = placeOf(element, component);
    switch (type_) {
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
        return storedAt<float>(place);
    case TINYGLTF_COMPONENT_TYPE_BYTE:
        return integerAt<std::int8_t>(place, normalized_);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        return integerAt<std::uint8_t>(place, normalized_);
    case TINYGLTF_COMPONENT_TYPE_SHORT:
        return integerAt<std::int16_t>(place, normalized_);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        return integerAt<std::uint16_t>(place, normalized_);
    default:
        return integerAt<std::uint32_t>(place, normalized_);
    }
}

std::uint32_t Accessor::index(std::size_t element, std::size_t component) const {
    const char* place = placeOf(element, component);
    if (componentBytes_ == 4) {
        return storedAt<std::uint32_t>(place);
    }
    return componentBytes_ == 2 ? storedAt<std::uint16_t>(place) : storedAt<std::uint8_t>(place);
}

std::vector<float> Accessor::finiteNumbers(Document& document) const {
    document.spend(count_, width_ * sizeof(float));
    std::vector<float> numbers(count_ * width_);
    for (std::size_t at = 0; at < numbers.size(); ++at) {
        numbers[at] = number(at / width_, at % width_);
        if (!std::isfinite(numbers[at])) {
            throw InputError("it holds {}, which is no usable number; export it again", numbers[at]);
        }
    }
    return numbers;
}

} // namespace vitrine::io::gltf
