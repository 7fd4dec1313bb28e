#include "scenes/culling/settings.hpp"

#include "scene/world_loading.hpp"
#include "techniques/culling/submission/constant_instancing.hpp"

namespace vitrine::culling {
namespace {

void declareVisibility(Parameters& p, RendererSettings& s) {
    p.group("Visibility");
    p.choice(
        "method", s.visibility,
        {{Visibility::None, "none", "Every object is drawn", "", "Every object is sent to the GPU, in view or not."},
         {Visibility::Frustum, "frustum", "Objects outside the view are left out, a subtree at a time",
          "James Clark, Hierarchical Geometric Models for Visible Surface Algorithms, 1976",
          "A tree of boxes is walked, the nearer half first, and what lies outside the view is left out. What is "
          "merely hidden is still drawn.",
          "view frustum culling"},
         {Visibility::StopAndWait, "stop-and-wait", "Each node's box is queried, and the CPU waits for the answer",
          "Michael Wimmer and Jiri Bittner, Hardware Occlusion Queries Made Useful, 2005",
          "From near to far, each node's box is drawn in an occlusion query, and the CPU waits for the count. Little "
          "is drawn in vain, but the CPU and the GPU take turns.",
          "occlusion queries"},
         {Visibility::Chc, "chc", "What was visible is drawn at once, and queries are answered later",
          "Jiri Bittner, Michael Wimmer, Harald Piringer and Werner Purgathofer, Coherent Hierarchical Culling, 2004",
          "Nodes that were visible are opened at once, and their leaves are drawn and queried for the next frame. "
          "Hidden ones are queried while the walk goes on.",
          "coherent hierarchical culling"},
         {Visibility::ChcPlusPlus, "chc++", "The same with fewer queries, in batches",
          "Oliver Mattausch, Jiri Bittner and Michael Wimmer, CHC++: Coherent Hierarchical Culling Revisited, 2008",
          "It adds queues of queries and of draws, and retests visible leaves only now and then. Nodes that have long "
          "been hidden share one query, and the queried boxes are tighter."},
         {Visibility::HiZ, "hi-z", "Compute shaders test objects against a pyramid of depth, in two phases",
          "Ulrich Haar and Sebastian Aaltonen, GPU-Driven Rendering Pipelines, 2015",
          "What was visible is drawn, and its depth is reduced to a pyramid. Compute shaders test everything against "
          "that, and what the first phase missed is drawn too. The CPU never waits.",
          "HZB, hierarchical Z, GPU-driven"},
         {Visibility::Reference, "reference", "Every object at full detail: what the others must look like", "",
          "Every object is drawn at full detail, which is what the others must look like."}},
        "How hidden objects are found");
    p.number("occluder-size", s.hiZ.occluderSize, {0.0F, 1.0F},
             "An object new to the view is drawn in the first phase if its radius is this fraction of its distance")
        .when([&s] { return s.visibility == Visibility::HiZ; });
}

void declareQueries(Parameters& p, RendererSettings& s) {
    p.group("Queries", [&s] { return s.usesQueries(); });
    p.integer("leaf-size", s.queries.leafSize, {1, 1024}, "The most objects in a node that is drawn whole");
    p.integer("threshold", s.queries.threshold, {0, 1000},
              "A box with no more pixels counts as hidden; above 0, objects go missing");
    const auto coherent = [&s] { return s.visibility != Visibility::StopAndWait; };
    p.toggle("poll", s.queries.poll, "Ask the driver which results have come; the work then varies from run to run")
        .when(coherent);
    p.integer("latency", s.queries.latency, {0, 256}, "A result counts as come after these many more queries")
        .when([&s, coherent] { return coherent() && !s.queries.poll; });

    p.group("CHC++", [&s] { return s.visibility == Visibility::ChcPlusPlus; });
    ChcPlusPlusSettings& more = s.chcPlusPlus;
    p.integer("query-batch", more.batchSize, {1, 200}, "Hidden nodes that gather before they are queried");
    p.integer("retest-interval", more.retestInterval, {1, 30}, "Frames for which a visible leaf is not queried");
    p.toggle("multiqueries", more.multiqueries, "Nodes that have long been hidden share a query");
    p.toggle("tight-bounds", more.tightBounds, "Query the boxes of a node's descendants in place of its own");
}

void declareSubmission(Parameters& p, SubmissionSettings& s) {
    const std::string instancing = "Francesco Carucci, Inside Geometry Instancing, 2005";
    const auto is = [&s](Submission method) { return [&s, method] { return s.method == method; }; };
    p.group("Submission");
    p.choice("submission", s.method,
             {{Submission::Single, "single", "One call for each object"},
              {Submission::Static, "static", "Baked into world space; one call for each run of visible neighbours",
               "Jon Olick, Segment Buffering, 2005"},
              {Submission::Dynamic, "dynamic", "Put into world space by the CPU in every frame", instancing},
              {Submission::Constants, "constants", "Repeated meshes that index an array of uniforms", instancing},
              {Submission::Instanced, "instanced", "One call for each mesh and level", instancing},
              {Submission::Indirect, "indirect", "Commands in a buffer; one call for each render state"}},
             "How objects reach the GPU. With any but indirect, hi-z reads its lists back");
    p.integer("static-objects", s.staticObjects, {64, 16384}, "The most objects in a static batch")
        .when(is(Submission::Static));
    p.toggle("spatial-order", s.spatialOrder, "Bake neighbours next to each other, not shuffled")
        .when(is(Submission::Static));
    p.integer("dynamic-vertices", s.dynamicVertices, {1024, 1 << 20}, "Vertices that gather before they are drawn")
        .when(is(Submission::Dynamic));
    p.integer("constant-copies", s.constantCopies, {1, static_cast<int>(ConstantInstancing::maxCopies)},
              "Objects in the array of uniforms")
        .when(is(Submission::Constants));
}

void declareInspection(Parameters& p, Settings& s) {
    p.group("Inspect");
    p.choice("view", s.shown,
             {{Shown::Shaded, "shaded"},
              {Shown::Objects, "objects", "A colour for each object"},
              {Shown::Levels, "levels", "White is the finest level, then from blue to red"},
              {Shown::Phases, "phases", "Green is drawn in the second phase of hi-z"},
              {Shown::Pyramid, "pyramid", "The depth that hi-z tests against; for other methods, the depth buffer"}},
             "What is shown");
    p.integer("pyramid-level", s.pyramidLevel, {0, 8}, "The level in the view and the buffer pyramid; 0 is half size")
        .when([&s] { return s.renderer.visibility == Visibility::HiZ; });
    p.number("inset", s.insetSize, {0.0F, 1.0F}, "The overhead map, as a fraction of the picture's height");
    p.number("inset-margin", s.insetMargin, {0.0F, 0.5F}, "From the map to the right edge, as a fraction of the width")
        .when([&s] { return s.insetSize > 0.0F; });
    p.toggle("from-above", s.fromAbove, "Look down on what the camera's culling leaves");
    p.toggle("freeze", s.cullCamera.frozen, "Keep culling for one camera, to look at the result from another");
    p.text("frozen-camera", s.cullCamera.pose, FrozenCamera::form("0,2,-50,40,4,-54"),
           "Its eye and target. The window fills them in; left empty, it is the default camera")
        .when([&s] { return s.cullCamera.frozen; });
}

} // namespace

void declareSettings(Parameters& p, Settings& s, const bool& inTown) {
    declareVisibility(p, s.renderer);
    declareQueries(p, s.renderer);
    declareSubmission(p, s.renderer.submission);

    p.group("Levels of detail", [&s] { return s.renderer.visibility != Visibility::Reference; });
    p.toggle("lod", s.renderer.levelsOfDetail, "Draw simpler meshes where the difference is small on screen");
    p.number("lod-error", s.renderer.pixelError, {0.1F, 16.0F}, "How far a level may stray from its mesh, in pixels")
        .when([&s] { return s.renderer.levelsOfDetail; });

    declareInspection(p, s);

    p.group("Stage");
    p.integer("objects", s.objects, {2'000, 250'000}, "The size of the town").when([&inTown] { return inTown; });
    p.length("walk-speed", s.walkSpeed, {0.0F, 30.0F},
             "How fast the camera follows the streets, or circles a model, in units a second");
    p.direction("sun", s.towardSun, "The direction towards the sun");
    declareModelOptions(p, s.model);
}

} // namespace vitrine::culling
