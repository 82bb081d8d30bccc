#pragma once

#include "core/io/table_import.h"

#include <QObject>

#include <future>

namespace poise::ui {

struct ListReading {
    std::shared_ptr<const TableImport> list = std::make_shared<TableImport>();
    /// The same, unless bad rows refuse it: this one still has the parts of the other rows.
    std::shared_ptr<const TableImport> withoutBadRows = list;
};

/// Reads one list again and again as the user corrects it, without holding up the keys that follow.
class ListReader : public QObject {
    Q_OBJECT

public:
    /// `options` gives those of the moment, whenever a reading starts.
    ListReader(QByteArray bytes, std::function<TableOptions()> options);

    const std::shared_ptr<const TableImport>& list() const { return m_last.list; }
    const ListReading& reading() const { return m_last; }
    /// Whether `list` is behind what was asked for.
    bool busy() const { return m_wanted || m_reading.valid(); }

    /// Any number of requests during one reading make one more.
    void readSoon();
    void readNow();

signals:
    void changed();

private:
    void start();
    void finish(int reading);

    QByteArray m_bytes;
    std::function<TableOptions()> m_options;
    ListReading m_last;
    bool m_wanted = false;
    int m_started = 0;
    std::future<ListReading> m_reading; ///< Last, as its end waits for the thread.
};

} // namespace poise::ui
