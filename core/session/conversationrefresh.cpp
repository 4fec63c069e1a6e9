#include "core/protocols/commands.h"
#include "core/session/conversation.h"

// Reading the identity and the settings again after a silence or a restart.
namespace Binnacle {

namespace {

// For a receiver to start, and for its driver to learn its model and protocol.
constexpr Duration SettlingTime = std::chrono::seconds(2);

} // namespace

void Conversation::scheduleRefresh(Stale stale)
{
    // What cannot be read again is better kept.
    if (m_nextPoll == Never || m_state == State::Searching || m_family->probes.empty())
        return;
    m_refresh.settings << state().settings().names();
    m_refresh.settings.removeDuplicates();
    m_refresh.forgottenAt = stale == Stale::Settings ? Never : m_now;
    m_refresh.dueAt = m_now + SettlingTime;
    if (stale == Stale::Settings)
        return;
    const Family *family = m_family;
    useFamily(nullptr);
    m_decoder.forgetReceiver();
    useFamily(family);
}

// What the user has read since need not be read twice. Unless the old values were forgotten, a
// query that got no answer cannot be told from one that did.
void Conversation::dropFromRefresh(const SettingResults &results, Instant askedAt)
{
    if (m_refresh.dueAt == Never || askedAt < m_refresh.forgottenAt)
        return;
    for (const SettingResult &result : results) {
        // Configure reads one page after another, so the rest waits for its next request.
        if (result.value && m_refresh.settings.removeAll(result.name) > 0)
            m_refresh.dueAt = m_now + SettlingTime;
    }
}

void Conversation::refresh()
{
    // The user's own commands go first.
    m_refresh.dueAt = isIdle() && m_jobs.empty() ? Never : m_now + SettlingTime;
    if (m_refresh.dueAt != Never || whyCannotSend())
        return;
    for (Request probe : m_family->probes) {
        const Result<StoredPacket> command = checkCommand(*m_family, probe.frame);
        probe.isPoll = true;
        if (command && m_driver->requestFor(*command))
            submit(std::move(probe));
    }
    QStringList names = std::exchange(m_refresh.settings, {});
    names.removeIf(
        [this](const QString &name) { return findSetting(m_family->settings, name) == nullptr; });
    if (!names.isEmpty())
        readSettings(names, [](const SettingResults &) {});
}

} // namespace Binnacle
