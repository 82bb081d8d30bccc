#include "ui/panels/candidates_panel.h"

#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/io/export/outline_path.h"
#include "core/model/pose.h"
#include "ui/look/theme.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"
#include "ui/views/figure.h"

#include <QKeyEvent>
#include <QPainter>
#include <algorithm>
#include <numeric>

namespace poise::ui {
namespace {

/// No one height tells layouts with parts on walls apart, so this shows all, the upper ones over the lower.
void paintFromAbove(QPainter& painter, const Viewport& viewport, const Project& project,
                    const std::vector<QColor>& fills) {
    for (const Panel& panel : project.panels)
        painter.drawPath(shadowIn(viewport, convexOf(panel)).path());
    Indices order(project.partCount());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return project.part(index).position.value().z(); });
    for (const std::size_t index : order) {
        painter.setPen(QPen(blend(fills[index], Qt::black, 0.33), 0.5));
        painter.setBrush(fills[index]);
        painter.drawPath(shadowIn(viewport, convexOf(project, project.part(index))).path());
    }
}

} // namespace

CandidatesPanel::CandidatesPanel(Workspace& workspace) : m_workspace(workspace) {
    styleAsPanel(*this, tr("Candidates"));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setWrapping(false);
    setSpacing(3);
    setTextElideMode(Qt::ElideNone);
    setIconSize({76, 76});
    connect(&workspace.optimizer, &Optimizer::candidatesChanged, this, &CandidatesPanel::refresh);
    connect(&workspace.view, &ViewState::sectionMoved, this, [this] { m_refresh.request(); });
    connect(&workspace.view, &ViewState::optionsChanged, this, [this] { m_refresh.request(); });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change == Change::Notation)
            m_refresh.request();
    });
    connect(this, &QListWidget::itemSelectionChanged, this, &CandidatesPanel::previewSelected);
    connect(&workspace.document, &Document::previewChanged, this, [this] {
        if (!m_workspace.document.previewing()) {
            m_previewed.reset();
            clearSelection();
        }
    });
}

void CandidatesPanel::previewSelected() {
    if (selectedItems().isEmpty()) {
        m_workspace.document.endPreview();
        return;
    }
    const auto chosen = static_cast<std::size_t>(row(selectedItems().front()));
    m_previewed = m_workspace.optimizer.candidates().at(chosen).solution.layout;
    m_workspace.document.preview(*m_previewed);
}

void CandidatesPanel::refresh() {
    const QSignalBlocker quiet(this);
    const std::vector<Candidate>& candidates = m_workspace.optimizer.candidates();
    // Items are reused, so that a click that spans a refresh still lands.
    while (count() > std::ssize(candidates))
        delete takeItem(count() - 1);
    while (count() < std::ssize(candidates))
        addItem(QString());
    clearSelection();
    for (int index = 0; index < count() && isVisible(); ++index) {
        const Candidate& candidate = candidates[static_cast<std::size_t>(index)];
        item(index)->setIcon(thumbnailOf(candidate.solution.layout));
        item(index)->setText(captionOf(candidate));
        const int width = std::max(fontMetrics().size(0, item(index)->text()).width(),
                                   fontMetrics().horizontalAdvance(tr("Before steering")));
        item(index)->setSizeHint({width + 20, iconSize().height() + 3 * fontMetrics().lineSpacing() + 10});
        const std::optional<LimitCheck>& tightest = candidate.tightest;
        const Project& project = m_workspace.document.project();
        item(index)->setToolTip(tightest && speaksOfReserves(project) ? plainTooltip(reserveRemark(*tightest, project))
                                                                      : "");
        if (candidate.solution.layout == m_previewed)
            setCurrentRow(index, QItemSelectionModel::ClearAndSelect);
    }
    doItemsLayout();
}

QString CandidatesPanel::captionOf(const Candidate& candidate) const {
    const Project& project = m_workspace.document.project();
    QStringList lines{objectiveText(project, candidate.solution.value, m_workspace.document.notation())};
    if (const std::optional<double>& reserve = candidate.solution.reserve;
        reserve && statesUncertainty(project) && project.objective != Objective::Margin)
        lines << tr("Reserve %1").arg(reserveText(*reserve));
    if (candidate.beforeSteering)
        lines << tr("Before steering");
    return lines.join(u'\n');
}

QPixmap CandidatesPanel::thumbnailOf(const Layout& layout) const {
    const Colors colors(palette());
    const Project& project = m_workspace.document.project();
    const Enclosure wall = enclosureOf(project.container).resized(layout.radius);
    const Vec2 reach = wall.hull().halfBounds();
    Viewport viewport;
    viewport.resize(iconSize());
    viewport.fit(0.95 * QSizeF(reach.x(), reach.y()));
    QPixmap image(iconSize() * devicePixelRatioF());
    image.setDevicePixelRatio(devicePixelRatioF());
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colors.muted);
    painter.setBrush(colors.floor);
    painter.drawPath(floorIn(viewport, wall, 0.5).path());
    if (!isUprightThroughout(project) && layout.positions.size() == project.partCount()) {
        paintFromAbove(painter, viewport, withLayout(project, layout), m_workspace.view.coloring().parts);
        return image;
    }
    for (std::size_t index = 0; index < std::min(project.partCount(), layout.positions.size()); ++index) {
        const Part& part = project.part(index);
        const Vec3& position = layout.positions[index];
        if (!m_workspace.view.cuts(position.z(), part.height))
            continue;
        const double angle = layout.angles.empty() ? part.angle : layout.angles[index];
        const Footprint footprint = ownFootprint(part).turnedTo(angle).movedTo(position.head<2>());
        const QColor& fill = m_workspace.view.coloring().parts[index];
        // Parts that lie face to face would run together without an edge.
        painter.setPen(footprint.isRound() ? QPen(Qt::NoPen) : QPen(blend(fill, Qt::black, 0.33), 0.5));
        painter.setBrush(fill);
        painter.drawPath(pathOf(viewport.pixelsOf(footprint).outline()));
    }
    return image;
}

void CandidatesPanel::showEvent(QShowEvent* event) {
    QListWidget::showEvent(event);
    refresh();
}

void CandidatesPanel::changeEvent(QEvent* event) {
    QListWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        m_refresh.request();
}

void CandidatesPanel::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_workspace.document.takePreview();
}

void CandidatesPanel::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        m_workspace.document.takePreview();
    else
        QListWidget::keyPressEvent(event);
}

void CandidatesPanel::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    paintEmptyHint(*this, tr("The best distinct layouts of a search gather here."));
}

} // namespace poise::ui
