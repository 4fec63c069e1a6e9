#pragma once

#include <QComboBox>

namespace Binnacle {

// Takes any source as text, and offers the ports that are there now, recent sources and the
// simulators.
class SourceBox final : public QComboBox
{
    Q_OBJECT

public:
    explicit SourceBox(QWidget *parent = nullptr);

    void showPopup() override;
    // Takes the focus, so that typing replaces the text.
    void startTyping();
    // Shows the source, and keeps it among the recent ones.
    void noteOpened(const QString &source);

Q_SIGNALS:
    void chosen(const QString &source);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void fill();
};

} // namespace Binnacle
