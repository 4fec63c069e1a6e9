#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

#include <QSplitter>

class QTabWidget;
class QTableView;
class QToolButton;

namespace Binnacle {

class PacketFilter;
class PacketInspector;
class PacketModel;

// The traffic in both directions, beside the inspector and the command panel.
class PacketsPanel final : public QSplitter
{
    Q_OBJECT

public:
    explicit PacketsPanel(Monitor &monitor, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {970, 270}; }

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QLayout *createControls();
    void setUpList();
    void take(const SessionUpdate &update);
    void followLatest(const std::vector<StoredPacket> &packets);
    void inspectSelection();
    void showCaption();
    void clear();

    PacketModel *m_model;
    PacketFilter *m_filter;
    QTableView *m_list;
    QToolButton *m_pause;
    QTabWidget *m_tabs;
    PacketInspector *m_inspector;
    ValueLabel *m_caption;
    // With no row selected, the inspector shows the newest packet of this id.
    MessageId m_followedId;
    QStringList m_idsSeen;
};

} // namespace Binnacle
