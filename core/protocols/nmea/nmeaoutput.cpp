#include "core/protocols/nmea/nmeaoutput.h"

#include "core/base/logging.h"
#include "core/wire/codec.h"

namespace Binnacle::Nmea {

namespace {

double rounded(double value, double step)
{
    return std::round(value / step) * step;
}

Number rounded(Number value, double step)
{
    return value ? Number(rounded(*value, step)) : std::nullopt;
}

double roundedAngle(double degrees)
{
    return rounded(degrees * 60, 1e-4) / 60;
}

struct SystemCodes
{
    Talker talker;
    int system;
    int numberOffset;
};

SystemCodes codesOf(Constellation constellation)
{
    switch (constellation) {
    case Constellation::Glonass:
        return {Talker::Glonass, 2, 64};
    case Constellation::Galileo:
        return {Talker::Galileo, 3, 0};
    case Constellation::BeiDou:
        return {Talker::BeiDou, 4, 0};
    default:
        return {Talker::Gps, 1, 0};
    }
}

template <class T>
std::vector<QByteArray> frames(const std::vector<T> &sentences)
{
    std::vector<QByteArray> result;
    for (const T &sentence : sentences) {
        if (const Result<QByteArray> frame = encode(sentence))
            result.push_back(*frame);
        else
            qCWarning(lcSimulator, "The simulator cannot send %s: %s", T::Info.id,
                      qPrintable(frame.error()));
    }
    return result;
}

} // namespace

SentenceMaker::SentenceMaker(const Solution &solution, UtcTime time, Version version,
                             const Datum *datum)
    : m_solution(solution)
    , m_time(time)
    , m_version(version)
    , m_position(datum != nullptr && datum->parameters
                     ? datum->parameters->fromWgs84(solution.position)
                     : solution.position)
    , m_talker(version == Version::V411 ? Talker::Combined : Talker::Gps)
{}

Letter SentenceMaker::mode() const
{
    if (m_version == Version::V201)
        return std::nullopt;
    if (!m_solution.hasFix())
        return 'N';
    return m_solution.isDifferential ? 'D' : 'A';
}

void SentenceMaker::fill(FixData &data) const
{
    data.talker = m_talker;
    data.time = m_time.millisecond / 1000.;
    data.satellites = m_solution.usedCount();
    if (!m_solution.hasFix())
        return;
    data.latitude = roundedAngle(m_position.latitude);
    data.longitude = roundedAngle(m_position.longitude);
    data.hdop = rounded(m_solution.dop.horizontal, 0.01);
    const double heightMsl = m_solution.position.height - m_solution.geoidHeight;
    data.heightMsl = rounded(heightMsl, 0.1);
    data.geoidSeparation = rounded(m_position.height - heightMsl, 0.1);
}

Gga SentenceMaker::gga() const
{
    Gga gga;
    fill(gga);
    gga.quality = m_solution.hasFix() ? (m_solution.isDifferential ? 2 : 1) : 0;
    return gga;
}

Gns SentenceMaker::gns() const
{
    Gns gns;
    fill(gns);
    gns.modes = QByteArray(std::ssize(constellations()), m_solution.hasFix() ? 'A' : 'N');
    return gns;
}

Rmc SentenceMaker::rmc() const
{
    const Gga fix = gga();
    const Vtg velocity = vtg();
    Rmc rmc;
    rmc.talker = m_talker;
    rmc.time = fix.time;
    rmc.status = m_solution.hasFix() ? 'A' : 'V';
    rmc.latitude = fix.latitude;
    rmc.longitude = fix.longitude;
    rmc.speed = velocity.knots;
    rmc.course = velocity.course;
    rmc.date = static_cast<int>(m_time.date.toJulianDay());
    rmc.mode = mode();
    if (m_version == Version::V411)
        rmc.navigationStatus = 'V';
    return rmc;
}

Gll SentenceMaker::gll() const
{
    const Rmc fix = rmc();
    return {m_talker, fix.latitude, fix.longitude, fix.time, fix.status, mode()};
}

Vtg SentenceMaker::vtg() const
{
    Vtg vtg;
    vtg.talker = m_talker;
    vtg.mode = mode();
    if (m_solution.hasFix()) {
        vtg.course = std::fmod(rounded(m_solution.course(), 0.1), 360);
        vtg.knots = rounded(m_solution.speed() / MetresPerSecondPerKnot, 0.001);
        vtg.kilometresPerHour = rounded(m_solution.speed() * 3.6, 0.001);
    }
    return vtg;
}

Zda SentenceMaker::zda() const
{
    return {m_talker,
            m_time.millisecond / 1000.,
            m_time.date.day(),
            m_time.date.month(),
            m_time.date.year(),
            0,
            0};
}

Gst SentenceMaker::gst() const
{
    Gst gst;
    gst.talker = m_talker;
    gst.time = m_time.millisecond / 1000.;
    if (m_solution.hasFix()) {
        gst.latitudeError = rounded(m_solution.horizontalError / std::numbers::sqrt2, 0.01);
        gst.longitudeError = gst.latitudeError;
        gst.heightError = rounded(m_solution.verticalError, 0.01);
    }
    return gst;
}

std::vector<Constellation> SentenceMaker::constellations() const
{
    std::vector<Constellation> found{Constellation::Gps};
    for (const SatelliteInView &view : m_solution.satellites) {
        if (view.id.constellation != found.back())
            found.push_back(view.id.constellation);
    }
    return found;
}

std::vector<Gsa> SentenceMaker::gsa() const
{
    std::vector<Gsa> sentences;
    for (const Constellation constellation : constellations()) {
        const SystemCodes codes = codesOf(constellation);
        Gsa &gsa = sentences.emplace_back();
        gsa.talker = m_talker;
        gsa.selection = 'A';
        gsa.dimensions = std::max(m_solution.dimensions, 1);
        for (const SatelliteInView &view : m_solution.satellites) {
            if (view.isUsed && view.id.constellation == constellation)
                gsa.satellites.append(view.id.number + codes.numberOffset);
        }
        gsa.satellites.resize(Gsa::UsualSlots);
        gsa.pdop = rounded(m_solution.dop.position, 0.01);
        gsa.hdop = rounded(m_solution.dop.horizontal, 0.01);
        gsa.vdop = rounded(m_solution.dop.vertical, 0.01);
        gsa.hasSystem = m_version == Version::V411;
        gsa.system = codes.system;
    }
    return sentences;
}

std::vector<Gsv> SentenceMaker::gsv() const
{
    std::vector<Gsv> sentences;
    for (const Constellation constellation : constellations()) {
        const SystemCodes codes = codesOf(constellation);
        const int signalId = nmeaIdOf(constellation, primarySignal(constellation));
        std::vector<Gsv::Entry> entries;
        for (const SatelliteInView &view : m_solution.satellites) {
            if (view.id.constellation != constellation
                || (!view.isAboveMask && m_version != Version::V411))
                continue;
            entries.push_back({view.id.number + codes.numberOffset, std::round(view.look.elevation),
                               std::fmod(std::round(view.look.azimuth), 360),
                               view.isTracked ? Number(std::round(view.level)) : std::nullopt});
        }
        const auto inView = static_cast<int>(entries.size());
        const int total = std::max((inView + Gsv::PerSentence - 1) / Gsv::PerSentence, 1);
        for (int i = 0; i < total; ++i) {
            const int first = i * Gsv::PerSentence;
            sentences.push_back({codes.talker,
                                 total,
                                 i + 1,
                                 inView,
                                 {entries.begin() + first,
                                  entries.begin() + std::min(first + Gsv::PerSentence, inView)},
                                 m_version == Version::V411 ? Count(signalId) : std::nullopt});
        }
    }
    return sentences;
}

std::vector<QByteArray> SentenceMaker::framesOf(std::string_view id) const
{
    if (id == Gga::Info.id)
        return frames<Gga>({gga()});
    if (id == Gns::Info.id)
        return frames<Gns>({gns()});
    if (id == Rmc::Info.id)
        return frames<Rmc>({rmc()});
    if (id == Gll::Info.id)
        return frames<Gll>({gll()});
    if (id == Vtg::Info.id)
        return frames<Vtg>({vtg()});
    if (id == Zda::Info.id)
        return frames<Zda>({zda()});
    if (id == Gst::Info.id)
        return frames<Gst>({gst()});
    if (id == Gsa::Info.id)
        return frames(gsa());
    return id == Gsv::Info.id ? frames(gsv()) : std::vector<QByteArray>();
}

} // namespace Binnacle::Nmea
