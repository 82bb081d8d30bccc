#include "ui/document/center_range.h"

#include "ui/document/holding_edits.h"
#include "ui/document/shaping.h"

#include <QRegularExpression>

namespace poise::ui {
namespace {

double originAlong(const Project& project, std::size_t axis) {
    return axis == 2 ? datumOf(project) : 0;
}

double reachAlong(const Project& project, std::size_t axis) {
    return axis == 2 ? project.container.height / 2 : drawnEnclosure(project).radius();
}

} // namespace

CenterRange centerRangeOf(const Project& project, StateIndex state, std::size_t axis) {
    const Limits limits = limitsIn(project, state);
    const std::optional<double> tolerance = limits.bound({LimitKind::CenterTolerance, axis});
    const auto endAt = [&](double way) -> std::optional<double> {
        const double end = limits.centerTarget[static_cast<Eigen::Index>(axis)] + way * tolerance.value_or(0);
        if (!tolerance || way * end >= (1 - relativeSlack) * reachAlong(project, axis))
            return std::nullopt;
        return end - originAlong(project, axis);
    };
    return {endAt(-1), endAt(1)};
}

void setCenterRange(Project& project, StateIndex state, std::size_t axis, const CenterRange& range) {
    const LimitId id{LimitKind::CenterTolerance, axis};
    if (!range.least && !range.most)
        return setBound(project, state, id, std::nullopt);
    const double origin = originAlong(project, axis);
    const double low = range.least ? *range.least + origin : -reachAlong(project, axis);
    const double high = range.most ? *range.most + origin : reachAlong(project, axis);
    if (low > high)
        throw InputError((range.least && range.most ? QObject::tr("The least value is above the greatest")
                                                    : QObject::tr("That is outside the container"))
                             .toStdString());
    setCenterTarget(project, state, static_cast<Eigen::Index>(axis), (low + high) / 2);
    setBound(project, state, id, (high - low) / 2);
}

std::optional<CenterRange> centerRangeTyped(const QString& text, const Notation& notation) {
    const auto phrase = [](const char* pattern) {
        return QRegularExpression(QStringLiteral("^(?:%1)(?: up| high)?$").arg(QString::fromUtf8(pattern)),
                                  QRegularExpression::CaseInsensitiveOption);
    };
    static const QRegularExpression atMost = phrase(R"((?:at most|up to|below|max\.?|≤|<=?) ?(.+?))");
    static const QRegularExpression atLeast = phrase(R"((?:at least|above|min\.?|≥|>=?) ?(.+?))");
    static const QRegularExpression around = phrase(R"((.+?) ?(?:±|\+/?-) ?(.+?))");
    static const QRegularExpression between =
        phrase(R"((?:from |between )?(.+?)(?: to | and | ?(?:\.{2,3}|…|–) ?| - |(?<=\d)-)(.+?))");

    const QString typed = text.simplified();
    const auto number = [&](const QRegularExpressionMatch& match, int place) {
        // In "28 to 33 cm", the unit is that of both.
        static const QRegularExpression unit(QStringLiteral("[a-z\"]+$"), QRegularExpression::CaseInsensitiveOption);
        const QString own = match.captured(place);
        const QString shared = own.contains(unit) ? QString() : unit.match(match.captured(2)).captured();
        return notation.parse(own + shared, Dimension::Length);
    };
    if (const auto match = atMost.match(typed); match.hasMatch())
        return CenterRange{.most = number(match, 1)};
    if (const auto match = atLeast.match(typed); match.hasMatch())
        return CenterRange{.least = number(match, 1)};
    if (const auto match = around.match(typed); match.hasMatch())
        return CenterRange{number(match, 1) - number(match, 2), number(match, 1) + number(match, 2)};
    if (const auto match = between.match(typed); match.hasMatch())
        return CenterRange{number(match, 1), number(match, 2)};
    return std::nullopt;
}

} // namespace poise::ui
