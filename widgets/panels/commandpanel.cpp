#include "widgets/panels/commandpanel.h"

#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "widgets/common/bytespreview.h"
#include "widgets/common/icons.h"
#include "widgets/common/resulttext.h"
#include "widgets/panels/commandform.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

namespace Binnacle {

CommandPanel::CommandPanel(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_chooser(new QComboBox)
    , m_historyButton(new QToolButton)
    , m_historyMenu(new QMenu(this))
    , m_pages(new QStackedWidget)
    , m_form(new CommandForm)
    , m_typed(new QLineEdit)
    , m_hint(makeMessageLabel())
    , m_preview(new BytesPreview(1))
    , m_message(makeMessageLabel())
    , m_sendAnyway(new QCheckBox(tr("Send anyway")))
    , m_send(new QPushButton(tr("Send")))
{
    m_chooser->setObjectName("commandChooser");
    m_chooser->setAccessibleName(tr("Command"));
    m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_historyButton->setObjectName("commandHistory");
    m_historyButton->setText(tr("History"));
    m_historyButton->setIcon(icon("history"));
    m_historyButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_historyButton->setPopupMode(QToolButton::InstantPopup);
    m_historyButton->setMenu(m_historyMenu);
    m_historyButton->setEnabled(false);
    m_message->setObjectName("commandMessage");
    m_message->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_sendAnyway->setObjectName("commandConsent");
    m_send->setObjectName("commandSend");
    m_pages->addWidget(createTypingPage());
    m_pages->addWidget(m_form);

    auto *left = new QVBoxLayout;
    left->addWidget(m_chooser);
    left->addWidget(m_pages, 1);
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_historyButton);
    buttons->addStretch();
    buttons->addWidget(m_send);
    auto *right = new QVBoxLayout;
    right->addWidget(m_preview, 1);
    right->addWidget(m_message);
    right->addWidget(m_sendAnyway);
    right->addLayout(buttons);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addLayout(left, 6);
    layout->addLayout(right, 5);

    const auto onEdit = [this] {
        m_showsOutcome = false;
        m_sendAnyway->setChecked(false);
        refresh();
    };
    connect(m_chooser, &QComboBox::currentIndexChanged, this, [this] { showChosen({}); });
    connect(m_chooser, &QComboBox::currentIndexChanged, this, onEdit);
    connect(m_form, &CommandForm::edited, this, onEdit);
    connect(m_typed, &QLineEdit::textChanged, this, onEdit);
    connect(m_typed, &QLineEdit::returnPressed, m_send, &QPushButton::click);
    connect(m_sendAnyway, &QCheckBox::toggled, this, &CommandPanel::refresh);
    connect(m_send, &QPushButton::clicked, this, &CommandPanel::send);
    connect(&monitor, &Monitor::familyChanged, this, &CommandPanel::fillCommands);
    connect(&monitor, &Monitor::settingsChanged, this, &CommandPanel::refresh);
    connect(&monitor.session(), &Session::opened, this, [this, onEdit] {
        m_isSending = false;
        onEdit();
    });
    fillCommands();
}

QWidget *CommandPanel::createTypingPage()
{
    m_typed->setObjectName("commandTyped");
    m_typed->setAccessibleName(tr("Payload or sentence"));
    m_typed->setFont(monospaceFont(font()));
    m_typed->installEventFilter(this);
    m_hint->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(m_typed);
    layout->addWidget(m_hint, 1);
    return page;
}

void CommandPanel::fillCommands()
{
    const Family &family = m_monitor.family();
    QString what = family.framing->payloadHint();
    if (&family != &genericFamily())
        what += tr("; or %1").arg(genericFamily().framing->payloadHint());
    m_hint->display(
        tr("Type %1. Framing and checksums are added. ↑ recalls earlier commands.").arg(what),
        Tone::Muted);

    m_commands.clear();
    m_chooser->clear();
    m_commands = commandsOf(family);
    m_chooser->addItem(tr("Type a payload or a sentence"));
    for (const MessageType *type : m_commands)
        m_chooser->addItem(QStringLiteral("%1   %2").arg(QLatin1String(type->info->id),
                                                         QString::fromUtf8(type->info->name)));
}

const MessageType *CommandPanel::chosenType() const
{
    const int index = m_chooser->currentIndex() - 1;
    return index >= 0 && index < std::ssize(m_commands)
               ? m_commands.at(static_cast<std::size_t>(index))
               : nullptr;
}

void CommandPanel::showChosen(const QList<Assignment> &values)
{
    const MessageType *type = chosenType();
    m_pages->setCurrentIndex(type != nullptr ? 1 : 0);
    if (type == nullptr)
        return;
    const Family &family = m_monitor.family();
    const QList<Assignment> presets =
        family.presetsForSending ? family.presetsForSending(*type->info) : QList<Assignment>();
    QStringList aboutTheExchange;
    for (const Assignment &preset : presets)
        aboutTheExchange << preset.path;
    m_form->setCommand(*type, values.isEmpty() ? presets : values, aboutTheExchange);
}

Result<StoredPacket> CommandPanel::command() const
{
    const Family &family = m_monitor.family();
    const Result<QByteArray> frame =
        chosenType() != nullptr ? m_form->frame() : frameTypedCommand(family, m_typed->text());
    return frame ? checkCommand(family, *frame) : Error{frame.error()};
}

void CommandPanel::refresh()
{
    const Result<StoredPacket> packet = command();
    m_preview->setFrames(packet ? QList{packet->frame} : QList<QByteArray>());

    const Family &family = m_monitor.family();
    const MessageType *type = packet ? packet->type : chosenType();
    QString whyDisabled = m_monitor.whyCannotSend();
    if (whyDisabled.isEmpty() && type != nullptr && family.whyLacking)
        whyDisabled = asSentence(family.whyLacking(*type->info, m_monitor.state().identity));
    const QString hazard = packet && whyDisabled.isEmpty() ? hazardOf(*packet) : QString();
    m_sendAnyway->setVisible(!hazard.isEmpty());
    m_send->setEnabled(packet && whyDisabled.isEmpty() && !m_isSending
                       && (hazard.isEmpty() || m_sendAnyway->isChecked()));
    if (m_isSending || m_showsOutcome)
        return;

    const bool isBlank = chosenType() == nullptr && m_typed->text().trimmed().isEmpty();
    if (!packet && !isBlank)
        m_message->display(asSentence(packet.error()), Tone::Fault);
    else if (!hazard.isEmpty())
        m_message->display(hazard, Tone::Warning);
    else if (!whyDisabled.isEmpty() || isBlank || chosenType() != nullptr)
        m_message->display(whyDisabled, Tone::Muted);
    else if (type == nullptr)
        m_message->display(tr("Binnacle does not know %1, so its values are not checked.")
                               .arg(packet->id.toString()),
                           Tone::Warning);
    else
        m_message->display(QStringLiteral("%1  %2").arg(packet->id.toString(),
                                                        QString::fromUtf8(type->info->name)),
                           Tone::Muted);
}

void CommandPanel::send()
{
    const Result<StoredPacket> packet = command();
    if (!packet)
        return;
    m_isSending = true;
    m_message->display(tr("Sending…"), Tone::Muted);
    m_sendAnyway->setChecked(false);
    remember(*packet);
    refresh();
    m_monitor.session().send(packet->frame, this, [this](const Outcome &outcome) {
        m_isSending = false;
        m_showsOutcome = true;
        displayOutcome(*m_message, outcome);
        refresh();
    });
}

void CommandPanel::remember(const StoredPacket &command)
{
    m_history.removeIf(
        [&command](const StoredPacket &earlier) { return earlier.frame == command.frame; });
    m_history.prepend(command);
    m_history.resize(std::min<qsizetype>(m_history.size(), LongestHistory));
    m_recalled = -1;

    m_historyMenu->clear();
    for (const StoredPacket &each : std::as_const(m_history)) {
        const QString bytes = fontMetrics().elidedText(frameText(each.frame), Qt::ElideRight,
                                                       60 * fontMetrics().averageCharWidth());
        m_historyMenu->addAction(QStringLiteral("%1   %2")
                                     .arg(each.id.toString(), bytes)
                                     .replace(u'&', QStringLiteral("&&")),
                                 this, [this, each] { recall(each); });
    }
    m_historyButton->setEnabled(true);
}

void CommandPanel::recall(const StoredPacket &command)
{
    const auto found = std::ranges::find_if(m_commands, [&command](const MessageType *type) {
        return command.type != nullptr && type->info == command.type->info;
    });
    if (found == m_commands.end()) {
        m_chooser->setCurrentIndex(0);
        m_typed->setText(frameText(command.frame));
        return;
    }
    QList<Assignment> values;
    const FieldNode tree = dissect(command);
    for (const FieldLeaf &leaf : leavesOf(tree))
        values.append({leaf.path, leaf.node->valueText()});
    m_chooser->setCurrentIndex(static_cast<int>(found - m_commands.begin()) + 1);
    showChosen(values);
}

bool CommandPanel::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return QWidget::eventFilter(watched, event);
    const qsizetype next =
        std::clamp<qsizetype>(m_recalled + (key == Qt::Key_Up ? 1 : -1), -1, m_history.size() - 1);
    if (std::exchange(m_recalled, next) != next)
        m_typed->setText(m_recalled < 0 ? QString() : frameText(m_history.at(m_recalled).frame));
    return true;
}

} // namespace Binnacle
