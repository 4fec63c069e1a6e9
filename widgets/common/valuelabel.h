#pragma once

#include "widgets/common/theme.h"

#include <QLabel>

namespace Binnacle {

// A label whose text stays text, and that never widens its panel: on one line it elides, and
// offers the whole as a tooltip. Empty text shows as a dash, unless the label wraps. Its context
// menu copies it.
class ValueLabel final : public QLabel
{
    Q_OBJECT

public:
    explicit ValueLabel(const QString &text = {}, Tone tone = Tone::Normal,
                        QWidget *parent = nullptr);

    // With the tone's sign before the text.
    void display(const QString &text, Tone tone = Tone::Normal);
    void setStale(bool isStale);
    bool isStale() const { return m_isStale; }
    // For a caption: its text decides its width.
    void disableEliding();
    // It names the label that follows it.
    void markAsCaption() { m_isCaption = true; }
    bool isCaption() const { return m_isCaption; }
    // Without the tone's sign.
    QString bareText() const;

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    Tone m_tone = Tone::Normal;
    bool m_isStale = false;
    bool m_isElidingDisabled = false;
    bool m_isCaption = false;
};

// A muted caption that keeps its width.
ValueLabel *makeCaption(const QString &text);
// A label for a sentence or two.
ValueLabel *makeMessageLabel();

// A message of the core's, which are written to follow a colon, as a sentence.
QString asSentence(const QString &message);
// For tooltips, which would read a receiver's or a user's text as HTML.
QString plainToolTip(const QString &text);

} // namespace Binnacle
