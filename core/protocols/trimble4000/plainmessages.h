#pragma once

#include "core/protocols/trimble4000/commonfields.h"

// The messages that carry no data.
namespace Binnacle::Trimble4000 {

struct Enq : SingleByte
{
    static constexpr MessageInfo Info = command("ENQ", "Ask whether the receiver is ready");
};

struct Enq2 : SingleByte
{
    static constexpr MessageInfo Info = command("ENQ2", "Ask whether a 4000SE is ready");
};

struct Cancel : SingleByte
{
    static constexpr MessageInfo Info = command("CANCEL", "Fill up a command that lost bytes");
};

struct Ack : SingleByte
{
    static constexpr MessageInfo Info = report("ACK", "Accepted, or ready");
};

struct Ack2 : SingleByte
{
    static constexpr MessageInfo Info = report("ACK2", "Ready, in answer to ENQ2");
};

struct Nak : SingleByte
{
    static constexpr MessageInfo Info = report("NAK", "Refused, or not ready");
};

struct GetSerial : BareCommand
{
    static constexpr MessageInfo Info =
        command("06", "GETSERIAL: ask for receiver and antenna details");
};

struct GetStatus : BareCommand
{
    static constexpr MessageInfo Info = command("08", "GETSTAT1: ask for the status");
};

struct GetPosition : BareCommand
{
    static constexpr MessageInfo Info = command("0B", "GETPOS: ask for the position");
};

struct GetChannels : BareCommand
{
    static constexpr MessageInfo Info = command("0D", "GETCHAN: ask for measurement counts");
};

struct LockKeys : BareCommand
{
    static constexpr MessageInfo Info = command("0F", "LOCKKEY: lock the keypad");
};

struct GetMessage : BareCommand
{
    static constexpr MessageInfo Info = command("10", "GETMESS: ask for the GPS special message");
};

struct Resend : BareCommand
{
    static constexpr MessageInfo Info = command("13", "RESEND: ask for the last answer again");
};

struct GetTime : BareCommand
{
    static constexpr MessageInfo Info = command("14", "GETTIME: ask for the time");
};

struct GetSatellites : BareCommand
{
    static constexpr MessageInfo Info =
        command("16", "GETSVS: ask for directions and signal levels");
};

struct UnlockKeys : BareCommand
{
    static constexpr MessageInfo Info = command("18", "UNLOCK: unlock the keypad");
};

struct Suspend : BareCommand
{
    static constexpr MessageInfo Info = command("21", "SUSPEND: stop storing data");
};

struct Resume : BareCommand
{
    static constexpr MessageInfo Info = command("22", "RESUME: store data again");
};

struct MarkEvent : BareCommand
{
    static constexpr MessageInfo Info = command("23", "TIMEEVNT: store an event mark");
};

struct GetEvent : BareCommand
{
    static constexpr MessageInfo Info = command("25", "GETEVNT: ask for the last event mark");
};

struct GetRtcmPosition : BareCommand
{
    static constexpr MessageInfo Info =
        command("2C", "GETPOS2: ask for the position and RTCM status");
};

struct GetPositionSatellites : BareCommand
{
    static constexpr MessageInfo Info =
        command("2E", "GETPOSVS: ask for the position and its satellites");
};

struct GetOptions : BareCommand
{
    static constexpr MessageInfo Info = command("4A", "GETOPT: ask for the options");
};

struct GetScreen : BareCommand
{
    static constexpr MessageInfo Info = command("82", "SCRDUMP: ask for the screen");
};

} // namespace Binnacle::Trimble4000
