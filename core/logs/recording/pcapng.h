#pragma once

#include "core/wire/traffic.h"

#include <QString>

#include <array>

// The parts of pcapng that a recording uses, and how traffic is spelt in them.
namespace Binnacle::Pcapng {

inline constexpr int FormatVersion = 1;
// That of a recording which was cut from a log, and has the marks of core/decoding/cutmarks.h.
inline constexpr int CutFormatVersion = 2;
// An interface's description is this and the version. Wireshark keeps it when it saves a file.
inline constexpr std::string_view FormatMark = "Binnacle recording, format ";

inline constexpr quint32 SectionBlock = 0x0A0D0D0A;
inline constexpr quint32 InterfaceBlock = 1;
inline constexpr quint32 SimplePacketBlock = 3;
inline constexpr quint32 PacketBlock = 6;
inline constexpr quint32 ByteOrderMagic = 0x1A2B3C4D;

inline constexpr quint16 CommentOption = 1;
inline constexpr quint16 ApplicationOption = 4; // of a section
inline constexpr quint16 NameOption = 2; // these four of an interface
inline constexpr quint16 DescriptionOption = 3;
inline constexpr quint16 ResolutionOption = 9;
inline constexpr quint16 TimeOffsetOption = 14;
inline constexpr quint16 FlagsOption = 2; // of a packet

inline constexpr quint32 Inbound = 1;
inline constexpr quint32 Outbound = 2;

// USER0 to USER15 have no header, so that a packet is just the bytes on the line.
inline constexpr quint16 FirstUserLinkType = 147;
inline constexpr quint16 LastUserLinkType = 162;

// An event is a packet of no bytes, whose comment is one of these labels and the event's text.
struct EventLabel
{
    Traffic::Kind kind;
    std::string_view text;
};
inline constexpr std::array<EventLabel, 4> EventLabels{{{Traffic::Kind::Opened, "Opened: "},
                                                        {Traffic::Kind::Closed, "Closed: "},
                                                        {Traffic::Kind::Line, "Line: "},
                                                        {Traffic::Kind::Note, "Note: "}}};
inline constexpr std::string_view EarlierComment = "Earlier: repeated for decoding what follows";

// What a file begins with: a section and its one interface.
QByteArray header(const QString &source);
QByteArray header(const QString &source, int formatVersion);
// Traffic with no host time is dated zero.
QByteArray blocksOf(const Traffic &traffic);

} // namespace Binnacle::Pcapng
