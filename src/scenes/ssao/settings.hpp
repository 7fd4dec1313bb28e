#pragma once

#include "scene/parameters.hpp"
#include "techniques/ao/crytek.hpp"
#include "techniques/ao/gather.hpp"
#include "techniques/ao/gtao.hpp"
#include "techniques/ao/hbao.hpp"
#include "techniques/ao/textbook.hpp"
#include "techniques/ao/variance.hpp"

namespace vitrine::ssao {

enum class Method { Off, Textbook, Crytek, Hbao, Variance, Gather, Gtao, Reference };
enum class Shown { Shaded, Clay, Occlusion };

struct Settings {
    Method method = Method::Gtao;
    float radius = 1.0F;
    Shown shown = Shown::Shaded;
    bool multiBounce = false;
    bool occludeSunlight = false;

    TextbookSettings textbook;
    CrytekSettings crytek;
    HbaoSettings hbao;
    VarianceSettings variance;
    GatherSettings gather;
    bool gatherBackFaces = false;
    GtaoSettings gtao;
    int referenceSamples = 128;
};

void declareSettings(Parameters& parameters, Settings& settings, const std::function<bool()>& multisampled);

} // namespace vitrine::ssao
