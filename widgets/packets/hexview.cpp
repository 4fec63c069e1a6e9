#include "widgets/packets/hexview.h"

#include "core/base/bytes.h"
#include "widgets/common/copying.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace Binnacle {

namespace {

// In character widths.
constexpr double OffsetWidth = 4.4;
constexpr double PairWidth = 2.7;
constexpr double ColumnGap = 0.6;

} // namespace

HexView::HexView(QWidget *parent)
    : QAbstractScrollArea(parent)
{
    setAccessibleName(tr("Bytes of the packet"));
    setFont(monospaceFont(scaledFont(font(), 0.92)));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    offerCopying();
}

void HexView::offerCopying()
{
    const auto chosen = [this] {
        return m_begin < m_end ? m_bytes.mid(m_begin, m_end - m_begin) : m_bytes;
    };
    addCopyAction(*this, "copyHex", tr("Copy as &hex"), [chosen] { return toHex(view(chosen())); });
    addCopyAction(*this, "copyText", tr("Copy as &text"), [chosen] {
        QByteArray text = chosen();
        std::ranges::replace_if(
            text, [](char c) { return (c < ' ' || c > '~') && c != '\r' && c != '\n'; }, '.');
        return QString::fromLatin1(text);
    });
    addCopyAction(*this, "copyAll", tr("Copy &all bytes as hex"),
                  [this] { return toHex(view(m_bytes)); });
}

void HexView::setMarks(const QList<int> &offsets)
{
    m_marks = offsets;
    viewport()->update();
}

void HexView::setBytes(const QByteArray &bytes)
{
    m_bytes = bytes;
    m_marks.clear();
    m_cursor = m_anchor = -1;
    m_begin = m_end = 0;
    updateScrollBar();
    viewport()->update();
}

void HexView::highlight(int begin, int end)
{
    m_begin = begin;
    m_end = end;
    if (m_cursor < begin || m_cursor >= end)
        m_cursor = begin;
    m_anchor = m_cursor;
    scrollTo(m_cursor);
    viewport()->update();
}

int HexView::widthFor(int bytesPerRow) const
{
    const double characters = OffsetWidth + bytesPerRow * (PairWidth + 1) + 2 * ColumnGap;
    return qRound(characters * QFontMetricsF(font()).horizontalAdvance(u'0'))
           + verticalScrollBar()->sizeHint().width() + 2 * frameWidth();
}

int HexView::bytesPerRow() const
{
    int count = 4;
    while (count < 32 && widthFor(2 * count) <= width())
        count *= 2;
    return count;
}

QSize HexView::sizeHint() const
{
    return {widthFor(8), 8 * fontMetrics().height()};
}

QSize HexView::minimumSizeHint() const
{
    return {widthFor(4), 3 * fontMetrics().height()};
}

HexView::Grid HexView::grid() const
{
    return {QFontMetricsF(font()).horizontalAdvance(u'0'), fontMetrics().height() + 2,
            bytesPerRow(), verticalScrollBar()->value()};
}

QRect HexView::Grid::digitsOf(int offset) const
{
    const int pair = qRound(PairWidth * unit);
    return {qRound(OffsetWidth * unit) + offset % bytesPerRow * pair,
            3 + (offset / bytesPerRow - topRow) * line, pair, line};
}

QRect HexView::Grid::characterOf(int offset) const
{
    const double left =
        digitsOf(bytesPerRow - 1).right() + (ColumnGap + offset % bytesPerRow) * unit;
    return {qRound(left), digitsOf(offset).top(), qRound(left + unit) - qRound(left), line};
}

QRect HexView::rectOf(int offset) const
{
    return grid().digitsOf(offset);
}

void HexView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    const Grid cells = grid();
    const QColor muted = colorOf(Tone::Muted, palette());
    for (int offset = cells.topRow * cells.bytesPerRow;
         offset < m_bytes.size() && cells.digitsOf(offset).top() < height(); ++offset) {
        const QRect digits = cells.digitsOf(offset);
        const QRect character = cells.characterOf(offset);
        if (offset % cells.bytesPerRow == 0) {
            painter.setPen(muted);
            m_texts.draw(painter, QRect(0, digits.top(), digits.left() - 4, digits.height()),
                         Qt::AlignRight | Qt::AlignVCenter, QString::number(offset));
        }
        const bool isLit = offset >= m_begin && offset < m_end;
        if (isLit) {
            painter.fillRect(digits, palette().highlight());
            painter.fillRect(character, palette().highlight());
        }
        if (std::ranges::binary_search(m_marks, offset)) {
            painter.setPen(blend(muted, palette().color(QPalette::Base), 0.4));
            painter.drawRect(digits.adjusted(0, 1, -2, -2));
        }
        const auto byte = static_cast<uchar>(m_bytes.at(offset));
        const bool isPrintable = byte >= ' ' && byte <= '~';
        painter.setPen(palette().color(isLit ? QPalette::HighlightedText : QPalette::Text));
        m_texts.draw(painter, digits, Qt::AlignCenter, QString::asprintf("%02X", byte));
        if (offset == m_cursor && hasFocus())
            painter.drawLine(digits.bottomLeft() + QPoint(2, 0),
                             digits.bottomRight() - QPoint(2, 0));
        if (!isLit)
            painter.setPen(muted);
        m_texts.draw(painter, character, Qt::AlignCenter,
                     isPrintable ? QString(QChar(byte)) : QStringLiteral("·"));
    }
}

void HexView::resizeEvent(QResizeEvent * /*event*/)
{
    updateScrollBar();
}

void HexView::updateScrollBar()
{
    const Grid cells = grid();
    const int rows = (static_cast<int>(m_bytes.size()) + cells.bytesPerRow - 1) / cells.bytesPerRow;
    const int visible = std::max((viewport()->height() - 3) / cells.line, 1);
    verticalScrollBar()->setPageStep(visible);
    verticalScrollBar()->setRange(0, std::max(rows - visible, 0));
}

void HexView::scrollTo(int offset)
{
    QScrollBar *bar = verticalScrollBar();
    const int row = offset / bytesPerRow();
    bar->setValue(std::clamp(bar->value(), row - bar->pageStep() + 1, row));
}

void HexView::choose(int offset)
{
    if (offset < 0 || offset >= m_bytes.size())
        return;
    m_cursor = offset;
    highlight(offset, offset + 1);
    Q_EMIT byteChosen(offset);
}

void HexView::extendTo(int offset)
{
    if (offset < 0 || offset >= m_bytes.size())
        return;
    const int anchor = m_anchor < 0 ? offset : m_anchor;
    m_cursor = offset;
    highlight(std::min(anchor, offset), std::max(anchor, offset) + 1);
    m_anchor = anchor;
}

int HexView::offsetAt(QPoint point) const
{
    const Grid cells = grid();
    for (int offset = 0; offset < m_bytes.size(); ++offset) {
        if (cells.digitsOf(offset).contains(point) || cells.characterOf(offset).contains(point))
            return offset;
    }
    return -1;
}

void HexView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        extendTo(offsetAt(event->pos()));
    else
        choose(offsetAt(event->pos()));
}

void HexView::mouseMoveEvent(QMouseEvent *event)
{
    if (const int offset = offsetAt(event->pos());
        event->buttons().testFlag(Qt::LeftButton) && offset != m_cursor)
        extendTo(offset);
}

void HexView::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::SelectAll)) {
        highlight(0, static_cast<int>(m_bytes.size()));
        return;
    }
    int offset = m_cursor;
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        offset += event->key() == Qt::Key_Right ? 1 : -1;
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        offset = offset < 0 ? 0 : offset + (event->key() == Qt::Key_Down ? 1 : -1) * bytesPerRow();
    } else {
        QAbstractScrollArea::keyPressEvent(event);
        return;
    }
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        extendTo(offset);
    else
        choose(offset);
}

} // namespace Binnacle
