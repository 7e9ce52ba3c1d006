// Reads an impostor atlas, and lights the result.
#import "matdefs/impostor/Foliage.glsllib"
#import "matdefs/shadow/Shadows.glsllib"

uniform mat4 g_ProjectionMatrix;
uniform sampler2DArray m_Colours;
uniform sampler2DArray m_Shapes;
uniform sampler2D m_Map;

in vec3 viewPosition;
in vec4 firstView;
in vec4 secondView;
in vec4 thirdView;
flat in vec3 weights;
flat in mat3x2 parallax;
flat in mat3 viewFromStored;
in vec3 meshNormal;
in vec4 tintAndHeight;
flat in vec4 traits;
flat in vec4 options;

out vec4 radiance;

vec3 inAtlas(vec4 view, vec2 shift) {
    return vec3((view.zw + clamp(view.xy + shift, 0.004, 0.996)) * options.xy, traits.x);
}

// Blends the three views, each with a parallax shift from its stored depth. It stops as soon as the views
// that are left could not lift alpha to the cutoff.
void blendViews(bool needed, out vec4 colour, out vec4 shape) {
    // The level leaves out the shift, which is uneven and would select too coarse a one.
    vec2 texels = firstView.xy * options.xy * vec2(textureSize(m_Colours, 0).xy);
    float level = 0.5 * log2(max(dot(dFdx(texels), dFdx(texels)), dot(dFdy(texels), dFdy(texels))));
    colour = vec4(0.0);
    shape = vec4(0.0);
    float left = needed ? 1.0 : -1.0;
    for (float i = 0.0; left > 0.0; i++) {
        vec4 view = i == 0.0 ? firstView : i == 1.0 ? secondView : thirdView;
        vec2 slide = i == 0.0 ? parallax[0] : i == 1.0 ? parallax[1] : parallax[2];
        float weight = i == 0.0 ? weights.x : i == 1.0 ? weights.y : weights.z;
        vec4 own = 2.0 * textureLod(m_Shapes, inAtlas(view, vec2(0.0)), level) - 1.0;
        colour += weight * textureLod(m_Colours, inAtlas(view, slide * own.w), level);
        shape += weight * own;
        left -= weight;
        if (i == 2.0 || colour.a + left < options.z) {
            break;
        }
    }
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

vec3 lit(vec3 albedo, vec3 position, vec3 normal, bool covered) {
#if defined(SHOW_NORMALS)
    return 0.5 + 0.5 * worldDirection(normal);
#elif defined(UNLIT)
    return albedo;
#else
    // A blend of views has no single surface, so the shadow lookup is offset towards the light, not along a
    // normal.
    float away = length(position);
    mat2x3 points[4];
    for (int i = 0; i < SHADOW_COUNT; i++) {
        points[i] = inLightSpace(i, position, incomingLight(0, position).direction);
    }
    vec4 shares = castShadows(points, bvec4(covered));
    #ifdef CROWDED
    shares = mix(shares, vec4(1.0), smoothstep(SHADOW_REACH.z, SHADOW_REACH.w, away));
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
    vec4 colour;
    vec4 shape;
    blendViews(!isFadedAway(), colour, shape);
    #else
    vec4 colour = texture(m_Colours, inAtlas(firstView, vec2(0.0)));
    vec4 shape = 2.0 * texture(m_Shapes, inAtlas(firstView, vec2(0.0))) - 1.0;
    #endif
    bool covered = colour.a >= options.z && !isFadedAway();
    if (!covered) {
        discard;
    }
    #ifdef MESH
    vec3 normal = meshNormal * (gl_FrontFacing || traits.y > 0.0 ? 1.0 : -1.0);
    vec3 position = viewPosition;
    #else
    vec3 normal = viewFromStored * shape.xyz;
    vec3 position = viewPosition + shape.w * traits.z * (options.w == 1.0 ? vec3(0.0, 0.0, 1.0) : -normalize(viewPosition));
    #endif
    #ifdef DEPTH_ONLY
    radiance = vec4(0.0);
        #ifndef MESH
    vec4 clip = g_ProjectionMatrix * vec4(position, 1.0);
    gl_FragDepth = 0.5 + 0.5 * clip.z / clip.w;
        #endif
    #else
    radiance = vec4(lit(colour.rgb * tintAndHeight.rgb, position, normal / max(length(normal), 1e-4), covered), 1.0);
    #endif
#endif
}
