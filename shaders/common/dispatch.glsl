// For a compute shader whose work may come in several dispatches (gl::Pass::dispatch with a count of loops).
// Include it after the work group's size.
layout(location = 0) uniform ivec3 firstGroup;

// In place of gl_GlobalInvocationID.
ivec3 globalInvocation() {
    return firstGroup * ivec3(gl_WorkGroupSize) + ivec3(gl_GlobalInvocationID);
}
