uniform sampler2D m_Picture;

in vec2 clipPosition;

out vec4 pixel;

const vec3 LUMA = vec3(0.299, 0.587, 0.114);
// Bilinear stretching blurs with a variance of 1/6 texel squared on each axis. The mean of the four corners
// blurs with 1/2, so this much of its difference takes the same variance away.
const float SHARPENING = 1.0 / 3.0;
// The farthest that an edge is followed, in texels.
const float LONGEST_STEP = 1.5;

vec3 at(vec2 offset) {
    return textureLod(m_Picture, 0.5 + 0.5 * clipPosition + offset / vec2(textureSize(m_Picture, 0)), 0.0).rgb;
}

void main() {
    vec3 own = at(vec2(0.0));
    mat4x3 corners = mat4x3(at(vec2(-0.5, -0.5)), at(vec2(0.5, -0.5)), at(vec2(-0.5, 0.5)), at(vec2(0.5, 0.5)));
    vec3 sharp = own + SHARPENING * (own - corners * vec4(0.25));

    // A blur along an edge takes away its stairs (after Lottes's FXAA, 2009).
    vec4 lumas = LUMA * corners;
    vec2 gradient = vec2(dot(lumas, vec4(-1, 1, -1, 1)), dot(lumas, vec4(-1, -1, 1, 1)));
    vec2 along = vec2(-gradient.y, gradient.x);
    along *= min(LONGEST_STEP / max(length(along), 1e-6), 0.6 / max(min(abs(along.x), abs(along.y)), 1e-6));
    vec3 smoothed = 0.25 * (at(along) + at(-along)) + 0.5 * own;
    pixel = vec4(mix(sharp, smoothed, smoothstep(0.06, 0.2, length(gradient))), 1.0);
}
