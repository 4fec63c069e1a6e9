#pragma once

#include "core/testing/startseries.h"
#include "widgets/testing/testdialog.h"

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace Binnacle {

class Monitor;
class TaskRemote;

// Times the first fix after each of a series of starts.
class TtffDialog final : public TestDialog
{
    Q_OBJECT

public:
    explicit TtffDialog(Monitor &monitor, QWidget *parent = nullptr);

    void save(const QString &path);

private:
    void start() override;
    void stop() override;

    QWidget *makeForm();
    QWidget *makeFigures();
    StartSeriesOptions chosenOptions() const;
    Result<QString> hazardOfChoice() const;
    void chooseKind();
    void run(Hazards hazards);
    void take(const StartSeriesProgress &progress);
    void displayProgress(const StartSeriesProgress &progress);
    void displayFigures();

    Monitor &m_monitor;
    TaskRemote *m_remote;
    QComboBox *m_kind;
    QSpinBox *m_starts;
    QSpinBox *m_limit;
    QSpinBox *m_pause;
    QCheckBox *m_spread;
    QPushButton *m_save;
    QWidget *m_form = nullptr;
    ValueLabel *m_median = nullptr;
    ValueLabel *m_percentile = nullptr;
    ValueLabel *m_shortest = nullptr;
    ValueLabel *m_longest = nullptr;
    ValueLabel *m_failures = nullptr;

    // Of the series that is shown.
    StartSeriesOptions m_options;
    QList<StartResult> m_results;
};

} // namespace Binnacle
