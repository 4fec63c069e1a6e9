#include "widgets/corrections/correctionsform.h"

#include "core/link/seriallink.h"
#include "core/session/preferences.h"
#include "widgets/common/layouts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>

namespace Binnacle {

namespace {

QComboBox *makePortBox(const char *name, const QString &placeholder)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setEditable(true);
    // A list of what was typed would keep a password.
    box->setInsertPolicy(QComboBox::NoInsert);
    for (const SerialPortEntry &port : availableSerialPorts())
        box->addItem(port.device);
    box->lineEdit()->setPlaceholderText(placeholder);
    return box;
}

QComboBox *makeLineBox(const char *name, const QString &accessibleName)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setToolTip(accessibleName);
    box->setEditable(true);
    for (const int baud : LineSettings::UsualSpeeds)
        box->addItem(LineSettings{baud}.toString());
    return box;
}

Result<LineSettings> lineIn(const QComboBox &box)
{
    return box.isEnabled() ? LineSettings::fromText(box.currentText()) : LineSettings();
}

} // namespace

CorrectionsForm::CorrectionsForm(QWidget *parent)
    : QWidget(parent)
    , m_source(makePortBox("source", tr("ntrip://HOST/MOUNT, tcp://HOST:PORT or a serial port")))
    , m_sourceLine(makeLineBox("sourceLine", tr("Baud rate and framing of the source")))
    , m_user(new QLineEdit)
    , m_password(new QLineEdit)
    , m_sendsPosition(new QCheckBox(tr("Send the receiver's p&osition to the caster")))
    , m_forwarding(new QComboBox)
    , m_device(makePortBox("device", QString()))
    , m_deviceLine(makeLineBox("deviceLine", tr("Baud rate and framing of the second port")))
{
    m_user->setObjectName("user");
    m_password->setObjectName("password");
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(tr("Never stored"));
    m_sendsPosition->setToolTip(tr("A network of stations sends nothing until it has a position."));
    m_forwarding->setObjectName("handOn");
    m_forwarding->addItem(QString(), QStringLiteral("commands"));
    m_forwarding->addItem(tr("Unchanged, to the port in use"), QStringLiteral("unchanged"));
    m_forwarding->addItem(tr("Unchanged, to a second serial port"), QStringLiteral("second-port"));

    auto *account = new QHBoxLayout;
    account->addWidget(m_user, 1);
    account->addWidget(labelFor(m_password, tr("&Password")));
    account->addWidget(m_password, 1);
    auto *form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(labelFor(m_source, tr("&From")), sideBySide(m_source, m_sourceLine));
    form->addRow(labelFor(m_user, tr("&User")), account);
    form->addRow(QString(), m_sendsPosition);
    form->addRow(tr("For&ward"), m_forwarding);
    form->addRow(labelFor(m_device, tr("Seco&nd port")), sideBySide(m_device, m_deviceLine));

    restore();
    enableWhatApplies();
    for (const QComboBox *box : {m_source, m_sourceLine, m_forwarding, m_device, m_deviceLine})
        connect(box, &QComboBox::currentTextChanged, this, &CorrectionsForm::enableWhatApplies);
    connect(m_source->lineEdit(), &QLineEdit::editingFinished, this,
            &CorrectionsForm::moveCredentials);
}

HandOn CorrectionsForm::handOn() const
{
    return static_cast<HandOn>(m_forwarding->currentIndex());
}

void CorrectionsForm::setCommandsTitle(const QString &title)
{
    const QSignalBlocker quiet(m_forwarding);
    m_forwarding->setItemText(0, title.isEmpty() ? tr("In the receiver's own commands")
                                                 : tr("As %1, to the port in use").arg(title));
}

void CorrectionsForm::enableWhatApplies()
{
    const QString source = m_source->currentText().trimmed();
    const bool isCaster = source.startsWith(u"ntrip:", Qt::CaseInsensitive);
    m_sourceLine->setEnabled(!source.isEmpty() && !source.contains(u"://"));
    m_user->setEnabled(isCaster);
    m_password->setEnabled(isCaster);
    m_sendsPosition->setEnabled(isCaster);
    m_device->setEnabled(handOn() == HandOn::SecondPort);
    m_deviceLine->setEnabled(handOn() == HandOn::SecondPort);
    m_device->lineEdit()->setPlaceholderText(handOn() == HandOn::SecondPort
                                                 ? tr("The port wired to the receiver's RTCM input")
                                                 : QString());
    Q_EMIT edited();
}

// A password that was pasted with the address does not stay visible.
void CorrectionsForm::moveCredentials()
{
    const Result<CorrectionSource> source = CorrectionSource::parse(m_source->currentText());
    if (!source || (source->user.isEmpty() && source->password.isEmpty()))
        return;
    m_user->setText(source->user);
    if (!source->password.isEmpty())
        m_password->setText(source->password);
    m_source->setEditText(source->toString());
}

Result<CorrectionOptions> CorrectionsForm::options()
{
    moveCredentials();
    const Result<CorrectionSource> source = CorrectionSource::parse(m_source->currentText());
    const Result<LineSettings> sourceLine = lineIn(*m_sourceLine);
    const Result<LineSettings> deviceLine = lineIn(*m_deviceLine);
    for (const auto &error : {source.failure(), sourceLine.failure(), deviceLine.failure()}) {
        if (error)
            return *error;
    }
    CorrectionOptions options{.source = *source, .handOn = handOn(), .line = *deviceLine};
    options.source.line = *sourceLine;
    if (options.handOn == HandOn::SecondPort)
        options.device = m_device->currentText().trimmed();
    if (source->kind == CorrectionSource::Kind::Ntrip) {
        options.source.user = m_user->text().trimmed();
        options.source.password = m_password->text();
        options.sendsPosition = m_sendsPosition->isChecked();
    }
    if (const std::optional<Error> error = options.check())
        return *error;
    return options;
}

void CorrectionsForm::remember(const CorrectionOptions &options) const
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->beginGroup("corrections");
    preferences->setValue("from", options.source.toString());
    preferences->setValue("from-line", options.source.line.toString());
    preferences->setValue("user", options.source.user);
    preferences->setValue("send-position", options.sendsPosition);
    preferences->setValue("hand-on", m_forwarding->currentData());
    preferences->setValue("to", options.device);
    preferences->setValue("to-line", options.line.toString());
}

void CorrectionsForm::restore()
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->beginGroup("corrections");
    const QString usualLine = LineSettings().toString();
    m_source->setEditText(preferences->value("from").toString());
    m_sourceLine->setEditText(preferences->value("from-line", usualLine).toString());
    m_user->setText(preferences->value("user").toString());
    m_sendsPosition->setChecked(preferences->value("send-position").toBool());
    m_forwarding->setCurrentIndex(
        std::max(m_forwarding->findData(preferences->value("hand-on")), 0));
    m_device->setEditText(preferences->value("to").toString());
    m_deviceLine->setEditText(preferences->value("to-line", usualLine).toString());
}

} // namespace Binnacle
