in vec3 local;
in vec3 facing;
flat in vec3 face;
flat in vec4 fillColor;
flat in vec4 rimStyle;
flat in float hatching;

uniform vec3 hatchColor;
uniform float pixelRatio;
uniform int mesh;      // Cylinder, box, capsule or prism.
uniform float corners; // Of a prism.

out vec4 color;

float inPixels(float span) {
    return span / max(length(vec2(dFdx(span), dFdy(span))), 1e-9) / pixelRatio;
}

// To the nearest side of a prism's end, and to the nearest upright edge of its side.
vec2 inPixelsOfPrism() {
    float sector = 3.14159265 / corners;
    float bearing = atan(local.y, local.x + 1e-9);
    float angle = mod(bearing + sector, 2.0 * sector) - sector;
    vec2 span = 1.0 - length(local.xy) * vec2(cos(angle) / cos(sector), abs(sin(angle)) / sin(sector));
    // From how fast the place changes, since `angle` jumps at the corners.
    vec2 outwards = vec2(cos(bearing - angle), sin(bearing - angle));
    mat2 change = mat2(dFdx(local.xy), dFdy(local.xy));
    vec2 rate = vec2(length(outwards * change) / cos(sector), length(vec2(-outwards.y, outwards.x) * change) / sin(sector));
    return span / max(rate, 1e-9) / pixelRatio;
}

void main() {
    vec3 normal = normalize(gl_FrontFacing ? facing : -facing);
    float key = max(dot(normal, normalize(vec3(-0.45, 0.65, 0.6))), 0.0);
    float stripe = hatching * step(0.55, fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * pixelRatio)));
    vec3 lit = mix(fillColor.rgb, hatchColor, 0.9 * stripe) * (0.52 + 0.4 * key + 0.16 * abs(normal.z));

    // On each face, only the edges that bound it count.
    vec3 toSides = vec3(inPixels(1.0 - abs(local.x)), inPixels(1.0 - abs(local.y)), inPixels(0.5 - abs(local.z)));
    float toCircle = inPixels(1.0 - length(local.xy));
    vec3 toEdges = mix(toSides, vec3(1e6), greaterThan(face, vec3(0.5)));
    float pixels = face.z > 0.5 ? toCircle : toSides.z;
    if (mesh == 1) {
        pixels = min(toEdges.x, min(toEdges.y, toEdges.z));
    } else if (mesh == 2) {
        pixels = inPixels(1.0 - length(normal.xy));
    } else if (mesh == 3) {
        vec2 toPrism = inPixelsOfPrism();
        pixels = face.z > 0.5 ? toPrism.x : min(toPrism.y, toSides.z);
    }
    float edge = 1.0 - smoothstep(rimStyle.a - 0.5, rimStyle.a + 0.5, pixels);

    // Premultiplied, so that see-through bodies blend in any order well enough.
    color = mix(vec4(lit * fillColor.a, fillColor.a), vec4(rimStyle.rgb, 1.0), 0.85 * edge);
}
