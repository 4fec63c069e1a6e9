#pragma once

#include "core/replay/packetrange.h"
#include "widgets/packets/packetrows.h"
#include "widgets/packets/rowset.h"

#include <QWidget>

class QKeyEvent;
class QMouseEvent;
class QTableView;

namespace Binnacle {

class GrowingScrollBar;
class PacketColumns;
class PacketModel;
class SlidingTable;

// A table of any number of packets. Qt's views keep some bytes for each row, which is too much
// for a long log, so this one holds a screenful and does its own scrolling.
class PacketList final : public QWidget
{
    Q_OBJECT

public:
    explicit PacketList(QWidget *parent = nullptr);

    // With `followsEnd`, the list keeps up with new rows while it is at the end and none is chosen.
    void setRows(PacketRows *rows, bool followsEnd);
    PacketModel &model() { return *m_model; }
    PacketColumns &columns() { return *m_columns; }
    // It has the keyboard's focus and the context menu.
    QTableView &table();

    qint64 topRow() const { return m_top; }
    // Of several, the one that was chosen last.
    const std::optional<qint64> &chosenRow() const { return m_chosen; }
    RowSet chosenRows() const;
    void choose(qint64 row);
    // Those of them that pass the query, as soon as it has been applied.
    void choosePackets(PacketRange packets);
    // Calls back with the chosen rows, or with those on the screen if none is chosen.
    void fetchChosen(const PacketRows::Fetched &fetched);
    void deselect();
    void reveal(qint64 row);
    // Whether a packet is chosen, even if the present query hides it.
    bool remembersChoice() const { return m_chosenNumber.has_value(); }

Q_SIGNALS:
    void chosen(const Binnacle::PacketRow &row);
    void unchosen();
    void clicked();
    // The query hides all that choosePackets() was given.
    void nothingToChoose();
    // By a double click or Enter.
    void activated(qint64 packetNumber);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void setUpTable();
    bool takeKey(const QKeyEvent &event);
    bool takeMouse(const QMouseEvent &event);
    void moveChoice(qint64 row);
    void toggle(qint64 row);
    void fetchRuns(QList<RowSet::Run> runs, const std::vector<PacketRow> &rows,
                   const PacketRows::Fetched &fetched);
    void choosePacketsFrom(qint64 row);
    int wholeRows() const;
    qint64 lastTop() const;
    void scrollTo(qint64 top);
    void followNewRows();
    void restart();
    void fetch();
    void showRows(qint64 top, const std::vector<PacketRow> &rows);
    void showSelection();
    void reportSelection(int modelRow);
    void restoreSelection(qint64 first, qint64 end);

    PacketModel *m_model;
    SlidingTable *m_table;
    GrowingScrollBar *m_bar;
    PacketColumns *m_columns = nullptr;
    PacketRows *m_rows = nullptr;
    qint64 m_top = 0; // the model's lags behind while rows are being fetched
    std::optional<qint64> m_chosen;
    qint64 m_anchor = 0; // the rows from here to the chosen one are chosen too
    RowSet m_alsoChosen;
    std::optional<PacketRange> m_wanted; // by choosePackets()
    std::optional<qint64> m_chosenNumber; // of the packet, which outlasts a change of query
    bool m_isFindingSelection = false;
    quint64 m_generation = 0;
    bool m_followsEnd = false;
    bool m_isAtEnd = true;
    bool m_isFetching = false;
    bool m_isSelectionReported = true;
    bool m_isUpdatingTable = false;
};

} // namespace Binnacle
