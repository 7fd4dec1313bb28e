#include "techniques/culling/visibility/query_walk.hpp"

#include "gl/draw_state.hpp"
#include "shaders/culling/box_uniforms.glsl"

#include <cstddef>

namespace vitrine::culling {
namespace {

// A box grows by this many pixels, so that rounding never hides it behind a surface that lies in one of its faces.
constexpr float boxMarginPixels = 0.05F;

/// Outward triangles over corners numbered as Bounds::corner has them.
std::vector<std::uint32_t> cubeCorners() {
    std::vector<std::uint32_t> corners;
    for (unsigned axis = 0; axis < 3; ++axis) {
        const unsigned u = 1U << ((axis + 1) % 3);
        const unsigned v = 1U << ((axis + 2) % 3);
        for (const unsigned corner : {0U, v, u | v, 0U, u | v, u}) {
            corners.push_back(corner);
        }
        for (const unsigned corner : {0U, u, u | v, 0U, u | v, v}) {
            corners.push_back(corner | 1U << axis);
        }
    }
    return corners;
}

} // namespace

QueryWalk::QueryWalk(ObjectRenderer& painter)
    : painter_(painter), table_(painter.gpu().table()), boxes_(bufferOf(table_.nodes)), cube_(bufferOf(cubeCorners())) {
    layout_.setIndices(cube_);
    layout_.setVertices(boxes_, sizeof(geometry::BvhNode), objectStream.binding, offsetof(geometry::BvhNode, bounds));
    layout_.describe({{0, 3, offsetof(Bounds, min)}, {1, 3, offsetof(Bounds, max)}}, objectStream);
}

void QueryWalk::begin(const gl::Pass& pass, const View& view, const Viewpoint& viewpoint,
                      const QuerySettings& settings) {
    pass_ = &pass;
    viewpoint_ = &viewpoint;
    settings_ = settings;
    margin_ = boxMarginPixels * view.uniforms(0.0).rayScale;
    nearReach_ = 2.0F * view.nearPlane * glm::length(glm::vec3(view.camera.halfExtent(view.size.aspect()), 1.0F));
    querying_ = false;
    open_.clear();
    queued_.clear();
    queries_.reset(settings.threshold > 0 ? gl::OcclusionQueries::Count::Exact : gl::OcclusionQueries::Count::Any);
    pass.uniforms(glsl::CullingBoxUniforms{.margin = margin_});
    push(0);
}

void QueryWalk::end() {
    flush();
    switchTo(false);
    pass_ = nullptr;
    viewpoint_ = nullptr;
}

void QueryWalk::push(std::uint32_t node) {
    if (const Bounds& bounds = nodes()[node].bounds; viewpoint_->frustum.touches(bounds)) {
        open_.emplace_back(bounds.distanceTo(viewpoint_->eye), node);
        std::ranges::push_heap(open_, std::greater());
    }
}

std::uint32_t QueryWalk::next() {
    std::ranges::pop_heap(open_, std::greater());
    const std::uint32_t node = open_.back().second;
    open_.pop_back();
    return node;
}

void QueryWalk::enter(std::uint32_t node) {
    if (isLeaf(node)) {
        viewpoint_->collect(table_, nodes()[node], queued_);
    } else {
        push(nodes()[node].children);
        push(nodes()[node].children + 1);
    }
}

void QueryWalk::flush() {
    if (!queued_.empty()) {
        switchTo(false);
        painter_.draw(*pass_, queued_);
        queued_.clear();
    }
}

bool QueryWalk::holdsEye(std::uint32_t node) const {
    const Bounds& bounds = nodes()[node].bounds;
    const float growth = margin_ * bounds.farthestFrom(viewpoint_->eye);
    return Bounds{bounds.min - growth, bounds.max + growth}.distanceTo(viewpoint_->eye) <= nearReach_;
}

void QueryWalk::switchTo(bool querying) {
    if (std::exchange(querying_, querying) == querying) {
        return;
    }
    ++painter_.work().stateSwitches;
    gl::setColorWrites(*pass_, !querying);
    glDepthMask(querying ? GL_FALSE : GL_TRUE);
    if (querying) {
        pass_->program(program_);
        gl::setFaces(*pass_, gl::DrawnFaces::Front);
        layout_.bind();
    }
}

QueryWalk::Ticket QueryWalk::query(std::span<const std::uint32_t> boxes) {
    flush();
    switchTo(true);
    ++painter_.work().queries;
    return queries_.issue([&] {
        for (const std::uint32_t node : boxes) {
            gl::draw(*pass_, {.indexCount = 36, .baseInstance = node});
        }
    });
}

bool QueryWalk::ready(Ticket ticket) {
    if (settings_.poll) {
        ++painter_.work().polls;
        return queries_.available(ticket);
    }
    return std::cmp_greater(queries_.issued() - ticket, settings_.latency);
}

bool QueryWalk::passed(Ticket ticket, bool wasReady) {
    painter_.work().stalls += wasReady ? 0 : 1;
    return std::cmp_greater(queries_.samples(ticket), settings_.threshold);
}

} // namespace vitrine::culling
