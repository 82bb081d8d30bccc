#pragma once

#include "core/io/table_import.h"
#include "ui/document/document.h"
#include "ui/files/origin.h"
#include "ui/files/revision/remembered_list.h"

#include <QWidget>

namespace poise::ui {

/// Opens, saves and imports. A failure is reported and leaves the document as it was.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    /// A list that is refused, has a warning or leaves something to decide is previewed either way.
    enum class Preview { Always, IfInDoubt };

    ProjectFiles(Document& document, QWidget* window) : m_document(document), m_window(window) {}

    const Origin& origin() const { return m_origin; }
    /// The file's, or the project's own while it has no file.
    QString name() const;
    /// The one that the project came from, or was last updated from.
    const RememberedList& list() const { return m_list; }
    void rememberList(ListRecord record);
    /// For a file dialog.
    static QString listFilter();
    static QStringList recentPaths();
    /// Resource paths, the first-start example first.
    static QStringList examplePaths();

    void createNew();
    void chooseAndOpen();
    /// A project file, an example, a list or a STEP assembly.
    bool open(const QString& path, Preview preview = Preview::Always);
    void adopt(Project project, Origin origin);
    void chooseAndAddList();
    void paste();
    /// Asks for the name that heads the report and the drawings.
    void rename();
    bool save();
    bool saveAs();
    /// Offers to save changes. False if the user wants to stay.
    bool mayDiscard();

signals:
    void originChanged();
    /// What an import skipped or assumed.
    void noted(const QString& text);
    /// This list can join the project only as a revision.
    void updateWanted(const QString& path);

private:
    std::optional<TableImport> readList(const QString& title, const QByteArray& bytes, const TableOptions& options,
                                        Preview preview);
    bool openAssembly(const QString& path, const QByteArray& bytes);
    bool addList(const QString& title, const QByteArray& bytes, bool renameDuplicates);
    bool write(const QString& path);

    Document& m_document;
    QWidget* m_window;
    Origin m_origin;
    RememberedList m_list;
};

} // namespace poise::ui
