#include "widgets/console/commandpanel.h"

#include "core/console/exchangetext.h"
#include "core/console/typedwords.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/wire/splitter.h"
#include "widgets/common/bytespreview.h"
#include "widgets/common/resulttext.h"
#include "widgets/console/commandform.h"
#include "widgets/console/commandline.h"
#include "widgets/console/historybutton.h"
#include "widgets/console/transcript.h"

#include <QAbstractItemView>
#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace Binnacle {

namespace {

const Family *knownFamilyOf(const Monitor &monitor)
{
    return monitor.status().family != nullptr ? &monitor.family() : nullptr;
}

// What the bytes are, and Warning if Binnacle cannot vouch for them.
std::pair<QString, Tone> describePackets(const std::vector<StoredPacket> &packets)
{
    QStringList parts;
    Tone tone = Tone::Muted;
    for (const StoredPacket &packet : packets) {
        const QString id = packet.id.toString();
        if (packet.status == PacketStatus::Ok)
            parts << QStringLiteral("%1  %2").arg(id, QString::fromUtf8(packet.type->info->name));
        else if (packet.status == PacketStatus::Unknown)
            parts << CommandPanel::tr("%1, which Binnacle does not know").arg(id);
        else if (packet.isDamaged())
            parts << QStringLiteral("%1: %2").arg(id, QLatin1String(packet.problem));
        else
            parts << CommandPanel::tr("Bytes outside any frame");
        tone = packet.status == PacketStatus::Ok ? tone : Tone::Warning;
    }
    parts.removeDuplicates();
    if (parts.size() > 3)
        parts = parts.first(3) << QStringLiteral("…");
    return {parts.join(u"; "), tone};
}

} // namespace

CommandPanel::CommandPanel(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_transcript(new Transcript)
    , m_form(new CommandForm)
    , m_message(makeMessageLabel())
    , m_sendAnyway(new QCheckBox(tr("Send anyway")))
    , m_preview(new BytesPreview(1))
    , m_chooser(new QComboBox)
    , m_line(new CommandLine)
    , m_history(new HistoryButton)
    , m_send(new QPushButton(tr("Send")))
{
    layOut();
    connectHistory();
    addTranscriptActions();
    connect(m_chooser, &QComboBox::currentIndexChanged, this, [this] {
        m_line->clear();
        showForm();
    });
    connect(m_form, &CommandForm::edited, this, [this] {
        if (const MessageType *type = chosenType())
            m_line->setText(lineOf(m_monitor.family(), *type, m_form->values()));
    });
    connect(m_line, &CommandLine::changedByUser, this, &CommandPanel::closeForm);
    // A word that is only begun is no mistake yet.
    connect(m_line, &CommandLine::choicesOffered, this, [this] {
        if (!m_command)
            m_message->display(tr("Tab completes; ↑ and ↓ choose."), Tone::Muted);
    });
    connect(m_line, &QLineEdit::textChanged, this, &CommandPanel::readLine);
    connect(m_line, &QLineEdit::returnPressed, this, &CommandPanel::send);
    connect(m_send, &QPushButton::clicked, this, &CommandPanel::send);
    connect(m_sendAnyway, &QCheckBox::toggled, this, [this](bool isChecked) {
        refresh();
        if (isChecked)
            m_line->setFocus();
    });
    connect(&monitor, &Monitor::changed, this, [this] {
        if (knownFamilyOf(m_monitor) != m_family)
            useFamily(knownFamilyOf(m_monitor));
        else if (whyDisabled() != m_whyDisabled)
            readLine();
    });
    connect(&monitor.session(), &Session::opened, this, [this] {
        m_transcript->clear();
        readLine();
    });
    useFamily(knownFamilyOf(monitor));
}

void CommandPanel::layOut()
{
    m_chooser->setObjectName("commandChooser");
    m_chooser->setAccessibleName(tr("Command"));
    m_chooser->setToolTip(tr("Build a command in a form"));
    m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_form->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_message->setObjectName("commandMessage");
    m_sendAnyway->setObjectName("commandConsent");
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    // It must not look like a second line to type in.
    m_preview->setFrameShape(QFrame::NoFrame);
    m_preview->viewport()->setAutoFillBackground(false);
    m_send->setObjectName("commandSend");

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(3);
    const auto addRow = [layout](std::initializer_list<std::pair<QWidget *, int>> widgets) {
        auto *row = new QHBoxLayout;
        for (const auto &[widget, stretch] : widgets)
            row->addWidget(widget, stretch);
        layout->addLayout(row);
    };
    addRow({{m_transcript, 3}, {m_form, 2}});
    addRow({{m_message, 1}, {m_sendAnyway, 0}});
    addRow({{m_preview, 5}, {m_chooser, 2}});
    addRow({{m_line, 1}, {m_history, 0}, {m_send, 0}});
    layout->setStretch(0, 1);
    setFocusProxy(m_line);
}

void CommandPanel::connectHistory()
{
    connect(m_history, &HistoryButton::historyChanged, this,
            [this] { m_line->setHistory(m_history->history().recent()); });
    connect(m_history, &HistoryButton::chosen, this, &CommandPanel::recall);
    connect(m_history, &HistoryButton::saved, this, [this](const QString &path) {
        m_message->display(tr("Saved %1.").arg(path), Tone::Good);
    });
    connect(m_history, &HistoryButton::failed, this,
            [this](const QString &why) { m_message->display(asSentence(why), Tone::Fault); });
}

void CommandPanel::addTranscriptActions()
{
    auto *save = new QAction(tr("Save the selected commands as a scrip&t…"), m_transcript);
    save->setObjectName("saveSelectedCommands");
    save->setEnabled(false);
    auto *clear = new QAction(tr("C&lear"), m_transcript);
    m_transcript->addActions({save, clear});
    connect(m_transcript, &QTreeWidget::itemSelectionChanged, save,
            [this, save] { save->setEnabled(!m_transcript->selectedLines().isEmpty()); });
    connect(save, &QAction::triggered, this,
            [this] { m_history->saveAsScript(m_transcript->selectedLines()); });
    connect(clear, &QAction::triggered, m_transcript, &QTreeWidget::clear);
}

void CommandPanel::useFamily(const Family *family)
{
    m_family = family;
    const Family &offered = m_monitor.family();
    m_line->setFamily(offered);
    m_history->setFamily(family);
    m_commands = commandsOf(offered);
    {
        const QSignalBlocker blocker(m_chooser);
        m_chooser->clear();
        m_chooser->addItem(tr("Type, or use a form"));
        for (const MessageType *type : m_commands)
            m_chooser->addItem(QStringLiteral("%1   %2").arg(QLatin1String(type->info->id),
                                                             QString::fromUtf8(type->info->name)));
    }
    m_chooser->view()->setMinimumWidth(60 * fontMetrics().averageCharWidth());
    arrangeForm();
    readLine();
}

const MessageType *CommandPanel::chosenType() const
{
    const int index = m_chooser->currentIndex() - 1;
    return index >= 0 && index < std::ssize(m_commands)
               ? m_commands.at(static_cast<std::size_t>(index))
               : nullptr;
}

void CommandPanel::showForm(const QList<Assignment> &values)
{
    arrangeForm();
    const MessageType *type = chosenType();
    if (type == nullptr)
        return;
    const Family &family = m_monitor.family();
    QList<Assignment> presets =
        family.presetsForSending ? family.presetsForSending(*type->info) : QList<Assignment>();
    QStringList aboutTheExchange;
    for (const Assignment &preset : std::as_const(presets))
        aboutTheExchange << preset.path;
    presets.removeIf([&values](const Assignment &preset) {
        return std::ranges::count(values, preset.path, &Assignment::path) > 0;
    });
    m_form->setCommand(*type, presets + values, aboutTheExchange);
}

void CommandPanel::closeForm()
{
    const QSignalBlocker blocker(m_chooser);
    m_chooser->setCurrentIndex(0);
    arrangeForm();
}

// A narrow panel has room for one of the two.
void CommandPanel::arrangeForm()
{
    const bool hasForm = chosenType() != nullptr;
    m_form->setVisible(hasForm);
    m_transcript->setVisible(!hasForm || width() >= 130 * fontMetrics().averageCharWidth());
}

void CommandPanel::resizeEvent(QResizeEvent *event)
{
    arrangeForm();
    fitPreview();
    QWidget::resizeEvent(event);
}

// A command with fields comes back in its form.
void CommandPanel::recall(const QString &line)
{
    closeForm();
    m_line->setText(line);
    m_line->setFocus();
    const QList<TypedWord> words = typedWordsOf(line);
    const int index = m_chooser->findText(words.value(0).text + u' ', Qt::MatchStartsWith);
    if (!m_command || index <= 0 || !words.value(1).text.contains(u'='))
        return;
    QList<Assignment> values;
    for (const TypedWord &word : words.mid(1))
        values << Assignment{word.text.section(u'=', 0, 0).toLower().replace(u'-', u'_'),
                             word.text.section(u'=', 1)};
    m_chooser->setCurrentIndex(index);
    showForm(values);
}

void CommandPanel::readLine()
{
    m_command = parseTypedCommand(m_family, m_line->text());
    if (m_command)
        m_command->addEffect(m_family, m_monitor.state().identity);
    m_packets = m_command ? splitAll(catalogFor(m_family), Direction::Command, m_command->bytes)
                          : std::vector<StoredPacket>();
    m_preview->setFrames(m_command ? QList{m_command->bytes} : QList<QByteArray>(),
                         m_command && m_command->isExact ? BytesPreview::Form::Hex
                                                         : BytesPreview::Form::Readable);
    fitPreview();
    m_sendAnyway->setChecked(false);
    refresh();
    describeLine();
}

// It grows to a few lines, and scrolls beyond.
void CommandPanel::fitPreview()
{
    const QFontMetrics metrics = m_preview->fontMetrics();
    const int margins = 2 * qRound(m_preview->document()->documentMargin()) + 2;
    const QRect text = metrics.boundingRect(0, 0, m_preview->width() - margins, 0, Qt::TextWordWrap,
                                            m_preview->toPlainText().left(1000));
    const int most = std::max(height() / 4, 2 * metrics.lineSpacing());
    m_preview->setFixedHeight(std::clamp(text.height(), metrics.lineSpacing(), most) + margins);
}

QString CommandPanel::whyDisabled() const
{
    const Session &session = m_monitor.session();
    const LinkStatus &status = session.status();
    const bool needsNoDriver = !m_command || m_command->isExact;
    if (needsNoDriver && session.isLive() && !session.source()->isListenOnly && !status.isSearching
        && status.phase != LinkStatus::Phase::Lost)
        return {};
    if (QString why = m_monitor.whyCannotSend(); !why.isEmpty() || needsNoDriver)
        return why;
    const MessageType *type = m_packets.front().type;
    return type != nullptr && m_family->whyLacking
               ? asSentence(m_family->whyLacking(*type->info, m_monitor.state().identity))
               : QString();
}

void CommandPanel::refresh()
{
    m_whyDisabled = whyDisabled();
    const bool canSend = m_command && m_whyDisabled.isEmpty();
    const bool needsConsent = canSend && !m_command->hazard.isEmpty();
    m_sendAnyway->setVisible(needsConsent);
    m_sendAnyway->setToolTip(needsConsent ? plainToolTip(m_command->hazard) : QString());
    m_send->setEnabled(canSend && (!needsConsent || m_sendAnyway->isChecked()));
}

void CommandPanel::describeLine()
{
    const bool isBlank = m_line->text().trimmed().isEmpty();
    if (!m_command && !isBlank && m_family != nullptr && m_command.failure()->isUnknownName
        && !m_line->text().contains(u"--")) {
        m_message->display(
            tr("%1 has no such command; Ctrl+Space lists those that it has.").arg(m_family->title),
            Tone::Fault);
    } else if (!m_command && !isBlank) {
        m_message->display(asSentence(m_command.error()), Tone::Fault);
    } else if (!m_whyDisabled.isEmpty() || isBlank) {
        m_message->display(m_whyDisabled, Tone::Muted);
    } else if (!m_command->hazard.isEmpty()) {
        m_message->display(m_command->hazard, Tone::Warning);
    } else {
        const auto [text, tone] = describePackets(m_packets);
        m_message->display(text, tone);
    }
}

void CommandPanel::send()
{
    if (!m_send->isEnabled()) {
        describeLine();
        if (!m_sendAnyway->isHidden())
            m_sendAnyway->setFocus();
        return;
    }
    const QString line = m_line->text().trimmed();
    const int number = m_transcript->addCommand(line, m_command->bytes, m_family);
    m_command->sendThrough(m_monitor.session(), this, [=, this](const Outcome &outcome) {
        m_transcript->addOutcome(number, outcome);
        finish(line, outcome);
    });
    m_history->add(line);
    m_sendAnyway->setChecked(false);
    if (chosenType() == nullptr)
        m_line->clear();
    m_message->display(tr("Sending…"), Tone::Muted);
}

void CommandPanel::finish(const QString &line, const Outcome &outcome)
{
    const bool hasLeft = outcome.kind != Outcome::Kind::NotSent || outcome.mayHaveActed;
    if (!hasLeft)
        m_history->removeLast(line);
    if (!hasLeft && m_line->text().isEmpty())
        m_line->setText(line);
    // What is said of the next line, perhaps a warning, stays.
    if (!m_line->text().isEmpty() && m_line->text().trimmed() != line)
        return;
    if (outcome.kind == Outcome::Kind::Answered)
        displayOutcome(*m_message, outcome);
    else
        m_message->display(asSentence(remarkOn(outcome)), toneOf(outcome));
}

} // namespace Binnacle
