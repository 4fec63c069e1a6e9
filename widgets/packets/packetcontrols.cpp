#include "widgets/packets/packetcontrols.h"

#include "widgets/common/icons.h"
#include "widgets/common/valuelabel.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace Binnacle {

PacketControls::PacketControls(QWidget *parent)
    : QWidget(parent)
    , m_filterText(new QLineEdit)
    , m_show(new QComboBox)
    , m_find(new QToolButton)
    , m_pause(new QToolButton)
    , m_clear(new QToolButton)
{
    m_filterText->setObjectName("packetFilter");
    m_filterText->setPlaceholderText(tr("Filter: GGA hdop>2"));
    m_filterText->setAccessibleName(tr("Filter"));
    m_filterText->setToolTip(
        plainToolTip(tr("Words match an id, a name or a protocol, and a minus sign excludes: nmea "
                        "-GSV\nA field can be compared with =, !=, <, <=, > or >=: GGA hdop>2")));
    m_filterText->setClearButtonEnabled(true);
    connect(m_filterText, &QLineEdit::textChanged, this, &PacketControls::queryChanged);

    m_show->setObjectName("packetShow");
    m_show->setAccessibleName(tr("Which packets to show"));
    m_show->addItems({tr("All"), tr("Received"), tr("Sent"), tr("Damaged")});
    connect(m_show, &QComboBox::currentIndexChanged, this, &PacketControls::queryChanged);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_filterText, 1);
    layout->addWidget(m_show);
    const auto add = [layout](QToolButton *button, const char *name, const QString &text) {
        button->setObjectName(name);
        button->setIcon(icon(name));
        button->setText(text);
        button->setToolTip(text);
        layout->addWidget(button);
    };
    add(m_find, "find", tr("Find text or bytes (Ctrl+F)"));
    add(m_pause, "pause",
        tr("Pause the list. New packets are queued, and the other panels keep updating."));
    add(m_clear, "clear", tr("Clear the list and the counts"));

    m_find->setCheckable(true);
    m_find->setShortcut(QKeySequence::Find);
    connect(m_find, &QToolButton::toggled, this, &PacketControls::findToggled);
    m_pause->setAccessibleName(tr("Pause"));
    m_pause->setCheckable(true);
    connect(m_pause, &QToolButton::toggled, this, &PacketControls::pauseToggled);
    connect(m_clear, &QToolButton::clicked, this, &PacketControls::clearRequested);
}

Result<PacketQuery> PacketControls::query() const
{
    return PacketQuery::parse(m_filterText->text(),
                              static_cast<PacketQuery::Show>(m_show->currentIndex()));
}

void PacketControls::setFilter(const QString &text)
{
    m_filterText->setText(text);
}

void PacketControls::closeFind()
{
    m_find->setChecked(false);
}

void PacketControls::setLive(bool isLive)
{
    m_pause->setVisible(isLive);
    m_clear->setVisible(isLive);
}

bool PacketControls::isPaused() const
{
    return m_pause->isChecked();
}

void PacketControls::resume()
{
    m_pause->setChecked(false);
}

void PacketControls::showWaiting(qint64 packets)
{
    m_pause->setText(tr("%1 new").arg(packets));
    m_pause->setToolButtonStyle(packets > 0 ? Qt::ToolButtonTextBesideIcon
                                            : Qt::ToolButtonIconOnly);
}

} // namespace Binnacle
