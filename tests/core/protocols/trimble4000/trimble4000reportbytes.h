#pragma once

#include <array>

namespace Binnacle::Test {

struct Trimble4000Report
{
    const char *name;
    const char *bytes;
    const char *fields;
};

// Packed from the manual's tables with Python's struct, not by the product.
inline constexpr std::array Trimble4000Reports = std::to_array<Trimble4000Report>({
    {"RSERIAL",
     "02 00 07 2D 31 32 33 34 35 36 37 38 34 30 30 30 53 53 45 20 20 37 2E 31 "
     "39 20 33 2E 30 31 20 33 2E 33 34 30 30 30 30 34 37 31 31 45 32 31 38 30 "
     "39 36 03",
     "receiver_type=4000SSE antenna_serial=00004711 antenna_type=E2 channels=1"
     "8 l1_channels=9"},
    {"RSERIAL, two digits too long",
     "02 00 07 2D 31 32 33 34 35 36 37 38 20 20 20 20 20 20 20 20 20 34 2E 33 "
     "30 20 33 2E 30 31 20 33 2E 33 34 34 32 39 34 39 36 37 32 39 35 45 4B 30 "
     "38 30 38 00 03",
     "antenna_serial=4294967295 antenna_type=EK channels=8"},
    {"RECSTAT1",
     "02 03 09 15 35 4E 30 37 30 30 30 30 38 37 31 32 2E 35 35 4D 45 41 53 30 "
     "36 C1 03",
     "low_memory=1 low_battery=1 fix=5 satellites_locked=7 battery=87 memory_l"
     "eft=12.5 survey=5 activity=MEAS l2_channels=6"},
    {"RECSTAT1, long hours",
     "02 00 09 17 30 4F 20 37 20 20 30 31 30 31 31 32 33 34 2E 35 36 4B 49 4E "
     "45 20 30 D2 03",
     "battery=101 memory_left=1234.5 survey=6 activity=KINE"},
    {"POSITION",
     "02 00 0C 42 2D 30 33 33 2E 35 30 30 30 30 30 30 30 2B 31 35 31 2E 32 35 "
     "30 30 30 30 30 31 20 2D 31 32 2E 33 34 35 20 33 34 35 36 30 30 31 33 31 "
     "36 30 30 32 2E 35 30 30 31 2E 32 30 30 32 2E 32 43 2F 41 30 36 35 F9 03",
     "latitude=-33.5 longitude=151.25000001 height=-12.345 seconds=345600 week"
     "=1316 pdop=2.5 hdop=1.2 vdop=2.2 satellites_used=6 fix=5"},
    {"POSRTCM",
     "02 00 2D 48 2D 30 33 33 2E 35 30 30 30 30 30 30 30 2B 31 35 31 2E 32 35 "
     "30 30 30 30 30 31 20 2D 31 32 2E 33 34 35 20 33 34 35 36 30 30 31 33 31 "
     "36 30 30 32 2E 35 30 30 31 2E 32 30 30 32 2E 32 43 2F 41 30 36 35 31 31 "
     "30 34 2E 32 46 03",
     "fix=5 rtcm_in_use=1 rtcm_age=104.2"},
    {"RETPOSVS",
     "02 00 2F 35 2B 30 2E 38 34 30 30 30 30 30 30 30 30 2D 30 2E 32 30 30 30 "
     "30 30 30 30 30 30 30 30 30 36 30 30 2E 32 35 33 34 35 36 30 30 2E 35 30 "
     "37 31 34 30 33 31 30 30 39 8F 03",
     "latitude=0.84 height=600.25 seconds=345600.5 satellites.1.prn=31 satelli"
     "tes.1.iode=9"},
    {"CHANCC",
     "02 00 0E 15 30 31 32 30 37 30 31 30 30 30 30 35 30 30 30 39 30 30 30 34 "
     "30 30 03",
     "satellites.0.prn=7 satellites.0.l1_continuous=50 satellites.0.l2_continu"
     "ous=40"},
    {"CHANCC, binary", "02 00 0E 0D 30 31 33 30 37 00 01 11 70 00 00 00 03 9B 03",
     "satellites.0.l1_total=70000 satellites.0.l1_continuous=3"},
    {"CHANCC, overflowed", "02 00 0E 0E 30 31 31 30 37 31 30 30 30 31 30 30 35 30 CC 03",
     "overflowed=07100010050"},
    {"MESSAGE",
     "02 00 11 16 48 45 4C 4C 4F 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 BB 03",
     "text=HELLO"},
    {"GPSTIME",
     "02 00 15 14 30 33 34 35 36 30 30 30 37 39 39 31 30 2D 34 38 30 4C 32 34 "
     "40 03",
     "seconds=345600 week=799 utc_offset=10 zone_offset=-480 time_mode=L24"},
    {"SVDATA",
     "02 00 17 21 30 32 32 30 37 32 37 30 34 35 31 32 35 30 31 30 35 30 33 31 "
     "30 30 39 30 35 30 33 34 2D 39 39 39 39 CD 03",
     "satellites.0.azimuth=270 satellites.0.elevation=45 satellites.0.l1_level"
     "=12.5 satellites.0.l2_level=10.5 satellites.1.l2_level=-99.99"},
    {"LASTEVNT", "02 00 26 0E 30 30 30 31 32 33 34 35 36 30 30 30 32 30 EB 03",
     "number=12 seconds=345600.02"},
    {"LASTEVNT, 30 bytes",
     "02 00 26 1E 30 30 30 31 32 33 34 35 36 30 30 30 32 30 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 FB 03",
     "number=12"},
    {"RETOPT",
     "02 00 4B 2E 0D 46 00 96 00 05 02 04 02 01 00 00 00 01 00 01 00 01 00 00 "
     "00 00 02 01 0A 00 0A 00 28 00 00 01 00 14 00 00 01 00 01 00 00 00 00 00 "
     "00 00 C9 03",
     "elevation_mask=13 pdop_mask=7 sync_time=15 current_port=2 rtk=1 nmea=1 r"
     "tcm2_input=1 event_marker=2 external_clock=10 memory=2560 memory_used=40"
     " data_offset=20 local_datums=1 survey_data=0 caltrans=1"},
    {"RETOPT, 49 bytes",
     "02 00 4B 31 0D 46 00 96 00 05 02 04 02 01 00 00 00 01 00 01 00 01 00 00 "
     "00 00 02 01 0A 00 0A 00 28 00 00 01 00 14 00 00 01 00 01 00 00 00 00 00 "
     "00 00 00 00 00 CC 03",
     "local_datums=1"},
    {"RETSESSTN",
     "02 00 44 2B 00 07 41 4D 30 31 01 E0 02 58 00 00 03 E8 00 00 07 D0 01 2C "
     "03 FF 0D 04 02 01 01 00 00 01 00 40 29 00 00 00 00 00 00 00 01 11 71 93 "
     "03",
     "id=AM01 epoch_interval=30 schedule=255 antenna_serial=70001"},
    {"RETSESSTN, stations",
     "02 00 44 14 03 02 00 42 41 53 45 00 00 00 00 1E 52 4F 4F 46 00 00 00 00 "
     "CC 03",
     "entries.1.index=30 entries.1.id=ROOF"},
    {"RETLOCALP, summary",
     "02 00 38 6D 00 00 32 00 14 01 2C 00 09 00 05 00 02 00 57 45 44 35 30 20 "
     "20 20 45 75 72 6F 70 65 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 48 61 79 66 6F 72 64 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 5A 20 20 20 20 20 20 5A 6F 6E 65 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 A0 03",
     "last_datum=50 last_zone_group=9 datum=5 zone=87 ellipsoid_name=Hayford z"
     "one_name=Zone"},
    {"RETLOCALP, zone",
     "02 00 38 2F 03 01 2C 00 57 00 0C 4E 5A 4D 47 20 20 20 4E 5A 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "00 08 07 CD 03",
     "index=12 datum=8 projection=7"},
    {"RETLOCALP, group",
     "02 00 38 25 04 00 01 50 6C 61 6E 65 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 00 57 00 9F 68 03",
     "name=Plane first_zone=87 last_zone=159"},
    {"RETLOCALP, test",
     "02 00 38 2E 05 00 05 00 57 01 40 48 00 00 00 00 00 00 40 26 00 00 00 00 "
     "00 00 40 7F 40 00 00 00 00 00 40 B3 88 00 00 00 00 00 40 B7 70 00 00 00 "
     "00 00 97 03",
     "projected=1 height=500 northing=5000 easting=6000"},
    {"RETSVDATA, flags",
     "02 00 55 32 00 00 00 00 00 01 00 00 00 02 00 00 00 03 00 00 00 04 00 00 "
     "00 05 00 00 00 06 00 00 00 07 00 00 00 08 00 00 00 00 00 00 00 00 00 00 "
     "00 00 00 00 00 00 AB 03",
     "disabled=3 tracked_l1=5 p_code_l1=8"},
    {"RETSVDATA, almanac",
     "02 00 55 45 02 07 00 00 00 09 03 1F 00 00 10 00 40 B4 21 80 00 00 00 00 "
     "3F 84 7A E1 47 AE 14 7B 3F D3 D7 0A 3D 70 A3 D7 BE 11 2E 0B E8 26 D6 95 "
     "3F E0 00 00 00 00 00 00 3F D0 00 00 00 00 00 00 BF E8 00 00 00 00 00 00 "
     "3F C4 03",
     "week=799 toa=4096 i0=0.31 m0=-0.75 health=63"},
    {"RETSVDATA, UTC",
     "02 00 55 7B 03 00 3F F0 00 00 00 00 00 00 40 00 00 00 00 00 00 00 40 08 "
     "00 00 00 00 00 00 40 10 00 00 00 00 00 00 40 14 00 00 00 00 00 00 40 18 "
     "00 00 00 00 00 00 40 1C 00 00 00 00 00 00 40 20 00 00 00 00 00 00 40 22 "
     "00 00 00 00 00 00 40 24 00 00 00 00 00 00 40 26 00 00 00 00 00 00 40 28 "
     "00 00 00 00 00 00 40 2A 00 00 00 00 00 00 40 2C 00 00 00 00 00 00 1F 20 "
     "07 00 00 00 00 00 00 F2 03",
     "alpha0=1 beta0=5 a0=9 leap_seconds=12 leap_day=7"},
    {"SCRDUMP",
     "02 00 82 A1 41 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 42 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 43 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 44 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 29 D6 03",
     "rows.0.text=A rows.3.text=D cursor=41"},
    {"RAWDATA, position",
     "02 00 57 56 01 11 09 00 3F D0 00 00 00 00 00 00 BF E0 00 00 00 00 00 00 "
     "40 82 C0 00 00 00 00 00 40 08 00 00 00 00 00 00 40 10 00 00 00 00 00 00 "
     "40 04 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
     "3F F8 00 00 00 00 00 00 14 99 70 00 14 02 01 02 07 1F 67 03",
     "record.latitude=45 record.longitude=-90 record.climb=1.5 record.seconds="
     "345600 record.fix=4 record.differential=1 record.satellites.1.prn=31"},
    {"RAWDATA, expanded and enhanced",
     "02 00 57 69 00 11 09 02 40 8F 40 00 00 00 00 00 3F E0 00 00 00 00 00 00 "
     "01 07 71 04 01 FF FE 01 0E 40 29 00 00 00 00 00 00 41 73 12 D0 00 00 00 "
     "00 C1 97 D7 84 00 00 00 00 C0 72 C0 00 00 00 00 00 00 00 00 00 00 00 00 "
     "00 40 20 00 00 00 00 00 00 C1 95 75 2A 00 00 00 00 3F F8 00 00 00 00 00 "
     "00 8C 02 03 00 C0 6D 40 00 00 00 00 00 C2 03",
     "record.seconds=1 record.satellites.0.elevation=-2 record.satellites.0.l1"
     "_level=12.5 record.satellites.0.l1_doppler=-300 record.satellites.0.l2_m"
     "inus_l1_range=1.5 record.satellites.0.iode=140 record.satellites.0.l2_do"
     "ppler=-234"},
    {"RAWDATA, with no L1 block",
     "02 00 57 28 00 11 09 01 40 8F 40 00 00 00 00 00 00 00 00 00 00 00 00 00 "
     "01 07 21 04 1E 01 0E 21 C0 14 00 00 00 00 00 00 3F C0 00 00 F7 03",
     "record.omits_invalid_l1=1 record.satellites.0.l2_level=8.25"},
});

} // namespace Binnacle::Test
