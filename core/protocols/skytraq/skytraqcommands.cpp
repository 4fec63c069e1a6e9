#include "core/protocols/skytraq/skytraqcommands.h"

#include "core/base/tr.h"
#include "core/protocols/skytraq/skytraqfamily.h"

namespace Binnacle::SkyTraq {

namespace {

constexpr std::array EllipsoidLabels = std::to_array<Label>({
    {1, "Airy 1830"},
    {2, "Modified Airy"},
    {3, "Australian National"},
    {4, "Bessel 1841 (Namibia)"},
    {5, "Bessel 1841"},
    {6, "Clarke 1866"},
    {7, "Clarke 1880"},
    {8, "Everest (India 1830)"},
    {9, "Everest (Sabah Sarawak)"},
    {10, "Everest (India 1956)"},
    {11, "Everest (Malaysia 1969)"},
    {12, "Everest (Malay. & Sing)"},
    {13, "Everest (Pakistan)"},
    {14, "Modified Fischer 1960"},
    {15, "Helmert 1906"},
    {16, "Hough 1960"},
    {17, "Indonesian 1974"},
    {18, "International 1924"},
    {19, "Krassovsky 1940"},
    {20, "GRS 80"},
    {21, "South American 1969"},
    {22, "WGS 72"},
    {23, "WGS 84"},
});

// The ellipsoid's two figures travel as what they exceed these by.
constexpr double AxisBase = 6370000;
constexpr double FlatteningBase = 293;
constexpr Field AxisField{"semi_major_axis_excess", "m over 6370000", 1e-3, {0, 20000}};
constexpr Field FlatteningField{"inverse_flattening_excess", "over 293", 1e-7, {0, 20}};
constexpr Range ShiftRange{-32768, 32767};

// For GRS 80 and WGS 84 the firmware takes its own inverse flattening, whatever is sent.
std::optional<double> builtInFlattening(int ellipsoid)
{
    if (ellipsoid == 20)
        return 298.257222101;
    return ellipsoid == 23 ? std::optional(298.257223563) : std::nullopt;
}

void visitExcess(FieldVisitor &v, double &value, double base, const Field &field)
{
    double excess = value - base;
    v.u32(excess, field);
    value = base + excess;
}

} // namespace

SetDatum SetDatum::listed(int index, Storage storage)
{
    const std::shared_ptr<const Datum> row = family().datums.at(index);
    SetDatum result{.datum = index, .storage = storage};
    result.parameters = row->parameters.value_or(DatumParameters());
    for (const Label &label : EllipsoidLabels) {
        if (row->ellipsoidName == QLatin1String(label.text))
            result.ellipsoid = label.value;
    }
    return result;
}

SetDatum SetDatum::defined(int index, const DatumParameters &parameters, Storage storage)
{
    // The nearest listed ellipsoid is named, unless the firmware would then change the flattening.
    SetDatum result{.datum = index, .parameters = parameters, .storage = storage};
    const Ellipsoid &wanted = parameters.ellipsoid;
    double least = std::numeric_limits<double>::infinity();
    for (const std::shared_ptr<const Datum> &row : family().datums.datums()) {
        const SetDatum other = listed(row->index);
        const Ellipsoid &shape = other.parameters.ellipsoid;
        const double flatteningGap = std::abs(shape.inverseFlattening - wanted.inverseFlattening);
        const double gap = std::abs(shape.semiMajorAxis - wanted.semiMajorAxis) + flatteningGap;
        if (gap < least
            && (!builtInFlattening(other.ellipsoid) || flatteningGap < FlatteningField.scale)) {
            least = gap;
            result.ellipsoid = other.ellipsoid;
        }
    }
    return result;
}

std::shared_ptr<const Datum> SetDatum::toDatum() const
{
    std::shared_ptr<const Datum> row = family().datums.at(datum);
    Ellipsoid shape = parameters.ellipsoid;
    shape.inverseFlattening = builtInFlattening(ellipsoid).value_or(shape.inverseFlattening);
    const Vector3 &shift = parameters.shift;
    if (const std::optional<DatumParameters> &known = row->parameters;
        known && (known->shift - shift).length() == 0
        && std::abs(known->ellipsoid.semiMajorAxis - shape.semiMajorAxis) < AxisField.scale
        && std::abs(known->ellipsoid.inverseFlattening - shape.inverseFlattening)
               < FlatteningField.scale) {
        return row;
    }
    return std::make_shared<const Datum>(
        Datum{datum,
              Tr::tr("Datum %1, with parameters of its own").arg(datum),
              {},
              DatumParameters{shape, shift}});
}

void SetDatum::fields(FieldVisitor &v)
{
    const int before = datum;
    v.u16(datum, DatumField);
    // A user who names only the index must not send it with another datum's parameters.
    if (datum != before && !v.isReading())
        *this = listed(datum, storage);
    v.u8(ellipsoid, {.name = "ellipsoid", .labels = EllipsoidLabels});
    v.i16(parameters.shift.x, {"dx", "m", 1, ShiftRange});
    v.i16(parameters.shift.y, {"dy", "m", 1, ShiftRange});
    v.i16(parameters.shift.z, {"dz", "m", 1, ShiftRange});
    visitExcess(v, parameters.ellipsoid.semiMajorAxis, AxisBase, AxisField);
    visitExcess(v, parameters.ellipsoid.inverseFlattening, FlatteningBase, FlatteningField);
    v.u8(storage, StorageField);
}

std::optional<Generation> generationOf(const AnyMessage &message)
{
    if (const auto *pinning = message.as<SetPinning>())
        return pinning->generation;
    if (const auto *parameters = message.as<SetPinningParameters>())
        return parameters->generation;
    return std::nullopt;
}

} // namespace Binnacle::SkyTraq
