// Reads an impostor atlas, and lights the result.
#import "matdefs/impostor/Foliage.glsllib"
#import "matdefs/shadow/Shadows.glsllib"

uniform mat4 g_ProjectionMatrix;
uniform sampler2DArray m_Colours;
uniform sampler2DArray m_Shapes;
uniform sampler2D m_Map;
uniform vec2 m_Grid;
uniform float m_Cutoff;
uniform vec4 m_Haze;

in vec3 viewPosition;
in vec4 firstView;
in vec4 secondView;
in vec4 thirdView;
flat in vec3 weights;
flat in mat3x2 parallax;
in mat3 viewFromStored;
in vec4 tintAndHeight;
flat in vec4 traits;

out vec4 radiance;

vec3 inAtlas(vec4 view, vec2 shift) {
    return vec3((view.zw + clamp(view.xy + shift, 0.004, 0.996)) / m_Grid, traits.x);
}

// Adds one view, with a parallax shift from its stored depth.
void addView(vec4 view, vec2 slide, float weight, inout vec4 colour, inout vec4 shape) {
    vec3 onPlane = inAtlas(view, vec2(0.0));
    vec4 own = 2.0 * texture(m_Shapes, onPlane) - 1.0;
    // The gradients leave out the shift, which is uneven and would select too coarse a mip level.
    colour += weight * textureGrad(m_Colours, inAtlas(view, slide * own.w), dFdx(onPlane.xy), dFdy(onPlane.xy));
    shape += weight * own;
}

// A dithered cross-fade: what fades in takes exactly the pixels that what fades out has left (after Jimenez
// 2014).
bool isFadedAway() {
#ifdef FADE
    float lot = gradientNoise();
    return lot < traits.w || lot >= 1.0 + traits.w;
#else
    return false;
#endif
}

vec3 lit(vec3 albedo, vec3 position, vec3 normal) {
#if defined(SHOW_NORMALS)
    return 0.5 + 0.5 * worldDirection(normal);
#elif defined(UNLIT)
    return albedo;
#else
    // A blend of views has no single surface, so the shadow lookup is offset towards the light, not along a
    // normal.
    vec4 shares = castShadows(position, incomingLight(0, position).direction);
    float away = length(position);
    #ifdef CROWDED
    shares *= mix(1.0, mix(0.15, 0.9, smoothstep(0.25, 0.85, tintAndHeight.w)), smoothstep(SHADOW_REACH.x, SHADOW_REACH.y, away));
    #endif
    return mix(m_Haze.rgb, albedo * foliageLight(position, normal, traits.y, shares), exp(-m_Haze.a * away));
#endif
}

void main() {
#ifdef BLOB
    radiance = vec4(0.0, 0.0, 0.0, 0.6 * (1.0 - smoothstep(0.2, 1.0, length(firstView.xy))));
#else
    #if defined(MESH) && defined(MAP)
    vec4 colour = m_Colour * texture(m_Map, firstView.xy);
    #elif defined(MESH)
    vec4 colour = m_Colour;
    #elif defined(OCTAHEDRAL)
    vec4 colour = vec4(0.0);
    vec4 shape = vec4(0.0);
    addView(firstView, parallax[0], weights.x, colour, shape);
    addView(secondView, parallax[1], weights.y, colour, shape);
    addView(thirdView, parallax[2], weights.z, colour, shape);
    #else
    vec4 colour = texture(m_Colours, inAtlas(firstView, vec2(0.0)));
    vec4 shape = 2.0 * texture(m_Shapes, inAtlas(firstView, vec2(0.0))) - 1.0;
    #endif
    if (colour.a < m_Cutoff || isFadedAway()) {
        discard;
    }
    #ifdef MESH
    vec3 normal = viewFromStored[2] * (gl_FrontFacing || traits.y > 0.0 ? 1.0 : -1.0);
    vec3 position = viewPosition;
    #else

    vec3 normal = viewFromStored * shape.xyz;
    vec3 position = viewPosition + shape.w * traits.z * (g_ProjectionMatrix[3][3] == 1.0 ? vec3(0.0, 0.0, 1.0) : -normalize(viewPosition));
    #endif
    #ifdef DEPTH_ONLY
    radiance = vec4(0.0);
        #ifndef MESH
    vec4 clip = g_ProjectionMatrix * vec4(position, 1.0);
    gl_FragDepth = 0.5 + 0.5 * clip.z / clip.w;
        #endif
    #else
    radiance = vec4(lit(colour.rgb * tintAndHeight.rgb, position, normal / max(length(normal), 1e-4)), 1.0);
    #endif
#endif
}
