#include "scene/shader_forks.hpp"

#include "gl/std140.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "shaders/common/spare_uniforms.glsl"

namespace vitrine {

void ForkSettings::declare(Parameters& parameters) {
    if (parameters.has("shaders")) {
        return;
    }
    parameters.group(std::string(group));
    parameters.choice("shaders", shaders,
                      {{ShaderChoice::Original, "original", "As they come with Vitrine"},
                       {ShaderChoice::Forked, "forked", "Your forks, where you have made any"}},
                      "Which shader files draw the picture");
    for (int index = 0; index < glm::vec4::length(); ++index) {
        const auto letter = static_cast<char>('a' + index);
        if (const std::string name = fmt::format("spare-{}", letter); !parameters.has(name)) {
            parameters.number(name, spares[index], {0.0F, 1.0F}, fmt::format("What a fork reads as spare.{}", letter))
                .when([this] { return shaders == ShaderChoice::Forked; });
        }
    }
}

void ForkSettings::bindSpares(gl::PassRecorder& recorder) const {
    constexpr gl::UniformSlot spareSlot{10}; // As in common/uniforms.glsl.
    recorder.bindUniforms(spareSlot, glsl::SpareUniforms{spares.x, spares.y, spares.z, spares.w});
}

std::shared_ptr<const gl::ShaderFiles> shaderFilesFor(ShaderChoice choice) {
    // One object for each folder, as programs are shared by the identity of their files.
    static std::map<std::filesystem::path, std::shared_ptr<const gl::ShaderFiles>> byForks;
    const std::filesystem::path forks = choice == ShaderChoice::Forked ? io::userShaderDirectory() : "";
    std::shared_ptr<const gl::ShaderFiles>& files = byForks[forks];
    if (!files) {
        files = std::make_shared<const gl::ShaderFiles>(io::shaderDirectory(), forks);
    }
    return files;
}

std::filesystem::path forkFileOf(const std::filesystem::path& name) {
    return io::userShaderDirectory().empty() ? std::filesystem::path() : io::userShaderDirectory() / name;
}

bool isForkable(const std::filesystem::path& name) {
    return !name.string().ends_with("uniforms.glsl");
}

bool hasAnyFork() {
    std::error_code missing;
    return std::ranges::any_of(std::filesystem::recursive_directory_iterator(io::userShaderDirectory(), missing),
                               [](const std::filesystem::directory_entry& entry) { return entry.is_regular_file(); });
}

void forkShader(const std::filesystem::path& name) {
    const std::filesystem::path fork = forkFileOf(name);
    if (!isForkable(name)) {
        throw FileError(name, "the program shares this layout, so a change to it needs a rebuild");
    }
    if (fork.empty()) {
        throw FileError(name, "there is no folder to fork it to; set HOME or XDG_DATA_HOME");
    }
    if (std::error_code ignored; std::filesystem::exists(fork, ignored)) {
        return;
    }
    std::string text = io::readText(io::shaderDirectory() / name);
    text.insert(text.starts_with("#version") ? text.find('\n') + 1 : 0,
                io::readText(io::shaderDirectory() / "common/fork_preamble.glsl") + "\n");
    io::createDirectories(fork.parent_path());
    io::writeFile(fork, text);
}

} // namespace vitrine
