#include "ui/document/groups.h"

#include "core/analysis/mass_budget.h"
#include "ui/text/wording.h"

#include <algorithm>

namespace poise::ui {

QStringList groupsOf(const Project& project) {
    QStringList names;
    for (const GroupMass& line : massBudgetOf(project)) {
        if (!line.group.empty())
            names << fromCore(line.group);
    }
    names.sort(Qt::CaseInsensitive);
    return names;
}

} // namespace poise::ui
