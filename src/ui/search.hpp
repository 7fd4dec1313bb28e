#pragma once

#include "scene/scene_instance.hpp"

namespace vitrine::ui {

/// Something that a search can find and open.
struct Findable {
    /// In the order in which equally good matches are listed.
    enum class Kind { Scene, Method, Choice, Parameter, Preset };

    Kind kind = Kind::Scene;
    const SceneInfo* scene = nullptr;
    std::string name;      ///< As the command line has it.
    std::string parameter; ///< That it is, or is a value of.
    std::string help;
    std::string credit;
    std::string aliases;
    std::string lesson;
    bool common = false; ///< Whether most scenes have it.
};

/// Every scene, method, choice, parameter and preset.
class SearchIndex {
public:
    SearchIndex();

    /// Best first. Every word must begin a word of the match; case and accents do not count. Of what most scenes have,
    /// only the present scene's is found.
    [[nodiscard]] std::vector<const Findable*> find(std::string_view query, const SceneInfo& present) const;

private:
    /// In lower case and without accents, each word between spaces.
    struct Words {
        std::vector<std::string> names; ///< Whole names and aliases.
        std::string credit;
        std::string prose;
    };

    void add(Findable findable);

    std::vector<std::pair<Findable, Words>> entries_;
};

/// Sets a method or a choice, and whatever else it takes for the match's parameter to have an effect.
void bringIntoEffect(const Findable& match, SceneInstance& instance);

} // namespace vitrine::ui
