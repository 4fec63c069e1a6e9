#include "widgets/views/backgroundwork.h"

#include <QThread>

namespace Binnacle {

BackgroundWork::~BackgroundWork()
{
    if (m_thread != nullptr)
        m_thread->wait();
}

void BackgroundWork::start(Work work)
{
    if (isBusy()) {
        m_waiting = std::move(work);
        return;
    }
    m_isWanted = true;
    m_thread = QThread::create([this, work = std::move(work)] { m_finish = work(); });
    m_thread->setParent(this);
    connect(m_thread, &QThread::finished, this, &BackgroundWork::finish);
    m_thread->start();
}

void BackgroundWork::cancel()
{
    m_isWanted = false;
    m_waiting = nullptr;
}

void BackgroundWork::finish()
{
    m_thread->wait();
    std::exchange(m_thread, nullptr)->deleteLater();
    const Finish result = std::exchange(m_finish, nullptr);
    const bool isWanted = m_isWanted;
    if (m_waiting)
        start(std::exchange(m_waiting, nullptr));
    if (isWanted)
        result();
}

} // namespace Binnacle
