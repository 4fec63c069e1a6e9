#pragma once

#include "core/model/settingpages.h"
#include "widgets/common/monitor.h"

#include <QPointer>

#include <map>

namespace Binnacle {

class HistoryFeed;

// What the Configure dialog knows: what the receiver reports, what the user wants instead, and how
// that went. With no receiver, it starts from a family's factory settings.
class Configuration final : public QObject
{
    Q_OBJECT

public:
    struct Entry
    {
        std::optional<SettingValue> reported;
        std::optional<SettingValue> sent; // last, of one that cannot be read
        std::optional<SettingValue> wanted;
        QString mistake; // in what the user is typing
        QString whyUnavailable;
        bool canBeRead = true; // from this receiver
        std::optional<SettingResult> result; // of the last Apply, until the next edit
    };

    Configuration(Monitor &monitor, const Family &family, bool isOnline, QObject *parent = nullptr);

    Monitor &monitor() const { return m_monitor; }
    const Family &family() const { return m_family; }
    // Empty with no receiver.
    Identity identity() const { return m_isOnline ? m_monitor.state().identity : Identity(); }
    // Of the window's source; null if there is no window.
    HistoryFeed *historyFeed() const;
    void setHistoryFeed(HistoryFeed *feed);
    bool isOnline() const { return m_isOnline; }
    // What is under way; empty if nothing is.
    const QString &activity() const { return m_activity; }
    const QString &readProblem() const { return m_readProblem; }
    bool isApplying() const { return m_isApplying; }
    // Whether the receiver is silent, or has been since it was read.
    bool isOutdated() const { return m_isOnline && (m_isOutdated || m_monitor.isSilent()); }

    const Entry &entry(const QString &name) const { return m_entries.at(name); }
    // What its control shows.
    SettingValue shownValue(const SettingInfo &info) const;
    Settings shown() const;
    Settings reported() const;
    // And what cannot be read, as it was last sent.
    Settings known() const;
    Settings changes() const;
    // What was applied until power-off, and still holds.
    Settings unsaved() const;
    // The changes. With none, applying permanently saves what is unsaved.
    Settings toSend(Persistence persistence) const;
    // A sentence on the changes that closing would lose; empty if there are none.
    QString unappliedText() const;
    // The first; empty if there is none.
    QString mistake() const;

    void edit(const QString &name, const Result<SettingValue> &value);
    void revert(const QString &name);
    void revertAll();
    // It may have saved what was unsaved.
    void noteDone(const QString &action);
    // Reads page by page, beginning with this one if there is one.
    void read(const PageInfo &first = {});
    void apply(Persistence persistence, Hazards hazards);
    // The callback may come at once, or later.
    void preview(Persistence persistence, QObject *context,
                 const Session::Callback<Result<QList<QByteArray>>> &finished) const;

Q_SIGNALS:
    void changed();
    void edited(); // the commands to send may be different now
    void applied(const Binnacle::SettingResults &results);

private:
    void readPages(QList<PageInfo> pages, int number);
    void take(const SettingResult &result);
    void noteReport(const QString &name, const SettingValue &value);
    void followReports();
    void forget();
    void readIfOutdated();

    Monitor &m_monitor;
    const Family &m_family;
    bool m_isOnline;
    std::map<QString, Entry> m_entries;
    QString m_activity;
    QString m_readProblem;
    Settings m_lastReports;
    Settings m_lastUnsaved;
    Settings m_savedByAction;
    QPointer<QObject> m_feed;
    bool m_isOutdated = false;
    int m_readNumber = 0;
    bool m_isApplying = false;
};

// A position may be refined by less than a receiver's rounding can move it.
bool isUnchanged(const SettingInfo &info, const SettingValue &from, const SettingValue &to);

// For a sentence, which puts quotation marks around them all. A whole group goes by its own title.
QString titlesOf(const QStringList &names, const Family &family);

} // namespace Binnacle
