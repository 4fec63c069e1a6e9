#include "core/analysis/positionspread.h"

#include "core/model/place.h"

namespace Binnacle {

namespace {

// The length of a degree east and north, by PROJ.
Vector3 metresPerDegreeAt(const Geodetic &point)
{
    constexpr double Step = 1e-3;
    const double height = std::isnan(point.height) ? 0 : point.height;
    const Vector3 here = toEcef({point.latitude, point.longitude, height});
    const Vector3 east = toEcef({point.latitude, point.longitude + Step, height});
    const Vector3 north =
        toEcef({point.latitude - std::copysign(Step, point.latitude), point.longitude, height});
    return {(east - here).length() / Step, (north - here).length() / Step, 1};
}

// By nearest rank.
double percentile(std::vector<double> &values, double share)
{
    const auto rank =
        static_cast<std::ptrdiff_t>(std::ceil(share * static_cast<double>(values.size())));
    const auto nth = values.begin() + std::max<std::ptrdiff_t>(rank, 1) - 1;
    std::ranges::nth_element(values, nth);
    return *nth;
}

} // namespace

void PositionSpread::Moments::add(double value)
{
    const double fromOldMean = value - mean;
    mean += fromOldMean / static_cast<double>(++count);
    squares += fromOldMean * (value - mean);
}

double PositionSpread::Moments::meanSquareAbout(double centre) const
{
    return squares / static_cast<double>(count) + (mean - centre) * (mean - centre);
}

// The geoid changes by millimetres in a hundred metres, and looking it up is slow.
std::optional<double> PositionSpread::heightOf(const Fix &fix, const LatLon &position)
{
    if (fix.heightEllipsoid || !fix.heightMsl)
        return fix.heightEllipsoid;
    if (!m_geoid || std::abs(m_geoid->first.latitude - position.latitude) > 1e-3
        || std::abs(m_geoid->first.longitude - position.longitude) > 1e-3)
        m_geoid = {position, geoidHeight({position.latitude, position.longitude}).value_or(NAN)};
    return *fix.heightMsl + m_geoid->second;
}

void PositionSpread::addSample(Duration elapsed, const Vector3 &offset)
{
    if (std::exchange(m_isInterrupted, false) && !m_samples.isEmpty())
        m_breaks << m_samples.size();
    m_samples << Sample{elapsed, offset};
    if (m_samples.size() <= m_mostSamples)
        return;
    for (qsizetype i = 0; 2 * i < m_samples.size(); ++i)
        m_samples[i] = m_samples.at(2 * i);
    for (qsizetype &index : m_breaks)
        index = (index + 1) / 2;
    m_breaks.erase(std::unique(m_breaks.begin(), m_breaks.end()), m_breaks.end());
    m_samples.resize((m_samples.size() + 1) / 2);
    m_stride *= 2;
}

void PositionSpread::add(Duration elapsed, const Fix &fix)
{
    const bool isHeld = fix.kind == FixKind::FixedPosition || fix.kind == FixKind::DeadReckoning;
    if (!fix.hasPosition() || isHeld) {
        m_leftOut.held += isHeld ? 1 : 0;
        interrupt();
        return;
    }
    const std::optional<Wgs84Place> converted =
        fix.datum ? std::optional(Wgs84Place::of(fix)) : std::nullopt;
    const std::optional<LatLon> position = converted ? converted->position : fix.position;
    if (!position) {
        ++m_leftOut.inUnknownDatum;
        interrupt();
        return;
    }
    // The height of a 2D fix is a held one, and says nothing of the receiver.
    const double height =
        fix.kind == FixKind::TwoD
            ? NAN
            : (converted ? converted->heightEllipsoid : heightOf(fix, *position)).value_or(NAN);
    if (!m_kept) {
        addPosition({elapsed, *position, height});
        return;
    }
    if (std::exchange(m_isInterrupted, false))
        m_breaks << m_kept->size();
    m_kept->append({elapsed, *position, height});
}

void PositionSpread::addPosition(const Position &position)
{
    const auto &[elapsed, place, height] = position;
    if (m_east.count == 0) {
        m_origin = place;
        m_samples.reserve(std::min(m_mostSamples, MostSamples) + 1);
    }
    const double east = place.longitude - m_origin.longitude;
    const Vector3 offset{std::abs(east) < 180 ? east : std::remainder(east, 360),
                         place.latitude - m_origin.latitude, height};

    if ((m_east.count & (m_stride - 1)) == 0)
        addSample(elapsed, offset);
    const LatLon last = std::exchange(m_last, place);
    if (last.latitude == place.latitude && last.longitude == place.longitude)
        ++m_repeats;
    m_east.add(offset.x);
    m_north.add(offset.y);
    if (!std::isnan(height)) {
        m_height.add(height);
        const auto [least, most] = m_heightLimits.value_or(std::pair(height, height));
        m_heightLimits = {std::min(least, height), std::max(most, height)};
    }
}

PositionSpread PositionSpread::continuation()
{
    PositionSpread next;
    next.m_kept.emplace();
    return next;
}

void PositionSpread::append(const PositionSpread &later)
{
    const QList<Position> positions = later.m_kept.value_or(QList<Position>());
    auto nextBreak = later.m_breaks.begin();
    for (qsizetype i = 0; i < positions.size(); ++i) {
        if (nextBreak != later.m_breaks.end() && *nextBreak == i) {
            interrupt();
            ++nextBreak;
        }
        addPosition(positions[i]);
    }
    m_isInterrupted = m_isInterrupted || later.m_isInterrupted;
    m_leftOut.held += later.m_leftOut.held;
    m_leftOut.inUnknownDatum += later.m_leftOut.inUnknownDatum;
}

qsizetype PositionSpread::squeeze()
{
    if (!m_kept)
        return 0;
    m_kept->squeeze();
    return m_kept->size() * qsizetype{sizeof(Position)};
}

std::optional<PositionSpread::Summary>
PositionSpread::summary(const std::optional<Geodetic> &centre) const
{
    if (m_east.count == 0)
        return std::nullopt;
    Summary result;
    result.count = m_east.count;
    result.breaks = m_breaks;
    result.repeats = m_repeats;
    result.mean = {m_origin.latitude + m_north.mean,
                   std::remainder(m_origin.longitude + m_east.mean, 360),
                   m_height.count > 0 ? m_height.mean : NAN};
    const Geodetic about = centre.value_or(result.mean);
    const Vector3 middle{std::remainder(about.longitude - m_origin.longitude, 360),
                         about.latitude - m_origin.latitude,
                         std::isnan(about.height) ? result.mean.height : about.height};
    const Vector3 scale = metresPerDegreeAt(result.mean);
    const auto inMetres = [&](const Vector3 &offset) {
        const Vector3 degrees = offset - middle;
        return Vector3{degrees.x * scale.x, degrees.y * scale.y, degrees.z};
    };

    result.meanOffset = inMetres({m_east.mean, m_north.mean, result.mean.height});
    result.twoDrms = 2
                     * std::sqrt(m_east.meanSquareAbout(middle.x) * scale.x * scale.x
                                 + m_north.meanSquareAbout(middle.y) * scale.y * scale.y);
    if (m_heightLimits) {
        result.heightDeviation = std::sqrt(m_height.meanSquareAbout(m_height.mean));
        result.heightRange = m_heightLimits->second - m_heightLimits->first;
    }
    std::vector<double> radii;
    for (const Sample &sample : m_samples) {
        result.samples << Sample{sample.elapsed, inMetres(sample.offset)};
        radii.push_back(std::hypot(result.samples.last().offset.x, result.samples.last().offset.y));
    }
    result.cep50 = percentile(radii, 0.5);
    result.r95 = percentile(radii, 0.95);
    return result;
}

} // namespace Binnacle
