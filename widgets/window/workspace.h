#pragma once

#include "widgets/common/monitor.h"

#include <QMainWindow>

namespace Binnacle {

// The five panels, in docks whose layout is remembered.
class Workspace final : public QMainWindow
{
    Q_OBJECT

public:
    explicit Workspace(Monitor &monitor, QWidget *parent = nullptr);

    QList<QDockWidget *> docks() const
    {
        return {m_sky, m_signals, m_position, m_packets, m_datum};
    }
    void resetLayout();
    void storeLayout() const;

protected:
    void showEvent(QShowEvent *event) override;

private:
    QDockWidget *createDock(const char *name, const QString &title, QWidget *panel);

    QDockWidget *m_sky;
    QDockWidget *m_signals;
    QDockWidget *m_position;
    QDockWidget *m_packets;
    QDockWidget *m_datum;
    bool m_hasBeenShown = false;
};

} // namespace Binnacle
