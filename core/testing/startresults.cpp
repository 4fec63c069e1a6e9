#include "core/testing/startresults.h"

#include "core/logs/export/outputfile.h"
#include "core/logs/formats/csvcell.h"
#include "core/logs/jsonfile.h"

#include <algorithm>
#include <array>

namespace Binnacle {

namespace {

constexpr std::array StartKindNames{"hot", "warm", "cold"};

} // namespace

QString startKindName(StartKind kind)
{
    return QLatin1String(StartKindNames.at(static_cast<std::size_t>(kind)));
}

std::optional<StartKind> startKindFromName(const QString &name)
{
    const QString typed = name.trimmed().toLower();
    for (const StartKind kind : {StartKind::Hot, StartKind::Warm, StartKind::Cold}) {
        if (typed == startKindName(kind) || typed == startKindName(kind) + QLatin1String("-start"))
            return kind;
    }
    return std::nullopt;
}

QString StartResult::kindName() const
{
    constexpr std::array Names{"fix", "no-fix", "never-lost", "not-started"};
    return QLatin1String(Names.at(static_cast<std::size_t>(kind)));
}

StartStatistics StartStatistics::of(const QList<StartResult> &results)
{
    QList<int> times;
    for (const StartResult &result : results) {
        if (result.seconds)
            times << *result.seconds;
    }
    std::sort(times.begin(), times.end());
    const auto atRank = [&times](int rank) {
        return rank >= 1 && rank <= times.size() ? std::optional<double>(times.at(rank - 1))
                                                 : std::nullopt;
    };

    const int count = static_cast<int>(results.size());
    const std::optional<double> below = atRank((count + 1) / 2);
    const std::optional<double> above = atRank(count / 2 + 1);
    return {.starts = count,
            .failures = count - static_cast<int>(times.size()),
            .shortest = atRank(1),
            .median = below && above ? std::optional((*below + *above) / 2) : std::nullopt,
            .percentile95 = atRank((95 * count + 99) / 100),
            .longest = atRank(count)};
}

std::optional<Error> saveStartResults(const QString &path, StartKind kind,
                                      const QList<StartResult> &results)
{
    QByteArray text = "start,time,kind,result,seconds,note\n";
    int number = 0;
    for (const StartResult &result : results) {
        const QByteArrayList cells{QByteArray::number(++number),
                                   result.time.toUTC().toString(Qt::ISODateWithMs).toLatin1(),
                                   startKindName(kind).toLatin1(),
                                   result.kindName().toLatin1(),
                                   result.seconds ? QByteArray::number(*result.seconds)
                                                  : QByteArray(),
                                   textCell(result.note)};
        text += cells.join(',') + '\n';
    }
    return saveFile(path, text, QStringLiteral("csv"));
}

std::optional<Error> checkStartResultsFile(const QString &path)
{
    // The draft of a whole file leaves nothing behind.
    OutputFile file;
    const std::optional<Error> error = file.open(path, {QStringLiteral("csv")});
    return error ? std::optional(cannotWrite(path, *error)) : std::nullopt;
}

} // namespace Binnacle
