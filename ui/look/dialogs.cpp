#include "ui/look/dialogs.h"

#include "ui/look/icons.h"

#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace poise::ui {
namespace {

class PlainMessageBox : public QMessageBox {
public:
    PlainMessageBox(QWidget* parent, Icon icon, const QString& headline, const QString& detail, StandardButtons buttons)
        : QMessageBox(parent) {
        // The informative text would ignore the format.
        setTextFormat(Qt::PlainText);
        setText(headline + "\n\n" + detail);
        setWindowTitle(QStringLiteral("Poise"));
        const QIcon sign =
            icon == Critical ? iconNamed("violation", &Colors::bad) : iconNamed("warning", &Colors::warning);
        setIconPixmap(sign.pixmap(QSize(32, 32), devicePixelRatioF()));
        setStandardButtons(buttons);
    }
};

QString lastFolder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

} // namespace

void rememberFolderOf(const QString& path) {
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

void showError(QWidget* parent, const QString& headline, const QString& cause) {
    PlainMessageBox(parent, QMessageBox::Critical, headline, cause, QMessageBox::Ok).exec();
}

bool confirmed(QWidget* parent, const QString& headline, const QString& detail, const QString& proceed) {
    PlainMessageBox box(parent, QMessageBox::Warning, headline, detail, QMessageBox::Cancel);
    const QPushButton* button = box.addButton(proceed, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == button;
}

QMessageBox::StandardButton askToSave(QWidget* parent, const QString& name) {
    PlainMessageBox box(parent, QMessageBox::Warning, QObject::tr("Save the changes to “%1”?").arg(name),
                        QObject::tr("They will be lost otherwise."),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.button(QMessageBox::Save)->setText(QObject::tr("&Save"));
    box.button(QMessageBox::Discard)->setText(QObject::tr("&Discard"));
    box.setDefaultButton(QMessageBox::Save);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

QString chooseInput(QWidget* parent, const QString& title, const QStringList& filters) {
    return QFileDialog::getOpenFileName(parent, title, lastFolder(),
                                        (filters + QStringList(QObject::tr("All files (*)"))).join(";;"));
}

std::optional<OutputChoice> chooseOutput(QWidget* parent, const QString& title, const QString& baseName,
                                         const QString& suffix, const QStringList& filters) {
    static const QRegularExpression unsafe(QStringLiteral(R"([/\\:*?"<>|\x00-\x1f])"));
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(baseName.left(100).replace(unsafe, "-") + u'.' + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    QString path = dialog.selectedFiles().constFirst();
    if (!path.endsWith(u'.' + suffix, Qt::CaseInsensitive)) {
        path += u'.' + suffix;
        if (QFileInfo::exists(path) && !confirmed(parent, QObject::tr("This file exists."),
                                                  QDir::toNativeSeparators(path), QObject::tr("&Replace")))
            return std::nullopt;
    }
    rememberFolderOf(path);
    return OutputChoice{path, filters.indexOf(dialog.selectedNameFilter())};
}

} // namespace poise::ui
