in vec2 corner;
flat in vec4 lightAndShape;

out vec4 radiance;

void main() {
    float away = length(corner);
    // The iris has six blades, which also throw the glare's six spikes.
    vec3 sides = abs(vec3(corner.y, dot(corner, vec2(0.866, 0.5)), dot(corner, vec2(0.866, -0.5))));
    float hexagon = max(sides.x, max(sides.y, sides.z));
    float spike = exp(-90.0 * min(sides.x, min(sides.y, sides.z)));
    vec3 shape = vec3((0.004 / (away * away + 0.002) + 0.25 * spike * (1.0 - away)) * (1.0 - smoothstep(0.3, 1.0, away)));
    if (lightAndShape.w == 1.0) {
        shape = vec3((1.0 - smoothstep(0.76, 0.86, hexagon)) * (0.6 + 0.6 * hexagon));
    } else if (lightAndShape.w == 2.0) {
        // Glass bends red least.
        shape = 1.0 - smoothstep(0.0, 0.09, abs(away - vec3(0.9, 0.86, 0.82)));
    }
    radiance = vec4(lightAndShape.rgb * shape, 0.0);
}
