#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace Binnacle {

// The receiver's table of datums: search it, look at one, and make the receiver use it.
class DatumPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit DatumPanel(Monitor &monitor, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {390, 270}; }

private:
    void fillList();
    void filterList();
    std::shared_ptr<const Datum> chosenDatum() const;
    void showChosen();
    void showReported();
    void apply();

    Monitor &m_monitor;
    QWidget *m_table; // all but the message
    QLineEdit *m_search;
    QTreeWidget *m_list;
    ValueLabel *m_ellipsoid;
    ValueLabel *m_shift;
    ValueLabel *m_reported;
    ValueLabel *m_message;
    QPushButton *m_apply;
    std::optional<int> m_inUse;
    bool m_isApplying = false;
    bool m_showsResult = false; // until another datum is chosen
};

} // namespace Binnacle
