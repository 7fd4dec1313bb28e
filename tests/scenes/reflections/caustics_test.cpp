#include "content/salon/salon.hpp"
#include "core/sampling.hpp"
#include "scenes/reflections/rig.hpp"

namespace vitrine::test {
namespace {

Model floorAt(float level) {
    const procedural::Sculptor sculptor;
    sculptor.face(whiteDiffuse, {{-9, level, -9}, {-9, level, 9}, {9, level, 9}, {9, level, -9}});
    return sculptor.finish();
}

/// A level beam, all of which meets a silver plate that turns it down onto the floor, three units below.
struct BeamAndPlate : ShowroomRig {
    BeamAndPlate() : ShowroomRig(floorAt(-3.0F)) {
        place(blockOf({0.8F, 0.01F, 0.8F}, -45.0F, {0.0F, 0.0F, 1.0F}), rf::silver, glm::vec3(0.0F), rf::Form::Faceted);
        showroom.spot = {.position = {-4.0F, 0.0F, 0.0F},
                         .direction = {1.0F, 0.0F, 0.0F},
                         .intensity = glm::vec3(100.0F),
                         .innerDegrees = 3.0F,
                         .outerDegrees = 6.0F};
        // From here the patch of light lies across the edge between two faces of the map.
        showroom.center = {1.5F, -1.5F, 0.3F};
        view = {.camera = {.pose = {.eye = {0.0F, -1.0F, 0.0F}, .target = {0.0F, -3.0F, 0.0F}}, .fovDegrees = 90.0F},
                .size = {128, 128}};
        settings.mapScale = 1.0F;
        settings.caustics.enabled = true;
    }
};

} // namespace

TEST_CASE_METHOD(Gl,
                 "reflections: all the flux that a plate reflects arrives on the floor, with any number of photons") {
    BeamAndPlate rig;
    const SpotLight& spot = rig.showroom.spot;
    // A smoothstep in the cosine passes half of the band over which it rises.
    const double emitted = spot.intensity.g * tau * (1.0 - (0.5 * (spot.cosInner() + spot.cosOuter())));
    const glm::vec3 fraction = rf::reflectance(rf::silver, std::sqrt(0.5F));
    const double reflected = emitted * (fraction.r + fraction.g + fraction.b) / 3.0;
    // The picture holds 4 by 4 of a white floor, whose radiance is its irradiance over pi.
    const auto onFloor = [&] { return 16.0 * pi * meanOf(rig.draw().withChannels(3)); };
    for (const rf::CausticSettings caustics : {rf::CausticSettings{.photons = 24},
                                               {.photons = 48},
                                               {.photons = 96},
                                               {.splatRadius = 4.0F, .adaptive = false}}) {
        rig.settings.caustics = caustics;
        rig.settings.caustics.countFlux = true;
        CHECK(onFloor() == near(reflected, 0.03 * reflected));
        CHECK(rig.counter("photon-flux") == near(reflected, 0.03 * reflected));
        CHECK(rig.counter("splatted-flux") == near(reflected, 0.03 * reflected));
    }
    rig.settings.caustics.enabled = false;
    CHECK(onFloor() == 0.0);
}

TEST_CASE_METHOD(Gl, "reflections: the mirror shows a caustic, dimmed by its reflectance") {
    BeamAndPlate rig;
    rig.showroom.addMirror({{-3.0F, -3.0F, -2.0F}, {3.0F, -1.0F, -2.0F}});
    const auto seenFrom = [&](glm::vec3 eye, glm::vec3 target) {
        rig.view.camera = {.pose = {eye, target}, .fovDegrees = 4.0F};
        return meanOf(rig.draw().withChannels(1));
    };
    const double direct = seenFrom({0.0F, -1.0F, 2.0F}, {0.0F, -3.0F, 0.0F});
    CHECK(direct > 0.4);
    const double expected = direct * rf::reflectance(rf::silver, 0.9F).r;
    for (const rf::MirrorMethod mirror : {rf::MirrorMethod::Planar, rf::MirrorMethod::LookUp}) {
        rig.settings.mirror = mirror;
        rig.settings.caustics.enabled = true;
        CHECK(seenFrom({0.0F, -1.2F, 0.0F}, {0.0F, -3.0F, -4.0F}) == near(expected, 0.1 * expected));
        rig.settings.caustics.enabled = false;
        CHECK(seenFrom({0.0F, -1.2F, 0.0F}, {0.0F, -3.0F, -4.0F}) == 0.0);
    }
}

TEST_CASE_METHOD(Gl, "reflections: a glass ball focuses near-axis light at n R / (2 (n - 1)) from its centre") {
    // Photons close in on the axis along straight lines, so how far out they land on two floors gives the focus.
    const auto spreadAt = [](float depth, float index) {
        ShowroomRig rig(floorAt(-depth));
        rig.place(rf::salon::ball(1.0F), rf::glass(index, 0.0F), glm::vec3(0.0F));
        rig.showroom.spot = {
            .position = {0.0F, 500.0F, 0.0F}, .intensity = glm::vec3(1e5F), .innerDegrees = 1.0F, .outerDegrees = 2.0F};
        rig.settings.caustics = {.photons = 48};
        const FloatImage landings = rig.draw("photons");
        // Three photons, an eighth of the radius, to each side of the middle of the first tile.
        const int row = landings.height() - 24;
        return landings.at(27, row) - landings.at(20, row);
    };
    for (const float index : {1.3F, 1.5F, 1.8F}) {
        const float nearer = spreadAt(1.05F, index);
        const float focus = 1.05F + ((3.0F - 1.05F) * nearer / (nearer - spreadAt(3.0F, index)));
        const float expected = index / (2.0F * (index - 1.0F));
        CHECK(focus == near(expected, 0.05 * expected));
    }
    CHECK(spreadAt(3.0F, 1.0F) == near(spreadAt(1.05F, 1.0F), 0.005));
}

TEST_CASE_METHOD(Gl, "reflections: the salon's caustics put their light where the path tracer's photons do") {
    const Size size{192, 108};
    SceneFixture fixture("reflections", {.pose = FilePose({-0.3, 2.9, 2.0}, {0.25, 0.0, 0.25})});
    fixture.set({"map-scale=1.5", "count-flux=true"});
    const FloatImage objects = fixture.buffer("hit", size);
    // What caustics add to the room, summed over blocks of 12 pixels a side.
    const auto added = [&](const std::string& setting) {
        const FloatImage without = fixture.set({setting, "caustics=false"}).buffer("color", size);
        const FloatImage with = fixture.set({"caustics=true"}).buffer("color", size);
        FloatImage blocks({size.width / 12, size.height / 12}, 1);
        for (int y = 0; y < size.height; ++y) {
            for (int x = 0; x < size.width; ++x) {
                blocks.at(x / 12, y / 12) += objects.at(x, y) == 0.0F ? with.at(x, y, 1) - without.at(x, y, 1) : 0.0F;
            }
        }
        return blocks;
    };
    const FloatImage splatted = added("method=layered");
    CHECK(fixture.counter("splatted-flux") / fixture.counter("photon-flux") == near(1.0, 0.03));

    fixture.set({"reference-samples=1"});
    const FloatImage truth = added("method=reference");
    // With no caustics, both of these would be wrong by the whole of it.
    CHECK(meanOf(splatted) / meanOf(truth) == near(1.0, 0.1));
    CHECK(distanceBetween(splatted, truth) < 0.2 * meanOf(truth));
}

} // namespace vitrine::test
