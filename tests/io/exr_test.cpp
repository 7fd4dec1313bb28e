#ifndef VITRINE_WITHOUT_EXR

#include "io/height/height_maps.hpp"
#include "io/image/panoramas.hpp"
#include "support/scene_fixture.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfMultiPartOutputFile.h>
#include <ImfOutputPart.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>

#include <map>

namespace vitrine::test {
namespace {

/// Channels of one value each.
struct FlatPart {
    std::map<std::string, float> channels;
    std::string name = "only";
    Imf::Header header{32, 16};
};

std::string writeExr(const TempFolder& folder, std::vector<FlatPart> parts) {
    std::vector<Imf::Header> headers;
    for (FlatPart& part : parts) {
        part.header.setName(part.name);
        part.header.setType(Imf::SCANLINEIMAGE);
        for (const auto& [name, value] : part.channels) {
            part.header.channels().insert(name, Imf::Channel(Imf::HALF));
        }
        headers.push_back(part.header);
    }
    Imf::MultiPartOutputFile file((folder / "a.exr").c_str(), headers.data(), static_cast<int>(headers.size()));
    for (int index = 0; const FlatPart& part : parts) {
        std::map<std::string, std::vector<half>> planes;
        Imf::FrameBuffer slices;
        for (const auto& [name, value] : part.channels) {
            planes[name].assign(4096, half(value));
            slices.insert(name, Imf::Slice::Make(Imf::HALF, planes[name].data(), part.header.dataWindow()));
        }
        Imf::OutputPart output(file, index++);
        output.setFrameBuffer(slices);
        output.writePixels(part.header.dataWindow().size().y + 1);
    }
    return folder / "a.exr";
}

FlatPart layerOf(const std::string& prefix, glm::vec3 color) {
    return {{{prefix + "R", color.r}, {prefix + "G", color.g}, {prefix + "B", color.b}}};
}

constexpr glm::vec3 orange(2.0F, 1.0F, 0.25F);

float distanceFrom(glm::vec3 color, const std::string& file) {
    return glm::distance(colorAt(io::readPanorama(file).radiance, {9, 7}), color);
}

} // namespace

TEST_CASE("OpenEXR: every compression is read, and so are luminance and chroma") {
    const TempFolder folder;
    FlatPart part = layerOf("", orange);
    for (int compression = Imf::NO_COMPRESSION; compression <= Imf::DWAB_COMPRESSION; ++compression) {
        INFO(compression);
        part.header.compression() = static_cast<Imf::Compression>(compression);
        CHECK(distanceFrom(orange, writeExr(folder, {part})) < 0.03F);
    }
    {
        const std::vector<Imf::Rgba> texels(512, {orange.r, orange.g, orange.b});
        Imf::RgbaOutputFile file((folder / "chroma.exr").c_str(), 32, 16, Imf::WRITE_YC);
        file.setFrameBuffer(texels.data(), 1, 32);
        file.writePixels(16);
    }
    CHECK(distanceFrom(orange, folder / "chroma.exr") < 0.05F);
}

TEST_CASE("OpenEXR: the beauty layer is found among layers and parts, and a guess is said") {
    const TempFolder folder;
    FlatPart layers = layerOf("View Layer.AO.", glm::vec3(1.0F));
    layers.channels.merge(layerOf("View Layer.Diffuse.", glm::vec3(0.5F)).channels);
    CHECK_THAT(io::readPanorama(writeExr(folder, {layers})).warnings.at(0), has("View Layer.AO, View Layer.Diffuse"));
    layers.channels.merge(layerOf("View Layer.Combined.", orange).channels);
    CHECK(distanceFrom(orange, writeExr(folder, {layers})) == 0.0F);
    CHECK(io::readPanorama(folder / "a.exr").warnings.empty());

    const FlatPart depth{{{"Z", 9.0F}}, "depth"};
    const FlatPart albedo{layerOf("", glm::vec3(0.5F)).channels, "albedo"};
    CHECK(distanceFrom(orange, writeExr(folder, {depth, albedo, {layerOf("", orange).channels, "rgba"}})) == 0.0F);
}

TEST_CASE("OpenEXR: the picture is the display window, whatever part of it has data") {
    const TempFolder folder;
    FlatPart part = layerOf("", orange);
    part.header.displayWindow() = {{100, 50}, {131, 65}};
    part.header.dataWindow() = {{96, 54}, {119, 80}};
    const FloatImage radiance = io::readPanorama(writeExr(folder, {part})).radiance;
    REQUIRE(radiance.size() == Size{32, 16});
    CHECK((colorAt(radiance, {0, 4}) == orange && colorAt(radiance, {19, 15}) == orange));
    CHECK((colorAt(radiance, {0, 3}) == glm::vec3(0.0F) && colorAt(radiance, {20, 15}) == glm::vec3(0.0F)));

    part.channels = {{"height", -12.5F}};
    const io::HeightMap map = io::readElevation(writeExr(folder, {part}));
    CHECK((map.range.min == -12.5 && map.range.max == -12.5 && map.voids == 512 - (20 * 12)));
}

TEST_CASE("OpenEXR: other primaries become those of sRGB") {
    const TempFolder folder;
    // The published matrix from ACES2065-1 to linear sRGB, by rows.
    const glm::mat3 fromAces = glm::transpose(
        glm::mat3(2.52169F, -1.13413F, -0.38756F, -0.27648F, 1.37272F, -0.09624F, -0.01538F, -0.15298F, 1.16835F));
    const glm::vec3 stored(1.0F, 0.75F, 0.5F);
    FlatPart part = layerOf("", stored);
    Imf::addChromaticities(part.header, {{0.7347F, 0.2653F}, {0.0F, 1.0F}, {0.0001F, -0.077F}, {0.32168F, 0.33767F}});
    CHECK(distanceFrom(fromAces * stored, writeExr(folder, {part})) < 2e-3F);
    Imf::addChromaticities(part.header, {});
    CHECK(distanceFrom(stored, writeExr(folder, {part})) == 0.0F);
    Imf::addChromaticities(part.header, {{0, 0}, {0, 0}, {0, 0}, {0, 0}});
    CHECK_THROWS_WITH(io::readPanorama(writeExr(folder, {part})), has("a.exr") && has("chromaticities"));
}

} // namespace vitrine::test

#endif
