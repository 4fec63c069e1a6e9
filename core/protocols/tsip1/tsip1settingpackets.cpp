#include "core/protocols/tsip1/tsip1settingpackets.h"

namespace Binnacle::Tsip1 {

LineSettings PortValues::appliedTo(LineSettings line) const
{
    if (speed >= FirstSpeed && speed < FirstSpeed + std::ssize(Bauds))
        line.baud = Bauds.at(static_cast<std::size_t>(speed - FirstSpeed));
    if (dataBits == EightBits)
        line.dataBits = 8;
    if (parity <= static_cast<int>(Parity::Even))
        line.parity = static_cast<Parity>(parity);
    if (stopBits <= 1)
        line.stopBits = stopBits + 1;
    return line;
}

void PortValues::setLine(const LineSettings &line)
{
    const auto index = std::ranges::find(Bauds, line.baud) - Bauds.begin();
    speed = index < std::ssize(Bauds) ? FirstSpeed + static_cast<int>(index) : Unchanged;
    dataBits = line.dataBits == 8 ? EightBits : Unchanged;
    parity = static_cast<int>(line.parity);
    stopBits = line.stopBits - 1;
}

CommandFor<SurveyValues> surveyStart()
{
    CommandFor<SurveyValues> start{{}, Set};
    start.restarts = true;
    start.length = SurveyValues::UnchangedLength;
    start.horizontalUncertainty = start.verticalUncertainty = SurveyValues::UnchangedUncertainty;
    return start;
}

} // namespace Binnacle::Tsip1
