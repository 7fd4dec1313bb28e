#include "techniques/terrain/landscape.hpp"

#include "shaders/terrain/field_uniforms.glsl"

namespace vitrine::terrain {
namespace {

/// As in field_uniforms.glsl. It is none of the shared slots, because shading needs all of those beside it.
constexpr gl::UniformSlot fieldSlot{5};
constexpr int texelsPerSummary = 3;
static_assert(sizeof(PatchSummary) == texelsPerSummary * sizeof(glm::vec4));

} // namespace

Landscape::Landscape(std::shared_ptr<const Survey> original, float width, float relief, float cellAspect)
    : original_(std::move(original)), ground_{.width = width, .relief = relief, .cellAspect = cellAspect} {
    adopt(original_);
}

void Landscape::adopt(std::shared_ptr<const Survey> survey) {
    present_ = std::move(survey);
    ground_.field = {present_, &present_->field};
    ++revision_;
}

void Landscape::update(Frame& frame, float relief, std::span<const Edit> edits) {
    revision_ += std::exchange(ground_.relief, relief) != relief ? 1U : 0U;
    if (heights_ && std::ranges::equal(edits, edits_)) {
        return;
    }
    const auto pass = frame.pass({"terrain/edit", "Applies the edits to the heights, and uploads what changed"});
    const bool appended = std::ranges::mismatch(edits_, edits).in1 == edits_.end();
    const std::span<const Edit> fresh = edits.subspan(appended ? edits_.size() : 0);
    FieldRegion changed = appended && heights_ ? FieldRegion{ground_.field->cells(), {-1, -1}} : ground_.field->whole();
    if (edits.empty()) {
        adopt(original_);
    } else {
        // A copy, because a ray tracer may still be reading the heights that it was given.
        auto edited = std::make_shared<Survey>(appended ? *present_ : *original_);
        for (const Edit& edit : fresh) {
            if (const FieldRegion region = edit.regionOn(ground_); !region.empty()) {
                edited->field.add(region,
                                  [&](glm::ivec2 place) { return edit.changeAt(edit.radiiTo(ground_, place)); });
                edited->patches.update(edited->field, region);
                changed = {glm::min(changed.first, region.first), glm::max(changed.last, region.last)};
            }
        }
        adopt(std::move(edited));
    }
    edits_.assign(edits.begin(), edits.end());
    upload(changed);
}

// Rows go up as they are, not flipped as an image's are, so that a texel's coordinates are its place.
void Landscape::upload(const FieldRegion& changed) {
    const FloatImage& samples = present_->field.samples();
    heights_.ensure({.format = gl::Format::R32F, .size = samples.size(), .filter = gl::Filter::Linear});
    if (!changed.empty()) {
        glTextureSubImage2D(heights_.name(), 0, 0, changed.first.y, samples.width(), changed.cells().y + 1, GL_RED,
                            GL_FLOAT, samples.row(changed.first.y).data());
    }
    const Size size{texelsPerSummary * patches().size().width, patches().size().height};
    summaries_.ensure({.format = gl::Format::Rgba32F, .size = size});
    glTextureSubImage2D(summaries_.name(), 0, 0, 0, size.width, size.height, GL_RGBA, GL_FLOAT,
                        patches().summaries().values().data());
}

void Landscape::bind(const gl::Pass& pass) const {
    pass.textures({heights_})
        .uniforms(glsl::TerrainFieldUniforms{.origin = ground_.origin(),
                                             .cells = ground_.field->cells(),
                                             .cellSize = ground_.cellSize(),
                                             .relief = ground_.relief,
                                             .position = position,
                                             .perUnit = 1.0F / scale,
                                             .cell = ground_.cell()},
                  fieldSlot);
}

} // namespace vitrine::terrain
