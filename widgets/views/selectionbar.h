#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/views/historyfeed.h"

class QHBoxLayout;
class QLineEdit;

namespace Binnacle {

// Names the selected time, lets its ends be typed, and offers what can be done with it. It shows
// itself only while there is a selection, or one is being typed.
class SelectionBar final : public QWidget
{
    Q_OBJECT

public:
    explicit SelectionBar(HistoryFeed &feed, QWidget *parent = nullptr);

    // Opens the bar for typing. It belongs in a menu.
    QAction *typeAction() const { return m_type; }
    // Adds a button for an action that follows the selection.
    void offer(QAction &action, const QString &text);
    // Esc clears the selection if nothing in the widget has taken it.
    void clearOnEscapeIn(QWidget &widget);

Q_SIGNALS:
    void zoomedToSelection();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    QLineEdit *createEnd(const char *name, const QString &title, const QString &whenEmpty);
    void takeTyped();
    void showSelection();
    void zoomToSelection();
    void clear();

    HistoryFeed &m_feed;
    QAction *m_type;
    QLineEdit *m_from;
    QLineEdit *m_to;
    ValueLabel *m_note;
    QWidget *m_uses; // the buttons that need a selection
    QHBoxLayout *m_useLayout;
    bool m_isReading = false;
};

} // namespace Binnacle
