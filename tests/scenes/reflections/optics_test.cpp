// What one piece does to light, under a backdrop whose colour says which way a ray left.

#include "content/salon/salon.hpp"
#include "scenes/reflections/rig.hpp"

namespace vitrine::test {
namespace {

using Touch = ShowroomRig::Touch;

std::shared_ptr<const Panorama> backdropOf(const std::function<glm::vec3(glm::vec3)>& radiance) {
    FloatImage image({128, 64}, 3);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const glm::vec3 value = radiance(Panorama::directionAt((glm::vec2(x, y) + 0.5F) / image.size().vec()));
            std::copy_n(&value.x, 3, &image.at(x, y));
        }
    }
    return std::make_shared<const Panorama>(std::move(image));
}

glm::vec3 uniformWhite(glm::vec3 /*direction*/) {
    return glm::vec3(1.0F);
}

glm::vec3 compass(glm::vec3 direction) {
    return 0.5F + 0.5F * direction;
}

/// Of the refracted ray, from a pixel under the compass: what is left when the mirrored light is taken away.
glm::vec3 exitDirection(const FloatImage& picture, const Touch& touch, const rf::Substance& glass) {
    const glm::vec3 fraction = rf::reflectance(glass, touch.cosine());
    return 2.0F * (colorAt(picture, touch.pixel) - fraction * compass(touch.mirrored())) / (1.0F - fraction) - 1.0F;
}

/// A ball turns a ray by twice the difference between its angles of incidence and refraction.
glm::vec3 throughBall(const Touch& touch, float index) {
    const float incidence = std::acos(std::min(touch.cosine(), 1.0F));
    const float turn = 2.0F * (incidence - std::asin(std::sin(incidence) / index));
    const glm::vec3 inwards = glm::normalize(-touch.normal - touch.direction * touch.cosine());
    return touch.direction * std::cos(turn) + inwards * std::sin(turn);
}

struct Errors {
    float mean = 0.0F;
    float largest = 0.0F;
};

/// For unit vectors that are close, their distance is their angle.
Errors degreesOff(std::span<const Touch> touches, const std::function<glm::vec3(const Touch&)>& difference) {
    Errors errors;
    for (const Touch& touch : touches) {
        const float degrees = glm::degrees(glm::length(difference(touch)));
        errors = {errors.mean + (degrees / static_cast<float>(touches.size())), std::max(errors.largest, degrees)};
    }
    return errors;
}

} // namespace

TEST_CASE_METHOD(Gl,
                 "reflections: a metal reflects what Fresnel's equations say, and Schlick's formula something else") {
    const rf::Substance glass = rf::glass(1.5F, 0.0F);
    CHECK(rf::reflectance(glass, 1.0F).g == near(0.04, 1e-5));
    CHECK(rf::reflectance(glass, 0.0F).g == near(1.0, 1e-5));
    // At Brewster's angle one polarisation vanishes, and the other is (5 / 13) squared.
    CHECK(rf::reflectance(glass, std::cos(std::atan(1.5F))).g == near(12.5 / 169.0, 1e-5));

    ShowroomRig rig;
    const rf::Substance iron{.index = glm::vec3(2.9F), .extinction = {3.1F, 2.0F, 1.0F}};
    rig.place(rf::salon::ball(1.0F), iron, glm::vec3(0.0F));
    rig.showroom.backdrop = backdropOf(uniformWhite);
    const FloatImage exact = rig.draw();
    rig.settings.fresnel = rf::Fresnel::Schlick;
    const FloatImage schlick = rig.draw();
    glm::vec3 worst(0.0F);
    for (const Touch& touch : rig.touches(glm::vec3(0.0F), 1.0F)) {
        const glm::vec3 truth = rf::reflectance(iron, touch.cosine());
        const glm::vec3 fifthPower =
            glm::mix(rf::reflectance(iron, 1.0F), glm::vec3(1.0F), std::pow(1.0F - touch.cosine(), 5.0F));
        worst = glm::max(worst, {glm::distance(colorAt(exact, touch.pixel), truth),
                                 glm::distance(colorAt(schlick, touch.pixel), fifthPower),
                                 glm::distance(colorAt(schlick, touch.pixel), truth)});
    }
    CHECK(worst.x < 0.002F);
    CHECK(worst.y < 0.002F);
    CHECK(worst.z > 0.01F);
}

TEST_CASE_METHOD(Gl, "reflections: clear glass vanishes under a uniform backdrop, and tinted glass obeys Beer's law") {
    ShowroomRig rig;
    rig.place(rf::salon::crystal(1.0F), rf::glass(1.8F, 0.1F), glm::vec3(0.0F), rf::Form::Faceted);
    rig.showroom.backdrop = backdropOf(uniformWhite);
    ShowroomRig tinted;
    tinted.place(blockOf({1.0F, 1.0F, 0.25F}), rf::glass(1.0F, 0.0F, glm::vec3(2.0F)), glm::vec3(0.0F), rf::Form::Any);
    tinted.showroom.backdrop = rig.showroom.backdrop;
    for (const rf::Method method : {rf::Method::CubeMap, rf::Method::Layered}) {
        rig.settings.method = tinted.settings.method = method;
        const FloatImage picture = rig.draw().withChannels(3);
        CHECK(leastOf(picture) > 0.999);
        CHECK(maxOf(picture) < 1.001);
        CHECK(tinted.draw().at(24, 24) == near(std::exp(-1.0), 0.005));
    }
}

TEST_CASE_METHOD(Gl, "reflections: rays leave a glass ball where optics says") {
    ShowroomRig rig;
    rig.place(rf::salon::ball(1.0F), {}, glm::vec3(0.0F), GENERATE(rf::Form::Round, rf::Form::Any));
    rig.showroom.backdrop = backdropOf(compass);
    rig.settings.leastWeight = 0.5F; // One ray for each colour.
    const std::vector<Touch> touches = rig.touches(glm::vec3(0.0F), 1.0F);
    const auto errors = [&](const rf::Substance& glass, const std::function<glm::vec3(const Touch&)>& truth) {
        rig.showroom.pieces[0].substance = glass;
        const FloatImage picture = rig.draw();
        return degreesOff(touches,
                          [&](const Touch& touch) { return exitDirection(picture, touch, glass) - truth(touch); });
    };
    const rf::Substance crown = rf::glass(1.5F, 0.0F);
    const auto twice = [](const Touch& touch) { return throughBall(touch, 1.5F); };
    CHECK(errors(crown, twice).largest < 1.5F);
    CHECK(errors(rf::glass(1.0F, 0.0F), &Touch::direction).largest < 0.3F);

    // Each channel shows one coordinate of its own ray.
    const rf::Substance flint = rf::glass(1.5F, 0.3F);
    const auto parted = [&](const Touch& touch) {
        return glm::vec3(throughBall(touch, flint.index.r).x, throughBall(touch, 1.5F).y,
                         throughBall(touch, flint.index.b).z);
    };
    CHECK(errors(flint, parted).mean < 0.3F);
    CHECK(errors(crown, parted).mean > 1.0F);

    rig.settings.method = rf::Method::CubeMap;
    const float twoSurfaces = errors(crown, twice).mean;
    CHECK(errors(flint, parted).mean < errors(crown, parted).mean);
    rig.settings.refraction = rf::Refraction::Single;
    CHECK(twoSurfaces < 0.5F * errors(crown, twice).mean);
    CHECK(errors(crown, [](const Touch& touch) {
              return glm::refract(touch.direction, touch.normal, 1.0F / 1.5F);
          }).largest < 1.0F);

    rig.showroom.pieces[0].substance = rf::silver;
    const FloatImage picture = rig.draw();
    CHECK(degreesOff(touches, [&](const Touch& touch) {
              return 2.0F * (colorAt(picture, touch.pixel) / rf::reflectance(rf::silver, touch.cosine()) -
                             compass(touch.mirrored()));
          }).largest < 1.0F);
}

TEST_CASE_METHOD(Gl, "reflections: a ray leaves a slab parallel to the way it came, if both surfaces bend it") {
    ShowroomRig rig;
    const rf::Substance glass = rf::glass(1.5F, 0.0F);
    rig.place(blockOf({1.5F, 1.5F, 0.2F}, 30.0F), glass, glm::vec3(0.0F), rf::Form::Faceted);
    rig.showroom.backdrop = backdropOf(compass);
    std::vector<Touch> touches = rig.touches(glm::vec3(0.0F), 0.8F);
    for (Touch& touch : touches) {
        touch.normal = {0.5F, 0.0F, std::sqrt(0.75F)};
    }
    const auto errors = [&] {
        const FloatImage picture = rig.draw();
        return degreesOff(touches,
                          [&](const Touch& touch) { return exitDirection(picture, touch, glass) - touch.direction; });
    };
    CHECK(errors().largest < 0.5F);
    rig.settings.method = rf::Method::CubeMap;
    CHECK(errors().largest < 0.5F);
    rig.settings.refraction = rf::Refraction::Single;
    CHECK(errors().mean > 5.0F);
}

} // namespace vitrine::test
