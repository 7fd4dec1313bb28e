#pragma once

#include "scene/parameters.hpp"
#include "scenes/light-prepass/swarm.hpp"
#include "techniques/lights/light_indices.hpp"
#include "techniques/lights/luv_lighting.hpp"
#include "techniques/lights/material_pass.hpp"
#include "techniques/lights/rgb_lighting.hpp"

namespace vitrine::light_prepass {

enum class Method { Reference, Prepass, PrepassLuv, Deferred, LightIndexed, Clustered };
enum class Shown { Shaded, Normals, Light, Specular, LightsPerPixel };
/// The first four are the ShadingModel of the same name, for every material.
enum class MaterialChoice { Standard, Skin, Minnaert, Fresnel, Mixed };

struct Settings {
    Method method = Method::Prepass;
    Culling culling = Culling::Tiles;
    Shown shown = Shown::Shaded;
    SwarmSettings swarm;
    Illumination illumination;
    MaterialChoice materials = MaterialChoice::Mixed;
    NormalEncoding normals = NormalEncoding::Octahedral;
    LightBufferLayout layout;
    Multisampling multisampling = Multisampling::Off;
    LuvSettings luv;
    IndexSettings indices;
    bool markOverflow = true;
    int clusterSlices = 24;
    bool glass = true;
    bool glows = true;
};

/// `hasGlass` says whether the world has any.
void declareSettings(Parameters& parameters, Settings& settings, const std::function<bool()>& hasGlass);

} // namespace vitrine::light_prepass
