// Where mirrored rays end, against closed forms and Embree.

#include "content/salon/salon.hpp"
#include "scenes/reflections/rig.hpp"

namespace vitrine::test {
namespace {

const glm::vec3 halfRoom(3.0F, 2.0F, 4.5F);

glm::vec3 onWall(glm::vec3 origin, glm::vec3 direction) {
    const glm::vec3 lengths = (halfRoom - glm::sign(direction) * origin) / glm::abs(direction);
    return origin + direction * std::min({lengths.x, lengths.y, lengths.z});
}

/// The room, dark but for a glowing tile just inside the wall at +Z.
Model roomWithMarker(glm::vec2 place, float halfSize) {
    const procedural::TiledMaterial glow{.material = {.name = "glow", .emission = glm::vec3(1.0F)}};
    const procedural::Sculptor sculptor;
    sculptor.box(whiteDiffuse, -halfRoom, halfRoom);
    sculptor.card(glow, {place.x, place.y - halfSize, halfRoom.z - 0.01F}, {-halfSize, 0.0F, 0.0F},
                  {0.0F, 2.0F * halfSize, 0.0F});
    return sculptor.finish();
}

/// How far the middle of a picture's light is from where a point shows, in pixels.
float pixelsOff(const FloatImage& picture, const View& view, glm::vec3 point) {
    glm::vec3 sum(0.0F);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            sum += picture.at(x, y) * glm::vec3(glm::vec2(x, picture.height() - 1 - y) + 0.5F, 1.0F);
        }
    }
    const glm::vec4 clip = view.worldToClip() * glm::vec4(point, 1.0F);
    return sum.z > 0.0F
               ? glm::distance(glm::vec2(sum) / sum.z, (0.5F + 0.5F * glm::vec2(clip) / clip.w) * view.size.vec())
               : 1e9F;
}

} // namespace

TEST_CASE_METHOD(Gl, "reflections: a distance map finds the walls of a box five times better than a cube map") {
    ShowroomRig rig(blockOf(halfRoom));
    const glm::vec3 center(1.2F, -0.8F, 0.3F);
    rig.place(rf::salon::ball(0.9F), rf::silver, center);
    rig.view.camera.pose.target = center;
    rig.settings.mapScale = 4.0F;
    const float texel = 2.0F / 112.0F; // In radians at the middle of a face, which is 0.6 x 4 x 48 texels wide.
    const std::vector<ShowroomRig::Touch> touches = rig.touches(center, 0.9F);
    const auto search = [&](rf::Method method) {
        rig.settings.method = method;
        const FloatImage hits = rig.draw("hit");
        glm::vec2 meanAndFractionNear(0.0F);
        for (const ShowroomRig::Touch& touch : touches) {
            const glm::vec3 truth = onWall(touch.position, touch.mirrored());
            const glm::vec3 found = colorAt(hits, touch.pixel);
            meanAndFractionNear +=
                glm::vec2(glm::distance(found, truth),
                          glm::distance(glm::normalize(found - center), glm::normalize(truth - center)) < 2.0F * texel);
        }
        return meanAndFractionNear / static_cast<float>(touches.size());
    };
    const glm::vec2 plain = search(rf::Method::CubeMap);
    CHECK(plain.y < 0.2F);
    CHECK(search(rf::Method::Parallax).x < 0.5F * plain.x);
    for (const rf::Method method : {rf::Method::DistanceMap, rf::Method::Layered}) {
        const glm::vec2 traced = search(method);
        CHECK(traced.x < plain.x / 5.0F);
        CHECK(traced.y > 0.98F);
    }
    rig.settings.secantSteps = 0;
    CHECK(search(rf::Method::DistanceMap).y < 0.5F);
}

TEST_CASE_METHOD(Gl, "reflections: a flat wall is found by one secant step, and square on by parallax") {
    // A plate at 45 degrees sends the rays at the wall at -X.
    ShowroomRig rig(blockOf(halfRoom));
    const glm::vec3 center(-1.8F, 0.0F, -2.0F);
    const glm::vec3 normal = glm::normalize(glm::vec3(-1.0F, 0.0F, 1.0F));
    rig.place(blockOf({0.9F, 0.9F, 0.01F}, -45.0F), rf::silver, center, rf::Form::Faceted);
    rig.view = {.camera = {.pose = {.eye = {-1.8F, 0.6F, 4.0F}, .target = {-1.8F, 0.6F, 0.0F}}, .fovDegrees = 30.0F},
                .size = {129, 129}};
    rig.settings.mapScale = 1.5F;
    const auto missAt = [&](rf::Method method, glm::ivec2 pixel) {
        rig.settings.method = method;
        const glm::vec3 eye = rig.view.camera.pose.eye;
        const glm::vec3 direction = rig.view.camera.rayThrough(glm::vec2(pixel) + 0.5F, rig.view.size);
        const glm::vec3 touch =
            eye + direction * (glm::dot(center - eye, normal) + 0.01F) / glm::dot(direction, normal);
        return glm::distance(colorAt(rig.draw("hit"), pixel), onWall(touch, glm::reflect(direction, normal)));
    };
    const glm::ivec2 middle(64, 64);
    const float texel = 1.2F * 2.0F / 120.0F; // On the wall.
    CHECK(missAt(rf::Method::CubeMap, middle) > 0.3F);
    rig.settings.secantSteps = 1;
    CHECK(missAt(rf::Method::DistanceMap, middle) < 0.5F * texel);
    CHECK(missAt(rf::Method::Parallax, middle) < texel);
}

TEST_CASE_METHOD(Gl, "reflections: screen-space rays find the floor that the picture shows") {
    ShowroomRig rig(blockOf(halfRoom));
    const glm::vec3 center(0.0F, -1.3F, 0.0F);
    rig.place(rf::salon::ball(0.7F), rf::silver, center);
    rig.view = {.camera = {.pose = {.eye = {0.0F, -0.4F, 3.5F}, .target = center}, .fovDegrees = 60.0F},
                .size = {160, 160}};
    rig.settings.mapScale = 0.5F;
    const auto fractionFound = [&](rf::Method method) {
        rig.settings.method = method;
        const FloatImage hits = rig.draw("hit");
        glm::vec2 foundAndAll(0.0F);
        for (const ShowroomRig::Touch& touch : rig.touches(center, 0.7F)) {
            const glm::vec3 truth = onWall(touch.position, touch.mirrored());
            if (truth.y < -1.99F && glm::length(glm::vec2(truth.x, truth.z)) < 1.4F) {
                foundAndAll += glm::vec2(glm::distance(colorAt(hits, touch.pixel), truth) < 0.08F, 1.0F);
            }
        }
        return foundAndAll.x / foundAndAll.y;
    };
    CHECK(fractionFound(rf::Method::ScreenSpace) > 0.9F);
    CHECK(fractionFound(rf::Method::Parallax) < 0.5F);
}

TEST_CASE_METHOD(Gl, "reflections: a marker behind two mirrors shows after a second round, dimmed by both") {
    // A periscope: down -Z, along +X, and back up +Z to the marker, which is out of the camera's sight.
    ShowroomRig rig(roomWithMarker({2.0F, 0.1F}, 0.3F));
    rig.place(blockOf({0.7F, 0.7F, 0.01F}, 45.0F), rf::gold, glm::vec3(0.0F), rf::Form::Faceted);
    rig.place(blockOf({0.7F, 0.7F, 0.01F}, -45.0F), rf::copper, {2.0F, 0.0F, 0.0F}, rf::Form::Faceted);
    rig.view.camera.fovDegrees = 14.0F;
    rig.settings.mapScale = 8.0F;
    const float both = (rf::reflectance(rf::gold, std::sqrt(0.5F)) * rf::reflectance(rf::copper, std::sqrt(0.5F))).b;
    for (const rf::Method method : {rf::Method::Layered, rf::Method::DistanceMap}) {
        rig.settings.method = method;
        rig.settings.rounds = 2;
        const FloatImage picture = rig.draw();
        CHECK(pixelsOff(picture, rig.view, {0.0F, 0.1F, -2.0F - halfRoom.z}) < 3.0F);
        CHECK(picture.at(24, 22, 2) == near(both, 0.05 * both));
        rig.settings.rounds = rig.settings.bounces = 0;
        CHECK(maxOf(rig.draw().withChannels(3)) == 0.0);
    }
}

TEST_CASE_METHOD(Gl, "reflections: the planar mirror shows a marker at its mirror image, and changes nothing else") {
    ShowroomRig rig(roomWithMarker({0.9F, 0.5F}, 0.5F));
    rig.showroom.addMirror({{-1.0F, -0.8F, -1.0F}, {1.2F, 1.0F, -1.0F}});
    rig.showroom.center = {1.0F, 1.0F, 1.0F};
    rig.view = {.camera = {.pose = {.eye = {-0.6F, 0.3F, 3.0F}}, .fovDegrees = 50.0F}, .size = {96, 64}};
    const glm::vec3 image(0.9F, 0.5F, -2.0F - halfRoom.z);
    rig.settings.method = rf::Method::CubeMap;
    CHECK(pixelsOff(rig.draw(), rig.view, image) < 1.0F);
    rig.settings.mirror = rf::MirrorMethod::LookUp;
    CHECK(pixelsOff(rig.draw(), rig.view, image) > 3.0F);

    rig.showroom.ambient = glm::vec3(0.25F);
    const FloatImage lookedUp = rig.draw();
    rig.settings.mirror = rf::MirrorMethod::Planar;
    const FloatImage planar = rig.draw();
    CHECK(cropOf(planar, {0, 0}, {20, 64}) == cropOf(lookedUp, {0, 0}, {20, 64}));
    // The wall behind the mirror lies between it and the camera that looks from behind, and must be cut away.
    CHECK(maxOf(planar.withChannels(3)) > 1.0);
}

TEST_CASE_METHOD(Gl, "reflections: in the salon, each better search comes nearer to ray tracing") {
    const Size size{192, 108};
    SceneFixture fixture("reflections", {.time = 4.0});
    fixture.set({"caustics=false", "map-scale=1.5", "method=reference", "reference-samples=1"});
    const FloatImage truth = fixture.buffer("hit", size);
    const auto error = [&](const std::string& method) {
        return distanceBetween(fixture.set({"method=" + method}).buffer("hit", size), truth);
    };
    const double traced = error("distance-map");
    CHECK(traced < error("cube-map") / 5.0);
    CHECK(error("screen-space") < 0.8 * error("parallax"));
    CHECK(error("layered") < traced / 2.0);
}

} // namespace vitrine::test
