#include "tests/support/settingchecks.h"

#include "core/logs/profile.h"
#include "core/protocols/rtcm2/rtcm2framing.h"

namespace Binnacle::Test {

Settings settingsFromText(const Family &family, const QString &text)
{
    QList<Assignment> typed;
    for (const QString &each : text.split("; ", Qt::SkipEmptyParts))
        typed << Assignment{each.section('=', 0, 0), each.section('=', 1)};
    return *parseSettings(family, typed);
}

bool isTaken(TestBench &bench, const Family &family, const QString &text)
{
    const SettingResults results = bench.set(settingsFromText(family, text));
    const bool isGood = std::ranges::all_of(results, &SettingResult::isSuccess);
    if (!isGood)
        qInfo("%s", qPrintable(summaryOf(results)));
    return isGood;
}

SettingResults readAll(TestBench &bench, const QStringList &names)
{
    const auto results = std::make_shared<SettingResults>();
    bench.bench().conversation().readSettings(
        names, [results](const SettingResults &given) { *results = given; });
    bench.runUntil([&results] { return !results->empty(); }, std::chrono::minutes(5));
    return *results;
}

double measuredLoad(TestBench &bench)
{
    bench.run(std::chrono::seconds(3));
    bench.forgetTraffic();
    bench.run(std::chrono::minutes(1));
    return static_cast<double>(bench.receivedBytes().size()) / 60;
}

Outcome perform(TestBench &bench, const Family &family, Action action,
                const Whereabouts &whereabouts)
{
    const Result<QList<QByteArray>> frames = family.commandsFor(action, whereabouts);
    if (!frames)
        return {.whyNotSent = frames.error()};
    Outcome outcome{Outcome::Kind::Sent};
    for (const QByteArray &frame : *frames)
        outcome = outcome.isSuccess() ? bench.send(frame) : outcome;
    return outcome;
}

void sendCorrections(TestBench &bench, const QList<int> &prns, bool areWrapped)
{
    Rtcm2::Corrections corrections;
    for (const int prn : prns)
        corrections.push_back({.satellite = {Constellation::Gps, prn}, .rangeSteps = 50});
    const Rtcm2::Frame frame = Rtcm2::frameOf({Rtcm2::FullCorrections, 688}, corrections);
    // The filler is there to push the message's odd byte out.
    Rtcm2::StreamEncoder encoder;
    QByteArray bytes = encoder.encode(frame);
    bytes += encoder.encode({{Rtcm2::NullFrame, 688}});
    if (!areWrapped) {
        bench.bench().conversation().interject(bytes);
        return;
    }
    CorrectionInput input = bench.status().family->corrections.value();
    for (const QByteArray &command : input.wrap(frame, bytes))
        bench.send(command);
}

} // namespace Binnacle::Test
