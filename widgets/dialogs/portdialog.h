#pragma once

#include "widgets/dialogs/settingsdialog.h"

class QComboBox;

namespace Binnacle {

// Sets the speed, framing and protocol of the receiver's port that is in use.
class PortDialog final : public SettingsDialog
{
    Q_OBJECT

public:
    explicit PortDialog(Monitor &monitor, QWidget *parent = nullptr);

protected:
    void load(const Settings &reported) override;
    Result<Settings> changes() const override;

private:
    struct Choice
    {
        const SettingInfo *info;
        QComboBox *box;
    };

    // What the receiver reports, or else what the host's port is set to.
    Settings current() const;

    std::vector<Choice> m_choices;
};

} // namespace Binnacle
