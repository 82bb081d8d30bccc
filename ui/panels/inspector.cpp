#include "ui/panels/inspector.h"

#include "ui/look/icons.h"
#include "ui/tables/choice_box.h"
#include "ui/text/wording.h"

#include <QHBoxLayout>

#include <algorithm>

namespace poise::ui {

Inspector::Inspector(Document& document, PropertySheet sheet, std::function<const Indices&()> rows)
    : m_document(document), m_sheet(std::move(sheet)), m_rows(std::move(rows)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (const PropertyLine& properties : m_sheet.lines) {
        if (properties.folds && !m_unfold)
            column->addWidget(unfoldButton(), 0, Qt::AlignLeft);
        auto* row = new QHBoxLayout;
        row->setSpacing(4);
        Line line{new LiveText({}, tr("Products, kg·mm² "), Qt::AlignLeft), {}};
        row->addWidget(line.label);
        for (const PropertyLine::Field& field : properties.fields) {
            QWidget* widget = field.column.kind == Column::Kind::Choice ? choiceField(field.column)
                                                                        : numberField(field, !properties.unitInLabel);
            widget->setAccessibleName(m_sheet.noun + u' ' + field.column.title.toLower());
            widget->setToolTip(plainTooltip((widget->accessibleName() + u'\n' + field.column.help).trimmed()));
            widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            row->addWidget(widget, 1);
            line.fields.push_back(widget);
        }
        column->addLayout(row);
        m_lines.push_back(std::move(line));
    }
    connect(&document, &Document::changed, this, [this](Change change) {
        if (change != Change::Layout)
            refresh();
        else if (!empty())
            m_followLayout.request();
    });
    connect(&document, &Document::edited, this, &Inspector::refresh);
}

QWidget* Inspector::unfoldButton() {
    m_unfold = flatButton(newAction(this, iconNamed("down"), tr("More: %1").arg(m_sheet.folded), [this] {
        m_unfolded = true;
        refresh();
    }));
    m_unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_unfold->setAccessibleName(tr("More %1 properties").arg(m_sheet.noun.toLower()));
    return m_unfold;
}

bool Inspector::isFolded(const PropertyLine& line) const {
    const auto isWanted = [this](const PropertyLine::Field& field) {
        return field.column.wanted(m_document.project());
    };
    return line.folds && !m_unfolded && !empty() && std::ranges::none_of(line.fields, isWanted);
}

QWidget* Inspector::numberField(const PropertyLine::Field& field, bool withUnit) {
    const Column& column = field.column;
    const auto read = [this, &column]() -> std::optional<double> {
        const QVariant value = shared(column, column.read);
        if (!value.isValid())
            return std::nullopt;
        // A converged search leaves noise where it means zero.
        const double noise = column.dimension == Dimension::Length ? 1e-7 * m_document.project().container.height : 0;
        return std::abs(value.toDouble()) < noise ? 0 : value.toDouble();
    };
    auto* widget =
        new NumberField(m_document, {}, column.dimension, read, [this, &column](std::optional<double> value) {
            write(column, column.optional && !value ? QVariant() : QVariant(NumberField::required(value)));
        });
    widget->setSign(field.sign, withUnit);
    return widget;
}

QWidget* Inspector::choiceField(const Column& column) {
    auto* box = new ChoiceBox(column);
    connect(box, &QComboBox::activated, this, [this, box, &column](int choice) {
        if (const QVariant value = box->valueAt(choice, m_document.project(), m_rows()); value.isValid())
            write(column, value);
        refresh();
    });
    return box;
}

bool Inspector::applies(const Column& column) const {
    const Project& project = m_document.project();
    return std::any_of(m_rows().begin(), m_rows().end(),
                       [&](std::size_t row) { return column.appliesTo(project, row); });
}

QVariant Inspector::shared(const Column& column,
                           const std::function<QVariant(const Project&, std::size_t)>& read) const {
    QVariant first;
    for (const std::size_t row : m_rows()) {
        if (!column.appliesTo(m_document.project(), row))
            continue;
        QVariant value = read(m_document.project(), row);
        if (!value.isValid() || (first.isValid() && value != first))
            return {};
        first = std::move(value);
    }
    return first;
}

void Inspector::write(const Column& column, const QVariant& value) {
    m_document.edit(tr("Edit %1").arg(column.title),
                    [&](Project& project) { column.writeRows(project, m_rows(), value); });
}

QString Inspector::placeholderOf(const Column& column, const NumberField& field) const {
    const auto effective = [&](const Project& project, std::size_t row) {
        const QVariant value = column.read(project, row);
        return value.isValid() || !column.usual ? value : QVariant(column.usual(project, row));
    };
    const QVariant value = shared(column, effective);
    if (value.isValid())
        return field.textOf(value.toDouble());
    const auto isGiven = [&](const Project& project, std::size_t row) {
        return QVariant(effective(project, row).isValid());
    };
    return shared(column, isGiven) == QVariant(false) ? tr("none") : tr("various");
}

void Inspector::refreshField(const Column& column, QWidget* field) {
    if (auto* box = qobject_cast<ChoiceBox*>(field)) {
        const auto choice = [&](const Project& project, std::size_t row) {
            return QVariant(column.choiceIn(project, row));
        };
        box->offer(m_document.project(), m_rows(), shared(column, choice).toString());
    } else if (auto* number = qobject_cast<NumberField*>(field)) {
        number->setPlaceholderText(placeholderOf(column, *number));
        number->refresh();
    }
}

void Inspector::refresh() {
    const Project& project = m_document.project();
    bool anyFolded = false;
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const PropertyLine& properties = m_sheet.lines[index];
        const Line& line = m_lines[index];
        const bool folded = isFolded(properties);
        anyFolded = anyFolded || folded;
        bool any = false;
        for (std::size_t place = 0; place < line.fields.size(); ++place) {
            const Column& column = properties.fields[place].column;
            const bool shown = !folded && applies(column);
            line.fields[place]->setVisible(shown);
            if (shown)
                refreshField(column, line.fields[place]);
            any = any || shown;
        }
        line.label->setVisible(any);
        if (!any)
            continue;
        const QString unit = m_document.notation().unit(properties.fields.front().column.dimension);
        line.label->setText(properties.unitInLabel ? tr("%1, %2").arg(properties.label(project), unit)
                                                   : properties.label(project));
    }
    if (m_unfold)
        m_unfold->setVisible(anyFolded);
}

} // namespace poise::ui
