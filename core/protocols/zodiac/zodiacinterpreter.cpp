#include "core/protocols/zodiac/zodiacinterpreter.h"

#include "core/base/calendar.h"
#include "core/base/tr.h"
#include "core/protocols/unnamedbits.h"
#include "core/protocols/zodiac/zodiacfamily.h"
#include "core/protocols/zodiac/zodiacsettingtable.h"
#include "core/wire/fieldtext.h"

namespace Binnacle::Zodiac {

namespace {

bool isGpsPrn(int prn)
{
    return prn >= 1 && prn <= 32;
}

std::optional<EpochTime> timeOf(const PositionStatus &status, const EraRule &eraRule)
{
    const QDate date = dateOf(status.year, status.month, status.day);
    if (!date.isValid() || status.year < 1980 || status.hour > 23 || status.minute > 59
        || status.second > 60 || !Nanoseconds.contains(status.nanosecond)) {
        return std::nullopt;
    }
    const UtcTime utc = UtcTime::fromParts(date, status.hour, status.minute,
                                           status.second + status.nanosecond * 1e-9);
    // The leap count is what lies between the two times that the message gives.
    const double gpsSeconds = status.gpsTime.seconds + status.gpsTime.nanoseconds * 1e-9;
    const double leapSeconds = stepInWeek(toGps(utc, 0).seconds, gpsSeconds);
    return eraRule.fromUtc(utc, qRound(leapSeconds));
}

FixKind kindOf(const PositionStatus &status)
{
    if (!status.meetsCriteria())
        return FixKind::None;
    if (status.measurements == 0)
        return status.otherTypeBits != 0 ? FixKind::DeadReckoning : FixKind::None;
    if (status.isDifferential)
        return FixKind::Differential;
    return status.isAltitudeUsed || status.measurements < 4 ? FixKind::TwoD : FixKind::ThreeD;
}

void reportCriteria(const PositionStatus &status, Health &health)
{
    static const QString topic = Tr::tr("Validity");
    // With too few satellites the other criteria fail too, and the reason is obvious.
    if (status.meetsCriteria() || status.failsSatellites) {
        health.withdraw(topic);
        return;
    }
    QStringList reasons;
    if (status.failsAltitude)
        reasons << Tr::tr("a 3D fix is required");
    if (status.failsDgps)
        reasons << Tr::tr("DGPS is required");
    if (status.failsHorizontalError || status.failsVerticalError)
        reasons << Tr::tr("the expected error is over the limit");
    if (status.failsDeadReckoning)
        reasons << Tr::tr("dead reckoning is required");
    if (status.failsCalibration || status.failsGpsCalibration)
        reasons << Tr::tr("calibrated motion sensors are required");
    health.report(topic, Severity::Warning, reasons.join(u", "));
}

// No manual names the upper half of the validity word.
void reportUnnamedCriteria(ByteView frame, Health &health)
{
    constexpr int ValidityWord = 10;
    reportUnnamedBits(wordOf(frame, ValidityWord) & 0xFF00, health);
}

void describeChannel(Satellite &satellite, const ChannelStatus &status, std::size_t index)
{
    satellite.channel = static_cast<int>(index) + 1;
    satellite.isUsed = status.isUsed;
    satellite.hasEphemeris = status.hasEphemeris;
    satellite.hasCorrections = status.hasCorrections;
}

// PRWIZCH adds to what GSV has listed.
void addChannels(const ChannelSentence &sentence, StateBuilder &state)
{
    for (Satellite &satellite : state.satellites()) {
        const auto *found =
            std::ranges::find(sentence.channels, satellite.id.number, &ChannelStatus::prn);
        if (satellite.id.constellation == Constellation::Gps && found != sentence.channels.end())
            describeChannel(satellite, *found,
                            static_cast<std::size_t>(found - sentence.channels.begin()));
        else
            satellite.channel.reset();
    }
}

void addIdentity(Identity &identity, std::optional<int> channels, const QByteArray &version,
                 const QByteArray &date)
{
    identity.channels = channels;
    identity.firmware = QString::fromLatin1(version);
    identity.firmwareDate = QString::fromLatin1(date);
}

void addSelfTest(const SelfTestData &results, Health &health)
{
    static constexpr std::array Parts{"ROM", "RAM", "EEPROM", "dual-port RAM", "DSP", "RTC"};
    QStringList failed;
    for (std::size_t i = 0; i < Parts.size(); ++i) {
        if (results.failures.at(i) != 0)
            failed << QString::fromLatin1(Parts.at(i));
    }
    if (failed.isEmpty())
        health.report(Tr::tr("Self-test"), Severity::Normal, Tr::tr("passed"));
    else
        health.report(Tr::tr("Self-test"), Severity::Warning,
                      Tr::tr("%1 failed or not fitted").arg(failed.join(u", ")));
}

void addEeprom(const EepromStatus &status, Health &health)
{
    const QString topic = QStringLiteral("EEPROM");
    if (status.isMissing)
        health.report(topic, Severity::Normal, Tr::tr("not fitted, so settings are not kept"));
    else if (status.failures != 0 || status.almanacFailures != 0)
        health.report(topic, Severity::Warning, Tr::tr("writes have failed"));
    else
        health.report(topic, Severity::Normal, Tr::tr("OK"));
}

void addPulse(const TimeMarkPulse &pulse, Health &health)
{
    static const QString topic = Tr::tr("Time pulse");
    static const std::array texts{Tr::tr("not valid"), Tr::tr("on GPS time"), Tr::tr("on UTC")};
    health.report(topic, Severity::Normal, texts.at(pulse.isValid ? 1U + pulse.isOnUtc : 0U));
}

void interpretStatus(const Packet &packet, StateBuilder &state)
{
    if (const auto *id = packet.as<ReceiverId>()) {
        const int channels = id->channels.toInt();
        addIdentity(state.identity(), channels > 0 ? Count(channels) : std::nullopt, id->version,
                    id->date);
    } else if (const auto *idSentence = packet.as<ReceiverIdSentence>()) {
        addIdentity(state.identity(), idSentence->channels, idSentence->version, idSentence->date);
    } else if (const auto *test = packet.as<SelfTestResults>()) {
        addSelfTest(*test, state.health());
    } else if (const auto *testSentence = packet.as<SelfTestSentence>()) {
        addSelfTest(*testSentence, state.health());
    } else if (const auto *eeprom = packet.as<EepromStatus>()) {
        addEeprom(*eeprom, state.health());
    } else if (const auto *error = packet.as<ErrorSentence>()) {
        const char *kind = labelOf(error->errorClass, ErrorSentence::ClassField);
        state.health().report(Tr::tr("Firmware error"), Severity::Fault,
                              QString::asprintf("%s %d at %06X", kind != nullptr ? kind : "error",
                                                error->number, error->address));
    } else if (packet.as<EarthmateCall>() != nullptr) {
        state.identity().model = QStringLiteral("DeLorme Earthmate");
    } else if (packet.as<TripMateCall>() != nullptr) {
        state.identity().model = QStringLiteral("DeLorme TripMate");
    } else {
        reportSettings(packet, state.settings());
    }
}

} // namespace

void ZodiacInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (const auto *definition = packet.as<DefineDatum>()) {
        const auto slot = static_cast<std::size_t>(definition->datum - DefineDatum::FirstIndex);
        if (slot < m_userDatums.size())
            m_userDatums.at(slot) = definition->parameters();
        m_datum.reset();
    }
    if (packet.message == nullptr || packet.direction == Direction::Command)
        return;
    state.nameFamily(family().name);
    if (!interpretNavigation(packet, state))
        interpretStatus(packet, state);
    if (state.measurementSink())
        m_raw.take(packet, state);
}

bool ZodiacInterpreter::interpretNavigation(const Packet &packet, StateBuilder &state)
{
    if (const auto *geodetic = packet.as<GeodeticPosition>()) {
        add(*geodetic, state);
        reportUnnamedCriteria(packet.frame, state.health());
        state.health().restarts +=
            std::exchange(m_upTime, geodetic->setTime) > geodetic->setTime ? 1 : 0;
    } else if (const auto *summary = packet.as<ChannelSummary>()) {
        m_channels = summary->channels;
        rebuildSatellites(state);
        updateDop(state);
    } else if (const auto *pulse = packet.as<TimeMarkPulse>()) {
        addPulse(*pulse, state.health());
    } else if (const auto *visible = packet.as<VisibleSatellites>()) {
        add(*visible, state);
    } else if (const auto *ecef = packet.as<EcefPosition>()) {
        add(*ecef, state);
        reportUnnamedCriteria(packet.frame, state.health());
    } else if (const auto *dgps = packet.as<DgpsStatus>()) {
        m_dgps = *dgps;
    } else if (const auto *channels = packet.as<ChannelSentence>()) {
        addChannels(*channels, state);
    } else {
        return false;
    }
    return true;
}

void ZodiacInterpreter::useDatum(int index, StateBuilder &state)
{
    if (m_datum && m_datum->index == index)
        return;
    Datum datum = *family().datums.at(index);
    const auto slot = static_cast<std::size_t>(index - DefineDatum::FirstIndex);
    if (slot < m_userDatums.size())
        datum.parameters = m_userDatums.at(slot);
    m_datum = std::make_shared<const Datum>(std::move(datum));
    state.setDatum(m_datum);
}

Fix &ZodiacInterpreter::addStatus(const PositionStatus &status, StateBuilder &state)
{
    useDatum(status.datum, state);
    reportCriteria(status, state.health());
    const std::optional<EpochTime> time = timeOf(status, state.eraRule());
    if (!time)
        state.endEpoch();
    Fix &fix = time ? state.fixAt(*time) : state.fix();
    fix.kind = kindOf(status);
    fix.satellitesUsed = status.measurements;
    fix.datum = state.datum();
    if (!fix.isValid())
        return fix;

    fix.dop = m_dop;
    fix.horizontalError = status.horizontalError;
    fix.verticalError = status.verticalError;
    fix.speedError = status.speedError;
    fix.clockBias = status.clockBias;
    fix.clockDrift = status.clockDrift;
    if (m_dgps && status.isDifferential) {
        fix.correctionAge = m_dgps->age;
        fix.correctionStation = m_dgps->station;
    }
    return fix;
}

void ZodiacInterpreter::add(const GeodeticPosition &report, StateBuilder &state)
{
    Fix &fix = addStatus(report, state);
    fix.heightEllipsoid = report.height;
    fix.heightMsl = report.height - report.geoidSeparation;
    fix.speed = report.speed;
    fix.climb = report.climb;
    if (!report.isPolar) {
        fix.position = LatLon{report.latitude, report.longitude};
        fix.course = report.course;
    }
}

void ZodiacInterpreter::add(const EcefPosition &report, StateBuilder &state)
{
    Fix &fix = addStatus(report, state);
    if (fix.position || (fix.datum && !fix.datum->parameters))
        return;
    const Geodetic point = toGeodetic(
        report.position,
        fix.datum ? fix.datum->parameters.value_or(DatumParameters()).ellipsoid : Ellipsoid());
    fix.position = LatLon{point.latitude, point.longitude};
    fix.heightEllipsoid = point.height;
    fix.setVelocity(ecefToEnu(report.velocity, point));
}

void ZodiacInterpreter::add(const VisibleSatellites &report, StateBuilder &state)
{
    m_visible = report;
    m_dopPrns.reset();
    rebuildSatellites(state);
    updateDop(state);
}

void ZodiacInterpreter::updateDop(StateBuilder &state)
{
    quint64 prns = 0;
    for (const ChannelSummary::Channel &channel : m_channels)
        prns |= channel.isUsed && isGpsPrn(channel.prn) ? quint64{1} << channel.prn : 0;
    if (std::exchange(m_dopPrns, prns) == prns)
        return;
    std::vector<LookAngle> used;
    for (const Satellite &satellite : state.reported().satellites) {
        if (satellite.isUsed && satellite.azimuth && satellite.elevation)
            used.push_back({*satellite.azimuth, *satellite.elevation});
    }
    m_dop = std::ssize(used) == std::popcount(prns) ? dopOf(used) : Dop();
    if (state.openFix().isValid())
        state.fix().dop = m_dop;
}

BINNACLE_HOT void ZodiacInterpreter::rebuildSatellites(StateBuilder &state) const
{
    // Gathered by PRN, so that the table is built in its order.
    constexpr std::size_t Prns = 33;
    std::array<const VisibleSatellites::Entry *, Prns> entries{};
    std::array<const ChannelSummary::Channel *, Prns> channels{};
    quint64 listed = 0; // a bit for each PRN
    const auto visible = static_cast<std::size_t>(std::min(m_visible.count, Channels));
    for (const VisibleSatellites::Entry &entry : std::span(m_visible.satellites).first(visible)) {
        if (isGpsPrn(entry.prn)) {
            entries.at(static_cast<std::size_t>(entry.prn)) = &entry;
            listed |= quint64{1} << entry.prn;
        }
    }
    for (const ChannelSummary::Channel &channel : m_channels) {
        if (isGpsPrn(channel.prn)) {
            channels.at(static_cast<std::size_t>(channel.prn)) = &channel;
            listed |= quint64{1} << channel.prn;
        }
    }
    std::vector<Satellite> &satellites = state.satellites();
    satellites.resize(static_cast<std::size_t>(std::popcount(listed)));
    for (Satellite &satellite : satellites) {
        const auto prn = static_cast<std::size_t>(std::countr_zero(listed));
        listed &= listed - 1;
        satellite.become({Constellation::Gps, static_cast<int>(prn)});
        if (const auto *entry = entries[prn])
            satellite.setDirection(entry->azimuth, entry->elevation);
        if (const auto *channel = channels[prn]) {
            describeChannel(satellite, *channel,
                            static_cast<std::size_t>(channel - m_channels.data()));
            satellite.setLevel(channel->level);
        }
    }
}

} // namespace Binnacle::Zodiac
