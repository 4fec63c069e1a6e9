#include "core/protocols/trimble4000/localcatalog.h"

#include "core/base/tr.h"
#include "core/wire/codec.h"

namespace Binnacle::Trimble4000 {

namespace {

// Molodensky's formulas differ from PROJ's exact shift by less than this many metres.
constexpr double TestPointTolerance = 2;
constexpr double Million = 1e6;

// Adding zero turns -0 into 0.
Vector3 signedVector(const std::array<double, 3> &values, int sign)
{
    return {values[0] * sign + 0., values[1] * sign + 0., values[2] * sign + 0.};
}

std::array<double, 3> signedArray(const Vector3 &values, int sign)
{
    return {values.x * sign + 0., values.y * sign + 0., values.z * sign + 0.};
}

} // namespace

DatumParameters DatumSigns::parametersOf(const LocalDatum &datum, const LocalEllipsoid &shape) const
{
    DatumParameters result{{shape.semiMajorAxis, shape.inverseFlattening}, {}};
    if (datum.method != LocalDatum::Method::None)
        result.shift = signedVector(datum.shift, shift);
    if (datum.method == LocalDatum::Method::BursaWolf) {
        result.rotation = signedVector(datum.rotation, rotation);
        result.scale = (datum.scale - 1) * Million * scale + 0.;
    }
    return result;
}

LocalDatum DatumSigns::definitionOf(const DatumParameters &parameters, int ellipsoid) const
{
    const bool hasSeven = parameters.rotation.length() != 0 || parameters.scale != 0;
    return {"USER",
            "User-defined",
            ellipsoid,
            hasSeven ? LocalDatum::Method::BursaWolf : LocalDatum::Method::Molodensky,
            signedArray(parameters.shift, shift),
            signedArray(parameters.rotation, rotation),
            1 + parameters.scale * scale / Million};
}

QString DatumSigns::describe() const
{
    return Tr::tr("shifts are %1, and rotations are of the %2")
        .arg(shift > 0 ? Tr::tr("to WGS 84") : Tr::tr("from WGS 84"),
             rotation == shift ? Tr::tr("position vector") : Tr::tr("coordinate frame"));
}

std::vector<DatumSigns> LocalCatalog::allSigns()
{
    std::vector<DatumSigns> all;
    for (const int shift : {-1, 1}) {
        for (const int rotation : {-1, 1}) {
            for (const int scale : {-1, 1})
                all.push_back({shift, rotation, scale});
        }
    }
    return all;
}

GetLocal LocalCatalog::testQuery()
{
    // Off all axes, so that every parameter moves it.
    return {.kind = Local::Test, .latitude = 40, .longitude = 20, .height = 100};
}

bool LocalCatalog::noticeCommand(const AnyMessage &command)
{
    if (const auto *get = command.as<GetLocal>(); get != nullptr && get->kind == Local::Test)
        m_testPoint = Geodetic{get->latitude, get->longitude, get->height};
    const auto *set = command.as<SetLocal>();
    if (set == nullptr || !set->defines || !m_summary)
        return false;
    m_testedDatums.erase(m_summary->last.datum);
    return m_entries.erase({set->kind, m_summary->last.of(set->kind)}) > 0;
}

bool LocalCatalog::noticeReport(const LocalReport &report)
{
    if (report.kind == Local::Summary)
        m_summary = report;
    else if (report.kind == Local::Test)
        judge(report);
    else
        m_entries[{report.kind, report.index}] = report;
    return report.kind != Local::Zone && report.kind != Local::ZoneGroup;
}

void LocalCatalog::judge(const LocalReport &test)
{
    m_testedDatums.insert(test.selected.datum);
    if (m_summary)
        m_summary->selected.datum = test.selected.datum;
    const std::optional<Geodetic> point = std::exchange(m_testPoint, std::nullopt);
    const std::vector<DatumParameters> readings = readingsOf(test.selected.datum);
    if (!point || readings.empty())
        return;
    const Vector3 answer = toEcef({test.test.latitude, test.test.longitude, test.test.height});
    std::vector<double> misses;
    for (const DatumParameters &reading : readings)
        misses.push_back((toEcef(reading.fromWgs84(*point)) - answer).length());
    m_isContradicted = !(std::ranges::min(misses) <= TestPointTolerance);
    if (m_isContradicted) {
        m_possibleSigns = allSigns();
        return;
    }
    std::vector<DatumSigns> fitting;
    for (std::size_t i = 0; i < misses.size(); ++i) {
        if (misses[i] <= 2 * TestPointTolerance)
            fitting.push_back(m_possibleSigns[i]);
    }
    m_possibleSigns = fitting;
}

std::vector<LocalCatalog::Key> LocalCatalog::keysOf(Scope scope) const
{
    std::vector<Key> keys;
    if (!m_summary)
        return keys;
    const auto add = [&keys](Local kind, int last) {
        for (int index = 0; index <= last; ++index)
            keys.emplace_back(kind, index);
    };
    add(Local::Ellipsoid, m_summary->last.ellipsoid);
    add(Local::Datum, m_summary->last.datum);
    if (scope == Scope::Everything) {
        add(Local::ZoneGroup, m_summary->lastGroup);
        add(Local::Zone, m_summary->last.zone);
    }
    return keys;
}

bool LocalCatalog::isOpen(const Key &key) const
{
    return !m_entries.contains(key) && !m_refused.contains(key);
}

std::optional<GetLocal> LocalCatalog::nextQuery(Scope scope) const
{
    if (!m_summary)
        return GetLocal{};
    for (const Key &key : keysOf(scope)) {
        if (isOpen(key))
            return GetLocal{key.first, key.second};
    }
    // The datum in use may show some of the signs, at no cost.
    const int selected = m_summary->selected.datum;
    if (!parametersOf(selected) && !m_testedDatums.contains(selected) && isOpen({Local::Test, 0}))
        return testQuery();
    return std::nullopt;
}

LocalCatalog::Progress LocalCatalog::progress(Scope scope) const
{
    const std::vector<Key> keys = keysOf(scope);
    return {static_cast<int>(
                std::ranges::count_if(keys, [this](const Key &key) { return !isOpen(key); })),
            static_cast<int>(keys.size())};
}

const LocalReport *LocalCatalog::find(Local kind, int index) const
{
    const auto found = m_entries.find({kind, index});
    return found == m_entries.end() ? nullptr : &found->second;
}

QString LocalCatalog::groupOf(int zone) const
{
    for (int index = 0; m_summary && index <= m_summary->lastGroup; ++index) {
        const LocalReport *entry = find(Local::ZoneGroup, index);
        if (entry != nullptr && zone >= entry->group.firstZone && zone <= entry->group.lastZone)
            return QString::fromLatin1(entry->group.name);
    }
    return {};
}

// One for each choice of signs that is still possible; none if the datum has not been read.
std::vector<DatumParameters> LocalCatalog::readingsOf(int datum) const
{
    const LocalReport *entry = find(Local::Datum, datum);
    const LocalReport *shape =
        entry != nullptr ? find(Local::Ellipsoid, entry->definition.datum.ellipsoid) : nullptr;
    std::vector<DatumParameters> readings;
    if (shape == nullptr)
        return readings;
    for (const DatumSigns &each : m_possibleSigns)
        readings.push_back(each.parametersOf(entry->definition.datum, shape->definition.ellipsoid));
    return readings;
}

std::optional<DatumParameters> LocalCatalog::parametersOf(int datum) const
{
    const std::vector<DatumParameters> readings = readingsOf(datum);
    const auto differs = [&readings](const DatumParameters &each) {
        const DatumParameters &first = readings.front();
        return (each.shift - first.shift).length() != 0
               || (each.rotation - first.rotation).length() != 0 || each.scale != first.scale;
    };
    if (readings.empty() || std::ranges::any_of(readings, differs))
        return std::nullopt;
    return readings.front();
}

DatumTable LocalCatalog::table() const
{
    std::vector<Datum> datums;
    for (const auto &[key, entry] : m_entries) {
        if (key.first != Local::Datum)
            continue;
        const LocalReport *shape = find(Local::Ellipsoid, entry.definition.datum.ellipsoid);
        datums.push_back(
            {key.second, QString::fromLatin1(entry.definition.datum.name),
             shape != nullptr ? QString::fromLatin1(shape->definition.ellipsoid.name) : QString(),
             parametersOf(key.second)});
    }
    return DatumTable(std::move(datums));
}

std::optional<DatumSigns> LocalCatalog::signs() const
{
    return m_possibleSigns.size() == 1 ? std::optional(m_possibleSigns.front()) : std::nullopt;
}

Result<QList<QByteArray>> LocalCatalog::signTest() const
{
    const LocalReport *own = m_summary ? find(Local::Datum, m_summary->last.datum) : nullptr;
    if (own == nullptr)
        return Error{Tr::tr("the receiver's datums have not been read")};
    SetLocal restore{true, Local::Datum, own->index, own->definition};
    if (restore.definition.datum.method == LocalDatum::Method::None)
        restore.definition.datum = {restore.definition.datum.shortName,
                                    restore.definition.datum.name,
                                    restore.definition.datum.ellipsoid};
    // Each wrong sign moves the test point by more than 100 m.
    const LocalDatum trial{
        "TRIAL",          "Trial of signs", 0,      LocalDatum::Method::BursaWolf,
        {300, -200, 100}, {3, -4, 5},       1.00001};
    const LocalReport::Indices &selected = m_summary->selected;
    std::vector<Result<QByteArray>> steps{encode(GetLocal{Local::Ellipsoid, 0}),
                                          encode(SetLocal{true, Local::Datum, own->index, {trial}}),
                                          encode(GetLocal{Local::Datum, own->index}),
                                          encode(SetLocal{false, Local::Datum, own->index}),
                                          encode(testQuery()),
                                          encode(restore),
                                          encode(SetLocal{false, Local::Datum, selected.datum})};
    if (selected.zone != 0)
        steps.push_back(encode(SetLocal{false, Local::Zone, selected.zone}));
    steps.push_back(encode(GetLocal{Local::Datum, own->index}));
    steps.push_back(encode(GetLocal{}));
    QList<QByteArray> frames;
    for (const Result<QByteArray> &frame : steps) {
        if (!frame) {
            return Error{Tr::tr("the receiver reports a datum or zone that could not be put back "
                                "after the test (%1)")
                             .arg(frame.error())};
        }
        frames << *frame;
    }
    return frames;
}

} // namespace Binnacle::Trimble4000
