uniform mat4 g_WorldViewProjectionMatrix;
uniform mat4 g_WorldMatrix;

// A mesh of three floats a vertex has w = 1. A shadow volume's far corners have w = 0.
in vec4 inPosition;

#ifdef FLOOR
out float height;
#endif

void main() {
    gl_Position = g_WorldViewProjectionMatrix * inPosition;
#ifdef FLOOR
    height = (g_WorldMatrix * inPosition).y;
#endif
}
