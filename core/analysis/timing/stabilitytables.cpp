#include "core/analysis/timing/stabilitytables.h"

#include "core/analysis/timing/stabilitytext.h"
#include "core/logs/jsonwriter.h"

namespace Binnacle {

namespace {

QByteArray scientific(double value)
{
    return QByteArray::number(value, 'e', 6);
}

void writeCoefficient(JsonWriter &json, const std::optional<OscillatorFit::Coefficient> &volts,
                      std::optional<double> gain)
{
    if (!volts) {
        json.null();
        return;
    }
    json.object([&] {
        json.key("volts").literal(scientific(volts->value).toStdString());
        json.key("volts_uncertainty").literal(scientific(volts->uncertainty).toStdString());
        const auto [value, uncertainty] = OscillatorFit::inFrequency(*volts, gain.value_or(0));
        json.key("frequency").literal(gain ? scientific(value).toStdString() : "null");
        json.key("frequency_uncertainty")
            .literal(gain ? scientific(uncertainty).toStdString() : "null");
    });
}

} // namespace

void writeDeviationPoints(JsonWriter &json, const QList<DeviationPoint> &points)
{
    json.array([&] {
        for (const DeviationPoint &point : points) {
            json.object([&] {
                json.key("tau").literal(std::to_string(point.tau));
                json.key("deviation").literal(scientific(point.value).toStdString());
                json.key("terms").literal(std::to_string(point.terms));
                if (!point.confidence)
                    return;
                json.key("low").literal(scientific(point.confidence->low).toStdString());
                json.key("high").literal(scientific(point.confidence->high).toStdString());
                json.key("edf").number(point.confidence->degreesOfFreedom, 1);
                json.key("noise").word(noiseName(point.confidence->noise));
            });
        }
    });
}

void writeStability(JsonWriter &json, const Stability &stability)
{
    const PhaseSummary &summary = stability.summary();
    json.key("estimate").word(estimateName(summary));
    json.key("seconds_used").literal(std::to_string(summary.used));
    json.key("seconds_missing").literal(std::to_string(summary.missing));
    json.key("seconds_left_out").literal(std::to_string(summary.leftOut));
    json.key("breaks").literal(std::to_string(summary.breaks));
    json.key("steps").literal(std::to_string(summary.steps));
    json.key("start_lost").flag(summary.hasLostStart);
    for (const Deviation kind : AllDeviations)
        writeDeviationPoints(json.key(deviationName(kind)), stability.points(kind));
}

void writeOscillatorFit(JsonWriter &json, const OscillatorFit &fit, std::optional<double> gain)
{
    static constexpr std::array Outcomes{"fitted", "not-steered", "too-little-data",
                                         "steady-temperature", "inseparable"};
    json.key("outcome").word(Outcomes.at(static_cast<std::size_t>(fit.outcome)));
    json.key("seconds").literal(std::to_string(fit.seconds));
    json.key("gain").number(gain, 4);
    writeCoefficient(json.key("per_day"), fit.perDay, gain);
    writeCoefficient(json.key("per_degree"), fit.perDegree, gain);
}

QByteArray stabilityCsv(std::span<const Stability> all, std::span<const Deviation> kinds)
{
    QByteArray text = "estimate,tau,deviation,terms,statistic,low,high,edf,noise\n";
    for (const Stability &stability : all) {
        for (const Deviation kind : kinds) {
            for (const DeviationPoint &point : stability.points(kind)) {
                QByteArrayList cells{estimateName(stability.summary()),
                                     QByteArray::number(point.tau), scientific(point.value),
                                     QByteArray::number(point.terms), deviationName(kind)};
                if (const auto &bounds = point.confidence)
                    cells << scientific(bounds->low) << scientific(bounds->high)
                          << QByteArray::number(bounds->degreesOfFreedom, 'f', 1)
                          << noiseName(bounds->noise);
                else
                    cells << QByteArrayList(4);
                text += cells.join(',') + '\n';
            }
        }
    }
    return text;
}

QList<QStringList> stabilityRows(const Stability &stability)
{
    QList<QStringList> rows{{QStringLiteral("τ, s")}};
    for (const Deviation kind : AllDeviations)
        rows.last() << deviationHeading(kind);
    for (const qint64 tau : stability.taus()) {
        rows << QStringList{QString::number(tau)};
        for (const Deviation kind : AllDeviations)
            rows.last() << deviationText(stability.pointAt(kind, tau));
    }
    return rows;
}

} // namespace Binnacle
