#pragma once

#include "widgets/dialogs/trimble4000/survey/tablepage.h"

class QDateTimeEdit;

namespace Binnacle::Trimble4000 {

// The programmed sessions: when to observe, where, and how.
class SessionsPage final : public TablePage
{
    Q_OBJECT

public:
    SessionsPage(SurveyLink &link, SurveyTable &sessions, const SurveyTable &stations);

private:
    QStringList cellsOf(const SetTableEntry &entry) const override;
    void prepareForms() override;
    Result<QString> finishEntry() override;

    void addTimes();
    void addRules();
    QDateTimeEdit *addMinute(const char *name, const QString &label, int &minute);
    QDateTimeEdit *addMoment(const char *name, const QString &label, quint32 &seconds,
                             int hoursAhead);
    QString stationTitle(int index) const;
    void showStations();
    // Between GPS time and the receiver's own count, which may be whole eras behind.
    double eraSeconds() const;
    QDateTime momentOf(quint32 seconds) const;

    const SurveyTable &m_stations;
    QComboBox *m_station = nullptr;
};

} // namespace Binnacle::Trimble4000
