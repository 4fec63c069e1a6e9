#pragma once

#include "core/replay/packetquery.h"

#include <QObject>

class QTabWidget;

namespace Binnacle {

class ComparisonView;

// A tab that is there only while packets are being compared.
class ComparisonTab final : public QObject
{
    Q_OBJECT

public:
    explicit ComparisonTab(QTabWidget &tabs);

    // Two packets are a new comparison; one is its A, or else its B.
    void compare(const std::vector<PacketRow> &rows);
    bool isCurrent() const;

Q_SIGNALS:
    void closed();

private:
    void close();

    QTabWidget &m_tabs;
    ComparisonView *m_view = nullptr;
};

} // namespace Binnacle
