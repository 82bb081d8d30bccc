#include "core/io/text/unicode.h"

#include "core/model/input_error.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace poise {
namespace {

/// Digits and separators have a zero byte in the wide encodings, and no text has one in the others.
std::optional<QStringConverter::Encoding> unmarkedWideEncoding(const QByteArray& bytes) {
    const qsizetype length = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 4> zeros{};
    for (qsizetype index = 0; index < length; ++index)
        zeros[index % 4] += bytes[index] == 0 ? 1 : 0;
    const auto mostly = [&](std::size_t place) { return 16 * zeros[place] > length; };
    if (mostly(1) && mostly(2))
        return zeros[0] < zeros[3] ? QStringConverter::Utf32LE : QStringConverter::Utf32BE;
    if (mostly(1) && mostly(3))
        return QStringConverter::Utf16LE;
    if (mostly(0) && mostly(2))
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

} // namespace

std::optional<QByteArray> unicodeToUtf8(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedWideEncoding(bytes);
    QByteArray text = bytes;
    if (encoding && encoding != QStringConverter::Utf8) {
        QStringDecoder decoder(*encoding, QStringConverter::Flag::Stateless);
        const QString wide = decoder(bytes);
        // The decoder reports no error for a character that is cut short.
        const bool fourBytes = *encoding == QStringConverter::Utf32LE || *encoding == QStringConverter::Utf32BE;
        if (decoder.hasError() || bytes.size() % (fourBytes ? 4 : 2) != 0 || !wide.isValidUtf16())
            throw InputError(std::string("the text is damaged: it starts as ") + decoder.name() + " but is not");
        text = wide.toUtf8();
    } else if (!bytes.isValidUtf8()) {
        if (!encoding)
            return std::nullopt;
        throw InputError("line " + std::to_string(firstLineNotUtf8(bytes)) +
                         ": the text is damaged: it is marked as UTF-8 but is not");
    }
    // Each program that does not know the mark may add another.
    qsizetype start = 0;
    while (QByteArrayView(text).sliced(start).startsWith("\xEF\xBB\xBF"))
        start += 3;
    return start == 0 ? text : text.sliced(start);
}

qsizetype firstLineNotUtf8(const QByteArray& bytes) {
    qsizetype line = 1;
    for (qsizetype start = 0, end = 0; (end = bytes.indexOf('\n', start)) >= 0; start = end + 1, ++line) {
        if (!QByteArrayView(bytes).sliced(start, end - start).isValidUtf8())
            break;
    }
    return line;
}

} // namespace poise
