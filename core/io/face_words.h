#pragma once

#include "core/model/face.h"

#include <QString>

#include <map>
#include <tuple>

namespace poise {

/// The faces of one project in the words of a list: "any", "walls", "North; South", "Wall 2", "Shear front", "-Y".
class FaceWords {
public:
    explicit FaceWords(const Project& project);

    /// The project's container, decks and panels, with the floor and the ceiling once `read` has had to make them.
    const Project& bus() const { return m_bus; }

    /// A mount that lists the faces. Throws InputError with the words that name none, and those that would.
    const Mount& read(const QString& text);

    // What `read` takes back as the same, whatever the plates are called.
    const std::string& write(const FaceName& face);
    /// Empty for a mount that lists no faces.
    std::string write(const Mount& mount);

private:
    using Names = std::vector<FaceName>;
    struct Plate {
        QString name;
        FaceName bothSides;
    };

    void notePlates();
    Mount parse(const QString& text);
    Names readItem(const QString& text);
    Names readPhrase(const QString& text);
    Names plateCalled(const QString& text) const;
    Names readKind(const QString& phrase);
    Names endOfBus(Side side);
    Names allOf(PlateKind kind) const;
    [[noreturn]] void refuse(const QString& text) const;

    Project m_bus;
    std::vector<Plate> m_plates;
    std::map<QString, Mount> m_read;
    std::map<std::tuple<PlateKind, std::string, std::optional<Side>, std::size_t>, std::string> m_written;
};

/// "top", "under", "front" and the like.
std::optional<Side> sideCalled(const QString& text);

} // namespace poise
