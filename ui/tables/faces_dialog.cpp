#include "ui/tables/faces_dialog.h"

#include "ui/document/mounts.h"
#include "ui/look/widgets.h"
#include "ui/text/wording.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

#include <algorithm>
#include <map>

namespace poise::ui {

std::optional<Mount> askForFaces(QWidget* parent, const Project& project, const Indices& parts) {
    const FaceOffer offer(project, parts);
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Mount"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setSpacing(24);
    const QStringList headings{QObject::tr("Decks"), QObject::tr("Walls"), QObject::tr("Panels")};
    std::map<PlateKind, QVBoxLayout*> columns;
    std::vector<QCheckBox*> boxes;
    const auto followTicks = [&] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(std::ranges::any_of(boxes, &QCheckBox::isChecked));
    };
    for (const Face& face : offer.faces) {
        QVBoxLayout*& column = columns[face.kind];
        if (!column) {
            row->addLayout(column = new QVBoxLayout);
            column->setSpacing(6);
            column->setAlignment(Qt::AlignTop);
            column->addWidget(headingLabel(headings.at(static_cast<int>(face.kind))));
        }
        const bool exists = !face.isLevel() || face.plate < offer.realDecks;
        QCheckBox* box = boxes.emplace_back(new QCheckBox(menuText(faceName(offer.structure, face))));
        box->setChecked(exists && std::ranges::all_of(parts, [&](std::size_t index) {
                            const std::optional<Mount>& mount = project.part(index).mount;
                            return mount && allows(project, *mount, face);
                        }));
        QObject::connect(box, &QCheckBox::toggled, &dialog, followTicks);
        column->addWidget(box);
    }
    followTicks();
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(
        QObject::tr("The faces that %1 may use:")
            .arg(parts.size() == 1 ? fromCore(project.part(parts.front()).name).left(60) : partCount(parts.size()))));
    layout->addWidget(area);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    Mount mount;
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        if (boxes[index]->isChecked())
            mount.faces.push_back(nameOf(offer.structure, offer.faces[index]));
    }
    return mount;
}

} // namespace poise::ui
