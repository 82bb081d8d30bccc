#include "ui/panels/section_controls.h"

#include "ui/look/widgets.h"
#include "ui/text/numbers.h"

#include <QHBoxLayout>

#include <cmath>

namespace poise::ui {
namespace {

constexpr int sliderSteps = 200;

} // namespace

SectionControls::SectionControls(Workspace& workspace) : m_workspace(workspace) {
    ViewState& view = workspace.view;
    const auto shownHeight = [this] {
        return tidyLength(m_workspace.view.sectionZ(), m_workspace.document.project().container.height);
    };
    m_height = new NumberField(workspace.document, tr("Section height"), Dimension::Length, shownHeight,
                               [&view](std::optional<double> z) { view.setSectionZ(NumberField::required(z)); });
    m_height->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_faces->setAccessibleName(tr("Deck face"));
    m_faces->setToolTip(tr("Page Up and Page Down step from face to face."));
    m_faces->setPlaceholderText(tr("Deck face"));
    m_faces->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_faces->setMinimumContentsLength(10);
    m_slider->setAccessibleName(tr("Section slider"));
    m_slider->setRange(-sliderSteps / 2, sliderSteps / 2);
    m_slider->setMinimumWidth(40);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 2, 0);
    row->setSpacing(4);
    row->addWidget(m_faces, 4);
    row->addWidget(m_slider, 1);
    row->addWidget(mutedLabel(tr("z")));
    row->addWidget(m_height);

    connect(m_faces, &QComboBox::activated, this,
            [this, &view] { view.setSectionZ(m_faces->currentData().toDouble()); });
    connect(m_slider, &QSlider::valueChanged, this, [this, &view](int step) {
        view.setSectionZ(m_workspace.document.project().container.height * step / sliderSteps);
    });
    connect(&view, &ViewState::sectionMoved, this, &SectionControls::refresh);
}

void SectionControls::refresh() {
    const double height = m_workspace.document.project().container.height;
    const double z = m_workspace.view.sectionZ();
    m_faces->clear();
    for (const FaceStop& stop : m_workspace.view.faceStops()) {
        m_faces->insertItem(0, stop.name, stop.z);
        if (std::abs(stop.z - z) < 1e-8 * height)
            m_faces->setCurrentIndex(0);
    }
    m_faces->setVisible(m_faces->count() > 0);
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(qRound(z / height * sliderSteps));
    m_height->refresh();
}

} // namespace poise::ui
