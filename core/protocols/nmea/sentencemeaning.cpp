#include "core/protocols/nmea/sentencemeaning.h"

#include "core/base/tr.h"

namespace Binnacle::Nmea {

namespace {

FixKind kindOfMode(char mode)
{
    switch (mode) {
    case 'N':
        return FixKind::None;
    case 'D':
        return FixKind::Differential;
    case 'E':
        return FixKind::DeadReckoning;
    case 'F':
        return FixKind::RtkFloat;
    case 'R':
        return FixKind::RtkFixed;
    case 'M':
        return FixKind::FixedPosition;
    case 'S':
        return FixKind::Simulated;
    default:
        return FixKind::Valid;
    }
}

FixKind kindOfStatus(Letter status, Letter mode)
{
    // Garmin receivers with a differential fix write D as the status.
    if (status == 'D')
        return FixKind::Differential;
    if (status == 'A')
        return kindOfMode(mode.value_or('A'));
    return status == 'V' || mode == 'N' ? FixKind::None : FixKind::Unknown;
}

} // namespace

FixKind kindOf(const Gga &gga)
{
    constexpr std::string_view Modes = "NADPRFEMSD";
    if (!gga.quality && !gga.latitude)
        return FixKind::None;
    const auto index = static_cast<std::size_t>(gga.quality.value_or(-1));
    return index < Modes.size() ? kindOfMode(Modes[index]) : FixKind::Unknown;
}

// The best that any constellation has.
FixKind kindOf(const Gns &gns)
{
    for (const char mode : std::string_view("RFDPAEMS")) {
        if (gns.modes.contains(mode))
            return kindOfMode(mode);
    }
    return gns.modes.count('N') == gns.modes.size() ? FixKind::None : FixKind::Unknown;
}

FixKind kindOf(const Rmc &rmc)
{
    return kindOfStatus(rmc.status, rmc.mode);
}

FixKind kindOf(const Gll &gll)
{
    // Early versions have no status, and leave the position empty while there is no fix.
    return kindOfStatus(gll.status.value_or(gll.latitude ? 'A' : 'V'), gll.mode);
}

int resolutionOfTime(ByteView frame, int field)
{
    auto at = frame.begin();
    for (; at != frame.end() && field > 0; ++at)
        field -= *at == ',' ? 1 : 0;
    const auto isDigit = [](std::uint8_t c) { return c >= '0' && c <= '9'; };
    at = std::find_if_not(at, frame.end(), isDigit);
    int resolution = 1000;
    if (at == frame.end() || *at != '.')
        return resolution;
    for (++at; at != frame.end() && isDigit(*at) && resolution > 1; ++at)
        resolution /= 10;
    return resolution;
}

std::optional<Gsa> mended(const Gsa &given, ByteView frame)
{
    const bool isWhole = given.vdop && *given.vdop == std::floor(*given.vdop);
    const bool endsInSystem = !given.hasSystem && isWhole && Range{1, 15}.contains(*given.vdop);
    if (given.satellites.size() == Gsa::UsualSlots && !endsInSystem)
        return std::nullopt;

    // The first decimal point is that of the PDOP, which may have been read as a satellite.
    constexpr qsizetype FirstSlot = 3;
    const auto point = std::ranges::find(frame, '.');
    const qsizetype size = std::count(frame.begin(), point, ',') - FirstSlot;
    Gsa gsa = given;
    if (point != frame.end() && size >= 0 && size < given.satellites.size()) {
        const QByteArrayList fields = toByteArray(frame).split('*').front().trimmed().split(',');
        const auto numberAt = [&](qsizetype index) {
            bool isNumber = false;
            const double number = fields.value(FirstSlot + size + index).toDouble(&isNumber);
            return isNumber ? Number(number) : std::nullopt;
        };
        gsa.satellites.resize(size);
        gsa.pdop = numberAt(0);
        gsa.hdop = numberAt(1);
        gsa.vdop = numberAt(2);
        const int last = fields.back().toInt();
        gsa.hasSystem = last >= 1 && last <= 15;
        gsa.system = gsa.hasSystem ? Count(last) : std::nullopt;
        return gsa;
    }
    if (!endsInSystem || given.pdop || given.hdop || given.satellites.isEmpty())
        return std::nullopt;
    gsa.hasSystem = true;
    gsa.system = static_cast<int>(std::exchange(gsa.vdop, std::nullopt).value_or(0));
    gsa.satellites.removeLast();
    return gsa;
}

void addText(const Txt &txt, StateBuilder &state)
{
    const QString text = QString::fromLatin1(txt.text).simplified();
    const QString value = text.section(u'=', 1);
    if (text.startsWith(u"ANTENNA") || text.startsWith(u"ANTSTATUS=") || text.startsWith(u"ANT_")) {
        Antenna &antenna = state.health().antenna;
        if (text.endsWith(u"OK"))
            antenna = Antenna::Ok;
        else if (text.endsWith(u"OPEN"))
            antenna = Antenna::Open;
        else if (text.endsWith(u"SHORT"))
            antenna = Antenna::Short;
    } else if (text.startsWith(u"MOD=") || text.startsWith(u"IC=")) {
        state.identity().model = value;
    } else if (text.startsWith(u"FWVER=") || text.startsWith(u"SW=")) {
        state.identity().firmware = value;
    } else if (!text.isEmpty()) {
        state.health().report(Tr::tr("Last message"),
                              txt.kind == 0 ? Severity::Warning : Severity::Normal, text);
    }
}

} // namespace Binnacle::Nmea
