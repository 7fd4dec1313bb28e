// A *_uniforms.glsl file declares one std140 block between these macros. C++ includes the same file after
// gl/std140.hpp, so both sides share the layout.
#define BEGIN_UNIFORMS(Type) struct Type {
#define END_UNIFORMS(Type, instance, slot) }; layout(std140, binding = slot) uniform Type##Block { Type instance; };

// For gl/uniform_relay.hpp: copies a uniform to a flat output. A global's initialiser runs before main.
#define RELAY_OUT(Type, name, value) flat out Type name; bool name##Copy() { name = value; return true; } bool name##Copied = name##Copy();

#define VIEW_SLOT 0
#define PASS_SLOT 1
#define DRAW_SLOT 2
#define LIGHTS_SLOT 3
