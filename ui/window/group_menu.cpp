#include "ui/window/group_menu.h"

#include "core/analysis/features.h"
#include "ui/document/groups.h"
#include "ui/text/wording.h"

#include <QApplication>
#include <QInputDialog>

#include <algorithm>

namespace poise::ui {

void fillGroupMenu(QMenu& menu, Document& document, const TableSpec& table, const Indices& rows) {
    const Project& project = document.project();
    const auto assign = [&document, &table, rows](const QString& group) {
        table.setGroup(document, rows, group.trimmed().toStdString());
    };
    menu.clear();
    menu.addAction(QMenu::tr("&New Group…"), &menu, [assign] {
        const QString name = QInputDialog::getText(QApplication::activeWindow(), QMenu::tr("New Group"),
                                                   QMenu::tr("The name of the group, such as a subsystem:"));
        if (!name.trimmed().isEmpty())
            assign(name);
    });
    if (!uses(project, Feature::Groups))
        return;
    menu.addSeparator();
    for (const QString& name : groupsOf(project) + QStringList{QString()}) {
        const std::string group = name.toStdString();
        QAction* action = menu.addAction(menuText(groupName(group)), &menu, [assign, name] { assign(name); });
        action->setCheckable(true);
        action->setChecked(std::all_of(rows.begin(), rows.end(),
                                       [&](std::size_t row) { return table.groupOf(project, row) == group; }));
    }
}

} // namespace poise::ui
