#include "widgets/configure/actionspage.h"

#include "core/base/numbertext.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/logs/aidingfile.h"
#include "core/logs/jsonfile.h"
#include "core/logs/profile.h"
#include "core/model/place.h"
#include "core/protocols/stocksettings.h"
#include "core/session/sendinturn.h"
#include "widgets/common/filedialogs.h"
#include "widgets/configure/settingspage.h"
#include "widgets/configure/starttimer.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace Binnacle {

namespace {

Whereabouts timeAlone()
{
    return {{}, UtcTime::fromDateTime(QDateTime::currentDateTimeUtc())};
}

} // namespace

ActionsPage::ActionsPage(Configuration &configuration, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_grid(new QGridLayout(this))
    , m_testResult(makeMessageLabel())
    , m_startResult(makeMessageLabel())
    , m_positionResult(makeMessageLabel())
    , m_aidingResult(makeMessageLabel())
    , m_resetResult(makeMessageLabel())
    , m_timer(new StartTimer(configuration.monitor(), this))
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(4);
    m_grid->setHorizontalSpacing(14);
    m_grid->setColumnMinimumWidth(0, 52 * fontMetrics().averageCharWidth());
    m_grid->setColumnStretch(1, 1);
    m_testResult->setObjectName("testResult");
    m_startResult->setObjectName("startResult");
    m_positionResult->setObjectName("positionResult");
    m_aidingResult->setObjectName("aidingResult");
    m_resetResult->setObjectName("resetResult");

    addSection(
        tr("Self-test"), tr("The receiver checks its own parts, and may restart."),
        buttonFor(Action::SelfTest, "selfTest", tr("Run the self-test"), [this] { selfTest(); }),
        m_testResult);
    addRestartSection();
    addPositionSection();

    QList<QWidget *> aidingButtons;
    const std::optional<Aiding> &aiding = configuration.family().aiding;
    if (aiding && configuration.isOnline()) {
        const QString filter = tr("Aiding data (*.json);;All files (*)");
        aidingButtons << addButton("saveAiding", tr("Save…"), [=, this] {
            askWhereToSave(this, tr("Save aiding data"),
                           m_configuration.family().name + "-aiding.json", filter,
                           [this](const QString &path) { saveAiding(path); });
        }) << addButton("restoreAiding", tr("Restore…"), [=, this] {
            askWhatToOpen(this, tr("Restore aiding data"), filter,
                          [this](const QString &path) { restoreAiding(path); });
        });
    }
    addSection(tr("Aiding"),
               tr("Keeps the %1 in a file, to speed a later start.")
                   .arg(aiding ? aiding->title : QString()),
               aidingButtons, m_aidingResult);
    addSection(tr("Factory reset"),
               configuration.isOnline()
                   ? tr("Erases the stored settings. A profile of them is saved first.")
                   : tr("Erases the stored settings."),
               buttonFor(Action::FactoryReset, "factoryReset", tr("Reset to factory settings…"),
                         [this] { factoryReset(); }),
               m_resetResult);
    m_grid->setRowStretch(m_grid->rowCount(), 1);

    enableButtons();
    connect(&configuration, &Configuration::changed, this, &ActionsPage::enableButtons);
    connect(m_timer, &StartTimer::waiting, this, [this](int seconds) {
        m_startResult->display(tr("Waiting for a fix: %1 s").arg(seconds));
    });
    connect(m_timer, &StartTimer::fixed, this, [this](double seconds) {
        m_startResult->display(tr("First fix after %1 s.").arg(seconds), Tone::Good);
    });
    connect(m_timer, &StartTimer::neverLost, this,
            [this] { m_startResult->display(tr("The fixes went on without a break.")); });
}

void ActionsPage::addSection(const QString &title, const QString &explanation,
                             const QList<QWidget *> &controls, ValueLabel *result)
{
    result->setParent(this);
    result->setVisible(!controls.isEmpty());
    if (controls.isEmpty())
        return;
    auto *row = new QHBoxLayout;
    for (QWidget *control : controls)
        row->addWidget(control);
    row->addStretch();
    result->display(explanation, Tone::Muted);
    const int line = m_grid->rowCount();
    m_grid->addWidget(makeHeading(title), line, 0, 1, 2);
    m_grid->addLayout(row, line + 1, 0);
    m_grid->addWidget(result, line + 1, 1);
    m_grid->setRowMinimumHeight(line + 2, 0); // for a question
}

QPushButton *ActionsPage::addButton(const char *name, const QString &text,
                                    const std::function<void()> &onClick)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, onClick);
    m_buttons << button;
    return button;
}

// None if the family cannot do it.
QList<QWidget *> ActionsPage::buttonFor(Action action, const char *name, const QString &text,
                                        const std::function<void()> &onClick)
{
    const std::vector<Action> &actions = m_configuration.family().actions;
    if (std::ranges::find(actions, action) == actions.end())
        return {};
    QPushButton *button = addButton(name, text, onClick);
    m_actions.insert(button, action);
    return {button};
}

void ActionsPage::addRestartSection()
{
    QList<QWidget *> buttons;
    QStringList sentences;
    const auto add = [&](Action start, const char *name, const QString &text, const QString &what) {
        const QList<QWidget *> button = buttonFor(start, name, text, [=, this] { restart(start); });
        buttons << button;
        sentences << QStringList(button.size(), what);
    };
    add(Action::HotStart, "hotStart", tr("Hot start"), tr("Hot keeps everything."));
    add(Action::WarmStart, "warmStart", tr("Warm start"), tr("Warm drops the ephemerides."));
    add(Action::ColdStart, "coldStart", tr("Cold start"), tr("Cold searches the whole sky."));
    if (m_configuration.isOnline())
        sentences << tr("The time to first fix is measured.");
    addSection(tr("Restart"), sentences.join(u' '), buttons, m_startResult);
}

void ActionsPage::addPositionSection()
{
    QList<QWidget *> controls =
        buttonFor(Action::GivePositionAndTime, "givePosition", tr("Send"), [this] {
            offer(framesOf(Action::GivePositionAndTime), m_positionResult,
                  [this](const auto &frames) { send(frames, m_positionResult, {}); });
        });
    const std::optional<Geodetic> here =
        Wgs84Place::of(m_configuration.monitor().state().fix).point();
    const QStringList captions{tr("Latitude °"), tr("Longitude °"), tr("Height m")};
    const Geodetic shown = here.value_or(Geodetic{Absent, Absent, Absent});
    const std::array values{shown.latitude, shown.longitude, shown.height};
    for (std::size_t i = 0; i < m_position.size(); ++i) {
        auto *field = new QLineEdit(
            std::isnan(values.at(i)) ? QString() : numberToText(values.at(i), i < 2 ? 5 : 0), this);
        field->setObjectName(QStringLiteral("initial%1").arg(i));
        field->setPlaceholderText(captions.at(static_cast<qsizetype>(i)));
        field->setToolTip(field->placeholderText());
        field->setAccessibleName(field->placeholderText());
        field->setFixedWidth(12 * fontMetrics().averageCharWidth());
        field->setVisible(!controls.isEmpty());
        if (!controls.isEmpty())
            controls.insert(controls.size() - 1, field);
        m_position.at(i) = field;
    }
    addSection(
        tr("Initial position and time"),
        tr("Latitude, longitude and height in WGS 84, roughly; the time is this computer's."),
        controls, m_positionResult);
}

Result<Whereabouts> ActionsPage::whereabouts() const
{
    Whereabouts known = timeAlone();
    QStringList typed;
    for (const QLineEdit *field : m_position)
        typed << field->text().trimmed();
    if (typed.at(0).isEmpty() && typed.at(1).isEmpty())
        return known;
    const Result<Geodetic> place = parsePlace(typed.join(u';'));
    if (!place)
        return Error{tr("give a latitude, a longitude and a height: %1").arg(place.error())};
    known.position = {place->latitude, place->longitude,
                      std::isnan(place->height) ? 0 : place->height};
    return known;
}

Result<QList<QByteArray>> ActionsPage::framesOf(Action action) const
{
    const Result<Whereabouts> known = whereabouts();
    if (!known && action == Action::GivePositionAndTime)
        return Error{known.error()};
    return m_configuration.family().commandsFor(action, known ? *known : timeAlone());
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
    const bool goesByModel = m_configuration.isOnline() && family.whyActionLacking;
    for (QPushButton *button : std::as_const(m_buttons)) {
        const QString whyNot = goesByModel && m_actions.contains(button)
                                   ? family.whyActionLacking(m_actions.value(button), identity)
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
        const Tone tone = outcome.kind == Outcome::Kind::Answered
                              ? Tone::Good
                              : (outcome.isSuccess() ? Tone::Warning : Tone::Fault);
        if (!outcome.isSuccess())
            m_timer->stop();
        // A quick start may have been measured by now.
        if (result != m_startResult || !outcome.isSuccess())
            result->display(asSentence(outcome.describe()), tone);
        if (outcome.isSuccess() && succeeded)
            succeeded(outcome);
    });
}

void ActionsPage::selfTest()
{
    const auto showHealth = [this] {
        const Health &health = m_configuration.monitor().state().health;
        QStringList lines;
        Severity worst = Severity::Normal;
        for (const HealthItem &item : health.items) {
            lines << QStringLiteral("%1: %2").arg(item.topic, item.text);
            worst = std::max(worst, item.severity);
        }
        if (!lines.isEmpty())
            m_testResult->display(lines.join(QStringLiteral("; ")),
                                  worst == Severity::Normal ? Tone::Good : toneOf(worst));
    };
    offer(framesOf(Action::SelfTest), m_testResult, [=, this](const auto &frames) {
        // The state that holds the results comes a moment after the answer itself.
        send(frames, m_testResult,
             [=, this](const Outcome &) { QTimer::singleShot(200, this, showHealth); });
    });
}

void ActionsPage::restart(Action action)
{
    offer(framesOf(action), m_startResult, [this](const auto &frames) {
        m_timer->start();
        send(frames, m_startResult, {});
    });
}

QString ActionsPage::whatABackupLacks() const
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

void ActionsPage::factoryReset()
{
    const auto go = [this](const QList<QByteArray> &frames) {
        setBusy(true);
        m_resetResult->display(tr("Saving a profile first…"), Tone::Muted);
        m_configuration.monitor().session().readSettings(
            {}, this,
            [this, frames](const SettingResults &results) { saveAndReset(results, frames); });
    };
    offer(framesOf(Action::FactoryReset), m_resetResult, go, whatABackupLacks());
}

void ActionsPage::saveAndReset(const SettingResults &read, const QList<QByteArray> &frames)
{
    const auto failed = std::ranges::find(read, SettingResult::Kind::Failed, &SettingResult::kind);
    const Result<QString> path =
        failed == read.end()
            ? saveProfileBeforeReset(Stock::overlaid(m_configuration.known(), valuesOf(read)),
                                     m_configuration.family(), QDateTime::currentDateTimeUtc())
            : Error{failed->detail};
    if (!path) {
        setBusy(false);
        m_resetResult->display(
            tr("Not reset, because no profile could be saved: %1.").arg(path.error()), Tone::Fault);
        return;
    }
    send(frames, m_resetResult, [this, saved = *path](const Outcome &) {
        m_resetResult->display(tr("Reset. The settings that could be read are in %1").arg(saved),
                               Tone::Good);
        m_configuration.read(SettingPage::Masks);
    });
}

void ActionsPage::saveAiding(const QString &path)
{
    const Family &family = m_configuration.family();
    send(family.aiding ? family.aiding->queries : QList<QByteArray>(), m_aidingResult,
         [this, path, &family](const Outcome &outcome) {
             const Result<AidingFile> file =
                 AidingFile::fromReplies(family, m_configuration.monitor().state().identity,
                                         outcome.replies, QDateTime::currentDateTimeUtc());
             if (const std::optional<Error> error =
                     file ? saveFile(path, file->toJson(), Extension::Json) : file.failure())
                 m_aidingResult->display(asSentence(error->message), Tone::Fault);
             else
                 m_aidingResult->display(tr("Saved to %1").arg(path), Tone::Good);
         });
}

void ActionsPage::restoreAiding(const QString &path)
{
    const Result<AidingFile> file = AidingFile::load(path);
    offer(file ? file->commandsFor(m_configuration.family(),
                                   m_configuration.monitor().state().identity,
                                   QDateTime::currentDateTimeUtc())
               : Error{file.error()},
          m_aidingResult, [this](const auto &frames) { send(frames, m_aidingResult, {}); });
}

} // namespace Binnacle
