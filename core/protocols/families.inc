// One line for each receiver family: the namespace that has its family(). The order is that of
// menus and lists, and detection tries the factory speeds of the earlier ones first.
FAMILY(Nmea)
FAMILY(Zodiac)
FAMILY(SkyTraq)
FAMILY(Tsip)
FAMILY(Trimble4000)
// Its probe holds an STX, which would make a Trimble 4000 miss a probe that came behind it.
FAMILY(Tsip1)
