uniform vec4 m_Colour;

out vec4 radiance;

void main() {
    radiance = m_Colour;
}
