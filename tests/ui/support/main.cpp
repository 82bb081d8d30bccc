#include "tests/ui/support/editor.h"

#include <QSettings>
#include <QStandardPaths>

namespace {

// Plays the window that the recovery suite kills.
int editAndWait(const QString& path) {
    poise::test::Editor editor;
    editor.window.files().open(path);
    editor.enter("Container height", "123");
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    const QByteArray mode = argc > 1 ? argv[1] : "";
    if (mode != "scene") {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_OFFSCREEN_NO_GLX", "1");
    }
    // The user's own settings and recovery files are out of bounds.
    const QTemporaryDir home;
    if (mode != "--edit-and-wait") {
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, home.path().toLocal8Bit());
    }
#ifndef Q_OS_LINUX
    QStandardPaths::setTestModeEnabled(true);
#endif
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale::c());

    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    poise::ui::setUpApplication();
    if (mode == "--edit-and-wait")
        return editAndWait(QApplication::arguments().at(2));
    return poise::test::runSuites(QApplication::arguments());
}
