#include "widgets/common/fittingdialog.h"

#include "widgets/common/layouts.h"

#include <QEvent>
#include <QGuiApplication>
#include <QPointer>
#include <QScreen>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

const QString ScrollerName = QStringLiteral("wholeWindow");

void makeScroll(QWidget &holder)
{
    auto *content = new QWidget;
    content->setLayout(holder.layout());
    auto *scroller = makeScroller(content);
    scroller->setObjectName(ScrollerName);
    auto *layout = new QVBoxLayout(&holder);
    layout->setContentsMargins({});
    layout->addWidget(scroller);
    scroller->show();
}

void resizeWithin(QWidget &window, QSize size, const QRect &room)
{
    const Qt::WindowStates state = window.windowState(); // a new geometry would end it
    QRect place(window.geometry().topLeft(), size.boundedTo(room.size()));
    // Qt restores any place that has a corner on the screen. Others are for the desktop to choose.
    if (!window.isVisible() && window.testAttribute(Qt::WA_Moved)) {
        place.moveTo(std::clamp(place.x(), room.x(), room.x() + room.width() - place.width()),
                     std::clamp(place.y(), room.y(), room.y() + room.height() - place.height()));
        window.setGeometry(place);
    } else {
        window.resize(place.size());
    }
    window.setWindowState(state);
}

} // namespace

void fitToScreen(QWidget &window, QWidget &holder)
{
    // The offscreen platform's screen has an arbitrary size.
    const bool hasNoScreen =
        QGuiApplication::platformName() == u"offscreen" && window.screen()->name().isEmpty();
    if (hasNoScreen || !window.isWindow() || holder.layout() == nullptr)
        return;
    // The title bar's height is not known before the window is on the screen.
    const QRect room = window.screen()->availableGeometry().adjusted(0, 24, 0, 0);
    const QSize least = window.minimumSizeHint().expandedTo(window.minimumSize());
    if (least != least.boundedTo(room.size())
        && holder.findChild<QScrollArea *>(ScrollerName, Qt::FindDirectChildrenOnly) == nullptr) {
        const QPointer<QWidget> focus = window.focusWidget();
        makeScroll(holder);
        window.setMinimumSize(0, 0);
        window.setMaximumSize(QWIDGETSIZE_MAX, QWIDGETSIZE_MAX);
        holder.updateGeometry();
        window.layout()->invalidate();
        window.layout()->activate();
        if (focus)
            focus->setFocus();
        resizeWithin(window, window.size().expandedTo(least + QSize(16, 16)), room);
    } else if (!window.isVisible()) {
        resizeWithin(window, window.size(), room);
    }
}

bool FittingDialog::event(QEvent *event)
{
    const bool isHandled = QDialog::event(event);
    if (event->type() == QEvent::LayoutRequest && isVisible())
        fitToScreen(*this, *this);
    return isHandled;
}

void FittingDialog::setVisible(bool visible)
{
    if (visible && !isVisible()) {
        if (!testAttribute(Qt::WA_Resized))
            adjustSize();
        fitToScreen(*this, *this);
    }
    QDialog::setVisible(visible);
}

} // namespace Binnacle
