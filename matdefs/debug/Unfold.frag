#import "matdefs/post/ToneMap.glsllib"

uniform samplerCube m_Radiance;
uniform sampler2D m_SphereMap;

in vec2 clipPosition;

out vec4 pixel;

// The viewport is four faces wide and three high. The row is -X, -Z, +X and +Z, seen from inside.
void main() {
    vec2 faces = (0.5 + 0.5 * clipPosition) * vec2(4.0, 3.0);
#ifdef SPHERE_MAP
    vec2 uv = (faces - vec2(0.5, 0.0)) / 3.0;
    bool shown = length(uv - 0.5) < 0.5;
    vec3 light = texture(m_SphereMap, uv).rgb;
#else
    vec2 cell = floor(faces);
    vec2 within = 2.0 * fract(faces) - 1.0;
    float turn = 1.57079633 * (cell.x - 1.0);
    vec3 level = vec3(sin(turn) + within.x * cos(turn), within.y, within.x * sin(turn) - cos(turn));
    vec3 direction = cell.y == 1.0 ? level : vec3(within.x, cell.y - 1.0, (cell.y - 1.0) * within.y);
    bool shown = cell.y == 1.0 || cell.x == 1.0;
    vec3 light = textureLod(m_Radiance, direction, 1.0).rgb;
#endif
    pixel = vec4(shown ? srgbFromLinear(filmic(light)) : vec3(0.08, 0.09, 0.11), 1.0);
}
