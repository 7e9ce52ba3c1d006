uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec4 m_Zenith;
uniform vec4 m_Horizon;
uniform float m_Clouds;
uniform vec3 m_TowardsSun;

in vec3 inPosition;

// In world space, and not of unit length.
out vec3 viewRay;
// Passed on for the reason in common/FlatUniforms.glsllib.
flat out vec3 zenith;
flat out vec3 horizon;
flat out float clouds;
flat out vec3 towardsSun;

void main() {
    vec2 clipPosition = 2.0 * inPosition.xy - 1.0;
    gl_Position = vec4(clipPosition, 1.0, 1.0);
    viewRay = vec3(clipPosition / vec2(g_ProjectionMatrix[0][0], g_ProjectionMatrix[1][1]), -1.0) * mat3(g_ViewMatrix);
    zenith = m_Zenith.rgb;
    horizon = m_Horizon.rgb;
    clouds = m_Clouds;
    towardsSun = m_TowardsSun;
}
