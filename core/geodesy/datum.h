#pragma once

#include "core/base/result.h"
#include "core/geodesy/coordinates.h"

#include <memory>
#include <vector>

namespace Binnacle {

struct DatumParameters
{
    Ellipsoid ellipsoid;
    Vector3 shift; // metres to add to the datum's earth-fixed coordinates to get WGS 84's

    // The other four of seven parameters, also towards WGS 84, as PROJ's +towgs84 has them.
    Vector3 rotation{}; // arc seconds, by the position vector convention
    double scale = 0; // parts per million

    Geodetic toWgs84(const Geodetic &point) const;
    Geodetic fromWgs84(const Geodetic &point) const;

    // "A 1/F DX DY DZ", and "RX RY RZ PPM" behind them if any of those is not zero.
    QString toText() const;
    static std::optional<DatumParameters> fromText(const QString &text);
    // The same, with an error for a number that is ambiguous.
    static Result<std::optional<DatumParameters>> read(const QString &text);
};

struct Datum
{
    int index = 0; // the receiver's
    QString name;
    QString ellipsoidName{};
    std::optional<DatumParameters> parameters{}; // empty if only the receiver knows them

    bool isWgs84() const;
};

// The datums of one receiver family.
class DatumTable
{
public:
    DatumTable() = default;
    // Reads resources/datums/NAME.tsv.
    explicit DatumTable(const QString &name);
    explicit DatumTable(std::vector<Datum> datums);

    const std::vector<std::shared_ptr<const Datum>> &datums() const { return m_datums; }
    // Never null: an index that is not listed gives a datum with no parameters.
    std::shared_ptr<const Datum> at(int index) const;

private:
    std::vector<std::shared_ptr<const Datum>> m_datums; // ordered by index
};

} // namespace Binnacle
