#include "cli/console.h"
#include "core/base/filename.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/protocols/registry.h"
#include "core/session/preferences.h"
#include "report/offscreen.h"

#include <QRegularExpression>

using namespace Binnacle;
using namespace Binnacle::Cli;

namespace {

QString usage(const QList<Verb> &verbs)
{
    QString text = Tr::tr("Usage: binnacle-cli VERB [ARGUMENTS] [OPTIONS]\n"
                          "Monitors, configures and decodes serial GPS receivers.\n\n");
    for (const Verb &verb : verbs)
        text += QStringLiteral("  %1 %2\n      %3\n").arg(verb.name, verb.arguments, verb.summary);
    return text
           + Tr::tr("\nSOURCE is a file, - (standard input), a serial device, tcp://HOST:PORT or "
                    "sim:MODEL.\n"
                    "MODEL is one of %1.\nP is one of %2.\n\n"
                    "“binnacle-cli VERB --help” lists a verb's options; --version prints the "
                    "version.\n"
                    "The exit status is 0 for success, 1 for a failure and 2 for a wrong call.\n")
                 .arg(simulatedModelNames().join(u", "), registry().names().join(u", "));
}

ExitCode callVerb(const Verb &verb, QStringList arguments,
                  std::unique_ptr<QCoreApplication> &application)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(verb.summary);
    parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    if (verb.addOptions != nullptr)
        verb.addOptions(parser);
    arguments.removeAt(1);
    // Whoever reads the number trims the space off.
    if (verb.takesNegativeNumbers)
        arguments.replaceInStrings(QRegularExpression(QStringLiteral(R"(^-(?=[\d.]))")),
                                   QStringLiteral(" -"));
    if (!parser.parse(arguments))
        return printError(
            WrongCall,
            Tr::tr("%1 See “binnacle-cli %2 --help”.").arg(parser.errorText(), verb.name));
    if (verb.needsFonts != nullptr && verb.needsFonts(parser)) {
        application.reset();
        application = makeOffscreenApplication();
    }
    if (!parser.isSet("help"))
        return verb.run(parser);
    return print(
        Tr::tr("Usage: binnacle-cli %1 %2 [OPTIONS]\n").arg(verb.name, verb.arguments).toUtf8()
        + parser.helpText().section(u'\n', 1).toUtf8());
}

} // namespace

int main(int argc, char *argv[])
{
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QList<Verb> verbs{messagesVerb(),    decodeVerb(), encodeVerb(),    sendVerb(),
                            detectVerb(),      getVerb(),    setVerb(),       settingsVerb(),
                            doVerb(),          runVerb(),    aidingVerb(),    datumVerb(),
                            recordVerb(),      watchVerb(),  checkVerb(),     exportVerb(),
                            eventsVerb(),      reportVerb(), stabilityVerb(), simulateVerb(),
                            correctionsVerb(), serveVerb(),  ttffVerb(),      productionVerb()};
    const QStringList arguments = exactArguments(argc, argv);
    hideCredentialsOf(arguments);
    Os::surviveSizeLimit();
    setRemembersLines(true);
    const QString first = arguments.value(1);
    if (first == u"--help" || first == u"-h" || first == u"help")
        return print(usage(verbs).toUtf8());
    if (first == u"--version" || first == u"-v")
        return print("binnacle-cli " BINNACLE_VERSION "\n");

    QStringList names;
    for (const Verb &verb : verbs) {
        if (first == QLatin1String(verb.name))
            return callVerb(verb, arguments, application);
        names << QString::fromLatin1(verb.name);
    }
    const QString problem =
        first.isEmpty() ? Tr::tr("name a verb") : Tr::tr("there is no verb “%1”").arg(first);
    return printError(WrongCall, Tr::tr("%1; use %2, or --help").arg(problem, names.join(u", ")));
}
