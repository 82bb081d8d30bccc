#include "core/io/export/export.h"
#include "tests/io/support.h"

#include <QImage>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace poise;
using namespace poise::test;

class DrawingsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const Project m_project{.name = "<i>A & B</i>",
                            .container = {10, 10},
                            .decks = {{"Main", 0, 1}},
                            .limits = {.bounds = {{{LimitKind::MassMax, 0}, 2.5}}},
                            .cylinders = {{"<b>Tank&", 4, 2, {1}, Vec3(5, 2, 1.5), false, Mount{}},
                                          {"Wheel\x01", 3, 2, {1}, Vec3(-5, 0, 1.5)},
                                          {"Below", 3, 2, {1}, Vec3(0, -5, -1.5)}}};

    QString exported(const QString& name, const Project& project, const ExportOptions& options = {}) {
        exportProject(m_folder.filePath(name), project, options);
        return m_folder.filePath(name);
    }

    struct Picture {
        QStringList texts;
        std::vector<Vec3> circles; ///< x, y and radius.
        bool wellFormed = false;
    };

    static Picture readSvg(const QString& path) {
        Picture picture;
        QXmlStreamReader xml(readFile(path));
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const auto number = [&](const char* name) { return xml.attributes().value(name).toDouble(); };
            if (xml.name() == u"circle" || xml.name() == u"ellipse")
                picture.circles.emplace_back(number("cx"), number("cy"), number("r") + number("rx"));
            if (xml.name() == u"text")
                picture.texts += xml.readElementText().trimmed();
        }
        picture.wellFormed = !xml.hasError();
        std::sort(picture.circles.begin(), picture.circles.end(),
                  [](const Vec3& a, const Vec3& b) { return a.z() > b.z(); });
        return picture;
    }

private slots:
    void theExtensionPicksTheFormat() {
        QVERIFY(exportFormatOf("a.b/c.PDF").format == ExportFormat::Pdf);
        POISE_MENTIONS(refusalOf([] { exportFormatOf("a.docx"); }), "a.docx|.csv|.svg");
    }

    void svgIsToScaleAndKeepsNamesAsText() {
        const Picture picture = readSvg(exported("a.svg", m_project));
        QVERIFY(picture.wellFormed);
        for (const char* text : {"<i>A & B</i>", "<b>Tank&", "Wheel", "1 violation"})
            QVERIFY2(picture.texts.contains(text), text);
        QVERIFY(!picture.texts.contains("Below"));
        const Vec3 container = picture.circles.at(0);
        const Vec3 tank = (picture.circles.at(1) - Vec3(container.x(), container.y(), 0)) * 10 / container.z();
        POISE_NEAR((tank - Vec3(5, -2, 4)).norm(), 0, 1e-3); // y runs down in SVG.
    }

    void theSectionCanBeChosen() {
        const Picture picture = readSvg(exported("b.svg", m_project, {.sectionZ = -1}));
        QVERIFY(picture.texts.contains("Below") && !picture.texts.contains("Wheel"));
    }

    void pngShowsAPartAtFaultInRed() {
        const auto inTank = [&](const Project& project) {
            const QImage image(exported("a.png", project));
            return image.pixelColor(image.width() * 72 / 100, image.height() * 37 / 100);
        };
        Project project = m_project;
        const QColor valid = inTank(project);
        project.cylinders[1].position->x() = 0;
        const QColor overlapping = inTank(project);
        QVERIFY(valid.blue() > valid.red());
        QVERIFY(overlapping.red() > overlapping.blue());
    }

    void theReportHoldsWhatAReviewNeeds() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed.");
        Project project = m_project;
        for (int index = 0; index < 120; ++index)
            project.cylinders.push_back({"Spare " + std::to_string(index), 1, 1});
        QProcess reader;
        reader.start("pdftotext", {"-layout", exported("a.pdf", project), "-"});
        QVERIFY(reader.waitForFinished());
        const QString text = QString(reader.readAllStandardOutput()).simplified();
        POISE_MENTIONS(text, "<i>A & B</i>|Not a valid layout|Mass 3 kg ≤ 2.5 -0.5 -20% VIOLATED|SAWE|origin|"
                             "Main: top face, z = 0.5 m|Main: bottom face|Side view|"
                             "<b>Tank& 4 2 1 5 2 1.5 Main, top|123 Spare 119");
    }

    void anEmptyProjectDraws() {
        QVERIFY(readSvg(exported("e.svg", {})).wellFormed);
        QVERIFY(readFile(exported("e.pdf", {})).startsWith("%PDF"));
    }
};

POISE_SUITE(DrawingsTest)
#include "drawings_test.moc"
