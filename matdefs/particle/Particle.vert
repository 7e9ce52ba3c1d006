#import "matdefs/common/Stream.glsllib"
#import "matdefs/particle/ParticleMotion.glsllib"
#import "matdefs/impostor/Foliage.glsllib"
#import "matdefs/particle/SceneDepth.glsllib"

uniform mat4 g_ProjectionMatrix;
uniform vec3 g_CameraPosition;
uniform vec4 m_Plume[9];
uniform vec2 m_Pixels;

// The corner from -1 to 1, and the quad's number.
in vec3 inPosition;

// The atlas coordinates; then the depth, and the metres over which it fades against the scene.
out vec4 placeAndDepth;
// The next frame of a flipbook, and its weight.
out vec3 nextPlace;
// Its lit colour and opacity, and its emission and whether that reddens.
out vec4 cover;
flat out vec4 glow;

vec4 field(int first, int index) {
#ifdef ONE_EMITTER
    return m_Plume[index];
#else
    return streamed(first + index);
#endif
}

vec2 cornerOfQuad() {
#ifdef PLAIN
    return vec2(1.732 * inPosition.x - 0.866 * (inPosition.y + 1.0), 1.5 * inPosition.y + 0.5);
#else
    return inPosition.xy;
#endif
}

vec2 inAtlas(float cell) {
    return (vec2(mod(cell, 8.0), floor(cell / 8.0)) + 0.5 + 0.5 * cornerOfQuad()) / 8.0;
}

void main() {
#ifdef ONE_EMITTER
    vec2 item = vec2(0.0, float(m_First) + inPosition.z);
#else
    vec2 item = streamed(m_First + int(inPosition.z)).xy;
#endif
    int at = int(item.x);
    Emitter emitter = Emitter(field(at, 0), field(at, 1), field(at, 2), field(at, 3), field(at, 4), field(at, 5), field(at, 6), field(at, 7), field(at, 8));
    Particle one = particle(emitter, item.y);
    float lived = clamp(one.lived, 0.0, 1.0);
    float there = one.lived == lived ? 1.0 : 0.0;

    // A falling particle stays fixed in the world until it leaves the cube round the eye, and then wraps.
    float reach = emitter.speedsRadiusLife.z;
    vec3 fromEye = one.position - g_CameraPosition;
    if (emitter.kind.y > 0.0) {
        fromEye = mod(fromEye + reach, 2.0 * reach) - reach;
        there *= 1.0 - smoothstep(0.75 * reach, reach, length(fromEye));
    }
    vec3 centre = mat3(g_ViewMatrix) * fromEye;

    // A particle under a pixel wide is drawn one pixel wide and fainter to match, so that it does not
    // flicker.
    float width = mix(emitter.sizesStretchSpin.x, emitter.sizesStretchSpin.y, sqrt(lived));
    float pixel = 2.0 * (g_ProjectionMatrix[3][3] - g_ProjectionMatrix[2][3] * abs(centre.z)) / (g_ProjectionMatrix[1][1] * m_Pixels.y);
    float drawn = max(width, 2.0 * pixel);
#ifdef PLAIN
    vec2 outwards = cornerOfQuad();
    vec2 offset = 0.5 * drawn * outwards;
    float longer = 0.0;
#else
    vec3 velocity = mat3(g_ViewMatrix) * one.velocity;
    vec2 streak = emitter.sizesStretchSpin.z * (velocity.xy + centre.xy * velocity.z * g_ProjectionMatrix[2][3] / min(centre.z, -1e-3));
    float longer = length(streak);
    float angle = 6.2831853 * emitter.sizesStretchSpin.w * (2.0 * one.randoms.y - 1.0) * lived + sign(emitter.sizesStretchSpin.w) * 40.0 * one.randoms.y;
    vec2 along = longer > 1e-6 ? streak / longer : vec2(cos(angle), sin(angle));
    mat2 turn = mat2(along, -along.y, along.x);
    vec2 outwards = turn * inPosition.xy;
    vec2 offset = turn * (0.5 * vec2(drawn + longer, drawn) * inPosition.xy);
#endif
    // A particle close to the camera would fill the picture, and a streak does so from farther away.
    float tooNear = 0.5 * width + 0.3 * emitter.kind.y + 4.0 * emitter.sizesStretchSpin.z * length(one.velocity);
    float seen = there * width * (width + longer) / (drawn * (drawn + longer)) * smoothstep(0.0, max(tooNear, 1e-6), -centre.z);
    float clear = exp(-m_Haze.a * length(centre));

    float frame = emitter.sprite.z > 0.0 ? lived * (emitter.sprite.y - 1.0) : floor(one.randoms.x * emitter.sprite.y);
    placeAndDepth = vec4(inAtlas(emitter.sprite.x + floor(frame)), -centre.z, 0.35 * drawn);
    nextPlace = vec3(inAtlas(emitter.sprite.x + ceil(frame)), fract(frame));
    // A spark or a burst of fire is there at once; all else fades in.
    float born = emitter.colour.a == 0.0 || (emitter.kind.x > 0.0 && emitter.glowAndSeed.r > 0.0) ? 1.0 : smoothstep(0.0, 0.08, lived);
    glow = vec4(emitter.glowAndSeed.rgb * seen * clear * born * (1.0 - lived), emitter.sprite.w);
#ifndef ONLY_GLOWS
    // Lit as a translucent sphere.
    vec3 light = foliageLight(centre, normalize(vec3(outwards, 0.6)), 1.0, vec4(1.0));
    // A flash inside the smoke would be almost infinitely bright.
    light *= emitter.colour.rgb / (1.0 + 0.15 * max(light.r, light.b));
    cover = vec4(mix(m_Haze.rgb, light, clear), 1.0) * emitter.colour.a * seen * born * (1.0 - smoothstep(0.45, 1.0, lived));
#endif
    passDepthLensOn(g_ProjectionMatrix);
    gl_Position = g_ProjectionMatrix * vec4(centre + vec3(offset * sign(seen), 0.0), 1.0);
    // The near and far planes are fitted to the level's objects, and must not clip particles.
    gl_Position.z = clamp(gl_Position.z, -abs(gl_Position.w), abs(gl_Position.w));
}
