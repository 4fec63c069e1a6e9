#include "report/pagelayout.h"

#include <QPainter>
#include <QTextLayout>

#include <memory>

namespace Binnacle {

namespace {

constexpr int BodyPixels = 11;
constexpr double LineSpacing = 1.36;
constexpr double BlockSpace = 10;

// Plain text, wrapped to a width.
class WrappedText
{
public:
    WrappedText(const QString &text, const QFont &font, const QColor &color, double width,
                Qt::Alignment alignment = Qt::AlignLeft)
        : m_layout(std::make_shared<QTextLayout>(text, font))
        , m_color(color)
        , m_lineHeight(LineSpacing * font.pixelSize())
    {
        QTextOption option(alignment);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        m_layout->setTextOption(option);
        m_layout->setCacheEnabled(true);
        m_layout->beginLayout();
        for (QTextLine line = m_layout->createLine(); line.isValid();
             line = m_layout->createLine()) {
            line.setLineWidth(width);
            line.setPosition({0, font.pixelSize() - line.ascent()});
        }
        m_layout->endLayout();
    }

    int lines() const { return m_layout->lineCount(); }
    double lineHeight() const { return m_lineHeight; }
    double height() const { return lines() * m_lineHeight; }
    void paintLine(QPainter &painter, int line, QPointF corner) const
    {
        painter.setPen(m_color);
        m_layout->lineAt(line).draw(&painter, corner);
    }
    void paint(QPainter &painter, QPointF corner) const
    {
        for (int line = 0; line < lines(); ++line)
            paintLine(painter, line, corner + QPointF(0, line * m_lineHeight));
    }

private:
    std::shared_ptr<QTextLayout> m_layout;
    QColor m_color;
    double m_lineHeight;
};

void paintRule(QPainter &painter, double y, const QColor &color)
{
    painter.setPen(QPen(color, 0.7, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QPointF(0, y), QPointF(Paper::Width, y));
}

PageStrip rowStrip(const Document::Table &table, const Document::Table::Row &row, bool isHeader)
{
    using Kind = Document::Table::Column::Kind;
    static constexpr QPointF Padding(5, 2.5);
    QList<std::pair<double, WrappedText>> cells;
    double left = 0;
    double height = 0;
    for (qsizetype i = 0; i < row.cells.size(); ++i) {
        const Kind kind = table.columns.at(i).kind;
        const double width = table.columns.at(i).share * Paper::Width;
        const QColor color = kind == Kind::Verdict              ? row.verdictColor
                             : kind == Kind::Label && !isHeader ? Paper::Muted
                                                                : Paper::Ink;
        const WrappedText text(
            row.cells.at(i), Paper::font(BodyPixels, isHeader || kind == Kind::Verdict), color,
            width - 2 * Padding.x(), kind == Kind::Number ? Qt::AlignRight : Qt::AlignLeft);
        cells.append({left, text});
        left += width;
        height = std::max(height, text.height() + 2 * Padding.y());
    }
    return {height, [=](QPainter &painter) {
                if (isHeader)
                    painter.fillRect(QRectF(0, 0, Paper::Width, height), Paper::Shade);
                for (const auto &[x, text] : cells)
                    text.paint(painter, QPointF(x, 0) + Padding);
                paintRule(painter, height, Paper::Rule);
            }};
}

// The strips of a document, in one column with no end.
class StripList
{
public:
    struct Entry
    {
        PageStrip strip;
        std::optional<PageStrip> header{}; // goes before it at the top of a page
    };

    void operator()(const Document::Text &text);
    void operator()(const Document::Tiles &tiles);
    void operator()(const Document::Table &table);
    void operator()(const Document::Figure &figure)
    {
        if (figure.keepsWithPrevious && !entries.isEmpty())
            entries.last().strip.keepsWithNext = true;
        entries << Entry{{figure.height, figure.paint, 6}};
    }

    QList<Entry> entries;
};

void StripList::operator()(const Document::Text &text)
{
    using Role = Document::Text::Role;
    struct Look
    {
        int pixels;
        bool isBold;
        QColor color;
        double spaceBefore;
    };
    static constexpr std::array Looks{
        Look{24, true, Paper::Ink, 0},          Look{12, false, Paper::Muted, 2},
        Look{15, true, Paper::Blue, 20},        Look{BodyPixels, true, Paper::Ink, 14},
        Look{BodyPixels, false, Paper::Ink, 7}, Look{10, false, Paper::Muted, 4}};
    const Look &look = Looks.at(static_cast<std::size_t>(text.role));
    const WrappedText wrapped(text.text, Paper::font(look.pixels, look.isBold), look.color,
                              Paper::Width);
    const bool isCaption = text.role == Role::Caption;
    if (isCaption && !entries.isEmpty())
        entries.last().strip.keepsWithNext = true;
    for (int line = 0; line < wrapped.lines(); ++line) {
        const bool isLast = line + 1 == wrapped.lines();
        const bool hasRule = isLast && text.role == Role::Heading;
        const auto paint = [=](QPainter &painter) {
            wrapped.paintLine(painter, line, {});
            if (hasRule)
                paintRule(painter, wrapped.lineHeight() + 1, Paper::Blue);
        };
        entries << Entry{{wrapped.lineHeight() + (hasRule ? 2 : 0), paint,
                          line == 0 ? look.spaceBefore : 0, look.isBold || (isCaption && !isLast)}};
    }
}

void StripList::operator()(const Document::Tiles &tiles)
{
    static constexpr double Margin = 8;
    const double pitch = (Paper::Width + Margin) / static_cast<double>(tiles.tiles.size());
    QList<std::pair<WrappedText, WrappedText>> texts;
    double height = 0;
    for (const Document::Tiles::Tile &tile : tiles.tiles) {
        const WrappedText label(tile.label, Paper::font(10), Paper::Muted, pitch - 3 * Margin);
        const WrappedText value(tile.value, Paper::font(16, true), Paper::Ink, pitch - 3 * Margin);
        texts.append({label, value});
        height = std::max(height, label.height() + value.height() + 2 * Margin);
    }
    const auto paint = [=](QPainter &painter) {
        QRectF box(0, 0, pitch - Margin, height);
        for (const auto &[label, value] : texts) {
            painter.fillRect(box, Paper::Shade);
            label.paint(painter, box.topLeft() + QPointF(Margin, Margin));
            value.paint(painter, box.bottomLeft() + QPointF(Margin, -Margin - value.height()));
            box.translate(pitch, 0);
        }
    };
    entries << Entry{{height, paint, BlockSpace, true}};
}

void StripList::operator()(const Document::Table &table)
{
    // A longer one may be split, but leaves this many rows on each side.
    constexpr qsizetype FewestRowsApart = 4;
    const qsizetype first = entries.size();
    std::optional<PageStrip> header;
    if (table.hasHeader()) {
        Document::Table::Row titles;
        for (const Document::Table::Column &column : table.columns)
            titles.cells << column.title;
        header = rowStrip(table, titles, true);
        header->keepsWithNext = true;
        entries << Entry{*header};
    }
    const qsizetype rows = table.rows.size();
    for (qsizetype i = 0; i < rows; ++i) {
        entries << Entry{rowStrip(table, table.rows.at(i), false), header};
        const qsizetype rest = rows - i - 1;
        entries.last().strip.keepsWithNext = rest > 0 && std::min(i + 1, rest) < FewestRowsApart;
    }
    const bool followsHeading = first > 0 && entries.at(first - 1).strip.keepsWithNext;
    entries[first].strip.spaceBefore = followsHeading ? 5 : BlockSpace;
    if (table.keepsWithPrevious && first > 0)
        entries[first - 1].strip.keepsWithNext = true;
}

// Of the entry and of those that it keeps with.
double heightKeptWith(const QList<StripList::Entry> &entries, qsizetype first)
{
    double height = 0;
    for (qsizetype i = first; i < entries.size(); ++i) {
        height += entries.at(i).strip.spaceBefore + entries.at(i).strip.height;
        if (!entries.at(i).strip.keepsWithNext)
            break;
    }
    return height;
}

} // namespace

QList<QList<PageStrip>> pagesOf(const Document &document, double pageHeight)
{
    StripList list;
    for (const Document::Block &block : document.blocks)
        std::visit(list, block);

    QList<QList<PageStrip>> pages;
    double room = 0;
    for (qsizetype i = 0; i < list.entries.size(); ++i) {
        auto [strip, header] = list.entries.at(i);
        const bool isKept = i > 0 && list.entries.at(i - 1).strip.keepsWithNext;
        if ((isKept ? strip.spaceBefore + strip.height : heightKeptWith(list.entries, i)) > room) {
            pages.append(header ? QList{*header} : QList<PageStrip>());
            room = pageHeight - (header ? header->height : 0);
            strip.spaceBefore = 0;
        }
        room -= strip.spaceBefore + strip.height;
        pages.last() << strip;
    }
    return pages;
}

} // namespace Binnacle
