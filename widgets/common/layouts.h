#pragma once

#include <QHBoxLayout>
#include <QLabel>
#include <QScrollArea>

class QTreeWidget;

namespace Binnacle {

// Its mnemonic goes to `buddy`.
QLabel *labelFor(QWidget *buddy, const QString &text);
QHBoxLayout *sideBySide(QWidget *wide, QWidget *narrow);
// It shows no frame, and takes no turn at the focus.
QScrollArea *makeScroller(QWidget *content);
// All but the last, with some room between them.
void fitColumns(QTreeWidget &list);

} // namespace Binnacle
