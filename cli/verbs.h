#pragma once

#include <QCommandLineParser>

namespace Binnacle::Cli {

enum ExitCode { Success = 0, Failure = 1, WrongCall = 2 };

struct Verb
{
    const char *name;
    const char *arguments;
    QString summary;
    void (*addOptions)(QCommandLineParser &parser);
    ExitCode (*run)(const QCommandLineParser &parser);
    bool takesNegativeNumbers = false; // as arguments, where they would look like options
    bool (*needsFonts)(const QCommandLineParser &parser) = nullptr;
};

Verb messagesVerb();
Verb decodeVerb();
Verb encodeVerb();
Verb sendVerb();
Verb doVerb();
Verb runVerb();
Verb detectVerb();
Verb getVerb();
Verb setVerb();
Verb settingsVerb();
Verb aidingVerb();
Verb datumVerb();
Verb recordVerb();
Verb watchVerb();
Verb checkVerb();
Verb exportVerb();
Verb eventsVerb();
Verb reportVerb();
Verb stabilityVerb();
Verb serveVerb();
Verb simulateVerb();
Verb correctionsVerb();
Verb ttffVerb();
Verb productionVerb();

} // namespace Binnacle::Cli
