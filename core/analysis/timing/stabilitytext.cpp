#include "core/analysis/timing/stabilitytext.h"

#include "core/analysis/eventlog.h"
#include "core/base/tr.h"

#include <QtMath>

namespace Binnacle {

namespace {

QString secondsText(qint64 seconds)
{
    return lengthText(std::chrono::seconds(seconds));
}

// "(+2.03 ± 0.05)e-10", to the second digit of the uncertainty.
QString coefficientText(const OscillatorFit::Coefficient &volts, std::optional<double> gain)
{
    const auto [value, uncertainty] = gain ? OscillatorFit::inFrequency(volts, *gain) : volts;
    const double larger = std::max(std::abs(value), uncertainty);
    const int exponent = larger > 0 ? qFloor(std::log10(larger)) : 0;
    const double unit = std::pow(10, exponent);
    const int decimals = 1 - qFloor(std::log10(std::max(uncertainty / unit, 0.001)));
    return QString::asprintf("(%+.*f ± %.*f)e%d%s", decimals, value / unit, decimals,
                             uncertainty / unit, exponent, gain ? "" : " V");
}

} // namespace

const char *deviationName(Deviation kind)
{
    static constexpr std::array Names{"adev", "mdev", "hdev", "tdev", "mtie"};
    return Names.at(static_cast<std::size_t>(kind));
}

const char *noiseName(NoiseType noise)
{
    static constexpr std::array Names{"random-walk-fm", "flicker-fm", "white-fm", "flicker-pm",
                                      "white-pm"};
    const int index = static_cast<int>(noise) - static_cast<int>(NoiseType::RandomWalkFrequency);
    return Names.at(static_cast<std::size_t>(index));
}

const char *estimateName(const PhaseSummary &summary)
{
    if (summary.input == ClockInput::Phase)
        return summary.isClockFree ? "clock-bias" : "pps";
    return summary.isClockFree ? "clock-rate" : "oscillator";
}

QString deviationHeading(Deviation kind)
{
    const QString name = QString::fromLatin1(deviationName(kind)).toUpper();
    return kind == Deviation::Tdev || kind == Deviation::Mtie ? name + QStringLiteral(", s") : name;
}

QString deviationTitle(Deviation kind)
{
    switch (kind) {
    case Deviation::Adev:
        return Tr::tr("Overlapping Allan deviation");
    case Deviation::Mdev:
        return Tr::tr("Modified Allan deviation");
    case Deviation::Hdev:
        return Tr::tr("Overlapping Hadamard deviation");
    case Deviation::Tdev:
        return Tr::tr("Time deviation");
    case Deviation::Mtie:
        break;
    }
    return Tr::tr("Maximum time interval error");
}

QString estimateTitle(ClockInput input, bool isClockFree)
{
    if (input == ClockInput::Phase)
        return isClockFree ? Tr::tr("Clock bias") : Tr::tr("PPS offset");
    return isClockFree ? Tr::tr("Clock rate") : Tr::tr("Oscillator offset");
}

QString deviationText(const std::optional<DeviationPoint> &point)
{
    if (!point)
        return QStringLiteral("–");
    QString text = QString::number(point->value, 'e', 2);
    if (!point->confidence || point->value == 0)
        return text;
    const double below = 100 * (1 - point->confidence->low / point->value);
    const double above = 100 * (point->confidence->high / point->value - 1);
    if (above >= 10)
        return text + QString::asprintf(" −%.0f%% +%.0f%%", below, above);
    return text + QString::asprintf(" ±%.*f%%", above < 1 ? 1 : 0, std::max(above, 0.1));
}

QString ownEstimateCaveat()
{
    return Tr::tr("These rest on the receiver's own estimate, which is no independent "
                  "measurement.");
}

QString leftOutText(const PhaseSummary &summary)
{
    QStringList sentences;
    if (summary.hasLostStart)
        sentences << Tr::tr("The oldest reports are no longer kept.");
    if (summary.leftOut > 0)
        sentences
            << Tr::tr("Left out as unlocked or unsteady: %1.").arg(secondsText(summary.leftOut));
    if (summary.missing > 0)
        sentences << Tr::tr("Missing: %1.").arg(secondsText(summary.missing));
    if (summary.breaks > 0)
        sentences << Tr::tr("Breaks, which no term spans: %1.").arg(summary.breaks);
    return sentences.join(u' ');
}

QString whyNoStability(const PhaseSummary &summary)
{
    if (summary.leftOut > 0)
        return Tr::tr("the receiver was not locked to the satellites for long enough");
    return Tr::tr("this needs some seconds of the offsets that a timing receiver reports");
}

QString fitText(const OscillatorFit &fit, std::optional<double> gain)
{
    const QString length = secondsText(fit.seconds);
    switch (fit.outcome) {
    case OscillatorFit::Outcome::Fitted:
        return Tr::tr("Ageing %1 per day, temperature coefficient %2 per °C, from %3 in lock.")
            .arg(coefficientText(*fit.perDay, gain), coefficientText(*fit.perDegree, gain), length);
    case OscillatorFit::Outcome::SteadyTemperature:
        return Tr::tr("Ageing %1 per day, from %2 in lock. No change of temperature was seen.")
            .arg(coefficientText(*fit.perDay, gain), length);
    case OscillatorFit::Outcome::TooLittleData:
        return Tr::tr("Too little data for ageing and temperature coefficient: %1 in lock, and "
                      "they need an hour.")
            .arg(length);
    case OscillatorFit::Outcome::Inseparable:
        return Tr::tr("Temperature and time cannot be told apart: the temperature only rose or "
                      "fell in these %1.")
            .arg(length);
    case OscillatorFit::Outcome::NotSteered:
        break;
    }
    return Tr::tr("Ageing and temperature coefficient need the control voltage of a steered "
                  "oscillator.");
}

} // namespace Binnacle
