#pragma once

#include "widgets/views/historyview.h"

class QValueAxis;

namespace Binnacle {

class Canvas;
class PlainChart;

// The mean signal in each part of the sky. Obstructions show as weak or crossed cells.
class SkyMapView final : public HistoryView
{
    Q_OBJECT

public:
    explicit SkyMapView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    QRectF horizonIn(const QRectF &area) const;
    void paint(QPainter &painter, const QRectF &area) const;
    void paintCells(QPainter &painter, const QRectF &horizon) const;
    void paintKey(QPainter &painter, const QRectF &area) const;
    QString describe(QPointF point, const QRectF &area) const;

    Canvas *m_canvas;
    double m_weakest = 0;
    double m_strongest = 1;
};

// The mean signal at each elevation, with its standard deviation.
class ElevationView final : public HistoryView
{
    Q_OBJECT

public:
    explicit ElevationView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    QValueAxis *m_level;
    PlainChart *m_chart;
};

} // namespace Binnacle
