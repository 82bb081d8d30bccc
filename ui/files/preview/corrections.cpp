#include "ui/files/preview/corrections.h"

#include "core/io/table/choices.h"
#include "ui/text/wording.h"

#include <QCryptographicHash>
#include <QSettings>

namespace poise::ui {
namespace {

/// Values are kept by their names, which a later release or an edit of the file cannot shift.
template <class Values, class Name>
auto valueNamed(const Values& values, Name name, const QVariant& stored) {
    const auto found = std::ranges::find(values, std::string_view(stored.toString().toStdString()), name);
    return found == values.end() ? std::nullopt : std::optional(*found);
}

} // namespace

Corrections::Corrections(const TableImport& list) {
    for (const TableColumn& column : list.columns)
        m_headers << fromCore(column.header).simplified();
    if (!m_headers.join(QString()).isEmpty()) {
        const QByteArray header = m_headers.join(u'\n').toCaseFolded().toUtf8();
        m_group = "corrections/" + QCryptographicHash::hash(header, QCryptographicHash::Sha256).toHex().first(24);
    }
}

QString Corrections::recall(TableOptions& options) const {
    QSettings settings;
    if (m_group.isEmpty())
        return {};
    settings.beginGroup(m_group);
    QStringList said;
    for (qsizetype index = 0; index < m_headers.size(); ++index) {
        const auto role = valueNamed(
            columnRoles(), [](ColumnRole one) { return nameOf(one); },
            settings.value(QStringLiteral("role%1").arg(index)));
        const QString unit = settings.value(QStringLiteral("unit%1").arg(index)).toString();
        if (!role && unit.isEmpty())
            continue;
        options.columns[static_cast<std::size_t>(index)] = {role, unit.isEmpty() ? std::nullopt
                                                                                 : std::optional(unit.toStdString())};
        const QString column = m_headers[index].isEmpty() ? QObject::tr("column %1").arg(index + 1)
                                                          : u'"' + m_headers[index].left(40) + u'"';
        const QString inUnit = unit.isEmpty() ? unit : QObject::tr("in %1").arg(unit);
        said << QObject::tr("%1 is %2")
                    .arg(column, QString((role ? fromCore(nameOf(*role)) : QString()) + u' ' + inUnit).trimmed());
    }
    const auto symbol = [](auto unit) { return symbolOf(unit); };
    const auto length = valueNamed(lengthUnits, symbol, settings.value("length"));
    const auto mass = valueNamed(massUnits, symbol, settings.value("mass"));
    if (length && mass) {
        options.units = {*length, *mass};
        said << QObject::tr("bare numbers are in %1 and %2").arg(fromCore(symbol(*length)), fromCore(symbol(*mass)));
    }
    if (settings.contains("decimal")) {
        const bool comma = settings.value("decimal") == "comma";
        options.decimalMark = comma ? DecimalMark::Comma : DecimalMark::Point;
        said << (comma ? QObject::tr("the decimal mark is a comma") : QObject::tr("the decimal mark is a point"));
    }
    return said.join(u"; ");
}

void Corrections::remember(const TableOptions& options) const {
    if (m_group.isEmpty())
        return;
    forget();
    QSettings settings;
    settings.beginGroup(m_group);
    for (const auto& [index, choice] : options.columns) {
        if (choice.role)
            settings.setValue(QStringLiteral("role%1").arg(index), fromCore(nameOf(*choice.role)));
        if (choice.unit)
            settings.setValue(QStringLiteral("unit%1").arg(index), fromCore(*choice.unit));
    }
    if (options.units) {
        settings.setValue("length", fromCore(symbolOf(options.units->length)));
        settings.setValue("mass", fromCore(symbolOf(options.units->mass)));
    }
    if (options.decimalMark)
        settings.setValue("decimal", options.decimalMark == DecimalMark::Comma ? "comma" : "point");
}

void Corrections::forget() const {
    if (!m_group.isEmpty())
        QSettings().remove(m_group);
}

void Corrections::takeOutOf(TableOptions& options) {
    options.columns.clear();
    options.units.reset();
    options.decimalMark.reset();
}

} // namespace poise::ui
