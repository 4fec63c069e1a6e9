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

} // namespace

void fitToScreen(QWidget &window, QWidget &holder)
{
    // What stands in for a missing display has a made-up size.
    const bool hasNoScreen =
        QGuiApplication::platformName() == u"offscreen" && window.screen()->name().isEmpty();
    if (hasNoScreen || !window.isWindow() || holder.layout() == nullptr)
        return;
    // The title bar's height is not known before the window is on the screen.
    const QSize room = window.screen()->availableSize() - QSize(0, 24);
    const QSize least = window.minimumSizeHint().expandedTo(window.minimumSize());
    if (least != least.boundedTo(room)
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
        window.resize(window.size().expandedTo(least + QSize(16, 16)).boundedTo(room));
    } else if (!window.isVisible()) {
        window.resize(window.size().boundedTo(room));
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
