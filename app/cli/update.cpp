#include "app/cli/update.h"

#include "core/io/files.h"
#include "core/io/step/step_import.h"
#include "core/io/table/notes.h"
#include "core/io/text/words.h"

namespace poise::cli {
namespace {

using Kind = RevisionLine::Kind;

/// CAD has screws that no budget knows of, while a row without a mass is a bad one.
void checkMasses(const Request& request, const Revision& revision, bool fromCad) {
    std::vector<std::string> names;
    for (const RevisionLine& line : revision.lines) {
        if (line.kind == Kind::Unweighed)
            names.push_back(inQuotes(line.name));
    }
    const bool othersAreLeft = names.size() + revision.count(Kind::Gone) < revision.lines.size();
    if (names.empty() || (othersAreLeft && (fromCad || request.table.skipBadRows)))
        return;
    throw InputError(request.input.toStdString() + ": no mass is known for " + firstOf(names, 20) +
                     (fromCad         ? "; give a --density, or --update a project that has masses of these names"
                      : othersAreLeft ? "; --skip-bad-rows takes the rest"
                                      : ""));
}

std::vector<std::string> notesOnLines(const Revision& revision) {
    constexpr std::size_t mostTold = 100;
    std::vector<std::string> notes;
    std::size_t untold = 0;
    for (const RevisionLine& line : revision.lines) {
        if (!line.applied || line.kind == Kind::Same)
            continue;
        const char* verb = line.kind == Kind::New ? "Added " : line.kind == Kind::Gone ? "Removed " : "Changed ";
        if (notes.size() < mostTold)
            notes.push_back(verb + inQuotes(line.name) + ": " + line.text + ".");
        else
            ++untold;
    }
    if (untold > 0)
        notes.push_back("Made " + counted(untold, "further change") + ".");
    notes.push_back("The revision has " + revision.summary() + ".");
    return notes;
}

} // namespace

RevisedList readAssembly(const Request& request, const QByteArray& bytes, Units units) {
    CadOptions options{request.level};
    if (request.density)
        options.density = flagQuantity("--density", *request.density, Dimension::Density, units);
    return namingSource(request.input,
                        [&] { return revisedListOf(readStep(bytes, request.table.encoding).value(), options, units); });
}

Input updated(const Request& request, const Project& base, const RevisedList& list, bool fromCad) {
    Revision revision = revise(base, list, {request.removeMissing});
    checkMasses(request, revision, fromCad);
    if (!revision.error.empty())
        throw InputError(request.input.toStdString() + ": " + revision.error);
    for (std::string& warning : revision.warnings) {
        if (warning.starts_with("Kept what"))
            warning += " --remove-missing removes it.";
        else if (fromCad && warning.starts_with("Left out what has no mass"))
            warning += " --density weighs it by its volume.";
    }
    for (std::string& note : notesOnLines(revision))
        revision.notes.push_back(std::move(note));
    return {std::move(revision.project), std::move(revision.notes), std::move(revision.warnings)};
}

} // namespace poise::cli
