#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/dialogs/trimble4000/survey/form.h"
#include "widgets/dialogs/trimble4000/survey/surveylink.h"

namespace Binnacle::Trimble4000 {

struct AntennaSetup
{
    SetAntenna antenna{};
    std::optional<double> height{};
    SetAntennaHeight::Measured measured = SetAntennaHeight::Measured::Vertical;

    // "1.543 m vertical"
    QString heightText() const;
};

// The antenna's type, serial and height, and how much of that is in the survey's file.
class AntennaForm final : public QWidget
{
    Q_OBJECT

public:
    explicit AntennaForm(SurveyLink &link);

    Result<AntennaSetup> setup();
    // The receiver can store it only once the survey is logging.
    void storeWhenLogging(const AntennaSetup &setup);
    bool isWaitingToStore() const { return m_isDue; }
    // Sends what is not known to be in the file, and tells whether the height is there then.
    void store(const AntennaSetup &setup, const std::function<void(bool)> &finished);
    void focusHeight();

private:
    void storePart(const Result<QByteArray> &command, QByteArray &stored, const QString &topic,
                   const QString &detail, const std::function<void(bool)> &finished);
    void storeAsShown();
    void followSurvey();
    void showState();

    SurveyLink &m_link;
    AntennaSetup m_setup;
    int m_type = 0; // in AntennaTypes
    Form *m_form = new Form;
    QLineEdit *m_height = nullptr;
    QPushButton *m_store = makeButton("storeAntenna", tr("Store &antenna"));
    ValueLabel *m_state = makeMessageLabel();
    std::optional<AntennaSetup> m_startedWith;
    // The frames that the receiver has confirmed for the open file.
    QByteArray m_storedAntenna;
    QByteArray m_storedHeight;
    QString m_storedHeightText;
    bool m_isDue = false;
    bool m_isFilledIn = false;
    bool m_wasRunning = false;
};

} // namespace Binnacle::Trimble4000
