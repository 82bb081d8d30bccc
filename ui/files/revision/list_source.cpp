#include "ui/files/revision/list_source.h"

#include "core/io/files.h"
#include "core/io/step/step_import.h"
#include "ui/files/preview/import_dialog.h"
#include "ui/text/wording.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QProgressDialog>
#include <QThread>

#include <atomic>
#include <future>

namespace poise::ui {
namespace {

class TableSource : public ListSource {
public:
    TableSource(QWidget* window, const QString& title, const QByteArray& bytes, TableOptions options)
        : m_preview(window, title, bytes, std::move(options)), m_table(m_preview.table()) {
        auto* button = new QPushButton(tr("&Columns and Rows…"));
        button->setAutoDefault(false);
        button->setToolTip(tr("Check and correct how the list is read"));
        connect(button, &QPushButton::clicked, this, &TableSource::correct);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->addWidget(button);
    }

    bool isRefused() const { return !m_table.project; }

    void correct() {
        if (m_preview.exec() != QDialog::Accepted)
            return;
        m_table = m_preview.table();
        emit changed();
    }

    RevisedList list() const override { return revisedListOf(m_table); }

    void describeIn(ListRecord& record) const override { record.sheet = chosenSheetOf(m_table); }

private:
    ImportDialog m_preview;
    TableImport m_table;
};

class AssemblySource : public ListSource {
public:
    AssemblySource(CadModel model, const ListRecord& record, Units units) : m_model(std::move(model)), m_units(units) {
        const std::vector<std::size_t> parts = partsByLevel(m_model);
        for (std::size_t level = 1; level <= parts.size(); ++level)
            m_level->addItem((level == parts.size() ? tr("%1, the lowest: %2") : tr("%1: %2"))
                                 .arg(level)
                                 .arg(partCount(parts[level - 1])));
        m_level->setCurrentIndex((record.level > 0 ? std::min(record.level, m_level->count()) : m_level->count()) - 1);
        m_level->setAccessibleName(tr("Level"));
        m_level->setToolTip(tr("The items on this level of the assembly count as parts"));
        m_density->setAccessibleName(tr("Density"));
        m_density->setText(record.density);
        m_density->setPlaceholderText(tr("none"));
        m_density->setToolTip(tr("Weighs the material of what the project has no mass for"));
        m_density->setFixedWidth(14 * fontMetrics().horizontalAdvance(u'0'));
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        const auto addLabelled = [row](const QString& text, QWidget* field) {
            auto* label = new QLabel(text);
            label->setBuddy(field);
            row->addWidget(label);
            row->addWidget(field);
        };
        addLabelled(tr("&Level:"), m_level);
        addLabelled(tr("&Density [%1]:").arg(Notation(units).unit(Dimension::Density)), m_density);
        connect(m_level, &QComboBox::activated, this, &ListSource::changed);
        connect(m_density, &QLineEdit::textEdited, this, &ListSource::changed);
    }

    RevisedList list() const override {
        CadOptions options{static_cast<std::size_t>(m_level->currentIndex() + 1)};
        if (const QString typed = m_density->text().trimmed(); !typed.isEmpty())
            options.density =
                namingSource(tr("Density"), [&] { return Notation(m_units).parse(typed, Dimension::Density); });
        return revisedListOf(m_model, options, m_units);
    }

    void describeIn(ListRecord& record) const override {
        record.level = (m_level->currentIndex() + 1) % m_level->count();
        record.density = m_density->text();
    }

private:
    CadModel m_model;
    Units m_units;
    QComboBox* m_level = new QComboBox;
    QLineEdit* m_density = new QLineEdit;
};

/// The window stays alive meanwhile. None if the user cancels.
std::optional<CadModel> readStepWithProgress(QWidget* window, const QString& name, const QByteArray& bytes) {
    constexpr int steps = 1000;
    QProgressDialog dialog({}, QObject::tr("Cancel"), 0, steps + 1, window);
    dialog.setWindowTitle(QObject::tr("Reading STEP"));
    dialog.setLabel(plainLabel(QObject::tr("Measuring the products of %1…").arg(name)));
    std::atomic<int> done = 0;
    std::atomic<bool> cancelled = false;
    std::packaged_task<std::optional<CadModel>()> read([&] {
        return readStep(bytes, {}, [&](double share) {
            done = static_cast<int>(steps * share);
            return !cancelled;
        });
    });
    std::future<std::optional<CadModel>> model = read.get_future();
    const std::unique_ptr<QThread> thread(QThread::create([&read] { read(); }));
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &dialog, [&] {
        if (thread->isFinished())
            dialog.accept();
        else
            dialog.setValue(done);
    });
    thread->start();
    ticker.start(30);
    cancelled = dialog.exec() != QDialog::Accepted;
    thread->wait();
    return cancelled ? std::nullopt : model.get();
}

} // namespace

QString chosenSheetOf(const TableImport& table) {
    return table.sheets.size() > 1 ? fromCore(table.sheets.at(table.sheet.value_or(0))) : QString();
}

std::unique_ptr<ListSource> openListSource(QWidget* window, const ListRecord& record, const QByteArray& bytes,
                                           const Project& project) {
    const QString name = QFileInfo(record.path).fileName();
    if (isProjectFile(record.path, bytes))
        throw InputError(QObject::tr("%1 is a project and no list; File > Compare With shows how it differs")
                             .arg(name)
                             .toStdString());
    if (isStepFile(record.path, bytes)) {
        std::optional<CadModel> model =
            namingSource(record.path, [&] { return readStepWithProgress(window, name, bytes); });
        return model ? std::make_unique<AssemblySource>(std::move(*model), record, project.units) : nullptr;
    }
    TableOptions options{.into = project, .revises = true};
    if (!record.sheet.isEmpty())
        options.sheet = record.sheet.toStdString();
    auto source = std::make_unique<TableSource>(window, QObject::tr("Read %1").arg(name), bytes, std::move(options));
    if (source->isRefused())
        source->correct();
    return source->isRefused() ? nullptr : std::move(source);
}

} // namespace poise::ui
