#pragma once

#include <QFont>
#include <QHash>
#include <QStaticText>

class QPainter;

namespace Binnacle {

// Draws single lines of plain text that come up again and again. Shaping such a line takes several
// times as long as drawing it.
class TextCache
{
public:
    static constexpr qsizetype MostTexts = 500;

    // In the painter's font and pen, with line breaks as spaces. The text may reach out of `area`.
    void draw(QPainter &painter, const QRectF &area, Qt::Alignment alignment, const QString &text);
    void drawElided(QPainter &painter, const QRectF &area, Qt::Alignment alignment,
                    const QString &text);
    void drawCentred(QPainter &painter, QPointF centre, const QString &text);
    double widthOf(const QFont &font, const QString &text);
    qsizetype size() const { return m_lines.size(); }

private:
    static constexpr double AnyWidth = -1;

    struct Key
    {
        QFont font;
        QString text;
        double width; // to which the text is elided

        bool operator==(const Key &other) const = default;
        friend std::size_t qHash(const Key &key, std::size_t seed = 0)
        {
            return qHashMulti(seed, key.text, key.width);
        }
    };

    const QStaticText &shaped(const Key &key);

    QHash<Key, QStaticText> m_lines;
};

} // namespace Binnacle
