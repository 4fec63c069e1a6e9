#include "core/testing/productionthread.h"

namespace Binnacle {

ProductionThread::ProductionThread(ProductionRun::Options options, QObject *parent)
    : QThread(parent)
    , m_options(std::move(options))
{}

ProductionThread::~ProductionThread()
{
    quit();
    wait();
}

void ProductionThread::run()
{
    ProductionRun production(m_options);
    connect(&production, &ProductionRun::changed, this, &ProductionThread::changed);
    connect(&production, &ProductionRun::judged, this, &ProductionThread::judged);
    connect(&production, &ProductionRun::failed, this, &ProductionThread::failed);
    connect(&production, &ProductionRun::failed, &production, [this] { quit(); });
    production.start();
    exec();
    production.stop();
}

} // namespace Binnacle
