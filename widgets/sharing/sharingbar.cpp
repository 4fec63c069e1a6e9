#include "widgets/sharing/sharingbar.h"

#include "core/session/preferences.h"
#include "widgets/common/icons.h"
#include "widgets/common/layouts.h"
#include "widgets/common/valuelabel.h"

#include <QAction>
#include <QCheckBox>
#include <QHBoxLayout>
#include <QSettings>
#include <QSpinBox>

namespace Binnacle {

namespace {

constexpr const char *PortKey = "sharing/port";

} // namespace

SharingBar::SharingBar(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_action(new QAction(icon("share"), tr("S&hare as NMEA"), this))
    , m_state(new ValueLabel)
    , m_port(new QSpinBox)
    , m_isPublic(new QCheckBox(tr("Allow o&ther computers")))
{
    m_action->setObjectName("share");
    m_action->setIconText(tr("Share"));
    m_action->setCheckable(true);
    m_action->setShortcut(tr("Ctrl+Shift+S"));
    m_action->setToolTip(
        tr("Serve the receiver's data to gpsd and chart plotters, as NMEA over TCP"));
    m_state->setObjectName("sharing");
    m_port->setObjectName("sharingPort");
    m_port->setRange(0, 65535);
    m_port->setSpecialValueText(tr("Any"));
    m_port->setKeyboardTracking(false);
    // Each step of the spin box would disconnect all clients.
    m_port->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_port->setValue(openPreferences()->value(PortKey, NmeaServer::UsualPort).toInt());
    m_isPublic->setObjectName("sharingPublic");
    m_isPublic->setToolTip(tr("Anyone who can reach this computer can then read its position."));
    auto *portLabel = labelFor(m_port, tr("TCP &port"));

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 4, 6, 0);
    layout->addWidget(m_state, 1);
    layout->addWidget(portLabel);
    layout->addWidget(m_port);
    layout->addSpacing(8);
    layout->addWidget(m_isPublic);

    connect(m_action, &QAction::toggled, this, &SharingBar::restart);
    connect(m_isPublic, &QCheckBox::toggled, this, &SharingBar::restart);
    connect(m_port, &QSpinBox::valueChanged, this, [this](int port) {
        openPreferences()->setValue(PortKey, port);
        restart();
    });
    connect(&monitor.session(), &Session::epochCompleted, &m_server, &NmeaServer::publish);
    connect(&monitor, &Monitor::changed, this, &SharingBar::displayState);
    connect(&m_server, &NmeaServer::clientCountChanged, this, [this] {
        m_warning.clear();
        displayState();
    });
    connect(&m_server, &NmeaServer::warned, this, [this](const QString &message) {
        m_warning = message;
        displayState();
    });
    hide();
}

void SharingBar::restart()
{
    m_server.close();
    m_warning.clear();
    if (m_action->isChecked())
        m_address = m_server.listen(static_cast<quint16>(m_port->value()),
                                    m_isPublic->isChecked() ? NmeaServer::EveryInterface
                                                            : NmeaServer::Loopback);
    setVisible(m_action->isChecked());
    displayState();
}

void SharingBar::displayState()
{
    if (!m_action->isChecked())
        return;
    if (!m_address) {
        m_state->display(asSentence(tr("not sharing: %1").arg(m_address.error())), Tone::Fault);
        return;
    }
    const qsizetype count = m_server.clientCount();
    const QString text = (count == 1 ? tr("Sharing as NMEA on %1 with %2 client.")
                                     : tr("Sharing as NMEA on %1 with %2 clients."))
                             .arg(*m_address, QString::number(count));
    const Session &session = m_monitor.session();
    const bool isConnected = session.isLive() && session.status().phase != LinkStatus::Phase::Lost;
    const QString warning =
        isConnected ? asSentence(m_warning) : tr("Nothing is sent until a receiver is connected.");
    m_state->display((text + u' ' + warning).trimmed(),
                     warning.isEmpty() ? Tone::Good : Tone::Warning);
}

} // namespace Binnacle
