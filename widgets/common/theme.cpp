#include "widgets/common/theme.h"

#include "core/session/preferences.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleFactory>
#include <QStyleOption>

#include <array>

namespace Binnacle {

namespace {

struct Shades
{
    QRgb window;
    QRgb base;
    QRgb button;
    QRgb text;
    QRgb highlight;
};

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(const Shades &shades)
{
    const QColor text(shades.text);
    const QColor base(shades.base);
    QPalette palette(shades.button, shades.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, shades.window, 0.55));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Light,
                     blend(shades.window, Qt::white, isDark(palette) ? 0.08 : 0.9));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.035));
    palette.setColor(QPalette::PlaceholderText, blend(text, base, 0.35));
    palette.setColor(QPalette::Highlight, shades.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, shades.highlight);
    return palette;
}

// Fusion outlines its boxes darker than the window, which on a dark one hides them.
class OutlinedFusion final : public QProxyStyle
{
public:
    OutlinedFusion()
        : QProxyStyle(QStringLiteral("fusion"))
    {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)
            || !isDark(option->palette))
            return;
        const double radius = element == PE_IndicatorRadioButton ? option->rect.height() / 2. : 0;
        const bool isFocused = option->state.testFlag(State_HasFocus);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(blend(option->palette.windowText().color(),
                              option->palette.window().color(), isFocused ? 0 : 0.45));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), radius,
                                 radius);
        painter->restore();
    }
};

struct LightAndDark
{
    QRgb light;
    QRgb dark;

    QColor on(const QPalette &palette) const { return isDark(palette) ? dark : light; }
};

} // namespace

QStringList themeNames()
{
    return {"system", "light", "dark"};
}

std::optional<Theme> themeFromName(const QString &name)
{
    const qsizetype index = themeNames().indexOf(name.trimmed().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<Theme>(index));
}

Theme storedTheme()
{
    return themeFromName(openPreferences()->value("window/theme").toString())
        .value_or(Theme::System);
}

void storeTheme(Theme theme)
{
    openPreferences()->setValue("window/theme", themeNames().at(static_cast<int>(theme)));
}

void applyTheme(Theme theme)
{
    // Only Fusion draws everything from the palette.
    static const QString systemStyle = QApplication::style()->name();
    const QString style = theme == Theme::System ? systemStyle : QStringLiteral("fusion");
    static QString applied;
    if (std::exchange(applied, style) != style)
        QApplication::setStyle(style == u"fusion" ? new OutlinedFusion
                                                  : QStyleFactory::create(style));
    if (theme == Theme::System)
        QApplication::setPalette(QPalette());
    else if (theme == Theme::Light)
        QApplication::setPalette(paletteOf({0xF1F3F6, 0xFFFFFF, 0xF6F7F9, 0x1B2129, 0x1F6FB5}));
    else
        QApplication::setPalette(paletteOf({0x262B33, 0x191D23, 0x333A45, 0xE6EAF0, 0x2C6FB0}));
}

Tone toneOf(Severity severity)
{
    if (severity == Severity::Normal)
        return Tone::Normal;
    return severity == Severity::Warning ? Tone::Warning : Tone::Fault;
}

QColor colorOf(Tone tone, const QPalette &palette)
{
    const QColor text = palette.color(QPalette::Active, QPalette::WindowText);
    switch (tone) {
    case Tone::Muted:
        return blend(text, palette.color(QPalette::Window), 0.33);
    case Tone::Good:
        return LightAndDark{0x00704F, 0x4FD1A1}.on(palette);
    case Tone::Warning:
        return LightAndDark{0x8F5600, 0xF2B84B}.on(palette);
    case Tone::Fault:
        return LightAndDark{0xB3261E, 0xFF9187}.on(palette);
    case Tone::Normal:
        break;
    }
    return text;
}

QColor colorOf(Constellation constellation, const QPalette &palette)
{
    static constexpr std::array<LightAndDark, 8> Colors{{
        {0x0072B2, 0x56B4E9}, // GPS
        {0x6B7280, 0xA9B1BD}, // SBAS
        {0xD55E00, 0xF08A3C}, // GLONASS
        {0x009E73, 0x35C79B}, // Galileo
        {0xB85C92, 0xDD92BC}, // BeiDou
        {0xC98A00, 0xF0E442}, // QZSS
        {0x5B4B9A, 0xA99BE8}, // NavIC
        {0x444444, 0xDDDDDD},
    }};
    return Colors.at(static_cast<std::size_t>(constellation)).on(palette);
}

QColor textColorOn(const QColor &background)
{
    const auto linear = [](float part) { return std::pow(static_cast<double>(part), 2.2); };
    const double luminance = 0.2126 * linear(background.redF())
                             + 0.7152 * linear(background.greenF())
                             + 0.0722 * linear(background.blueF());
    return luminance > 0.18 ? Qt::black : Qt::white;
}

QColor blend(const QColor &from, const QColor &to, double share)
{
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QString signOf(Tone tone)
{
    static const std::array<QString, 5> signs{QString(), QString(), "✓ ", "⚠ ", "✕ "};
    return signs.at(static_cast<std::size_t>(tone));
}

QFont scaledFont(QFont font, double factor, QFont::Weight weight)
{
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * factor);
    else
        font.setPixelSize(qRound(font.pixelSize() * factor));
    font.setWeight(weight);
    return font;
}

QFont monospaceFont(const QFont &like)
{
    QFont font = like;
    font.setFamily(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
    font.setStyleHint(QFont::Monospace);
    return font;
}

} // namespace Binnacle
