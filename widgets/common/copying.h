#pragma once

#include <QStringList>

#include <functional>

class QAbstractItemView;
class QAction;
class QWidget;

namespace Binnacle {

// Cells as they are shown, in the forms that other programs take from the clipboard.
struct TextTable
{
    QStringList header{}; // may be empty
    QList<QStringList> rows{};

    // With tabs between the cells. One row goes without the header.
    QString text() const;
    QString csv() const;
    // An array with an object for each row, in which a cell that is a plain number is a number.
    QString json() const;
};

// Adds an entry to the widget's context menu. The widget's first also answers to Ctrl+C. An empty
// text leaves the clipboard as it is.
QAction *addCopyAction(QWidget &widget, const char *name, const QString &title,
                       std::function<QString()> text);
// "copyText", "copyCsv" and "copyJson".
void offerCopy(QWidget &widget, const std::function<TextTable()> &table);
// The same for the selected rows of a list, table or tree, or all if none is selected, and
// "copyAll".
void offerCopyOfRows(QAbstractItemView &view);
// The same for every caption of a panel with the figure that follows it.
void offerCopyOfFigures(QWidget &panel);
// "copyPicture".
QAction *offerCopyOfPicture(QWidget &widget);

} // namespace Binnacle
