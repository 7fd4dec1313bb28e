#include "core/error.hpp"
#include "io/byte_order.hpp"
#include "io/files.hpp"
#include "io/referenced_files.hpp"
#include "io/shared_library.hpp"
#include "io/volume/volume_files.hpp"
#include "io/volume/volume_samples.hpp"

#include <nifti2_io.h>

#include <cmath>
#include <map>

namespace vitrine::io {
namespace {

/// libnifti2 makes sense of the header. It opens files by itself and prints what it finds wrong, so it is given
/// neither the file nor a header that has not been checked.
struct LibNifti {
    SharedLibrary library{VITRINE_NIFTI_LIBRARY};
    decltype(&nifti_convert_n1hdr2nim) convert1 =
        library.find<decltype(nifti_convert_n1hdr2nim)>("nifti_convert_n1hdr2nim");
    decltype(&nifti_convert_n2hdr2nim) convert2 =
        library.find<decltype(nifti_convert_n2hdr2nim)>("nifti_convert_n2hdr2nim");
    decltype(&swap_nifti_header) swap = library.find<decltype(swap_nifti_header)>("swap_nifti_header");
    decltype(&nifti_image_free) release = library.find<decltype(nifti_image_free)>("nifti_image_free");
};

const LibNifti& libNifti() {
    static const LibNifti nifti;
    return nifti;
}

SampleType niftiType(int code) {
    using enum SampleType;
    static const std::map<int, SampleType> types{
        {DT_UINT8, Uint8}, {DT_INT8, Int8},     {DT_UINT16, Uint16}, {DT_INT16, Int16},     {DT_UINT32, Uint32},
        {DT_INT32, Int32}, {DT_UINT64, Uint64}, {DT_INT64, Int64},   {DT_FLOAT32, Float32}, {DT_FLOAT64, Float64}};
    if (!types.contains(code)) {
        throw InputError("its samples are of data type {}, such as colours or complex numbers; give a scalar image",
                         code);
    }
    return types.at(code);
}

struct NiftiHeader {
    std::unique_ptr<nifti_image, decltype(&nifti_image_free)> image{nullptr, libNifti().release};
    glm::ivec3 size{0};
    double frames = 1.0;
    SampleType type = SampleType::Uint8;
    bool bigEndian = false;
    bool attached = false; ///< Whether the samples follow it in the same file.
    std::size_t start = 0;
};

template <class Stored, class Convert>
NiftiHeader parseNiftiAs(std::string_view head, bool bigEndian, Convert convert) {
    if (head.size() < sizeof(Stored)) {
        throw InputError("it is cut short in its header; copy it again");
    }
    auto stored = numberFrom<Stored>(head, std::endian::native);
    if (bigEndian != (std::endian::native == std::endian::big)) {
        libNifti().swap(&stored, NIFTI_VERSION(stored));
    }
    if (stored.dim[0] < 1 || stored.dim[0] > 7) {
        throw InputError("it claims {} dimensions, so its header is damaged", static_cast<std::int64_t>(stored.dim[0]));
    }
    std::vector<double> sizes;
    NiftiHeader header{.type = niftiType(stored.datatype), .bigEndian = bigEndian, .attached = NIFTI_ONEFILE(stored)};
    for (int axis = 1; axis <= stored.dim[0]; ++axis) {
        const auto size = static_cast<double>(stored.dim[axis]);
        if (axis <= 3) {
            sizes.push_back(size);
        } else {
            header.frames *= std::max(size, 1.0);
        }
    }
    header.size = checkedVolumeSize(sizes);
    const auto start = static_cast<double>(stored.vox_offset);
    if (std::isnan(start) || start < 0.0 || start > double{limits::imageBytes}) {
        throw InputError("its samples are said to start at byte {}; the limit is 1 GiB", start);
    }
    header.start = std::max(static_cast<std::size_t>(start), header.attached ? sizeof(Stored) + 4 : 0);
    stored.dim[0] = 3;
    header.image.reset(convert(stored, nullptr));
    if (!header.image) {
        throw InputError("its header is damaged; save it again");
    }
    return header;
}

NiftiHeader parseNifti(std::string_view head) {
    for (const std::endian order : {std::endian::little, std::endian::big}) {
        const auto length = numberFrom<std::uint32_t>(head, order);
        if (length == sizeof(nifti_1_header)) {
            return parseNiftiAs<nifti_1_header>(head, order == std::endian::big, libNifti().convert1);
        }
        if (length == sizeof(nifti_2_header)) {
            return parseNiftiAs<nifti_2_header>(head, order == std::endian::big, libNifti().convert2);
        }
    }
    throw InputError("it does not start as a NIfTI file does; save it as one");
}

Lattice latticeFrom(glm::ivec3 size, const nifti_dmat44& rows) {
    return {size, glm::mat4(glm::transpose(std::bit_cast<glm::dmat4>(rows)))};
}

/// Whether two placements differ by more than a sample at some corner.
bool disagree(const Lattice& one, const Lattice& other) {
    const Bounds grid{glm::vec3(0.0F), glm::vec3(one.size - 1)};
    float apart = 0.0F;
    for (unsigned corner = 0; corner < 8; ++corner) {
        apart =
            std::max(apart, glm::length((one.gridToWorld - other.gridToWorld) * glm::vec4(grid.corner(corner), 1.0F)));
    }
    return apart > glm::length(one.spacing());
}

/// Of a pair, the one with that extension, packed or not.
std::filesystem::path partnerOf(const std::filesystem::path& file, const std::string& extension) {
    const std::string stem = (extensionOf(file) == ".gz" ? file.stem() : file).stem().string();
    for (const std::string& name : {stem + extension, stem + extension + ".gz"}) {
        if (std::filesystem::path found = findReferencedFile(file.parent_path(), name); !found.empty()) {
            return found;
        }
    }
    throw InputError("it is one of a pair, and {}{} is missing; put it beside it", stem, extension);
}

bool isGzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

} // namespace

VolumeFile readNifti(const std::filesystem::path& file, const VolumeChoice& choice) {
    const bool isData = extensionOf(extensionOf(file) == ".gz" ? file.stem() : file) == ".img";
    const std::filesystem::path headerFile = isData ? partnerOf(file, ".hdr") : file;
    const std::string head = readHead(headerFile, limits::mebibyte);
    const NiftiHeader header = parseNifti(isGzip(head) ? inflatedHead(head, sizeof(nifti_2_header)) : head);
    const nifti_image& image = *header.image;
    const Lattice lattice = latticeFrom(header.size, image.sform_code > 0 ? image.sto_xyz : image.qto_xyz);
    const Frames frames(header.frames, lattice.count() * bytesOf(header.type), choice);

    std::string contents = readFile(headerFile, limits::volumeBytes);
    bool packed = isGzip(contents);
    if (!header.attached) {
        const std::filesystem::path data = partnerOf(headerFile, ".img");
        contents = readFile(data, limits::volumeBytes);
        packed = extensionOf(data) == ".gz";
    }
    const std::size_t bytes = frames.count * frames.bytes;
    if (packed) {
        contents = inflated(contents, header.start + bytes + limits::mebibyte);
    }
    // No one types this header, so a little that follows the samples is padding and not a sign of a wrong size.
    const std::size_t spare = contents.size() - std::min(contents.size(), header.start + bytes);
    contents.resize(contents.size() - (spare < std::min(bytes / 16, limits::mebibyte) ? spare : 0));
    const std::string_view samples = samplesAfter(contents, static_cast<std::int64_t>(header.start), bytes);
    VolumeFile volume = decodeVolume(lattice, samples.substr(frames.chosen * frames.bytes, frames.bytes), header.type,
                                     header.bigEndian);
    if (image.scl_slope != 0.0) {
        rescale(volume, image.scl_slope, image.scl_inter);
    }
    if (image.sform_code > 0 && image.qform_code > 0 && disagree(lattice, latticeFrom(header.size, image.qto_xyz))) {
        volume.warnings.emplace_back("its sform and qform place it differently, and the sform is taken");
    }
    if (image.sform_code > 0 || image.qform_code > 0) {
        volume.toAnatomy = anatomyFromRas;
    }
    static const std::map<int, std::string> units{
        {NIFTI_UNITS_METER, "m"}, {NIFTI_UNITS_MM, "mm"}, {NIFTI_UNITS_MICRON, "um"}};
    volume.unit = units.contains(image.xyz_units) ? units.at(image.xyz_units) : "";
    volume.format = "nifti";
    volume.frames = frames.count;
    volume.isLabelMap = image.intent_code == NIFTI_INTENT_LABEL || image.intent_code == NIFTI_INTENT_NEURONAME;
    return volume;
}

} // namespace vitrine::io
