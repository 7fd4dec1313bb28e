// The name that auxiliary.glsl had in release 0.1.
#include "displacement/auxiliary.glsl"
