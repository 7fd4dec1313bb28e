#include "scenes/environment-lighting/fixtures.hpp"
#include "scenes/environment-lighting/layer_fixtures.hpp"
#include "scenes/environment-lighting/materials.hpp"
#include "scenes/environment-lighting/proxies.hpp"
#include "scenes/environment-lighting/reference.hpp"
#include "support/frame_rig.hpp"
#include "techniques/environment/image_lighting.hpp"

namespace vitrine::test {
namespace {

using environment::Method;

constexpr std::array realTimeMethods{Method::Hemispheres, Method::Prefiltered, Method::Lights, Method::VisibilityFit,
                                     Method::Ratio};

/// Draws worlds as the scene does, from +Z.
class LitRig {
public:
    explicit LitRig(std::shared_ptr<const Panorama> panorama) : panorama_(std::move(panorama)) {
        rig.view.camera = {{{0.0F, 0.0F, 4.0F}, {}}, 30.0F};
    }

    void dress(const environment::MaterialSettings& settings) {
        looks_ = std::make_shared<const environment::Looks>(environment::looksFor(settings, false));
    }

    FloatImage draw(const World& world, Method method, double time = 0.0) {
        rig.cut();
        Frame& frame = rig.next(time);
        if (method == Method::Reference) {
            environment::Reference().draw(frame, world, looks_, panorama_, {.samples = samples, .bounces = 0});
        } else {
            environment::ShadowProxies casters = environment::proxiesOf(world);
            casters.letLightThroughWalls(environment::keepsFinish(looks_->other));
            // Two batches of lights.
            lighting_.draw(frame, {world, casters, *looks_}, panorama_,
                           {.method = method,
                            .prefilter = {.samples = 8},
                            .lights = {.count = 32, .mapSide = 64},
                            .bounce = bounce});
        }
        return rig.picture();
    }

    FloatImage draw(const Parts& parts, Method method) { return draw(World(parts.shared()), method); }

    FrameRig rig{{32, 32}};
    int samples = 64;
    bool bounce = true;

private:
    std::shared_ptr<const Panorama> panorama_;
    std::shared_ptr<const environment::Looks> looks_ =
        std::make_shared<const environment::Looks>(environment::looksFor({}, false));
    environment::ImageBasedLighting lighting_;
};

std::shared_ptr<const Panorama> gradedSky() {
    return std::make_shared<const Panorama>(
        panoramaOf(64, [](glm::vec3 direction) { return 1.0F + 0.8F * direction; }));
}

/// Its texels are light or dark in one channel, and the opposite in the others.
std::shared_ptr<const ByteImage> blotches(Size size, int channel) {
    ByteImage image(size, 4);
    for (int texel = 0; texel < size.width * size.height; ++texel) {
        const glm::ivec2 at(texel % size.width, texel / size.width);
        for (int each = 0; each < 4; ++each) {
            image.at(at.x, at.y, each) = ((at.x + (2 * at.y)) % 3 == 0) == (each == channel) ? 250 : 70;
        }
    }
    return std::make_shared<const ByteImage>(std::move(image));
}

Material unlitIn(glm::vec3 color) {
    return {.baseColor = color, .unlit = true};
}

} // namespace

TEST_CASE_METHOD(Gl, "environment-lighting: each layer brings the picture nearer to the path tracer's") {
    LitRig lit(gradedSky());
    const Material dark{.baseColor = {0.1F, 0.05F, 0.2F}, .roughness = 0.3F};
    const Material pale{.baseColor = {0.9F, 0.6F, 0.3F}, .roughness = 0.3F, .twoSided = false};
    const std::array<std::tuple<std::string, Material, MaterialLayers>, 5> cases{
        {{"index", dark, {.ior = 2.5F}},
         {"specular", dark, {.specular = 0.8F, .specularColor = {8.0F, 4.0F, 0.0F}}},
         {"clearcoat", dark, {.clearcoat = 1.0F, .clearcoatRoughness = 0.45F}},
         {"sheen", dark, {.sheenColor = {1.0F, 0.8F, 0.5F}, .sheenRoughness = 0.6F}},
         {"transmission", pale, {.transmission = 1.0F}}}};
    for (const auto& [name, base, layers] : cases) {
        const Parts with = Parts().ball(withLayers(base, layers));
        const FloatImage truth = lit.draw(with, Method::Reference);
        for (const Method method : realTimeMethods) {
            if (layers.transmission > 0.0F && method < Method::VisibilityFit) {
                continue; // Walls read the same maps in all of them, and each program takes a second to compile.
            }
            INFO(name << ", method " << static_cast<int>(method));
            const double error = distanceBetween(lit.draw(with, method), truth);
            const double without = distanceBetween(lit.draw(Parts().ball(withLayers(base, {})), method), truth);
            // Two colours, or 32 lights, are far from a glossy reflection with or without layers.
            CHECK(error < (method == Method::Hemispheres || method == Method::Lights ? 0.8 : 0.4) * without);
        }
    }
    // Layers that add nothing leave the material as it was, and so does a subject that takes their place.
    const Parts plain = Parts().ball(pale);
    CHECK(distanceBetween(lit.draw(Parts().ball(withLayers(pale, {})), Method::Ratio), lit.draw(plain, Method::Ratio)) <
          0.002);
    lit.dress({.subject = environment::SubjectMaterial::Ggx});
    for (const Method method : {Method::Ratio, Method::Reference}) {
        CHECK(distanceBetween(lit.draw(Parts().ball(withLayers(pale, {.transmission = 1.0F})), method),
                              lit.draw(plain, method)) < 0.002);
    }
}

TEST_CASE_METHOD(Gl, "environment-lighting: the layers' maps lie where the path tracer finds them") {
    LitRig lit(gradedSky());
    lit.rig.view.camera = {{{3.0F, 0.0F, 1.0F}, {}}, 25.0F}; // At a slant, where coat and sheen are strong.
    lit.samples = 128;
    const Material base{.baseColor = glm::vec3(0.3F), .roughness = 0.0F};
    const MaterialLayers coated{.clearcoat = 1.0F, .clearcoatRoughness = 1.0F};
    const MaterialLayers sheeny{.sheenColor = glm::vec3(1.0F), .sheenRoughness = 0.7F};
    const std::array<std::tuple<PlacedMap MaterialLayers::*, int, MaterialLayers>, 8> maps{
        {{&MaterialLayers::specularMap, 3, {.ior = 3.0F}},
         {&MaterialLayers::specularColorMap, 0, {.ior = 3.0F}},
         {&MaterialLayers::clearcoatMap, 0, {.clearcoat = 1.0F}},
         {&MaterialLayers::clearcoatRoughnessMap, 1, coated},
         {&MaterialLayers::clearcoatNormalMap, 2, {.clearcoat = 1.0F, .clearcoatNormalScale = 0.3F}},
         {&MaterialLayers::sheenColorMap, 1, sheeny},
         {&MaterialLayers::sheenRoughnessMap, 3, sheeny},
         {&MaterialLayers::transmissionMap, 0, {.transmission = 1.0F}}}};
    const auto white = std::make_shared<const ByteImage>(Size{12, 12}, 4, 255);
    for (int index = 0; auto [map, channel, layers] : maps) {
        INFO("map " << index);
        // Larger maps that change nothing share its array.
        layers.specularMap.image = layers.specularColorMap.image = white;
        layers.*map = {blotches({3, 2}, channel),
                       {.wrapU = static_cast<MapWrap>(index % 3),
                        .wrapV = static_cast<MapWrap>((index + 1) % 3),
                        .magnify = index % 4 < 2 ? MapFilter::Linear : MapFilter::Nearest},
                       {static_cast<UvSet>(index % 2), glm::mat3x2(1.3F, 0.3F, -0.3F, 1.3F, 0.1F, -0.4F)}};
        const Parts parts = Parts().sheet(withLayers(base, layers), {});
        const FloatImage truth = lit.draw(parts, Method::Reference);
        const double error = distanceBetween(lit.draw(parts, Method::Prefiltered), truth);
        (layers.*map).placement = {};
        const double misplaced =
            distanceBetween(lit.draw(Parts().sheet(withLayers(base, layers), {}), Method::Prefiltered), truth);
        CHECK(error < 0.5 * misplaced);
        ++index;
    }
}

TEST_CASE_METHOD(Gl, "environment-lighting: walls and blended surfaces show what is behind them") {
    LitRig lit(evenSurround());
    const glm::vec3 red(2.0F, 0.0F, 0.0F);
    const auto overCard = [&] { return Parts().sheet(unlitIn(red), {-2.0F, 0.0F, -2.0F}, {2, 0, 0}, {0, 4, 0}); };
    const auto wall = [](glm::vec3 tint, float roughness) {
        return withLayers({.baseColor = tint, .roughness = roughness}, {.specular = 0.0F, .transmission = 1.0F});
    };
    const auto film = [](glm::vec3 color, float opacity) {
        return Material{.baseColor = color, .blended = true, .opacity = opacity, .unlit = true};
    };
    const glm::vec3 tint(0.5F, 0.8F, 1.0F);
    const glm::vec3 green(0.0F, 1.0F, 0.0F);
    // The nearest comes first in the model.
    const Parts stack =
        overCard().sheet(film(green, 0.25F), {0, 0, 1}).sheet(wall(tint, 0.0F), {}).sheet(wall(tint, 0.0F), {0, 0, -1});
    const Parts frosted = overCard().sheet(wall(tint, 0.25F), {}, {2, 0, 0}, {0, 2, 0});
    lit.samples = 256;
    const FloatImage blurred = lit.draw(frosted, Method::Reference);
    CHECK(colorAt(lit.draw(stack, Method::Reference), {12, 16}).r == near(0.75 * 0.25 * 2.0, 0.05));
    for (const Method method : {Method::Prefiltered, Method::Lights}) { // The second draws each surface twice.
        INFO("method " << static_cast<int>(method));
        const FloatImage image = lit.draw(stack, method);
        CHECK(glm::distance(colorAt(image, {12, 16}), glm::mix(tint * tint * red, green, 0.25F)) < 0.003F);
        CHECK(glm::distance(colorAt(image, {20, 16}), glm::mix(tint * tint, green, 0.25F)) < 0.003F);
    }
    const auto errorOf = [&](const Parts& parts) {
        return distanceBetween(lit.draw(parts, Method::Prefiltered), blurred);
    };
    CHECK(errorOf(frosted) < 0.4 * errorOf(overCard().sheet(wall(tint, 0.0F), {}, {2, 0, 0}, {0, 2, 0})));

    // A lit surface covers by its opacity too, and its occlusion map dims the sky's light.
    for (const Method method : realTimeMethods) {
        INFO("method " << static_cast<int>(method));
        Material grey{.baseColor = glm::vec3(0.5F), .blended = true};
        const auto middle = [&] { return colorAt(lit.draw(Parts().sheet(grey, {}), method), {16, 16}).g; };
        const float solid = middle();
        grey.occlusionMap = std::make_shared<const ByteImage>(Size{1, 1}, 4, 51);
        CHECK(middle() == near(0.2 * solid, 0.015));
        grey = {.baseColor = grey.baseColor, .blended = true, .opacity = 0.3F};
        CHECK(middle() == near(glm::mix(1.0F, solid, 0.3F), 0.03));
    }
}

TEST_CASE_METHOD(Gl, "environment-lighting: every kind of instance casts its shadow where it is now") {
    FloatImage sky = panoramaOf(128, [](glm::vec3 /*direction*/) { return 0.02F; });
    std::fill_n(&sky.at(32, 16), 3, 3000.0F); // 45 degrees up.
    const glm::vec3 towardSun = Panorama::directionAt({32.5F / 128.0F, 16.5F / 64.0F});
    LitRig lit(std::make_shared<const Panorama>(std::move(sky)));
    lit.rig.view.camera = {{{0.0F, 4.0F, 0.01F}, {}}, 2.0F};
    lit.samples = 8;
    // At time 1 it lies between the sun and the origin, which the camera sees past it. It turns its back on the sun.
    const auto moved = [towardSun](double time) {
        return glm::translate(glm::mat4(1.0F), 2.0F * towardSun + glm::vec3(0.0F, 0.0F, 2.0 * (time - 1.0)));
    };
    const Bounds range{glm::vec3(-3.0F), glm::vec3(3.0F)};
    const auto shade = [](const Material& material) { return Parts().level(material, 0.0F, -0.5F); };
    const auto oneSided = Parts().sheet({.twoSided = false}, {}, {0.5F, 0, 0}, {0, 0, 0.5F});
    Parts skinned = shade({});
    skinned.model.mesh.skin.resize(4);
    const auto copies = std::make_shared<const Copies>(
        Copies{{Copy()}, [moved](std::size_t /*index*/, double time) { return moved(time); }});
    const Material half{.blended = true, .opacity = 5.0F / 9.0F};
    const Material glass =
        withLayers({.baseColor = glm::vec3(4.0F / 9.0F), .roughness = 0.0F}, {.specular = 0.0F, .transmission = 1.0F});
    const std::array<std::pair<Instance, double>, 5> casters{
        {{{World(oneSided.shared()), moved, range}, 0.0},
         {{.body = World(shade({}).shared()), .range = range, .copies = copies}, 0.0},
         {{.body = World(skinned.shared()),
           .range = range,
           .poseAt = [moved](double time) { return MeshPose{{moved(time)}}; }},
          0.0},
         {{World(shade(half).shared()), moved, range}, 4.0 / 9.0},
         {{World(shade(glass).shared()), moved, range}, 4.0 / 9.0}}};
    for (int kind = 0; const auto& [caster, through] : casters) {
        World world(std::make_shared<const Model>());
        world.add(Instance::at(World(Parts().level({}, 0.0F, 1.0F).shared()), glm::mat4(1.0F)));
        world.add(caster);
        for (const Method method : {Method::Hemispheres, Method::Ratio, Method::Reference}) {
            INFO("kind " << kind << ", method " << static_cast<int>(method));
            const double open = meanOf(lit.draw(world, method, 0.0));
            CHECK(open > 0.5);
            CHECK(meanOf(lit.draw(world, method, 1.0)) / open == near(through, 0.05));
        }
        ++kind;
    }

    // On ground so wide that a map of it all would miss the caster. Beyond the maps, it is lit.
    World plain(std::make_shared<const Model>());
    plain.add(Instance::at(World(Parts().level({}, 0.0F, 5000.0F).shared()), glm::mat4(1.0F)));
    plain.add(casters.front().first);
    const double open = meanOf(lit.draw(plain, Method::Ratio, 0.0));
    CHECK(meanOf(lit.draw(plain, Method::Ratio, 1.0)) > 0.5 * open);
    plain.keepShadowsTo(range);
    CHECK(meanOf(lit.draw(plain, Method::Ratio, 1.0)) < 0.05 * open);
    for (const float away : {-20.0F, 20.0F}) {
        lit.rig.view.camera.pose = {{away, 4.0F, 0.01F}, {away, 0.0F, 0.0F}};
        CHECK(meanOf(lit.draw(plain, Method::Ratio, 1.0)) == near(open, 0.03 * open));
    }
}

TEST_CASE_METHOD(Gl, "environment-lighting: a copy that is scaled up shades a floor from the sky by its form factor") {
    LitRig lit(evenSurround());
    lit.rig.view.camera = {{{4.0F, 1.0F, 0.0F}, {}}, 2.0F};
    const Material lambert = withLayers({.baseColor = glm::vec3(1.0F)}, {.specular = 0.0F});
    const auto seen = [&](Method method, bool shaded) {
        World world(Parts().level(lambert, 0.0F, 2.0F).shared());
        const glm::mat4 above = glm::translate(glm::mat4(1.0F), {0.0F, shaded ? 1.0F : -1.0F, 0.0F});
        world.add(Instance::at(World(Parts().level({}, 0.0F, 0.001F).shared()), glm::scale(above, glm::vec3(1000.0F))));
        return meanOf(lit.draw(world, method));
    };
    lit.bounce = false;
    const double formFactor = 4.0 / pi * std::sqrt(0.5) * std::atan(std::sqrt(0.5));
    for (const Method method : {Method::Lights, Method::Ratio}) {
        INFO("method " << static_cast<int>(method));
        CHECK(seen(method, true) / seen(method, false) == near(1.0 - formFactor, 0.12));
    }
}

} // namespace vitrine::test
