#pragma once

#include "core/logs/exporter.h"
#include "core/wire/packet.h"

#include <QDataStream>
#include <QHash>
#include <QTemporaryFile>

#include <set>

namespace Binnacle {

// A CSV row for each good packet of one message. Lists and variants make the columns known only
// at the end, so the rows wait in a temporary file.
class MessageExporter final : public Exporter
{
public:
    // "GGA", or with its protocol, "tsip:8F-20".
    explicit MessageExporter(const QString &message);

    bool addPacket(const Packet &packet, const std::optional<UtcTime> &time,
                   TextBuffer &out) override;
    Result<bool> end(const ReceiverState &, const Family *, TextBuffer &out) override;

private:
    bool isWanted(const Packet &packet);
    qsizetype columnOf(const QString &path);
    Error absence() const;

    QByteArray m_protocol;
    QByteArray m_id;
    std::optional<Direction> m_direction;
    std::set<std::string, std::less<>> m_otherIds;
    QByteArrayList m_header{"epoch_time", "packet_offset"};
    QHash<QString, qsizetype> m_columns;
    QTemporaryFile m_spool;
    QDataStream m_rows{&m_spool};
    bool m_hasWrittenHeader = false;
};

} // namespace Binnacle
