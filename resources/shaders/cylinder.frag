in vec3 local;
in vec3 facing;
flat in float onCap;
flat in vec4 fillColor;
flat in vec4 rimStyle;
flat in float hatching;

uniform vec3 hatchColor;
uniform float pixelRatio;

out vec4 color;

void main() {
    vec3 normal = normalize(gl_FrontFacing ? facing : -facing);
    float key = max(dot(normal, normalize(vec3(-0.45, 0.65, 0.6))), 0.0);
    float stripe = hatching * step(0.55, fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * pixelRatio)));
    vec3 lit = mix(fillColor.rgb, hatchColor, 0.9 * stripe) * (0.52 + 0.4 * key + 0.16 * abs(normal.z));

    float toRim = mix(0.5 - abs(local.z), 1.0 - length(local.xy), onCap);
    float pixels = toRim / max(length(vec2(dFdx(toRim), dFdy(toRim))), 1e-9) / pixelRatio;
    float edge = 1.0 - smoothstep(rimStyle.a - 0.5, rimStyle.a + 0.5, pixels);

    // Premultiplied, so that see-through bodies blend in any order well enough.
    color = mix(vec4(lit * fillColor.a, fillColor.a), vec4(rimStyle.rgb, 1.0), 0.85 * edge);
}
