#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

class QProgressBar;

namespace Binnacle {

// How much of the line in use the chosen output needs.
class LoadMeter final : public QWidget
{
    Q_OBJECT

public:
    explicit LoadMeter(Configuration &configuration, QWidget *parent = nullptr);

private:
    void refresh();

    Configuration &m_configuration;
    QProgressBar *m_bar;
    ValueLabel *m_text;
};

// The share of the line, with the settings as they are being edited; over 1 is overload.
double lineLoadOf(const Configuration &configuration);

} // namespace Binnacle
