#include "widgets/dialogs/trimble4000/survey/surveystatus.h"

#include "core/base/numbertext.h"

#include <QGridLayout>

namespace Binnacle::Trimble4000 {

SurveyStatus::SurveyStatus(SurveyLink &link)
    : m_link(link)
    , m_state(addValue("state", tr("Survey"), 3))
    , m_satellites(addValue("locked", tr("Satellites"), 2))
    , m_memory(addValue("memory", tr("Memory"), 3))
    , m_battery(addValue("battery", tr("Battery"), 2))
{
    setFrameShape(QFrame::StyledPanel);
    connect(&link, &SurveyLink::changed, this, &SurveyStatus::refresh);
}

ValueLabel *SurveyStatus::addValue(const char *name, const QString &caption, int stretch)
{
    auto *grid = layout() != nullptr ? static_cast<QGridLayout *>(layout()) : new QGridLayout(this);
    auto *value = new ValueLabel;
    value->setObjectName(name);
    value->setAccessibleDescription(caption);
    value->setFont(scaledFont(font(), 1.25, QFont::DemiBold));
    value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const int column = grid->count() / 2;
    grid->setVerticalSpacing(0);
    grid->setContentsMargins(10, 4, 10, 4);
    grid->addWidget(makeCaption(caption), 0, column);
    grid->addWidget(value, 1, column);
    grid->setColumnStretch(column, stretch);
    return value;
}

void SurveyStatus::refresh()
{
    if (!m_link.status())
        return;
    const ReceiverStatus &status = *m_link.status();
    const QStringList states{tr("Not started"),
                             tr("Waiting for the start time"),
                             tr("Waiting for satellites"),
                             tr("Positioning"),
                             tr("Synchronising"),
                             tr("Logging"),
                             tr("Completed")};
    if (m_link.isSuspended())
        m_state->display(tr("Suspended"), Tone::Warning);
    else
        m_state->display(states.value(static_cast<int>(status.survey)),
                         m_link.isIn(SurveyState::Logging) ? Tone::Good : Tone::Normal);
    m_satellites->display(tr("%1 locked").arg(status.satellitesLocked));
    if (status.status.isMemoryLow)
        m_memory->display(tr("Under 10 KB left"), Tone::Warning);
    else
        m_memory->display(tr("%1 h left").arg(numberToText(status.memoryHours, 1)));
    if (status.status.isBatteryLow)
        m_battery->display(tr("Low: %1 %").arg(status.battery), Tone::Warning);
    else
        m_battery->display(tr("%1 %").arg(status.battery));
    for (ValueLabel *value : {m_state, m_satellites, m_memory, m_battery})
        value->setStale(m_link.isStale());
}

} // namespace Binnacle::Trimble4000
