#pragma once

#include "ui/document/document.h"
#include "ui/files/preview/row_table.h"

#include <QDialog>
#include <QLabel>

namespace poise::ui {

/// The project's fixed masses in the rows of a list's preview, for the sizes that were not given there.
class SizesDialog : public QDialog {
    Q_OBJECT

public:
    SizesDialog(QWidget* parent, Document& document);
    ~SizesDialog() override;

    /// It stays open while a size is incomplete or refused.
    void accept() override;

private:
    /// By the row of the fixed mass.
    std::map<std::size_t, RowShape> shapes() const;
    void showRows();

    Document& m_document;
    RowModel* m_rows = new RowModel(this);
    RowTable* m_table = new RowTable(*m_rows);
    QLabel* m_message;
};

} // namespace poise::ui
