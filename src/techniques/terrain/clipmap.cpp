#include "techniques/terrain/clipmap.hpp"

#include "gl/draw_state.hpp"
#include "shaders/terrain/clipmap_piece_uniforms.glsl"
#include "shaders/terrain/clipmap_uniforms.glsl"
#include "shaders/terrain/clipmap_update_uniforms.glsl"

namespace vitrine::terrain {
namespace {

/// An index is a vertex's column plus this many times its row. It is no power of two, so that neighbouring rows do
/// not collide in a vertex cache.
constexpr int indexPitch = 1100;
/// A level is off once the viewer is farther from the ground than this fraction of its extent, and fades before.
constexpr Range<float> fadeDistance{0.3F, 0.4F};

/// Calls `visit(first, count)` for the one or two runs of texels that a run of vertices wraps onto.
template <class Visit>
void forEachWrappedRun(int first, int count, int side, Visit visit) {
    const int start = ((first % side) + side) % side;
    visit(start, std::min(count, side - start));
    if (start + count > side) {
        visit(0, start + count - side);
    }
}

} // namespace

void Clipmap::prepare(Frame& frame, const Landscape& landscape, const View& inWorld, const ClipmapSettings& settings,
                      bool culling) {
    const View view = landscape.local(inWorld);
    const bool resized = std::exchange(settings_, settings).ringSize != settings.ringSize;
    const bool reshaped = std::exchange(revision_, landscape.revision()) != landscape.revision();
    const bool moved = std::exchange(landscape_, &landscape) != &landscape;
    if (resized) {
        buildFootprints();
    }
    if (resized || reshaped || moved || frame.index() == 0 || !frame.mayReuse()) {
        levels_.clear();
    }
    moveLevels(frame, view.camera.pose.eye);

    const auto pass = frame.pass({"terrain/cull", "Picks the pieces of each ring that are in view, on the CPU"});
    pieces_.clear();
    int active = 0;
    for (std::size_t level = 0; level < levels_.size(); ++level) {
        if (levels_[level].filled) {
            addPieces(static_cast<int>(level), active++ > 0,
                      culling ? std::optional(view.worldToClip()) : std::nullopt);
        }
    }
    frame.count("clipmap-levels", active);
}

void Clipmap::buildFootprints() {
    const int block = blockCells();
    footprints_ = {{{block, block}}, {{block, 2}},           {{2, block}},
                   {{2, 2}},         {{(2 * block) + 2, 1}}, {{1, (2 * block) + 1}}};
    std::vector<std::uint32_t> indices;
    for (Footprint& footprint : footprints_) {
        footprint.firstIndex = indices.size();
        for (int cell = 0; cell < footprint.cells.x * footprint.cells.y; ++cell) {
            const int corner = (cell % footprint.cells.x) + (indexPitch * (cell / footprint.cells.x));
            // The diagonal runs from (0, 0) to (1, 1), as clipmap_update.frag assumes.
            for (const int offset : {0, indexPitch, indexPitch + 1, 0, indexPitch + 1, 1}) {
                indices.push_back(static_cast<std::uint32_t>(corner + offset));
            }
        }
    }
    indices_ = gl::Buffer(std::as_bytes(std::span(indices)));
    vertexArray_.emplace();
    vertexArray_->setIndices(indices_);
}

void Clipmap::moveLevels(Frame& frame, glm::vec3 eye) {
    const Ground& ground = landscape_->ground();
    const glm::ivec2 cells = ground.field->cells();
    const int half = (settings_.ringSize - 1) / 2;
    int count = 1;
    while ((half - 1) << (count - 1) < std::max(cells.x, cells.y)) {
        ++count; // Until the coarsest reaches across the map from any place on it.
    }
    levels_.resize(static_cast<std::size_t>(count));
    const int side = settings_.ringSize + 1;
    heights_.ensure({.format = gl::Format::Rg32F, .size = {side, side}, .layers = count});

    const glm::vec2 place = ground.placeOf(eye);
    viewer_ = glm::clamp(place, glm::vec2(0.0F), glm::vec2(cells));
    const float distance =
        glm::length(glm::vec3(place - viewer_, (eye.y - ground.heightUnder(eye)) / ground.cellSize()));
    frame.count("clipmap-texels", 0.0);
    for (int index = 0; index < count; ++index) {
        Level& level = levels_[static_cast<std::size_t>(index)];
        const float fraction = distance / static_cast<float>((2 * half) << index);
        level.fade = index + 1 < count ? glm::smoothstep(fadeDistance.min, fadeDistance.max, fraction) : 0.0F;
        if (level.fade < 1.0F) {
            fill(frame, index, 2 * (glm::ivec2(viewer_) >> (index + 1)) - half + 1);
        } else {
            level.filled = false;
        }
    }
}

void Clipmap::fill(Frame& frame, int level, glm::ivec2 origin) {
    Level& state = levels_[static_cast<std::size_t>(level)];
    const int size = settings_.ringSize;
    const glm::ivec2 shift = state.filled ? glm::clamp(origin - state.origin, -size, size) : glm::ivec2(size, 0);
    state.origin = origin;
    state.filled = true;
    if (shift == glm::ivec2(0)) {
        return;
    }
    const auto pass = frame.pass({"terrain/update", "Fills in the heights that have come into one level's window"},
                                 {.color = gl::Attachment::ofLayer(heights_, level)});
    landscape_->bind(pass);
    pass.program(updateProgram_)
        .uniforms(glsl::ClipmapUpdateUniforms{.origin = origin, .spacing = 1 << level, .wrapMask = size});
    // What stays in the window stays in place: only the columns and the rows that have come into it are drawn.
    for (const int axis : {0, 1}) {
        glm::ivec2 first = origin;
        glm::ivec2 count(size);
        count[axis] = std::abs(shift[axis]);
        first[axis] += shift[axis] > 0 ? size - shift[axis] : 0;
        if (count[axis] == 0) {
            continue;
        }
        forEachWrappedRun(first.x, count.x, size + 1, [&](int x, int width) {
            forEachWrappedRun(first.y, count.y, size + 1, [&](int y, int height) {
                gl::setScissor(pass, {{x, y}, {width, height}});
                pass.drawFullscreen();
                frame.count("clipmap-texels", width * height);
            });
        });
    }
}

void Clipmap::addPieces(int level, bool hollow, const std::optional<glm::mat4>& cullTo) {
    const Ground& ground = landscape_->ground();
    const glm::ivec2 origin = levels_[static_cast<std::size_t>(level)].origin;
    const int spacing = 1 << level;
    const auto add = [&](glm::ivec2 corner, glm::ivec2 cells) {
        // Morphing takes heights from one step beyond the piece, and its border may reach back as far.
        const FieldRegion region{(origin + corner - 1) * spacing, (origin + corner + cells + 1) * spacing};
        const bool onMap = glm::all(glm::lessThan(region.first, ground.field->cells())) &&
                           glm::all(glm::greaterThan(region.last, glm::ivec2(spacing)));
        if (onMap && (!cullTo || ground.boundsOf(region).mayBeSeenBy(*cullTo))) {
            pieces_.push_back({level, corner, *std::ranges::find(footprints_, cells, &Footprint::cells)});
        }
    };
    const int block = blockCells();
    const std::array cuts{0, block, 2 * block, (2 * block) + 2, (3 * block) + 2, (4 * block) + 2};
    for (std::size_t row = 0; row < 5; ++row) {
        for (std::size_t column = 0; column < 5; ++column) {
            if (!hollow || row % 4 == 0 || column % 4 == 0) {
                const glm::ivec2 corner(cuts.at(column), cuts.at(row));
                add(corner, glm::ivec2(cuts.at(column + 1), cuts.at(row + 1)) - corner);
            }
        }
    }
    if (hollow) {
        // The finer level is one cell narrower than the hole. An L fills the two sides that it leaves.
        const glm::ivec2 finer = levels_[static_cast<std::size_t>(level - 1)].origin / 2 - origin;
        const glm::ivec2 gap =
            glm::mix(glm::ivec2(block), glm::ivec2((3 * block) + 1), glm::equal(finer, glm::ivec2(block)));
        add({block, gap.y}, {(2 * block) + 2, 1});
        add({gap.x, finer.y}, {1, (2 * block) + 1});
    }
}

void Clipmap::bind(const gl::Pass& pass, const glm::mat4& worldToClip, MeshOutput output) const {
    landscape_->bind(pass);
    pass.program(output == MeshOutput::Inspection ? inspectProgram_ : depthProgram_, {{"OUTPUT", output}})
        .textures({heights_}, 1)
        .uniforms(glsl::ClipmapUniforms{.worldToClip = worldToClip,
                                        .viewer = viewer_,
                                        .ringSize = settings_.ringSize,
                                        .indexPitch = indexPitch,
                                        .morphWidth = settings_.morphShare * static_cast<float>(settings_.ringSize),
                                        .patchCells = static_cast<float>(landscape_->patches().patchCells())});
    vertexArray_->bind();
}

void Clipmap::draw(const gl::Pass& pass, std::size_t index) const {
    const Piece& piece = pieces_[index];
    const auto level = static_cast<std::size_t>(piece.level);
    pass.uniforms(glsl::ClipmapPieceUniforms{.origin = levels_[level].origin,
                                             .corner = piece.corner,
                                             .level = piece.level,
                                             .fade = levels_[level].fade,
                                             .hasCoarser = level + 1 < levels_.size() ? 1.0F : 0.0F},
                  gl::UniformSlot::Draw);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
    const auto* offset = reinterpret_cast<const void*>(piece.footprint.firstIndex * sizeof(std::uint32_t));
    glDrawElements(GL_TRIANGLES, 6 * piece.footprint.cells.x * piece.footprint.cells.y, GL_UNSIGNED_INT, offset);
}

} // namespace vitrine::terrain
