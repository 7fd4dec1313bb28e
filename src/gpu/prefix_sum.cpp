#include "gpu/prefix_sum.hpp"

#include "core/error.hpp"
#include "gl/std140.hpp"
#include "shaders/common/prefix_sum_uniforms.glsl"

#include <bit>

namespace vitrine {

void PrefixSum::reserve(std::size_t count) {
    if (count > maxItems) {
        throw InputError("a prefix sum takes at most {} items, and not {}", maxItems, count);
    }
    const std::size_t itemBytes = (item_ == Item::Pair ? 2 : 1) * sizeof(GLuint);
    const std::size_t capacity = std::bit_ceil(std::max(count, blockSize));
    if (items_.size() < capacity * itemBytes) {
        items_ = gl::Buffer(capacity * itemBytes);
        blocks_ = gl::Buffer((1 + (capacity / blockSize)) * itemBytes);
    }
}

void PrefixSum::scan(const gl::Pass& pass, std::size_t count, std::optional<GpuCount> fewer) const {
    bind(pass);
    pass.storage({fewer ? fewer->buffer : blocks_}, 7)
        .uniforms(glsl::PrefixSumUniforms{.capacity = static_cast<GLuint>(count),
                                          .countWord = static_cast<GLuint>(fewer ? fewer->offset / sizeof(GLuint) : 0)},
                  gl::UniformSlot::Draw);
    for (const bool across : {false, true}) {
        pass.program(program_,
                     {{"PAIRS", item_ == Item::Pair}, {"ACROSS_BLOCKS", across}, {"COUNT_ON_GPU", fewer.has_value()}})
            .dispatch({across ? 1 : (count + blockSize - 1) / blockSize, 1, 1});
    }
}

} // namespace vitrine
