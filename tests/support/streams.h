#pragma once

#include "core/decoding/decoder.h"
#include "core/wire/codec.h"

#include <QTest>

// Feeding bytes to the product, and looking at what comes out.
namespace Binnacle::Test {

inline QByteArray hex(const char *text)
{
    return QByteArray::fromHex(text);
}

// "$BODY*HH\r\n", with the checksum worked out here rather than by the product.
QByteArray sentence(const QByteArray &body);

// The frame in hex, or the error; either compares well with a literal.
QString hexOf(const Result<QByteArray> &frame);
// From "NAME=VALUE NAME=VALUE".
QList<Assignment> assignmentsOf(const QString &text);
// A command's frame, as `binnacle-cli encode` builds it.
Result<QByteArray> commandFrame(const QString &protocol, const QString &id,
                                const QString &assignments = {});

struct DecodedEpoch
{
    Fix fix;
    std::vector<Satellite> satellites;

    QString time() const { return fix.time ? fix.time->utc.toIso() : QString(); }
};

struct Decoded
{
    std::vector<StoredPacket> packets;
    std::vector<DecodedEpoch> epochs;
    ReceiverState state; // at the end

    // "GGA:ok noise 1000:bad-checksum"
    QString summary() const;
    // "G07 E07"
    QString satelliteIds() const;
    std::vector<Fix> fixes() const; // those with a position
};

// As a plain file, unless the rule has a host date.
Decoded decodeAll(const QByteArray &bytes, const EraRule &eraRule = {},
                  Direction direction = Direction::Report);
// A live link whose host clock reads 2026-12-20 12:00 UTC.
EraRule liveOn20December2026();

// The value of a field by its full name, as it is typed; "no such field" if there is none.
QString fieldText(const StoredPacket &packet, const QString &path);

// The first packet of this type; throws if there is none.
template <class T>
T firstOf(const std::vector<StoredPacket> &packets)
{
    for (const StoredPacket &packet : packets) {
        if (const std::unique_ptr<AnyMessage> message = decode(packet);
            message && message->as<T>() != nullptr)
            return *message->as<T>();
    }
    throw std::out_of_range(std::string("no good packet ") + T::Info.id);
}

// Metres between two nearby points.
double distance(const LatLon &a, const Geodetic &b);

} // namespace Binnacle::Test

// `actual` may be an optional; an empty one fails.
#define COMPARE_NEAR(actual, expected, tolerance)                                                  \
    do {                                                                                           \
        const double actualValue = std::optional<double>(actual).value_or(Binnacle::Absent);       \
        const double expectedValue = (expected);                                                   \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                             \
                 qPrintable(QString::asprintf("%s is %.12g, not %.12g", #actual, actualValue,      \
                                              expectedValue)));                                    \
    } while (false)
