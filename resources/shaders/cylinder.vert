// One unit cylinder, drawn once for each body. The renderer puts the version line in front.
layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 center;
layout(location = 3) in vec2 size; // Radius and height.
layout(location = 4) in vec4 fill;
layout(location = 5) in vec4 rim; // The colour of the edges, and their width in pixels.
layout(location = 6) in float hatched;

uniform mat4 view;
uniform mat4 projection;

out vec3 local;
out vec3 facing;
flat out float onCap;
flat out vec4 fillColor;
flat out vec4 rimStyle;
flat out float hatching;

void main() {
    local = corner;
    facing = mat3(view) * normal;
    onCap = abs(normal.z);
    fillColor = fill;
    rimStyle = rim;
    hatching = hatched;
    gl_Position = projection * view * vec4(center + corner * size.xxy, 1.0);
}
