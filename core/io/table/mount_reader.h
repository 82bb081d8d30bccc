#pragma once

#include "core/io/face_words.h"
#include "core/io/table/size_reader.h"

namespace poise {

/// Reads which faces a row's part may use, and where it is on one of them.
class MountReader {
public:
    MountReader(const Project& base, Notes& notes) : m_words(base), m_notes(notes) {}

    /// The structure that the rows so far refer to.
    const Project& bus() const { return m_words.bus(); }

    /// The part has its sizes and any position from x, y and z. Throws InputError.
    void read(const RowMeasures& row, Part& part);

private:
    std::optional<Mount> deckMount(const RowMeasures& row);
    std::optional<Mount> facesIn(const RowMeasures& row, ColumnRole role, Part& part);
    void place(const RowMeasures& row, const Mount& named, Part& part);
    void placeOnFace(const RowMeasures& row, const Face& face, Part& part) const;

    FaceWords m_words;
    Notes& m_notes;
};

/// Whether the cell leaves the choice of a deck or a side open.
bool meansEither(const QString& text);

} // namespace poise
