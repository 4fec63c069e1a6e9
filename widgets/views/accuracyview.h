#pragma once

#include "widgets/common/question.h"
#include "widgets/views/historyview.h"

class QComboBox;
class QLineEdit;
class QPushButton;

namespace Binnacle {

class Canvas;
struct TextTable;

// How good the position is: its scatter or track, its statistics, and its long average.
class AccuracyView final : public HistoryView
{
    Q_OBJECT

public:
    explicit AccuracyView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    struct Figure
    {
        QString name;
        QString value;
        QString meaning;
    };

    QWidget *createAverageRow();
    void takeReference();
    QList<Figure> figures() const;
    QRectF figuresArea(const QRectF &area) const;
    TextTable figureTable() const;
    QRectF mapArea(const QRectF &area) const;
    void pick(const QRectF &box, const QRectF &area);
    void paint(QPainter &painter, const QRectF &area) const;
    QString describe(QPointF point, const QRectF &area) const;
    QString whyEmpty() const;
    QString caveat() const;
    QString whyCannotSend() const;
    void updateSendButton();
    void offerToSend();
    void send(const PositionChange &change);

    QComboBox *m_kind;
    QLineEdit *m_reference;
    Canvas *m_canvas;
    ValueLabel *m_average;
    QPushButton *m_copy;
    QPushButton *m_send;
    ValueLabel *m_caveat = makeMessageLabel();
    Question *m_question = new Question;
    std::optional<Geodetic> m_centre;
    std::optional<PositionSpread::Summary> m_summary;
};

} // namespace Binnacle
