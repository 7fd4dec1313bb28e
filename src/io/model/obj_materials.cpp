#include "io/model/obj_materials.hpp"

#include "core/error.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "io/image/normal_maps.hpp"
#include "io/model/mtl_text.hpp"
#include "io/model/wavefront_text.hpp"
#include "io/referenced_files.hpp"

#include <tiny_obj_loader.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <sstream>

namespace vitrine::io {
namespace {

using SharedImage = std::shared_ptr<const ByteImage>;

std::filesystem::path requireReferencedFile(const std::filesystem::path& folder, std::string_view name) {
    std::filesystem::path found = findReferencedFile(folder, name);
    if (found.empty()) {
        throw InputError("'{}' is missing; put it beside the file that names it", asUtf8(trim(name).substr(0, 300)));
    }
    return found;
}

bool hasHoles(const ByteImage& rgba) {
    for (std::size_t alpha = 3; alpha < rgba.values().size(); alpha += 4) {
        if (rgba.values()[alpha] < 128) {
            return true;
        }
    }
    return false;
}

/// A mask is either an image with alpha or a grey one.
SharedImage withCoverage(const SharedImage& color, const ByteImage& mask) {
    const Size size = color && color->size().area() > mask.size().area() ? color->size() : mask.size();
    ByteImage merged = color ? color->resized(size) : ByteImage(size, 4, 255);
    const ByteImage coverage = mask.resized(size);
    const int channel = hasHoles(mask) ? 3 : 0;
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            merged.at(x, y, 3) = coverage.at(x, y, channel);
        }
    }
    return std::make_shared<const ByteImage>(std::move(merged));
}

ByteImage toNormalMap(const ByteImage& image, float bumpScale) {
    if (looksLikeNormalMap(image)) {
        return image.withChannels(3).withChannels(4, 255);
    }
    // MTL gives heights no unit. White stands 1% of the texture's width above black, which suits masonry and grain.
    FloatImage heights = toFloat(image.withChannels(1));
    for (float& height : heights.values()) {
        height *= 0.01F * static_cast<float>(image.width()) * bumpScale;
    }
    return normalMapFromHeights(heights);
}

class MaterialConverter {
public:
    explicit MaterialConverter(std::vector<std::string>& warnings) : warnings_(warnings) {}

    ObjMaterial convert(const tinyobj::material_t& source, const std::filesystem::path& folder) {
        const auto color = [](std::span<const float, 3> rgb) {
            return glm::max(glm::vec3(rgb[0], rgb[1], rgb[2]), 0.0F);
        };
        Material material{.name = source.name,
                          .baseColor = glm::min(color(source.diffuse), 1.0F),
                          .emission = color(source.emission),
                          .roughness = roughnessOf(source, color(source.specular)),
                          .metallic = std::clamp(source.metallic, 0.0F, 1.0F),
                          .colorMap = load(folder, source.diffuse_texname),
                          .normalMap = normalMapOf(source, folder)};
        if (material.colorMap && material.baseColor == glm::vec3(0.0F)) {
            material.baseColor = glm::vec3(1.0F); // Several exporters write "Kd 0 0 0" beside a texture.
        } else if (source.diffuse[0] < 0.0F) {
            material.baseColor = ObjMaterial().material.baseColor;
        }
        if (const SharedImage mask = load(folder, source.alpha_texname)) {
            material.colorMap = withCoverage(material.colorMap, *mask);
        }
        material.cutout = material.colorMap && hasHoles(*material.colorMap);
        const tinyobj::texture_option_t& placement = material.colorMap ? source.diffuse_texopt : source.bump_texopt;
        return {.material = material,
                .uvScale = {placement.scale[0], placement.scale[1]},
                .uvOffset = {placement.origin_offset[0], placement.origin_offset[1]},
                .opacity = material.cutout ? 1.0F : std::max(source.dissolve, 0.0F)};
    }

private:
    static float roughnessOf(const tinyobj::material_t& source, glm::vec3 specular) {
        if (source.roughness > 0.0F) {
            return std::min(source.roughness, 1.0F);
        }
        // A Blinn-Phong exponent n matches a microfacet slope of sqrt(2 / (n + 2)) (Walter et al. 2007).
        const bool matte = specular == glm::vec3(0.0F);
        return matte ? 0.9F : std::pow(2.0F / (std::max(source.shininess, 0.0F) + 2.0F), 0.25F);
    }

    SharedImage normalMapOf(const tinyobj::material_t& source, const std::filesystem::path& folder) {
        for (const std::string& name : {source.normal_texname, source.bump_texname, source.displacement_texname}) {
            if (const SharedImage image = load(folder, name)) {
                const float scale = source.bump_texopt.bump_multiplier;
                SharedImage& converted = normalMaps_[{image.get(), scale}];
                if (!converted) {
                    converted = std::make_shared<const ByteImage>(toNormalMap(*image, scale));
                }
                return converted;
            }
        }
        return nullptr;
    }

    SharedImage load(const std::filesystem::path& folder, const std::string& name) {
        if (name.empty()) {
            return nullptr;
        }
        const auto [entry, isNew] = images_.try_emplace(folder / name);
        if (isNew) {
            try {
                entry->second = std::make_shared<const ByteImage>(readImage(requireReferencedFile(folder, name), 4));
            } catch (const InputError& error) {
                warnings_.push_back(fmt::format("texture left out: {}", error.what()));
            }
        }
        return entry->second;
    }

    std::vector<std::string>& warnings_;
    std::map<std::filesystem::path, SharedImage> images_;
    std::map<std::pair<const ByteImage*, float>, SharedImage> normalMaps_;
};

/// Materials by name, each with the folder of its library.
using Catalogue = std::map<std::string, std::pair<tinyobj::material_t, std::filesystem::path>>;

void addLibrary(const std::filesystem::path& file, Catalogue& catalogue) {
    std::istringstream text(blamingFile(file, [&] { return repairMtl(readText(file)); }));
    std::map<std::string, int> indexByName;
    std::vector<tinyobj::material_t> materials;
    std::string chatter;
    tinyobj::LoadMtl(&indexByName, &materials, &text, &chatter, &chatter);
    for (const tinyobj::material_t& material : materials) {
        if (!material.name.empty()) {
            catalogue.try_emplace(material.name, material, file.parent_path());
        }
    }
}

/// The format parts names with spaces, but exporters also write spaces within a name, plain or after a back slash.
std::vector<std::string> libraryNames(const std::filesystem::path& folder, std::string_view statement) {
    if (!findReferencedFile(folder, statement).empty()) {
        return {std::string(statement)};
    }
    std::vector<std::string> names(1);
    for (std::string_view word = takeWord(statement); !word.empty(); word = takeWord(statement)) {
        names.back().append(word.substr(0, word.size() - (word.ends_with('\\') ? 1 : 0))).append(" ");
        if (const std::string lower = toLower(word); lower.ends_with(".mtl") || lower.ends_with(".mtl\"")) {
            names.emplace_back();
        }
    }
    std::erase_if(names, [](const std::string& name) { return name.empty() || name.starts_with('#'); });
    return names;
}

void addLibraries(const std::filesystem::path& folder, std::string_view statement, Catalogue& catalogue,
                  std::vector<std::string>& warnings) {
    for (const std::string& name : libraryNames(folder, statement)) {
        try {
            addLibrary(requireReferencedFile(folder, name), catalogue);
        } catch (const InputError& failure) {
            warnings.push_back(fmt::format("materials left out: {}", failure.what()));
        }
    }
}

} // namespace

std::vector<ObjMaterial> readMaterials(const std::filesystem::path& folder, std::span<const std::string> libraries,
                                       std::span<const std::string> names, std::vector<std::string>& warnings) {
    Catalogue catalogue;
    const std::size_t warningsBefore = warnings.size();
    std::set<std::string> seen;
    for (const std::string& statement : libraries) {
        if (seen.insert(statement).second) {
            addLibraries(folder, statement, catalogue, warnings);
        }
    }
    const bool allRead = warnings.size() == warningsBefore;

    MaterialConverter converter(warnings);
    std::vector<ObjMaterial> materials(names.size());
    std::vector<std::string> undefined;
    for (std::size_t i = 0; i < names.size(); ++i) {
        reportLoading("reading textures", i, names.size());
        if (const auto found = catalogue.find(names[i]); found != catalogue.end()) {
            materials[i] = converter.convert(found->second.first, found->second.second);
        } else if (!names[i].empty()) {
            undefined.push_back(names[i]);
        }
    }
    if (allRead && !undefined.empty()) {
        warnings.push_back(
            fmt::format("drawn grey, as no MTL file defines them: {}", join(undefined, ", ").substr(0, 200)));
    }
    return materials;
}

} // namespace vitrine::io
