#include "cli/sourcerecording.h"

#include "core/base/filename.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace Binnacle::Cli {

namespace {

std::optional<qint64> sizeFrom(const QString &text)
{
    static const QRegularExpression pattern(
        QStringLiteral(R"(^(\d{1,12}(?:\.\d+)?) *(?:([kmg])(i?))?b?$)"));
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const qsizetype power =
        match.captured(2).isEmpty() ? 0 : QStringView(u" kmg").indexOf(match.captured(2));
    const double unit = std::pow(match.captured(3).isEmpty() ? 1000 : 1024, power);
    return std::llround(std::min(match.captured(1).toDouble() * unit, 1e18));
}

} // namespace

void addRecordingOptions(QCommandLineParser &parser)
{
    parser.addOption({{"o", "output"}, Tr::tr("The file to record to."), "FILE.pcapng"});
    parser.addOption({"rotate",
                      Tr::tr("Begin a new file, named by its time, each hour or day (UTC), or at "
                             "a size such as 500kB, 100MB or 1GiB."),
                      "hour|day|SIZE"});
    parser.addOption({"note", Tr::tr("Put a note at the start; may be repeated."), "TEXT"});
    parser.addOption({"force", Tr::tr("Replace the file if it exists.")});
}

Result<RecordingOptions> recordingOptionsFrom(const QCommandLineParser &parser,
                                              const Source &source)
{
    using Rotation = RecordingOptions::Rotation;
    RecordingOptions options{.path = parser.value("output"), .overwrites = parser.isSet("force")};
    if (options.path.isEmpty() || options.path == u"-")
        return Error{Tr::tr("name the file to record to, with -o FILE.pcapng")};
    if (const std::optional<Error> error = Extension::check(options.path, Extension::Recording))
        return cannotWrite(options.path, *error);
    if (source.isSameFileAs(options.path))
        return Error{Tr::tr("%1 is the source; record to another file").arg(options.path)};
    if (!parser.isSet("rotate"))
        return options;
    const QString rotation = parser.value("rotate").trimmed().toLower();
    if (rotation == u"hour" || rotation == u"day") {
        options.rotation = rotation == u"hour" ? Rotation::Hourly : Rotation::Daily;
        return options;
    }
    options.rotation = Rotation::BySize;
    options.fileSize = sizeFrom(rotation).value_or(0);
    if (options.fileSize < RecordingOptions::SmallestFileSize)
        return Error{Tr::tr("--rotate takes hour, day or a size of at least %1kB, not “%2”")
                         .arg(RecordingOptions::SmallestFileSize / 1000)
                         .arg(parser.value("rotate"))};
    return options;
}

std::optional<Error> checkNothingIsReplaced(const RecordingOptions &options)
{
    if (!isRegularFile(options.path) || options.overwrites
        || options.rotation != RecordingOptions::Rotation::None)
        return std::nullopt;
    return Error{
        Tr::tr("%1 exists; name another file, or replace it with --force").arg(options.path)};
}

SourceRecording::SourceRecording(RecordingOptions options, const Source &source, QStringList notes)
    : m_options(std::move(options))
    , m_source(source.toString())
    , m_notes(std::move(notes))
{}

bool SourceRecording::add(const Traffic &traffic)
{
    if (!m_recorder) {
        m_recorder.emplace(m_options, m_source, traffic.hostTime);
        for (const QString &text : std::as_const(m_notes))
            m_recorder->add({Traffic::Kind::Note, text.toUtf8(), traffic.hostTime});
    }
    m_recorder->add(traffic);
    const RecordingStatus &status = m_recorder->status();
    if (status.state == RecordingStatus::State::Failed)
        return false;
    if (std::exchange(m_lossTold, status.loss) != status.loss)
        note(status.loss);
    if (std::exchange(m_filesTold, status.files) != status.files)
        note(Tr::tr("recording to %1").arg(status.path));
    return true;
}

std::optional<Error> SourceRecording::stop()
{
    if (!m_recorder)
        return std::nullopt;
    m_recorder->stop();
    const RecordingStatus &status = m_recorder->status();
    if (status.state == RecordingStatus::State::Failed)
        return Error{status.problem};
    return std::nullopt;
}

} // namespace Binnacle::Cli
