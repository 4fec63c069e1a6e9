#pragma once

#include <QScrollBar>

namespace Binnacle {

// For a list that keeps growing: it is repainted only when its handle moves or changes in size.
class GrowingScrollBar final : public QScrollBar
{
    Q_OBJECT

public:
    using QScrollBar::QScrollBar;

    // Emits no signal.
    void follow(int maximum, int pageStep, int value);

protected:
    void sliderChange(SliderChange change) override;

private:
    QRect handle() const;

    bool m_isFollowing = false;
};

} // namespace Binnacle
