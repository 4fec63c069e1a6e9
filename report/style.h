#pragma once

#include <QColor>
#include <QFont>

// The look of a report, which is for white paper. Lengths are in pixels of 1/96 inch.
namespace Binnacle::Paper {

inline constexpr int Resolution = 96;
inline constexpr double Width = 670; // of the text on A4

inline constexpr QColor Ink(0x1b, 0x1f, 0x24);
inline constexpr QColor Muted(0x59, 0x63, 0x6e);
inline constexpr QColor Rule(0xd9, 0xdd, 0xe2);
inline constexpr QColor Shade(0xf1, 0xf4, 0xf7);
inline constexpr QColor Blue(0x00, 0x5f, 0x9e);
inline constexpr QColor PaleBlue(0xb5, 0xd4, 0xea);
inline constexpr QColor Green(0x0b, 0x6e, 0x45);
inline constexpr QColor Amber(0x9a, 0x5b, 0x00);
inline constexpr QColor Red(0xb3, 0x26, 0x1e);

inline QFont font(int pixels, bool isBold = false)
{
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixels);
    font.setBold(isBold);
    // Hinted letters are spaced for a screen, and ligatures keep "fix" from being found.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 1. / 64);
    return font;
}

} // namespace Binnacle::Paper
