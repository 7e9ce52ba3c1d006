#import "matdefs/particle/SceneDepth.glsllib"

in vec3 rayStart;
in vec3 rayStep;
flat in vec4 centreAndStrength;

out vec4 radiance;

void main() {
    vec3 offset = rayStart + sceneDepth(ivec2(gl_FragCoord.xy)) * rayStep;
    float away = length(offset);
    // It depends on the direction alone, and so runs out from the middle in rays.
    vec3 direction = offset / max(away, 1e-4) + centreAndStrength.xyz;
    float rays = dot(sin(9.0 * direction + 3.0 * sin(17.0 * direction.yzx) + 1.5 * sin(43.0 * direction.zxy)), vec3(0.07));
    radiance = vec4(0.0, 0.0, 0.0, 0.92 * centreAndStrength.w * (1.0 - smoothstep(0.15, 0.78 + rays, away)));
}
