#include "widgets/dialogs/trimble4000/survey/runpage.h"

#include "widgets/common/copying.h"
#include "widgets/configure/settingspage.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace Binnacle::Trimble4000 {

RunPage::RunPage(SurveyLink &link, const SurveyTable &sessions)
    : m_link(link)
    , m_startForm(new StartForm(link, sessions))
    , m_antenna(new AntennaForm(link))
    , m_counts(new QTreeWidget)
{
    m_counts->setObjectName("counts");
    m_counts->setAccessibleName(tr("Measurements in this survey"));
    m_counts->setHeaderLabels({tr("PRN"), tr("L1"), tr("In lock"), tr("L2"), tr("In lock")});
    m_counts->header()->setStretchLastSection(false);
    m_counts->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_counts->setRootIsDecorated(false);
    offerCopyOfRows(*m_counts);
    m_counts->setAlternatingRowColors(true);
    m_counts->setSelectionMode(QAbstractItemView::NoSelection);
    m_counts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_whyDisabled->setObjectName("obstacles");

    auto *buttons = new QHBoxLayout;
    for (QPushButton *button : {m_start, m_suspend, m_resume, m_end})
        buttons->addWidget(button);
    buttons->addWidget(m_whyDisabled, 1);
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(24);
    grid->addWidget(m_startForm, 0, 0, 3, 1);
    grid->addWidget(m_antenna, 0, 1);
    grid->addWidget(makeHeading(m_counts->accessibleName()), 1, 1);
    grid->addWidget(m_counts, 2, 1);
    grid->addWidget(m_question, 3, 0, 1, 2);
    grid->addLayout(buttons, 4, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(2, 1);
    buttons->setSpacing(6);

    connect(m_start, &QPushButton::clicked, this, &RunPage::start);
    connect(m_suspend, &QPushButton::clicked, this, [this] { setSuspended(true); });
    connect(m_resume, &QPushButton::clicked, this, [this] { setSuspended(false); });
    connect(m_end, &QPushButton::clicked, this, &RunPage::askToEnd);
    connect(m_startForm, &StartForm::kindChosen, this, &RunPage::refresh);
    // The question names a height, or its lack.
    connect(m_antenna->findChild<Form *>(), &Form::edited, m_question, &Question::withdraw);
    connect(&link, &SurveyLink::changed, this, &RunPage::refresh);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &RunPage::pollCounts);
    timer->start(2000);
    refresh();
}

void RunPage::sendAndCheck(const QByteArray &frame, bool shouldBeRunning,
                           const Session::Callback<Outcome> &finished)
{
    m_link.showMessage(tr("Sending…"), Tone::Muted);
    m_link.send(frame, [=, this](const Outcome &outcome) {
        m_link.readStatus([=, this](bool isKnown) {
            if (!outcome.mayHaveActed || !isKnown)
                finished(outcome);
            else if (m_link.isRunning() == shouldBeRunning)
                finished({Outcome::Kind::Answered});
            else
                finished({.whyNotSent = tr("the command was lost; try again")});
        });
    });
}

void RunPage::start()
{
    Result<StartSurvey> command = m_startForm->command();
    if (!command)
        return m_link.showError(command.error());
    const Result<AntennaSetup> setup = m_antenna->setup();
    if (!setup)
        return m_link.showError(setup.error());
    // This command has no room for letters or a slope; those follow once the survey is logging.
    command->antennaSerial = setup->antenna.serial.toUInt();
    if (setup->measured == SetAntennaHeight::Measured::Vertical)
        command->antennaHeight = setup->height.value_or(0);
    const Result<QByteArray> frame = encode(*command);
    if (!frame)
        return m_link.showError(frame.error());

    sendAndCheck(*frame, true, [=, this](const Outcome &outcome) {
        CommandResult result = CommandResult::ofCommand(outcome);
        if (outcome.kind == Outcome::Kind::Refused)
            result = {tr("Refused: the memory is full, a survey is running, or the receiver "
                         "cannot keep to these parameters"),
                      Tone::Fault};
        if (outcome.isSuccess() || outcome.mayHaveActed)
            m_antenna->storeWhenLogging(*setup);
        m_link.record(tr("Start"), StartForm::describe(*command), result);
    });
}

void RunPage::setSuspended(bool isSuspended)
{
    m_link.send(isSuspended ? *encode(Suspend{}) : *encode(Resume{}),
                [=, this](const Outcome &outcome) {
                    if (outcome.isSuccess())
                        m_link.setSuspended(isSuspended);
                    m_link.record(isSuspended ? tr("Suspend") : tr("Resume"), {},
                                  CommandResult::ofCommand(outcome));
                });
}

void RunPage::askToEnd()
{
    m_link.showMessage({});
    if (!m_link.isIn(SurveyState::Logging)) {
        return m_question->ask(tr("The survey is not logging yet. Cancel it?"), tr("Cancel survey"),
                               [this] { end(false); });
    }
    const Result<AntennaSetup> setup = m_antenna->setup();
    if (!setup)
        return m_link.showError(setup.error());
    if (!setup->height)
        return askToEndAnyway(tr("Enter the antenna height first, unless the receiver has it."));
    const auto storeAndEnd = [this, setup] {
        m_antenna->store(*setup, [this](bool isHeightStored) {
            if (isHeightStored)
                end(true);
            else
                askToEndAnyway(tr("The receiver did not confirm the antenna height; press End "
                                  "survey to try again."));
        });
    };
    m_question->ask(tr("End the survey, with an antenna height of %1?").arg(setup->heightText()),
                    tr("End survey"), storeAndEnd);
}

void RunPage::askToEndAnyway(const QString &problem)
{
    m_question->ask(tr("%1 It cannot be stored once the survey has ended.").arg(problem),
                    tr("End anyway"), [this] { end(false); });
    m_antenna->focusHeight();
}

void RunPage::end(bool needsAntennaHeight)
{
    sendAndCheck(*encode(EndSurvey{needsAntennaHeight}), false, [=, this](const Outcome &outcome) {
        m_link.record(tr("End"), {}, CommandResult::ofCommand(outcome));
        if (outcome.kind == Outcome::Kind::Refused && needsAntennaHeight && m_link.isRunning())
            askToEndAnyway(tr("The receiver has no antenna height for this survey."));
    });
}

void RunPage::pollCounts()
{
    if (m_isCounting || !isVisible() || !m_link.isObserving() || m_link.isStale())
        return;
    m_isCounting = true;
    m_link.askAside<ChannelCounts>(GetChannels{}, [this](const Result<ChannelCounts> &counts) {
        m_isCounting = false;
        if (counts && counts->form != ChannelCounts::Form::NoSurvey)
            showCounts(*counts);
    });
}

void RunPage::showCounts(const ChannelCounts &counts)
{
    const bool hasL2 =
        counts.form == ChannelCounts::Form::Dual || counts.form == ChannelCounts::Form::BinaryDual;
    const auto rows = static_cast<int>(counts.satellites.size());
    while (m_counts->topLevelItemCount() > rows)
        delete m_counts->topLevelItem(rows);
    while (m_counts->topLevelItemCount() < rows)
        new QTreeWidgetItem(m_counts);
    int row = 0;
    for (const ChannelCounts::Entry &each : counts.satellites) {
        QTreeWidgetItem *item = m_counts->topLevelItem(row++);
        int column = 0;
        for (const qint64 value :
             {qint64{each.prn}, each.l1Total, each.l1Continuous, each.l2Total, each.l2Continuous}) {
            item->setText(column,
                          column < 3 || hasL2 ? QString::number(value) : QStringLiteral("–"));
            ++column;
        }
    }
}

void RunPage::refresh()
{
    const bool isFree = !m_link.isBusy() && m_link.status();
    const QString cannotStart = m_startForm->whyCannotStart();
    const QString cannotSuspend = m_link.whyCannotSend(Suspend{});
    m_startForm->setEnabled(!m_link.isRunning());
    m_start->setEnabled(isFree && !m_link.isRunning() && cannotStart.isEmpty());
    // The receiver does not say whether it is suspended, so both stay on offer.
    m_suspend->setEnabled(isFree && m_link.isObserving() && cannotSuspend.isEmpty());
    m_resume->setEnabled(m_suspend->isEnabled());
    m_end->setEnabled(isFree && m_link.isRunning() && m_link.whyCannotSend(EndSurvey{}).isEmpty());
    QStringList obstacles{cannotStart, cannotSuspend};
    obstacles.removeDuplicates();
    m_whyDisabled->display(obstacles.join(u' ').trimmed(), Tone::Muted);
    if (!m_link.isRunning())
        m_question->withdraw();
    else if (!m_link.isIn(SurveyState::Logging))
        m_counts->clear();
}

} // namespace Binnacle::Trimble4000
