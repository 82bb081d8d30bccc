#include "ui/panels/readouts_panel.h"

#include "ui/document/holding_edits.h"
#include "ui/look/icons.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <algorithm>

namespace poise::ui {
namespace {

enum ReadoutColumn { LabelColumn, ValueColumn, SigmaColumn, UnitColumn, StateColumn, FirstFieldColumn };

int mostFieldsInARow() {
    std::map<Quantity, int> counts{{Quantity::Center, 1}};
    int most = 0;
    for (const LimitDefinition& limit : limitDefinitions())
        most = std::max(most, ++counts[limit.quantity]);
    return most;
}

/// The entries of the list of states that come before the states.
enum StateChoice { WorstChoice, AsGivenChoice, FirstStateChoice };

QString marginText(double margin) {
    constexpr double leastShown = 1e-5;
    if (std::abs(margin) < leastShown)
        return u'<' + numberText(leastShown);
    return numberText(std::abs(margin), std::abs(margin) < 0.01 ? 2 : 3);
}

bool isAlwaysShown(Quantity quantity) {
    return quantity != Quantity::Products && quantity != Quantity::Tilt && quantity != Quantity::SpinRatio;
}

bool hasLimit(const Project& project, Quantity quantity) {
    const auto isOn = [quantity](LimitKind kind) { return definitionOf(kind).quantity == quantity; };
    return std::ranges::any_of(project.limits.bounds, [&](const auto& bound) { return isOn(bound.first.kind); }) ||
           std::ranges::any_of(project.states, [&](const State& state) {
               return std::ranges::any_of(state.limits.bounds, [&](const auto& bound) { return isOn(bound.first); });
           });
}

bool isCenterHeight(const QuantityDefinition& quantity, std::size_t axis) {
    return quantity.quantity == Quantity::Center && axis == 2;
}

QString signOf(Sense sense) {
    if (sense == Sense::Within)
        return QStringLiteral("±");
    return sense == Sense::AtMost ? QStringLiteral("≤") : QStringLiteral("≥");
}

} // namespace

ReadoutsPanel::ReadoutsPanel(Workspace& workspace) : m_workspace(workspace) {
    // Before the fields connect, as they read the state of their row.
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change != Change::Layout)
            refreshColumns();
        refresh();
    });
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(4);
    const int fieldColumns = mostFieldsInARow();
    const int marginColumn = FirstFieldColumn + fieldColumns;
    auto* heading = new QHBoxLayout;
    heading->setSpacing(8);
    heading->addWidget(headingLabel(tr("Mass properties")));
    heading->addWidget(m_states, 4);
    heading->addStretch(1);
    heading->addWidget(mutedLabel(tr("Limits")));
    grid->addLayout(heading, 0, LabelColumn, 1, marginColumn);
    grid->addWidget(m_marginTitle, 0, marginColumn, Qt::AlignRight);
    grid->setRowMinimumHeight(0, m_states->sizeHint().height());
    m_states->setAccessibleName(tr("State"));
    m_states->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_states->setToolTip(
        plainTooltip(tr("Choose a state to see its readouts and to give it limits of its own, which are bold. "
                        "Otherwise each row shows the state that is worst for its limit, and that state's number.")));
    connect(m_states, &QComboBox::activated, this, &ReadoutsPanel::chooseState);
    grid->setColumnStretch(ValueColumn, 1);

    for (const QuantityDefinition& quantity : quantityDefinitions()) {
        if (isAlwaysShown(quantity.quantity))
            grid->setRowMinimumHeight(grid->rowCount(), 2);
        for (std::size_t axis = 0; axis < quantity.axisCount; ++axis)
            addRow(*grid, quantity, axis, marginColumn);
    }

    grid->setRowMinimumHeight(grid->rowCount(), 2);
    grid->addLayout(notationLine(), grid->rowCount(), LabelColumn, 1, marginColumn + 1);
    connect(&workspace.view, &ViewState::shownStateChanged, this, [this] {
        refreshColumns();
        refresh();
    });
    connect(&workspace.insight, &Insight::changed, this, &ReadoutsPanel::refresh);
    connect(&workspace.view, &ViewState::optionsChanged, this, [this] {
        m_sign->setCurrentIndex(m_workspace.view.options().tensorSign ? 1 : 0);
        refreshColumns();
        refresh();
    });
}

QLayout* ReadoutsPanel::notationLine() {
    for (const Units units : momentUnitChoices)
        m_momentUnit->addItem(unitText(Dimension::Moment, units));
    m_momentUnit->setAccessibleName(tr("Unit of moments"));
    m_momentUnit->setToolTip(plainTooltip(
        tr("The window shows moments in this unit, and reads bare numbers in it. Files keep the project's units.")));
    connect(m_momentUnit, &QComboBox::activated, this, [this](int index) {
        Document& document = m_workspace.document;
        const Units chosen = momentUnitChoices.at(static_cast<std::size_t>(index));
        const bool usual = chosen == Notation(document.project().units).unitsOf(Dimension::Moment);
        document.showMomentsIn(usual ? std::nullopt : std::optional(chosen));
    });
    m_sign->addItems({tr("Jxy = +Σ m·x·y (SAWE)"), tr("Jxy = −Σ m·x·y (tensor)")});
    m_sign->setAccessibleName(tr("Sign of the products"));
    m_sign->setToolTip(plainTooltip(tr("Only this panel follows the choice. Files and exports use the SAWE sign.")));
    connect(m_sign, &QComboBox::activated, this, [this](int index) {
        ViewOptions options = m_workspace.view.options();
        options.tensorSign = index == 1;
        m_workspace.view.setOptions(options);
    });
    m_more->setAccessibleName(tr("More readouts"));
    m_more->setToolTip(tr("Products of inertia, tilt and spin ratio. One that has a limit always shows."));
    m_more->setAutoRaise(true);
    m_more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_more, &QToolButton::clicked, this, [this] {
        ViewOptions options = m_workspace.view.options();
        options.allReadouts = !options.allReadouts;
        m_workspace.view.setOptions(options);
    });
    auto* line = new QHBoxLayout;
    line->setSpacing(6);
    line->addWidget(m_more);
    line->addStretch();
    line->addWidget(m_sign);
    line->addWidget(m_momentUnit);
    return line;
}

void ReadoutsPanel::addRow(QGridLayout& grid, const QuantityDefinition& quantity, std::size_t axis, int marginColumn) {
    const int line = grid.rowCount();
    const QString label = fromCore(quantity.labels.at(axis));
    Row& row = m_rows.emplace_back(
        Row{&quantity, axis, plainLabel(label), new LiveText(label, QStringLiteral("-0.0000000"), Qt::AlignRight),
            new LiveText(tr("%1 sigma").arg(label), QStringLiteral("±0.000e6"), Qt::AlignRight),
            new LiveText(tr("Unit of %1").arg(label), QStringLiteral("kg·mm²"), Qt::AlignLeft),
            new LiveText(tr("%1 state").arg(label), QStringLiteral("00"), Qt::AlignRight),
            new LiveText(tr("%1 margin").arg(label), QStringLiteral("✕ <0.00001"), Qt::AlignRight)});
    row.sigma->setToolTip(tr("One standard deviation"));
    if (quantity.quantity == Quantity::Center)
        row.fields.push_back({targetField(row), std::nullopt});
    for (const LimitDefinition& limit : limitDefinitions()) {
        if (limit.quantity == quantity.quantity)
            row.fields.push_back({limitField(row, {limit.kind, axis}), limit.kind});
    }
    grid.addWidget(row.label, line, LabelColumn);
    grid.addWidget(row.value, line, ValueColumn);
    grid.addWidget(row.sigma, line, SigmaColumn);
    grid.addWidget(row.unit, line, UnitColumn);
    grid.addWidget(row.stateNumber, line, StateColumn);
    int column = marginColumn - static_cast<int>(row.fields.size());
    for (const Field& field : row.fields)
        grid.addWidget(field.widget, line, column++);
    for (const Sense sense : {Sense::AtLeast, Sense::AtMost}) {
        if (!isCenterHeight(quantity, axis))
            break;
        row.fields.push_back({rangeField(row, sense), LimitKind::CenterTolerance, true});
        grid.addWidget(row.fields.back().widget, line, marginColumn - (sense == Sense::AtLeast ? 2 : 1));
    }
    grid.addWidget(row.margin, line, marginColumn);
    for (const Field& field : row.fields) {
        if (quantity.quantity != Quantity::Center)
            break;
        field.widget->setPhraseReader([this, &row, name = field.widget->accessibleName()](const QString& typed) {
            const std::optional<CenterRange> range = centerRangeTyped(typed, m_workspace.document.notation());
            if (range)
                enterRange(row, name, *range);
            return range.has_value();
        });
    }
}

double ReadoutsPanel::originOf(const Row& row) const {
    return isCenterHeight(*row.quantity, row.axis) ? datumOf(m_workspace.document.project()) : 0;
}

void ReadoutsPanel::enterRange(const Row& row, const QString& name, const CenterRange& range) {
    m_workspace.document.edit(name, [&](Project& project) {
        // A range is both the target and the tolerance, so it is a state's own if either is.
        const StateIndex owner = ownerOf(project, row.state, LimitKind::CenterTolerance);
        setCenterRange(project, editedState(owner ? owner : ownerOfTarget(project, row.state)), row.axis, range);
    });
}

NumberField* ReadoutsPanel::rangeField(const Row& row, Sense sense) {
    const auto end = sense == Sense::AtMost ? &CenterRange::most : &CenterRange::least;
    const QString name =
        (sense == Sense::AtMost ? tr("%1 maximum") : tr("%1 minimum")).arg(fromCore(row.quantity->labels.at(row.axis)));
    const auto shown = [this, &row] {
        const Project& project = m_workspace.document.project();
        return centerRangeOf(project, row.state, row.axis);
    };
    auto* field = new NumberField(
        m_workspace.document, name, Dimension::Length, [shown, end] { return shown().*end; },
        [this, &row, shown, end, name](std::optional<double> value) {
            CenterRange range = shown();
            range.*end = value;
            enterRange(row, name, range);
        });
    field->setSign(signOf(sense));
    field->setToolTip(plainTooltip(
        tr("%1\nThe height of the centre of mass above the bottom.\nLeave it empty for no limit.").arg(name)));
    return field;
}

StateIndex ReadoutsPanel::editedState(StateIndex owner) const {
    return m_workspace.view.showsWorstState() ? owner : m_workspace.view.shownState();
}

NumberField* ReadoutsPanel::limitField(const Row& row, LimitId id) {
    Document& document = m_workspace.document;
    const QString name = fromCore(labelOf(id));
    auto* field = new NumberField(
        document, name, quantityOf(id.kind).dimension,
        [&document, &row, id] {
            return limitsIn(document.project(), ownerOf(document.project(), row.state, id.kind)).bound(id);
        },
        [this, &document, &row, id, name](std::optional<double> value) {
            document.edit(name, [&](Project& project) {
                setBound(project, editedState(ownerOf(project, row.state, id.kind)), id, value);
            });
        });
    field->setSign(signOf(definitionOf(id.kind).sense));
    field->setToolTip(
        plainTooltip(tr("%1\n%2\nLeave it empty for no limit.").arg(name, fromCore(definitionOf(id.kind).help))));
    return field;
}

NumberField* ReadoutsPanel::targetField(const Row& row) {
    Document& document = m_workspace.document;
    const QString name = tr("%1 target").arg(fromCore(row.quantity->labels.at(row.axis)));
    const auto axis = static_cast<Eigen::Index>(row.axis);
    auto* field = new NumberField(
        document, name, Dimension::Length,
        [&document, &row, axis] { return limitsIn(document.project(), row.state).centerTarget.coeff(axis); },
        [this, &document, &row, axis, name](std::optional<double> value) {
            document.edit(name, [&](Project& project) {
                setCenterTarget(project, editedState(ownerOfTarget(project, row.state)), axis, value.value_or(0));
            });
        });
    field->setSign(tr("at"));
    field->setToolTip(plainTooltip(tr("%1\nWhere the centre of mass should lie. It counts once there is a tolerance "
                                      "beside it. You can also type a range, such as “at most 30” or “-10 to 30”.")
                                       .arg(name)));
    return field;
}

void ReadoutsPanel::chooseState(int index) {
    if (index == WorstChoice)
        m_workspace.view.showWorstState();
    else
        m_workspace.view.showState(
            index == AsGivenChoice ? StateIndex() : StateIndex(static_cast<std::size_t>(index - FirstStateChoice)));
}

bool ReadoutsPanel::shows(Quantity quantity) const {
    // A limit that was just emptied must not take its field from under the user.
    const auto isBeingTyped = [quantity](const Row& row) {
        return row.quantity->quantity == quantity &&
               std::ranges::any_of(row.fields, [](const Field& field) { return field.widget->hasFocus(); });
    };
    return isAlwaysShown(quantity) || m_workspace.view.options().allReadouts ||
           hasLimit(m_workspace.document.project(), quantity) || std::ranges::any_of(m_rows, isBeingTyped);
}

void ReadoutsPanel::refreshColumns() {
    const Project& project = m_workspace.document.project();
    const ViewState& view = m_workspace.view;
    m_uncertain = statesUncertainty(project);
    m_marginTitle->setText(m_uncertain ? tr("Reserve") : tr("Margin"));
    m_momentUnit->setCurrentText(m_workspace.document.notation().unit(Dimension::Moment));
    m_states->setHidden(project.states.empty());
    m_states->clear();
    m_states->addItems({tr("Worst state"), tr("As given")});
    for (std::size_t state = 0; state < project.states.size(); ++state)
        m_states->addItem(tr("%1: %2").arg(QString::number(state + 1), fromCore(project.states[state].name)));
    if (const StateIndex state = view.shownState())
        m_states->setCurrentIndex(FirstStateChoice + static_cast<int>(*state));
    else
        m_states->setCurrentIndex(view.showsWorstState() ? WorstChoice : AsGivenChoice);
    m_more->setText(view.options().allReadouts ? tr("Fewer") : tr("More"));
    m_more->setIcon(iconNamed(view.options().allReadouts ? "up" : "down"));
    m_sign->setVisible(shows(Quantity::Products));
    for (Row& row : m_rows) {
        const bool shown = shows(row.quantity->quantity);
        for (QWidget* widget : QWidgetList{row.label, row.value, row.unit, row.margin})
            widget->setVisible(shown);
        const bool asRange = originOf(row) != 0;
        for (const Field& field : row.fields)
            field.widget->setVisible(shown && field.ofRange == asRange);
        row.sigma->setVisible(shown && m_uncertain);
        row.stateNumber->setVisible(shown && !project.states.empty());
        if (row.state >= project.states.size() || !view.showsWorstState())
            row.state = view.shownState();
        refreshFields(row);
    }
}

void ReadoutsPanel::refreshFields(const Row& row) {
    const Project& project = m_workspace.document.project();
    for (const Field& field : row.fields) {
        const StateIndex owner =
            field.kind ? ownerOf(project, row.state, *field.kind) : ownerOfTarget(project, row.state);
        QFont font = field.widget->font();
        font.setBold(owner.has_value());
        field.widget->setFont(font);
        field.widget->refresh();
    }
    row.stateNumber->setText(
        row.state && m_workspace.view.showsWorstState() ? QString::number(*row.state + 1) : QString(), &Colors::accent);
    row.stateNumber->setToolTip(row.state ? plainTooltip(fromCore(project.states[*row.state].name)) : QString());
}

void ReadoutsPanel::refresh() {
    const std::vector<LimitCheck> checks = m_workspace.document.verdict().allChecks();
    ReadoutStyle style;
    for (Row& row : m_rows) {
        if (row.axis == 0)
            style = readoutStyleOf(*row.quantity, m_workspace.document.verdict(), m_workspace.document.notation());
        refreshRow(row, checks, style);
    }
}

void ReadoutsPanel::refreshRow(Row& row, const std::vector<LimitCheck>& checks, const ReadoutStyle& style) {
    const Verdict& verdict = m_workspace.document.verdict();
    // A limit that is being typed must not become another state's.
    const bool seeksWorst = m_workspace.view.showsWorstState() &&
                            std::none_of(row.fields.begin(), row.fields.end(),
                                         [](const Field& field) { return field.widget->isModified(); });
    const LimitCheck* tightest = nullptr;
    for (const LimitCheck& check : checks) {
        const bool ours = definitionOf(check.id.kind).quantity == row.quantity->quantity && check.id.axis == row.axis;
        if (ours && (seeksWorst || check.state == row.state) && (!tightest || isTighter(check, *tightest)))
            tightest = &check;
    }
    if (const StateIndex worst = tightest ? tightest->state : StateIndex(); seeksWorst && worst != row.state) {
        row.state = worst;
        refreshFields(row);
    }

    const MassProperties& whole = row.state ? verdict.states[*row.state].whole : verdict.whole;
    const MassProperties& sigmas = row.state ? verdict.states[*row.state].sigma : verdict.sigma;
    const double noise = 10 * row.quantity->slack(whole, verdict.radius);
    const bool negated = row.quantity->quantity == Quantity::Products && m_workspace.view.options().tensorSign;
    const double value = row.quantity->value(whole, row.axis) * (negated ? -1 : 1) - originOf(row);
    const Notation notation = m_workspace.document.notation();
    const Dimension dimension = row.quantity->dimension;
    row.value->setText(style.value.text(notation.shown(value, dimension)));
    if (m_uncertain)
        row.sigma->setText(u'±' + style.sigma.text(notation.shown(row.quantity->value(sigmas, row.axis), dimension)),
                           &Colors::muted);
    row.unit->setText(notation.unit(dimension), &Colors::muted);
    refreshMargin(row, tightest, noise);
}

void ReadoutsPanel::refreshMargin(const Row& row, const LimitCheck* tightest, double noise) {
    if (!tightest) {
        row.margin->setText({});
        row.margin->setToolTip({});
        return;
    }
    const Project& project = m_workspace.document.project();
    const Notation notation = m_workspace.document.notation();
    const Dimension dimension = row.quantity->dimension;
    const std::optional<double> reserve = tightest->reserve();
    const double leftOver = tightest->margin - tightest->spare;
    const bool inSigmas = m_uncertain && reserve;
    const QString text =
        inSigmas ? reserveText(reserve.value_or(0)) : marginText(notation.shown(tightest->margin, dimension));
    const QString amount = notation.text(std::abs(leftOver), dimension, 3);
    QString tooltip;
    if (!tightest->met) {
        row.margin->setText(QStringLiteral("✕ ") + text, &Colors::bad, 1);
        tooltip = tr("The limit is missed by %1.").arg(amount);
    } else if (leftOver <= std::max(noise, 1e-4 * tightest->bound)) {
        row.margin->setText(inSigmas ? text : tr("at limit"), &Colors::warning, 1);
        tooltip = tr("The limit is only just met. The Why tab gives its price.");
    } else {
        const double used = std::min(tightest->value, tightest->bound) / std::max(tightest->value, tightest->bound);
        row.margin->setText(text, leftOver < tightest->reserveSigma ? &Colors::warning : &Colors::good, used);
        tooltip = (m_uncertain ? tr("%1 is left before the limit is missed. Amber is less than 1 σ.")
                               : tr("%1 is left before the limit is missed. Amber if errors of 1% in the masses "
                                    "could use that up."))
                      .arg(amount);
    }
    row.margin->setToolTip(plainTooltip(
        reserve && speaksOfReserves(project) ? tooltip + u'\n' + reserveRemark(*tightest, project) : tooltip));
}

} // namespace poise::ui
