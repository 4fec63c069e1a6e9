#pragma once

#include "core/testing/productionrun.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace Binnacle {

class ValueLabel;

// What the production mode is told once: the test, the ports and the file of results.
class ProductionForm final : public QWidget
{
    Q_OBJECT

public:
    // `port` is offered if no ports are remembered.
    explicit ProductionForm(const QString &port, QWidget *parent = nullptr);

    // Reads the test anew. It writes nothing, and opens no port.
    Result<ProductionRun::Options> options();
    QString summary() const;
    void remember() const;

Q_SIGNALS:
    void edited();

private:
    Result<BoardTest> checkTest();
    Result<PortChoice> checkPorts();
    void chooseLog();

    QLineEdit *m_test;
    ValueLabel *m_testState;
    QCheckBox *m_save;
    QCheckBox *m_force;
    QLineEdit *m_ports;
    ValueLabel *m_portsState;
    QSpinBox *m_silence;
    QLineEdit *m_log;
};

} // namespace Binnacle
