#include "core/session/preferences.h"

#include <QSettings>
#include <QUrl>

namespace Binnacle {

namespace {

constexpr int PreferencesVersion = 1;

QString keyOf(const QString &device)
{
    return QStringLiteral("ports/") + QString::fromLatin1(QUrl::toPercentEncoding(device));
}

} // namespace

std::unique_ptr<QSettings> openPreferences()
{
    auto settings =
        std::make_unique<QSettings>(QSettings::IniFormat, QSettings::UserScope,
                                    QStringLiteral("binnacle"), QStringLiteral("binnacle"));
    if (!settings->contains("version"))
        settings->setValue("version", PreferencesVersion);
    return settings;
}

std::optional<LineSettings> rememberedLine(const QString &device)
{
    const Result<LineSettings> line =
        LineSettings::fromText(openPreferences()->value(keyOf(device)).toString());
    return line ? std::optional(*line) : std::nullopt;
}

void rememberLine(const QString &device, const LineSettings &line)
{
    openPreferences()->setValue(keyOf(device), line.toString());
}

} // namespace Binnacle
