#include "ui/panels/section_controls.h"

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
        const Project& project = m_workspace.document.project();
        return tidyLength(m_workspace.view.sectionZ() - datumOf(project), project.container.height);
    };
    m_height = new NumberField(workspace.document, tr("Section height"), Dimension::Length, shownHeight,
                               [&workspace](std::optional<double> z) {
                                   workspace.view.setSectionZ(NumberField::required(z) +
                                                              datumOf(workspace.document.project()));
                               });
    m_height->setSign(tr("z"));
    m_height->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_faces->setAccessibleName(tr("Deck face"));
    m_faces->setToolTip(tr("Page Up and Page Down step from face to face."));
    m_faces->setPlaceholderText(tr("Deck face"));
    m_faces->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_faces->setMinimumWidth(10 * fontMetrics().averageCharWidth());
    m_slider->setAccessibleName(tr("Section slider"));
    m_slider->setRange(-sliderSteps / 2, sliderSteps / 2);
    m_slider->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 2, 0);
    row->setSpacing(4);
    row->addWidget(m_faces);
    row->addWidget(m_slider, 100);
    row->addStretch(1);
    row->addWidget(m_height);

    connect(m_faces, &QComboBox::activated, this,
            [this, &view] { view.setSectionZ(m_faces->currentData().toDouble()); });
    connect(m_slider, &QSlider::valueChanged, this, [this, &view](int step) {
        view.setSectionZ(m_workspace.document.project().container.height * step / sliderSteps);
    });
    connect(&view, &ViewState::sectionMoved, this, &SectionControls::refresh);
}

void SectionControls::resizeEvent(QResizeEvent* /*event*/) {
    fitSlider();
}

void SectionControls::fitSlider() {
    constexpr int leastWidth = 60;
    const int taken = (m_faces->isHidden() ? 0 : m_faces->sizeHint().width()) + m_height->sizeHint().width();
    m_slider->setHidden(width() - taken < leastWidth);
}

void SectionControls::refresh() {
    const double height = m_workspace.document.project().container.height;
    const double z = m_workspace.view.sectionZ();
    m_faces->clear();
    for (const FaceCut& face : m_workspace.view.deckFaces()) {
        m_faces->insertItem(0, face.name, face.section.z());
        if (std::abs(face.section.z() - z) < 1e-8 * height)
            m_faces->setCurrentIndex(0);
    }
    m_faces->setVisible(m_faces->count() > 0);
    fitSlider();
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(qRound(z / height * sliderSteps));
    m_height->refresh();
}

} // namespace poise::ui
