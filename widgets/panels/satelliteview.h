#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/textcache.h"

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

    // Shows these masks instead of the receiver's, and crosses out what they would drop.
    void setPreviewMasks(const Settings &previewMasks);
    // Of this view: an elevation or a level.
    std::optional<double> shownMask() const;
    // Whether the mask's line is at this point, and what it would be if it were.
    virtual bool isOnMask(QPointF point) const = 0;
    virtual double maskAt(QPointF point) const = 0;

Q_SIGNALS:
    void maskDragged(const QString &setting, double value);
    void maskDropped(const QString &setting, double value);

protected:
    // A part of the view, and a hash of all in the sky that it shows.
    struct Patch
    {
        QRect area;
        std::size_t look = 0;

        bool operator==(const Patch &other) const = default;
    };

    SatelliteView(Monitor &monitor, QString maskSetting, QWidget *parent);

    bool wouldBeExcluded(const Satellite &satellite) const;
    void paintCross(QPainter &painter, const QRectF &area) const;

    // A receiver reports its satellites in many packets, so only the patches that change are
    // repainted.
    virtual std::vector<Patch> patches() const = 0;
    // What both views show of a satellite.
    std::size_t appearanceHash(const Satellite &satellite) const;
    virtual void paint(QPainter &painter, const QRegion &dirty) = 0;
    void paintEmptyText(QPainter &painter, const QRectF &area, const QString &text) const;
    const Monitor &monitor() const { return m_monitor; }
    TextCache &texts() const { return m_texts; }
    bool isSelected(const Satellite &satellite) const
    {
        return m_monitor.selection() == satellite.id;
    }
    double opacityOfValues() const { return m_monitor.isSkyStale() ? 0.35 : 1; }

    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void updateChanged();
    void updateAll();
    std::optional<Satellite> satelliteAt(QPointF point) const;

    bool canDragAt(QPointF point) const;
    double allowedMaskAt(QPointF point) const;

    Monitor &m_monitor;
    QString m_maskSetting;
    Settings m_previewMasks;
    std::vector<Patch> m_patches; // as on screen; empty if that is not known
    mutable TextCache m_texts;
    bool m_isDragging = false;
};

// Whether these masks, as far as they are given, would keep the satellite out of the fix.
bool isMaskedOut(const Satellite &satellite, const Settings &masks, const Family &family);
// Whether the family's signal mask is in this unit.
bool isSignalMaskIn(LevelUnit unit, const Family &family);

// All that is known of a satellite, in one line.
QString describe(const Satellite &satellite);

} // namespace Binnacle
