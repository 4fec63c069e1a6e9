#include "tests/support/settingchecks.h"

#include "core/logs/profile.h"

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

} // namespace Binnacle::Test
