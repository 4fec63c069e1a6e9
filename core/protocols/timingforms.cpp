#include "core/protocols/timingforms.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/model/cable.h"
#include "core/protocols/timingsettings.h"

#include <QRegularExpression>

#include <cmath>

namespace Binnacle {

namespace {

using TypedValue = Result<std::optional<SettingValue>>;

const QStringList &constellationKeys()
{
    static const QStringList keys{"gps", "sbas", "glonass", "galileo", "beidou", "qzss", "navic"};
    return keys;
}

TypedValue typedCable(const QString &text)
{
    const Result<std::optional<double>> delay = readCableDelay(text);
    if (!delay)
        return Error{delay.error()};
    return std::optional<SettingValue>(*delay);
}

TypedValue typedPosition(const QString &text)
{
    const Result<Geodetic> place = parsePlace(text);
    if (!place)
        return Error{place.error()};
    if (std::isnan(place->height))
        return Error{Tr::tr("add the height above the WGS 84 ellipsoid, in metres")};
    return std::optional(positionValue(*place));
}

TypedValue typedConstellations(const QString &text)
{
    const QList<Constellation> list = constellationsIn(text);
    return std::optional(list.isEmpty() ? SettingValue(text) : constellationsValue(list));
}

bool isOnEarth(const SettingValue &value)
{
    const std::optional<Geodetic> position = positionIn(value);
    return position && Range{-1000, 18000}.contains(position->height);
}

bool areSamePosition(const SettingValue &a, const SettingValue &b, double tolerance)
{
    const std::optional<Geodetic> first = positionIn(a);
    const std::optional<Geodetic> second = positionIn(b);
    return first && second ? (toEcef(*first) - toEcef(*second)).length() <= tolerance : a == b;
}

QString allowedPositions()
{
    return Tr::tr("a WGS 84 latitude, longitude and height above the ellipsoid of -1000 to "
                  "18000 m, such as 48.1,11.5,520");
}

QString allowedConstellations()
{
    return Tr::tr("one or more of %1").arg(constellationKeys().join(u", "));
}

} // namespace

SettingValue positionValue(const Geodetic &position)
{
    return QStringLiteral("%1,%2,%3")
        .arg(numberToText(position.latitude, 9), numberToText(position.longitude, 9),
             numberToText(position.height, 3));
}

std::optional<Geodetic> positionIn(const SettingValue &value)
{
    const Result<Geodetic> place = parsePlace(settingToText(value));
    return place && !std::isnan(place->height) ? std::optional(*place) : std::nullopt;
}

SettingValue constellationsValue(const QList<Constellation> &constellations)
{
    QStringList keys;
    for (int i = 0; i < constellationKeys().size(); ++i) {
        if (constellations.contains(static_cast<Constellation>(i)))
            keys << constellationKeys().at(i);
    }
    return keys.join(u',');
}

QList<Constellation> constellationsIn(const SettingValue &value)
{
    static const QRegularExpression between(QStringLiteral(R"([\s,;+]+)"));
    QList<Constellation> list;
    for (const QString &key : settingToText(value).toLower().split(between, Qt::SkipEmptyParts)) {
        const qsizetype index = constellationKeys().indexOf(key);
        if (index < 0)
            return {};
        list << static_cast<Constellation>(index);
    }
    return list;
}

const TextForm &Stock::cableDelayForm()
{
    static const TextForm form{.read = typedCable};
    return form;
}

const TextForm &Stock::positionForm()
{
    static const TextForm form{typedPosition, isOnEarth, areSamePosition, allowedPositions};
    return form;
}

const TextForm &Stock::constellationsForm()
{
    static const TextForm form{
        typedConstellations,
        [](const SettingValue &value) { return !constellationsIn(value).isEmpty(); },
        [](const SettingValue &a, const SettingValue &b, double) {
            return constellationsValue(constellationsIn(a))
                   == constellationsValue(constellationsIn(b));
        },
        allowedConstellations};
    return form;
}

} // namespace Binnacle
