#pragma once

#include "core/io/table_import.h"
#include "core/io/text/number_text.h"
#include "core/io/text/records.h"

namespace poise {

/// One of the sizes in a cell such as "Ø160 x 70 mm".
struct WrittenSize {
    WrittenNumber number{};                ///< A unit after the last one is the suffix of all.
    ColumnRole role = ColumnRole::Ignored; ///< If a sign or a word says which it is.
};

/// A formula that ended in an error, or has no stored result.
bool hasFailed(const Record& record, std::size_t column);

/// Whether the cell has a digit that is meant. Dashes, "TBD" and other words leave its number open.
bool isGiven(const Record& record, std::size_t column);

/// A workbook's number as it is stored, or else the one that the cell starts with, perhaps after one of the `signs`.
std::optional<WrittenNumber> numberIn(const Record& record, std::size_t column, QStringView signs = {});

/// The two or three numbers of a cell such as "(80, -20, 200) mm". Empty if it holds anything else.
std::vector<WrittenNumber> parseCoordinates(const QString& text);

/// The two or three sizes of a cell, or one that says what it is. Empty if the cell holds anything else.
std::vector<WrittenSize> parseSizes(const QString& text);

inline constexpr QStringView diameterSigns = u"Øø⌀∅Φφ";

/// Such as "Ø160".
bool startsWithDiameterSign(const QString& text);

/// The cell's sizes, or else the number that it starts with, if any.
std::vector<WrittenNumber> numbersIn(const QString& text);

/// Takes "L x W x H" or the like out of a header, and gives its sizes in order.
std::vector<ColumnRole> takeSizeOrder(QString& header);

} // namespace poise
