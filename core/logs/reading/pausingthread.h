#pragma once

#include <QtGlobal>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace Binnacle {

// Runs a function that can pause within a library's callback. Either it runs or its owner does,
// never both, so what they share needs no lock.
class PausingThread
{
public:
    explicit PausingThread(std::function<void()> function);
    // Lets the function return, for which pause() is false from here on.
    ~PausingThread();
    Q_DISABLE_COPY_MOVE(PausingThread)

    // For the owner. Returns once the function has paused or returned.
    void resume();
    // For the function. False if it is to return.
    bool pause();
    bool isWanted() const { return !m_isStopping; }

private:
    void run();
    void passTurn(std::unique_lock<std::mutex> &lock, bool toFunction);

    std::function<void()> m_function;
    std::mutex m_mutex;
    std::condition_variable m_turnPassed;
    bool m_isFunctionsTurn = false;
    bool m_hasReturned = false;
    bool m_isStopping = false;
    std::thread m_thread;
};

} // namespace Binnacle
