#pragma once

#include "core/io/json/json_tree.h"
#include "core/model/limits.h"

#include <optional>

namespace poise {

/// A node with its path. Asking it for what it is not throws InputError with the line and the path.
class JsonField {
public:
    explicit JsonField(const JsonNode& node, std::string path = {}) : m_node(&node), m_path(std::move(path)) {}

    [[noreturn]] void fail(const std::string& cause) const;

    bool isNull() const { return m_node->type == JsonNode::Type::Null; }
    bool isText() const { return m_node->type == JsonNode::Type::Text; }
    bool boolean() const;
    double number() const;
    const std::string& text() const;
    /// The index of this text among the choices.
    std::size_t oneOf(const std::vector<std::string_view>& choices) const;

    std::vector<JsonField> items() const;
    /// Exactly three items.
    std::vector<JsonField> triple() const;
    Vec3 vector() const;

    /// With their keys, those that are null too.
    std::vector<std::pair<std::string_view, JsonField>> members() const;
    /// Refuses every other key, and any key that comes twice.
    void allowKeys(const std::vector<std::string_view>& keys) const;
    /// A member that is null counts as absent.
    std::optional<JsonField> find(std::string_view key) const;
    JsonField at(std::string_view key) const;

private:
    void expect(JsonNode::Type type) const;
    JsonField member(const JsonNode& child) const;

    const JsonNode* m_node;
    std::string m_path;
};

} // namespace poise
