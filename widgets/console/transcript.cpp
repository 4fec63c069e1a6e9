#include "widgets/console/transcript.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/console/exchangetext.h"
#include "core/protocols/families.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"
#include "widgets/common/copying.h"
#include "widgets/common/valuelabel.h"

#include <QDateTime>
#include <QHeaderView>
#include <QPainter>

namespace Binnacle {

namespace {

// A row at the top level. It belongs to one command, and may stand for some packets.
class TranscriptRow final : public QTreeWidgetItem
{
public:
    TranscriptRow(int number, QString text, Tone tone, std::vector<StoredPacket> packets = {})
        : number(number)
        , packets(std::move(packets))
        , m_tone(tone)
    {
        std::ranges::replace_if(text, isControlCharacter, u' ');
        setText(Transcript::TextColumn, text);
        setTextAlignment(Transcript::DelayColumn, Qt::AlignRight | Qt::AlignVCenter);
        setChildIndicatorPolicy(this->packets.empty() ? DontShowIndicator : ShowIndicator);
    }

    // The colour is looked up each time, so that it follows the palette.
    QVariant data(int column, int role) const override
    {
        if (role == Qt::ToolTipRole && column == Transcript::TextColumn)
            return plainToolTip(text(column).left(2000));
        if (role == Qt::ForegroundRole && treeWidget() != nullptr)
            return colorOf(column == Transcript::TextColumn ? m_tone : Tone::Muted,
                           treeWidget()->palette());
        return QTreeWidgetItem::data(column, role);
    }

    QByteArray bytes() const
    {
        QByteArray all;
        for (const StoredPacket &packet : packets)
            all += packet.frame;
        return all;
    }

    int number;
    std::vector<StoredPacket> packets;
    QString line; // as it was typed, in the row of a command that has left

private:
    Tone m_tone;
};

TranscriptRow &rowAround(QTreeWidgetItem *item)
{
    return static_cast<TranscriptRow &>(item->parent() != nullptr ? *item->parent() : *item);
}

void addDetails(TranscriptRow &row)
{
    const auto add = [&row](QString text) {
        std::ranges::replace_if(text, isControlCharacter, u' ');
        auto *detail = new QTreeWidgetItem(&row, {QString(), QStringLiteral("    ") + text});
        detail->setToolTip(Transcript::TextColumn, plainToolTip(text.left(2000)));
    };
    for (const StoredPacket &packet : row.packets) {
        if (packet.direction == Direction::Command && packet.status != PacketStatus::Noise)
            add(replyText(packet));
        add(toHex(view(packet.frame)));
        const FieldNode tree = dissect(packet);
        for (const FieldLeaf &leaf : leavesOf(tree))
            add(QStringLiteral("%1 = %2").arg(leaf.path, leaf.node->displayText()));
    }
}

} // namespace

Tone toneOf(const Outcome &outcome)
{
    if (outcome.kind == Outcome::Kind::Answered)
        return Tone::Good;
    return outcome.isSuccess() ? Tone::Warning : Tone::Fault;
}

Transcript::Transcript(QWidget *parent)
    : QTreeWidget(parent)
{
    setObjectName("commandTranscript");
    setAccessibleName(tr("Commands and replies"));
    setHeaderLabels({tr("Time"), tr("Command or reply"), tr("Delay")});
    setHeaderHidden(true);
    setTreePosition(TextColumn);
    setIndentation(14);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    setMinimumHeight(2 * fontMetrics().lineSpacing());
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(TextColumn, QHeaderView::Stretch);
    setColumnWidth(TimeColumn, fontMetrics().horizontalAdvance(QStringLiteral("00:00:00___")));
    setColumnWidth(DelayColumn, fontMetrics().horizontalAdvance(QStringLiteral("00000 ms_")));

    offerCopyOfRows(*this);
    addCopyAction(*this, "copyHex", tr("Copy the bytes as &hex"), [this] {
        QStringList lines;
        for (int i = 0; i < topLevelItemCount(); ++i) {
            const TranscriptRow &row = rowAround(topLevelItem(i));
            if (!row.packets.empty() && (row.isSelected() || !selectionModel()->hasSelection()))
                lines << toHex(view(row.bytes()));
        }
        return lines.join(u'\n');
    });
    // Details are there only while they are shown, so a copy holds what the user sees.
    connect(this, &QTreeWidget::itemExpanded, this, [](QTreeWidgetItem *item) {
        if (item->parent() == nullptr && item->childCount() == 0)
            addDetails(rowAround(item));
    });
    connect(this, &QTreeWidget::itemCollapsed, this,
            [](QTreeWidgetItem *item) { qDeleteAll(item->takeChildren()); });
}

int Transcript::addCommand(const QString &line, const QByteArray &bytes, const Family *family)
{
    auto *row = new TranscriptRow(++m_lastNumber, QStringLiteral("> ") + line, Tone::Normal,
                                  splitAll(catalogFor(family), Direction::Command, bytes));
    row->line = line;
    row->setFont(TextColumn, scaledFont(font(), 1, QFont::Bold));
    row->setText(TimeColumn, QDateTime::currentDateTimeUtc().time().toString(Qt::ISODate));
    row->setText(DelayColumn, QStringLiteral("…"));
    addTopLevelItem(row);
    showEnd();
    return m_lastNumber;
}

void Transcript::addOutcome(int number, const Outcome &outcome)
{
    int index = topLevelItemCount() - 1;
    while (index >= 0 && rowAround(topLevelItem(index)).number != number)
        --index;
    if (index < 0)
        return;
    TranscriptRow &command = rowAround(topLevelItem(index));
    command.setText(DelayColumn, delayText(outcome));
    if (outcome.kind == Outcome::Kind::NotSent && !outcome.mayHaveActed)
        command.line.clear();

    QList<QTreeWidgetItem *> rows;
    for (const StoredPacket &reply : outcome.replies.empty() ? outcome.heardAfter : outcome.replies)
        rows << new TranscriptRow(number, QStringLiteral("< ") + replyText(reply), Tone::Normal,
                                  {reply});
    if (const QString remark = remarkOn(outcome); !remark.isEmpty())
        rows << new TranscriptRow(number, signOf(toneOf(outcome)) + asSentence(remark),
                                  toneOf(outcome));
    insertTopLevelItems(index + 1, rows);
    showEnd();
}

void Transcript::showEnd()
{
    while (topLevelItemCount() > MostRows) {
        const int oldest = rowAround(topLevelItem(0)).number;
        while (topLevelItemCount() > 0 && rowAround(topLevelItem(0)).number == oldest)
            delete takeTopLevelItem(0);
    }
    scrollToBottom();
}

QStringList Transcript::selectedLines() const
{
    QSet<int> numbers;
    for (QTreeWidgetItem *item : selectedItems())
        numbers << rowAround(item).number;
    QStringList lines;
    for (int i = 0; i < topLevelItemCount(); ++i) {
        const TranscriptRow &row = rowAround(topLevelItem(i));
        if (numbers.contains(row.number) && !row.line.isEmpty())
            lines << row.line;
    }
    return lines;
}

void Transcript::paintEvent(QPaintEvent *event)
{
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(colorOf(Tone::Muted, palette()));
    painter.drawText(viewport()->rect().adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("Commands and their replies appear here.\nIn the line below, Ctrl+Space "
                        "lists the commands, and ↑ recalls earlier ones."));
}

void Transcript::resizeEvent(QResizeEvent *event)
{
    setColumnHidden(TimeColumn, width() < 90 * fontMetrics().averageCharWidth());
    QTreeWidget::resizeEvent(event);
}

} // namespace Binnacle
