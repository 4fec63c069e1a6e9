#include "core/testing/portchoice.h"

#include "core/base/filename.h"
#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace Binnacle {

namespace {

bool hasWildcard(const QString &name)
{
    return name.contains(u'*') || name.contains(u'?') || name.contains(u'[');
}

QRegularExpression patternOfName(const QString &path)
{
    return QRegularExpression::fromWildcard(QFileInfo(path).fileName(), Qt::CaseSensitive);
}

QStringList pathsMatching(const QString &pattern)
{
    if (!hasWildcard(pattern))
        return {pattern};
    const QDir folder = QFileInfo(pattern).dir();
    QStringList paths;
    for (const QString &name :
         folder.entryList(QDir::Files | QDir::System).filter(patternOfName(pattern)))
        paths << folder.filePath(name);
    return paths;
}

// Empty unless it is a character device.
QString deviceBehind(const QString &path)
{
    std::error_code ignored;
    const std::filesystem::path device = std::filesystem::canonical(nativePath(path), ignored);
    return std::filesystem::is_character_file(device, ignored)
               ? QString::fromStdString(device.string())
               : QString();
}

Result<Source> portNamed(const QString &name)
{
    Result<Source> source = Source::parse(name);
    if (!source || (source->isLive() && source->kind != Source::Kind::Serial))
        return source;
    // A port that is not plugged in looks like a missing file.
    if (source->kind != Source::Kind::Serial
        && (source->kind != Source::Kind::File || fileExists(source->location)))
        return Error{Tr::tr("%1 is not a port, and takes no commands").arg(source->toString())};
    const QFileInfo file(source->location.trimmed());
    if (hasWildcard(file.path()) || !patternOfName(file.filePath()).isValid()) {
        return Error{Tr::tr("%1 is not a pattern of ports; use *, ? or [0-3] in the last part of "
                            "a name")
                         .arg(name)};
    }
    return Source{Source::Kind::Serial, file.absoluteFilePath()};
}

} // namespace

Result<PortChoice> PortChoice::parse(const QStringList &names, const Source &options)
{
    if (names.isEmpty())
        return Error{Tr::tr("name the ports to watch, such as /dev/ttyUSB0 or /dev/ttyUSB*")};
    PortChoice choice;
    choice.m_options = options;
    for (const QString &name : names) {
        const Result<Source> port = portNamed(name);
        if (!port)
            return Error{port.error()};
        Source source = options;
        source.kind = port->kind;
        source.location = port->location;
        source.port = port->port;
        choice.m_patterns << source;
    }
    if (const qsizetype count = choice.present().size(); count > MostPorts) {
        return Error{
            Tr::tr("that is %1 ports, and at most %2 can be watched").arg(count).arg(MostPorts)};
    }
    return choice;
}

QList<PortChoice::Entry> PortChoice::present() const
{
    QList<Entry> entries;
    const auto add = [&entries](const Source &source, const QString &device) {
        const auto isSame = [&device](const Entry &entry) { return entry.device == device; };
        if (!device.isEmpty() && std::none_of(entries.cbegin(), entries.cend(), isSame))
            entries << Entry{source, device};
    };
    for (Source source : m_patterns) {
        if (source.kind != Source::Kind::Serial) {
            add(source, source.toString());
            continue;
        }
        for (const QString &path : pathsMatching(source.location)) {
            source.location = path;
            add(source, deviceBehind(path));
        }
    }
    return entries;
}

bool PortChoice::includes(const Source &source) const
{
    // Each connection to a simulator has one of its own.
    if (!source.isLive() || source.kind == Source::Kind::Simulator)
        return false;
    const bool isSerial = source.kind == Source::Kind::Serial;
    const QString device = isSerial ? deviceBehind(source.location) : source.toString();
    const QFileInfo file(source.location);
    const auto isThere = [&device](const Entry &entry) { return entry.device == device; };
    const auto wouldMatch = [&file](const Source &pattern) {
        return QFileInfo(pattern.location).path() == file.absolutePath()
               && patternOfName(pattern.location).match(file.fileName()).hasMatch();
    };
    return std::ranges::any_of(present(), isThere)
           || (isSerial && std::ranges::any_of(m_patterns, wouldMatch));
}

} // namespace Binnacle
