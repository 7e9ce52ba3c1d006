#import "matdefs/post/ToneMap.glsllib"

uniform sampler2D m_Pane;
uniform sampler2D m_OtherPane;
uniform float m_OtherGain;

uniform float m_DifferenceGain;
uniform int m_Zoom;
uniform vec3 m_Palette[12];

flat in vec2 origin;
flat in float gain;

out vec4 pixel;

vec3 toneMapped(vec3 light) {
#ifdef ENCODE_SRGB
    return srgbFromLinear(light);
#else
    return light;
#endif
}

vec3 overdrawColour(float power, float layer) {
    return m_Palette[clamp(int(log(max(power, 1e-6)) / log(layer) - 0.5), 0, 11)];
}

vec3 pane(ivec2 at) {
    vec3 light = gain * texelFetch(m_Pane, at, 0).rgb;
#if defined(LAYER)
    light = overdrawColour(light.r, LAYER);
#elif defined(TONEMAP_REINHARD)
    light = reinhard(light);
#elif defined(TONEMAP_FILMIC)
    light = filmic(light);
#endif
    return toneMapped(light);
}

vec3 otherPane(ivec2 at) {
    vec3 light = m_OtherGain * texelFetch(m_OtherPane, at, 0).rgb;
#if defined(OTHER_LAYER)
    light = overdrawColour(light.r, OTHER_LAYER);
#elif defined(OTHER_TONEMAP_REINHARD)
    light = reinhard(light);
#elif defined(OTHER_TONEMAP_FILMIC)
    light = filmic(light);
#endif
    return toneMapped(light);
}

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy - origin);
#ifdef MAGNIFIED
    at /= m_Zoom;
#endif
#ifdef DIFFERENCE
    pixel = vec4(m_DifferenceGain * abs(pane(at) - otherPane(at)), 1.0);
#else
    pixel = vec4(pane(at), 1.0);
#endif
}
