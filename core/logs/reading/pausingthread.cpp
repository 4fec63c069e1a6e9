#include "core/logs/reading/pausingthread.h"

namespace Binnacle {

PausingThread::PausingThread(std::function<void()> function)
    : m_function(std::move(function))
{}

PausingThread::~PausingThread()
{
    if (!m_thread.joinable())
        return;
    m_isStopping = true;
    resume();
    m_thread.join();
}

void PausingThread::resume()
{
    std::unique_lock lock(m_mutex);
    if (!m_thread.joinable())
        m_thread = std::thread(&PausingThread::run, this);
    passTurn(lock, true);
}

bool PausingThread::pause()
{
    std::unique_lock lock(m_mutex);
    if (!m_isStopping)
        passTurn(lock, false);
    return !m_isStopping;
}

void PausingThread::run()
{
    m_function();
    const std::scoped_lock lock(m_mutex);
    m_hasReturned = true;
    m_turnPassed.notify_one();
}

// Waits for the turn to come back.
void PausingThread::passTurn(std::unique_lock<std::mutex> &lock, bool toFunction)
{
    m_isFunctionsTurn = toFunction;
    m_turnPassed.notify_one();
    m_turnPassed.wait(lock, [&] { return m_isFunctionsTurn != toFunction || m_hasReturned; });
}

} // namespace Binnacle
