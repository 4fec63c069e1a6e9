#pragma once

#include "widgets/dialogs/settingsdialog.h"

class QSlider;

namespace Binnacle {

class NumberSpinBox;
class SkyPlot;

// Sets the elevation mask, showing beforehand which satellites would go.
class MaskDialog final : public SettingsDialog
{
    Q_OBJECT

public:
    explicit MaskDialog(Monitor &monitor, QWidget *parent = nullptr);

protected:
    void load(const Settings &reported) override;
    Result<Settings> changes() const override;

private:
    void showEffect();

    SkyPlot *m_sky;
    QSlider *m_slider;
    NumberSpinBox *m_mask;
    ValueLabel *m_reported;
    ValueLabel *m_effect;
};

} // namespace Binnacle
