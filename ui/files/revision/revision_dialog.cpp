#include "ui/files/revision/revision_dialog.h"

#include "ui/look/messages.h"
#include "ui/look/theme.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScreen>

namespace poise::ui {
namespace {

/// With the parts that are not placed.
QString wholeMassText(const Project& project) {
    double mass = 0;
    for (const Part& part : project.parts())
        mass += part.mass();
    for (const FixedMass& fixed : project.fixedMasses)
        mass += fixed.mass;
    return quantityText(mass, Dimension::Mass, project.units, 6);
}

} // namespace

RevisionDialog::RevisionDialog(QWidget* parent, const QString& title, Project project,
                               std::unique_ptr<ListSource> source)
    : QDialog(parent), m_project(std::move(project)), m_source(source.release()) {
    setWindowTitle(title);
    m_hint->setWordWrap(true);
    m_summary->setAccessibleName(tr("Outcome"));
    m_summary->setWordWrap(true);
    m_masses->setAccessibleName(tr("Masses"));
    m_messages->setAccessibleName(tr("Warnings and notes"));
    m_messages->setReadOnly(true);
    m_messages->setTabChangesFocus(true);
    m_messages->setFixedHeight(6 * fontMetrics().height());
    m_removeGone->setAccessibleName(tr("Remove all that is gone"));
    m_repair->setAccessibleName(tr("Repair afterwards"));
    m_repair->setToolTip(tr("Moves parts as little as it can, in the same undo step"));
    m_repair->setChecked(true);
    const bool isBlank = m_project.parts().empty() && m_project.fixedMasses.empty();
    m_buttons->button(QDialogButtonBox::Ok)->setText(isBlank ? tr("&Add") : tr("&Update"));

    auto* top = new QHBoxLayout;
    top->addWidget(m_hint, 1);
    top->addWidget(m_source);
    auto* figures = new QHBoxLayout;
    figures->addWidget(m_summary, 1);
    figures->addWidget(m_masses);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_repair);
    bottom->addWidget(m_removeGone);
    bottom->addWidget(m_buttons, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_table, 1);
    column->addLayout(figures);
    column->addWidget(m_messages);
    column->addLayout(bottom);
    m_repair->setHidden(isBlank);
    resize(QSize(1100, 600).boundedTo(screen()->availableSize() - QSize(20, 40)));

    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_source, &ListSource::changed, this, &RevisionDialog::readList);
    connect(m_removeGone, &QCheckBox::clicked, m_model, &RevisionModel::removeAllThatIsGone);
    // Not while a cell's editor is handing in its value.
    connect(m_model, &RevisionModel::optionsChanged, this, &RevisionDialog::showRevision, Qt::QueuedConnection);
    readList();
    m_table->setFocus();
}

void RevisionDialog::readList() {
    try {
        m_list = m_source->list();
        m_listError.clear();
    } catch (const InputError& error) {
        m_listError = error.what();
    }
    showRevision();
}

void RevisionDialog::showRevision() {
    Revision revision = revisionOf(m_project);
    if (!m_listError.empty())
        revision.error = m_listError;
    m_model->show(revision.lines);
    m_table->setColumnHidden(RevisionModel::Pair, !m_model->offersPairs());
    m_hint->setText(m_model->offersPairs()
                        ? tr("What is ticked is done. Pair a renamed row with its part, which then keeps its place.")
                        : tr("What is ticked is done."));
    m_removeGone->setVisible(revision.count(RevisionLine::Kind::Gone) > 0);
    m_removeGone->setChecked(m_model->options().removeMissing);
    showOutcome(revision);
}

void RevisionDialog::showOutcome(const Revision& revision) {
    const Colors colors(palette());
    const bool onlyUnweighed = revision.count(RevisionLine::Kind::Unweighed) == revision.lines.size();
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(revision.error.empty() && !onlyUnweighed);
    if (!revision.error.empty())
        sayInColor(*m_summary, colors.bad, QStringLiteral("✕ ") + fromCore(revision.error));
    else if (onlyUnweighed && !revision.lines.empty())
        sayInColor(*m_summary, colors.warning, tr("⚠ No mass is known. Give masses or a density."));
    else if (!revision.warnings.empty())
        sayInColor(*m_summary, colors.warning, QStringLiteral("⚠ ") + fromCore(revision.summary()));
    else
        sayInColor(*m_summary, colors.good, QStringLiteral("✓ ") + fromCore(revision.summary()));
    m_masses->setText(tr("Mass: %1 → %2").arg(wholeMassText(m_project), wholeMassText(revision.project)));
    m_messages->clear();
    QTextCursor cursor(m_messages->document());
    for (const std::string& warning : revision.warnings)
        appendMessage(cursor, QStringLiteral("⚠"), colors.warning, fromCore(warning));
    for (const std::string& note : revision.notes)
        appendMessage(cursor, QStringLiteral("•"), colors.muted, fromCore(note));
    m_messages->moveCursor(QTextCursor::Start);
    m_messages->setPlaceholderText(tr("Nothing was skipped or assumed."));
}

} // namespace poise::ui
