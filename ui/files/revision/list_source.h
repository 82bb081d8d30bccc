#pragma once

#include "core/io/revision/revision.h"
#include "ui/files/revision/remembered_list.h"

#include <QWidget>

namespace poise::ui {

/// A table or an assembly, with the controls for how it is read.
class ListSource : public QWidget {
    Q_OBJECT

public:
    /// Throws InputError if the controls ask for something impossible.
    virtual RevisedList list() const = 0;
    /// Notes how it is read, for the next time.
    virtual void describeIn(ListRecord& record) const = 0;

signals:
    void changed();
};

/// Empty unless there was a choice.
QString chosenSheetOf(const TableImport& table);

/// Reads the file for that project, as the record says. That may take a dialog, and is null if the user gives up.
/// Throws InputError.
std::unique_ptr<ListSource> openListSource(QWidget* window, const ListRecord& record, const QByteArray& bytes,
                                           const Project& project);

} // namespace poise::ui
