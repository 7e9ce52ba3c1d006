uniform sampler2D m_Picture;

out vec4 pixel;

// Bilinear interpolation blurs with a variance of 1/6 texel squared on each axis, and this weight of each
// neighbour takes the same variance away.
const float WEIGHT = 1.0 / 12.0;

vec3 texel(ivec2 offset) {
    return texelFetch(m_Picture, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(m_Picture, 0) - 1), 0).rgb;
}

void main() {
    vec3 own = texel(ivec2(0));
    vec3 around = texel(ivec2(-1, 0)) + texel(ivec2(1, 0)) + texel(ivec2(0, -1)) + texel(ivec2(0, 1));
    pixel = vec4(own + WEIGHT * (4.0 * own - around), 1.0);
}
