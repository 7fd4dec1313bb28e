#include "gl/program.hpp"

#include "gl/driver.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace vitrine::gl {

struct LinkedProgram : ProgramRecipe {
    std::shared_ptr<const ShaderFiles> files; ///< Of the scope that it was made in.
    std::size_t textHash = 0;
    std::shared_ptr<const Object> object;
    std::map<std::filesystem::path, std::filesystem::file_time_type> writeTimes;
    std::string error;
};

namespace {

std::vector<std::weak_ptr<LinkedProgram>>& livePrograms() {
    static std::vector<std::weak_ptr<LinkedProgram>> programs;
    std::erase_if(programs, [](const auto& program) { return program.expired(); });
    return programs;
}

std::filesystem::file_time_type writeTime(const std::filesystem::path& file) {
    std::error_code missing; // An editor that saves by renaming leaves no file for a moment.
    return std::filesystem::last_write_time(file, missing);
}

GLenum stageOf(const std::filesystem::path& file) {
    static const std::map<std::string, GLenum> stages{
        {".vert", GL_VERTEX_SHADER},   {".tesc", GL_TESS_CONTROL_SHADER}, {".tese", GL_TESS_EVALUATION_SHADER},
        {".geom", GL_GEOMETRY_SHADER}, {".frag", GL_FRAGMENT_SHADER},     {".comp", GL_COMPUTE_SHADER}};
    const auto found = stages.find(file.extension().string());
    if (found == stages.end()) {
        throw ShaderError("{}: error: the extension names no shader stage", file.string());
    }
    return found->second;
}

/// Nothing if the compile or link succeeded, otherwise its log. Shaders and programs have twin functions for this.
std::optional<std::string> failureLog(GLuint name, GLenum status, PFNGLGETSHADERIVPROC query,
                                      PFNGLGETSHADERINFOLOGPROC readLog) {
    GLint value = GL_FALSE;
    query(name, status, &value);
    if (value == GL_TRUE) {
        return std::nullopt;
    }
    query(name, GL_INFO_LOG_LENGTH, &value);
    std::string log(static_cast<std::size_t>(value), '\0');
    readLog(name, value, &value, log.data());
    log.resize(static_cast<std::size_t>(value));
    return log;
}

Object compile(const ShaderSource& source, const std::string& text) {
    Object shader(ObjectKind::Shader, stageOf(source.files().front()));
    const char* pointer = text.c_str();
    glShaderSource(shader.name(), 1, &pointer, nullptr);
    glCompileShader(shader.name());
    if (const auto log = failureLog(shader.name(), GL_COMPILE_STATUS, glGetShaderiv, glGetShaderInfoLog)) {
        throw ShaderError("{}", source.locate(*log));
    }
    return shader;
}

std::shared_ptr<const ShaderFiles>& scopeFiles() {
    static std::shared_ptr<const ShaderFiles> files;
    return files;
}

std::shared_ptr<const ShaderFiles> orUsual(const std::shared_ptr<const ShaderFiles>& files) {
    return files ? files
                 : std::make_shared<const ShaderFiles>(shaderLoading().directory ? shaderLoading().directory() : "");
}

Object link(std::span<const ShaderSource> sources, std::span<std::string> texts) {
    if (shaderLoading().rewrite) {
        shaderLoading().rewrite(texts);
    }
    Object linked(ObjectKind::Program);
    for (std::size_t stage = 0; stage < sources.size(); ++stage) {
        glAttachShader(linked.name(), compile(sources[stage], texts[stage]).name()); // It lives on while attached.
    }
    glLinkProgram(linked.name());
    if (const auto log = failureLog(linked.name(), GL_LINK_STATUS, glGetProgramiv, glGetProgramInfoLog)) {
        throw ShaderError("{}: {}", sources.back().files().front().string(),
                          log->substr(0, log->find_last_not_of(" \n") + 1));
    }
    glObjectLabel(GL_PROGRAM, linked.name(), -1, sources.back().names().front().generic_string().c_str());
    return linked;
}

template <class Predicate>
std::shared_ptr<LinkedProgram> findLive(const Predicate& wanted) {
    for (const auto& entry : livePrograms()) {
        if (std::shared_ptr<LinkedProgram> live = entry.lock(); wanted(*live)) {
            return live;
        }
    }
    return nullptr;
}

/// Replaces the program's object, or throws and leaves it.
void rebuild(LinkedProgram& program) {
    const std::shared_ptr<const ShaderFiles> files = orUsual(program.files);
    std::set<std::string, std::less<>> switches;
    std::vector<ShaderSource> sources;
    std::vector<std::string> texts;
    std::string wholeText;
    std::vector<Define> defines = program.defines;
    defines.emplace_back("SOFTWARE_DRIVER", driver().tunedShaders); // For the few shared functions that declare it.
    for (const std::string& stage : program.stages) {
        const ShaderSource& source = sources.emplace_back(*files, stage);
        for (const std::filesystem::path& name : source.names()) {
            for (const std::filesystem::path& place : files->placesToWatch(name)) {
                program.writeTimes[place] = writeTime(place);
            }
        }
        for (const VariantAxis& axis : source.axes()) {
            switches.insert(axis.name);
        }
        wholeText += texts.emplace_back(source.text(defines));
    }
    for (const Define& define : program.defines) {
        if (!switches.contains(define.name)) {
            throw ShaderError("{}: error: no stage has '#pragma variant {}'", sources.back().files().front().string(),
                              define.name);
        }
    }
    const std::size_t hash = std::hash<std::string>()(wholeText);
    const auto twin = findLive([&](const LinkedProgram& other) {
        return other.textHash == hash && other.stages == program.stages && other.defines == program.defines;
    });
    program.object = twin ? twin->object : std::make_shared<const Object>(link(sources, texts));
    program.textHash = hash;
}

std::shared_ptr<LinkedProgram> findOrBuild(const std::vector<std::string>& stages, std::span<const Define> defines) {
    std::shared_ptr<LinkedProgram> program = findLive([&](const LinkedProgram& live) {
        return live.files == scopeFiles() && live.stages == stages && std::ranges::equal(live.defines, defines);
    });
    if (!program) {
        program =
            std::make_shared<LinkedProgram>(LinkedProgram{{stages, {defines.begin(), defines.end()}}, scopeFiles()});
        rebuild(*program);
        livePrograms().push_back(program);
    }
    return program;
}

} // namespace

ShaderScope::ShaderScope(std::shared_ptr<const ShaderFiles> files)
    : outer_(std::exchange(scopeFiles(), std::move(files))) {}

ShaderScope::~ShaderScope() {
    scopeFiles() = std::move(outer_);
}

std::optional<ProgramRecipe> recipeOf(GLuint program) {
    const auto found = findLive([program](const LinkedProgram& live) { return live.object->name() == program; });
    return found ? std::optional(ProgramRecipe{found->stages, found->defines}) : std::nullopt;
}

ShaderLoading& shaderLoading() {
    static ShaderLoading loading;
    return loading;
}

GLuint Program::variant(std::span<const Define> defines) const {
    for (const auto& program : variants_) {
        if (program->files == scopeFiles() && std::ranges::equal(program->defines, defines)) {
            return program->object->name();
        }
    }
    return variants_.emplace_back(findOrBuild(stages_, defines))->object->name();
}

bool Program::hasSwitch(std::string_view name) const {
    if (!switches_) {
        std::vector<std::string> names;
        for (const std::string& stage : stages_) {
            const ShaderSource source(*orUsual(scopeFiles()), stage);
            std::ranges::transform(source.axes(), std::back_inserter(names), &VariantAxis::name);
        }
        switches_ = std::move(names);
    }
    return std::ranges::find(*switches_, name) != switches_->end();
}

ReloadResult reloadChangedPrograms() {
    ReloadResult result;
    for (const auto& entry : livePrograms()) {
        const std::shared_ptr<LinkedProgram> program = entry.lock();
        bool changed = false;
        for (auto& [file, time] : program->writeTimes) {
            const auto now = writeTime(file);
            changed |= std::exchange(time, now) != now;
        }
        try {
            if (changed) {
                rebuild(*program);
                program->error.clear();
                ++result.reloaded;
            }
        } catch (const ShaderError& error) {
            program->error = error.what();
        }
        if (result.errors.find(program->error) == std::string::npos) {
            result.errors += (result.errors.empty() ? "" : "\n") + program->error;
        }
    }
    return result;
}

} // namespace vitrine::gl
