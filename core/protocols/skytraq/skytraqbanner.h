#pragma once

#include "core/protocols/nmea/nmeaframing.h"

// The three lines that a receiver sends as it starts. They look like sentences, with no checksum.
namespace Binnacle::SkyTraq {

constexpr MessageInfo bannerLine(const char *id, const char *name)
{
    return {"skytraq", Nmea::framing, Direction::Report, id, name};
}

struct ChipBanner
{
    static constexpr MessageInfo Info = bannerLine("SkyTraq", "Start-up banner: chip");

    QByteArray chip;

    void fields(FieldVisitor &v) { v.text(chip, FieldVisitor::Rest, {"chip"}); }
};

// No manual explains the fields behind the version, so they are left to show as extras.
struct KernelBanner
{
    static constexpr MessageInfo Info = bannerLine("Kernel", "Start-up banner: kernel");

    QByteArray version;

    void fields(FieldVisitor &v) { v.text(version, FieldVisitor::Rest, {"version"}); }
};

struct VersionBanner
{
    static constexpr MessageInfo Info = bannerLine("ver", "Start-up banner: version");

    // Each is three numbers of two digits.
    int odm = 0;
    QByteArray label = "rev";
    int revision = 0;

    void fields(FieldVisitor &v)
    {
        v.integer(odm, {.name = "odm", .range = {0, 999999}, .digits = 6});
        v.text(label, FieldVisitor::Rest, {"label"});
        v.integer(revision, {.name = "revision", .range = {0, 999999}, .digits = 6});
    }
};

} // namespace Binnacle::SkyTraq
