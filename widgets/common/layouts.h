#pragma once

#include <QHBoxLayout>
#include <QLabel>
#include <QScrollArea>

class QTreeWidget;

namespace Binnacle {

// Its mnemonic goes to `buddy`.
QLabel *labelFor(QWidget *buddy, const QString &text);
QHBoxLayout *sideBySide(QWidget *wide, QWidget *narrow);
// It has no frame, and is skipped by Tab.
QScrollArea *makeScroller(QWidget *content);
// All but the last, with some room between them.
void fitColumns(QTreeWidget &list);

} // namespace Binnacle
