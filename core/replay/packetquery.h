#pragma once

#include "core/wire/packet.h"

#include <QStringList>

namespace Binnacle {

struct FieldLeaf;

// A packet, and how many came before it.
struct PacketRow
{
    qint64 number = 0;
    StoredPacket packet;
};

// Which packets a list shows.
class PacketQuery
{
public:
    enum class Show { All, Received, Sent, Damaged };

    // A packet passes if any word is in its id, name or protocol, no word behind a minus is, and
    // every comparison such as hdop>2 holds for one of its fields.
    static Result<PacketQuery> parse(const QString &text, Show show = Show::All);

    bool passesAll() const;
    bool passes(const PacketHeader &packet, ByteView frame) const;
    // A field that is compared, but that none of the messages named by the words has. Empty if
    // there is none. It looks through their descriptions, which takes a moment.
    QString unknownField() const;

private:
    bool wordsPass(const PacketHeader &packet) const;

    struct Comparison
    {
        QString field;
        bool ifLess;
        bool ifEqual;
        bool ifGreater;
        QString text;
        std::optional<double> number;

        bool holdsFor(const FieldLeaf &leaf) const;
    };

    QByteArrayList m_wanted;
    QByteArrayList m_unwanted;
    std::vector<Comparison> m_comparisons;
    Show m_show = Show::All;
};

// What a search looks for in a packet's bytes: the text in either case, or the bytes that it
// spells in hex.
class Needle
{
public:
    explicit Needle(const QString &typed);

    bool isIn(ByteView frame) const;

private:
    QByteArray m_text;
    QByteArray m_bytes;
};

enum class Towards { End, Start };

} // namespace Binnacle
