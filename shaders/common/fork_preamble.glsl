// A fork. With shaders=forked it takes the place of the shader of the same name; delete it to drop it.
// spare.a, spare.b, spare.c and spare.d are sliders from 0 to 1.
#include "common/uniforms.glsl"
#include "common/spare_uniforms.glsl"
