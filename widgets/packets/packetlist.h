#pragma once

#include "widgets/packets/packetrows.h"

#include <QWidget>

class QKeyEvent;

namespace Binnacle {

class GrowingScrollBar;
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

    qint64 topRow() const { return m_top; }
    const std::optional<qint64> &chosenRow() const { return m_chosen; }
    void choose(qint64 row);
    void deselect();
    void reveal(qint64 row);
    // Whether a packet is chosen, even if the present query hides it.
    bool remembersChoice() const { return m_chosenNumber.has_value(); }

Q_SIGNALS:
    void chosen(const Binnacle::StoredPacket &packet);
    void unchosen();
    void clicked();
    // By a double click or Enter.
    void activated(qint64 packetNumber);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void setUpTable();
    bool takeKey(const QKeyEvent &event);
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
    PacketRows *m_rows = nullptr;
    qint64 m_top = 0; // the model's lags behind while rows are being fetched
    std::optional<qint64> m_chosen;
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
