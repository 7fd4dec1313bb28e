#include "ui/inspector/texture_list.hpp"

#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

constexpr float cardLines = 8.4F;

} // namespace

const TextureList::Thumbnail& TextureList::thumbnailOf(const inspect::TextureUse& use) {
    const inspect::CapturedTexture& texture = *use.texture;
    const auto& plane =
        texture.planes.at(static_cast<std::size_t>(use.level)).at(static_cast<std::size_t>(use.firstLayerToShow()));
    Thumbnail& thumbnail = thumbnails_[plane.get()];
    thumbnail.lastFrame = ImGui::GetFrameCount();
    if (!thumbnail.plane) {
        thumbnail.plane = plane;
        const FloatImage values = plane->values();
        const inspect::TexelStatistics statistics = inspect::statisticsOf(values, 0);
        thumbnail.faults = statistics.nans + statistics.infinities;
        // Twice the card's size, for the filter to average.
        const int longest = std::max(values.width(), values.height());
        const FloatImage reduced =
            values.resized(values.size().dividedBy(std::max(longest / static_cast<int>(2.0F * em(cardLines)), 1)));
        thumbnail.picture.ensure(
            {.size = reduced.size(),
             .filter = longest < static_cast<int>(em(cardLines)) ? gl::Filter::Nearest : gl::Filter::Linear});
        thumbnail.picture.upload(inspect::paint(reduced, inspect::usualView(texture, reduced)).withChannels(4, 255));
    }
    return thumbnail;
}

void TextureList::drawCard(Inspection& inspection, const inspect::TextureUse& use, Inspection::Slot slot) {
    const inspect::CapturedTexture& texture = *use.texture;
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const Rect picture{corner, corner + glm::floor(glm::vec2(em(cardLines), em(0.5F * cardLines)))};
    const glm::vec2 size(picture.size().x, picture.size().y + em(2.1F));
    if (ImGui::InvisibleButton(fmt::format("{}{}", static_cast<int>(slot.role), slot.index).c_str(), toImGui(size))) {
        inspection.shown = inspection.shown == slot ? std::nullopt : std::optional(slot);
    }
    const bool traceable = slot.role == Inspection::Role::Input && texture.writer;
    const bool hovered = ImGui::IsItemHovered();
    const bool followed = traceable && ImGui::IsItemClicked(ImGuiMouseButton_Right);
    const std::string origin = traceable ? fmt::format("From {}; right-click to go there",
                                                       inspection.frame().at(texture.writer.value_or(0)).key.name)
                                         : "Made before this frame";
    tooltip(fmt::format("{}: {}, {}{}", use.name, texture.formatName(), texture.extentText(),
                        slot.role == Inspection::Role::Input ? "\n" + origin : ""),
            texture.buffer.empty() ? "" : "--buffer " + texture.buffer);

    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(corner), toImGui(corner + size),
                          ImGui::GetColorU32(hovered ? ImGuiCol_FrameBgHovered : ImGuiCol_PopupBg));
    canvas->AddRectFilled(toImGui(picture.min), toImGui(picture.max), backdropColor);
    const ImVec4 clip(corner.x, corner.y, corner.x + size.x, corner.y + size.y);
    const auto write = [&](float y, float lines, ImU32 color, const std::string& words) {
        canvas->AddText(nullptr, em(lines), {corner.x + em(0.25F), y}, color, words.c_str(), nullptr, 0.0F, &clip);
    };
    if (!texture.planes.empty() && ImGui::IsItemVisible()) {
        const Thumbnail& thumbnail = thumbnailOf(use);
        drawTexture(thumbnail.picture, picture.fitting(std::clamp(texture.size.aspect(), 0.125F, 8.0F)));
        if (thumbnail.faults > 0) {
            canvas->AddRectFilled(toImGui(corner), {picture.max.x, corner.y + em(1.0F)}, panelColor);
            write(corner.y, 0.9F, nanMarkColor, fmt::format("{} NaN or infinite", thumbnail.faults));
        }
    }
    const Size shown = texture.sizeAt(use.level);
    write(picture.max.y + em(0.1F), 1.0F, ImGui::GetColorU32(ImGuiCol_Text), use.name);
    write(picture.max.y + em(1.15F), 0.82F, mutedColor,
          fmt::format("{}x{}{} {}", shown.width, shown.height,
                      texture.layers > 1 ? fmt::format("x{}", texture.layers) : "", texture.formatName()));
    if (inspection.shown == slot) {
        canvas->AddRect(toImGui(corner + em(0.06F)), toImGui(corner + size - em(0.06F)), accentColor, 0.0F, 0,
                        em(0.12F));
    }
    if (followed) {
        inspection.chooseWriterOf(texture);
    }
}

void TextureList::draw(Inspection& inspection, const inspect::CapturedPass& pass) {
    using Role = Inspection::Role;
    // Outputs first, and on the inputs' line if there is room.
    for (const auto& [role, uses] : {std::pair(Role::Output, &pass.outputs), std::pair(Role::Input, &pass.inputs)}) {
        if (uses->empty()) {
            continue;
        }
        if (role == Role::Input && !pass.outputs.empty()) {
            ImGui::SameLine(0.0F, em(1.0F));
            if (ImGui::GetContentRegionAvail().x < em(cardLines + 0.4F) * static_cast<float>(uses->size())) {
                ImGui::NewLine();
            }
        }
        ImGui::BeginGroup();
        text(role == Role::Input ? "Reads" : "Writes", mutedColor);
        for (std::size_t index = 0; index < uses->size(); ++index) {
            if (index > 0) {
                sameLineIfRoom(em(cardLines));
            }
            drawCard(inspection, (*uses)[index], {role, index});
        }
        ImGui::EndGroup();
    }
    if (pass.inputsCut) {
        wrappedText("Only the textures of its first few materials are listed.", mutedColor);
    }
    for (const inspect::BufferUse& buffer : pass.buffers) {
        text("Buffer " + buffer.name);
        textAtRight(bytesText(buffer.bytes), mutedColor);
    }
    std::erase_if(thumbnails_, [](const auto& entry) { return entry.second.lastFrame != ImGui::GetFrameCount(); });
}

} // namespace vitrine::ui
