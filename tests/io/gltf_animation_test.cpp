#include "io/gltf_fixture.hpp"

#ifndef VITRINE_WITHOUT_GLTF

namespace vitrine::test {

TEST_CASE_METHOD(Gltf, "gltf: keys are stepped, joined by lines or by cubics, and the clip loops") {
    show(square());
    const int ends = floats({0, 0, 0, 8, 0, 0}, 3);
    animate(0, "translation", {1, 3}, ends, "LINEAR", "Glide");
    animate(0, "translation", {1, 3}, ends, "STEP", "0");
    // x = (t - 1)^3, whose slopes at the keys are 0 and 12. Those outside the interval must not count.
    animate(0, "translation", {1, 3}, floats({99, 0, 0, 0, 0, 0, 0, 0, 0, 12, 0, 0, 8, 0, 0, 99, 0, 0}, 3),
            "CUBICSPLINE");
    const auto placeAt = [this](double time, const std::string& clip) { return posed(time, clip).bounds.center().x; };
    CHECK(placeAt(0.5, "") == 0.0F);
    CHECK(placeAt(2.5, "") == near(6.0, 1e-5));
    CHECK(placeAt(5.5, "glide") == near(6.0, 1e-5));
    CHECK(placeAt(2.5, "1") == 0.0F);
    CHECK(placeAt(2.5, "0") == 0.0F); // A name goes before an index.
    CHECK(placeAt(2.5, "2") == near(3.375, 1e-5));
    CHECK(read({.clip = "none"}).bodies.empty());
    CHECK_THROWS_WITH(read({.clip = "Glade"}), has("model.gltf") && has("Glide"));
    CHECK_THROWS_WITH(read({.clip = "3"}), has("no animation '3'"));
}

TEST_CASE_METHOD(Gltf, "gltf: a rotation keeps its speed on the shorter arc, and its range holds it throughout") {
    show(square(), {{"translation", {10, 0, 0}}});
    add("nodes", {{"children", {0}}});
    const float angle = glm::radians(160.0F);
    animate(1, "rotation", {0, 4}, floats({0, 0, 0, 1, 0, 0, -std::sin(angle / 2), -std::cos(angle / 2)}, 4));
    const glm::vec3 center = posed(1.0).bounds.center();
    CHECK(glm::degrees(std::atan2(center.y, center.x)) == near(40.0, 1e-3));
    const Asset asset = read();
    for (int step = 0; step < 301; ++step) {
        const Bounds now = geometry::extentOf(asset, step * 4.0 / 301).bounds;
        CHECK(asset.bodies.at(0).range.distanceTo(now.min) + asset.bodies[0].range.distanceTo(now.max) == 0.0F);
    }
    CHECK(asset.bodies[0].range.max.y < 12.0F);
}

TEST_CASE_METHOD(Gltf, "gltf: joints place a skin, whatever its own node says") {
    become(swaying());
    CHECK(spans(posed(0.5).bounds, {-1, -1, 0}, {2, 1, 0}));
    CHECK(spans(posed(0.5, "none").bounds, {-1, -1, 0}, {1, 1, 0}));
    CHECK(read().bodies.at(0).range.max.x == near(3.0, 0.1));
    json["nodes"][1]["scale"] = {-1, 1, 1};
    for (const char* clip : {"Sway", "none"}) {
        CHECK(facingOf(posed(0.5, clip).mesh).z == near(4.0, 1e-5));
    }
    CHECK(spans(posed(0.5).bounds, {-2, -1, 0}, {1, 1, 0}));
}

TEST_CASE_METHOD(Gltf, "gltf: of more than four joints, the heaviest are kept and add up to one") {
    become(swaying());
    Json& attributes = json["meshes"][0]["primitives"][0]["attributes"];
    attributes["JOINTS_0"] = accessor(std::vector<std::uint8_t>(16, 0), 4);
    attributes["WEIGHTS_0"] = floats(std::vector(16, 0.1F), 4);
    attributes["JOINTS_1"] = accessor(std::vector<std::uint8_t>(16, 1), 4);
    attributes["WEIGHTS_1"] = floats({0.6F, 0, 0, 0, 0.6F, 0, 0, 0, 0.6F, 0, 0, 0, 0.6F, 0, 0, 0}, 4);
    CHECK(posed(1.0).bounds.center().x == near(2.0 * 0.6 / 0.9, 1e-5));
    CHECK_THAT(posed().warnings.at(0), has("more than four joints"));
}

TEST_CASE_METHOD(Gltf, "gltf: morph weights come from the mesh, the node or the clip") {
    Json primitive = square();
    primitive["targets"] = {{{"POSITION", floats({1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0}, 3)}},
                            {{"POSITION", floats({0, 0, 4, 0, 0, 4, 0, 0, 4, 0, 0, 4}, 3)}}};
    show(primitive, {{"scale", {2, 2, 2}}});
    json["meshes"][0]["weights"] = {0.5, 0};
    CHECK(posed().bounds.center() == glm::vec3(1, 0, 0));
    json["nodes"][0]["weights"] = {0, 0.25};
    CHECK(posed().bounds.center() == glm::vec3(0, 0, 2));
    animate(0, "weights", {0, 2}, floats({0, 0, -2, 1}, 1));
    CHECK(posed(1.0).bounds.center() == glm::vec3(-2, 0, 4));
    CHECK(read().bodies.at(0).range.min.x == near(-6.0, 0.2));
}

TEST_CASE_METHOD(Gltf, "gltf: cameras and lights follow their nodes") {
    show(square());
    const float half = std::sqrt(0.5F);
    add("cameras", {{"type", "perspective"}, {"perspective", {{"yfov", 0.5}, {"znear", 1}}}});
    add("cameras", {{"type", "orthographic"}, {"orthographic", {{"xmag", 1}, {"ymag", 3}, {"znear", 1}, {"zfar", 9}}}});
    json["extensions"]["KHR_lights_punctual"]["lights"] = {
        {{"type", "spot"}, {"color", {1, 0.5, 0}}, {"intensity", 4}, {"range", 7}, {"spot", {{"outerConeAngle", 0.5}}}},
        {{"type", "directional"}, {"intensity", 3}}};
    const auto light = [](int index) { return Json{{"KHR_lights_punctual", {{"light", index}}}}; };
    add("nodes", {{"name", "Dolly"}, {"camera", 0}, {"rotation", {0, 0, half, half}}, {"extensions", light(0)}});
    add("nodes", {{"camera", 1}, {"rotation", {-half, 0, 0, half}}, {"scale", {5, 5, 5}}, {"extensions", light(1)}});
    animate(1, "translation", {0, 2}, floats({0, 0, 4, 0, 0, 8}, 3));
    const Asset asset = read();

    const Camera rolled = asset.views.at(0).cameraAt(1.0);
    CHECK(asset.views[0].name == "Dolly");
    CHECK(rolled.pose == Pose{{0, 0, 6}, {0, 0, 0}});
    CHECK(rolled.fovDegrees == near(28.648, 1e-3));
    CHECK(glm::distance(rolled.axes()[1], {-1, 0, 0}) < 1e-5F);
    const Camera plan = asset.views.at(1).cameraAt(0.0);
    CHECK(glm::distance(plan.axes()[1], {0, 0, -1}) < 1e-4F);
    CHECK(plan.halfExtent(1.0F).y * glm::distance(plan.pose.eye, plan.pose.target) == near(3.0, 1e-3));

    const PunctualLight spot = asset.lightsAt(1.0).at(0);
    CHECK(glm::distance(spot.irradianceAt({0, 0, 4}), glm::vec3(1, 0.5F, 0) * (1.0F - std::pow(2.0F / 7, 4.0F))) <
          1e-5F);
    CHECK(spot.irradianceAt({2, 0, 4}) == glm::vec3(0.0F));
    CHECK(glm::distance(asset.sun.value().toward * asset.sun->irradiance, {0, 3, 0}) < 1e-5F);
}

} // namespace vitrine::test

#endif
