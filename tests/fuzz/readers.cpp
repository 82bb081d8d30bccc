#include "core/analysis/validation.h"
#include "core/io/csv_export.h"
#include "core/io/project_file.h"
#include "core/io/table_import.h"

namespace poise::fuzz {

void require(bool holds, const char* promise) {
    if (!holds)
        qFatal("Broken: %s", promise);
}

/// Whatever opens must save and open again unchanged.
void project(const QByteArray& bytes) {
    Project opened;
    try {
        opened = parseProject(bytes);
    } catch (const InputError&) {
        return;
    }
    require(parseProject(serializeProject(opened)) == opened, "a project survives saving");
}

/// A list is either refused with a cause, or gives a sound project whose export reads back the same.
void table(const QByteArray& bytes) {
    Project base{.container = {1e6}, .decks = {{"Lower", -1, 0.1}}};
    if (bytes.size() % 8 == 0) {
        base.container = {1e6, 1e6, {}, 4, {{"East"}, {"North"}, {}, {}}};
        base.panels = {{"Shear", 1e6, 1e6, 0.1}};
    }
    TableOptions options = bytes.size() % 4 == 0 ? TableOptions{base, {}, true} : TableOptions{};
    options.skipBadRows = bytes.size() % 3 == 0;
    const TableImport list = previewTable(bytes, options);
    require(list.project.has_value() == list.error.empty(), "a result or a cause");
    if (!list.project)
        return;
    require(!firstFlaw(*list.project), "an imported project has no flaw");
    // A mass worked out from a density may be beyond the range of a given one.
    const auto parts = list.project->parts();
    if (parts.size() > 200 || std::any_of(parts.begin(), parts.end(),
                                          [](const Part& part) { return part.weight.kind == Weight::Kind::Density; }))
        return;
    // The layout CSV holds no fixed masses or states.
    Project layout = *list.project;
    layout.fixedMasses.clear();
    layout.states.clear();
    const QByteArray exported = layoutCsv(layout);
    const TableImport again = previewTable(exported, options);
    require(again.project && layoutCsv(*again.project) == exported, "an exported list reads back");
}

} // namespace poise::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    poise::fuzz::POISE_FUZZ_READER(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
