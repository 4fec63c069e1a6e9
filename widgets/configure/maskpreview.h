#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

namespace Binnacle {

class SatelliteView;

// The sky and the signals with the masks as they are being edited, and what they would do to the
// fix.
class MaskPreview final : public QWidget
{
    Q_OBJECT

public:
    explicit MaskPreview(Configuration &configuration, QWidget *parent = nullptr);

private:
    void refresh();

    Configuration &m_configuration;
    std::array<SatelliteView *, 2> m_views;
    ValueLabel *m_effect;
};

} // namespace Binnacle
