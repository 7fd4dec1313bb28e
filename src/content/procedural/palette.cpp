#include "content/procedural/palette.hpp"

#include "content/procedural/patterns.hpp"
#include "core/content_cache.hpp"

namespace vitrine::procedural {
namespace {

TiledMaterial thinSheet(TiledMaterial finish, bool cutout) {
    finish.material.twoSided = true;
    finish.material.translucency = 0.67F;
    finish.material.cutout = cutout;
    return finish;
}

TiledMaterial plain(std::string name, float roughness) {
    return {
        .material = {.name = std::move(name), .baseColor = glm::vec3(1.0F), .roughness = roughness, .twoSided = false}};
}

Palette bakePalette() {
    Palette baked{.paving = bake({"paving", 768, 4.0F}, patterns::paving),
                  .ashlar = bake({"ashlar", 512, 3.0F}, patterns::ashlar),
                  .limestone = bake({"limestone", 256, 1.3F}, patterns::limestone),
                  .plaster = bake({"plaster", 512, 4.2F}, patterns::plaster),
                  .floorTile = bake({"floor tile", 256, 1.6F}, patterns::floorTile),
                  .mosaic = bake({"mosaic", 256, 0.5F}, patterns::mosaic),
                  .roofTile = bake({"roof tile", 256, 2.4F}, patterns::roofTile),
                  .clay = bake({"clay", 256, 1.0F}, patterns::clay),
                  .wood = bake({"wood", 256, 1.2F}, patterns::wood),
                  .bronze = bake({"bronze", 128, 0.5F}, patterns::bronze),
                  .cloth = thinSheet(bake({"cloth", 256, 1.0F, false}, patterns::cloth), false),
                  .leaves = thinSheet(bake({"leaves", 128, 1.0F, false}, patterns::leaves), true),
                  .blossom = thinSheet(bake({"blossom", 128, 1.0F, false}, patterns::blossom), true),
                  .water = bake({"water", 128, 1.2F}, patterns::water),
                  .glaze = plain("glaze", 0.3F),
                  .diffuse = plain("matte", 0.9F)};
    baked.bronze.material.metallic = 0.85F;
    return baked;
}

} // namespace

const Palette& palette() {
    return *contentCache().get("palette", bakePalette);
}

} // namespace vitrine::procedural
