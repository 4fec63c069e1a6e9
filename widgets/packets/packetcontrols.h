#pragma once

#include "core/replay/packetquery.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QToolButton;

namespace Binnacle {

// The row above the packet list: its filter, and the buttons that find, pause and clear.
class PacketControls final : public QWidget
{
    Q_OBJECT

public:
    explicit PacketControls(QWidget *parent = nullptr);

    Result<PacketQuery> query() const;
    void setFilter(const QString &text);
    void closeFind();
    // Only a list that is growing can be paused or cleared.
    void setLive(bool isLive);
    bool isPaused() const;
    void resume();
    void showWaiting(qint64 packets);

Q_SIGNALS:
    void queryChanged();
    void findToggled(bool isOpen);
    void pauseToggled(bool isPaused);
    void clearRequested();

private:
    QLineEdit *m_filterText;
    QComboBox *m_show;
    QToolButton *m_find;
    QToolButton *m_pause;
    QToolButton *m_clear;
};

} // namespace Binnacle
