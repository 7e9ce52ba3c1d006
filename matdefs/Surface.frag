// Four stages: coordinates, lookup, surface, light.
#import "matdefs/lib/Mapping.glsllib"
#import "matdefs/lib/Sight.glsllib"
#import "matdefs/lib/Cut.glsllib"
#import "matdefs/lib/Show.glsllib"
#import "matdefs/lib/Shading.glsllib"
#import "matdefs/lib/ShadowMap.glsllib"
#import "matdefs/lib/Shadows.glsllib"
#import "matdefs/lib/Baked.glsllib"
#import "matdefs/lib/Canopy.glsllib"

#ifdef NO_EMISSION
const vec4 m_Emission = vec4(0.0);
#else
uniform vec4 m_Emission;
#endif
uniform float m_AlphaCutoff;
uniform vec2 m_AlphaRange;
uniform vec4 m_Haze;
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
const float BRIGHTEST = 65504.0;
// What a sawn face shows of a texture that only coats the surface.
const vec3 BARE = vec3(0.3);

// The point that the pixel sees.
struct Spot {
    vec3 object;
    Sheet sheet;
    bool sawn;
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

Spot visibleSpot() {
#ifdef RELIEF_DISPLACEMENT
    // Slopes are measured against the surface as it was.
    vec3 smoothPosition = mat3(g_WorldViewMatrix) * objectPosition;
#else
    vec3 smoothPosition = viewPosition;
#endif
    Spot spot = Spot(objectPosition, Sheet(viewPosition, dFdx(smoothPosition), dFdy(smoothPosition), normalize(viewNormal), mat3(viewTangent.xyz, viewTangent.w * cross(viewNormal, viewTangent.xyz), viewNormal)), false);
#ifdef CUT
    vec3 sight = objectSight(viewPosition);
    if (!seesFront() && dot(m_CutPlane.xyz, sight) < 0.0) {
        spot.object = sawnPoint(objectPosition, sight);
        spot.sheet.position = (g_WorldViewMatrix * vec4(spot.object, 1.0)).xyz;
        spot.sheet.normal = normalize(mat3(g_WorldViewMatrix) * m_CutPlane.xyz);
        spot.sawn = true;
    }
#endif
    return spot;
}

Lookup flatTexture(Sheet sheet) {
#ifdef INTERPOLATION_AFFINE
    float unscale = 1.0 / vertexMapping.scale;
#else
    float unscale = 1.0;
#endif
    vec3 position = unscale * vertexMapping.position;
    vec3 normal = normalize(unscale * vertexMapping.normal);
#if defined(UV_TRIPLANAR) && defined(UV_AT_VERTEX)
    return triplanarLookup(sheet, position, normal, unscale * vertexMapping.weights);
#elif defined(UV_TRIPLANAR)
    return triplanarLookup(sheet, position, normal, triplanarWeights(normal));
#elif defined(UV_TWO_STEP) && !defined(UV_AT_VERTEX)
    return flatLookup(sheet, twoStepPoint(position, normal, objectSight(viewPosition)));
#elif defined(INTERPOLATION_BILINEAR_QUAD)
    return flatLookup(sheet, interpolatedPoint(quadUv(quadPlace.xy, quadPlace.zw, quadFirstCorners, quadLastCorners)));
#else
    return flatLookup(sheet, interpolatedPoint(unscale * vertexMapping.uv));
#endif
}

float facing(Spot spot) {
    return seesFront() || spot.sawn ? 1.0 : -1.0;
}

Lookup mapsAt(Spot spot) {
#if defined(VOLUME) || defined(PROCEDURAL)
    return solidLookup(spot.sheet, spot.object);
#elif defined(CUBE)
    return cubeLookup(spot.sheet, spot.object);
#elif defined(RAMP) && defined(RAMP_BY_HEIGHT)
    return rampLookup(spot.sheet, 0.5 + 0.5 * (spot.object.y - m_ShapeCentre.y) / m_ShapeHalfSize.y);
#elif defined(RAMP)
    return rampLookup(spot.sheet, 0.5 + 0.5 * facing(spot) * dot(spot.sheet.normal, incomingLight(0, spot.sheet.position).direction));
#else
    Lookup lookup = flatTexture(spot.sheet);
    if (spot.sawn) {
        lookup = otherLookup(spot.sheet, BARE, vec3(0.0));
        lookup.pointShare = 0.0;
    }
    return lookup;
#endif
}

vec3 litByLights(Spot spot, Surface surface, Shade shade) {
#ifdef SHADING_GOURAUD
    // A sawn face has no vertices.
    if (!spot.sawn) {
        mat3 inShade = seesFront() ? frontInShade : backInShade;
        vec3 share = litShare(surface.position, surface.normal, shade, true);
        return combined(inShade + matrixCompMult((seesFront() ? frontInSun : backInSun) - inShade, mat3(share, share, share)), surface);
    }
#elif defined(SUN_AT_VERTEX)
    vec3 direct = max(facing(spot) * sunlight, 0.0) * (shade.lit[0] * inversesqrt(dot(viewNormal, viewNormal)));
    return combined(mat3(ambientLight(surface.normal), direct, vec3(0.0)), surface);
#endif
    return lightAtPixel(surface, shade, 1.0);
}

vec3 shaded(Spot spot, Maps maps) {
#if defined(SHOW_LIGHT) || defined(SHOW_LIGHTMAP_TEXELS)
    Surface surface = Surface(spot.sheet.position, facing(spot) * maps.normal, vec3(1.0), vec4(1.0), 1.0, 0.0, 0.0, maps.finish.r, 1.0);
#else
    Surface surface = Surface(spot.sheet.position, facing(spot) * maps.normal, tint().rgb, maps.colour,
        m_Roughness * maps.finish.g, m_Metalness * maps.finish.b, maps.finish.a, maps.finish.r, maps.finish.g);
#endif
    Shade shade = maps.shade;
#ifdef LIT
    vec3 smoothNormal = facing(spot) * spot.sheet.normal;
    vec4 lit = castShadows(spot.sheet.position, smoothNormal);
    #ifdef SHADOW_MAP
    lit[0] *= shadowMapVisibility(m_ShadowMap, spot.sawn ? shadowMapPosition(spot.object, spot.sheet.position, spot.sheet.normal) : shadowPosition);
    #endif
    for (int i = 0; i < min(LIGHT_COUNT, 4); i++) {
        shade.lit[i] *= lit[i];
    }
    #ifdef SHOW_SHADOW
    return litShare(surface.position, smoothNormal, shade, false);
    #endif
    #if defined(LIGHTMAP) || defined(PROBE_LIGHT)
    vec2 uv = seesFront() ? lightmapUvs.xy : lightmapUvs.zw;
    vec3 light = underBakedLight(surface, bakedLight(uv, surface.position, smoothNormal, lit));
        #ifdef LIVE_SUN
    light = surface.openness * light + lightAtPixel(surface, shade, 0.0);
        #endif
        #if defined(SHOW_LIGHTMAP_TEXELS) && defined(LIGHTMAP)
    light *= texelChequer(uv);
        #endif
    #else
    vec3 light = litByLights(spot, surface, shade);
    #endif
    #if !defined(SHOW_LIGHT) && !defined(SHOW_LIGHTMAP_TEXELS)
    light = withReflection(light, surface, shade) + (seesFront() ? m_Emission.rgb * maps.emission : vec3(0.0));
    #endif
    #ifdef CANOPY
    light = underCanopy(light, canopyAt(objectPosition.xz), surface.position, smoothNormal);
    #endif
    #ifdef HAZE
    light = mix(m_Haze.rgb, light, exp(-m_Haze.a * length(surface.position)));
    #endif
#else
    vec3 light = withReflection(albedo(surface), surface, shade);
#endif
    return min(light, BRIGHTEST);
}

void main() {
    Spot spot = visibleSpot();
    Lookup lookup = mapsAt(spot);
    float alpha = tint().a * lookup.maps.colour.a;
#if defined(DEPTH_ONLY)
    radiance = vec4(0.0);
#elif defined(PROBE)
    radiance = probe(lookup, m_ProbePart, m_ProbeObject);
#elif defined(SHOW_NORMALS)
    radiance = vec4(abs(0.5 + 0.5 * worldDirection(facing(spot) * lookup.maps.normal)), 1.0);
#elif defined(SHOW_ALBEDO)
    radiance = vec4(tint().rgb * lookup.maps.colour.rgb, 1.0);
#elif defined(SHOW_UV) || defined(SHOW_MIP_LEVEL) || defined(SHOW_FOOTPRINT)
    radiance = vec4(falseColour(lookup), 1.0);
#elif defined(ALPHA_COVERAGE) || defined(ALPHA_BLEND)
    radiance = vec4(shaded(spot, lookup.maps), alpha);
#else
    radiance = vec4(shaded(spot, lookup.maps), 1.0);
#endif

    // Pixels are dropped last, since derivatives need the ones that go as well.
#ifdef CUT
    // Enough to cover the floor's depth at every sample of a multisampled pixel.
    float hair = 0.5 * fwidth(gl_FragCoord.z) + 3e-7;
    if (beyondCut(objectPosition) > 0.0) {
        discard;
    }
    // A sawn face keeps the depth of the back face behind it, so that the faces left standing hide
    // it. It comes forward by a hair, to win against a floor that the back face lies on.
    gl_FragDepth = gl_FragCoord.z - (spot.sawn ? hair : 0.0);
#endif
    // Where alpha is nearly 1, a blended surface can be drawn first as a solid one.
#if defined(ALPHA_BLEND) && !defined(DEPTH_ONLY) && !defined(PROBE)
    if (alpha < m_AlphaRange.x || alpha >= m_AlphaRange.y) {
        discard;
    }
#endif
#ifdef FLOOR
    if (worldPoint(viewPosition).y < m_Floor) {
        discard;
    }
#endif
    // A depth map has no room for half a shadow.
#if defined(ALPHA_CUTOUT) || ((defined(DEPTH_ONLY) || defined(PROBE)) && (defined(ALPHA_COVERAGE) || defined(ALPHA_BLEND)))
    if (alpha < m_AlphaCutoff) {
        discard;
    }
#endif
}
