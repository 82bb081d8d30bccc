#include "core/io/table/mount_reader.h"

#include "core/analysis/surroundings.h"
#include "core/io/text/folding.h"
#include "core/io/text/formula_guard.h"
#include "core/io/text/words.h"

namespace poise {

bool meansEither(const QString& text) {
    static const Vocabulary any("any|either|both|auto");
    return text == "any" || any.matches(text);
}

std::optional<Mount> MountReader::deckMount(const RowMeasures& row) {
    const Record& record = row.record();
    const std::vector<Deck>& decks = bus().decks;
    const Column* deckColumn = row.find({ColumnRole::Deck});
    const QString deck = deckColumn ? record.verbatim(deckColumn->index) : QString();
    const QString side = row.text(ColumnRole::Side);
    if (isBlankMark(deck) && isBlankMark(side))
        return std::nullopt;
    if (decks.empty()) {
        m_notes.once("Ignored the decks and sides, as the project has no decks: the parts float.");
        return std::nullopt;
    }
    Mount mount;
    const std::string wanted = withoutFormulaGuard(deck.toStdString());
    auto found = std::ranges::find(decks, wanted, &Deck::name);
    if (found == decks.end())
        found = std::ranges::find_if(decks, [&](const Deck& known) {
            return deck.trimmed().compare(QString::fromStdString(known.name), Qt::CaseInsensitive) == 0;
        });
    if (found != decks.end())
        mount.deck = found->name;
    else if (!isBlankMark(deck) && !meansEither(deck))
        refuseCell(record, *deckColumn, "the project has no deck named " + inQuotes(wanted));
    mount.side = sideCalled(side);
    if (mount.side != Side::Top && mount.side != Side::Bottom && !isBlankMark(side) && !meansEither(side))
        refuseCell(record, *row.find({ColumnRole::Side}),
                   "expected top, bottom or any, not " + inQuotes(side.toStdString()));
    return mount;
}

std::optional<Mount> MountReader::facesIn(const RowMeasures& row, ColumnRole role, Part& part) {
    static const Vocabulary nowhere("none|float|floats|floating|free");
    const QString text = QString::fromStdString(withoutFormulaGuard(row.text(role).toStdString()));
    if (isBlankMark(text))
        return std::nullopt;
    if (bus().container.wallCount() == 0 && bus().decks.empty() && bus().panels.empty()) {
        m_notes.warn("rows with faces", "Row " + std::to_string(row.record().row) + ": ignored " +
                                            inQuotes(text.toStdString()) +
                                            ", as there is no deck, flat wall or panel. Add the list to its bus.");
        // Without its wall it would lie another way, and weigh in wrongly.
        const std::optional<Side> side = sideCalled(text.section(' ', -1));
        if (role == ColumnRole::Face && side != Side::Top && side != Side::Bottom) {
            part.position.reset();
            part.locked = false;
        }
        return std::nullopt;
    }
    try {
        return m_words.read(text);
    } catch (const InputError& error) {
        if (!nowhere.matches(text))
            refuseCell(row.record(), *row.find({role}), error.what());
    }
    return std::nullopt;
}

/// Of a part that has x, y and z too, those are kept, as they are exact.
void MountReader::placeOnFace(const RowMeasures& row, const Face& face, Part& part) const {
    const Frame frame = frameOf(bus(), face);
    const std::array given{row.require({ColumnRole::FaceU}), row.require({ColumnRole::FaceV})};
    if (!part.position)
        part.position = frame.fromOwn({given[0].reading.value, given[1].reading.value, riseOf(part)});
    const Vec3 own = frame.toOwn(*part.position);
    const double rounding = 1e-4 * (part.position->norm() + frame.origin.norm());
    for (std::size_t axis = 0; axis < given.size(); ++axis) {
        const double implied = own[static_cast<Eigen::Index>(axis)];
        if (std::abs(given[axis].reading.value - implied) > given[axis].reading.step / 2 + rounding)
            refuseCell(row.record(), *given[axis].column,
                       row.describe(given[axis]) + " does not agree with x, y and z, which make it " +
                           formatNumber(implied) + " on " + inQuotes(labelOf(bus(), face)) +
                           "; empty the cells that are out of date, or ignore its column");
    }
}

/// Of several faces, a placed part is on the one that it comes nearest to.
void MountReader::place(const RowMeasures& row, const Mount& named, Part& part) {
    const Project& project = bus();
    const Enclosure enclosure = enclosureOf(project.container);
    std::vector<Face> faces;
    forEachFace(project, [&](const Face& face) {
        if (allows(project, named, face) && allows(project, part.mount.value(), face))
            faces.push_back(face);
    });
    if (faces.empty())
        refuseCell(row.record(), *row.find({ColumnRole::Face}),
                   describeCell(row.record(), *row.find({ColumnRole::Face})) +
                       " is not among the faces that the row allows");
    const auto missOn = [&](const Face& face) {
        return missOfMount(project, enclosure, part,
                           {{part.position.value(), axesOn(project, face, part.angle, part.up)}, face});
    };
    const std::optional<Measured> across = row.measure({ColumnRole::FaceU});
    const bool onFace =
        row.find({ColumnRole::FaceU}) && row.find({ColumnRole::FaceV}) && (across || row.measure({ColumnRole::FaceV}));
    if (!part.position && faces.size() > 1) {
        if (onFace)
            refuseCell(row.record(), *row.find({ColumnRole::FaceU}),
                       "a place on a face needs one face, with its side, and the row allows " +
                           std::to_string(faces.size()));
        return;
    }
    const Face face = faces.size() > 1 ? *std::ranges::min_element(faces, {}, missOn) : faces[0];
    if (onFace)
        placeOnFace(row, face, part);
    // A mount for decks alone leaves the face unsaid, where the nearest one is right.
    if (part.position ? poseOf(project, part).face != face || part.mount->listsFaces() : named != part.mount)
        part.face = nameOf(project, face);
    if (part.position && !face.isLevel() && enclosure.radius() > 0 && missOn(face) > 1e-6 * enclosure.radius())
        m_notes.warn("parts off their faces", "Row " + std::to_string(row.record().row) + ": the part is " +
                                                  formatQuantity(missOn(face), Dimension::Length, project.units, 4) +
                                                  " off " + inQuotes(labelOf(project, face)) +
                                                  ". The list may be of a bus of another size.");
}

void MountReader::read(const RowMeasures& row, Part& part) {
    part.mount = deckMount(row);
    if (!row.find({ColumnRole::Faces, ColumnRole::Face}))
        return;
    const std::optional<Mount> allowed = facesIn(row, ColumnRole::Faces, part);
    const std::optional<Mount> named = facesIn(row, ColumnRole::Face, part);
    if (allowed && part.mount)
        refuseCell(row.record(), *row.find({ColumnRole::Faces}),
                   "faces cannot be given together with a deck or a side; name the deck among the faces");
    if (!part.mount)
        part.mount = allowed ? allowed : named;
    if (allowed || named)
        place(row, named ? *named : *allowed, part);
}

} // namespace poise
