#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QPushButton;

namespace Binnacle {

class DatumChooser;

// The receiver's table of datums: search it, look at one, and make the receiver use it.
class DatumPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit DatumPanel(Monitor &monitor, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {390, 270}; }

private:
    void showTable();
    void refresh();
    void apply();

    Monitor &m_monitor;
    DatumChooser *m_chooser;
    ValueLabel *m_message;
    QPushButton *m_apply;
    bool m_isApplying = false;
    std::optional<SettingResult> m_result; // until another datum is chosen
};

} // namespace Binnacle
