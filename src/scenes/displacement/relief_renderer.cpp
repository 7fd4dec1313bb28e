#include "scenes/displacement/relief_renderer.hpp"

#include "techniques/shadows/light_space.hpp"

namespace vitrine::displacement {
namespace {

/// Casters are tessellated to within this many texels of the shadow map, and drawn in by that many.
constexpr float casterTexels = 1.5F;
constexpr float casterSink = 0.25F;

/// The mean of the faces around each vertex, by their areas.
void addNormals(Mesh& mesh) {
    for (std::size_t index = 0; index < mesh.indices.size(); index += 3) {
        const auto corner = [&](std::size_t which) -> Vertex& { return mesh.vertices[mesh.indices[index + which]]; };
        const glm::vec3 area =
            glm::cross(corner(1).position - corner(0).position, corner(2).position - corner(0).position);
        for (std::size_t which = 0; which < 3; ++which) {
            corner(which).normal += area;
        }
    }
    for (Vertex& vertex : mesh.vertices) {
        const float length = glm::length(vertex.normal);
        vertex.normal = length > 0.0F ? vertex.normal / length : glm::vec3(0.0F, 1.0F, 0.0F);
    }
}

} // namespace

ReliefRenderer::ReliefRenderer(std::shared_ptr<const ReliefSet> site) : site_(std::move(site)) {
    for (const Panel& panel : site_->panels) {
        library_.try_emplace(panel.relief.get(), *panel.relief);
    }
    if (const std::optional<PatchSurface>& figure = site_->figure) {
        figure_.emplace(*figure, library_.try_emplace(figure->relief.get(), *figure->relief).first->second);
    }
}

void ReliefRenderer::prepare(const Frame& frame, const Settings& settings) {
    settings_ = settings;
    patchDraw_ = {.settings = settings.tessellation,
                  .viewer = PatchViewer::of(frame.view()),
                  .heightScale = settings.heightScale};
    if (!settings.displacesFigure()) {
        patchDraw_.settings = {.metric = Metric::Uniform, .level = 1.0F};
        patchDraw_.displaced = false;
    }

    tessellated_.clear();
    if (site_->figure && settings.tracesFigure()) {
        prepareShell(*site_->figure);
    } else if (figure_) {
        tessellated_.push_back(&*figure_);
    }
    if (settings.method == Method::Tessellation) {
        for (const PatchSurface& surface : std::span(site_->panelPatches.get()).subspan(panels_.size())) {
            panels_.emplace_back(surface, library_.at(surface.relief.get()));
        }
        std::ranges::transform(panels_, std::back_inserter(tessellated_), [](const Tessellator& one) { return &one; });
    } else if (settings.method == Method::Distance) {
        for (const Panel& panel : site_->panels) {
            uploadDistances(*panel.relief);
        }
    }
}

void ReliefRenderer::prepareShell(const PatchSurface& figure) {
    if (!shell_) {
        shell_.emplace(figure, library_.at(figure.relief.get()));
    }
    if (settings_.method == Method::Distance) {
        uploadDistances(*figure.relief);
    }
    patchDraw_.settings = {.base = BaseSurface::Flat}; // Of its shadow, which has to fit the shell.
}

void ReliefRenderer::uploadDistances(const Relief& relief) {
    if (std::exchange(uploadedVoxelSizes_[&relief], settings_.voxelSize) == settings_.voxelSize) {
        return;
    }
    if (const auto finest = site_->distances.find(&relief);
        finest != site_->distances.end() && settings_.voxelSize == 1) {
        library_.at(&relief).upload(finest->second);
    } else {
        library_.at(&relief).upload(distanceVolumeOf(relief, settings_.voxelSize));
    }
}

void ReliefRenderer::drawSurfaces(Frame& frame, const GBuffer& surfaces) {
    {
        const auto pass =
            frame.pass({"displace/tessellate", "Divides patches into triangles, and moves them along their normals"},
                       surfaces.adding());
        const PatchLook look = settings_.method == Method::Flat ? PatchLook::Smooth : PatchLook::NormalMapped;
        frame.count("patches", 0.0);
        triangles_.around([&] {
            for (const Tessellator* surface : tessellated_) {
                frame.count("patches", static_cast<double>(surface->draw(pass, patchDraw_, look)));
            }
        });
    }
    frame.count("triangles", triangles_.latest(frame));
    if (settings_.method != Method::Tessellation) {
        const auto pass =
            frame.pass({"displace/trace", "Searches the relief along each pixel's ray, and then towards the sun"},
                       surfaces.adding());
        if (settings_.marches()) {
            drawnDepth_.ensure(surfaces.depth.spec());
            drawnDepth_.copyFrom(surfaces.depth);
        }
        const PanelDraw options{.method = static_cast<PanelMethod>(settings_.method),
                                .settings = settings_.trace,
                                .heightScale = settings_.heightScale,
                                .towardSun = glm::normalize(settings_.towardSun),
                                .drawnDepth = settings_.marches() ? &drawnDepth_ : nullptr};
        if (shell_ && settings_.tracesFigure()) {
            shell_->draw(pass, options);
            frame.count("shell-cells", static_cast<double>(shell_->cellCount()));
        }
        for (const Panel& panel : site_->panels) {
            tracer_.draw(pass, frame.view(), panel, library_.at(panel.relief.get()), options);
        }
    }
}

CustomDrawable ReliefRenderer::casters(const Bounds& reliefs) const {
    return {.bounds = reliefs, .drawDepth = [this](const gl::Pass& pass, const glm::mat4& worldToClip) {
                drawCasters(pass,
                            {.worldToClip = worldToClip, .pixelWidth = texelWidthOf(worldToClip, pass.area().size)});
                return std::size_t{0};
            }};
}

void ReliefRenderer::drawCasters(const gl::Pass& pass, const PatchViewer& light) const {
    // The light's mesh does not follow the camera, so the map holds until something else changes.
    PatchDraw options = patchDraw_;
    options.viewer = light;
    options.settings.culling = false;
    // A coarse uniform mesh is far from the true surface, and casts its own shadow.
    const bool ownMesh = options.settings.metric == Metric::Uniform && options.settings.level < 8.0F;
    options.settings.metric = ownMesh ? Metric::Uniform : Metric::Error;
    options.settings.errorPixels = casterTexels;
    const float sink = ownMesh ? 0.0F : casterSink * light.pixelWidth;
    if (figure_) {
        figure_->drawDepth(pass, options, sink);
    }
    if (settings_.method == Method::Tessellation && settings_.trace.selfShadow) {
        for (const Tessellator& panel : panels_) {
            panel.drawDepth(pass, options, sink);
        }
    }
    for (const Panel& panel : site_->panels) {
        tracer_.drawBacking(pass, light.worldToClip, panel, settings_.heightScale);
    }
}

void ReliefRenderer::drawAgain(const gl::Pass& pass, PatchLook look) const {
    PatchDraw options = patchDraw_;
    // A crack shows the inside of the far side.
    options.settings.culling = options.settings.culling && look != PatchLook::Cracks;
    for (const Tessellator* surface : tessellated_) {
        surface->draw(pass, options, look);
    }
}

std::optional<Mesh> ReliefRenderer::capture() const {
    if (tessellated_.empty()) {
        return std::nullopt;
    }
    Mesh all;
    for (const Tessellator* surface : tessellated_) {
        const Mesh mesh = surface->capture(patchDraw_);
        const auto first = static_cast<std::uint32_t>(all.vertices.size());
        all.vertices.insert(all.vertices.end(), mesh.vertices.begin(), mesh.vertices.end());
        std::ranges::transform(mesh.indices, std::back_inserter(all.indices),
                               [first](std::uint32_t index) { return first + index; });
    }
    addNormals(all);
    return all;
}

} // namespace vitrine::displacement
