#include "widgets/window/sourcebox.h"

#include "core/link/seriallink.h"
#include "core/protocols/families.h"
#include "core/source/logfiles.h"
#include "widgets/common/icons.h"
#include "widgets/window/recentsources.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace Binnacle {

SourceBox::SourceBox(QWidget *parent)
    : QComboBox(parent)
{
    setObjectName("source");
    setAccessibleName(tr("Source"));
    setEditable(true);
    setInsertPolicy(QComboBox::NoInsert);
    setCompleter(nullptr);
    setMaxVisibleItems(24);
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(28);
    lineEdit()->setPlaceholderText(tr("Port, file or tcp://HOST:PORT"));
    // It can hold the names of thousands of files.
    lineEdit()->setMaxLength(std::numeric_limits<int>::max());
    connect(this, &QComboBox::activated, this,
            [this](int index) { Q_EMIT chosen(itemData(index).toString()); });
    removeCredentialsFromRecentSources();
}

void SourceBox::fill()
{
    const QString typed = currentText();
    clear();
    for (const SerialPortEntry &port : availableSerialPorts())
        addItem(icon("connect"), (port.device + "   " + port.description).trimmed(), port.device);
    for (const QString &source : recentSources()) {
        const QStringList paths = pathsInList(source);
        const QString text =
            paths.isEmpty()
                ? source
                : tr("%1 and %2 more").arg(paths.first(), QString::number(paths.size() - 1));
        if (findData(source) < 0)
            addItem(icon("history"), text, source);
    }
    if (count() > 0)
        insertSeparator(count());
    for (const Family *family : families()) {
        for (const SimulatedModel &model : family->models)
            addItem(icon("simulator"), tr("Simulator: %1").arg(model.title),
                    QStringLiteral("sim:") + model.name);
    }
    setCurrentIndex(-1);
    setEditText(typed);
}

void SourceBox::showPopup()
{
    fill();
    QComboBox::showPopup();
}

void SourceBox::startTyping()
{
    setFocus(Qt::ShortcutFocusReason);
    lineEdit()->selectAll();
}

void SourceBox::noteOpened(const QString &source)
{
    setCurrentIndex(-1);
    setEditText(source);
    if (!source.startsWith(u"sim:") && source != u"-")
        addRecentSource(source);
}

// Stepping through the list must not open every port on the way.
void SourceBox::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        Q_EMIT chosen(currentText());
    else if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp
             || key == Qt::Key_PageDown)
        showPopup();
    else
        QComboBox::keyPressEvent(event);
}

void SourceBox::wheelEvent(QWheelEvent *event)
{
    event->ignore();
}

} // namespace Binnacle
