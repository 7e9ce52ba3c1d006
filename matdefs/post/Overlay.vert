uniform mat4 g_WorldMatrix;
uniform mat4 g_ViewProjectionMatrix;

in vec3 inPosition;

out vec2 uv;
flat out vec2 size;

void main() {
    uv = inPosition.xy;
    size = vec2(g_WorldMatrix[0].x, g_WorldMatrix[1].y);
    // Layouts end on fractions of a pixel, where text would blur.
    vec2 corner = floor(g_WorldMatrix[3].xy + 0.5) + uv * floor(size + 0.5);
    gl_Position = g_ViewProjectionMatrix * vec4(corner, 0.0, 1.0);
}
