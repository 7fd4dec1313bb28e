#include "io/data_paths.hpp"
#include "measure/file_signal.hpp"
#include "measure/mismatch.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

io::ImageFile flipSample(const std::string& name) {
    return io::readImageFile(io::dataDirectory() / "tests/measure/flip" / (name + ".png"));
}

measure::Comparison comparisonOf(const io::ImageFile& a, const io::ImageFile& b) {
    std::vector<std::string> warnings;
    auto [first, second] = measure::signalsOf(a, b, warnings);
    return {std::move(first), std::move(second)};
}

FloatImage plainColor(glm::vec3 color) {
    FloatImage image({21, 9}, 3);
    for (int index = 0; float& value : image.values()) {
        value = color[index++ % 3];
    }
    return image;
}

/// The courtyard's light, with a lamp in its top left corner.
FloatImage withLamp(const std::string& name, float lamp) {
    FloatImage light = cropOf(comparisonOf(flipSample(name), flipSample(name)).side(0).radiance(), {100, 80}, {64, 48});
    light.paste(FloatImage({16, 16}, 3, lamp), {0, 0});
    return light;
}

} // namespace

TEST_CASE("FLIP gives the means of NVIDIA's tool") {
    const auto [name, mean] = GENERATE(std::pair("blur", 0.105554), std::pair("shift", 0.133852),
                                       std::pair("tint", 0.247565), std::pair("noise", 0.074343));
    CHECK(comparisonOf(flipSample(name), flipSample("reference")).metrics().flip == near(mean, 1e-4));
}

TEST_CASE("FLIP is 0 for equal colours, 1 for green against blue, and in between follows CIELAB") {
    CHECK(maxOf(measure::ldrFlip(plainColor({0.2F, 0.5F, 0.1F}), plainColor({0.2F, 0.5F, 0.1F}))) == 0.0);
    CHECK(leastOf(measure::ldrFlip(plainColor({0, 1, 0}), plainColor({0, 0, 1}))) == near(1.0, 1e-3));
    // Under the knee, the error of two greys goes with their difference in lightness to the power of 0.7.
    const auto errorAt = [](double lightness) {
        const auto grey = static_cast<float>(std::pow((lightness + 16.0) / 116.0, 3.0));
        return meanOf(measure::ldrFlip(plainColor(glm::vec3(grey)), plainColor(glm::vec3(0.0F))));
    };
    CHECK(errorAt(40.0) / errorAt(10.0) == near(std::pow(4.0, 0.7), 0.01));
}

TEST_CASE("FLIP forgives fine noise from afar") {
    const FloatImage noisy = withLamp("noise", 1.0F);
    const FloatImage clean = withLamp("reference", 1.0F);
    CHECK(meanOf(measure::ldrFlip(noisy, clean, 200.0)) < 0.5 * meanOf(measure::ldrFlip(noisy, clean, 20.0)));
}

TEST_CASE("HDR FLIP is the worst of the exposures that show the brightest and the median at 0.85") {
    const auto aces = [](double light) {
        const double x = 0.6 * light;
        return x * ((2.51 * x) + 0.03) / ((x * ((2.43 * x) + 0.59)) + 0.14);
    };
    FloatImage steps({5, 1}, 3, 0.25F);
    steps.paste(FloatImage({1, 1}, 3, 40.0F), {4, 0});
    CHECK(aces(40.0 * std::exp2(measure::flipExposures(steps).min)) == near(0.85, 1e-4));
    CHECK(aces(0.25 * std::exp2(measure::flipExposures(steps).max)) == near(0.85, 1e-4));
    steps.paste(FloatImage({3, 1}, 3, 0.0F), {0, 0});
    CHECK(std::isfinite(measure::flipExposures(steps).max));
    CHECK(maxOf(measure::hdrFlip(FloatImage({4, 4}, 3), FloatImage({4, 4}, 3))) == 0.0);

    const FloatImage reference = withLamp("reference", 30.0F);
    const FloatImage test = withLamp("noise", 15.0F);
    const auto [first, last] = measure::flipExposures(reference);
    const int count = static_cast<int>(std::ceil(last - first));
    FloatImage worst(test.size(), 1);
    for (int step = 0; step < count; ++step) {
        const double exposure = std::exp2(std::lerp(double{first}, double{last}, step / (count - 1.0)));
        const auto shown = [&](FloatImage light) {
            std::ranges::for_each(light.values(),
                                  [&](float& value) { value = static_cast<float>(aces(exposure * value)); });
            return light;
        };
        std::ranges::transform(measure::ldrFlip(shown(test), shown(reference)).values(), worst.values(),
                               worst.values().begin(), std::ranges::max);
    }
    const FloatImage errors = measure::hdrFlip(test, reference);
    CHECK(distanceBetween(errors, worst) < 1e-4);
    CHECK(errors.at(2, 2) > 0.2F);
    CHECK(measure::ldrFlip(test, reference).at(2, 2) == 0.0F); // Both lamps are white there.
}

TEST_CASE("what lies outside the geometry reaches neither FLIP nor its exposures") {
    measure::Signal ours{{.size = {64, 48}, .light = true}, withLamp("reference", 1.0F), ByteImage({64, 48}, 1, 1)};
    const measure::Signal theirs{ours.form, withLamp("reference", 1e6F)};
    ours.covered.paste(ByteImage({16, 16}, 1, 0), {0, 0});
    CHECK(measure::Comparison(ours, theirs).metrics().flip == 0.0);
    ours.covered = {};
    CHECK(measure::Comparison(ours, theirs).metrics().flip > 0.05);
}

TEST_CASE("a picture that is upside down, mirrored or inverted is told from one that is only wrong") {
    const io::ImageFile reference = flipSample("reference");
    for (const char* name : {"reference", "blur", "shift", "tint", "noise"}) {
        const io::ImageFile image = flipSample(name);
        CHECK_FALSE(measure::findMismatch(comparisonOf(reference, image)));
        std::array changed{image, image, image};
        changed[0].values.flipRows();
        for (int y = 0; y < image.values.height(); ++y) {
            std::ranges::reverse(changed[1].values.row(y));
        }
        std::ranges::for_each(changed[2].values.values(), [](float& value) { value = 1.0F - value; });
        CHECK(measure::findMismatch(comparisonOf(reference, changed[0])) == measure::Mismatch::UpsideDown);
        CHECK(measure::findMismatch(comparisonOf(reference, changed[1])) == measure::Mismatch::Mirrored);
        CHECK(measure::findMismatch(comparisonOf(reference, changed[2])) == measure::Mismatch::Inverted);
    }
    CHECK_FALSE(
        measure::findMismatch(comparisonOf(reference, {.values = FloatImage(reference.values.size(), 3, 1.0F)})));
}

} // namespace vitrine::test
