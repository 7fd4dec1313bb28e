#include "io/model/assimp/fbx_survey.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/model/assimp/fbx_records.hpp"

#include <optional>
#include <set>

namespace vitrine::io::assimp {
namespace {

struct FbxObject {
    std::string type;    ///< Such as Model or Geometry.
    std::string subtype; ///< Such as Mesh or Shape.
    std::string name;
    double deformPercent = 0.0;
    std::size_t shapes = 0;
    std::optional<glm::mat4> transform; ///< Of a cluster: from the mesh's node to the bone.
    const FbxObject* bone = nullptr;    ///< Of a cluster.
    const FbxObject* owner = nullptr;   ///< The skin of a cluster, the mesh of a skin, or the first node of a mesh.
    const FbxObject* parent = nullptr;  ///< Of a model.
};

/// Binary files have the name before the class, and text files after it.
std::string fbxNameIn(const std::string& qualified) {
    if (const std::size_t zero = qualified.find('\0'); zero != std::string::npos) {
        return qualified.substr(0, zero);
    }
    const std::size_t colons = qualified.find("::");
    return colons == std::string::npos ? qualified : qualified.substr(colons + 2);
}

glm::mat4 matrixFrom(std::span<const std::string> values) {
    glm::mat4 matrix(1.0F);
    for (int i = 0; i < 12; ++i) {
        const int place = i + (i / 3); // The last row is always 0, 0, 0, 1.
        const std::optional<double> number = parseNumber(values[static_cast<std::size_t>(place)]);
        if (!number || std::abs(*number) > limits::coordinate) {
            throw InputError("a bind pose in it is no usable matrix; export it again");
        }
        matrix[i / 3][i % 3] = static_cast<float>(*number);
    }
    return matrix;
}

class FbxSurveyor {
public:
    void see(const FbxRecord& record) {
        const std::vector<std::string>& values = record.values;
        section_ = record.depth == 0 ? record.name : section_;
        if (record.name == "Creator" && !values.empty()) {
            survey_.fromBlender = values[0].starts_with("Blender");
        } else if (section_ == "GlobalSettings" && record.name == "P" && values.size() > 4) {
            settings_[values[0]] = parseNumber(values[4]).value_or(0.0);
        } else if (section_ == "Objects" && record.depth == 1 && values.size() > 2) {
            addObject(record);
        } else if (record.name == "DeformPercent" && current_ != nullptr && !values.empty()) {
            current_->deformPercent = parseNumber(values[0]).value_or(0.0);
        } else if (record.name == "Transform" && current_ != nullptr && values.size() == 16) {
            current_->transform = matrixFrom(values);
        } else if (record.name == "P" && current_ != nullptr && values.size() > 4) {
            addProperty(values[0], parseNumber(values[4]).value_or(0.0));
        } else if (section_ == "Connections" && record.name == "C" && values.size() > 2 && values[0] == "OO") {
            connect(values[1], values[2]);
        }
    }

    FbxSurvey finish() && {
        for (const auto& [id, object] : objects_) {
            requireShallow(object);
            const FbxObject* mesh = object.owner != nullptr ? object.owner->owner : nullptr;
            if (object.transform && object.bone != nullptr && mesh != nullptr && mesh->owner != nullptr) {
                survey_.inverseBinds[{mesh->owner->name, object.bone->name}] = *object.transform;
            }
        }
        const double axis = settings_["UpAxis"];
        const bool down = settings_["UpAxisSign"] < 0.0;
        if (axis == 0.0) {
            const float sign = down ? -1.0F : 1.0F;
            survey_.upright = glm::mat3({0.0F, sign, 0.0F}, {-sign, 0.0F, 0.0F}, {0.0F, 0.0F, 1.0F});
        } else if (axis == 2.0) {
            survey_.upright = uprightFrom(down ? UpAxis::MinusZ : UpAxis::Z);
        } else {
            survey_.upright = uprightFrom(down ? UpAxis::MinusY : UpAxis::Y);
        }
        survey_.centimetresPerUnit = std::clamp(settings_["UnitScaleFactor"], 1e-6, 1e6);
        for (const std::string& what : unread_) {
            survey_.warnings.push_back(what + " are not read");
        }
        return std::move(survey_);
    }

private:
    static constexpr std::size_t deepestHierarchy = 500; // Assimp recurses, and makes several nodes of one.

    static void requireShallow(const FbxObject& object) {
        std::size_t depth = 0;
        for (const FbxObject* above = object.parent; above != nullptr; above = above->parent) {
            if (++depth > deepestHierarchy) {
                throw InputError("its hierarchy has a cycle, or more than the limit of {} levels; export it again",
                                 deepestHierarchy);
            }
        }
    }

    void addObject(const FbxRecord& record) {
        const std::string& subtype = record.values[2];
        current_ = &(objects_[record.values[0]] = {std::string(record.name), subtype, fbxNameIn(record.values[1])});
        if (record.name == "Model" && ++models_ > limits::nodes) {
            throw InputError("it has more than the limit of {} nodes; export a part of it", limits::nodes);
        }
        if (record.name == "Geometry" && subtype != "Mesh" && subtype != "Shape") {
            unread_.insert("NURBS, patches and curves");
        } else if (record.name == "Deformer" && subtype == "VertexCacheDeformer") {
            unread_.insert("vertex caches");
        }
    }

    void addProperty(const std::string& name, double value) {
        if (name == "CameraProjectionType" && value != 0.0) {
            unread_.insert("orthographic projections of cameras");
        } else if (name.starts_with("WrapMode") && value != 0.0) {
            unread_.insert("the settings that keep textures from repeating");
        } else if (name == "Visibility" && value == 0.0 && current_->type == "Model" && current_->subtype == "Mesh") {
            unread_.insert("the settings that hide some meshes");
        }
    }

    void connect(const std::string& from, const std::string& to) {
        const auto child = objects_.find(from);
        const auto parent = objects_.find(to);
        if (child == objects_.end() || parent == objects_.end()) {
            return;
        }
        if (child->second.type == "Model" && parent->second.type == "Model") {
            child->second.parent = &parent->second;
        } else if (child->second.type == "Model" && parent->second.subtype == "Cluster") {
            parent->second.bone = &child->second;
        } else if (child->second.subtype == "Shape" && parent->second.subtype == "BlendShapeChannel") {
            const auto weight = static_cast<float>(std::clamp(parent->second.deformPercent / 100.0, -100.0, 100.0));
            survey_.shapeWeights[parent->second.name] = survey_.shapeWeights[child->second.name] = weight;
            if (++parent->second.shapes > 1) {
                unread_.insert("the in-between steps of blend shapes");
            }
        } else if (child->second.owner == nullptr) {
            child->second.owner = &parent->second;
        }
    }

    FbxSurvey survey_;
    std::string_view section_;
    std::map<std::string, double> settings_{{"UpAxis", 1.0}, {"UpAxisSign", 1.0}, {"UnitScaleFactor", 1.0}};
    std::map<std::string, FbxObject> objects_;
    FbxObject* current_ = nullptr;
    std::size_t models_ = 0;
    std::set<std::string> unread_;
};

} // namespace

FbxSurvey surveyFbx(std::string_view bytes) {
    FbxSurveyor surveyor;
    forEachFbxRecord(bytes, [&](const FbxRecord& record) { surveyor.see(record); });
    return std::move(surveyor).finish();
}

} // namespace vitrine::io::assimp
