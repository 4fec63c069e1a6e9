#pragma once

#include "core/link/link.h"
#include "core/session/conversation.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Binnacle {

class Task;
class TaskHost;

// Runs a conversation over a real link, in real time, in the thread that it was made in.
class Connection final : public QObject, private Port
{
    Q_OBJECT

public:
    struct Options
    {
        bool isMonitoring = true; // whether the driver polls for the panels
        bool reconnects = true; // after a live link is lost
        bool alwaysDetects = false; // even a simulator, whose family and line are known
        Direction direction = Direction::Report;
        bool waitsForLink = false; // a live link that does not open at first counts as lost
    };

    Connection(const Source &source, const Options &options);
    ~Connection() override;
    Q_DISABLE_COPY_MOVE(Connection)

    // Call wake() after giving it anything to do.
    Conversation &conversation() { return *m_conversation; }
    LinkStatus status() const;
    // Use this in place of the conversation's, which would leave tasks without packets.
    void setPacketSink(Splitter::Sink sink);
    // The task begins once a receiver is found, and is stopped if the link is lost or closed.
    void start(const std::shared_ptr<Task> &task);

    void open();
    // Ends the last epoch, and whatever is under way.
    void close();
    // The same, because the user has sent a signal: what was under way fails as "interrupted".
    void interrupt();
    // See Link::setThrottled().
    void setThrottled(bool isThrottled) { m_link->setThrottled(isThrottled); }
    void wake();
    // Emits a user's note through passed(), for a recorder.
    void addNote(const QString &text);

Q_SIGNALS:
    // All that happens on the link, before it is decoded.
    void passed(const Binnacle::Traffic &traffic);
    // A file has a fault, but could still be read.
    void warned(const QString &message);
    // The state or the status may be different now.
    void changed();
    // The phase is Finished or Failed, and stays so.
    void finished();

private:
    using Phase = LinkStatus::Phase;

    enum class State {
        Opening, // to Open, Lost or Failed
        Open, // to Lost, Finished or Failed
        Lost, // tries to reopen each second; to Open or Finished
        Finished,
        Failed,
    };
    // A recording gives a cause only for a link that failed.
    enum class Cause { Closed, LinkFailed };

    void write(const QByteArray &bytes) override;
    void setLine(const LineSettings &line) override;
    std::optional<LineSettings> line() const override { return m_link->line(); }
    std::optional<Error> whyBlocked() const override { return m_link->whyBlocked(); }

    Instant now() const { return Instant(m_clock.elapsed()); }
    void onOpened();
    void onReceived(const QByteArray &bytes);
    void onRead(const std::vector<Traffic> &traffic);
    void pass(Traffic::Kind kind, const QByteArray &bytes);
    void onFailed(const QString &message);
    void closeBecause(const QString &why, Conversation::Ending ending);
    void end(State state, Cause cause, const QString &problem);
    void advance();

    Source m_source;
    Options m_options;
    std::unique_ptr<Link> m_link;
    std::unique_ptr<Conversation> m_conversation;
    std::unique_ptr<TaskHost> m_tasks;
    QElapsedTimer m_clock;
    QTimer m_timer;
    QTimer m_retry;
    State m_state = State::Opening;
    QString m_problem;
    std::optional<LineSettings> m_remembered;
};

// "< FF 81 ..." for what was received, "> ..." for what was sent.
QString traceLine(const Packet &packet);

} // namespace Binnacle
