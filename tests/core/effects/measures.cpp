#include "core/protocols/families.h"
#include "tests/core/effects/effects.h"
#include "tests/support/settingchecks.h"

#include <QRegularExpression>

namespace Binnacle::Test::Effects {

using namespace std::chrono_literals;

Verdict goes(double from, double to, double tolerance)
{
    return [=](double without, double with) {
        return std::abs(without - from) <= tolerance && std::abs(with - to) <= tolerance;
    };
}

Verdict movesBy(double difference, double tolerance)
{
    return [=](double without, double with) {
        return std::abs(with - without - difference) <= tolerance;
    };
}

Verdict scalesBy(double ratio, double tolerance)
{
    return [=](double without, double with) {
        return std::abs(with / without - ratio) <= tolerance + 1e-9;
    };
}

Verdict falls()
{
    return [](double without, double with) { return with < without && with <= 0.9 * without; };
}

Verdict rises()
{
    return [](double lower, double higher) { return falls()(higher, lower); };
}

Series ofFixes(double (*value)(const Fix &))
{
    return [value](TestBench &bench) {
        bench.run(12s);
        std::vector<double> values;
        for (const DecodedEpoch &epoch : bench.epochs()) {
            if (epoch.fix.hasPosition())
                values.push_back(value(epoch.fix));
        }
        return values;
    };
}

Series ofField(const QString &id, const QString &field, const QString &query)
{
    return [=](TestBench &bench) {
        for (const Instant end = bench.bench().now() + 12s; bench.bench().now() < end;
             bench.run(1s)) {
            if (!query.isEmpty())
                bench.send(query.section(' ', 0, 0), query.section(' ', 1));
        }
        std::vector<double> values;
        for (const StoredPacket &packet : bench.packets(Direction::Report)) {
            if (packet.id.toString() != id)
                continue;
            const QString text = fieldText(packet, field);
            bool isNumber = false;
            const double number = text.toDouble(&isNumber);
            if (isNumber || text == "true" || text == "false")
                values.push_back(text == "true" ? 1 : number);
        }
        return values;
    };
}

Measure last(const Series &series)
{
    return [series](TestBench &bench) {
        const std::vector<double> values = series(bench);
        return values.empty() ? Absent : values.back();
    };
}

Measure unrest(const Series &series)
{
    return [series](TestBench &bench) {
        const std::vector<double> values = series(bench);
        double sum = 0;
        for (std::size_t i = 2; i < values.size(); ++i)
            sum += std::abs(values[i] - 2 * values[i - 1] + values[i - 2]);
        return values.size() < 5 ? Absent : sum / static_cast<double>(values.size() - 2);
    };
}

Measure countOf(const QString &id, const QString &query)
{
    return [=](TestBench &bench) {
        if (query.isEmpty()) {
            bench.run(10s);
            return static_cast<double>(bench.count(Direction::Report, id));
        }
        const auto isIt = [&id](const StoredPacket &reply) { return reply.id.toString() == id; };
        return static_cast<double>(std::ranges::count_if(bench.send(query, {}).replies, isIt));
    };
}

Measure matchesOf(const QString &pattern)
{
    return [pattern](TestBench &bench) {
        bench.run(10s);
        return static_cast<double>(
            QString::fromLatin1(bench.receivedBytes()).count(QRegularExpression(pattern)));
    };
}

Measure after(const std::function<void(TestBench &)> &prepare, const Measure &measure)
{
    return [=](TestBench &bench) {
        prepare(bench);
        return measure(bench);
    };
}

double satellitesUsed(TestBench &bench)
{
    bench.run(5s);
    return static_cast<double>(
        std::ranges::count(bench.state().satellites, true, &Satellite::isUsed));
}

double hasFix(TestBench &bench)
{
    bench.run(5s);
    return bench.state().fix.hasPosition() ? 1 : 0;
}

double secondsToFix(TestBench &bench)
{
    const Instant start = bench.bench().now();
    bench.run(4s);
    bench.runUntil([&bench] { return bench.state().fix.hasPosition(); }, 96s);
    return std::chrono::duration<double>(bench.bench().now() - start).count();
}

double baudOnTheLine(TestBench &bench)
{
    return bench.receiverLine().baud;
}

double hasEvenParity(TestBench &bench)
{
    return bench.receiverLine().parity == Parity::Even ? 1 : 0;
}

Measure differentialSeconds(bool areWrapped)
{
    return [areWrapped](TestBench &bench) {
        sendCorrections(bench, {3, 4, 8, 9, 12, 13, 14, 19}, areWrapped);
        bench.run(15s);
        return static_cast<double>(
            std::ranges::count_if(bench.epochs(), [](const DecodedEpoch &epoch) {
                return epoch.fix.kind == FixKind::Differential;
            }));
    };
}

double degreesNorthIn(const QString &family, int datum)
{
    const Geodetic here = simulation().position;
    return findFamily(family)->datums.at(datum)->parameters.value().fromWgs84(here).latitude
           - here.latitude;
}

double northing(const Fix &fix)
{
    return (fix.position.value().latitude - simulation().position.latitude) * 111200;
}

double seaLevelHeight(const Fix &fix)
{
    return fix.heightMsl.value_or(Absent);
}

} // namespace Binnacle::Test::Effects
