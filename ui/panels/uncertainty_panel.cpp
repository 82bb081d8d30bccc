#include "ui/panels/uncertainty_panel.h"

#include "ui/look/widgets.h"
#include "ui/panels/number_field.h"

#include <QFormLayout>

namespace poise::ui {

UncertaintyPanel::UncertaintyPanel(Document& document) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    const auto addRow = [&](const QString& label, const QString& name, Dimension dimension,
                            double Uncertainty::*entry) {
        auto* field = new NumberField(
            document, name, dimension, [&document, entry] { return document.project().uncertainty.*entry; },
            [&document, name, entry](std::optional<double> value) {
                document.edit(
                    name, [&](Project& project) { project.uncertainty.*entry = value.value_or(Uncertainty().*entry); });
            });
        form->addRow(plainLabel(label), field);
        return field;
    };
    addRow(tr("Masses are known to"), tr("Mass uncertainty"), Dimension::Ratio, &Uncertainty::massPercent)
        ->setSuffix(QStringLiteral("%"));
    addRow(tr("Their centres are known to"), tr("Centre uncertainty"), Dimension::Length, &Uncertainty::center);
    NumberField* sigmas =
        addRow(tr("Each limit keeps in reserve"), tr("Sigmas in reserve"), Dimension::Ratio, &Uncertainty::sigmas);
    sigmas->setSuffix(QStringLiteral("σ"));
    connect(&document, &Document::changed, this, [form, sigmas, &document](Change change) {
        if (change != Change::Layout)
            form->setRowVisible(sigmas, statesUncertainty(document.project()));
    });
    QLabel* hint = mutedLabel(tr("Each is one standard deviation. Select a part or a fixed mass to give it its own. "
                                 "While all are 0, limits need no reserve."));
    hint->setWordWrap(true);
    form->addRow(hint);
}

} // namespace poise::ui
