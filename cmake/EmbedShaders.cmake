# Writes gl::builtInShader, so that the library needs no files at run time.
# Usage: cmake -DFOLDER=<shaders> -DOUTPUT=<file.cpp> -P EmbedShaders.cmake

file(GLOB_RECURSE names RELATIVE "${FOLDER}" "${FOLDER}/*")
set(text "#include \"gl/shader_source.hpp\"\n\n")
string(APPEND text "std::optional<std::string_view> vitrine::gl::builtInShader(std::string_view name) {\n")
foreach(name ${names})
    file(READ "${FOLDER}/${name}" source)
    string(APPEND text "    if (name == \"${name}\") return R\"embedded(${source})embedded\";\n")
endforeach()
file(WRITE "${OUTPUT}" "${text}    return std::nullopt;\n}\n")
