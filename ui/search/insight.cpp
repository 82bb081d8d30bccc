#include "ui/search/insight.h"

#include "core/analysis/limit_definitions.h"
#include "core/analysis/lower_bound.h"
#include "core/analysis/unit_conversion.h"

#include <algorithm>

namespace poise::ui {
namespace {

/// Those about moments are worded in the unit shown.
std::vector<Impossibility> impossibilitiesOf(const Document& document) {
    const auto aboutMoments = [](const Impossibility& each) {
        return each.limit && quantityOf(each.limit->kind).dimension == Dimension::Moment;
    };
    std::vector<Impossibility> found = findImpossibilities(document.project());
    if (std::ranges::none_of(found, aboutMoments))
        return found;
    const Units shown = document.notation().unitsOf(Dimension::Moment);
    const std::vector<Impossibility> reworded = findImpossibilities(inUnits(document.project(), shown));
    for (std::size_t index = 0; index < found.size() && found.size() == reworded.size(); ++index) {
        if (aboutMoments(found[index]) && found[index].limit == reworded[index].limit)
            found[index].message = reworded[index].message;
    }
    return found;
}

} // namespace

Insight::Insight(const Document& document, const Optimizer& optimizer) : m_document(document), m_optimizer(optimizer) {
    m_timer.setInterval(100);
    connect(&m_timer, &QTimer::timeout, this, &Insight::poll);
    connect(&document, &Document::changed, this, &Insight::follow);
}

Insight::~Insight() {
    if (m_inquiry)
        m_inquiry->stop.raise();
}

void Insight::follow(Change change) {
    if (const auto outdated = std::exchange(m_inquiry, nullptr))
        outdated->stop.raise();
    m_timer.start();
    if (change != Change::Layout) {
        m_impossibilities = impossibilitiesOf(m_document);
        m_warnings = warningsOf(m_document.project());
        m_lowerBound = radiusLowerBound(m_document.project());
    }
    if (std::exchange(m_explanation, std::nullopt) || change != Change::Layout)
        emit changed();
}

std::optional<double> Insight::excess() const {
    const Verdict& verdict = m_document.verdict();
    if (!verdict.feasible() || m_document.project().objective != Objective::Radius || m_lowerBound <= 0 ||
        m_document.holdsFixtures())
        return std::nullopt;
    return verdict.radius / m_lowerBound - 1;
}

void Insight::poll() {
    if ((m_optimizer.running() && !m_live) || m_document.dragging())
        return;
    if (m_inquiry) {
        m_explanation = m_inquiry->answer.take();
        if (m_explanation) {
            m_timer.stop();
            emit changed();
        }
    } else if (!m_document.verdict().feasible() || m_document.project().parts().empty()) {
        m_timer.stop();
    } else {
        m_inquiry = std::make_shared<Inquiry>();
        m_worker.post([inquiry = m_inquiry, project = m_document.project()] {
            try {
                inquiry->answer.put(explain(project, inquiry->stop));
            } catch (const std::exception& error) {
                qWarning("The layout could not be explained: %s", error.what());
                inquiry->answer.put({});
            }
        });
    }
}

} // namespace poise::ui
