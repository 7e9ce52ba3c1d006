uniform sampler2D m_Panorama;

in vec3 viewRay;
flat in vec3 zenith;
flat in vec3 horizon;
flat in float clouds;
flat in vec3 towardsSun;

out vec4 radiance;

// Integer arithmetic, so that every driver draws the same clouds.
vec4 cornerValues(ivec2 cell) {
    uvec4 bits = uvec4(cell.x + ivec4(0, 1, 0, 1)) * 0x8da6b343u + uvec4(cell.y + ivec4(0, 0, 1, 1)) * 0xd8163841u;
    bits = (bits ^ (bits >> 15u)) * 0x2c1b3c6du;
    return vec4(ivec4(bits >> 16u)) / 65535.0;
}

float valueNoise(vec2 point) {
    vec4 corners = cornerValues(ivec2(floor(point)));
    vec2 blend = smoothstep(0.0, 1.0, fract(point));
    return mix(mix(corners.x, corners.y, blend.x), mix(corners.z, corners.w, blend.x), blend.y);
}

vec3 withClouds(vec3 clearSky, vec3 direction) {
    // Where the ray meets a flat layer overhead; the offset keeps the horizon at a finite distance.
    vec2 point = 1.7 * direction.xz / (max(direction.y, 0.0) + 0.12);
    const mat2 TURN = mat2(1.9, 1.2, -1.2, 1.9);
    float density = 0.53 * valueNoise(point) + 0.27 * valueNoise(TURN * point)
        + 0.13 * valueNoise(TURN * TURN * point) + 0.07 * valueNoise(TURN * TURN * TURN * point);
    float threshold = 0.75 - 0.6 * clouds;
    float cover = smoothstep(threshold, threshold + 0.3, density) * smoothstep(0.02, 0.2, direction.y);
    vec3 white = vec3(1.25 * dot(horizon, vec3(1.0 / 3.0))) * vec3(1.06, 1.0, 0.94);
    float awayFromSun = 1.0 - dot(direction, towardsSun);
    float glow = 0.004 / (awayFromSun + 0.004) + 40.0 * step(awayFromSun, 0.00005);
    return mix(clearSky, white, cover) + white * glow * smoothstep(0.0, 0.05, direction.y);
}

void main() {
    vec3 direction = normalize(viewRay);
    float low = 1.0 - max(direction.y, 0.0);
    vec3 sky = mix(zenith, horizon, low * low * low * low * low * low);
#ifdef CLOUDS
    sky = withClouds(sky, direction);
#endif
#ifdef PANORAMA
    // Straight up or down there is no longitude, and atan(0, 0) is undefined.
    float longitude = direction.xz == vec2(0.0) ? 0.0 : atan(direction.x, -direction.z);
    vec2 turns = vec2(longitude / 2.0, asin(clamp(direction.y, -1.0, 1.0))) / 3.14159265;
    sky = textureLod(m_Panorama, 0.5 + turns, 0.0).rgb;
#endif
    // The largest half float.
    radiance = vec4(min(sky, 65504.0), 1.0);
}
