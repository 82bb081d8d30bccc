#pragma once

#include "core/io/table_import.h"

#include <QComboBox>
#include <QTableView>

#include <memory>

namespace poise::ui {

class SourceModel;

/// The list as it is written. Its header has a box for the meaning of each column, and one for its unit.
class SourceTable : public QTableView {
    Q_OBJECT

public:
    SourceTable();

    void showList(std::shared_ptr<const TableImport> list);
    /// Marks the row and brings it into sight.
    void follow(int row);

signals:
    void roleChosen(std::size_t column, poise::ColumnRole role);
    void unitChosen(std::size_t column, const std::string& unit);

protected:
    void updateGeometries() override;
    void scrollContentsBy(int dx, int dy) override;
    bool eventFilter(QObject* box, QEvent* event) override;

private:
    struct Boxes {
        QComboBox* role;
        QComboBox* unit;
    };

    void addBoxes();
    void fitColumns();
    void placeBoxes();

    SourceModel* m_model;
    std::vector<Boxes> m_boxes;
};

} // namespace poise::ui
