#include "core/io/text/names.h"

#include <QString>

#include <charconv>

namespace poise {

std::string nameKey(std::string_view name) {
    const QString text = QString::fromUtf8(name.data(), std::ssize(name));
    return text.trimmed().normalized(QString::NormalizationForm_C).toCaseFolded().toStdString();
}

std::optional<CopyName> splitCopyName(std::string_view name) {
    name = name.substr(0, name.find_last_not_of(' ') + 1);
    const std::size_t space = name.rfind(' ');
    if (space == std::string_view::npos || space == 0)
        return std::nullopt;
    CopyName copy{name.substr(0, space)};
    const char* last = name.data() + name.size();
    const auto [end, error] = std::from_chars(name.data() + space + 1, last, copy.number);
    return error == std::errc() && end == last && copy.number > 0 ? std::optional(copy) : std::nullopt;
}

NameSet::NameSet(PartRange<const Part> parts) {
    for (const Part& part : parts) {
        m_keys.insert(nameKey(part.name));
        if (const std::optional<CopyName> copy = splitCopyName(part.name))
            m_keys.insert(nameKey(copy->stem));
    }
}

} // namespace poise
