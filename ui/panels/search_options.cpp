#include "ui/panels/search_options.h"

#include "ui/text/wording.h"

#include <QFormLayout>

#include <limits>

namespace poise::ui {

SearchOptions::SearchOptions(Optimizer& optimizer) : m_optimizer(optimizer) {
    m_method->addItems({tr("Automatic"), tr("Shor's r-algorithm"), tr("Ipopt multistart")});
    m_seconds->setRange(1, 86400);
    m_seconds->setSuffix(tr(" s"));
    m_threads->setRange(0, 256);
    m_threads->setSpecialValueText(tr("All cores"));
    m_seed->setRange(0, std::numeric_limits<int>::max());
    m_seed->setSpecialValueText(tr("New every run"));

    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(4);
    const auto addRow = [&](const QString& name, QWidget* field, const QString& help) {
        field->setAccessibleName(name);
        field->setToolTip(plainTooltip(help));
        form->addRow(name, field);
    };
    addRow(tr("Method"), m_method,
           tr("The automatic search is the quickest and packs best. The other two are the classical methods, for "
              "comparison on small problems of cylinders alone."));
    addRow(tr("Time"), m_seconds,
           tr("The longest that a search may take. It ends sooner when it stops gaining, and more time makes it more "
              "patient. The time starts anew after each edit or drag."));
    addRow(tr("Threads"), m_threads, tr("How many processor cores to use."));
    addRow(tr("Seed"), m_seed, tr("The same seed makes the same random choices."));

    connect(m_method, &QComboBox::activated, this, &SearchOptions::write);
    for (QSpinBox* box : {m_seconds, m_threads, m_seed}) {
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, &SearchOptions::write);
    }
    connect(&optimizer, &Optimizer::optionsChanged, this, &SearchOptions::read);
    read();
}

void SearchOptions::read() {
    const SolveOptions& options = m_optimizer.options();
    const auto show = [](QSpinBox* box, auto value) {
        const QSignalBlocker quiet(box);
        box->setValue(static_cast<int>(value));
    };
    m_method->setCurrentIndex(static_cast<int>(options.method));
    show(m_seconds, options.seconds);
    show(m_threads, options.threads);
    show(m_seed, options.seed);
}

void SearchOptions::write() {
    SolveOptions options = m_optimizer.options();
    options.method = static_cast<Method>(m_method->currentIndex());
    options.seconds = m_seconds->value();
    options.threads = static_cast<unsigned>(m_threads->value());
    options.seed = static_cast<std::uint64_t>(m_seed->value());
    m_optimizer.setOptions(options);
}

} // namespace poise::ui
