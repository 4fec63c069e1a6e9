#include "cli/console.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"
#include "core/protocols/referencesystem.h"

namespace Binnacle::Cli {

namespace {

void addDatumOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"to", Tr::tr("A family's datum, such as zodiac:131, or EPSG:CODE."), "P:INDEX"});
}

void writeDatum(JsonWriter &json, const Family &family, const Datum &datum)
{
    const auto ifKnown = [&datum](double value) {
        return datum.parameters ? std::optional(value) : std::nullopt;
    };
    const DatumParameters parameters = datum.parameters.value_or(DatumParameters());
    json.key("protocol").string(family.name);
    json.key("index").number(datum.index, 0);
    json.key("name").string(datum.name);
    json.key("ellipsoid").stringOrNull(datum.ellipsoidName);
    json.key("semi_major_axis").number(ifKnown(parameters.ellipsoid.semiMajorAxis), 4);
    json.key("inverse_flattening").number(ifKnown(parameters.ellipsoid.inverseFlattening), 9);
    json.key("dx").number(ifKnown(parameters.shift.x), 4);
    json.key("dy").number(ifKnown(parameters.shift.y), 4);
    json.key("dz").number(ifKnown(parameters.shift.z), 4);
}

ExitCode listDatums(const QString &protocol)
{
    const Result<std::vector<const Family *>> wanted = familiesFrom(protocol);
    if (!wanted)
        return printError(WrongCall, wanted.error());
    TextBuffer out;
    for (const Family *family : *wanted) {
        for (const std::shared_ptr<const Datum> &datum : family->datums.datums()) {
            JsonWriter json(out);
            json.object([&] { writeDatum(json, *family, *datum); });
            out << '\n';
        }
    }
    return print(toByteArray(out.text()));
}

void writeCoordinates(JsonWriter &json, const QList<EpsgSystem::Coordinate> &coordinates)
{
    using Coordinate = EpsgSystem::Coordinate;
    const auto keyOf = [](const Coordinate &coordinate) {
        return coordinate.axis.section(u' ', -1).toLower().toStdString();
    };
    for (const Coordinate &coordinate : coordinates)
        json.key(keyOf(coordinate)).number(coordinate.value, coordinate.isAngle() ? 10 : 4);
    if (std::ranges::all_of(coordinates, &Coordinate::isInUsualUnit))
        return;
    json.key("units").object([&] {
        for (const Coordinate &coordinate : coordinates)
            json.key(keyOf(coordinate)).string(coordinate.unit);
    });
}

ExitCode convertPosition(const QString &target, const QStringList &numbers)
{
    const Result<double> height = parseHeight(numbers.at(2));
    if (!height)
        return printError(WrongCall, height.error());
    const Geodetic point{parseNumberOrAngle(numbers.at(0), Angle::Latitude).value_or(Absent),
                         parseNumberOrAngle(numbers.at(1), Angle::Longitude).value_or(Absent),
                         *height};
    if (!Range{-90, 90}.contains(point.latitude) || !Range{-180, 180}.contains(point.longitude)
        || !Range{-2e4, 4e7}.contains(point.height))
        return printError(WrongCall, Tr::tr("give a latitude from -90 to 90, a longitude from -180 "
                                            "to 180, and a height in metres"));
    const Result<ReferenceSystem> system = ReferenceSystem::fromText(target);
    if (!system)
        return printError(WrongCall, system.error());

    QList<EpsgSystem::Coordinate> coordinates;
    if (system->epsg) {
        coordinates = system->epsg->fromWgs84(point);
        if (!system->epsg->covers(point))
            note(Tr::tr("the position is outside the area that %1 is meant for")
                     .arg(system->name()));
    } else {
        const Geodetic local =
            system->datum->parameters.value_or(DatumParameters()).fromWgs84(point);
        coordinates = {{"latitude", local.latitude, "degree"},
                       {"longitude", local.longitude, "degree"},
                       {"height", local.height, "metre"}};
    }
    if (coordinates.isEmpty())
        return printError(Failure,
                          Tr::tr("the position cannot be given in %1").arg(system->name()));

    TextBuffer out;
    JsonWriter json(out);
    json.object([&] { writeCoordinates(json, coordinates); });
    out << '\n';
    return print(toByteArray(out.text()));
}

ExitCode runDatum(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.value(0) == u"list" && arguments.size() <= 2)
        return listDatums(arguments.value(1));
    if (arguments.value(0) == u"convert" && arguments.size() == 4 && parser.isSet("to"))
        return convertPosition(parser.value("to"), arguments.mid(1));
    return printUsageError(datumVerb());
}

} // namespace

Verb datumVerb()
{
    return {"datum",
            "list [P] | convert --to P:INDEX LAT LON HEIGHT",
            Tr::tr("Prints the datum tables, or a WGS 84 position in a datum or an EPSG system."),
            addDatumOptions,
            runDatum,
            true};
}

} // namespace Binnacle::Cli
