#include "io/volume/volumes.hpp"

#include "core/error.hpp"
#include "core/segmentation.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/files.hpp"
#include "io/volume/volume_samples.hpp"

#include <map>

namespace vitrine::io {
namespace {

enum class VolumeFormat { None, Nrrd, MetaImage, Raw, Nifti, Dicom };

/// A pair's header shares its extension with Radiance pictures, and starts with its own length.
bool isNiftiHeader(const std::filesystem::path& file) {
    const std::string head = readHead(file, 4);
    return head.size() == 4 && std::ranges::any_of(std::array{std::endian::little, std::endian::big}, [&](auto order) {
               return numberFrom<std::int32_t>(head, order) == 348 || numberFrom<std::int32_t>(head, order) == 540;
           });
}

VolumeFormat volumeFormatOf(const std::filesystem::path& file) {
    using enum VolumeFormat;
    static const std::map<std::string, VolumeFormat> formats{
        {".nrrd", Nrrd},    {".nhdr", Nrrd}, {".mhd", MetaImage}, {".mha", MetaImage},
        {".raw", Raw},      {".nii", Nifti}, {".nii.gz", Nifti},  {".hdr.gz", Nifti},
        {".img.gz", Nifti}, {".dcm", Dicom}, {".ima", Dicom}};
    const std::string extension = extensionOf(file) == ".gz" ? extensionOf(file.stem()) + ".gz" : extensionOf(file);
    if (std::error_code ignored; std::filesystem::is_directory(file, ignored)) {
        return Dicom;
    }
    if (formats.contains(extension)) {
        return formats.at(extension);
    }
    if (startsAsDicom(readHead(file, 132))) {
        return Dicom;
    }
    return extension == ".img" || (extension == ".hdr" && isNiftiHeader(file)) ? Nifti : None;
}

VolumeFile readByFormat(const std::filesystem::path& file, const RawLayout& raw, const VolumeChoice& choice) {
    const VolumeFormat format = volumeFormatOf(file);
    if (format == VolumeFormat::Dicom) {
        return readDicom(file, choice);
    }
    requireFile(file);
    if (!choice.series.empty()) {
        throw InputError("only DICOM has series; leave series empty");
    }
    switch (format) {
    case VolumeFormat::Nrrd:
#ifdef VITRINE_WITHOUT_NRRD
        throw InputError("this build reads no NRRD; install Teem and build again, or save it as MetaImage");
#else
        return readNrrd(file, choice);
#endif
    case VolumeFormat::Nifti:
#ifdef VITRINE_WITHOUT_NIFTI
        throw InputError("this build reads no NIfTI; install libnifti2-dev and build again, or save it as MetaImage");
#else
        return readNifti(file, choice);
#endif
    case VolumeFormat::MetaImage:
        return readMetaImage(file, choice);
    case VolumeFormat::Raw:
        return readRawVolume(file, raw, choice);
    default:
        throw InputError("not a volume format that can be read; give .nrrd, .nhdr, .mhd, .mha, .nii, .nii.gz, .raw or "
                         "DICOM");
    }
}

/// A reader gives those that the file describes, which may be neither all that there are nor all there.
void findLabels(VolumeFile& volume, std::optional<bool> wanted) {
    const std::vector<Label> described = std::exchange(volume.labels, {});
    if (!(wanted ? *wanted : volume.isLabelMap || looksLikeLabelMap(volume))) {
        return;
    }
    volume.labels = labelsIn(volume);
    if (wanted && volume.labels.empty()) {
        throw InputError("labels are at most {} whole values above 0, and its samples are not; set labels=off",
                         maxLabels);
    }
    for (Label& label : volume.labels) {
        const auto own = std::ranges::find(described, label.value, &Label::value);
        label = own != described.end() ? *own : label;
    }
}

} // namespace

bool looksLikeVolume(const std::filesystem::path& file) {
    return volumeFormatOf(file) != VolumeFormat::None;
}

VolumeFile readVolume(const std::filesystem::path& file, const RawLayout& raw, const VolumeChoice& choice) {
    return blamingFile(file, [&] {
        VolumeFile volume = readByFormat(file, raw, choice);
        findLabels(volume, choice.labels);
        if (volume.frames > 1 && choice.frame.empty()) {
            volume.warnings.push_back(fmt::format("it has {} {}, and the first is shown; set frame to one of 0 to {}",
                                                  volume.frames, volume.isLabelMap ? "layers" : "frames",
                                                  volume.frames - 1));
        }
        const auto varies = [](const auto& all) {
            return std::ranges::adjacent_find(all, std::not_equal_to()) != all.end();
        };
        if (!std::visit(varies, volume.samples)) {
            volume.warnings.emplace_back("all its samples are equal, so it has no surface");
        }
        nameFileIn(volume.warnings, file);
        return volume;
    });
}

} // namespace vitrine::io
