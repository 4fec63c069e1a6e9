#include "core/report/reporttext.h"

#include "core/base/filename.h"
#include "core/base/numbertext.h"
#include "core/logs/cursor/logclock.h"
#include "core/source/logfiles.h"

namespace Binnacle {

using namespace std::chrono_literals;

QString sourceTitle(const Source &source)
{
    return source.kind == Source::Kind::File ? withReadableFileNames(shortNameOfLog(source))
                                             : source.toString();
}

QString fixedText(double value, int decimals)
{
    if (std::abs(value) >= 1e12)
        return QString::number(value, 'g', 4);
    return QString::number(std::abs(value) < 0.5 * std::pow(10., -decimals) ? 0 : value, 'f',
                           decimals);
}

QString metresText(double metres)
{
    const double size = std::abs(metres);
    if (size >= 1000)
        return fixedText(metres / 1000, 2) + QStringLiteral(" km");
    return fixedText(metres, size < 0.1 ? 3 : size < 10 ? 2 : 1) + QStringLiteral(" m");
}

QString shareText(double share)
{
    const bool isPart = share > 0 && share < 1;
    return numberToText(isPart ? std::clamp(100 * share, 0.01, 99.99) : 100 * share, 2) + u'%';
}

QString durationText(Duration length)
{
    if (length < 1min)
        return numberToText(std::chrono::duration<double>(length).count(), 2)
               + QStringLiteral(" s");
    const Duration rounded = std::chrono::round<std::chrono::seconds>(length);
    QStringList parts;
    const auto add = [&parts](qint64 count, const char *unit) {
        if (count > 0 && parts.size() < 3)
            parts << QString::number(count) + u' ' + QLatin1String(unit);
    };
    add(rounded / 24h, "d");
    add(rounded % 24h / 1h, "h");
    add(rounded % 1h / 1min, "min");
    add(rounded % 1min / 1s, "s");
    return parts.join(u' ');
}

QString momentText(const std::optional<UtcTime> &time, Duration elapsed)
{
    return time ? dateAndClockText(*time) : u'+' + durationText(elapsed);
}

} // namespace Binnacle
