#import "matdefs/particle/SceneDepth.glsllib"

uniform mat4 g_ViewMatrix;
uniform vec4 m_Ball;
uniform float m_Strength;

in vec2 clipPosition;

out vec4 radiance;

void main() {
    mat4 lens = g_ProjectionMatrix;
    float depth = sceneDepth(ivec2(gl_FragCoord.xy));
    vec2 across = (clipPosition * (lens[3][3] - lens[2][3] * depth) + lens[2].xy * depth - lens[3].xy) / vec2(lens[0][0], lens[1][1]);
    vec3 offset = ((vec3(across, -depth) - g_ViewMatrix[3].xyz) * mat3(g_ViewMatrix) - m_Ball.xyz) / m_Ball.w;
    float away = length(offset);
    // It depends on the direction alone, and so runs out from the middle in rays.
    vec3 direction = offset / max(away, 1e-4) + m_Ball.xyz;
    float rays = dot(sin(9.0 * direction + 3.0 * sin(17.0 * direction.yzx) + 1.5 * sin(43.0 * direction.zxy)), vec3(0.07));
    radiance = vec4(0.0, 0.0, 0.0, 0.92 * m_Strength * (1.0 - smoothstep(0.15, 0.78 + rays, away)));
}
