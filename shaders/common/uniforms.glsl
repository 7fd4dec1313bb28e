// A *_uniforms.glsl file declares one std140 block between these macros. C++ includes the same file after
// gl/std140.hpp, so both sides share the layout.
#define BEGIN_UNIFORMS(Type) struct Type {
#define END_UNIFORMS(Type, instance, slot) }; layout(std140, binding = slot) uniform Type##Block { Type instance; };

#define VIEW_SLOT 0
#define PASS_SLOT 1
#define DRAW_SLOT 2
#define LIGHTS_SLOT 3
#define MATERIAL_SLOT 6
#define INSTANCE_SLOT 7
#define SUN_SLOT 8
#define SHADING_SLOT 9
#define SPARE_SLOT 10
