#include "widgets/dialogs/trimble4000/survey/antennaform.h"

#include "core/base/numbertext.h"
#include "widgets/configure/settingspage.h"

#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace Binnacle::Trimble4000 {

namespace {

int antennaIndexOf(const QByteArray &code)
{
    const auto *found =
        std::ranges::find(AntennaTypes, asText(view(code.trimmed())), &AntennaType::code);
    return found == AntennaTypes.end() ? antennaIndexOf(SetAntenna().type)
                                       : static_cast<int>(found - AntennaTypes.begin());
}

} // namespace

QString AntennaSetup::heightText() const
{
    return (measured == SetAntennaHeight::Measured::Slope ? AntennaForm::tr("%1 m slope")
                                                          : AntennaForm::tr("%1 m vertical"))
        .arg(numberToText(height.value(), 4));
}

AntennaForm::AntennaForm(SurveyLink &link)
    : m_link(link)
    , m_type(antennaIndexOf(m_setup.antenna.type))
{
    Form::Choices types;
    for (const AntennaType &type : AntennaTypes)
        types.emplace_back(static_cast<int>(types.size()), QString::fromLatin1(type.title));
    m_form->addChoice("antenna_type", tr("Type"), m_type, types);
    m_form->addText("antenna_serial", tr("Serial number"), m_setup.antenna.serial, 8);
    m_height = m_form->addNumber(tr("Height"), m_setup.height, AntennaHeightField, 4);
    m_height->setPlaceholderText(tr("not measured yet"));
    m_form->addChoice("measured", tr("Measured"), m_setup.measured,
                      {{'V', tr("Vertical")}, {'S', tr("Slope")}});
    m_state->setObjectName("antennaState");
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_state, 1);
    foot->addWidget(m_store);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeHeading(tr("Antenna")));
    layout->addWidget(m_form);
    layout->addLayout(foot);

    connect(m_form, &Form::edited, this, [this] { m_isFilledIn = true; });
    connect(m_store, &QPushButton::clicked, this, &AntennaForm::storeAsShown);
    connect(&link, &SurveyLink::changed, this, &AntennaForm::followSurvey);
    followSurvey();
}

Result<AntennaSetup> AntennaForm::setup()
{
    if (const std::optional<Error> error = m_form->store())
        return *error;
    const std::string_view code = AntennaTypes.at(static_cast<std::size_t>(m_type)).code;
    m_setup.antenna.type = QByteArray(code.data(), std::ssize(code));
    return m_setup;
}

void AntennaForm::focusHeight()
{
    m_height->setFocus();
}

void AntennaForm::storeWhenLogging(const AntennaSetup &setup)
{
    m_startedWith = setup;
    m_isDue = true;
}

void AntennaForm::storePart(const Result<QByteArray> &command, QByteArray &stored,
                            const QString &topic, const QString &detail,
                            const std::function<void(bool)> &finished)
{
    if (!command) {
        m_link.record(topic, detail, CommandResult::of({.whyNotSent = command.error()}));
        return finished(false);
    }
    const QByteArray &frame = *command;
    if (frame == stored)
        return finished(true);
    m_link.send(frame, [=, this, &stored](const Outcome &outcome) {
        stored = outcome.isSuccess() ? frame : QByteArray();
        m_link.record(topic, detail, CommandResult::of(outcome));
        finished(outcome.isSuccess());
    });
}

void AntennaForm::store(const AntennaSetup &setup, const std::function<void(bool)> &finished)
{
    m_isDue = false;
    const auto storeHeight = [=, this](bool /*isTypeStored*/) {
        if (!setup.height)
            return finished(false);
        m_storedHeightText = setup.heightText();
        storePart(encode(SetAntennaHeight{*setup.height, setup.measured}), m_storedHeight,
                  tr("Antenna height"), setup.heightText(), finished);
    };
    QString detail = QString::fromLatin1(
        AntennaTypes.at(static_cast<std::size_t>(antennaIndexOf(setup.antenna.type))).title);
    if (!setup.antenna.serial.isEmpty())
        detail = tr("%1, serial %2").arg(detail, QString::fromLatin1(setup.antenna.serial));
    storePart(encode(setup.antenna), m_storedAntenna, tr("Antenna"), detail, storeHeight);
}

void AntennaForm::storeAsShown()
{
    const Result<AntennaSetup> shown = setup();
    if (!shown)
        return m_link.showError(shown.error());
    m_link.showMessage(tr("Already stored in the survey file."), Tone::Muted);
    store(*shown, [](bool) {});
}

void AntennaForm::followSurvey()
{
    if (m_link.serial() && !std::exchange(m_isFilledIn, true)) {
        m_type = antennaIndexOf(m_link.serial()->antennaType);
        if (!m_link.serial()->hasLongAntennaSerial)
            m_setup.antenna.serial = m_link.serial()->antennaSerial.trimmed();
        m_form->load();
    }
    // The next survey must not inherit this one's height.
    if (std::exchange(m_wasRunning, m_link.isRunning()) && !m_link.isRunning()) {
        m_startedWith.reset();
        m_height->clear();
    }
    // Each session of a schedule has a file of its own.
    if (!m_link.isObserving()) {
        m_storedAntenna.clear();
        m_storedHeight.clear();
        m_isDue = m_startedWith.has_value();
    }
    if (m_isDue && m_link.whyCannotStore().isEmpty() && !m_link.isBusy())
        store(*m_startedWith, [](bool) {});
    showState();
}

void AntennaForm::showState()
{
    const QString lack = m_link.whyCannotSend(SetAntennaHeight{});
    m_store->setEnabled(m_link.whyCannotStore().isEmpty() && !m_link.isBusy());
    if (!lack.isEmpty() && m_link.monitor().whyCannotSend().isEmpty())
        m_state->display(lack, Tone::Muted);
    else if (!m_link.isIn(SurveyState::Logging))
        m_state->display(m_isDue || !m_link.isRunning()
                             ? tr("Stored once the survey is logging.")
                             : tr("Store it once the survey is logging."),
                         Tone::Muted);
    else if (!m_storedHeight.isEmpty())
        m_state->display(tr("Stored: %1").arg(m_storedHeightText), Tone::Good);
    else
        m_state->display(tr("No height has been stored from this dialog."), Tone::Warning);
}

} // namespace Binnacle::Trimble4000
