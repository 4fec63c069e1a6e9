#pragma once

#include "core/session/commandqueue.h"
#include "core/session/detector.h"
#include "core/session/receiverwatch.h"
#include "core/session/settingsjob.h"
#include "core/source/linkstatus.h"

namespace Binnacle {

using OutcomeCallback = std::function<void(const Outcome &)>;

// The exchange with one receiver: decoding, detection, polling and commands.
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
        Stopped, // by the user, perhaps in the middle of a packet
    };

    Conversation(Port &link, Options options);

    // Gets the packets of both directions.
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }
    StateBuilder &state() override { return m_decoder.state(); }
    const Decoder &decoder() const { return m_decoder; }
    LinkStatus status() const;
    // Whether neither detection nor a job of the user's is under way.
    bool isIdle() const { return m_state == State::Idle || m_state == State::Closed; }
    bool hasPollsWaiting() const override { return m_queue.hasPollsWaiting(); }

    // The link has opened, or opened again.
    void begin(Instant now);
    void receive(const QByteArray &bytes, Instant now);
    // A chunk of a log, in place of receive().
    void play(const Traffic &traffic);
    void advance(Instant now);
    Instant nextEvent() const;
    // The link has closed. Whatever was under way fails with `why`.
    void end(const QString &why, Ending ending = Ending::EndOfData);
    // Ends detection, and stays at the first speed and framing that it tried.
    void cancelSearch();

    // These wait for detection, and for each other. Each calls back exactly once.
    void send(const QByteArray &frame, OutcomeCallback finished);
    // Writes these bytes once and unchanged, whatever they are, also if no receiver was found.
    // Commands among them are followed to their replies, and to another speed.
    void sendExact(const QByteArray &bytes, OutcomeCallback finished);
    // With no names, all that the family has.
    void readSettings(const QStringList &names, SettingsCallback finished);
    void writeSettings(const Settings &changes, Persistence persistence, SettingsCallback finished,
                       Hazards hazards = Hazards::Refuse);
    // The frames that writeSettings() would send for the changes themselves.
    Result<QList<QByteArray>> preview(const Settings &changes, Persistence persistence) const;
    // Writes bytes that need no reply, ahead of any waiting poll, or says why it cannot now.
    std::optional<Error> interject(const QByteArray &bytes);

private:
    // changeState() has the transitions.
    enum class State {
        Idle, // decodes and polls; a job or a search may start
        Searching, // detection has the link, and jobs wait
        RunningJob, // a job has the link, and polls wait
        Closed, // every job fails at once
    };
    enum class Event { LinkOpened, SearchStarted, SearchEnded, JobStarted, JobEnded, LinkClosed };

    // A restart may have reset the settings; after a silence it may be another receiver.
    enum class Stale { Settings, IdentityAndSettings };
    // What has to be read from the receiver again.
    struct Refresh
    {
        QStringList settings{};
        Instant forgottenAt = Never;
        Instant dueAt = Never;
    };

    // A command or settings request of the user's. It gets the reason if it cannot run.
    using Job = std::function<void(const std::optional<Error> &)>;

    void submit(Request request) override;
    Instant now() const override { return m_now; }
    std::optional<LineSettings> line() const override { return m_link.line(); }
    void write(const QByteArray &bytes) override;
    void setLine(const LineSettings &line) override;
    std::optional<Error> whyBlocked() const override { return m_link.whyBlocked(); }

    void changeState(Event event);
    LinkStatus::Phase phase() const;
    std::optional<Error> whyCannotWrite() const;
    // That, or there is no driver.
    std::optional<Error> whyCannotSend() const;
    void enqueue(Request request);
    void onPacket(const Packet &packet);
    void useFamily(const Family *family);
    std::optional<Instant> endOfPollPause() const;

    // conversationsearch.cpp
    void startSearch();
    void advanceSearch();
    void endSearch();
    void expectLineChange();
    bool needsSearch() const;

    // conversationjobs.cpp
    void runJobs();
    void endJob();
    void sendChecked(const Result<StoredPacket> &command, const OutcomeCallback &finished);
    void addSettingsJob(const QStringList &names, const Settings &values, SettingsCallback finished,
                        std::function<void(SettingsJob &, const QStringList &)> start);

    // conversationrefresh.cpp
    void scheduleRefresh(Stale stale);
    void dropFromRefresh(const SettingResults &results, Instant askedAt);
    void refresh();

    // How long the status waits for a byte or a packet before it reports a fault.
    static constexpr Duration ReceiveTimeout = std::chrono::seconds(4);
    // More than the longest packet.
    static constexpr qint64 UnreadableBytes = 300;

    Port &m_link;
    Options m_options;
    Decoder m_decoder;
    CommandQueue m_queue;
    Splitter::Sink m_sink;
    State m_state = State::Idle;
    Instant m_now{0};

    const Family *m_family = nullptr;
    std::shared_ptr<Driver> m_driver;
    int m_foreignPackets = 0; // of another family, in a row
    Instant m_nextPoll = Never;
    ReceiverWatch m_watch;
    Refresh m_refresh;
    QHash<quint64, Instant> m_heardAt; // by the hash of a packet's id

    std::optional<Detector> m_detector; // while Searching
    Instant m_searchEndedAt{0};
    bool m_isSearchCancelled = false; // until the link reopens or the line is changed
    bool m_hasLineChanged = false; // since a search last found the receiver
    bool m_wereProbesUnanswered = false; // and every request since

    std::deque<Job> m_jobs;
    Instant m_jobEndedAt{0};

    Error m_whyClosed; // while Closed
};

} // namespace Binnacle
