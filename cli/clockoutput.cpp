#include "cli/clockoutput.h"

#include "core/base/tr.h"

namespace Binnacle::Cli {

void addClockOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"chrony-sock", Tr::tr("Send the time to chronyd's “refclock SOCK PATH”."), "PATH"});
    parser.addOption(
        {"shm", Tr::tr("Give the time to ntpd or chronyd in this unit of shared memory."), "UNIT"});
    parser.addOption(
        {"clock-delay",
         Tr::tr("How long after the start of a second its message arrives; 0 by default."),
         "SECONDS"});
}

Result<ClockOptions> clockOptionsFrom(const QCommandLineParser &parser, const Source &source)
{
    for (const char *name : {"chrony-sock", "shm"}) {
        if (parser.isSet(name) && parser.value(name).trimmed().isEmpty())
            return Error{Tr::tr("--%1 cannot be empty").arg(name)};
    }
    Result<ClockOptions> options = ClockOptions::fromText(
        parser.value("chrony-sock"), parser.value("shm"), parser.value("clock-delay"));
    if (!options)
        return options;
    if (!options->hasOutput() && parser.isSet("clock-delay"))
        return Error{Tr::tr("--clock-delay needs --chrony-sock or --shm")};
    if (const std::optional<Error> error = checkClockSource(source); error && options->hasOutput())
        return *error;
    return options;
}

std::unique_ptr<ClockFeed> startClockFeed(Connection &connection, const ClockOptions &options)
{
    if (!options.hasOutput())
        return nullptr;
    auto feed = std::make_unique<ClockFeed>(connection, options);
    QObject::connect(feed.get(), &ClockFeed::changed,
                     [last = std::optional<QString>()](const ClockStatus &status) mutable {
                         if (std::exchange(last, status.problem) != status.problem)
                             note(status.text());
                     });
    return feed;
}

} // namespace Binnacle::Cli
