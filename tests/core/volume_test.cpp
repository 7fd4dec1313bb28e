#include "core/connected_parts.hpp"
#include "core/sampling.hpp"
#include "core/segmentation.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

/// 40 samples a side. `valueAt` takes a place from the middle.
template <class ValueAt>
Volume volumeFrom(const ValueAt& valueAt) {
    std::vector<std::uint16_t> samples(64'000);
    std::ranges::generate(samples, [&, i = 0]() mutable {
        const glm::vec3 place = glm::vec3(i % 40, i / 40 % 40, i / 1600) - 19.5F;
        return static_cast<std::uint16_t>(valueAt(place, static_cast<int>(hashBits(i++, 0, 1) % 21) - 10) + 4000);
    });
    return {{glm::ivec3(40)}, std::move(samples), -4000.0F};
}

float firstLevelWithPadding(std::optional<int> padding, int air) {
    return levelsOf(volumeFrom([=](glm::vec3 place, int noise) {
               return padding && std::hypot(place.x, place.y) > 18.0F
                          ? *padding
                          : air + noise + (glm::length(place) < 10.0F ? 1000 : 0);
           }))
        .suggested;
}

} // namespace

TEST_CASE("a volume's first level ignores the padding around a field of view, but not a plain background") {
    CHECK(firstLevelWithPadding(std::nullopt, -1000) == near(-500.0, 10.0));
    CHECK(firstLevelWithPadding(-3024, -1000) == near(-500.0, 10.0));
    CHECK(firstLevelWithPadding(0, 2000) == near(2500.0, 10.0));
    CHECK(firstLevelWithPadding(30'000, 0) == near(500.0, 10.0));

    const auto rod = [](glm::vec3 place, int noise) { return std::hypot(place.x, place.y) < 15.0F ? 1000 + noise : 0; };
    CHECK(levelsOf(volumeFrom(rod)).suggested == near(500.0, 20.0));
    const auto coredBall = [](glm::vec3 place, int noise) {
        return glm::length(place) < 16.0F ? 1000 + noise + (glm::length(place) < 8.0F ? 400 : 0) : 0;
    };
    CHECK(levelsOf(volumeFrom(coredBall)).suggested == near(500.0, 20.0));
}

TEST_CASE("labels are told from a mask, from soft edges and from the steps of a smooth field") {
    const auto octants = [](glm::vec3 place, int /*noise*/) {
        return glm::length(place) < 17.0F
                   ? 2 + (place.x > 0 ? 1 : 0) + (place.y > 0 ? 10 : 0) + (place.z > 0 ? 1000 : 0)
                   : 0;
    };
    Volume labelled = volumeFrom(octants);
    CHECK(looksLikeLabelMap(labelled));
    labelled.labels = labelsIn(labelled);
    REQUIRE(labelled.labels.size() == 8);
    CHECK((labelled.labels.back().value == 1013.0F && levelsOf(labelled).suggested == 1.0F));
    CHECK(glm::distance(labelled.labels[0].color, labelled.labels[1].color) > 0.3F);

    const auto ramp = [](float start, float slope, float top) {
        return volumeFrom([=](glm::vec3 place, int) {
            return static_cast<int>(glm::clamp(slope * (start - glm::length(place)), 0.0F, top));
        });
    };
    CHECK(looksLikeLabelMap(ramp(22.0F, 0.2F, 3.0F))); // Three shells.
    CHECK_FALSE(looksLikeLabelMap(ramp(18.0F, 1e6F, 255.0F)));
    CHECK_FALSE(looksLikeLabelMap(ramp(18.0F, 200.0F, 255.0F)));
    CHECK_FALSE(looksLikeLabelMap(ramp(30.0F, 0.35F, 255.0F)));
    CHECK(labelsIn(volumeFrom([](glm::vec3, int noise) { return noise; })).empty());
}

TEST_CASE("the largest part is the one that a flood fill finds") {
    const Volume whole = volumeFrom([](glm::vec3, int noise) { return noise; });
    constexpr float iso = 3.5F; // Near where parts start to span the volume, so that they are many and winding.
    std::vector<int> parts(64'000);
    std::vector<int> sizes{0};
    for (int seed = 0; seed < 64'000; ++seed) {
        sizes.push_back(0);
        for (std::vector pending{glm::ivec3(seed % 40, seed / 40 % 40, seed / 1600)}; !pending.empty();) {
            const glm::ivec3 point = glm::clamp(pending.back(), 0, 39);
            pending.pop_back();
            if (int& part = parts[whole.lattice.indexOf(point)]; part == 0 && whole.valueAt(point) >= iso) {
                part = seed + 1;
                ++sizes.back();
                for (const glm::ivec3 step : {glm::ivec3(1, 0, 0), glm::ivec3(0, 1, 0), glm::ivec3(0, 0, 1)}) {
                    pending.insert(pending.end(), {point + step, point - step});
                }
            }
        }
    }
    const auto largest = std::ranges::max_element(sizes) - sizes.begin();
    Volume kept = whole;
    keepLargestPart(kept, iso);
    CHECK(kept.samples != whole.samples);
    CHECK(std::ranges::equal(std::get<0>(maskOf(kept, iso).samples), parts,
                             [&](int inside, int part) { return (inside == 1) == (part == largest); }));
}

} // namespace vitrine::test
