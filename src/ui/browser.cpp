#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/image/images.hpp"
#include "scene/tour.hpp"
#include "ui/dialogs.hpp"
#include "ui/gui.hpp"
#include "ui/lessons.hpp"
#include "ui/widgets.hpp"

#include <ranges>

namespace vitrine::ui {
namespace {

constexpr float thumbnailAspect = 16.0F / 9.0F;
constexpr float summaryLines = 0.88F;

using Family = std::vector<const SceneInfo*>;

/// Each family goes on the first shelf that has room for all of it. One that is wider than a shelf wraps.
std::vector<std::vector<Family>> shelvesOf(std::size_t columns) {
    std::vector<Family> families;
    for (const SceneInfo& scene : allScenes()) {
        const auto known =
            std::ranges::find(families, scene.family, [](const Family& one) { return one.front()->family; });
        (known != families.end() ? *known : families.emplace_back()).push_back(&scene);
    }
    std::vector<std::vector<Family>> shelves;
    for (const Family& family : families) {
        const auto shelf = std::ranges::find_if(shelves, [&](const std::vector<Family>& others) {
            return static_cast<std::size_t>(std::ranges::distance(std::views::join(others))) + family.size() <= columns;
        });
        (shelf != shelves.end() ? *shelf : shelves.emplace_back()).push_back(family);
    }
    return shelves;
}

/// A scene that has no thumbnail of its own shows its default preset's golden.
gl::Texture loadThumbnail(const SceneInfo& scene) {
    gl::Texture texture;
    for (const std::filesystem::path& file : {io::assetDirectory() / "thumbnails" / (scene.id + ".jpg"),
                                              io::goldenDirectory() / scene.id / "default.png"}) {
        if (std::error_code ignored; !texture && std::filesystem::exists(file, ignored)) {
            const ByteImage image = io::readImage(file, 4);
            texture.ensure({.size = image.size(), .filter = gl::Filter::Linear, .levels = gl::allLevels});
            texture.upload(image);
            texture.generateMipmaps();
        }
    }
    return texture;
}

void openMatch(Workbench& bench, const Findable& match) {
    Session& session = bench.session;
    if (match.kind == Findable::Kind::Preset) {
        session.notices.attempt([&] { session.showPreset(findPreset(*match.scene, match.name)); });
    } else {
        session.showScene(*match.scene, [match](SceneInstance& instance) { bringIntoEffect(match, instance); });
    }
    if (!match.parameter.empty()) {
        bench.spotlight = {match.scene, match.parameter};
        bench.layout.left.folded = bench.regions.left.empty() ? std::optional(false) : bench.layout.left.folded;
        bench.overlayShown = true;
        bench.editingSideB = false;
    }
    bench.dialog = Dialog::None;
}

std::string placeOf(const Findable& match) {
    switch (match.kind) {
    case Findable::Kind::Scene:
        return "scene";
    case Findable::Kind::Parameter:
        return "parameter of " + match.scene->title;
    case Findable::Kind::Preset:
        return "step of the tour of " + match.scene->title;
    default:
        return fmt::format("{} of {}", toLower(wordsFor(match.parameter)), match.scene->title);
    }
}

} // namespace

void Browser::draw(Workbench& bench, bool appearing) {
    const Modal modal({em(84.0F), em(50.0F)}, appearing);
    if (appearing) {
        query_.clear();
        ++fieldNumber_;
    }
    // Whatever was clicked last, typing searches.
    if (appearing || (!ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown())) {
        ImGui::SetKeyboardFocusHere();
    }
    const bool confirmed =
        textField(fmt::format("##search{}", fieldNumber_).c_str(),
                  "Search scenes, methods, parameters and authors: gtao, ssr, bloom, Karis", query_, 0, -em(4.0F));
    ImGui::SameLine();
    const bool closed = toggleButton("Close", false, "Esc");
    ImGui::BeginChild(query_.empty() ? "families" : "matches");
    if (query_.empty()) {
        searched_.clear();
        drawFamilies(bench);
    } else {
        drawMatches(bench, confirmed);
    }
    ImGui::EndChild();
    bench.dialog = closed || modal.clickedOutside() ? Dialog::None : bench.dialog;
}

void Browser::drawFamilies(Workbench& bench) {
    const float gap = em(0.7F);
    const float room = ImGui::GetContentRegionAvail().x + gap;
    const auto columns = static_cast<std::size_t>(std::max(room / em(13.0F), 1.0F));
    const float width = std::floor((room / static_cast<float>(columns)) - gap);
    for (const std::vector<Family>& shelf : shelvesOf(columns)) {
        float summaryHeight = 0.0F;
        for (const SceneInfo* scene : std::views::join(shelf)) {
            summaryHeight = std::max(
                summaryHeight,
                ImGui::GetFont()->CalcTextSizeA(em(summaryLines), FLT_MAX, width - em(0.8F), scene->summary.c_str()).y);
        }
        for (const Family& family : shelf) {
            if (&family != shelf.data()) {
                ImGui::SameLine(0.0F, gap);
            }
            ImGui::BeginGroup();
            boldText(family.front()->family, accentColor);
            for (std::size_t index = 0; index < family.size(); ++index) {
                if (index % columns != 0) {
                    ImGui::SameLine(0.0F, gap);
                }
                drawCard(bench, *family[index],
                         {width, std::floor(width / thumbnailAspect) + em(1.8F) + summaryHeight});
            }
            ImGui::EndGroup();
        }
        ImGui::Spacing();
    }
}

void Browser::drawCard(Workbench& bench, const SceneInfo& scene, glm::vec2 size) {
    const float width = size.x;
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const Rect picture{corner, corner + glm::vec2(width, std::floor(width / thumbnailAspect))};
    if (ImGui::InvisibleButton(scene.id.c_str(), toImGui(size))) {
        openMatch(bench, {.scene = &scene});
    }
    const bool hovered = ImGui::IsItemHovered();
    tooltip(scene.lesson, "vitrine " + scene.id);
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(corner), toImGui(corner + size),
                          ImGui::GetColorU32(hovered ? ImGuiCol_FrameBgHovered : ImGuiCol_PopupBg));
    drawThumbnail(scene, picture, bench.session.notices);
    const glm::vec2 title(corner.x + em(0.4F), picture.max.y + em(0.25F));
    const ImVec4 clip(corner.x, corner.y, corner.x + size.x, corner.y + size.y);
    canvas->AddText(Gui::boldFont(), em(1.0F), toImGui(title), ImGui::GetColorU32(ImGuiCol_Text), scene.title.c_str(),
                    nullptr, 0.0F, &clip);
    canvas->AddText(nullptr, em(summaryLines), toImGui(title + glm::vec2(0.0F, em(1.2F))), mutedColor,
                    scene.summary.c_str(), nullptr, width - em(0.8F), &clip);
    if (&scene == &bench.session.instance().info()) {
        canvas->AddRect(toImGui(corner + em(0.06F)), toImGui(corner + size - em(0.06F)), accentColor, 0.0F, 0,
                        em(0.12F));
    }
}

void Browser::drawMatches(Workbench& bench, bool confirmed) {
    constexpr std::size_t maxListed = 60;
    bool moved = std::exchange(searched_, query_) != query_;
    if (moved) {
        matches_.clear();
        bench.session.notices.attempt(
            [&] { matches_ = (index_ ? *index_ : index_.emplace()).find(query_, bench.session.instance().info()); });
        chosen_ = 0;
    }
    const auto listed = std::span(matches_).first(std::min(matches_.size(), maxListed));
    if (listed.empty()) {
        text("Nothing matches", mutedColor);
        return;
    }
    if (const int step = (keyPressed(ImGuiKey_DownArrow) ? 1 : 0) - (keyPressed(ImGuiKey_UpArrow) ? 1 : 0); step != 0) {
        chosen_ = std::clamp<std::ptrdiff_t>(chosen_ + step, 0, std::ssize(listed) - 1);
        moved = true;
    }
    for (std::ptrdiff_t index = 0; const Findable* match : listed) {
        const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
        const bool chosen = index == chosen_;
        const float height = em(3.6F);
        if (ImGui::Selectable(fmt::format("##{}", index++).c_str(), chosen, 0, {0.0F, height}) ||
            (chosen && confirmed)) {
            openMatch(bench, *match);
        }
        if (chosen && moved) {
            ImGui::SetScrollHereY();
        }
        drawThumbnail(*match->scene, {corner, corner + glm::vec2(height * thumbnailAspect, height)},
                      bench.session.notices);
        ImDrawList* canvas = ImGui::GetWindowDrawList();
        const glm::vec2 start = corner + glm::vec2((height * thumbnailAspect) + em(0.7F), em(0.1F));
        const std::string title = match->kind == Findable::Kind::Scene ? match->scene->title : wordsFor(match->name);
        const float titleWidth = Gui::boldFont()->CalcTextSizeA(em(1.0F), FLT_MAX, 0.0F, title.c_str()).x;
        canvas->AddText(Gui::boldFont(), em(1.0F), toImGui(start), accentColor, title.c_str());
        canvas->AddText({start.x + titleWidth + em(0.6F), start.y}, mutedColor, placeOf(*match).c_str());
        canvas->AddText({start.x, start.y + em(1.15F)}, ImGui::GetColorU32(ImGuiCol_Text), match->help.c_str());
        canvas->AddText({start.x, start.y + em(2.3F)}, mutedColor, match->credit.c_str());
    }
    if (matches_.size() > listed.size()) {
        text(fmt::format("And {} more; add a word", matches_.size() - listed.size()), mutedColor);
    }
}

void Browser::drawThumbnail(const SceneInfo& scene, const Rect& place, Notices& notices) {
    const auto [entry, first] = thumbnails_.try_emplace(&scene);
    gl::Texture& texture = entry->second;
    if (first) {
        notices.attempt([&] { texture = loadThumbnail(scene); });
    }
    ImGui::GetWindowDrawList()->AddRectFilled(toImGui(place.min), toImGui(place.max), backdropColor);
    if (texture) {
        drawTexture(texture, place.fitting(texture.size().aspect()));
    }
}

} // namespace vitrine::ui
