#include "widgets/common/textcache.h"

#include <QPainter>

namespace Binnacle {

namespace {

void drawAligned(QPainter &painter, const QRectF &area, Qt::Alignment alignment,
                 const QStaticText &line)
{
    const QSizeF room = area.size() - line.size();
    QPointF corner = area.topLeft();
    if (alignment.testAnyFlags(Qt::AlignRight | Qt::AlignHCenter))
        corner.rx() += alignment.testFlag(Qt::AlignRight) ? room.width() : room.width() / 2;
    if (alignment.testAnyFlags(Qt::AlignBottom | Qt::AlignVCenter))
        corner.ry() += alignment.testFlag(Qt::AlignBottom) ? room.height() : room.height() / 2;
    painter.drawStaticText(corner, line);
}

} // namespace

void TextCache::draw(QPainter &painter, const QRectF &area, Qt::Alignment alignment,
                     const QString &text)
{
    drawAligned(painter, area, alignment, shaped({painter.font(), text, AnyWidth}));
}

void TextCache::drawElided(QPainter &painter, const QRectF &area, Qt::Alignment alignment,
                           const QString &text)
{
    drawAligned(painter, area, alignment,
                shaped({painter.font(), text, std::max(area.width(), 0.)}));
}

void TextCache::drawCentred(QPainter &painter, QPointF centre, const QString &text)
{
    draw(painter, QRectF(centre, centre), Qt::AlignCenter, text);
}

double TextCache::widthOf(const QFont &font, const QString &text)
{
    return shaped({font, text, AnyWidth}).size().width();
}

const QStaticText &TextCache::shaped(const Key &key)
{
    if (const auto known = m_lines.constFind(key); known != m_lines.cend())
        return *known;
    if (m_lines.size() >= MostTexts)
        m_lines.clear();
    QString text = key.text;
    text.replace(u'\n', u' ').replace(QChar::LineSeparator, u' ');
    QStaticText line(text);
    line.setTextFormat(Qt::PlainText);
    line.prepare({}, key.font);
    if (key.width != AnyWidth && line.size().width() > key.width) {
        line.setText(QFontMetricsF(key.font).elidedText(text, Qt::ElideRight, key.width));
        line.prepare({}, key.font);
    }
    return *m_lines.insert(key, line);
}

} // namespace Binnacle
