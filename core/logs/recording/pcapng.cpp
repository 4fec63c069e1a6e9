#include "core/logs/recording/pcapng.h"

#include "core/base/bytes.h"

#include <algorithm>

namespace Binnacle::Pcapng {

namespace {

constexpr qsizetype LargestPacket = qsizetype{64} * 1024;
constexpr qsizetype LongestOption = 0xFFFF;

QByteArray number(quint64 value, int size)
{
    QByteArray bytes;
    appendUnsigned(bytes, value, size, ByteOrder::LittleEndian);
    return bytes;
}

QByteArray lengthOf(const QByteArray &bytes, int size)
{
    return number(static_cast<quint64>(bytes.size()), size);
}

QByteArray padded(QByteArray bytes)
{
    return bytes.append(-bytes.size() & 3, '\0');
}

QByteArray option(quint16 code, const QByteArray &value)
{
    // Not in the middle of a UTF-8 character.
    qsizetype size = std::min<qsizetype>(value.size(), LongestOption);
    while (size > 0 && size < value.size() && (value[size] & 0xC0) == 0x80)
        --size;
    const QByteArray kept = value.left(size);
    return number(code, 2) + lengthOf(kept, 2) + padded(kept);
}

QByteArray block(quint32 type, const QByteArray &fields, const QByteArray &options)
{
    const QByteArray body = fields + options + option(0, {});
    const QByteArray length = number(static_cast<quint64>(body.size()) + 12, 4);
    return number(type, 4) + length + body + length;
}

QByteArray packet(std::optional<qint64> hostTime, const QByteArray &data, const QByteArray &options)
{
    const auto microseconds = static_cast<quint64>(std::max(hostTime.value_or(0), 0LL)) * 1000;
    const QByteArray fields = number(0, 4) + number(microseconds >> 32, 4) + number(microseconds, 4)
                              + lengthOf(data, 4) + lengthOf(data, 4) + padded(data);
    return block(PacketBlock, fields, options);
}

} // namespace

QByteArray header(const QString &source)
{
    return header(source, FormatVersion);
}

QByteArray header(const QString &source, int formatVersion)
{
    constexpr quint64 UnknownLength = ~quint64{0};
    const QByteArray version = number(1, 2) + number(0, 2);
    const QByteArray mark = toByteArray(FormatMark) + QByteArray::number(formatVersion);
    return block(SectionBlock, number(ByteOrderMagic, 4) + version + number(UnknownLength, 8),
                 option(ApplicationOption, "Binnacle " BINNACLE_VERSION))
           + block(InterfaceBlock, number(FirstUserLinkType, 4) + number(0, 4),
                   option(NameOption, source.toUtf8()) + option(DescriptionOption, mark));
}

QByteArray blocksOf(const Traffic &traffic)
{
    using Kind = Traffic::Kind;
    const auto label = std::ranges::find(EventLabels, traffic.kind, &EventLabel::kind);
    if (label != EventLabels.end())
        return packet(traffic.hostTime, {},
                      option(CommentOption, toByteArray(label->text) + traffic.bytes));

    const bool isSent = traffic.kind == Kind::Sent || traffic.kind == Kind::SentEarlier;
    QByteArray options = option(FlagsOption, number(isSent ? Outbound : Inbound, 4));
    if (traffic.kind == Kind::ReceivedEarlier || traffic.kind == Kind::SentEarlier)
        options += option(CommentOption, toByteArray(EarlierComment));
    QByteArray blocks;
    for (qsizetype start = 0; start < traffic.bytes.size(); start += LargestPacket)
        blocks += packet(traffic.hostTime, traffic.bytes.mid(start, LargestPacket), options);
    return blocks;
}

} // namespace Binnacle::Pcapng
