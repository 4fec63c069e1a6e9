#include "core/protocols/nmea/datumnames.h"

namespace Binnacle::Nmea {

namespace {

// Capitals and digits only, since makers space and abbreviate as they like.
QString plainName(QString name)
{
    return name.removeIf([](QChar c) { return !c.isLetterOrNumber(); }).toUpper();
}

// The codes of DTM and the short names of PGRMM, with the start of the name in the table.
QString tableNameOf(const QString &plain)
{
    static constexpr std::array Aliases = std::to_array<std::pair<const char *, const char *>>({
        {"W84", "WGS 84"},
        {"W72", "WGS 72"},
        {"S85", "SGS 85"},
        {"TOY", "Tokyo – mean"},
        {"TOYM", "Tokyo – mean"},
        {"TOYA", "Tokyo – Japan"},
        {"EURM", "European 1950 – mean"},
        {"EUR", "European 1950 – mean"},
        {"OGB", "Ordnance Survey of Great Britain 1936 – mean"},
        {"OGBM", "Ordnance Survey of Great Britain 1936 – mean"},
        {"ORDSRVYGB", "Ordnance Survey of Great Britain 1936 – mean"},
        {"NASC", "North American 1927 – mean for CONUS"},
        {"NAD27CONUS", "North American 1927 – mean for CONUS"},
        {"NAD27CANADA", "North American 1927 – mean for Canada"},
        {"NAD27ALASKA", "North American 1927 – Alaska"},
        {"NAD27MEXICO", "North American 1927 – Mexico"},
        {"NAR", "North American 1983"},
        {"NAD83", "North American 1983"},
    });
    const auto *found = std::ranges::find_if(
        Aliases, [&plain](const auto &alias) { return plain == QLatin1String(alias.first); });
    return found == Aliases.end() ? QString() : QString::fromUtf8(found->second);
}

std::optional<DatumParameters> parametersOf(const QString &name)
{
    // That table is the whole of the DMA's report, from which all makers take their datums.
    static const DatumTable table(QStringLiteral("zodiac"));
    const QString plain = plainName(name);
    const QString start = tableNameOf(plain);
    std::vector<const Datum *> areas;
    for (const std::shared_ptr<const Datum> &datum : table.datums()) {
        if (!start.isEmpty() && datum->name.startsWith(start))
            return datum->parameters;
        if (plainName(datum->name.section(u'–', 0, 0)) == plain)
            areas.push_back(datum.get());
    }
    // A name without an area means the only one, or the mean of all.
    const bool isClear =
        areas.size() == 1 || (!areas.empty() && areas.front()->name.contains(u"– mean"));
    return isClear ? areas.front()->parameters : std::nullopt;
}

} // namespace

void DatumNames::add(const Dtm &dtm, StateBuilder &state)
{
    const auto degrees = [](Number minutes, bool isNegative) {
        return isNegative ? -std::abs(minutes.value_or(0)) / 60 : minutes.value_or(0) / 60;
    };
    const Geodetic offset{degrees(dtm.latitudeOffset, dtm.latitudeSide == 'S'),
                          degrees(dtm.longitudeOffset, dtm.longitudeSide == 'W'),
                          dtm.heightOffset.value_or(0)};
    const QByteArray reference = dtm.reference.isEmpty() ? "W84" : dtm.reference;
    // A receiver that does not work the offsets out writes zeros.
    const double size = std::hypot(offset.latitude, offset.longitude);
    if (dtm.latitudeOffset && dtm.longitudeOffset && size > 0 && size < 1 && dtm.datum != reference)
        add(reference, state, offset);
    else
        add(dtm.datum.isEmpty() || dtm.datum == "W84" ? dtm.datum : dtm.datum + dtm.subdivision,
            state);
}

void DatumNames::add(const QByteArray &name, StateBuilder &state, const Geodetic &offset)
{
    if (name.trimmed().isEmpty())
        return;
    if (name != m_name) {
        m_name = name;
        QString text = QString::fromLatin1(name).simplified();
        text.removeIf([](QChar c) { return c < u' ' || c > u'~'; });
        m_datum =
            std::make_shared<const Datum>(Datum{UnlistedDatumIndex, text, {}, parametersOf(text)});
    }
    state.nameDatum(m_datum, offset);
}

} // namespace Binnacle::Nmea
