#include "widgets/alerts/alertlist.h"

#include "core/analysis/eventlog.h"
#include "widgets/common/copying.h"
#include "widgets/common/layouts.h"
#include "widgets/common/valuelabel.h"

namespace Binnacle {

Tone toneOf(const Alert &alert)
{
    return alert.state == Alert::State::Cleared ? Tone::Normal : toneOf(alert.cause.severity);
}

AlertList::AlertList(QWidget *parent)
    : QTreeWidget(parent)
{
    setObjectName("alertList");
    setAccessibleName(tr("Alerts"));
    setHeaderLabels({tr("Began (UTC)"), tr("Lasted"), tr("Alert")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    offerCopyOfRows(*this);
}

void AlertList::display(const QList<AlertCenter::Entry> &entries)
{
    clear();
    for (const auto &[alert, source, isSeen] : entries) {
        QString lasted = lengthText(alert.lasted);
        if (alert.state != Alert::State::Cleared)
            lasted =
                alert.state == Alert::State::Raised ? tr("not cleared") : tr("no longer watched");
        const Tone tone = toneOf(alert);
        auto *item =
            new QTreeWidgetItem({alert.began.text(), lasted, signOf(tone) + alert.cause.text});
        item->setForeground(2, colorOf(tone, palette()));
        item->setToolTip(2, plainToolTip(alert.message() + u'\n' + source));
        insertTopLevelItem(0, item);
    }
    fitColumns(*this);
}

} // namespace Binnacle
