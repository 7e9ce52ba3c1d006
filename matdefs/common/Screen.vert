// Stretches the unit square over the viewport, at the far plane.
in vec3 inPosition;

out vec2 clipPosition;

void main() {
    clipPosition = 2.0 * inPosition.xy - 1.0;
    gl_Position = vec4(clipPosition, 1.0, 1.0);
}
