#pragma once

#include "ui/look/widgets.h"
#include "ui/panels/live_text.h"
#include "ui/panels/number_field.h"
#include "ui/tables/properties.h"

namespace poise::ui {

/// The properties of some items of one list. An entry goes to all of them.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(Document& document, PropertySheet sheet, std::function<const Indices&()> rows);

    bool empty() const { return m_rows().empty(); }
    QString title() const { return m_sheet.titleOf(m_document.project(), m_rows()); }
    /// Call when the rows are others.
    void refresh();

private:
    struct Line {
        LiveText* label;
        std::vector<QWidget*> fields;
    };

    QWidget* numberField(const PropertyLine::Field& field, bool withUnit);
    QWidget* choiceField(const Column& column);
    QWidget* unfoldButton();
    bool isFolded(const PropertyLine& line) const;
    bool applies(const Column& column) const;
    /// What every row has; invalid if they differ or have none.
    QVariant shared(const Column& column, const std::function<QVariant(const Project&, std::size_t)>& read) const;
    void write(const Column& column, const QVariant& value);
    void refreshField(const Column& column, QWidget* field);
    QString placeholderOf(const Column& column, const NumberField& field) const;

    Document& m_document;
    const PropertySheet m_sheet;
    std::function<const Indices&()> m_rows;
    std::vector<Line> m_lines;
    QToolButton* m_unfold = nullptr;
    bool m_unfolded = false;
    /// A search or a drag changes the faces of parts, and with them what applies.
    Throttle m_followLayout{150, [this] { refresh(); }};
};

} // namespace poise::ui
