#pragma once

#include "core/io/face_words.h"
#include "ui/files/preview/list_reader.h"
#include "ui/files/preview/size_draft.h"

#include <QAbstractTableModel>

#include <memory>
#include <unordered_map>

namespace poise::ui {

/// What the user has done to the rows of one sheet, by their numbers.
struct RowEdits {
    std::map<std::size_t, bool> ticks;
    std::map<std::size_t, SizeDraft> drafts;
};

/// What became of each row of a list, with the user's ticks and sizes.
class RowModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// The fields of a size follow one another from `FirstSize` on.
    enum Column { Name, Mass, FirstSize, Fate = FirstSize + sizeFields.size(), ColumnCount };

    static int columnOf(SizeField field) { return FirstSize + static_cast<int>(field); }
    static std::optional<SizeField> fieldOf(int column);
    /// Sets words apart from the numbers on their left.
    static QString insetOf(int column);

    using QAbstractTableModel::QAbstractTableModel;

    /// While the rows stay the same, so do a view's place and its open editor.
    void show(const ListReading& reading, bool skipsBadRows);
    void showSizesIn(LengthUnit unit);
    void offerTicks(bool offered) { m_offersTicks = offered; }
    void takeAsRevision(bool revises) { m_revises = revises; }
    RowEdits exchangeEdits(RowEdits edits) { return std::exchange(m_edits, std::move(edits)); }

    std::map<std::size_t, RowChoice> choices() const;
    bool hasTypedSizes() const;
    /// The first cell that keeps a typed size from being used, and a sentence on it. Invalid if there is none.
    std::pair<QModelIndex, QString> firstFault() const;
    void forgetSize(int row);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    void edited();

private:
    const TableRow& rowAt(int row) const { return m_list->rows.at(static_cast<std::size_t>(row)); }
    const SizeDraft* draftOf(const TableRow& row) const;
    /// The first that it became.
    const Part* partOf(const TableRow& row) const;
    bool isTicked(const TableRow& row) const;
    bool canBeTicked(const TableRow& row) const;
    bool takesASize(const TableRow& row) const;
    std::optional<SizeDraft::Fault> faultOf(const TableRow& row) const;
    QString sizeText(const TableRow& row, SizeField field) const;
    QString partsText(const TableRow& row) const;
    QString fateText(const TableRow& row) const;
    QString textOf(const TableRow& row, int column) const;
    QVariant colorOf(const TableRow& row, int column) const;
    void announceEdit(int row);

    std::shared_ptr<const TableImport> m_list = std::make_shared<TableImport>();
    std::shared_ptr<const TableImport> m_withoutBadRows;
    std::unordered_map<std::string_view, const Part*> m_parts; ///< Those of the list, by their names.
    std::unique_ptr<FaceWords> m_faceWords;                    ///< Of their project.
    RowEdits m_edits;
    LengthUnit m_unit = LengthUnit::Millimetre;
    bool m_skipsBadRows = false;
    bool m_offersTicks = true;
    bool m_revises = false;
};

} // namespace poise::ui
