#include "core/session/preferences.h"

#include <QSettings>
#include <QUrl>

#include <atomic>

namespace Binnacle {

namespace {

constexpr int PreferencesVersion = 1;

// Sessions read it in their own threads.
std::atomic<bool> areLinesRemembered = false;

std::unique_ptr<QSettings> openUnchanged()
{
    return std::make_unique<QSettings>(QSettings::IniFormat, QSettings::UserScope,
                                       QStringLiteral("binnacle"), QStringLiteral("binnacle"));
}

QString keyOf(const QString &device)
{
    return QStringLiteral("ports/") + QString::fromLatin1(QUrl::toPercentEncoding(device));
}

} // namespace

std::unique_ptr<QSettings> openPreferences()
{
    std::unique_ptr<QSettings> settings = openUnchanged();
    if (!settings->contains("version"))
        settings->setValue("version", PreferencesVersion);
    return settings;
}

void setRemembersLines(bool remembers)
{
    areLinesRemembered = remembers;
}

bool remembersLines()
{
    return areLinesRemembered;
}

std::optional<LineSettings> rememberedLine(const QString &device)
{
    const Result<LineSettings> line =
        LineSettings::fromText(openUnchanged()->value(keyOf(device)).toString());
    return line ? std::optional(*line) : std::nullopt;
}

void rememberLine(const QString &device, const LineSettings &line)
{
    openPreferences()->setValue(keyOf(device), line.toString());
}

} // namespace Binnacle
