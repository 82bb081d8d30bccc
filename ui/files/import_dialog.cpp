#include "ui/files/import_dialog.h"

#include "core/io/table/choices.h"
#include "ui/look/theme.h"
#include "ui/look/widgets.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace poise::ui {
namespace {

enum SourceRow { RoleRow, UnitRow, FirstSampleRow };
constexpr std::size_t mostPreviewed = 200;

void preparePreview(QTableWidget* table, const QString& name) {
    table->setAccessibleName(name);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 10);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setDefaultSectionSize(17 * table->fontMetrics().horizontalAdvance(u'0'));
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, const QString& title, QByteArray bytes, TableOptions options)
    : QDialog(parent), m_bytes(std::move(bytes)), m_options(std::move(options)), m_verdict(headingLabel({})) {
    setWindowTitle(title);
    resize(880, 600);
    preparePreview(m_source, tr("The list as written"));
    preparePreview(m_parts, tr("The parts as read"));
    m_parts->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_verdict->setWordWrap(true);
    m_notes->setReadOnly(true);
    m_notes->setAccessibleName(tr("What was skipped or assumed"));

    auto* decimalMark = new QComboBox;
    decimalMark->setAccessibleName(tr("Decimal mark"));
    decimalMark->addItems({tr("Detect the decimal mark"), tr("Decimal point: 1,234.5"), tr("Decimal comma: 1.234,5")});
    connect(decimalMark, &QComboBox::activated, this, [this](int index) {
        m_options.decimalMark = index == 0 ? std::nullopt : std::optional(static_cast<DecimalMark>(index - 1));
        reread();
    });
    m_encoding->setAccessibleName(tr("Encoding"));
    m_encoding->addItem(tr("Detect the encoding"));
    for (const std::string& name : encodingChoices())
        m_encoding->addItem(fromCore(name));
    connect(m_encoding, &QComboBox::activated, this, [this](int index) {
        m_options.encoding = index == 0 ? std::nullopt : std::optional(m_encoding->currentText().toStdString());
        reread();
    });
    m_buttons->button(QDialogButtonBox::Ok)->setText(m_options.into ? tr("&Add") : tr("&Open"));
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* top = new QHBoxLayout;
    top->addWidget(plainLabel(tr("Check what each column holds, and its unit.")), 1);
    top->addWidget(decimalMark);
    top->addWidget(m_encoding);
    auto* result = new QHBoxLayout;
    result->addWidget(m_parts, 3);
    result->addWidget(m_notes, 2);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_source, 3);
    column->addWidget(m_verdict);
    column->addLayout(result, 2);
    column->addWidget(m_buttons);
    reread();
    m_encoding->setVisible(!m_table.encoding.empty() || m_table.columns.empty());
    m_buttons->button(m_table.project ? QDialogButtonBox::Ok : QDialogButtonBox::Cancel)->setFocus();
}

void ImportDialog::rereadSoon() {
    QMetaObject::invokeMethod(this, &ImportDialog::reread, Qt::QueuedConnection);
}

void ImportDialog::reread() {
    m_table = previewTable(m_bytes, m_options);
    showSource();
    showParts();
    const Colors colors(palette());
    QPalette tinted = palette();
    tinted.setColor(QPalette::WindowText, m_table.project ? colors.good : colors.bad);
    m_verdict->setPalette(tinted);
    const QString count = m_table.added == 1 ? tr("✓ 1 part") : tr("✓ %1 parts").arg(m_table.added);
    m_verdict->setText(m_table.project ? count : QStringLiteral("✕ ") + fromCore(m_table.error));
    QStringList notes;
    for (const std::string& note : m_table.notes)
        notes << QStringLiteral("• ") + fromCore(note);
    m_notes->setPlainText(notes.isEmpty() && m_table.project ? tr("Nothing was skipped or assumed.")
                                                             : notes.join(u'\n'));
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(m_table.project.has_value());
}

void ImportDialog::showSource() {
    const int columns = static_cast<int>(std::min(m_table.columns.size(), mostPreviewed));
    m_source->setColumnCount(columns);
    m_source->setRowCount(FirstSampleRow + static_cast<int>(m_table.sampleRows.size()));
    for (int column = 0; column < columns; ++column) {
        const auto index = static_cast<std::size_t>(column);
        const TableColumn& read = m_table.columns[index];
        const QString header = read.header.empty() ? tr("Column %1").arg(column + 1) : fromCore(read.header);
        m_source->setHorizontalHeaderItem(column, new QTableWidgetItem(header.simplified()));
        m_source->setCellWidget(RoleRow, column, roleBox(index));
        m_source->setCellWidget(UnitRow, column, unitBox(index));
        int row = FirstSampleRow;
        for (const std::vector<std::string>& cells : m_table.sampleRows) {
            auto* item = new QTableWidgetItem(fromCore(cells.at(index)).left(200));
            if (read.role == ColumnRole::Ignored)
                item->setFlags({});
            m_source->setItem(row++, column, item);
        }
    }
}

QComboBox* ImportDialog::roleBox(std::size_t column) {
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Meaning of column %1").arg(column + 1));
    for (const ColumnRole role : columnRoles())
        box->addItem(fromCore(nameOf(role)));
    box->setCurrentText(fromCore(nameOf(m_table.columns[column].role)));
    connect(box, &QComboBox::activated, this, [this, column](int index) {
        m_options.columns[column] = {columnRoles()[static_cast<std::size_t>(index)], std::nullopt};
        rereadSoon();
    });
    return box;
}

QComboBox* ImportDialog::unitBox(std::size_t column) {
    const TableColumn& read = m_table.columns[column];
    const std::vector<std::string> choices = unitChoices(read.role);
    if (choices.empty())
        return nullptr;
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Unit of column %1").arg(column + 1));
    box->setPlaceholderText(read.unit.empty() ? tr("unit?") : fromCore(read.unit));
    for (const std::string& unit : choices)
        box->addItem(fromCore(unit));
    box->setCurrentIndex(box->findText(fromCore(read.unit)));
    connect(box, &QComboBox::textActivated, this, [this, column](const QString& unit) {
        m_options.columns[column].unit = unit.toStdString();
        rereadSoon();
    });
    return box;
}

void ImportDialog::showParts() {
    m_parts->setColumnCount(4);
    m_parts->setHorizontalHeaderLabels({tr("Name"), tr("Radius"), tr("Height"), tr("Mass")});
    m_parts->setRowCount(m_table.project ? static_cast<int>(std::min(m_table.added, mostPreviewed)) : 0);
    for (int row = 0; row < m_parts->rowCount(); ++row) {
        const Project& project = m_table.project.value();
        const Cylinder& part =
            project.cylinders[project.cylinders.size() - m_table.added + static_cast<std::size_t>(row)];
        int column = 0;
        for (const QString& text : {fromCore(part.name), quantityText(part.radius, Dimension::Length, project.units),
                                    quantityText(part.height, Dimension::Length, project.units),
                                    quantityText(part.mass(), Dimension::Mass, project.units)})
            m_parts->setItem(row, column++, new QTableWidgetItem(text));
    }
}

} // namespace poise::ui
