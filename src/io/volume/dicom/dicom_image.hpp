#pragma once

#include <nlohmann/json.hpp>

#include <array>
#include <string>
#include <vector>

/// All that the program learns of a DICOM file from its helper, vitrine-dicom, which sends it as JSON. There is no
/// free text in it, so nothing about a patient can reach an output.
namespace vitrine::io {

/// The problem of a file whose header GDCM cannot read, whether it says so or stops the helper.
inline constexpr const char* damagedDicom = "it is damaged or cut short; copy it again";

struct DicomSlice {
    std::vector<double> position;    ///< Of its first pixel. Each of these three is empty if the file lacks it.
    std::vector<double> orientation; ///< The directions along a row and down a column.
    std::vector<double> spacing;     ///< Between rows, then between columns.
    double slope = 1.0;
    double intercept = 0.0;
    std::array<double, 4> order{}; ///< Among slices in one place: echo, moment, acquisition and instance.
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DicomSlice, position, orientation, spacing, slope, intercept, order)

struct DicomImage {
    std::string seriesId;
    std::string instanceId;
    int seriesNumber = 0;
    std::string modality;
    int columns = 0; ///< 0 in a file that is no image, such as a report.
    int rows = 0;
    int bitsAllocated = 0;
    int bitsStored = 0;
    bool isSigned = false;
    std::vector<double> padding; ///< The stored value that marks it, if there is one.
    std::vector<DicomSlice> slices;
    std::string problem; ///< Why it cannot be part of a volume.

    [[nodiscard]] std::size_t bytesEachSlice() const {
        return static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows) *
               static_cast<std::size_t>(bitsAllocated / 8);
    }
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DicomImage, seriesId, instanceId, seriesNumber, modality, columns, rows,
                                   bitsAllocated, bitsStored, isSigned, padding, slices, problem)

} // namespace vitrine::io
