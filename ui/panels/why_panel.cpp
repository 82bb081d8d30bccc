#include "ui/panels/why_panel.h"

#include "core/analysis/container_size.h"
#include "core/analysis/distances.h"
#include "core/analysis/easing.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/power.h"
#include "ui/document/holding_edits.h"
#include "ui/look/icons.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <set>

namespace poise::ui {

WhyPanel::WhyPanel(Workspace& workspace) : m_workspace(workspace) {
    styleAsPanel(*this, tr("Reasons"));
    setWordWrap(true);
    setSpacing(3);
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&workspace.insight, &Insight::changed, this, &WhyPanel::refresh);
    connect(&workspace.optimizer, &Optimizer::stateChanged, this, &WhyPanel::refresh);
    connect(&workspace.document, &Document::changed, this, [this] { m_refresh.request(); });
    const auto selectParts = [this](const QModelIndex& index) {
        const Indices parts = m_parts.at(static_cast<std::size_t>(index.row()));
        if (parts.empty())
            return;
        m_workspace.document.select(parts);
        m_workspace.view.reveal(parts.front());
    };
    connect(this, &QListWidget::clicked, this, selectParts);
    connect(this, &QListWidget::activated, this, selectParts);
}

void WhyPanel::addLine(const QIcon& icon, const QString& text, Indices parts) {
    addItem(new QListWidgetItem(icon, text));
    m_parts.push_back(std::move(parts));
}

void WhyPanel::refresh() {
    clear();
    m_parts.clear();
    const Insight& insight = m_workspace.insight;
    const QIcon info = iconNamed("info", &Colors::muted);
    for (const Impossibility& impossibility : insight.impossibilities())
        addLine(iconNamed("violation", &Colors::bad), fromCore(impossibility.message), impossibility.parts);
    for (const Flaw& warning : insight.warnings())
        addLine(iconNamed("warning", &Colors::warning), flawText(warning) + u'.');
    if (!insight.impossibilities().empty())
        return;
    if (m_workspace.document.project().parts().empty())
        addLine(info, tr("There are no parts yet."));
    else if (m_workspace.optimizer.running())
        addLine(info, tr("What holds the layout is shown when the search ends."));
    else if (!m_workspace.document.verdict().feasible())
        explainMisses();
    else if (!insight.explanation())
        addLine(info, tr("Working out what holds this layout…"));
    else if (!insight.explanation()->tight)
        addLine(info, tr("Nothing holds this layout: it can still be improved. Press F5 to optimize it."));
    else
        explainHold(*insight.explanation());
    if (!m_workspace.optimizer.running() && !m_workspace.document.dragging())
        explainReserve();
    explainBound();
}

void WhyPanel::explainBound() {
    const std::optional<double> excess = m_workspace.insight.excess();
    if (!excess)
        return;
    const QString bound =
        fromCore(describeContainer(m_workspace.document.project(), m_workspace.insight.lowerBound(), 4));
    addLine(iconNamed("info", &Colors::muted),
            *excess <= 1e-7 ? tr("This size is proven to be the least.")
                            : tr("It is proven that no container below %1 will do, and this one is %2 above that. The "
                                 "proof counts on parts that leave no gaps, so the true optimum may be this very size.")
                                  .arg(bound, promisedPercent(*excess)));
}

void WhyPanel::explainReserve() {
    const Project& project = m_workspace.document.project();
    const std::optional<LimitCheck> tightest = m_workspace.document.verdict().tightest();
    if (!tightest || !speaksOfReserves(project))
        return;
    QStringList shares;
    Indices parts;
    for (const Contribution& contribution : contributionsTo(*tightest, project)) {
        shares << tr("%1 (%2%)").arg(fromCore(contribution.name), numberText(100 * contribution.share, 2));
        if (contribution.part)
            parts.push_back(*contribution.part);
    }
    addLine(iconNamed("info", &Colors::accent),
            tr("The tightest limit: %1 These add most to its variance, so weigh and measure them first: %2.")
                .arg(reserveRemark(*tightest, project), shares.join(QStringLiteral(", "))),
            std::move(parts));
}

void WhyPanel::explainMisses() {
    const Document& document = m_workspace.document;
    const Project& project = document.project();
    const auto addMiss = [&](const std::string& label, Dimension dimension, double by, const auto& easing,
                             const Indices& parts) {
        const auto text = [&](double value) { return document.notation().text(value, dimension); };
        addLine(
            iconNamed("warning", &Colors::warning),
            tr("%1 is missed by %2. This layout would meet %3 in place of %4.")
                .arg(fromCore(label), document.notation().text(by, dimension, 3), text(easing.to), text(easing.from)),
            parts);
    };
    const std::vector<LimitCheck> checks = document.verdict().allChecks();
    for (const Easing& easing : easingsFor(document.verdict())) {
        // Of the states that share the bound, the one that misses it most.
        LimitCheck worst;
        for (const LimitCheck& check : checks) {
            const bool shares =
                check.id == easing.limit && ownerOf(project, check.state, check.id.kind) == easing.state;
            if (shares && check.spare - check.margin > worst.spare - worst.margin)
                worst = check;
        }
        addMiss(labelOf(easing.limit, worst.state, project), quantityOf(easing.limit.kind).dimension,
                worst.spare - worst.margin, easing, {});
    }
    for (const DistanceEasing& easing : distanceEasingsFor(project, document.verdict()))
        addMiss(tr("The ").toStdString() + labelOf(project.distances[easing.violation.distance]), Dimension::Length,
                easing.violation.amount, easing, partsOf(easing.violation));
    for (const PlateLoad& load : plateLoadsOf(project)) {
        if (!load.met())
            addLine(iconNamed("warning", &Colors::warning),
                    tr("%1 carries %2 and takes %3. This is a budget, and no thermal analysis.")
                        .arg(fromCore(plateNameOf(project, load.face)),
                             document.notation().text(load.watts, Dimension::Power),
                             document.notation().text(load.most.value_or(0), Dimension::Power)));
    }
    addLine(iconNamed("info", &Colors::muted),
            tr("Contacts and prices are shown for a valid layout. This one has %1: repair it, or press F5.")
                .arg(violationCount(document.verdict().violations.size())));
}

void WhyPanel::explainHold(const Explanation& explanation) {
    std::set<std::size_t> parts;
    for (const Contact& contact : explanation.contacts) {
        parts.insert(contact.part());
        if (contact.with == Contact::With::Part)
            parts.insert(contact.other);
    }
    if (!parts.empty())
        addLine(iconNamed("contacts", &Colors::warning),
                tr("A chain of contacts through %1 of the %2 parts holds the layout. Click to show them; "
                   "the views from above draw it in orange.")
                    .arg(parts.size())
                    .arg(m_workspace.document.project().partCount()),
                {parts.begin(), parts.end()});
    const Project& project = m_workspace.document.project();
    const std::vector<Span> spans = spansOf(project);
    for (const Price& price : explanation.prices) {
        Indices ends;
        if (price.distance)
            ends = {spans.at(*price.distance).parts[0], spans.at(*price.distance).parts[1]};
        addLine(iconNamed("options", &Colors::warning), fromCore(describe(price, project)), std::move(ends));
    }
    if (explanation.prices.empty())
        addLine(iconNamed("valid", &Colors::good),
                tr("Easing a limit would gain nothing here, even one that is only just met."));
}

} // namespace poise::ui
