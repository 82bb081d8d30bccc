#pragma once

#include <QByteArray>

#include <map>
#include <memory>
#include <string>

struct zip;

namespace poise {

// Both kinds of workbook are zip archives of XML files, which libzip unpacks and Expat parses. The spreadsheet filters
// of liborcus would drop repeated rows and the text results of formulas, and not tell which cells are merged.

/// Of all the XML in a workbook.
inline constexpr std::size_t maxUnpackedBytes = 200'000'000;

/// An element's attributes, by their names without the prefix.
class XmlAttributes {
public:
    /// Names and values in turn, and then a null.
    explicit XmlAttributes(const char** pairs) : m_pairs(pairs) {}

    /// Empty if it has none of that name.
    std::string_view operator[](std::string_view name) const;
    /// Whether that name has the value under any of its prefixes.
    bool has(std::string_view name, std::string_view value) const;
    /// The attribute as a whole number, or else `otherwise`.
    std::size_t number(std::string_view name, std::size_t otherwise) const;
    bool flag(std::string_view name, bool otherwise = false) const;

private:
    const char** m_pairs;
};

/// Gets elements by their names without the prefix, and all text as UTF-8.
class XmlVisitor {
public:
    virtual ~XmlVisitor() = default;
    virtual void open(std::string_view name, const XmlAttributes& attributes) = 0;
    virtual void close(std::string_view /*name*/) {}
    virtual void text(std::string_view /*piece*/) {}
};

/// One spelling for all that name the same part: letter case, the kind of slash and percent escapes do not count.
std::string partName(std::string_view path);

/// A workbook's archive. Everything here throws InputError if it is broken, locked or too large when unpacked.
class Package {
public:
    /// The bytes must outlive it.
    explicit Package(const QByteArray& bytes);

    bool has(const std::string& path) const { return m_parts.contains(partName(path)); }
    void read(const std::string& path, XmlVisitor& visitor);

private:
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    std::multimap<std::string, std::uint64_t> m_parts; ///< Their places in the archive.
    std::size_t m_unpacked = 0;
};

[[noreturn]] void refuseBrokenWorkbook(const std::string& cause);
[[noreturn]] void refuseLockedWorkbook();

} // namespace poise
