#include "core/base/controlcharacters.h"
#include "core/base/filename.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/link/sourceoptions.h"
#include "core/logs/export/exportrun.h"
#include "core/logs/jsonfile.h"
#include "core/session/longtimer.h"
#include "core/session/preferences.h"
#include "core/source/credentials.h"
#include "core/source/logfiles.h"
#include "widgets/common/icons.h"
#include "widgets/common/language.h"
#include "widgets/common/theme.h"
#include "widgets/window/mainwindow.h"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QImageWriter>
#include <QPointer>

#include <cstdio>

using namespace Binnacle;
using namespace std::chrono_literals;

namespace {

QStringList typedArguments;

int printError(int exitCode, const QString &cause)
{
    const QString line = withReadableFileNames(withoutCredentialsOf(typedArguments, cause));
    std::fprintf(stderr, "binnacle: %s\n", qUtf8Printable(withControlsEscaped(line)));
    return exitCode;
}

bool lacksDisplay()
{
#ifdef Q_OS_LINUX
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
           && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return false;
#endif
}

// The offscreen platform warns whenever a window's least size changes.
void filterQtMessages(QtMsgType type, const QMessageLogContext &context, const QString &text)
{
    if (!text.contains(u"propagateSizeHints"))
        std::fprintf(stderr, "%s\n", qUtf8Printable(qFormatLogMessage(type, context, text)));
}

// Describing the options builds the receivers' tables, so this one is read ahead of the others.
QString languageToUse()
{
    const QStringList arguments = QApplication::arguments();
    QString name = storedLanguage();
    for (qsizetype i = 1; i < arguments.size(); ++i) {
        if (arguments.at(i) == u"--language")
            name = arguments.value(i + 1);
        else if (arguments.at(i).startsWith(u"--language="))
            name = arguments.at(i).section(u'=', 1);
    }
    return name.toLower();
}

void addOptions(QCommandLineParser &parser)
{
    parser.setApplicationDescription(Tr::tr("A workstation for serial GPS receivers."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "SOURCE", Tr::tr("Files or a folder, -, a serial device, tcp://HOST:PORT or sim:MODEL."),
        "[SOURCE...]");
    parser.addOption(
        {"screenshot",
         Tr::tr("Save a picture of the window after --duration (4 s by default), and exit."),
         "FILE.png"});
    parser.addOption(
        {"theme", Tr::tr("%1; for this run only.").arg(themeNames().join(u", ")), "THEME"});
    parser.addOption({"language", Tr::tr("%1; for this run only.").arg(languageNames().join(u", ")),
                      "LANGUAGE"});
    parser.addOption(
        {"layout",
         Tr::tr("%1, or the name of a saved one.").arg(Workspace::layoutNames().join(u", ")),
         "LAYOUT"});
    addSourceOptions(parser);
    addSimulationOptions(parser);
}

// The name's extension picks the format.
std::optional<Error> saveScreenshot(MainWindow &window, const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    const QString extension = suffix.isEmpty() ? QStringLiteral("png") : suffix;
    QBuffer picture;
    if (!QImageWriter(&picture, extension.toLatin1()).write(window.grab().toImage()))
        return Error{Tr::tr("cannot write the picture %1; end its name in .png").arg(path)};
    return saveFile(path, picture.data(), extension);
}

// Ends an unattended run when its time is up, and reports its result.
int finishRun(MainWindow &window, const QString &screenshot)
{
    if (const std::optional<Error> error =
            screenshot.isEmpty() ? std::nullopt : saveScreenshot(window, screenshot))
        return printError(1, error->message);
    const LinkStatus &status = window.session().status();
    return status.phase == LinkStatus::Phase::Failed ? printError(1, status.problem) : 0;
}

QString allLayoutNames()
{
    QStringList names = Workspace::layoutNames();
    for (const SavedLayout &layout : savedLayouts())
        names << layout.name;
    return names.join(u", ");
}

} // namespace

int main(int argc, char *argv[])
{
    // Help and screenshots need no display.
    const bool isHeadless = lacksDisplay();
    if (isHeadless) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler(filterQtMessages);
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("binnacle"));
    QApplication::setApplicationDisplayName(QStringLiteral("Binnacle"));
    QApplication::setApplicationVersion(QStringLiteral(BINNACLE_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("binnacle"));
    QApplication::setWindowIcon(icon("binnacle"));

    typedArguments = exactArguments(argc, argv);
    Os::surviveSizeLimit();
    setRemembersLines(true);

    applyLanguage(languageToUse());
    QCommandLineParser parser;
    addOptions(parser);
    if (!parser.parse(typedArguments))
        return printError(2, parser.errorText());
    parser.process(typedArguments);
    const QStringList arguments = parser.positionalArguments();
    if (parser.isSet("language") && !languageNames().contains(parser.value("language").toLower()))
        return printError(2,
                          Tr::tr("%1 is one of %2").arg("--language", languageNames().join(u", ")));
    const qsizetype layout = Workspace::layoutNames().indexOf(parser.value("layout").toLower());
    const std::optional<SavedLayout> ownLayout = savedLayout(parser.value("layout"));
    if (parser.isSet("layout") && layout < 0 && !ownLayout)
        return printError(2, Tr::tr("%1 is one of %2").arg("--layout", allLayoutNames()));
    const Result<Source> source =
        sourceFrom(parser, arguments.isEmpty() ? QStringLiteral("-") : pathListText(arguments));
    Result<std::optional<Duration>> duration = durationFrom(parser);
    if (!source || !duration)
        return printError(2, source ? duration.error() : source.error());
    const std::optional<Theme> theme =
        parser.isSet("theme") ? themeFromName(parser.value("theme")) : storedTheme();
    if (!theme)
        return printError(2, Tr::tr("%1 is one of %2").arg("--theme", themeNames().join(u", ")));
    const QString screenshot = parser.value("screenshot");
    if (const std::optional<Error> error =
            screenshot.isEmpty() ? std::nullopt : checkExportTarget(*source, screenshot))
        return printError(2, error->message);
    if (isHeadless && screenshot.isEmpty())
        return printError(
            1, Tr::tr("there is no display; use --screenshot FILE.png, or binnacle-cli"));

    applyTheme(*theme);
    // Closing it ends its connection, also while other windows stay.
    const QPointer<MainWindow> window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->session().setTracing(parser.isSet("trace"));
    if (layout >= 0)
        window->arrange(static_cast<Workspace::Layout>(layout));
    else if (ownLayout)
        window->arrange(*ownLayout);
    if (!arguments.isEmpty())
        window->open(*source);
    window->show();

    if (!screenshot.isEmpty())
        *duration = duration->value_or(4s);
    LongTimer timer(*duration,
                    [&] { QApplication::exit(window ? finishRun(*window, screenshot) : 0); });
    Os::onQuitSignal(qApp, [] {
        MainWindow::closeAllWithoutAsking();
        QApplication::quit();
    });
    const int exitCode = QApplication::exec();
    // The windows finish their recordings as they are destroyed.
    for (QWidget *each : QApplication::topLevelWidgets()) {
        if (qobject_cast<MainWindow *>(each) != nullptr)
            each->deleteLater();
    }
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return exitCode;
}
