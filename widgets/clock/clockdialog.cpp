#include "widgets/clock/clockdialog.h"

#include "core/session/preferences.h"
#include "widgets/common/valuelabel.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace Binnacle {

namespace {

QString preferenceOf(const QLineEdit &field)
{
    return "clock/" + field.objectName();
}

} // namespace

ClockDialog::ClockDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_remote(monitor.session())
    , m_socket(createField("socket", tr("The path after “refclock SOCK” in chrony.conf")))
    , m_unit(createField("unit", tr("For ntpd, or chrony's “refclock SHM”")))
    , m_delay(createField("delay", tr("How late the time arrives, such as 200 ms")))
    , m_toggle(new QPushButton)
    , m_state(makeMessageLabel())
{
    setWindowTitle(tr("Feed the computer's clock"));
    ValueLabel *purpose = makeMessageLabel();
    purpose->display(tr("Gives the receiver's time to chronyd or ntpd, which set the clock. Over a "
                        "serial line that is good to some tens of milliseconds. It goes on when "
                        "this window is closed, and ends with the connection."),
                     Tone::Muted);
    m_socket->setMinimumWidth(52 * fontMetrics().averageCharWidth());
    m_toggle->setObjectName("toggle");
    m_state->setObjectName("state");
    m_state->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_state->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_toggle, QDialogButtonBox::ActionRole);

    auto *form = new QFormLayout;
    form->addRow(tr("chrony's s&ocket"), m_socket);
    form->addRow(tr("Shared memory &unit"), m_unit);
    form->addRow(tr("&Delay"), m_delay);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(purpose);
    layout->addLayout(form);
    layout->addWidget(m_state, 1);
    layout->addWidget(buttons);
    m_toggle->setDefault(true);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_toggle, &QPushButton::clicked, this, &ClockDialog::toggle);
    connect(&monitor.session(), &Session::opened, this, [this] { showRunning(false); });
    connect(&monitor, &Monitor::changed, this, [this, &monitor] {
        if (m_isRunning && !monitor.session().isLive())
            showRunning(false);
    });
    showRunning(false);
}

QLineEdit *ClockDialog::createField(const char *name, const QString &placeholder)
{
    auto *field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    field->setText(openPreferences()->value(preferenceOf(*field)).toString());
    return field;
}

void ClockDialog::toggle()
{
    if (m_isRunning) {
        m_remote.stop();
        showRunning(false);
    } else if (const std::optional<Error> error = start()) {
        m_state->display(asSentence(error->message), Tone::Fault);
    } else {
        for (const QLineEdit *field : {m_socket, m_unit, m_delay})
            openPreferences()->setValue(preferenceOf(*field), field->text());
        showRunning(true);
    }
}

std::optional<Error> ClockDialog::start()
{
    const Result<ClockOptions> options =
        ClockOptions::fromText(m_socket->text(), m_unit->text(), m_delay->text());
    if (!options)
        return options.failure();
    return m_remote.start(*options, this, [this](const ClockStatus &status) {
        if (m_isRunning)
            m_state->display(asSentence(status.text()),
                             status.problem.isEmpty() ? Tone::Good : Tone::Warning);
    });
}

void ClockDialog::showRunning(bool isRunning)
{
    m_isRunning = isRunning;
    for (QLineEdit *field : {m_socket, m_unit, m_delay})
        field->setEnabled(!isRunning);
    m_toggle->setText(isRunning ? tr("S&top") : tr("&Start"));
    m_state->display(isRunning ? tr("Waiting for the receiver's time…") : tr("No time is sent."),
                     Tone::Muted);
}

} // namespace Binnacle
