#import "matdefs/surface/VertexStage.glsllib"

in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;
// The second set of coordinates.
in vec2 inTexCoord8;
in vec4 inColor;
// The lightmap's coordinates, since every texture coordinate buffer is already in use.
in vec4 inBinormal;
#ifdef VERTEX_TANGENTS
in vec4 inTangent;
#else
const vec4 inTangent = vec4(0.0);
#endif
#ifdef RELIEF_DISPLACEMENT
// The displacement direction, and the coordinates to read the height at.
in vec3 inTexCoord5;
in vec2 inTexCoord6;
#endif
#ifdef INTERPOLATION_BILINEAR_QUAD
// The vertex in its quad's frame and the quad's twist; then the coordinates of the four corners.
in vec4 inTexCoord2;
in vec4 inTexCoord3;
in vec4 inTexCoord4;
out vec4 quadPlace;
flat out vec4 quadFirstCorners;
flat out vec4 quadLastCorners;
#endif

void main() {
#ifdef RELIEF_DISPLACEMENT
    vec3 moved = displaced(inPosition, inTexCoord5, inTexCoord6, 0.0);
#else
    vec3 moved = inPosition;
#endif
    shadeVertex(inPosition, moved, inNormal, inTangent, inTexCoord, inTexCoord8, inColor, inBinormal);
#ifdef INTERPOLATION_BILINEAR_QUAD
    quadPlace = inTexCoord2;
    quadFirstCorners = inTexCoord3;
    quadLastCorners = inTexCoord4;
#endif
}
