#pragma once

#include "core/testing/productionrun.h"
#include "widgets/testing/testdialog.h"

namespace Binnacle {

class Monitor;
class ProductionForm;
class ProductionThread;
class StationTiles;

// Sets and tests each board that is plugged in.
class ProductionDialog final : public TestDialog
{
    Q_OBJECT

public:
    explicit ProductionDialog(Monitor &monitor, QWidget *parent = nullptr);

private:
    void start() override;
    void stop() override;

    void run(const ProductionRun::Options &options);
    void addBoard(const BoardResult &board);
    void finish();
    void displayCounts();

    Monitor &m_monitor;
    ProductionForm *m_form;
    StationTiles *m_tiles;
    ValueLabel *m_counts;
    ProductionThread *m_thread = nullptr;
    QString m_problem;
    int m_passed = 0;
    int m_failed = 0;
};

} // namespace Binnacle
