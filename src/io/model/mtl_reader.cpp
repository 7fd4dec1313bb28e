#include "io/model/mtl_reader.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/model/mtl_texture.hpp"
#include "io/model/wavefront_text.hpp"

#include <set>

namespace vitrine::io {
namespace {

/// A material as it is written. What its statements mean depends on one another, and on the rest of the file.
struct MtlEntry {
    MaterialSource material;
    std::map<std::string, glm::vec3> values; ///< By keyword, in lower case. One number stands for three.

    [[nodiscard]] bool has(const std::string& keyword) const { return values.contains(keyword); }
    [[nodiscard]] glm::vec3 color(const std::string& keyword, float absent = 0.0F) const {
        return has(keyword) ? values.at(keyword) : glm::vec3(absent);
    }
    [[nodiscard]] float number(const std::string& keyword, float absent = 0.0F) const {
        return color(keyword, absent).x;
    }
};

/// Where exporters disagree.
struct MtlDialect {
    bool blender = false;     ///< It writes roughness maps as map_Ns, and metal as Ka and map_refl.
    bool trIsOpacity = false; ///< As MeshLab writes it, and not transparency.
};

/// The roles of each texture statement, by the spellings that exporters use. Several roles take red, green and blue.
std::vector<MapRole> mtlRolesOf(const std::string& keyword, MtlDialect dialect) {
    using enum MapRole;
    static const std::map<std::string_view, std::vector<MapRole>> roles{{"map_kd", {Color}},
                                                                        {"map_d", {Opacity}},
                                                                        {"map_opacity", {Opacity}},
                                                                        {"norm", {Normal}},
                                                                        {"map_norm", {Normal}},
                                                                        {"map_normal", {Normal}},
                                                                        {"map_kn", {Normal}},
                                                                        {"map_tangentspacenormal", {Normal}},
                                                                        {"bump", {Bump}},
                                                                        {"map_bump", {Bump}},
                                                                        {"disp", {Displacement}},
                                                                        {"map_disp", {Displacement}},
                                                                        {"map_pr", {Roughness}},
                                                                        {"map_roughness", {Roughness}},
                                                                        {"map_ns", {Shininess}},
                                                                        {"map_pm", {Metallic}},
                                                                        {"map_metallic", {Metallic}},
                                                                        {"map_ao", {Occlusion}},
                                                                        {"map_occlusion", {Occlusion}},
                                                                        {"map_ka", {Ambient}},
                                                                        {"map_ke", {Emission}},
                                                                        {"map_emissive", {Emission}},
                                                                        {"map_ks", {Specular}},
                                                                        {"map_ps", {Sheen}},
                                                                        {"map_pc", {Clearcoat}},
                                                                        {"map_pcr", {ClearcoatRoughness}},
                                                                        {"map_orm", {Occlusion, Roughness, Metallic}},
                                                                        {"map_rma", {Roughness, Metallic, Occlusion}}};
    if (dialect.blender && keyword == "map_ns") {
        return {Roughness};
    }
    if (dialect.blender && (keyword == "map_refl" || keyword == "refl")) {
        return {Metallic};
    }
    const auto found = roles.find(keyword);
    return found == roles.end() ? std::vector<MapRole>() : found->second;
}

void addMtlStatement(MtlEntry& entry, std::string_view keyword, std::string_view rest, NumberReader& numbers,
                     MtlDialect dialect) {
    static const std::set<std::string_view> numeric{"ka", "kd", "ks", "ke", "tf", "kt",  "ns",    "ni",   "d",
                                                    "tr", "pr", "pm", "ps", "pc", "pcr", "illum", "aniso"};
    static const std::set<std::string_view> idle{"", "sharpness", "anisor", "map_aat", "km"};
    const std::string lower = toLower(keyword);
    std::vector<std::string>& unread = entry.material.unread;
    if (const std::vector<MapRole> roles = mtlRolesOf(lower, dialect); !roles.empty()) {
        MapSource map = parseMtlTexture(rest, unread);
        for (std::size_t i = 0; i < roles.size() && !map.name.empty(); ++i) {
            map.channel = roles.size() > 1 ? static_cast<ImageChannel>(i) : map.channel;
            entry.material.maps[roles[i]] = map;
        }
    } else if (numeric.contains(lower)) {
        std::string_view after = rest;
        const std::string form = toLower(takeWord(after));
        if (form == "spectral" || form == "xyz" || form == "-halo") {
            unread.push_back(fmt::format("{} {}", keyword, form));
            if (form != "-halo") {
                return;
            }
            rest = after;
        }
        const std::vector<double>& n = numbers.read(rest, 1);
        entry.values[lower == "kt" ? "tf" : lower] =
            glm::max(n.size() > 2 ? glm::vec3(n[0], n[1], n[2]) : glm::vec3(static_cast<float>(n[0])), 0.0F);
    } else if (!idle.contains(lower) && !rest.empty()) {
        unread.push_back(fmt::format("the statement '{}'", asUtf8(keyword.substr(0, 24))));
    }
}

/// Nobody exports a material to hide it, so Tr 1 means solid unless another material shows that Tr 0 does.
bool trMeansOpacity(std::span<const MtlEntry> entries) {
    const auto anyHas = [&](float tr) {
        return std::ranges::any_of(entries, [&](const MtlEntry& entry) { return entry.number("tr", -1.0F) == tr; });
    };
    return anyHas(1.0F) && !anyHas(0.0F);
}

float greatestOf(glm::vec3 color) {
    return std::max({color.r, color.g, color.b});
}

/// Tf is the light that gets through, but most exporters write 1 1 1 for what is solid, and Maya writes its opacity
/// there, with illum 4.
void interpretTransparency(const MtlEntry& entry, MtlDialect dialect, MaterialSource& material) {
    const float illum = entry.number("illum", 2.0F);
    const glm::vec3 filter = entry.color("tf", 1.0F);
    const float meanFilter = (filter.r + filter.g + filter.b) / 3.0F;
    const bool refracts = illum == 6.0F || illum == 7.0F;
    if (entry.has("d")) {
        material.opacity = entry.number("d");
    } else if (entry.has("tr")) {
        material.opacity = dialect.trIsOpacity ? entry.number("tr") : 1.0F - entry.number("tr");
    } else if ((illum == 4.0F || illum == 9.0F) && meanFilter > 0.0F) {
        material.opacity = meanFilter;
    }
    if (dialect.blender) {
        material.transmission = entry.number("tf");
    } else if (refracts && material.opacity >= 1.0F && meanFilter > 0.0F) {
        material.transmission = 1.0F;
        material.diffuse = filter;
    }
    if (refracts && !dialect.blender && material.ior != 1.0F) {
        material.unread.emplace_back("the bending of light by illum 6 or 7");
    }
    if (material.opacity < 1.0F && greatestOf(filter) > meanFilter + 0.01F) {
        material.unread.emplace_back("the tint of Tf");
    }
}

/// Before Pm, metal was a mirror: illum 3, 5 or 8.
void interpretMirror(const MtlEntry& entry, MtlDialect dialect, MaterialSource& material) {
    const float illum = entry.number("illum", 2.0F);
    if (entry.has("pm")) {
        return;
    }
    if (dialect.blender) {
        material.metallic = illum == 3.0F || illum == 6.0F ? entry.number("ka") : 0.0F;
    } else if ((illum == 3.0F || illum == 5.0F || illum == 8.0F) && !material.maps.contains(MapRole::Color) &&
               greatestOf(material.specular) > 4.0F * greatestOf(entry.color("kd", 1.0F))) {
        material.metallic = 1.0F;
        material.diffuse = material.specular;
    }
}

MaterialSource interpreted(const MtlEntry& entry, MtlDialect dialect) {
    MaterialSource material = entry.material;
    material.diffuse = entry.has("kd") ? std::optional(entry.color("kd")) : std::nullopt;
    material.specular = entry.color("ks");
    material.emission = entry.color("ke");
    material.shininess = entry.number("ns");
    // Some exporters write Pr 0 for none, beside an Ns.
    if (entry.number("pr") > 0.0F || (entry.has("pr") && !entry.has("ns"))) {
        material.roughness = entry.number("pr");
    }
    material.metallic = entry.number("pm");
    material.ior = entry.number("ni", material.ior);
    material.sheen = entry.number("ps");
    material.clearcoat = entry.number("pc");
    material.clearcoatRoughness = entry.number("pcr");
    interpretTransparency(entry, dialect, material);
    interpretMirror(entry, dialect, material);
    if (dialect.blender) { // There a map takes the place of the value that is written beside it.
        material.roughness = material.maps.contains(MapRole::Roughness) ? std::nullopt : material.roughness;
        material.metallic = material.maps.contains(MapRole::Metallic) ? 0.0F : material.metallic;
    }
    if (entry.number("illum", 2.0F) == 0.0F) {
        material.unread.emplace_back("illum 0, which would turn its lighting off,");
    }
    if (entry.number("aniso") > 0.0F) {
        material.unread.emplace_back("anisotropy");
    }
    return material;
}

} // namespace

std::vector<MaterialSource> readMtl(const std::filesystem::path& file, std::vector<std::string>& warnings) {
    const std::string text = readText(file);
    MtlDialect dialect{.blender = trim(text).starts_with("# Blender")};
    std::vector<MtlEntry> entries;
    NumberReader numbers;
    const auto visit = [&](std::string_view keyword, std::string_view rest) {
        if (toLower(keyword) == "newmtl") {
            if (entries.size() == limits::materials) {
                throw FileError(file, "it has more than the limit of {} materials; merge them", limits::materials);
            }
            entries.push_back(
                {.material = {.name = rest.empty() ? "(unnamed)" : asUtf8(rest), .folder = file.parent_path()}});
        } else if (!entries.empty()) {
            addMtlStatement(entries.back(), keyword, rest, numbers, dialect);
        }
    };
    std::size_t faultCount = 0;
    std::string firstFault;
    forEachStatement(text, visit,
                     [&](const std::string& fault) { firstFault = faultCount++ == 0 ? fault : firstFault; });
    if (faultCount > 0) {
        warnings.push_back(fmt::format("{} left out: {}: {}",
                                       faultCount == 1 ? "a statement" : fmt::format("{} statements", faultCount),
                                       file.string(), firstFault));
    }
    dialect.trIsOpacity = trMeansOpacity(entries);
    std::vector<MaterialSource> materials;
    materials.reserve(entries.size());
    for (const MtlEntry& entry : entries) {
        materials.push_back(interpreted(entry, dialect));
    }
    return materials;
}

} // namespace vitrine::io
