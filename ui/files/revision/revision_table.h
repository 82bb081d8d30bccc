#pragma once

#include "core/io/revision/revision.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace poise::ui {

/// The lines of a revision that change something, with the user's ticks and pairs.
class RevisionModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Fate, Pair, Details, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void show(std::vector<RevisionLine> lines);
    const RevisionOptions& options() const { return m_options; }
    void removeAllThatIsGone(bool remove);
    /// The names that this line may be paired with, the likeliest first. Copies also come together, without a number.
    QStringList formerNamesFor(int row) const;
    bool offersPairs() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    void optionsChanged();

private:
    const RevisionLine& lineAt(int row) const { return m_lines.at(static_cast<std::size_t>(row)); }
    bool takesAPair(const RevisionLine& line) const;
    QString textOf(const RevisionLine& line, int column) const;
    QVariant colorOf(const RevisionLine& line, int column) const;

    std::vector<RevisionLine> m_lines;
    std::vector<std::string> m_gone;
    RevisionOptions m_options;
};

/// Space ticks a line, and a click or F2 on its pair opens the list of former names.
class RevisionTable : public QTableView {
public:
    explicit RevisionTable(RevisionModel& model);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace poise::ui
