#pragma once

#include "core/model/fix.h"
#include "core/wire/linesettings.h"

#include <QList>

namespace Binnacle {

// How a receiver's positions lie about their mean or a known point. Means and root mean squares
// are of all positions; percentiles are of an even sample of them.
class PositionSpread
{
public:
    struct Sample
    {
        Duration elapsed;
        Vector3 offset; // east, north and up; up is NaN if the fix had no height
    };

    // In metres from the centre.
    struct Summary
    {
        qint64 count = 0;
        Geodetic mean; // WGS 84; its height is NaN if no fix had one
        Vector3 meanOffset;
        double cep50 = 0;
        double r95 = 0;
        double twoDrms = 0;
        std::optional<double> heightDeviation; // about the mean
        std::optional<double> heightRange;
        QList<Sample> samples;
        QList<qsizetype> breaks{}; // the samples before which the fix was lost, in order
        qint64 repeats = 0; // positions that were exactly the one before
    };

    // Positions that say nothing of the accuracy.
    struct LeftOut
    {
        qint64 held = 0; // surveyed, entered or dead-reckoned
        qint64 inUnknownDatum = 0;
    };

    static constexpr qsizetype MostSamples = 20000;

    PositionSpread() = default;
    explicit PositionSpread(qsizetype mostSamples)
        : m_mostSamples(mostSamples)
    {}

    // One that only keeps the positions that follow, all of them, for append(). Which of them
    // are sampled depends on what they are appended to.
    static PositionSpread continuation();
    void append(const PositionSpread &later);
    // Frees the room for more kept positions. Returns the bytes that remain.
    qsizetype squeeze();

    void add(Duration elapsed, const Fix &fix);
    // No line joins the next position to the last.
    void interrupt() { m_isInterrupted = true; }
    const LeftOut &leftOut() const { return m_leftOut; }
    // The mean stands in for a centre, or a centre's height, that is not given. Empty with no
    // positions.
    std::optional<Summary> summary(const std::optional<Geodetic> &centre = std::nullopt) const;

private:
    // Welford's running sums.
    struct Moments
    {
        qint64 count = 0;
        double mean = 0;
        double squares = 0;

        void add(double value);
        double meanSquareAbout(double centre) const;
    };

    struct Position
    {
        Duration elapsed;
        LatLon place;
        double height;
    };

    void addPosition(const Position &position);
    void addSample(Duration elapsed, const Vector3 &offset);
    std::optional<double> heightOf(const Fix &fix, const LatLon &position);

    // Offsets are kept in degrees from the first position, and heights as they are.
    LatLon m_origin;
    std::optional<std::pair<LatLon, double>> m_geoid; // where it was last looked up
    Moments m_east;
    Moments m_north;
    Moments m_height;
    std::optional<std::pair<double, double>> m_heightLimits;
    QList<Sample> m_samples;
    qint64 m_stride = 1; // a power of two
    QList<qsizetype> m_breaks;
    bool m_isInterrupted = false;
    LeftOut m_leftOut;
    LatLon m_last;
    qint64 m_repeats = 0;
    qsizetype m_mostSamples = MostSamples;
    std::optional<QList<Position>> m_kept; // of a continuation; m_breaks then counts these
};

} // namespace Binnacle
