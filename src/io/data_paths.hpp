#pragma once

#include <filesystem>

namespace vitrine::io {

/// The running executable. Empty if the system does not say.
[[nodiscard]] std::filesystem::path programFile();

/// vitrine-dicom: beside the program, or else where it was built. Throws InputError if this build has none.
[[nodiscard]] std::filesystem::path dicomHelperFile();

/// The folder that holds shaders/ and assets/: $VITRINE_DATA_DIR if set, else the one installed with the program, else
/// the checkout that was built. It never depends on the working directory. Throws FileError if the shaders are not
/// there.
[[nodiscard]] const std::filesystem::path& dataDirectory();

[[nodiscard]] inline std::filesystem::path shaderDirectory() {
    return dataDirectory() / "shaders";
}

[[nodiscard]] inline std::filesystem::path assetDirectory() {
    return dataDirectory() / "assets";
}

[[nodiscard]] inline std::filesystem::path presetDirectory() {
    return assetDirectory() / "presets";
}

[[nodiscard]] inline std::filesystem::path goldenDirectory() {
    return dataDirectory() / "tests" / "golden";
}

/// What the window remembers by itself: vitrine in $XDG_STATE_HOME or ~/.local/state. Empty if neither is known.
[[nodiscard]] std::filesystem::path userStateDirectory();

/// What the user has made: vitrine in $XDG_DATA_HOME or ~/.local/share. Empty if neither is known.
[[nodiscard]] std::filesystem::path userDataDirectory();

/// For forked shaders. Never "shaders", which is where an installation under ~/.local keeps the originals.
[[nodiscard]] inline std::filesystem::path userShaderDirectory() {
    return userDataDirectory().empty() ? std::filesystem::path() : userDataDirectory() / "forks";
}

enum class FontWeight { Regular, Bold };

/// Throws FileError if the font is not installed.
[[nodiscard]] std::filesystem::path fontFile(FontWeight weight);

} // namespace vitrine::io
