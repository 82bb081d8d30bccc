// Times reading, writing and refusing, at sizes up to the limits and past them.

#include "core/io/export/export.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/revision/differences.h"
#include "core/io/revision/revision.h"
#include "core/io/table_import.h"
#include "tests/io/workbook_maker.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QTemporaryDir>

#include <cstdio>
#include <functional>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

using namespace poise;

namespace {

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) * 1e-6;
}

Project gridOf(int count) {
    const int side = static_cast<int>(std::ceil(std::sqrt(count)));
    Project project{.container = {1, 1.5 * side}};
    for (int index = 0; index < count; ++index) {
        const int row = index / side;
        const Vec3 position(index % side - side / 2.0, row - side / 2.0, 0);
        project.cylinders.push_back({"Part " + std::to_string(index),
                                     0.7 + 0.3 * std::sin(index),
                                     1,
                                     {1 + 1.0 / (index + 1)},
                                     position * std::sqrt(4.1)});
    }
    return project;
}

/// A list of both shapes with a formula in each row, as a spreadsheet would save it.
void writeWorkbook(const QString& path, std::size_t rows) {
    QByteArray list = "Item|Subsystem|Qty|Length [mm]|Width [mm]|Height [mm]|Diameter [mm]|Mass [kg]|Total [kg]";
    for (std::size_t row = 0; row < rows; ++row) {
        const QByteArray size = QByteArray::number(100 + 30 * std::sin(row), 'g', 17);
        const QByteArray mass = QByteArray::number(1 + 1.0 / static_cast<double>(row + 1), 'g', 17);
        list += "\nPart " + QByteArray::number(row) + "|Group " + QByteArray::number(row % 9) + "|1|" +
                (row % 3 == 0 ? "||80|" + size : size + "|90|80|") + "|" + mass + "|=" + mass;
    }
    writeFile(path, path.endsWith(".ods") ? test::odsOf(test::odsTable("List", list)) : test::xlsxOf({{"List", list}}));
}

/// The project's list backwards and in capitals. Of every ten rows one is gone, one renamed, one doubled and the rest
/// larger and heavier.
QByteArray revisedListFor(const Project& project) {
    QByteArray list = "Name,Qty,Radius [m],Height [m],Mass [kg]\n";
    for (std::size_t index = project.partCount(); index-- > 0;) {
        const Part& part = project.part(index);
        if (index % 10 != 0)
            list += QByteArray::fromStdString(part.name).toUpper() + (index % 10 == 1 ? "B," : ",") +
                    (index % 10 == 2 ? "2," : "1,") + QByteArray::number(1.01 * part.radius) + ",0.9," +
                    QByteArray::number(1.1 * part.mass()) + "\n";
    }
    return list;
}

void timeFormats() {
    const QTemporaryDir folder;
    const std::array projects{gridOf(200), gridOf(2000), gridOf(20000)};
    const auto row = [&](const std::string& title, const QString& extension, const auto& work) {
        std::printf("%-34s", title.c_str());
        for (const Project& project : projects) {
            const QString path = folder.filePath(QString::number(project.cylinders.size()) + "." + extension);
            std::printf("%10.1f", millisecondsOf([&] { work(path, project); }));
        }
        std::printf("\n");
    };
    std::printf("%-34s%10s%10s%10s\n", "Milliseconds, by cylinders", "200", "2,000", "20,000");
    for (const ExportFormatInfo& format : exportFormats())
        row("write " + std::string(format.title), std::string(format.extension).c_str(),
            [](const QString& path, const Project& project) { exportProject(path, project); });
    row("write PDF report, parts on a deck", "pdf", [](const QString& path, Project project) {
        project.decks = {{"Deck", -0.5}};
        for (Part& part : project.parts())
            part.mount = Mount{};
        exportProject(path, project);
    });
    row("read project", "poise", [](const QString& path, const Project& /*project*/) { readProjectFile(path); });
    row("read list", "csv", [](const QString& path, const Project& /*project*/) { readTableFile(path); });
    for (const Project& project : projects)
        writeFile(folder.filePath(QString::number(project.partCount()) + ".txt"), revisedListFor(project));
    row("update from a list, and compare", "txt", [](const QString& path, const Project& project) {
        const RevisedList list = revisedListOf(readTableFile(path, {.into = project, .revises = true}));
        const Revision revision = revise(project, list, {.removeMissing = true});
        if (!revision.error.empty() || compareProjects(project, revision.project).bodies.size() < project.partCount())
            throw std::runtime_error("the update missed parts " + revision.error);
    });
    for (const char* extension : {"xlsx", "ods"}) {
        for (const Project& project : projects)
            writeWorkbook(folder.filePath(QString::number(project.partCount()) + "." + extension), project.partCount());
        row(std::string("read workbook, .") + extension, extension,
            [](const QString& path, const Project& /*project*/) { readTableFile(path); });
    }
}

/// False if something was taken that should have been refused.
bool timeRefusals() {
    const auto filled = [](const QByteArray& start, const QByteArray& piece) {
        return start + piece.repeated((maxFileBytes - start.size()) / piece.size());
    };
    const QByteArray header = "name,qty,radius,height,mass\n";
    const QByteArray opening = R"({"format": "poise", "version": 1, "cylinders": [)";
    const std::vector<std::tuple<const char*, QByteArray, QByteArray>> cases{
        {"list, 50 MB of rows", header, "Tank,1,200,420,18\n"},
        {"list, 50 MB of long rows", header, "Tank,1,200,420," + QByteArray(1200, '1') + "\n"},
        {"list, 50 MB of blank rows", {}, ",,,\n"},
        {"list, 50 MB of columns", header, "1,"},
        {"list, 50 MB in one cell", {}, "\xE9"},
        {"list, a billion by quantity", header + "Tank,1000000000,1,1,1\n", "\n"},
        {"workbook, 50 MB of nothing", "PK\x03\x04", "\x01"},
        {"project, 50 MB of cylinders", opening, R"({"name": "A", "radius": 1, "height": 1, "mass": 1},)"},
        {"project, 50 MB of brackets", opening, "["},
        {"project, 50 MB of small lists", opening, "[" + QByteArray("0,").repeated(9999) + "0],"}};
    std::printf("\n%-34s%10s\n", "Milliseconds to refuse", "");
    bool allRefused = true;
    for (const auto& [title, start, piece] : cases) {
        const QByteArray bytes = filled(start, piece);
        std::string cause;
        const double took = millisecondsOf([&] {
            try {
                if (isProjectFile({}, bytes))
                    parseProject(bytes);
                else
                    cause = previewTable(bytes).error;
            } catch (const InputError& error) {
                cause = error.what();
            }
        });
        std::printf("%-34s%10.1f  %s\n", title, took, cause.empty() ? "NOT REFUSED" : cause.substr(0, 70).c_str());
        allRefused = allRefused && !cause.empty();
    }
    return allRefused;
}

} // namespace

int main(int argc, char** argv) {
#ifdef Q_OS_LINUX
    const rlimit memory{2'000'000'000, 2'000'000'000};
    if (setrlimit(RLIMIT_AS, &memory) == 0)
        std::printf("Files, under a memory cap of 2 GB\n\n");
#endif
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    try {
        timeFormats();
        return timeRefusals() ? 0 : 1;
    } catch (const std::exception& error) {
        std::printf("\nFailed: %s\n", error.what());
        return 1;
    }
}
