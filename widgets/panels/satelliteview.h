#pragma once

#include "widgets/common/monitor.h"

#include <QWidget>

namespace Binnacle {

// A painted view of the satellites, in which one can be picked by mouse or arrow keys.
class SatelliteView : public QWidget
{
    Q_OBJECT

public:
    struct Mark
    {
        Satellite satellite;
        QRectF area;
    };

    // What is drawn, and where.
    virtual std::vector<Mark> marks() const = 0;

protected:
    SatelliteView(Monitor &monitor, QWidget *parent);

    virtual void paint(QPainter &painter) = 0;
    void paintEmptyText(QPainter &painter, const QRectF &area, const QString &text) const;
    const Monitor &monitor() const { return m_monitor; }
    bool isSelected(const Satellite &satellite) const
    {
        return m_monitor.selection() == satellite.id;
    }
    double opacityOfValues() const { return m_monitor.isSkyStale() ? 0.35 : 1; }

    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    std::optional<Satellite> satelliteAt(QPointF point) const;

    Monitor &m_monitor;
};

// All that is known of a satellite, in one line.
QString describe(const Satellite &satellite);

} // namespace Binnacle
