#include "widgets/dialogs/trimble4000/survey/stationspage.h"

#include "core/base/numbertext.h"

#include <QCheckBox>
#include <QPushButton>

namespace Binnacle::Trimble4000 {

bool hasPlace(const StationEntry &station)
{
    return station.latitude != 0 || station.longitude != 0 || station.height != 0;
}

std::optional<Geodetic> currentPosition(const Monitor &monitor)
{
    const Fix &fix = monitor.state().fix;
    if (!fix.hasPosition() || !fix.heightEllipsoid)
        return std::nullopt;
    return Geodetic{fix.position->latitude, fix.position->longitude, *fix.heightEllipsoid};
}

QString distanceWarning(const Geodetic &place, const Monitor &monitor)
{
    constexpr double FarthestKilometres = 100;
    const std::optional<Geodetic> here = currentPosition(monitor);
    const double kilometres = here ? (toEcef(place) - toEcef(*here)).length() / 1000 : 0;
    if (!(kilometres > FarthestKilometres))
        return {};
    return StationsPage::tr("This position is %1 km from the current fix. One that is over 100 km "
                            "off can keep the receiver from finding satellites.")
        .arg(qRound(kilometres));
}

StationsPage::StationsPage(SurveyLink &link, SurveyTable &stations)
    : TablePage(link, stations,
                {tr("Name"), tr("Latitude"), tr("Longitude"), tr("Height"), tr("Accuracy")})
{
    m_left->addText("id", tr("Id"), m_entry.station.id, 4);
    m_left->addText("name", tr("Name"), m_entry.station.name, 50);
    ValueLabel *advice = makeMessageLabel();
    advice->display(tr("Coordinates are WGS 84, north and east positive, with the height above the "
                       "ellipsoid. Leave them empty unless they are known to 100 km."),
                    Tone::Muted);
    m_left->addRow("advice", {}, advice);
    m_right->addNumber(tr("Latitude"), m_latitude, latitudeField(), 9);
    m_right->addNumber(tr("Longitude"), m_longitude, longitudeField(), 9);
    m_right->addNumber(tr("Height"), m_height, heightField(), 4);
    m_right->addFlag("accurate", tr("These are surveyed coordinates"), m_entry.station.isAccurate);
    QPushButton *here = makeButton("here", tr("Use the current &fix"));
    m_right->addRow("here", {}, here);
    connect(here, &QPushButton::clicked, this, &StationsPage::useCurrentPosition);
}

void StationsPage::useCurrentPosition()
{
    const std::optional<Geodetic> here = currentPosition(m_link.monitor());
    if (!here)
        return m_link.showError(tr("the receiver has no fix"));
    m_latitude = here->latitude;
    m_longitude = here->longitude;
    m_height = here->height;
    m_entry.station.isAccurate = false;
    m_right->load();
    noteEdit();
}

QStringList StationsPage::cellsOf(const SetTableEntry &entry) const
{
    const StationEntry &station = entry.station;
    const QString name = QString::fromLatin1(station.name);
    if (!hasPlace(station))
        return {name, QStringLiteral("–"), QStringLiteral("–"), QStringLiteral("–")};
    return {name, tr("%1°").arg(numberToText(station.latitude, 9)),
            tr("%1°").arg(numberToText(station.longitude, 9)),
            tr("%1 m").arg(numberToText(station.height, 4)),
            station.isAccurate ? tr("surveyed") : tr("approximate")};
}

void StationsPage::prepareForms()
{
    const StationEntry &station = m_entry.station;
    const auto known = [&station](double value) {
        return hasPlace(station) ? std::optional(value) : std::nullopt;
    };
    m_latitude = known(station.latitude);
    m_longitude = known(station.longitude);
    m_height = known(station.height);
}

Result<QString> StationsPage::finishEntry()
{
    const bool isGiven = m_latitude && m_longitude && m_height;
    if (!isGiven && (m_latitude || m_longitude || m_height))
        return Error{tr("give latitude, longitude and height, or none of them")};
    StationEntry &station = m_entry.station;
    station.latitude = m_latitude.value_or(0);
    station.longitude = m_longitude.value_or(0);
    station.height = m_height.value_or(0);
    station.isAccurate = station.isAccurate && isGiven;
    return hasPlace(station) ? distanceWarning(
               {station.latitude, station.longitude, station.height}, m_link.monitor())
                             : QString();
}

} // namespace Binnacle::Trimble4000
