#import "matdefs/particle/SceneDepth.glsllib"

uniform sampler2D m_Sprites;

in vec4 placeAndDepth;
in vec3 nextPlace;
in vec4 cover;
flat in vec4 glow;

out vec4 radiance;

void main() {
    vec4 sprite = texture(m_Sprites, placeAndDepth.xy);
#ifndef PLAIN
    sprite = mix(sprite, texture(m_Sprites, nextPlace.xy), nextPlace.z);
#endif
    // As a flame cools, blue goes first and then green.
    float heat = sprite.r;
    radiance = vec4(glow.rgb * heat * mix(vec3(1.0), vec3(1.0, heat, heat * heat * heat), glow.a), 0.0);
#ifndef ONLY_GLOWS
    radiance += cover * vec4(sprite.ggg, 1.0) * sprite.a;
#endif
#ifdef SOFT
    // Soft particles (Lorach 2007).
    radiance *= smoothstep(0.0, placeAndDepth.w, sceneDepth(ivec2(gl_FragCoord.xy)) - placeAndDepth.z);
#endif
}
