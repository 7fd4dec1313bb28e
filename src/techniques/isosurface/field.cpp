#include "techniques/isosurface/field.hpp"

#include "shaders/isosurface/field_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

#include <cmath>

namespace vitrine::iso {
namespace {

constexpr double maxWholeValue = 65'535.0;

glm::ivec3 groupsOver(glm::ivec3 size) {
    const glm::ivec3 group(8, 4, 2);
    return (size + group - 1) / group;
}

} // namespace

void Field::upload(Frame& frame, const Volume& volume) {
    allocate(volume.lattice, std::holds_alternative<std::vector<std::uint16_t>>(volume.samples));
    offset_ = volume.offset;
    generated_.reset();
    std::visit([this](const auto& values) { texture_.uploadVolume(values); }, volume.samples);
    findRanges(frame);
}

void Field::use(Frame& frame, gl::Texture samples, const glm::mat4& gridToWorld) {
    const glm::ivec3 size(samples.size().width, samples.size().height, samples.spec().slices);
    if (glm::any(glm::lessThan(size, glm::ivec3(2)))) {
        throw InputError("texture {} is no field: that takes a 3D texture of at least 2x2x2", samples.name());
    }
    texture_ = std::move(samples);
    lattice_ = {size, gridToWorld};
    whole_ = false;
    generated_.reset();
    findRanges(frame);
}

void Field::generate(Frame& frame, Shape shape, int cells) {
    const std::tuple wanted(shape, cells, isAnimated(shape) ? frame.time() : 0.0);
    if (generated_ == wanted && (!isAnimated(shape) || frame.mayReuse())) {
        return;
    }
    const glm::mat4 centred = glm::translate(glm::mat4(1.0F), glm::vec3(-0.5F));
    allocate({glm::ivec3(cells + 1), glm::scale(centred, glm::vec3(1.0F / static_cast<float>(cells)))}, false);
    offset_ = 0.0F;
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
    return whole_ ? static_cast<float>((static_cast<double>(value) - offset_) / maxWholeValue) : value;
}

glsl::ExtractUniforms Field::uniformsFor(float iso) const {
    return {.level = stored(iso), .threshold = stored(whole_ ? std::ceil(iso) - 0.5F : iso)};
}

void Field::allocate(const Lattice& lattice, bool whole) {
    // Bytes take 16 bits too: drivers filter 8-bit texels in 8 bits, which would band the normals.
    texture_.ensure({.format = whole ? gl::Format::R16 : gl::Format::R32F,
                     .size = {lattice.size.x, lattice.size.y},
                     .filter = gl::Filter::Linear,
                     .slices = lattice.size.z});
    lattice_ = lattice;
    whole_ = whole;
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
