#include "widgets/dialogs/trimble4000/survey/startform.h"

#include "core/base/numbertext.h"
#include "widgets/configure/settingspage.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QRadioButton>

namespace Binnacle::Trimble4000 {

namespace {

constexpr int AllSessions = -1;

struct SurveyKind
{
    StartSurvey::Type type;
    const char *name;
    QString title;
    QString use;
};

std::array<SurveyKind, 4> surveyKinds()
{
    using Type = StartSurvey::Type;
    return {{{Type::Quickstart, "quickstart", StartForm::tr("Quickstart"),
              StartForm::tr("Static, from now until you end it")},
             {Type::FastStatic, "fastStatic", StartForm::tr("Fast static"),
              StartForm::tr("Short occupations, timed by the satellites in view")},
             {Type::Kinematic, "kinematic", StartForm::tr("Kinematic"),
              StartForm::tr("The antenna moves, and keeps its lock")},
             {Type::Scheduled, "scheduled", StartForm::tr("Scheduled"),
              StartForm::tr("By the receiver's table of sessions")}}};
}

} // namespace

StartForm::StartForm(SurveyLink &link, const SurveyTable &sessions)
    : m_link(link)
    , m_sessions(sessions)
    , m_session(AllSessions)
    , m_kinds(new QButtonGroup(this))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeHeading(tr("Survey type")));
    addKinds();
    layout->addWidget(makeHeading(tr("Parameters")));
    layout->addWidget(m_form);
    layout->addStretch();
    addParameters();

    connect(m_kinds, &QButtonGroup::idClicked, this, &StartForm::refresh);
    connect(m_kinds, &QButtonGroup::idClicked, this, &StartForm::kindChosen);
    connect(m_form, &Form::edited, this, &StartForm::refresh);
    connect(&link, &SurveyLink::changed, this, &StartForm::refresh);
    connect(&sessions, &SurveyTable::changed, this, &StartForm::showSessions);
    showSessions();
}

void StartForm::addKinds()
{
    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    for (const SurveyKind &each : surveyKinds()) {
        auto *button = new QRadioButton(each.title);
        button->setObjectName(each.name);
        button->setChecked(each.type == m_command.type);
        m_kinds->addButton(button, static_cast<int>(each.type));
        ValueLabel *note = m_notes[each.type] = makeMessageLabel();
        note->setObjectName(button->objectName() + "Note");
        const int row = grid->count() / 2;
        grid->addWidget(button, row, 0);
        grid->addWidget(note, row, 1);
    }
    static_cast<QBoxLayout *>(layout())->addLayout(grid);
}

void StartForm::addParameters()
{
    m_ownRules = m_form->addFlag("ownRules", tr("As last set in the receiver"), m_usesOwnRules);
    m_ruleRows = {
        m_form->addNumber(tr("Epoch interval"), m_command.epochInterval, EpochIntervalField, 1),
        m_form->addNumber(tr("Elevation mask"), m_command.elevationMask, ElevationMaskField),
        m_form->addNumber(tr("Minimum satellites"), m_command.leastSatellites,
                          LeastSatellitesField),
        m_form->addChoice("position_storage", tr("Store positions"), m_command.positionStorage,
                          {{0, tr("Every 5 minutes")}, {1, tr("Every epoch")}})};
    m_kinematicRows = {
        m_form->addChoice("start_as", tr("Begin"), m_command.motion,
                          {{1, tr("Static, on a mark")}, {2, tr("Roving")}}),
        m_form->addFlag("pdop_alarm", tr("Sound an alarm at a high PDOP"), m_command.hasPdopAlarm)};
    constexpr std::array Names{"time_with_4", "time_with_5", "time_with_6"};
    for (std::size_t i = 0; i < Names.size(); ++i)
        m_fastStaticRows << m_form->addNumber(tr("Time with %1 satellites").arg(4 + i),
                                              m_command.minutes.at(i),
                                              ranged(Names.at(i), 1, 255, "min"));
    m_sessionBox = m_form->addChoice("session", tr("Session"), m_session,
                                     {{AllSessions, tr("All, each at its time")}});
    m_sleep =
        m_form->addFlag("sleep_between", tr("Sleep between sessions (no commands are answered)"),
                        m_command.sleepsBetween);
}

StartSurvey::Type StartForm::kind() const
{
    return static_cast<Type>(m_kinds->checkedId());
}

QString StartForm::whyUnavailable(Type type) const
{
    if (QString why = m_link.whyCannotSend(StartSurvey{type}); !why.isEmpty())
        return why;
    return type == Type::Scheduled && m_sessions.isComplete() && m_sessions.entries().empty()
               ? tr("The table of sessions is empty.")
               : QString();
}

QString StartForm::whyCannotStart() const
{
    return whyUnavailable(kind());
}

void StartForm::showSessions()
{
    Form::Choices choices{{AllSessions, m_sessionBox->itemText(0)}};
    for (const auto &[index, entry] : m_sessions.entries())
        choices.emplace_back(
            index,
            tr("Only %1 (no. %2)").arg(QString::fromLatin1(idOf(entry)), QString::number(index)));
    setChoices(*m_sessionBox, choices);
    refresh();
}

void StartForm::refresh()
{
    // What keeps every kind from starting is said once, beside the buttons.
    const bool isAnyPossible = whyUnavailable(Type::Quickstart).isEmpty();
    for (const SurveyKind &each : surveyKinds()) {
        const QString why = whyUnavailable(each.type);
        m_kinds->button(static_cast<int>(each.type))->setEnabled(why.isEmpty());
        m_notes.at(each.type)->display(why.isEmpty() || !isAnyPossible ? each.use : why,
                                       Tone::Muted);
    }
    const bool isScheduled = kind() == Type::Scheduled;
    const bool hasRules = !isScheduled && !m_ownRules->isChecked();
    const auto show = [this](const QList<QWidget *> &rows, bool isShown) {
        for (QWidget *row : rows)
            m_form->setRowShown(row, isShown);
    };
    show({m_ownRules}, !isScheduled);
    show(m_ruleRows, hasRules);
    show(m_kinematicRows, hasRules && kind() == Type::Kinematic);
    show(m_fastStaticRows, hasRules && kind() == Type::FastStatic);
    show({m_sessionBox}, isScheduled);
    show({m_sleep}, isScheduled && m_sessionBox->currentData() == AllSessions);
}

Result<StartSurvey> StartForm::command()
{
    if (const std::optional<Error> error = m_form->store())
        return *error;
    StartSurvey start = m_command;
    start.type = kind();
    start.replacesDefaults = !m_usesOwnRules && kind() != Type::Scheduled;
    start.runsOneSession = m_session != AllSessions;
    start.sleepsBetween = start.sleepsBetween && !start.runsOneSession;
    start.session = std::max(m_session, 0);
    const std::optional<Error> error =
        m_link.checkRates(start.epochInterval, start.leastSatellites);
    return error && start.replacesDefaults ? Result<StartSurvey>(*error) : start;
}

QString StartForm::describe(const StartSurvey &command)
{
    const std::array kinds = surveyKinds();
    QString title = std::ranges::find(kinds, command.type, &SurveyKind::type)->title;
    if (command.type == Type::Scheduled && command.runsOneSession)
        return tr("%1, session %2").arg(title).arg(command.session);
    if (!command.replacesDefaults)
        return title;
    return tr("%1, every %2 s, above %3°")
        .arg(title, numberToText(command.epochInterval, 1), QString::number(command.elevationMask));
}

} // namespace Binnacle::Trimble4000
