#include "widgets/alerts/alertsdialog.h"

#include "widgets/alerts/alertlist.h"
#include "widgets/alerts/logtrial.h"
#include "widgets/alerts/rulesform.h"
#include "widgets/common/button.h"
#include "widgets/common/layouts.h"
#include "widgets/common/valuelabel.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>

namespace Binnacle {

AlertsDialog::AlertsDialog(AlertCenter &center, const HistoryFeed &feed, QWidget *parent)
    : FittingDialog(parent)
    , m_center(center)
    , m_heading(new ValueLabel)
    , m_list(new AlertList)
    , m_form(new RulesForm(feed))
    , m_message(makeMessageLabel())
    , m_try(makeButton("tryOnLog", tr("&Try on this log")))
    , m_copy(makeButton("copyRules", tr("Co&py rules")))
{
    setWindowTitle(tr("Alerts"));
    m_heading->setObjectName("heading");
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignTop);
    m_message->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_copy->setToolTip(tr("As the text of a file for “binnacle-cli watch --rules”"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel
                                         | QDialogButtonBox::RestoreDefaults);
    buttons->addButton(m_copy, QDialogButtonBox::ResetRole);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setObjectName("ok");

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(sideBySide(m_heading, m_try));
    layout->addWidget(m_list, 1);
    layout->addWidget(m_form);
    layout->addWidget(m_message);
    layout->addWidget(buttons);
    resize(104 * fontMetrics().averageCharWidth(), 36 * fontMetrics().lineSpacing());

    m_form->setRules(center.rules());
    connect(m_form, &RulesForm::edited, this, &AlertsDialog::check);
    connect(&center, &AlertCenter::changed, this, &AlertsDialog::showAlerts);
    connect(&center.monitor().session(), &Session::opened, this, [this] {
        delete std::exchange(m_trial, nullptr);
        showAlerts();
    });
    connect(&center.monitor(), &Monitor::settingsChanged, this, &AlertsDialog::showSource);
    connect(m_try, &QPushButton::clicked, this, &AlertsDialog::tryOnLog);
    connect(m_copy, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(m_form->rules()->toText()); });
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { m_form->setRules({}); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        m_center.setRules(*m_form->rules());
        accept();
    });
    showAlerts();
    check();
}

void AlertsDialog::showAlerts()
{
    if (m_trial == nullptr)
        m_list->display(m_center.entries());
    showSource();
}

void AlertsDialog::showSource()
{
    const Session &session = m_center.monitor().session();
    const bool isLog = session.source() && session.source()->isStoredLog();
    m_try->setVisible(isLog);
    if (m_trial != nullptr)
        return;
    if (session.isLive())
        m_heading->display(tr("Watching %1").arg(session.source()->toString()));
    else
        m_heading->display(isLog ? tr("A log raises no alerts, but the rules can be tried on it.")
                                 : tr("No receiver is connected."));
}

void AlertsDialog::check()
{
    const Result<AlertRules> rules = m_form->rules();
    for (QPushButton *button : {m_ok, m_copy, m_try})
        button->setEnabled(static_cast<bool>(rules));
    const QStringList unreported = m_center.unreportedLimits();
    if (!rules)
        m_message->display(asSentence(rules.error()), Tone::Fault);
    else if (!unreported.isEmpty() && *rules == m_center.rules())
        m_message->display(asSentence(unreportedLimitsText(unreported)), Tone::Warning);
    else
        m_message->display(tr("The delays keep a brief fault from raising an alert, and a brief "
                              "recovery from clearing it."),
                           Tone::Muted);
}

void AlertsDialog::tryOnLog()
{
    delete m_trial;
    m_trial = new LogTrial(*m_center.monitor().session().source(), *m_form->rules(), this);
    connect(m_trial, &LogTrial::finished, this, &AlertsDialog::showTrial);
    m_list->clear();
    m_heading->display(tr("Reading the log…"));
}

void AlertsDialog::showTrial()
{
    const LogTrial::Outcome &outcome = m_trial->outcome();
    m_list->display(outcome.entries);
    if (!outcome.problem.isEmpty())
        m_heading->display(asSentence(outcome.problem), Tone::Fault);
    else if (outcome.count > outcome.entries.size())
        m_heading->display(tr("Alerts in this log: %1, of which the first %2 are listed")
                               .arg(outcome.count)
                               .arg(outcome.entries.size()));
    else
        m_heading->display(tr("Alerts in this log: %1").arg(outcome.count));
    if (!outcome.unreported.isEmpty())
        m_message->display(asSentence(unreportedLimitsText(outcome.unreported)), Tone::Warning);
}

} // namespace Binnacle
