#include "fuzz/readers.hpp"
#include "support/catch.hpp"

#ifndef VITRINE_WITHOUT_GLTF

namespace vitrine::test {

// Damage to bytes seldom gets past the JSON's parser.
TEST_CASE("a glTF with any one value wrong or missing is read soundly or refused by name") {
    using Json = GltfFile::Json;
    const TempFolder folder;
    for (const GltfFile& sound : {richGltf(), meshoptSquare()}) {
        const Json leaves = sound.json.flatten();
        for (const auto& leaf : leaves.items()) {
            const Json::json_pointer place(leaf.key());
            for (const Json& value : Json{nullptr, 0, 1, 3, 6, 255, 5121, 2'000'000'000, -1, 1e-30, 1e29, "VEC4"}) {
                GltfFile file = sound;
                file.json[place] = value;
                INFO(leaf.key() << " = " << value.dump());
                CHECK(survives(folder, "glb", file.glb()));
            }
        }
        for (std::size_t at = 0; at + 4 <= sound.bytes.size(); at += 4) {
            for (const float value : {std::numeric_limits<float>::quiet_NaN(), 3e38F, -1e14F}) {
                GltfFile file = sound;
                std::memcpy(&file.bytes[at], &value, sizeof(value));
                INFO("byte " << at << " = " << value);
                CHECK(survives(folder, "glb", file.glb()));
            }
        }
    }
}

} // namespace vitrine::test

#endif
