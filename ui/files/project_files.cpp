#include "ui/files/project_files.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/step/step_import.h"
#include "core/model/pose.h"
#include "ui/document/edits.h"
#include "ui/files/preview/import_dialog.h"
#include "ui/files/revision/revision_dialog.h"
#include "ui/look/dialogs.h"
#include "ui/text/wording.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QInputDialog>
#include <QSettings>

#include <set>

namespace poise::ui {
namespace {

bool changedOnDisk(const Origin& origin) {
    try {
        return QFileInfo::exists(origin.path) && fingerprintOf(readFile(origin.path)) != origin.fingerprint;
    } catch (const InputError&) {
        return true;
    }
}

void rememberRecent(const QString& path) {
    QStringList paths = ProjectFiles::recentPaths();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, 8));
    rememberFolderOf(path);
}

void appendParts(Project& project, std::vector<Part> added) {
    std::set<std::array<double, 3>> taken;
    const auto take = [&](const Vec3& at) { return taken.insert({at.x(), at.y(), at.z()}).second; };
    for (const Part& part : project.parts())
        take(part.position.value());
    for (Part& part : added) {
        // Copied rows would land exactly on their originals.
        if (part.position && !take(*part.position)) {
            part.position.reset();
            part.locked = false;
        }
        project.add(std::move(part));
    }
}

} // namespace

QString ProjectFiles::listFilter() {
    return tr("Lists and assemblies (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods *.step *.stp)");
}

void ProjectFiles::rememberList(ListRecord record) {
    m_list.remember(std::move(record));
    // Otherwise the file on disk has not got this revision yet.
    if (!m_document.modified() && !m_origin.path.isEmpty())
        m_list.storeFor(m_origin.path);
}

QStringList ProjectFiles::recentPaths() {
    return QSettings().value("recent").toStringList();
}

QStringList ProjectFiles::examplePaths() {
    QStringList paths;
    for (const QFileInfo& file : QDir(QStringLiteral(":/examples")).entryInfoList(QDir::Files, QDir::Name))
        paths.insert(file.baseName() == u"observation-satellite" ? 0 : paths.size(), file.filePath());
    return paths;
}

void ProjectFiles::adopt(Project project, Origin origin) {
    m_document.reset(std::move(project));
    m_origin = std::move(origin);
    m_list.recallFor(m_origin.path);
    emit originChanged();
}

void ProjectFiles::createNew() {
    if (mayDiscard())
        adopt(edits::blankProject(), {tr("Untitled")});
}

void ProjectFiles::chooseAndOpen() {
    const QString path = chooseInput(
        m_window, tr("Open"), {tr("Projects and lists (*.poise *.csv *.tsv *.txt *.xlsx *.xlsm *.ods *.step *.stp)")});
    if (!path.isEmpty())
        open(path);
}

bool ProjectFiles::open(const QString& path, Preview preview) {
    const QFileInfo file(path);
    const bool isExample = examplePaths().contains(path);
    try {
        // Asked first, as saving may change the very file that is to be opened.
        if (!mayDiscard())
            return false;
        const QByteArray bytes = readFile(path);
        if (isProjectFile(path, bytes)) {
            const Project project = namingSource(path, [&] { return parseProject(bytes); });
            adopt(project, isExample ? Origin{fromCore(project.name)}
                                     : Origin{file.completeBaseName(), absolutePathOf(path), fingerprintOf(bytes)});
        } else if (isStepFile(path, bytes)) {
            if (!openAssembly(path, bytes))
                return false;
        } else if (const auto list = readList(tr("Open %1").arg(file.fileName()), bytes, {}, preview)) {
            adopt(list->project.value(), {file.completeBaseName()});
            rememberList({absolutePathOf(path), fingerprintOf(bytes), chosenSheetOf(*list)});
            QStringList notes;
            for (const std::string& note : list->notes)
                notes << fromCore(note);
            if (preview == Preview::IfInDoubt && !notes.isEmpty())
                emit noted(notes.join(u' '));
        } else {
            return false;
        }
    } catch (const InputError& error) {
        showError(m_window, tr("The file could not be opened."), fromCore(error.what()));
        return false;
    }
    if (!isExample)
        rememberRecent(absolutePathOf(path));
    return true;
}

bool ProjectFiles::openAssembly(const QString& path, const QByteArray& bytes) {
    const QFileInfo file(path);
    const Project empty = emptyProjectForCad();
    ListRecord record{absolutePathOf(path), fingerprintOf(bytes)};
    std::unique_ptr<ListSource> source = openListSource(m_window, record, bytes, empty);
    if (!source)
        return false;
    RevisionDialog dialog(m_window, tr("Open %1").arg(file.fileName()), empty, std::move(source));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    adopt(dialog.revisionOf(empty).project, {file.completeBaseName()});
    dialog.source().describeIn(record);
    rememberList(std::move(record));
    return true;
}

std::optional<TableImport> ProjectFiles::readList(const QString& title, const QByteArray& bytes,
                                                  const TableOptions& options, Preview preview) {
    ImportDialog dialog(m_window, title, bytes, options);
    if ((preview == Preview::IfInDoubt && !dialog.needsAttention()) || dialog.exec() == QDialog::Accepted)
        return dialog.table();
    return std::nullopt;
}

void ProjectFiles::chooseAndAddList() {
    const QString path = chooseInput(m_window, tr("Add a list"), {listFilter()});
    if (path.isEmpty())
        return;
    rememberFolderOf(path);
    try {
        const QByteArray bytes = readFile(path);
        if (isStepFile(path, bytes))
            emit updateWanted(path);
        else if (addList(tr("Add %1").arg(QFileInfo(path).fileName()), bytes, false) && m_list.record().path.isEmpty())
            rememberList({absolutePathOf(path), fingerprintOf(bytes)});
    } catch (const InputError& error) {
        showError(m_window, tr("The list could not be read."), fromCore(error.what()));
    }
}

void ProjectFiles::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty())
        m_document.refuse(tr("Paste"), InputError(tr("The clipboard holds no text").toStdString()));
    else
        addList(tr("Paste parts"), text.toUtf8(), true);
}

bool ProjectFiles::addList(const QString& title, const QByteArray& bytes, bool renameDuplicates) {
    const auto list =
        readList(title, bytes, {.into = m_document.project(), .renameDuplicates = renameDuplicates}, Preview::Always);
    const auto append = [&](Project& project) {
        // A search may have moved the old parts while the dialog was open.
        Project joined = list->project.value();
        if (const double radius = enclosureOf(project.container).radius();
            radius > 0 && radius != enclosureOf(joined.container).radius())
            resizeWithWallParts(joined, radius);
        std::vector<Part> added;
        for (const Shape shape : shapes) {
            std::vector<Part>& parts = joined.partsOf(shape);
            added.insert(added.end(), parts.begin() + std::ssize(project.partsOf(shape)), parts.end());
            parts = project.partsOf(shape);
        }
        joined.container = project.container;
        appendParts(joined, std::move(added));
        project = std::move(joined);
    };
    if (list)
        edits::addParts(m_document, tr("Add parts"), append);
    return list.has_value();
}

QString ProjectFiles::name() const {
    const std::string& given = m_document.project().name;
    return m_origin.path.isEmpty() && !given.empty() ? fromCore(given) : m_origin.name;
}

void ProjectFiles::rename() {
    const std::string& given = m_document.project().name;
    bool accepted = false;
    const QString typed =
        QInputDialog::getText(m_window, tr("Rename Project"), tr("The name on reports, drawings and STEP files:"),
                              QLineEdit::Normal, given.empty() ? m_origin.name : fromCore(given), &accepted);
    if (accepted)
        m_document.edit(tr("Rename project"), [&](Project& project) { project.name = typed.trimmed().toStdString(); });
}

bool ProjectFiles::save() {
    if (m_origin.path.isEmpty())
        return saveAs();
    if (changedOnDisk(m_origin) &&
        !confirmed(m_window, tr("The file has changed on disk since it was opened or saved here."),
                   tr("%1\n\nSaving replaces those changes. To keep both, cancel and use Save As.")
                       .arg(QDir::toNativeSeparators(m_origin.path)),
                   tr("&Overwrite")))
        return false;
    return write(m_origin.path);
}

bool ProjectFiles::saveAs() {
    const auto choice =
        chooseOutput(m_window, tr("Save As"), name(), QStringLiteral("poise"), {tr("Poise project (*.poise)")});
    return choice && write(choice->path);
}

bool ProjectFiles::write(const QString& path) {
    try {
        const QByteArray bytes = serializeProject(m_document.project());
        writeFile(path, bytes);
        m_origin = {QFileInfo(path).completeBaseName(), path, fingerprintOf(bytes)};
    } catch (const InputError& error) {
        showError(m_window, tr("The project could not be saved."), fromCore(error.what()));
        return false;
    }
    m_document.markSaved();
    m_list.storeFor(path);
    rememberRecent(path);
    emit originChanged();
    return true;
}

bool ProjectFiles::mayDiscard() {
    if (!m_document.modified())
        return true;
    const QMessageBox::StandardButton answer = askToSave(m_window, name());
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace poise::ui
