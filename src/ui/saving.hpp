#pragma once

#include "ui/session.hpp"

/// The files that the window writes where the user says. These throw InputError, and so leave it as it is, for a file
/// that the present view reads.
namespace vitrine::ui {

enum class Saved { Preset, Mesh };

/// Throws what saving would, so that a dialog need not first ask whether to replace the file.
void requireSavable(Session& session, Saved what, const std::filesystem::path& file);

/// Over its own file too, which then keeps its place in a tour and its buffer to check.
void savePreset(Session& session, const std::filesystem::path& file, const std::string& caption);
void saveMesh(Session& session, const std::filesystem::path& file);

} // namespace vitrine::ui
