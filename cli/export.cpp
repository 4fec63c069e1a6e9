#include "cli/sourcerun.h"
#include "core/logs/exporter.h"
#include "core/wire/tr.h"

#include <QFileInfo>

namespace Binnacle::Cli {

namespace {

void addExportOptions(QCommandLineParser &parser)
{
    parser.addOption({"format",
                      Tr::tr("%1. By default the output file's extension, or csv.")
                          .arg(exportFormats().join(u", ")),
                      "F"});
    parser.addOption({{"o", "output"}, Tr::tr("Write to this file instead of stdout."), "FILE"});
    addOptionsOfSource(parser);
}

QString formatFrom(const QCommandLineParser &parser)
{
    if (parser.isSet("format"))
        return parser.value("format").trimmed().toLower();
    const QString extension = QFileInfo(parser.value("output")).suffix().toLower();
    return exportFormats().contains(extension) ? extension : QStringLiteral("csv");
}

ExitCode exportSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().size() != 1)
        return complainOfUsage(exportVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    if (!call)
        return complain(WrongCall, call.error());
    const std::unique_ptr<Exporter> exporter = createExporter(formatFrom(parser));
    if (!exporter)
        return complain(WrongCall, Tr::tr("there is no format “%1”; use %2")
                                       .arg(formatFrom(parser), exportFormats().join(u", ")));
    const QString path = parser.value("output");
    if (QFileInfo(path).isFile() && QFileInfo(path) == QFileInfo(call->source.location))
        return complain(WrongCall,
                        Tr::tr("%1 is the source; writing to it would destroy the log").arg(path));

    Output output(path, call->source.isLive() ? Output::Mode::AsItComes : Output::Mode::Whole);
    SourceRun run(*call, {});
    // Nothing is written for a source that turns out to hold no receiver data.
    bool hasBegun = false;
    const auto begin = [&] {
        if (!std::exchange(hasBegun, true))
            exporter->begin(output.buffer());
    };
    qint64 written = 0;
    QString unknownDatum;
    run.conversation().state().setEpochSink(
        [&](const Fix &fix, const std::vector<Satellite> &satellites) {
            begin();
            written += exporter->add(fix, satellites, output.buffer()) ? 1 : 0;
            if (fix.position && fix.datum && !fix.datum->parameters)
                unknownDatum = fix.datum->name;
        });
    if (const ExitCode code = run.execInto(output); code != Success)
        return code;

    begin();
    if (written == 0)
        note(Tr::tr("there was receiver data, but no fix in it"));
    if (!unknownDatum.isEmpty())
        note(Tr::tr("only the receiver knows the parameters of “%1”, so fixes in it have no WGS 84 "
                    "position")
                 .arg(unknownDatum));
    return output.commit() ? Success : complain(Failure, output.error());
}

} // namespace

Verb exportVerb()
{
    return {"export", "SOURCE --format F [-o FILE]",
            Tr::tr("Writes the fixes of a log or a receiver."), addExportOptions, exportSource};
}

} // namespace Binnacle::Cli
