#pragma once

#include "ui/saving.hpp"
#include "ui/search.hpp"
#include "ui/workbench.hpp"

/// Each opens over the window, and closes by setting Workbench::dialog to none.
namespace vitrine::ui {

class FileDialog {
public:
    void draw(Workbench& bench, bool appearing);

private:
    void drawFolder(float linesBelow);
    [[nodiscard]] bool save(Session& session, Saved what);

    std::string path_;
    std::string caption_;
    std::string problem_;
    std::string mayReplace_; // The existing file that the user has been warned of.
    bool focusPath_ = false;
    int fieldNumber_ = 0;
};

/// The scenes as thumbnails by family, or what a search finds.
class Browser {
public:
    void draw(Workbench& bench, bool appearing);

private:
    void drawFamilies(Workbench& bench);
    void drawCard(Workbench& bench, const SceneInfo& scene, glm::vec2 size);
    void drawMatches(Workbench& bench, bool confirmed);
    void drawThumbnail(const SceneInfo& scene, const Rect& place, Notices& notices);

    std::optional<SearchIndex> index_;
    std::string query_;
    std::string searched_;
    std::vector<const Findable*> matches_;
    std::ptrdiff_t chosen_ = 0;
    std::map<const SceneInfo*, gl::Texture> thumbnails_; ///< Empty for a scene that has none.
    int fieldNumber_ = 0;
};

void drawHelpCard(Workbench& bench, bool appearing);

} // namespace vitrine::ui
