#include "widgets/packets/packetcolumns.h"

#include "core/logs/packettext.h"
#include "core/session/preferences.h"

#include <QEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSettings>
#include <QTableView>

namespace Binnacle {

namespace {

const QString FieldColumnsKey = QStringLiteral("packets/columns");

// In average characters.
constexpr int NameCharacters = 26;
constexpr int WidestFieldCharacters = 48;
constexpr int LeastSummaryCharacters = 14;
constexpr int CharactersForNames = NameCharacters + 50;
constexpr int CharactersForAll = NameCharacters + 90;

} // namespace

PacketColumns::PacketColumns(QTableView &table, PacketModel &model)
    : QObject(&table)
    , m_table(table)
    , m_model(model)
    , m_removal(new QMenu(tr("&Remove column"), &table))
{
    m_removal->setObjectName("removeColumn");
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    QHeaderView *header = table.horizontalHeader();
    header->setHighlightSections(false);
    header->setSectionsClickable(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setMinimumSectionSize(widthOf(QStringLiteral("↔")));
    header->setSectionResizeMode(model.summaryColumn(), QHeaderView::Fixed);
    header->resizeSection(PacketModel::WhenColumn, widthOf("00:00:00.000"));
    header->resizeSection(PacketModel::DirectionColumn, directionWidth());
    header->resizeSection(PacketModel::IdColumn, widthOf("PRWIZCH"));
    header->resizeSection(PacketModel::NameColumn,
                          NameCharacters * table.fontMetrics().averageCharWidth());
    header->resizeSection(PacketModel::SizeColumn, widthOf(PacketModel::tr("Bytes")));
    header->addAction(m_removal->menuAction());
    header->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(header, &QHeaderView::sectionResized, this, &PacketColumns::shareWidth);
    table.viewport()->installEventFilter(this);

    QStringList stored = openPreferences()->value(FieldColumnsKey).toStringList();
    stored.removeAll(QString());
    stored.removeDuplicates();
    for (const QString &path : stored.mid(0, MostFieldColumns))
        model.addField(path);
    followFields();
}

const QStringList &PacketColumns::fields() const
{
    return m_model.fields();
}

bool PacketColumns::toggle(const QString &path)
{
    if (fields().contains(path))
        m_model.removeField(path);
    else if (fields().size() < MostFieldColumns)
        m_model.addField(path);
    else
        return false;
    m_widest.remove(path);
    openPreferences()->setValue(FieldColumnsKey, fields());
    followFields();
    return true;
}

void PacketColumns::followFields()
{
    // One of them may be the caller.
    for (QAction *action : m_removal->actions()) {
        m_removal->removeAction(action);
        action->deleteLater();
    }
    for (const QString &path : fields())
        m_removal->addAction(QString(path).replace("&", "&&"), this,
                             [this, path] { toggle(path); });
    m_removal->menuAction()->setVisible(!fields().isEmpty());
    fitFields();
    shareWidth();
    Q_EMIT fieldsChanged();
}

int PacketColumns::widthOf(const QString &text) const
{
    return m_table.fontMetrics().horizontalAdvance(text) + 12;
}

void PacketColumns::fitFields()
{
    const int most = WidestFieldCharacters * m_table.fontMetrics().averageCharWidth();
    int column = PacketModel::FirstFieldColumn;
    for (const QString &path : fields()) {
        int width = widthOf(path);
        for (int row = 0; row < m_model.rowCount(); ++row)
            width = std::max(width, widthOf(m_model.index(row, column).data().toString()));
        // Only for a wider text than ever, so that a width that the user has set stays.
        if (width > m_widest.value(path)) {
            m_widest.insert(path, width);
            m_table.setColumnWidth(column, std::min(width, most));
        }
        ++column;
    }
}

void PacketColumns::shareWidth()
{
    if (m_isSharing)
        return;
    const QScopedValueRollback sharing(m_isSharing, true);
    const int character = m_table.fontMetrics().averageCharWidth();
    const auto roomBehind = [this](int first) {
        int room = m_table.viewport()->width();
        for (int column = first; column < m_model.summaryColumn(); ++column)
            room -= m_table.columnWidth(column);
        return room;
    };
    // By the usual widths, so that dragging a column's edge hides no other.
    const int usual = widthOf("00:00:00.000") + widthOf("↔") + widthOf("PRWIZCH");
    const int left = (roomBehind(PacketModel::FirstFieldColumn) - usual) / character;
    using Room = PacketModel::Room;
    Room room = left < CharactersForNames ? Room::ForSummary : Room::ForNames;
    if (left >= CharactersForAll)
        room = Room::ForAll;
    if (std::exchange(m_room, room) != room) {
        m_model.setRoom(room);
        m_table.setColumnHidden(PacketModel::NameColumn, room == Room::ForSummary);
        m_table.setColumnHidden(PacketModel::SizeColumn, room != Room::ForAll);
        m_table.setColumnWidth(PacketModel::DirectionColumn, directionWidth());
    }
    m_table.setColumnWidth(m_model.summaryColumn(),
                           std::max(roomBehind(0), LeastSummaryCharacters * character));
}

int PacketColumns::directionWidth() const
{
    if (m_room != PacketModel::Room::ForAll)
        return widthOf(QStringLiteral("↔"));
    return std::max({widthOf(PacketModel::tr("Direction")), widthOf(PacketModel::tr("→ out")),
                     widthOf(PacketModel::tr("← in"))});
}

bool PacketColumns::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        shareWidth();
    return false;
}

} // namespace Binnacle
