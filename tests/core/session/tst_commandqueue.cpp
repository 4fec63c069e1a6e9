#include "core/session/commandqueue.h"
#include "tests/support/registry.h"

#include <QTest>

namespace Binnacle::Test {

using namespace std::chrono_literals;

// The test is the queue's port, on a line so fast that sending takes a millisecond.
class CommandQueueTest : public QObject, private Port
{
    Q_OBJECT

private Q_SLOTS:
    void init();
    void retriesAndThenGivesUp();
    void waitsForOneAnswerAtATime();
    void takesTurnsWithPolls();
    void keepsRetriesToTheRate();
    void followsALineChangeUnlessRefused();
    void tellsEveryRequestWhenCancelled();

private:
    void write(const QByteArray &bytes) override
    {
        m_log << QString::fromLatin1(bytes) + '@' + QString::number(m_now / 100ms);
    }
    void setLine(const LineSettings &line) override { m_line = line; }
    std::optional<LineSettings> line() const override { return m_line; }

    Request request(const char *frame);
    void runTo(Instant time);
    void answer(Reply reply);

    std::unique_ptr<CommandQueue> m_queue;
    LineSettings m_line;
    Instant m_now{0};
    Reply m_reply = Reply::Unrelated;
    QStringList m_log; // frames at tenths of a second, and outcomes
};

void CommandQueueTest::init()
{
    m_queue = std::make_unique<CommandQueue>(static_cast<Port &>(*this));
    m_line = {4000000};
    m_now = 0ms;
    m_log.clear();
}

Request CommandQueueTest::request(const char *frame)
{
    static const QStringList kinds{"answered", "sent", "refused", "unanswered", "not-sent"};
    Request made{
        .frame = frame, .classify = [this](const Packet &) { return m_reply; }, .timeout = 1s};
    made.finished = [this](const Outcome &outcome) {
        m_log << kinds.at(static_cast<int>(outcome.kind));
    };
    return made;
}

void CommandQueueTest::runTo(Instant time)
{
    for (m_queue->advance(m_now); m_now < time; m_queue->advance(m_now))
        m_now = std::min(m_queue->nextEvent(), time);
}

void CommandQueueTest::answer(Reply reply)
{
    m_reply = reply;
    m_queue->offer({}, m_now);
    m_queue->advance(m_now);
}

void CommandQueueTest::retriesAndThenGivesUp()
{
    Request asking = request("a");
    asking.retries = {"a", "again"};
    m_queue->submit(asking);
    runTo(500ms);
    answer(Reply::Unrelated);
    runTo(10s);
    QCOMPARE(m_log.join(' '), "a@0 a@10 again@20 unanswered");
    QCOMPARE(m_queue->nextEvent(), Never);
}

void CommandQueueTest::waitsForOneAnswerAtATime()
{
    m_queue->submit(request("a"));
    m_queue->submit(request("b"));
    runTo(900ms);
    answer(Reply::Part);
    runTo(1500ms);
    answer(Reply::Done);
    answer(Reply::Refused);
    QCOMPARE(m_log.join(' '), "a@0 answered b@15 refused");
}

void CommandQueueTest::takesTurnsWithPolls()
{
    for (const char *frame : {"p", "q", "a", "b"}) {
        Request each{.frame = frame};
        each.isPoll = *frame >= 'p';
        m_queue->submit(each);
    }
    runTo(50ms);
    QCOMPARE(m_log.join(' '), "a@0 p@0 b@0 q@0");
}

void CommandQueueTest::keepsRetriesToTheRate()
{
    Request slow = request("a");
    slow.rateKey = "a";
    slow.minimumInterval = 5s;
    slow.retries = {"a"};
    m_queue->submit(slow);
    m_queue->submit(slow);
    runTo(11s);
    QCOMPARE(m_log.join(' '), "a@0 a@50 unanswered a@100");
}

void CommandQueueTest::followsALineChangeUnlessRefused()
{
    Request change = request("a");
    change.lineAfter = LineSettings{4800};
    m_queue->submit(change);
    m_queue->submit(change);
    runTo(300ms);
    answer(Reply::Refused);
    QCOMPARE(m_line.baud, 4000000);
    // The bytes have to be out of the adapter first, however early the answer.
    answer(Reply::Done);
    QCOMPARE(m_line.baud, 4000000);
    runTo(600ms);
    QCOMPARE(m_line.baud, 4800);
}

void CommandQueueTest::tellsEveryRequestWhenCancelled()
{
    m_queue->submit(request("a"));
    m_queue->submit(request("b"));
    runTo(100ms);
    m_queue->cancelAll("gone");
    runTo(5s);
    QCOMPARE(m_log.join(' '), "a@0 not-sent not-sent");
}

BINNACLE_TEST(CommandQueueTest)

} // namespace Binnacle::Test

#include "tst_commandqueue.moc"
