#pragma once

#include "core/corrections/ntrip.h"
#include "core/link/tcplink.h"

namespace Binnacle {

// One mountpoint of a caster. It counts as opened once the caster has accepted the request.
class NtripLink final : public Link
{
    Q_OBJECT

public:
    // `position` gives a GGA sentence, or nothing if there is none to send.
    NtripLink(CorrectionSource source, std::function<QByteArray()> position);

    void open() override;
    void close() override;

Q_SIGNALS:
    // Instead of failed(), when trying again would only get the account blocked.
    void denied(const QString &message);

private:
    void connectToCaster();
    void sendRequest();
    void sendPosition();
    void onReceived(const QByteArray &bytes);
    void onClosed(const QString &message);
    void onRefused(int statusCode);
    bool triesRevisionOne();
    QString explainMountpoint() const;
    void drop(const QString &cause);

    CorrectionSource m_source;
    std::function<QByteArray()> m_position;
    TcpLink m_tcp;
    Ntrip::ReplyReader m_reply;
    Ntrip::Revision m_revision = Ntrip::Revision::Two;
    QTimer m_replyTimeout;
    QTimer m_positionTimer;
    bool m_hasSentRequest = false;
    bool m_isStreaming = false;
    bool m_wantsTable = false;
};

} // namespace Binnacle
