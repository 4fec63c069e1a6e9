#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QHBoxLayout;

namespace Binnacle {

// Answers "is it working, and how well?" in one line.
class StatusStrip final : public QWidget
{
    Q_OBJECT

public:
    explicit StatusStrip(Monitor &monitor, QWidget *parent = nullptr);

private:
    struct Tile
    {
        QWidget *frame;
        ValueLabel *caption;
        ValueLabel *value;
    };

    Tile addTile(const char *name, const QString &caption, int stretch);
    void showFix();
    void showSatellites();
    void showReceiver();
    void showHealth();
    void showLink();

    Monitor &m_monitor;
    QHBoxLayout *m_layout;
    Tile m_receiver;
    Tile m_fix;
    Tile m_utc;
    Tile m_satellites;
    Tile m_antenna;
    Tile m_link;
    Tile m_alert;
};

} // namespace Binnacle
