#include "techniques/culling/submission/submission.hpp"

#include "techniques/culling/submission/constant_instancing.hpp"
#include "techniques/culling/submission/dynamic_batches.hpp"
#include "techniques/culling/submission/indirect_draws.hpp"
#include "techniques/culling/submission/instancing.hpp"
#include "techniques/culling/submission/single_draws.hpp"
#include "techniques/culling/submission/static_batches.hpp"

namespace vitrine::culling {

std::unique_ptr<Submitter> makeSubmitter(const GpuObjects& gpu, const SubmissionSettings& settings) {
    switch (settings.method) {
    case Submission::Single:
        return std::make_unique<SingleDraws>(gpu);
    case Submission::Static:
        return std::make_unique<StaticBatches>(gpu, static_cast<std::uint32_t>(settings.staticObjects),
                                               !settings.spatialOrder);
    case Submission::Dynamic:
        return std::make_unique<DynamicBatches>(gpu, static_cast<std::size_t>(settings.dynamicVertices));
    case Submission::Constants:
        return std::make_unique<ConstantInstancing>(gpu, static_cast<std::uint32_t>(settings.constantCopies));
    case Submission::Instanced:
        return std::make_unique<Instancing>(gpu);
    case Submission::Indirect:
        break;
    }
    return std::make_unique<IndirectDraws>(gpu);
}

} // namespace vitrine::culling
