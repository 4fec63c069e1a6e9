#include "widgets/configure/configuration.h"

#include "core/logs/profile.h"
#include "core/protocols/timingsettings.h"
#include "core/session/offlinedriver.h"
#include "widgets/views/historyfeed.h"

namespace Binnacle {

bool isUnchanged(const SettingInfo &info, const SettingValue &from, const SettingValue &to)
{
    return info.isOfOneSite ? from == to : info.areSame(from, to);
}

QString titlesOf(const QStringList &names, const Family &family)
{
    QStringList titles;
    for (const SettingInfo &info : family.settings) {
        if (!names.contains(info.name))
            continue;
        const auto isInGroup = [&info](const SettingInfo &other) {
            return other.group == info.group && pageOf(other) == pageOf(info);
        };
        const auto named = std::ranges::count_if(family.settings, [&](const SettingInfo &other) {
            return isInGroup(other) && names.contains(other.name);
        });
        const bool isWholeGroup =
            named > 1 && named == std::ranges::count_if(family.settings, isInGroup);
        titles << (isWholeGroup ? info.group : info.title);
    }
    titles.removeDuplicates();
    return titles.join(Configuration::tr("”, “"));
}

Configuration::Configuration(Monitor &monitor, const Family &family, bool isOnline, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
    , m_family(family)
    , m_isOnline(isOnline)
{
    for (const SettingInfo &info : family.settings)
        m_entries[info.name].canBeRead = info.canBeRead;
    if (!isOnline)
        return;
    // So that an ordinary receiver never shows the pages of a timing one, which are the first.
    const Capabilities model = capabilitiesOf(family, monitor.state().identity);
    for (const SettingInfo &info : family.settings) {
        if (info.page == SettingPage::Timing && info.ownPage)
            m_entries[info.name].whyUnavailable = model.lackingSettings.value(info.name);
    }
    for (const Setting &setting : monitor.unsavedSettings()) {
        if (const auto found = m_entries.find(setting.name); found != m_entries.end())
            found->second.sent = setting.value;
    }
    connect(&monitor, &Monitor::settingsChanged, this, &Configuration::followReports);
    connect(&monitor, &Monitor::changed, this, &Configuration::readIfOutdated);
    followReports();
}

HistoryFeed *Configuration::historyFeed() const
{
    return qobject_cast<HistoryFeed *>(m_feed);
}

void Configuration::setHistoryFeed(HistoryFeed *feed)
{
    m_feed = feed;
    Q_EMIT changed();
}

void Configuration::noteDone(const QString &action)
{
    if (action != ActionName::Save && action != ActionName::SavePosition)
        return;
    for (const Setting &setting : unsaved()) {
        if ((setting.name == SettingName::FixedPosition) == (action == ActionName::SavePosition))
            m_savedByAction.set(setting.name, setting.value);
    }
    Q_EMIT changed();
    Q_EMIT edited();
}

void Configuration::followReports()
{
    const Settings &reports = m_monitor.state().settings;
    // Speed and framing are also dropped for a moment whenever they are read.
    const auto isForgotten = [&reports](const Setting &setting) {
        return !reports.contains(setting.name) && !isLineSetting(setting.name);
    };
    Settings before = std::exchange(m_lastReports, reports);
    if (std::ranges::any_of(before, isForgotten)) {
        forget();
        before = {};
    }
    // Only changed values count: the result of a job may be ahead of the state.
    for (const Setting &setting : reports) {
        const SettingValue *earlier = before.find(setting.name);
        if (m_entries.contains(setting.name) && (earlier == nullptr || *earlier != setting.value))
            noteReport(setting.name, setting.value);
    }
    Q_EMIT changed();
    if (const Settings now = unsaved(); std::exchange(m_lastUnsaved, now) != now)
        Q_EMIT edited();
}

// The receiver has restarted, or may be another one by now.
void Configuration::forget()
{
    m_isOutdated = true;
    for (auto &[name, known] : m_entries) {
        known.reported.reset();
        if (m_monitor.unsavedSettings().contains(name))
            known.sent.reset();
    }
}

void Configuration::readIfOutdated()
{
    if (m_isOutdated && m_activity.isEmpty() && !m_monitor.isSilent()
        && m_monitor.whyCannotSend().isEmpty() && &m_monitor.family() == &m_family)
        read();
}

SettingValue Configuration::shownValue(const SettingInfo &info) const
{
    const Entry &known = entry(info.name);
    return known.wanted.value_or(known.reported.value_or(known.sent.value_or(info.factoryValue)));
}

Settings Configuration::shown() const
{
    Settings settings;
    for (const SettingInfo &info : m_family.settings)
        settings.set(info.name, shownValue(info));
    return settings;
}

Settings Configuration::reported() const
{
    Settings settings;
    for (const SettingInfo &info : m_family.settings) {
        if (const Entry &known = entry(info.name); known.reported && known.whyUnavailable.isEmpty())
            settings.set(info.name, *known.reported);
    }
    return settings;
}

Settings Configuration::known() const
{
    Settings settings = reported();
    for (const auto &[name, each] : m_entries) {
        if (each.sent && !each.canBeRead && each.whyUnavailable.isEmpty())
            settings.set(name, *each.sent);
    }
    return settings;
}

Settings Configuration::unsaved() const
{
    Settings settings = m_isOnline ? m_monitor.unsavedSettings() : Settings();
    if (settings.isEmpty() || &m_monitor.family() != &m_family)
        return {};
    for (const Setting &gone : differencesFrom(known(), settings, m_family))
        settings.remove(gone.name);
    for (const Setting &saved : m_savedByAction) {
        if (const SettingValue *value = settings.find(saved.name);
            value != nullptr && *value == saved.value)
            settings.remove(saved.name);
    }
    return settings;
}

Settings Configuration::toSend(Persistence persistence) const
{
    const Settings wanted = changes();
    return wanted.isEmpty() && persistence == Persistence::Permanent ? unsaved() : wanted;
}

QString Configuration::unappliedText() const
{
    const auto count = std::ranges::count_if(m_entries, [](const auto &each) {
        return each.second.wanted || !each.second.mistake.isEmpty();
    });
    if (count == 0)
        return {};
    return count == 1 ? tr("1 change in Configure is not applied.")
                      : tr("%1 changes in Configure are not applied.").arg(count);
}

Settings Configuration::changes() const
{
    Settings settings;
    for (const SettingInfo &info : m_family.settings) {
        if (const std::optional<SettingValue> &wanted = entry(info.name).wanted)
            settings.set(info.name, *wanted);
    }
    return settings;
}

QString Configuration::mistake() const
{
    for (const auto &[name, known] : m_entries) {
        if (!known.mistake.isEmpty())
            return QStringLiteral("%1: %2").arg(findSetting(m_family.settings, name)->title,
                                                known.mistake);
    }
    return {};
}

void Configuration::edit(const QString &name, const Result<SettingValue> &value)
{
    const SettingInfo &info = *findSetting(m_family.settings, name);
    Entry &known = m_entries.at(name);
    const bool isAllowed = value && !info.whyNotAllowed(*value);
    known.result.reset();
    known.mistake = isAllowed ? QString() : tr("use %1").arg(info.allowedValues());
    // What cannot be read stays a change even at its old value: that is the only way to send it.
    if (isAllowed)
        known.wanted = known.reported && isUnchanged(info, *known.reported, *value)
                           ? std::nullopt
                           : std::optional(*value);
    Q_EMIT changed();
    Q_EMIT edited();
}

void Configuration::revert(const QString &name)
{
    Entry &known = m_entries.at(name);
    known = {known.reported, known.sent, {}, {}, known.whyUnavailable, known.canBeRead, {}};
    Q_EMIT changed();
    Q_EMIT edited();
}

void Configuration::revertAll()
{
    {
        const QSignalBlocker quiet(this);
        for (const SettingInfo &info : m_family.settings)
            revert(info.name);
    }
    Q_EMIT changed();
    Q_EMIT edited();
}

void Configuration::take(const SettingResult &result)
{
    if (result.value)
        noteReport(result.name, *result.value);
}

void Configuration::noteReport(const QString &name, const SettingValue &value)
{
    Entry &known = m_entries.at(name);
    known.reported = value;
    if (known.result && known.result->isSuccess() && known.result->value != value)
        known.result.reset();
}

void Configuration::read(const PageInfo &first)
{
    if (!m_isOnline)
        return;
    QList<PageInfo> pages = pagesOf(m_family.settings);
    std::ranges::stable_sort(pages, {}, [&first](const PageInfo &page) { return page != first; });
    m_readProblem.clear();
    m_isOutdated = false;
    readPages(pages, ++m_readNumber);
}

void Configuration::readPages(QList<PageInfo> pages, int number)
{
    if (!m_isApplying)
        m_activity = pages.isEmpty()
                         ? QString()
                         : tr("Reading from the receiver: %1…").arg(pages.first().title);
    Q_EMIT changed();
    if (pages.isEmpty()) {
        Q_EMIT edited(); // the commands include values that have been read
        return;
    }
    QStringList names;
    for (const SettingInfo *info : settingsOn(pages.takeFirst(), m_family.settings))
        names << info->name;
    m_monitor.session().readSettings(names, this, [=, this](const SettingResults &results) {
        if (number != m_readNumber)
            return;
        for (const SettingResult &result : results) {
            take(result);
            m_entries.at(result.name).whyUnavailable =
                result.kind == SettingResult::Kind::Unavailable ? result.detail : QString();
            if (result.isSuccess())
                m_entries.at(result.name).canBeRead = result.value.has_value();
            if (result.kind == SettingResult::Kind::Failed)
                m_readProblem = result.detail;
        }
        // A receiver that does not answer would keep every further page waiting as long.
        readPages(m_readProblem.isEmpty() ? pages : QList<PageInfo>(), number);
    });
}

void Configuration::apply(Persistence persistence, Hazards hazards)
{
    const Settings sent = toSend(persistence);
    if (sent.isEmpty())
        return;
    m_isApplying = true;
    m_activity = tr("Sending, and reading back…");
    const auto finish = [this, sent](const SettingResults &results) {
        m_isApplying = false;
        m_activity.clear();
        for (const SettingResult &result : results) {
            take(result);
            Entry &known = m_entries.at(result.name);
            known.result = result;
            // After a failure the control keeps what was asked for, ready for another try.
            const SettingValue *value = sent.find(result.name);
            if (!result.isSuccess() || value == nullptr)
                continue;
            known.sent = *value;
            // A mask may have been dragged on in the meantime.
            if (known.wanted == known.sent)
                known.wanted.reset();
        }
        Q_EMIT edited();
        Q_EMIT applied(results);
        // One setting can make others available, or change them.
        read(pageOf(*findSetting(m_family.settings, sent.begin()->name)));
    };
    m_monitor.writeSettings(sent, persistence, this, finish, hazards);
    Q_EMIT changed();
}

void Configuration::preview(Persistence persistence, QObject *context,
                            const Session::Callback<Result<QList<QByteArray>>> &finished) const
{
    const Settings settings = toSend(persistence);
    if (!mistake().isEmpty())
        finished(Error{mistake()});
    else if (settings.isEmpty())
        finished(QList<QByteArray>());
    else if (m_isOnline)
        m_monitor.session().preview(settings, persistence, context, finished);
    else
        finished(framesWithoutReceiver(m_family, settings, persistence));
}

} // namespace Binnacle
