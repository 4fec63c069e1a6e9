#pragma once

#include "core/wire/packet.h"

#include <QWidget>

class QCheckBox;
class QTreeWidget;

namespace Binnacle {

class HexView;
class ValueLabel;
struct TextTable;

// Two packets, A and B, field by field and byte by byte.
class ComparisonView final : public QWidget
{
    Q_OBJECT

public:
    explicit ComparisonView(QWidget *parent = nullptr);

    // The packet becomes B if only A is there, and else the A of a new comparison.
    void add(const StoredPacket &packet);
    void clear();

Q_SIGNALS:
    void closeRequested();

private:
    QWidget *createBytes();
    void offerCopying();
    void refresh();
    void highlightField();
    TextTable shownFields() const;

    ValueLabel *m_result;
    QCheckBox *m_showsAll;
    QTreeWidget *m_fields;
    std::array<HexView *, 2> m_bytes{};
    std::vector<StoredPacket> m_packets; // two at most
};

} // namespace Binnacle
