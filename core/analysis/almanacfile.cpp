#include "core/analysis/almanacfile.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/jsonfile.h"

#include <QRegularExpression>

#include <numbers>
#include <span>

namespace Binnacle {

namespace {

// Fortran writes its exponents with a D.
std::optional<double> almanacNumber(const QString &text)
{
    const std::optional<double> value = parseNumber(text.toUpper().replace(u'D', u'E'));
    return value && std::abs(*value) < 1e7 ? value : std::nullopt;
}

Error noNumber(qsizetype line, const QString &text)
{
    return Error{
        Tr::tr("line %1: “%2” is not a number").arg(line + 1).arg(text.trimmed().left(40))};
}

std::optional<Error> addOrbit(Almanac &almanac, Ephemeris orbit)
{
    orbit.toc = orbit.toe;
    if (almanac.add(orbit))
        return std::nullopt;
    return Error{Tr::tr("the orbit of PRN %1 is not a GPS orbit").arg(orbit.prn)};
}

// Labels are spelt in many ways, but always come in this order.
Result<Almanac> parseYuma(const QStringList &lines)
{
    static constexpr std::array Starts{"id",    "health", "ecc",  "time", "orbital", "rate", "sqrt",
                                       "right", "arg",    "mean", "af0",  "af1",     "week"};
    Almanac almanac;
    std::vector<double> v;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QString line = lines.at(i).trimmed();
        const bool isNext = line.startsWith(QLatin1String(Starts.at(v.size())), Qt::CaseInsensitive)
                            && line.contains(u':');
        if (line.isEmpty() || (v.empty() && !isNext))
            continue;
        if (!isNext)
            return Error{
                Tr::tr("line %1 should begin with “%2”").arg(i + 1).arg(Starts.at(v.size()))};
        const std::optional<double> value = almanacNumber(line.section(u':', -1));
        if (!value)
            return noNumber(i, line.section(u':', -1));
        v.push_back(*value);
        if (v.size() < Starts.size())
            continue;
        if (const std::optional<Error> error = addOrbit(almanac, {.prn = qRound(v[0]),
                                                                  .health = qRound(v[1]),
                                                                  .toe = {qRound(v[12]), v[3]},
                                                                  .toc = {},
                                                                  .af0 = v[10],
                                                                  .af1 = v[11],
                                                                  .sqrtA = v[6],
                                                                  .eccentricity = v[2],
                                                                  .m0 = v[9],
                                                                  .omega0 = v[7],
                                                                  .omegaDot = v[5],
                                                                  .i0 = v[4],
                                                                  .omega = v[8]}))
            return *error;
        v.clear();
    }
    if (!v.empty())
        return Error{Tr::tr("it ends in the middle of PRN %1").arg(v[0])};
    return almanac;
}

// The count and a title, the week and the time, and then fourteen numbers for each satellite.
Result<Almanac> parseSem(const QStringList &lines, qsizetype first)
{
    constexpr std::size_t Record = 14;
    constexpr double Pi = std::numbers::pi;
    const auto count =
        static_cast<std::size_t>(lines.at(first).simplified().section(u' ', 0, 0).toInt());
    std::vector<double> numbers;
    for (qsizetype i = first + 1; i < lines.size() && numbers.size() < 2 + count * Record; ++i) {
        for (const QString &word : lines.at(i).simplified().split(u' ', Qt::SkipEmptyParts)) {
            const std::optional<double> value = almanacNumber(word);
            if (!value)
                return noNumber(i, word);
            numbers.push_back(*value);
        }
    }
    if (numbers.size() < 2 + count * Record)
        return Error{Tr::tr("it ends before the last of its %1 satellites").arg(count)};
    Almanac almanac;
    for (std::size_t i = 0; i < count; ++i) {
        const std::span<const double> v = std::span(numbers).subspan(2 + i * Record, Record);
        if (const std::optional<Error> error =
                addOrbit(almanac, {.prn = qRound(v[0]),
                                   .health = qRound(v[12]),
                                   .toe = {qRound(numbers[0]), numbers[1]},
                                   .toc = {},
                                   .af0 = v[10],
                                   .af1 = v[11],
                                   .sqrtA = v[6],
                                   .eccentricity = v[3],
                                   .m0 = v[9] * Pi,
                                   .omega0 = v[7] * Pi,
                                   .omegaDot = v[5] * Pi,
                                   .i0 = (0.3 + v[4]) * Pi,
                                   .omega = v[8] * Pi}))
            return *error;
    }
    return almanac;
}

} // namespace

Result<Almanac> parseAlmanac(const QString &text)
{
    static const QRegularExpression lineEnd(QStringLiteral("\r*\n|\r"));
    static const QRegularExpression yumaStart(QStringLiteral(R"(^\s*ID\s*:.*)"),
                                              QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression semStart(QStringLiteral(R"(^\s*[1-9]\d?(\s.*)?$)"));
    const QStringList lines = text.split(lineEnd);
    if (lines.indexOf(yumaStart) >= 0)
        return parseYuma(lines);
    if (const qsizetype first = lines.indexOf(semStart); first >= 0)
        return parseSem(lines, first);
    return Error{Tr::tr("it is neither a YUMA nor a SEM almanac")};
}

Result<Almanac> loadAlmanac(const QString &path)
{
    const Result<QByteArray> text = loadText(path);
    if (!text)
        return Error{text.error()};
    Result<Almanac> almanac = parseAlmanac(QString::fromUtf8(*text));
    if (!almanac)
        return Error{Tr::tr("cannot read %1: %2").arg(path, almanac.error())};
    return almanac;
}

} // namespace Binnacle
