#include "core/io/step/reader/envelope.h"

#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <GProp_PrincipalProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Lin.hxx>

#include <algorithm>
#include <cmath>

namespace poise::cad {
namespace {

// A spline may only come near to a circle. The side of an octagon is 8% inside it.
constexpr double roundness = 0.004;
// In millimetres. What is thinner is a surface.
constexpr double thinnest = 1e-4;

std::array<gp_Dir, 3> axesOf(const gp_Ax3& frame) {
    return {frame.XDirection(), frame.YDirection(), frame.Direction()};
}

bool verticesAreWithin(const Bodies& bodies, const gp_Lin& axis, double radius) {
    for (const TopoDS_Shape& body : bodies) {
        for (TopExp_Explorer vertex(body, TopAbs_VERTEX); vertex.More(); vertex.Next()) {
            if (axis.Distance(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current()))) > radius)
                return false;
        }
    }
    return true;
}

/// Of one body with two equal moments, for a cylinder that lies askew in its own frame.
std::optional<gp_Dir> axisOfSymmetry(const Bodies& bodies) {
    if (bodies.size() != 1 || !isClosed(bodies.front()))
        return std::nullopt;
    GProp_GProps properties;
    BRepGProp::VolumeProperties(bodies.front(), properties);
    const GProp_PrincipalProps principal = properties.PrincipalProperties();
    std::array<double, 3> moments{};
    principal.Moments(moments[0], moments[1], moments[2]);
    const std::array axes{principal.FirstAxisOfInertia(), principal.SecondAxisOfInertia(),
                          principal.ThirdAxisOfInertia()};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double across = moments[(axis + 1) % 3];
        if (std::abs(across - moments[(axis + 2) % 3]) < 1e-3 * std::abs(across) && axes[axis].Magnitude() > 0.5)
            return gp_Dir(axes[axis]);
    }
    return std::nullopt;
}

} // namespace

bool isClosed(const TopoDS_Shape& body) {
    return body.ShapeType() == TopAbs_SOLID || (body.ShapeType() == TopAbs_SHELL && BRep_Tool::IsClosed(body));
}

Gauge::Spans Gauge::spansOf(const TopoDS_Shape& body, const gp_Ax3& frame) {
    const gp_Trsf place = body.Location().Transformation();
    const auto keyOf = [&](const gp_Dir& axis) {
        return Key{body.TShape().get(),
                   {std::llround(1e9 * axis.X()), std::llround(1e9 * axis.Y()), std::llround(1e9 * axis.Z())}};
    };
    const std::array<gp_Dir, 3> axes = axesOf(frame);
    std::array<gp_Dir, 3> own = axes;
    for (gp_Dir& axis : own)
        axis.Transform(place.Inverted());
    if (!std::all_of(own.begin(), own.end(), [&](const gp_Dir& axis) { return m_spans.count(keyOf(axis)) > 0; })) {
        const gp_Ax3 ownFrame(gp::Origin(), own[2], own[0]);
        gp_Trsf turn;
        turn.SetTransformation(ownFrame);
        Bnd_Box box;
        BRepBndLib::AddOptimal(body.Located(turn), box, true, false);
        if (box.IsVoid() || box.IsOpen())
            return {{{HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}}};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const int coordinate = static_cast<int>(axis) + 1;
            const Span span{box.CornerMin().Coord(coordinate), box.CornerMax().Coord(coordinate)};
            const bool mirrored = own[axis].Dot(axesOf(ownFrame)[axis]) < 0;
            m_spans[keyOf(mirrored ? -own[axis] : own[axis])] = span;
            m_spans[keyOf(mirrored ? own[axis] : -own[axis])] = {-span.to, -span.from};
        }
    }
    Spans spans;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Span span = m_spans.at(keyOf(own[axis]));
        const double shift = (place.TranslationPart() - frame.Location().XYZ()).Dot(axes[axis].XYZ());
        const double scale = std::abs(place.ScaleFactor());
        spans[axis] = {shift + scale * span.from, shift + scale * span.to};
    }
    return spans;
}

Gauge::Spans Gauge::spansOf(const Bodies& bodies, const gp_Ax3& frame) {
    Spans all;
    all.fill({HUGE_VAL, -HUGE_VAL});
    for (const TopoDS_Shape& body : bodies) {
        const Spans spans = spansOf(body, frame);
        for (std::size_t axis = 0; axis < 3; ++axis)
            all[axis] = {std::min(all[axis].from, spans[axis].from), std::max(all[axis].to, spans[axis].to)};
    }
    return all;
}

bool Gauge::hasRoundEnds(const Bodies& bodies, const gp_Ax3& centred, double radius, double length) {
    if (length < 2 * radius * (1 - roundness))
        return false;
    for (const double turn : {0.0, 1.0, 2.1}) {
        for (const double tilt : {0.35, 0.79}) {
            const gp_Ax3 turned = centred.Rotated(centred.Axis(), turn);
            const gp_Ax3 tilted = turned.Rotated({turned.Location(), turned.YDirection()}, tilt);
            const Spans spans = spansOf(bodies, tilted);
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const double reach =
                    radius + (length / 2 - radius) * std::abs(axesOf(tilted)[axis].Dot(centred.Direction()));
                if (std::max(std::abs(spans[axis].to - reach), std::abs(spans[axis].from + reach)) > roundness * radius)
                    return false;
            }
        }
    }
    return true;
}

std::optional<Envelope> Gauge::roundEnvelope(const Bodies& bodies, const gp_Ax3& frame) {
    const Spans spans = spansOf(bodies, frame);
    double radius = std::max(spans[0].length(), spans[1].length()) / 2;
    const double slack = roundness * radius;
    gp_Ax3 centred = frame;
    for (std::size_t axis = 0; axis < 3; ++axis)
        centred.Translate(spans[axis].middle() * gp_Vec(axesOf(frame)[axis]));
    if (std::abs(spans[0].length() - spans[1].length()) > 2 * slack ||
        !verticesAreWithin(bodies, gp_Lin(centred.Axis()), radius + slack))
        return std::nullopt;
    // No polygon of a few corners has them at these angles.
    for (const double turn : {0.37, 0.8, 1.19}) {
        const Spans turned = spansOf(bodies, centred.Rotated(centred.Axis(), turn));
        for (const double reach : {-turned[0].from, turned[0].to, -turned[1].from, turned[1].to}) {
            if (std::abs(2 * reach - spans[0].length()) > 2 * slack)
                return std::nullopt;
            radius = std::max(radius, reach);
        }
    }
    const double length = spans[2].length();
    if (hasRoundEnds(bodies, centred, radius, length))
        return Envelope{"capsule", {2 * radius, 2 * radius, std::max(length, 2 * radius)}};
    return Envelope{"cylinder", {2 * radius, 2 * radius, length}};
}

Envelope Gauge::envelopeOf(const Bodies& bodies) {
    const Spans spans = spansOf(bodies, gp::XOY());
    if (std::any_of(spans.begin(), spans.end(), [](const Span& span) { return !(span.length() >= thinnest); }))
        return {};
    for (const gp_Ax2& frame : {gp::XOY(), gp::YOZ(), gp::ZOX()}) {
        if (const std::optional<Envelope> round = roundEnvelope(bodies, frame))
            return *round;
    }
    if (const std::optional<gp_Dir> axis = axisOfSymmetry(bodies)) {
        if (const std::optional<Envelope> round = roundEnvelope(bodies, gp_Ax3(gp::Origin(), *axis)))
            return *round;
    }
    return {"box", {spans[0].length(), spans[1].length(), spans[2].length()}};
}

double Gauge::volumeOf(const Bodies& bodies) {
    double volume = 0;
    for (const TopoDS_Shape& body : bodies) {
        const auto [known, isNew] = m_volumes.try_emplace(body.TShape().get(), 0);
        if (isNew && isClosed(body)) {
            GProp_GProps properties;
            BRepGProp::VolumeProperties(body.Located({}), properties, 1e-5);
            known->second = std::abs(properties.Mass());
        }
        volume += known->second * std::pow(std::abs(body.Location().Transformation().ScaleFactor()), 3);
    }
    return volume;
}

} // namespace poise::cad
