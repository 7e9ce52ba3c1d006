#import "matdefs/post/ToneMap.glsllib"

uniform sampler2D m_Face;
uniform sampler2D m_Pane;
uniform float m_Gain;

in vec2 uv;
in vec3 clipPosition;

out vec4 pixel;

// It stands in for the anisotropic filter that the face has in the scene.
const float MIP_BIAS = -0.8;

void main() {
    vec3 light = m_Gain * texture(m_Face, uv, MIP_BIAS).rgb;
#if defined(TONEMAP_REINHARD)
    light = reinhard(light);
#elif defined(TONEMAP_FILMIC)
    light = filmic(light);
#endif
    // Whatever hides the face, wholly or in part, has lowered the pane's alpha towards 1.
    float inView = textureLod(m_Pane, 0.5 + 0.5 * clipPosition.xy / clipPosition.z, 0.0).a - 1.0;
    pixel = vec4(srgbFromLinear(light), smoothstep(0.7, 1.0, inView));
}
