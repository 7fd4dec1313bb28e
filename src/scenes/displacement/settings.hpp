#pragma once

#include "io/height/height_maps.hpp"
#include "scene/parameters.hpp"
#include "techniques/displacement/panel_tracer.hpp"
#include "techniques/displacement/tessellator.hpp"

namespace vitrine::displacement {

/// The first five are those of PanelMethod.
enum class Method { Flat, NormalMap, Parallax, Relief, Distance, Tessellation, Reference };
enum class FigureMethod { Tessellated, Traced };

enum class Shown { Shaded, Steps, Error, Wireframe, Cracks };

struct Settings {
    Method method = Method::Distance;
    FigureMethod figure = FigureMethod::Tessellated;
    Shown shown = Shown::Shaded;
    float heightScale = 1.0F;
    TraceSettings trace;
    int voxelSize = 1; ///< In those of the finest distance map.
    TessellationSettings tessellation;
    glm::vec3 towardSun{0.6F, 0.55F, 0.52F};
    float swayDegrees = 9.0F;
    io::HeightOptions reading;

    /// Whether the figure moves off its control mesh.
    [[nodiscard]] bool displacesFigure() const { return method >= Method::Parallax; }
    [[nodiscard]] bool marches() const { return method == Method::Relief || method == Method::Distance; }
    [[nodiscard]] bool tracesFigure() const { return marches() && figure == FigureMethod::Traced; }
};

/// `hasFigure` says whether the content has one, once it is loaded.
void declareSettings(Parameters& parameters, Settings& settings, const std::function<bool()>& hasFigure);

} // namespace vitrine::displacement
