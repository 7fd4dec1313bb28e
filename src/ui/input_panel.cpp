#include "core/text.hpp"
#include "io/files.hpp"
#include "scene/file_facts.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

/// Breaks lines at spaces alone: ImGui's own wrapping would also part a number at its point.
void drawWords(std::string_view words) {
    const float width = ImGui::GetContentRegionAvail().x;
    std::string lines;
    std::string line;
    for (const std::string& word : split(words, ' ')) {
        if (!line.empty() && ImGui::CalcTextSize((line + word).c_str()).x > width) {
            lines += std::exchange(line, {}) + "\n";
        }
        line += word + " ";
    }
    text(lines + line);
}

void drawFactRows(const std::vector<std::vector<std::string>>& rows) {
    for (const std::vector<std::string>& row : rows) {
        if (row[0] != "File") {
            text(row[0], mutedColor);
            ImGui::SameLine(em(6.5F));
            drawWords(row[1]);
        }
    }
}

void drawFileViews(SceneInstance& instance) {
    const std::vector<std::string> names = instance.fileViewNames();
    if (names.empty()) {
        return;
    }
    const std::optional<std::size_t> present = instance.fileView();
    ImGui::SetNextItemWidth(-1.0F);
    if (ImGui::BeginCombo("##views", present ? ("Camera " + names[*present]).c_str() : "The file's cameras")) {
        for (std::size_t index = 0; index < names.size(); ++index) {
            if (listedChoice(index, names[index], present == index)) {
                instance.takeFileView(index);
            }
        }
        ImGui::EndCombo();
    }
    tooltip("Look through one, and move with it until you steer", "--camera NAME");
}

} // namespace

void InputPanel::draw(Workbench& bench) {
    Session& session = bench.session;
    if (std::exchange(generation_, session.generation()) != session.generation()) {
        facts_.clear();
    }
    const std::vector<InputSlot> slots = slotsOf(session.instance().info());
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        const Input& input = session.instance().inputs()[slot];
        if (!input) {
            continue;
        }
        ImGui::PushID(static_cast<int>(slot));
        if (toggleButton("x", false, "Back to the built-in content")) {
            session.clearSlot(slot);
        }
        ImGui::SameLine();
        const bool open =
            ImGui::TreeNodeEx("facts", ImGuiTreeNodeFlags_NoTreePushOnOpen, "%s", io::nameOf(*input).c_str());
        tooltip("Its facts", "--input " + slots[slot].name + "=FILE");
        if (const ContentInfo& content = session.instance().contentInfo();
            open && slot == 0 && !content.facts.empty()) {
            drawFactRows(content.facts);
        } else if (open) {
            bench.panelIsWaiting |= !drawFacts(*input, slots[slot].kind, content.asset);
        }
        ImGui::PopID();
    }
    drawFileViews(session.instance());
}

bool InputPanel::drawFacts(const std::filesystem::path& file, InputKind kind,
                           const std::shared_ptr<const Asset>& asset) {
    std::shared_future<Rows>& facts = facts_[file];
    if (!facts.valid()) {
        facts = std::async(std::launch::async, [file, kind, asset]() -> Rows {
            try {
                return rowsOf(kind == InputKind::Model && asset ? factsOf(file, *asset) : factsOf(file, kind));
            } catch (const std::exception& error) {
                return {{"No facts", error.what()}};
            }
        });
    }
    if (facts.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        text("Measuring", mutedColor);
        return false;
    }
    drawFactRows(facts.get());
    return true;
}

} // namespace vitrine::ui
