#include "scenes/displacement/settings.hpp"

#include "scene/height_parameters.hpp"

namespace vitrine::displacement {
namespace {

void declareMethod(Parameters& p, Settings& s, const std::function<bool()>& hasFigure) {
    p.choice("method", s.method,
             {{Method::Flat, "flat", "The coarse surfaces with their colours alone", "",
               "The coarse surfaces have their colours, and no more."},
              {Method::NormalMap, "normal-map", "The coarse surfaces, lit as if they had the detail",
               "James Blinn, Simulation of Wrinkled Surfaces, 1978",
               "Each pixel is lit with the detail's normal. Nothing hides or shades anything else, and outlines stay "
               "straight.",
               "bump mapping"},
              {Method::Parallax, "parallax", "One height shifts the texture along the view",
               "Tomomichi Kaneko et al., Detailed Shape Representation with Parallax Mapping, 2001",
               "The height at one point shifts the texture along the view. That is right for gentle slopes, and swims "
               "on steep ones.",
               "offset mapping"},
              {Method::Relief, "relief", "Even steps through the height map, then bisection",
               "Fabio Policarpo, Manuel Oliveira and Joao Comba, Real-Time Relief Mapping on Arbitrary Polygonal "
               "Surfaces, 2005",
               "The ray takes even steps through the height map until it is under the surface, and then bisects. Steps "
               "can miss what is thin.",
               "POM, parallax occlusion mapping, steep parallax"},
              {Method::Distance, "distance", "Sphere tracing of a 3D distance map, which can hold overhangs",
               "William Donnelly, Per-Pixel Displacement Mapping with Distance Functions, 2005",
               "A 3D map holds the distance to the nearest surface, which is how far a ray can safely step. It never "
               "skips what is thin, and it can hold overhangs.",
               "sphere tracing, SDF"},
              {Method::Tessellation, "tessellation", "Real triangles, moved along the normal",
               "Natalya Tatarchuk and Joshua Barczak, Fast High-Quality Rendering with Real-Time Tessellation on GPUs, "
               "2009",
               "Patches are divided into real triangles, which are moved along the normal. Outlines and depth are then "
               "right for every later pass.",
               "subdivision"},
              {Method::Reference, "reference", "The displaced meshes and their shadows, ray traced on the CPU", "",
               "Rays meet a mesh with a vertex for each texel, and go on to the sun."}},
             "How the surfaces get their depth; from parallax on, the tortoise is displaced too");
    p.choice(
         "figure", s.figure,
         {{FigureMethod::Tessellated, "tessellated", "By real triangles, whatever the panels use"},
          {FigureMethod::Traced, "traced", "By the panels' search, in a shell of tetrahedra around the control mesh",
           "Johannes Hirche, Alexander Ehlert, Stefan Guthe and Michael Doggett, Hardware Accelerated Per-Pixel "
           "Displacement Mapping, 2004"}},
         "How the tortoise is displaced")
        .when([&s, hasFigure] { return hasFigure() && s.marches(); });
    p.choice("view", s.shown,
             {{Shown::Shaded, "shaded"},
              {Shown::Steps, "steps", "Samples along the view ray: blue is 4, green 8, yellow 16 and red 32"},
              {Shown::Error, "error", "From the true hit: blue is 1 width of a pixel, green 2, yellow 4 and red 8"},
              {Shown::Wireframe, "wireframe", "Tessellated triangles: blue is level 2, green 4, yellow 8 and red 16"},
              {Shown::Cracks, "cracks", "Red wherever the eye sees into the tortoise"}},
             "What is shown");
    p.number("height-scale", s.heightScale, {0.1F, 2.0F}, "Multiplies the depth of every relief");
    p.toggle("self-shadow", s.trace.selfShadow,
             "Flat panels shade themselves: by a second ray, or as triangles in the shadow map")
        .when([&s] { return s.marches() || s.method == Method::Tessellation; });
}

void declareRays(Parameters& p, Settings& s) {
    const auto is = [&s](Method method) { return [&s, method] { return s.method == method; }; };
    p.integer("steps", s.trace.steps, {1, 128}, "The most steps along a view ray").when([&s] { return s.marches(); });
    p.integer("refinements", s.trace.refinements, {0, 8},
              "Bisections of the last step; 0 is parallax occlusion mapping")
        .when(is(Method::Relief));
    p.number("tolerance", s.trace.tolerance, {0.0F, 4.0F},
             "A ray stops when it seems this many pixels short of its hit; at 0 it goes on to touch")
        .when(is(Method::Distance));
    p.choice<int>("voxel-size", s.voxelSize, {{1, "1"}, {2, "2"}, {4, "4"}},
                  "How many times coarser the distance maps are")
        .when(is(Method::Distance));
    p.toggle("offset-limit", s.trace.limitOffset, "Never shift further than the height, however flat the view")
        .when(is(Method::Parallax));
    p.toggle("true-depth", s.trace.trueDepth, "Write the depth of the hit in place of the polygon's");
    p.integer("shadow-steps", s.trace.shadowSteps, {1, 64}, "The most steps towards the sun").when([&s] {
        return s.marches() && s.trace.selfShadow;
    });
}

void declareTessellation(Parameters& p, TessellationSettings& s, const std::function<bool()>& hasFigure) {
    const auto is = [&s](Metric metric) { return [&s, metric] { return s.metric == metric; }; };
    p.choice("metric", s.metric,
             {{Metric::Uniform, "uniform", "The same for all"},
              {Metric::EdgeLength, "edge-length", "Keeps segments equally long on screen"},
              {Metric::Error, "error", "Refines until curvature and displacement are met to within a limit on screen",
               "Michael Bunnell, Adaptive Tessellation of Subdivision Surfaces with Displacement Mapping, 2005"}},
             "What sets an edge's level");
    p.number("pixel-error", s.errorPixels, {0.25F, 16.0F}, "How far the triangles may be from the surface")
        .when(is(Metric::Error));
    p.number("edge-pixels", s.edgePixels, {2.0F, 64.0F}, "The length of a segment on screen")
        .when(is(Metric::EdgeLength));
    p.number("level", s.level, {1.0F, 64.0F}, "Segments along a patch").when(is(Metric::Uniform));
    p.choice("spacing", s.spacing,
             {{Spacing::FractionalOdd, "odd", "New vertices grow out of old ones after each odd level"},
              {Spacing::FractionalEven, "even", "Likewise after each even level, from 2"},
              {Spacing::Integer, "integer", "Levels are whole numbers, and the surface pops between them"}},
             "How a level becomes segments");
    p.choice("domain", s.domain, {{Domain::Quads, "quads"}, {Domain::Triangles, "triangles", "Two for each quad"}},
             "The patches that the tessellator divides");
    p.choice("base", s.base,
             {{BaseSurface::Flat, "flat", "Straight between the control points"},
              {BaseSurface::CatmullClark, "catmull-clark", "The subdivision surface, as a bicubic patch for each quad",
               "Charles Loop and Scott Schaefer, Approximating Catmull-Clark Subdivision Surfaces with Bicubic "
               "Patches, 2008"}},
             "The surface that is displaced")
        .when(hasFigure);
    p.toggle("close-seams", s.closeSeams, "Both sides of a texture seam read their height from the same chart")
        .when(hasFigure);
    p.toggle("culling", s.culling, "Leave out patches that are beyond the view or turned away");
}

} // namespace

void declareSettings(Parameters& parameters, Settings& settings, const std::function<bool()>& hasFigure) {
    parameters.group("Displacement");
    declareMethod(parameters, settings, hasFigure);
    parameters.group("Rays", [&settings] { return settings.marches() || settings.method == Method::Parallax; });
    declareRays(parameters, settings);
    parameters.group("Tessellation", [&settings, hasFigure] {
        return settings.method == Method::Tessellation ||
               (hasFigure() && settings.displacesFigure() && !settings.tracesFigure() &&
                settings.method != Method::Reference);
    });
    declareTessellation(parameters, settings.tessellation, hasFigure);
    parameters.group("Stage");
    parameters.direction("sun", settings.towardSun, "The direction towards the sun");
    parameters.number("sway", settings.swayDegrees, {0.0F, 45.0F},
                      "How far the camera swings to each side while time runs, in degrees");
    parameters.group("Your map", std::not_fn(hasFigure));
    declareHeightOptions(parameters, settings.reading);
}

} // namespace vitrine::displacement
