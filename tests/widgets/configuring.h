#pragma once

#include "tests/widgets/widgetsupport.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/configure/settingeditor.h"

#include <QCheckBox>
#include <QPushButton>

namespace Binnacle::Test {

// A window on a simulated model or at an address, with the dialog open and all its pages read.
class Configuring
{
public:
    explicit Configuring(const QString &model)
    {
        if (!connectTo(window, model.contains(u':') ? model : "sim:" + model))
            throw std::runtime_error("no fix");
        child<QAction>(window, "configure").trigger();
        QTest::qWait(50);
        waitUntilIdle();
    }

    ConfigureDialog &dialog() const { return child<ConfigureDialog>(window); }
    SettingEditor &editor(const QString &name) const
    {
        return child<SettingEditor>(dialog(), name);
    }
    QString status(const QString &name) const { return textOf(dialog(), name + "Status"); }
    void waitUntilIdle() const
    {
        if (!QTest::qWaitFor([this] { return dialog().configuration().activity().isEmpty(); },
                             Patiently))
            throw std::runtime_error("still busy");
    }
    void apply() const
    {
        auto &button = child<QPushButton>(dialog(), "apply");
        auto &consent = child<QCheckBox>(dialog(), "consent");
        const auto isReady = [&] {
            if (consent.isVisible())
                consent.setChecked(true);
            return button.isEnabled();
        };
        if (!QTest::qWaitFor(isReady, Patiently))
            throw std::runtime_error("cannot apply: " + textOf(dialog(), "result").toStdString());
        button.click();
        if (!QTest::qWaitFor([this] { return !dialog().configuration().isApplying(); }, Patiently))
            throw std::runtime_error("still applying");
    }

    MainWindow window;
};

} // namespace Binnacle::Test
