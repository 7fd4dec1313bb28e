#include "ui/viewport.hpp"

#include "core/color.hpp"
#include "ui/widgets.hpp"
#include "shaders/ui/viewport_uniforms.glsl"

namespace vitrine::ui {
namespace {

const gl::Texture& displayed(Runner& runner, std::string_view buffer) {
    return buffer.empty() ? runner.picture() : runner.paint(runner.buffer(buffer));
}

/// What the heat map subtracts, and the span of those values.
std::pair<const gl::Texture*, float> comparedValues(Runner& runner, std::string_view buffer) {
    const Comparand side = Comparand::of(runner, buffer);
    // A shadow map's sampler would compare depths instead of returning them.
    const bool readable = side.values->spec().filter != gl::Filter::DepthTest;
    return readable ? std::pair(side.values, side.peak) : std::pair(&displayed(runner, buffer), 1.0F);
}

void targetWindow(Size size) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, size.width, size.height);
    for (const GLenum capability :
         std::array<GLenum, 5>{GL_FRAMEBUFFER_SRGB, GL_DEPTH_TEST, GL_BLEND, GL_CULL_FACE, GL_SCISSOR_TEST}) {
        glDisable(capability);
    }
}

std::string sideLabel(std::string_view letter, std::vector<Assignment> differences, Runner& runner) {
    const bool cut = differences.size() > 2;
    differences.resize(std::min<std::size_t>(differences.size(), 2));
    const float progress = runner.outputs().progress;
    return fmt::format("{}  {}{}\n{}", letter, describeSettings(differences), cut ? " ..." : "",
                       progress < 1.0F ? fmt::format("refining: {:.0f}%", 100.0F * progress)
                                       : fmt::format("{:.1f} ms", runner.timing().milliseconds));
}

} // namespace

bool Viewport::handleMouse(Session& session) {
    const ImGuiIO& io = ImGui::GetIO();
    const bool over = session.sideB() != nullptr && layout == CompareLayout::Wipe && !io.WantCaptureMouse &&
                      std::abs(io.MousePos.x - (wipe_ * io.DisplaySize.x)) < em(0.8F);
    draggingWipe_ = ImGui::IsMouseDown(0) && (draggingWipe_ || (over && ImGui::IsMouseClicked(0)));
    if (draggingWipe_) {
        wipe_ = std::clamp(io.MousePos.x / io.DisplaySize.x, 0.0F, 1.0F);
    }
    if (over || draggingWipe_) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    }
    handleClick(session);
    return draggingWipe_ || pressedAt_.has_value();
}

void Viewport::handleClick(Session& session) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 mouse = fromImGui(io.MousePos);
    if (ImGui::IsMouseClicked(0) && !io.WantCaptureMouse && !draggingWipe_) {
        pressedAt_ = mouse;
    }
    if (pressedAt_ && glm::distance(*pressedAt_, mouse) > em(0.25F)) {
        pressedAt_.reset(); // It is a drag, and the camera's.
    }
    if (!pressedAt_ || ImGui::IsMouseDown(0)) {
        return;
    }
    glm::vec2 place = *std::exchange(pressedAt_, std::nullopt) / fromImGui(io.DisplaySize);
    if (session.sideB() != nullptr && layout == CompareLayout::SideBySide) {
        place.x += place.x > 0.5F ? -0.25F : 0.25F; // Each half shows the middle of its picture.
    }
    const std::string_view buffer = session.shownBuffer();
    if (buffer.empty() || session.instance().buffer(buffer).extent == BufferExtent::Screen) {
        session.notices.attempt([&] { session.instance().scene().click(place, io.KeyCtrl); });
    }
}

void Viewport::draw(Session& session, Size size, glm::vec4 labelArea) {
    Runner& a = session.runner();
    if (!a.hasPicture()) {
        targetWindow(size);
        glClear(GL_COLOR_BUFFER_BIT);
        return;
    }
    if (heatRamp_.ensure({.format = gl::Format::Rgba8, .size = {256, 1}})) {
        heatRamp_.upload(measure::heatRamp(heatRamp_.size()).withChannels(4));
    }
    const std::string_view buffer = session.shownBuffer();
    const bool comparing = session.sideB() != nullptr;
    const bool heat = comparing && layout == CompareLayout::HeatMap;
    Runner& b = comparing ? session.sideB()->runner() : a;
    recorder_.beginFrame();
    const auto [sideA, peak] = heat ? comparedValues(a, buffer) : std::pair(&shown(session, a, enlarged_[0]), 1.0F);
    const gl::Texture* sideB = sideA;
    if (comparing) {
        sideB = heat ? comparedValues(b, buffer).first : &shown(session, b, enlarged_[1]);
    }

    const Comparand shape = Comparand::of(a, buffer);
    const bool fillsWindow = buffer.empty() || a.buffer(buffer).info->extent == BufferExtent::Screen;
    const glm::vec2 fit = size.vec() / shape.size.vec();
    const glm::vec2 extent = fillsWindow ? size.vec() : shape.size.vec() * std::min(fit.x, fit.y);
    const glm::vec2 origin = 0.5F * (size.vec() - extent);
    const ImGuiIO& io = ImGui::GetIO();
    const float pixelsPerUnit = size.vec().x / io.DisplaySize.x;
    const float divider = dividerFraction() * size.vec().x;
    glm::vec2 mouse =
        glm::vec2(io.MousePos.x, io.DisplaySize.y - io.MousePos.y) * pixelsPerUnit + glm::vec2(0.5F, -0.5F);
    const bool overB = comparing && !heat && mouse.x > divider;
    if (comparing && layout == CompareLayout::SideBySide) {
        mouse.x += (overB ? -0.5F : 0.5F) * divider;
    }

    const gl::Pass pass(recorder_, "window/viewport", {});
    targetWindow(size);
    pass.program(program_, {{"LAYOUT", comparing ? static_cast<int>(layout) : 0}})
        .textures({*sideA, *sideB, heatRamp_})
        .uniforms(
            glsl::ViewportUniforms{.channels = {1, shape.channels > 1, shape.channels > 2},
                                   .heatScale = heatScale * peak,
                                   .origin = origin,
                                   .extent = extent,
                                   .lens = mouse,
                                   .lensRadius = magnifying && !io.WantCaptureMouse ? em(8.0F) * pixelsPerUnit : -9.0F,
                                   .lensZoom = static_cast<float>(zoom),
                                   .divider = divider})
        .drawFullscreen();

    const glm::vec2 uv = (mouse - origin) / extent;
    const bool onImage = !io.WantCaptureMouse && uv == glm::fract(uv);
    updateProbe((overB ? b : a).outputs().find(buffer.empty() ? "color" : buffer),
                onImage ? std::optional(uv) : std::nullopt);
    if (heat) {
        drawLegend(heatScale * peak, labelArea);
    }
    drawLabels(session, labelArea);
}

const gl::Texture& Viewport::shown(Session& session, Runner& side, gl::Texture& enlarged) {
    const gl::Texture& picture = displayed(side, session.shownBuffer());
    const Size window = session.windowSize();
    if (!session.shownBuffer().empty() || picture.size() == window) {
        return picture;
    }
    enlarged.ensure({.format = gl::Format::Rgba8, .size = window});
    resampler_.draw(gl::Pass(recorder_, "window/enlarge", {.color = enlarged}), {picture, picture.size()}, window,
                    session.resolution.filter);
    return enlarged;
}

void Viewport::drawLabels(Session& session, glm::vec4 area) const {
    if (const float scale = session.resolution.scale(); scale < 1.0F) {
        plate({area.z, area.w}, {1.0F, 1.0F},
              fmt::format("Dynamic resolution: {:.0f}%{}", 100.0F * scale, session.playing ? ". Pause to sharpen" : ""),
              mutedColor);
    }
    SideB* sideB = session.sideB();
    if (sideB == nullptr) {
        if (const float progress = session.runner().outputs().progress; progress < 1.0F) {
            plate({area.x, area.y}, {0.0F, 0.0F}, fmt::format("Refining: {:.0f}%", 100.0F * progress), accentColor);
        }
        return;
    }
    const auto differences = sideB->differencesFrom(session.instance());
    plate({area.x, area.y}, {0.0F, 0.0F}, sideLabel("A", differences[0], session.runner()), accentColor);
    plate({area.z, area.y}, {1.0F, 0.0F}, sideLabel("B", differences[1], sideB->runner()), sideBColor);
    if (layout != CompareLayout::HeatMap) {
        const glm::vec2 screen = fromImGui(ImGui::GetIO().DisplaySize);
        const float x = dividerFraction() * screen.x;
        ImGui::GetBackgroundDrawList()->AddRectFilled({x - em(0.06F), 0.0F}, {x + em(0.06F), screen.y}, IM_COL32_WHITE);
        if (layout == CompareLayout::Wipe) {
            plate({x, 0.5F * screen.y}, {0.5F, 0.5F}, "\u2194", IM_COL32_WHITE);
        }
    }
}

void Viewport::drawLegend(float fullScale, glm::vec4 area) {
    constexpr int bands = 64;
    const glm::vec2 size(em(14.0F), em(0.8F));
    const glm::vec2 corner(0.5F * (area.x + area.z - size.x), area.y + em(3.4F));
    for (int band = 0; band < bands; ++band) {
        const glm::vec2 fractions = glm::vec2(band, band + 1) / float{bands};
        const glm::vec3 color = heatColor(fractions.x);
        ImGui::GetBackgroundDrawList()->AddRectFilled({corner.x + (size.x * fractions.x), corner.y},
                                                      {corner.x + (size.x * fractions.y), corner.y + size.y},
                                                      ImGui::GetColorU32({color.r, color.g, color.b, 1.0F}));
    }
    plate(corner + glm::vec2(0.0F, 0.5F * size.y), {1.0F, 0.5F}, "error 0", IM_COL32_WHITE);
    plate(corner + glm::vec2(size.x, 0.5F * size.y), {0.0F, 0.5F}, fmt::format("{:.3g} or more", fullScale),
          IM_COL32_WHITE);
}

void Viewport::updateProbe(const ExposedBuffer* buffer, std::optional<glm::vec2> uv) {
    if (buffer == nullptr || !uv) {
        probe_.reset();
        return;
    }
    if (const std::optional<FloatImage> texel = probeReadback_.collect()) {
        const auto values =
            texel->values().first(static_cast<std::size_t>(std::min(buffer->channels(), texel->channels())));
        probe_ = {probedTexel_, {values.begin(), values.end()}};
    }
    if (!probeReadback_.pending()) {
        const Size size = buffer->texture->size();
        probedTexel_ =
            glm::min(glm::ivec2(glm::vec2(uv->x, 1.0F - uv->y) * size.vec()), glm::ivec2(size.width, size.height) - 1);
        probeReadback_.request(*buffer->texture, probedTexel_, {1, 1});
    }
}

} // namespace vitrine::ui
