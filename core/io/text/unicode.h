#pragma once

#include <QByteArray>

#include <optional>

namespace poise {

/// UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32 with or without one. Nothing if the bytes are in
/// none of these; InputError if they are marked as one and are damaged.
std::optional<QByteArray> unicodeToUtf8(const QByteArray& bytes);

/// The first line, counted from 1, that is not valid UTF-8.
qsizetype firstLineNotUtf8(const QByteArray& bytes);

} // namespace poise
