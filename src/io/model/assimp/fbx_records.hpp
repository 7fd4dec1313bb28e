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
    /// The first sixteen, as text, with those of an array that is a matrix. Other arrays and long strings are empty.
    std::vector<std::string> values;
};

[[nodiscard]] bool isBinaryFbx(std::string_view bytes);

/// Visits the records of a binary or text file, each before those in it. Throws InputError if it is cut short, of a
/// version that Assimp does not read, past a limit, or if a length in it is not true.
void forEachFbxRecord(std::string_view bytes, const std::function<void(const FbxRecord&)>& visit);

} // namespace vitrine::io::assimp
