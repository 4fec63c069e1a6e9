#pragma once

#include "core/replay/packetquery.h"

#include <QObject>

namespace Binnacle {

// The packets that pass a query, for a list that shows a screenful of them. A row keeps its
// number until the rows are replaced.
class PacketRows : public QObject
{
    Q_OBJECT

public:
    using Fetched = std::function<void(const std::vector<PacketRow> &)>;
    using Found = std::function<void(const std::optional<qint64> &row)>;
    using FoundFormer = std::function<void(const std::optional<StoredPacket> &)>;

    using QObject::QObject;

    virtual qint64 first() const { return 0; }
    // The row after the last.
    virtual qint64 end() const = 0;
    // Of applying the query; empty when that is done.
    virtual std::optional<double> progress() const = 0;

    virtual void setQuery(const PacketQuery &query) = 0;
    // These may call back at once, or later.
    virtual void fetch(qint64 first, int count, Fetched fetched) = 0;
    virtual void find(const Needle &needle, qint64 from, Towards towards, Found found) = 0;
    // The last packet of its id before this one, whatever the query. The packet's own number is
    // below `end`.
    virtual void findFormer(const StoredPacket &packet, qint64 end, FoundFormer found) = 0;

Q_SIGNALS:
    void grown(); // also when the query has been applied to all
    void replaced();
};

} // namespace Binnacle
