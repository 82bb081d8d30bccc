#pragma once

#include "ui/files/revision/list_source.h"
#include "ui/files/revision/revision_table.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>

namespace poise::ui {

/// Shows what a list would change in a project, and lets the user pair renamed rows and choose what goes.
class RevisionDialog : public QDialog {
    Q_OBJECT

public:
    RevisionDialog(QWidget* parent, const QString& title, Project project, std::unique_ptr<ListSource> source);

    /// As the user chose. The project may have moved on from the one that was shown.
    Revision revisionOf(const Project& project) const { return revise(project, m_list, m_model->options()); }
    const ListSource& source() const { return *m_source; }
    bool wantsRepair() const { return m_repair->isChecked(); }

private:
    void readList();
    void showRevision();
    void showOutcome(const Revision& revision);

    Project m_project;
    ListSource* m_source;
    RevisedList m_list;
    std::string m_listError;
    RevisionModel* m_model = new RevisionModel(this);
    RevisionTable* m_table = new RevisionTable(*m_model);
    QLabel* m_hint = plainLabel();
    QLabel* m_summary = headingLabel({});
    QLabel* m_masses = headingLabel({});
    QPlainTextEdit* m_messages = new QPlainTextEdit;
    QCheckBox* m_removeGone = new QCheckBox(tr("&Remove all that is gone from the list"));
    QCheckBox* m_repair = new QCheckBox(tr("Re&pair the layout afterwards"));
    QDialogButtonBox* m_buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace poise::ui
