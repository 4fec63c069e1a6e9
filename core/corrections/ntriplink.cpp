#include "core/corrections/ntriplink.h"

namespace Binnacle {

using namespace std::chrono_literals;
using ReplyState = Ntrip::ReplyReader::State;

NtripLink::NtripLink(CorrectionSource source, std::function<QByteArray()> position)
    : m_source(std::move(source))
    , m_position(std::move(position))
    , m_tcp(Source{Source::Kind::Tcp, m_source.location, m_source.port})
{
    m_replyTimeout.setSingleShot(true);
    m_replyTimeout.setInterval(15s);
    connect(&m_replyTimeout, &QTimer::timeout, this,
            [this] { drop(tr("the caster did not answer within 15 s")); });
    connect(&m_positionTimer, &QTimer::timeout, this, &NtripLink::sendPosition);
    connect(&m_tcp, &Link::opened, this, &NtripLink::sendRequest);
    connect(&m_tcp, &Link::received, this, &NtripLink::onReceived);
    connect(&m_tcp, &Link::failed, this, &NtripLink::onClosed);
}

void NtripLink::open()
{
    m_revision = Ntrip::Revision::Two;
    m_wantsTable = m_source.mountpoint.isEmpty();
    connectToCaster();
}

void NtripLink::connectToCaster()
{
    close();
    m_reply = {};
    m_tcp.open();
}

void NtripLink::close()
{
    m_hasSentRequest = m_isStreaming = false;
    m_replyTimeout.stop();
    m_positionTimer.stop();
    m_tcp.close();
}

void NtripLink::drop(const QString &cause)
{
    close();
    Q_EMIT failed(QStringLiteral("%1: %2").arg(m_source.toString(), cause));
}

void NtripLink::sendRequest()
{
    CorrectionSource asked = m_source;
    if (m_wantsTable)
        asked.mountpoint.clear();
    m_hasSentRequest = true;
    m_replyTimeout.start();
    m_tcp.write(Ntrip::request(asked, m_revision, m_wantsTable ? QByteArray() : m_position()));
}

void NtripLink::sendPosition()
{
    const QByteArray gga = m_position();
    m_positionTimer.start(gga.isEmpty() ? 1s : 10s);
    if (!gga.isEmpty())
        m_tcp.write(gga);
}

void NtripLink::onReceived(const QByteArray &bytes)
{
    const QByteArray corrections = m_reply.feed(bytes);
    const ReplyState state = m_reply.state();
    if (!m_isStreaming && (state == ReplyState::Stream || !corrections.isEmpty())) {
        // Some casters send their table without an NTRIP status line.
        if (m_wantsTable) {
            drop(explainMountpoint());
            return;
        }
        m_isStreaming = true;
        m_replyTimeout.stop();
        m_positionTimer.start(0);
        Q_EMIT opened();
    }
    if (!corrections.isEmpty())
        Q_EMIT received(corrections);
    // A slot may have closed the link.
    if (!m_hasSentRequest)
        return;

    if (state == ReplyState::StreamEnded)
        drop(tr("the caster ended the stream"));
    else if (state == ReplyState::TableEnded)
        drop(explainMountpoint());
    else if (state == ReplyState::Refused)
        onRefused(m_reply.statusCode());
    else if (state == ReplyState::Oversized)
        drop(tr("the reply is too long to be a caster's; check the address and port"));
    else if (state == ReplyState::Malformed)
        drop(tr("the reply is not NTRIP; check the port, or use tcp:// for a plain stream"));
}

// Most old casters answer a revision 2 request in revision 1, but some reject it.
bool NtripLink::triesRevisionOne()
{
    if (std::exchange(m_revision, Ntrip::Revision::One) == Ntrip::Revision::One)
        return false;
    connectToCaster();
    return true;
}

void NtripLink::onClosed(const QString &message)
{
    if (!m_hasSentRequest) {
        close();
        Q_EMIT failed(message);
    } else if (m_isStreaming) {
        drop(tr("the caster closed the connection"));
    } else if (m_wantsTable || m_reply.state() == ReplyState::Table) {
        drop(explainMountpoint());
    } else if (!triesRevisionOne()) {
        drop(tr("the caster disconnected without a reply"));
    }
}

// The caster's text is never shown: it could quote the request, with its password.
void NtripLink::onRefused(int statusCode)
{
    const bool isAboutRevision = statusCode == 400 || statusCode == 501 || statusCode == 505;
    if (isAboutRevision && triesRevisionOne())
        return;
    if (m_wantsTable) {
        drop(explainMountpoint());
    } else if (statusCode == 401 || statusCode == 403) {
        close();
        const QString cause = m_source.user.isEmpty() && m_source.password.isEmpty()
                                  ? tr("the caster requires a user name and a password")
                                  : tr("the caster refused the user or the password");
        Q_EMIT denied(QStringLiteral("%1: %2").arg(m_source.toString(), cause));
    } else if (statusCode == 404) {
        m_wantsTable = true;
        connectToCaster();
    } else {
        drop(tr("the caster answered with status %1").arg(statusCode));
    }
}

QString NtripLink::explainMountpoint() const
{
    constexpr qsizetype MostMountpointsListed = 12;
    const QString &wanted = m_source.mountpoint;
    QStringList names = m_reply.mountpoints();
    if (names.contains(wanted))
        return tr("the caster lists this mountpoint, but has no stream on it now");
    const QString problem =
        wanted.isEmpty() ? tr("name a mountpoint") : tr("there is no such mountpoint");
    if (names.isEmpty())
        return tr("%1, and the caster lists none").arg(problem);

    // Of a long list, those that begin like the wanted one are the likeliest to be meant.
    const auto similarity = [&wanted](const QString &name) {
        qsizetype same = 0;
        while (same < std::min(name.size(), wanted.size())
               && name[same].toUpper() == wanted[same].toUpper())
            ++same;
        return same;
    };
    std::ranges::stable_sort(names, std::greater(), similarity);
    const QString list = names.mid(0, MostMountpointsListed).join(u", ");
    if (names.size() <= MostMountpointsListed)
        return tr("%1; the caster has %2").arg(problem, list);
    return tr("%1; the caster has %2 and %3 more")
        .arg(problem, list, QString::number(names.size() - MostMountpointsListed));
}

} // namespace Binnacle
