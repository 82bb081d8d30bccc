#include "ui/panels/readouts_panel.h"

#include "ui/look/widgets.h"
#include "ui/panels/number_field.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <QGridLayout>

#include <algorithm>

namespace poise::ui {
namespace {

enum ReadoutColumn { LabelColumn, ValueColumn, UnitColumn, FirstFieldColumn };

int mostFieldsInARow() {
    std::map<Quantity, int> counts{{Quantity::Center, 1}};
    int most = 0;
    for (const LimitDefinition& limit : limitDefinitions())
        most = std::max(most, ++counts[limit.quantity]);
    return most;
}

QString marginText(const LimitCheck& check) {
    return numberText(std::abs(check.margin), std::abs(check.margin) < 0.01 ? 2 : 3);
}

QString signOf(Sense sense) {
    if (sense == Sense::Within)
        return QStringLiteral("±");
    return sense == Sense::AtMost ? QStringLiteral("≤") : QStringLiteral("≥");
}

} // namespace

ReadoutsPanel::ReadoutsPanel(Workspace& workspace) : m_workspace(workspace) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(4);
    const int fieldColumns = mostFieldsInARow();
    const int marginColumn = FirstFieldColumn + fieldColumns;
    grid->addWidget(headingLabel(tr("Mass properties")), 0, LabelColumn, 1, FirstFieldColumn);
    grid->addWidget(mutedLabel(tr("Limits")), 0, FirstFieldColumn, 1, fieldColumns, Qt::AlignRight);
    grid->addWidget(mutedLabel(tr("Margin")), 0, marginColumn, Qt::AlignRight);
    grid->setColumnStretch(ValueColumn, 1);

    for (const QuantityDefinition& quantity : quantityDefinitions()) {
        grid->setRowMinimumHeight(grid->rowCount(), 2);
        for (std::size_t axis = 0; axis < quantity.axisCount; ++axis) {
            const int line = grid->rowCount();
            const QString label = fromCore(quantity.labels.at(axis));
            const Row& row = m_rows.emplace_back(
                Row{&quantity, axis, new LiveText(label, QStringLiteral("-000.00e6"), Qt::AlignRight),
                    new LiveText(tr("Unit of %1").arg(label), QStringLiteral("kg·mm²"), Qt::AlignLeft),
                    new LiveText(tr("%1 margin").arg(label), QStringLiteral("✕ 0.00000"), Qt::AlignRight)});
            grid->addWidget(plainLabel(label), line, LabelColumn);
            grid->addWidget(row.value, line, ValueColumn);
            grid->addWidget(row.unit, line, UnitColumn);
            const std::vector<QWidget*> fields = fieldsFor(quantity, axis);
            int column = marginColumn - static_cast<int>(fields.size());
            for (QWidget* field : fields)
                grid->addWidget(field, line, column++);
            grid->addWidget(row.margin, line, marginColumn);
        }
    }

    m_sign->addItems({tr("Jxy = +Σ m·x·y (SAWE)"), tr("Jxy = −Σ m·x·y (tensor)")});
    m_sign->setAccessibleName(tr("Sign of the products"));
    m_sign->setToolTip(plainTooltip(tr("Only this panel follows the choice. Files and exports use the SAWE sign.")));
    grid->setRowMinimumHeight(grid->rowCount(), 2);
    const int line = grid->rowCount();
    grid->addWidget(mutedLabel(tr("Sign of the products")), line, LabelColumn, 1, FirstFieldColumn);
    grid->addWidget(m_sign, line, FirstFieldColumn, 1, fieldColumns + 1);
    connect(m_sign, &QComboBox::activated, this, [this](int index) {
        ViewOptions options = m_workspace.view.options();
        options.tensorSign = index == 1;
        m_workspace.view.setOptions(options);
    });
    connect(&workspace.document, &Document::changed, this, &ReadoutsPanel::refresh);
    connect(&workspace.insight, &Insight::changed, this, &ReadoutsPanel::refresh);
    connect(&workspace.view, &ViewState::optionsChanged, this, [this] {
        m_sign->setCurrentIndex(m_workspace.view.options().tensorSign ? 1 : 0);
        refresh();
    });
}

std::vector<QWidget*> ReadoutsPanel::fieldsFor(const QuantityDefinition& quantity, std::size_t axis) {
    std::vector<QWidget*> fields;
    if (quantity.quantity == Quantity::Center)
        fields.push_back(targetField(axis));
    for (const LimitDefinition& limit : limitDefinitions()) {
        if (limit.quantity == quantity.quantity)
            fields.push_back(limitField({limit.kind, axis}));
    }
    return fields;
}

QWidget* ReadoutsPanel::limitField(LimitId id) {
    Document& document = m_workspace.document;
    const QString name = fromCore(labelOf(id));
    auto* field = new NumberField(
        document, name, quantityOf(id.kind).dimension, [&document, id] { return document.project().limits.bound(id); },
        [&document, id, name](std::optional<double> value) {
            document.edit(name, [&](Project& project) { project.limits.set(id, value); });
        });
    field->setSign(signOf(definitionOf(id.kind).sense));
    field->setToolTip(
        plainTooltip(tr("%1\n%2\nLeave it empty for no limit.").arg(name, fromCore(definitionOf(id.kind).help))));
    return field;
}

QWidget* ReadoutsPanel::targetField(std::size_t axis) {
    Document& document = m_workspace.document;
    const QString name = tr("%1 target").arg(fromCore(definitionOf(Quantity::Center).labels.at(axis)));
    const auto index = static_cast<Eigen::Index>(axis);
    auto* field = new NumberField(
        document, name, Dimension::Length, [&document, index] { return document.project().limits.centerTarget[index]; },
        [&document, index, name](std::optional<double> value) {
            document.edit(name, [&](Project& project) { project.limits.centerTarget[index] = value.value_or(0); });
        });
    field->setSign(tr("at"));
    field->setToolTip(plainTooltip(
        tr("%1\nWhere the centre of mass should lie. It counts once there is a tolerance beside it.").arg(name)));
    return field;
}

void ReadoutsPanel::refresh() {
    const Verdict& verdict = m_workspace.document.verdict();
    for (const Row& row : m_rows) {
        const double noise = 10 * row.quantity->slack(verdict.whole, verdict.radius);
        const bool negated = row.quantity->quantity == Quantity::Products && m_workspace.view.options().tensorSign;
        const double value = row.quantity->value(verdict.whole, row.axis) * (negated ? -1 : 1);
        row.value->setText(numberText(std::abs(value) <= noise ? 0 : value, std::abs(value) < 0.1 ? 3 : 5));
        row.unit->setText(unitText(row.quantity->dimension, m_workspace.document.project().units), &Colors::muted);
        refreshMargin(row, noise);
    }
}

void ReadoutsPanel::refreshMargin(const Row& row, double noise) {
    const LimitCheck* tightest = nullptr;
    for (const LimitCheck& check : m_workspace.document.verdict().limits) {
        const bool ours = definitionOf(check.id.kind).quantity == row.quantity->quantity && check.id.axis == row.axis;
        if (ours && (!tightest || check.margin < tightest->margin))
            tightest = &check;
    }
    QString tooltip;
    if (!tightest) {
        row.margin->setText({});
    } else if (!tightest->met) {
        row.margin->setText(QStringLiteral("✕ ") + marginText(*tightest), &Colors::bad, 1);
        tooltip = tr("The limit is missed by this much.");
    } else if (tightest->margin <= std::max(noise, 1e-4 * tightest->bound)) {
        row.margin->setText(tr("at limit"), &Colors::warning, 1);
        tooltip = tr("The limit is met with nothing to spare. The Why tab gives its price.");
    } else {
        const double used = std::min(tightest->value, tightest->bound) / std::max(tightest->value, tightest->bound);
        row.margin->setText(marginText(*tightest), &Colors::good, used);
        tooltip = tr("What is left before the limit is reached.");
    }
    if (row.margin->toolTip() != tooltip)
        row.margin->setToolTip(tooltip);
}

} // namespace poise::ui
