#pragma once

#include "core/session/commandqueue.h"
#include "core/session/detector.h"
#include "core/session/receiverwatch.h"
#include "core/session/settingsjob.h"
#include "core/source/linkstatus.h"

namespace Binnacle {

using OutcomeCallback = std::function<void(const Outcome &)>;

// All that passes between Binnacle and one receiver: decoding, detection, polling and commands.
// It does no I/O and reads no clock; its owner brings bytes and the time, and calls advance()
// after every other call and again at nextEvent().
class Conversation final : private DriverHost, private Port
{
public:
    struct Options
    {
        SearchScope scope{};
        bool isLive = true; // a file is only decoded
        bool isMonitoring = true; // whether the driver polls for the panels
        Direction direction = Direction::Report; // of what is read
        Checksums checksums = Checksums::Checked;
    };

    enum class Ending {
        EndOfData, // a packet that is not whole by then is damaged
        Stopped, // by the user, in the middle of whatever was coming
    };

    Conversation(Port &link, Options options);

    // Gets the packets of both directions.
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }
    StateBuilder &state() override { return m_decoder.state(); }
    const Decoder &decoder() const { return m_decoder; }
    LinkStatus status() const;
    // Whether neither detection nor a job of the user's is under way.
    bool isIdle() const { return !m_detector && !m_isJobRunning; }
    bool hasPollsWaiting() const override { return m_queue.hasPollsWaiting(); }

    // The link has opened, or opened again.
    void begin(Instant now);
    void receive(const QByteArray &bytes, Instant now);
    // A piece of a log, in place of receive().
    void play(const Traffic &traffic);
    void advance(Instant now);
    Instant nextEvent() const;
    // The link has closed. Whatever was under way fails with `why`.
    void end(const QString &why, Ending ending = Ending::EndOfData);
    // Ends detection, and stays on the first line that it tried.
    void cancelSearch();

    // These wait for detection, and for each other. Each calls back exactly once.
    void send(const QByteArray &frame, OutcomeCallback finished);
    // With no names, all that the family has.
    void readSettings(const QStringList &names, SettingsCallback finished);
    void writeSettings(const Settings &changes, Persistence persistence, SettingsCallback finished,
                       Hazards hazards = Hazards::Refuse);
    // The frames that writeSettings() would send for the changes themselves.
    Result<QList<QByteArray>> preview(const Settings &changes, Persistence persistence) const;
    // Writes bytes that nothing answers, past any poll that is waiting, or says why not just now.
    std::optional<Error> interject(const QByteArray &bytes);

private:
    // Gets the reason if it cannot run.
    using Job = std::function<void(const std::optional<Error> &)>;
    // A restart may have undone the settings; after a silence it may be another receiver.
    enum class Doubt { Settings, Receiver };

    void submit(Request request) override;
    Instant now() const override { return m_now; }
    std::optional<LineSettings> line() const override { return m_link.line(); }
    void write(const QByteArray &bytes) override;
    void setLine(const LineSettings &line) override;
    bool isBlocked() const override { return m_link.isBlocked(); }

    void askAgain(Doubt doubt);
    void readAgain();
    void take(const Packet &packet);
    void useFamily(const Family *family);
    void search();
    void advanceSearch();
    std::optional<Instant> endOfRest() const;
    void doubtTheLine();
    bool hasLostTheLine() const;
    std::optional<Error> whyCannotSend() const;
    void runJobs();
    void addSettingsJob(const QStringList &names, const Settings &values, SettingsCallback finished,
                        std::function<void(SettingsJob &, const QStringList &)> start);
    void endJob();
    void sendChecked(const Result<StoredPacket> &command, const OutcomeCallback &finished);
    LinkStatus::Phase phase() const;

    Port &m_link;
    Options m_options;
    Decoder m_decoder;
    CommandQueue m_queue;
    Splitter::Sink m_sink;
    std::optional<Detector> m_detector;
    const Family *m_family = nullptr;
    std::shared_ptr<Driver> m_driver;
    std::deque<Job> m_jobs;
    bool m_isJobRunning = false;
    std::optional<Error> m_closed;
    bool m_isSearchCancelled = false;
    bool m_isLineInDoubt = false; // from a change to it until the next search
    bool m_wasUnansweredAtFirst = false;
    int m_foreignPackets = 0;
    qint64 m_bytesSinceGood = 0;
    Instant m_now{0};
    Instant m_nextPoll = Never;
    Instant m_begunAt{0};
    std::optional<Instant> m_lastByteAt;
    std::optional<Instant> m_lastGoodAt;
    Instant m_searchEndedAt{0};
    Instant m_jobEndedAt{0};
    std::optional<PacketCounts> m_countsWhenStopped;
    ReceiverWatch m_watch;
    QStringList m_doubtfulSettings;
    Instant m_readAgainAt = Never;
};

} // namespace Binnacle
