#include "techniques/isosurface/field.hpp"

#include "shaders/isosurface/field_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace vitrine::iso {
namespace {

constexpr double maxWholeValue = 65'535.0;

glm::ivec3 groupsOver(glm::ivec3 size) {
    const glm::ivec3 group(8, 4, 2);
    return (size + group - 1) / group;
}

} // namespace

void Field::upload(Frame& frame, const Volume& volume, Border border) {
    const int margin = border == Border::Capped ? 1 : 0;
    const auto* floats = std::get_if<std::vector<float>>(&volume.samples);
    const Lattice& inner = volume.lattice;
    allocate(
        {inner.size + 2 * margin, margin > 0 ? glm::translate(inner.gridToWorld, glm::vec3(-1.0F)) : inner.gridToWorld},
        {floats == nullptr, volume.offset, volume.step, margin});
    generated_.reset();
    if (margin > 0) {
        texture_.clear(glm::vec4(floats != nullptr ? std::ranges::min(*floats) : 0.0F));
    }
    std::visit([&](const auto& values) { texture_.uploadVolume(values, margin); }, volume.samples);
    findRanges(frame);
}

void Field::use(Frame& frame, gl::Texture samples, const glm::mat4& gridToWorld) {
    const glm::ivec3 size(samples.size().width, samples.size().height, samples.spec().slices);
    if (glm::any(glm::lessThan(size, glm::ivec3(2)))) {
        throw InputError("texture {} is no field: that takes a 3D texture of at least 2x2x2", samples.name());
    }
    texture_ = std::move(samples);
    lattice_ = {size, gridToWorld};
    encoding_ = {};
    generated_.reset();
    findRanges(frame);
}

void Field::generate(Frame& frame, Shape shape, int cells) {
    const std::tuple wanted(shape, cells, isAnimated(shape) ? frame.time() : 0.0);
    if (generated_ == wanted && (!isAnimated(shape) || frame.mayReuse())) {
        return;
    }
    const glm::mat4 centred = glm::translate(glm::mat4(1.0F), glm::vec3(-0.5F));
    allocate({glm::ivec3(cells + 1), glm::scale(centred, glm::vec3(1.0F / static_cast<float>(cells)))}, {});
    glBindImageTexture(0, texture_.name(), 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_R32F);
    frame.pass({"field/generate", "Evaluates the field at every point of its lattice"})
        .program(generateProgram_, {{"SHAPE", shape}})
        .uniforms(glsl::FieldUniforms{.time = static_cast<float>(frame.time())})
        .dispatch(groupsOver(lattice_.size));
    findRanges(frame);
    generated_ = wanted;
}

void Field::bind(const gl::Pass& pass) const {
    pass.textures({texture_});
    ranges_.bind(pass, 1);
}

float Field::stored(float value) const {
    const double sample = (static_cast<double>(value) - encoding_.offset) / encoding_.step;
    return static_cast<float>(std::clamp(sample / (encoding_.whole ? maxWholeValue : 1.0), -1e30, 1e30));
}

glsl::ExtractUniforms Field::uniformsFor(float iso) const {
    const double between = std::ceil((static_cast<double>(iso) - encoding_.offset) / encoding_.step) - 0.5;
    return {.level = stored(iso),
            .threshold =
                encoding_.whole ? static_cast<float>(std::clamp(between / maxWholeValue, -1.0, 2.0)) : stored(iso),
            .cubeSize = 1,
            .margin = static_cast<float>(encoding_.margin)};
}

void Field::allocate(const Lattice& lattice, const Encoding& encoding) {
    // Bytes take 16 bits too: drivers filter 8-bit texels in 8 bits, which would band the normals.
    texture_.ensure({.format = encoding.whole ? gl::Format::R16 : gl::Format::R32F,
                     .size = {lattice.size.x, lattice.size.y},
                     .filter = gl::Filter::Linear,
                     .slices = lattice.size.z});
    lattice_ = lattice;
    encoding_ = encoding;
}

void Field::findRanges(Frame& frame) {
    ranges_.reserve(brickCount() * sizeof(glm::vec2));
    const auto pass = frame.pass({"field/ranges", "Finds the least and the greatest value of each brick"});
    pass.textures({texture_});
    ranges_.bindImage(pass, 0);
    pass.program(rangesProgram_).dispatch(groupsOver(brickCounts()));
    ++revision_;
}

} // namespace vitrine::iso
