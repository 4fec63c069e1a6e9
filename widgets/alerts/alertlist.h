#pragma once

#include "widgets/alerts/alertcenter.h"
#include "widgets/common/theme.h"

#include <QTreeWidget>

namespace Binnacle {

Tone toneOf(const Alert &alert);

// A row for each alert, the latest first.
class AlertList final : public QTreeWidget
{
    Q_OBJECT

public:
    explicit AlertList(QWidget *parent = nullptr);

    void display(const QList<AlertCenter::Entry> &entries);
};

} // namespace Binnacle
