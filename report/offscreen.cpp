#include "report/offscreen.h"

#include <QGuiApplication>

#include <array>

namespace Binnacle {

std::unique_ptr<QCoreApplication> makeOffscreenApplication()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's plugins would look for its display, and its scale is not that of paper.
    for (const char *name : {"QT_QPA_PLATFORMTHEME", "QT_QPA_GENERIC_PLUGINS", "QT_IM_MODULE",
                             "QT_SCALE_FACTOR", "QT_FONT_DPI"})
        qunsetenv(name);
    QGuiApplication::setDesktopSettingsAware(false);
    // It gets none of the real arguments, where it would take a note of "-platform" for its own.
    static auto name = std::to_array("binnacle-cli");
    static std::array<char *, 2> arguments{name.data(), nullptr};
    static int count = 1;
    // Qt looks for Wayland all the same, and under cron warns that there is no runtime folder.
    static QtMessageHandler usual = nullptr;
    usual = qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext &context, const QString &text) {
            if (!text.startsWith(u"QStandardPaths:"))
                usual(type, context, text);
        });
    auto application = std::make_unique<QGuiApplication>(count, arguments.data());
    qInstallMessageHandler(usual);
    return application;
}

} // namespace Binnacle
