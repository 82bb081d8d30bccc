#pragma once

#include "ui/files/preview/corrections.h"
#include "ui/files/preview/list_reader.h"
#include "ui/files/preview/outcome_panel.h"
#include "ui/files/preview/row_table.h"
#include "ui/files/preview/source_table.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace poise::ui {

/// Shows how a list is being read, and lets the user correct that, leave out rows and give them sizes.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QString& title, QByteArray bytes, TableOptions options);
    ~ImportDialog() override;

    /// Whether there is anything to decide or not to be missed.
    bool needsAttention() const;
    /// Whether what it shows is behind the user's last change.
    bool busy() const { return m_reader.busy(); }
    /// It has a project if the dialog was accepted, or needs no attention.
    TableImport table() const;

    void accept() override;
    void reject() override;

private:
    QWidget* sourcePane();
    QWidget* rowPane();
    QLayout* readingOptions();
    void connectCorrections();
    TableOptions optionsNow();
    void beginSheet();
    void chooseSheet(int index);
    void showList();
    LengthUnit sizeUnit() const;

    TableOptions m_options;
    ListReader m_reader;
    Corrections m_corrections;
    std::map<std::size_t, RowEdits> m_editsOfSheets; ///< Of those that are not shown.
    std::optional<LengthUnit> m_chosenUnit;
    RowModel* m_rows = new RowModel(this);
    SourceTable* m_source = new SourceTable;
    RowTable* m_rowTable = new RowTable(*m_rows);
    OutcomePanel* m_outcome = new OutcomePanel;
    QLabel* m_sheetLabel = new QLabel;
    QComboBox* m_sheet = new QComboBox;
    QComboBox* m_decimalMark = new QComboBox;
    QComboBox* m_encoding = new QComboBox;
    QComboBox* m_sizeUnit = new QComboBox;
    QLabel* m_rowHint;
    QLabel* m_remembered;
    QPushButton* m_forget = new QPushButton;
    QDialogButtonBox* m_buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace poise::ui
