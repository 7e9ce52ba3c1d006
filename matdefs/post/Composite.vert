uniform vec2 m_Origin;
uniform float m_Gain;

in vec3 inPosition;

// Passed on for the reason in common/FlatUniforms.glsllib.
flat out vec2 origin;
flat out float gain;

void main() {
    gl_Position = vec4(2.0 * inPosition.xy - 1.0, 1.0, 1.0);
    origin = m_Origin;
    gain = m_Gain;
}
