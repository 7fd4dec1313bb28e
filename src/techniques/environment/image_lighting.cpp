#include "techniques/environment/image_lighting.hpp"

namespace vitrine::environment {
namespace {

constexpr int floorMapSide = 224;

} // namespace

void ImageBasedLighting::declare(Buffers& buffers) {
    buffers.push_back({"visibility",
                       "The shares of warm diffuse, cool diffuse and glossy light that arrive, with ratio",
                       BufferKind::Vector});
    buffers.push_back({"floor-map", "The lit floor from above, with ratio", BufferKind::Light, BufferExtent::Own});
    buffers.push_back(
        {"reversed-depth", "The near plane over the distance along the view axis; 0 where there is no geometry"});
    Environment::declare(buffers);
    SunDepth::declare(buffers);
    SampledLights::declare(buffers);
}

void ImageBasedLighting::draw(Frame& frame, const LightingInputs& inputs,
                              const std::shared_ptr<const Panorama>& panorama, const LightingSettings& settings) {
    inputs.drawables.deform(frame);
    const Method method = settings.method;
    const bool sampled = samplesLights(method);
    environment_.prepare(frame, panorama, settings.prefilter, sampled && inputs.floor != nullptr);
    Illumination light{.method = method, .environment = environment_, .uniforms = environment_.uniforms()};
    light.screenDoors = inputs.casters.fine.hasMaterial(&Material::blended);
    light.uniforms.glossySamples = settings.fit.glossySamples;
    light.uniforms.bounce = settings.bounce ? 1.0F : 0.0F;
    if (method != Method::Prefiltered) {
        light.sunMap = &sun_.draw(frame, inputs.casters, environment_.sun(), light.uniforms);
    }
    if (sampled) {
        LightSettings lights = settings.lights;
        lights.relaxation = method == Method::VisibilityFit ? 0 : lights.relaxation;
        light.lights = lights_.draw(frame, inputs.casters, environment_, lights);
    }
    std::optional<Nearby> nearby;
    if (method == Method::Ratio && settings.bounce && inputs.floor != nullptr) {
        light.nearby = &nearby.emplace(surveyNearby(frame, inputs, light));
    }

    ShadedView shaded{inputs.drawables, inputs.looks, frame.view()};
    eye_.depth.ensure({.format = gl::Format::Depth32F, .size = shaded.view.size});
    shadow(frame, shaded, eye_, settings.fit, light);
    shading_.draw(frame, {"lighting/shade", "Draws the surfaces, lit by the panorama and its sun"}, shaded, light,
                  frame.target(), eye_.depth);
    environment_.drawBackdrop(frame, eye_.depth);
    frame.setCoverage(eye_.depth, &inputs.drawables);
    const Pose& pose = frame.view().camera.pose;
    frame.expose("reversed-depth", eye_.depth,
                 {0.0F, 2.0F * frame.view().nearPlane / glm::distance(pose.eye, pose.target)});
    if (method == Method::Ratio) {
        frame.expose("visibility", *light.visibility);
    }
    if (inputs.drawables.hasMaterial([&](const Material& material) { return inputs.looks.seesThrough(material); })) {
        // These have shadows of their own, which are those of the nearest at each pixel.
        shaded.stage = Stage::SeeThrough;
        shadow(frame, shaded, seeThrough_, settings.fit, light);
        shading_.drawOver(frame, shaded, light, eye_.depth);
    }
}

void ImageBasedLighting::shadow(Frame& frame, const ShadedView& shaded, Viewpoint& viewpoint, const FitSettings& fit,
                                Illumination& light) {
    light.uniforms.viewToWorld = shaded.view.viewToWorld();
    if (light.method == Method::Ratio || light.method == Method::VisibilityFit) {
        viewpoint.receivers.draw(frame, shaded, light.uniforms);
        light.receiverDepth = &viewpoint.receivers.depth;
    }
    if (light.method == Method::Ratio) {
        const Fractions& fractions = viewpoint.ratios.compute(frame, viewpoint.receivers, light.lights, *light.sunMap);
        light.visibility = &fractions.sky;
        light.penumbra = &fractions.penumbra;
    } else if (light.method == Method::VisibilityFit) {
        light.visibility = &fit_.compute(frame, viewpoint.receivers, light.lights, fit);
    }
}

Nearby ImageBasedLighting::surveyNearby(Frame& frame, const LightingInputs& inputs, Illumination& light) {
    // From so far above, the view is as good as orthographic. The margin keeps the map's border empty.
    const float halfWidth = 1.05F * inputs.floor->radius;
    const float height = 40.0F * halfWidth;
    const Camera above{{{0.0F, height, 0.0F}, glm::vec3(0.0F)}, glm::degrees(2.0F * std::atan(halfWidth / height))};
    const ShadedView floor{inputs.drawables, inputs.looks, {above, {floorMapSide, floorMapSide}}, inputs.floor->ground};
    light.uniforms.floorMapWidth = 2.0F * halfWidth;
    light.uniforms.depthToHeight = {height, -floor.view.nearPlane};

    floorMap_.ensure({.format = gl::Format::Rgba32F,
                      .size = floor.view.size,
                      .filter = gl::Filter::Trilinear,
                      .levels = gl::allLevels});
    overhead_.depth.ensure({.format = gl::Format::Depth32F, .size = floor.view.size});
    shadow(frame, floor, overhead_, {}, light);
    shading_.draw(frame, {"lighting/floor", "Lights the floor from above, for the light that bounces off it"}, floor,
                  light, floorMap_, overhead_.depth);
    {
        const auto pass = frame.pass({"lighting/floor", "Blurs the lit floor into mip levels"});
        floorMap_.generateMipmaps();
    }
    frame.expose("floor-map", floorMap_);
    return {inputs.floor->material, &floorMap_, &overhead_.depth, inputs.standIns};
}

} // namespace vitrine::environment
