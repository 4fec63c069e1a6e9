#pragma once

#include "widgets/common/textcache.h"

#include <QAbstractScrollArea>

namespace Binnacle {

// Bytes in hex and as characters, with a range highlighted. One can be chosen by mouse or arrow
// keys, and several by dragging or with Shift.
class HexView final : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit HexView(QWidget *parent = nullptr);

    void setBytes(const QByteArray &bytes);
    void highlight(int begin, int end);
    // Draws a frame around these bytes, until the next setBytes(). They are in rising order.
    void setMarks(const QList<int> &offsets);
    const QList<int> &marks() const { return m_marks; }
    std::pair<int, int> litRange() const { return {m_begin, m_end}; }
    // Of the byte's two digits, in the viewport.
    QRect rectOf(int offset) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void byteChosen(int offset);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Grid
    {
        double unit = 0; // the width of a character
        int line = 0;
        int bytesPerRow = 0;
        int topRow = 0;

        QRect digitsOf(int offset) const;
        QRect characterOf(int offset) const;
    };

    int widthFor(int bytesPerRow) const;
    int bytesPerRow() const;
    Grid grid() const;
    int offsetAt(QPoint point) const;
    void choose(int offset);
    void extendTo(int offset);
    void offerCopying();
    void scrollTo(int offset);
    void updateScrollBar();

    TextCache m_texts;
    QByteArray m_bytes;
    QList<int> m_marks;
    int m_begin = 0;
    int m_end = 0;
    int m_cursor = -1;
    int m_anchor = -1; // where a range that the user chooses began
};

} // namespace Binnacle
