#pragma once

#include "core/analysis/warnings.h"
#include "core/solver/explanation.h"
#include "ui/search/optimizer.h"

namespace poise::ui {

/// The answers to "why?" for the document as it stands.
class Insight : public QObject {
    Q_OBJECT

public:
    Insight(const Document& document, const Optimizer& optimizer);
    ~Insight() override;

    const std::vector<Impossibility>& impossibilities() const { return m_impossibilities; }
    const std::vector<Flaw>& warnings() const { return m_warnings; }
    double lowerBound() const { return m_lowerBound; }
    /// By how much the size of a valid layout is above that, as a share; none under the other objectives.
    std::optional<double> excess() const;
    /// Farther from the bound than this, the gap says more of the bound than of the layout.
    static constexpr double tellingExcess = 0.02;
    /// Worked out on another thread once a valid layout is at rest; none until then.
    const std::optional<Explanation>& explanation() const { return m_explanation; }
    /// Explains the best layout during a search too, whenever that stands still for a moment.
    void setLive(bool live) { m_live = live; }

signals:
    void changed();

private:
    struct Inquiry {
        StopSignal stop;
        Latest<Explanation> answer;
    };

    void follow(Change change);
    void poll();

    const Document& m_document;
    const Optimizer& m_optimizer;
    std::vector<Impossibility> m_impossibilities;
    std::vector<Flaw> m_warnings;
    double m_lowerBound = 0;
    bool m_live = false;
    std::optional<Explanation> m_explanation;
    std::shared_ptr<Inquiry> m_inquiry;
    QTimer m_timer;
    Worker m_worker;
};

} // namespace poise::ui
