#pragma once

#include <QByteArray>

#include <string>

namespace poise {

/// The likeliest code page of text that is not Unicode. It is a guess, so tell the user.
/// Throws InputError if none stands out.
std::string guessCodePage(const QByteArray& bytes);

/// Throws InputError if the code page is unknown or the bytes are not in it.
QByteArray codePageToUtf8(const QByteArray& bytes, const std::string& codePage);

} // namespace poise
