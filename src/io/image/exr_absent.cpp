// Stands in for exr.cpp in a build without the library.

#ifdef VITRINE_WITHOUT_EXR

#include "core/error.hpp"
#include "io/image/exr.hpp"

namespace vitrine::io {

std::optional<ExrOutline> outlineOfExr(std::string_view /*head*/) {
    return std::nullopt;
}

ExrImage decodeOpenExr(std::string_view /*bytes*/, const ExrRequest& /*request*/) {
    throw InputError("this build reads no OpenEXR; install libopenexr-dev and build again");
}

std::string encodeOpenExr(const FloatImage& /*image*/) {
    throw InputError("this build writes no OpenEXR; install libopenexr-dev and build again, or write .pfm");
}

} // namespace vitrine::io

#endif
