#pragma once

#include <QObject>

#include <functional>

class QThread;

namespace Binnacle {

// Does one piece of work at a time, in a thread of its own. Of those that wait, only the last is
// done. Its destructor waits for the one that runs.
class BackgroundWork final : public QObject
{
public:
    using Finish = std::function<void()>;
    // It must use nothing but copies. What it returns is called in this object's thread.
    using Work = std::function<Finish()>;

    BackgroundWork() = default;
    ~BackgroundWork() override;
    Q_DISABLE_COPY_MOVE(BackgroundWork)

    void start(Work work);
    // The result of the one that runs is dropped.
    void cancel();
    bool isBusy() const { return m_thread != nullptr; }

private:
    void finish();

    QThread *m_thread = nullptr;
    Work m_waiting;
    Finish m_finish; // the thread's, until it has ended
    bool m_isWanted = false;
};

} // namespace Binnacle
