uniform sampler2D m_Frame;
uniform float m_Share;

out vec4 blended;

void main() {
    blended = vec4(texelFetch(m_Frame, ivec2(gl_FragCoord.xy), 0).rgb, m_Share);
}
