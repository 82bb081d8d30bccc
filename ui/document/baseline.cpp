#include "ui/document/baseline.h"

#include "core/analysis/unit_conversion.h"

namespace poise::ui {

Baseline::Baseline(Document& document) : m_document(document) {
    connect(&document, &Document::markedSaved, this, [this] {
        forget();
        emit changed();
    });
    connect(&document, &Document::changed, this, [this](Change change) {
        m_comparison.reset();
        const Project& now = m_document.project();
        if (change == Change::Replaced) {
            m_other.reset();
            m_otherName.clear();
        }
        if (change == Change::Replaced ||
            (m_converted && (m_converted->units != now.units || m_converted->datum != now.datum)))
            forget();
    });
}

void Baseline::compareWith(Project other, const QString& name) {
    m_other = std::move(other);
    m_otherName = name;
    forget();
    emit changed();
}

void Baseline::compareWithLastSave() {
    m_other.reset();
    m_otherName.clear();
    forget();
    emit changed();
}

void Baseline::forget() {
    m_converted.reset();
    m_verdict.reset();
    m_comparison.reset();
}

const Project& Baseline::project() const {
    if (!m_converted) {
        m_converted = inUnits(m_other ? *m_other : m_document.saved(), m_document.project().units);
        m_converted->datum = m_document.project().datum;
    }
    return *m_converted;
}

const Verdict& Baseline::verdict() const {
    if (!m_verdict)
        m_verdict = judge(project());
    return *m_verdict;
}

const Comparison& Baseline::comparison() const {
    if (!m_comparison)
        m_comparison = compareProjects(project(), m_document.project());
    return *m_comparison;
}

} // namespace poise::ui
