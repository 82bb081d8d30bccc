// Measures the editor's response to the mouse while the optimizer runs, and its start. It needs a display.
// With an argument, it measures only the cases whose names contain that.

#include "core/io/project_file.h"
#include "ui/panels/readouts_panel.h"
#include "ui/scene/scene_view.h"
#include "ui/views/faces_view.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cstdio>

namespace {

using poise::ui::MainWindow;

/// Notes that a widget, or any child of it, has been painted.
class PaintWatch : public QObject {
public:
    explicit PaintWatch(QWidget* widget) {
        widget->installEventFilter(this);
        for (QWidget* child : widget->findChildren<QWidget*>())
            child->installEventFilter(this);
    }

    bool painted = false;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted = painted || event->type() == QEvent::Paint;
        return false;
    }
};

poise::ui::SectionView* shownSection(const MainWindow& window) {
    const auto sections = window.findChildren<poise::ui::SectionView*>();
    return *std::ranges::find_if(sections, &QWidget::isVisible);
}

double millisecondsOn(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void runEventsUntil(const std::function<bool()>& done) {
    QTimer alarm;
    alarm.setTimerType(Qt::PreciseTimer);
    alarm.start(1);
    while (!done())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void report(const QString& what, std::vector<double> times, double target) {
    std::sort(times.begin(), times.end());
    const auto at = [&](double place) {
        return times[static_cast<std::size_t>(std::ceil(place * static_cast<double>(times.size()))) - 1];
    };

    std::printf("%-36s %8.1f %8.1f %8.1f %8.0f  %s\n", qPrintable(what), at(0.5), at(0.95), at(1), target,
                at(0.95) <= target ? "met" : "MISSED");
    std::fflush(stdout);
}

poise::Project caseNamed(const QString& name) {
    return poise::readProjectFile(QStringLiteral(POISE_TESTS_DIR "/cases/%1.poise").arg(name));
}

/// Each cylinder becomes a box of about its area, in one of four proportions. Every third may turn freely.
poise::Project asBoxes(poise::Project project) {
    for (poise::Part& part : std::exchange(project.cylinders, {})) {
        const double stretch = 1 + 0.15 * static_cast<double>(project.boxes.size() % 4);
        part.sides = poise::Sides{1.77 * part.radius * stretch, 1.77 * part.radius / stretch};
        part.turns = project.boxes.size() % 3 == 0 ? poise::Turns::Free : poise::Turns::Quarter;
        project.add(std::move(part));
    }
    return project;
}

/// With uncertainty, limits that it acts on, and three states in which every tenth part is ever lighter.
poise::Project uncertainInThreeStates(poise::Project project) {
    const double size = project.container.height;
    project.uncertainty = {.massPercent = 2, .center = 0.002 * size};
    for (std::size_t axis = 0; axis < 3; ++axis)
        project.limits.set({poise::LimitKind::CenterTolerance, axis}, 0.01 * size);
    for (const double share : {0.7, 0.4, 0.1}) {
        poise::State& state = project.states.emplace_back();
        state.name = "State " + std::to_string(project.states.size());
        for (std::size_t index = 0; index < project.partCount(); index += 10)
            state.masses[project.part(index).name] = share * project.part(index).mass();
    }
    return project;
}

poise::Project onFourFaces(poise::Project project) {
    const double height = std::exchange(project.container.height, 4.2 * project.container.height);
    project.decks = {{"Lower", -1.05 * height, 0}, {"Upper", 1.05 * height, 0}};
    for (poise::Part& part : project.parts())
        part.mount = poise::Mount{};
    return project;
}

/// A synthetic hexagonal bus with every feature in use: boxes, tanks and lying rods on any face, two shear panels,
/// access zones and a power budget.
poise::Project busOf(int count) {
    using namespace poise;
    Project project{
        .units = {LengthUnit::Millimetre, MassUnit::Kilogram},
        .container = {1400, 1100, {}, 6, std::vector<Wall>(6, {.powerMax = 300})},
        .clearance = {8, 5},
        .decks = {{"Floor", -690, 20, 200}, {"Ceiling", 690, 20, 200}},
        .keepOuts = {{.name = "Pipe", .radius = 30, .height = 600, .up = Up::X, .ends = Ends::Round}},
        .panels = {{"Port", 900, 1360, 16, Vec3(0, 300, 0)}, {"Starboard", 900, 1360, 16, Vec3(0, -300, 0)}}};
    for (int index = 0; index < count; ++index) {
        const double size = 90 + 9 * (index * 7 % 13);
        Part part{.name = "Unit " + std::to_string(index + 1),
                  .radius = size / 2,
                  .height = size,
                  .weight = {size / 60},
                  .mount = Mount{.allFaces = true},
                  .turns = index % 7 == 0 ? Turns::Free : Turns::Quarter,
                  .power = index % 2 == 0 ? size / 10 : 0};
        if (index % 10 == 0) {
            part.height = 1.5 * size;
            part.ends = Ends::Round;
        } else if (index % 10 == 1) {
            part.radius = size / 8;
            part.height = 2.5 * size;
            part.up = Up::Y;
        } else if (index % 10 > 2) {
            part.sides = Sides{1.3 * size, size};
            part.height = 0.7 * size;
            part.access[0] = index % 3 == 0 ? 50 : 0;
        }
        project.add(std::move(part));
    }
    return project;
}

/// From the moment a move is due, so that waiting for a busy GUI thread counts, until both repaints are on screen.
void measureSteering(const poise::Project& project, const QString& size, double target, bool allFaces = false) {
    if (!size.contains(QApplication::arguments().value(1)))
        return;
    MainWindow window;
    window.resize(1366, 740);
    window.show();
    window.files().adopt(project, {});
    poise::ui::Workspace& workspace = window.workspace();
    workspace.view.setOptions({.allFaces = allFaces});
    auto* scene = window.findChild<poise::ui::SceneView*>();
    runEventsUntil([&] { return scene->status() != poise::ui::SceneView::Status::Drawing; });
    if (scene->status() == poise::ui::SceneView::Status::NoOpenGl)
        std::puts("There is no OpenGL, so the 3D view is off.");
    workspace.optimizer.setOptions({.seconds = 600});
    workspace.optimizer.start();
    runEventsUntil([&] { return workspace.optimizer.elapsed() > 2; });

    poise::ui::SectionView* section = shownSection(window);
    const auto place = [&](int step) {
        const double angle = 0.03 * step;
        const QPointF offset = 0.25 * section->height() * QPointF(std::cos(angle), std::sin(angle));
        return section->mapTo(&window, section->rect().center() + offset.toPoint());
    };
    int step = 0;
    for (; workspace.document.held().empty(); ++step) {
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, place(step));
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, place(step));
    }

    PaintWatch sectionWatch(section);
    PaintWatch readoutsWatch(window.findChild<poise::ui::ReadoutsPanel*>());
    std::vector<double> latencies;
    QElapsedTimer clock;
    clock.start();
    for (double due = 0; latencies.size() < 400; due = std::max(due + 1000.0 / 60, millisecondsOn(clock))) {
        runEventsUntil([&] { return millisecondsOn(clock) >= due; });
        const QPoint at = place(++step + 2);
        QMouseEvent move(QEvent::MouseMove, at, at, window.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(window.windowHandle(), &move);
        sectionWatch.painted = readoutsWatch.painted = false;
        runEventsUntil([&] { return sectionWatch.painted && readoutsWatch.painted; });
        latencies.push_back(millisecondsOn(clock) - due);
    }
    if (workspace.optimizer.state() != poise::ui::Optimizer::State::Steering)
        qFatal("The optimizer was not being steered");
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, place(step));
    report("Mouse move, " + size, latencies, target);

    std::vector<double> stops;
    while (stops.size() < 5) {
        workspace.optimizer.start();
        clock.start();
        runEventsUntil([&] { return clock.hasExpired(400); });
        clock.start();
        workspace.optimizer.stop();
        runEventsUntil([&] { return !workspace.optimizer.running(); });
        stops.push_back(millisecondsOn(clock));
    }
    report("Stop, " + size, stops, 100);
}

int showFirstWindow() {
    MainWindow window;
    window.show();
    window.openAtStart({});
    const PaintWatch watch(shownSection(window));
    runEventsUntil([&] { return watch.painted; });
    std::puts("painted");
    return std::fflush(stdout);
}

std::vector<double> startTimes() {
    std::vector<double> times;
    while (times.size() < 5) {
        QElapsedTimer clock;
        clock.start();
        QProcess child;
        child.start(QApplication::applicationFilePath(), {"--start"});
        if (!child.waitForReadyRead())
            qFatal("The window did not open");
        times.push_back(millisecondsOn(clock));
        child.waitForFinished();
    }
    return times;
}

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    const QApplication application(argc, argv);
    poise::ui::setUpApplication();
    if (QApplication::arguments().contains("--start"))
        return showFirstWindow();

    std::printf("%-36s %8s %8s %8s %8s\n", "Window, in ms", "median", "95%", "worst", "target");
    if (argc == 1)
        report("Start to first window", startTimes(), 1000);
    measureSteering(caseNamed("mixed-200"), "200 cylinders", 16);
    measureSteering(asBoxes(caseNamed("mixed-200")), "200 boxes", 16);
    measureSteering(uncertainInThreeStates(caseNamed("mixed-200")), "200 uncertain, 3 states", 16);
    measureSteering(onFourFaces(caseNamed("mixed-200")), "200 on all faces", 16, true);
    measureSteering(uncertainInThreeStates(busOf(200)), "bus of 200, all faces", 16, true);
    measureSteering(uncertainInThreeStates(busOf(200)), "bus of 200, section", 16);
    measureSteering(caseNamed("mixed-2000"), "2,000 cylinders", 50);
}
