#include "techniques/culling/submission/constant_instancing.hpp"

#include "gl/driver.hpp"

namespace vitrine::culling {

ConstantInstancing::ConstantInstancing(const GpuObjects& gpu, std::uint32_t copies)
    : table_(gpu.table()),
      copies_(std::min(copies, maxCopies)),
      constants_((table_.objects.size() + maxCopies) * sizeof(Object)) {}

const GpuBatch& ConstantInstancing::repeated(const Draw& draw, Work& work) {
    if (const auto known = batches_.find(draw.shape); known != batches_.end()) {
        return known->second;
    }
    Batch batch;
    const std::uint32_t copies = std::min(copies_, table_.copies[table_.objects[draw.object].prototype]);
    for (std::uint32_t copy = 0; copy < copies; ++copy) {
        batch.repeat(*table_.catalogue, draw.shape, copy);
    }
    work.uploadedBytes += batch.bytes();
    vertices_ += batch.vertices.size();
    return batches_.emplace(draw.shape, GpuBatch(batch)).first->second;
}

void ConstantInstancing::drawCopies(const gl::Pass& pass, std::span<const Draw> draws, Work& work) {
    constexpr std::size_t blockBytes = maxCopies * sizeof(Object);
    objects_.clear();
    for (const Draw& draw : draws) {
        objects_.push_back(table_.objects[draw.object]);
    }
    const std::size_t offset =
        constants_.append(objects_, static_cast<std::size_t>(gl::driver().uniformAlignment), blockBytes);
    glBindBufferRange(GL_UNIFORM_BUFFER, static_cast<GLuint>(gl::UniformSlot::Draw), constants_.buffer().name(),
                      static_cast<GLintptr>(offset), blockBytes);
    const std::uint32_t indices = table_.catalogue->shapes[draws.front().shape].indexCount;
    gl::draw(pass, {.indexCount = indices * static_cast<std::uint32_t>(draws.size())});
    work.uploadedBytes += draws.size() * sizeof(Object);
    ++work.draws;
}

void ConstantInstancing::submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) {
    sorter_.sort(draws, table_.catalogue->shapes.size(), &Draw::shape);
    forEachRun(draws, &Draw::shape, [&](std::span<const Draw> run) {
        const GpuBatch& batch = repeated(run.front(), work);
        layout_.bind(pass, batch.vertices, batch.indices);
        for (std::size_t first = 0; first < run.size(); first += copies_) {
            drawCopies(pass, run.subspan(first, std::min<std::size_t>(copies_, run.size() - first)), work);
        }
    });
}

} // namespace vitrine::culling
