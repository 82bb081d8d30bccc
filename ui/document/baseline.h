#pragma once

#include "core/analysis/judge.h"
#include "core/io/revision/differences.h"
#include "ui/document/document.h"

namespace poise::ui {

/// What the project is compared with: itself as it was opened or last saved, or another one.
class Baseline : public QObject {
    Q_OBJECT

public:
    explicit Baseline(Document& document);

    void compareWith(Project other, const QString& name);
    void compareWithLastSave();
    /// Empty while it is the last save.
    const QString& otherName() const { return m_otherName; }

    /// In the document's units, and with its datum.
    const Project& project() const;
    const Verdict& verdict() const;
    const Comparison& comparison() const;

signals:
    /// Another project is the baseline now.
    void changed();

private:
    void forget();

    Document& m_document;
    std::optional<Project> m_other;
    QString m_otherName;
    mutable std::optional<Project> m_converted;
    mutable std::optional<Verdict> m_verdict;
    mutable std::optional<Comparison> m_comparison;
};

} // namespace poise::ui
