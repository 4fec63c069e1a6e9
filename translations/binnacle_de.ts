<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Binnacle</name>
    <message>
        <source>A workstation for serial GPS receivers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file, -, a serial device, tcp://HOST:PORT or sim:MODEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a picture of the window after --duration (4 s by default), and exit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; for this run only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot write the picture %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name one source only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is one of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no display; use --screenshot FILE.png, or binnacle-cli</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: “%2” is no number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the orbit of PRN %1 is no GPS orbit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 should begin with “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it ends in the middle of PRN %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it ends before the last of its %1 satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is neither a YUMA nor a SEM almanac</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time went back by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix regained after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix regained</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: back to normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged packets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link down: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link up: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver has been found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no command for corrections; hand them on unchanged, to a port that takes RTCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write a caster as ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT, with a port of 1 to 65535</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write tcp://HOST:PORT, with no user and a port of 1 to 65535</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>corrections come from a serial device, tcp://HOST:PORT or ntrip://HOST[:PORT]/MOUNT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the second port has to be a serial device, such as /dev/ttyUSB1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a user name cannot hold a colon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only an NTRIP caster takes the receiver&apos;s position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not monitored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>healthy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>receiving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reconnecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unchanged RTCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>messages are being dropped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>they come faster than the port can take them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Easting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Northing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EPSG:%1 is no geographic, projected or geocentric system that PROJ knows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PROJ knows no transformation from WGS 84 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write a latitude, a longitude and perhaps a height, with semicolons between them: 48,1; 11 30 E; 520</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no height in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name a source: a file, -, a serial device, tcp://HOST:PORT or sim:MODEL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no simulated receiver “%1”; use %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no address; write tcp://HOST:PORT, with a port of 1 to 65535</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”; use %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LAT,LON,HEIGHT within ±90°, ±180° and -1000 to 40000 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time from 1980-01-07 to 2079, such as 2026-12-20T12:00:00Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto (the default), %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port&apos;s speed; found by itself if not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits, such as 8O1; found by itself if not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A day within nine years of the data, which settles its 1024-week era.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send nothing at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print each frame on stderr, as &gt; HEX (sent) or &lt; HEX.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: WGS 84 degrees, and metres above the ellipsoid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: its UTC time at the start; now by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: the same seed and start give the same bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: drive round a circle at this speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: begin with no fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: the version to play, for a model that has several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: %1. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YYYY-MM-DD, from 1980 on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no aiding file: it has no list of packets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: protocol has to be one of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: saved has to be a time such as 2026-12-20T12:00:00Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, packet %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this aiding data is from a %1 receiver, and this one is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes no aiding data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this aiding data is dated %1, which is still to come; check the computer&apos;s clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this aiding data is stale: it is %1 old, and lasts %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this aiding data suits only the receiver that it came from (%1), and this is another (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packet %1 of this aiding data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixes (CSV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each fix, in WGS 84, for spreadsheets and scripts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites (CSV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each satellite in each epoch, with its direction and level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One message&apos;s fields (CSV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each packet of one message, as the receiver sent it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line for each epoch, with its fix and its satellites.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPX 1.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track for map programs and handhelds. Heights are above sea level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track for Google Earth. Heights are above sea level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track for GIS and web maps. Heights are above the ellipsoid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NMEA 0183</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard sentences from any protocol, with corrected dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the receiver sent, byte for byte.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RINEX observations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranges and carrier phases, if the receiver&apos;s raw output was on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RINEX navigation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The satellites&apos; orbits, to go with the observations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fixes were left out of the range because they have no date or no time; for a log with no dates, give times of day only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the receiver knows the parameters of “%1”, so fixes in it have no WGS 84 position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there was nothing to export in that time range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there was receiver data, but no fix in it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there was receiver data, but nothing that this format holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in that time range, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the export was cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the source; an export never writes to it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no time; write 2026-12-20T12:00:00, 2026-12-20 or 12:00:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the range ends before it begins; across midnight, give both dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no message “%1” was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no message “%1” was found; there are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot keep the rows in %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot open %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is over the limit of 1 MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: not JSON: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has to hold one JSON object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 is %3, and this release reads version %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 has to be one of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 has to be a number, text, true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the profile is for %1, and this receiver is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is packed with %1; unpack it first (only gzip is read as it is)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a capture in the old pcap format, which keeps no directions; a recording has to be saved as pcapng</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is RINEX, which is made from a receiver&apos;s log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a document; save the log as plain text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is XML or HTML, such as a GPX or KML track or a web page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is JSON, not what a receiver sends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it seems to be u-blox UBX; set the receiver to NMEA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it seems to be SiRF binary; set the receiver to NMEA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was saved as text, which replaced its binary bytes; log it as raw data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is text with neither sentences nor a hex dump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no memory to unpack it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the gzip data is cut short, and was read as far as it goes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the gzip data is damaged (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it unpacks to more than %1 times its size; if it is a log, unpack it with gunzip first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lines within the hex dump that are not hex were skipped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a folder, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is packed more than %1 times over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a recording in which no receiver was heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a part of the recording is damaged or cut, and was skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a capture of a network or a bus (link type %1), not a recording of a serial line; save the receiver&apos;s bytes from Wireshark with Follow Stream, as raw data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the recording is cut short, and was read up to its last whole block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a recording of format %1, and this Binnacle reads up to format %2; use a newer one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot record to %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the recording was stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the recording to %1 has stopped: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection could not be kept in the temporary folder %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no ephemerides to export: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the log does not tell which 1024 weeks its ephemerides are from, so give its date (--date YYYY-MM-DD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RINEX 2.11 has no place for %1 satellites; use version 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no raw observations to export: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the log never names its GPS week, so give the date on which it begins (--date YYYY-MM-DD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the measurements could not be kept in %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only a receiver&apos;s own binary protocol carries them, so switch to that and turn on its raw measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTK float</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTK fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dead reckoning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or shorted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be “%2”; use %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PRNs from 1 to 32, such as 1-5,7, or none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a semi-major axis of 6300000 to 6400000 m, an inverse flattening of 280 to 320, and shifts X, Y and Z to WGS 84 of up to 10 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; then, if wanted, rotations X, Y and Z of up to 100″ and a scale of up to 1000 ppm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> printable ASCII characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a report, not a command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no command “%2”; “binnacle-cli messages %1” lists them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is nothing to send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver takes sentences; begin with $</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not one %1 frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no commands for settings such as %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“binnacle-cli settings %1” lists them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>did you mean %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> or </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no setting “%2”; %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NMEA receiver of four constellations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sentence, such as $IIGPQ,RMC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sentence holds printable ASCII only, with no $ or * inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sentence has at most %1 characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, should be %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither P:INDEX, such as zodiac:131, nor EPSG:CODE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no datum %2; “binnacle-cli datum list %1” lists them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the receiver knows the parameters of “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sent, not confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver refused the command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no answer came, so the receiver may or may not have acted on the command; it was not sent again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver did not answer; check the wire to its input, and the parity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a SkyTraq has to be told its position and the time for this; give both, or use a cold start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a SkyTraq has no self-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no ephemeris in it; save them while the receiver has a fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ephemerides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum %1, with parameters of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver gave no pinning status (query 3A), so it is not known which form of this command it takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver takes the longer pinning commands, in which 0 does not mean off; use generation=later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver takes the shorter pinning commands of the Venus 6; use generation=venus6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz needs 38400 baud or more; raise the speed first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver runs at %1 Hz, which needs 38400 baud or more; lower the rate first (update-rate)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this firmware lacks it (it refuses query %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a Venus 6 has no way to store its pinning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases every stored setting. The port returns to its factory speed, 9600 baud on most modules; if nothing is readable then, search again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cold start discards the orbits, time and position. The receiver finds them again by itself, in about a minute under an open sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This stores a speed before it is known to work, so a power cycle will not undo it. The baud setting tries it first. To recover, search again with an adapter that can do the new speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver falls silent, and other programs will not find it. It still takes commands: set output=nmea to recover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With every sentence off, the receiver is silent in NMEA mode. To recover, set rate-gga=1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the satellite&apos;s orbit, and a wrong one spoils the fix. A cold start (command 01) discards it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the id and body in hex, such as 02 01</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begin with the message id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this payload has at most %1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turn on reports DC and DD with the setting output=binary; only raw-measurement firmware sends them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record report E0 for a minute with the setting output=binary, or send command 30 while recording to get report B1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold below this speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything slower counts as standing still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold after standing for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long it must stand before the position is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let go above this speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything faster counts as moving.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let go after moving for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long it must move before the position is let go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let go at this distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix this far from the held position ends the hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a SkyTraq takes a semi-major axis of 6370000 to 6390000 m and an inverse flattening of 293 to 313</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User-defined datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes the place of the selected datum&apos;s parameters until a datum is selected again, with shifts in whole metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the receiver sends; it takes commands whichever is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NMEA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SkyTraq binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NMEA sentences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 is every fix; the other sentences are set too, as they are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position and velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixes a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4 Hz and more need a speed of at least 38400 baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the receiver moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tunes the navigation filter to driving or to walking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in a car</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position pinning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the position when standing still</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops the position from wandering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections from satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use SBAS (WAAS, EGNOS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applies the corrections that geostationary satellites broadcast.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse each second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the 1PPS pin gives its pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with a 3D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with one satellite or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs the receiver in its mode of lower current.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position and height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites used and DOP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position, speed and date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Course and speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time from one message to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The datum in which the receiver gives its latitude and longitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binnacle follows the change, and goes back if the receiver does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs NAV version %2; this receiver has %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver lacks the option “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a %1 has no command %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this form of the command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1 is the port in use; set baud and framing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver has no port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the receiver can tell the number of its user&apos;s ellipsoid and the signs that it uses; connect it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver&apos;s test point did not show which signs it uses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver has datums 0 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver has zones 0 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver needs %1 s or more between positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver has ports 1 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one command sets this and the PDOP mask, which NAV %1 cannot tell; give pdop-mask as well</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shifts lead %1, and rotations turn the %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to WGS 84</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from WGS 84</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>position vector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>coordinate frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver&apos;s datums have not been read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NMEA position sentences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the port in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port for NMEA sentences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All sentences share one port; those switched on over this connection move there, and it holds for those switched on later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other NMEA sentences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes to the NMEA port with every position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Survey data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the rest of this group goes along as last sent, or else off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranges and phases stream at this interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port for measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They stop at the other ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concise form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes a little over half the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With slip counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This adds cycle slip counts and each orbit&apos;s issue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With orbits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each new ephemeris is sent once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A position follows each set of measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is switched on at the chosen port, and off at the others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports for corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1, automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send corrections as text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send auxiliary corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trimble&apos;s text reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions with more digits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local coordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orbits, ionosphere and UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Navigation with more digits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Navigation display unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trimble&apos;s binary reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L1 phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse per second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse every second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge goes along as last sent, or else rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge that marks the second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the time of each pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record pulses at the event input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge and beep go along as last sent, or else at their factory values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge that marks an event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>During a survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beep at an event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes effect while the event input is on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charge batteries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply other equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power at the connectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two I/O connectors are switched together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binnacle follows the change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest of this port&apos;s settings go along as last sent, or else as 9600 8O1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XON/XOFF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear-to-send line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait after clear-to-send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” in the RTCM schedule is no pair such as 3:10, of a message type from 1 to 64 and an interval from 1 to 255 epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the RTCM schedule has message %1 twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTCM version taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has to be the base station&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oldest correction to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Older corrections are dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base station to listen to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other stations are ignored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No beeps about corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This silences the beeper for RTCM input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTCM version sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has to be one that the rovers take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This station&apos;s number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rovers tell base stations apart by it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives a radio time to get ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carriage return after each message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some modems wait for one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It paces the corrections for a slow link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text for the rovers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes out as RTCM message 16</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“3:10 16:30” sends message 3 every 10 epochs and 16 every 30, beside message 1; empty is the receiver&apos;s own schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; its group is sent as a whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the settings in its command that cannot be read go along as last sent, or else at their factory values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside a survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower satellites are not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDOP mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poorer geometry gives no fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions outside a survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time between positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements and outputs follow this interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D, or else 2D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2D only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A 2D fix holds the height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the held altitude in 2D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise a 2D fix keeps the last height computed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held altitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height above the WGS 84 ellipsoid for 2D fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give heights above sea level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver applies its geoid model, but Binnacle still takes its heights as ellipsoidal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the ranges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothed ranges give steadier positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight all satellites alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This turns the weighted solution off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the antenna stands, in WGS 84; leave all three at 0 unless the place is known to 100 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In WGS 84, with east positive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the WGS 84 ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the last in the receiver&apos;s list, and is sent with the signs that a test point shows the receiver to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The datum of the receiver&apos;s screen and its local coordinates output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver&apos;s number for the grid of its local coordinates, or 0 for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The others are not used for anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C/A code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code on L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the receiver tracks on L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encrypted code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code on L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the receiver tracks on L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is noted in the survey&apos;s file, and may be refused when no survey is logging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the serial port at the far end of a network link could not follow this change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a Trimble 4000 takes no sentences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases all survey data in the receiver, which cannot be recovered: download it first. It also erases all settings and ephemerides, and the next fix can take 20 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases all settings, the reference position and the other ports&apos; speeds; note them first. Survey data stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This returns the masks and all other controls to their defaults; note them first. Survey data and port speeds stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With 7 data bits, flow control or less than 300 baud, Binnacle may not reach the receiver on that port. To recover, set the port from the front panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A port that takes corrections may take no commands. If Binnacle uses that port, recover by switching RTCM input off at the front panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of latitude and longitude is given. A position that is over 100 km off can keep the receiver from finding satellites; to recover, set all three coordinates to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This may switch the receiver off. Only its own POWER key turns it on again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither Binnacle nor the receiver checks a command of the old protocol, and a wrong one can crash it or lose survey data. Download the data first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a Trimble 4000 has no command for this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a frame holds up to %1 data bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the type and data bytes in hex, such as 54 01 07 00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begin with the message type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Battery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low battery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low memory: under 10 KB left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turn on report 57 with the setting rate-57=1, which needs the real-time survey data option</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turn on report 55 with the settings rate-57=1 and raw-ephemerides=on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sea level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>that of the last 3D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Masks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites below this angle are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weaker satellites are not used; an SVeeEight takes 0 to 25 amplitude units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest PDOP for a fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With worse geometry there is no fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest PDOP for a 3D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With worse geometry the automatic mode gives a 2D fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites that may be used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The others are left out until the next reset or power-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites to use even if unhealthy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their health is ignored until the next reset or power-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude, longitude and UTM reports are given in this datum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting it also selects it, and it can be read only while it is selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TSIP and NMEA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TSIP and RTCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port&apos;s speed in both directions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Framing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port&apos;s data bits, parity and stop bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the port sends; settings can be read only where it sends TSIP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the port accepts; only one port at a time may take RTCM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TSIP reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude, longitude and height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends 4A or 84 with each fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earth-fixed position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends 42 or 83 with each fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity east, north and up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends 56 with each fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earth-fixed velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends 43 with each fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends 5A for each satellite as it is measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synchronised measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often the ranges and phases of all satellites are sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Superpackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lets the UTM, full and compact fixes be sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTM position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends 8F-17 or 8F-18 with each fix while superpackets are on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends the fix and its satellites in one packet while superpackets are on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compact fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends the fix in one short packet while superpackets are on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form of the reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without it, positions come in steps of up to two metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights are above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What reported heights are measured from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of a fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time scale of position and velocity reports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of signal levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit in which signal levels are reported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>amplitude units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothed raw measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filters the pseudoranges in 5A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All chosen sentences share this one interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position, motion and date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sends %1 on a port that is set to NMEA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which fixes are made; only timing receivers have the clock modes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D, else 2D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clock, from one satellite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clock, from all satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suits the search for satellites to the expected motion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>land</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sea</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stationary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Altitude for 2D fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height that is assumed when only 2D fixes are made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That altitude is above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the altitude for 2D fixes is measured from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more than four satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An SVeeSix uses the highest six instead of the best four.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellite for a one-satellite clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PRN that gives the time in that kind of fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Softens the jumps when the satellites in use change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady the position at rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hides very slow motion, so turn it off for walking or drifting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the altitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Averages the altitude over a few seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixes in the altitude&apos;s average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 turns the average off; a receiver&apos;s own default depends on the kind of motion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain of the track&apos;s filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smaller, the smoother the track; 1 turns that filter off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter at rest, by the older packet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An SVeeSix has only this switch for steadying the position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential GPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether fixes use differential corrections, or even need them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>when there are any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no fix without them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest age of corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Older corrections are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TAIP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a port that is set to TAIP sends unasked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>altitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>compact position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vehicle id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>long navigation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>position and velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often the regular message is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset from the hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When in each hour the first message is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vehicle id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four characters that name this receiver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the vehicle id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each message carries the id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each message carries a checksum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Echo commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands that set something are sent back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send scheduled messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without it, messages come only when asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End messages with a new line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each message is followed by CR and LF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic holdover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>manual holdover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver had no almanac yet; let it track for 15 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a position, a time or both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>almanac, health, ionosphere and UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TSIP 60 and 61</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only timing receivers have a warm start; use a hot or a cold one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>firmware 7.74 has no user-defined datum; choose one from the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a ThunderBolt has only one port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this model has no one-satellite clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this model or firmware lacks it: it refuses packet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver forgets it at every reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only timing receivers have this kind of fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TSIP has no code for %1 baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>user-datum selects itself, so datum cannot be another with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver keeps no user-defined datum; set user-datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver has not yet reported its present settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver is not known to run faster than %1 baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases the saved settings, almanac and position, and the port returns to its factory speed. Keep a profile to restore the settings; the next fix takes minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases the almanac, the position and all settings that were not saved, the port&apos;s too. Save first; the next fix takes minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binnacle can use a port only with TSIP both ways, 8 data bits and one speed. To recover, use the other port, or take away both power and backup battery before anything is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the learnt oscillator offset, and with a wrong one the receiver finds no satellites. Keep a copy of report 4D first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A timing receiver takes this in place of its surveyed position, and an error in it shifts the pulse. Keep a copy of report 8F-AC first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load only data that a receiver gave out, unchanged: wrong data can stop it from finding satellites. A cold start (1E) recovers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unhealthy satellite&apos;s data can lock the receiver up. A power cycle recovers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>doing fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no GPS time yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>needs initialisation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDOP is too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no usable satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only 1 usable satellite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only 2 usable satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only 3 usable satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the chosen satellite is unusable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T-RAIM rejected the fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>doing time fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the id and data in hex, with no DLE doubled, such as 8E 15</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begin with the packet&apos;s id, which cannot be 10 or 03</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TSIP data is up to %1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discipline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real-time clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>had no time at start-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Almanac</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROM checksum error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAM check failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power supply or FPGA failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oscillator control at its limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oscillator control near its limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not tracking satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not disciplining the oscillator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in test mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stored position is doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EEPROM data was corrupt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pulse was skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no stored position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leap second pending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>almanac incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>was empty at start-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the checksum of 6F differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turn on report 6F with the setting rate-6f=1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record with the setting rate-6f=1, so that Binnacle asks for report 58, or send command 38 with type=ephemeris while recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set the receiver&apos;s datum to WGS 84 first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver takes heights above sea level, and PROJ lacks EGM96</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no oscillator parameters in it; only a Jupiter reports them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jupiter&apos;s oscillator parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver takes no binary commands in NMEA mode; switch its output to binary first (output=binary)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver takes no sentences in binary mode; switch its output to NMEA first (output=nmea)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only a Jupiter has it, and this is a plain Zodiac</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only a plain Zodiac has it, and this is a Jupiter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the auxiliary port&apos;s present speed is not known; set aux-baud and aux-framing together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases the stored settings, almanac and position. The port returns to its factory speed, and the next fix takes minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a custom speed or 7 data bits Binnacle cannot reach the receiver. To recover, strap the board to start from its ROM defaults.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the crystal&apos;s calibration, and with wrong values the receiver finds no satellites. Keep a copy of report 1110 first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zodiac data is up to %1 whole 16-bit words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the firmware mishandles this request&apos;s checksum; use QUERY for one output, or another interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the id and data words in hex, low byte first, such as BC 04 01 00 AF 00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begin with the message id, low byte first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a 3D fix is required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DGPS is required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the expected error is over the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dead reckoning is required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 failed or not fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not fitted, so settings are not kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>writes have failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on GPS time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auxiliary port, for corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has to be that of the source of corrections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary messages need all eight data bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the port sends and takes; in NMEA only the rates of sentences can be set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zodiac binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They have to be those of the source of corrections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>when it changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary reports of navigation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels and signal levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranges and carrier phases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short earth-fixed position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of the next pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary reports of status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-test results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oscillator parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last EEPROM write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EEPROM status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turn on reports 1007 and 1002 with the settings output=binary, rate-1007=1 and rate-1002=1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record report 1102 for a minute with the settings output=binary, baud=19200 and rate-1102=1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What counts as a valid fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites lower than this are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix from fewer satellites is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest horizontal error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix that is expected to be further out is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest vertical error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix whose height is expected to be further out is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require a 3D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix that rests on a held altitude is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require differential corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix without corrections is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require dead reckoning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix without data from the motion sensors is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require sensors calibrated by GPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix is marked as invalid unless GPS is calibrating the motion sensors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require a fix from GPS alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fix that rests on dead reckoning is marked as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver does not look for the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the whole sky when lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned off, the receiver may find its satellites sooner after a stay indoors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the whole sky after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the receiver looks only for the satellites that it expects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User-defined datum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is used once its number is selected above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tunes the navigation filter to the motion that it can expect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not specified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on a lake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at sea</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in the air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Altitude for a 2D fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height above sea level that is assumed when it cannot be measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last one measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the altitude when need be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps a fix going on a known height when the satellites are too few or badly placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops the position from wandering, except in a differential fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evens out the jumps as satellites come and go, except in a differential fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter the measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steadies the fix by filtering the ranges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use only flawless measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves out measurements with any error in tracking or data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect jamming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the receiver watch for signals that interfere with GPS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna and power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save power by resting for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lets the receiver switch its radio off for at least this long at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use differential corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applies the RTCM corrections that come in on either port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With older corrections the receiver goes back to a plain fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The antenna has an amplifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the receiver expect strong signals, and pass over weak ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2D or dead reckoning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write a field&apos;s name before %1 and a value after it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 compares numbers, and “%2” is none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot unpack the log into %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 commands are already waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver was lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver changed its protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file takes no commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing is sent while listening only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver was found: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver is busy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>receiving, no answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read to the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>receiving, no answer to commands; check the wire to the receiver&apos;s input, and the parity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data; check the receiver&apos;s power and cable, and that its transmit line goes to the port&apos;s receive line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bytes arrive but make no packets; check the speed, the protocol and the signal levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; waiting for it to come back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver data in %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver data in %1: it is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver data in %1: none of its %2 bytes is %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver data in %1: its %2 bytes hold no packet of any known protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver does not report it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the serial port at the far end of a network link could not follow, and the receiver would be cut off; connect it directly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not sent without confirmation (--force). %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sent, but reading it back failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver answers neither at %1 nor at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver stayed at %1, so Binnacle went back to that</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver still reports %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not sent, because an earlier change failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set; the receiver no longer answers on this port, so it is not known to be saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set until power-off, but not saved: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set only until power-off: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no fault “%1”; use %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no latitude; write up to 90°, as 48.5, -48,5 or 48 30 00 S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no longitude; write up to 180°, as 11.5, -11,5 or 11 30 00 W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not hexadecimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has an odd number of hex digits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no field “%1”; this message has no fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no field “%1”; the fields are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not allowed; use %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>needs a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is out of range; use %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not fit in %1 characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>may hold printable ASCII characters only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has %1 characters; at most %2 fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has %1 bytes; it takes %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no framing; give 7 or 8 data bits, parity N, O or E, and 1 or 2 stop bits, as in 8N1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed by the receiver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::AccuracyView</name>
    <message>
        <source>Positions to scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About the mean, or type a known position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and perhaps the height above the ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the mean: WGS 84 latitude, longitude and height above the ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no command for this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no 3D fix yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the mean to the receiver as its accurate position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half of the fixes lie within this radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% of the fixes lie within this radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Twice the root mean square of the distances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height σ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the lowest height to the highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean off by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the known position, on the ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean above by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the known height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no fix yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the receiver %1, the mean of %2 fixes?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes, send it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ActionsPage</name>
    <message>
        <source>Self-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver checks its own parts, and may restart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aiding data (*.json);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save aiding data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore aiding data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aiding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the %1 in a file, to speed a later start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erases the stored settings. A profile of them is saved first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erases the stored settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset to factory settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for a fix: %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First fix after %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixes went on without a break.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hot start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hot keeps everything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warm start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warm drops the ephemerides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cold searches the whole sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time to first fix is measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude °</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude °</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial position and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude, longitude and height in WGS 84, roughly; the time is this computer&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a latitude from -90 to 90, a longitude from -180 to 180, and a height in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bytes are below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes, do it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending %1 of %2…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving a profile first…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reset, because no profile could be saved: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset. The settings from before are in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ApplyBar</name>
    <message>
        <source>&amp;Permanently</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply it anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take all &amp;back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Until power-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bytes to send appear here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This receiver keeps every change after power-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as a C array</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy or save these bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sent but not confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all could be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The output would be more than the line can carry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a setting to get its command. What shares a command with it is at its factory value.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::BytesPreview</name>
    <message>
        <source>Bytes to send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bytes that will be sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to send</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ChartStack</name>
    <message>
        <source>Plots over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wheel zooms, a drag pans, and a double click shows all</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandForm</name>
    <message>
        <source>no command is chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This command has no fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(left empty)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bytes in hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandPanel</name>
    <message>
        <source>Send anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload or sentence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; or %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type %1. Framing and checksums are added. ↑ brings back what was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a payload or a sentence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binnacle does not know %1, so its values are not checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Configuration</name>
    <message>
        <source>Masks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna and power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TAIP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>use %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading from the receiver: %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ConfigureDialog</name>
    <message>
        <source>No receiver that takes settings is connected. &amp;Make the commands for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Configure %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start and test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relay corrections…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a second serial port, a TCP server or an NTRIP caster.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Connection</name>
    <message>
        <source>the connection was closed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ConnectionDialog</name>
    <message>
        <source>Find automatically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Listen only: send nothing at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Data is from about</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old receivers give dates that are 19.6 years out. A live one is corrected by this computer&apos;s clock; for a log, any day within nine years settles it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Speed (baud)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Framing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionRun</name>
    <message>
        <source>%1 sends RTCM 3, and only RTCM 2 can be relayed; choose a stream in RTCM 2.x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has sent nothing for %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is not RTCM 2; check the speed and framing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is not RTCM 2; choose another stream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster sends nothing; it may need to be sent the receiver&apos;s position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster sends nothing, and the receiver has no position to give it yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no corrections are coming from %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionsDialog</name>
    <message>
        <source>&amp;Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections go on when this window is closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiving, and handing on as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionsForm</name>
    <message>
        <source>give a speed and a framing, such as 4800 8N1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ntrip://HOST/MOUNT, tcp://HOST:PORT or a serial port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed and framing of the source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the receiver&apos;s p&amp;osition to the caster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed and framing of the second port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A network of stations sends nothing until it has a position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged, to the port in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged, to a second serial port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hand on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seco&amp;nd port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the receiver&apos;s own commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As %1, to the port in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port wired to the receiver&apos;s RTCM input</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::CountsView</name>
    <message>
        <source>Counts and rates of messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a message to list only that</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumChooser</name>
    <message>
        <source>Search by name, country or number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>known only to the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 m, 1/%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X %1, Y %2, Z %3 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, with rotation and scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2; %3 m from WGS 84</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumDefinitionEditor</name>
    <message>
        <source>Semi-major axis (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X to WGS 84 (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation X (″)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation Y (″)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation Z (″)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale (ppm)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumPanel</name>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read back: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no command to choose a datum, and its positions are taken to be in WGS 84. “Show in…” in the position panel converts them on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver has not said which datum it uses.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ElevationView</name>
    <message>
        <source>No satellite has been heard in a known direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean and standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by elevation in degrees</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::EventsView</name>
    <message>
        <source>UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has happened yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an event to go there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportDialog</name>
    <message>
        <source>1 fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 packet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 packets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been received yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All received so far from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 files (*.%2);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled; %1 was not written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportForm</name>
    <message>
        <source>UTC, as 2026-12-20 12:00:00, 2026-12-20 or 12:00:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Only from (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Date of the log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one, or type its id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2.11, for older programs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if it names no week, or is 19.6 years out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportJob</name>
    <message>
        <source>the export was cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no receiver data to export</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::FindBar</name>
    <message>
        <source>Find text, or bytes in hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous (Shift+Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next (Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Went round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not found</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::FrontPanelDialog</name>
    <message>
        <source>Front panel…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locks the receiver&apos;s own keys, until you unlock them or close this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver&apos;s screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>◂ F%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soft key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sat Info</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>←</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>→</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another source was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its keys may be locked; its CLEAR key unlocks them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::HexView</name>
    <message>
        <source>Bytes of the packet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::HistoryView</name>
    <message>
        <source>Save this view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture as &amp;PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture as &amp;SVG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data as &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the sky map, the position statistics and the Allan deviation again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has to end in .png, .svg or .csv</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::LoadMeter</name>
    <message>
        <source>Load on the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About %1% of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: overloaded; choose less output or more speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: little room is left for answers</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::LogEpochs</name>
    <message>
        <source>no receiver data in %1 has a time or a fix</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::MainWindow</name>
    <message>
        <source>Re&amp;play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection &amp;options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Con&amp;figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation &amp;mask…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New window, for another receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try a &amp;simulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a &amp;source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;rrections…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Binnacle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Binnacle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binnacle %1
A workstation for serial GPS receivers, built on Qt and PROJ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set how low a satellite may be and still be used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the speed, framing and protocol of the receiver&apos;s port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save in a format that other programs read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open log</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::MaskPreview</name>
    <message>
        <source>%1 would go, leaving %2 of %3. </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no 3D fix to judge the masks by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is too few for a 3D fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDOP %1 is over the PDOP mask, so there would be no fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 satellites are used, with PDOP %2. Drag a dashed line to try another mask.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDOP would go from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Monitor</name>
    <message>
        <source>A log takes no commands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is sent while listening only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still looking for the receiver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no command for this.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::NmeaServer</name>
    <message>
        <source>“%1” is no IP address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1 is in use by another program; choose another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot listen on port %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a client was turned away; %1 is the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a client at %1 was dropped because it did not read</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::NoticeBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a receiver at %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a receiver…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::NtripLink</name>
    <message>
        <source>the caster did not answer within 15 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster ended the stream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reply is too long to be a caster&apos;s; check the address and port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reply is not NTRIP; check the port, or use tcp:// for a plain stream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster closed the connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster hung up without an answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster wants a user and a password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster refused the user or the password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster answered with status %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the caster lists this mountpoint, but has no stream on it now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name a mountpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such mountpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, and the caster lists none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the caster has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the caster has %2 and %3 more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::NumberEditor</name>
    <message>
        <source>every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set to</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketInspector</name>
    <message>
        <source>%1 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bytes %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, %1 from bit %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on the wire: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields of the packet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot over time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketList</name>
    <message>
        <source>Packets</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketModel</name>
    <message>
        <source>Damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not part of any packet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>→ out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>← in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Host UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketsPanel</name>
    <message>
        <source>Inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send a command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter: GGA hdop&gt;2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words match an id, a name or a protocol, and a minus hides: nmea -GSV
A field can be compared with =, !=, &lt;, &lt;=, &gt; or &gt;=: GGA hdop&gt;2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which packets to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find text or bytes (Ctrl+F)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the list still. Packets wait, and the other panels go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the list and the counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching packets: %1 in the first %2%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching packets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a packet in the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Newest %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter goes to this packet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc follows the newest packet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::PlanView</name>
    <message>
        <source>Ask the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YUMA or SEM…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here, or type a latitude and longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Almanac</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an almanac</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asking for the almanac: %1 to go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no almanac yet; ask a TSIP receiver or a 4000, or open a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no fix; type the place to plan for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no command for this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites above the mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The almanac is %1 days away from this date, so the plan is not to be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are UTC. The almanac&apos;s age in days is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::PositionPanel</name>
    <message>
        <source> (unconfirmed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>receiver says %1; %2 weeks added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>week %1, %2 s (UTC + %3 s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>corrections %1 s old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>firmware %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height MSL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coordinate format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DMS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECEF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the position to the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show in…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the position in another datum or an EPSG system, without touching the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>converted to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≈ marks one that comes from the other height by EGM96.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height above mean sea level. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height above the ellipsoid of the receiver&apos;s datum. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed over the ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Course</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction of travel from true north; it means nothing at a standstill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dilution of precision: horizontal, vertical, position, time and geometric. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver&apos;s own estimates: horizontal, vertical and speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unconfirmed until the receiver has learnt the number of leap seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPS week numbers start again every 1024 weeks, and this receiver has lost count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Week since 1980 and second of the week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ProfilesPage</name>
    <message>
        <source>Save all settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take over the differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks them as changes. Apply then sends them, those to the port last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A profile is a JSON file of settings, which any text editor can change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiles (*.json);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save all settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1 settings to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 settings, and %3 of them differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not read yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not available</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::RecordControl</name>
    <message>
        <source>Add a &amp;note…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a note in the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● Recording, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Note for this moment of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has ended, so this note was not added: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noted: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop recor&amp;ding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recor&amp;d…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop recording to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save all that passes, from some minutes ago on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to a receiver to record it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was written is intact, and monitoring goes on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording to %1 ended with its connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded %1 to %2 files, the last of them %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::RecordDialog</name>
    <message>
        <source>Re&amp;place the file that is there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each day (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (*.pcapng)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a file to record to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file exists. Name another, or choose to replace it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording begins with what is still in memory, up to the last %1 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each file gets its date and time added to this name.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ReplayBar</name>
    <message>
        <source>Speed of replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;First epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous p&amp;acket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next pac&amp;ket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End of the log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SatelliteView</name>
    <message>
        <source>used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>elevation %1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>azimuth %1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unhealthy</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SatellitesEditor</name>
    <message>
        <source>PRN %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SerialLink</name>
    <message>
        <source>%1 was unplugged or stopped working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist; check that the receiver is plugged in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no permission to open %1; join the dialout group (sudo adduser $USER dialout) and log in again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is busy; stop the program that holds it, usually gpsd, ModemManager or a terminal program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port at %2 baud: %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SeriesView</name>
    <message>
        <source>Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height above the ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height above sea level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For any other number, double-click it in the inspector</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SessionWorker</name>
    <message>
        <source>nothing has been received yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SettingsPage</name>
    <message>
        <source>* The receiver cannot report this setting, so it is taken to be as last sent, or else at its factory value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
On the command line: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back the change to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back this change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>”, “</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● Changed from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● To be sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read yet; this is the factory value.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SharingBar</name>
    <message>
        <source>S&amp;hare as NMEA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other computers &amp;too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass the receiver on to gpsd and chart plotters, as NMEA over TCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who can reach this computer can then read its position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP &amp;port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not sharing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing as NMEA on %1 with %2 client.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing as NMEA on %1 with %2 clients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is sent until a receiver is connected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SignalChart</name>
    <message>
        <source>Signal level of each channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>eph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DGPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mask %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signals yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean of those used: %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PRN</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SimulatorPty</name>
    <message>
        <source>cannot make a pseudo-terminal: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SimulatorTcpServer</name>
    <message>
        <source>cannot listen on port %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SkyMapView</name>
    <message>
        <source>Signal by direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A day of data covers the sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>× not heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No satellite has been heard in a known direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Azimuth %1°, elevation %2°: heard %3 times, missed %4 times</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SkyPlot</name>
    <message>
        <source>Sky plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver has not said where its satellites are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No satellites yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mask %1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in view</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SourceBox</name>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port, file or tcp://HOST:PORT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::StabilityView</name>
    <message>
        <source>This needs some seconds of a timing receiver&apos;s reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>— PPS    – – oscillator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver&apos;s own estimate, not a measurement</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::StationView</name>
    <message>
        <source>%1° %2  %3° %4  %5 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not say</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>do not use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections by satellite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correction (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDRE (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Issue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Age (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 received, %L2 handed on, %L3 dropped, %L4 damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::StatusStrip</name>
    <message>
        <source>Receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, corrected from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, unconfirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 used, %2 seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This receiver has said nothing of its antenna</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read in part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listening only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::SystemDialog</name>
    <message>
        <source>As the receiver reports it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>World</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the position in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search by name, country or EPSG code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver is not changed, and exports stay in WGS 84.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver is outside this system&apos;s area: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::TcpLink</name>
    <message>
        <source>no answer within 10 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::TimeChart</name>
    <message>
        <source>The receiver has not reported this</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::TimelineSlider</name>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingView</name>
    <message>
        <source>PPS offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oscillator offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a timing receiver, such as a ThunderBolt, reports these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No alarms. The offsets are the receiver&apos;s own estimate.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Tr::Tr</name>
    <message>
        <source>code %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::AntennaForm</name>
    <message>
        <source>%1 m slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not measured yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, serial %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The survey&apos;s file has this already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored once the survey is logging.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store it once the survey is logging.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No height stored from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store &amp;antenna</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::DatumsDialog</name>
    <message>
        <source>signs not tested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Test signs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datums and zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Datums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To WGS 84 (m, ″, ppm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Ellipsoids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-major axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Your datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y&amp;our zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the receiver convert a point with a trial datum, and then puts your datum and the selection back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read %v of %m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver&apos;s signs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose a line first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Store in the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum %1, zone %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its test point fits no choice of signs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not tested here; storing your datum tests them too</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::FieldBook</name>
    <message>
        <source>Field book</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field book is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::Form</name>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a number from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a multiple of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver keeps %1 characters at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver has no “%1”; it takes plain ASCII only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::NotesPage</name>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A remark of up to %1 characters; Enter stores it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks and event marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weather</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry bulb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wet bulb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 to 27 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above 27 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below 0 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half overcast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moderate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not noted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this remark has %1 characters; the receiver takes %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored: the line loses bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted, but the receiver lists no new mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored: the command was lost on the way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no. %1 at %2 GPS time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note all of problems, visibility, temperature, sky and wind, or none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mbar, %2 °C dry, %3 °C wet, %4 % humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last mark: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mark yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before NAV 4.53 the receiver does not number these marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Store remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mark event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store &amp;weather</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::OwnDatumForm</name>
    <message>
        <source>Give the values that lead from the datum to WGS 84, with rotations of the position vector, as in PROJ&apos;s +towgs84. Binnacle finds out which signs the receiver wants, and converts them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three: shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seven: also rotations and scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-major axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::OwnZoneForm</name>
    <message>
        <source>South and west are negative. With one parallel, a Lambert projection has its origin on that parallel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transverse Mercator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lambert, one parallel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lambert, two parallels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;hort name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datu&amp;m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Projection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False northing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False easting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First parallel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second parallel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::Question</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::ResetPage</name>
    <message>
        <source>This switches the receiver off and on. Settings and survey data stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default controls, and restart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase all memory, with all survey data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A survey is running, and may be cut off. </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase all survey data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::RunPage</name>
    <message>
        <source>Measurements in this survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PRN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unbroken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the command was lost on the way; try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: the memory is full, a survey is running, or the receiver cannot keep to these parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The survey is not logging yet. Call it off?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call it off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the antenna height first, unless the receiver has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver did not confirm the antenna height; press End survey to try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the survey, with an antenna height of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It cannot be stored once the survey has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver has no antenna height for this survey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;uspend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End survey…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SessionsPage</name>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every 5 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every epoch, and no measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D, or else 2D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2D only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use only the best three or four satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the ranges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give heights above sea level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold a height in 2D fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver has not told its date yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver&apos;s calendar has no such date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (empty)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>daily, %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the session has to end after it starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This session is over already, so it will never run.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SetupPages</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port speeds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse and events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the present &amp;fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A base station&apos;s corrections are only as good as this position. The present fix can be metres off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a station&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1, in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing set from here; the receiver cannot tell</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::StartForm</name>
    <message>
        <source>Quickstart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static, from now until you end it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast static</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short stays, timed by the satellites in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinematic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The antenna moves, and keeps its lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the receiver&apos;s table of sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As last set in the receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every 5 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static, on a mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound an alarm at a high PDOP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay with %1 satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All, each at its time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sleep between sessions, and answer nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table of sessions is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 (no. %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, session %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, every %2 s, above %3°</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::StationsPage</name>
    <message>
        <source>This place is %1 km from the present fix. One that is over 100 km off can keep the receiver from finding satellites.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coordinates are WGS 84, north and east positive, with the height above the ellipsoid. Leave them empty unless they are known to 100 km.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are surveyed coordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the present &amp;fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the receiver has no fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>surveyed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give latitude, longitude and height, or none of them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyDialog</name>
    <message>
        <source>Survey…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start and end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The antenna is not stored until the survey is logging.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command is still under way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A session or station is edited, but not stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Close again to leave anyway.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyLink</name>
    <message>
        <source>Stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer: it may or may not be stored, and was not sent again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored: no survey is logging, or the memory is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver stores notes only while a survey is logging.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver needs %1 s or more between epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this receiver tracks %1 satellites at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyStatus</name>
    <message>
        <source>Survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Battery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the start time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for satellites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positioning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synchronising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under 10 KB left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low: %1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyTable</name>
    <message>
        <source>sent, but reading it back failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sent, but the receiver holds other values</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::TablePage</name>
    <message>
        <source>Sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New entry, number %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give it an id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store it anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed by the receiver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading from the receiver…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● Not stored yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 places used. No command deletes an entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take &amp;back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Store in the receiver</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Monitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Antenna and accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pla&amp;nning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pr&amp;otocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;System colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Binnacle is next started.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::WelcomePage</name>
    <message>
        <source>Monitor, configure and inspect serial GPS receivers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its protocol, speed and parity are found for you, and no setting is changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any capture of a receiver&apos;s output, text or binary. You can also drop one on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try a simulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole receiver, with moving satellites, that obeys commands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No serial port was found. Plug one in, or type a device or tcp://HOST:PORT in the toolbar.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Binnacle::Workspace</name>
    <message>
        <source>Close; the View menu brings it back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satellite t&amp;rails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel C/No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packets and commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal by direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal by elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allan deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next 24 hours</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Datums and zones…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
