#include "core/io/table/size_reader.h"

#include "core/io/table/size_text.h"
#include "core/io/text/folding.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

namespace poise {
namespace {

NumberReading scaled(const NumberReading& reading, double factor) {
    return {reading.value * factor, reading.step * factor};
}

/// Says which size each number of a cell is. False if that is a guess.
bool labelSizes(std::vector<WrittenSize>& sizes, const std::vector<ColumnRole>& stated, bool heightElsewhere) {
    using enum ColumnRole;
    const auto has = [&](ColumnRole role) { return std::ranges::count(sizes, role, &WrittenSize::role) > 0; };
    // "Ø80 x Ø76 x 300" is a tube.
    if (sizes.size() == 3 && sizes[0].role == Diameter && sizes[1].role == Diameter)
        sizes[1].role = Bore;
    const bool round = has(Diameter) || has(Radius);
    const bool ordered = stated.size() == sizes.size() && !round;
    const bool box = !round && (sizes.size() == 3 || heightElsewhere);
    std::vector<ColumnRole> order = ordered ? stated
                                    : box   ? std::vector{Length, Width, Height}
                                            : std::vector{Diameter, Height, Length};
    const bool guess = !round && !ordered && !box;
    std::erase_if(order, [&](ColumnRole role) { return has(role) || (round && role == Diameter); });
    if (guess && (has(Length) || has(Height)))
        order = {Diameter};
    auto next = order.begin();
    for (WrittenSize& size : sizes) {
        if (size.role == Ignored && next != order.end())
            size.role = *next++;
    }
    return !guess;
}

} // namespace

const Column* RowMeasures::find(std::initializer_list<ColumnRole> roles) const {
    return findColumn(m_columns, roles);
}

QString RowMeasures::text(ColumnRole role) const {
    const Column* column = find({role});
    return column ? m_record.text(column->index) : QString();
}

std::string RowMeasures::describe(const Measured& measured) const {
    return "the " + std::string(nameOf(measured.role)) + (measured.role == measured.column->role ? " " : " in ") +
           describeCell(m_record, *measured.column);
}

void RowMeasures::merge(std::optional<Measured>& best, Measured another) const {
    if (isAmong(another.role, {ColumnRole::Diameter, ColumnRole::Bore}))
        another.reading = scaled(another.reading, 0.5);
    if (best && !agreeAsRounded(best->reading, another.reading))
        refuseCell(m_record, *another.column,
                   describe(another) + " does not agree with " + describe(*best) + " in " + best->column->label() +
                       "; mend one, or ignore its column");
    // A radius may be a rounded half of the diameter.
    if (!best || (another.role != best->role && another.reading.step < best->reading.step / 4))
        best = another;
}

std::optional<Measured> RowMeasures::measure(std::initializer_list<ColumnRole> roles) const {
    std::optional<Measured> best;
    for (const Column* column : m_columns) {
        if (!isAmong(column->role, roles) || !isGiven(m_record, column->index))
            continue;
        const Measured measured{m_cells.measure(m_record, *column), column, column->role};
        if (measured.reading.value < 0 && !isSignedRole(column->role))
            checkAboveZero(measured);
        merge(best, measured);
    }
    return best;
}

std::optional<double> RowMeasures::percentage(ColumnRole role) const {
    const Column* column = find({role});
    const std::optional<WrittenNumber> number = column ? numberIn(m_record, column->index) : std::nullopt;
    if (!number || (number->suffix.isEmpty() ? column->unit : number->suffix) != "%")
        return std::nullopt;
    const Measured percent{m_cells.resolve(m_record, *column, *number), column, role};
    if (percent.reading.value < 0)
        checkAboveZero(percent);
    return percent.reading.value;
}

Measured RowMeasures::require(std::initializer_list<ColumnRole> roles) const {
    const std::optional<Measured> measured = measure(roles);
    if (!measured)
        refuseMissing(*find(roles));
    return *measured;
}

void RowMeasures::checkAboveZero(const Measured& measured) const {
    if (measured.reading.value <= 0)
        refuseCell(m_record, *measured.column,
                   "the " + std::string(nameOf(measured.role)) +
                       (isOwnRole(measured.role) || isAccessRole(measured.role) ? " must be zero or more, not "
                                                                                : " must be above zero, not ") +
                       describeCell(m_record, *measured.column));
}

void RowMeasures::refuseMissing(const Column& column) const {
    const bool empty = m_record.text(column.index).isEmpty();
    refuseCell(m_record, column,
               "the " + std::string(nameOf(column.role)) + " is missing: the cell " +
                   (empty ? "is empty" : "holds " + describeCell(m_record, column)) + ", in " +
                   inQuotes(m_record.summary().toStdString()));
}

SizeReader::SizeReader(const RowMeasures& row, Notes& notes)
    : m_row(row), m_notes(notes), m_form(formCalled(row.text(ColumnRole::Shape))) {}

SizeReader::Form SizeReader::formCalled(const QString& text) {
    static const std::array<std::pair<Form, Vocabulary>, 5> table{{
        {Form::Capsule, Vocabulary("capsule|spherocylinder|spherocylindrical|pill|kapsel|cápsula|капсула")},
        {Form::Sphere, Vocabulary("sphere|spherical|ball|kugel|kugelförmig|esfera|sfera|sphérique|шар|сфера|球")},
        {Form::Tube, Vocabulary("tube|tubular|pipe|ring|hollow|shell|rohr|труба")},
        {Form::Box, Vocabulary("box|cuboid|cube|block|rectangular|rectangle|rect|brick|quader|boîte|caja")},
        {Form::Round, Vocabulary("cylinder|cylindrical|cyl|round|disc|disk|rod|zylinder|cylindre|cilindro|цилиндр")},
    }};
    static const Vocabulary either("plate|board|solid");
    static const Vocabulary ends("end|ends|ended|caps|heads|domes");
    static const Vocabulary domed("round|rounded|spherical|hemispherical");
    if (isBlankMark(text) || either.matches(text))
        return Form::Unsaid;
    const QStringList words = foldedWords(text);
    if (ends.hasAny(words) && domed.hasAny(words) && !words.contains("flat"))
        return Form::Capsule;
    for (const auto& [form, names] : table) {
        if (names.hasAny(words))
            return form;
    }
    return Form::Other;
}

void SizeReader::readSizeCell(const Column& column) {
    using enum ColumnRole;
    const Record& record = m_row.record();
    static const QRegularExpression rounded(R"([\s,(]*\b(spher(e|ical)|ball|kugel|capsule)\b[\s,:)]*|^S(?=[Ø⌀∅]))",
                                            QRegularExpression::CaseInsensitiveOption);
    QString text = record.text(column.index);
    if (const QRegularExpressionMatch word = rounded.match(text); word.hasMatch()) {
        m_form = word.hasCaptured(1) ? formCalled(word.captured(1)) : Form::Sphere;
        text.remove(word.capturedStart(), word.capturedLength());
    }
    std::vector<WrittenSize> sizes = parseSizes(text);
    if (sizes.empty() && m_form == Form::Sphere)
        sizes = parseSizes(u'Ø' + text);
    const bool heightElsewhere = m_sizes[Height] || m_sizes[Thickness] || m_form == Form::Box;
    const bool sure = labelSizes(sizes, column.heading.order, heightElsewhere);
    if (sizes.empty())
        refuseCell(record, column, describeCell(record, column) + " is not a size such as 96 x 90 x 12 or Ø160 x 70");
    if (!sure && m_form != Form::Round && !hasRoundEnds())
        m_notes.warn("sizes of two numbers", "Row " + std::to_string(record.row) + ": took " +
                                                 describeCell(record, column) +
                                                 " for a cylinder's diameter and height; a box needs three sizes.");
    for (const WrittenSize& size : sizes) {
        const Measured measured{m_row.cells().measure(record, column, size.number), &column, size.role};
        m_row.checkAboveZero(measured);
        m_row.merge(m_sizes[size.role == Diameter ? Radius : size.role], measured);
    }
}

/// In a list of both shapes, a zero may stand for a size that does not apply.
void SizeReader::dropZeros() {
    std::set<ColumnRole> others;
    for (const auto& [role, size] : m_sizes) {
        if (size && size->reading.value > 0)
            others.insert(role);
    }
    for (auto& [role, size] : m_sizes) {
        if (size && !givesAShape(others))
            m_row.checkAboveZero(*size);
        if (size && size->reading.value == 0)
            size.reset();
    }
}

std::vector<Measured> SizeReader::sides() const {
    using enum ColumnRole;
    std::vector<Measured> given;
    for (const ColumnRole role : {Length, Width, Depth, Thickness, Height}) {
        if (const auto found = m_sizes.find(role); found != m_sizes.end() && found->second)
            given.push_back(found->second.value());
    }
    return given;
}

void SizeReader::readSideColumns() {
    using enum ColumnRole;
    const auto has = [&](ColumnRole role) { return m_sizes[role].value_or(Measured{}).reading.value > 0; };
    for (const ColumnRole role : {Length, Width, Depth, Height, Thickness}) {
        const QString text = m_row.text(role);
        // In columns that were made for boxes, "Ø160" marks a cylinder.
        if (startsWithDiameterSign(text))
            readSizeCell(*m_row.find({role}));
        else if (role == Thickness && has(Radius) && (has(Length) || has(Height)))
            m_thicknessIsWall = true;
        else
            m_sizes[role] = m_row.measure({role});
    }
}

void SizeReader::read(Part& part) {
    using enum ColumnRole;
    m_sizes[Radius] = m_row.measure({Radius, Diameter});
    readSideColumns();
    for (const Column* column : m_row.columns()) {
        if (column->role == Size && isGiven(m_row.record(), column->index))
            readSizeCell(*column);
    }
    dropZeros();
    const std::optional<Measured> thickness = m_sizes[Thickness];
    if (thickness && thickness->column->role == Thickness && sides().size() > (m_sizes[Radius] ? 1U : 3U)) {
        m_sizes[Thickness].reset();
        m_thicknessIsWall = true;
    }
    if (m_sizes[Radius])
        readCylinder(part);
    else if (m_form == Form::Sphere)
        readBall(part);
    else if (m_form == Form::Round || m_form == Form::Capsule)
        readRoundEnvelope(part);
    else
        readBox(part);
    if (hasRoundEnds())
        roundTheEnds(part);
}

/// A sphere in columns that were made for boxes.
void SizeReader::readBall(Part& part) const {
    const std::vector<Measured> given = sides();
    const auto unlike = [&](const Measured& side) { return !agreeAsRounded(side.reading, given[0].reading); };
    if (given.empty() || std::ranges::any_of(given, unlike))
        return readRoundEnvelope(part);
    part.height = given[0].reading.value;
    part.radius = part.height / 2;
}

void SizeReader::roundTheEnds(Part& part) const {
    const double diameter = 2 * part.radius;
    const auto length = [&](double value) { return formatQuantity(value, Dimension::Length, m_row.cells().units()); };
    part.ends = Ends::Round;
    // Either may have been rounded.
    if (part.height < 0.99 * diameter)
        throw InputError("row " + std::to_string(m_row.record().row) +
                         ": round ends need a height of at least the diameter, " + length(diameter) + ", and it is " +
                         length(part.height));
    part.height = std::max(part.height, diameter);
    if (m_form == Form::Sphere && part.height > 1.01 * diameter)
        m_notes.add("long spheres", "Row " + std::to_string(m_row.record().row) +
                                        ": took the sphere for a capsule, as it is higher than it is wide.");
}

void SizeReader::readCylinder(Part& part) {
    const Measured round = m_sizes[ColumnRole::Radius].value();
    const Record& record = m_row.record();
    std::vector<Measured> given = sides();
    part.radius = round.reading.value;
    if (m_form == Form::Box)
        refuseCell(record, *round.column, "a box cannot have " + m_row.describe(round));
    // A "Spherical tank" needs no height.
    if (given.empty() && m_form == Form::Unsaid &&
        m_row.text(ColumnRole::Name).contains("spher", Qt::CaseInsensitive) &&
        formCalled(m_row.text(ColumnRole::Name)) == Form::Sphere)
        m_form = Form::Sphere;
    if (given.empty() && m_form != Form::Sphere)
        refuseMissingSide();
    // Its envelope may be given too, and then repeats the diameter.
    const bool envelope = given.size() > 2;
    std::erase_if(given, [&](const Measured& side) {
        return (envelope || side.role == ColumnRole::Width) && agreeAsRounded(side.reading, scaled(round.reading, 2));
    });
    part.height = given.empty() ? 2 * part.radius : given.back().reading.value;
    for (const Measured& side : given) {
        if (!agreeAsRounded(side.reading, given.back().reading) || (envelope && given.size() > 1))
            refuseCell(record, *side.column,
                       m_row.describe(side) + " cannot be given together with " + m_row.describe(round) + " and " +
                           m_row.describe(given.back()) +
                           ": a part is a cylinder or a box; empty the cells of the other shape");
    }
}

/// A cylinder in columns that were made for boxes: two of its sides are the diameter.
void SizeReader::readRoundEnvelope(Part& part) const {
    const std::vector<Measured> given = sides();
    for (std::size_t axis = 3; given.size() == 3 && axis-- > 0;) {
        const NumberReading& across = given[(axis + 1) % 3].reading;
        if (agreeAsRounded(across, given[(axis + 2) % 3].reading)) {
            part.radius = across.value / 2;
            part.height = given[axis].reading.value;
            return;
        }
    }
    if (const Column* round = m_row.find({ColumnRole::Radius, ColumnRole::Diameter}))
        m_row.refuseMissing(*round);
    refuseCell(m_row.record(), *m_row.find({ColumnRole::Shape, ColumnRole::Size}),
               "a cylinder needs a diameter, or three sides of which two are equal");
}

void SizeReader::readBox(Part& part) {
    const std::vector<Measured> given = sides();
    if (given.size() < 3)
        refuseMissingSide();
    if (given.size() > 3)
        refuseCell(
            m_row.record(), *given[2].column,
            "a box has three sides, but the row gives a length, a width, a depth and a height; ignore one of them");
    part.sides = Sides{given[0].reading.value, given[1].reading.value};
    part.height = given[2].reading.value;
}

void SizeReader::refuseMissingSide() const {
    using enum ColumnRole;
    const auto has = [&](ColumnRole role) { return m_sizes.contains(role) && m_sizes.at(role); };
    const bool boxlike = has(Width) || has(Depth) || (has(Length) && has(Height)) || m_form == Form::Box;
    const auto wanted = has(Radius) ? std::vector{Height, Length, Depth, Thickness, Width}
                        : boxlike   ? std::vector{Length, Width, Height, Depth, Thickness}
                                    : std::vector{Radius, Diameter, Length, Width, Height, Depth};
    for (const ColumnRole role : wanted) {
        if (const Column* column = m_row.find({role}); column && !isGiven(m_row.record(), column->index))
            m_row.refuseMissing(*column);
    }
    throw InputError("row " + std::to_string(m_row.record().row) + ": a size is missing in " +
                     inQuotes(m_row.record().summary().toStdString()) +
                     "; a cylinder needs a diameter and a height, and a box three sides");
}

double SizeReader::solidShare(const Part& part) const {
    using enum ColumnRole;
    const Record& record = m_row.record();
    std::optional<Measured> bore = m_row.measure({Bore, InnerRadius});
    if (m_sizes.contains(Bore))
        bore = m_sizes.at(Bore);
    const std::optional<Measured> wall = m_thicknessIsWall ? m_row.measure({Wall, Thickness}) : m_row.measure({Wall});
    const bool bored = bore && bore->reading.value > 0;
    if (!bored && !(wall && wall->reading.value > 0)) {
        static const Vocabulary shells("hollow|shell");
        if (m_form == Form::Tube || m_form == Form::Other || shells.hasAny(foldedWords(m_row.text(Shape))))
            refuseCell(record, *m_row.find({Shape}),
                       "the sizes do not give the volume of a " + inQuotes(m_row.text(Shape).toStdString()) +
                           "; give its mass instead of a density");
        return 1;
    }
    const Measured& hollow = bored ? bore.value() : wall.value();
    if (part.sides)
        refuseCell(record, *hollow.column,
                   m_row.describe(hollow) +
                       " does not tell which faces of the box are open; give its mass instead of a density");
    const double inner = bored ? hollow.reading.value : part.radius - hollow.reading.value;
    if (inner < 0 || inner >= part.radius)
        refuseCell(record, *hollow.column, m_row.describe(hollow) + " does not fit in the outer diameter");
    if (bored && wall && std::abs(part.radius - inner - wall->reading.value) > 0.05 * wall->reading.value)
        refuseCell(record, *wall->column,
                   m_row.describe(*wall) + " does not agree with " + m_row.describe(hollow) +
                       "; mend one, or ignore its column");
    Part cavity = part;
    cavity.radius = inner;
    cavity.height -= part.ends == Ends::Round ? 2 * (part.radius - inner) : 0;
    return 1 - cavity.volume() / part.volume();
}

} // namespace poise
