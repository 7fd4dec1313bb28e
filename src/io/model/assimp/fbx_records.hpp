#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::io::assimp {

/// One named list of values in the tree that an FBX file is.
struct FbxRecord {
    int depth = 0;
    std::string_view name;
    std::vector<std::string> values; ///< The first few, as text. Arrays and long strings are empty.
};

[[nodiscard]] bool isBinaryFbx(std::string_view bytes);

/// Visits the records of a binary or text file, each before those in it. Throws InputError if it is cut short, of a
/// version that Assimp does not read, past a limit, or if a length in it is not true.
void forEachFbxRecord(std::string_view bytes, const std::function<void(const FbxRecord&)>& visit);

} // namespace vitrine::io::assimp
