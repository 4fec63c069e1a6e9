#include "widgets/window/recentsources.h"

#include "core/session/preferences.h"
#include "core/source/credentials.h"

#include <QLockFile>
#include <QSettings>

namespace Binnacle {

namespace {

const QString RecentKey = QStringLiteral("window/recent");

bool holdsCredentials(const QString &source)
{
    return withoutCredentials(source) != source;
}

// QSettings merges the keys that processes write, but not the items of one list.
void putInFront(const QStringList &sources)
{
    constexpr std::chrono::seconds LongestWait{10};
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->sync(); // which makes the folder
    QLockFile lock(preferences->fileName() + QStringLiteral(".recent.lock"));
    lock.tryLock(LongestWait);
    preferences->sync();
    QStringList recent = sources + preferences->value(RecentKey).toStringList();
    recent.removeDuplicates();
    recent.removeIf(holdsCredentials);
    preferences->setValue(RecentKey, recent.mid(0, MostRecentSources));
    preferences->sync();
}

} // namespace

QStringList recentSources()
{
    return openPreferences()->value(RecentKey).toStringList();
}

void addRecentSource(const QString &source)
{
    putInFront({source});
}

void removeCredentialsFromRecentSources()
{
    if (std::ranges::any_of(recentSources(), holdsCredentials))
        putInFront({});
}

} // namespace Binnacle
