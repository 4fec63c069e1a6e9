#include "core/logs/reading/archivedfiles.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/wire/splitter.h"

namespace Binnacle {

bool ArchivedFiles::holdsPacket(ByteView bytes)
{
    bool isFound = false;
    for (const Direction direction : {Direction::Report, Direction::Command}) {
        Splitter splitter(catalogFor(nullptr), direction);
        splitter.setChecksums(Checksums::Ignored);
        const Splitter::Sink look = [&isFound](const Packet &packet) {
            isFound = isFound || packet.isVerified
                      || (packet.status == PacketStatus::Ok && packet.frame.size() > 1);
        };
        constexpr std::size_t Step = 1024;
        for (std::size_t at = 0; at < bytes.size() && !isFound; at += Step)
            splitter.feed(bytes.subspan(at, std::min(Step, bytes.size() - at)), look);
        splitter.flush(look);
    }
    return isFound;
}

void ArchivedFiles::add(const QString &name, bool isLog)
{
    constexpr qint64 MostNames = 5;
    constexpr qsizetype LongestName = 60;
    Names &names = isLog ? m_logs : m_others;
    if (!name.isEmpty() && ++names.count <= MostNames)
        names.first << name.right(LongestName);
}

QString ArchivedFiles::Names::text() const
{
    return first.join(u", ") + (count > first.size() ? QStringLiteral(", …") : QString());
}

QString ArchivedFiles::warning() const
{
    if (m_logs.count < 2)
        return {};
    return Tr::tr("its %1 logs were read as one, in the archive's order: %2")
        .arg(QString::number(m_logs.count), m_logs.text());
}

QString ArchivedFiles::whyEmpty() const
{
    if (m_logs.count > 0)
        return {};
    return m_others.count == 0
               ? Tr::tr("it is an archive with no log in it")
               : Tr::tr("it is an archive with no log in it, only %1").arg(m_others.text());
}

} // namespace Binnacle
