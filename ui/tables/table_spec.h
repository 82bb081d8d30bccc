#pragma once

#include "ui/document/document.h"

#include <QStringList>
#include <QVariant>

namespace poise::ui {

/// An entry of a list to choose from. Without a value, it has the column ask for one.
struct Option {
    QString name;
    QVariant value{};
};

/// How one column reads and writes one list of the project.
struct Column {
    /// The value is a QString, a QString that rows may share, a double, a bool, the index or the name of a choice, or a
    /// long QString.
    enum class Kind { Name, Text, Number, Flag, Choice, Remark };

    QString title;
    Kind kind = Kind::Number;
    Dimension dimension = Dimension::Ratio;
    std::function<QVariant(const Project&, std::size_t row)> read{};
    /// Without this the column is only to be read.
    std::function<void(Project&, std::size_t row, const QVariant& value)> write{};
    /// For text, they are suggestions.
    std::function<QStringList(const Project&)> choices{};
    /// Whether the value follows from others; such cells are dimmed.
    std::function<bool(const Project&, std::size_t row)> derived{};
    QString help{};
    /// Whether the row has such a value; without this, all have.
    std::function<bool(const Project&, std::size_t row)> applies{};
    /// Whether the project has any use for the column; without this, if it applies to some row.
    std::function<bool(const Project&)> wanted{};
    /// The number may be left out, which an invalid value stands for.
    bool optional = false;
    /// What counts in place of a number that is left out.
    std::function<double(const Project&, std::size_t row)> usual{};

    /// Its table shows it only while the user asks for positions.
    bool onRequest = false;

    /// In place of `choices`, for a choice that depends on the rows. It is read as a name, and written as a value.
    std::function<std::vector<Option>(const Project&, const Indices& rows)> options{};
    /// Opens a dialog for a value; invalid if that is cancelled.
    std::function<QVariant(QWidget* parent, const Project&, const Indices& rows)> ask{};
    /// Runs once before the rows are written, and returns what they get.
    std::function<QVariant(Project&, const QVariant& value)> prepare{};

    bool appliesTo(const Project& project, std::size_t row) const { return !applies || applies(project, row); }
    std::vector<Option> optionsFor(const Project& project, const Indices& rows) const;
    /// The name of that row's choice.
    QString choiceIn(const Project& project, std::size_t row) const;
    /// To those that it applies to. The parts stay on their faces, and in the list of their shape.
    void writeRows(Project& project, const Indices& rows, const QVariant& value) const;
};

struct TableSpec {
    QString title;
    QString addLabel{}; ///< Empty for the parts, which the tool bar adds, and for the walls.
    QString emptyHint;
    std::function<std::size_t(const Project&)> rowCount;
    std::vector<Column> columns;
    std::function<void(Document&)> add{};
    std::function<void(Document&, const Indices& rows)> remove{};
    /// For a list whose items have groups.
    std::function<const std::string&(const Project&, std::size_t row)> groupOf{};
    std::function<void(Document&, const Indices& rows, const std::string& group)> setGroup{};
    /// For a list of rules.
    std::function<bool(const Verdict&, std::size_t row)> isBroken{};
    /// For a list that is copied with more than its columns show.
    std::function<QString(const Project&, const Indices& rows)> asText{};

    bool shows(const Column& column, const Project& project) const;
};

TableSpec partTable();
TableSpec keepOutTable();
TableSpec fixedMassTable();

} // namespace poise::ui
