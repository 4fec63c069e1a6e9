#pragma once

#include "core/sharing/nmeaserver.h"
#include "widgets/common/monitor.h"

#include <QWidget>

class QCheckBox;
class QSpinBox;

namespace Binnacle {

class ValueLabel;

// Shares whichever receiver the window is connected to, and is one line in it while it does.
class SharingBar final : public QWidget
{
    Q_OBJECT

public:
    explicit SharingBar(Monitor &monitor, QWidget *parent = nullptr);

    // The switch, for menus and toolbars.
    QAction *action() const { return m_action; }

private:
    void restart();
    void displayState();

    Monitor &m_monitor;
    NmeaServer m_server;
    Result<QString> m_address = Error{};
    QString m_warning;
    QAction *m_action;
    ValueLabel *m_state;
    QSpinBox *m_port;
    QCheckBox *m_isPublic;
};

} // namespace Binnacle
