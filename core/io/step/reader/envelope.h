#pragma once

#include <TopoDS_Shape.hxx>
#include <gp_Ax3.hxx>

#include <array>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

namespace poise::cad {

using Bodies = std::vector<TopoDS_Shape>;

/// Whether it has an inside.
bool isClosed(const TopoDS_Shape& body);

struct Envelope {
    std::string_view form = "none"; ///< Or "box", "cylinder" or "capsule".
    std::array<double, 3> sizes{};  ///< Along x, y and z; or the diameter twice, and the length.
};

/// Measures bodies by how far they reach in a few directions, so it does not matter of which surfaces they are made.
class Gauge {
public:
    /// The cylinder or capsule that they fill from all sides, or else their tight box.
    Envelope envelopeOf(const Bodies& bodies);
    /// Of those that are closed.
    double volumeOf(const Bodies& bodies);

private:
    struct Span {
        double from = 0;
        double to = 0;

        double length() const { return to - from; }
        double middle() const { return (from + to) / 2; }
    };
    using Spans = std::array<Span, 3>;
    using Key = std::pair<const void*, std::array<long long, 3>>;

    Spans spansOf(const TopoDS_Shape& body, const gp_Ax3& frame);
    Spans spansOf(const Bodies& bodies, const gp_Ax3& frame);
    std::optional<Envelope> roundEnvelope(const Bodies& bodies, const gp_Ax3& frame);
    bool hasRoundEnds(const Bodies& bodies, const gp_Ax3& centred, double radius, double length);

    // An assembly uses the same bodies again and again.
    std::map<Key, Span> m_spans;
    std::map<const void*, double> m_volumes;
};

} // namespace poise::cad
