#pragma once

#include "techniques/culling/submission/submitter.hpp"

namespace vitrine::culling {

enum class Submission { Single, Static, Dynamic, Constants, Instanced, Indirect };

struct SubmissionSettings {
    Submission method = Submission::Indirect;
    int staticObjects = 1024; ///< In one static batch, at most.
    bool spatialOrder = true; ///< Within a static batch.
    int dynamicVertices = 32768;
    int constantCopies = 64;

    bool operator==(const SubmissionSettings&) const = default;
};

/// The world must outlive it.
[[nodiscard]] std::unique_ptr<Submitter> makeSubmitter(const GpuObjects& gpu, const SubmissionSettings& settings);

} // namespace vitrine::culling
