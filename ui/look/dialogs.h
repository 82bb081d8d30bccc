#pragma once

#include <QMessageBox>
#include <QStringList>

#include <optional>

namespace poise::ui {

// These take their text as plain text, whatever it looks like.

void showError(QWidget* parent, const QString& headline, const QString& cause);
/// Asks before something risky. Cancel is the default.
bool confirmed(QWidget* parent, const QString& headline, const QString& detail, const QString& proceed);
/// Save, Discard or Cancel.
QMessageBox::StandardButton askToSave(QWidget* parent, const QString& name);

/// Empty if cancelled.
QString chooseInput(QWidget* parent, const QString& title, const QStringList& filters);

struct OutputChoice {
    QString path; ///< It ends in the suffix.
    qsizetype filter = 0;
};

std::optional<OutputChoice> chooseOutput(QWidget* parent, const QString& title, const QString& baseName,
                                         const QString& suffix, const QStringList& filters);

/// Where the next file dialog opens.
void rememberFolderOf(const QString& path);

} // namespace poise::ui
