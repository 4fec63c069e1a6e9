#include "widgets/common/copying.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/logs/formats/csvcell.h"
#include "widgets/common/valuelabel.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QKeyEvent>
#include <QLayout>
#include <QListView>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTableView>
#include <QTreeView>

namespace Binnacle {

namespace {

const char *const HasCopyKey = "hasCopyKey";

// Takes a Ctrl+C that a panel's controls have left. A shortcut would clash with their own.
class CopyKeyFilter final : public QObject
{
public:
    explicit CopyKeyFilter(QAction *action)
        : QObject(action)
        , m_action(action)
    {}

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() != QEvent::KeyPress
            || !static_cast<QKeyEvent *>(event)->matches(QKeySequence::Copy))
            return false;
        m_action->trigger();
        return true;
    }

private:
    QAction *m_action;
};

// Text is pasted into spreadsheets too, so it must not become a formula there.
QString tabbedCell(QString cell)
{
    static const QRegularExpression Formula(QStringLiteral(R"(^\s*([=@]|[-+].*[(|!]))"));
    std::ranges::replace_if(cell, isControlCharacter, u' ');
    return cell.contains(Formula) ? u'\'' + cell : cell;
}

QString linesOf(const QList<QStringList> &rows, QChar separator,
                const std::function<QString(const QString &)> &cellText)
{
    QStringList lines;
    for (QStringList cells : rows) {
        std::ranges::transform(cells, cells.begin(), cellText);
        lines << cells.join(separator);
    }
    return lines.join(u'\n');
}

QString jsonString(const QString &text)
{
    const QByteArray array = QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(array.sliced(1, array.size() - 2));
}

// A number keeps its digits, which a double might not.
QString jsonCell(const QString &cell)
{
    static const QRegularExpression Number(QStringLiteral(R"(\A-?(0|[1-9][0-9]*)(\.[0-9]+)?\z)"));
    if (cell.isEmpty() || cell == u"–")
        return QStringLiteral("null");
    return cell.contains(Number) ? cell : jsonString(cell);
}

QAction *addToContextMenu(QWidget &widget, const char *name, const QString &title)
{
    auto *action = new QAction(title, &widget);
    action->setObjectName(name);
    if (!widget.property(HasCopyKey).toBool()) {
        widget.setProperty(HasCopyKey, true);
        action->setShortcuts(QKeySequence::Copy);
        action->setShortcutContext(Qt::WidgetShortcut);
    }
    widget.addAction(action);
    widget.setContextMenuPolicy(Qt::ActionsContextMenu);
    return action;
}

QList<int> shownColumns(const QAbstractItemView &view)
{
    if (const auto *list = qobject_cast<const QListView *>(&view))
        return {list->modelColumn()};
    const auto *tree = qobject_cast<const QTreeView *>(&view);
    const auto *table = qobject_cast<const QTableView *>(&view);
    QList<int> columns;
    for (int column = 0; column < view.model()->columnCount(); ++column) {
        if ((tree == nullptr || !tree->isColumnHidden(column))
            && (table == nullptr || !table->isColumnHidden(column)))
            columns << column;
    }
    return columns;
}

bool isRowHidden(const QAbstractItemView &view, int row, const QModelIndex &parent)
{
    if (const auto *tree = qobject_cast<const QTreeView *>(&view))
        return tree->isRowHidden(row, parent);
    if (const auto *table = qobject_cast<const QTableView *>(&view))
        return table->isRowHidden(row);
    const auto *list = qobject_cast<const QListView *>(&view);
    return list != nullptr && list->isRowHidden(row);
}

// A selected row of a tree brings the rows below it.
void collectRows(const QAbstractItemView &view, const QModelIndex &parent, bool takesAll,
                 QList<QStringList> &rows)
{
    const QAbstractItemModel &model = *view.model();
    const QList<int> columns = shownColumns(view);
    for (int row = 0; row < model.rowCount(parent); ++row) {
        if (isRowHidden(view, row, parent))
            continue;
        const bool isTaken = takesAll || view.selectionModel()->rowIntersectsSelection(row, parent);
        if (isTaken) {
            QStringList &cells = rows.emplace_back();
            for (const int column : columns)
                cells << model.index(row, column, parent).data().toString();
        }
        if (const QModelIndex first = model.index(row, 0, parent); model.hasChildren(first))
            collectRows(view, first, isTaken, rows);
    }
}

TextTable rowsOf(const QAbstractItemView &view, bool takesAll)
{
    TextTable table;
    if (view.model() == nullptr)
        return table;
    if (qobject_cast<const QListView *>(&view) == nullptr) {
        for (const int column : shownColumns(view))
            table.header << view.model()->headerData(column, Qt::Horizontal).toString();
    }
    collectRows(view, {}, takesAll || !view.selectionModel()->hasSelection(), table.rows);
    return table;
}

// In the order in which they were laid out, which puts a caption before its figure.
void collectLabels(const QLayout *layout, QList<const ValueLabel *> &labels)
{
    for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
        QLayoutItem *item = layout->itemAt(i);
        const QWidget *widget = item->widget();
        if (widget != nullptr && widget->isHidden())
            continue;
        if (const auto *label = qobject_cast<const ValueLabel *>(widget))
            labels << label;
        else
            collectLabels(widget != nullptr ? widget->layout() : item->layout(), labels);
    }
}

TextTable figuresOf(const QWidget &panel)
{
    QList<const ValueLabel *> labels;
    const auto *scroller = qobject_cast<const QScrollArea *>(&panel);
    collectLabels(scroller != nullptr ? scroller->widget()->layout() : panel.layout(), labels);
    TextTable table{{Tr::tr("Name"), Tr::tr("Value")}};
    for (qsizetype i = 1; i < labels.size(); ++i) {
        const ValueLabel &figure = *labels[i];
        if (!labels[i - 1]->isCaption() || figure.isCaption())
            continue;
        table.rows << QStringList{labels[i - 1]->text(),
                                  figure.isStale() ? Tr::tr("%1 (stale)").arg(figure.bareText())
                                                   : figure.bareText()};
    }
    return table;
}

} // namespace

QString TextTable::text() const
{
    const bool hasHeader = rows.size() > 1 && !header.isEmpty();
    return linesOf(hasHeader ? QList<QStringList>{header} + rows : rows, u'\t', tabbedCell);
}

QString TextTable::csv() const
{
    if (rows.isEmpty())
        return {};
    return linesOf(header.isEmpty() ? rows : QList<QStringList>{header} + rows, u',',
                   [](const QString &cell) { return QString::fromUtf8(textCell(cell)); })
           + u'\n';
}

QString TextTable::json() const
{
    if (rows.isEmpty())
        return {};
    QStringList objects;
    for (const QStringList &cells : rows) {
        QStringList keys;
        QStringList members;
        for (qsizetype column = 0; column < cells.size(); ++column) {
            QString key = header.value(column);
            if (key.isEmpty() || keys.contains(key))
                key = QStringLiteral("%1 %2").arg(key, QString::number(column + 1)).trimmed();
            keys << key;
            members << jsonString(key) + ": " + jsonCell(cells[column]);
        }
        objects << "  {" + members.join(u", ") + u'}';
    }
    return "[\n" + objects.join(u",\n") + "\n]\n";
}

QAction *addCopyAction(QWidget &widget, const char *name, const QString &title,
                       std::function<QString()> text)
{
    QAction *action = addToContextMenu(widget, name, title);
    QObject::connect(action, &QAction::triggered, &widget, [text = std::move(text)] {
        if (const QString copied = text(); !copied.isEmpty())
            QGuiApplication::clipboard()->setText(copied);
    });
    return action;
}

void offerCopy(QWidget &widget, const std::function<TextTable()> &table)
{
    addCopyAction(widget, "copyText", Tr::tr("&Copy"), [table] { return table().text(); });
    addCopyAction(widget, "copyCsv", Tr::tr("Copy as C&SV"), [table] { return table().csv(); });
    addCopyAction(widget, "copyJson", Tr::tr("Copy as &JSON"), [table] { return table().json(); });
}

void offerCopyOfRows(QAbstractItemView &view)
{
    offerCopy(view, [&view] { return rowsOf(view, false); });
    addCopyAction(view, "copyAll", Tr::tr("Copy &all rows"),
                  [&view] { return rowsOf(view, true).text(); });
}

void offerCopyOfFigures(QWidget &panel)
{
    offerCopy(panel, [&panel] { return figuresOf(panel); });
    auto *action = panel.findChild<QAction *>("copyText", Qt::FindDirectChildrenOnly);
    action->setText(Tr::tr("&Copy all figures"));
    panel.installEventFilter(new CopyKeyFilter(action));
}

QAction *offerCopyOfPicture(QWidget &widget)
{
    QAction *action = addToContextMenu(widget, "copyPicture", Tr::tr("Copy &picture"));
    QObject::connect(action, &QAction::triggered, &widget,
                     [&widget] { QGuiApplication::clipboard()->setPixmap(widget.grab()); });
    return action;
}

} // namespace Binnacle
