#include "widgets/packets/growingscrollbar.h"

#include <QScopedValueRollback>
#include <QStyleOptionSlider>

namespace Binnacle {

void GrowingScrollBar::follow(int maximum, int pageStep, int value)
{
    const QSignalBlocker blocker(this);
    const QScopedValueRollback following(m_isFollowing, true);
    const QRect before = handle();
    setRange(0, maximum);
    setPageStep(pageStep);
    setValue(value);
    if (handle() != before)
        update();
}

void GrowingScrollBar::sliderChange(SliderChange change)
{
    if (!m_isFollowing)
        QScrollBar::sliderChange(change);
}

QRect GrowingScrollBar::handle() const
{
    QStyleOptionSlider option;
    initStyleOption(&option);
    return style()->subControlRect(QStyle::CC_ScrollBar, &option, QStyle::SC_ScrollBarSlider, this);
}

} // namespace Binnacle
