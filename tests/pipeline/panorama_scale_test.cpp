#include "io/image/images.hpp"
#include "scene/comparison.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

/// Half a sky and half a ground, with a mean luminance of about 0.5 times `scale`.
Preset underSkyOf(const TempFolder& folder, float scale) {
    std::string text = "#?RADIANCE\n\n-Y 4 +X 8\n";
    for (int texel = 0; texel < 32; ++texel) {
        text += std::string(texel < 16 ? "\xA0\xC0\xF0" : "\x50\x40\x1F") + static_cast<char>(128 + std::ilogb(scale));
    }
    return {.inputs = {{"panorama", folder.write(fmt::format("{}.hdr", std::ilogb(scale)), text)}}};
}

} // namespace

TEST_CASE_METHOD(Gl, "a panorama of any scale gives the same picture, and light in its own units") {
    constexpr Size size{48, 27};
    const TempFolder folder;
    const std::string scene = GENERATE("environment-lighting", "isosurface");
    const int stops = GENERATE(-20, 18);
    SceneFixture usual(scene, underSkyOf(folder, 1.0F));
    SceneFixture physical(scene, underSkyOf(folder, std::ldexp(1.0F, stops)));
    CHECK(physical.picture(size) == usual.picture(size));
    CHECK(std::get<float>(physical.instance().parameters()["exposure"].value()) == static_cast<float>(-stops));
    CHECK_THAT(physical.instance().contentInfo().warnings.at(0), has(fmt::format("exposure starts at {}", -stops)));
    CHECK(meanOf(physical.buffer("color", size)) == Approx(std::ldexp(meanOf(usual.buffer("color", size)), stops)));
    CHECK(Comparand::of(physical.runner(), "color").read().values == physical.buffer("color", size));
    CHECK(physical.set({fmt::format("exposure={}", 1 - stops)}).picture(size) ==
          usual.set({"exposure=1"}).picture(size));

    // A preset that was made under other light adds its exposure.
    physical.instance().apply({.settings = {{"exposure", 0.5F}}});
    CHECK(physical.instance().display().exposureStops == 0.5F - static_cast<float>(stops));
}

} // namespace vitrine::test
