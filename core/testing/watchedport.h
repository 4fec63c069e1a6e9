#pragma once

#include "core/link/link.h"
#include "core/testing/boardstation.h"
#include "core/testing/portchoice.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Binnacle {

// Runs a BoardStation over a real link, in real time, from plugging in to unplugging.
class WatchedPort final : public QObject, private Port
{
    Q_OBJECT

public:
    WatchedPort(const PortChoice::Entry &entry, BoardStation::Arrival arrival,
                const BoardTest &test, const Splitter::Sink &packetSink);

    QString name() const { return m_entry.source.toString(); }
    StationStatus status() const;
    bool hasEnded() const { return m_state == State::Ended; }

    // Call it often, with the device that the name now stands for; empty if there is none.
    void look(const QString &device);
    void end(const QString &why);

Q_SIGNALS:
    void judged(const Binnacle::BoardResult &board);
    void changed();

private:
    enum class State {
        Closed, // it is tried again and again
        Open,
        Away, // for a moment, as a module's own USB port is during a restart
        Ended,
    };

    void write(const QByteArray &bytes) override { m_link->write(bytes); }
    void setLine(const LineSettings &line) override { m_link->setLine(line); }
    std::optional<LineSettings> line() const override { return m_link->line(); }
    std::optional<Error> whyBlocked() const override { return m_link->whyBlocked(); }

    Instant now() const { return Instant(m_clock.elapsed()); }
    void onOpened();
    void onFailed(const QString &message);
    void lose(const QString &why);
    void advance();

    PortChoice::Entry m_entry;
    BoardStation::Arrival m_arrival;
    Duration m_longestAbsence;
    std::unique_ptr<Link> m_link;
    BoardStation m_station;
    QElapsedTimer m_clock;
    QTimer m_timer;
    State m_state = State::Closed;
    Instant m_nextTryAt{0};
    Instant m_lostAt{0};
    QString m_problem;
};

} // namespace Binnacle
