#include "widgets/scripts/scriptdialog.h"

#include "core/scripts/scriptrun.h"
#include "core/session/preferences.h"
#include "core/session/taskremote.h"
#include "widgets/common/button.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/question.h"
#include "widgets/scripts/steplist.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace Binnacle {

namespace {

const QString LastScriptKey = QStringLiteral("scripts/last");

} // namespace

ScriptDialog::ScriptDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_remote(new TaskRemote(monitor.session(), this))
    , m_path(new QLineEdit)
    , m_browse(makeButton("browse", tr("&Open…")))
    , m_run(makeButton("run", tr("&Run")))
    , m_stop(makeButton("stop", tr("&Stop")))
    , m_steps(new StepList)
    , m_detail(makeMessageLabel())
    , m_summary(makeMessageLabel())
    , m_question(new Question)
{
    setWindowTitle(tr("Run script"));
    layOut();
    connect(m_browse, &QPushButton::clicked, this, &ScriptDialog::browse);
    connect(m_path, &QLineEdit::returnPressed, this, &ScriptDialog::reload);
    connect(m_path, &QLineEdit::textChanged, this, &ScriptDialog::updateButtons);
    connect(m_run, &QPushButton::clicked, this, &ScriptDialog::run);
    connect(m_stop, &QPushButton::clicked, m_remote, &TaskRemote::stop);
    connect(m_steps, &StepList::currentItemChanged, this, &ScriptDialog::showDetail);
    connect(&monitor, &Monitor::changed, this, &ScriptDialog::updateButtons);
    // Consent was asked for another receiver.
    connect(&monitor.session(), &Session::opened, m_question, &Question::withdraw);
    connect(&monitor, &Monitor::familyChanged, this, [this] {
        if (!m_isRunning && !m_hasResult)
            reload();
    });
    m_ticker.setInterval(std::chrono::milliseconds(250));
    connect(&m_ticker, &QTimer::timeout, this, [this] {
        m_steps->showTime(m_runningLine, std::chrono::seconds(m_stepClock.elapsed() / 1000));
    });
    m_path->setText(openPreferences()->value(LastScriptKey).toString());
    reload();
    updateButtons();
}

void ScriptDialog::layOut()
{
    m_path->setObjectName("scriptPath");
    m_path->setAccessibleName(tr("Script file"));
    m_path->setPlaceholderText(tr("Script file"));
    m_detail->setObjectName("stepDetail");
    m_summary->setObjectName("scriptSummary");
    QPushButton *close = makeButton("close", tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);

    auto *top = new QHBoxLayout;
    top->addWidget(m_path, 1);
    top->addWidget(m_browse);
    auto *bottom = new QHBoxLayout;
    bottom->addWidget(m_summary, 1);
    for (QPushButton *button : {m_run, m_stop, close})
        bottom->addWidget(button);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_steps, 1);
    layout->addWidget(m_detail);
    layout->addWidget(m_question);
    layout->addLayout(bottom);
    resize(140 * fontMetrics().averageCharWidth(), 28 * fontMetrics().height());
}

void ScriptDialog::browse()
{
    askWhatToOpen(this, tr("Open script"), tr("Scripts (*.txt);;All files (*)"),
                  [this](const QString &path) { openScript(path); });
}

void ScriptDialog::openScript(const QString &path)
{
    if (m_isRunning)
        return;
    m_path->setText(path);
    reload();
    m_run->setFocus();
}

std::optional<ScriptMistakes> ScriptDialog::reload()
{
    m_question->withdraw();
    m_hasResult = false;
    const QString path = m_path->text();
    const Result<Script> script = path.isEmpty() ? Error{} : Script::load(path);
    m_script = script ? *script : Script();
    if (!script) {
        m_steps->showScript(m_script, {});
        showDetail();
        m_summary->display(path.isEmpty()
                               ? tr("Open a text file with one step on each line, such as “%1”.")
                                     .arg(u"expect a 3D fix within 60 s")
                               : asSentence(script.error()),
                           path.isEmpty() ? Tone::Muted : Tone::Fault);
        return std::nullopt;
    }
    openPreferences()->setValue(LastScriptKey, path);
    ScriptTarget target;
    if (const Session &session = m_monitor.session(); session.isLive()) {
        target.canSend = !session.source()->isListenOnly;
        if (!session.status().isSearching) {
            target.family = session.status().family;
            target.identity = session.state().identity;
        }
    }
    ScriptMistakes mistakes = checkScript(m_script, target);
    showMistakes(mistakes);
    return mistakes;
}

void ScriptDialog::showMistakes(const ScriptMistakes &mistakes)
{
    m_steps->showScript(m_script, mistakes);
    showDetail();
    if (!std::ranges::all_of(mistakes, &ScriptMistake::isHazard))
        m_summary->display(tr("Correct the mistakes in the file, and press Run."), Tone::Fault);
    else if (!mistakes.empty())
        m_summary->display(tr("Run will ask before the steps that are hazards."), Tone::Warning);
    else if (!m_monitor.session().isLive())
        m_summary->display(tr("No receiver is connected."), Tone::Muted);
    else
        m_summary->display(tr("The script has no mistakes."));
}

void ScriptDialog::run()
{
    const std::optional<ScriptMistakes> mistakes = reload();
    if (!mistakes || !std::ranges::all_of(*mistakes, &ScriptMistake::isHazard))
        return;
    if (mistakes->empty()) {
        start();
        return;
    }
    m_question->ask(tr("The steps marked “Hazard” can erase something or cut the link."),
                    tr("Run anyway"), [this, shown = *mistakes] {
                        // The consent is for those lines, and for no hazard that turns up later.
                        for (ScriptStep &step : m_script.steps) {
                            if (std::ranges::count(shown, step.line, &ScriptMistake::line) > 0)
                                step.isForced = true;
                        }
                        start();
                    });
}

void ScriptDialog::start()
{
    m_isRunning = true;
    m_runningLine = 0;
    m_steps->showScript(m_script, {});
    take(ScriptResult::of(m_script));
    m_stop->setFocus();
    m_remote->start(runScript(
        m_script, {},
        m_remote->inOwnThread<ScriptResult>([this](const ScriptResult &result) { take(result); })));
}

void ScriptDialog::take(const ScriptResult &result)
{
    using State = ScriptResult::State;
    if (result.state == State::Mistaken)
        m_steps->showScript(m_script, result.mistakes);
    m_steps->showResult(result);
    showDetail();
    const Tone tone = result.state == State::Passed ? Tone::Good : Tone::Fault;
    m_summary->display(asSentence(result.describe()), result.isFinished() ? tone : Tone::Normal);

    const int line = result.current ? result.steps.at(*result.current).line : 0;
    if (std::exchange(m_runningLine, line) != line) {
        m_stepClock.start();
        m_ticker.start();
    }
    const bool hadFocus = m_stop->hasFocus();
    m_hasResult = result.isFinished();
    m_isRunning = !m_hasResult;
    updateButtons();
    if (m_isRunning)
        return;
    m_ticker.stop();
    if (hadFocus)
        m_run->setFocus();
}

// The column is too narrow for the reason of a mistake.
void ScriptDialog::showDetail()
{
    const QTreeWidgetItem *row = m_steps->currentItem();
    const QString detail = row != nullptr ? row->text(StepList::Detail) : QString();
    const bool isCutOff =
        fontMetrics().horizontalAdvance(detail + "  ") > m_steps->columnWidth(StepList::Detail);
    m_detail->display(
        ScriptMistake{row != nullptr ? row->text(StepList::Line).toInt() : 0, detail}.toString());
    m_detail->setVisible(isCutOff && !detail.isEmpty());
}

void ScriptDialog::updateButtons()
{
    const bool isLive = m_monitor.session().isLive();
    m_path->setEnabled(!m_isRunning);
    m_browse->setEnabled(!m_isRunning);
    m_stop->setEnabled(m_isRunning);
    m_run->setEnabled(!m_isRunning && isLive && !m_path->text().isEmpty());
    m_run->setToolTip(isLive ? QString() : tr("No receiver is connected."));
}

// A slip of the finger should not end a long test.
void ScriptDialog::keyPressEvent(QKeyEvent *event)
{
    if (!m_isRunning || !event->matches(QKeySequence::Cancel))
        FittingDialog::keyPressEvent(event);
}

} // namespace Binnacle
