#pragma once

#include "core/io/table_import.h"

namespace poise::ui {

/// The choices that hold for a kind of list, and not for the rows of one: columns, units and the decimal mark. They are
/// kept in the settings under the list's header.
class Corrections {
public:
    Corrections() = default;
    /// Of a list as it is read without any. Nothing is kept for one without a header.
    explicit Corrections(const TableImport& list);

    /// Puts the remembered ones into the options, and tells what they are. Empty if there are none.
    QString recall(TableOptions& options) const;
    void remember(const TableOptions& options) const;
    void forget() const;

    static void takeOutOf(TableOptions& options);

private:
    QStringList m_headers;
    QString m_group;
};

} // namespace poise::ui
