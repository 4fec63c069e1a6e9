#pragma once

#include "core/model/settinginfo.h"

#include <QWidget>

namespace Binnacle {

class Configuration;

// The control for one setting.
class SettingEditor : public QWidget
{
    Q_OBJECT

public:
    // Does not emit edited().
    virtual void setValue(const SettingValue &value) = 0;
    virtual Result<SettingValue> value() const = 0;
    // Whether it needs the page's whole width, below its title.
    virtual bool isWide() const { return false; }

Q_SIGNALS:
    void edited();
};

SettingEditor *createSettingEditor(const SettingInfo &info, Configuration &configuration);

} // namespace Binnacle
