#include "ui/look/theme.h"

#include "ui/look/flat_style.h"

#include <QApplication>
#include <QToolTip>

namespace poise::ui {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(bool dark) {
    const QColor window(dark ? 0x23272e : 0xf3f4f6);
    const QColor base(dark ? 0x191c21 : 0xffffff);
    const QColor text(dark ? 0xe2e6ec : 0x1f2630);
    const QColor accent(dark ? 0x5b9bf5 : 0x2566d0);
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, window, 0.5));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::Link, accent);
    palette.setColor(QPalette::HighlightedText, base);
    palette.setColor(QPalette::PlaceholderText, blend(text, base, 0.4));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, window, 0.6));
    }
    return palette;
}

} // namespace

void applyTheme(Theme theme) {
    static const bool systemIsDark = [] {
        const bool dark = isDark(QApplication::palette());
        QApplication::setStyle(new FlatStyle);
        return dark;
    }();
    const QPalette palette = paletteOf(theme == Theme::System ? systemIsDark : theme == Theme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

Colors::Colors(const QPalette& palette)
    : dark(isDark(palette)), canvas(palette.color(QPalette::Active, QPalette::Base)),
      floor(blend(canvas, QColor(0x6f8fbf), dark ? 0.1 : 0.08)), text(palette.color(QPalette::Active, QPalette::Text)),
      muted(blend(text, canvas, 0.36)), line(blend(text, canvas, dark ? 0.8 : 0.84)),
      accent(palette.color(QPalette::Active, QPalette::Highlight)), good(dark ? 0x58c28b : 0x1c8050),
      warning(dark ? 0xf0a840 : 0xb06500), bad(dark ? 0xff6b66 : 0xd02a28) {}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [&](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor withAlpha(QColor color, double alpha) {
    color.setAlphaF(static_cast<float>(alpha));
    return color;
}

} // namespace poise::ui
