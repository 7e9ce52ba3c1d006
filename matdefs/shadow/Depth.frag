#ifdef FLOOR
uniform float m_Floor;

in float height;
#endif

void main() {
#ifdef FLOOR
    if (height < m_Floor) {
        discard;
    }
#endif
}
