#include "gl/pass.hpp"

#include "gl/driver.hpp"

#include <set>

namespace vitrine::gl {
namespace {

constexpr std::size_t uniformPageBytes = std::size_t{64} << 10U;

std::size_t roundUp(std::size_t value, std::size_t multiple) {
    return (value + multiple - 1) / multiple * multiple;
}

/// Timings keep the name, so it lives as long as a literal would.
std::string_view regrouped(std::string_view name, std::string_view group) {
    static std::set<std::string, std::less<>> names;
    return *names.insert(fmt::format("{}/{}", group, name.substr(name.find('/') + 1))).first;
}

} // namespace

PassRecorder::PassRecorder(TimerMode mode) : timer_(mode) {}

void PassRecorder::beginFrame(PassObserver* observer) {
    timer_.beginFrame();
    observer_ = observer;
    if (observer != nullptr) {
        timer_.skipFrame();
    }
    timerGroup = {}; // The last frame may have thrown.
    passCount_ = 0;
    uniformPage_ = 0;
    uniformOffset_ = 0;
    // The last frame may still be reading these pages; invalidating lets the driver swap their storage, not wait.
    for (const Buffer& page : uniformPages_) {
        glInvalidateBufferData(page.name());
    }
}

void PassRecorder::bindBytes(UniformSlot slot, std::span<const std::byte> bytes) {
    const std::size_t blockBytes = roundUp(bytes.size(), 16); // std140 pads a struct to a whole vec4.
    if (uniformOffset_ + blockBytes > uniformPageBytes) {
        ++uniformPage_;
        uniformOffset_ = 0;
    }
    if (uniformPage_ == uniformPages_.size()) {
        uniformPages_.emplace_back(uniformPageBytes);
    }
    const GLuint page = uniformPages_[uniformPage_].name();
    const auto offset = static_cast<GLintptr>(uniformOffset_);
    glNamedBufferSubData(page, offset, static_cast<GLsizeiptr>(bytes.size()), bytes.data());
    glBindBufferRange(GL_UNIFORM_BUFFER, static_cast<GLuint>(slot), page, offset, static_cast<GLsizeiptr>(blockBytes));
    uniformOffset_ += roundUp(blockBytes, static_cast<std::size_t>(driver().uniformAlignment));
}

Pass::Pass(PassRecorder& recorder, PassLabel label, const PassState& state)
    : recorder_(recorder), viewport_(state.area()) {
    std::string_view& name = label.name;
    if (recorder.inPass_) {
        throw std::logic_error(fmt::format("pass '{}' starts inside another; only leaves can be timed", name));
    }
    if (recorder.passCount_ == recorder.framebuffers_.size()) {
        recorder.framebuffers_.emplace_back();
    }
    name = recorder.timerGroup.empty() ? name : regrouped(name, recorder.timerGroup);
    if (recorder.observer_ != nullptr) {
        recorder.observer_->beginPass(label, state);
    }
    recorder.timer_.beginPass(label);
    recorder.framebuffers_[recorder.passCount_++].apply(state);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, static_cast<GLsizei>(name.size()), name.data());
    recorder.inPass_ = true;
}

Pass::~Pass() {
    glPopDebugGroup();
    recorder_.timer_.endPass();
    recorder_.inPass_ = false;
    if (recorder_.observer_ != nullptr) {
        recorder_.observer_->endPass();
    }
}

const Pass& Pass::program(const Program& shaders, std::span<const Define> defines) const {
    glUseProgram(shaders.variant(defines));
    return *this;
}

const Pass& Pass::textures(std::initializer_list<std::reference_wrapper<const Texture>> list, GLuint firstUnit) const {
    for (const Texture& texture : list) {
        glBindSampler(firstUnit, texture.sampler());
        glBindTextureUnit(firstUnit++, texture.name());
    }
    return *this;
}

const Pass& Pass::sampler(GLuint unit, const Sampler& sampler) const {
    glBindSampler(unit, sampler.name());
    return *this;
}

const Pass& Pass::storage(std::initializer_list<std::reference_wrapper<const Buffer>> list, GLuint firstBinding) const {
    for (const Buffer& buffer : list) {
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, firstBinding++, buffer.name());
    }
    return *this;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it belongs inside a pass
void Pass::dispatch(glm::ivec3 groups) const {
    const glm::uvec3 counts(groups);
    glDispatchCompute(counts.x, counts.y, counts.z);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
}

void Pass::dispatch(glm::ivec3 groups, Loops eachGroup) const {
    constexpr GLint firstGroupLocation = 0; // As in common/dispatch.glsl.
    submitInParts({.count = groups}, eachGroup, [this](const WorkPart& part) {
        glUniform3iv(firstGroupLocation, 1, &part.first.x);
        dispatch(part.count);
    });
}

void Pass::useNoVertices() const {
    glBindVertexArray(recorder_.noVertices_.name());
}

void Pass::drawQuads(int count) const {
    useNoVertices();
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);
}

void Pass::scissor(const Viewport& rectangle) const {
    scissor_ = rectangle;
    glEnable(GL_SCISSOR_TEST);
    glScissor(rectangle.corner.x, rectangle.corner.y, rectangle.size.width, rectangle.size.height);
}

void Pass::drawFullscreen(Loops eachPixel) const {
    useNoVertices();
    drawInTiles(eachPixel, [] { glDrawArrays(GL_TRIANGLES, 0, 3); });
}

void Pass::drawInTiles(Loops eachPixel, const std::function<void()>& draw) const {
    const std::optional<Viewport> outer = scissor_;
    const auto [corner, size] = area();
    const WorkPart pixels{{corner, 0}, {size.width, size.height, 1}};
    if (fitsOneCommand(pixels, eachPixel)) {
        draw();
        return;
    }
    submitInParts(pixels, eachPixel, [&](const WorkPart& tile) {
        scissor({tile.first, {tile.count.x, tile.count.y}});
        draw();
    });
    scissor_ = outer;
    if (outer) {
        scissor(*outer);
    } else {
        glDisable(GL_SCISSOR_TEST);
    }
}

} // namespace vitrine::gl
