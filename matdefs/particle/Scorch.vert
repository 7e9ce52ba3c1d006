#import "matdefs/particle/SceneDepth.glsllib"

uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec4 m_Ball;
uniform float m_Strength;

in vec3 inPosition;

// A pixel's line of sight, measured from the ball's centre in radii: its start, and its step for a metre of depth.
out vec3 rayStart;
out vec3 rayStep;
flat out vec4 centreAndStrength;

void main() {
    mat4 lens = g_ProjectionMatrix;
    vec2 clipPosition = 2.0 * inPosition.xy - 1.0;
    vec2 zoom = vec2(lens[0][0], lens[1][1]);
    vec3 start = vec3((clipPosition * lens[3][3] - lens[3].xy) / zoom, 0.0);
    rayStart = ((start - g_ViewMatrix[3].xyz) * mat3(g_ViewMatrix) - m_Ball.xyz) / m_Ball.w;
    rayStep = vec3((lens[2].xy - clipPosition * lens[2][3]) / zoom, -1.0) * mat3(g_ViewMatrix) / m_Ball.w;
    centreAndStrength = vec4(m_Ball.xyz, m_Strength);
    passDepthLensOn(lens);

    // The quad lies at the ball's far side, so that the depth test spares all that is behind the ball.
    vec4 farSide = lens * vec4(0.0, 0.0, (g_ViewMatrix * vec4(m_Ball.xyz, 1.0)).z - m_Ball.w, 1.0);
    gl_Position = vec4(clipPosition, clamp(farSide.z / max(farSide.w, 1e-20), -1.0, 1.0), 1.0);
}
