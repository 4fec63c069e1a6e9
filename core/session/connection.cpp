#include "core/session/connection.h"

#include "core/base/logging.h"
#include "core/protocols/families.h"
#include "core/session/preferences.h"
#include "core/session/taskhost.h"
#include "core/source/nodata.h"

namespace Binnacle {

using namespace std::chrono_literals;

Connection::Connection(const Source &source, const Options &options)
    : m_source(source)
    , m_options(options)
{
    if (source.kind == Source::Kind::Serial)
        m_remembered = rememberedLine(source.location);
    SearchScope scope{source.family, source.baud, source.framing, m_remembered};
    scope.isSerial = source.kind == Source::Kind::Serial || source.kind == Source::Kind::Simulator;
    scope.canSend = !source.isListenOnly;
    scope.alwaysSearches = options.alwaysDetects;
    m_link = createLink(source, scope.firstLine());
    if (const std::optional<LineSettings> line = m_link->line();
        line && source.kind == Source::Kind::Simulator && !options.alwaysDetects) {
        scope.family = source.family != nullptr ? source.family : familyOfModel(source.location);
        scope.remembered = line;
        scope.isLineKnown = true;
    }

    m_conversation = std::make_unique<Conversation>(
        static_cast<Port &>(*this),
        Conversation::Options{scope, source.isLive(), options.isMonitoring, options.direction,
                              source.checksums});
    m_conversation->state().eraRule().userDate = source.date;
    m_tasks = std::make_unique<TaskHost>(*m_conversation, [this] { return now(); });

    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_retry.setSingleShot(true);
    m_retry.setInterval(1s);
    connect(&m_timer, &QTimer::timeout, this, &Connection::advance);
    connect(&m_retry, &QTimer::timeout, m_link.get(), &Link::open);
    connect(m_link.get(), &Link::opened, this, &Connection::onOpened);
    connect(m_link.get(), &Link::received, this, &Connection::onReceived);
    connect(m_link.get(), &Link::read, this, &Connection::onRead);
    connect(m_link.get(), &Link::warned, this, &Connection::warned);
    connect(m_link.get(), &Link::ended, this, [this] {
        closeBecause(tr("the connection was closed"), Conversation::Ending::EndOfData);
    });
    // A link can fail from within a write, deep inside the conversation.
    connect(m_link.get(), &Link::failed, this, &Connection::onFailed, Qt::QueuedConnection);
    m_clock.start();
}

Connection::~Connection()
{
    m_tasks->stop(tr("the connection was closed"));
}

void Connection::setPacketSink(Splitter::Sink sink)
{
    m_tasks->setPacketSink(std::move(sink));
}

void Connection::start(const std::shared_ptr<Task> &task)
{
    if (!m_source.isLive()) {
        task->stop(tr("no receiver is connected"));
    } else if (m_state == State::Opening || m_state == State::Open) {
        m_tasks->start(task);
        wake();
    } else {
        task->stop(m_problem.isEmpty() ? tr("the connection was closed") : m_problem);
    }
}

void Connection::open()
{
    qCDebug(lcLink).noquote() << "opening" << m_source.toString();
    m_link->open();
}

void Connection::onOpened()
{
    qCDebug(lcLink).noquote() << "opened" << m_source.toString();
    m_state = State::Open;
    pass(Traffic::Kind::Opened, m_source.toString().toUtf8());
    if (const std::optional<LineSettings> settings = line())
        pass(Traffic::Kind::Line, settings->toString().toUtf8());
    m_conversation->begin(now());
    advance();
}

void Connection::onReceived(const QByteArray &bytes)
{
    if (m_state != State::Open)
        return;
    m_conversation->state().eraRule().hostDate = QDateTime::currentDateTimeUtc().date();
    pass(Traffic::Kind::Received, bytes);
    m_conversation->receive(bytes, now());
    advance();
}

void Connection::onRead(const std::vector<Traffic> &traffic)
{
    // A pipe may bring a live receiver, whose fixes should not wait for long.
    if (!m_link->progress() && m_conversation->decoder().counts().bytes == 0) {
        QTimer::singleShot(5s, this, [this] {
            m_conversation->state().stopAwaitingDate();
            Q_EMIT changed();
        });
    }
    for (const Traffic &piece : traffic) {
        if (m_state != State::Open)
            return;
        Q_EMIT passed(piece);
        m_conversation->play(piece);
    }
    advance();
}

// Opening or closing a file is not part of the log in it.
void Connection::pass(Traffic::Kind kind, const QByteArray &bytes)
{
    if (m_source.isLive())
        Q_EMIT passed({kind, bytes, QDateTime::currentMSecsSinceEpoch()});
}

void Connection::write(const QByteArray &bytes)
{
    pass(Traffic::Kind::Sent, bytes);
    m_link->write(bytes);
}

void Connection::setLine(const LineSettings &line)
{
    if (m_link->line().value_or(line) != line) {
        qCDebug(lcLink).noquote() << "setting" << m_source.toString() << "to" << line.toString();
        pass(Traffic::Kind::Line, line.toString().toUtf8());
    }
    m_link->setLine(line);
}

void Connection::addNote(const QString &text)
{
    pass(Traffic::Kind::Note, text.toUtf8());
}

void Connection::onFailed(const QString &message)
{
    if ((m_state == State::Opening && !m_options.waitsForLink) || !m_source.isLive()
        || !m_options.reconnects) {
        end(State::Failed, Cause::LinkFailed, message);
        return;
    }
    // The loss is reported once; failed attempts to reopen are not.
    if (m_state == State::Open || m_state == State::Opening)
        end(State::Lost, Cause::LinkFailed, message);
    if (m_state == State::Lost)
        m_retry.start();
}

void Connection::close()
{
    closeBecause(tr("the connection was closed"), Conversation::Ending::Stopped);
}

void Connection::interrupt()
{
    closeBecause(tr("interrupted"), Conversation::Ending::Stopped);
}

void Connection::closeBecause(const QString &why, Conversation::Ending ending)
{
    if (m_state == State::Open)
        m_conversation->end(why, ending);
    m_tasks->stop(why);
    if (m_state == State::Lost || m_conversation->decoder().counts().hasReceiverData()) {
        end(State::Finished, Cause::Closed, {});
        return;
    }
    end(State::Failed, Cause::Closed,
        whyNoData(m_source, m_conversation->decoder().counts(), m_link->guessAtContents()));
}

void Connection::end(State state, Cause cause, const QString &problem)
{
    if (m_state == State::Finished || m_state == State::Failed)
        return;
    qCDebug(lcLink, "%s %s%s%s", state == State::Lost ? "lost" : "closed",
            qUtf8Printable(m_source.toString()), problem.isEmpty() ? "" : ": ",
            qUtf8Printable(problem));
    m_link->close();
    if (m_state == State::Open) {
        if (const qint64 count = m_link->abandonedBytes(); count > 0)
            addNote(tr("the last %1 bytes that were sent never left this computer").arg(count));
        pass(Traffic::Kind::Closed, cause == Cause::Closed ? QByteArray() : problem.toUtf8());
    }
    m_state = state;
    m_problem = problem;
    m_timer.stop();
    m_retry.stop();
    const QString why = problem.isEmpty() ? tr("the connection was closed") : problem;
    m_conversation->end(why);
    m_tasks->stop(why);
    Q_EMIT changed();
    if (state != State::Lost)
        Q_EMIT finished();
}

void Connection::wake()
{
    if (m_state != State::Opening)
        m_timer.start(0);
}

void Connection::advance()
{
    m_conversation->advance(now());
    m_tasks->advance();
    const Instant next = std::min(m_conversation->nextEvent(), m_tasks->nextEvent());
    if (next == Never)
        m_timer.stop();
    else
        m_timer.start(std::clamp<Duration>(next - now(), 0ms, 1h));

    if (m_source.kind == Source::Kind::Serial && remembersLines()) {
        const LinkStatus current = status();
        if (current.phase == Phase::Receiving && current.line && current.line != m_remembered
            && m_conversation->isIdle()) {
            m_remembered = current.line;
            rememberLine(m_source.location, *current.line);
        }
    }
    Q_EMIT changed();
}

LinkStatus Connection::status() const
{
    LinkStatus status = m_conversation->status();
    if (!status.progress)
        status.progress = m_link->progress();
    switch (m_state) {
    case State::Open:
        return status;
    case State::Opening:
        status.phase = Phase::Opening;
        break;
    case State::Lost:
        status.phase = Phase::Lost;
        break;
    case State::Finished:
        status.phase = Phase::Finished;
        break;
    case State::Failed:
        status.phase = Phase::Failed;
        break;
    }
    status.problem = m_problem;
    status.canSend = false;
    return status;
}

QString traceLine(const Packet &packet)
{
    return QLatin1String(packet.direction == Direction::Command ? "> " : "< ")
           + toHex(packet.frame);
}

} // namespace Binnacle
