#pragma once

#include "core/protocols/trimble4000/controlmessages.h"
#include "core/protocols/trimble4000/simulatedsurvey.h"

namespace Binnacle::Trimble4000 {

// The keypad and screen of a simulated 4000. The menu is Binnacle's own, and much smaller than
// the real one.
class SimulatedPanel
{
public:
    SimulatedPanel(SimulatedSurvey &survey, SetPositioning &positioning);

    bool isLocked() const { return m_isLocked; }
    void setLocked(bool isLocked) { m_isLocked = isLocked; }
    void press(Key key, GpsTime time);
    Screen screen(const Solution &solution) const;
    void goHome();

private:
    void pressInSurveyMenu(Key key, GpsTime time);
    void pressInControlMenu(Key key);
    Screen satelliteScreen(const Solution &solution) const;
    Screen surveyScreen() const;

    SimulatedSurvey &m_survey;
    SetPositioning &m_positioning;
    Key m_menu = Key::Status;
    int m_page = 0;
    QByteArray m_typed;
    bool m_isLocked = false;
};

} // namespace Binnacle::Trimble4000
