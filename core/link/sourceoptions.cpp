#include "core/link/sourceoptions.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/link/wholeoption.h"
#include "core/protocols/families.h"
#include "core/protocols/registry.h"

#include <QCommandLineParser>

namespace Binnacle {

namespace {

constexpr Range Years{1980, 2079};

// Reads options one after another, and keeps the first error.
class OptionReader
{
public:
    explicit OptionReader(const QCommandLineParser &parser)
        : m_parser(parser)
    {}

    std::optional<QString> text(const char *name) const
    {
        return m_parser.isSet(name) ? std::optional(m_parser.value(name).trimmed()) : std::nullopt;
    }

    std::optional<double> number(const char *name, const char *unit, Range range, bool isWhole)
    {
        const std::optional<QString> given = text(name);
        if (!given)
            return std::nullopt;
        const auto isAllowed = [&](double value) {
            return range.contains(value) && (!isWhole || value == std::floor(value));
        };
        const Result<std::optional<double>> value =
            TypedQuantity{QLatin1String(unit), isAllowed}.read(*given);
        if (value && *value && isAllowed(**value))
            return *value;
        if (!value) {
            fail(QStringLiteral("--%1: %2").arg(name, value.error()));
        } else {
            refuse(name, (isWhole ? Tr::tr("a whole number from %1 to %2")
                                  : Tr::tr("a number from %1 to %2"))
                             .arg(numberToText(range.minimum, 3), numberToText(range.maximum, 3)));
        }
        return std::nullopt;
    }

    void refuse(const char *name, const QString &allowed)
    {
        fail(Tr::tr("--%1 cannot be “%2”; use %3")
                 .arg(name, m_parser.value(name).left(60), allowed));
    }
    void fail(const QString &message) { m_error = m_error.isEmpty() ? message : m_error; }
    const QString &error() const { return m_error; }

private:
    const QCommandLineParser &m_parser;
    QString m_error;
};

std::optional<Geodetic> parsePosition(const QString &text, OptionReader &reader)
{
    // Semicolons between the numbers leave the comma free to be a decimal mark.
    const QStringList parts = text.split(text.contains(u';') ? u';' : u',');
    const std::optional<double> latitude = parseNumberOrAngle(parts.value(0), Angle::Latitude);
    const std::optional<double> longitude = parseNumberOrAngle(parts.value(1), Angle::Longitude);
    const Result<double> height = parseHeight(parts.value(2, QStringLiteral("0")));
    if (!height)
        reader.fail(QStringLiteral("--position: ") + height.error());
    if (parts.size() > 3 || !latitude || !longitude || !height || std::abs(*latitude) > 90
        || std::abs(*longitude) > 180 || !Range{-1000, 40000}.contains(*height)) {
        return std::nullopt;
    }
    return Geodetic{*latitude, *longitude, *height};
}

SimulationOptions readSimulation(const QCommandLineParser &parser, OptionReader &reader)
{
    SimulationOptions options;
    if (const std::optional<QString> text = reader.text("position")) {
        if (const std::optional<Geodetic> position = parsePosition(*text, reader))
            options.position = *position;
        else
            reader.refuse("position",
                          Tr::tr("LAT,LON,HEIGHT within ±90°, ±180° and -1000 to 40000 m"));
    }
    if (const std::optional<QString> text = reader.text("start")) {
        options.start = QDateTime::fromString(text->toUpper(), Qt::ISODateWithMs);
        if (options.start.timeSpec() == Qt::LocalTime)
            options.start.setTimeSpec(Qt::UTC);
        if (!Years.contains(options.start.date().year())
            || options.start.date() < QDate(1980, 1, 7))
            reader.refuse("start",
                          Tr::tr("a time from 1980-01-07 to 2079, such as 2026-12-20T12:00:00Z"));
    }
    options.seed =
        static_cast<quint32>(reader.number("seed", "", {0, 4294967295}, true).value_or(1));
    options.speed = reader.number("speed", "m/s", {0, 100}, false).value_or(0);
    options.isColdStart = parser.isSet("cold-start");
    options.hasOldSettings = parser.isSet("old-settings");
    options.firmware = reader.text("firmware").value_or(QString());
    for (const QString &name : parser.values("fault").join(u',').split(u',', Qt::SkipEmptyParts)) {
        if (name.contains(u'@')) {
            if (const Result<FaultWindow> window = faultWindowFromText(name))
                options.faultWindows << *window;
            else
                reader.fail(window.error());
        } else if (const Result<Fault> fault = faultFromName(name)) {
            options.faults << *fault;
        } else {
            reader.fail(fault.error());
        }
    }
    return options;
}

} // namespace

void addSourceOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"protocol", Tr::tr("auto (the default), %1.").arg(registry().names().join(u", ")), "P"},
        {"baud", Tr::tr("The baud rate; detected if not given."), "N"},
        {"framing", Tr::tr("Data bits, parity and stop bits, such as 8O1; detected if not given."),
         "FRAMING"},
        {"date", Tr::tr("A date within nine years of the data, to resolve the GPS week rollover."),
         "YYYY-MM-DD"},
        {"duration", Tr::tr("Stop after this long."), "SECONDS"},
        {"listen-only", Tr::tr("Send nothing at all.")},
        {"ignore-checksums", Tr::tr("Read packets whose checksum is wrong.")},
        {"trace", Tr::tr("Print each frame on stderr, as > HEX (sent) or < HEX.")},
    });
}

void addSimulationOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"position", Tr::tr("Simulator: WGS 84 degrees, and metres above the ellipsoid."),
         "LAT,LON,HEIGHT"},
        {"start", Tr::tr("Simulator: its UTC time at the start; now by default."), "ISO-TIME"},
        {"seed", Tr::tr("Simulator: the same seed and start give the same bytes."), "N"},
        {"speed", Tr::tr("Simulator: drive round a circle at this speed."), "M/S"},
        {"cold-start", Tr::tr("Simulator: begin with no fix.")},
        {"old-settings", Tr::tr("Simulator: a timing receiver is as another program left it.")},
        {"firmware", Tr::tr("Simulator: the firmware version, for a model that has several."),
         "VERSION"},
        {"fault",
         Tr::tr("Simulator: %1. KIND@FROM-UNTIL limits it to those seconds. May be repeated.")
             .arg(faultNames().join(u", ")),
         "KIND"},
    });
}

Result<Source> sourceFrom(const QCommandLineParser &parser, const QString &text)
{
    Result<Source> source = Source::parse(text);
    if (!source)
        return source;

    OptionReader reader(parser);
    if (const QString name = reader.text("protocol").value_or("auto").toLower(); name != u"auto") {
        source->family = registry().familyFor(name);
        if (source->family == nullptr)
            reader.refuse("protocol", QStringLiteral("auto, ") + registry().names().join(u", "));
    }
    if (const std::optional<double> baud =
            reader.number("baud", "baud", LineSettings::Speeds, true))
        source->baud = static_cast<int>(*baud);
    if (const std::optional<QString> framing = reader.text("framing")) {
        if (const Result<LineSettings> line = LineSettings().withFraming(*framing))
            source->framing = line->framing();
        else
            reader.fail(line.error());
    }
    if (const std::optional<QString> date = reader.text("date")) {
        source->date = QDate::fromString(*date, Qt::ISODate);
        if (source->date.year() < 1980)
            reader.refuse("date", Tr::tr("YYYY-MM-DD, from 1980 on"));
    }
    source->isListenOnly = parser.isSet("listen-only");
    source->checksums = parser.isSet("ignore-checksums") ? Checksums::Ignored : Checksums::Checked;
    source->simulation = readSimulation(parser, reader);
    source->simulation.baud = source->baud;
    source->simulation.framing = source->framing;
    if (!reader.error().isEmpty())
        return Error{reader.error()};
    return source;
}

Result<qint64> wholeOption(const QCommandLineParser &parser, const WholeOption &option,
                           qint64 usual)
{
    OptionReader reader(parser);
    const Range range{static_cast<double>(option.minimum), static_cast<double>(option.maximum)};
    const std::optional<double> value = reader.number(option.name, option.unit, range, true);
    if (!reader.error().isEmpty())
        return Error{reader.error()};
    return value ? static_cast<qint64>(*value) : usual;
}

Result<std::optional<Duration>> durationFrom(const QCommandLineParser &parser)
{
    OptionReader reader(parser);
    const std::optional<double> seconds = reader.number("duration", "s", {0.001, 1e9}, false);
    if (!reader.error().isEmpty())
        return Error{reader.error()};
    return seconds ? std::optional(Duration(std::llround(*seconds * 1000))) : std::nullopt;
}

} // namespace Binnacle
