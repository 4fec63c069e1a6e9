#pragma once

#include "core/analysis/skysurvey.h"
#include "widgets/panels/satelliteview.h"

namespace Binnacle {

// The sky as on a map, north up and east right: the horizon outside, the zenith in the middle.
class SkyPlot final : public SatelliteView
{
    Q_OBJECT

public:
    explicit SkyPlot(Monitor &monitor, QWidget *parent = nullptr);

    // Of these, the six hours up to `end` are drawn.
    void setTrails(const SkySurvey::Trails &trails, Duration start, Duration end);

    bool isOnMask(QPointF point) const override;
    double maskAt(QPointF point) const override;
    std::vector<Mark> marks() const override;
    QSize sizeHint() const override { return {340, 320}; }
    QSize minimumSizeHint() const override { return {220, 200}; }

protected:
    std::vector<Patch> patches() const override;
    void paint(QPainter &painter, const QRegion &dirty) override;

private:
    enum class TrackingState { Used, Tracked, Visible };

    struct BackdropKey
    {
        QSize size;
        qreal pixelRatio = 0;
        qint64 palette = 0;
        QPalette::ColorGroup colorGroup = QPalette::Active;
        QFont font;
        std::optional<double> mask;

        bool operator==(const BackdropKey &other) const = default;
    };

    QRectF horizon() const;
    QPointF pointOf(double azimuth, double elevation) const;
    double markerRadius() const;
    const QPixmap &backdrop(const QPainter &model);
    const QPixmap &trailsPicture(const QPainter &model);
    void paintGrid(QPainter &painter) const;
    void paintTrails(QPainter &painter) const;
    void paintMask(QPainter &painter, double mask) const;
    void paintSatellite(QPainter &painter, const Mark &mark) const;
    // Returns the colour for text on it.
    QColor paintMarker(QPainter &painter, const QRectF &area, Constellation shape,
                       const QColor &color, TrackingState standing) const;
    void paintLegend(QPainter &painter, const std::vector<Mark> &shown) const;

    QPixmap m_backdrop;
    BackdropKey m_backdropKey;
    SkySurvey::Trails m_trails;
    Duration m_trailsStart{0};
    Duration m_trailsEnd{0};
    QPixmap m_trailsPicture; // null if it has to be painted again
    std::optional<SatelliteId> m_selectionOfTrails;
};

} // namespace Binnacle
