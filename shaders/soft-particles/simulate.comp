#version 450 core
#include "common/uniforms.glsl"
#include "common/math.glsl"
#include "soft-particles/particle.glsl"
#include "soft-particles/curl_noise.glsl"
#include "soft-particles/emitter_uniforms.glsl"
#include "soft-particles/simulation_uniforms.glsl"

// Each particle is flown from its birth to the present, so that any time can be drawn without the frames before it.
layout(local_size_x = 64) in;

layout(binding = 0) uniform sampler3D obstacles;
layout(binding = 0, rgba32f) writeonly uniform imageBuffer particles;

// They stretch with a particle's age, so its path is smooth in time.
const int STEPS = 12;
const float TRAIL_SECONDS = 0.005;
const float AIR_KELVIN = 300.0;

uint mixBits(uint bits) {
    bits = (bits ^ (bits >> 16)) * 0x9E3779B1u;
    bits = (bits ^ (bits >> 15)) * 0x85EBCA77u;
    return bits ^ (bits >> 14);
}

float random(inout uint state) {
    state = mixBits(state + 0x632BE5ABu);
    return float(state >> 8) / 16777216.0;
}

float signedRandom(inout uint state) {
    return 2.0 * random(state) - 1.0;
}

vec3 pointInBall(inout uint state) {
    float height = signedRandom(state);
    vec2 ring = sqrt(1.0 - height * height) * unitCircle(TAU * random(state));
    return vec3(ring.x, height, ring.y) * pow(random(state) + 1e-6, 1.0 / 3.0);
}

// Takes from a move as much of its part towards the nearest surface as would use up the room before that surface.
vec3 steer(vec3 position, vec3 move) {
    vec3 feeler = position + vec3(0.0, emitter.feelerHeight, 0.0);
    vec3 coordinate = feeler * simulation.fieldScale + simulation.fieldOffset;
    vec4 nearest = textureLod(obstacles, coordinate, 0.0);
    vec3 away = nearest.xyz * inversesqrt(dot(nearest.xyz, nearest.xyz) + 1e-6);
    float margin = max(nearest.w - 0.7, 1e-3) * simulation.fieldCell;
    float inward = max(-dot(move, away), 0.0);
    float allowed = margin * (1.0 - exp(-inward / margin));
    bool inField = all(lessThan(abs(coordinate - 0.5), vec3(0.5)));
    return move + away * (inward - allowed) * (inField ? emitter.avoidance * simulation.avoidance : 0.0);
}

// `drift` is a steady velocity of the particle's own.
vec3 fly(vec3 position, vec3 velocity, vec3 drift, float age) {
    float interval = age / STEPS;
    float kept = exp(-emitter.drag * interval);
    int done = 0;
    do {
        float then = (float(done) + 0.5) * interval;
        float eddyTime = (simulation.time - age + then) * emitter.turbulence / emitter.eddySize;
        vec3 eddy = curlNoise(position / emitter.eddySize, eddyTime) * vec3(1.0, 1.0 - emitter.layering, 1.0);
        vec3 air = simulation.wind * emitter.windFraction + eddy * emitter.turbulence * simulation.turbulence;
        float lift = emitter.buoyancy * simulation.buoyancy * exp(-emitter.cooling * then) - emitter.gravity;
        // Linear drag is solved exactly over a step, so a long one stays stable.
        vec3 terminal = air + vec3(0.0, lift / emitter.drag, 0.0);
        vec3 move = (terminal + drift) * interval + (velocity - terminal) * (1.0 - kept) / emitter.drag;
        position += steer(position, move);
        velocity = mix(terminal, velocity, kept);
    } while (++done < STEPS);
    return position;
}

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index >= simulation.count) {
        return;
    }
    // Particles beyond the emitter's own number join the puffs that it has, and share their volume. Sparks stay single.
    int leader = index / (emitter.trail + 1);
    float behind = float(index - leader * (emitter.trail + 1));
    bool crowded = emitter.trail == 0 && simulation.count > simulation.puffs;
    // A puff's members lie side by side, so that every nth particle is a fair sample of all puffs.
    int puff = crowded ? int(uint(leader) * uint(simulation.puffs) / uint(simulation.count)) : leader;
    uint state = mixBits(uint(puff)) + uint(simulation.seed);

    // A stream spreads its births evenly over one lifetime.
    bool burst = emitter.period > 0.0;
    float cycle = burst ? emitter.period : emitter.lifetime;
    float phase = fract(0.618034 * float(puff & 0xFFFF) + 0.01 * random(state));
    float clock = simulation.time / cycle + (burst ? 0.0 : phase);
    state = mixBits(state + uint(int(floor(clock))));
    float age = max(fract(clock) * cycle - behind * TRAIL_SECONDS, 0.0);
    float life = saturate(age / (emitter.lifetime * mix(0.7, 1.0, random(state))));

    vec3 start = pointInBall(state);
    // Neighbours share this: in a stream those born at one time, in a burst those thrown one way.
    vec3 mood = curlNoise(emitter.center + (burst ? 0.9 : 0.0) * start, 1.5 * (simulation.time - age));
    vec3 velocity = emitter.velocity + emitter.scatter * start + emitter.gusts * simulation.turbulence * mood;
    state += crowded ? mixBits(uint(leader)) : 0u;
    uint forPlace = ~state;
    vec3 inPuff = simulation.puffSpread * pointInBall(forPlace);
    vec3 position = fly(emitter.center + emitter.spread * start + emitter.radius.x * inPuff, velocity,
                        (emitter.radius.y - emitter.radius.x) / emitter.lifetime * inPuff, age);

    float growth = mix(1.0, emitter.radius.y / emitter.radius.x, life * (2.0 - life));
    float radius = emitter.radius.x * growth * mix(0.75, 1.25, random(state)) * simulation.radius * simulation.metre;
    float presence = smoothstep(0.0, emitter.fadeIn, life) * smoothstep(0.0, 0.5, 1.0 - life) *
                     (1.0 - behind / float(emitter.trail + 1));
    float opticalDepth = emitter.opticalDepth * simulation.opticalDepth * presence * pow(growth, -emitter.thinning);
    float excess = emitter.kelvin > 0.0 ? emitter.kelvin + simulation.warming - AIR_KELVIN : 0.0;
    float cooling = emitter.cooling * mix(0.5, 1.5, random(state)) * exp(burst ? 0.9 * mood.x : 0.0);
    float kelvin = AIR_KELVIN + excess * exp(-cooling * age);
    float angle = emitter.tilt * signedRandom(state);
    angle += emitter.spin * signedRandom(state) * age;
    float cell = float(emitter.sprites.x) + floor(random(state) * float(emitter.sprites.y));

    int texel = PARTICLE_TEXELS * (simulation.first + index);
    imageStore(particles, texel, vec4(simulation.origin + simulation.metre * position, radius));
    imageStore(particles, texel + 1, vec4(emitter.albedo, opticalDepth / (2.0 * radius)));
    imageStore(particles, texel + 2, vec4(angle, cell, kelvin, 0.0));
}
