#include "widgets/dialogs/trimble4000/survey/notespage.h"

#include "core/base/numbertext.h"
#include "core/protocols/trimble4000/trimble4000requests.h"
#include "widgets/configure/settingspage.h"
#include "widgets/dialogs/trimble4000/survey/fieldbook.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace Binnacle::Trimble4000 {

NotesPage::NotesPage(SurveyLink &link)
    : m_link(link)
    , m_remark(new QLineEdit)
{
    m_remark->setObjectName("remark");
    m_remark->setAccessibleName(tr("Remark"));
    m_remark->setPlaceholderText(
        tr("A remark of up to %1 characters; Enter stores it").arg(Remark::MostCharacters));
    m_lastMark->setObjectName("lastMark");
    m_whyDisabled->setObjectName("obstacle");
    auto *book = new FieldBook(link);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_whyDisabled, 0, 0, 1, 2);
    grid->addWidget(makeHeading(tr("Remarks and event marks")), 1, 0, 1, 2);
    grid->addWidget(m_remark, 2, 0);
    grid->addWidget(m_storeRemark, 2, 1);
    grid->addWidget(m_lastMark, 3, 0);
    grid->addWidget(m_mark, 3, 1);
    grid->addWidget(makeHeading(tr("Weather")), 4, 0, 1, 2);
    grid->addLayout(makeWeatherForms(), 5, 0);
    grid->addWidget(m_storeWeather, 5, 1, Qt::AlignBottom);
    grid->addWidget(book, 6, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(6, 1);

    connect(m_remark, &QLineEdit::returnPressed, m_storeRemark, &QPushButton::click);
    connect(m_remark, &QLineEdit::textChanged, this, &NotesPage::refresh);
    connect(m_storeRemark, &QPushButton::clicked, this, &NotesPage::storeRemark);
    connect(m_mark, &QPushButton::clicked, this, &NotesPage::markEvent);
    connect(m_storeWeather, &QPushButton::clicked, this, &NotesPage::storeWeather);
    connect(book, &FieldBook::entryChosen, this, [this](const QString &topic, const QString &text) {
        if (topic == tr("Remark") && m_remark->text().isEmpty())
            m_remark->setText(text);
    });
    connect(&link, &SurveyLink::changed, this, &NotesPage::refresh);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &NotesPage::pollLastEvent);
    timer->start(2000);
    pollLastEvent();
    refresh();
}

QLayout *NotesPage::makeWeatherForms()
{
    // They start empty, so that nobody stores a reading that was never taken.
    for (QLineEdit *edit :
         {m_readings->addNumber(tr("Pressure"), m_weather.pressure, PressureField, 1),
          m_readings->addNumber(tr("Dry bulb"), m_weather.dryTemperature,
                                temperatureField("dry_temperature"), 2),
          m_readings->addNumber(tr("Wet bulb"), m_weather.wetTemperature,
                                temperatureField("wet_temperature"), 2),
          m_readings->addNumber(tr("Humidity"), m_weather.humidity, HumidityField, 1)})
        edit->clear();
    const std::array<QStringList, 5> codes{{
        {tr("Problems"), tr("None"), tr("Some")},
        {tr("Visibility"), tr("Good"), tr("Fair"), tr("Poor")},
        {tr("Temperature"), tr("0 to 27 °C"), tr("Above 27 °C"), tr("Below 0 °C")},
        {tr("Sky"), tr("Clear"), tr("Half overcast"), tr("Overcast")},
        {tr("Wind"), tr("Calm"), tr("Moderate"), tr("Strong")},
    }};
    for (std::size_t i = 0; i < codes.size(); ++i) {
        Form::Choices choices{{SetWeather::NotEntered, tr("Not noted")}};
        for (int code = 0; code + 1 < codes.at(i).size(); ++code)
            choices.emplace_back(code, codes.at(i).at(code + 1));
        m_codes->addChoice(SetWeather::CodeNames.at(i), codes.at(i).first(), m_weather.code.at(i),
                           choices);
    }
    auto *row = new QHBoxLayout;
    row->setSpacing(24);
    row->addWidget(m_readings, 1, Qt::AlignTop);
    row->addWidget(m_codes, 1, Qt::AlignTop);
    return row;
}

void NotesPage::storeRemark()
{
    const Result<QByteArray> text = asciiOf(m_remark->text().trimmed());
    if (!text)
        return m_link.showError(text.error());
    if (text->size() > Remark::MostCharacters)
        return m_link.showError(tr("this remark has %1 characters; the receiver takes %2")
                                    .arg(text->size())
                                    .arg(Remark::MostCharacters));
    // A second click then finds nothing to send.
    m_remark->clear();
    m_remark->setFocus();
    m_link.showMessage(tr("Sending…"), Tone::Muted);
    sendRemark(*text, 3);
}

void NotesPage::sendRemark(const QByteArray &text, int triesLeft)
{
    m_link.send(*encode(Remark{text}), [=, this](const Outcome &outcome) {
        if (wasBrokenOff(outcome) && triesLeft > 1)
            return sendRemark(text, triesLeft - 1);
        const CommandResult result =
            wasBrokenOff(outcome)
                ? CommandResult{tr("Not stored: the serial link is losing bytes"), Tone::Fault}
                : CommandResult::of(outcome);
        m_link.record(tr("Remark"), QString::fromLatin1(text), result);
        if (result.tone == Tone::Fault && m_remark->text().isEmpty())
            m_remark->setText(QString::fromLatin1(text));
    });
}

// Up to NAV 4.52 the receiver does not count the marks that a command stores.
bool NotesPage::canReadEvents() const
{
    return m_link.whyCannotSend(GetEvent{}).isEmpty()
           && hasNavVersion(m_link.monitor().state().identity, 453);
}

void NotesPage::markEvent()
{
    m_isMarking = true;
    m_link.showMessage(tr("Sending…"), Tone::Muted);
    m_link.send(*encode(MarkEvent{}), [this, before = m_lastEvent](const Outcome &outcome) {
        const auto judge = [=, this](const Result<LastEvent> &after) {
            checkMarkStored(outcome, before, after);
        };
        if (canReadEvents() && (outcome.isSuccess() || outcome.mayHaveActed))
            m_link.ask<LastEvent>(GetEvent{}, judge);
        else
            judge(Error{});
    });
}

void NotesPage::checkMarkStored(const Outcome &outcome, const std::optional<LastEvent> &before,
                                const Result<LastEvent> &after)
{
    m_isMarking = false;
    m_lastEvent = after ? std::optional(*after) : std::nullopt;
    const bool canCompare = before && after;
    const bool isNew = canCompare
                           ? after->number != before->number || after->seconds != before->seconds
                           : outcome.isSuccess();
    CommandResult result = CommandResult::of(outcome);
    if (isNew)
        result = CommandResult::of({Outcome::Kind::Answered});
    else if (canCompare && outcome.isSuccess())
        result = {tr("Accepted, but the receiver lists no new mark"), Tone::Warning};
    else if (canCompare)
        result = {tr("Not stored: the command was lost"), Tone::Fault};
    m_link.record(tr("Event mark"), isNew && after ? describe(*after) : QString(), result);
}

// Marks also come from the front panel and the event input.
void NotesPage::pollLastEvent()
{
    if (m_isPolling || !canReadEvents() || (m_lastEvent && !isVisible()))
        return;
    m_isPolling = true;
    m_link.askAside<LastEvent>(GetEvent{}, [this](const Result<LastEvent> &event) {
        m_isPolling = false;
        if (event)
            m_lastEvent = *event;
        refresh();
    });
}

QString NotesPage::describe(const LastEvent &event) const
{
    const auto milliseconds = std::llround(event.seconds * 1000) % MillisecondsPerDay;
    return tr("no. %1 at %2 GPS time")
        .arg(event.number)
        .arg(UtcTime{{}, static_cast<int>(milliseconds)}.timeText());
}

void NotesPage::storeWeather()
{
    for (Form *form : {m_readings, m_codes}) {
        if (const std::optional<Error> error = form->store())
            return m_link.showError(error->message);
    }
    if (!m_weather.isCodeWhole())
        return m_link.showError(
            tr("note all of problems, visibility, temperature, sky and wind, or none"));
    const Result<QByteArray> frame = encode(m_weather);
    if (!frame)
        return m_link.showError(frame.error());
    const QString detail =
        tr("%1 mbar, %2 °C dry, %3 °C wet, %4 % humidity")
            .arg(numberToText(m_weather.pressure, 1), numberToText(m_weather.dryTemperature, 2),
                 numberToText(m_weather.wetTemperature, 2), numberToText(m_weather.humidity, 1));
    m_link.send(*frame, [this, detail](const Outcome &outcome) {
        m_link.record(tr("Weather"), detail, CommandResult::of(outcome));
    });
}

void NotesPage::refresh()
{
    const QString whyDisabled = m_link.whyCannotStore();
    m_whyDisabled->display(whyDisabled, Tone::Warning);
    m_whyDisabled->setVisible(!whyDisabled.isEmpty());
    m_storeRemark->setEnabled(whyDisabled.isEmpty() && !m_remark->text().trimmed().isEmpty());
    // A mark records a time, so it does not wait for other commands to finish.
    m_mark->setEnabled(whyDisabled.isEmpty() && !m_isMarking);
    m_storeWeather->setEnabled(whyDisabled.isEmpty() && !m_link.isBusy());
    if (m_lastEvent && m_lastEvent->number > 0)
        m_lastMark->display(tr("Last mark: %1").arg(describe(*m_lastEvent)));
    else if (canReadEvents() || !m_link.monitor().whyCannotSend().isEmpty())
        m_lastMark->display(m_lastEvent ? tr("No mark yet") : QString(), Tone::Muted);
    else
        m_lastMark->display(tr("Before NAV 4.53 the receiver does not number these marks."),
                            Tone::Muted);
}

} // namespace Binnacle::Trimble4000
