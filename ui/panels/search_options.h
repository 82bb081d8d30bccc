#pragma once

#include "ui/search/optimizer.h"

#include <QComboBox>
#include <QSpinBox>

namespace poise::ui {

/// Method, time, threads and seed. A change during a run takes effect at once.
class SearchOptions : public QWidget {
    Q_OBJECT

public:
    explicit SearchOptions(Optimizer& optimizer);

private:
    void read();
    void write();

    Optimizer& m_optimizer;
    QComboBox* m_method = new QComboBox;
    QSpinBox* m_seconds = new QSpinBox;
    QSpinBox* m_threads = new QSpinBox;
    QSpinBox* m_seed = new QSpinBox;
};

} // namespace poise::ui
