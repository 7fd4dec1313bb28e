#include "techniques/culling/renderer.hpp"

#include "techniques/culling/visibility/stop_and_wait.hpp"

namespace vitrine::culling {
namespace {

template <class T, class... Arguments>
T& made(std::optional<T>& slot, Arguments&... arguments) {
    return slot ? *slot : slot.emplace(arguments...);
}

} // namespace

Renderer::Renderer(const GpuObjects& gpu)
    : gpu_(gpu),
      submitter_(makeSubmitter(gpu, settings_.submission)),
      painter_(gpu, *submitter_, Output::Surfaces),
      emissionPainter_(gpu, *submitter_, Output::Emission),
      drawList_(gpu.table().objects.size()) {}

gl::PassState Renderer::targets(bool clear) const {
    gl::PassState state = surfaces_.adding();
    state.color.slots.back() = labelled_ ? gl::Attachment(labels_) : gl::Attachment();
    // Lighting reads nothing where the depth is empty.
    state.clearColor = clear && labelled_ ? std::optional(glm::vec4(0.0F)) : std::nullopt;
    state.clearDepth = clear;
    return state;
}

const GBuffer& Renderer::draw(Frame& frame, const RendererSettings& settings, bool labelled) {
    if (settings.submission != settings_.submission) {
        submitter_ = makeSubmitter(gpu_, settings.submission);
    }
    settings_ = settings;
    labelled_ = labelled;
    surfaces_.ensure(frame.size(), 1, writesAuxiliary);
    surfaces_.writesFaceNormals = writesFaceNormals;
    if (labelled) {
        labels_.ensure({.format = gl::Format::R32F, .size = frame.size()});
    }
    painter_.begin(*submitter_, labelled ? Output::Labels : Output::Surfaces);

    for (ObjectRenderer* painter : {&painter_, &emissionPainter_}) {
        painter->anisotropy = frame.view().anisotropy;
        painter->textureBias = frame.view().textureBias;
    }
    const bool isReference = settings.visibility == Visibility::Reference;
    viewpoint_ = Viewpoint::of(frame.view(), settings.levelsOfDetail && !isReference ? settings.pixelError : 0.0F);
    if (settings.visibility == Visibility::HiZ) {
        drawByHiZ(frame, viewpoint_);
    } else if (settings.usesQueries()) {
        drawByQueries(frame, viewpoint_);
    } else {
        const auto pass =
            frame.pass({"cull/draw", "Walks the tree, and draws what passes into the G-buffer"}, targets(true));
        viewpoint_.frustum = settings.visibility == Visibility::Frustum ? viewpoint_.frustum : Frustum();
        draws_.clear();
        viewpoint_.collect(gpu_.table(), gpu_.table().nodes.front(), draws_);
        painter_.draw(pass, draws_);
    }
    work_ = painter_.work();
    work_.storedVertices = gpu_.catalogue().positions.size() + submitter_->storedVertices();
    return surfaces_;
}

void Renderer::drawByQueries(Frame& frame, const Viewpoint& viewpoint) {
    QueryWalk& walk = made(walk_, painter_);
    const bool cut = frame.index() == 0;
    const auto pass = frame.pass(
        {"cull/draw", "Walks the tree with occlusion queries, and draws what they find visible"}, targets(true));
    if (settings_.visibility == Visibility::ChcPlusPlus && !cut) {
        made(chcPlusPlus_, walk).collectLastFrame();
    }
    walk.begin(pass, frame.view(), viewpoint, settings_.queries);
    if (settings_.visibility == Visibility::ChcPlusPlus) {
        made(chcPlusPlus_, walk).run(cut, settings_.chcPlusPlus);
    } else if (settings_.visibility == Visibility::Chc) {
        made(chc_, walk).run(cut);
    } else {
        stopAndWait(walk);
    }
    walk.end();
}

void Renderer::drawPhase(const gl::Pass& pass, HiZ::Phase phase, glm::vec3 eye) {
    if (settings_.staysOnGpu()) {
        hiZ_.value().draw(pass, painter_, phase);
        return;
    }
    drawList_.read(painter_.drawn().size(), draws_);
    const ObjectTable& table = gpu_.table();
    std::ranges::sort(draws_, {}, [&table, eye](const Draw& draw) {
        return std::pair(table.boxes[draw.object].distanceTo(eye), draw.object);
    });
    painter_.draw(pass, draws_);
    ++painter_.work().stalls;
    painter_.work().lateObjects = phase == HiZ::Phase::Late ? draws_.size() : 0;
}

void Renderer::drawByHiZ(Frame& frame, const Viewpoint& viewpoint) {
    HiZ& hiZ = made(hiZ_, gpu_, drawList_);
    hiZ.selectEarly(frame, viewpoint, settings_.hiZ);
    drawPhase(frame.pass({"cull/draw", "Draws what was visible in the last frame"}, targets(true)), HiZ::Phase::Early,
              viewpoint.eye);
    hiZ.selectLate(frame,
                   reducer_.farthestPyramid(frame, {"cull/pyramid", "Keeps the farthest depth of ever larger squares"},
                                            surfaces_.depth));
    drawPhase(frame.pass({"cull/draw-late", "Draws what has come into view since the last frame"}, targets(false)),
              HiZ::Phase::Late, viewpoint.eye);
    if (settings_.staysOnGpu()) {
        hiZ.count(frame, painter_.work());
    }
}

void Renderer::redraw(Frame& frame) {
    const auto pass =
        frame.pass({"inspect/redraw", "Draws the same objects again, through another camera"}, targets(true));
    if (settings_.staysOnGpu()) {
        hiZ_.value().draw(pass, painter_, HiZ::Phase::Early);
        hiZ_.value().draw(pass, painter_, HiZ::Phase::Late);
    } else {
        draws_ = painter_.drawn();
        painter_.begin(*submitter_, labelled_ ? Output::Labels : Output::Surfaces);
        painter_.draw(pass, draws_);
    }
}

void Renderer::drawEmission(Frame& frame) {
    if (std::ranges::none_of(gpu_.catalogue().styles, &Style::emits)) {
        return;
    }
    const auto pass = frame.pass({"shading/emission", "Draws the objects that glow again, and adds their light"},
                                 surfaces_.redrawingInto(frame.target(), gl::Blend::Add));
    emissionPainter_.begin(*submitter_, Output::Emission);
    if (settings_.staysOnGpu()) {
        hiZ_.value().draw(pass, emissionPainter_, HiZ::Phase::Early);
        hiZ_.value().draw(pass, emissionPainter_, HiZ::Phase::Late);
    } else {
        emissionPainter_.drawEmittersOf(pass, painter_);
    }
}

const DrawList& Renderer::drawList() {
    if (settings_.visibility != Visibility::HiZ) {
        drawList_.assign(painter_.drawn());
    }
    return drawList_;
}

} // namespace vitrine::culling
