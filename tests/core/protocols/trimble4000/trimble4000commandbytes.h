#pragma once

#include <array>

namespace Binnacle::Test {

struct Trimble4000Command
{
    const char *id;
    const char *fields;
    const char *bytes;
};

// Packed from the manual's tables with Python's struct, not by the product.
inline constexpr std::array Trimble4000Commands = std::to_array<Trimble4000Command>({
    {"ENQ", "", "05"},
    {"ENQ2", "", "07"},
    {"CANCEL", "", "18"},
    {"06", "", "02 00 06 00 06 03"},
    {"08", "", "02 00 08 00 08 03"},
    {"0B", "", "02 00 0B 00 0B 03"},
    {"0D", "", "02 00 0D 00 0D 03"},
    {"0F", "", "02 00 0F 00 0F 03"},
    {"10", "", "02 00 10 00 10 03"},
    {"13", "", "02 00 13 00 13 03"},
    {"14", "", "02 00 14 00 14 03"},
    {"16", "", "02 00 16 00 16 03"},
    {"18", "", "02 00 18 00 18 03"},
    {"21", "", "02 00 21 00 21 03"},
    {"22", "", "02 00 22 00 22 03"},
    {"23", "", "02 00 23 00 23 03"},
    {"25", "", "02 00 25 00 25 03"},
    {"2C", "", "02 00 2C 00 2C 03"},
    {"2E", "", "02 00 2E 00 2E 03"},
    {"4A", "", "02 00 4A 00 4A 03"},
    {"82", "", "02 00 82 00 82 03"},
    {"05", "text=Pillar", "02 00 05 06 50 69 6C 6C 61 72 6F 03"},
    {"1B", "antenna_type=E2 antenna_serial=12345",
     "02 00 1B 0A 45 32 31 32 33 34 35 20 20 20 FB 03"},
    {"1B", "antenna_type=I", "02 00 1B 0A 49 20 20 20 20 20 20 20 20 20 8E 03"},
    {"1C",
     "pressure=1013.5 dry_temperature=21.25 wet_temperature=-3.5 humidity=7.5 "
     "problems=0 visibility=1 warmth=0 sky=0 wind=1",
     "02 00 1C 1B 31 30 31 33 2E 35 30 32 31 2E 32 35 2D 30 33 2E 35 30 30 37 "
     "2E 35 30 31 30 30 31 66 03"},
    {"1C", "pressure=990",
     "02 00 1C 1B 30 39 39 30 2E 30 30 31 35 2E 30 30 30 31 30 2E 30 30 35 30 "
     "2E 30 39 39 39 39 39 8A 03"},
    {"2B", "antenna_height=1.543 measured=slope", "02 00 2B 09 30 30 31 2E 35 34 33 30 53 12 03"},
    {"37", "kind=1 index=258",
     "02 00 37 1C 01 01 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
     "00 00 00 00 00 00 00 00 57 03"},
    {"37", "kind=5 latitude=48.5 longitude=-11.25 height=600",
     "02 00 37 1C 05 00 00 40 48 40 00 00 00 00 00 C0 26 80 00 00 00 00 00 40 "
     "82 C0 00 00 00 00 00 00 08 03"},
    {"39", "kind=3 index=87", "02 00 39 04 00 03 00 57 97 03"},
    {"39",
     "define=1 kind=1 short_name=MINE name=Site ellipsoid=2 method=2 dx=1 dy=-"
     "2 dz=3 rx=0.5 ry=-0.25 rz=4 scale=1.000002",
     "02 00 39 64 01 01 00 00 4D 49 4E 45 20 20 20 53 69 74 65 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 00 02 02 "
     "3F F0 00 00 00 00 00 00 C0 00 00 00 00 00 00 00 40 08 00 00 00 00 00 00 "
     "3F E0 00 00 00 00 00 00 BF D0 00 00 00 00 00 00 40 10 00 00 00 00 00 00 "
     "3F F0 00 02 18 DE F4 17 68 03"},
    {"39",
     "define=1 kind=2 name=Hayford semi_major_axis=6378388 inverse_flattening="
     "297",
     "02 00 39 28 01 02 00 00 48 61 79 66 6F 72 64 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 41 58 54 E5 00 00 00 00 40 72 90 00 00 00 00 00 E5 03"},
    {"39",
     "define=1 kind=3 short_name=Z name=Zone datum=4 origin_latitude=46 origin"
     "_longitude=9 false_northing=100 false_easting=500000 projection=3 scale="
     "0.9996",
     "02 00 39 54 01 03 00 00 5A 20 20 20 20 20 20 5A 6F 6E 65 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 00 04 03 "
     "40 47 00 00 00 00 00 00 40 22 00 00 00 00 00 00 40 59 00 00 00 00 00 00 "
     "41 1E 84 80 00 00 00 00 3F EF FC B9 23 A2 9C 78 2F 03"},
    {"39",
     "define=1 kind=3 short_name=Z name=Zone datum=4 origin_latitude=46 origin"
     "_longitude=9 false_northing=100 false_easting=500000 projection=5 scale="
     "0.9999",
     "02 00 39 54 01 03 00 00 5A 20 20 20 20 20 20 5A 6F 6E 65 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 00 04 05 "
     "40 47 00 00 00 00 00 00 40 22 00 00 00 00 00 00 40 59 00 00 00 00 00 00 "
     "41 1E 84 80 00 00 00 00 3F EF FF 2E 48 E8 A7 1E C5 03"},
    {"39",
     "define=1 kind=3 short_name=Z name=Zone datum=4 origin_latitude=46 origin"
     "_longitude=9 false_northing=100 false_easting=500000 projection=6 parall"
     "el_1=44 parallel_2=49",
     "02 00 39 5C 01 03 00 00 5A 20 20 20 20 20 20 5A 6F 6E 65 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 00 04 06 "
     "40 47 00 00 00 00 00 00 40 22 00 00 00 00 00 00 40 59 00 00 00 00 00 00 "
     "41 1E 84 80 00 00 00 00 40 46 00 00 00 00 00 00 40 48 80 00 00 00 00 00 "
     "0C 03"},
    {"42",
     "table=0 index=7 id=AM01 start_minute=480 stop_minute=600 start_time=1000"
     " stop_time=2000 epoch_interval=30 station=3 schedule=daily elevation_mas"
     "k=13 minimum_satellites=4 position_storage=2 position_mode=1 best_four=1"
     " msl_heights=1 fixed_height=12.5 antenna_serial=70001",
     "02 00 42 2B 00 07 41 4D 30 31 01 E0 02 58 00 00 03 E8 00 00 07 D0 01 2C "
     "03 FF 0D 04 02 01 01 00 00 01 00 40 29 00 00 00 00 00 00 00 01 11 71 91 "
     "03"},
    {"42",
     "table=1 index=31 id=BASE name=Roof accurate=1 latitude=48.5 longitude=-1"
     "1.25 height=600",
     "02 00 42 55 01 1F 42 41 53 45 20 20 20 20 52 6F 6F 66 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 "
     "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 01 40 48 40 00 00 00 00 "
     "00 C0 26 80 00 00 00 00 00 40 82 C0 00 00 00 00 00 59 03"},
    {"43", "table=1 index=31", "02 00 43 02 01 1F 65 03"},
    {"48", "port=1 baud=38400 parity=even", "02 00 48 08 01 00 00 96 00 08 02 01 F2 03"},
    {"48",
     "port=2 baud=4800 parity=none stop_bits=2 set_flow_control=1 flow_control"
     "=CTS cts_delay=1.5",
     "02 00 48 0A 02 00 00 12 C0 08 00 02 02 0F 41 03"},
    {"48",
     "port=2 baud=4800 parity=none stop_bits=2 set_flow_control=1 flow_control"
     "=CTS cts_delay=1.5 padded=1",
     "02 00 48 0C 02 00 00 12 C0 08 00 02 02 0F 00 00 43 03"},
    {"49",
     "port=1 action=on output=47 epoch_rate=5 concise=1 with_ephemerides=1 wit"
     "h_positions=1",
     "02 00 49 06 01 01 2F 00 05 0D 92 03"},
    {"49", "port=5 action=7 output=2", "02 00 49 06 05 07 02 00 01 00 5E 03"},
    {"4C", "survey_type=0 one_session=1 session=9 antenna_height=1.5",
     "02 00 4C 0F 00 00 00 00 01 00 09 3F F8 00 00 00 00 00 00 9C 03"},
    {"4C",
     "survey_type=1 replace_defaults=1 elevation_mask=10 epoch_interval=5 posi"
     "tion_storage=1 minimum_satellites=4 antenna_serial=70001 antenna_height="
     "1.5",
     "02 00 4C 15 01 01 00 00 0A 00 32 01 04 00 01 11 71 3F F8 00 00 00 00 00 "
     "00 5E 03"},
    {"4C",
     "survey_type=2 replace_defaults=1 elevation_mask=10 epoch_interval=5 posi"
     "tion_storage=1 minimum_satellites=4 antenna_serial=70001 pdop_alarm=1 st"
     "art_as=roving",
     "02 00 4C 0F 02 01 00 00 0A 00 32 01 04 00 01 11 71 01 02 25 03"},
    {"4C",
     "survey_type=3 replace_defaults=1 elevation_mask=10 epoch_interval=5 posi"
     "tion_storage=1 minimum_satellites=4 antenna_serial=70001 time_with_4=25 "
     "time_with_5=12 time_with_6=6",
     "02 00 4C 10 03 01 00 00 0A 00 32 01 04 00 01 11 71 19 0C 06 4F 03"},
    {"4D", "need_antenna_height=1", "02 00 4D 01 01 4F 03"},
    {"4E",
     "direction=output version=2 station=513 cts_delay=0.3 carriage_return=1 b"
     "it_rate=4 message=HI count=2 schedule.0.type=16 schedule.0.every=10 sche"
     "dule.1.type=3 schedule.1.every=30",
     "02 00 4E 0F 00 02 02 01 03 01 04 02 48 49 02 10 0A 03 1E 3A 03"},
    {"4E", "direction=input version=1 beeper_off=1 age_limit=50 station=1024",
     "02 00 4E 06 01 01 01 32 04 00 8D 03"},
    {"4F",
     "epoch_interval=30 elevation_mask=12 position_mode=2 msl_heights=1 during"
     "_survey=1 to_survey=1 pdop_mask=6.5 use_fixed_height=1 fixed_height=45.5",
     "02 00 4F 10 01 2C 0C 02 64 41 00 01 40 46 C0 00 00 00 00 00 86 03"},
    {"53", "l1_p_code=1 l2_encrypted=0", "02 00 53 03 07 00 00 5D 03"},
    {"54", "kind=disable prn=32", "02 00 54 03 04 20 00 7B 03"},
    {"56", "kind=0 enhanced=1", "02 00 56 03 00 02 00 5B 03"},
    {"56", "kind=1", "02 00 56 03 01 00 00 5A 03"},
    {"58", "level=2", "02 00 58 07 02 00 52 45 53 45 54 E4 03"},
    {"81", "key=soft3", "02 00 81 01 43 C5 03"},
    {"81", "key=clear", "02 00 81 01 7F 01 03"},
    {"83", "command=0xF3 data=07", "02 00 83 02 F3 07 7F 03"},
});

} // namespace Binnacle::Test
