#import "matdefs/common/Stream.glsllib"
#import "matdefs/impostor/Billboards.glsllib"
#import "matdefs/shadow/ShadowUniforms.glsllib"

uniform mat4 g_ProjectionMatrix;
uniform vec3 g_CameraPosition;
uniform vec4 m_Fade;
uniform float m_Cutoff;

// For a quad: its corner from -1 to 1, and its number.
in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;
in vec4 inColor;

out vec3 viewPosition;
// Each is a position in a view from 0 to 1, and then that view's cell. The heaviest comes first.
out vec4 firstView;
out vec4 secondView;
out vec4 thirdView;
flat out vec3 weights;
flat out mat3x2 parallax;
// The atlas's axes in view space.
flat out mat3 viewFromStored;
out vec3 meshNormal;
out vec4 tintAndHeight;
// The layer, the wrap-lighting factor, the metres per unit of stored depth, and the fade: negative when
// fading in.
flat out vec4 traits;
// The size of a cell in the atlas, the alpha cutoff, and 1 in a parallel view.
flat out vec4 options;

void putHeavierFirst(inout vec3 one, inout vec3 other) {
    vec3 lighter = one.z < other.z ? one : other;
    one = one.z < other.z ? other : one;
    other = lighter;
}

// The point's offset from the quad's centre, in world axes.
vec3 quadPoint(Instance instance, vec4 extent, vec3 toEye, bool second) {
    vec2 corner = inPosition.xy;
    vec3 cameraRight = vec3(1.0, 0.0, 0.0) * mat3(g_ViewMatrix);
    vec2 halfSize = extent.xy;
    float view = 0.0;
#if defined(OCTAHEDRAL)
    mat3 quad = facing(toEye, cameraRight);
    halfSize = halfSizeFrom(extent, toEye);
#elif defined(SPHERICAL)
    mat3 quad = facing(toEye, cameraRight);
#elif defined(AXIAL) || defined(VIEWS)
    vec3 right = facing(toEye, cameraRight)[0];
    mat3 quad = mat3(right, UP, cross(right, UP));
#else
    view = second ? 2.0 : 0.0;
    mat3 quad = turned(instance.yaw + view * TURN / 8.0);
#endif
    vec3 point = quad * vec3(corner * halfSize, 0.0);
    mat3 stored = quad;
#if defined(OCTAHEDRAL)
    stored = turned(instance.yaw);
    vec2 place = octahedralPlace(toEye * stored);
    vec2 cell = min(floor(place), m_Grid - 2.0);
    vec2 within = place - cell;
    // Each is a cell, and its weight.
    vec3 first = vec3(cell, 1.0 - max(within.x, within.y));
    vec3 next = vec3(cell + 1.0, min(within.x, within.y));
    vec3 last = vec3(cell + (within.x > within.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0)), abs(within.x - within.y));
    putHeavierFirst(first, next);
    putHeavierFirst(next, last);
    putHeavierFirst(first, next);
    weights = vec3(first.z, next.z, last.z);
    firstView = octahedralView(first.xy, extent, point * stored, toEye * stored, parallax[0]);
    secondView = octahedralView(next.xy, extent, point * stored, toEye * stored, parallax[1]);
    thirdView = octahedralView(last.xy, extent, point * stored, toEye * stored, parallax[2]);
#else
    #ifdef VIEWS
    view = mod(floor(8.0 * (atan(quad[2].x, quad[2].z) - instance.yaw) / TURN + 0.5), 8.0);
    stored = turned(instance.yaw + view * TURN / 8.0);
    #endif
    firstView = vec4(0.5 + 0.5 * corner, cellOf(view + 8.0 * instance.pose));
#endif
    viewFromStored = mat3(g_ViewMatrix) * stored;
    return point;
}

void main() {
#if defined(MESH)
    int number = gl_InstanceID;
#elif defined(CROSSED)
    int number = int(inPosition.z) >> 1;
#else
    int number = int(inPosition.z);
#endif
    Instance instance = unpacked(streamed(m_First + number));
    vec4 extent = m_Extents[instance.layer];
    vec3 centre = instance.foot + UP * extent.y * instance.scale;
    vec3 tint = instance.tint;
#if defined(MESH)
    vec3 point = turned(instance.yaw) * inPosition - UP * extent.y;
    meshNormal = mat3(g_ViewMatrix) * (turned(instance.yaw) * inNormal);
    firstView = vec4(inTexCoord, 0.0, 0.0);
    tint *= inColor.rgb;
#elif defined(BLOB)
    vec3 point = vec3(extent.x * inPosition.x, 0.03 - extent.y, extent.x * inPosition.y);
    firstView = vec4(inPosition.xy, 0.0, 0.0);
#else
    bool parallel = g_ProjectionMatrix[3][3] == 1.0;
    vec3 toEye = parallel ? vec3(0.0, 0.0, 1.0) * mat3(g_ViewMatrix) : normalize(g_CameraPosition - centre);
    #ifdef CROSSED
    vec3 point = quadPoint(instance, extent, toEye, (int(inPosition.z) & 1) == 1);
    #else
    vec3 point = quadPoint(instance, extent, toEye, false);
    #endif
#endif
    float faded = 0.0;
#ifdef FADE
    float away = distance(instance.foot, g_CameraPosition);
    faded = smoothstep(m_Fade.x, m_Fade.y, away) - 1.0 + smoothstep(m_Fade.z, m_Fade.w, away);
#endif
    tintAndHeight = vec4(tint, 0.5 + 0.5 * point.y / extent.y);
    traits = vec4(float(instance.layer), extent.w, extent.z * instance.scale, faded);
    options = vec4(1.0 / max(m_Grid, 1.0), m_Cutoff, g_ProjectionMatrix[3][3]);
    passUniformsOn();
    passShadowUniformsOn();
    viewPosition = (g_ViewMatrix * vec4(centre + instance.scale * point, 1.0)).xyz;
    gl_Position = g_ProjectionMatrix * vec4(viewPosition, 1.0);
}
