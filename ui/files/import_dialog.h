#pragma once

#include "core/io/table_import.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableWidget>

namespace poise::ui {

/// Shows how a list is being read, and lets the user correct its columns, units, decimal mark and encoding.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QString& title, QByteArray bytes, TableOptions options);

    /// It has a project if the dialog was accepted.
    const TableImport& table() const { return m_table; }

private:
    void reread();
    void showSource();
    void showParts();
    QComboBox* roleBox(std::size_t column);
    QComboBox* unitBox(std::size_t column);
    /// Rereading replaces the box that asks for it, so it waits until that box is done.
    void rereadSoon();

    QByteArray m_bytes;
    TableOptions m_options;
    TableImport m_table;
    QTableWidget* m_source = new QTableWidget;
    QTableWidget* m_parts = new QTableWidget;
    QComboBox* m_encoding = new QComboBox;
    QLabel* m_verdict;
    QPlainTextEdit* m_notes = new QPlainTextEdit;
    QDialogButtonBox* m_buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace poise::ui
