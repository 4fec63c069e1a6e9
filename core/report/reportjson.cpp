#include "core/report/reportjson.h"

#include "core/analysis/timing/stabilitytables.h"
#include "core/logs/jsonwriter.h"
#include "core/logs/profile.h"
#include "core/report/eventstream.h"

namespace Binnacle {

namespace {

void writeSeconds(JsonWriter &json, Duration length)
{
    json.number(std::chrono::duration<double>(length).count(), 3);
}

void writePlace(JsonWriter &json, const std::optional<Geodetic> &place)
{
    if (!place) {
        json.null();
        return;
    }
    json.object([&] {
        json.key("latitude").number(place->latitude, 9);
        json.key("longitude").number(place->longitude, 9);
        json.key("height_ellipsoid").number(place->height, 4);
    });
}

void writeStatistic(JsonWriter &json, const Statistic &statistic)
{
    if (statistic.isEmpty()) {
        json.null();
        return;
    }
    json.object([&] {
        json.key("count").literal(std::to_string(statistic.count()));
        json.key("mean").number(statistic.mean(), 6);
        json.key("deviation").number(statistic.deviation(), 6);
        json.key("least").number(statistic.least(), 6);
        json.key("most").number(statistic.most(), 6);
    });
}

void writeSightings(JsonWriter &json, const SkySurvey::Cell &cell)
{
    json.key("tracked").literal(std::to_string(cell.heard));
    json.key("untracked").literal(std::to_string(cell.unheard));
    json.key("mean").number(cell.mean(), 3);
    json.key("deviation").number(cell.heard > 0 ? cell.deviation() : NAN, 3);
}

void writeFindings(JsonWriter &json, const Report &report)
{
    static constexpr std::array Verdicts{"bad", "fair", "good", "not-judged"};
    for (const Finding &finding : report.findings) {
        json.object([&] {
            json.key("verdict").word(Verdicts.at(static_cast<std::size_t>(finding.verdict)));
            json.key("topic").word(finding.topic);
            json.key("text").string(finding.text);
        });
    }
}

void writeReceiver(JsonWriter &json, const Report::Receiver &receiver)
{
    json.key("protocol")
        .stringOrNull(receiver.family != nullptr ? receiver.family->name : QString());
    json.key("model").stringOrNull(receiver.identity.model);
    json.key("firmware").stringOrNull(receiver.identity.firmware);
    json.key("serial_number").stringOrNull(receiver.identity.serialNumber);
    json.key("line").stringOrNull(receiver.line ? receiver.line->toString() : QString());
    json.key("datum").stringOrNull(receiver.datum);
    json.key("eras_added").number(receiver.erasAdded, 0);
    json.key("settings")
        .literal(settingsToJson(receiver.settings, nullptr).trimmed().toStdString());
}

void writeAvailability(JsonWriter &json, const Report &report)
{
    const Availability &all = report.availability;
    json.key("percent").number(100 * report.shareWithFix().value_or(NAN), 6);
    json.key("epochs").literal(std::to_string(report.epochs));
    // Raw measurements alone do not tell whether there was a fix.
    const auto ifTold = [&report](double value) { return report.tellsOfFixes ? value : NAN; };
    const auto secondsOf = [&](Quality quality) {
        return ifTold(std::chrono::duration<double>(all.timeOf(quality)).count());
    };
    json.key("fixes").number(ifTold(static_cast<double>(report.fixes)), 0);
    writeSeconds(json.key("interval"), report.interval);
    json.key("seconds").object([&] {
        writeSeconds(json.key("total"), all.total());
        json.key("differential").number(secondsOf(Quality::Corrected), 3);
        json.key("fix").number(secondsOf(Quality::Full), 3);
        json.key("weak").number(secondsOf(Quality::Weak), 3);
        json.key("no_fix").number(secondsOf(Quality::NoFix), 3);
        writeSeconds(json.key("gap"), all.timeOf(Quality::Gap));
    });
    json.key("losses").number(ifTold(static_cast<double>(all.losses().count)), 0);
    json.key("gaps").literal(std::to_string(all.gaps().count));
    json.key("longest_outages").array([&] {
        for (const Availability::Outage &outage : all.longestOutages()) {
            if (outage.quality != Quality::Gap && !report.tellsOfFixes)
                continue;
            json.object([&] {
                json.key("kind").word(outage.quality == Quality::Gap ? "gap" : "no-fix");
                json.key("start").time(outage.start.value_or(UtcTime()));
                writeSeconds(json.key("seconds"), outage.length);
            });
        }
    });
}

void writeScatter(JsonWriter &json, const Report &report)
{
    const PositionSpread::Summary &spread = *report.positions.spread;
    json.key("about").word(report.options.reference ? "reference" : "mean");
    json.key("fixes").literal(std::to_string(spread.count));
    json.key("fixes_in_percentiles").literal(std::to_string(spread.samples.size()));
    writePlace(json.key("mean"), spread.mean);
    json.key("cep50").number(spread.cep50, 4);
    json.key("cep95").number(spread.r95, 4);
    json.key("rms").number(spread.twoDrms / 2, 4);
    json.key("farthest").number(report.positions.farthest, 4);
    json.key("vertical_rms").number(report.positions.verticalRms, 4);
    json.key("mean_east").number(spread.meanOffset.x, 4);
    json.key("mean_north").number(spread.meanOffset.y, 4);
    const bool lacksHeight =
        report.options.reference && std::isnan(report.options.reference->height);
    json.key("mean_up").number(lacksHeight ? NAN : spread.meanOffset.z, 4);
}

void writePosition(JsonWriter &json, const Report &report)
{
    const Report::Positions &positions = report.positions;
    json.key("moving").flag(report.fixes > 0 ? std::optional(positions.isMoving) : std::nullopt);
    writePlace(json.key("reference"), report.options.reference);
    writePlace(json.key("held"), positions.lastHeld);
    json.key("left_out_held").literal(std::to_string(positions.leftOut.held));
    json.key("left_out_datum").literal(std::to_string(positions.leftOut.inUnknownDatum));
    if (positions.hasScatter())
        json.key("scatter").object([&] { writeScatter(json, report); });
    else
        json.key("scatter").null();
    writeStatistic(json.key("satellites_used"), report.satellitesUsed);
    writeStatistic(json.key("hdop"), report.hdop);
    writeStatistic(json.key("speed"), report.speed);
}

void writeSignal(JsonWriter &json, const Report &report)
{
    constexpr int Step = SkySurvey::CellDegrees;
    const bool hasLevels = !report.levels.level.isEmpty();
    json.key("unit").stringOrNull(hasLevels ? levelUnitName(report.levels.unit) : QString());
    writeStatistic(json.key("level"), report.levels.level);
    json.key("by_elevation").array([&] {
        for (int lowest = 0; lowest < 90 && !report.history.sky.isEmpty(); lowest += Step) {
            json.object([&] {
                json.key("elevation").number(lowest, 0);
                writeSightings(json, report.signalBetween(lowest, lowest + Step));
            });
        }
    });
    json.key("sky").array([&] {
        for (int i = 0; i < SkySurvey::Sectors * SkySurvey::Rings; ++i) {
            const int sector = i / SkySurvey::Rings;
            const int ring = i % SkySurvey::Rings;
            const SkySurvey::Cell cell = report.history.sky.cell(sector, ring);
            if (cell.heard + cell.unheard == 0)
                continue;
            json.object([&] {
                json.key("azimuth").number(sector * Step, 0);
                json.key("elevation").number(ring * Step, 0);
                writeSightings(json, cell);
            });
        }
    });
}

void writeTiming(JsonWriter &json, const Report &report)
{
    const Report::Timing &timing = report.timing;
    writeStatistic(json.key("pulse_offset"), timing.pulseOffset);
    writeStatistic(json.key("sawtooth"), timing.sawtooth);
    writeStatistic(json.key("oscillator_offset"), timing.oscillatorOffset);
    writeStatistic(json.key("control_voltage"), timing.controlVoltage);
    writeStatistic(json.key("temperature"), timing.temperature);
    writeSeconds(json.key("holdover"), timing.holdover);
    writeStatistic(json.key("clock_bias"), timing.clockBias);
    writeStatistic(json.key("clock_rate"), timing.clockRate);
    const auto allanOfOffset = [](const Stability &stability) {
        return stability.summary().isClockFree ? QList<DeviationPoint>()
                                               : stability.points(Deviation::Adev);
    };
    writeDeviationPoints(json.key("pulse_adev"), allanOfOffset(timing.ofPhase));
    writeDeviationPoints(json.key("oscillator_adev"), allanOfOffset(timing.ofFrequency));
    json.key("phase_stability").object([&] { writeStability(json, timing.ofPhase); });
    json.key("frequency_stability").object([&] { writeStability(json, timing.ofFrequency); });
    json.key("fit").object(
        [&] { writeOscillatorFit(json, timing.fit, oscillatorGainIn(report.receiver.settings)); });
}

void writeSections(JsonWriter &json, const Report &report)
{
    json.key("source").string(report.sourceName);
    json.key("from").time(report.firstTime.value_or(UtcTime()));
    json.key("to").time(report.lastTime.value_or(UtcTime()));
    json.key("whole").flag(report.options.coverage.isWhole());
    json.key("findings").array([&] { writeFindings(json, report); });
    json.key("receiver").object([&] { writeReceiver(json, report.receiver); });
    json.key("availability").object([&] { writeAvailability(json, report); });
    json.key("position").object([&] { writePosition(json, report); });
    json.key("signal").object([&] { writeSignal(json, report); });
    if (report.timing.reports > 0)
        json.key("timing").object([&] { writeTiming(json, report); });
    else
        json.key("timing").null();
    json.key("good_packets").literal(std::to_string(report.goodPackets));
    json.key("damaged_packets").literal(std::to_string(report.damagedPackets));
    json.key("event_count").literal(std::to_string(report.eventCount));
    json.key("events").array([&] {
        for (const Event &event : report.events)
            writeEvent(json, event);
    });
}

} // namespace

QByteArray reportToJson(const Report &report)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        json.key("report_version").number(ReportJsonVersion, 0);
        json.key("program").word("Binnacle " BINNACLE_VERSION);
        json.key("created").time(report.created);
        json.key("title").stringOrNull(report.options.title);
        json.key("note").stringOrNull(report.options.note);
        writeSections(json, report);
    });
    out << '\n';
    return {out.text().data(), std::ssize(out.text())};
}

} // namespace Binnacle
