#include "core/protocols/trimble4000/simulatedpanel.h"

namespace Binnacle::Trimble4000 {

namespace {

template <class... Values>
QByteArray printed(const char *format, Values... values)
{
    return QString::asprintf(format, values...).toLatin1().left(Screen::Columns);
}

// A soft key's name stands at the right end of its row.
QByteArray withSoftKey(const QByteArray &text, const QByteArray &name)
{
    return text.leftJustified(Screen::Columns - name.size(), ' ', true) + name;
}

Screen positionScreen(const Solution &solution)
{
    const QByteArray time = toUtc(solution.time).timeText().toLatin1().left(8) + " UTC";
    if (!solution.hasFix())
        return {{withSoftKey("POSITION", time), "NO FIX"}};
    const Geodetic &at = solution.position;
    return {{withSoftKey("POSITION", time),
             printed("LAT %12.7f %c   %dD, %d SVS", std::abs(at.latitude),
                     at.latitude < 0 ? 'S' : 'N', solution.dimensions, solution.usedCount()),
             printed("LON %12.7f %c   PDOP %.1f", std::abs(at.longitude),
                     at.longitude < 0 ? 'W' : 'E', solution.dop.position.value_or(0)),
             printed("HGT %12.3f m", at.height)}};
}

} // namespace

SimulatedPanel::SimulatedPanel(SimulatedSurvey &survey, SetPositioning &positioning)
    : m_survey(survey)
    , m_positioning(positioning)
{}

void SimulatedPanel::goHome()
{
    m_menu = Key::Status;
    m_isLocked = false;
}

void SimulatedPanel::press(Key key, GpsTime time)
{
    static constexpr std::array Menus{Key::Status, Key::SatInfo, Key::Sessions, Key::LogData,
                                      Key::Control};
    if (m_isLocked) {
        m_isLocked = key != Key::Clear;
    } else if (std::ranges::find(Menus, key) != Menus.end() || key == Key::Clear) {
        if (key != Key::Clear || m_typed.isEmpty())
            m_menu = key == Key::Clear ? Key::Status : key;
        m_page = 0;
        m_typed.clear();
    } else if (m_menu == Key::LogData) {
        pressInSurveyMenu(key, time);
    } else if (m_menu == Key::Control) {
        pressInControlMenu(key);
    } else if (key == Key::Soft1 || key == Key::Right) {
        ++m_page;
    } else if (key == Key::Left) {
        m_page = std::max(m_page - 1, 0);
    }
}

void SimulatedPanel::pressInSurveyMenu(Key key, GpsTime time)
{
    if (key == Key::Soft1)
        m_survey.start({});
    else if (key == Key::Soft2)
        m_survey.markEvent(time);
    else if (key == Key::Soft4)
        m_survey.end(false);
}

void SimulatedPanel::pressInControlMenu(Key key)
{
    if (key >= Key::Zero && key <= Key::Nine && m_typed.size() < 2) {
        m_typed += static_cast<char>(key);
    } else if (key == Key::Left) {
        m_typed.chop(1);
    } else if (key == Key::Enter && !m_typed.isEmpty()) {
        if (ElevationMaskField.range.contains(m_typed.toInt()))
            m_positioning.elevationMask = m_typed.toInt();
        m_typed.clear();
    }
}

Screen SimulatedPanel::satelliteScreen(const Solution &solution) const
{
    QList<QByteArray> lines;
    for (const SatelliteInView &view : solution.satellites) {
        if (view.isTracked)
            lines << printed("%02d    %02.0f   %03.0f  %s", view.id.number, view.look.elevation,
                             view.look.azimuth, view.isUsed ? "USED" : "");
    }
    const qsizetype first = 3 * (m_page % std::max<qsizetype>((lines.size() + 2) / 3, 1));
    return {{withSoftKey("SV  ELEV  AZIM", "MORE"), lines.value(first), lines.value(first + 1),
             lines.value(first + 2)}};
}

Screen SimulatedPanel::surveyScreen() const
{
    const bool isRunning = m_survey.isRunning();
    const QByteArray state =
        m_survey.isSuspended()
            ? "suspended"
            : SurveyStateLabels.at(static_cast<std::size_t>(m_survey.state())).text;
    return {{withSoftKey("LOG DATA", isRunning ? "" : "QUICK-START"),
             withSoftKey(state.toUpper(), isRunning ? "EVENT" : ""),
             printed("%d EPOCHS, LAST EVENT %d",
                     m_survey.files().empty() ? 0 : m_survey.files().back().epochs,
                     m_survey.lastEvent().number),
             withSoftKey(printed("%.1f HOURS LEFT", m_survey.hoursLeft()),
                         isRunning ? "END SURVEY" : "")}};
}

Screen SimulatedPanel::screen(const Solution &solution) const
{
    if (m_isLocked)
        return {{"KEYBOARD LOCKED", "PRESS CLEAR TO UNLOCK"}};
    switch (m_menu) {
    case Key::SatInfo:
        return satelliteScreen(solution);
    case Key::LogData:
        return surveyScreen();
    case Key::Sessions: {
        QByteArray ids;
        for (const TableEntry::Listed &each : m_survey.entry({Table::SessionList}).list)
            ids += each.id + ' ';
        constexpr qsizetype Row = Screen::Columns;
        return {{"SESSIONS", ids.isEmpty() ? "NONE" : ids.left(Row), ids.mid(Row, Row),
                 ids.mid(2 * Row, Row)}};
    }
    case Key::Control: {
        const QByteArray entry = "NEW MASK: " + m_typed;
        return {{"CONTROL", printed("ELEVATION MASK %02d", m_positioning.elevationMask), entry,
                 "TYPE 0 TO 90, THEN ENTER"},
                2 * Screen::Columns + static_cast<int>(entry.size())};
    }
    default:
        return positionScreen(solution);
    }
}

} // namespace Binnacle::Trimble4000
