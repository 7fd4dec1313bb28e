#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::io {

/// An NRRD header, with its fields put as Teem needs them: each after those that it depends on.
struct NrrdHeader {
    std::string fields;   ///< From the magic on, without those below.
    std::string dataFile; ///< Empty if the samples are attached.
    std::vector<std::string> listedFiles;
    std::string_view attached;
    std::int64_t lineSkip = 0;
    std::int64_t byteSkip = 0;                      ///< -1 says that the samples end the data.
    std::map<std::string, std::string> segmentKeys; ///< 3D Slicer's, such as Segment0_Color. Others may name a patient.

    /// Throws InputError.
    [[nodiscard]] static NrrdHeader parse(std::string_view contents);
};

} // namespace vitrine::io
