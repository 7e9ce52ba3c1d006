uniform sampler2D m_Map;
uniform float m_Range;

in vec2 clipPosition;

out vec4 grey;

void main() {
    float depth = textureLod(m_Map, 0.5 + 0.5 * clipPosition, 0.0).r;
    float distance = depth / (m_Range - depth * (m_Range - 1.0));
    grey = vec4(vec3(depth < 1.0 ? 0.85 * pow(distance, m_Range > 1.0 ? 0.5 : 1.0) : 1.0), 1.0);
}
