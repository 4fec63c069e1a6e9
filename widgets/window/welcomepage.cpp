#include "widgets/window/welcomepage.h"

#include "core/link/seriallink.h"
#include "core/protocols/families.h"
#include "widgets/common/icons.h"
#include "widgets/common/valuelabel.h"

#include <QFrame>
#include <QPushButton>
#include <QTimer>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

constexpr int MostPortsOffered = 8;

} // namespace

WelcomePage::WelcomePage(QWidget *parent)
    : QWidget(parent)
    , m_ports(new QVBoxLayout)
{
    auto *logo = new QLabel;
    logo->setPixmap(icon("binnacle").pixmap(QSize(72, 72), devicePixelRatioF()));
    auto *name = new QLabel(QStringLiteral("Binnacle"));
    name->setFont(scaledFont(font(), 2.4, QFont::DemiBold));
    auto *words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(makeCaption(tr("Monitor, configure and inspect serial GPS receivers")));
    auto *heading = new QHBoxLayout;
    heading->setSpacing(16);
    heading->addStretch();
    heading->addWidget(logo);
    heading->addLayout(words);
    heading->addStretch();

    auto *columns = new QHBoxLayout;
    columns->setSpacing(14);
    columns->addStretch();
    QVBoxLayout *ports = addColumn(
        columns, tr("Connect a receiver"),
        tr("Its protocol, baud rate and parity are detected, and no setting is changed."));
    ports->addLayout(m_ports);
    QVBoxLayout *logs = addColumn(columns, tr("Open a log"),
                                  tr("Any capture of a receiver's output, text or binary. You can "
                                     "also drop one on this window."));
    auto *open = new QPushButton(icon("open"), tr("Open log…"));
    connect(open, &QPushButton::clicked, this, &WelcomePage::openLogChosen);
    logs->addWidget(open);
    QVBoxLayout *simulators =
        addColumn(columns, tr("Try a simulator"),
                  tr("A simulated receiver, with moving satellites, that responds to commands."));
    for (const Family *family : families()) {
        for (const SimulatedModel &model : family->models)
            addSourceButton(simulators, "simulator", model.title,
                            QStringLiteral("sim:") + model.name);
    }
    for (QVBoxLayout *column : {ports, logs, simulators})
        column->addStretch();
    columns->addStretch();

    auto *layout = new QVBoxLayout(this);
    layout->addStretch(2);
    layout->addLayout(heading);
    layout->addSpacing(22);
    layout->addLayout(columns);
    layout->addStretch(3);

    // A receiver that is plugged in now appears by itself.
    auto *rescan = new QTimer(this);
    connect(rescan, &QTimer::timeout, this, &WelcomePage::listPorts);
    rescan->start(std::chrono::seconds(2));
    listPorts();
}

QVBoxLayout *WelcomePage::addColumn(QLayout *columns, const QString &title,
                                    const QString &explanation)
{
    auto *card = new QFrame;
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    card->setFixedWidth(44 * fontMetrics().averageCharWidth());
    columns->addWidget(card);

    auto *heading = new QLabel(title);
    heading->setFont(scaledFont(font(), 1.25, QFont::DemiBold));
    ValueLabel *text = makeMessageLabel();
    text->display(explanation, Tone::Muted);
    text->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    text->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto *column = new QVBoxLayout(card);
    column->setContentsMargins(16, 14, 16, 16);
    column->addWidget(heading);
    column->addWidget(text);
    return column;
}

void WelcomePage::addSourceButton(QVBoxLayout *column, const char *iconName, const QString &text,
                                  const QString &source)
{
    const QString fitted =
        fontMetrics().elidedText(text, Qt::ElideRight, 35 * fontMetrics().averageCharWidth());
    auto *button =
        new QPushButton(icon(iconName), QString(fitted).replace(u'&', QStringLiteral("&&")));
    button->setObjectName(source);
    button->setToolTip(plainToolTip(source));
    connect(button, &QPushButton::clicked, this, [this, source] { Q_EMIT sourceChosen(source); });
    column->addWidget(button);
}

void WelcomePage::listPorts()
{
    const QList<SerialPortEntry> ports = availableSerialPorts().mid(0, MostPortsOffered);
    QStringList devices;
    for (const SerialPortEntry &port : ports)
        devices << port.device;
    if (std::exchange(m_listed, devices) == devices)
        return;

    while (const std::unique_ptr<QLayoutItem> item{m_ports->takeAt(0)})
        delete item->widget();
    for (const SerialPortEntry &port : ports)
        addSourceButton(m_ports, "connect", (port.device + "  " + port.description).trimmed(),
                        port.device);
    if (ports.isEmpty()) {
        ValueLabel *none = makeMessageLabel();
        none->display(tr("No serial port was found. Plug one in, or type a device or "
                         "tcp://HOST:PORT in the toolbar."));
        m_ports->addWidget(none);
    }
}

} // namespace Binnacle
