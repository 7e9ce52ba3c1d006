uniform vec4 m_Colour;
uniform float m_Radius;
uniform sampler2D m_Mask;
uniform sampler2D m_Picture;

in vec2 uv;
flat in vec2 size;

out vec4 pixel;

void main() {
    pixel = m_Colour;
#ifdef PICTURE
    pixel.rgb *= texture(m_Picture, uv).rgb;
#endif
#ifdef MASK
    pixel.a *= texture(m_Mask, uv).r;
#elif !defined(OPAQUE)
    // The radius is at least half a pixel, at which every pixel of a rectangle is fully covered.
    float radius = clamp(m_Radius, 0.5, max(0.5, 0.5 * min(size.x, size.y)));
    vec2 intoCorner = max(abs(uv - 0.5) * size - (0.5 * size - radius), 0.0);
    pixel.a *= clamp(radius + 0.5 - length(intoCorner), 0.0, 1.0);
#endif
}
