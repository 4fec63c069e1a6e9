#pragma once

#include "core/testing/productionrun.h"

#include <QThread>

namespace Binnacle {

// A ProductionRun on a thread of its own, since opening and closing a port can take a while.
// quit() stops it, and so does a row that cannot be written.
class ProductionThread final : public QThread
{
    Q_OBJECT

public:
    explicit ProductionThread(ProductionRun::Options options, QObject *parent = nullptr);
    ~ProductionThread() override;
    Q_DISABLE_COPY_MOVE(ProductionThread)

Q_SIGNALS:
    void changed(const QList<Binnacle::StationStatus> &stations);
    void judged(const Binnacle::BoardResult &board);
    void failed(const QString &message);

private:
    void run() override;

    ProductionRun::Options m_options;
};

} // namespace Binnacle
