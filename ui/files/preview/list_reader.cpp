#include "ui/files/preview/list_reader.h"

#include <QScopeGuard>

namespace poise::ui {
namespace {

ListReading readingOfList(const QByteArray& bytes, TableOptions options) {
    ListReading reading{std::make_shared<TableImport>(previewTable(bytes, options))};
    if (!reading.list->project && reading.list->badRows > 0 && !std::exchange(options.skipBadRows, true))
        reading.withoutBadRows = std::make_shared<TableImport>(previewTable(bytes, options));
    return reading;
}

} // namespace

ListReader::ListReader(QByteArray bytes, std::function<TableOptions()> options)
    : m_bytes(std::move(bytes)), m_options(std::move(options)) {}

void ListReader::readSoon() {
    if (!std::exchange(m_wanted, true))
        QMetaObject::invokeMethod(this, &ListReader::start, Qt::QueuedConnection);
}

void ListReader::readNow() {
    m_reading = {};
    m_wanted = false;
    m_last = readingOfList(m_bytes, m_options());
    emit changed();
}

void ListReader::start() {
    if (m_reading.valid() || !std::exchange(m_wanted, false))
        return;
    m_reading = std::async(std::launch::async, [this, options = m_options(), reading = ++m_started] {
        const auto report = qScopeGuard([&] {
            QMetaObject::invokeMethod(
                this, [this, reading] { finish(reading); }, Qt::QueuedConnection);
        });
        return readingOfList(m_bytes, options);
    });
}

void ListReader::finish(int reading) {
    // `readNow` may have overtaken it.
    if (reading != m_started || !m_reading.valid())
        return;
    ListReading result = m_reading.get();
    // One that is out of date would undo the user's latest choice for a moment.
    if (m_wanted)
        return start();
    m_last = std::move(result);
    emit changed();
}

} // namespace poise::ui
