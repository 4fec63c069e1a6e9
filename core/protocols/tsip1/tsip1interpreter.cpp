#include "core/protocols/tsip1/tsip1interpreter.h"

#include "core/base/tr.h"
#include "core/protocols/tsip1/tsip1family.h"
#include "core/protocols/tsip1/tsip1health.h"
#include "core/protocols/tsip1/tsip1settingtable.h"
#include "core/protocols/tsip1/tsip1time.h"

namespace Binnacle::Tsip1 {

namespace {

FixKind kindOf(const PositionReport &report)
{
    if (report.kind != PositionReport::TwoD && report.kind != PositionReport::ThreeD)
        return FixKind::None;
    if (report.isSurveyed)
        return FixKind::FixedPosition;
    return report.kind == PositionReport::TwoD ? FixKind::TwoD : FixKind::ThreeD;
}

void addFirmware(const FirmwareVersion &version, Identity &identity)
{
    // The name that it gives is that of the firmware.
    identity.model = version.hardware == FirmwareVersion::Res720
                         ? QStringLiteral("RES 720")
                         : QString::fromLatin1(version.name);
    identity.firmware =
        QString::asprintf("%d.%02d.%d", version.major, version.minor, version.build);
    identity.firmwareDate = QDate(version.year, version.month, version.day).toString(Qt::ISODate);
}

// With classic TSIP chosen, these frames pass for unknown packets of that.
void noticeWrongChoice(const Packet &packet, Health &health)
{
    if (packet.framing != &framing() && packet.direction == Direction::Report
        && headerOf(packet.frame)) {
        health.report(Tr::tr("Protocol"), Severity::Warning,
                      Tr::tr("this receiver speaks TSIP v1; connect with the protocol tsip1"));
    }
}

} // namespace

void Tsip1Interpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (packet.message == nullptr) {
        noticeWrongChoice(packet, state.health());
        return;
    }
    if (m_port.isOfOtherPort(packet) || packet.direction == Direction::Command)
        return;
    state.nameFamily(family().name);
    if (const auto *signal = packet.as<SignalReport>())
        m_sky.add(*signal, state);
    else if (const auto *time = packet.as<TimeReport>())
        add(*time, state);
    else if (const auto *position = packet.as<PositionReport>())
        add(*position, state);
    else
        addOther(packet, state);
}

void Tsip1Interpreter::addOther(const Packet &packet, StateBuilder &state)
{
    if (const auto *alarms = packet.as<Alarms>()) {
        m_alarms = {*alarms};
        m_isNotTracking = alarms->isNotTracking;
        reportHealth(m_alarms.report, m_status.report, state.health());
        judge(state);
    } else if (const auto *status = packet.as<StatusReport>()) {
        m_status = {*status};
        m_sky.expect(status->signalCount, state);
        reportHealth(m_alarms.report, m_status.report, state.health());
        judge(state);
    } else if (const auto *version = packet.as<FirmwareVersion>()) {
        addFirmware(*version, state.identity());
    } else if (const auto *production = packet.as<Production>()) {
        state.identity().serialNumber = QString::number(production->serialNumber);
    } else {
        settingTable().report(packet, state.settings());
    }
}

void Tsip1Interpreter::add(const TimeReport &report, StateBuilder &state)
{
    // The answer to a query repeats the second.
    if (report.isTimeValid && m_time && m_time->isTimeValid && m_time->week == report.week
        && m_time->timeOfWeek == report.timeOfWeek) {
        return;
    }
    m_time = report;
    m_sky.endSecond(state);
    Health &health = state.health();
    m_alarms.growOlder();
    if (m_status.growOlder() || !m_alarms.report)
        reportHealth(m_alarms.report, m_status.report, health);

    const std::optional<ReportedTime> time = timeIn(report, state.eraRule());
    state.endEpoch();
    if (time)
        state.fixAt(time->time);
    else
        state.fix();
    m_epoch = {state.epochNumber()};

    static const QString topic = Tr::tr("Time scale");
    if (time && !time->isScaleKnown) {
        health.report(topic, Severity::Warning,
                      Tr::tr("not known, so the time may be wrong; set report-time-scale to gps"));
    } else {
        health.withdraw(topic);
    }
    health.time.isUtcOffsetKnown = time && time->time.isUtcConfirmed;
    health.reportTiming(timingStatusOf(report, m_alarms.report, m_status.report, m_isNotTracking));
    judge(state);
}

void Tsip1Interpreter::add(const PositionReport &report, StateBuilder &state)
{
    if (!isOpen(state) || m_epoch->kindOfPosition)
        state.endEpoch();
    m_epoch = {state.epochNumber(), kindOf(report)};

    const Geodetic point = report.isEcef ? toGeodetic(report.ecef) : report.position;
    Fix &fix = state.fix();
    fix.position = {point.latitude, point.longitude};
    (report.isHeightMsl && !report.isEcef ? fix.heightMsl : fix.heightEllipsoid) = point.height;
    fix.setVelocity(report.isVelocityEcef ? ecefToEnu(report.velocity, point) : report.velocity);
    fix.dop.position = report.pdop;
    fix.horizontalError = report.horizontalError;
    fix.verticalError = report.verticalError;
    judge(state);
}

// Without any signal the other reports go on as if all were well, so the alarms decide.
void Tsip1Interpreter::judge(StateBuilder &state) const
{
    state.health().time.isSet =
        m_time ? std::optional(m_time->isTimeValid && !m_isNotTracking) : std::nullopt;
    if (!isOpen(state))
        return;
    Fix &fix = state.fix();
    if (m_isNotTracking) {
        fix.kind = m_alarms.report ? FixKind::None : FixKind::Unknown;
        return;
    }
    fix.kind = m_epoch->kindOfPosition.value_or(FixKind::Unknown);
    const std::optional<StatusReport> &status = m_status.report;
    if (!fix.isValid() || !status)
        return;
    if (status->fixMode == StatusReport::PositionHeld)
        fix.kind = FixKind::FixedPosition;
    if (m_status.age == 0) {
        fix.dop.horizontal = status->hdop;
        fix.dop.vertical = status->vdop;
        fix.dop.time = status->tdop;
    }
}

} // namespace Binnacle::Tsip1
