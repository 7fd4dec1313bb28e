#include "ui/viewport.hpp"

#include "ui/picture_labels.hpp"
#include "shaders/ui/viewport_uniforms.glsl"

namespace vitrine::ui {
namespace {

const gl::Texture& displayed(Runner& runner, std::string_view buffer) {
    return buffer.empty() ? runner.picture() : runner.paint(runner.buffer(buffer));
}

measure::SignalForm formOf(const Side& side, std::string_view buffer) {
    const auto* still = std::get_if<const Still*>(&side);
    return still != nullptr ? (*still)->signal->form : Comparand::of(*std::get<Runner*>(side), buffer).form;
}

/// What the heat map subtracts, and the span of those values.
std::pair<const gl::Texture*, float> comparedValues(const Side& compared, std::string_view buffer) {
    if (const auto* still = std::get_if<const Still*>(&compared)) {
        return {&(*still)->values, (*still)->signal->form.peak()};
    }
    Runner& runner = *std::get<Runner*>(compared);
    const Comparand side = Comparand::of(runner, buffer);
    // A shadow map's sampler would compare depths instead of returning them.
    const bool readable = side.values->spec().filter != gl::Filter::DepthTest;
    return readable ? std::pair(side.values, side.form.peak() / side.unit)
                    : std::pair(&displayed(runner, buffer), 1.0F);
}

float pixelsPerUnit() {
    return ImGui::GetIO().DisplayFramebufferScale.x;
}

} // namespace

Size pixelsOf(const Rect& rectangle, float pixelsPerUnit) {
    const glm::ivec2 pixels = glm::max(glm::round(rectangle.size() * pixelsPerUnit), 1.0F);
    return {pixels.x, pixels.y};
}

Size Viewport::place(Session& session, const Rect& free, bool fill) {
    const bool split = session.isComparing() && layout == CompareLayout::SideBySide;
    free_ = free;
    panes_ = fill && !split ? std::array{free, free} : placePictures(free, split);
    const Size room = pixelsOf(pane(), pixelsPerUnit());
    if (const StillSides* stills = session.stills()) {
        const std::array<Rect, 2> places = split ? panes_ : std::array{free, free};
        if (stills->size() != room) {
            panes_ = {places[0].fitting(stills->size().aspect()), places[1].fitting(stills->size().aspect())};
        }
    }
    return room;
}

bool Viewport::handleMouse(Session& session) {
    const ImGuiIO& io = ImGui::GetIO();
    const bool over = session.isComparing() && layout == CompareLayout::Wipe && !session.inspection.shown &&
                      !io.WantCaptureMouse && std::abs(io.MousePos.x - dividerX()) < em(0.8F);
    draggingWipe_ = ImGui::IsMouseDown(0) && (draggingWipe_ || (over && ImGui::IsMouseClicked(0)));
    if (draggingWipe_) {
        wipe_ = std::clamp((io.MousePos.x - pane().min.x) / pane().size().x, 0.0F, 1.0F);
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
    pressedAt_.reset();
    const std::optional<glm::vec2> place = mouseOver(panes_);
    const std::string_view buffer = session.shownBuffer();
    if (place && !session.inspection.shown &&
        (buffer.empty() || session.instance().buffer(buffer).extent == BufferExtent::Screen)) {
        session.notices.attempt([&] { session.instance().scene().click(*place, io.KeyCtrl); });
    }
}

std::optional<glm::vec2> Viewport::mouseOver(const std::array<Rect, 2>& places) {
    const glm::vec2 mouse = fromImGui(ImGui::GetIO().MousePos) + (0.5F / pixelsPerUnit());
    for (const Rect& place : places) {
        if (place.contains(mouse) && !ImGui::GetIO().WantCaptureMouse) {
            return (mouse - place.min) / place.size();
        }
    }
    return std::nullopt;
}

void Viewport::draw(Session& session, Size window) {
    clearWindow();
    recorder_.beginFrame();
    if (heatRamp_.ensure({.format = gl::Format::Rgba8, .size = {256, 1}})) {
        heatRamp_.upload(measure::heatRamp(heatRamp_.size()).withChannels(4));
    }
    target.follow(session.inspection.shownTexture());
    if (target.texture() != nullptr) {
        drawTarget(session.inspection, window);
    } else if (session.runner().hasPicture()) {
        drawSides(session, window);
    }
    if (session.inspection.shown && target.texture() == nullptr) {
        const inspect::CapturedPass* pass = session.inspection.pass();
        plate(free_.center(), glm::vec2(0.5F),
              pass != nullptr && pass->isWhole() ? pass->key.name + " writes no texture" : "Capturing the frame",
              accentColor);
    }
}

void Viewport::drawImage(const Images& images, const Rect& place, std::optional<glm::vec2> lens, Size window) {
    const auto toPixels = [&](glm::vec2 point) {
        return glm::vec2(point.x * pixelsPerUnit(), window.vec().y - (point.y * pixelsPerUnit()));
    };
    const glm::ivec2 origin = glm::round(toPixels({place.min.x, place.max.y}));
    const Size size = pixelsOf(place, pixelsPerUnit());
    const gl::Pass pass(recorder_, "window/viewport", {});
    targetWindow({origin, size});
    pass.program(program_, {{"MIX", images.mix}})
        .textures({*images.a, images.b != nullptr ? *images.b : *images.a, heatRamp_})
        .uniforms(
            glsl::ViewportUniforms{.channels = {1, images.channels > 1, images.channels > 2},
                                   .heatScale = heatScale * images.peak,
                                   .origin = origin,
                                   .extent = size.vec(),
                                   .lens = toPixels(glm::mix(place.min, place.max, lens.value_or(glm::vec2(0.0F)))),
                                   .lensRadius = magnifying && lens ? em(8.0F) * pixelsPerUnit() : -9.0F,
                                   .lensZoom = static_cast<float>(zoom),
                                   .divider = dividerX() * pixelsPerUnit()})
        .drawFullscreen();
}

void Viewport::drawTarget(const Inspection& inspection, Size window) {
    const gl::Texture& picture = target.picture();
    const Size size = picture.size();
    const bool ownSize = size == pixelsOf(pane(), pixelsPerUnit()) && panes_[0].min == panes_[1].min;
    const Rect place = ownSize ? pane() : free_.fitting(size.aspect());
    const std::optional<glm::vec2> mouse = mouseOver({place, place});
    drawImage({.a = &picture}, place, mouse, window);

    // A single texel is easily missed, and may fall between the screen's pixels.
    for (const glm::ivec2 fault : target.statistics().firstFaults) {
        const glm::vec2 center = glm::mix(place.min, place.max, (glm::vec2(fault) + 0.5F) / size.vec());
        ImGui::GetBackgroundDrawList()->AddCircle(toImGui(center), em(0.6F), nanMarkColor, 0, em(0.1F));
    }
    cornerPlate(
        free_, {0.0F, 0.0F},
        fmt::format("{} {} {}", inspection.pass()->key.name,
                    inspection.shown.value_or(Inspection::Slot()).role == Inspection::Role::Input ? "reads" : "writes",
                    inspection.shownTexture()->name),
        accentColor);
    if (mouse) {
        const glm::ivec2 texel = glm::min(glm::ivec2(*mouse * size.vec()), glm::ivec2(size.width, size.height) - 1);
        cornerPlate(free_, {0.0F, 1.0F},
                    fmt::format("{}, {}:   {}", texel.x, texel.y, numbersText(target.valuesAt(texel))), IM_COL32_WHITE);
    }
    probe_.reset();
}

void Viewport::drawSides(Session& session, Size window) {
    const std::optional<std::array<Side, 2>> both = session.sides();
    const Side a = both ? both->front() : Side(&session.runner());
    const Side* b = both ? &both->back() : nullptr;
    const std::string_view buffer = session.shownBuffer();
    const measure::SignalForm shape = formOf(a, buffer);
    std::array<Rect, 2> places = panes_;
    if (!buffer.empty() && session.runner().buffer(buffer).info->extent == BufferExtent::Own) {
        places = {panes_[0].fitting(shape.size.aspect()), panes_[1].fitting(shape.size.aspect())};
    }
    const std::optional<glm::vec2> mouse = mouseOver(places);
    const glm::vec2 pointer = fromImGui(ImGui::GetIO().MousePos);
    const gl::Texture* flipMap = session.error().flipMap();
    bool overB = false;
    if (b == nullptr || (layout == CompareLayout::Flip && flipMap == nullptr)) {
        drawImage({.a = &shown(session, a, enlarged_[0])}, places[0], mouse, window);
    } else if (layout == CompareLayout::Flip) {
        drawImage({.a = flipMap}, places[0], mouse, window);
        drawLegend("FLIP 0", "1", pane());
    } else if (layout == CompareLayout::HeatMap) {
        const auto [values, peak] = comparedValues(a, buffer);
        drawImage({Mix::HeatMap, values, comparedValues(*b, buffer).first, shape.channels, peak}, places[0], mouse,
                  window);
        drawLegend("error 0", fmt::format("{:.3g} or more", heatScale * peak), pane());
    } else if (layout == CompareLayout::Wipe) {
        drawImage({Mix::Wipe, &shown(session, a, enlarged_[0]), &shown(session, *b, enlarged_[1])}, places[0], mouse,
                  window);
        ImGui::GetBackgroundDrawList()->AddRectFilled({dividerX() - em(0.06F), pane().min.y},
                                                      {dividerX() + em(0.06F), pane().max.y}, IM_COL32_WHITE);
        plate({dividerX(), pane().center().y}, {0.5F, 0.5F}, "\u2194", IM_COL32_WHITE);
        overB = pointer.x > dividerX();
    } else {
        drawImage({.a = &shown(session, a, enlarged_[0])}, places[0], mouse, window);
        drawImage({.a = &shown(session, *b, enlarged_[1])}, places[1], mouse, window);
        overB = places[1].contains(pointer);
    }
    updateProbe(overB ? *b : a, buffer, mouse);
    drawSideLabels(session, panes_);
}

const gl::Texture& Viewport::shown(Session& session, const Side& side, gl::Texture& enlarged) {
    if (const auto* still = std::get_if<const Still*>(&side)) {
        return (*still)->shown;
    }
    const gl::Texture& picture = displayed(*std::get<Runner*>(side), session.shownBuffer());
    const Size full = session.pictureSize();
    if (!session.shownBuffer().empty() || picture.size() == full) {
        return picture;
    }
    enlarged.ensure({.format = gl::Format::Rgba8, .size = full});
    resampler_.draw(gl::Pass(recorder_, "window/enlarge", {.color = enlarged}), {picture, picture.size()}, full,
                    session.resolution.filter);
    return enlarged;
}

void Viewport::updateProbe(const Side& side, std::string_view name, std::optional<glm::vec2> uv) {
    if (const auto* still = std::get_if<const Still*>(&side); still != nullptr && uv) {
        const FloatImage& image = (*still)->signal->values;
        const glm::ivec2 texel =
            glm::min(glm::ivec2(*uv * image.size().vec()), glm::ivec2(image.width(), image.height()) - 1);
        probe_ = {texel};
        for (int channel = 0; channel < image.channels(); ++channel) {
            probe_->values.push_back(image.at(texel.x, texel.y, channel));
        }
        return;
    }
    const ExposedBuffer* buffer = uv ? std::get<Runner*>(side)->outputs().find(name.empty() ? "color" : name) : nullptr;
    if (buffer == nullptr) {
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
        probedTexel_ = glm::min(glm::ivec2(*uv * size.vec()), glm::ivec2(size.width, size.height) - 1);
        probeReadback_.request(*buffer->texture, probedTexel_, {1, 1});
    }
}

} // namespace vitrine::ui
