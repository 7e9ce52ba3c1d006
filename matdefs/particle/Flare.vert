uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform sampler2D m_Depth;
uniform vec3 m_TowardsSun;
uniform vec4 m_Colour;

// The corner from -1 to 1, and the quad's number.
in vec3 inPosition;

out vec2 corner;
flat out vec4 lightAndShape;

// The position, where the sun is at 1 and the frame's centre at 0; the radius, in half frames; and the shape:
// 0 a glare, 1 the iris, 2 a ring.
const vec3 GHOSTS[9] = vec3[](vec3(1.0, 0.75, 0.0), vec3(0.62, 0.07, 1.0), vec3(0.4, 0.13, 1.0), vec3(0.15, 0.04, 1.0),
    vec3(-0.25, 0.1, 1.0), vec3(-0.45, 0.2, 1.0), vec3(-0.62, 0.06, 1.0), vec3(-0.9, 0.15, 1.0), vec3(-1.15, 0.45, 2.0));
const int TAPS = 48;
// The tangent of the angular radius of the disc round the sun that is tested for occlusion.
const float GLARE = 0.02;

// The share of that disc that is sky and within the frame.
float sunVisibility(vec2 sun, vec2 zoom) {
    vec2 size = vec2(textureSize(m_Depth, 0));
    float open = 0.0;
    for (int i = 0; i < TAPS; i++) {
        float angle = 2.39996323 * float(i);
        vec2 tap = sun + zoom * GLARE * sqrt((float(i) + 0.5) / float(TAPS)) * vec2(cos(angle), sin(angle));
        bool sky = texelFetch(m_Depth, ivec2(clamp((0.5 + 0.5 * tap) * size, vec2(0.0), size - 1.0)), 0).r == 1.0;
        open += sky && max(abs(tap.x), abs(tap.y)) < 1.0 ? 1.0 : 0.0;
    }
    return open / float(TAPS);
}

void main() {
    vec3 towards = mat3(g_ViewMatrix) * m_TowardsSun;
    vec2 zoom = vec2(g_ProjectionMatrix[0][0], g_ProjectionMatrix[1][1]);
    vec2 sun = zoom * towards.xy / max(-towards.z, 1e-3);
    float open = towards.z < 0.0 ? sunVisibility(sun, zoom) : 0.0;
    vec3 ghost = GHOSTS[int(inPosition.z)];
    // Each lens coating reflects its own hue, and a larger image of the iris is dimmer.
    float strength = ghost.z == 1.0 ? min(0.035, 2.5e-4 / (ghost.y * ghost.y)) : 0.025;
    vec3 hue = ghost.z == 0.0 ? vec3(1.0) : strength * (1.0 + 0.8 * cos(2.1 * inPosition.z + vec3(0.0, 2.1, 4.2)));
    corner = inPosition.xy;
    lightAndShape = vec4(open * hue * m_Colour.rgb, ghost.z);
    gl_Position = vec4(ghost.x * sun + sign(open) * ghost.y * corner * vec2(zoom.x / zoom.y, 1.0), 0.0, 1.0);
}
