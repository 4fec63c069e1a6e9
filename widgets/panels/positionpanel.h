#pragma once

#include "core/protocols/referencesystem.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

#include <QScrollArea>

class QComboBox;
class QGridLayout;
class QToolButton;

namespace Binnacle {

// The receiver's position, time, accuracy and identity.
class PositionPanel final : public QScrollArea
{
    Q_OBJECT

public:
    explicit PositionPanel(Monitor &monitor, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {390, 320}; }
    QSize minimumSizeHint() const override;

private:
    struct Row
    {
        ValueLabel *caption;
        ValueLabel *value;
    };

    struct FixRow
    {
        ValueLabel *value;
        QString (*textOf)(const Fix &);
    };

    QLayout *createCoordinates();
    void addSystemRow();
    void addFixRows();
    // In the left or right half of the last row, or across a new one.
    enum class Place { Left, Right, Across };
    Row addRow(Place place, const QString &caption);
    // As ReferenceSystem spells it; empty for the datum that the receiver reports in.
    void showIn(const QString &system);
    // The fix, with the remembered position if it has no other.
    Fix shownFix() const;
    QString systemText() const;
    CoordinateText coordinates() const;
    void showFix();
    void showReceiver();

    Monitor &m_monitor;
    QGridLayout *m_grid;
    QComboBox *m_format = nullptr;
    QToolButton *m_copy = nullptr;
    ValueLabel *m_remembered = new ValueLabel(tr("Last known position, not a fix"), Tone::Warning);
    ValueLabel *m_systemLabel = nullptr;
    std::optional<ReferenceSystem> m_system;
    std::array<Row, 3> m_coordinates{};
    std::vector<FixRow> m_fixRows;
    Row m_rollover{}; // shown only beside a corrected date
    std::vector<Row> m_receiverRows;
};

} // namespace Binnacle
