#include "widgets/configure/actionspage.h"

#include "core/base/numbertext.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/model/place.h"
#include "core/protocols/timingsettings.h"
#include "core/session/actiontask.h"
#include "core/session/sendinturn.h"
#include "core/session/taskremote.h"
#include "core/session/timingeffects.h"
#include "widgets/configure/settingspage.h"
#include "widgets/configure/starttimer.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace Binnacle {

namespace {

Tone toneOfOutcome(const Outcome &outcome)
{
    if (outcome.kind == Outcome::Kind::Answered)
        return Tone::Good;
    return outcome.isSuccess() ? Tone::Warning : Tone::Fault;
}

} // namespace

ActionsPage::ActionsPage(Configuration &configuration, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_grid(new QGridLayout(this))
    , m_timer(new StartTimer(configuration.monitor(), this))
    , m_remote(new TaskRemote(configuration.monitor().session(), this))
{
    addActions(false);
    addAiding();
    addActions(true);
    setUp();
}

ActionsPage::ActionsPage(Configuration &configuration, const PageInfo &page)
    : m_configuration(configuration)
    , m_grid(new QGridLayout(this))
    , m_timer(new StartTimer(configuration.monitor(), this))
    , m_remote(new TaskRemote(configuration.monitor().session(), this))
{
    std::vector<const ActionInfo *> actions;
    for (const ActionInfo &action : configuration.family().actionInfos) {
        if (action.page == page.name)
            actions.push_back(&action);
    }
    // Two to a row, since they come as opposites; an odd one is the first.
    for (auto first = actions.begin(); first != actions.end();) {
        const auto last = first + ((actions.end() - first) % 2 == 0 ? 2 : 1);
        addGroup({first, last}, first == actions.begin() ? (*first)->group : QString());
        first = last;
    }
    setUp();
}

void ActionsPage::setUp()
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(4);
    m_grid->setHorizontalSpacing(14);
    m_grid->setColumnMinimumWidth(0, 52 * fontMetrics().averageCharWidth());
    m_grid->setColumnStretch(1, 1);
    m_grid->setRowStretch(m_grid->rowCount(), 1);

    enableButtons();
    connect(&m_configuration, &Configuration::changed, this, &ActionsPage::enableButtons);
    connect(m_timer, &StartTimer::waiting, this, [this](int seconds) {
        m_startResult->display(tr("Waiting for a fix: %1 s").arg(seconds));
    });
    connect(m_timer, &StartTimer::fixed, this, [this](double seconds) {
        m_startResult->display(tr("First fix after %1 s.").arg(seconds), Tone::Good);
    });
    connect(m_timer, &StartTimer::neverLost, this,
            [this] { m_startResult->display(tr("The fix was never lost.")); });
}

// What erases the settings comes last on the page.
void ActionsPage::addActions(bool thatErase)
{
    QStringList titles;
    QHash<QString, std::vector<const ActionInfo *>> groups;
    for (const ActionInfo &action : m_configuration.family().actionInfos) {
        if (action.erasesSettings != thatErase || !action.page.isEmpty())
            continue;
        if (!groups.contains(action.group))
            titles << action.group;
        groups[action.group].push_back(&action);
    }
    for (const QString &title : std::as_const(titles))
        addGroup(groups.value(title), title);
}

void ActionsPage::addGroup(const std::vector<const ActionInfo *> &actions, const QString &title)
{
    const auto any = [&actions](bool ActionInfo::*flag) {
        return std::ranges::any_of(actions, flag);
    };
    QList<QWidget *> controls;
    if (any(&ActionInfo::needsPosition) && m_position.isEmpty())
        controls = makePositionFields();
    QStringList sentences;
    for (const ActionInfo *action : actions) {
        QPushButton *button =
            addButton(action->name, action->erasesSettings ? action->title + u'…' : action->title);
        m_actions.insert(button, action);
        controls << button;
        sentences << action->explanation;
    }
    if (m_configuration.isOnline() && any(&ActionInfo::startsAcquisition))
        sentences << tr("The time to first fix is measured.");
    if (m_configuration.isOnline() && any(&ActionInfo::erasesSettings))
        sentences << tr("A profile of them is saved first.");

    ValueLabel *result = addSection(title, sentences.join(u' '), controls);
    result->setObjectName(actions.front()->name + "-result");
    for (const ActionInfo *action : actions) {
        connect(m_actions.key(action), &QPushButton::clicked, this,
                [=, this] { perform(*action, result); });
    }
}

ValueLabel *ActionsPage::addSection(const QString &title, const QString &explanation,
                                    const QList<QWidget *> &controls)
{
    auto *row = new QHBoxLayout;
    row->setSpacing(8);
    for (QWidget *control : controls)
        row->addWidget(control);
    row->addStretch();
    const int line = m_grid->rowCount();
    ValueLabel *result = makeMessageLabel();
    if (!title.isEmpty())
        m_grid->addWidget(makeHeading(title), line, 0, 1, 2);
    m_grid->addLayout(row, line + 1, 0);
    m_grid->addWidget(result, line + 1, 1);
    m_grid->setRowMinimumHeight(line + 2, 0); // for a question
    result->display(explanation, Tone::Muted);
    return result;
}

QPushButton *ActionsPage::addButton(const QString &name, const QString &text)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    m_buttons << button;
    return button;
}

QList<QWidget *> ActionsPage::makePositionFields()
{
    const std::optional<Geodetic> here =
        Wgs84Place::of(m_configuration.monitor().state().fix).point();
    const QStringList captions{tr("Latitude °"), tr("Longitude °"), tr("Height m")};
    const Geodetic shown = here.value_or(Geodetic{Absent, Absent, Absent});
    const QList<double> values{shown.latitude, shown.longitude, shown.height};
    for (qsizetype i = 0; i < values.size(); ++i) {
        auto *field = new QLineEdit(
            std::isnan(values.at(i)) ? QString() : numberToText(values.at(i), i < 2 ? 5 : 0));
        field->setObjectName(QStringLiteral("initial%1").arg(i));
        field->setPlaceholderText(captions.at(i));
        field->setToolTip(field->placeholderText());
        field->setAccessibleName(field->placeholderText());
        field->setFixedWidth(12 * fontMetrics().averageCharWidth());
        m_position << field;
    }
    return {m_position.begin(), m_position.end()};
}

Result<Whereabouts> ActionsPage::initialPosition() const
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    QStringList typed;
    for (const QLineEdit *field : m_position)
        typed << field->text().trimmed();
    if (typed.value(0).isEmpty() && typed.value(1).isEmpty())
        return whereaboutsAt(now);
    const Result<Geodetic> place = parsePlace(typed.join(u';'));
    if (!place)
        return Error{tr("give a latitude, a longitude and a height: %1").arg(place.error())};
    return whereaboutsAt(now, *place);
}

Result<ActionCall> ActionsPage::callOf(const ActionInfo &action) const
{
    const Result<Whereabouts> known = initialPosition();
    if (!known && action.needsPosition)
        return Error{known.error()};
    return ActionCall{action.name, known ? *known : whereaboutsAt(QDateTime::currentDateTimeUtc()),
                      Hazards::Accept, m_configuration.known(),
                      std::make_shared<const ActionInfo>(action)};
}

void ActionsPage::offer(const Result<QList<QByteArray>> &frames, ValueLabel *result,
                        const std::function<void(const QList<QByteArray> &)> &go,
                        const QString &caveat)
{
    m_question->withdraw();
    if (!frames) {
        result->display(asSentence(frames.error()), Tone::Fault);
        return;
    }
    Q_EMIT commandsMade(*frames);
    const QString hazard = hazardOf(m_configuration.family(), *frames);
    if (!m_configuration.isOnline()) {
        result->display(hazard.isEmpty() ? tr("The bytes are below.") : hazard,
                        hazard.isEmpty() ? Tone::Normal : Tone::Warning);
    } else if (hazard.isEmpty() && caveat.isEmpty()) {
        go(*frames);
    } else {
        int line = 0;
        int unused = 0;
        m_grid->getItemPosition(m_grid->indexOf(result), &line, &unused, &unused, &unused);
        m_grid->addWidget(m_question, line + 1, 0, 1, 2);
        m_question->ask((hazard + u' ' + caveat).trimmed(), tr("Yes, do it"),
                        [go, chosen = *frames] { go(chosen); });
    }
}

void ActionsPage::setBusy(bool isBusy)
{
    m_isBusy = isBusy;
    enableButtons();
}

void ActionsPage::enableButtons()
{
    const Family &family = m_configuration.family();
    const Identity &identity = m_configuration.monitor().state().identity;
    for (QPushButton *button : std::as_const(m_buttons)) {
        const ActionInfo *action = m_actions.value(button);
        const QString whyNot = action != nullptr && m_configuration.isOnline()
                                   ? whyUnavailable(*action, family, identity)
                                   : QString();
        button->setEnabled(!m_isBusy && whyNot.isEmpty());
        button->setToolTip(whyNot.isEmpty() ? QString() : plainToolTip(asSentence(whyNot)));
    }
}

void ActionsPage::send(const QList<QByteArray> &frames, ValueLabel *result,
                       const Finished &succeeded)
{
    setBusy(true);
    const FrameSender sender = [=, this, count = std::make_shared<int>(0)](
                                   const QByteArray &frame, OutcomeCallback finished) {
        result->display(frames.size() > 1 ? tr("Sending %1 of %2…").arg(++*count).arg(frames.size())
                                          : tr("Sending…"),
                        Tone::Muted);
        m_configuration.monitor().session().send(frame, this, std::move(finished));
    };
    sendInTurn(sender, frames, [=, this](const Outcome &outcome) {
        setBusy(false);
        result->display(asSentence(outcome.describe()), toneOfOutcome(outcome));
        if (outcome.isSuccess() && succeeded)
            succeeded(outcome);
    });
}

void ActionsPage::perform(const ActionInfo &action, ValueLabel *result)
{
    const Result<ActionCall> call = callOf(action);
    const Family &family = m_configuration.family();
    const Identity identity = m_configuration.identity();
    const Result<ActionPlan> plan =
        call ? planAction(*call, family, identity) : Error{call.error()};
    QStringList caveats{effectOf(action, family, identity)};
    if (action.erasesSettings)
        caveats << backupCaveat();
    if (action.startsSurvey || action.name == ActionName::SavePosition
        || action.name == ActionName::Save)
        caveats << m_configuration.unappliedText();
    offer(
        plan ? Result(plan->frames) : Error{plan.error()}, result,
        [this, &action, call, result](const auto &) { startAction(action, *call, result); },
        caveats.join(u' ').trimmed());
}

void ActionsPage::startAction(const ActionInfo &action, ActionCall call, ValueLabel *result)
{
    // The label of a group shows one action at a time.
    if (result == m_startResult) {
        m_timer->stop();
        m_startResult = nullptr;
    }
    if (action.startsAcquisition && !action.erasesSettings) {
        m_startResult = result;
        m_timer->start();
    }
    setBusy(true);
    result->display(tr("Sending…"), Tone::Muted);
    // The question may have stood for a while.
    call.known = whereaboutsAt(QDateTime::currentDateTimeUtc(), call.known.position);
    m_remote->start(performAction(
        call, m_remote->inOwnThread<ActionProgress>([this, result, name = action.name](
                                                        const ActionProgress &progress) {
            take(progress, result);
            if (progress.stage == ActionProgress::Stage::Done && progress.outcome.isSuccess())
                m_configuration.noteDone(name);
        })));
}

void ActionsPage::take(const ActionProgress &progress, ValueLabel *result)
{
    if (progress.stage != ActionProgress::Stage::Done) {
        result->display(progress.describe(), Tone::Muted);
        return;
    }
    setBusy(false);
    if (!progress.outcome.isSuccess()) {
        m_timer->stop();
        result->display(asSentence(progress.describe()), Tone::Fault);
    } else if (!progress.profilePath.isEmpty()) {
        result->display(progress.describe(), Tone::Good);
        m_configuration.read();
    } else if (!progress.health.empty()) {
        const Severity worst = progress.worstHealth();
        result->display(progress.describe(),
                        worst == Severity::Normal ? Tone::Good : toneOf(worst));
    } else if (result != m_startResult) { // a quick start may have been measured by now
        result->display(asSentence(progress.describe()), toneOfOutcome(progress.outcome));
    }
}

QString ActionsPage::backupCaveat() const
{
    const Family &family = m_configuration.family();
    const Settings known = m_configuration.known();
    QStringList unreadable;
    QStringList unavailable;
    for (const SettingInfo &info : family.settings) {
        const Configuration::Entry &entry = m_configuration.entry(info.name);
        if (!entry.whyUnavailable.isEmpty())
            unavailable << info.name;
        else if (!entry.canBeRead && !known.contains(info.name))
            unreadable << info.name;
    }
    QStringList sentences{tr("A profile is saved first. It holds settings only: no almanac, "
                             "ephemerides, last position or logged data.")};
    if (!unreadable.isEmpty())
        sentences << tr("It lacks what the receiver cannot report: “%1”.")
                         .arg(titlesOf(unreadable, family));
    if (!unavailable.isEmpty())
        sentences << tr("It lacks what is not available: “%1”.").arg(titlesOf(unavailable, family));
    return sentences.join(u' ');
}

} // namespace Binnacle
