#pragma once

#include "ui/document/holding_edits.h"
#include "ui/tables/item_table.h"
#include "ui/window/paged_tabs.h"
#include "ui/workspace.h"

#include <QLineEdit>

namespace poise::ui {

class ChangesPanel;

/// The equipment, the structure, the rules, what a search has found, and why the layout is as it is.
class LowerTabs : public PagedTabs {
    Q_OBJECT

public:
    explicit LowerTabs(Workspace& workspace);

    ItemTable* parts() const { return m_parts; }
    /// One for each list of the structure. It shows the table and adds a row.
    const QList<QAction*>& structureActions() const { return m_structureActions; }
    /// Makes a distance rule for the two selected parts, and opens its value for typing.
    void keepSelection(Keep keep);
    void showParts();
    void showChanges();
    /// Asks for another project, and shows how this one differs from it.
    void compareWithFile();
    void showSearchOptions();
    void showWhy() { bringUp(m_why); }
    void focusFilter();

signals:
    /// A command is about to put the focus here.
    void needed();
    void sizesWanted();

private:
    void addTable(ItemTable* table);
    ItemTable* addStructureTable(TableSpec spec);
    void addResults();
    void addWhy();
    void addTools();
    ItemTable* addFixtureTable(TableSpec spec, Fixture::Kind kind);
    void selectRuledParts();
    void bringUp(QWidget* page);
    void follow(Change change);
    void followTab();
    void addRow(ItemTable& table);
    void refreshTitles();

    Workspace& m_workspace;
    ItemTable* m_parts;
    ItemTable* m_fixedMasses = nullptr;
    ItemTable* m_walls = nullptr;
    ItemTable* m_states = nullptr;
    ItemTable* m_distances = nullptr;
    std::vector<ItemTable*> m_tables;
    QWidget* m_groups;
    QWidget* m_violations;
    QWidget* m_why = new QWidget;
    QWidget* m_progress = new QWidget;
    QWidget* m_options;
    QWidget* m_candidates;
    ChangesPanel* m_changes;
    QToolButton* m_positions = new QToolButton;
    QToolButton* m_giveSizes = new QToolButton;
    QLineEdit* m_filter = new QLineEdit;
    QToolButton* m_add = new QToolButton;
    QList<QAction*> m_structureActions;
    Throttle m_retitle{100, [this] { refreshTitles(); }};
};

} // namespace poise::ui
