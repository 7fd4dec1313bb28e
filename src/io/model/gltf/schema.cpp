#include "io/model/gltf/schema.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace vitrine::io::gltf {
namespace {

using nlohmann::json;

enum class Type { Whole, Number, Text, Truth, Object, Wholes, Numbers, Texts, Objects, Attributes, AttributeSets };

struct Rule {
    Type type = Type::Whole;
    std::size_t length = 0; ///< Of a list of numbers; 0 for any.
};

/// By a property's name, or where that has several meanings by "parent.name".
const std::map<std::string, Rule, std::less<>>& propertyRules() {
    static const auto rules = [] {
        std::map<std::string, Rule, std::less<>> all;
        const auto add = [&all](Rule rule, std::string_view names) {
            std::ranges::for_each(split(names, ' '), [&](const std::string& name) { all[name] = rule; });
        };
        add({Type::Whole}, "scene mesh skin camera light material indices bufferView buffer byteOffset byteLength "
                           "byteStride count componentType mode index texCoord source sampler input output node "
                           "inverseBindMatrices magFilter minFilter wrapS wrapT");
        add({Type::Number}, "metallicFactor roughnessFactor alphaCutoff strength normalTexture.scale "
                            "clearcoatNormalTexture.scale KHR_texture_transform.rotation emissiveStrength ior "
                            "specularFactor clearcoatFactor clearcoatRoughnessFactor sheenRoughnessFactor "
                            "transmissionFactor intensity range innerConeAngle outerConeAngle yfov ymag");
        add({Type::Text}, "name uri type alphaMode interpolation path filter EXT_meshopt_compression.mode");
        add({Type::Truth}, "normalized doubleSided");
        add({Type::Object}, "extensions sparse sparse.indices values channels.target spot perspective orthographic "
                            "pbrMetallicRoughness baseColorTexture metallicRoughnessTexture normalTexture "
                            "occlusionTexture emissiveTexture specularTexture specularColorTexture clearcoatTexture "
                            "clearcoatRoughnessTexture clearcoatNormalTexture sheenColorTexture sheenRoughnessTexture "
                            "transmissionTexture");
        add({Type::Wholes}, "children joints scenes.nodes");
        add({Type::Numbers}, "weights");
        add({Type::Numbers, 2}, "offset KHR_texture_transform.scale");
        add({Type::Numbers, 3}, "translation nodes.scale emissiveFactor color specularColorFactor sheenColorFactor");
        add({Type::Numbers, 4}, "rotation baseColorFactor");
        add({Type::Numbers, 16}, "matrix");
        add({Type::Texts}, "extensionsUsed extensionsRequired");
        add({Type::Objects}, "accessors animations buffers bufferViews cameras images materials meshes nodes samplers "
                             "scenes skins textures primitives channels lights");
        add({Type::Attributes}, "attributes");
        add({Type::AttributeSets}, "targets");
        return all;
    }();
    return rules;
}

/// What tinygltf would drop an object for lacking, without failing.
std::string_view requiredIn(std::string_view parent) {
    static const std::map<std::string_view, std::string_view> required{
        {"primitives", "attributes"}, {"channels", "sampler"}, {"target", "path"}, {"buffers", "byteLength"}};
    const auto found = required.find(parent);
    if (found != required.end()) {
        return found->second;
    }
    return parent.ends_with("Texture") ? "index" : "";
}

/// Writes 2.0 as 2, which JSON takes for the same.
bool makeWhole(json& value) {
    const double number = value.is_number() ? value.get<double>() : -1.0;
    if (number < 0.0 || number > std::numeric_limits<int>::max() || number != std::floor(number)) {
        return false;
    }
    value = static_cast<unsigned>(number);
    return true;
}

/// Writes 2 as 2.0, since tinygltf keeps an extension's whole numbers in an int.
bool makeReal(json& value) {
    if (!value.is_number() || std::abs(value.get<double>()) > 1e30) {
        return false;
    }
    value = value.get<double>();
    return true;
}

bool areAttributes(json& value) {
    return value.is_object() && std::ranges::all_of(value, makeWhole);
}

/// What the value must be, or nothing if it is that.
std::string faultOf(json& value, Rule rule) {
    const auto listOf = [&value](auto fits) { return value.is_array() && std::ranges::all_of(value, fits); };
    const auto unless = [](bool fits, std::string what) { return fits ? std::string() : std::move(what); };
    switch (rule.type) {
    case Type::Whole:
        return unless(makeWhole(value), "a whole number from 0 to 2147483647");
    case Type::Number:
        return unless(makeReal(value), "a number under 1e30");
    case Type::Text:
        return unless(value.is_string(), "text");
    case Type::Truth:
        return unless(value.is_boolean(), "true or false");
    case Type::Object:
        return unless(value.is_object(), "an object");
    case Type::Wholes:
        return unless(listOf(makeWhole), "a list of indices");
    case Type::Numbers:
        return unless(listOf(makeReal) && (rule.length == 0 || value.size() == rule.length),
                      rule.length == 0 ? "a list of numbers" : fmt::format("{} numbers under 1e30", rule.length));
    case Type::Texts:
        return unless(listOf([](const json& item) { return item.is_string(); }), "a list of names");
    case Type::Objects:
        return unless(listOf([](const json& item) { return item.is_object(); }), "a list of objects");
    case Type::Attributes:
        return unless(areAttributes(value), "an object of indices");
    case Type::AttributeSets:
        return unless(listOf(areAttributes), "a list of objects of indices");
    }
    return {};
}

class Checker {
public:
    void visit(json& object, std::string_view parent) {
        for (auto entry = object.begin(); entry != object.end();) {
            const std::size_t length = path_.size();
            path_ += (length == 0 ? "" : ".") + entry.key();
            const bool kept = parent == "extensions" ? visitExtension(entry.key(), *entry)
                                                     : visitProperty(parent, entry.key(), *entry);
            entry = kept ? std::next(entry) : object.erase(entry);
            path_.resize(length);
        }
        if (const std::string_view key = requiredIn(parent); !key.empty() && !object.contains(key)) {
            throw InputError("{} has no '{}'; export it again", path_, key);
        }
    }

    std::set<std::string> extensions;

private:
    bool visitExtension(const std::string& name, json& value) {
        extensions.insert(name);
        if (isRead(name)) {
            require(value, {Type::Object});
            visit(value, name);
        } else if (isTextureFormat(name)) {
            value = json::object(); // So that a warning can say why the texture has no image.
        }
        return isRead(name) || isTextureFormat(name);
    }

    bool visitProperty(std::string_view parent, const std::string& key, json& value) {
        if (key == "extras" || value.is_null()) {
            return false;
        }
        auto rule = propertyRules().find(std::string(parent) + "." + key);
        rule = rule == propertyRules().end() ? propertyRules().find(key) : rule;
        if (rule == propertyRules().end()) {
            return true;
        }
        require(value, rule->second);
        if (rule->second.type == Type::Object) {
            visit(value, key);
        } else if (rule->second.type == Type::Objects) {
            visitEach(value, key);
        }
        return true;
    }

    void visitEach(json& list, std::string_view name) {
        const std::size_t limit = name == "materials" || name == "images" ? limits::materials : limits::nodes;
        if (list.size() > limit) {
            throw InputError("it has {} {}, beyond the limit of {}; export a part of it", list.size(), name, limit);
        }
        const std::size_t length = path_.size();
        for (std::size_t index = 0; index < list.size(); ++index) {
            path_ += fmt::format("[{}]", index);
            visit(list[index], name);
            path_.resize(length);
        }
    }

    void require(json& value, Rule rule) const {
        if (const std::string fault = faultOf(value, rule); !fault.empty()) {
            throw InputError("{} must be {}; export it again", path_, fault);
        }
    }

    std::string path_;
};

void requireVersionTwo(const json& document) {
    const json asset = document.value("asset", json::object());
    const json version = asset.is_object() ? asset.value("minVersion", asset.value("version", json())) : json();
    if (!version.is_string()) {
        throw InputError("it has no asset.version, so it is no glTF 2.0; export it as that");
    }
    // A later minor version is readable unless the file says that it needs it.
    const auto& text = version.get_ref<const std::string&>();
    if (text != "2.0" && (asset.contains("minVersion") || !text.starts_with("2."))) {
        throw InputError("it is glTF {:.20}; export it as glTF 2.0", text);
    }
}

} // namespace

bool isRead(std::string_view extension) {
    static const std::set<std::string_view> read{
        "EXT_mesh_gpu_instancing",         "EXT_meshopt_compression",    "EXT_texture_webp",
        "KHR_draco_mesh_compression",      "KHR_lights_punctual",        "KHR_materials_clearcoat",
        "KHR_materials_emissive_strength", "KHR_materials_ior",          "KHR_materials_sheen",
        "KHR_materials_specular",          "KHR_materials_transmission", "KHR_materials_unlit",
        "KHR_mesh_quantization",           "KHR_texture_transform"};
    return read.contains(extension);
}

bool isTextureFormat(std::string_view extension) {
    return extension == "KHR_texture_basisu" || extension == "EXT_texture_avif" || extension == "MSFT_texture_dds";
}

std::set<std::string> checkAndPrune(json& document) {
    requireVersionTwo(document);
    document["asset"] = {{"version", "2.0"}};
    // These first: an extension that is not known may change what the other properties hold.
    std::vector<std::string> unknown;
    for (const json& name : document.value("extensionsRequired", json::array())) {
        if (name.is_string() && !isRead(name.get<std::string>()) && !isTextureFormat(name.get<std::string>())) {
            unknown.push_back(name.get<std::string>());
        }
    }
    if (!unknown.empty()) {
        throw InputError("it requires {:.300}, which cannot be read; export it without", join(unknown, " and "));
    }
    Checker checker;
    checker.visit(document, "");
    for (const json& name : document.value("extensionsUsed", json::array())) {
        checker.extensions.insert(name.get<std::string>());
    }
    return std::move(checker.extensions);
}

} // namespace vitrine::io::gltf
