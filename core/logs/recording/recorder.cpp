#include "core/logs/recording/recorder.h"

#include "core/base/filename.h"
#include "core/base/tr.h"
#include "core/logs/export/outputfile.h"
#include "core/logs/recording/pcapng.h"

#include <QDateTime>
#include <QFileInfo>

namespace Binnacle {

namespace {

using Rotation = RecordingOptions::Rotation;

// How long, and within how many bytes of the size, a new file waits for a pause.
constexpr qint64 LongestWait = 3000;
constexpr qint64 SizeSlack = qint64{16} * 1024;

// "roof-20261220-120000-001.pcapng", with the first number that is free, so that names sort by
// time.
QString rotatedPath(const QString &path, std::optional<qint64> time)
{
    const QString suffix = QFileInfo(path).suffix();
    const QString extension = suffix.isEmpty() ? QString() : u'.' + suffix;
    const QString stamp =
        QDateTime::fromMSecsSinceEpoch(time.value_or(QDateTime::currentMSecsSinceEpoch()), Qt::UTC)
            .toString(QStringLiteral("-yyyyMMdd-HHmmss-"));
    for (int number = 1;; ++number) {
        QString name = path.chopped(extension.size()) + stamp
                       + QString::number(number).rightJustified(3, u'0') + extension;
        if (!fileExists(name))
            return name;
    }
}

} // namespace

Recorder::Recorder(RecordingOptions options, QString source, std::optional<qint64> startTime)
    : m_options(std::move(options))
    , m_source(std::move(source))
    , m_status{RecordingStatus::State::On}
{
    beginFile(startTime);
}

Recorder::~Recorder()
{
    stop();
}

void Recorder::beginFile(std::optional<qint64> time)
{
    const bool rotates = m_options.rotation != Rotation::None;
    const QString path = rotates ? rotatedPath(m_options.path, time) : m_options.path;
    const OutputFile::Mode mode =
        m_options.overwrites && !rotates ? OutputFile::Mode::Overwrite : OutputFile::Mode::NewOnly;
    OutputFile file;
    if (const std::optional<Error> error = file.open(path, {Extension::Recording, mode, true})) {
        fail(Tr::tr("cannot record to %1: %2").arg(path, error->message));
        return;
    }
    m_file.emplace(file.release());
    m_fileTime = time;
    m_hasFileTraffic = false;
    m_status.path = path;
    ++m_status.files;
    QByteArray opening = Pcapng::header(m_source);
    for (const Traffic &traffic : m_recap.traffic(time))
        opening += Pcapng::blocksOf(traffic);
    write(opening);
}

bool Recorder::isTimeToRotate(const Traffic &next, qint64 size) const
{
    if (m_options.rotation == Rotation::None || !m_hasFileTraffic)
        return false;
    const bool isPause =
        next.kind == Traffic::Kind::Received && isPauseBetween(m_lastReceivedAt, next.hostTime);
    if (m_options.rotation == Rotation::BySize)
        return m_file->size() + size > m_options.fileSize - (isPause ? SizeSlack : 0);
    if (!next.hostTime || !m_fileTime)
        return false;
    const qint64 period = qint64{3600'000} * (m_options.rotation == Rotation::Daily ? 24 : 1);
    // The host's clock may also have been set back.
    return *next.hostTime / period != *m_fileTime / period
           && (isPause || *next.hostTime % period >= LongestWait);
}

void Recorder::checkForLostFile(std::optional<qint64> time)
{
    if (!m_file || (!m_file->isDeleted() && !m_file->isCutShort()))
        return;
    m_status.loss = (m_file->isDeleted() ? Tr::tr("%1 was deleted while it was recorded")
                                         : Tr::tr("%1 was cut short while it was recorded"))
                        .arg(m_status.path);
    if (m_options.rotation == Rotation::None)
        fail(Tr::tr("%1, so the recording has stopped").arg(m_status.loss));
    else
        beginFile(time);
}

void Recorder::add(const Traffic &traffic)
{
    checkForLostFile(traffic.hostTime);
    if (!m_file)
        return;
    const QByteArray blocks = Pcapng::blocksOf(traffic);
    if (isTimeToRotate(traffic, blocks.size()))
        beginFile(traffic.hostTime);
    write(blocks);

    if (m_options.rotation != Rotation::None)
        m_recap.add(traffic);
    m_lastTime = traffic.hostTime;
    if (!m_fileTime)
        m_fileTime = traffic.hostTime;
    if (traffic.kind == Traffic::Kind::Received) {
        m_lastReceivedAt = traffic.hostTime;
        m_hasFileTraffic = true;
    } else if (traffic.kind == Traffic::Kind::Opened || traffic.kind == Traffic::Kind::Closed) {
        m_isLinkOpen = traffic.kind == Traffic::Kind::Opened;
    }
}

void Recorder::stop()
{
    checkForLostFile(m_lastTime);
    if (m_isLinkOpen)
        add({Traffic::Kind::Closed, Tr::tr("the recording was stopped").toUtf8(), m_lastTime});
    if (m_file)
        m_status.state = RecordingStatus::State::Off;
    m_file.reset();
}

void Recorder::write(const QByteArray &blocks)
{
    if (!m_file)
        return;
    if (m_file->append(blocks))
        m_status.bytes += blocks.size();
    else
        fail(Tr::tr("the recording to %1 has stopped: %2").arg(m_status.path, m_file->error()));
}

void Recorder::fail(const QString &problem)
{
    m_status.state = RecordingStatus::State::Failed;
    m_status.problem = problem;
    m_file.reset();
}

} // namespace Binnacle
