#include "widgets/packets/comparisontab.h"

#include "widgets/packets/comparisonview.h"

#include <QTabWidget>

namespace Binnacle {

ComparisonTab::ComparisonTab(QTabWidget &tabs)
    : QObject(&tabs)
    , m_tabs(tabs)
{}

void ComparisonTab::compare(const std::vector<PacketRow> &rows)
{
    if (m_view == nullptr) {
        m_view = new ComparisonView;
        m_tabs.addTab(m_view, tr("Compare"));
        connect(m_view, &ComparisonView::closeRequested, this, &ComparisonTab::close);
    }
    if (rows.size() == 2)
        m_view->clear();
    for (const PacketRow &row : rows)
        m_view->add(row.packet);
    m_tabs.setCurrentWidget(m_view);
}

bool ComparisonTab::isCurrent() const
{
    return m_tabs.currentWidget() == m_view;
}

void ComparisonTab::close()
{
    m_tabs.setCurrentIndex(0);
    m_tabs.removeTab(m_tabs.indexOf(m_view));
    std::exchange(m_view, nullptr)->deleteLater();
    Q_EMIT closed();
}

} // namespace Binnacle
