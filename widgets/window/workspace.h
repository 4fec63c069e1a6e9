#pragma once

#include "widgets/common/monitor.h"
#include "widgets/window/savedlayouts.h"

#include <QMainWindow>

namespace Binnacle {

class HistoryFeed;
class SkyPlot;

// The panels and views, in docks whose arrangement is remembered.
class Workspace final : public QMainWindow
{
    Q_OBJECT

public:
    enum class Layout { Monitor, Antenna, History, Timing, Plan, Protocol };

    // As --layout takes them, in the order of Layout.
    static QStringList layoutNames()
    {
        return {"monitor", "antenna", "history", "timing", "plan", "protocol"};
    }

    explicit Workspace(Monitor &monitor, QWidget *parent = nullptr);

    // The five panels first.
    const QList<QDockWidget *> &docks() const { return m_docks; }
    QAction *trailsAction() const { return m_trails; }
    void arrange(Layout layout);
    // The Monitor layout stands in for one that is damaged. Once shown, it returns false then.
    bool arrange(const SavedLayout &layout);
    // With no name.
    SavedLayout presentLayout() const;
    void storeLayout() const;
    HistoryFeed &feed() const { return *m_feed; }
    // Changes to the History layout if no chart of the history is open.
    void showTimeCharts();

protected:
    void showEvent(QShowEvent *event) override;

private:
    enum Dock {
        Sky,
        Signals,
        Position,
        Packets,
        Datum,
        SkyMap,
        Elevation,
        Accuracy,
        Series,
        Events,
        Timing,
        Stability,
        Plan,
        Summary
    };

    struct Share
    {
        Dock dock;
        int weight;
    };
    struct Column
    {
        int weight;
        QList<Share> rows; // one or two
    };

    QDockWidget *createDock(const char *name, const QString &title);
    template <class View>
    void createViewDock(const char *name, const QString &title);
    void hideDocks();
    void arrangeMonitor();
    void arrangeColumns(const QList<Column> &columns);
    void showTrails();
    void showPackets();

    HistoryFeed *m_feed;
    SkyPlot *m_skyPlot;
    QAction *m_trails;
    QList<QDockWidget *> m_docks;
    std::function<void()> m_arrangeFirst; // asked for before there was a size to fill
    bool m_hasBeenShown = false;
};

} // namespace Binnacle
