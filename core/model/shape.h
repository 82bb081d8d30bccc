#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace poise {

// Parts, keep-outs and the container are cylinders of their `radius`, or boxes if they have `sides`.

enum class Shape { Cylinder, Box };

inline constexpr std::array shapes{Shape::Cylinder, Shape::Box};

/// Which of its own axes points away from its face.
enum class Up { X, Y, Z };

inline constexpr std::array allUps{Up::X, Up::Y, Up::Z};

/// Of a cylinder. Round ones are half-spheres, which its height includes.
enum class Ends { Flat, Round };

inline constexpr std::array allEnds{Ends::Flat, Ends::Round};

/// The full sides of a box, along its own x and y.
struct Sides {
    double length = 1;
    double width = 1;

    bool operator==(const Sides&) const = default;
};

template <class Item>
Shape shapeOf(const Item& item) {
    return item.sides ? Shape::Box : Shape::Cylinder;
}

// Whatever differs by shape switches on it, without a default, so that the compiler lists the places for a new one.

/// Visits each size across the item, with its key in the project file: the radius, or the length and the width.
template <class Item, class Visitor>
void forEachSizeAcross(Item& item, Visitor visit) {
    switch (shapeOf(item)) {
    case Shape::Cylinder:
        if constexpr (!requires { item.radius.has_value(); })
            visit(std::string_view("radius"), item.radius);
        else if (item.radius)
            visit(std::string_view("radius"), *item.radius);
        break;
    case Shape::Box:
        visit(std::string_view("length"), item.sides->length);
        visit(std::string_view("width"), item.sides->width);
    }
}

/// "cylinder" or "box".
constexpr std::string_view keyOf(Shape shape) {
    switch (shape) {
    case Shape::Cylinder:
        break;
    case Shape::Box:
        return "box";
    }
    return "cylinder";
}

/// The list of the project file that holds parts of this shape: "cylinders" or "boxes".
constexpr std::string_view listKeyOf(Shape shape) {
    switch (shape) {
    case Shape::Cylinder:
        break;
    case Shape::Box:
        return "boxes";
    }
    return "cylinders";
}

} // namespace poise
