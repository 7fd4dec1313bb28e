#include "inspect/frame_capture.hpp"
#include "inspect/texel_view.hpp"
#include "support/scene_fixture.hpp"

#include <bit>

namespace vitrine::test {
namespace {

using inspect::CapturedFrame;

/// Passes of the test's own, with shaders that it writes.
class CapturedPasses : public Gl {
public:
    CapturedPasses() {
        folder.write("cover.vert",
                     "#version 450 core\nvoid main() {\n"
                     "gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0.25, 1.0); }\n");
        folder.write(
            "scale.frag",
            "#version 450 core\n#pragma variant TWICE 0 1\nlayout(binding = 3) uniform sampler2D given;\n"
            "layout(std140, binding = 1) uniform KnobsBlock { vec2 gain; int count; };\n"
            "layout(location = 0) out vec4 scaled;\n"
            "void main() { scaled = texelFetch(given, ivec2(gl_FragCoord.xy), 0) * gain.y * float(count + TWICE); }\n");
        folder.write("fill.comp", "#version 450 core\nlayout(local_size_x = 1) in;\n"
                                  "layout(binding = 0, r32ui) uniform writeonly uimage2D filled;\n"
                                  "layout(std430, binding = 2) buffer Tally { uint tally; };\n"
                                  "void main() { imageStore(filled, ivec2(1, 0), uvec4(4000000001u + tally)); }\n");
    }

    CapturedFrame capture(const std::function<void()>& draw, inspect::CaptureOptions options = {}) {
        const gl::ShaderScope scope(files);
        inspect::FrameCapture observer(std::move(options));
        recorder.beginFrame(&observer);
        draw();
        return observer.take();
    }

    void scale(gl::PassLabel label, const gl::Texture& from, const gl::Attachment& to, float gain) {
        struct Knobs {
            glm::vec2 gain;
            int count;
        };
        gl::PassState state;
        state.color.slots[0] = to;
        gl::Pass(recorder, label, state)
            .program(program, {{"TWICE", 0}})
            .textures({from}, 3)
            .uniforms(Knobs{{7.0F, gain}, 1})
            .drawFullscreen();
    }

    static gl::Texture filled(gl::TextureSpec spec, float value) {
        gl::Texture texture;
        spec.size = {4, 4};
        texture.ensure(spec);
        texture.clear(glm::vec4(value));
        return texture;
    }

    static double firstValue(const inspect::TextureUse& use, int level = 0, int layer = 0) {
        return use.texture->plane(level, layer).at({0, 0}).at(0);
    }

    TempFolder folder;
    std::shared_ptr<const gl::ShaderFiles> files = std::make_shared<const gl::ShaderFiles>(folder.path());
    gl::PassRecorder recorder;
    gl::Program program{"cover.vert", "scale.frag"};
};

} // namespace

TEST_CASE_METHOD(CapturedPasses, "a capture has each texture as its pass saw it, though later passes overwrite it") {
    const gl::Texture ping = filled({.format = gl::Format::R32F}, 1.0F);
    const gl::Texture pong = filled({.format = gl::Format::Rgba16F}, 0.0F);
    const CapturedFrame frame = capture([&] {
        scale({"test/scale", "Doubles"}, ping, pong, 2.0F);
        scale({"test/scale", "Triples"}, pong, ping, 3.0F);
    });
    REQUIRE(frame.size() == 2);
    CHECK((frame[1].key == inspect::PassKey{"test/scale", 1} && frame[1].purpose == "Triples"));
    CHECK(firstValue(frame[0].inputs.at(0)) == 1.0);
    CHECK(firstValue(frame[0].outputs.at(0)) == 2.0);
    CHECK(firstValue(frame[1].outputs.at(0)) == 6.0);
    CHECK(frame[1].inputs.at(0).texture == frame[0].outputs.at(0).texture);
    CHECK_FALSE(frame[0].inputs[0].texture->writer);
    CHECK(frame[1].inputs[0].texture->writer == 0U);
    CHECK((frame[0].inputs[0].name == "given" && frame[0].outputs[0].name == "scaled"));
    CHECK(frame[0].outputs[0].texture->formatName() == "RGBA16F");

    const inspect::CapturedProgram& used = frame[1].programs.at(0);
    CHECK((used.recipe.stages.back() == "scale.frag" && used.recipe.defines.at(0).name == "TWICE" && used.draws == 1));
    const inspect::Uniform& gain = used.uniforms.at(0).members.at(0);
    CHECK((gain.name == "gain" && gain.type == "vec2" && gain.rows.at(0) == std::vector{7.0, 3.0}));
    CHECK(used.uniforms[0].members.at(1).rows.at(0) == std::vector{1.0});
}

TEST_CASE_METHOD(CapturedPasses, "a capture has every mip and layer, and follows copies, mipmaps and image stores") {
    const gl::Texture source = filled({.format = gl::Format::R32F}, 1.0F);
    const gl::Texture copy = filled({.format = gl::Format::R32F}, 0.0F);
    gl::Texture cube =
        filled({.format = gl::Format::R32F, .filter = gl::Filter::Linear, .levels = 3, .cube = true}, 9.0F);
    gl::Texture words;
    words.ensure({.format = gl::Format::R32Ui, .size = {2, 2}});
    const gl::Buffer tally(64);
    const gl::Program fill{"fill.comp"};
    const CapturedFrame frame = capture([&] {
        scale("test/face", source, gl::Attachment::ofLayer(cube, 4, 1), 5.0F);
        {
            const gl::Pass pass(recorder, "test/transfers", {});
            cube.generateMipmaps();
            copy.copyFrom(source);
        }
        const gl::Pass pass(recorder, "test/compute", {});
        glBindImageTexture(0, words.name(), 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_R32UI);
        pass.program(fill).storage({tally}, 2).dispatch({1, 1, 1});
    });
    const inspect::TextureUse& face = frame.at(0).outputs.at(0);
    CHECK((face.level == 1 && face.layer == 4 && face.texture->extentText() == "4x4, 6 faces, 3 mips"));
    CHECK((firstValue(face, 1, 4) == 5.0 && firstValue(face, 1, 3) == 9.0 && firstValue(face, 0, 4) == 9.0));
    CHECK(firstValue(frame.at(1).outputs.at(0), 1, 4) == 9.0);
    CHECK((firstValue(frame[1].outputs.at(1)) == 1.0 && frame[1].inputs.size() == 1));
    CHECK(frame.at(2).outputs.at(0).texture->plane(0, 0).at({1, 1}).at(0) == 4000000001.0); // Row 0 is the bottom one.
    CHECK((frame[2].inputs.empty() && frame[2].buffers.at(0).name == "Tally" && frame[2].buffers[0].bytes == 64));
}

TEST_CASE_METHOD(CapturedPasses, "a capture resolves samples, and parts stencil and a packed byte from depth") {
    const gl::Texture source =
        filled({.format = gl::Format::R32F, .packsLowByte = true}, std::bit_cast<float>(0x40000033U));
    const gl::Texture samples = filled({.format = gl::Format::Rgba16F, .samples = 4}, 0.0F);
    gl::Texture depth;
    depth.ensure({.format = gl::Format::Depth32FStencil8, .size = {4, 4}});
    const CapturedFrame frame = capture([&] {
        scale("test/samples", source, samples, 0.25F);
        const gl::Pass pass(recorder, "test/stencil", {.depth = depth});
        glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5F, 7);
    });
    CHECK(firstValue(frame.at(0).outputs.at(0)) == near(0.5, 1e-3));
    CHECK(frame[0].inputs.at(0).texture->plane(0, 0).at({2, 2}).at(1) == near(0.2, 1e-9));
    CHECK(frame.at(1).outputs.at(0).texture->plane(0, 0).at({3, 3}) == std::vector{0.5, 7.0});
}

TEST_CASE_METHOD(CapturedPasses, "a capture keeps to its memory but for the pass in focus, and leaves nothing behind") {
    const gl::Texture source = filled({.format = gl::Format::R32F}, 1.0F);
    const gl::Texture target = filled({.format = gl::Format::R32F}, 0.0F);
    const auto draw = [&] {
        for (int pass = 0; pass < 20; ++pass) {
            scale("test/again", source, target, static_cast<float>(pass));
        }
    };
    const auto driversOwn = glDrawArrays;
    const auto wholePasses = [](const CapturedFrame& frame) {
        return std::ranges::count_if(frame, &inspect::CapturedPass::isWhole);
    };
    CHECK(wholePasses(capture(draw)) == inspect::FrameCapture::maxRepeats);
    const CapturedFrame tight = capture(draw, {.bytes = 200, .focus = {{"test/again", 18}}});
    CHECK(wholePasses(tight) == 3); // The source and two targets fit.
    CHECK(firstValue(tight.at(18).outputs.at(0)) == 18.0);
    CHECK(glDrawArrays == driversOwn);
    glFinish();
    CHECK(recorder.latestTiming().frame == 0); // Reading back would have counted as the passes' time.
}

TEST_CASE("a texel view maps its range and channel, marks NaN and infinity, and counts the rest") {
    FloatImage values({4, 1}, 2);
    std::ranges::copy(std::array{2.0F, 10.0F, 3.0F, 20.0F, 2.5F, NAN, -INFINITY, 15.0F}, values.values().begin());
    const auto pixels = [&](const inspect::TexelView& view) {
        const ByteImage picture = inspect::paint(values, view);
        return std::vector<int>(picture.values().begin(), picture.values().end());
    };
    CHECK(pixels({0, {2.0F, 6.0F}}) == std::vector{0, 0, 0, 64, 64, 64, 255, 0, 255, 0, 255, 255});
    CHECK(pixels({std::nullopt, {0.0F, 20.0F}}).at(4) == 255);
    CHECK(pixels({1, {0.0F, 20.0F}, true}).at(0) == 188);
    const inspect::TexelStatistics statistics = inspect::statisticsOf(values, 1);
    CHECK((statistics.extremes.min == 10.0F && statistics.extremes.max == 20.0F));
    CHECK((statistics.nans == 1 && statistics.infinities == 1 && statistics.firstFaults.at(0) == glm::ivec2(2, 0)));
    CHECK(inspect::histogramOf(values, 1, {10.0F, 20.0F}, 2) == std::vector{1.0, 2.0});
}

TEST_CASE("a fitted range leaves out the background of either kind of depth") {
    FloatImage values({100, 1}, 1);
    for (int x = 0; x < 40; ++x) {
        values.at(x, 0) = 5.0F + static_cast<float>(x);
    }
    CHECK(inspect::fittedRange({.format = gl::Format::Depth32F}, values, 0).min == 5.0F);
    CHECK(inspect::fittedRange({.format = gl::Format::R32F}, values, 0).min == 0.0F);
    std::ranges::replace(values.values(), 0.0F, 1e9F);
    CHECK(inspect::fittedRange({.format = gl::Format::R32F}, values, 0).max == 44.0F);
}

} // namespace vitrine::test
