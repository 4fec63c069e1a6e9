#include "core/geodesy/datum.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/geodesy/projection.h"
#include "core/wire/field.h"

#include <QFile>

#include <algorithm>

namespace Binnacle {

namespace {

Geodetic shiftDatum(const DatumParameters &datum, const Geodetic &point, bool toWgs84)
{
    const Projection &pipeline = Projection::cached(
        QStringLiteral("+proj=pipeline +step +proj=cart %1 +step +proj=helmert %2 "
                       "+step +inv +proj=cart +ellps=WGS84")
            .arg(datum.ellipsoid.definition(),
                 QString::asprintf("+x=%.4f +y=%.4f +z=%.4f +rx=%.7f +ry=%.7f +rz=%.7f +s=%.7f "
                                   "+convention=position_vector",
                                   datum.shift.x, datum.shift.y, datum.shift.z, datum.rotation.x,
                                   datum.rotation.y, datum.rotation.z, datum.scale)));
    const Vector3 from{point.longitude, point.latitude, point.height};
    const Vector3 to = (toWgs84 ? pipeline.forward(from) : pipeline.inverse(from))
                           .value_or(Vector3{Absent, Absent, Absent});
    return {to.y, to.x, to.z};
}

} // namespace

Geodetic DatumParameters::toWgs84(const Geodetic &point) const
{
    return shiftDatum(*this, point, true);
}

Geodetic DatumParameters::fromWgs84(const Geodetic &point) const
{
    return shiftDatum(*this, point, false);
}

QString DatumParameters::toText() const
{
    QStringList numbers{numberToText(ellipsoid.semiMajorAxis, 4),
                        numberToText(ellipsoid.inverseFlattening, 9)};
    for (const double metres : {shift.x, shift.y, shift.z})
        numbers << numberToText(metres, 4);
    if (rotation.length() != 0 || scale != 0) {
        for (const double small : {rotation.x, rotation.y, rotation.z, scale})
            numbers << numberToText(small, 7);
    }
    return numbers.join(u' ');
}

std::optional<DatumParameters> DatumParameters::fromText(const QString &text)
{
    const Result<std::optional<DatumParameters>> parameters = read(text);
    return parameters ? *parameters : std::nullopt;
}

Result<std::optional<DatumParameters>> DatumParameters::read(const QString &text)
{
    const auto upTo = [](const char *unit, double most) {
        return TypedQuantity{QLatin1String(unit),
                             [most](double value) { return std::abs(value) <= most; }};
    };
    const TypedQuantity shift = upTo("m", 1e4);
    const QList<TypedQuantity> quantities{upTo("m", 1e7), upTo("", 1e3), shift, shift, shift};
    // Commas part the numbers only where nothing else does.
    QString spaced =
        text.simplified().replace(u';', u' ').replace(QStringLiteral(", "), QStringLiteral(" "));
    if (!spaced.contains(u' '))
        spaced.replace(u',', u' ');
    QList<double> numbers;
    for (const QString &word : spaced.replace(QStringLiteral(" m"), QStringLiteral("m"))
                                   .split(u' ', Qt::SkipEmptyParts)) {
        const Result<std::optional<double>> number =
            quantities.value(numbers.size(), upTo("", 999)).read(word);
        if (!number)
            return Error{number.error()};
        numbers << number->value_or(Absent);
    }
    if ((numbers.size() != 5 && numbers.size() != 9)
        || std::ranges::any_of(numbers, [](double number) { return std::isnan(number); }))
        return std::optional<DatumParameters>();
    numbers.resize(9);
    return std::optional(DatumParameters{{numbers[0], numbers[1]},
                                         {numbers[2], numbers[3], numbers[4]},
                                         {numbers[5], numbers[6], numbers[7]},
                                         numbers[8]});
}

bool Datum::isWgs84() const
{
    // The tolerance admits a rounded flattening, but not GRS 80's.
    const Ellipsoid wgs84;
    return parameters && parameters->shift.length() == 0 && parameters->rotation.length() == 0
           && parameters->scale == 0 && parameters->ellipsoid.semiMajorAxis == wgs84.semiMajorAxis
           && std::abs(parameters->ellipsoid.inverseFlattening - wgs84.inverseFlattening) < 1e-6;
}

DatumTable::DatumTable(const QString &name)
{
    QFile file(QStringLiteral(":/datums/%1.tsv").arg(name));
    if (!file.open(QIODevice::ReadOnly))
        qFatal("The datum table %s was not built in", qPrintable(name));
    for (const QString &line : QString::fromUtf8(file.readAll()).split(u'\n', Qt::SkipEmptyParts)) {
        if (line.startsWith(u'#'))
            continue;
        const QStringList cells = line.split(u'\t');
        const auto number = [&cells](int column) { return cells.value(column).toDouble(); };
        Datum datum{cells.value(0).toInt(), cells.value(1), cells.value(2)};
        if (number(3) > 0)
            datum.parameters = {{number(3), number(4)}, {number(5), number(6), number(7)}};
        m_datums.push_back(std::make_shared<const Datum>(std::move(datum)));
    }
}

DatumTable::DatumTable(std::vector<Datum> datums)
{
    std::ranges::sort(datums, {}, &Datum::index);
    for (Datum &datum : datums)
        m_datums.push_back(std::make_shared<const Datum>(std::move(datum)));
}

std::shared_ptr<const Datum> DatumTable::at(int index) const
{
    const auto found = std::ranges::lower_bound(m_datums, index, {}, &Datum::index);
    if (found != m_datums.end() && (*found)->index == index)
        return *found;
    return std::make_shared<const Datum>(Datum{index, Tr::tr("Datum %1").arg(index)});
}

} // namespace Binnacle
