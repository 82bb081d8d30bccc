// One unit mesh, drawn once for each body. The renderer puts the version line in front.
layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 center;
layout(location = 3) in vec3 size; // Half of the length and of the width, and the height between any round ends.
layout(location = 4) in vec4 fill;
layout(location = 5) in vec4 rim; // The colour of the edges, and their width in pixels.
layout(location = 6) in float hatched;
layout(location = 7) in vec3 ownX;
layout(location = 8) in vec3 ownZ;

uniform mat4 view;
uniform mat4 projection;
uniform int mesh; // Cylinder, box, capsule or prism.

out vec3 local;
out vec3 facing;
flat out vec3 face;
flat out vec4 fillColor;
flat out vec4 rimStyle;
flat out float hatching;

void main() {
    mat3 turn = mat3(ownX, cross(ownZ, ownX), ownZ);
    vec3 own = corner * size + (mesh == 2 ? size.x * normal : vec3(0.0));
    local = corner;
    facing = mat3(view) * turn * normal;
    face = abs(normal);
    fillColor = fill;
    rimStyle = rim;
    hatching = hatched;
    gl_Position = projection * view * vec4(center + turn * own, 1.0);
}
