#include "techniques/culling/own_materials.hpp"

namespace vitrine::culling {

OwnMaterials::OwnMaterials(const ObjectTable& table) {
    const Catalogue& catalogue = *table.catalogue;
    if (catalogue.vertexExtras.empty()) {
        return;
    }
    vertexExtras_.upload(catalogue.vertexExtras);
    std::vector<glm::vec4> rotations(table.objects.size());
    std::ranges::transform(table.objects, rotations.begin(), &Object::rotation);
    rotations_.upload(rotations);
    for (const Style& style : catalogue.styles) {
        if (style.material) {
            textures_.upload(*style.material, true);
        }
    }
}

void OwnMaterials::bind(const gl::Pass& pass, const Material& material, const DrawRequest& request) const {
    textures_.bind(pass, material, true, request);
    vertexExtras_.bind(pass, 19);
    rotations_.bind(pass, 20);
}

} // namespace vitrine::culling
