// Hands each corner to the tessellator as it is.
in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;
in vec3 inTexCoord5;
in vec2 inTexCoord6;
in vec4 inTexCoord7;
in vec2 inTexCoord8;
in vec4 inColor;
in vec4 inBinormal;

// The columns are the position, the normal, and the displacement direction.
out mat3 cornerFrame;
// Its own coordinates, and those that all corners at this point read the height at.
out vec4 cornerUvs;
// The coordinates that both triangles read the height at, along the edge to the next corner.
out vec4 cornerEdgeUvs;
// The second set of coordinates, the colour, and the lightmap's coordinates.
out mat3x4 cornerExtras;

void main() {
    cornerFrame = mat3(inPosition, inNormal, inTexCoord5);
    cornerUvs = vec4(inTexCoord, inTexCoord6);
    cornerEdgeUvs = inTexCoord7;
    cornerExtras = mat3x4(vec4(inTexCoord8, 0.0, 0.0), inColor, inBinormal);
}
