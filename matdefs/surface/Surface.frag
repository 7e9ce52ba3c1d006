// Four stages: coordinates, lookup, surface, light.
#import "matdefs/surface/Mapping.glsllib"
#import "matdefs/common/ViewRay.glsllib"
#import "matdefs/surface/Cut.glsllib"
#import "matdefs/debug/DebugViews.glsllib"
#import "matdefs/surface/Shading.glsllib"
#import "matdefs/shadow/SingleShadowMap.glsllib"
#import "matdefs/shadow/Shadows.glsllib"
#import "matdefs/surface/Lightmap.glsllib"
#import "matdefs/impostor/Canopy.glsllib"

// These debug views show the light on a white, matte surface.
#if defined(SHOW_LIGHT) || defined(SHOW_LIGHTMAP_TEXELS)
#define LIGHT_ALONE
#endif

#ifdef NO_EMISSION
const vec4 m_Emission = vec4(0.0);
#else
uniform vec4 m_Emission;
#endif
uniform float m_AlphaCutoff;
uniform vec2 m_AlphaRange;
uniform int m_ProbePart;
uniform float m_ProbeObject;
uniform float m_Floor;

in vec3 viewPosition;
in vec3 viewNormal;
in vec4 viewTangent;
in vec3 objectPosition;
#ifdef VERTEX_COLOURS
in vec4 vertexColour;
#else
const vec4 vertexColour = vec4(1.0);
#endif
#ifdef SHADOW_MAP
uniform sampler2DShadow m_ShadowMap;
in vec3 shadowPosition;
#endif
#if SHADOW_COUNT > 0
in mat2x3 lightSpacePoints[SHADOW_COUNT];
#endif
#ifdef LIGHTMAP
centroid in vec4 lightmapUvs;
#else
const vec4 lightmapUvs = vec4(0.0);
#endif
#ifdef SUN_AT_VERTEX
in vec3 sunlight;
#endif
#ifdef SHADING_GOURAUD
in mat3 frontInShade;
in mat3 frontInSun;
in mat3 backInShade;
in mat3 backInSun;
#endif
#ifdef INTERPOLATION_BILINEAR_QUAD
in vec4 quadPlace;
flat in vec4 quadFirstCorners;
flat in vec4 quadLastCorners;
#endif

out vec4 radiance;

// The largest half float. Beyond it a pane would store infinity, and averages would be NaN.
const float HALF_FLOAT_MAX = 65504.0;
// What a cut face shows of a texture that lies only on the surface.
const vec3 CUT_FACE_COLOUR = vec3(0.3);

// The point that the pixel sees.
struct SurfacePoint {
    vec3 object;
    SurfaceFrame frame;
    bool onCutFace;
};

bool seesFront() {
#ifdef ONE_SIDED
    return true;
#else
    return gl_FrontFacing;
#endif
}

vec4 tint() {
#ifdef NO_TINT
    return vertexColour;
#else
    return m_Colour * vertexColour;
#endif
}

SurfacePoint visiblePoint() {
#ifdef RELIEF_DISPLACEMENT
    // Slopes are measured against the undisplaced surface.
    vec3 smoothPosition = mat3(g_WorldViewMatrix) * objectPosition;
#else
    vec3 smoothPosition = viewPosition;
#endif
    SurfacePoint point = SurfacePoint(objectPosition, SurfaceFrame(viewPosition, dFdx(smoothPosition), dFdy(smoothPosition), normalize(viewNormal), mat3(viewTangent.xyz, viewTangent.w * cross(viewNormal, viewTangent.xyz), viewNormal)), false);
#ifdef CUT
    vec3 sight = objectViewRay(viewPosition);
    if (!seesFront() && dot(m_CutPlane.xyz, sight) < 0.0) {
        point.object = cutFacePoint(objectPosition, sight);
        point.frame.position = (g_WorldViewMatrix * vec4(point.object, 1.0)).xyz;
        point.frame.normal = normalize(mat3(g_WorldViewMatrix) * m_CutPlane.xyz);
        point.onCutFace = true;
    }
#endif
    return point;
}

Lookup texture2DLookup(SurfaceFrame frame) {
#ifdef INTERPOLATION_AFFINE
    float unscale = 1.0 / vertexMapping.scale;
#else
    float unscale = 1.0;
#endif
    vec3 position = unscale * vertexMapping.position;
    vec3 normal = normalize(unscale * vertexMapping.normal);
#if defined(UV_TRIPLANAR) && defined(UV_AT_VERTEX)
    return triplanarLookup(frame, position, normal, unscale * vertexMapping.weights);
#elif defined(UV_TRIPLANAR)
    return triplanarLookup(frame, position, normal, triplanarWeights(normal));
#elif defined(UV_TWO_STEP) && !defined(UV_AT_VERTEX)
    return planarLookup(frame, twoStepPoint(position, normal, objectViewRay(viewPosition)));
#elif defined(INTERPOLATION_BILINEAR_QUAD)
    return planarLookup(frame, interpolatedPoint(quadUv(quadPlace.xy, quadPlace.zw, quadFirstCorners, quadLastCorners)));
#else
    return planarLookup(frame, interpolatedPoint(unscale * vertexMapping.uv));
#endif
}

float facing(SurfacePoint point) {
    return seesFront() || point.onCutFace ? 1.0 : -1.0;
}

Lookup mapsAt(SurfacePoint point) {
#if defined(VOLUME) || defined(PROCEDURAL)
    return solidLookup(point.frame, point.object);
#elif defined(CUBE)
    return cubeLookup(point.frame, point.object);
#elif defined(RAMP) && defined(RAMP_BY_HEIGHT)
    return rampLookup(point.frame, 0.5 + 0.5 * (point.object.y - m_ShapeCentre.y) / m_ShapeHalfSize.y);
#elif defined(RAMP)
    return rampLookup(point.frame, 0.5 + 0.5 * facing(point) * dot(point.frame.normal, incomingLight(0, point.frame.position).direction));
#else
    Lookup lookup = texture2DLookup(point.frame);
    if (point.onCutFace) {
        lookup = constantLookup(point.frame, CUT_FACE_COLOUR, vec3(0.0));
        lookup.pointShare = 0.0;
    }
    return lookup;
#endif
}

vec3 shadeDirect(SurfacePoint point, Surface surface, LightVisibility visibility) {
#ifdef SHADING_GOURAUD
    // A cut face has no vertices.
    if (!point.onCutFace) {
        mat3 inShade = seesFront() ? frontInShade : backInShade;
        vec3 share = visibleLightShare(surface.position, surface.normal, visibility, true);
        return combined(inShade + matrixCompMult((seesFront() ? frontInSun : backInSun) - inShade, mat3(share, share, share)), surface);
    }
#elif defined(SUN_AT_VERTEX)
    vec3 direct = max(facing(point) * sunlight, 0.0) * (visibility.lit[0] * inversesqrt(dot(viewNormal, viewNormal)));
    return combined(mat3(ambientLight(surface.normal), direct, vec3(0.0)), surface);
#endif
    return shadePixel(surface, visibility, 1.0);
}

// The material at the point: its constants times its maps.
Surface surfaceAt(SurfacePoint point, Maps maps) {
    vec3 normal = facing(point) * maps.normal;
#ifdef LIGHT_ALONE
    return Surface(point.frame.position, normal, vec3(1.0), vec4(1.0), 1.0, 0.0, 0.0, maps.finish.r, 1.0);
#else
    return Surface(point.frame.position, normal, tint().rgb, maps.colour,
        m_Roughness * maps.finish.g, m_Metalness * maps.finish.b, maps.finish.a, maps.finish.r, maps.finish.g);
#endif
}

#ifdef LIT
// Whether each of the first four lights gives the point any light, which a shadow could take away.
bvec4 shadowsMatter(Surface surface, vec3 smoothNormal) {
    #if defined(SHOW_SHADOW) || (defined(LIGHTMAP_MASKS) && defined(LIVE_SUN))
    return bvec4(true);
    #else
        #if defined(LIGHTMAP_MASKS) && !defined(LIVE_SUN)
    surface.normal = smoothNormal;
        #endif
    bvec4 matters = bvec4(false);
    for (int i = 0; i < min(LIGHT_COUNT, 4); i++) {
        LightSample light = incomingLight(i, surface.position);
        matters[i] = dot(surface.normal, light.direction) > 0.0 && light.irradiance != vec3(0.0);
    }
    return matters;
    #endif
}

// The visibility of each of the first four lights, given the shadows of other objects.
vec4 unshadowedShares(SurfacePoint point, Surface surface, vec3 smoothNormal) {
    mat2x3 points[4];
    #if SHADOW_COUNT > 0
    for (int i = 0; i < SHADOW_COUNT; i++) {
        points[i] = mat2x3(lightSpacePoints[i][0], lightSpacePoints[i][1] * (facing(point) * inversesqrt(dot(viewNormal, viewNormal))));
        if (point.onCutFace) {
            points[i] = inLightSpace(i, point.frame.position, smoothNormal);
        }
    }
    #endif
    vec4 shares = castShadows(points, shadowsMatter(surface, smoothNormal));
    #ifdef SHADOW_MAP
    shares[0] *= shadowMapVisibility(m_ShadowMap, point.onCutFace ? shadowMapPosition(point.object, point.frame.position, point.frame.normal) : shadowPosition);
    #endif
    return shares;
}

    #if defined(LIGHTMAP) || defined(PROBE_LIGHT)
// The light that the surface reflects from a lightmap or a light probe, and from a sun that is not baked.
vec3 shadeFromBake(Surface surface, vec3 smoothNormal, vec4 unshadowed, LightVisibility visibility) {
    vec2 uv = seesFront() ? lightmapUvs.xy : lightmapUvs.zw;
    vec3 light = shadeBaked(surface, bakedLight(uv, surface.position, smoothNormal, unshadowed));
        #ifdef LIVE_SUN
    light = surface.ambientOcclusion * light + shadePixel(surface, visibility, 0.0);
        #endif
        #if defined(SHOW_LIGHTMAP_TEXELS) && defined(LIGHTMAP)
    light *= texelGrid(uv);
        #endif
    return light;
}
    #endif

// Applies the distant canopy and the haze between the point and the eye.
vec3 seenFromEye(vec3 light, vec3 position, vec3 smoothNormal) {
    #ifdef CANOPY
    light = underCanopy(light, canopyAt(objectPosition.xz), position, smoothNormal);
    #endif
    #ifdef HAZE
    light = mix(m_Haze.rgb, light, exp(-m_Haze.a * length(position)));
    #endif
    return light;
}

// The radiance that reaches the eye from the point.
vec3 shaded(SurfacePoint point, Maps maps) {
    Surface surface = surfaceAt(point, maps);
    vec3 smoothNormal = facing(point) * point.frame.normal;

    // 1. Shadows: those of the relief itself, times those of other objects.
    LightVisibility visibility = maps.visibility;
    vec4 unshadowed = unshadowedShares(point, surface, smoothNormal);
    for (int i = 0; i < min(LIGHT_COUNT, 4); i++) {
        visibility.lit[i] *= unshadowed[i];
    }
    #ifdef SHOW_SHADOW
    return visibleLightShare(surface.position, smoothNormal, visibility, false);
    #endif

    // 2. The lights, baked or direct.
    #if defined(LIGHTMAP) || defined(PROBE_LIGHT)
    vec3 light = shadeFromBake(surface, smoothNormal, unshadowed, visibility);
    #else
    vec3 light = shadeDirect(point, surface, visibility);
    #endif

    // 3. The reflected environment, and the surface's own emission.
    #ifndef LIGHT_ALONE
    light = withReflection(light, surface, visibility) + (seesFront() ? m_Emission.rgb * maps.emission : vec3(0.0));
    #endif

    // 4. The canopy and haze on the way to the eye.
    return min(seenFromEye(light, surface.position, smoothNormal), HALF_FLOAT_MAX);
}
#else
// An unlit surface shows its colour, and any reflection.
vec3 shaded(SurfacePoint point, Maps maps) {
    Surface surface = surfaceAt(point, maps);
    return min(withReflection(albedo(surface), surface, maps.visibility), HALF_FLOAT_MAX);
}
#endif

void main() {
    SurfacePoint point = visiblePoint();
    Lookup lookup = mapsAt(point);
    float alpha = tint().a * lookup.maps.colour.a;
#if defined(DEPTH_ONLY)
    radiance = vec4(0.0);
#elif defined(TRACE_PIXEL)
    radiance = tracePixel(lookup, m_ProbePart, m_ProbeObject);
#elif defined(SHOW_NORMALS)
    radiance = vec4(abs(0.5 + 0.5 * worldDirection(facing(point) * lookup.maps.normal)), 1.0);
#elif defined(SHOW_ALBEDO)
    radiance = vec4(tint().rgb * lookup.maps.colour.rgb, 1.0);
#elif defined(SHOW_UV) || defined(SHOW_MIP_LEVEL) || defined(SHOW_FOOTPRINT)
    radiance = vec4(falseColour(lookup), 1.0);
#elif defined(ALPHA_COVERAGE) || defined(ALPHA_BLEND)
    radiance = vec4(shaded(point, lookup.maps), alpha);
#elif defined(PLACARD_FACE)
    radiance = vec4(shaded(point, lookup.maps), 2.0);
#else
    radiance = vec4(shaded(point, lookup.maps), 1.0);
#endif

    // Discard comes last, since derivatives need the discarded pixels too.
#ifdef CUT
    // Enough to cover the floor's depth at every sample of a multisampled pixel.
    float depthNudge = 0.5 * fwidth(gl_FragCoord.z) + 3e-7;
    if (beyondCut(objectPosition) > 0.0) {
        discard;
    }
    // A cut face keeps the depth of the back face behind it, so that the remaining faces hide it. It is
    // nudged forward, to win against a floor that the back face lies on.
    gl_FragDepth = gl_FragCoord.z - (point.onCutFace ? depthNudge : 0.0);
#endif
    // Where alpha is nearly 1, a blended surface can be drawn first as a solid one.
#if defined(ALPHA_BLEND) && !defined(DEPTH_ONLY) && !defined(TRACE_PIXEL)
    if (alpha < m_AlphaRange.x || alpha >= m_AlphaRange.y) {
        discard;
    }
#endif
#ifdef FLOOR
    if (worldPoint(viewPosition).y < m_Floor) {
        discard;
    }
#endif
    // A depth map cannot store partial coverage, so it uses an alpha test.
#if defined(ALPHA_CUTOUT) || ((defined(DEPTH_ONLY) || defined(TRACE_PIXEL)) && (defined(ALPHA_COVERAGE) || defined(ALPHA_BLEND)))
    if (alpha < m_AlphaCutoff) {
        discard;
    }
#endif
}
