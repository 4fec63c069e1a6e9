<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Binnacle</name>
    <message>
        <source>A workstation for serial GPS receivers.</source>
        <translation>Ein Arbeitsplatz für serielle GPS-Empfänger.</translation>
    </message>
    <message>
        <source>Save a picture of the window after --duration (4 s by default), and exit.</source>
        <translation>Nach --duration (Vorgabe: 4 s) ein Bild des Fensters speichern und beenden.</translation>
    </message>
    <message>
        <source>%1; for this run only.</source>
        <translation>%1; nur für diesen Lauf.</translation>
    </message>
    <message>
        <source>%1 is one of %2</source>
        <translation>mögliche Werte für %1: %2</translation>
    </message>
    <message>
        <source>there is no display; use --screenshot FILE.png, or binnacle-cli</source>
        <translation>es gibt kein Display; verwenden Sie --screenshot FILE.png oder binnacle-cli</translation>
    </message>
    <message>
        <source>line %1 should begin with “%2”</source>
        <translation>Zeile %1 müsste mit „%2“ beginnen</translation>
    </message>
    <message>
        <source>it ends in the middle of PRN %1</source>
        <translation>die Datei endet mitten in PRN %1</translation>
    </message>
    <message>
        <source>it ends before the last of its %1 satellites</source>
        <translation>die Datei endet vor dem letzten ihrer %1 Satelliten</translation>
    </message>
    <message>
        <source>it is neither a YUMA nor a SEM almanac</source>
        <translation>die Datei ist weder ein YUMA- noch ein SEM-Almanach</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>Time went back by %1</source>
        <translation>Zeit sprang um %1 zurück</translation>
    </message>
    <message>
        <source>Fix lost</source>
        <translation>Fix verloren</translation>
    </message>
    <message>
        <source>Fix regained after %1</source>
        <translation>Fix wieder da (%1 Ausfall)</translation>
    </message>
    <message>
        <source>Fix regained</source>
        <translation>Fix wieder da</translation>
    </message>
    <message>
        <source>First fix</source>
        <translation>Erster Fix</translation>
    </message>
    <message>
        <source>The receiver started</source>
        <translation>Der Empfänger ist gestartet</translation>
    </message>
    <message>
        <source>Antenna: %1</source>
        <translation>Antenne: %1</translation>
    </message>
    <message>
        <source>%1: back to normal</source>
        <translation>%1: wieder normal</translation>
    </message>
    <message>
        <source>Damaged packets: %1</source>
        <translation>Defekte Pakete: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>Link down: %1</source>
        <translation>Verbindung getrennt: %1</translation>
    </message>
    <message>
        <source>Link up: %1</source>
        <translation>Verbindung hergestellt: %1</translation>
    </message>
    <message>
        <source>no receiver has been found</source>
        <translation>es wurde kein Empfänger gefunden</translation>
    </message>
    <message>
        <source>write a caster as ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT, with a port of 1 to 65535</source>
        <translation>einen Caster als ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT angeben, mit einem Port von 1 bis 65535</translation>
    </message>
    <message>
        <source>write tcp://HOST:PORT, with no user and a port of 1 to 65535</source>
        <translation>schreiben Sie tcp://HOST:PORT, ohne Benutzer und mit einem Port von 1 bis 65535</translation>
    </message>
    <message>
        <source>corrections come from a serial device, tcp://HOST:PORT or ntrip://HOST[:PORT]/MOUNT</source>
        <translation>Korrekturen kommen von einem seriellen Gerät, tcp://HOST:PORT oder ntrip://HOST[:PORT]/MOUNT</translation>
    </message>
    <message>
        <source>the second port has to be a serial device, such as /dev/ttyUSB1</source>
        <translation>der zweite Port muss ein serielles Gerät sein, etwa /dev/ttyUSB1</translation>
    </message>
    <message>
        <source>only an NTRIP caster takes the receiver&apos;s position</source>
        <translation>nur ein NTRIP-Caster nimmt die Position des Empfängers an</translation>
    </message>
    <message>
        <source>not working</source>
        <translation>außer Betrieb</translation>
    </message>
    <message>
        <source>not monitored</source>
        <translation>nicht überwacht</translation>
    </message>
    <message>
        <source>healthy</source>
        <translation>in Ordnung</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>verbindet</translation>
    </message>
    <message>
        <source>waiting for corrections</source>
        <translation>wartet auf Korrekturen</translation>
    </message>
    <message>
        <source>receiving</source>
        <translation>empfängt</translation>
    </message>
    <message>
        <source>reconnecting</source>
        <translation>verbindet neu</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>unchanged RTCM</source>
        <translation>unverändertes RTCM</translation>
    </message>
    <message>
        <source>messages are being dropped: %1</source>
        <translation>Nachrichten werden verworfen: %1</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Ostwert</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Nordwert</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Datum %1</source>
        <translation>Bezugssystem %1</translation>
    </message>
    <message>
        <source>PROJ knows no transformation from WGS 84 to %1</source>
        <translation>PROJ kennt keine Transformation von WGS 84 nach %1</translation>
    </message>
    <message>
        <source>write a latitude, a longitude and perhaps a height, with semicolons between them: 48,1; 11 30 E; 520</source>
        <translation>Breite, Länge und gegebenenfalls Höhe angeben, durch Semikolons getrennt: 48,1; 11 30 E; 520</translation>
    </message>
    <message>
        <source>name a source: a file, -, a serial device, tcp://HOST:PORT or sim:MODEL</source>
        <translation>geben Sie eine Quelle an: eine Datei, -, ein serielles Gerät, tcp://HOST:PORT oder sim:MODEL</translation>
    </message>
    <message>
        <source>there is no simulated receiver “%1”; use %2</source>
        <translation>es gibt keinen simulierten Empfänger „%1“; möglich: %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”; use %3</source>
        <translation>--%1 kann nicht „%2“ sein; erlaubt: %3</translation>
    </message>
    <message>
        <source>LAT,LON,HEIGHT within ±90°, ±180° and -1000 to 40000 m</source>
        <translation>LAT,LON,HEIGHT innerhalb von ±90°, ±180° und -1000 bis 40000 m</translation>
    </message>
    <message>
        <source>a time from 1980-01-07 to 2079, such as 2026-12-20T12:00:00Z</source>
        <translation>eine Zeit von 1980-01-07 bis 2079, etwa 2026-12-20T12:00:00Z</translation>
    </message>
    <message>
        <source>auto (the default), %1.</source>
        <translation>auto (Vorgabe), %1.</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>Nach dieser Dauer beenden.</translation>
    </message>
    <message>
        <source>Send nothing at all.</source>
        <translation>Überhaupt nichts senden.</translation>
    </message>
    <message>
        <source>Print each frame on stderr, as &gt; HEX (sent) or &lt; HEX.</source>
        <translation>Jeden Frame auf stderr ausgeben, als &gt; HEX (gesendet) oder &lt; HEX.</translation>
    </message>
    <message>
        <source>Simulator: WGS 84 degrees, and metres above the ellipsoid.</source>
        <translation>Simulator: Grad in WGS 84 und Meter über dem Ellipsoid.</translation>
    </message>
    <message>
        <source>Simulator: its UTC time at the start; now by default.</source>
        <translation>Simulator: seine UTC-Zeit beim Start; Vorgabe ist jetzt.</translation>
    </message>
    <message>
        <source>Simulator: the same seed and start give the same bytes.</source>
        <translation>Simulator: Gleicher Seed und Start ergeben die gleichen Bytes.</translation>
    </message>
    <message>
        <source>Simulator: drive round a circle at this speed.</source>
        <translation>Simulator: mit dieser Geschwindigkeit im Kreis fahren.</translation>
    </message>
    <message>
        <source>Simulator: begin with no fix.</source>
        <translation>Simulator: ohne Fix beginnen.</translation>
    </message>
    <message>
        <source>YYYY-MM-DD, from 1980 on</source>
        <translation>YYYY-MM-DD, ab 1980</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 Stunden</translation>
    </message>
    <message>
        <source>%1: protocol has to be one of %2</source>
        <translation>%1: protocol muss einer dieser Werte sein: %2</translation>
    </message>
    <message>
        <source>%1: saved has to be a time such as 2026-12-20T12:00:00Z</source>
        <translation>%1: saved muss eine Zeit wie 2026-12-20T12:00:00Z sein</translation>
    </message>
    <message>
        <source>%1, packet %2: %3</source>
        <translation>%1, Paket %2: %3</translation>
    </message>
    <message>
        <source>this aiding data is from a %1 receiver, and this one is %2</source>
        <translation>diese Starthilfedaten stammen von einem Empfänger des Typs %1, dieser ist aber vom Typ %2</translation>
    </message>
    <message>
        <source>%1 takes no aiding data</source>
        <translation>%1 nimmt keine Starthilfedaten an</translation>
    </message>
    <message>
        <source>packet %1 of this aiding data is damaged</source>
        <translation>Paket %1 dieser Starthilfedaten ist defekt</translation>
    </message>
    <message>
        <source>Fixes (CSV)</source>
        <translation>Fixes (CSV)</translation>
    </message>
    <message>
        <source>A row for each fix, in WGS 84, for spreadsheets and scripts.</source>
        <translation>Eine Zeile je Fix, in WGS 84, für Tabellenkalkulationen und Skripte.</translation>
    </message>
    <message>
        <source>Satellites (CSV)</source>
        <translation>Satelliten (CSV)</translation>
    </message>
    <message>
        <source>A row for each satellite in each epoch, with its direction and level.</source>
        <translation>Eine Zeile je Satellit und Epoche, mit Richtung und Pegel.</translation>
    </message>
    <message>
        <source>One message&apos;s fields (CSV)</source>
        <translation>Felder einer Nachricht (CSV)</translation>
    </message>
    <message>
        <source>A row for each packet of one message, as the receiver sent it.</source>
        <translation>Eine Zeile je Paket einer Nachricht, wie vom Empfänger gesendet.</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>A line for each epoch, with its fix and its satellites.</source>
        <translation>Eine Zeile je Epoche, mit Fix und Satelliten.</translation>
    </message>
    <message>
        <source>GPX 1.1</source>
        <translation>GPX 1.1</translation>
    </message>
    <message>
        <source>A track for map programs and handhelds. Heights are above sea level.</source>
        <translation>Ein Track für Kartenprogramme und Handgeräte. Höhen über dem Meeresspiegel.</translation>
    </message>
    <message>
        <source>KML</source>
        <translation>KML</translation>
    </message>
    <message>
        <source>A track for Google Earth. Heights are above sea level.</source>
        <translation>Ein Track für Google Earth. Höhen über dem Meeresspiegel.</translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation>GeoJSON</translation>
    </message>
    <message>
        <source>A track for GIS and web maps. Heights are above the ellipsoid.</source>
        <translation>Ein Track für GIS und Webkarten. Höhen über dem Ellipsoid.</translation>
    </message>
    <message>
        <source>NMEA 0183</source>
        <translation>NMEA 0183</translation>
    </message>
    <message>
        <source>Standard sentences from any protocol, with corrected dates.</source>
        <translation>Standardsätze aus jedem Protokoll, mit korrigiertem Datum.</translation>
    </message>
    <message>
        <source>Raw bytes</source>
        <translation>Rohbytes</translation>
    </message>
    <message>
        <source>What the receiver sent, byte for byte.</source>
        <translation>Was der Empfänger gesendet hat, Byte für Byte.</translation>
    </message>
    <message>
        <source>RINEX observations</source>
        <translation>RINEX-Beobachtungen</translation>
    </message>
    <message>
        <source>Ranges and carrier phases, if the receiver&apos;s raw output was on.</source>
        <translation>Pseudostrecken und Trägerphasen, sofern die Rohdatenausgabe des Empfängers eingeschaltet war.</translation>
    </message>
    <message>
        <source>RINEX navigation</source>
        <translation>RINEX-Navigation</translation>
    </message>
    <message>
        <source>The satellites&apos; orbits, to go with the observations.</source>
        <translation>Die Satellitenbahnen, passend zu den Beobachtungen.</translation>
    </message>
    <message>
        <source>%1 fixes were left out of the range because they have no date or no time; for a log with no dates, give times of day only</source>
        <translation>%1 Fixes wurden nicht in den Zeitraum aufgenommen, weil ihnen Datum oder Uhrzeit fehlt; geben Sie bei einem Log ohne Datum nur Uhrzeiten an</translation>
    </message>
    <message>
        <source>only the receiver knows the parameters of “%1”, so fixes in it have no WGS 84 position</source>
        <translation>nur der Empfänger kennt die Parameter von „%1“, daher haben Fixes darin keine Position in WGS 84</translation>
    </message>
    <message>
        <source>there was nothing to export in that time range</source>
        <translation>in diesem Zeitraum gab es nichts zu exportieren</translation>
    </message>
    <message>
        <source>there was receiver data, but no fix in it</source>
        <translation>es gab Empfängerdaten, aber keinen Fix darin</translation>
    </message>
    <message>
        <source>there was receiver data, but nothing that this format holds</source>
        <translation>es gab Empfängerdaten, aber nichts, was dieses Format aufnimmt</translation>
    </message>
    <message>
        <source>in that time range, %1</source>
        <translation>für diesen Zeitraum gilt: %1</translation>
    </message>
    <message>
        <source>the export was cancelled</source>
        <translation>der Export wurde abgebrochen</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>the range ends before it begins; across midnight, give both dates</source>
        <translation>der Zeitraum endet vor seinem Beginn; geben Sie über Mitternacht hinweg beide Male das Datum an</translation>
    </message>
    <message>
        <source>no message “%1” was found</source>
        <translation>es wurde keine Nachricht „%1“ gefunden</translation>
    </message>
    <message>
        <source>no message “%1” was found; there are %2</source>
        <translation>es wurde keine Nachricht „%1“ gefunden; vorhanden: %2</translation>
    </message>
    <message>
        <source>cannot keep the rows in %1: %2</source>
        <translation>die Zeilen können nicht in %1 abgelegt werden: %2</translation>
    </message>
    <message>
        <source>cannot open %1: %2</source>
        <translation>%1 kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>%1 is over the limit of 1 MiB</source>
        <translation>%1 überschreitet die Grenze von 1 MiB</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 ist leer</translation>
    </message>
    <message>
        <source>%1, line %2: not JSON: %3</source>
        <translation>%1, Zeile %2: kein JSON: %3</translation>
    </message>
    <message>
        <source>%1 has to hold one JSON object</source>
        <translation>%1 muss genau ein JSON-Objekt enthalten</translation>
    </message>
    <message>
        <source>%1: %2 is %3, and this release reads version %4</source>
        <translation>%1: %2 ist %3, und diese Programmversion liest Version %4</translation>
    </message>
    <message>
        <source>%1: %2 has to be one of %3</source>
        <translation>%1: %2 muss einer dieser Werte sein: %3</translation>
    </message>
    <message>
        <source>%1: %2 has to be a number, text, true or false</source>
        <translation>%1: %2 muss eine Zahl, Text, true oder false sein</translation>
    </message>
    <message>
        <source>the profile is for %1, and this receiver is %2</source>
        <translation>das Profil ist für %1, dieser Empfänger ist aber vom Typ %2</translation>
    </message>
    <message>
        <source>it is a capture in the old pcap format, which keeps no directions; a recording has to be saved as pcapng</source>
        <translation>es ist ein Mitschnitt im alten pcap-Format, das keine Richtungen speichert; eine Aufzeichnung muss als pcapng gespeichert sein</translation>
    </message>
    <message>
        <source>it is blank</source>
        <translation>die Datei hat keinen Inhalt</translation>
    </message>
    <message>
        <source>it is RINEX, which is made from a receiver&apos;s log</source>
        <translation>es ist RINEX, das erst aus dem Log eines Empfängers erzeugt wird</translation>
    </message>
    <message>
        <source>it is a document; save the log as plain text</source>
        <translation>es ist ein Dokument; speichern Sie das Log als reinen Text</translation>
    </message>
    <message>
        <source>it is XML or HTML, such as a GPX or KML track or a web page</source>
        <translation>es ist XML oder HTML, etwa ein GPX- oder KML-Track oder eine Webseite</translation>
    </message>
    <message>
        <source>it is JSON, not what a receiver sends</source>
        <translation>es ist JSON und nicht das, was ein Empfänger sendet</translation>
    </message>
    <message>
        <source>it seems to be u-blox UBX; set the receiver to NMEA</source>
        <translation>es scheint u-blox UBX zu sein; stellen Sie den Empfänger auf NMEA</translation>
    </message>
    <message>
        <source>it seems to be SiRF binary; set the receiver to NMEA</source>
        <translation>es scheint SiRF-Binärformat zu sein; stellen Sie den Empfänger auf NMEA</translation>
    </message>
    <message>
        <source>it was saved as text, which replaced its binary bytes; log it as raw data</source>
        <translation>die Datei wurde als Text gespeichert, wobei ihre Binärbytes ersetzt wurden; zeichnen Sie als Rohdaten auf</translation>
    </message>
    <message>
        <source>it is text with neither sentences nor a hex dump</source>
        <translation>es ist Text, der weder Sätze noch einen Hexdump enthält</translation>
    </message>
    <message>
        <source>there is no memory to unpack it</source>
        <translation>zum Entpacken fehlt der Arbeitsspeicher</translation>
    </message>
    <message>
        <source>the gzip data is cut short, and was read as far as it goes</source>
        <translation>die gzip-Daten sind abgeschnitten und wurden gelesen, soweit sie reichen</translation>
    </message>
    <message>
        <source>the gzip data is damaged (%1)</source>
        <translation>die gzip-Daten sind defekt (%1)</translation>
    </message>
    <message>
        <source>lines within the hex dump that are not hex were skipped: %1</source>
        <translation>übersprungene Zeilen im Hexdump, die nicht hexadezimal sind: %1</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file</source>
        <translation>%1 ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>a part of the recording is damaged or cut, and was skipped</source>
        <translation>ein Teil der Aufzeichnung ist defekt oder abgeschnitten und wurde übersprungen</translation>
    </message>
    <message>
        <source>it is a capture of a network or a bus (link type %1), not a recording of a serial line; save the receiver&apos;s bytes from Wireshark with Follow Stream, as raw data</source>
        <translation>es ist ein Mitschnitt eines Netzwerks oder Busses (Link-Typ %1), keine Aufzeichnung einer seriellen Leitung; speichern Sie die Bytes des Empfängers in Wireshark mit „Folgen“ (Follow Stream) als Rohdaten</translation>
    </message>
    <message>
        <source>the recording is cut short, and was read up to its last whole block</source>
        <translation>die Aufzeichnung ist abgeschnitten und wurde bis zum letzten vollständigen Block gelesen</translation>
    </message>
    <message>
        <source>it is a recording of format %1, and this Binnacle reads up to format %2; use a newer one</source>
        <translation>es ist eine Aufzeichnung im Format %1, und dieses Binnacle liest bis Format %2; verwenden Sie ein neueres</translation>
    </message>
    <message>
        <source>cannot record to %1: %2</source>
        <translation>in %1 kann nicht aufgezeichnet werden: %2</translation>
    </message>
    <message>
        <source>the recording was stopped</source>
        <translation>die Aufzeichnung wurde gestoppt</translation>
    </message>
    <message>
        <source>the recording to %1 has stopped: %2</source>
        <translation>die Aufzeichnung in %1 wurde gestoppt: %2</translation>
    </message>
    <message>
        <source>the connection could not be kept in the temporary folder %1: %2</source>
        <translation>die Daten der Verbindung konnten nicht im temporären Ordner %1 abgelegt werden: %2</translation>
    </message>
    <message>
        <source>there are no ephemerides to export: %1</source>
        <translation>es gibt keine Ephemeriden zum Exportieren: %1</translation>
    </message>
    <message>
        <source>RINEX 2.11 has no place for %1 satellites; use version 3</source>
        <translation>RINEX 2.11 sieht keine %1-Satelliten vor; verwenden Sie Version 3</translation>
    </message>
    <message>
        <source>there are no raw observations to export: %1</source>
        <translation>es gibt keine Rohbeobachtungen zum Exportieren: %1</translation>
    </message>
    <message>
        <source>the log never names its GPS week, so give the date on which it begins (--date YYYY-MM-DD)</source>
        <translation>das Log nennt nirgends seine GPS-Woche; geben Sie daher das Datum an, an dem es beginnt (--date YYYY-MM-DD)</translation>
    </message>
    <message>
        <source>the measurements could not be kept in %1: %2</source>
        <translation>die Messwerte konnten nicht in %1 abgelegt werden: %2</translation>
    </message>
    <message>
        <source>only a receiver&apos;s own binary protocol carries them, so switch to that and turn on its raw measurements</source>
        <translation>nur das eigene Binärprotokoll eines Empfängers überträgt sie; wechseln Sie dorthin und schalten Sie die Rohmesswerte ein</translation>
    </message>
    <message>
        <source>No fix</source>
        <translation>Kein Fix</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Fix</translation>
    </message>
    <message>
        <source>2D fix</source>
        <translation>2D-Fix</translation>
    </message>
    <message>
        <source>3D fix</source>
        <translation>3D-Fix</translation>
    </message>
    <message>
        <source>Differential fix</source>
        <translation>Differenzieller Fix</translation>
    </message>
    <message>
        <source>RTK float</source>
        <translation>RTK Float</translation>
    </message>
    <message>
        <source>RTK fixed</source>
        <translation>RTK Fixed</translation>
    </message>
    <message>
        <source>Dead reckoning</source>
        <translation>Koppelnavigation</translation>
    </message>
    <message>
        <source>Fixed position</source>
        <translation>Feste Position</translation>
    </message>
    <message>
        <source>Simulated fix</source>
        <translation>Simulierter Fix</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation>Unterbrechung</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>Open or shorted</source>
        <translation>Offen oder Kurzschluss</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”; use %3</source>
        <translation>%1 kann nicht „%2“ sein; erlaubt: %3</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>PRNs from 1 to 32, such as 1-5,7, or none</source>
        <translation>PRNs von 1 bis 32, etwa 1-5,7, oder none</translation>
    </message>
    <message>
        <source>a semi-major axis of 6300000 to 6400000 m, an inverse flattening of 280 to 320, and shifts X, Y and Z to WGS 84 of up to 10 km</source>
        <translation>eine große Halbachse von 6300000 bis 6400000 m, eine inverse Abplattung von 280 bis 320 und Verschiebungen X, Y und Z nach WGS 84 von bis zu 10 km</translation>
    </message>
    <message>
        <source>; then, if wanted, rotations X, Y and Z of up to 100″ and a scale of up to 1000 ppm</source>
        <translation>; dann bei Bedarf Rotationen X, Y und Z von bis zu 100″ und ein Maßstab von bis zu 1000 ppm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source> printable ASCII characters</source>
        <translation> druckbare ASCII-Zeichen</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>%1 is a report, not a command</source>
        <translation>%1 ist eine Meldung, kein Befehl</translation>
    </message>
    <message>
        <source>%1 has no command “%2”; “binnacle-cli messages %1” lists them</source>
        <translation>%1 hat keinen Befehl „%2“; „binnacle-cli messages %1“ listet sie auf</translation>
    </message>
    <message>
        <source>there is nothing to send</source>
        <translation>es gibt nichts zu senden</translation>
    </message>
    <message>
        <source>this receiver takes sentences; begin with $</source>
        <translation>dieser Empfänger nimmt Sätze an; beginnen Sie mit $</translation>
    </message>
    <message>
        <source>this is not one %1 frame</source>
        <translation>dies ist nicht genau ein %1-Frame</translation>
    </message>
    <message>
        <source>%1 has no commands for settings such as %2</source>
        <translation>%1 hat keine Befehle für Einstellungen wie %2</translation>
    </message>
    <message>
        <source>“binnacle-cli settings %1” lists them</source>
        <translation>„binnacle-cli settings %1“ listet sie auf</translation>
    </message>
    <message>
        <source>did you mean %1?</source>
        <translation>meinten Sie %1?</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>%1 has no setting “%2”; %3</source>
        <translation>%1 hat keine Einstellung „%2“; %3</translation>
    </message>
    <message>
        <source>NMEA receiver of four constellations</source>
        <translation>NMEA-Empfänger für vier Konstellationen</translation>
    </message>
    <message>
        <source>a sentence, such as $IIGPQ,RMC</source>
        <translation>ein Satz, etwa $IIGPQ,RMC</translation>
    </message>
    <message>
        <source>a sentence holds printable ASCII only, with no $ or * inside</source>
        <translation>ein Satz enthält nur druckbares ASCII, ohne $ oder * im Inneren</translation>
    </message>
    <message>
        <source>a sentence has at most %1 characters</source>
        <translation>ein Satz hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>%1, should be %2</source>
        <translation>%1, müsste %2 sein</translation>
    </message>
    <message>
        <source>Last message</source>
        <translation>Letzte Nachricht</translation>
    </message>
    <message>
        <source>“%1” is neither P:INDEX, such as zodiac:131, nor EPSG:CODE</source>
        <translation>„%1“ ist weder P:INDEX, etwa zodiac:131, noch EPSG:CODE</translation>
    </message>
    <message>
        <source>%1 has no datum %2; “binnacle-cli datum list %1” lists them</source>
        <translation>%1 hat kein Bezugssystem %2; „binnacle-cli datum list %1“ listet sie auf</translation>
    </message>
    <message>
        <source>only the receiver knows the parameters of “%1”</source>
        <translation>nur der Empfänger kennt die Parameter von „%1“</translation>
    </message>
    <message>
        <source>the receiver answered</source>
        <translation>der Empfänger hat geantwortet</translation>
    </message>
    <message>
        <source>sent, not confirmed</source>
        <translation>gesendet, nicht bestätigt</translation>
    </message>
    <message>
        <source>the receiver refused the command</source>
        <translation>der Empfänger hat den Befehl abgelehnt</translation>
    </message>
    <message>
        <source>no answer came, so the receiver may or may not have acted on the command; it was not sent again</source>
        <translation>es kam keine Antwort, daher ist offen, ob der Empfänger den Befehl ausgeführt hat; er wurde nicht erneut gesendet</translation>
    </message>
    <message>
        <source>the receiver did not answer; check the wire to its input, and the parity</source>
        <translation>der Empfänger hat nicht geantwortet; prüfen Sie die Leitung zu seinem Eingang und die Parität</translation>
    </message>
    <message>
        <source>there is no ephemeris in it; save them while the receiver has a fix</source>
        <translation>es sind keine Ephemeriden enthalten; speichern Sie sie, während der Empfänger einen Fix hat</translation>
    </message>
    <message>
        <source>ephemerides</source>
        <translation>Ephemeriden</translation>
    </message>
    <message>
        <source>Datum %1, with parameters of its own</source>
        <translation>Bezugssystem %1, mit eigenen Parametern</translation>
    </message>
    <message>
        <source>the receiver gave no pinning status (query 3A), so it is not known which form of this command it takes</source>
        <translation>der Empfänger hat keinen Pinning-Status geliefert (Abfrage 3A), daher ist unbekannt, welche Form dieses Befehls er annimmt</translation>
    </message>
    <message>
        <source>this receiver takes the longer pinning commands, in which 0 does not mean off; use generation=later</source>
        <translation>dieser Empfänger nimmt die längeren Pinning-Befehle an, in denen 0 nicht „aus“ bedeutet; verwenden Sie generation=later</translation>
    </message>
    <message>
        <source>this receiver takes the shorter pinning commands of the Venus 6; use generation=venus6</source>
        <translation>dieser Empfänger nimmt die kürzeren Pinning-Befehle des Venus 6 an; verwenden Sie generation=venus6</translation>
    </message>
    <message>
        <source>%1 Hz needs 38400 baud or more; raise the speed first</source>
        <translation>%1 Hz erfordert mindestens 38400 Baud; erhöhen Sie zuerst die Baudrate</translation>
    </message>
    <message>
        <source>the receiver runs at %1 Hz, which needs 38400 baud or more; lower the rate first (update-rate)</source>
        <translation>der Empfänger läuft mit %1 Hz, was mindestens 38400 Baud erfordert; senken Sie zuerst die Fix-Rate (update-rate)</translation>
    </message>
    <message>
        <source>this firmware lacks it (it refuses query %1)</source>
        <translation>dieser Firmware fehlt das (sie lehnt Abfrage %1 ab)</translation>
    </message>
    <message>
        <source>a Venus 6 has no way to store its pinning</source>
        <translation>ein Venus 6 kann sein Pinning nicht speichern</translation>
    </message>
    <message>
        <source>This erases every stored setting. The port returns to its factory speed, 9600 baud on most modules; if nothing is readable then, search again.</source>
        <translation>Dies löscht alle gespeicherten Einstellungen. Der Port kehrt zur Baudrate ab Werk zurück, bei den meisten Modulen 9600 Baud; ist danach nichts lesbar, suchen Sie erneut.</translation>
    </message>
    <message>
        <source>A cold start discards the orbits, time and position. The receiver finds them again by itself, in about a minute under an open sky.</source>
        <translation>Ein Kaltstart verwirft Bahndaten, Zeit und Position. Der Empfänger findet sie selbst wieder, unter freiem Himmel in etwa einer Minute.</translation>
    </message>
    <message>
        <source>This stores a speed before it is known to work, so a power cycle will not undo it. The baud setting tries it first. To recover, search again with an adapter that can do the new speed.</source>
        <translation>Dies speichert eine Baudrate, bevor feststeht, dass sie funktioniert; Aus- und Einschalten macht das also nicht rückgängig. Die Einstellung baud probiert sie zuerst aus. Abhilfe: erneut suchen, mit einem Adapter, der die neue Baudrate beherrscht.</translation>
    </message>
    <message>
        <source>The receiver falls silent, and other programs will not find it. It still takes commands: set output=nmea to recover.</source>
        <translation>Der Empfänger verstummt, und andere Programme finden ihn nicht. Befehle nimmt er weiterhin an. Abhilfe: output=nmea setzen.</translation>
    </message>
    <message>
        <source>With every sentence off, the receiver is silent in NMEA mode. To recover, set rate-gga=1.</source>
        <translation>Sind alle Sätze aus, ist der Empfänger im NMEA-Modus stumm. Abhilfe: rate-gga=1 setzen.</translation>
    </message>
    <message>
        <source>This replaces the satellite&apos;s orbit, and a wrong one spoils the fix. A cold start (command 01) discards it.</source>
        <translation>Dies ersetzt die Bahndaten des Satelliten, und falsche verderben den Fix. Ein Kaltstart (Befehl 01) verwirft sie.</translation>
    </message>
    <message>
        <source>the id and body in hex, such as 02 01</source>
        <translation>ID und Inhalt in Hex, etwa 02 01</translation>
    </message>
    <message>
        <source>begin with the message id</source>
        <translation>beginnen Sie mit der Nachrichten-ID</translation>
    </message>
    <message>
        <source>this payload has at most %1 bytes</source>
        <translation>diese Nutzdaten haben höchstens %1 Bytes</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Kernel</translation>
    </message>
    <message>
        <source>turn on reports DC and DD with the setting output=binary; only raw-measurement firmware sends them</source>
        <translation>schalten Sie die Meldungen DC und DD mit der Einstellung output=binary ein; nur Rohdaten-Firmware sendet sie</translation>
    </message>
    <message>
        <source>record report E0 for a minute with the setting output=binary, or send command 30 while recording to get report B1</source>
        <translation>zeichnen Sie Meldung E0 eine Minute lang mit der Einstellung output=binary auf, oder senden Sie während der Aufzeichnung Befehl 30, um Meldung B1 zu erhalten</translation>
    </message>
    <message>
        <source>Anything slower counts as standing still.</source>
        <translation>Alles Langsamere gilt als Stillstand.</translation>
    </message>
    <message>
        <source>Anything faster counts as moving.</source>
        <translation>Alles Schnellere gilt als Bewegung.</translation>
    </message>
    <message>
        <source>a SkyTraq takes a semi-major axis of 6370000 to 6390000 m and an inverse flattening of 293 to 313</source>
        <translation>ein SkyTraq nimmt eine große Halbachse von 6370000 bis 6390000 m und eine inverse Abplattung von 293 bis 313 an</translation>
    </message>
    <message>
        <source>User-defined datum</source>
        <translation>Eigenes Bezugssystem</translation>
    </message>
    <message>
        <source>Takes the place of the selected datum&apos;s parameters until a datum is selected again, with shifts in whole metres.</source>
        <translation>Ersetzt die Parameter des gewählten Bezugssystems, bis wieder eines gewählt wird, mit Verschiebungen in ganzen Metern.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>What the receiver sends; it takes commands whichever is chosen.</source>
        <translation>Was der Empfänger sendet; Befehle nimmt er bei jeder Wahl an.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>NMEA</source>
        <translation>NMEA</translation>
    </message>
    <message>
        <source>SkyTraq binary</source>
        <translation>SkyTraq binär</translation>
    </message>
    <message>
        <source>NMEA sentences</source>
        <translation>NMEA-Sätze</translation>
    </message>
    <message>
        <source>1 is every fix; the other sentences are set too, as they are shown.</source>
        <translation>1 heißt bei jedem Fix; die anderen Sätze werden wie angezeigt mit eingestellt.</translation>
    </message>
    <message>
        <source>Binary reports</source>
        <translation>Binärmeldungen</translation>
    </message>
    <message>
        <source>Position and velocity</source>
        <translation>Position und Geschwindigkeit</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>4 Hz and more need a speed of at least 38400 baud.</source>
        <translation>Ab 4 Hz sind mindestens 38400 Baud nötig.</translation>
    </message>
    <message>
        <source>Tunes the navigation filter to driving or to walking.</source>
        <translation>Stimmt das Navigationsfilter auf Fahren oder Gehen ab.</translation>
    </message>
    <message>
        <source>Position pinning</source>
        <translation>Positions-Pinning</translation>
    </message>
    <message>
        <source>Stops the position from wandering.</source>
        <translation>Verhindert, dass die Position wandert.</translation>
    </message>
    <message>
        <source>Time pulse</source>
        <translation>Zeitimpuls</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Stromversorgung</translation>
    </message>
    <message>
        <source>Use SBAS (WAAS, EGNOS)</source>
        <translation>SBAS verwenden (WAAS, EGNOS)</translation>
    </message>
    <message>
        <source>Applies the corrections that geostationary satellites broadcast.</source>
        <translation>Wendet die Korrekturen an, die geostationäre Satelliten ausstrahlen.</translation>
    </message>
    <message>
        <source>When the 1PPS pin gives its pulse.</source>
        <translation>Wann der 1PPS-Pin seinen Impuls abgibt.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>with a 3D fix</source>
        <translation>bei 3D-Fix</translation>
    </message>
    <message>
        <source>with one satellite or more</source>
        <translation>ab einem Satelliten</translation>
    </message>
    <message>
        <source>Position and height</source>
        <translation>Position und Höhe</translation>
    </message>
    <message>
        <source>Satellites used and DOP</source>
        <translation>Genutzte Satelliten und DOP</translation>
    </message>
    <message>
        <source>Satellites in view</source>
        <translation>Sichtbare Satelliten</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Position, speed and date</source>
        <translation>Position, Tempo und Datum</translation>
    </message>
    <message>
        <source>Course and speed</source>
        <translation>Kurs und Geschwindigkeit</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>The time from one message to the next.</source>
        <translation>Die Zeit von einer Nachricht zur nächsten.</translation>
    </message>
    <message>
        <source>Map datum</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>The datum in which the receiver gives its latitude and longitude.</source>
        <translation>Das Bezugssystem, in dem der Empfänger Breite und Länge angibt.</translation>
    </message>
    <message>
        <source>Port in use</source>
        <translation>Verwendeter Port</translation>
    </message>
    <message>
        <source>Binnacle follows the change, and goes back if the receiver does not answer.</source>
        <translation>Binnacle folgt der Änderung und wechselt zurück, wenn der Empfänger nicht antwortet.</translation>
    </message>
    <message>
        <source>%1 needs NAV version %2; this receiver has %3</source>
        <translation>%1 erfordert NAV-Version %2; dieser Empfänger hat %3</translation>
    </message>
    <message>
        <source>this receiver lacks the option “%1”</source>
        <translation>diesem Empfänger fehlt die Option „%1“</translation>
    </message>
    <message>
        <source>a %1 has no command %2</source>
        <translation>ein %1 hat keinen Befehl %2</translation>
    </message>
    <message>
        <source>this form of the command</source>
        <translation>diese Form des Befehls</translation>
    </message>
    <message>
        <source>port %1 is the port in use; set baud and framing</source>
        <translation>Port %1 ist der verwendete Port; setzen Sie baud und framing</translation>
    </message>
    <message>
        <source>this receiver has no port %1</source>
        <translation>dieser Empfänger hat keinen Port %1</translation>
    </message>
    <message>
        <source>this receiver has datums 0 to %1</source>
        <translation>dieser Empfänger hat die Bezugssysteme 0 bis %1</translation>
    </message>
    <message>
        <source>this receiver has zones 0 to %1</source>
        <translation>dieser Empfänger hat die Zonen 0 bis %1</translation>
    </message>
    <message>
        <source>this receiver needs %1 s or more between positions</source>
        <translation>dieser Empfänger braucht mindestens %1 s zwischen zwei Positionen</translation>
    </message>
    <message>
        <source>this receiver has ports 1 to %1</source>
        <translation>dieser Empfänger hat die Ports 1 bis %1</translation>
    </message>
    <message>
        <source>to WGS 84</source>
        <translation>nach WGS 84</translation>
    </message>
    <message>
        <source>from WGS 84</source>
        <translation>von WGS 84 weg</translation>
    </message>
    <message>
        <source>position vector</source>
        <translation>den Ortsvektor</translation>
    </message>
    <message>
        <source>coordinate frame</source>
        <translation>das Koordinatensystem</translation>
    </message>
    <message>
        <source>the receiver&apos;s datums have not been read</source>
        <translation>die Bezugssysteme des Empfängers wurden nicht gelesen</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>NMEA position sentences</source>
        <translation>NMEA-Positionssätze</translation>
    </message>
    <message>
        <source>the port in use</source>
        <translation>der verwendete Port</translation>
    </message>
    <message>
        <source>Port for NMEA sentences</source>
        <translation>Port für NMEA-Sätze</translation>
    </message>
    <message>
        <source>All sentences share one port; those switched on over this connection move there, and it holds for those switched on later</source>
        <translation>Alle Sätze teilen sich einen Port; die über diese Verbindung eingeschalteten wechseln dorthin, und er gilt auch für später eingeschaltete</translation>
    </message>
    <message>
        <source>Other NMEA sentences</source>
        <translation>Weitere NMEA-Sätze</translation>
    </message>
    <message>
        <source>every epoch</source>
        <translation>jede Epoche</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1-Satz</translation>
    </message>
    <message>
        <source>It goes to the NMEA port with every position</source>
        <translation>Er geht mit jeder Position an den NMEA-Port</translation>
    </message>
    <message>
        <source>Survey data</source>
        <translation>Vermessungsdaten</translation>
    </message>
    <message>
        <source> epochs</source>
        <translation> Epochen</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Ranges and phases stream at this interval</source>
        <translation>Pseudostrecken und Phasen werden laufend in diesem Intervall gesendet</translation>
    </message>
    <message>
        <source>Port for measurements</source>
        <translation>Port für Messwerte</translation>
    </message>
    <message>
        <source>They stop at the other ports</source>
        <translation>An den anderen Ports werden sie abgeschaltet</translation>
    </message>
    <message>
        <source>Each new ephemeris is sent once</source>
        <translation>Jede neue Ephemeride wird einmal gesendet</translation>
    </message>
    <message>
        <source>A position follows each set of measurements</source>
        <translation>Auf jeden Messwertsatz folgt eine Position</translation>
    </message>
    <message>
        <source>This is switched on at the chosen port, and off at the others</source>
        <translation>Dies wird am gewählten Port ein- und an den anderen ausgeschaltet</translation>
    </message>
    <message>
        <source>Ports for corrections</source>
        <translation>Ports für Korrekturen</translation>
    </message>
    <message>
        <source>port %1, automatic</source>
        <translation>Port %1, automatisch</translation>
    </message>
    <message>
        <source>Trimble&apos;s text reports</source>
        <translation>Trimble-Textmeldungen</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Local coordinates</source>
        <translation>Lokale Koordinaten</translation>
    </message>
    <message>
        <source>Position statistics</source>
        <translation>Positionsstatistik</translation>
    </message>
    <message>
        <source>Navigation display unit</source>
        <translation>Navigationsanzeigegerät</translation>
    </message>
    <message>
        <source>Trimble&apos;s binary reports</source>
        <translation>Trimble-Binärmeldungen</translation>
    </message>
    <message>
        <source>L1 phase</source>
        <translation>L1-Phase</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Flanke</translation>
    </message>
    <message>
        <source>Pulse per second</source>
        <translation>Sekundenimpuls</translation>
    </message>
    <message>
        <source>The edge that marks the second</source>
        <translation>Die Flanke, die die Sekunde markiert</translation>
    </message>
    <message>
        <source>Send the time of each pulse</source>
        <translation>Zeit jedes Impulses senden</translation>
    </message>
    <message>
        <source>Event marker</source>
        <translation>Ereignismarken</translation>
    </message>
    <message>
        <source>Record pulses at the event input</source>
        <translation>Impulse am Ereigniseingang erfassen</translation>
    </message>
    <message>
        <source>The edge that marks an event</source>
        <translation>Die Flanke, die ein Ereignis markiert</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>During a survey</source>
        <translation>Während einer Vermessung</translation>
    </message>
    <message>
        <source>Beep at an event</source>
        <translation>Signalton bei Ereignis</translation>
    </message>
    <message>
        <source>It takes effect while the event input is on</source>
        <translation>Dies wirkt, solange der Ereigniseingang eingeschaltet ist</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Charge batteries</source>
        <translation>Akkus laden</translation>
    </message>
    <message>
        <source>Supply other equipment</source>
        <translation>Andere Geräte versorgen</translation>
    </message>
    <message>
        <source>Power at the connectors</source>
        <translation>Spannung an den Buchsen</translation>
    </message>
    <message>
        <source>The two I/O connectors are switched together</source>
        <translation>Die beiden I/O-Buchsen werden gemeinsam geschaltet</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>Binnacle follows the change</source>
        <translation>Binnacle folgt der Änderung</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits</source>
        <translation>Datenbits, Parität und Stoppbits</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>XON/XOFF</source>
        <translation>XON/XOFF</translation>
    </message>
    <message>
        <source>Clear-to-send line</source>
        <translation>CTS-Leitung</translation>
    </message>
    <message>
        <source>Flow control</source>
        <translation>Flusssteuerung</translation>
    </message>
    <message>
        <source>Wait after clear-to-send</source>
        <translation>Wartezeit nach CTS</translation>
    </message>
    <message>
        <source>the RTCM schedule has message %1 twice</source>
        <translation>der RTCM-Sendeplan enthält Nachricht %1 doppelt</translation>
    </message>
    <message>
        <source>It has to be the base station&apos;s</source>
        <translation>Sie muss der Version der Basisstation entsprechen</translation>
    </message>
    <message>
        <source>Older corrections are dropped</source>
        <translation>Ältere Korrekturen werden verworfen</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Other stations are ignored</source>
        <translation>Andere Stationen werden ignoriert</translation>
    </message>
    <message>
        <source>This silences the beeper for RTCM input</source>
        <translation>Dies schaltet den Signalton für den RTCM-Eingang stumm</translation>
    </message>
    <message>
        <source>Rovers tell base stations apart by it</source>
        <translation>Daran unterscheiden Rover die Basisstationen</translation>
    </message>
    <message>
        <source>It gives a radio time to get ready</source>
        <translation>Dies gibt einem Funkgerät Zeit, sendebereit zu werden</translation>
    </message>
    <message>
        <source>Carriage return after each message</source>
        <translation>Wagenrücklauf nach jeder Nachricht</translation>
    </message>
    <message>
        <source>Some modems wait for one</source>
        <translation>Manche Modems warten darauf</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Text for the rovers</source>
        <translation>Text für die Rover</translation>
    </message>
    <message>
        <source>It goes out as RTCM message 16</source>
        <translation>Er wird als RTCM-Nachricht 16 gesendet</translation>
    </message>
    <message>
        <source>Message schedule</source>
        <translation>Sendeplan</translation>
    </message>
    <message>
        <source>“3:10 16:30” sends message 3 every 10 epochs and 16 every 30, beside message 1; empty is the receiver&apos;s own schedule</source>
        <translation>„3:10 16:30“ sendet neben Nachricht 1 die Nachricht 3 alle 10 Epochen und 16 alle 30; leer steht für den eigenen Sendeplan des Empfängers</translation>
    </message>
    <message>
        <source>%1; its group is sent as a whole</source>
        <translation>%1; die zugehörige Gruppe wird als Ganzes gesendet</translation>
    </message>
    <message>
        <source>Outside a survey</source>
        <translation>Außerhalb einer Vermessung</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>Elevationsmaske</translation>
    </message>
    <message>
        <source>Lower satellites are not used</source>
        <translation>Tiefer stehende Satelliten werden nicht genutzt</translation>
    </message>
    <message>
        <source>PDOP mask</source>
        <translation>PDOP-Maske</translation>
    </message>
    <message>
        <source>Poorer geometry gives no fix</source>
        <translation>Schlechtere Geometrie ergibt keinen Fix</translation>
    </message>
    <message>
        <source>Positions outside a survey</source>
        <translation>Positionen außerhalb einer Vermessung</translation>
    </message>
    <message>
        <source>Measurements and outputs follow this interval</source>
        <translation>Messwerte und Ausgaben folgen diesem Intervall</translation>
    </message>
    <message>
        <source>3D, or else 2D</source>
        <translation>3D, sonst 2D</translation>
    </message>
    <message>
        <source>3D only</source>
        <translation>Nur 3D</translation>
    </message>
    <message>
        <source>2D only</source>
        <translation>Nur 2D</translation>
    </message>
    <message>
        <source>A 2D fix holds the height</source>
        <translation>Ein 2D-Fix hält die Höhe fest</translation>
    </message>
    <message>
        <source>Use the held altitude in 2D</source>
        <translation>Feste Höhe in 2D verwenden</translation>
    </message>
    <message>
        <source>Otherwise a 2D fix keeps the last height computed</source>
        <translation>Sonst behält ein 2D-Fix die zuletzt berechnete Höhe</translation>
    </message>
    <message>
        <source>Held altitude</source>
        <translation>Feste Höhe</translation>
    </message>
    <message>
        <source>The height above the WGS 84 ellipsoid for 2D fixes</source>
        <translation>Die Höhe über dem WGS-84-Ellipsoid für 2D-Fixes</translation>
    </message>
    <message>
        <source>Give heights above sea level</source>
        <translation>Höhen über dem Meer ausgeben</translation>
    </message>
    <message>
        <source>The receiver applies its geoid model, but Binnacle still takes its heights as ellipsoidal</source>
        <translation>Der Empfänger wendet sein Geoidmodell an, Binnacle behandelt seine Höhen aber weiter als ellipsoidisch</translation>
    </message>
    <message>
        <source>Smoothed ranges give steadier positions</source>
        <translation>Geglättete Pseudostrecken ergeben ruhigere Positionen</translation>
    </message>
    <message>
        <source>This turns the weighted solution off</source>
        <translation>Dies schaltet die gewichtete Lösung aus</translation>
    </message>
    <message>
        <source>Reference position</source>
        <translation>Referenzposition</translation>
    </message>
    <message>
        <source>Where the antenna stands, in WGS 84; leave all three at 0 unless the place is known to 100 km</source>
        <translation>Standort der Antenne in WGS 84; lassen Sie alle drei Werte auf 0, wenn der Ort nicht auf 100 km genau bekannt ist</translation>
    </message>
    <message>
        <source>In WGS 84, with east positive</source>
        <translation>In WGS 84, Ost positiv</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Above the WGS 84 ellipsoid</source>
        <translation>Über dem WGS-84-Ellipsoid</translation>
    </message>
    <message>
        <source>The datum of the receiver&apos;s screen and its local coordinates output</source>
        <translation>Das Bezugssystem für das Display des Empfängers und seine Ausgabe lokaler Koordinaten</translation>
    </message>
    <message>
        <source>Map zone</source>
        <translation>Kartenzone</translation>
    </message>
    <message>
        <source>The receiver&apos;s number for the grid of its local coordinates, or 0 for none</source>
        <translation>Die Nummer des Empfängers für das Gitter seiner lokalen Koordinaten, oder 0 für keines</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>Satelliten</translation>
    </message>
    <message>
        <source>Satellites to use</source>
        <translation>Zu nutzende Satelliten</translation>
    </message>
    <message>
        <source>The others are not used for anything</source>
        <translation>Die anderen werden für nichts genutzt</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>C/A code</source>
        <translation>C/A-Code</translation>
    </message>
    <message>
        <source>P code</source>
        <translation>P-Code</translation>
    </message>
    <message>
        <source>Code on L1</source>
        <translation>Code auf L1</translation>
    </message>
    <message>
        <source>What the receiver tracks on L1</source>
        <translation>Was der Empfänger auf L1 verfolgt</translation>
    </message>
    <message>
        <source>Encrypted code</source>
        <translation>Verschlüsselter Code</translation>
    </message>
    <message>
        <source>Code on L2</source>
        <translation>Code auf L2</translation>
    </message>
    <message>
        <source>What the receiver tracks on L2</source>
        <translation>Was der Empfänger auf L2 verfolgt</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>It is noted in the survey&apos;s file, and may be refused when no survey is logging</source>
        <translation>Dies wird in der Datei der Vermessung vermerkt und kann abgelehnt werden, wenn keine Vermessung aufzeichnet</translation>
    </message>
    <message>
        <source>Antenna type</source>
        <translation>Antennentyp</translation>
    </message>
    <message>
        <source>Antenna serial number</source>
        <translation>Seriennummer der Antenne</translation>
    </message>
    <message>
        <source>the serial port at the far end of a network link could not follow this change</source>
        <translation>der serielle Port am anderen Ende einer Netzwerkverbindung könnte dieser Änderung nicht folgen</translation>
    </message>
    <message>
        <source>This erases all survey data in the receiver, which cannot be recovered: download it first. It also erases all settings and ephemerides, and the next fix can take 20 minutes.</source>
        <translation>Dies löscht alle Vermessungsdaten im Empfänger unwiederbringlich: Laden Sie sie vorher herunter. Es löscht auch alle Einstellungen und Ephemeriden, und der nächste Fix kann 20 Minuten dauern.</translation>
    </message>
    <message>
        <source>This erases all settings, the reference position and the other ports&apos; speeds; note them first. Survey data stays.</source>
        <translation>Dies löscht alle Einstellungen, die Referenzposition und die Baudraten der anderen Ports; notieren Sie sie vorher. Vermessungsdaten bleiben erhalten.</translation>
    </message>
    <message>
        <source>This returns the masks and all other controls to their defaults; note them first. Survey data and port speeds stay.</source>
        <translation>Dies setzt die Masken und alle anderen Steuerparameter auf ihre Standardwerte zurück; notieren Sie sie vorher. Vermessungsdaten und Baudraten der Ports bleiben erhalten.</translation>
    </message>
    <message>
        <source>With 7 data bits, flow control or less than 300 baud, Binnacle may not reach the receiver on that port. To recover, set the port from the front panel.</source>
        <translation>Mit 7 Datenbits, Flusssteuerung oder weniger als 300 Baud erreicht Binnacle den Empfänger an diesem Port möglicherweise nicht. Abhilfe: den Port am Bedienfeld einstellen.</translation>
    </message>
    <message>
        <source>A port that takes corrections may take no commands. If Binnacle uses that port, recover by switching RTCM input off at the front panel.</source>
        <translation>Ein Port, der Korrekturen annimmt, nimmt möglicherweise keine Befehle an. Abhilfe, falls Binnacle diesen Port verwendet: den RTCM-Eingang am Bedienfeld ausschalten.</translation>
    </message>
    <message>
        <source>Only one of latitude and longitude is given. A position that is over 100 km off can keep the receiver from finding satellites; to recover, set all three coordinates to 0.</source>
        <translation>Von Breite und Länge ist nur eine angegeben. Eine um mehr als 100 km falsche Position kann verhindern, dass der Empfänger Satelliten findet. Abhilfe: alle drei Koordinaten auf 0 setzen.</translation>
    </message>
    <message>
        <source>This may switch the receiver off. Only its own POWER key turns it on again.</source>
        <translation>Dies kann den Empfänger ausschalten. Nur seine eigene POWER-Taste schaltet ihn wieder ein.</translation>
    </message>
    <message>
        <source>Neither Binnacle nor the receiver checks a command of the old protocol, and a wrong one can crash it or lose survey data. Download the data first.</source>
        <translation>Weder Binnacle noch der Empfänger prüft einen Befehl des alten Protokolls, und ein falscher kann den Empfänger abstürzen lassen oder zum Verlust von Vermessungsdaten führen. Laden Sie die Daten vorher herunter.</translation>
    </message>
    <message>
        <source>a frame holds up to %1 data bytes</source>
        <translation>ein Frame fasst bis zu %1 Datenbytes</translation>
    </message>
    <message>
        <source>the type and data bytes in hex, such as 54 01 07 00</source>
        <translation>Typ und Datenbytes in Hex, etwa 54 01 07 00</translation>
    </message>
    <message>
        <source>begin with the message type</source>
        <translation>beginnen Sie mit dem Nachrichtentyp</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Akku</translation>
    </message>
    <message>
        <source>Low battery</source>
        <translation>Akku schwach</translation>
    </message>
    <message>
        <source>%1 % left</source>
        <translation>noch %1 %</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Low memory: under 10 KB left</source>
        <translation>Speicher knapp: unter 10 KB frei</translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation>noch %1 h</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Vermessung</translation>
    </message>
    <message>
        <source>turn on report 57 with the setting rate-57=1, which needs the real-time survey data option</source>
        <translation>schalten Sie Meldung 57 mit der Einstellung rate-57=1 ein; das erfordert die Option für Echtzeit-Vermessungsdaten</translation>
    </message>
    <message>
        <source>turn on report 55 with the settings rate-57=1 and raw-ephemerides=on</source>
        <translation>schalten Sie Meldung 55 mit den Einstellungen rate-57=1 und raw-ephemerides=on ein</translation>
    </message>
    <message>
        <source>ellipsoid</source>
        <translation>Ellipsoid</translation>
    </message>
    <message>
        <source>sea level</source>
        <translation>Meeresspiegel</translation>
    </message>
    <message>
        <source>that of the last 3D fix</source>
        <translation>die des letzten 3D-Fixes</translation>
    </message>
    <message>
        <source>the highest</source>
        <translation>der höchste</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>Masken</translation>
    </message>
    <message>
        <source>Satellites below this angle are not used.</source>
        <translation>Satelliten unter diesem Winkel werden nicht genutzt.</translation>
    </message>
    <message>
        <source>Signal mask</source>
        <translation>Signalmaske</translation>
    </message>
    <message>
        <source>Weaker satellites are not used; an SVeeEight takes 0 to 25 amplitude units.</source>
        <translation>Schwächere Satelliten werden nicht genutzt; ein SVeeEight nimmt 0 bis 25 Amplitudeneinheiten an.</translation>
    </message>
    <message>
        <source>With worse geometry there is no fix.</source>
        <translation>Bei schlechterer Geometrie gibt es keinen Fix.</translation>
    </message>
    <message>
        <source>With worse geometry the automatic mode gives a 2D fix.</source>
        <translation>Bei schlechterer Geometrie liefert der Automatikmodus einen 2D-Fix.</translation>
    </message>
    <message>
        <source>Satellites that may be used</source>
        <translation>Zugelassene Satelliten</translation>
    </message>
    <message>
        <source>The others are left out until the next reset or power-off.</source>
        <translation>Die anderen bleiben bis zum nächsten Reset oder Ausschalten ausgeschlossen.</translation>
    </message>
    <message>
        <source>Satellites to use even if unhealthy</source>
        <translation>Satelliten trotz Störung nutzen</translation>
    </message>
    <message>
        <source>Their health is ignored until the next reset or power-off.</source>
        <translation>Ihr gemeldeter Zustand wird bis zum nächsten Reset oder Ausschalten ignoriert.</translation>
    </message>
    <message>
        <source>Latitude, longitude and UTM reports are given in this datum.</source>
        <translation>Breite, Länge und UTM werden in diesem Bezugssystem gemeldet.</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>benutzerdefiniert</translation>
    </message>
    <message>
        <source>Setting it also selects it, and it can be read only while it is selected.</source>
        <translation>Das Setzen wählt es zugleich aus, und es ist nur lesbar, solange es ausgewählt ist.</translation>
    </message>
    <message>
        <source>TSIP and NMEA</source>
        <translation>TSIP und NMEA</translation>
    </message>
    <message>
        <source>TSIP and RTCM</source>
        <translation>TSIP und RTCM</translation>
    </message>
    <message>
        <source>Other port</source>
        <translation>Anderer Port</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Datenformat</translation>
    </message>
    <message>
        <source>The port&apos;s data bits, parity and stop bits.</source>
        <translation>Datenbits, Parität und Stoppbits des Ports.</translation>
    </message>
    <message>
        <source>What the port sends; settings can be read only where it sends TSIP.</source>
        <translation>Was der Port sendet; Einstellungen sind nur dort lesbar, wo er TSIP sendet.</translation>
    </message>
    <message>
        <source>What the port accepts; only one port at a time may take RTCM.</source>
        <translation>Was der Port annimmt; nur jeweils ein Port darf RTCM annehmen.</translation>
    </message>
    <message>
        <source>TSIP reports</source>
        <translation>TSIP-Meldungen</translation>
    </message>
    <message>
        <source>Latitude, longitude and height</source>
        <translation>Breite, Länge und Höhe</translation>
    </message>
    <message>
        <source>Sends 4A or 84 with each fix.</source>
        <translation>Sendet 4A oder 84 mit jedem Fix.</translation>
    </message>
    <message>
        <source>Sends 42 or 83 with each fix.</source>
        <translation>Sendet 42 oder 83 mit jedem Fix.</translation>
    </message>
    <message>
        <source>Velocity east, north and up</source>
        <translation>Geschwindigkeit Ost, Nord, Oben</translation>
    </message>
    <message>
        <source>Sends 56 with each fix.</source>
        <translation>Sendet 56 mit jedem Fix.</translation>
    </message>
    <message>
        <source>Sends 43 with each fix.</source>
        <translation>Sendet 43 mit jedem Fix.</translation>
    </message>
    <message>
        <source>Raw measurements</source>
        <translation>Rohmesswerte</translation>
    </message>
    <message>
        <source>Sends 5A for each satellite as it is measured.</source>
        <translation>Sendet 5A für jeden Satelliten, sobald er gemessen wird.</translation>
    </message>
    <message>
        <source>Synchronised measurements</source>
        <translation>Synchronisierte Messwerte</translation>
    </message>
    <message>
        <source>How often the ranges and phases of all satellites are sent.</source>
        <translation>Wie oft die Pseudostrecken und Phasen aller Satelliten gesendet werden.</translation>
    </message>
    <message>
        <source>Superpackets</source>
        <translation>Superpakete</translation>
    </message>
    <message>
        <source>Lets the UTM, full and compact fixes be sent.</source>
        <translation>Erlaubt das Senden der UTM-, vollständigen und kompakten Fixes.</translation>
    </message>
    <message>
        <source>UTM position</source>
        <translation>UTM-Position</translation>
    </message>
    <message>
        <source>Sends 8F-17 or 8F-18 with each fix while superpackets are on.</source>
        <translation>Sendet 8F-17 oder 8F-18 mit jedem Fix, solange Superpakete eingeschaltet sind.</translation>
    </message>
    <message>
        <source>Full fix</source>
        <translation>Vollständiger Fix</translation>
    </message>
    <message>
        <source>Sends the fix and its satellites in one packet while superpackets are on.</source>
        <translation>Sendet den Fix und seine Satelliten in einem Paket, solange Superpakete eingeschaltet sind.</translation>
    </message>
    <message>
        <source>Compact fix</source>
        <translation>Kompakter Fix</translation>
    </message>
    <message>
        <source>Sends the fix in one short packet while superpackets are on.</source>
        <translation>Sendet den Fix in einem kurzen Paket, solange Superpakete eingeschaltet sind.</translation>
    </message>
    <message>
        <source>Double precision</source>
        <translation>Doppelte Genauigkeit</translation>
    </message>
    <message>
        <source>Without it, positions come in steps of up to two metres.</source>
        <translation>Ohne sie kommen Positionen in Stufen von bis zu zwei Metern.</translation>
    </message>
    <message>
        <source>What reported heights are measured from.</source>
        <translation>Worauf sich die gemeldeten Höhen beziehen.</translation>
    </message>
    <message>
        <source>The time scale of position and velocity reports.</source>
        <translation>Die Zeitskala der Positions- und Geschwindigkeitsmeldungen.</translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation>GPS-Zeit</translation>
    </message>
    <message>
        <source>Unit of signal levels</source>
        <translation>Einheit der Signalpegel</translation>
    </message>
    <message>
        <source>The unit in which signal levels are reported.</source>
        <translation>Die Einheit, in der Signalpegel gemeldet werden.</translation>
    </message>
    <message>
        <source>amplitude units</source>
        <translation>Amplitudeneinheiten</translation>
    </message>
    <message>
        <source>Smoothed raw measurements</source>
        <translation>Geglättete Rohmesswerte</translation>
    </message>
    <message>
        <source>Filters the pseudoranges in 5A.</source>
        <translation>Filtert die Pseudostrecken in 5A.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>All chosen sentences share this one interval.</source>
        <translation>Alle gewählten Sätze teilen sich dieses eine Intervall.</translation>
    </message>
    <message>
        <source>Satellites used</source>
        <translation>Genutzte Satelliten</translation>
    </message>
    <message>
        <source>Position, motion and date</source>
        <translation>Position, Bewegung und Datum</translation>
    </message>
    <message>
        <source>Sends %1 on a port that is set to NMEA.</source>
        <translation>Sendet %1 an einem Port, der auf NMEA gestellt ist.</translation>
    </message>
    <message>
        <source>3D, else 2D</source>
        <translation>3D, sonst 2D</translation>
    </message>
    <message>
        <source>land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>sea</source>
        <translation>See</translation>
    </message>
    <message>
        <source>air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>stationary</source>
        <translation>ortsfest</translation>
    </message>
    <message>
        <source>Altitude for 2D fixes</source>
        <translation>Höhe für 2D-Fixes</translation>
    </message>
    <message>
        <source>The height that is assumed when only 2D fixes are made.</source>
        <translation>Die Höhe, die angenommen wird, wenn nur 2D-Fixes berechnet werden.</translation>
    </message>
    <message>
        <source>What the altitude for 2D fixes is measured from.</source>
        <translation>Worauf sich die Höhe für 2D-Fixes bezieht.</translation>
    </message>
    <message>
        <source>Use more than four satellites</source>
        <translation>Mehr als vier Satelliten nutzen</translation>
    </message>
    <message>
        <source>An SVeeSix uses the highest six instead of the best four.</source>
        <translation>Ein SVeeSix nutzt die höchsten sechs statt der besten vier.</translation>
    </message>
    <message>
        <source>Satellite for a one-satellite clock</source>
        <translation>Satellit für die Ein-Satelliten-Uhr</translation>
    </message>
    <message>
        <source>The PRN that gives the time in that kind of fix.</source>
        <translation>Die PRN, die bei dieser Art von Fix die Zeit liefert.</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Softens the jumps when the satellites in use change.</source>
        <translation>Mildert die Sprünge beim Wechsel der genutzten Satelliten.</translation>
    </message>
    <message>
        <source>Hides very slow motion, so turn it off for walking or drifting.</source>
        <translation>Unterdrückt sehr langsame Bewegung; zum Gehen oder Treiben daher ausschalten.</translation>
    </message>
    <message>
        <source>Averages the altitude over a few seconds.</source>
        <translation>Mittelt die Höhe über einige Sekunden.</translation>
    </message>
    <message>
        <source>The smaller, the smoother the track; 1 turns that filter off.</source>
        <translation>Je kleiner, desto glatter der Track; 1 schaltet dieses Filter aus.</translation>
    </message>
    <message>
        <source>An SVeeSix has only this switch for steadying the position.</source>
        <translation>Ein SVeeSix hat nur diesen Schalter zum Beruhigen der Position.</translation>
    </message>
    <message>
        <source>Differential GPS</source>
        <translation>Differenzielles GPS</translation>
    </message>
    <message>
        <source>Use corrections</source>
        <translation>Korrekturen verwenden</translation>
    </message>
    <message>
        <source>Whether fixes use differential corrections, or even need them.</source>
        <translation>Ob Fixes differenzielle Korrekturen verwenden oder sogar erfordern.</translation>
    </message>
    <message>
        <source>Older corrections are not used.</source>
        <translation>Ältere Korrekturen werden nicht verwendet.</translation>
    </message>
    <message>
        <source>TAIP</source>
        <translation>TAIP</translation>
    </message>
    <message>
        <source>altitude</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>compact position</source>
        <translation>kompakte Position</translation>
    </message>
    <message>
        <source>vehicle id</source>
        <translation>Fahrzeug-ID</translation>
    </message>
    <message>
        <source>long navigation</source>
        <translation>Navigation, lang</translation>
    </message>
    <message>
        <source>position and velocity</source>
        <translation>Position und Geschwindigkeit</translation>
    </message>
    <message>
        <source>status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Offset from the hour</source>
        <translation>Versatz zur vollen Stunde</translation>
    </message>
    <message>
        <source>When in each hour the first message is sent.</source>
        <translation>Wann in jeder Stunde die erste Nachricht gesendet wird.</translation>
    </message>
    <message>
        <source>Vehicle id</source>
        <translation>Fahrzeug-ID</translation>
    </message>
    <message>
        <source>Four characters that name this receiver.</source>
        <translation>Vier Zeichen, die diesen Empfänger benennen.</translation>
    </message>
    <message>
        <source>Add the vehicle id</source>
        <translation>Fahrzeug-ID anfügen</translation>
    </message>
    <message>
        <source>Each message carries the id.</source>
        <translation>Jede Nachricht enthält die ID.</translation>
    </message>
    <message>
        <source>Add a checksum</source>
        <translation>Prüfsumme anfügen</translation>
    </message>
    <message>
        <source>Each message carries a checksum.</source>
        <translation>Jede Nachricht enthält eine Prüfsumme.</translation>
    </message>
    <message>
        <source>Echo commands</source>
        <translation>Befehlsecho</translation>
    </message>
    <message>
        <source>Commands that set something are sent back.</source>
        <translation>Befehle, die etwas einstellen, werden zurückgesendet.</translation>
    </message>
    <message>
        <source>Send scheduled messages</source>
        <translation>Geplante Nachrichten senden</translation>
    </message>
    <message>
        <source>Without it, messages come only when asked for.</source>
        <translation>Sonst kommen Nachrichten nur auf Anfrage.</translation>
    </message>
    <message>
        <source>End messages with a new line</source>
        <translation>Zeilenumbruch nach Nachrichten</translation>
    </message>
    <message>
        <source>Each message is followed by CR and LF.</source>
        <translation>Auf jede Nachricht folgen CR und LF.</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>power-up</source>
        <translation>Anlauf</translation>
    </message>
    <message>
        <source>automatic holdover</source>
        <translation>automatischer Holdover</translation>
    </message>
    <message>
        <source>manual holdover</source>
        <translation>manueller Holdover</translation>
    </message>
    <message>
        <source>recovery</source>
        <translation>Wiedereinregeln</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>deaktiviert</translation>
    </message>
    <message>
        <source>the receiver had no almanac yet; let it track for 15 minutes</source>
        <translation>der Empfänger hatte noch keinen Almanach; lassen Sie ihn 15 Minuten lang Satelliten verfolgen</translation>
    </message>
    <message>
        <source>give a position, a time or both</source>
        <translation>geben Sie eine Position, eine Zeit oder beides an</translation>
    </message>
    <message>
        <source>almanac, health, ionosphere and UTC</source>
        <translation>Almanach, Satellitenzustand, Ionosphäre und UTC</translation>
    </message>
    <message>
        <source>TSIP 60 and 61</source>
        <translation>TSIP 60 und 61</translation>
    </message>
    <message>
        <source>firmware 7.74 has no user-defined datum; choose one from the list</source>
        <translation>Firmware 7.74 kennt kein benutzerdefiniertes Bezugssystem; wählen Sie eines aus der Liste</translation>
    </message>
    <message>
        <source>this model or firmware lacks it: it refuses packet %1</source>
        <translation>diesem Modell oder dieser Firmware fehlt das: Paket %1 wird abgelehnt</translation>
    </message>
    <message>
        <source>the receiver forgets it at every reset</source>
        <translation>der Empfänger vergisst das bei jedem Reset</translation>
    </message>
    <message>
        <source>TSIP has no code for %1 baud</source>
        <translation>TSIP hat keinen Code für %1 Baud</translation>
    </message>
    <message>
        <source>user-datum selects itself, so datum cannot be another with it</source>
        <translation>user-datum wählt sich selbst aus, daher kann datum nicht zugleich ein anderes sein</translation>
    </message>
    <message>
        <source>the receiver keeps no user-defined datum; set user-datum</source>
        <translation>im Empfänger ist kein eigenes Bezugssystem hinterlegt; setzen Sie user-datum</translation>
    </message>
    <message>
        <source>the receiver has not yet reported its present settings</source>
        <translation>der Empfänger hat seine aktuellen Einstellungen noch nicht gemeldet</translation>
    </message>
    <message>
        <source>This erases the saved settings, almanac and position, and the port returns to its factory speed. Keep a profile to restore the settings; the next fix takes minutes.</source>
        <translation>Dies löscht die gespeicherten Einstellungen, den Almanach und die Position, und der Port kehrt zur Baudrate ab Werk zurück. Sichern Sie ein Profil, um die Einstellungen wiederherstellen zu können; der nächste Fix dauert Minuten.</translation>
    </message>
    <message>
        <source>This erases the almanac, the position and all settings that were not saved, the port&apos;s too. Save first; the next fix takes minutes.</source>
        <translation>Dies löscht den Almanach, die Position und alle nicht gespeicherten Einstellungen, auch die des Ports. Speichern Sie vorher; der nächste Fix dauert Minuten.</translation>
    </message>
    <message>
        <source>Binnacle can use a port only with TSIP both ways, 8 data bits and one speed. To recover, use the other port, or take away both power and backup battery before anything is saved.</source>
        <translation>Binnacle kann einen Port nur mit TSIP in beiden Richtungen, 8 Datenbits und einheitlicher Baudrate verwenden. Abhilfe: den anderen Port verwenden oder sowohl Stromversorgung als auch Pufferbatterie trennen, bevor etwas gespeichert wird.</translation>
    </message>
    <message>
        <source>This replaces the learnt oscillator offset, and with a wrong one the receiver finds no satellites. Keep a copy of report 4D first.</source>
        <translation>Dies ersetzt die gelernte Oszillatorablage, und mit einer falschen findet der Empfänger keine Satelliten. Sichern Sie vorher eine Kopie von Meldung 4D.</translation>
    </message>
    <message>
        <source>A timing receiver takes this in place of its surveyed position, and an error in it shifts the pulse. Keep a copy of report 8F-AC first.</source>
        <translation>Ein Timing-Empfänger übernimmt dies anstelle seiner eingemessenen Position, und ein Fehler darin verschiebt den Impuls. Sichern Sie vorher eine Kopie von Meldung 8F-AC.</translation>
    </message>
    <message>
        <source>Load only data that a receiver gave out, unchanged: wrong data can stop it from finding satellites. A cold start (1E) recovers.</source>
        <translation>Laden Sie nur Daten, die ein Empfänger ausgegeben hat, und zwar unverändert: Falsche Daten können verhindern, dass er Satelliten findet. Abhilfe: ein Kaltstart (1E).</translation>
    </message>
    <message>
        <source>An unhealthy satellite&apos;s data can lock the receiver up. A power cycle recovers.</source>
        <translation>Die Daten eines gestörten Satelliten können den Empfänger blockieren. Abhilfe: aus- und wieder einschalten.</translation>
    </message>
    <message>
        <source>doing fixes</source>
        <translation>berechnet Fixes</translation>
    </message>
    <message>
        <source>no GPS time yet</source>
        <translation>noch keine GPS-Zeit</translation>
    </message>
    <message>
        <source>needs initialisation</source>
        <translation>Initialisierung nötig</translation>
    </message>
    <message>
        <source>PDOP is too high</source>
        <translation>PDOP ist zu hoch</translation>
    </message>
    <message>
        <source>no usable satellites</source>
        <translation>keine nutzbaren Satelliten</translation>
    </message>
    <message>
        <source>only 1 usable satellite</source>
        <translation>nur 1 nutzbarer Satellit</translation>
    </message>
    <message>
        <source>only 2 usable satellites</source>
        <translation>nur 2 nutzbare Satelliten</translation>
    </message>
    <message>
        <source>only 3 usable satellites</source>
        <translation>nur 3 nutzbare Satelliten</translation>
    </message>
    <message>
        <source>the chosen satellite is unusable</source>
        <translation>der gewählte Satellit ist nicht nutzbar</translation>
    </message>
    <message>
        <source>T-RAIM rejected the fix</source>
        <translation>T-RAIM hat den Fix verworfen</translation>
    </message>
    <message>
        <source>doing time fixes</source>
        <translation>berechnet Zeit-Fixes</translation>
    </message>
    <message>
        <source>the id and data in hex, with no DLE doubled, such as 8E 15</source>
        <translation>ID und Daten in Hex, ohne verdoppeltes DLE, etwa 8E 15</translation>
    </message>
    <message>
        <source>begin with the packet&apos;s id, which cannot be 10 or 03</source>
        <translation>beginnen Sie mit der Paket-ID, die nicht 10 oder 03 sein darf</translation>
    </message>
    <message>
        <source>TSIP data is up to %1 bytes</source>
        <translation>TSIP-Daten umfassen bis zu %1 Bytes</translation>
    </message>
    <message>
        <source>Discipline</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 seit %2 s</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Real-time clock</source>
        <translation>Echtzeituhr</translation>
    </message>
    <message>
        <source>had no time at start-up</source>
        <translation>hatte beim Start keine Zeit</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>Almanac</source>
        <translation>Almanach</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>ROM checksum error</source>
        <translation>ROM-Prüfsummenfehler</translation>
    </message>
    <message>
        <source>RAM check failed</source>
        <translation>RAM-Test fehlgeschlagen</translation>
    </message>
    <message>
        <source>power supply or FPGA failed</source>
        <translation>Stromversorgung oder FPGA ausgefallen</translation>
    </message>
    <message>
        <source>oscillator control at its limit</source>
        <translation>Oszillatorregelung am Anschlag</translation>
    </message>
    <message>
        <source>oscillator control near its limit</source>
        <translation>Oszillatorregelung nahe am Anschlag</translation>
    </message>
    <message>
        <source>not tracking satellites</source>
        <translation>verfolgt keine Satelliten</translation>
    </message>
    <message>
        <source>not disciplining the oscillator</source>
        <translation>Oszillator wird nicht geregelt</translation>
    </message>
    <message>
        <source>in test mode</source>
        <translation>im Testmodus</translation>
    </message>
    <message>
        <source>EEPROM data was corrupt</source>
        <translation>EEPROM-Daten waren defekt</translation>
    </message>
    <message>
        <source>the pulse was skipped</source>
        <translation>der Impuls wurde ausgelassen</translation>
    </message>
    <message>
        <source>no stored position</source>
        <translation>keine gespeicherte Position</translation>
    </message>
    <message>
        <source>leap second pending</source>
        <translation>Schaltsekunde angekündigt</translation>
    </message>
    <message>
        <source>almanac incomplete</source>
        <translation>Almanach unvollständig</translation>
    </message>
    <message>
        <source>Critical alarms</source>
        <translation>Kritische Alarme</translation>
    </message>
    <message>
        <source>Timing alarms</source>
        <translation>Timing-Alarme</translation>
    </message>
    <message>
        <source>Self-survey</source>
        <translation>Selbsteinmessung</translation>
    </message>
    <message>
        <source>%1% done</source>
        <translation>%1 % erledigt</translation>
    </message>
    <message>
        <source>Custom datum</source>
        <translation>Eigenes Bezugssystem</translation>
    </message>
    <message>
        <source>Backup memory</source>
        <translation>Pufferspeicher</translation>
    </message>
    <message>
        <source>was empty at start-up</source>
        <translation>war beim Start leer</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>erhalten</translation>
    </message>
    <message>
        <source>the checksum of 6F differs</source>
        <translation>die Prüfsumme von 6F weicht ab</translation>
    </message>
    <message>
        <source>turn on report 6F with the setting rate-6f=1</source>
        <translation>schalten Sie Meldung 6F mit der Einstellung rate-6f=1 ein</translation>
    </message>
    <message>
        <source>record with the setting rate-6f=1, so that Binnacle asks for report 58, or send command 38 with type=ephemeris while recording</source>
        <translation>zeichnen Sie mit der Einstellung rate-6f=1 auf, damit Binnacle Meldung 58 anfordert, oder senden Sie während der Aufzeichnung Befehl 38 mit type=ephemeris</translation>
    </message>
    <message>
        <source>set the receiver&apos;s datum to WGS 84 first</source>
        <translation>stellen Sie das Bezugssystem des Empfängers zuerst auf WGS 84</translation>
    </message>
    <message>
        <source>the receiver takes heights above sea level, and PROJ lacks EGM96</source>
        <translation>der Empfänger erwartet Höhen über dem Meeresspiegel, und PROJ fehlt EGM96</translation>
    </message>
    <message>
        <source>there are no oscillator parameters in it; only a Jupiter reports them</source>
        <translation>es sind keine Oszillatorparameter enthalten; nur ein Jupiter meldet sie</translation>
    </message>
    <message>
        <source>Jupiter&apos;s oscillator parameters</source>
        <translation>Oszillatorparameter des Jupiter</translation>
    </message>
    <message>
        <source>the receiver takes no binary commands in NMEA mode; switch its output to binary first (output=binary)</source>
        <translation>der Empfänger nimmt im NMEA-Modus keine Binärbefehle an; stellen Sie seine Ausgabe zuerst auf binär (output=binary)</translation>
    </message>
    <message>
        <source>the receiver takes no sentences in binary mode; switch its output to NMEA first (output=nmea)</source>
        <translation>der Empfänger nimmt im Binärmodus keine Sätze an; stellen Sie seine Ausgabe zuerst auf NMEA (output=nmea)</translation>
    </message>
    <message>
        <source>only a Jupiter has it, and this is a plain Zodiac</source>
        <translation>nur ein Jupiter hat das, und dies ist ein einfacher Zodiac</translation>
    </message>
    <message>
        <source>only a plain Zodiac has it, and this is a Jupiter</source>
        <translation>nur ein einfacher Zodiac hat das, und dies ist ein Jupiter</translation>
    </message>
    <message>
        <source>This erases the stored settings, almanac and position. The port returns to its factory speed, and the next fix takes minutes.</source>
        <translation>Dies löscht die gespeicherten Einstellungen, den Almanach und die Position. Der Port kehrt zur Baudrate ab Werk zurück, und der nächste Fix dauert Minuten.</translation>
    </message>
    <message>
        <source>With a custom speed or 7 data bits Binnacle cannot reach the receiver. To recover, strap the board to start from its ROM defaults.</source>
        <translation>Mit einer benutzerdefinierten Baudrate oder 7 Datenbits kann Binnacle den Empfänger nicht erreichen. Abhilfe: die Platine per Brücke mit ihren ROM-Vorgaben starten lassen.</translation>
    </message>
    <message>
        <source>This replaces the crystal&apos;s calibration, and with wrong values the receiver finds no satellites. Keep a copy of report 1110 first.</source>
        <translation>Dies ersetzt die Kalibrierung des Quarzes, und mit falschen Werten findet der Empfänger keine Satelliten. Sichern Sie vorher eine Kopie von Meldung 1110.</translation>
    </message>
    <message>
        <source>Zodiac data is up to %1 whole 16-bit words</source>
        <translation>Zodiac-Daten umfassen bis zu %1 ganze 16-Bit-Wörter</translation>
    </message>
    <message>
        <source>the firmware mishandles this request&apos;s checksum; use QUERY for one output, or another interval</source>
        <translation>die Firmware behandelt die Prüfsumme dieser Anforderung falsch; verwenden Sie QUERY für eine einzelne Ausgabe oder ein anderes Intervall</translation>
    </message>
    <message>
        <source>the id and data words in hex, low byte first, such as BC 04 01 00 AF 00</source>
        <translation>ID und Datenwörter in Hex, niederwertiges Byte zuerst, etwa BC 04 01 00 AF 00</translation>
    </message>
    <message>
        <source>begin with the message id, low byte first</source>
        <translation>beginnen Sie mit der Nachrichten-ID, niederwertiges Byte zuerst</translation>
    </message>
    <message>
        <source>Validity</source>
        <translation>Gültigkeit</translation>
    </message>
    <message>
        <source>a 3D fix is required</source>
        <translation>ein 3D-Fix ist erforderlich</translation>
    </message>
    <message>
        <source>DGPS is required</source>
        <translation>DGPS ist erforderlich</translation>
    </message>
    <message>
        <source>the expected error is over the limit</source>
        <translation>der erwartete Fehler liegt über der Grenze</translation>
    </message>
    <message>
        <source>dead reckoning is required</source>
        <translation>Koppelnavigation ist erforderlich</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Selbsttest</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>%1 failed or not fitted</source>
        <translation>%1 ausgefallen oder nicht bestückt</translation>
    </message>
    <message>
        <source>not fitted, so settings are not kept</source>
        <translation>nicht bestückt, daher bleiben Einstellungen nicht erhalten</translation>
    </message>
    <message>
        <source>writes have failed</source>
        <translation>Schreibvorgänge sind fehlgeschlagen</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>on GPS time</source>
        <translation>synchron zur GPS-Zeit</translation>
    </message>
    <message>
        <source>on UTC</source>
        <translation>synchron zu UTC</translation>
    </message>
    <message>
        <source>Firmware error</source>
        <translation>Firmwarefehler</translation>
    </message>
    <message>
        <source>Auxiliary port, for corrections</source>
        <translation>Hilfsport, für Korrekturen</translation>
    </message>
    <message>
        <source>It has to be that of the source of corrections.</source>
        <translation>Sie muss mit der Quelle der Korrekturen übereinstimmen.</translation>
    </message>
    <message>
        <source>Binary messages need all eight data bits.</source>
        <translation>Binärnachrichten brauchen alle acht Datenbits.</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Zodiac binary</source>
        <translation>Zodiac binär</translation>
    </message>
    <message>
        <source>They have to be those of the source of corrections.</source>
        <translation>Sie müssen mit der Quelle der Korrekturen übereinstimmen.</translation>
    </message>
    <message>
        <source>when it changes</source>
        <translation>bei Änderung</translation>
    </message>
    <message>
        <source>Channels and signal levels</source>
        <translation>Kanäle und Signalpegel</translation>
    </message>
    <message>
        <source>Ranges and carrier phases</source>
        <translation>Pseudostrecken und Trägerphasen</translation>
    </message>
    <message>
        <source>Time of the next pulse</source>
        <translation>Zeit des nächsten Impulses</translation>
    </message>
    <message>
        <source>Differential corrections</source>
        <translation>Differenzielle Korrekturen</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>Firmwareversion</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Self-test results</source>
        <translation>Selbsttestergebnisse</translation>
    </message>
    <message>
        <source>Oscillator parameters</source>
        <translation>Oszillatorparameter</translation>
    </message>
    <message>
        <source>Power saving</source>
        <translation>Stromsparen</translation>
    </message>
    <message>
        <source>Port settings</source>
        <translation>Porteinstellungen</translation>
    </message>
    <message>
        <source>Last EEPROM write</source>
        <translation>Letztes EEPROM-Schreiben</translation>
    </message>
    <message>
        <source>EEPROM status</source>
        <translation>EEPROM-Status</translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation>Kanalstatus</translation>
    </message>
    <message>
        <source>turn on reports 1007 and 1002 with the settings output=binary, rate-1007=1 and rate-1002=1</source>
        <translation>schalten Sie die Meldungen 1007 und 1002 mit den Einstellungen output=binary, rate-1007=1 und rate-1002=1 ein</translation>
    </message>
    <message>
        <source>record report 1102 for a minute with the settings output=binary, baud=19200 and rate-1102=1</source>
        <translation>zeichnen Sie Meldung 1102 eine Minute lang mit den Einstellungen output=binary, baud=19200 und rate-1102=1 auf</translation>
    </message>
    <message>
        <source>Satellites lower than this are not used.</source>
        <translation>Tiefer stehende Satelliten werden nicht genutzt.</translation>
    </message>
    <message>
        <source>A fix from fewer satellites is marked as invalid.</source>
        <translation>Ein Fix aus weniger Satelliten wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>Require a 3D fix</source>
        <translation>3D-Fix verlangen</translation>
    </message>
    <message>
        <source>A fix that rests on a held altitude is marked as invalid.</source>
        <translation>Ein Fix, der auf einer festen Höhe beruht, wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>Require differential corrections</source>
        <translation>Differenzielle Korrekturen verlangen</translation>
    </message>
    <message>
        <source>A fix without corrections is marked as invalid.</source>
        <translation>Ein Fix ohne Korrekturen wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>Require dead reckoning</source>
        <translation>Koppelnavigation verlangen</translation>
    </message>
    <message>
        <source>A fix without data from the motion sensors is marked as invalid.</source>
        <translation>Ein Fix ohne Daten der Bewegungssensoren wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>Require sensors calibrated by GPS</source>
        <translation>GPS-kalibrierte Sensoren verlangen</translation>
    </message>
    <message>
        <source>A fix is marked as invalid unless GPS is calibrating the motion sensors.</source>
        <translation>Ein Fix wird als ungültig markiert, sofern GPS nicht gerade die Bewegungssensoren kalibriert.</translation>
    </message>
    <message>
        <source>Require a fix from GPS alone</source>
        <translation>Reinen GPS-Fix verlangen</translation>
    </message>
    <message>
        <source>A fix that rests on dead reckoning is marked as invalid.</source>
        <translation>Ein Fix, der auf Koppelnavigation beruht, wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>The receiver does not look for the others.</source>
        <translation>Nach den anderen sucht der Empfänger nicht.</translation>
    </message>
    <message>
        <source>Turned off, the receiver may find its satellites sooner after a stay indoors.</source>
        <translation>Ist dies aus, findet der Empfänger seine Satelliten nach einem Aufenthalt in Gebäuden unter Umständen schneller.</translation>
    </message>
    <message>
        <source>How long the receiver looks only for the satellites that it expects.</source>
        <translation>Wie lange der Empfänger nur nach den erwarteten Satelliten sucht.</translation>
    </message>
    <message>
        <source>User-defined datum %1</source>
        <translation>Eigenes Bezugssystem %1</translation>
    </message>
    <message>
        <source>It is used once its number is selected above.</source>
        <translation>Es wird verwendet, sobald oben seine Nummer gewählt ist.</translation>
    </message>
    <message>
        <source>Tunes the navigation filter to the motion that it can expect.</source>
        <translation>Stimmt das Navigationsfilter auf die zu erwartende Bewegung ab.</translation>
    </message>
    <message>
        <source>not specified</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Altitude for a 2D fix</source>
        <translation>Höhe für einen 2D-Fix</translation>
    </message>
    <message>
        <source>The height above sea level that is assumed when it cannot be measured.</source>
        <translation>Die Höhe über dem Meeresspiegel, die angenommen wird, wenn sie nicht messbar ist.</translation>
    </message>
    <message>
        <source>the last one measured</source>
        <translation>die zuletzt gemessene</translation>
    </message>
    <message>
        <source>Keeps a fix going on a known height when the satellites are too few or badly placed.</source>
        <translation>Hält den Fix mit einer bekannten Höhe aufrecht, wenn die Satelliten zu wenige sind oder ungünstig stehen.</translation>
    </message>
    <message>
        <source>Stops the position from wandering, except in a differential fix.</source>
        <translation>Verhindert, dass die Position wandert, außer bei einem differenziellen Fix.</translation>
    </message>
    <message>
        <source>Evens out the jumps as satellites come and go, except in a differential fix.</source>
        <translation>Gleicht die Sprünge aus, wenn Satelliten kommen und gehen, außer bei einem differenziellen Fix.</translation>
    </message>
    <message>
        <source>Steadies the fix by filtering the ranges.</source>
        <translation>Beruhigt den Fix durch Filtern der Pseudostrecken.</translation>
    </message>
    <message>
        <source>Leaves out measurements with any error in tracking or data.</source>
        <translation>Lässt Messwerte mit jeglichem Tracking- oder Datenfehler aus.</translation>
    </message>
    <message>
        <source>Detect jamming</source>
        <translation>Störsignale erkennen</translation>
    </message>
    <message>
        <source>Antenna and power</source>
        <translation>Antenne und Strom</translation>
    </message>
    <message>
        <source>Lets the receiver switch its radio off for at least this long at a time.</source>
        <translation>Erlaubt dem Empfänger, sein HF-Teil jeweils mindestens so lange abzuschalten.</translation>
    </message>
    <message>
        <source>Use differential corrections</source>
        <translation>Differenzielle Korrekturen verwenden</translation>
    </message>
    <message>
        <source>Applies the RTCM corrections that come in on either port.</source>
        <translation>Wendet die RTCM-Korrekturen an, die an einem der beiden Ports eingehen.</translation>
    </message>
    <message>
        <source>With older corrections the receiver goes back to a plain fix.</source>
        <translation>Bei älteren Korrekturen kehrt der Empfänger zum einfachen Fix zurück.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>cannot unpack the log into %1: %2</source>
        <translation>das Log kann nicht nach %1 entpackt werden: %2</translation>
    </message>
    <message>
        <source>%1 commands are already waiting</source>
        <translation>es warten bereits %1 Befehle</translation>
    </message>
    <message>
        <source>the receiver was lost</source>
        <translation>die Verbindung zum Empfänger ging verloren</translation>
    </message>
    <message>
        <source>the receiver changed its protocol</source>
        <translation>der Empfänger hat sein Protokoll gewechselt</translation>
    </message>
    <message>
        <source>nothing is sent while listening only</source>
        <translation>beim reinen Mithören wird nichts gesendet</translation>
    </message>
    <message>
        <source>no receiver was found: %1</source>
        <translation>es wurde kein Empfänger gefunden: %1</translation>
    </message>
    <message>
        <source>the receiver is busy</source>
        <translation>der Empfänger ist beschäftigt</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>öffnet</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>sucht</translation>
    </message>
    <message>
        <source>receiving, no answer</source>
        <translation>empfängt, keine Antwort</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>keine Daten</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>unlesbar</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>verloren</translation>
    </message>
    <message>
        <source>read to the end</source>
        <translation>zu Ende gelesen</translation>
    </message>
    <message>
        <source>receiving, no answer to commands; check the wire to the receiver&apos;s input, and the parity</source>
        <translation>empfängt, aber keine Antwort auf Befehle; prüfen Sie die Leitung zum Eingang des Empfängers und die Parität</translation>
    </message>
    <message>
        <source>no data; check the receiver&apos;s power and cable, and that its transmit line goes to the port&apos;s receive line</source>
        <translation>keine Daten; prüfen Sie Stromversorgung und Kabel des Empfängers und ob seine Sendeleitung zur Empfangsleitung des Ports führt</translation>
    </message>
    <message>
        <source>no receiver data in %1: %2</source>
        <translation>keine Empfängerdaten in %1: %2</translation>
    </message>
    <message>
        <source>no receiver data in %1: it is empty</source>
        <translation>keine Empfängerdaten in %1: kein Inhalt</translation>
    </message>
    <message>
        <source>no receiver data in %1: none of its %2 bytes is %3</source>
        <translation>keine Empfängerdaten in %1: keines der %2 Bytes ist %3</translation>
    </message>
    <message>
        <source>no receiver data in %1: its %2 bytes hold no packet of any known protocol</source>
        <translation>keine Empfängerdaten in %1: die %2 Bytes enthalten kein Paket eines bekannten Protokolls</translation>
    </message>
    <message>
        <source>the receiver does not report it</source>
        <translation>der Empfänger meldet das nicht</translation>
    </message>
    <message>
        <source>the serial port at the far end of a network link could not follow, and the receiver would be cut off; connect it directly</source>
        <translation>der serielle Port am anderen Ende einer Netzwerkverbindung könnte nicht folgen, und der Empfänger wäre nicht mehr erreichbar; schließen Sie ihn direkt an</translation>
    </message>
    <message>
        <source>not sent without confirmation (--force). %1</source>
        <translation>ohne Bestätigung (--force) nicht gesendet. %1</translation>
    </message>
    <message>
        <source>sent, but reading it back failed: %1</source>
        <translation>gesendet, aber das Rücklesen ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>the receiver answers neither at %1 nor at %2</source>
        <translation>der Empfänger antwortet weder mit %1 noch mit %2</translation>
    </message>
    <message>
        <source>the receiver stayed at %1, so Binnacle went back to that</source>
        <translation>der Empfänger ist bei %1 geblieben, daher ist Binnacle dorthin zurückgekehrt</translation>
    </message>
    <message>
        <source>the receiver still reports %1</source>
        <translation>der Empfänger meldet weiterhin %1</translation>
    </message>
    <message>
        <source>not sent, because an earlier change failed</source>
        <translation>nicht gesendet, weil eine frühere Änderung fehlgeschlagen ist</translation>
    </message>
    <message>
        <source>set; the receiver no longer answers on this port, so it is not known to be saved</source>
        <translation>gesetzt; der Empfänger antwortet an diesem Port nicht mehr, daher ist unbekannt, ob es gespeichert wurde</translation>
    </message>
    <message>
        <source>set until power-off, but not saved: %1</source>
        <translation>bis zum Ausschalten gesetzt, aber nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>set only until power-off: %1</source>
        <translation>nur bis zum Ausschalten gesetzt: %1</translation>
    </message>
    <message>
        <source>there is no fault “%1”; use %2</source>
        <translation>es gibt keine Störung „%1“; möglich: %2</translation>
    </message>
    <message>
        <source>“%1” is not hexadecimal</source>
        <translation>„%1“ ist nicht hexadezimal</translation>
    </message>
    <message>
        <source>“%1” has an odd number of hex digits</source>
        <translation>„%1“ hat eine ungerade Anzahl von Hexziffern</translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation>%1 ist doppelt angegeben</translation>
    </message>
    <message>
        <source>there is no field “%1”; this message has no fields</source>
        <translation>es gibt kein Feld „%1“; diese Nachricht hat keine Felder</translation>
    </message>
    <message>
        <source>there is no field “%1”; the fields are %2</source>
        <translation>es gibt kein Feld „%1“; die Felder sind %2</translation>
    </message>
    <message>
        <source>“%1” is not allowed; use %2</source>
        <translation>„%1“ ist nicht zulässig; erlaubt: %2</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 oder 1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>needs a value</source>
        <translation>braucht einen Wert</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>%1 is out of range; use %2</source>
        <translation>%1 liegt außerhalb des Bereichs; erlaubt: %2</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>does not fit in %1 characters</source>
        <translation>passt nicht in %1 Zeichen</translation>
    </message>
    <message>
        <source>may hold printable ASCII characters only</source>
        <translation>darf nur druckbare ASCII-Zeichen enthalten</translation>
    </message>
    <message>
        <source>has %1 characters; at most %2 fit</source>
        <translation>hat %1 Zeichen; höchstens %2 passen</translation>
    </message>
    <message>
        <source>has %1 bytes; it takes %2</source>
        <translation>hat %1 Bytes; erwartet werden %2</translation>
    </message>
    <message>
        <source>Confirmed by the receiver.</source>
        <translation>Vom Empfänger bestätigt.</translation>
    </message>
    <message>
        <source>Answered with %1.</source>
        <translation>Mit %1 beantwortet.</translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3</source>
        <translation>%1: Geben Sie eine Zahl von %2 bis %3 an</translation>
    </message>
    <message>
        <source>transverse Mercator</source>
        <translation>transversale Mercator</translation>
    </message>
    <message>
        <source>Lambert, 1 parallel</source>
        <translation>Lambert, 1 Parallelkreis</translation>
    </message>
    <message>
        <source>Lambert, 2 parallels</source>
        <translation>Lambert, 2 Parallelkreise</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>New Zealand map grid</source>
        <translation>New Zealand Map Grid</translation>
    </message>
    <message>
        <source>not started</source>
        <translation>nicht gestartet</translation>
    </message>
    <message>
        <source>waiting for the start time</source>
        <translation>wartet auf die Startzeit</translation>
    </message>
    <message>
        <source>waiting for satellites</source>
        <translation>wartet auf Satelliten</translation>
    </message>
    <message>
        <source>positioning</source>
        <translation>bestimmt die Position</translation>
    </message>
    <message>
        <source>synchronising</source>
        <translation>synchronisiert sich</translation>
    </message>
    <message>
        <source>logging</source>
        <translation>zeichnet auf</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>abgeschlossen</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>every</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>set to</source>
        <translation>setzen auf</translation>
    </message>
    <message>
        <source>PRN %1</source>
        <translation>PRN %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Semi-major axis (m)</source>
        <translation>Große Halbachse (m)</translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation>Inverse Abplattung</translation>
    </message>
    <message>
        <source>X to WGS 84 (m)</source>
        <translation>X nach WGS 84 (m)</translation>
    </message>
    <message>
        <source>Y (m)</source>
        <translation>Y (m)</translation>
    </message>
    <message>
        <source>Z (m)</source>
        <translation>Z (m)</translation>
    </message>
    <message>
        <source>Rotation X (″)</source>
        <translation>Rotation X (″)</translation>
    </message>
    <message>
        <source>Rotation Y (″)</source>
        <translation>Rotation Y (″)</translation>
    </message>
    <message>
        <source>Rotation Z (″)</source>
        <translation>Rotation Z (″)</translation>
    </message>
    <message>
        <source>Scale (ppm)</source>
        <translation>Maßstab (ppm)</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>PROJ&apos;s database cannot be read; install proj-data, or check PROJ_DATA</source>
        <translation>die Datenbank von PROJ ist nicht lesbar; installieren Sie proj-data oder prüfen Sie PROJ_DATA</translation>
    </message>
    <message>
        <source>PROJ cannot compute the projection of %1</source>
        <translation>PROJ kann die Projektion von %1 nicht berechnen</translation>
    </message>
    <message>
        <source>calibrated motion sensors are required</source>
        <translation>kalibrierte Bewegungssensoren sind erforderlich</translation>
    </message>
    <message>
        <source>cannot write the picture %1; end its name in .png</source>
        <translation>das Bild %1 kann nicht geschrieben werden; lassen Sie seinen Namen auf .png enden</translation>
    </message>
    <message>
        <source>First fix after %1 s</source>
        <translation>Erster Fix nach %1 s</translation>
    </message>
    <message>
        <source>Restart sent</source>
        <translation>Neustart gesendet</translation>
    </message>
    <message>
        <source>no program reads from it</source>
        <translation>kein Programm liest daraus</translation>
    </message>
    <message>
        <source>there is no such file, and a source takes no user and password</source>
        <translation>diese Datei gibt es nicht, und eine Quelle nimmt weder Benutzer noch Passwort an</translation>
    </message>
    <message>
        <source>Read packets whose checksum is wrong.</source>
        <translation>Pakete mit falscher Prüfsumme lesen.</translation>
    </message>
    <message>
        <source>the receiver did not answer the query for its datum, so the positions may not be WGS 84</source>
        <translation>der Empfänger hat die Frage nach seinem Bezugssystem nicht beantwortet; die Positionen sind daher vielleicht nicht in WGS 84</translation>
    </message>
    <message>
        <source>there was nothing to export: %1</source>
        <translation>es gab nichts zu exportieren: %1</translation>
    </message>
    <message>
        <source>%1 is the source; name another file</source>
        <translation>%1 ist die Quelle; nennen Sie eine andere Datei</translation>
    </message>
    <message>
        <source>.%1 is the extension of a recording; name another file</source>
        <translation>.%1 ist die Endung einer Aufzeichnung; nennen Sie eine andere Datei</translation>
    </message>
    <message>
        <source>.%1 is the extension of another format; end the name in .%2</source>
        <translation>.%1 ist die Endung eines anderen Formats; lassen Sie den Namen auf .%2 enden</translation>
    </message>
    <message>
        <source>it is still being written; stop that first, or name another file</source>
        <translation>sie wird noch geschrieben; beenden Sie das zuerst oder nennen Sie eine andere Datei</translation>
    </message>
    <message>
        <source>it holds a recording; name another file</source>
        <translation>sie enthält eine Aufzeichnung; nennen Sie eine andere Datei</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>it was deleted while it was written</source>
        <translation>sie wurde während des Schreibens gelöscht</translation>
    </message>
    <message>
        <source>its %1 logs were read as one, in the archive&apos;s order: %2</source>
        <translation>die %1 Logs darin wurden als eines gelesen, in der Reihenfolge des Archivs: %2</translation>
    </message>
    <message>
        <source>it is an archive with no log in it</source>
        <translation>es ist ein Archiv ohne Log</translation>
    </message>
    <message>
        <source>it is an archive with no log in it, only %1</source>
        <translation>es ist ein Archiv ohne Log, nur mit %1</translation>
    </message>
    <message>
        <source>this system&apos;s libarchive does not read %1; unpack it first</source>
        <translation>die libarchive dieses Systems liest %1 nicht; entpacken Sie die Datei zuerst</translation>
    </message>
    <message>
        <source>%1 in it is encrypted; unpack it with its password first</source>
        <translation>%1 darin ist verschlüsselt; entpacken Sie es zuerst mit seinem Passwort</translation>
    </message>
    <message>
        <source>the %1 data is damaged (%2)</source>
        <translation>die %1-Daten sind beschädigt (%2)</translation>
    </message>
    <message>
        <source>the %1 data is cut short, and was read as far as it goes</source>
        <translation>die %1-Daten brechen vorzeitig ab und wurden gelesen, so weit sie reichen</translation>
    </message>
    <message>
        <source>the %1 data is cut short before any of it can be unpacked</source>
        <translation>die %1-Daten brechen ab, bevor sich etwas entpacken lässt</translation>
    </message>
    <message>
        <source>what follows the %1 data was not read</source>
        <translation>was auf die %1-Daten folgt, wurde nicht gelesen</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 times its size; if it is a log, unpack it first</source>
        <translation>entpackt ist sie mehr als %1-mal so groß; wenn es ein Log ist, entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>%1 was cut short while it was open; open it again</source>
        <translation>%1 wurde gekürzt, während die Datei geöffnet war; öffnen Sie sie erneut</translation>
    </message>
    <message>
        <source>it is packed with %1; unpack it first (gzip, zip, xz, bzip2, zstd and tar are read as they are)</source>
        <translation>sie ist mit %1 gepackt; entpacken Sie sie zuerst (gzip, zip, xz, bzip2, zstd und tar werden direkt gelesen)</translation>
    </message>
    <message>
        <source>only the first of the logic analyser&apos;s channels was read</source>
        <translation>nur der erste Kanal des Logikanalysators wurde gelesen</translation>
    </message>
    <message>
        <source>all its lines are marked as sent; “decode --commands” reads those</source>
        <translation>alle Zeilen sind als gesendet markiert; „decode --commands“ liest diese</translation>
    </message>
    <message>
        <source>%1 was deleted while it was recorded</source>
        <translation>%1 wurde während der Aufzeichnung gelöscht</translation>
    </message>
    <message>
        <source>%1 was cut short while it was recorded</source>
        <translation>%1 wurde während der Aufzeichnung gekürzt</translation>
    </message>
    <message>
        <source>%1, so the recording has stopped</source>
        <translation>%1; die Aufzeichnung wurde daher gestoppt</translation>
    </message>
    <message>
        <source>Datum not yet known</source>
        <translation>Bezugssystem noch unbekannt</translation>
    </message>
    <message>
        <source>the receiver reports a datum or zone that could not be put back after the test (%1)</source>
        <translation>der Empfänger meldet ein Bezugssystem oder eine Zone, die sich nach dem Test nicht wiederherstellen ließe (%1)</translation>
    </message>
    <message>
        <source>a self-test; the command would only restart it</source>
        <translation>einen Selbsttest; der Befehl würde ihn nur neu starten</translation>
    </message>
    <message>
        <source>a warm start; use a hot or a cold one</source>
        <translation>einen Warmstart; verwenden Sie einen Heiß- oder Kaltstart</translation>
    </message>
    <message>
        <source>a %1 has only one port</source>
        <translation>ein %1 hat nur einen Anschluss</translation>
    </message>
    <message>
        <source>a satellite for a one-satellite clock</source>
        <translation>einen Satelliten für eine Ein-Satelliten-Uhr</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>Paket %1</translation>
    </message>
    <message>
        <source>a position in double precision</source>
        <translation>eine Position in doppelter Genauigkeit</translation>
    </message>
    <message>
        <source>an almanac or other system data</source>
        <translation>einen Almanach oder andere Systemdaten</translation>
    </message>
    <message>
        <source>zeros in the reserved bytes of BB; give them as it reports them</source>
        <translation>Nullen in den reservierten Bytes von BB; geben Sie sie so an, wie er sie meldet</translation>
    </message>
    <message>
        <source>settings for a second port</source>
        <translation>Einstellungen für einen zweiten Anschluss</translation>
    </message>
    <message>
        <source>%1 baud; use %2 to %3</source>
        <translation>%1 Baud; verwenden Sie %2 bis %3</translation>
    </message>
    <message>
        <source>%1; use %2</source>
        <translation>%1; verwenden Sie %2</translation>
    </message>
    <message>
        <source>%1 on a port</source>
        <translation>%1 an einem Anschluss</translation>
    </message>
    <message>
        <source>a change of %1</source>
        <translation>eine Änderung von %1</translation>
    </message>
    <message>
        <source>a kind of fix that only timing receivers have</source>
        <translation>eine Art von Fix, die nur Zeitempfänger haben</translation>
    </message>
    <message>
        <source>a command to save without restarting</source>
        <translation>einen Befehl zum Speichern ohne Neustart</translation>
    </message>
    <message>
        <source>This can overwrite the serial number and other factory data for good.</source>
        <translation>Das kann die Seriennummer und andere Werksdaten endgültig überschreiben.</translation>
    </message>
    <message>
        <source>This can shift or stop the pulse, or step the reported time, for all that depends on this receiver.</source>
        <translation>Das kann den Puls verschieben oder anhalten oder die gemeldete Zeit springen lassen, für alles, was von diesem Empfänger abhängt.</translation>
    </message>
    <message>
        <source>bit %1 (meaning unknown)</source>
        <translation>Bit %1 (Bedeutung unbekannt)</translation>
    </message>
    <message>
        <source>Receiver alarms</source>
        <translation>Alarme des Empfängers</translation>
    </message>
    <message>
        <source>Status alarms</source>
        <translation>Statusalarme</translation>
    </message>
    <message>
        <source>antenna open</source>
        <translation>Antenne unterbrochen</translation>
    </message>
    <message>
        <source>antenna shorted</source>
        <translation>Antenne kurzgeschlossen</translation>
    </message>
    <message>
        <source>in progress</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>SVeeSix, SVeeEight or Lassen</source>
        <translation>SVeeSix, SVeeEight oder Lassen</translation>
    </message>
    <message>
        <source>this receiver (%1) is not known to take %2</source>
        <translation>von diesem Empfänger (%1) ist nicht bekannt, dass er dies annimmt: %2</translation>
    </message>
    <message>
        <source>an unknown model</source>
        <translation>ein unbekanntes Modell</translation>
    </message>
    <message>
        <source>8E-26 without restarting and losing lock; use 8E-4C</source>
        <translation>8E-26 ohne Neustart und Ausrasten; verwenden Sie 8E-4C</translation>
    </message>
    <message>
        <source>8E-26 without restarting</source>
        <translation>8E-26 ohne Neustart</translation>
    </message>
    <message>
        <source>Status bits</source>
        <translation>Statusbits</translation>
    </message>
    <message>
        <source>status bits %1 are set, which have no known meaning</source>
        <translation>die Statusbits %1 sind gesetzt; ihre Bedeutung ist unbekannt</translation>
    </message>
    <message>
        <source>2D, dead reckoning, simulated or holdover</source>
        <translation>2D, Koppelnavigation, simuliert oder Holdover</translation>
    </message>
    <message>
        <source>%1 while waiting for the receiver&apos;s answer</source>
        <translation>%1, während auf die Antwort des Empfängers gewartet wurde</translation>
    </message>
    <message>
        <source>%1; the receiver may now be at %2, or still at %3</source>
        <translation>%1; der Empfänger kann jetzt auf %2 stehen oder noch auf %3</translation>
    </message>
    <message>
        <source>every checksum in %1 is wrong; to read it anyway, use --ignore-checksums, or “Ignore checksums” in the window&apos;s connection options</source>
        <translation>jede Prüfsumme in %1 ist falsch; um trotzdem zu lesen, verwenden Sie --ignore-checksums oder „Prüfsummen ignorieren“ in den Verbindungsoptionen des Fensters</translation>
    </message>
    <message>
        <source>“%1” is ambiguous; write %2 or %3</source>
        <translation>„%1“ ist mehrdeutig; schreiben Sie %2 oder %3</translation>
    </message>
    <message>
        <source>the height %1</source>
        <translation>die Höhe %1</translation>
    </message>
    <message>
        <source>line %1: “%2” is not a number</source>
        <translation>Zeile %1: „%2“ ist keine Zahl</translation>
    </message>
    <message>
        <source>the orbit of PRN %1 is not a GPS orbit</source>
        <translation>die Bahn von PRN %1 ist keine GPS-Bahn</translation>
    </message>
    <message>
        <source>No data for %1</source>
        <translation>Keine Daten für %1</translation>
    </message>
    <message>
        <source>“%1” is not a latitude; write up to 90°, as 48.5, -48,5 or 48 30 00 S</source>
        <translation>„%1“ ist keine Breite; schreiben Sie bis zu 90°, etwa 48.5, -48,5 oder 48 30 00 S</translation>
    </message>
    <message>
        <source>“%1” is not a longitude; write up to 180°, as 11.5, -11,5 or 11 30 00 W</source>
        <translation>„%1“ ist keine Länge; schreiben Sie bis zu 180°, etwa 11.5, -11,5 oder 11 30 00 W</translation>
    </message>
    <message>
        <source>%1 has no command for corrections; forward them unchanged to a port that accepts RTCM</source>
        <translation>%1 hat keinen Befehl für Korrekturen; leiten Sie sie unverändert an einen Port weiter, der RTCM annimmt</translation>
    </message>
    <message>
        <source>a user name cannot contain a colon</source>
        <translation>ein Benutzername darf keinen Doppelpunkt enthalten</translation>
    </message>
    <message>
        <source>they arrive faster than the port can send them</source>
        <translation>sie kommen schneller, als der Port sie annehmen kann</translation>
    </message>
    <message>
        <source>EPSG:%1 is not a geographic, projected or geocentric system that PROJ knows</source>
        <translation>EPSG:%1 ist kein geografisches, projiziertes oder geozentrisches System, das PROJ kennt</translation>
    </message>
    <message>
        <source>“%1” is not a height in metres</source>
        <translation>„%1“ ist keine Höhe in Metern</translation>
    </message>
    <message>
        <source>The baud rate; detected if not given.</source>
        <translation>Die Baudrate des Ports; wird ohne Angabe selbst ermittelt.</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits, such as 8O1; detected if not given.</source>
        <translation>Datenbits, Parität und Stoppbits, etwa 8O1; werden ohne Angabe selbst ermittelt.</translation>
    </message>
    <message>
        <source>A date within nine years of the data, to resolve the GPS week rollover.</source>
        <translation>Ein Tag, der höchstens neun Jahre von den Daten entfernt ist; er legt ihren 1024-Wochen-Zyklus fest.</translation>
    </message>
    <message>
        <source>Simulator: the firmware version, for a model that has several.</source>
        <translation>Simulator: die nachzubildende Version, falls das Modell mehrere hat.</translation>
    </message>
    <message>
        <source>%1 is not an aiding file: it has no list of packets</source>
        <translation>%1 ist keine Starthilfedatei: Die Liste der Pakete fehlt</translation>
    </message>
    <message>
        <source>this aiding data is dated %1, which is in the future; check the computer&apos;s clock</source>
        <translation>diese Starthilfedaten sind auf %1 datiert, also in der Zukunft; prüfen Sie die Uhr des Computers</translation>
    </message>
    <message>
        <source>this aiding data has expired: it is %1 old, and is valid for %2</source>
        <translation>diese Starthilfedaten sind veraltet: Sie sind %1 alt und gelten %2</translation>
    </message>
    <message>
        <source>this aiding data is valid only for the receiver that it came from (%1), and this is another (%2)</source>
        <translation>diese Starthilfedaten passen nur zu dem Empfänger, von dem sie stammen (%1), und dies ist ein anderer (%2)</translation>
    </message>
    <message>
        <source>“%1” is not a time; write 2026-12-20T12:00:00, 2026-12-20 or 12:00:00</source>
        <translation>„%1“ ist keine Zeit; schreiben Sie 2026-12-20T12:00:00, 2026-12-20 oder 12:00:00</translation>
    </message>
    <message>
        <source>it has more than %1 layers of compression or encoding</source>
        <translation>die Datei ist mehr als %1-fach gepackt</translation>
    </message>
    <message>
        <source>it is a recording with no data from a receiver</source>
        <translation>es ist eine Aufzeichnung ohne Daten eines Empfängers</translation>
    </message>
    <message>
        <source>the log does not resolve the week rollover of its ephemerides, so give its date (--date YYYY-MM-DD)</source>
        <translation>aus dem Log geht nicht hervor, aus welchem 1024-Wochen-Zyklus seine Ephemeriden stammen; geben Sie daher sein Datum an (--date YYYY-MM-DD)</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Timing</translation>
    </message>
    <message>
        <source>the receiver has not reported its datum; %1 is assumed</source>
        <translation>der Empfänger hat sein Bezugssystem nicht genannt; %1 wird angenommen</translation>
    </message>
    <message>
        <source>%1 has no command for this</source>
        <translation>%1 hat dafür keinen Befehl</translation>
    </message>
    <message>
        <source>a SkyTraq needs its position and the time for this; give both, or use a cold start</source>
        <translation>ein SkyTraq braucht dafür seine Position und die Zeit; geben Sie beides an oder verwenden Sie einen Kaltstart</translation>
    </message>
    <message>
        <source>Update rate</source>
        <translation>Aktualisierungsrate</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dynamik</translation>
    </message>
    <message>
        <source>car</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>pedestrian</source>
        <translation>Fußgänger</translation>
    </message>
    <message>
        <source>Pin the position when stationary</source>
        <translation>Position im Stillstand festhalten</translation>
    </message>
    <message>
        <source>Pinning speed</source>
        <translation>Pinning-Geschwindigkeit</translation>
    </message>
    <message>
        <source>Pinning delay</source>
        <translation>Pinning-Verzögerung</translation>
    </message>
    <message>
        <source>How long the receiver must stand still before the position is pinned.</source>
        <translation>Wie lange er stehen muss, bevor die Position festgehalten wird.</translation>
    </message>
    <message>
        <source>Unpinning speed</source>
        <translation>Freigabegeschwindigkeit</translation>
    </message>
    <message>
        <source>Unpinning delay</source>
        <translation>Freigabeverzögerung</translation>
    </message>
    <message>
        <source>How long the receiver must move before the position is unpinned.</source>
        <translation>Wie lange er sich bewegen muss, bevor die Position freigegeben wird.</translation>
    </message>
    <message>
        <source>Unpinning distance</source>
        <translation>Freigabeabstand</translation>
    </message>
    <message>
        <source>A fix this far from the pinned position unpins it.</source>
        <translation>Ein Fix in diesem Abstand von der festgehaltenen Position gibt sie frei.</translation>
    </message>
    <message>
        <source>SBAS</source>
        <translation>SBAS</translation>
    </message>
    <message>
        <source>1PPS output</source>
        <translation>1PPS-Ausgang</translation>
    </message>
    <message>
        <source>Runs the receiver in its low-power mode.</source>
        <translation>Betreibt den Empfänger im Modus mit geringerer Stromaufnahme.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>Selbsttest starten</translation>
    </message>
    <message>
        <source>The receiver checks its own parts, and may restart.</source>
        <translation>Der Empfänger prüft seine Baugruppen und startet unter Umständen neu.</translation>
    </message>
    <message>
        <source>Hot start</source>
        <translation>Heißstart</translation>
    </message>
    <message>
        <source>A hot start keeps all data.</source>
        <translation>Ein Heißstart behält alle Daten.</translation>
    </message>
    <message>
        <source>Warm start</source>
        <translation>Warmstart</translation>
    </message>
    <message>
        <source>A warm start clears the ephemerides.</source>
        <translation>Ein Warmstart löscht die Ephemeriden.</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>Kaltstart</translation>
    </message>
    <message>
        <source>A cold start searches the whole sky.</source>
        <translation>Ein Kaltstart sucht den ganzen Himmel ab.</translation>
    </message>
    <message>
        <source>Initial position and time</source>
        <translation>Startposition und Zeit</translation>
    </message>
    <message>
        <source>Latitude, longitude and height in WGS 84, roughly; the time is this computer&apos;s.</source>
        <translation>Breite, Länge und Höhe in WGS 84, ungefähr; die Zeit ist die dieses Computers.</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Werksreset</translation>
    </message>
    <message>
        <source>Reset to factory settings</source>
        <translation>Auf Werkszustand zurücksetzen</translation>
    </message>
    <message>
        <source>Erases the stored settings.</source>
        <translation>Löscht die gespeicherten Einstellungen.</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>only the receiver knows the number of its user-defined ellipsoid and its sign convention; connect it</source>
        <translation>nur der Empfänger kann die Nummer seines Benutzerellipsoids und die von ihm verwendeten Vorzeichen nennen; schließen Sie ihn an</translation>
    </message>
    <message>
        <source>the receiver&apos;s test point did not show its sign convention</source>
        <translation>der Testpunkt des Empfängers hat nicht gezeigt, welche Vorzeichen er verwendet</translation>
    </message>
    <message>
        <source>one command sets this and the PDOP mask, which NAV %1 cannot report; give pdop-mask as well</source>
        <translation>ein einziger Befehl setzt dies und die PDOP-Maske, die NAV %1 nicht melden kann; geben Sie auch pdop-mask an</translation>
    </message>
    <message>
        <source>shifts are %1, and rotations are of the %2</source>
        <translation>Verschiebungen führen %1, Rotationen drehen %2</translation>
    </message>
    <message>
        <source>%1; the rest of this group is sent too, as last sent or else off</source>
        <translation>%1; der Rest dieser Gruppe wird wie zuletzt gesendet mitgeschickt, sonst als „aus“</translation>
    </message>
    <message>
        <source>Concise format</source>
        <translation>Kompaktes Format</translation>
    </message>
    <message>
        <source>It needs a little over half the bytes</source>
        <translation>Es braucht etwas mehr als die Hälfte der Bytes</translation>
    </message>
    <message>
        <source>Include cycle slip counts</source>
        <translation>Mit Phasensprungzählern</translation>
    </message>
    <message>
        <source>This adds cycle slip counts and each satellite&apos;s IODE</source>
        <translation>Dies ergänzt Phasensprungzähler und die IODE jedes Satelliten</translation>
    </message>
    <message>
        <source>Include ephemerides</source>
        <translation>Mit Ephemeriden</translation>
    </message>
    <message>
        <source>Include positions</source>
        <translation>Mit Positionen</translation>
    </message>
    <message>
        <source>RTCM input</source>
        <translation>RTCM-Eingang</translation>
    </message>
    <message>
        <source>RTCM output</source>
        <translation>RTCM-Ausgang</translation>
    </message>
    <message>
        <source>RTCM output as text</source>
        <translation>RTCM-Ausgang als Text</translation>
    </message>
    <message>
        <source>Auxiliary RTCM output</source>
        <translation>Zusätzlicher RTCM-Ausgang</translation>
    </message>
    <message>
        <source>RTCM printout</source>
        <translation>RTCM-Ausdruck</translation>
    </message>
    <message>
        <source>Positions, extended precision</source>
        <translation>Positionen mit mehr Stellen</translation>
    </message>
    <message>
        <source>Ephemerides, ionosphere and UTC</source>
        <translation>Ephemeriden, Ionosphäre und UTC</translation>
    </message>
    <message>
        <source>Navigation, extended precision</source>
        <translation>Navigation mit mehr Stellen</translation>
    </message>
    <message>
        <source>The edge is sent too, as last sent or else rising</source>
        <translation>Die Flanke wird wie zuletzt gesendet mitgeschickt, sonst als steigend</translation>
    </message>
    <message>
        <source>Edge and beep are sent too, as last sent or else at their factory values</source>
        <translation>Flanke und Signalton werden wie zuletzt gesendet mitgeschickt, sonst mit ihren Werkswerten</translation>
    </message>
    <message>
        <source>This port&apos;s other settings are sent too, as last sent or else as 9600 8O1</source>
        <translation>Die übrigen Einstellungen dieses Ports werden wie zuletzt gesendet mitgeschickt, sonst als 9600 8O1</translation>
    </message>
    <message>
        <source>“%1” in the RTCM schedule is not a pair such as 3:10, of a message type from 1 to 64 and an interval from 1 to 255 epochs</source>
        <translation>„%1“ im RTCM-Sendeplan ist kein Paar wie 3:10 aus einem Nachrichtentyp von 1 bis 64 und einem Intervall von 1 bis 255 Epochen</translation>
    </message>
    <message>
        <source>RTCM input version</source>
        <translation>RTCM-Version am Eingang</translation>
    </message>
    <message>
        <source>Maximum age of corrections</source>
        <translation>Höchstalter der Korrekturen</translation>
    </message>
    <message>
        <source>Base station ID</source>
        <translation>ID der Basisstation</translation>
    </message>
    <message>
        <source>Mute RTCM beeps</source>
        <translation>RTCM-Signaltöne aus</translation>
    </message>
    <message>
        <source>RTCM output version</source>
        <translation>RTCM-Version am Ausgang</translation>
    </message>
    <message>
        <source>It has to be one that the rovers accept</source>
        <translation>Die Rover müssen sie annehmen können</translation>
    </message>
    <message>
        <source>This station&apos;s ID</source>
        <translation>ID dieser Station</translation>
    </message>
    <message>
        <source>It limits the rate of corrections for a slow link</source>
        <translation>Sie drosselt die Korrekturen für eine langsame Verbindung</translation>
    </message>
    <message>
        <source>a Trimble 4000 accepts no NMEA sentences</source>
        <translation>ein Trimble 4000 nimmt keine NMEA-Sätze an</translation>
    </message>
    <message>
        <source>%1; the settings in its command that cannot be read are sent too, as last sent or else at their factory values</source>
        <translation>%1; die nicht lesbaren Einstellungen im selben Befehl werden wie zuletzt gesendet mitgeschickt, sonst mit ihren Werkswerten</translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation>Epochenintervall</translation>
    </message>
    <message>
        <source>Fix mode</source>
        <translation>Fix-Modus</translation>
    </message>
    <message>
        <source>Smooth pseudoranges</source>
        <translation>Pseudostrecken glätten</translation>
    </message>
    <message>
        <source>Unweighted solution</source>
        <translation>Ungewichtete Lösung</translation>
    </message>
    <message>
        <source>It is the last in the receiver&apos;s list; a test point finds the receiver&apos;s sign convention before it is sent</source>
        <translation>Es ist das letzte in der Liste des Empfängers und wird mit den Vorzeichen gesendet, die der Empfänger laut einem Testpunkt verwendet</translation>
    </message>
    <message>
        <source>This can erase the saved settings, and leave the port silent or at another speed. Save a profile first.</source>
        <translation>Das kann die gespeicherten Einstellungen löschen und den Anschluss stumm oder mit anderer Geschwindigkeit zurücklassen. Sichern Sie zuerst ein Profil.</translation>
    </message>
    <message>
        <source>the stored position is questionable</source>
        <translation>die gespeicherte Position ist zweifelhaft</translation>
    </message>
    <message>
        <source>PDOP switch (3D to 2D)</source>
        <translation>PDOP-Umschaltung (3D auf 2D)</translation>
    </message>
    <message>
        <source>The port&apos;s baud rate in both directions.</source>
        <translation>Die Baudrate des Ports in beiden Richtungen.</translation>
    </message>
    <message>
        <source>Output protocol</source>
        <translation>Ausgabeprotokoll</translation>
    </message>
    <message>
        <source>Input protocol</source>
        <translation>Eingabeprotokoll</translation>
    </message>
    <message>
        <source>ECEF position</source>
        <translation>ECEF-Position</translation>
    </message>
    <message>
        <source>ECEF velocity</source>
        <translation>ECEF-Geschwindigkeit</translation>
    </message>
    <message>
        <source>Report format</source>
        <translation>Meldungsformat</translation>
    </message>
    <message>
        <source>Height reference</source>
        <translation>Höhenbezug</translation>
    </message>
    <message>
        <source>Time scale</source>
        <translation>Zeitskala</translation>
    </message>
    <message>
        <source>Position fix</source>
        <translation>Positionsbestimmung</translation>
    </message>
    <message>
        <source>Which kind of fix is computed; only timing receivers have the clock modes.</source>
        <translation>Welche Fixes berechnet werden; nur Timing-Empfänger haben die Uhrenmodi.</translation>
    </message>
    <message>
        <source>one-satellite clock</source>
        <translation>Uhr mit einem Satelliten</translation>
    </message>
    <message>
        <source>overdetermined clock</source>
        <translation>überbestimmte Uhr</translation>
    </message>
    <message>
        <source>Adapts the satellite search to the expected motion.</source>
        <translation>Passt die Satellitensuche an die erwartete Bewegung an.</translation>
    </message>
    <message>
        <source>Reference of the 2D altitude</source>
        <translation>Bezug der 2D-Höhe</translation>
    </message>
    <message>
        <source>Track smoothing</source>
        <translation>Trackglättung</translation>
    </message>
    <message>
        <source>Altitude filter</source>
        <translation>Höhenfilter</translation>
    </message>
    <message>
        <source>Altitude filter length</source>
        <translation>Länge des Höhenfilters</translation>
    </message>
    <message>
        <source>The number of fixes averaged; 1 turns it off, and the default depends on the dynamics.</source>
        <translation>Die Zahl der gemittelten Fixes; 1 schaltet den Filter aus, und die Vorgabe hängt von der Dynamik ab.</translation>
    </message>
    <message>
        <source>Track smoothing gain</source>
        <translation>Verstärkung der Trackglättung</translation>
    </message>
    <message>
        <source>Static filter (packet 71)</source>
        <translation>Statischer Filter (Paket 71)</translation>
    </message>
    <message>
        <source>when available</source>
        <translation>wenn vorhanden</translation>
    </message>
    <message>
        <source>required</source>
        <translation>erforderlich</translation>
    </message>
    <message>
        <source>Scheduled message</source>
        <translation>Regelmäßige Nachricht</translation>
    </message>
    <message>
        <source>What a port that is set to TAIP sends automatically.</source>
        <translation>Was ein auf TAIP gestellter Port unaufgefordert sendet.</translation>
    </message>
    <message>
        <source>How often the scheduled message is sent.</source>
        <translation>Wie oft die regelmäßige Nachricht gesendet wird.</translation>
    </message>
    <message>
        <source>What the port sends and accepts; in NMEA only the rates of sentences can be set.</source>
        <translation>Was der Port sendet und annimmt; in NMEA lassen sich nur die Raten der Sätze einstellen.</translation>
    </message>
    <message>
        <source>Short ECEF position</source>
        <translation>ECEF-Position, kurz</translation>
    </message>
    <message>
        <source>Binary navigation reports</source>
        <translation>Binärmeldungen zur Navigation</translation>
    </message>
    <message>
        <source>Binary status reports</source>
        <translation>Binärmeldungen zum Status</translation>
    </message>
    <message>
        <source>Fix validity criteria</source>
        <translation>Kriterien für einen gültigen Fix</translation>
    </message>
    <message>
        <source>Minimum satellites</source>
        <translation>Mindestzahl Satelliten</translation>
    </message>
    <message>
        <source>Maximum horizontal error</source>
        <translation>Maximaler horizontaler Fehler</translation>
    </message>
    <message>
        <source>A fix with a larger expected horizontal error is marked as invalid.</source>
        <translation>Ein Fix mit größerem erwartetem Fehler wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>Maximum vertical error</source>
        <translation>Maximaler vertikaler Fehler</translation>
    </message>
    <message>
        <source>A fix with a larger expected vertical error is marked as invalid.</source>
        <translation>Ein Fix mit größerem erwartetem Höhenfehler wird als ungültig markiert.</translation>
    </message>
    <message>
        <source>Acquisition</source>
        <translation>Satellitensuche</translation>
    </message>
    <message>
        <source>Automatic cold start</source>
        <translation>Automatischer Kaltstart</translation>
    </message>
    <message>
        <source>Cold start timeout</source>
        <translation>Wartezeit bis zum Kaltstart</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>Binnensee</translation>
    </message>
    <message>
        <source>Allow altitude hold</source>
        <translation>Festhalten der Höhe erlauben</translation>
    </message>
    <message>
        <source>Measurement filtering</source>
        <translation>Messwertfilter</translation>
    </message>
    <message>
        <source>Reject poor measurements</source>
        <translation>Schlechte Messwerte verwerfen</translation>
    </message>
    <message>
        <source>The receiver watches for signals that interfere with GPS.</source>
        <translation>Der Empfänger achtet auf Signale, die GPS stören.</translation>
    </message>
    <message>
        <source>Active antenna</source>
        <translation>Aktive Antenne</translation>
    </message>
    <message>
        <source>The receiver expects strong signals, and ignores weak ones.</source>
        <translation>Der Empfänger erwartet starke Signale und ignoriert schwache.</translation>
    </message>
    <message>
        <source>Power-saving off time</source>
        <translation>Ausschaltzeit beim Stromsparen</translation>
    </message>
    <message>
        <source>write a field name before %1 and a value after it</source>
        <translation>schreiben Sie vor %1 einen Feldnamen und dahinter einen Wert</translation>
    </message>
    <message>
        <source>%1 compares numbers, and “%2” is not a number</source>
        <translation>%1 vergleicht Zahlen, und „%2“ ist keine</translation>
    </message>
    <message>
        <source>commands cannot be sent to a file</source>
        <translation>an eine Datei lassen sich keine Befehle senden</translation>
    </message>
    <message>
        <source>bytes arrive but form no packets; check the baud rate, the protocol and the voltage levels</source>
        <translation>es kommen Bytes an, die aber keine Pakete ergeben; prüfen Sie Baudrate, Protokoll und Spannungspegel</translation>
    </message>
    <message>
        <source>%1; waiting to reconnect</source>
        <translation>%1; warte auf erneute Verbindung</translation>
    </message>
    <message>
        <source>that is not an address; write tcp://HOST:PORT, with a port of 1 to 65535</source>
        <translation>das ist keine Adresse; schreiben Sie tcp://HOST:PORT mit einem Port von 1 bis 65535</translation>
    </message>
    <message>
        <source>%1 is not a source; use a file, -, a serial device, tcp://HOST:PORT or sim:MODEL. An NTRIP caster is given as the source of corrections</source>
        <translation>%1 ist keine Quelle; verwenden Sie eine Datei, -, ein serielles Gerät, tcp://HOST:PORT oder sim:MODEL. Ein NTRIP-Caster wird als Quelle der Korrekturen angegeben</translation>
    </message>
    <message>
        <source>%1 would be read as “no value”; leave the field empty for that</source>
        <translation>%1 würde als „kein Wert“ gelesen; lassen Sie das Feld dafür leer</translation>
    </message>
    <message>
        <source>“%1” cannot be read exactly; use %2 in plain digits, quoted in JSON</source>
        <translation>„%1“ lässt sich nicht genau lesen; erlaubt: %2, nur in Ziffern, in JSON in Anführungszeichen</translation>
    </message>
    <message>
        <source>“%1” is not a valid framing; give 7 or 8 data bits, parity N, O or E, and 1 or 2 stop bits, as in 8N1</source>
        <translation>„%1“ ist kein Datenformat; geben Sie 7 oder 8 Datenbits, Parität N, O oder E und 1 oder 2 Stoppbits an, etwa 8N1</translation>
    </message>
    <message>
        <source>give a baud rate and a framing, such as 4800 8N1</source>
        <translation>geben Sie Baudrate und Datenformat an, etwa 4800 8N1</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemvorgabe</translation>
    </message>
    <message>
        <source>Files or a folder, -, a serial device, tcp://HOST:PORT or sim:MODEL.</source>
        <translation>Dateien oder ein Ordner, -, ein serielles Gerät, tcp://HOST:PORT oder sim:MODEL.</translation>
    </message>
    <message>
        <source>%1, or the name of a saved one.</source>
        <translation>%1 oder der Name eines gespeicherten Layouts.</translation>
    </message>
    <message>
        <source>%1 (no longer watched)</source>
        <translation>%1 (nicht mehr überwacht)</translation>
    </message>
    <message>
        <source>%1 (cleared after %2)</source>
        <translation>%1 (behoben nach %2)</translation>
    </message>
    <message>
        <source>In manual holdover</source>
        <translation>Im manuellen Holdover</translation>
    </message>
    <message>
        <source>In holdover</source>
        <translation>Im Holdover</translation>
    </message>
    <message>
        <source>The oscillator is not locked yet</source>
        <translation>Der Oszillator ist noch nicht eingerastet</translation>
    </message>
    <message>
        <source>No fix from satellites: %1</source>
        <translation>Kein Fix von Satelliten: %1</translation>
    </message>
    <message>
        <source>Disciplining is switched off</source>
        <translation>Die Regelung ist ausgeschaltet</translation>
    </message>
    <message>
        <source>The receiver doubts its pulse</source>
        <translation>Der Empfänger zweifelt an seinem Impuls</translation>
    </message>
    <message>
        <source>%1 is %2, beyond ±%3</source>
        <translation>%1 ist %2, außerhalb von ±%3</translation>
    </message>
    <message>
        <source>%1 is %2, above %3</source>
        <translation>%1 ist %2, über %3</translation>
    </message>
    <message>
        <source>%1 is %2, below %3</source>
        <translation>%1 ist %2, unter %3</translation>
    </message>
    <message>
        <source>No packets from the receiver</source>
        <translation>Keine Pakete vom Empfänger</translation>
    </message>
    <message>
        <source>No fix is reported</source>
        <translation>Es wird kein Fix gemeldet</translation>
    </message>
    <message>
        <source>the receiver has not reported %1, so a limit on that raises no alert</source>
        <translation>der Empfänger hat %1 nicht gemeldet, daher löst ein Grenzwert dafür keine Warnmeldung aus</translation>
    </message>
    <message>
        <source>%1 is not an executable file</source>
        <translation>%1 ist keine ausführbare Datei</translation>
    </message>
    <message>
        <source>there is no program “%1”; give its path, with no arguments</source>
        <translation>es gibt kein Programm „%1“; geben Sie seinen Pfad ohne Argumente an</translation>
    </message>
    <message>
        <source>it did not start: %1</source>
        <translation>es ist nicht gestartet: %1</translation>
    </message>
    <message>
        <source>its exit status was %1</source>
        <translation>sein Exit-Status war %1</translation>
    </message>
    <message>
        <source>it took too long, and was ended</source>
        <translation>es dauerte zu lange und wurde beendet</translation>
    </message>
    <message>
        <source>it crashed</source>
        <translation>es ist abgestürzt</translation>
    </message>
    <message>
        <source>too many alerts were waiting for it</source>
        <translation>zu viele Warnmeldungen warteten darauf</translation>
    </message>
    <message>
        <source>%1 was not run for the last alerts: %2</source>
        <translation>%1 wurde für die letzten Warnmeldungen nicht ausgeführt: %2</translation>
    </message>
    <message>
        <source>%1 failed for “%2”: %3</source>
        <translation>%1 ist bei „%2“ fehlgeschlagen: %3</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>a rule has at most %1 characters</source>
        <translation>eine Regel hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>these rules are for another version of Binnacle</source>
        <translation>diese Regeln sind für eine andere Version von Binnacle</translation>
    </message>
    <message>
        <source>there can be at most %1 limits</source>
        <translation>es sind höchstens %1 Grenzwerte möglich</translation>
    </message>
    <message>
        <source>satellites used: %1</source>
        <translation>verwendete Satelliten: %1</translation>
    </message>
    <message>
        <source>antenna not reported</source>
        <translation>Antenne nicht gemeldet</translation>
    </message>
    <message>
        <source>antenna: %1</source>
        <translation>Antenne: %1</translation>
    </message>
    <message>
        <source>oscillator locked</source>
        <translation>Oszillator eingerastet</translation>
    </message>
    <message>
        <source>its fix</source>
        <translation>seinen Fix</translation>
    </message>
    <message>
        <source>the receiver has not reported %1</source>
        <translation>der Empfänger hat %1 nicht gemeldet</translation>
    </message>
    <message>
        <source>write the number of an item, from 0, in place of N</source>
        <translation>schreiben Sie statt N die Nummer eines Eintrags, ab 0</translation>
    </message>
    <message>
        <source>%1 has no number “%2”; it has %3</source>
        <translation>%1 hat keine Zahl „%2“; es hat %3</translation>
    </message>
    <message>
        <source>there is no quantity “%1”; use %2, or a report and its field, such as GGA hdop</source>
        <translation>es gibt keine Größe „%1“; verwenden Sie %2 oder eine Meldung mit ihrem Feld, etwa GGA hdop</translation>
    </message>
    <message>
        <source>“%1” is not a limit for %2, such as %3</source>
        <translation>„%1“ ist kein Grenzwert für %2, wie etwa %3</translation>
    </message>
    <message>
        <source>“beyond” takes a magnitude, with no minus sign</source>
        <translation>„beyond“ erwartet einen Betrag ohne Minuszeichen</translation>
    </message>
    <message>
        <source>“%1” is no rule; use %2, or a limit such as “temperature above 50”</source>
        <translation>„%1“ ist keine Regel; verwenden Sie %2 oder einen Grenzwert wie „temperature above 50“</translation>
    </message>
    <message>
        <source>only antenna and alarm take “except”</source>
        <translation>nur antenna und alarm erlauben „except“</translation>
    </message>
    <message>
        <source>write “antenna except open” or “antenna except short”</source>
        <translation>schreiben Sie „antenna except open“ oder „antenna except short“</translation>
    </message>
    <message>
        <source>there are too many exceptions</source>
        <translation>es sind zu viele Ausnahmen</translation>
    </message>
    <message>
        <source>a silence lasts at least %1 s, since receivers pause between epochs</source>
        <translation>eine Stille dauert mindestens %1 s, da Empfänger zwischen Epochen pausieren</translation>
    </message>
    <message>
        <source>the receiver gave no time; write the time since the start, as in +0:05:00</source>
        <translation>der Empfänger hat keine Zeit gemeldet; geben Sie die Zeit seit dem Beginn an, etwa +0:05:00</translation>
    </message>
    <message>
        <source>the range ends before it begins</source>
        <translation>der Zeitraum endet vor seinem Beginn</translation>
    </message>
    <message>
        <source>the data ends at %1</source>
        <translation>die Daten enden bei %1</translation>
    </message>
    <message>
        <source>there is no data between these times</source>
        <translation>zwischen diesen Zeiten gibt es keine Daten</translation>
    </message>
    <message>
        <source>%1 to %2 (%3)</source>
        <translation>%1 bis %2 (%3)</translation>
    </message>
    <message>
        <source>the receiver&apos;s time goes back, so the phase cannot be evenly spaced; choose a shorter time, or the longest piece</source>
        <translation>die Zeit des Empfängers springt zurück, daher kann die Phase keinen gleichmäßigen Abstand haben; wählen Sie eine kürzere Zeit oder das längste Stück</translation>
    </message>
    <message>
        <source>the gaps are too long to be written out; choose a shorter time, or the longest piece</source>
        <translation>die Lücken sind zu lang, um sie auszuschreiben; wählen Sie eine kürzere Zeit oder das längste Stück</translation>
    </message>
    <message>
        <source>Overlapping Allan deviation</source>
        <translation>Überlappende Allan-Abweichung</translation>
    </message>
    <message>
        <source>Modified Allan deviation</source>
        <translation>Modifizierte Allan-Abweichung</translation>
    </message>
    <message>
        <source>Overlapping Hadamard deviation</source>
        <translation>Überlappende Hadamard-Abweichung</translation>
    </message>
    <message>
        <source>Time deviation</source>
        <translation>Zeitabweichung</translation>
    </message>
    <message>
        <source>Maximum time interval error</source>
        <translation>Größter Zeitintervallfehler</translation>
    </message>
    <message>
        <source>Clock bias</source>
        <translation>Uhrenfehler</translation>
    </message>
    <message>
        <source>PPS offset</source>
        <translation>PPS-Ablage</translation>
    </message>
    <message>
        <source>Clock rate</source>
        <translation>Uhrengang</translation>
    </message>
    <message>
        <source>Oscillator offset</source>
        <translation>Oszillatorablage</translation>
    </message>
    <message>
        <source>These rest on the receiver&apos;s own estimate, which is no independent measurement.</source>
        <translation>Dies beruht auf der eigenen Schätzung des Empfängers, die keine unabhängige Messung ist.</translation>
    </message>
    <message>
        <source>The oldest reports are no longer kept.</source>
        <translation>Die ältesten Meldungen werden nicht mehr aufbewahrt.</translation>
    </message>
    <message>
        <source>Left out as unlocked or unsteady: %1.</source>
        <translation>Ausgelassen, da nicht eingerastet oder unruhig: %1.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>Es fehlen: %1.</translation>
    </message>
    <message>
        <source>Breaks, which no term spans: %1.</source>
        <translation>Unterbrechungen, über die kein Term reicht: %1.</translation>
    </message>
    <message>
        <source>the receiver was not locked to the satellites for long enough</source>
        <translation>der Empfänger war nicht lange genug auf die Satelliten eingerastet</translation>
    </message>
    <message>
        <source>this needs some seconds of the offsets that a timing receiver reports</source>
        <translation>dafür sind einige Sekunden der Ablagen nötig, die ein Timing-Empfänger meldet</translation>
    </message>
    <message>
        <source>Ageing %1 per day, temperature coefficient %2 per °C, from %3 in lock.</source>
        <translation>Alterung %1 pro Tag, Temperaturkoeffizient %2 pro °C, aus %3 im eingerasteten Zustand.</translation>
    </message>
    <message>
        <source>Ageing %1 per day, from %2 in lock. No change of temperature was seen.</source>
        <translation>Alterung %1 pro Tag, aus %2 im eingerasteten Zustand. Die Temperatur hat sich nicht geändert.</translation>
    </message>
    <message>
        <source>Too little data for ageing and temperature coefficient: %1 in lock, and they need an hour.</source>
        <translation>Zu wenig Daten für Alterung und Temperaturkoeffizient: %1 eingerastet, nötig ist eine Stunde.</translation>
    </message>
    <message>
        <source>Temperature and time cannot be told apart: the temperature only rose or fell in these %1.</source>
        <translation>Temperatur und Zeit lassen sich nicht trennen: Die Temperatur ist in diesen %1 nur gestiegen oder gefallen.</translation>
    </message>
    <message>
        <source>Ageing and temperature coefficient need the control voltage of a steered oscillator.</source>
        <translation>Alterung und Temperaturkoeffizient brauchen die Regelspannung eines geregelten Oszillators.</translation>
    </message>
    <message>
        <source>a socket&apos;s path has at most %1 bytes</source>
        <translation>der Pfad eines Sockets hat höchstens %1 Bytes</translation>
    </message>
    <message>
        <source>the shared memory unit cannot be “%1”; use 0 to %2</source>
        <translation>die Shared-Memory-Einheit kann nicht „%1“ sein; möglich sind 0 bis %2</translation>
    </message>
    <message>
        <source>the delay cannot be “%1”; use -1 to 2 s, as in 0.2 or 200 ms</source>
        <translation>die Verzögerung kann nicht „%1“ sein; möglich sind -1 bis 2 s, etwa 0,2 oder 200 ms</translation>
    </message>
    <message>
        <source>a log or a pipe cannot set the clock; connect a receiver</source>
        <translation>ein Log oder eine Pipe kann die Uhr nicht stellen; verbinden Sie einen Empfänger</translation>
    </message>
    <message>
        <source>a simulator cannot set the clock; connect a receiver</source>
        <translation>ein Simulator kann die Uhr nicht stellen; verbinden Sie einen Empfänger</translation>
    </message>
    <message>
        <source>the receiver gives no time</source>
        <translation>der Empfänger liefert keine Zeit</translation>
    </message>
    <message>
        <source>the receiver has no fix</source>
        <translation>der Empfänger hat keinen Fix</translation>
    </message>
    <message>
        <source>the receiver simulates its time</source>
        <translation>der Empfänger simuliert seine Zeit</translation>
    </message>
    <message>
        <source>the receiver gives no date; turn on a message that has one, such as RMC</source>
        <translation>der Empfänger liefert kein Datum; schalten Sie eine Nachricht mit Datum ein, etwa RMC</translation>
    </message>
    <message>
        <source>the receiver&apos;s date may be 1024 weeks off; set this computer&apos;s date, or give today&apos;s in the options of the connection</source>
        <translation>das Datum des Empfängers kann um 1024 Wochen falsch sein; stellen Sie das Datum dieses Computers, oder geben Sie das heutige in den Verbindungsoptionen an</translation>
    </message>
    <message>
        <source>the receiver does not know the UTC offset yet, which takes up to 12.5 min</source>
        <translation>der Empfänger kennt den UTC-Versatz noch nicht; das dauert bis zu 12,5 min</translation>
    </message>
    <message>
        <source>the receiver&apos;s time differs from this computer&apos;s, and it does not say whether it knows the UTC offset; that is sure after 12.5 min with a fix</source>
        <translation>die Zeit des Empfängers weicht von der dieses Computers ab, und er meldet nicht, ob er den UTC-Versatz kennt; nach 12,5 min mit Fix ist das sicher</translation>
    </message>
    <message>
        <source>waiting for three times that arrive at an even pace</source>
        <translation>es wird auf drei gleichmäßig eintreffende Zeiten gewartet</translation>
    </message>
    <message>
        <source>cannot send to %1: %2; chronyd has to run with “refclock SOCK %1”, and this user has to be allowed to write there</source>
        <translation>an %1 lässt sich nicht senden: %2; chronyd muss mit „refclock SOCK %1“ laufen, und dieser Benutzer muss dort schreiben dürfen</translation>
    </message>
    <message>
        <source>cannot write to shared memory unit %1: %2; ntpd or chronyd has to run with that unit, and this user has to be allowed to write to it</source>
        <translation>in die Shared-Memory-Einheit %1 lässt sich nicht schreiben: %2; ntpd oder chronyd muss mit dieser Einheit laufen, und dieser Benutzer muss hineinschreiben dürfen</translation>
    </message>
    <message>
        <source>Commands from Binnacle&apos;s console</source>
        <translation>Befehle aus der Konsole von Binnacle</translation>
    </message>
    <message>
        <source>“%1…” is too long for a script</source>
        <translation>„%1…“ ist zu lang für ein Skript</translation>
    </message>
    <message>
        <source>Ask for: %1</source>
        <translation>Abfragen: %1</translation>
    </message>
    <message>
        <source>Bytes in hex, as they are</source>
        <translation>Bytes in Hex, unverändert</translation>
    </message>
    <message>
        <source>A line of text, as it is</source>
        <translation>Eine Textzeile, unverändert</translation>
    </message>
    <message>
        <source>Add the framing and checksum</source>
        <translation>Rahmen und Prüfsumme ergänzen</translation>
    </message>
    <message>
        <source>bytes in hex</source>
        <translation>Bytes in Hex</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>it took %1 transmissions; the delay counts from the last</source>
        <translation>es waren %1 Übertragungen nötig; die Antwortzeit zählt ab der letzten</translation>
    </message>
    <message>
        <source>sent; no reply came, and none is known to be due</source>
        <translation>gesendet; es kam keine Antwort, und soweit bekannt ist keine vorgesehen</translation>
    </message>
    <message>
        <source>sent; what came after it may or may not be its reply</source>
        <translation>gesendet; was danach kam, ist nicht unbedingt die Antwort</translation>
    </message>
    <message>
        <source>the receiver refused the command: it lacks it, does not accept these values, or is not ready</source>
        <translation>der Empfänger hat den Befehl abgelehnt: Er kennt ihn nicht, nimmt diese Werte nicht an oder ist nicht bereit</translation>
    </message>
    <message>
        <source>not every command was answered</source>
        <translation>nicht jeder Befehl wurde beantwortet</translation>
    </message>
    <message>
        <source>not sent: %1</source>
        <translation>nicht gesendet: %1</translation>
    </message>
    <message>
        <source>This changes a port&apos;s speed, framing or protocol, and can cut the link. To recover, connect again and let Binnacle search.</source>
        <translation>Dies ändert Baudrate, Datenformat oder Protokoll einer Schnittstelle und kann die Verbindung unterbrechen. Verbinden Sie dann neu und lassen Sie Binnacle suchen.</translation>
    </message>
    <message>
        <source>at most %1 bytes are sent at a time</source>
        <translation>es werden höchstens %1 Bytes auf einmal gesendet</translation>
    </message>
    <message>
        <source>--line-end goes with --text</source>
        <translation>--line-end gehört zu --text</translation>
    </message>
    <message>
        <source>no binary protocol is known to frame this in; choose the protocol, or send the whole frame with --hex</source>
        <translation>es ist kein Binärprotokoll für den Rahmen bekannt; wählen Sie das Protokoll oder senden Sie den ganzen Rahmen mit --hex</translation>
    </message>
    <message>
        <source>--line-end takes crlf, cr, lf or none</source>
        <translation>--line-end erwartet crlf, cr, lf oder none</translation>
    </message>
    <message>
        <source>this is not text; send its bytes with --hex</source>
        <translation>das ist kein Text; senden Sie die Bytes mit --hex</translation>
    </message>
    <message>
        <source>use --hex HEX or --text LINE, with --frame to add the framing</source>
        <translation>verwenden Sie --hex HEX oder --text ZEILE; --frame ergänzt den Rahmen</translation>
    </message>
    <message>
        <source>the receiver&apos;s protocol is unknown; use --hex or --text</source>
        <translation>das Protokoll des Empfängers ist unbekannt; verwenden Sie --hex oder --text</translation>
    </message>
    <message>
        <source>a quote is not closed</source>
        <translation>ein Anführungszeichen ist nicht geschlossen</translation>
    </message>
    <message>
        <source>“%1” is not NAME=VALUE</source>
        <translation>„%1“ ist nicht NAME=WERT</translation>
    </message>
    <message>
        <source>Simulator: a timing receiver is as another program left it.</source>
        <translation>Simulator: Ein Zeitempfänger ist so eingestellt, wie ihn ein anderes Programm hinterlassen hat.</translation>
    </message>
    <message>
        <source>Simulator: %1. KIND@FROM-UNTIL limits it to those seconds. May be repeated.</source>
        <translation>Simulator: %1. KIND@FROM-UNTIL begrenzt die Störung auf diese Sekunden. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Recording (pcapng)</source>
        <translation>Aufzeichnung (pcapng)</translation>
    </message>
    <message>
        <source>Opens in Binnacle with the same fixes and dates.</source>
        <translation>Öffnet in Binnacle mit denselben Fixes und Zeiten.</translation>
    </message>
    <message>
        <source>the range begins or ends in %1 s with no data, which the recording does not show; widen it to the next epoch</source>
        <translation>der Bereich beginnt oder endet mit %1 s ohne Daten, die die Aufzeichnung nicht zeigt; erweitern Sie ihn bis zur nächsten Epoche</translation>
    </message>
    <message>
        <source>there was nothing to export in the selection</source>
        <translation>in der Auswahl gab es nichts zu exportieren</translation>
    </message>
    <message>
        <source>the start of this connection is no longer kept, so the selection cannot be found; export by its times instead</source>
        <translation>der Anfang dieser Verbindung ist nicht mehr gespeichert, daher lässt sich die Auswahl nicht finden; exportieren Sie stattdessen nach ihren Zeiten</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 and %2 overlap from %3 to %4, and both are read</source>
        <translation>%1 und %2 überschneiden sich von %3 bis %4, und beide werden gelesen</translation>
    </message>
    <message>
        <source>%1 more files overlap</source>
        <translation>%1 weitere Dateien überschneiden sich</translation>
    </message>
    <message>
        <source>only files and folders can be read as one log, and %1 is neither</source>
        <translation>nur Dateien und Ordner lassen sich als ein Log lesen, und %1 ist keines von beiden</translation>
    </message>
    <message>
        <source>at most %1 files can be read as one log; open fewer</source>
        <translation>höchstens %1 Dateien lassen sich als ein Log lesen; öffnen Sie weniger</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>ausgelassen: %1</translation>
    </message>
    <message>
        <source>left out, with no receiver data: %1</source>
        <translation>ausgelassen, da ohne Empfängerdaten: %1</translation>
    </message>
    <message>
        <source>there is no log in %1</source>
        <translation>in %1 gibt es kein Log</translation>
    </message>
    <message>
        <source>left out, as exported from the other files: %1</source>
        <translation>ausgelassen, da aus den anderen Dateien exportiert: %1</translation>
    </message>
    <message>
        <source>read in the order of their names, for lack of dates: %1</source>
        <translation>mangels Datum in der Reihenfolge ihrer Namen gelesen: %1</translation>
    </message>
    <message>
        <source>byte %1: %2 → %3</source>
        <translation>Byte %1: %2 → %3</translation>
    </message>
    <message>
        <source>The packets are the same, byte for byte.</source>
        <translation>Die Pakete sind Byte für Byte gleich.</translation>
    </message>
    <message>
        <source>Damaged: %1</source>
        <translation>Defekt: %1</translation>
    </message>
    <message>
        <source>Not part of any packet</source>
        <translation>Gehört zu keinem Paket</translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation>Unbekannte Nachricht</translation>
    </message>
    <message>
        <source>that part of the connection is no longer kept</source>
        <translation>dieser Teil der Verbindung wird nicht mehr aufbewahrt</translation>
    </message>
    <message>
        <source>after the length, give the cable&apos;s velocity factor (0.4 to 1) or one of these types: %1</source>
        <translation>geben Sie nach der Länge den Verkürzungsfaktor des Kabels (0,4 bis 1) oder einen dieser Typen an: %1</translation>
    </message>
    <message>
        <source>write each cable as a length and a type, such as 15 m RG-58</source>
        <translation>geben Sie jedes Kabel mit Länge und Typ an, etwa 15 m RG-58</translation>
    </message>
    <message>
        <source>Give position and time</source>
        <translation>Position und Zeit vorgeben</translation>
    </message>
    <message>
        <source>add the height above the WGS 84 ellipsoid, in metres</source>
        <translation>ergänzen Sie die Höhe über dem WGS-84-Ellipsoid in Metern</translation>
    </message>
    <message>
        <source>a WGS 84 latitude, longitude and height above the ellipsoid of -1000 to 18000 m, such as 48.1,11.5,520</source>
        <translation>WGS-84-Breite, -Länge und Höhe über dem Ellipsoid von -1000 bis 18000 m, etwa 48.1,11.5,520</translation>
    </message>
    <message>
        <source>one or more of %1</source>
        <translation>eines oder mehrere von %1</translation>
    </message>
    <message>
        <source>Pulse (PPS)</source>
        <translation>Impuls (PPS)</translation>
    </message>
    <message>
        <source>Antenna cable delay</source>
        <translation>Laufzeit des Antennenkabels</translation>
    </message>
    <message>
        <source>The pulse is sent earlier by this much, to make up for the cable.</source>
        <translation>Der Impuls kommt um so viel früher, um das Kabel auszugleichen.</translation>
    </message>
    <message>
        <source>The pulse moves by the change in the delay.</source>
        <translation>Der Impuls verschiebt sich um die Änderung der Laufzeit.</translation>
    </message>
    <message>
        <source>Pulse output</source>
        <translation>Impulsausgang</translation>
    </message>
    <message>
        <source>Whether there is a pulse at the PPS connector.</source>
        <translation>Ob am PPS-Anschluss ein Impuls anliegt.</translation>
    </message>
    <message>
        <source>The pulse stops or starts.</source>
        <translation>Der Impuls setzt aus oder ein.</translation>
    </message>
    <message>
        <source>Edge that is on time</source>
        <translation>Pünktliche Flanke</translation>
    </message>
    <message>
        <source>A rising edge makes a positive pulse.</source>
        <translation>Eine steigende Flanke ergibt einen positiven Impuls.</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>Equipment that triggers on the old edge sees a step of the pulse&apos;s width.</source>
        <translation>Geräte, die auf die bisherige Flanke triggern, sehen einen Sprung um die Impulsbreite.</translation>
    </message>
    <message>
        <source>Send the pulse</source>
        <translation>Impuls senden</translation>
    </message>
    <message>
        <source>Whether the pulse goes on when satellites are lost.</source>
        <translation>Ob der Impuls weiterläuft, wenn Satelliten verloren gehen.</translation>
    </message>
    <message>
        <source>always</source>
        <translation>immer</translation>
    </message>
    <message>
        <source>The pulse stops whenever the condition is not met.</source>
        <translation>Der Impuls setzt aus, solange die Bedingung nicht erfüllt ist.</translation>
    </message>
    <message>
        <source>Pulse period</source>
        <translation>Impulsperiode</translation>
    </message>
    <message>
        <source>The time from one pulse to the next.</source>
        <translation>Die Zeit von einem Impuls zum nächsten.</translation>
    </message>
    <message>
        <source>every second</source>
        <translation>jede Sekunde</translation>
    </message>
    <message>
        <source>even seconds</source>
        <translation>gerade Sekunden</translation>
    </message>
    <message>
        <source>The pulse of every odd second stops or starts.</source>
        <translation>Der Impuls jeder ungeraden Sekunde setzt aus oder ein.</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>Impulsbreite</translation>
    </message>
    <message>
        <source>How long each pulse lasts.</source>
        <translation>Wie lange jeder Impuls dauert.</translation>
    </message>
    <message>
        <source>The edge that is not on time moves.</source>
        <translation>Die nicht pünktliche Flanke verschiebt sich.</translation>
    </message>
    <message>
        <source>The pulse follows</source>
        <translation>Der Impuls folgt</translation>
    </message>
    <message>
        <source>Apart from whole seconds, these differ by nanoseconds.</source>
        <translation>Von ganzen Sekunden abgesehen unterscheiden sie sich um Nanosekunden.</translation>
    </message>
    <message>
        <source>The pulse moves by the difference between the time scales.</source>
        <translation>Der Impuls verschiebt sich um die Differenz der Zeitskalen.</translation>
    </message>
    <message>
        <source>Date and time are sent in</source>
        <translation>Datum und Zeit senden in</translation>
    </message>
    <message>
        <source>GPS time is ahead of UTC by the leap seconds. Binnacle shows UTC either way.</source>
        <translation>Die GPS-Zeit geht UTC um die Schaltsekunden voraus. Binnacle zeigt in jedem Fall UTC.</translation>
    </message>
    <message>
        <source>For every other program that reads this port, the time jumps by the leap seconds.</source>
        <translation>Für jedes andere Programm an dieser Schnittstelle springt die Zeit um die Schaltsekunden.</translation>
    </message>
    <message>
        <source>Antenna position</source>
        <translation>Antennenposition</translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and height above the ellipsoid, not above sea level.</source>
        <translation>WGS-84-Breite, -Länge und Höhe über dem Ellipsoid, nicht über dem Meer.</translation>
    </message>
    <message>
        <source>A running survey ends. Each metre of error in the position moves the pulse by up to 3.3 ns.</source>
        <translation>Eine laufende Einmessung endet. Jeder Meter Positionsfehler verschiebt den Impuls um bis zu 3,3 ns.</translation>
    </message>
    <message>
        <source>Constellations</source>
        <translation>Satellitensysteme</translation>
    </message>
    <message>
        <source>The satellite systems that are used.</source>
        <translation>Die Satellitensysteme, die verwendet werden.</translation>
    </message>
    <message>
        <source>The receiver may lose its satellites for a while, and the pulse may step.</source>
        <translation>Der Empfänger kann zeitweise seine Satelliten verlieren, und der Impuls kann springen.</translation>
    </message>
    <message>
        <source>Survey length</source>
        <translation>Länge der Einmessung</translation>
    </message>
    <message>
        <source>The number of fixes that are averaged, one a second; 86400 take a day.</source>
        <translation>Die Zahl der gemittelten Positionen, eine je Sekunde; 86400 dauern einen Tag.</translation>
    </message>
    <message>
        <source>Survey when no position is saved</source>
        <translation>Ohne gespeicherte Position einmessen</translation>
    </message>
    <message>
        <source>The receiver then surveys by itself after power-on.</source>
        <translation>Der Empfänger misst sich dann nach dem Einschalten selbst ein.</translation>
    </message>
    <message>
        <source>Save the position when a survey ends</source>
        <translation>Position nach der Einmessung speichern</translation>
    </message>
    <message>
        <source>It is then used at once after the next power-on.</source>
        <translation>Sie gilt dann nach dem nächsten Einschalten sofort.</translation>
    </message>
    <message>
        <source>Control loop</source>
        <translation>Regelschleife</translation>
    </message>
    <message>
        <source>Recovery from holdover</source>
        <translation>Wiederanlauf nach Holdover</translation>
    </message>
    <message>
        <source>The loop settles anew, and may lose lock meanwhile.</source>
        <translation>Die Schleife schwingt neu ein und kann dabei ausrasten.</translation>
    </message>
    <message>
        <source>Jam threshold</source>
        <translation>Sprungschwelle</translation>
    </message>
    <message>
        <source>A pulse that is further off is stepped into place, not steered.</source>
        <translation>Ein Impuls, der weiter abliegt, springt an seinen Platz, statt geregelt zu werden.</translation>
    </message>
    <message>
        <source>Time constant</source>
        <translation>Zeitkonstante</translation>
    </message>
    <message>
        <source>Over shorter times the oscillator sets the stability, over longer times the satellites.</source>
        <translation>Über kürzere Zeiten bestimmt der Oszillator die Stabilität, über längere die Satelliten.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Below 0.7 the loop overshoots; above 1.5 it settles slowly.</source>
        <translation>Unter 0,7 schwingt die Schleife über; über 1,5 schwingt sie langsam ein.</translation>
    </message>
    <message>
        <source>Largest frequency offset</source>
        <translation>Größte Frequenzablage</translation>
    </message>
    <message>
        <source>How far the frequency may be pulled to steer the pulse back.</source>
        <translation>Wie weit die Frequenz gezogen werden darf, um den Impuls zurückzuregeln.</translation>
    </message>
    <message>
        <source>Gain and voltages</source>
        <translation>Steilheit und Spannungen</translation>
    </message>
    <message>
        <source>Oscillator gain</source>
        <translation>Steilheit des Oszillators</translation>
    </message>
    <message>
        <source>How the frequency changes with the control voltage, with its sign.</source>
        <translation>Wie sich die Frequenz mit der Regelspannung ändert, mit Vorzeichen.</translation>
    </message>
    <message>
        <source>Lowest control voltage</source>
        <translation>Kleinste Regelspannung</translation>
    </message>
    <message>
        <source>The loop stays above it.</source>
        <translation>Die Schleife bleibt darüber.</translation>
    </message>
    <message>
        <source>Highest control voltage</source>
        <translation>Größte Regelspannung</translation>
    </message>
    <message>
        <source>The loop stays below it.</source>
        <translation>Die Schleife bleibt darunter.</translation>
    </message>
    <message>
        <source>Control voltage at power-on</source>
        <translation>Regelspannung beim Einschalten</translation>
    </message>
    <message>
        <source>The nearer it is to the locked voltage, the sooner the loop locks.</source>
        <translation>Je näher sie an der eingerasteten Spannung liegt, desto eher rastet die Schleife ein.</translation>
    </message>
    <message>
        <source>These set the voltage on the oscillator. Limits that are too wide can damage it, and a gain of the wrong sign drives it to a limit.</source>
        <translation>Diese Werte bestimmen die Spannung am Oszillator. Zu weite Grenzen können ihn beschädigen, und eine Steilheit mit falschem Vorzeichen treibt ihn an den Anschlag.</translation>
    </message>
    <message>
        <source>Disciplining</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>Start a survey</source>
        <translation>Einmessung starten</translation>
    </message>
    <message>
        <source>Averages fixes, then holds their mean as the position.</source>
        <translation>Mittelt Positionen und hält dann ihr Mittel fest.</translation>
    </message>
    <message>
        <source>The position in use is given up, and the pulse is less accurate until the survey ends.</source>
        <translation>Die verwendete Position wird aufgegeben, und der Puls ist bis zum Ende der Vermessung ungenauer.</translation>
    </message>
    <message>
        <source>Save the position</source>
        <translation>Position speichern</translation>
    </message>
    <message>
        <source>A saved position is used after the next power-on.</source>
        <translation>Eine gespeicherte Position gilt nach dem nächsten Einschalten.</translation>
    </message>
    <message>
        <source>Delete the saved position</source>
        <translation>Gespeicherte Position löschen</translation>
    </message>
    <message>
        <source>Delete the saved position before moving the antenna.</source>
        <translation>Löschen Sie die gespeicherte Position, bevor Sie die Antenne versetzen.</translation>
    </message>
    <message>
        <source>After the next power-on the receiver has to survey again.</source>
        <translation>Nach dem nächsten Einschalten muss sich der Empfänger neu einmessen.</translation>
    </message>
    <message>
        <source>Enter holdover</source>
        <translation>Holdover beginnen</translation>
    </message>
    <message>
        <source>Holdover ignores the satellites.</source>
        <translation>Holdover ignoriert die Satelliten.</translation>
    </message>
    <message>
        <source>Lock is lost, and the pulse and the frequency drift until holdover is ended.</source>
        <translation>Die Regelung rastet aus, und Impuls und Frequenz driften, bis der Holdover beendet wird.</translation>
    </message>
    <message>
        <source>End holdover</source>
        <translation>Holdover beenden</translation>
    </message>
    <message>
        <source>Ending it follows the satellites again.</source>
        <translation>Nach dem Beenden folgt er wieder den Satelliten.</translation>
    </message>
    <message>
        <source>The pulse is steered or stepped back into place.</source>
        <translation>Der Impuls wird an seinen Platz zurückgeregelt oder springt dorthin.</translation>
    </message>
    <message>
        <source>Enter recovery</source>
        <translation>Wiederanlauf beginnen</translation>
    </message>
    <message>
        <source>Recovery steers the pulse back quickly.</source>
        <translation>Der Wiederanlauf regelt den Impuls schnell zurück.</translation>
    </message>
    <message>
        <source>Lock is lost, the frequency is pulled, and the pulse may step.</source>
        <translation>Die Regelung rastet aus, die Frequenz wird gezogen, und der Impuls kann springen.</translation>
    </message>
    <message>
        <source>Jam the pulse</source>
        <translation>Impuls setzen</translation>
    </message>
    <message>
        <source>A jam steps the pulse into place.</source>
        <translation>Beim Setzen springt der Impuls an seinen Platz.</translation>
    </message>
    <message>
        <source>The pulse steps by its present error.</source>
        <translation>Der Impuls springt um seinen derzeitigen Fehler.</translation>
    </message>
    <message>
        <source>Disciplining off</source>
        <translation>Regelung aus</translation>
    </message>
    <message>
        <source>Off leaves the control voltage as it is.</source>
        <translation>Aus lässt die Regelspannung, wie sie ist.</translation>
    </message>
    <message>
        <source>Lock is lost, and the oscillator runs free until disciplining is turned on.</source>
        <translation>Die Regelung rastet aus, und der Oszillator läuft frei, bis sie wieder eingeschaltet wird.</translation>
    </message>
    <message>
        <source>Disciplining on</source>
        <translation>Regelung ein</translation>
    </message>
    <message>
        <source>On steers the oscillator.</source>
        <translation>Ein regelt den Oszillator.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save all settings</source>
        <translation>Alle Einstellungen speichern</translation>
    </message>
    <message>
        <source>Keeps the settings, as they are now, over a power cycle.</source>
        <translation>Behält die derzeitigen Einstellungen über das Ausschalten hinaus.</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Impuls</translation>
    </message>
    <message>
        <source>Oscillator</source>
        <translation>Oszillator</translation>
    </message>
    <message>
        <source>Lock is lost, the pulse stops and may step, and settings that were not saved are lost.</source>
        <translation>Die Regelung rastet aus, der Impuls setzt aus und kann springen, und nicht gespeicherte Einstellungen gehen verloren.</translation>
    </message>
    <message>
        <source>Other satellites may be used, which can move the pulse; with too few, lock is lost.</source>
        <translation>Andere Satelliten können verwendet werden, was den Impuls verschieben kann; mit zu wenigen rastet die Regelung aus.</translation>
    </message>
    <message>
        <source>This model stores it at once, and 0 already allows for 30 m of cable.</source>
        <translation>Dieses Modell speichert den Wert sofort, und 0 berücksichtigt bereits 30 m Kabel.</translation>
    </message>
    <message>
        <source>a %1 has no steered oscillator</source>
        <translation>ein %1 hat keinen geregelten Oszillator</translation>
    </message>
    <message>
        <source>a control voltage outside %1 to %2 V</source>
        <translation>eine Regelspannung außerhalb von %1 bis %2 V</translation>
    </message>
    <message>
        <source>the oscillator&apos;s gain cannot be 0</source>
        <translation>die Steilheit des Oszillators darf nicht 0 sein</translation>
    </message>
    <message>
        <source>the lowest control voltage has to be below the highest</source>
        <translation>die kleinste Regelspannung muss unter der größten liegen</translation>
    </message>
    <message>
        <source>the control voltage at power-on, %1 V, has to be within the limits of %2 to %3 V</source>
        <translation>die Regelspannung beim Einschalten, %1 V, muss innerhalb der Grenzen von %2 bis %3 V liegen</translation>
    </message>
    <message>
        <source>with a satellite</source>
        <translation>mit einem Satelliten</translation>
    </message>
    <message>
        <source>with three satellites</source>
        <translation>mit drei Satelliten</translation>
    </message>
    <message>
        <source>Timing reports</source>
        <translation>Zeitmeldungen</translation>
    </message>
    <message>
        <source>Time of the pulse</source>
        <translation>Zeit des Impulses</translation>
    </message>
    <message>
        <source>Sends 8F-AB after each pulse.</source>
        <translation>Sendet 8F-AB nach jedem Impuls.</translation>
    </message>
    <message>
        <source>Timing status and alarms</source>
        <translation>Zeitstatus und Alarme</translation>
    </message>
    <message>
        <source>Sends 8F-AC after each pulse.</source>
        <translation>Sendet 8F-AC nach jedem Impuls.</translation>
    </message>
    <message>
        <source>Clock bias by satellite</source>
        <translation>Uhrenfehler je Satellit</translation>
    </message>
    <message>
        <source>Sends 8F-A7 each second.</source>
        <translation>Sendet jede Sekunde 8F-A7.</translation>
    </message>
    <message>
        <source>a %1 measures the gain by itself</source>
        <translation>ein %1 misst die Steilheit selbst</translation>
    </message>
    <message>
        <source>the settings of a timing receiver</source>
        <translation>die Einstellungen eines Zeitempfängers</translation>
    </message>
    <message>
        <source>the receiver holds no position yet</source>
        <translation>der Empfänger hält noch keine Position fest</translation>
    </message>
    <message>
        <source>8E-A6 for the saved position; use 8E-4C or 8E-45 with segment 7</source>
        <translation>8E-A6 für die gespeicherte Position; verwenden Sie 8E-4C oder 8E-45 mit Segment 7</translation>
    </message>
    <message>
        <source>TSIP can choose among gps, glonass, galileo, beidou and qzss</source>
        <translation>TSIP kann zwischen gps, glonass, galileo, beidou und qzss wählen</translation>
    </message>
    <message>
        <source>In test mode the receiver reports a false time to all that depends on it. A restart ends it.</source>
        <translation>Im Testmodus meldet der Empfänger allem, was von ihm abhängt, eine falsche Zeit. Ein Neustart beendet ihn.</translation>
    </message>
    <message>
        <source>the receiver does not send it when asked; set %1 to 1</source>
        <translation>der Empfänger sendet dies nicht auf Anfrage; setzen Sie %1 auf 1</translation>
    </message>
    <message>
        <source>surveys are turned off; turn on survey-at-start first</source>
        <translation>Vermessungen sind ausgeschaltet; schalten Sie zuerst survey-at-start ein</translation>
    </message>
    <message>
        <source>the id, sub-id, mode and data in hex, such as 90 01 00</source>
        <translation>ID, Unter-ID, Modus und Daten in Hex, etwa 90 01 00</translation>
    </message>
    <message>
        <source>begin with an id from 90 to DF, the sub-id and the mode</source>
        <translation>beginnen Sie mit einer ID von 90 bis DF, der Unter-ID und dem Modus</translation>
    </message>
    <message>
        <source>This begins a firmware upload, and can leave the receiver unusable. Use Trimble&apos;s own program for that.</source>
        <translation>Dies beginnt das Hochladen einer Firmware und kann den Empfänger unbrauchbar machen. Verwenden Sie dafür Trimbles eigenes Programm.</translation>
    </message>
    <message>
        <source>The codes of this reset are not known for certain, and a wrong one erases all settings. Save a profile first, or cycle the power instead.</source>
        <translation>Die Codes dieses Resets sind nicht sicher bekannt, und ein falscher löscht alle Einstellungen. Sichern Sie zuerst ein Profil, oder schalten Sie stattdessen aus und wieder ein.</translation>
    </message>
    <message>
        <source>The data of the command that saves is not known, so it may store or erase anything. Use Trimble&apos;s own program to save.</source>
        <translation>Die Daten des Speicherbefehls sind nicht bekannt; er kann also Beliebiges speichern oder löschen. Speichern Sie mit Trimbles eigenem Programm.</translation>
    </message>
    <message>
        <source>It is not known what this sets in the receiver. Save a profile first.</source>
        <translation>Es ist nicht bekannt, was dies im Empfänger einstellt. Sichern Sie zuerst ein Profil.</translation>
    </message>
    <message>
        <source>Binnacle cannot configure the receiver through a port without TSIP. To recover, use the other port or cycle the power.</source>
        <translation>Über einen Port ohne TSIP kann Binnacle den Empfänger nicht einstellen. Verwenden Sie dann den anderen Port, oder schalten Sie aus und wieder ein.</translation>
    </message>
    <message>
        <source>With every report off, the receiver is silent, and other programs will not find it. To recover, set rate-a1-00=1.</source>
        <translation>Sind alle Meldungen aus, schweigt der Empfänger, und andere Programme finden ihn nicht. Setzen Sie dann rate-a1-00=1.</translation>
    </message>
    <message>
        <source>the pulse is not accurate</source>
        <translation>der Puls ist ungenau</translation>
    </message>
    <message>
        <source>no pulse</source>
        <translation>kein Puls</translation>
    </message>
    <message>
        <source>spoofing or multipath</source>
        <translation>Spoofing oder Mehrwegeempfang</translation>
    </message>
    <message>
        <source>jamming</source>
        <translation>Störsignal</translation>
    </message>
    <message>
        <source>no time from the satellites yet</source>
        <translation>noch keine Zeit von den Satelliten</translation>
    </message>
    <message>
        <source>PDOP too high</source>
        <translation>PDOP zu hoch</translation>
    </message>
    <message>
        <source>usable satellites: %1</source>
        <translation>nutzbare Satelliten: %1</translation>
    </message>
    <message>
        <source>this receiver speaks TSIP v1; connect with the protocol tsip1</source>
        <translation>dieser Empfänger spricht TSIP v1; verbinden Sie mit dem Protokoll tsip1</translation>
    </message>
    <message>
        <source>not known, so the time may be wrong; set report-time-scale to gps</source>
        <translation>unbekannt, die Zeit kann also falsch sein; setzen Sie report-time-scale auf gps</translation>
    </message>
    <message>
        <source>with a fix</source>
        <translation>mit einem Fix</translation>
    </message>
    <message>
        <source>while it is accurate</source>
        <translation>solange er genau ist</translation>
    </message>
    <message>
        <source>The sign has not been verified on this receiver; check it with a counter.</source>
        <translation>Das Vorzeichen ist an diesem Empfänger nicht bestätigt; prüfen Sie es mit einem Zähler.</translation>
    </message>
    <message>
        <source>Pulse offset</source>
        <translation>Pulsversatz</translation>
    </message>
    <message>
        <source>Moves the pulse, apart from the cable delay.</source>
        <translation>Verschiebt den Puls, zusätzlich zur Kabellaufzeit.</translation>
    </message>
    <message>
        <source>The pulse moves by the change in the offset.</source>
        <translation>Der Puls verschiebt sich um die Änderung des Versatzes.</translation>
    </message>
    <message>
        <source>Binnacle shows UTC, but is sure of it only with GPS or Galileo time.</source>
        <translation>Binnacle zeigt UTC, ist sich aber nur mit GPS- oder Galileo-Zeit sicher.</translation>
    </message>
    <message>
        <source>Signals weaker than this are not used.</source>
        <translation>Schwächere Signale werden nicht verwendet.</translation>
    </message>
    <message>
        <source>Above this PDOP there is no position, and a survey waits.</source>
        <translation>Über diesem PDOP gibt es keine Position, und eine Vermessung wartet.</translation>
    </message>
    <message>
        <source>Anti-jamming</source>
        <translation>Schutz vor Störsignalen</translation>
    </message>
    <message>
        <source>Turns on the receiver&apos;s own defence against jamming.</source>
        <translation>Schaltet den eigenen Schutz des Empfängers vor Störsignalen ein.</translation>
    </message>
    <message>
        <source>While it is off, Binnacle asks for it; a program that only listens gets none.</source>
        <translation>Ist die Meldung aus, fragt Binnacle sie ab; ein Programm, das nur mithört, erhält sie nicht.</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>the pulse is off; turn it on as well</source>
        <translation>der Puls ist aus; schalten Sie ihn ebenfalls ein</translation>
    </message>
    <message>
        <source>The log has changed since it was opened. Open it again.</source>
        <translation>Das Log wurde seit dem Öffnen verändert. Öffnen Sie es erneut.</translation>
    </message>
    <message>
        <source>What came before %1 is no longer kept, and is left out. Record a connection to keep all of it.</source>
        <translation>Was vor %1 kam, wird nicht mehr aufbewahrt und bleibt unberücksichtigt. Zeichnen Sie eine Verbindung auf, um alles zu behalten.</translation>
    </message>
    <message>
        <source>The log does not say whether the receiver had a fix.</source>
        <translation>Das Log sagt nicht, ob der Empfänger einen Fix hatte.</translation>
    </message>
    <message>
        <source>There was no fix in %1.</source>
        <translation>In %1 gab es keinen Fix.</translation>
    </message>
    <message>
        <source>There was a fix for %1 of %2.</source>
        <translation>In %1 von %2 gab es einen Fix.</translation>
    </message>
    <message>
        <source>The receiver had no fix for %1, from %2.</source>
        <translation>Der Empfänger hatte ab %2 für %1 keinen Fix.</translation>
    </message>
    <message>
        <source>The receiver had no fix %3 times; the longest was %1, from %2.</source>
        <translation>Der Empfänger hatte %3-mal keinen Fix, am längsten für %1 ab %2.</translation>
    </message>
    <message>
        <source>No data came for %1, from %2.</source>
        <translation>Ab %2 kamen für %1 keine Daten.</translation>
    </message>
    <message>
        <source>The data have %3 gaps; the longest is %1, from %2.</source>
        <translation>Die Daten haben %3 Lücken; die längste dauert %1, ab %2.</translation>
    </message>
    <message>
        <source>The fix was 2D, dead-reckoned or simulated for %1 of the time.</source>
        <translation>In %1 der Zeit war der Fix 2D, gekoppelt oder simuliert.</translation>
    </message>
    <message>
        <source>The receiver&apos;s time jumped away and back, which counts as no gap. Such jumps: %1.</source>
        <translation>Die Zeit des Empfängers sprang weg und zurück, was nicht als Lücke zählt. Solche Sprünge: %1.</translation>
    </message>
    <message>
        <source>The log&apos;s time goes back, so what is missing there is unknown and some times may count twice.</source>
        <translation>Die Zeit des Logs springt zurück. Was dort fehlt, ist unbekannt, und manche Zeiten zählen vielleicht doppelt.</translation>
    </message>
    <message>
        <source>The receiver gave no time, so durations are estimates.</source>
        <translation>Der Empfänger nannte keine Zeit, daher sind Dauern geschätzt.</translation>
    </message>
    <message>
        <source>The scatter is not judged: that takes %1 fixes, and the log has %2.</source>
        <translation>Die Streuung wird nicht beurteilt: Dafür sind %1 Fixes nötig, und das Log hat %2.</translation>
    </message>
    <message>
        <source>The scatter is not judged: most fixes repeat the one before, so the receiver pins or rounds its position.</source>
        <translation>Die Streuung wird nicht beurteilt: Die meisten Fixes wiederholen den vorigen, der Empfänger hält oder rundet also seine Position.</translation>
    </message>
    <message>
        <source>Half of the fixes lay within %1 of the known position, and 95% within %2.</source>
        <translation>Die Hälfte der Fixes lag höchstens %1 von der bekannten Position entfernt, 95% höchstens %2.</translation>
    </message>
    <message>
        <source>Half of the fixes lay within %1 of their mean, and 95% within %2.</source>
        <translation>Die Hälfte der Fixes lag höchstens %1 von ihrem Mittel entfernt, 95% höchstens %2.</translation>
    </message>
    <message>
        <source>Errors change slowly, so less than an hour of fixes may look better than a day would.</source>
        <translation>Fehler ändern sich langsam, daher kann weniger als eine Stunde besser aussehen als ein Tag.</translation>
    </message>
    <message>
        <source>Wild fixes lay up to %1 away, which distorts the mean and the RMS.</source>
        <translation>Ausreißer lagen bis zu %1 entfernt, was Mittel und RMS verfälscht.</translation>
    </message>
    <message>
        <source>Scatter about the mean is not accuracy: an error that all fixes share does not show. That takes a known position.</source>
        <translation>Streuung um das Mittel ist keine Genauigkeit: Ein Fehler, den alle Fixes teilen, bleibt unsichtbar. Dafür braucht es eine bekannte Position.</translation>
    </message>
    <message>
        <source>Most fixes lie over %1 from the known position. Check that position and its datum.</source>
        <translation>Die meisten Fixes liegen über %1 von der bekannten Position entfernt. Prüfen Sie diese Position und ihr Bezugssystem.</translation>
    </message>
    <message>
        <source>The receiver moved, so its accuracy cannot be told. Report on a time when it stood still.</source>
        <translation>Der Empfänger hat sich bewegt, daher bleibt seine Genauigkeit offen. Wählen Sie eine Zeit, in der er stillstand.</translation>
    </message>
    <message>
        <source>With no position, the accuracy cannot be told.</source>
        <translation>Ohne Position bleibt die Genauigkeit offen.</translation>
    </message>
    <message>
        <source>Held and dead-reckoned positions are not measured and say nothing of the accuracy. Left out: %1.</source>
        <translation>Gehaltene und gekoppelte Positionen sind nicht gemessen und sagen nichts über die Genauigkeit. Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Positions in an unknown datum cannot be converted to WGS 84. Left out: %1.</source>
        <translation>Positionen in einem unbekannten Bezugssystem lassen sich nicht in WGS 84 umrechnen. Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>A fix used %1 satellites on average, and %2 at the least.</source>
        <translation>Ein Fix nutzte im Mittel %1 Satelliten und mindestens %2.</translation>
    </message>
    <message>
        <source>The log has no signal levels, so the antenna and the sky are not judged.</source>
        <translation>Das Log hat keine Signalpegel, daher werden Antenne und Himmel nicht beurteilt.</translation>
    </message>
    <message>
        <source>Signal levels are in amplitude units, which differ between models and are not judged.</source>
        <translation>Die Signalpegel sind in Amplitudeneinheiten, die je nach Modell verschieden sind und nicht beurteilt werden.</translation>
    </message>
    <message>
        <source>Signal levels are not judged: no tracked satellite is known to have been above %1°.</source>
        <translation>Die Signalpegel werden nicht beurteilt: Von keinem verfolgten Satelliten ist bekannt, dass er über %1° stand.</translation>
    </message>
    <message>
        <source>Signals from above %1° averaged %2 dB-Hz.</source>
        <translation>Signale von über %1° hatten im Mittel %2 dB-Hz.</translation>
    </message>
    <message>
        <source>Satellites take 12 hours to pass over the whole sky, so an obstruction may not show here.</source>
        <translation>Satelliten brauchen 12 Stunden für den ganzen Himmel, daher zeigt sich ein Hindernis hier vielleicht nicht.</translation>
    </message>
    <message>
        <source>Satellites above %1° were mostly not tracked near azimuth %2. Something may be in the way.</source>
        <translation>Satelliten über %1° wurden nahe Azimut %2 meist nicht verfolgt. Vielleicht ist etwas im Weg.</translation>
    </message>
    <message>
        <source>The oscillator was in holdover for %1.</source>
        <translation>Der Oszillator war für %1 im Holdover.</translation>
    </message>
    <message>
        <source>This receiver does not steer its oscillator, so its offsets are not judged.</source>
        <translation>Dieser Empfänger regelt seinen Oszillator nicht, daher werden seine Ablagen nicht beurteilt.</translation>
    </message>
    <message>
        <source>The receiver put its pulse&apos;s offset at %1 ns RMS.</source>
        <translation>Der Empfänger gab die Ablage seines Pulses mit %1 ns RMS an.</translation>
    </message>
    <message>
        <source>Timing figures are the receiver&apos;s own estimates. Its true error takes a better clock to measure.</source>
        <translation>Die Zeitwerte sind Schätzungen des Empfängers. Seinen wahren Fehler misst nur eine bessere Uhr.</translation>
    </message>
    <message>
        <source>The receiver reported “%1: %2” for %3.</source>
        <translation>Der Empfänger meldete für %3 „%1: %2“.</translation>
    </message>
    <message>
        <source>Restarts of the receiver: %1.</source>
        <translation>Neustarts des Empfängers: %1.</translation>
    </message>
    <message>
        <source>%1 of the packets were damaged.</source>
        <translation>%1 der Pakete waren beschädigt.</translation>
    </message>
    <message>
        <source>About the file: %1</source>
        <translation>Zur Datei: %1</translation>
    </message>
    <message>
        <source>The mean of %1 fixes over %2.</source>
        <translation>Das Mittel aus %1 Positionen über %2.</translation>
    </message>
    <message>
        <source>That is short: it can be metres off, and a day or more is better.</source>
        <translation>Das ist kurz: Es kann um Meter abweichen, und ein Tag oder mehr ist besser.</translation>
    </message>
    <message>
        <source>the receiver held its position all that time; a mean needs 3D fixes</source>
        <translation>der Empfänger hielt die ganze Zeit seine Position fest; ein Mittel braucht 3D-Positionen</translation>
    </message>
    <message>
        <source>there is no 3D fix in WGS 84 to take the mean of</source>
        <translation>es gibt keine 3D-Position in WGS 84, die sich mitteln ließe</translation>
    </message>
    <message>
        <source>the fixes scatter over %1 m, so the antenna did not stand still</source>
        <translation>die Positionen streuen über %1 m, also stand die Antenne nicht still</translation>
    </message>
    <message>
        <source>a mean is taken of a log file</source>
        <translation>ein Mittel wird aus einer Logdatei gebildet</translation>
    </message>
    <message>
        <source>the title is longer than %1 characters</source>
        <translation>der Titel ist länger als %1 Zeichen</translation>
    </message>
    <message>
        <source>the note is longer than %1 characters</source>
        <translation>die Notiz ist länger als %1 Zeichen</translation>
    </message>
    <message>
        <source>the receiver gave no time, position or satellites to report on</source>
        <translation>der Empfänger nannte weder Zeit noch Position noch Satelliten für einen Bericht</translation>
    </message>
    <message>
        <source>no data came in that time; it lies in a gap of the log</source>
        <translation>in dieser Zeit kamen keine Daten; sie liegt in einer Lücke des Logs</translation>
    </message>
    <message>
        <source>nothing lies in that time; the log gives no times</source>
        <translation>in dieser Zeit liegt nichts; das Log nennt keine Zeiten</translation>
    </message>
    <message>
        <source>nothing lies in that time; the log runs from %1 to %2</source>
        <translation>in dieser Zeit liegt nichts; das Log reicht von %1 bis %2</translation>
    </message>
    <message>
        <source>stopped before the end of the log</source>
        <translation>vor dem Ende des Logs angehalten</translation>
    </message>
    <message>
        <source>the field is empty</source>
        <translation>das Feld ist leer</translation>
    </message>
    <message>
        <source>%1 has no field “%2”</source>
        <translation>%1 hat kein Feld „%2“</translation>
    </message>
    <message>
        <source>“%1” is not a signal level, such as above 40 dB-Hz or above 6 AMU</source>
        <translation>„%1“ ist kein Signalpegel wie above 40 dB-Hz oder above 6 AMU</translation>
    </message>
    <message>
        <source>“%1” is not a number of satellites</source>
        <translation>„%1“ ist keine Anzahl von Satelliten</translation>
    </message>
    <message>
        <source>“%1” is not a distance, such as 50 m</source>
        <translation>„%1“ ist keine Entfernung wie 50 m</translation>
    </message>
    <message>
        <source>give a limit: expect PDOP below 4</source>
        <translation>eine Grenze angeben: expect PDOP below 4</translation>
    </message>
    <message>
        <source>“%1” is not an expectation; write it like one of these: %2</source>
        <translation>„%1“ ist keine Erwartung; Beispiele: %2</translation>
    </message>
    <message>
        <source>%1 is not a number; use “is”, “is not” or “contains”</source>
        <translation>%1 ist keine Zahl; „is“, „is not“ oder „contains“ verwenden</translation>
    </message>
    <message>
        <source>give “within” and “for” once each</source>
        <translation>„within“ und „for“ je nur einmal angeben</translation>
    </message>
    <message>
        <source>a reply or an identity does not change, so it takes no “for”</source>
        <translation>eine Antwort oder Kennung ändert sich nicht, daher passt kein „for“</translation>
    </message>
    <message>
        <source>no reply came</source>
        <translation>es kam keine Antwort</translation>
    </message>
    <message>
        <source>not met: %1</source>
        <translation>nicht erfüllt: %1</translation>
    </message>
    <message>
        <source>held for only %1 of %2: %3</source>
        <translation>hielt nur %1 von %2: %3</translation>
    </message>
    <message>
        <source>the receiver stopped reporting it</source>
        <translation>der Empfänger meldet es nicht mehr</translation>
    </message>
    <message>
        <source>not met within %1: %2</source>
        <translation>nicht erfüllt binnen %1: %2</translation>
    </message>
    <message>
        <source>satellites: %1</source>
        <translation>Satelliten: %1</translation>
    </message>
    <message>
        <source>the receiver reports no signal levels</source>
        <translation>der Empfänger meldet keine Signalpegel</translation>
    </message>
    <message>
        <source>the levels are in %1, which cannot be compared with %2</source>
        <translation>die Pegel sind in %1 angegeben und mit %2 nicht vergleichbar</translation>
    </message>
    <message>
        <source>%1 m away</source>
        <translation>%1 m entfernt</translation>
    </message>
    <message>
        <source>no alarms</source>
        <translation>keine Alarme</translation>
    </message>
    <message>
        <source>name a setting and its value: set elevation-mask to 10</source>
        <translation>eine Einstellung und ihren Wert nennen: set elevation-mask to 10</translation>
    </message>
    <message>
        <source>name an action: do cold-start</source>
        <translation>eine Aktion nennen: do cold-start</translation>
    </message>
    <message>
        <source>the script has no steps</source>
        <translation>das Skript hat keine Schritte</translation>
    </message>
    <message>
        <source>this is not plain text</source>
        <translation>das ist kein reiner Text</translation>
    </message>
    <message>
        <source>a line has at most %1 characters</source>
        <translation>eine Zeile hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>a script has at most %1 steps</source>
        <translation>ein Skript hat höchstens %1 Schritte</translation>
    </message>
    <message>
        <source>the script&apos;s version is “%1”, and this release reads version %2</source>
        <translation>das Skript hat die Version „%1“, diese Ausgabe liest Version %2</translation>
    </message>
    <message>
        <source>name the receiver once, before the first step</source>
        <translation>den Empfänger einmal nennen, vor dem ersten Schritt</translation>
    </message>
    <message>
        <source>the receiver has to be one of %1</source>
        <translation>der Empfänger muss einer von diesen sein: %1</translation>
    </message>
    <message>
        <source>“save” stands alone, and keeps what the script has set</source>
        <translation>„save“ steht allein und speichert, was das Skript eingestellt hat</translation>
    </message>
    <message>
        <source>a step begins with send, set, load profile, save, do, wait or expect, not with “%1”</source>
        <translation>ein Schritt beginnt mit send, set, load profile, save, do, wait oder expect, nicht mit „%1“</translation>
    </message>
    <message>
        <source>name a profile in the script&apos;s folder: load profile board.json</source>
        <translation>ein Profil im Ordner des Skripts nennen: load profile board.json</translation>
    </message>
    <message>
        <source>a script loads at most %1 profiles</source>
        <translation>ein Skript lädt höchstens %1 Profile</translation>
    </message>
    <message>
        <source>%1 To allow it, begin the line with “force”.</source>
        <translation>%1 Um es zu erlauben, die Zeile mit „force“ beginnen.</translation>
    </message>
    <message>
        <source>the profile has no settings</source>
        <translation>das Profil enthält keine Einstellungen</translation>
    </message>
    <message>
        <source>the baud rate and framing cannot be changed over a network link</source>
        <translation>Baudrate und Zeichenformat lassen sich über eine Netzwerkverbindung nicht ändern</translation>
    </message>
    <message>
        <source>no line before this one sets anything that is left to save</source>
        <translation>keine frühere Zeile stellt etwas ein, das noch zu speichern wäre</translation>
    </message>
    <message>
        <source>%1 has no report “%2”; “binnacle-cli messages %1” lists them</source>
        <translation>%1 hat keine Meldung „%2“; „binnacle-cli messages %1“ listet sie auf</translation>
    </message>
    <message>
        <source>%1 cannot report %2</source>
        <translation>%1 kann %2 nicht melden</translation>
    </message>
    <message>
        <source>a reply can be expected only after “send”</source>
        <translation>eine Antwort lässt sich nur nach „send“ erwarten</translation>
    </message>
    <message>
        <source>no report of %1 has a field “%2”</source>
        <translation>keine Meldung von %1 hat ein Feld „%2“</translation>
    </message>
    <message>
        <source>the script is for %1, and this receiver is %2</source>
        <translation>das Skript ist für %1, dieser Empfänger ist aber %2</translation>
    </message>
    <message>
        <source>only the first %1 mistakes are named</source>
        <translation>nur die ersten %1 Fehler werden genannt</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>checking the script against the receiver</source>
        <translation>das Skript wird gegen den Empfänger geprüft</translation>
    </message>
    <message>
        <source>passed in %1</source>
        <translation>bestanden in %1</translation>
    </message>
    <message>
        <source>the script has no mistakes</source>
        <translation>das Skript hat keine Fehler</translation>
    </message>
    <message>
        <source>failed at %1</source>
        <translation>fehlgeschlagen in %1</translation>
    </message>
    <message>
        <source>no step was run, because the script has mistakes</source>
        <translation>kein Schritt wurde ausgeführt, weil das Skript Fehler hat</translation>
    </message>
    <message>
        <source>not finished: %1</source>
        <translation>nicht beendet: %1</translation>
    </message>
    <message>
        <source>answered by %1</source>
        <translation>beantwortet mit %1</translation>
    </message>
    <message>
        <source>already set</source>
        <translation>bereits eingestellt</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>bestätigt</translation>
    </message>
    <message>
        <source>the receiver never lost its fix, so it may not have restarted</source>
        <translation>der Empfänger hat seinen Fix nie verloren und ist daher vielleicht nicht neu gestartet</translation>
    </message>
    <message>
        <source>“%1” is not a time of up to 168 h, such as 500 ms, 10 s or 2 min</source>
        <translation>„%1“ ist keine Dauer bis 168 h wie 500 ms, 10 s oder 2 min</translation>
    </message>
    <message>
        <source>not reset, because no profile could be saved: %1</source>
        <translation>nicht zurückgesetzt, weil kein Profil gespeichert werden konnte: %1</translation>
    </message>
    <message>
        <source>Saving a profile first…</source>
        <translation>Zuerst wird ein Profil gespeichert…</translation>
    </message>
    <message>
        <source>Sending %1 of %2…</source>
        <translation>%1 von %2 wird gesendet…</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Reset. The settings that could be read are in %1</source>
        <translation>Zurückgesetzt. Die lesbaren Einstellungen stehen in %1</translation>
    </message>
    <message>
        <source>%1 has no actions</source>
        <translation>%1 hat keine Aktionen</translation>
    </message>
    <message>
        <source>%1 has no action “%2”; it has %3</source>
        <translation>%1 hat keine Aktion „%2“; es gibt %3</translation>
    </message>
    <message>
        <source>no time is sent: %1</source>
        <translation>es wird keine Zeit gesendet: %1</translation>
    </message>
    <message>
        <source>sending the time; this computer&apos;s clock is %1 s ahead of it</source>
        <translation>die Zeit wird gesendet; die Uhr dieses Computers geht %1 s vor</translation>
    </message>
    <message>
        <source>sending the time; this computer&apos;s clock is %1 s behind it</source>
        <translation>die Zeit wird gesendet; die Uhr dieses Computers geht %1 s nach</translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation>es ist kein Empfänger verbunden</translation>
    </message>
    <message>
        <source>name chrony&apos;s socket or a shared memory unit</source>
        <translation>geben Sie den Socket von chrony oder eine Shared-Memory-Einheit an</translation>
    </message>
    <message>
        <source>the receiver no longer reports the survey, and holds no position from it</source>
        <translation>der Empfänger meldet die Einmessung nicht mehr und hält keine Position daraus fest</translation>
    </message>
    <message>
        <source>the receiver reports no survey; see whether %1 is on</source>
        <translation>der Empfänger meldet keine Einmessung; prüfen Sie, ob %1 eingeschaltet ist</translation>
    </message>
    <message>
        <source>Surveying: %1%</source>
        <translation>Einmessung: %1 %</translation>
    </message>
    <message>
        <source>The survey is complete.</source>
        <translation>Die Einmessung ist abgeschlossen.</translation>
    </message>
    <message>
        <source>The position is %1.</source>
        <translation>Die Position ist %1.</translation>
    </message>
    <message>
        <source>It is not saved.</source>
        <translation>Sie ist nicht gespeichert.</translation>
    </message>
    <message>
        <source>a script, a test or an action is running; stop it or wait for its end</source>
        <translation>ein Skript, ein Test oder eine Aktion läuft; stoppen oder das Ende abwarten</translation>
    </message>
    <message>
        <source>The profile&apos;s %1 is left out, since it holds only where the profile was made. If the antenna is still there, set it to %2 yourself.</source>
        <translation>%1 aus dem Profil wird ausgelassen, da der Wert nur dort gilt, wo das Profil entstand. Steht die Antenne noch dort, setzen Sie ihn selbst auf %2.</translation>
    </message>
    <message>
        <source>“%1” does not say when the fault begins and then ends; write it as antenna-fault@60-120 or silent@5min-1h</source>
        <translation>„%1“ sagt nicht, wann die Störung beginnt und danach endet; schreiben Sie antenna-fault@60-120 oder silent@5min-1h</translation>
    </message>
    <message>
        <source>its columns are not those of this test, or it is not in UTF-8 with commas; name a new file</source>
        <translation>ihre Spalten sind nicht die dieser Prüfung, oder sie ist nicht in UTF-8 mit Kommas; geben Sie eine neue Datei an</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, Seriennummer %2</translation>
    </message>
    <message>
        <source>another board took its place during the test</source>
        <translation>während der Prüfung wurde eine andere Platine eingesetzt</translation>
    </message>
    <message>
        <source>it fell silent, or was pulled out, before the test ended</source>
        <translation>sie verstummte oder wurde abgezogen, bevor die Prüfung zu Ende war</translation>
    </message>
    <message>
        <source>%1 sets and tests nothing, so every board would pass</source>
        <translation>%1 setzt und prüft nichts, also würde jede Platine bestehen</translation>
    </message>
    <message>
        <source>%1 is not a port, and takes no commands</source>
        <translation>%1 ist kein Anschluss und nimmt keine Befehle an</translation>
    </message>
    <message>
        <source>%1 is not a pattern of ports; use *, ? or [0-3] in the last part of a name</source>
        <translation>%1 ist kein Muster für Anschlüsse; verwenden Sie *, ? oder [0-3] im letzten Teil eines Namens</translation>
    </message>
    <message>
        <source>name the ports to watch, such as /dev/ttyUSB0 or /dev/ttyUSB*</source>
        <translation>geben Sie die zu überwachenden Anschlüsse an, etwa /dev/ttyUSB0 oder /dev/ttyUSB*</translation>
    </message>
    <message>
        <source>that is %1 ports, and at most %2 can be watched</source>
        <translation>das sind %1 Anschlüsse, und höchstens %2 lassen sich überwachen</translation>
    </message>
    <message>
        <source>the receiver reports its fix too seldom to time a start; set it to report each second</source>
        <translation>der Empfänger meldet seinen Fix zu selten, um einen Start zu messen; stellen Sie ihn auf jede Sekunde ein</translation>
    </message>
    <message>
        <source>the receiver had no steady fix to start from; check the antenna, or use cold starts</source>
        <translation>der Empfänger hatte vor dem Start keinen stabilen Fix; prüfen Sie die Antenne, oder verwenden Sie Kaltstarts</translation>
    </message>
    <message>
        <source>the fix was never lost, so the receiver did not start again</source>
        <translation>der Fix ging nie verloren, der Empfänger ist also nicht neu gestartet</translation>
    </message>
    <message>
        <source>no fix within %1 s</source>
        <translation>kein Fix innerhalb von %1 s</translation>
    </message>
    <message>
        <source>the receiver came back at %1; finding it may have added to the time</source>
        <translation>der Empfänger meldete sich mit %1 zurück; die Suche kann die Zeit verlängert haben</translation>
    </message>
    <message>
        <source>%1 has no command to restart it</source>
        <translation>%1 hat keinen Befehl für einen Neustart</translation>
    </message>
    <message>
        <source>%1 lacks this kind of start; it has: %2</source>
        <translation>%1 hat diese Startart nicht; vorhanden: %2</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, for the head of an HTML page.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>there is no font to write a PDF with; install fonts-dejavu-core</source>
        <translation>für ein PDF fehlt eine Schrift; installieren Sie fonts-dejavu-core</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>East and north, m</source>
        <translation>Ost und Nord, m</translation>
    </message>
    <message>
        <source>%1 outside</source>
        <translation>%1 außerhalb</translation>
    </message>
    <message>
        <source>Per cent of fixes within a distance, m</source>
        <translation>Prozent der Fixes bis zu einem Abstand, m</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Position plot</source>
        <translation>Positionsdiagramm</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Track</translation>
    </message>
    <message>
        <source>Receiver report</source>
        <translation>Empfängerbericht</translation>
    </message>
    <message>
        <source>Made by Binnacle %1 on %2 UTC</source>
        <translation>Erstellt mit Binnacle %1 am %2 UTC</translation>
    </message>
    <message>
        <source>Part of %1</source>
        <translation>Teil von %1</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 bis %2 UTC</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Signal above %1°</source>
        <translation>Signal über %1°</translation>
    </message>
    <message>
        <source>What this report cannot judge</source>
        <translation>Was dieser Bericht nicht beurteilen kann</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>The receiver reported no settings.</source>
        <translation>Der Empfänger meldete keine Einstellungen.</translation>
    </message>
    <message>
        <source>Settings, as last reported</source>
        <translation>Einstellungen, wie zuletzt gemeldet</translation>
    </message>
    <message>
        <source>A gap counts in full as time with no fix. In the plots it is grey, and a long one is drawn shorter.</source>
        <translation>Eine Lücke zählt ganz als Zeit ohne Fix. In den Diagrammen ist sie grau, und eine lange ist verkürzt.</translation>
    </message>
    <message>
        <source>Distances are from the known position.</source>
        <translation>Abstände gelten von der bekannten Position.</translation>
    </message>
    <message>
        <source>Distances are from the mean.</source>
        <translation>Abstände gelten vom Mittel.</translation>
    </message>
    <message>
        <source>The solid circle holds half of the fixes (CEP50), the dashed one 95% (CEP95).</source>
        <translation>Der durchgezogene Kreis enthält die Hälfte der Fixes (CEP50), der gestrichelte 95% (CEP95).</translation>
    </message>
    <message>
        <source>These and the farthest fix are of an even sample of %1 fixes.</source>
        <translation>Diese und der fernste Fix stammen aus einer gleichmäßigen Stichprobe von %1 Fixes.</translation>
    </message>
    <message>
        <source>Left: the mean of each satellite&apos;s strongest signal, ± one standard deviation. Right: the mean by direction, with rings at 30° and 60°; no satellite was reported where it is white.</source>
        <translation>Links: das Mittel des stärksten Signals jedes Satelliten, ± eine Standardabweichung. Rechts: das Mittel nach Richtung, mit Ringen bei 30° und 60°; wo es weiß ist, wurde kein Satellit gemeldet.</translation>
    </message>
    <message>
        <source>Height above sea level, m</source>
        <translation>Höhe über dem Meer, m</translation>
    </message>
    <message>
        <source>Height above the ellipsoid, m</source>
        <translation>Höhe über dem Ellipsoid, m</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Genutzt</translation>
    </message>
    <message>
        <source>Tracked</source>
        <translation>Verfolgt</translation>
    </message>
    <message>
        <source>Signal level, %1</source>
        <translation>Signalpegel, %1</translation>
    </message>
    <message>
        <source>Speed, m/s</source>
        <translation>Geschwindigkeit, m/s</translation>
    </message>
    <message>
        <source>Horizontal distance, m</source>
        <translation>Horizontaler Abstand, m</translation>
    </message>
    <message>
        <source>Times are UTC. Where a point stands for many epochs, the line is their mean and the pale band their range.</source>
        <translation>Zeiten sind UTC. Wo ein Punkt für viele Epochen steht, ist die Linie ihr Mittel und das blasse Band ihre Spanne.</translation>
    </message>
    <message>
        <source>Quantisation error, ns</source>
        <translation>Quantisierungsfehler, ns</translation>
    </message>
    <message>
        <source>Clock bias, ns</source>
        <translation>Uhrenfehler, ns</translation>
    </message>
    <message>
        <source>Pulse offset, ns</source>
        <translation>Pulsablage, ns</translation>
    </message>
    <message>
        <source>Clock rate, ppb</source>
        <translation>Uhrengang, ppb</translation>
    </message>
    <message>
        <source>Oscillator offset, ppb</source>
        <translation>Oszillatorablage, ppb</translation>
    </message>
    <message>
        <source>Control voltage, V</source>
        <translation>Regelspannung, V</translation>
    </message>
    <message>
        <source>Temperature, °C</source>
        <translation>Temperatur, °C</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>The error bars hold 68%.</source>
        <translation>Die Fehlerbalken umfassen 68 %.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>There were no events.</source>
        <translation>Es gab keine Ereignisse.</translation>
    </message>
    <message>
        <source>%1 of %2 events are listed, with faults and warnings preferred. “binnacle-cli events” prints them all.</source>
        <translation>%1 von %2 Ereignissen sind aufgeführt, Fehler und Warnungen bevorzugt. „binnacle-cli events“ gibt alle aus.</translation>
    </message>
    <message>
        <source>the name of a report has to end in .pdf, .html or .json</source>
        <translation>der Name eines Berichts muss auf .pdf, .html oder .json enden</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>%1, %2 m above the ellipsoid</source>
        <translation>%1, %2 m über dem Ellipsoid</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>Nicht gemeldet</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Week rollover</source>
        <translation>Wochenüberlauf</translation>
    </message>
    <message>
        <source>Dates corrected by %1 weeks</source>
        <translation>Datum um %1 Wochen korrigiert</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Epochen</translation>
    </message>
    <message>
        <source>Good packets</source>
        <translation>Gute Pakete</translation>
    </message>
    <message>
        <source>Damaged packets</source>
        <translation>Beschädigte Pakete</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Percentage</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Weak fix: 2D, dead reckoning or simulated</source>
        <translation>Schwacher Fix: 2D, Koppelnavigation oder simuliert</translation>
    </message>
    <message>
        <source>Longest outages</source>
        <translation>Längste Ausfälle</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Zeit (UTC)</translation>
    </message>
    <message>
        <source>Known position</source>
        <translation>Bekannte Position</translation>
    </message>
    <message>
        <source>Held position</source>
        <translation>Gehaltene Position</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>Fixes</translation>
    </message>
    <message>
        <source>Horizontal RMS</source>
        <translation>RMS horizontal</translation>
    </message>
    <message>
        <source>Farthest fix</source>
        <translation>Fernster Fix</translation>
    </message>
    <message>
        <source>Height σ</source>
        <translation>Höhe σ</translation>
    </message>
    <message>
        <source>Height range</source>
        <translation>Höhenspanne</translation>
    </message>
    <message>
        <source>Vertical RMS</source>
        <translation>RMS vertikal</translation>
    </message>
    <message>
        <source>Horizontal offset</source>
        <translation>Lageabweichung</translation>
    </message>
    <message>
        <source>Vertical offset</source>
        <translation>Höhenabweichung</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Signal by elevation, %1</source>
        <translation>Signal nach Elevation, %1</translation>
    </message>
    <message>
        <source>Not tracked</source>
        <translation>Nicht verfolgt</translation>
    </message>
    <message>
        <source>Sky coverage, %1</source>
        <translation>Himmelsabdeckung, %1</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>O</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Signal by elevation, and sky coverage</source>
        <translation>Signal nach Elevation und Himmelsabdeckung</translation>
    </message>
    <message>
        <source>Weak fix</source>
        <translation>Schwach</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Keine Daten</translation>
    </message>
    <message>
        <source>Fix over time</source>
        <translation>Fix im Zeitverlauf</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>Differenziell</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1 (veraltet)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy as C&amp;SV</source>
        <translation>Als C&amp;SV kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;JSON</source>
        <translation>Als &amp;JSON kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;all rows</source>
        <translation>&amp;Alle Zeilen kopieren</translation>
    </message>
    <message>
        <source>&amp;Copy all figures</source>
        <translation>Alle Werte &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;picture</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>Kabellänge</translation>
    </message>
    <message>
        <source>Cable type</source>
        <translation>Kabeltyp</translation>
    </message>
    <message>
        <source>With its usual velocity factor; a cable&apos;s own data sheet is better.</source>
        <translation>Mit seinem üblichen Verkürzungsfaktor; das Datenblatt des Kabels ist besser.</translation>
    </message>
    <message>
        <source>or work it out from the cable:</source>
        <translation>oder aus dem Kabel berechnen:</translation>
    </message>
    <message>
        <source>At most %1 packets can be copied at once. Choose fewer, or use binnacle-cli decode.</source>
        <translation>Höchstens %1 Pakete lassen sich auf einmal kopieren. Wählen Sie weniger, oder verwenden Sie binnacle-cli decode.</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>Als &amp;Hex kopieren</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Be&amp;richt…</translation>
    </message>
    <message>
        <source>Write a report as PDF, HTML or JSON</source>
        <translation>Einen Bericht als PDF, HTML oder JSON schreiben</translation>
    </message>
    <message>
        <source>Plug in a board</source>
        <translation>Platine einstecken</translation>
    </message>
    <message>
        <source>Identifying…</source>
        <translation>Erkennung…</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>Prüfung…</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>BESTANDEN</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>FEHLER</translation>
    </message>
    <message>
        <source>Cannot open the port</source>
        <translation>Anschluss lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>None of the ports is there yet</source>
        <translation>Noch ist keiner der Anschlüsse vorhanden</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Eingerastet</translation>
    </message>
    <message>
        <source>Powering up</source>
        <translation>Anlauf</translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation>Holdover</translation>
    </message>
    <message>
        <source>Manual holdover</source>
        <translation>Manueller Holdover</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>Wiederanlauf</translation>
    </message>
    <message>
        <source>Pulse good</source>
        <translation>Puls gut</translation>
    </message>
    <message>
        <source>Pulse doubtful</source>
        <translation>Puls zweifelhaft</translation>
    </message>
    <message>
        <source>No pulse</source>
        <translation>Kein Puls</translation>
    </message>
    <message>
        <source>State not reported</source>
        <translation>Zustand nicht gemeldet</translation>
    </message>
    <message>
        <source>The oscillator is not steered</source>
        <translation>Der Oszillator wird nicht geregelt</translation>
    </message>
    <message>
        <source>The oscillator is warming up</source>
        <translation>Der Oszillator heizt auf</translation>
    </message>
    <message>
        <source>Locking the frequency</source>
        <translation>Die Frequenz rastet ein</translation>
    </message>
    <message>
        <source>Placing the pulse</source>
        <translation>Der Puls wird ausgerichtet</translation>
    </message>
    <message>
        <source>Starting the loop filter</source>
        <translation>Das Schleifenfilter startet</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>Kalibrierung läuft</translation>
    </message>
    <message>
        <source>For %1, since %2</source>
        <translation>Seit %1, ab %2</translation>
    </message>
    <message>
        <source>For at least %1, since %2</source>
        <translation>Seit mindestens %1, ab %2</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>Last holdover</source>
        <translation>Letzter Holdover</translation>
    </message>
    <message>
        <source>PPS error</source>
        <translation>PPS-Fehler</translation>
    </message>
    <message>
        <source>Frequency error</source>
        <translation>Frequenzfehler</translation>
    </message>
    <message>
        <source>Sawtooth</source>
        <translation>Sägezahn</translation>
    </message>
    <message>
        <source>Control voltage</source>
        <translation>Regelspannung</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Leap second</source>
        <translation>Schaltsekunde</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Angekündigt</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Keine Alarme</translation>
    </message>
    <message>
        <source>No reports</source>
        <translation>Keine Meldungen</translation>
    </message>
    <message>
        <source>The last state was: %1</source>
        <translation>Der letzte Zustand war: %1</translation>
    </message>
    <message>
        <source>The alarms are not known just now.</source>
        <translation>Die Alarme sind im Moment nicht bekannt.</translation>
    </message>
    <message>
        <source>the preferences in %1 cannot be written</source>
        <translation>die Einstellungen in %1 lassen sich nicht schreiben</translation>
    </message>
    <message>
        <source>type a name for the layout</source>
        <translation>geben Sie einen Namen für das Layout ein</translation>
    </message>
    <message>
        <source>a name has at most %1 characters</source>
        <translation>ein Name hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>“%1” is a built-in layout; choose another name</source>
        <translation>„%1“ ist ein eingebautes Layout; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>there are %1 layouts already; delete one</source>
        <translation>es gibt schon %1 Layouts; löschen Sie eines</translation>
    </message>
    <message>
        <source>Save as recording…</source>
        <translation>Als Aufzeichnung speichern…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>its alarms</source>
        <translation>seine Alarme</translation>
    </message>
    <message>
        <source>Alarm report</source>
        <translation>Alarmmeldung</translation>
    </message>
    <message>
        <source>not received, so the alarms are unknown</source>
        <translation>nicht empfangen, daher sind die Alarme unbekannt</translation>
    </message>
    <message>
        <source>a command to delete the saved position</source>
        <translation>einen Befehl zum Löschen der gespeicherten Position</translation>
    </message>
    <message>
        <source>8E-A6 for the saved position; 8E-26 saves it, and nothing deletes it</source>
        <translation>8E-A6 für die gespeicherte Position; 8E-26 speichert sie, und löschen lässt sie sich nicht</translation>
    </message>
    <message>
        <source>anything but 255 as dgps_mode, dynamics and reserved_4 of BB</source>
        <translation>etwas anderes als 255 in dgps_mode, dynamics und reserved_4 von BB</translation>
    </message>
    <message>
        <source>Other status bits</source>
        <translation>Weitere Statusbits</translation>
    </message>
    <message>
        <source>set; the receiver does not say whether it was saved</source>
        <translation>eingestellt; der Empfänger meldet nicht, ob es gespeichert wurde</translation>
    </message>
</context>
<context>
    <name>Binnacle::AccuracyView</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Senden…</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Track</translation>
    </message>
    <message>
        <source>Known position</source>
        <translation>Bekannte Position</translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and perhaps the height above the ellipsoid</source>
        <translation>Breite und Länge in WGS 84, gegebenenfalls die Höhe über dem Ellipsoid</translation>
    </message>
    <message>
        <source>Copy the mean: WGS 84 latitude, longitude and height above the ellipsoid</source>
        <translation>Mittel kopieren: Breite, Länge und Höhe über dem Ellipsoid in WGS 84</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>There is no 3D fix yet.</source>
        <translation>Es gibt noch keinen 3D-Fix.</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>Fixes</translation>
    </message>
    <message>
        <source>The number of positions</source>
        <translation>Die Anzahl der Positionen</translation>
    </message>
    <message>
        <source>Half of the fixes lie within this radius</source>
        <translation>Die Hälfte der Fixes liegt innerhalb dieses Radius</translation>
    </message>
    <message>
        <source>95% of the fixes lie within this radius</source>
        <translation>95 % der Fixes liegen innerhalb dieses Radius</translation>
    </message>
    <message>
        <source>Twice the root mean square of the distances</source>
        <translation>Das doppelte quadratische Mittel der Abstände</translation>
    </message>
    <message>
        <source>Height σ</source>
        <translation>Höhe σ</translation>
    </message>
    <message>
        <source>The standard deviation of the height</source>
        <translation>Die Standardabweichung der Höhe</translation>
    </message>
    <message>
        <source>Height range</source>
        <translation>Höhenspanne</translation>
    </message>
    <message>
        <source>From the lowest height to the highest</source>
        <translation>Von der niedrigsten bis zur größten Höhe</translation>
    </message>
    <message>
        <source>Yes, send it</source>
        <translation>Ja, senden</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>The receiver gives a surveyed, entered or dead-reckoned position. That is not measured, so it says nothing of the accuracy.</source>
        <translation>Der Empfänger gibt eine eingemessene, eingegebene oder gekoppelte Position aus. Sie ist nicht gemessen und sagt daher nichts über die Genauigkeit.</translation>
    </message>
    <message>
        <source>The positions are in a datum that cannot be converted to WGS 84.</source>
        <translation>Die Positionen liegen in einem Bezugssystem, das sich nicht nach WGS 84 umrechnen lässt.</translation>
    </message>
    <message>
        <source>There is no fix yet.</source>
        <translation>Es gibt noch keinen Fix.</translation>
    </message>
    <message>
        <source>Most fixes repeat the one before. The receiver pins or rounds its position, so these figures may be too good.</source>
        <translation>Die meisten Fixes wiederholen den vorigen. Der Empfänger hält seine Position fest oder rundet sie; diese Zahlen können daher zu gut sein.</translation>
    </message>
    <message>
        <source>Positions that were held, dead-reckoned or in an unknown datum</source>
        <translation>Positionen, die festgehalten, gekoppelt oder in einem unbekannten Bezugssystem waren</translation>
    </message>
    <message>
        <source>Position plot</source>
        <translation>Positionsdiagramm</translation>
    </message>
    <message>
        <source>Plot type</source>
        <translation>Diagrammtyp</translation>
    </message>
    <message>
        <source>Known position; the mean if empty</source>
        <translation>Bekannte Position; leer gilt das Mittel</translation>
    </message>
    <message>
        <source>Send the mean to the receiver as its accurate position</source>
        <translation>Das Mittel dem Empfänger als seine genaue Position übergeben</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Horizontal offset</source>
        <translation>Lageabweichung</translation>
    </message>
    <message>
        <source>Horizontal distance of the mean from the known position</source>
        <translation>Horizontaler Abstand des Mittels von der bekannten Position</translation>
    </message>
    <message>
        <source>Vertical offset</source>
        <translation>Höhenabweichung</translation>
    </message>
    <message>
        <source>Height of the mean above the known height</source>
        <translation>Höhe des Mittels über der bekannten Höhe</translation>
    </message>
    <message>
        <source>Send %1, the mean of %2 fixes, to the receiver?</source>
        <translation>Dem Empfänger %1 übergeben, das Mittel aus %2 Fixes?</translation>
    </message>
    <message>
        <source>Copy &amp;figures</source>
        <translation>&amp;Kennzahlen kopieren</translation>
    </message>
    <message>
        <source>Copy figures as &amp;JSON</source>
        <translation>Kennzahlen als &amp;JSON kopieren</translation>
    </message>
    <message>
        <source>There is no fix in the selection.</source>
        <translation>In der Auswahl gibt es keinen Fix.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Click a fix for its packets. Drag a box to select the time of the fixes in it.</source>
        <translation>Ein Klick auf einen Fix zeigt seine Pakete. Ein aufgezogener Rahmen wählt die Zeit der Fixe darin aus.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ActionsPage</name>
    <message>
        <source>Aiding data (*.json);;All files (*)</source>
        <translation>Starthilfedaten (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save aiding data</source>
        <translation>Starthilfedaten speichern</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Einspielen…</translation>
    </message>
    <message>
        <source>Restore aiding data</source>
        <translation>Starthilfedaten einspielen</translation>
    </message>
    <message>
        <source>Aiding</source>
        <translation>Starthilfe</translation>
    </message>
    <message>
        <source>Waiting for a fix: %1 s</source>
        <translation>Warten auf einen Fix: %1 s</translation>
    </message>
    <message>
        <source>First fix after %1 s.</source>
        <translation>Erster Fix nach %1 s.</translation>
    </message>
    <message>
        <source>The time to first fix is measured.</source>
        <translation>Die Zeit bis zum ersten Fix wird gemessen.</translation>
    </message>
    <message>
        <source>Latitude °</source>
        <translation>Breite °</translation>
    </message>
    <message>
        <source>Longitude °</source>
        <translation>Länge °</translation>
    </message>
    <message>
        <source>Height m</source>
        <translation>Höhe m</translation>
    </message>
    <message>
        <source>The bytes are below.</source>
        <translation>Die Bytes stehen unten.</translation>
    </message>
    <message>
        <source>Yes, do it</source>
        <translation>Ja, ausführen</translation>
    </message>
    <message>
        <source>Sending %1 of %2…</source>
        <translation>%1 von %2 wird gesendet…</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>give a latitude, a longitude and a height: %1</source>
        <translation>geben Sie Breite, Länge und Höhe an: %1</translation>
    </message>
    <message>
        <source>A profile is saved first. It holds settings only: no almanac, ephemerides, last position or logged data.</source>
        <translation>Zuerst wird ein Profil gespeichert. Es enthält nur Einstellungen: keinen Almanach, keine Ephemeriden, keine letzte Position und keine aufgezeichneten Daten.</translation>
    </message>
    <message>
        <source>It lacks what the receiver cannot report: “%1”.</source>
        <translation>Es fehlt, was der Empfänger nicht melden kann: „%1“.</translation>
    </message>
    <message>
        <source>It lacks what is not available: “%1”.</source>
        <translation>Es fehlt, was nicht verfügbar ist: „%1“.</translation>
    </message>
    <message>
        <source>The fix was never lost.</source>
        <translation>Die Fixes liefen ohne Unterbrechung weiter.</translation>
    </message>
    <message>
        <source>A profile of them is saved first.</source>
        <translation>Vorher werden sie als Profil gesichert.</translation>
    </message>
    <message>
        <source>Saves the %1 to a file, to speed up a later start.</source>
        <translation>Sichert %1 in einer Datei, um einen späteren Start zu beschleunigen.</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertBar</name>
    <message>
        <source>&amp;Alerts…</source>
        <translation>&amp;Warnmeldungen…</translation>
    </message>
    <message>
        <source>Alerts…</source>
        <translation>Warnmeldungen…</translation>
    </message>
    <message>
        <source>Mark as seen</source>
        <translation>Als gesehen markieren</translation>
    </message>
    <message>
        <source>%1, since %2 UTC</source>
        <translation>%1, seit %2 UTC</translation>
    </message>
    <message>
        <source>%1, began %2 UTC</source>
        <translation>%1, Beginn %2 UTC</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertCenter</name>
    <message>
        <source>The remembered alert rules cannot be read, so the defaults are in use (%1).</source>
        <translation>Die gespeicherten Regeln für Warnmeldungen sind nicht lesbar, daher gelten die Vorgaben (%1).</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertList</name>
    <message>
        <source>Alerts</source>
        <translation>Warnmeldungen</translation>
    </message>
    <message>
        <source>Began (UTC)</source>
        <translation>Beginn (UTC)</translation>
    </message>
    <message>
        <source>Lasted</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Warnmeldung</translation>
    </message>
    <message>
        <source>not cleared</source>
        <translation>nicht behoben</translation>
    </message>
    <message>
        <source>no longer watched</source>
        <translation>nicht mehr überwacht</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertsDialog</name>
    <message>
        <source>&amp;Try on this log</source>
        <translation>An diesem Log &amp;testen</translation>
    </message>
    <message>
        <source>Co&amp;py rules</source>
        <translation>Regeln ko&amp;pieren</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Warnmeldungen</translation>
    </message>
    <message>
        <source>As the text of a file for “binnacle-cli watch --rules”</source>
        <translation>Als Text einer Datei für „binnacle-cli watch --rules“</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>%1 wird überwacht</translation>
    </message>
    <message>
        <source>A log raises no alerts, but the rules can be tried on it.</source>
        <translation>Ein Log löst keine Warnmeldungen aus, aber die Regeln lassen sich daran testen.</translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation>Es ist kein Empfänger verbunden.</translation>
    </message>
    <message>
        <source>The delays keep a brief fault from raising an alert, and a brief recovery from clearing it.</source>
        <translation>Dank der Verzögerungen löst eine kurze Störung keine Warnmeldung aus, und eine kurze Erholung hebt keine auf.</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>Log wird gelesen…</translation>
    </message>
    <message>
        <source>Alerts in this log: %1, of which the first %2 are listed</source>
        <translation>Warnmeldungen in diesem Log: %1, davon sind die ersten %2 aufgeführt</translation>
    </message>
    <message>
        <source>Alerts in this log: %1</source>
        <translation>Warnmeldungen in diesem Log: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::ApplyBar</name>
    <message>
        <source>&amp;Permanently</source>
        <translation>&amp;Dauerhaft</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>&amp;Until power-off</source>
        <translation>&amp;Bis zum Ausschalten</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>Neu &amp;lesen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The bytes to send appear here</source>
        <translation>Hier erscheinen die zu sendenden Bytes</translation>
    </message>
    <message>
        <source>This receiver keeps every change after power-off.</source>
        <translation>Dieser Empfänger behält jede Änderung auch nach dem Ausschalten.</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>Als Hex kopieren</translation>
    </message>
    <message>
        <source>Copy as a C array</source>
        <translation>Als C-Array kopieren</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>Als Datei speichern…</translation>
    </message>
    <message>
        <source>Save the commands</source>
        <translation>Befehle speichern</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy or save these bytes</source>
        <translation>Diese Bytes kopieren oder speichern</translation>
    </message>
    <message>
        <source>%1 confirmed</source>
        <translation>%1 bestätigt</translation>
    </message>
    <message>
        <source>%1 sent but not confirmed</source>
        <translation>%1 gesendet, aber nicht bestätigt</translation>
    </message>
    <message>
        <source>%1 refused</source>
        <translation>%1 abgelehnt</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>1 change.</source>
        <translation>1 Änderung.</translation>
    </message>
    <message>
        <source>%1 changes.</source>
        <translation>%1 Änderungen.</translation>
    </message>
    <message>
        <source>To apply the changes, go back to a page of settings.</source>
        <translation>Kehren Sie zu einer Seite mit Einstellungen zurück, um die Änderungen anzuwenden.</translation>
    </message>
    <message>
        <source>Re&amp;vert all</source>
        <translation>Alle &amp;verwerfen</translation>
    </message>
    <message>
        <source>Apply makes permanent: “%1”.</source>
        <translation>Anwenden macht dauerhaft: „%1“.</translation>
    </message>
    <message>
        <source>Only until power-off: “%1”. To keep it, choose Permanently and apply.</source>
        <translation>Nur bis zum Ausschalten: „%1“. Um es zu behalten, wählen Sie „Dauerhaft“ und wenden Sie es an.</translation>
    </message>
    <message>
        <source>Apply anyway</source>
        <translation>Trotzdem anwenden</translation>
    </message>
    <message>
        <source>Some settings could not be read: %1.</source>
        <translation>Einige Einstellungen konnten nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>%1 The output would exceed the baud rate.</source>
        <translation>%1 Die Ausgabe würde die Baudrate übersteigen.</translation>
    </message>
    <message>
        <source>No changes.</source>
        <translation>Keine Änderungen.</translation>
    </message>
    <message>
        <source>Change a setting to see its command. Other settings in the same command have their factory values.</source>
        <translation>Ändern Sie eine Einstellung, um ihren Befehl zu erhalten. Was im selben Befehl steht, hat seinen Werkswert.</translation>
    </message>
    <message>
        <source>No command to save is known, so changes last until power-off.</source>
        <translation>Kein Speicherbefehl bekannt; Änderungen gelten bis zum Ausschalten.</translation>
    </message>
</context>
<context>
    <name>Binnacle::BytesPreview</name>
    <message>
        <source>Bytes to send</source>
        <translation>Zu sendende Bytes</translation>
    </message>
    <message>
        <source>The bytes that will be sent</source>
        <translation>Die Bytes, die gesendet werden</translation>
    </message>
    <message>
        <source>Nothing to send</source>
        <translation>Nichts zu senden</translation>
    </message>
</context>
<context>
    <name>Binnacle::ChartStack</name>
    <message>
        <source>Plots over time</source>
        <translation>Zeitverläufe</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan, double-click to show all</source>
        <translation>Das Mausrad zoomt, Ziehen verschiebt, ein Doppelklick zeigt alles</translation>
    </message>
    <message>
        <source>Drag to select, scroll to zoom, Ctrl+drag to pan, double-click to show all</source>
        <translation>Ziehen wählt aus, das Mausrad zoomt, Strg+Ziehen verschiebt, ein Doppelklick zeigt alles</translation>
    </message>
</context>
<context>
    <name>Binnacle::ClockDialog</name>
    <message>
        <source>The path after “refclock SOCK” in chrony.conf</source>
        <translation>Der Pfad nach „refclock SOCK“ in chrony.conf</translation>
    </message>
    <message>
        <source>For ntpd, or chrony&apos;s “refclock SHM”</source>
        <translation>Für ntpd oder „refclock SHM“ von chrony</translation>
    </message>
    <message>
        <source>How late the time arrives, such as 200 ms</source>
        <translation>Wie spät die Zeit eintrifft, etwa 200 ms</translation>
    </message>
    <message>
        <source>Feed the computer&apos;s clock</source>
        <translation>Zeit an die Computeruhr liefern</translation>
    </message>
    <message>
        <source>Gives the receiver&apos;s time to chronyd or ntpd, which set the clock. Over a serial line that is good to some tens of milliseconds. It goes on when this window is closed, and ends with the connection.</source>
        <translation>Gibt die Zeit des Empfängers an chronyd oder ntpd, die die Uhr stellen. Über eine serielle Leitung ist das auf einige zehn Millisekunden genau. Es läuft weiter, wenn dieses Fenster geschlossen wird, und endet mit der Verbindung.</translation>
    </message>
    <message>
        <source>chrony&apos;s s&amp;ocket</source>
        <translation>S&amp;ocket von chrony</translation>
    </message>
    <message>
        <source>Shared memory &amp;unit</source>
        <translation>Shared-Memory-&amp;Einheit</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>&amp;Verzögerung</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>S&amp;toppen</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Waiting for the receiver&apos;s time…</source>
        <translation>Warten auf die Zeit des Empfängers…</translation>
    </message>
    <message>
        <source>No time is sent.</source>
        <translation>Es wird keine Zeit gesendet.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ClockFeed</name>
    <message>
        <source>the receiver is not connected</source>
        <translation>der Empfänger ist nicht verbunden</translation>
    </message>
    <message>
        <source>no program reads shared memory unit %1</source>
        <translation>kein Programm liest die Shared-Memory-Einheit %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandForm</name>
    <message>
        <source>This command has no fields.</source>
        <translation>Dieser Befehl hat keine Felder.</translation>
    </message>
    <message>
        <source>(left empty)</source>
        <translation>(leer gelassen)</translation>
    </message>
    <message>
        <source>bytes in hex</source>
        <translation>Bytes in Hex</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandLine</name>
    <message>
        <source>Command line</source>
        <translation>Befehlszeile</translation>
    </message>
    <message>
        <source>ID or name, --hex or --text</source>
        <translation>ID oder Name, --hex oder --text</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandPanel</name>
    <message>
        <source>Send anyway</source>
        <translation>Trotzdem senden</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>%1, which Binnacle does not know</source>
        <translation>%1, Binnacle nicht bekannt</translation>
    </message>
    <message>
        <source>Bytes outside any frame</source>
        <translation>Bytes außerhalb eines Rahmens</translation>
    </message>
    <message>
        <source>Tab completes; ↑ and ↓ choose.</source>
        <translation>Tab vervollständigt; ↑ und ↓ wählen aus.</translation>
    </message>
    <message>
        <source>Build a command in a form</source>
        <translation>Einen Befehl im Formular zusammenstellen</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Save the selected commands as a scrip&amp;t…</source>
        <translation>Ausgewählte Befehle als Skrip&amp;t speichern…</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Type, or use a form</source>
        <translation>Tippen oder Formular</translation>
    </message>
    <message>
        <source>%1 has no such command; Ctrl+Space lists those that it has.</source>
        <translation>%1 hat diesen Befehl nicht; Strg+Leertaste zeigt die vorhandenen.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ComparisonTab</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
</context>
<context>
    <name>Binnacle::ComparisonView</name>
    <message>
        <source>Equal fields too</source>
        <translation>Auch gleiche Felder</translation>
    </message>
    <message>
        <source>Close the comparison</source>
        <translation>Vergleich schließen</translation>
    </message>
    <message>
        <source>Fields of both packets</source>
        <translation>Felder beider Pakete</translation>
    </message>
    <message>
        <source>Bytes of packet %1</source>
        <translation>Bytes des Pakets %1</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy as C&amp;SV</source>
        <translation>Als C&amp;SV kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;JSON</source>
        <translation>Als &amp;JSON kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>Als &amp;Hex kopieren</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Choose packet B in the list, and press Ctrl+D again.</source>
        <translation>Wählen Sie Paket B in der Liste und drücken Sie erneut Strg+D.</translation>
    </message>
    <message>
        <source>The packets are the same, byte for byte.</source>
        <translation>Die Pakete sind Byte für Byte gleich.</translation>
    </message>
    <message>
        <source>%1: different fields: %2 of %3; different bytes: %4</source>
        <translation>%1: verschiedene Felder: %2 von %3; verschiedene Bytes: %4</translation>
    </message>
</context>
<context>
    <name>Binnacle::Configuration</name>
    <message>
        <source>use %1</source>
        <translation>erlaubt: %1</translation>
    </message>
    <message>
        <source>Reading from the receiver: %1…</source>
        <translation>Lesen vom Empfänger: %1…</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>Senden und Rücklesen…</translation>
    </message>
    <message>
        <source>”, “</source>
        <translation>“, „</translation>
    </message>
    <message>
        <source>1 change in Configure is not applied.</source>
        <translation>1 Änderung in der Konfiguration ist nicht angewendet.</translation>
    </message>
    <message>
        <source>%1 changes in Configure are not applied.</source>
        <translation>%1 Änderungen in der Konfiguration sind nicht angewendet.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ConfigureDialog</name>
    <message>
        <source>Configure %1</source>
        <translation>%1 konfigurieren</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>Relay corrections…</source>
        <translation>Korrekturen weiterleiten…</translation>
    </message>
    <message>
        <source>From a second serial port, a TCP server or an NTRIP caster.</source>
        <translation>Von einem zweiten seriellen Port, einem TCP-Server oder einem NTRIP-Caster.</translation>
    </message>
    <message>
        <source>Discard and close</source>
        <translation>Verwerfen und schließen</translation>
    </message>
    <message>
        <source>No configurable receiver is connected. &amp;Make commands for</source>
        <translation>Kein einstellbarer Empfänger ist verbunden. Befehle &amp;erzeugen für</translation>
    </message>
    <message>
        <source>Restart and test</source>
        <translation>Neustart und Test</translation>
    </message>
</context>
<context>
    <name>Binnacle::Connection</name>
    <message>
        <source>the connection was closed</source>
        <translation>die Verbindung wurde geschlossen</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>unterbrochen</translation>
    </message>
    <message>
        <source>the last %1 bytes that were sent never left this computer</source>
        <translation>die letzten %1 gesendeten Bytes haben diesen Computer nicht verlassen</translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation>es ist kein Empfänger verbunden</translation>
    </message>
</context>
<context>
    <name>Binnacle::ConnectionDialog</name>
    <message>
        <source>&amp;Listen only: send nothing at all</source>
        <translation>Nur &amp;mithören: überhaupt nichts senden</translation>
    </message>
    <message>
        <source>Connection options</source>
        <translation>Verbindungsoptionen</translation>
    </message>
    <message>
        <source>&amp;Protocol</source>
        <translation>&amp;Protokoll</translation>
    </message>
    <message>
        <source>&amp;Framing</source>
        <translation>Daten&amp;format</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>&amp;Ignore checksums</source>
        <translation>Prüfsummen &amp;ignorieren</translation>
    </message>
    <message>
        <source>For a log whose checksums are all wrong. Real damage then goes unnoticed.</source>
        <translation>Für ein Log, dessen Prüfsummen alle falsch sind. Echte Schäden bleiben dann unbemerkt.</translation>
    </message>
    <message>
        <source>Detect automatically</source>
        <translation>Automatisch erkennen</translation>
    </message>
    <message>
        <source>Approximate &amp;date</source>
        <translation>Ungefähres &amp;Datum</translation>
    </message>
    <message>
        <source>After a GPS week rollover, old receivers give dates 19.6 years early. A live receiver is corrected from this computer&apos;s clock; for a log, give any date within nine years.</source>
        <translation>Nach einem Überlauf der GPS-Woche liefern alte Empfänger ein um 19,6 Jahre zu frühes Datum. Bei einem angeschlossenen Empfänger wird es nach der Uhr dieses Computers korrigiert; bei einem Log genügt ein Datum im Abstand von höchstens neun Jahren.</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>&amp;Baudrate</translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionRun</name>
    <message>
        <source>%1 sends RTCM 3, and only RTCM 2 can be relayed; choose a stream in RTCM 2.x</source>
        <translation>%1 sendet RTCM 3, aber nur RTCM 2 lässt sich weiterleiten; wählen Sie einen Datenstrom in RTCM 2.x</translation>
    </message>
    <message>
        <source>%1 has sent nothing for %2 s</source>
        <translation>%1 hat seit %2 s nichts gesendet</translation>
    </message>
    <message>
        <source>the data is not RTCM 2; choose another stream</source>
        <translation>die Daten sind kein RTCM 2; wählen Sie einen anderen Datenstrom</translation>
    </message>
    <message>
        <source>the caster sends nothing; it may need to be sent the receiver&apos;s position</source>
        <translation>der Caster sendet nichts; vielleicht muss ihm die Position des Empfängers gesendet werden</translation>
    </message>
    <message>
        <source>the caster sends nothing, and the receiver has no position to give it yet</source>
        <translation>der Caster sendet nichts, und der Empfänger hat noch keine Position für ihn</translation>
    </message>
    <message>
        <source>no corrections are coming from %1</source>
        <translation>von %1 kommen keine Korrekturen</translation>
    </message>
    <message>
        <source>the data is not RTCM 2; check the baud rate and framing</source>
        <translation>die Daten sind kein RTCM 2; prüfen Sie Baudrate und Datenformat</translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionsDialog</name>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>S&amp;toppen</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>Corrections continue when this window is closed.</source>
        <translation>Die Korrekturen laufen weiter, wenn dieses Fenster geschlossen wird.</translation>
    </message>
    <message>
        <source>Receiving, and forwarding as %1.</source>
        <translation>Empfang läuft, Weitergabe als %1.</translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionsForm</name>
    <message>
        <source>ntrip://HOST/MOUNT, tcp://HOST:PORT or a serial port</source>
        <translation>ntrip://HOST/MOUNT, tcp://HOST:PORT oder ein serieller Port</translation>
    </message>
    <message>
        <source>Send the receiver&apos;s p&amp;osition to the caster</source>
        <translation>P&amp;osition des Empfängers an den Caster senden</translation>
    </message>
    <message>
        <source>Never stored</source>
        <translation>Wird nie gespeichert</translation>
    </message>
    <message>
        <source>A network of stations sends nothing until it has a position.</source>
        <translation>Ein Stationsnetz sendet nichts, bevor es eine Position hat.</translation>
    </message>
    <message>
        <source>Unchanged, to the port in use</source>
        <translation>Unverändert, an den verwendeten Port</translation>
    </message>
    <message>
        <source>Unchanged, to a second serial port</source>
        <translation>Unverändert, an einen zweiten seriellen Port</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>&amp;Benutzer</translation>
    </message>
    <message>
        <source>Seco&amp;nd port</source>
        <translation>&amp;Zweiter Port</translation>
    </message>
    <message>
        <source>In the receiver&apos;s own commands</source>
        <translation>In den eigenen Befehlen des Empfängers</translation>
    </message>
    <message>
        <source>As %1, to the port in use</source>
        <translation>Als %1, an den verwendeten Port</translation>
    </message>
    <message>
        <source>The port wired to the receiver&apos;s RTCM input</source>
        <translation>Der Port, der mit dem RTCM-Eingang des Empfängers verbunden ist</translation>
    </message>
    <message>
        <source>Baud rate and framing of the source</source>
        <translation>Baudrate und Datenformat der Quelle</translation>
    </message>
    <message>
        <source>Baud rate and framing of the second port</source>
        <translation>Baudrate und Datenformat des zweiten Ports</translation>
    </message>
    <message>
        <source>For&amp;ward</source>
        <translation>&amp;Weitergabe</translation>
    </message>
</context>
<context>
    <name>Binnacle::CountsView</name>
    <message>
        <source>Counts and rates of messages</source>
        <translation>Anzahl und Raten der Nachrichten</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>Bytes/s</source>
        <translation>Bytes/s</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Packets/s</source>
        <translation>Pakete/s</translation>
    </message>
    <message>
        <source>Double-click a message to filter by it</source>
        <translation>Auf eine Nachricht doppelklicken, um nur diese aufzulisten</translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumChooser</name>
    <message>
        <source>Search by name, country or number</source>
        <translation>Nach Name, Land oder Nummer suchen</translation>
    </message>
    <message>
        <source>Datums</source>
        <translation>Bezugssysteme</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Ellipsoid</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>known only to the receiver</source>
        <translation>nur dem Empfänger bekannt</translation>
    </message>
    <message>
        <source>%1 (%2 m, 1/%3)</source>
        <translation>%1 (%2 m, 1/%3)</translation>
    </message>
    <message>
        <source>X %1, Y %2, Z %3 m</source>
        <translation>X %1, Y %2, Z %3 m</translation>
    </message>
    <message>
        <source>, with rotation and scale</source>
        <translation>, mit Rotation und Maßstab</translation>
    </message>
    <message>
        <source>%1, %2; %3 m from WGS 84</source>
        <translation>%1, %2; %3 m Abstand zu WGS 84</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumPanel</name>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>Senden und Rücklesen…</translation>
    </message>
    <message>
        <source>Read back: %1</source>
        <translation>Zurückgelesen: %1</translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation>Verwendet: %1</translation>
    </message>
    <message>
        <source>%1 has no command to choose a datum, and its positions are taken to be in WGS 84. “Show in…” in the position panel converts them on this computer.</source>
        <translation>%1 hat keinen Befehl zur Wahl eines Bezugssystems, und für die Positionen wird WGS 84 angenommen. „Zeigen in…“ im Bereich Position rechnet sie auf diesem Computer um.</translation>
    </message>
    <message>
        <source>The receiver has not reported its datum.</source>
        <translation>Der Empfänger hat nicht gemeldet, welches Bezugssystem er verwendet.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ElevationView</name>
    <message>
        <source>Mean and standard deviation</source>
        <translation>Mittel und Standardabweichung</translation>
    </message>
    <message>
        <source>by elevation in degrees</source>
        <translation>nach Elevation in Grad</translation>
    </message>
    <message>
        <source>No satellite has been tracked at a known azimuth and elevation</source>
        <translation>Noch kein Satellit aus bekannter Richtung empfangen</translation>
    </message>
</context>
<context>
    <name>Binnacle::EventsView</name>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>No events yet</source>
        <translation>Noch keine Ereignisse</translation>
    </message>
    <message>
        <source>No events in the selection</source>
        <translation>Keine Ereignisse in der Auswahl</translation>
    </message>
    <message>
        <source>Events: %1. Click one for its packets</source>
        <translation>Ereignisse: %1. Ein Klick zeigt die Pakete</translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportDialog</name>
    <message>
        <source>1 fix</source>
        <translation>1 Fix</translation>
    </message>
    <message>
        <source>%1 fixes</source>
        <translation>%1 Fixes</translation>
    </message>
    <message>
        <source>1 epoch</source>
        <translation>1 Epoche</translation>
    </message>
    <message>
        <source>%1 epochs</source>
        <translation>%1 Epochen</translation>
    </message>
    <message>
        <source>1 record</source>
        <translation>1 Datensatz</translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation>%1 Datensätze</translation>
    </message>
    <message>
        <source>1 packet</source>
        <translation>1 Paket</translation>
    </message>
    <message>
        <source>%1 packets</source>
        <translation>%1 Pakete</translation>
    </message>
    <message>
        <source>Nothing has been received yet.</source>
        <translation>Es wurde noch nichts empfangen.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>All received so far from %1</source>
        <translation>Alles bisher von %1 Empfangene</translation>
    </message>
    <message>
        <source>%1 files (*.%2);;All files (*)</source>
        <translation>%1-Dateien (*.%2);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Exported %1 to %2.</source>
        <translation>%1 nach %2 exportiert.</translation>
    </message>
    <message>
        <source>Cancelled; %1 was not written.</source>
        <translation>Abgebrochen; %1 wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>Selection in %1</source>
        <translation>Auswahl in %1</translation>
    </message>
    <message>
        <source>Exported %1 of the selection to %2.</source>
        <translation>%1 der Auswahl nach %2 exportiert.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportForm</name>
    <message>
        <source>UTC, as 2026-12-20 12:00:00, 2026-12-20 or 12:00:00</source>
        <translation>UTC, als 2026-12-20 12:00:00, 2026-12-20 oder 12:00:00</translation>
    </message>
    <message>
        <source>&amp;Only from (UTC)</source>
        <translation>N&amp;ur von (UTC)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>&amp;Date of the log</source>
        <translation>&amp;Datum des Logs</translation>
    </message>
    <message>
        <source>Choose one, or type its id</source>
        <translation>Auswählen oder ID eingeben</translation>
    </message>
    <message>
        <source>2.11, for older programs</source>
        <translation>2.11, für ältere Programme</translation>
    </message>
    <message>
        <source>Date of the data</source>
        <translation>Datum der Daten</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Message</source>
        <translation>&amp;Nachricht</translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <translation>&amp;Version</translation>
    </message>
    <message>
        <source>choose a message</source>
        <translation>wählen Sie eine Nachricht</translation>
    </message>
    <message>
        <source>if it has no GPS week, or a week rollover</source>
        <translation>falls die GPS-Woche fehlt oder übergelaufen ist</translation>
    </message>
    <message>
        <source>%1 s, with no times</source>
        <translation>%1 s, ohne Zeiten</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 bis %2 UTC</translation>
    </message>
    <message>
        <source>Only the &amp;selection</source>
        <translation>Nur die Aus&amp;wahl</translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportJob</name>
    <message>
        <source>the export was cancelled</source>
        <translation>der Export wurde abgebrochen</translation>
    </message>
    <message>
        <source>there is no receiver data to export</source>
        <translation>es gibt keine Empfängerdaten zum Exportieren</translation>
    </message>
    <message>
        <source>the log has changed since it was opened; open it again, and select anew</source>
        <translation>das Log hat sich seit dem Öffnen geändert; öffnen Sie es erneut und wählen Sie neu aus</translation>
    </message>
</context>
<context>
    <name>Binnacle::FieldTreeView</name>
    <message>
        <source>Value (● changed)</source>
        <translation>Wert (● geändert)</translation>
    </message>
    <message>
        <source>● marks what has changed since the last packet of this id</source>
        <translation>● markiert, was sich seit dem letzten Paket dieser ID geändert hat</translation>
    </message>
    <message>
        <source>There is no earlier packet of this id to compare with</source>
        <translation>Es gibt kein früheres Paket dieser ID zum Vergleich</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1 (vorher %2)</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (neu)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy the &amp;value</source>
        <translation>&amp;Wert kopieren</translation>
    </message>
    <message>
        <source>Copy as C&amp;SV</source>
        <translation>Als C&amp;SV kopieren</translation>
    </message>
    <message>
        <source>Copy the packet as &amp;JSON</source>
        <translation>Paket als &amp;JSON kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>Als &amp;Hex kopieren</translation>
    </message>
</context>
<context>
    <name>Binnacle::FindBar</name>
    <message>
        <source>Find text, or bytes in hex</source>
        <translation>Text oder Hex-Bytes suchen</translation>
    </message>
    <message>
        <source>Previous (Shift+Enter)</source>
        <translation>Zurück (Shift+Enter)</translation>
    </message>
    <message>
        <source>Next (Enter)</source>
        <translation>Weiter (Enter)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Search wrapped</source>
        <translation>Suche am anderen Ende fortgesetzt</translation>
    </message>
</context>
<context>
    <name>Binnacle::FrontPanelDialog</name>
    <message>
        <source>Front panel…</source>
        <translation>Bedienfeld…</translation>
    </message>
    <message>
        <source>Lock keys</source>
        <translation>Tasten sperren</translation>
    </message>
    <message>
        <source>Unlock keys</source>
        <translation>Tasten entsperren</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>Bedienfeld</translation>
    </message>
    <message>
        <source>Locks the receiver&apos;s own keys, until you unlock them or close this</source>
        <translation>Sperrt die Tasten am Empfänger, bis Sie sie entsperren oder dieses Fenster schließen</translation>
    </message>
    <message>
        <source>Receiver&apos;s screen</source>
        <translation>Display des Empfängers</translation>
    </message>
    <message>
        <source>◂ F%1</source>
        <translation>◂ F%1</translation>
    </message>
    <message>
        <source>Soft key %1</source>
        <translation>Softkey %1</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Sat Info</source>
        <translation>Sat Info</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sessions</translation>
    </message>
    <message>
        <source>Log Data</source>
        <translation>Log Data</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Modify</source>
        <translation>Modify</translation>
    </message>
    <message>
        <source>Power…</source>
        <translation>Power…</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>←</source>
        <translation>←</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>→</source>
        <translation>→</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Clear</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Another source was opened.</source>
        <translation>Eine andere Quelle wurde geöffnet.</translation>
    </message>
    <message>
        <source>Its keys may be locked; its CLEAR key unlocks them.</source>
        <translation>Seine Tasten sind möglicherweise gesperrt; seine CLEAR-Taste entsperrt sie.</translation>
    </message>
    <message>
        <source>Press the key</source>
        <translation>Taste drücken</translation>
    </message>
</context>
<context>
    <name>Binnacle::HexView</name>
    <message>
        <source>Bytes of the packet</source>
        <translation>Bytes des Pakets</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>Als &amp;Hex kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;text</source>
        <translation>Als &amp;Text kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;all bytes as hex</source>
        <translation>&amp;Alle Bytes als Hex kopieren</translation>
    </message>
</context>
<context>
    <name>Binnacle::HistoryButton</name>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>&amp;Save the history as a script…</source>
        <translation>Verlauf als Skript &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Forget the history</source>
        <translation>Verlauf &amp;löschen</translation>
    </message>
    <message>
        <source>Save as a script</source>
        <translation>Als Skript speichern</translation>
    </message>
    <message>
        <source>Scripts (*.txt);;All files (*)</source>
        <translation>Skripte (*.txt);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>Binnacle::HistoryView</name>
    <message>
        <source>Save this view</source>
        <translation>Diese Ansicht speichern</translation>
    </message>
    <message>
        <source>Picture as &amp;PNG…</source>
        <translation>Bild als &amp;PNG…</translation>
    </message>
    <message>
        <source>Picture as &amp;SVG…</source>
        <translation>Bild als &amp;SVG…</translation>
    </message>
    <message>
        <source>Data as &amp;CSV…</source>
        <translation>Daten als &amp;CSV…</translation>
    </message>
    <message>
        <source>%1 has to end in .png, .svg or .csv</source>
        <translation>%1 muss auf .png, .svg oder .csv enden</translation>
    </message>
    <message>
        <source>Reset the sky map, the position statistics and the Allan deviation</source>
        <translation>Himmelskarte, Positionsstatistik und Allan-Abweichung zurücksetzen</translation>
    </message>
    <message>
        <source>Copy &amp;data as CSV</source>
        <translation>&amp;Daten als CSV kopieren</translation>
    </message>
    <message>
        <source>Save or copy this view</source>
        <translation>Diese Ansicht speichern oder kopieren</translation>
    </message>
    <message>
        <source>Reading the selection…</source>
        <translation>Auswahl wird gelesen…</translation>
    </message>
    <message>
        <source>Reading the selection: %1%</source>
        <translation>Auswahl wird gelesen: %1 %</translation>
    </message>
    <message>
        <source>Selection: %1</source>
        <translation>Auswahl: %1</translation>
    </message>
    <message>
        <source>the selection is still being read; try again in a moment</source>
        <translation>die Auswahl wird noch gelesen; versuchen Sie es gleich noch einmal</translation>
    </message>
</context>
<context>
    <name>Binnacle::LayoutsDialog</name>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>Layout speichern</translation>
    </message>
    <message>
        <source>&amp;Name for the present layout</source>
        <translation>&amp;Name für das jetzige Layout</translation>
    </message>
    <message>
        <source>Saved &amp;layouts</source>
        <translation>&amp;Gespeicherte Layouts</translation>
    </message>
    <message>
        <source>Replace the layout “%1”?</source>
        <translation>Das Layout „%1“ ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Delete the layout “%1”?</source>
        <translation>Das Layout „%1“ löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>Binnacle::ListedTime</name>
    <message>
        <source>Only the first %1 packets are listed.</source>
        <translation>Nur die ersten %1 Pakete werden aufgeführt.</translation>
    </message>
    <message>
        <source>Selected time only: %1 to %2</source>
        <translation>Nur die Auswahl: %1 bis %2</translation>
    </message>
    <message>
        <source>Selected time only</source>
        <translation>Nur die Auswahl</translation>
    </message>
    <message>
        <source>%1 (reading, %2%)</source>
        <translation>%1 (wird gelesen, %2 %)</translation>
    </message>
    <message>
        <source>Only the minute around that epoch; Esc goes back</source>
        <translation>Nur die Minute um diese Epoche; Esc führt zurück</translation>
    </message>
</context>
<context>
    <name>Binnacle::LoadMeter</name>
    <message>
        <source>About %1% of %2</source>
        <translation>Etwa %1 % von %2</translation>
    </message>
    <message>
        <source>Port load</source>
        <translation>Portauslastung</translation>
    </message>
    <message>
        <source>%1: overloaded; reduce the output or raise the baud rate</source>
        <translation>%1: überlastet; weniger Ausgabe oder höhere Baudrate wählen</translation>
    </message>
    <message>
        <source>%1: little capacity is left for replies</source>
        <translation>%1: wenig Platz für Antworten</translation>
    </message>
</context>
<context>
    <name>Binnacle::LogEpochs</name>
    <message>
        <source>no receiver data in %1 has a time or a fix</source>
        <translation>die Empfängerdaten in %1 enthalten weder eine Zeit noch einen Fix</translation>
    </message>
</context>
<context>
    <name>Binnacle::MainWindow</name>
    <message>
        <source>Re&amp;play</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Connection &amp;options…</source>
        <translation>Verbindungs&amp;optionen…</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>&amp;Open log…</source>
        <translation>&amp;Log öffnen…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Con&amp;figure…</source>
        <translation>&amp;Konfigurieren…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Elevation &amp;mask…</source>
        <translation>Elevations&amp;maske…</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Port…</source>
        <translation>&amp;Port…</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New window, for another receiver</source>
        <translation>&amp;Neues Fenster für weiteren Empfänger</translation>
    </message>
    <message>
        <source>Try a &amp;simulator</source>
        <translation>&amp;Simulator ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>&amp;Fenster schließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Receiver</source>
        <translation>&amp;Empfänger</translation>
    </message>
    <message>
        <source>Choose a &amp;source</source>
        <translation>&amp;Quelle wählen</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Co&amp;rrections…</source>
        <translation>Ko&amp;rrekturen…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Binnacle</source>
        <translation>Über &amp;Binnacle</translation>
    </message>
    <message>
        <source>About Binnacle</source>
        <translation>Über Binnacle</translation>
    </message>
    <message>
        <source>Binnacle %1
A workstation for serial GPS receivers, built on Qt and PROJ.</source>
        <translation>Binnacle %1
Ein Arbeitsplatz für serielle GPS-Empfänger, auf Basis von Qt und PROJ.</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>Save in a format that other programs read</source>
        <translation>In einem Format speichern, das andere Programme lesen</translation>
    </message>
    <message>
        <source>Open log</source>
        <translation>Log öffnen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Opening the new source…</source>
        <translation>Die neue Quelle wird geöffnet…</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Open anyway</source>
        <translation>Trotzdem öffnen</translation>
    </message>
    <message>
        <source>This ends the recording to %1.</source>
        <translation>Das beendet die Aufzeichnung in %1.</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>Trotzdem beenden</translation>
    </message>
    <message>
        <source>Set the lowest elevation at which a satellite is used</source>
        <translation>Einstellen, wie tief ein Satellit stehen darf, um noch genutzt zu werden</translation>
    </message>
    <message>
        <source>Set the baud rate, framing and protocol of the receiver&apos;s port</source>
        <translation>Baudrate, Datenformat und Protokoll am Port des Empfängers einstellen</translation>
    </message>
    <message>
        <source>Open &amp;folder as one log…</source>
        <translation>&amp;Ordner als ein Log öffnen…</translation>
    </message>
    <message>
        <source>Save selection as &amp;recording…</source>
        <translation>&amp;Auswahl als Aufzeichnung speichern…</translation>
    </message>
    <message>
        <source>Feed the computer&apos;s c&amp;lock…</source>
        <translation>Zeit an die Computeruhr &amp;liefern…</translation>
    </message>
    <message>
        <source>Run scr&amp;ipt…</source>
        <translation>Skr&amp;ipt ausführen…</translation>
    </message>
    <message>
        <source>&amp;Time to first fix…</source>
        <translation>&amp;Zeit bis zum ersten Fix…</translation>
    </message>
    <message>
        <source>Prod&amp;uction test…</source>
        <translation>Serienprüfun&amp;g…</translation>
    </message>
    <message>
        <source>Open folder as one log</source>
        <translation>Ordner als ein Log öffnen</translation>
    </message>
</context>
<context>
    <name>Binnacle::MaskPreview</name>
    <message>
        <source>That is too few for a 3D fix.</source>
        <translation>Das sind zu wenige für einen 3D-Fix.</translation>
    </message>
    <message>
        <source>PDOP %1 is over the PDOP mask, so there would be no fix.</source>
        <translation>PDOP %1 liegt über der PDOP-Maske, es gäbe also keinen Fix.</translation>
    </message>
    <message>
        <source>Drag a dashed line to try another mask.</source>
        <translation>Ziehen Sie eine gestrichelte Linie, um eine andere Maske zu probieren.</translation>
    </message>
    <message>
        <source>PDOP would be about %1.</source>
        <translation>Der PDOP läge bei etwa %1.</translation>
    </message>
    <message>
        <source>%1 would be excluded, leaving %2. </source>
        <translation>%1 würden entfallen, %2 blieben. </translation>
    </message>
    <message>
        <source>Previewing the masks needs a 3D fix.</source>
        <translation>Die Vorschau der Masken braucht einen 3D-Fix.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Monitor</name>
    <message>
        <source>Nothing is sent while listening only.</source>
        <translation>Beim reinen Mithören wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Still looking for the receiver.</source>
        <translation>Der Empfänger wird noch gesucht.</translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation>Es ist kein Empfänger verbunden.</translation>
    </message>
    <message>
        <source>%1 has no command for this.</source>
        <translation>%1 hat dafür keinen Befehl.</translation>
    </message>
    <message>
        <source>Commands cannot be sent to a log.</source>
        <translation>An ein Log lassen sich keine Befehle senden.</translation>
    </message>
</context>
<context>
    <name>Binnacle::NmeaServer</name>
    <message>
        <source>port %1 is in use by another program; choose another</source>
        <translation>Port %1 wird von einem anderen Programm verwendet; wählen Sie einen anderen</translation>
    </message>
    <message>
        <source>cannot listen on port %1 of %2: %3</source>
        <translation>Port %1 von %2 kann nicht für Verbindungen geöffnet werden: %3</translation>
    </message>
    <message>
        <source>a client at %1 was dropped because it did not read</source>
        <translation>ein Client von %1 wurde getrennt, weil er keine Daten abgenommen hat</translation>
    </message>
    <message>
        <source>a client was refused; %1 is the limit</source>
        <translation>ein Client wurde abgewiesen; die Grenze liegt bei %1</translation>
    </message>
    <message>
        <source>“%1” is not an IP address</source>
        <translation>„%1“ ist keine IP-Adresse</translation>
    </message>
</context>
<context>
    <name>Binnacle::NoticeBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Looking for a receiver at %1…</source>
        <translation>Empfänger wird mit %1 gesucht…</translation>
    </message>
    <message>
        <source>Looking for a receiver…</source>
        <translation>Empfänger wird gesucht…</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>Log wird gelesen…</translation>
    </message>
</context>
<context>
    <name>Binnacle::NtripLink</name>
    <message>
        <source>the caster did not answer within 15 s</source>
        <translation>der Caster hat nicht innerhalb von 15 s geantwortet</translation>
    </message>
    <message>
        <source>the caster ended the stream</source>
        <translation>der Caster hat den Datenstrom beendet</translation>
    </message>
    <message>
        <source>the reply is too long to be a caster&apos;s; check the address and port</source>
        <translation>die Antwort ist für einen Caster zu lang; prüfen Sie Adresse und Port</translation>
    </message>
    <message>
        <source>the reply is not NTRIP; check the port, or use tcp:// for a plain stream</source>
        <translation>die Antwort ist kein NTRIP; prüfen Sie den Port oder verwenden Sie tcp:// für einen reinen Datenstrom</translation>
    </message>
    <message>
        <source>the caster closed the connection</source>
        <translation>der Caster hat die Verbindung geschlossen</translation>
    </message>
    <message>
        <source>the caster refused the user or the password</source>
        <translation>der Caster hat den Benutzer oder das Passwort abgelehnt</translation>
    </message>
    <message>
        <source>the caster answered with status %1</source>
        <translation>der Caster hat mit Status %1 geantwortet</translation>
    </message>
    <message>
        <source>the caster lists this mountpoint, but has no stream on it now</source>
        <translation>der Caster führt diesen Mountpoint, hat dort aber zurzeit keinen Datenstrom</translation>
    </message>
    <message>
        <source>name a mountpoint</source>
        <translation>geben Sie einen Mountpoint an</translation>
    </message>
    <message>
        <source>there is no such mountpoint</source>
        <translation>diesen Mountpoint gibt es nicht</translation>
    </message>
    <message>
        <source>%1, and the caster lists none</source>
        <translation>%1, und der Caster führt keinen auf</translation>
    </message>
    <message>
        <source>%1; the caster has %2</source>
        <translation>%1; der Caster hat %2</translation>
    </message>
    <message>
        <source>%1; the caster has %2 and %3 more</source>
        <translation>%1; der Caster hat %2 und %3 weitere</translation>
    </message>
    <message>
        <source>the caster disconnected without a reply</source>
        <translation>der Caster hat die Verbindung ohne Antwort getrennt</translation>
    </message>
    <message>
        <source>the caster requires a user name and a password</source>
        <translation>der Caster verlangt Benutzer und Passwort</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketColumns</name>
    <message>
        <source>&amp;Remove column</source>
        <translation>Spalte &amp;entfernen</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketControls</name>
    <message>
        <source>Filter: GGA hdop&gt;2</source>
        <translation>Filter: GGA hdop&gt;2</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Words match an id, a name or a protocol, and a minus sign excludes: nmea -GSV
A field can be compared with =, !=, &lt;, &lt;=, &gt; or &gt;=: GGA hdop&gt;2</source>
        <translation>Wörter finden eine ID, einen Namen oder ein Protokoll, ein Minus blendet aus: nmea -GSV
Ein Feld lässt sich mit =, !=, &lt;, &lt;=, &gt; oder &gt;= vergleichen: GGA hdop&gt;2</translation>
    </message>
    <message>
        <source>Which packets to show</source>
        <translation>Welche Pakete angezeigt werden</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>Find text or bytes (Ctrl+F)</source>
        <translation>Text oder Bytes suchen (Ctrl+F)</translation>
    </message>
    <message>
        <source>Pause the list. New packets are queued, and the other panels keep updating.</source>
        <translation>Die Liste anhalten. Pakete warten, die anderen Bereiche laufen weiter.</translation>
    </message>
    <message>
        <source>Clear the list and the counts</source>
        <translation>Liste und Zähler leeren</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation>%1 neu</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketInspector</name>
    <message>
        <source>%1 entries</source>
        <translation>%1 Einträge</translation>
    </message>
    <message>
        <source>bytes %1 to %2</source>
        <translation>Bytes %1 bis %2</translation>
    </message>
    <message>
        <source>, %1 from bit %2</source>
        <translation>, %1 Bit ab Bit %2</translation>
    </message>
    <message>
        <source>Fields of the packet</source>
        <translation>Felder des Pakets</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Plot over time</source>
        <translation>Zeitverlauf darstellen</translation>
    </message>
    <message>
        <source>1 entry</source>
        <translation>1 Eintrag</translation>
    </message>
    <message>
        <source>raw value: %1</source>
        <translation>Rohwert: %1</translation>
    </message>
    <message>
        <source>Show as a co&amp;lumn</source>
        <translation>Als Spa&amp;lte zeigen</translation>
    </message>
    <message>
        <source>Show as a column, for &amp;every entry</source>
        <translation>Als Spalte zeigen, für jeden &amp;Eintrag</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketList</name>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketModel</name>
    <message>
        <source>Damaged: %1</source>
        <translation>Defekt: %1</translation>
    </message>
    <message>
        <source>Not part of any packet</source>
        <translation>Gehört zu keinem Paket</translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation>Unbekannte Nachricht</translation>
    </message>
    <message>
        <source>→ out</source>
        <translation>→ aus</translation>
    </message>
    <message>
        <source>← in</source>
        <translation>← ein</translation>
    </message>
    <message>
        <source>Host UTC</source>
        <translation>PC-UTC</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketsPanel</name>
    <message>
        <source>Inspect</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Send a command</source>
        <translation>Befehl senden</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Matching packets: %1 in the first %2%</source>
        <translation>Passende Pakete: %1 in den ersten %2 %</translation>
    </message>
    <message>
        <source>Matching packets: %1</source>
        <translation>Passende Pakete: %1</translation>
    </message>
    <message>
        <source>Choose a packet in the list</source>
        <translation>Wählen Sie ein Paket in der Liste</translation>
    </message>
    <message>
        <source>Newest %1: %2</source>
        <translation>Neuestes %1: %2</translation>
    </message>
    <message>
        <source>Enter goes to this packet</source>
        <translation>Enter springt zu diesem Paket</translation>
    </message>
    <message>
        <source>Esc follows the newest packet</source>
        <translation>Esc folgt dem neuesten Paket</translation>
    </message>
    <message>
        <source>No matching message has a field “%1”.</source>
        <translation>Keine passende Nachricht hat ein Feld „%1“.</translation>
    </message>
    <message>
        <source>Com&amp;pare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>At most %1 fields can be columns. Remove one in the list&apos;s menu.</source>
        <translation>Höchstens %1 Felder können Spalten sein. Entfernen Sie eine im Menü der Liste.</translation>
    </message>
    <message>
        <source>To compare packets, choose two of them, or one after the other.</source>
        <translation>Wählen Sie zum Vergleichen zwei Pakete, oder eines nach dem anderen.</translation>
    </message>
    <message>
        <source>No packet of that time is left.</source>
        <translation>Aus dieser Zeit ist kein Paket mehr vorhanden.</translation>
    </message>
    <message>
        <source>The filter hides all packets of that epoch.</source>
        <translation>Der Filter verbirgt alle Pakete dieser Epoche.</translation>
    </message>
    <message>
        <source>Ctrl+D compares the two packets</source>
        <translation>Strg+D vergleicht die beiden Pakete</translation>
    </message>
    <message>
        <source>Packets chosen: %1</source>
        <translation>Gewählte Pakete: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::PlanView</name>
    <message>
        <source>YUMA or SEM…</source>
        <translation>YUMA oder SEM…</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>Elevationsmaske</translation>
    </message>
    <message>
        <source>Almanac</source>
        <translation>Almanach</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>Open an almanac</source>
        <translation>Almanach öffnen</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Elevation</translation>
    </message>
    <message>
        <source>Satellites above the mask</source>
        <translation>Satelliten über der Maske</translation>
    </message>
    <message>
        <source>DOP</source>
        <translation>DOP</translation>
    </message>
    <message>
        <source>Times are UTC. The almanac&apos;s age in days is %1.</source>
        <translation>Zeiten in UTC. Alter des Almanachs in Tagen: %1.</translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation>%1 UTC</translation>
    </message>
    <message>
        <source>Read from receiver</source>
        <translation>Vom Empfänger lesen</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Latitude and longitude; the current fix if empty</source>
        <translation>Breite und Länge; leer gilt der aktuelle Fix</translation>
    </message>
    <message>
        <source>Reading the almanac: %1 left</source>
        <translation>Almanach wird abgefragt: noch %1</translation>
    </message>
    <message>
        <source>there is no almanac yet; read it from a TSIP receiver or a 4000, or open a file</source>
        <translation>es gibt noch keinen Almanach; fragen Sie einen TSIP-Empfänger oder einen 4000 ab oder öffnen Sie eine Datei</translation>
    </message>
    <message>
        <source>there is no fix; type the location to plan for</source>
        <translation>es gibt keinen Fix; geben Sie den Ort für die Planung ein</translation>
    </message>
    <message>
        <source>The almanac is %1 days from this date, so the plan is unreliable.</source>
        <translation>Der Almanach liegt %1 Tage von diesem Datum entfernt, daher ist die Planung nicht verlässlich.</translation>
    </message>
</context>
<context>
    <name>Binnacle::PortLock</name>
    <message>
        <source>process %1</source>
        <translation>Prozess %1</translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translation>%1 (Prozess %2)</translation>
    </message>
    <message>
        <source>%1 is busy; stop %2, which holds it</source>
        <translation>%1 ist belegt; beenden Sie %2, das den Anschluss hält</translation>
    </message>
    <message>
        <source>the terminal program</source>
        <translation>das Terminalprogramm</translation>
    </message>
</context>
<context>
    <name>Binnacle::PositionEditor</name>
    <message>
        <source>Mean of a log…</source>
        <translation>Mittel eines Logs…</translation>
    </message>
    <message>
        <source>None is held; type latitude, longitude, height</source>
        <translation>Keine festgehalten; Breite, Länge, Höhe eingeben</translation>
    </message>
    <message>
        <source>Take the mean of a log</source>
        <translation>Mittel eines Logs bilden</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Mean of the selection</source>
        <translation>Mittel der Auswahl</translation>
    </message>
    <message>
        <source>Mean so far</source>
        <translation>Bisheriges Mittel</translation>
    </message>
    <message>
        <source>the selection is still being read; try again in a moment</source>
        <translation>die Auswahl wird noch gelesen; versuchen Sie es gleich noch einmal</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>Log wird gelesen…</translation>
    </message>
</context>
<context>
    <name>Binnacle::PositionPanel</name>
    <message>
        <source> (unconfirmed)</source>
        <translation> (unbestätigt)</translation>
    </message>
    <message>
        <source>week %1, %2 s (UTC + %3 s)</source>
        <translation>Woche %1, %2 s (UTC + %3 s)</translation>
    </message>
    <message>
        <source>%1 satellites</source>
        <translation>%1 Satelliten</translation>
    </message>
    <message>
        <source>corrections %1 s old</source>
        <translation>Korrekturen %1 s alt</translation>
    </message>
    <message>
        <source>firmware %1 %2</source>
        <translation>Firmware %1 %2</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 Kanäle</translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation>Seriennr. %1</translation>
    </message>
    <message>
        <source>Height MSL</source>
        <translation>Höhe MSL</translation>
    </message>
    <message>
        <source>Coordinate format</source>
        <translation>Koordinatenformat</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>DMS</source>
        <translation>GMS</translation>
    </message>
    <message>
        <source>UTM</source>
        <translation>UTM</translation>
    </message>
    <message>
        <source>ECEF</source>
        <translation>ECEF</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the position to the clipboard</source>
        <translation>Position in die Zwischenablage kopieren</translation>
    </message>
    <message>
        <source>Show in…</source>
        <translation>Zeigen in…</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>System</translation>
    </message>
    <message>
        <source>outside %1</source>
        <translation>außerhalb von %1</translation>
    </message>
    <message>
        <source>converted to %1</source>
        <translation>umgerechnet in %1</translation>
    </message>
    <message>
        <source>Height above mean sea level. %1</source>
        <translation>Höhe über dem mittleren Meeresspiegel. %1</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Ellipsoid</translation>
    </message>
    <message>
        <source>Height above the ellipsoid of the receiver&apos;s datum. %1</source>
        <translation>Höhe über dem Ellipsoid des Bezugssystems des Empfängers. %1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschw.</translation>
    </message>
    <message>
        <source>Speed over the ground</source>
        <translation>Geschwindigkeit über Grund</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Direction of travel from true north; it means nothing at a standstill</source>
        <translation>Bewegungsrichtung, bezogen auf geografisch Nord; im Stillstand ohne Bedeutung</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Fix</translation>
    </message>
    <message>
        <source>DOP</source>
        <translation>DOP</translation>
    </message>
    <message>
        <source>Dilution of precision: horizontal, vertical, position, time and geometric. Lower is better.</source>
        <translation>Genauigkeitsminderung (DOP): horizontal, vertikal, Position, Zeit und geometrisch. Kleiner ist besser.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The receiver&apos;s own estimates: horizontal, vertical and speed</source>
        <translation>Eigene Schätzungen des Empfängers: horizontal, vertikal und Geschwindigkeit</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Unconfirmed until the receiver has learnt the number of leap seconds</source>
        <translation>Unbestätigt, bis der Empfänger die Zahl der Schaltsekunden kennt</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Korrigiert</translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation>GPS-Zeit</translation>
    </message>
    <message>
        <source>Week since 1980 and second of the week</source>
        <translation>Woche seit 1980 und Sekunde der Woche</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>receiver reports %1; %2 weeks added</source>
        <translation>Empfänger meldet %1; %2 Wochen addiert</translation>
    </message>
    <message>
        <source>Show the position in another datum or an EPSG system, without changing the receiver</source>
        <translation>Position in einem anderen Bezugssystem oder einem EPSG-System anzeigen, ohne den Empfänger zu verändern</translation>
    </message>
    <message>
        <source>≈ marks a height computed from the other with EGM96.</source>
        <translation>≈ kennzeichnet einen Wert, der per EGM96 aus der anderen Höhe abgeleitet ist.</translation>
    </message>
    <message>
        <source>GPS week numbers roll over every 1024 weeks, and this receiver has missed a rollover</source>
        <translation>GPS-Wochennummern laufen alle 1024 Wochen über, und dieser Empfänger hat einen Überlauf verpasst</translation>
    </message>
    <message>
        <source>Last known position, not a fix</source>
        <translation>Letzte bekannte Position, kein Fix</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProductionDialog</name>
    <message>
        <source>Production test</source>
        <translation>Serienprüfung</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Zeit (UTC)</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Each board that is plugged in is then found, set and tested.</source>
        <translation>Jede eingesteckte Platine wird dann erkannt, eingestellt und geprüft.</translation>
    </message>
    <message>
        <source>The window is connected to %1, which the test needs for itself.</source>
        <translation>Das Fenster ist mit %1 verbunden; die Prüfung braucht diesen Anschluss allein.</translation>
    </message>
    <message>
        <source>This ends the recording to %1.</source>
        <translation>Das beendet die Aufzeichnung in %1.</translation>
    </message>
    <message>
        <source>Disconnect and start</source>
        <translation>Trennen und starten</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>Stopped, because the last board&apos;s row is not in the file: %1. Mend that, and start again with that board.</source>
        <translation>Angehalten, weil die Zeile der letzten Platine nicht in der Datei steht: %1. Beheben Sie das, und starten Sie mit dieser Platine neu.</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>BESTANDEN</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>FEHLER</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed</source>
        <translation>%1 bestanden, %2 nicht bestanden</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProductionForm</name>
    <message>
        <source>&amp;Keep a profile&apos;s settings after power-off</source>
        <translation>&amp;Einstellungen eines Profils nach dem Ausschalten behalten</translation>
    </message>
    <message>
        <source>&amp;Allow steps that could erase data or cut the link</source>
        <translation>Schritte erlauben, die Daten löschen oder die &amp;Verbindung trennen können</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>D&amp;urchsuchen…</translation>
    </message>
    <message>
        <source>Br&amp;owse…</source>
        <translation>Du&amp;rchsuchen…</translation>
    </message>
    <message>
        <source>A board that is silent for this long has been taken out.</source>
        <translation>Eine Platine, die so lange schweigt, gilt als entnommen.</translation>
    </message>
    <message>
        <source>Script or pro&amp;file</source>
        <translation>Skript oder Pro&amp;fil</translation>
    </message>
    <message>
        <source>&amp;Ports</source>
        <translation>A&amp;nschlüsse</translation>
    </message>
    <message>
        <source>Si&amp;lence</source>
        <translation>Sti&amp;lle</translation>
    </message>
    <message>
        <source>&amp;Results (CSV)</source>
        <translation>Er&amp;gebnisse (CSV)</translation>
    </message>
    <message>
        <source>Choose a script or a profile</source>
        <translation>Skript oder Profil wählen</translation>
    </message>
    <message>
        <source>Choose the file of results</source>
        <translation>Ergebnisdatei wählen</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>What is done with each board.</source>
        <translation>Was mit jeder Platine geschieht.</translation>
    </message>
    <message>
        <source>choose a script or a profile</source>
        <translation>wählen Sie ein Skript oder ein Profil</translation>
    </message>
    <message>
        <source>mend the script or profile first</source>
        <translation>berichtigen Sie zuerst das Skript oder Profil</translation>
    </message>
    <message>
        <source>A profile: its settings are set and read back.</source>
        <translation>Ein Profil: Seine Einstellungen werden gesetzt und zurückgelesen.</translation>
    </message>
    <message>
        <source>A script. Steps: %1; expectations among them: %2.</source>
        <translation>Ein Skript. Schritte: %1; davon Erwartungen: %2.</translation>
    </message>
    <message>
        <source>Names or patterns, with spaces between them. No other port is opened.</source>
        <translation>Namen oder Muster, durch Leerzeichen getrennt. Kein anderer Anschluss wird geöffnet.</translation>
    </message>
    <message>
        <source>There now: %1</source>
        <translation>Jetzt vorhanden: %1</translation>
    </message>
    <message>
        <source>name a CSV file for the results</source>
        <translation>geben Sie eine CSV-Datei für die Ergebnisse an</translation>
    </message>
    <message>
        <source>Testing with %1. Results go to %2.</source>
        <translation>Prüfung mit %1. Die Ergebnisse gehen in %2.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProductionRun</name>
    <message>
        <source>the test was stopped before it ended</source>
        <translation>die Prüfung wurde vor ihrem Ende angehalten</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProfilesPage</name>
    <message>
        <source>Save all settings…</source>
        <translation>Alle Einstellungen speichern…</translation>
    </message>
    <message>
        <source>Show only differences</source>
        <translation>Nur Unterschiede zeigen</translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation>Mit Datei vergleichen…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Ab Werk</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>A profile is a JSON file of settings, which any text editor can change.</source>
        <translation>Ein Profil ist eine JSON-Datei mit Einstellungen, die sich mit jedem Texteditor ändern lässt.</translation>
    </message>
    <message>
        <source>Profiles (*.json);;All files (*)</source>
        <translation>Profile (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save all settings</source>
        <translation>Alle Einstellungen speichern</translation>
    </message>
    <message>
        <source>Compare with a file</source>
        <translation>Mit Datei vergleichen</translation>
    </message>
    <message>
        <source>Saved %1 settings to %2.</source>
        <translation>%1 Einstellungen in %2 gespeichert.</translation>
    </message>
    <message>
        <source>%1 has %2 settings, and %3 of them differ.</source>
        <translation>%1 enthält %2 Einstellungen, davon %3 abweichend.</translation>
    </message>
    <message>
        <source>not read yet</source>
        <translation>noch nicht gelesen</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>not available</source>
        <translation>nicht verfügbar</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation>Profil laden</translation>
    </message>
    <message>
        <source>%1 The file gets only what the receiver has now.</source>
        <translation>%1 Die Datei erhält nur, was der Empfänger jetzt hat.</translation>
    </message>
    <message>
        <source>Save the receiver&apos;s settings…</source>
        <translation>Einstellungen des Empfängers speichern…</translation>
    </message>
    <message>
        <source>Reading from the receiver…</source>
        <translation>Wird vom Empfänger gelesen…</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>Nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Saved the %1 changed settings to %2.</source>
        <translation>Die %1 geänderten Einstellungen wurden in %2 gespeichert.</translation>
    </message>
    <message>
        <source>Saved %1 settings to %2, as the receiver has them: without the changes that are not applied.</source>
        <translation>%1 Einstellungen wurden in %2 gespeichert, so wie der Empfänger sie hat: ohne die nicht angewendeten Änderungen.</translation>
    </message>
    <message>
        <source>%1 is not compared yet. %2</source>
        <translation>%1 ist noch nicht verglichen. %2</translation>
    </message>
    <message>
        <source>%1, as last sent</source>
        <translation>%1, wie zuletzt gesendet</translation>
    </message>
    <message>
        <source>Marks the differences as changes. Apply then sends them, port settings last.</source>
        <translation>Markiert die Unterschiede als Änderungen. Anwenden sendet sie dann, die am Anschluss zuletzt.</translation>
    </message>
    <message>
        <source>Some settings could not be read: %1.</source>
        <translation>Einige Einstellungen konnten nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The receiver has stopped sending.</source>
        <translation>Der Empfänger sendet nicht mehr.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Question</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>Binnacle::RecordControl</name>
    <message>
        <source>Add a &amp;note…</source>
        <translation>Noti&amp;z hinzufügen…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Ctrl+N</source>
        <translation>Ctrl+N</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Put a note in the recording</source>
        <translation>Eine Notiz in die Aufzeichnung einfügen</translation>
    </message>
    <message>
        <source>● Recording, %1</source>
        <translation>● Aufzeichnung, %1</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Note for this moment of the recording</source>
        <translation>&amp;Notiz zu diesem Zeitpunkt der Aufzeichnung</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>The recording has ended, so this note was not added: %1</source>
        <translation>Die Aufzeichnung ist beendet, daher wurde diese Notiz nicht hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Noted: %1</source>
        <translation>Notiert: %1</translation>
    </message>
    <message>
        <source>Stop recor&amp;ding</source>
        <translation>&amp;Aufzeichnung stoppen</translation>
    </message>
    <message>
        <source>Recor&amp;d…</source>
        <translation>&amp;Aufzeichnen…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Stop recording to %1</source>
        <translation>Aufzeichnung in %1 stoppen</translation>
    </message>
    <message>
        <source>Connect to a receiver to record it.</source>
        <translation>Zum Aufzeichnen mit einem Empfänger verbinden.</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Keine Aufzeichnung</translation>
    </message>
    <message>
        <source>The recording to %1 ended with its connection.</source>
        <translation>Die Aufzeichnung in %1 endete mit ihrer Verbindung.</translation>
    </message>
    <message>
        <source>Recorded %1 to %2.</source>
        <translation>%1 in %2 aufgezeichnet.</translation>
    </message>
    <message>
        <source>Recorded %1 to %2 files, the last of them %3.</source>
        <translation>%1 in %2 Dateien aufgezeichnet, die letzte ist %3.</translation>
    </message>
    <message>
        <source>%1; the recording continues in %2.</source>
        <translation>%1; die Aufzeichnung geht in %2 weiter.</translation>
    </message>
    <message>
        <source>Record all traffic, including the last few minutes</source>
        <translation>Den gesamten Datenverkehr speichern, beginnend vor einigen Minuten</translation>
    </message>
    <message>
        <source>What was written is intact, and monitoring continues.</source>
        <translation>Das bereits Geschriebene ist intakt, und die Überwachung läuft weiter.</translation>
    </message>
</context>
<context>
    <name>Binnacle::RecordDialog</name>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Stündlich</translation>
    </message>
    <message>
        <source>Each day (UTC)</source>
        <translation>Täglich (UTC)</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>D&amp;urchsuchen…</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Aufzeichnen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New file</source>
        <translation>&amp;Neue Datei</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Aufzeichnen in</translation>
    </message>
    <message>
        <source>Recordings (*.pcapng)</source>
        <translation>Aufzeichnungen (*.pcapng)</translation>
    </message>
    <message>
        <source>Name a file to record to.</source>
        <translation>Geben Sie eine Datei für die Aufzeichnung an.</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Es gibt keinen Ordner %1.</translation>
    </message>
    <message>
        <source>This file exists. Name another, or choose to replace it.</source>
        <translation>Diese Datei existiert bereits. Geben Sie eine andere an oder lassen Sie sie ersetzen.</translation>
    </message>
    <message>
        <source>The recording begins with what is still in memory, up to the last %1 minutes.</source>
        <translation>Die Aufzeichnung beginnt mit dem, was noch im Speicher ist, höchstens den letzten %1 Minuten.</translation>
    </message>
    <message>
        <source>Each file gets its date and time added to this name.</source>
        <translation>Bei jeder Datei werden Datum und Uhrzeit an diesen Namen angefügt.</translation>
    </message>
    <message>
        <source>Re&amp;place the existing file</source>
        <translation>Vorhandene Datei &amp;ersetzen</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Nach Größe</translation>
    </message>
    <message>
        <source>Maximum file size</source>
        <translation>Maximale Dateigröße</translation>
    </message>
</context>
<context>
    <name>Binnacle::ReplayBar</name>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Maximal</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;First epoch</source>
        <translation>&amp;Erste Epoche</translation>
    </message>
    <message>
        <source>Alt+Home</source>
        <translation>Alt+Home</translation>
    </message>
    <message>
        <source>Pre&amp;vious epoch</source>
        <translation>&amp;Vorige Epoche</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Previous p&amp;acket</source>
        <translation>Voriges &amp;Paket</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Next pac&amp;ket</source>
        <translation>Nächstes Pa&amp;ket</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;Next epoch</source>
        <translation>&amp;Nächste Epoche</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>&amp;End of the log</source>
        <translation>Ende des &amp;Logs</translation>
    </message>
    <message>
        <source>Alt+End</source>
        <translation>Alt+End</translation>
    </message>
    <message>
        <source>Packet %1 of %2</source>
        <translation>Paket %1 von %2</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>Wiedergabetempo</translation>
    </message>
</context>
<context>
    <name>Binnacle::ReportDialog</name>
    <message>
        <source>Nothing has been received yet.</source>
        <translation>Es wurde noch nichts empfangen.</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Open report</source>
        <translation>Bericht ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>PDF, to print</source>
        <translation>PDF, zum Drucken</translation>
    </message>
    <message>
        <source>HTML, one file for a browser</source>
        <translation>HTML, eine Datei für den Browser</translation>
    </message>
    <message>
        <source>JSON, for programs</source>
        <translation>JSON, für Programme</translation>
    </message>
    <message>
        <source>Receiver report</source>
        <translation>Empfängerbericht</translation>
    </message>
    <message>
        <source>The antenna, the site, what was tried</source>
        <translation>Antenne, Standort, was versucht wurde</translation>
    </message>
    <message>
        <source>Latitude, longitude, height; the mean if empty</source>
        <translation>Breite, Länge, Höhe; leer gilt das Mittel</translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and perhaps the height above the ellipsoid</source>
        <translation>Breite und Länge in WGS 84, gegebenenfalls die Höhe über dem Ellipsoid</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Notiz</translation>
    </message>
    <message>
        <source>&amp;Known position</source>
        <translation>&amp;Bekannte Position</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Covers the selection, from %1 to %2.</source>
        <translation>Umfasst die Auswahl, von %1 bis %2.</translation>
    </message>
    <message>
        <source>Covers the whole log. For a part, select it on the timeline.</source>
        <translation>Umfasst das ganze Log. Einen Teil wählen Sie auf der Zeitleiste aus.</translation>
    </message>
    <message>
        <source>Covers all that has been received so far.</source>
        <translation>Umfasst alles, was bisher empfangen wurde.</translation>
    </message>
    <message>
        <source>%1 files (*.%2);;All files (*)</source>
        <translation>%1-Dateien (*.%2);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Cancelled; %1 was not written.</source>
        <translation>Abgebrochen; %1 wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>No program here opens %1.</source>
        <translation>Kein Programm hier öffnet %1.</translation>
    </message>
</context>
<context>
    <name>Binnacle::ReportJob</name>
    <message>
        <source>the start of this connection is no longer kept, and the selection has no times by which to find it</source>
        <translation>der Anfang dieser Verbindung ist nicht mehr gespeichert, und die Auswahl hat keine Zeiten, an denen sie zu finden wäre</translation>
    </message>
    <message>
        <source>the log has changed since it was opened; open it again, and select anew</source>
        <translation>das Log hat sich seit dem Öffnen geändert; öffnen Sie es erneut und wählen Sie neu aus</translation>
    </message>
    <message>
        <source>the start of this connection is no longer kept, and is not in the report</source>
        <translation>der Anfang dieser Verbindung ist nicht mehr gespeichert und fehlt im Bericht</translation>
    </message>
</context>
<context>
    <name>Binnacle::RulesForm</name>
    <message>
        <source>Raise after</source>
        <translation>Auslösen nach</translation>
    </message>
    <message>
        <source>Clear after</source>
        <translation>Aufheben nach</translation>
    </message>
    <message>
        <source>Except</source>
        <translation>Außer</translation>
    </message>
    <message>
        <source>&amp;Antenna fault</source>
        <translation>&amp;Antennenfehler</translation>
    </message>
    <message>
        <source>Antenna state to ignore</source>
        <translation>Zu ignorierender Antennenzustand</translation>
    </message>
    <message>
        <source>No exception</source>
        <translation>Keine Ausnahme</translation>
    </message>
    <message>
        <source>Open circuit, as behind a splitter</source>
        <translation>Unterbrechung, wie hinter einem Verteiler</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>&amp;Holdover</source>
        <translation>&amp;Holdover</translation>
    </message>
    <message>
        <source>No &amp;fix</source>
        <translation>Kein &amp;Fix</translation>
    </message>
    <message>
        <source>&amp;Silence</source>
        <translation>&amp;Stille</translation>
    </message>
    <message>
        <source>Lost lin&amp;k</source>
        <translation>&amp;Verbindungsverlust</translation>
    </message>
    <message>
        <source>Receiver&apos;s alar&amp;ms</source>
        <translation>Alar&amp;me des Empfängers</translation>
    </message>
    <message>
        <source>Alarms to ignore</source>
        <translation>Zu ignorierende Alarme</translation>
    </message>
    <message>
        <source>Words of alarms to ignore, with commas</source>
        <translation>Wörter zu ignorierender Alarme, mit Kommas</translation>
    </message>
    <message>
        <source>One on each line, such as: %1</source>
        <translation>Einer je Zeile, etwa: %1</translation>
    </message>
    <message>
        <source>A&amp;dd a limit</source>
        <translation>Grenzwert hin&amp;zufügen</translation>
    </message>
    <message>
        <source>&amp;Limits</source>
        <translation>&amp;Grenzwerte</translation>
    </message>
    <message>
        <source>%1: raise after</source>
        <translation>%1: auslösen nach</translation>
    </message>
    <message>
        <source>%1: clear after</source>
        <translation>%1: aufheben nach</translation>
    </message>
</context>
<context>
    <name>Binnacle::SatelliteView</name>
    <message>
        <source>used</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>tracked</source>
        <translation>verfolgt</translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation>nicht verfolgt</translation>
    </message>
    <message>
        <source>elevation %1°</source>
        <translation>Elevation %1°</translation>
    </message>
    <message>
        <source>azimuth %1°</source>
        <translation>Azimut %1°</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>unhealthy</source>
        <translation>gestört</translation>
    </message>
</context>
<context>
    <name>Binnacle::ScriptDialog</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ausführen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Run script</source>
        <translation>Skript ausführen</translation>
    </message>
    <message>
        <source>Script file</source>
        <translation>Skriptdatei</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Open script</source>
        <translation>Skript öffnen</translation>
    </message>
    <message>
        <source>Scripts (*.txt);;All files (*)</source>
        <translation>Skripte (*.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a text file with one step on each line, such as “%1”.</source>
        <translation>Eine Textdatei mit einem Schritt je Zeile öffnen, etwa „%1“.</translation>
    </message>
    <message>
        <source>Correct the mistakes in the file, and press Run.</source>
        <translation>Die Fehler in der Datei berichtigen und „Ausführen“ drücken.</translation>
    </message>
    <message>
        <source>Run will ask before the steps that are hazards.</source>
        <translation>Wegen der riskanten Schritte wird vor dem Ausführen nachgefragt.</translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation>Es ist kein Empfänger verbunden.</translation>
    </message>
    <message>
        <source>The script has no mistakes.</source>
        <translation>Das Skript hat keine Fehler.</translation>
    </message>
    <message>
        <source>The steps marked “Hazard” can erase something or cut the link.</source>
        <translation>Die als „Riskant“ markierten Schritte können etwas löschen oder die Verbindung trennen.</translation>
    </message>
    <message>
        <source>Run anyway</source>
        <translation>Trotzdem ausführen</translation>
    </message>
</context>
<context>
    <name>Binnacle::SelectionBar</name>
    <message>
        <source>Select a time rang&amp;e…</source>
        <translation>Z&amp;eitraum auswählen…</translation>
    </message>
    <message>
        <source>Start of the selection</source>
        <translation>Beginn der Auswahl</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>End of the selection</source>
        <translation>Ende der Auswahl</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Zoom to it</source>
        <translation>Darauf zoomen</translation>
    </message>
    <message>
        <source>Clear (Esc)</source>
        <translation>Aufheben (Esc)</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>UTC, as 2026-12-20 12:00:00 or 12:00; or since the start, as +0:05:00</source>
        <translation>UTC, etwa 2026-12-20 12:00:00 oder 12:00; oder seit dem Beginn, etwa +0:05:00</translation>
    </message>
    <message>
        <source>UTC, %1</source>
        <translation>UTC, %1</translation>
    </message>
    <message>
        <source>Type the times in UTC and press Enter, or drag on a chart</source>
        <translation>Zeiten in UTC eingeben und die Eingabetaste drücken, oder in einem Diagramm ziehen</translation>
    </message>
</context>
<context>
    <name>Binnacle::SerialLink</name>
    <message>
        <source>%1 was unplugged or stopped working</source>
        <translation>%1 wurde abgezogen oder ist ausgefallen</translation>
    </message>
    <message>
        <source>%1 does not exist; check that the receiver is plugged in</source>
        <translation>%1 existiert nicht; prüfen Sie, ob der Empfänger angeschlossen ist</translation>
    </message>
    <message>
        <source>no permission to open %1; join the dialout group (sudo adduser $USER dialout) and log in again</source>
        <translation>keine Berechtigung, %1 zu öffnen; treten Sie der Gruppe dialout bei (sudo adduser $USER dialout) und melden Sie sich neu an</translation>
    </message>
    <message>
        <source>%1 is busy; stop the program that holds it, usually gpsd, ModemManager or a terminal program</source>
        <translation>%1 ist belegt; beenden Sie das Programm, das den Port belegt, meist gpsd, ModemManager oder ein Terminalprogramm</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port at %2 baud: %3</source>
        <translation>%1 ist nicht als serieller Port mit %2 Baud nutzbar: %3</translation>
    </message>
    <message>
        <source>%1 has a second reader, which takes some of its bytes; stop %2</source>
        <translation>%1 hat einen zweiten Leser, der einen Teil der Bytes nimmt; beenden Sie %2</translation>
    </message>
    <message>
        <source>that program, usually gpsd</source>
        <translation>dieses Programm, meist gpsd</translation>
    </message>
    <message>
        <source>not sent, because %1 is not connected</source>
        <translation>nicht gesendet, weil %1 nicht verbunden ist</translation>
    </message>
    <message>
        <source>not sent, because the port takes no more bytes; check its cable and its flow control</source>
        <translation>nicht gesendet, weil der Anschluss keine Bytes mehr annimmt; prüfen Sie Kabel und Flusssteuerung</translation>
    </message>
</context>
<context>
    <name>Binnacle::SeriesView</name>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>Satelliten</translation>
    </message>
    <message>
        <source>used</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>tracked</source>
        <translation>verfolgt</translation>
    </message>
    <message>
        <source>DOP</source>
        <translation>DOP</translation>
    </message>
    <message>
        <source>Height above the ellipsoid</source>
        <translation>Höhe über dem Ellipsoid</translation>
    </message>
    <message>
        <source>Height above sea level</source>
        <translation>Höhe über dem Meer</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Clock bias</source>
        <translation>Uhrenfehler</translation>
    </message>
    <message>
        <source>Clock drift</source>
        <translation>Uhrendrift</translation>
    </message>
    <message>
        <source>For any other number, double-click it in the inspector</source>
        <translation>Für jeden anderen Wert: im Inspektor darauf doppelklicken</translation>
    </message>
</context>
<context>
    <name>Binnacle::SessionWorker</name>
    <message>
        <source>nothing has been received yet</source>
        <translation>es wurde noch nichts empfangen</translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation>es ist kein Empfänger verbunden</translation>
    </message>
    <message>
        <source>This source cannot be read a second time. Open a log without --trace.</source>
        <translation>Diese Quelle lässt sich kein zweites Mal lesen. Öffnen Sie ein Log ohne --trace.</translation>
    </message>
</context>
<context>
    <name>Binnacle::SettingsPage</name>
    <message>
        <source>* The receiver cannot report this setting, so it is taken to be as last sent, or else at its factory value.</source>
        <translation>* Der Empfänger kann diese Einstellung nicht melden; daher wird der zuletzt gesendete Wert angenommen, sonst der Werkswert.</translation>
    </message>
    <message>
        <source>%1
On the command line: %2</source>
        <translation>%1
Auf der Befehlszeile: %2</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>● Changed from %1</source>
        <translation>● Geändert, vorher %1</translation>
    </message>
    <message>
        <source>● To be sent</source>
        <translation>● Zu senden</translation>
    </message>
    <message>
        <source>Not read yet; this is the factory value.</source>
        <translation>Noch nicht gelesen; dies ist der Werkswert.</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>%1 verwerfen</translation>
    </message>
    <message>
        <source>Revert this change</source>
        <translation>Diese Änderung verwerfen</translation>
    </message>
    <message>
        <source>Not available: “%1”. %2</source>
        <translation>Nicht verfügbar: „%1“. %2</translation>
    </message>
    <message>
        <source>Allow changes</source>
        <translation>Änderungen erlauben</translation>
    </message>
</context>
<context>
    <name>Binnacle::SharingBar</name>
    <message>
        <source>S&amp;hare as NMEA</source>
        <translation>Als NMEA &amp;freigeben</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Anyone who can reach this computer can then read its position.</source>
        <translation>Jeder, der diesen Computer erreichen kann, kann dann seine Position lesen.</translation>
    </message>
    <message>
        <source>TCP &amp;port</source>
        <translation>TCP-&amp;Port</translation>
    </message>
    <message>
        <source>not sharing: %1</source>
        <translation>keine Freigabe: %1</translation>
    </message>
    <message>
        <source>Sharing as NMEA on %1 with %2 client.</source>
        <translation>Als NMEA auf %1 freigegeben, mit %2 Client.</translation>
    </message>
    <message>
        <source>Sharing as NMEA on %1 with %2 clients.</source>
        <translation>Als NMEA auf %1 freigegeben, mit %2 Clients.</translation>
    </message>
    <message>
        <source>Nothing is sent until a receiver is connected.</source>
        <translation>Solange kein Empfänger verbunden ist, wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Allow o&amp;ther computers</source>
        <translation>Andere &amp;Computer zulassen</translation>
    </message>
    <message>
        <source>Serve the receiver&apos;s data to gpsd and chart plotters, as NMEA over TCP</source>
        <translation>Den Empfänger als NMEA über TCP an gpsd und Kartenplotter weiterreichen</translation>
    </message>
</context>
<context>
    <name>Binnacle::SignalChart</name>
    <message>
        <source>Signal level of each channel</source>
        <translation>Signalpegel jedes Kanals</translation>
    </message>
    <message>
        <source>used</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>eph.</source>
        <translation>Eph.</translation>
    </message>
    <message>
        <source>DGPS</source>
        <translation>DGPS</translation>
    </message>
    <message>
        <source>mask %1</source>
        <translation>Maske %1</translation>
    </message>
    <message>
        <source>No signals yet</source>
        <translation>Noch keine Signale</translation>
    </message>
    <message>
        <source>Amplitude units</source>
        <translation>Amplitudeneinheiten</translation>
    </message>
    <message>
        <source>mean of those used: %1 %2</source>
        <translation>Mittel der genutzten: %1 %2</translation>
    </message>
    <message>
        <source>PRN</source>
        <translation>PRN</translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation>Signalpegel</translation>
    </message>
</context>
<context>
    <name>Binnacle::SimulatorPty</name>
    <message>
        <source>cannot make a pseudo-terminal: %1</source>
        <translation>ein Pseudoterminal kann nicht angelegt werden: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::SimulatorTcpServer</name>
    <message>
        <source>cannot listen on port %1: %2</source>
        <translation>Port %1 kann nicht für Verbindungen geöffnet werden: %2</translation>
    </message>
</context>
<context>
    <name>Binnacle::SkyMapView</name>
    <message>
        <source>Signal by direction</source>
        <translation>Signal nach Richtung</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>O</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Full coverage needs a day of data</source>
        <translation>Volle Abdeckung braucht die Daten eines Tages</translation>
    </message>
    <message>
        <source>× not tracked</source>
        <translation>× nicht empfangen</translation>
    </message>
    <message>
        <source>No satellite has been tracked at a known azimuth and elevation</source>
        <translation>Noch kein Satellit aus bekannter Richtung empfangen</translation>
    </message>
    <message>
        <source>Azimuth %1°, elevation %2°: tracked %3 times, missed %4 times</source>
        <translation>Azimut %1°, Elevation %2°: %3-mal empfangen, %4-mal nicht</translation>
    </message>
</context>
<context>
    <name>Binnacle::SkyPlot</name>
    <message>
        <source>Sky plot</source>
        <translation>Himmelsansicht</translation>
    </message>
    <message>
        <source>No satellites yet</source>
        <translation>Noch keine Satelliten</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>O</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>mask %1°</source>
        <translation>Maske %1°</translation>
    </message>
    <message>
        <source>used</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>tracked</source>
        <translation>verfolgt</translation>
    </message>
    <message>
        <source>in view</source>
        <translation>sichtbar</translation>
    </message>
    <message>
        <source>The receiver has not reported satellite positions</source>
        <translation>Der Empfänger hat nicht gemeldet, wo seine Satelliten stehen</translation>
    </message>
</context>
<context>
    <name>Binnacle::SourceBox</name>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Port, file or tcp://HOST:PORT</source>
        <translation>Port, Datei oder tcp://HOST:PORT</translation>
    </message>
    <message>
        <source>Simulator: %1</source>
        <translation>Simulator: %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
</context>
<context>
    <name>Binnacle::StabilityView</name>
    <message>
        <source>The offsets have no noise to show</source>
        <translation>Die Abweichungen haben kein Rauschen, das sich zeigen ließe</translation>
    </message>
    <message>
        <source>Kind of deviation</source>
        <translation>Art der Abweichung</translation>
    </message>
    <message>
        <source>Phase for Stable&amp;32, with gaps…</source>
        <translation>Phase für Stable&amp;32, mit Lücken…</translation>
    </message>
    <message>
        <source>Phase for &amp;TimeLab, the longest piece…</source>
        <translation>Phase für &amp;TimeLab, das längste Stück…</translation>
    </message>
    <message>
        <source>Save the phase</source>
        <translation>Phase speichern</translation>
    </message>
    <message>
        <source>Saving the phase…</source>
        <translation>Die Phase wird gespeichert…</translation>
    </message>
    <message>
        <source>The phase has been saved.</source>
        <translation>Die Phase wurde gespeichert.</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Too many seconds are missing</source>
        <translation>Es fehlen zu viele Sekunden</translation>
    </message>
</context>
<context>
    <name>Binnacle::StationView</name>
    <message>
        <source>%1° %2  %3° %4  %5 m</source>
        <translation>%1° %2  %3° %4  %5 m</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation>nicht verfolgt</translation>
    </message>
    <message>
        <source>corrected</source>
        <translation>korrigiert</translation>
    </message>
    <message>
        <source>not corrected</source>
        <translation>nicht korrigiert</translation>
    </message>
    <message>
        <source>do not use</source>
        <translation>nicht nutzen</translation>
    </message>
    <message>
        <source>large</source>
        <translation>groß</translation>
    </message>
    <message>
        <source>Corrections by satellite</source>
        <translation>Korrekturen je Satellit</translation>
    </message>
    <message>
        <source>Satellite</source>
        <translation>Satellit</translation>
    </message>
    <message>
        <source>Correction (m)</source>
        <translation>Korrektur (m)</translation>
    </message>
    <message>
        <source>Rate (m/s)</source>
        <translation>Rate (m/s)</translation>
    </message>
    <message>
        <source>UDRE (m)</source>
        <translation>UDRE (m)</translation>
    </message>
    <message>
        <source>Age (s)</source>
        <translation>Alter (s)</translation>
    </message>
    <message>
        <source>In the receiver</source>
        <translation>Im Empfänger</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Mitteilung</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>not reported</source>
        <translation>keine Angabe</translation>
    </message>
    <message>
        <source>IOD</source>
        <translation>IOD</translation>
    </message>
    <message>
        <source>%L1 received, %L2 forwarded, %L3 dropped, %L4 damaged</source>
        <translation>%L1 empfangen, %L2 weitergegeben, %L3 verworfen, %L4 defekt</translation>
    </message>
</context>
<context>
    <name>Binnacle::StatusStrip</name>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Fix</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>Satelliten</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Last fix</source>
        <translation>Letzter Fix</translation>
    </message>
    <message>
        <source>, corrected from %1</source>
        <translation>, korrigiert aus %1</translation>
    </message>
    <message>
        <source>, unconfirmed</source>
        <translation>, unbestätigt</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>%1 genutzt</translation>
    </message>
    <message>
        <source>Receiver, %1</source>
        <translation>Empfänger, %1</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>%1 good</source>
        <translation>%1 gut</translation>
    </message>
    <message>
        <source>%1 damaged</source>
        <translation>%1 defekt</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>getrennt</translation>
    </message>
    <message>
        <source>listening only</source>
        <translation>nur mithören</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>liest</translation>
    </message>
    <message>
        <source>playing</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>angehalten</translation>
    </message>
    <message>
        <source>Fix, in holdover</source>
        <translation>Fix, im Holdover</translation>
    </message>
    <message>
        <source>Antenna, last known</source>
        <translation>Antenne, zuletzt</translation>
    </message>
    <message>
        <source>partly read</source>
        <translation>teilweise gelesen</translation>
    </message>
    <message>
        <source>%1 in view</source>
        <translation>%1 sichtbar</translation>
    </message>
    <message>
        <source>This receiver has not reported its antenna status</source>
        <translation>Dieser Empfänger hat nichts zu seiner Antenne gemeldet</translation>
    </message>
</context>
<context>
    <name>Binnacle::StepList</name>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Steps of the script</source>
        <translation>Schritte des Skripts</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Riskant</translation>
    </message>
    <message>
        <source>Mistake</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Nicht ausgeführt</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
</context>
<context>
    <name>Binnacle::SystemDialog</name>
    <message>
        <source>As the receiver reports it</source>
        <translation>Wie vom Empfänger gemeldet</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
    <message>
        <source>Show the position in</source>
        <translation>Position anzeigen in</translation>
    </message>
    <message>
        <source>Search by name, country or EPSG code</source>
        <translation>Nach Name, Land oder EPSG-Code suchen</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>The receiver is not changed, and exports stay in WGS 84.</source>
        <translation>Der Empfänger wird nicht verändert, und Exporte bleiben in WGS 84.</translation>
    </message>
    <message>
        <source>The receiver is outside this system&apos;s area: %1</source>
        <translation>Der Empfänger liegt außerhalb des Gebiets dieses Systems: %1</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Position: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::TaskRemote</name>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
</context>
<context>
    <name>Binnacle::TcpLink</name>
    <message>
        <source>no answer within 10 s</source>
        <translation>keine Antwort innerhalb von 10 s</translation>
    </message>
    <message>
        <source>not sent, because %1 is not connected</source>
        <translation>nicht gesendet, weil %1 nicht verbunden ist</translation>
    </message>
    <message>
        <source>not sent, because %1 accepts no more data</source>
        <translation>nicht gesendet, weil %1 keine Daten mehr annimmt</translation>
    </message>
</context>
<context>
    <name>Binnacle::TestDialog</name>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>S&amp;toppen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimeChart</name>
    <message>
        <source>The receiver has not reported this</source>
        <translation>Der Empfänger hat dies nicht gemeldet</translation>
    </message>
    <message>
        <source>mean: %1</source>
        <translation>Mittel: %1</translation>
    </message>
    <message>
        <source>mean and range over %1</source>
        <translation>Mittel und Spanne über %1</translation>
    </message>
    <message>
        <source>means over %1</source>
        <translation>Mittel über %1</translation>
    </message>
    <message>
        <source>No data in this time range</source>
        <translation>Keine Daten in diesem Zeitraum</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>Lücke von %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimelineSlider</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation>%1 UTC</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>Click to go there, drag to select</source>
        <translation>Ein Klick springt dorthin, Ziehen wählt aus</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingState</name>
    <message>
        <source>Progress of the survey</source>
        <translation>Fortschritt der Einmessung</translation>
    </message>
    <message>
        <source>Now:</source>
        <translation>Jetzt:</translation>
    </message>
    <message>
        <source>Surveying: %1%</source>
        <translation>Einmessung: %1 %</translation>
    </message>
    <message>
        <source>No position is held</source>
        <translation>Keine Position wird festgehalten</translation>
    </message>
    <message>
        <source>The receiver doubts the position that it holds. Has the antenna moved?</source>
        <translation>Der Empfänger bezweifelt die festgehaltene Position. Wurde die Antenne versetzt?</translation>
    </message>
    <message>
        <source>Holding a position, and none is saved</source>
        <translation>Hält eine Position fest, und keine ist gespeichert</translation>
    </message>
    <message>
        <source>Holding a position</source>
        <translation>Hält eine Position fest</translation>
    </message>
    <message>
        <source>Powering up</source>
        <translation>Anlauf</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Eingerastet</translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation>Holdover</translation>
    </message>
    <message>
        <source>Manual holdover</source>
        <translation>Manueller Holdover</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>Wiederanlauf</translation>
    </message>
    <message>
        <source>Disciplining off</source>
        <translation>Regelung aus</translation>
    </message>
    <message>
        <source>pulse error %1 ns</source>
        <translation>Impulsfehler %1 ns</translation>
    </message>
    <message>
        <source>control voltage %1 V</source>
        <translation>Regelspannung %1 V</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingSummaryView</name>
    <message>
        <source>Timing summary</source>
        <translation>Timing-Übersicht</translation>
    </message>
    <message>
        <source>Copy &amp;this text</source>
        <translation>Diesen &amp;Text kopieren</translation>
    </message>
    <message>
        <source>The receiver has sent no timing report yet.</source>
        <translation>Der Empfänger hat noch keine Timing-Meldung gesendet.</translation>
    </message>
    <message>
        <source>This receiver sends no timing reports. Only a timing receiver, such as a ThunderBolt, does.</source>
        <translation>Dieser Empfänger sendet keine Timing-Meldungen. Das tut nur ein Timing-Empfänger, etwa ein ThunderBolt.</translation>
    </message>
    <message>
        <source>Connect a timing receiver, such as a ThunderBolt, or open its log.</source>
        <translation>Verbinden Sie einen Timing-Empfänger, etwa einen ThunderBolt, oder öffnen Sie sein Log.</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingView</name>
    <message>
        <source>Control voltage</source>
        <translation>Regelspannung</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation>Holdover</translation>
    </message>
    <message>
        <source>Sawtooth</source>
        <translation>Sägezahn</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Wird berechnet…</translation>
    </message>
</context>
<context>
    <name>Binnacle::Transcript</name>
    <message>
        <source>Commands and replies</source>
        <translation>Befehle und Antworten</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Command or reply</source>
        <translation>Befehl oder Antwort</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Copy the bytes as &amp;hex</source>
        <translation>Bytes als &amp;Hex kopieren</translation>
    </message>
    <message>
        <source>Commands and their replies appear here.
In the line below, Ctrl+Space lists the commands, and ↑ recalls earlier ones.</source>
        <translation>Hier erscheinen Befehle und ihre Antworten.
In der Zeile unten zeigt Strg+Leertaste die Befehle, und ↑ holt frühere zurück.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::AntennaForm</name>
    <message>
        <source>%1 m slope</source>
        <translation>%1 m schräg</translation>
    </message>
    <message>
        <source>%1 m vertical</source>
        <translation>%1 m vertikal</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>not measured yet</source>
        <translation>noch nicht gemessen</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Antenna height</source>
        <translation>Antennenhöhe</translation>
    </message>
    <message>
        <source>%1, serial %2</source>
        <translation>%1, Seriennr. %2</translation>
    </message>
    <message>
        <source>Stored once the survey is logging.</source>
        <translation>Wird gespeichert, sobald die Vermessung aufzeichnet.</translation>
    </message>
    <message>
        <source>Store it once the survey is logging.</source>
        <translation>Speichern Sie dies, sobald die Vermessung aufzeichnet.</translation>
    </message>
    <message>
        <source>Stored: %1</source>
        <translation>Gespeichert: %1</translation>
    </message>
    <message>
        <source>Store &amp;antenna</source>
        <translation>&amp;Antenne speichern</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Schräg</translation>
    </message>
    <message>
        <source>Already stored in the survey file.</source>
        <translation>Die Datei der Vermessung enthält dies bereits.</translation>
    </message>
    <message>
        <source>No height has been stored from this dialog.</source>
        <translation>Von hier aus wurde keine Höhe gespeichert.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::DatumsDialog</name>
    <message>
        <source>signs not tested</source>
        <translation>Vorzeichen nicht getestet</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>Neu &amp;lesen</translation>
    </message>
    <message>
        <source>&amp;Test signs</source>
        <translation>Vorzeichen &amp;testen</translation>
    </message>
    <message>
        <source>Datums and zones</source>
        <translation>Bezugssysteme und Zonen</translation>
    </message>
    <message>
        <source>&amp;Datums</source>
        <translation>&amp;Bezugssysteme</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Ellipsoid</translation>
    </message>
    <message>
        <source>To WGS 84 (m, ″, ppm)</source>
        <translation>Nach WGS 84 (m, ″, ppm)</translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation>&amp;Zonen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>&amp;Ellipsoids</source>
        <translation>&amp;Ellipsoide</translation>
    </message>
    <message>
        <source>Semi-major axis</source>
        <translation>Große Halbachse</translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation>Inverse Abplattung</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Read %v of %m</source>
        <translation>%v von %m gelesen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>&amp;Store in the receiver</source>
        <translation>Im Empfänger &amp;speichern</translation>
    </message>
    <message>
        <source>Datum %1, zone %2</source>
        <translation>Bezugssystem %1, Zone %2</translation>
    </message>
    <message>
        <source>&amp;User datum</source>
        <translation>Eigenes S&amp;ystem</translation>
    </message>
    <message>
        <source>User z&amp;one</source>
        <translation>Eigene Z&amp;one</translation>
    </message>
    <message>
        <source>The receiver converts a point with a trial datum; the user datum and the selection are then restored</source>
        <translation>Lässt den Empfänger einen Punkt mit einem Test-Bezugssystem umrechnen und stellt dann Ihr Bezugssystem und die Auswahl wieder her</translation>
    </message>
    <message>
        <source>Sign convention</source>
        <translation>Vorzeichenkonvention</translation>
    </message>
    <message>
        <source>select a row first</source>
        <translation>wählen Sie zuerst eine Zeile</translation>
    </message>
    <message>
        <source>Se&amp;lect</source>
        <translation>Aus&amp;wählen</translation>
    </message>
    <message>
        <source>Its test point fits no sign convention</source>
        <translation>Sein Testpunkt passt zu keiner Wahl der Vorzeichen</translation>
    </message>
    <message>
        <source>Not tested yet; storing the user datum also tests it</source>
        <translation>Hier nicht getestet; das Speichern Ihres Bezugssystems testet sie mit</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::FieldBook</name>
    <message>
        <source>Field book</source>
        <translation>Feldbuch</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>&amp;Copy all</source>
        <translation>Alles &amp;kopieren</translation>
    </message>
    <message>
        <source>The field book is on the clipboard.</source>
        <translation>Das Feldbuch ist in der Zwischenablage.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::Form</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>give a number from %1</source>
        <translation>geben Sie eine Zahl von %1 an</translation>
    </message>
    <message>
        <source>give a multiple of %1</source>
        <translation>geben Sie ein Vielfaches von %1 an</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>choose one</source>
        <translation>bitte auswählen</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>bis zu %1 Zeichen</translation>
    </message>
    <message>
        <source>the receiver keeps %1 characters at most</source>
        <translation>der Empfänger speichert höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the receiver cannot store “%1”; it accepts plain ASCII only</source>
        <translation>der Empfänger kennt kein „%1“; er nimmt nur reines ASCII an</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::NotesPage</name>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>A remark of up to %1 characters; Enter stores it</source>
        <translation>Eine Bemerkung mit bis zu %1 Zeichen; Enter speichert sie</translation>
    </message>
    <message>
        <source>Remarks and event marks</source>
        <translation>Bemerkungen und Ereignismarken</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Wetter</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Dry bulb</source>
        <translation>Trockentemp.</translation>
    </message>
    <message>
        <source>Wet bulb</source>
        <translation>Feuchttemp.</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Luftfeuchte</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Some</source>
        <translation>Einige</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sicht</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>0 to 27 °C</source>
        <translation>0 bis 27 °C</translation>
    </message>
    <message>
        <source>Above 27 °C</source>
        <translation>Über 27 °C</translation>
    </message>
    <message>
        <source>Below 0 °C</source>
        <translation>Unter 0 °C</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Himmel</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Half overcast</source>
        <translation>Halb bedeckt</translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation>Bedeckt</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Windstill</translation>
    </message>
    <message>
        <source>Moderate</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Strong</source>
        <translation>Stark</translation>
    </message>
    <message>
        <source>Not noted</source>
        <translation>Nicht notiert</translation>
    </message>
    <message>
        <source>this remark has %1 characters; the receiver takes %2</source>
        <translation>diese Bemerkung hat %1 Zeichen; der Empfänger nimmt %2 an</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Accepted, but the receiver lists no new mark</source>
        <translation>Angenommen, aber der Empfänger führt keine neue Marke auf</translation>
    </message>
    <message>
        <source>Event mark</source>
        <translation>Ereignismarke</translation>
    </message>
    <message>
        <source>no. %1 at %2 GPS time</source>
        <translation>Nr. %1 um %2 GPS-Zeit</translation>
    </message>
    <message>
        <source>note all of problems, visibility, temperature, sky and wind, or none</source>
        <translation>notieren Sie Probleme, Sicht, Temperatur, Himmel und Wind entweder alle oder gar nicht</translation>
    </message>
    <message>
        <source>%1 mbar, %2 °C dry, %3 °C wet, %4 % humidity</source>
        <translation>%1 mbar, %2 °C trocken, %3 °C feucht, %4 % Luftfeuchte</translation>
    </message>
    <message>
        <source>Last mark: %1</source>
        <translation>Letzte Marke: %1</translation>
    </message>
    <message>
        <source>No mark yet</source>
        <translation>Noch keine Marke</translation>
    </message>
    <message>
        <source>Before NAV 4.53 the receiver does not number these marks.</source>
        <translation>Vor NAV 4.53 nummeriert der Empfänger diese Marken nicht.</translation>
    </message>
    <message>
        <source>&amp;Store remark</source>
        <translation>&amp;Bemerkung speichern</translation>
    </message>
    <message>
        <source>&amp;Mark event</source>
        <translation>Ereignis &amp;markieren</translation>
    </message>
    <message>
        <source>Store &amp;weather</source>
        <translation>&amp;Wetter speichern</translation>
    </message>
    <message>
        <source>Not stored: the serial link is losing bytes</source>
        <translation>Nicht gespeichert: Die Leitung verliert Bytes</translation>
    </message>
    <message>
        <source>Not stored: the command was lost</source>
        <translation>Nicht gespeichert: Der Befehl ging unterwegs verloren</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::OwnDatumForm</name>
    <message>
        <source>Three: shifts</source>
        <translation>Drei: Verschiebungen</translation>
    </message>
    <message>
        <source>Seven: also rotations and scale</source>
        <translation>Sieben: auch Rotationen und Maßstab</translation>
    </message>
    <message>
        <source>&amp;Parameters</source>
        <translation>&amp;Parameter</translation>
    </message>
    <message>
        <source>Semi-major axis</source>
        <translation>Große Halbachse</translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation>Inverse Abplattung</translation>
    </message>
    <message>
        <source>Shift X</source>
        <translation>Verschiebung X</translation>
    </message>
    <message>
        <source>Shift Y</source>
        <translation>Verschiebung Y</translation>
    </message>
    <message>
        <source>Shift Z</source>
        <translation>Verschiebung Z</translation>
    </message>
    <message>
        <source>Rotation X</source>
        <translation>Rotation X</translation>
    </message>
    <message>
        <source>Rotation Y</source>
        <translation>Rotation Y</translation>
    </message>
    <message>
        <source>Rotation Z</source>
        <translation>Rotation Z</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Give the transformation from the datum to WGS 84, with position vector rotations, as in PROJ&apos;s +towgs84. Binnacle converts it to the receiver&apos;s sign convention.</source>
        <translation>Geben Sie die Werte an, die vom Bezugssystem nach WGS 84 führen, mit Rotationen des Ortsvektors wie bei +towgs84 in PROJ. Binnacle ermittelt, welche Vorzeichen der Empfänger erwartet, und rechnet sie um.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::OwnZoneForm</name>
    <message>
        <source>South and west are negative. With one parallel, a Lambert projection has its origin on that parallel.</source>
        <translation>Süd und West sind negativ. Bei einem Parallelkreis liegt der Ursprung einer Lambert-Projektion auf diesem Parallelkreis.</translation>
    </message>
    <message>
        <source>Transverse Mercator</source>
        <translation>Transversale Mercator</translation>
    </message>
    <message>
        <source>Lambert, one parallel</source>
        <translation>Lambert, ein Parallelkreis</translation>
    </message>
    <message>
        <source>Lambert, two parallels</source>
        <translation>Lambert, zwei Parallelkreise</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>S&amp;hort name</source>
        <translation>&amp;Kurzname</translation>
    </message>
    <message>
        <source>Datu&amp;m</source>
        <translation>Bezugssyste&amp;m</translation>
    </message>
    <message>
        <source>&amp;Projection</source>
        <translation>&amp;Projektion</translation>
    </message>
    <message>
        <source>Origin latitude</source>
        <translation>Ursprungsbreite</translation>
    </message>
    <message>
        <source>Origin longitude</source>
        <translation>Ursprungslänge</translation>
    </message>
    <message>
        <source>False northing</source>
        <translation>Nordversatz</translation>
    </message>
    <message>
        <source>False easting</source>
        <translation>Ostversatz</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Maßstabsfaktor</translation>
    </message>
    <message>
        <source>First parallel</source>
        <translation>1. Parallelkreis</translation>
    </message>
    <message>
        <source>Second parallel</source>
        <translation>2. Parallelkreis</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::ResetPage</name>
    <message>
        <source>This switches the receiver off and on. Settings and survey data stay.</source>
        <translation>Dies schaltet den Empfänger aus und wieder ein. Einstellungen und Vermessungsdaten bleiben erhalten.</translation>
    </message>
    <message>
        <source>Reset the receiver</source>
        <translation>Empfänger zurücksetzen</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Default controls</source>
        <translation>Standard-Steuerparameter</translation>
    </message>
    <message>
        <source>Default controls, and restart</source>
        <translation>Standard-Steuerparameter und Neustart</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Erase all memory, with all survey data</source>
        <translation>Gesamten Speicher samt allen Vermessungsdaten löschen</translation>
    </message>
    <message>
        <source>A survey is running, and may be cut off. </source>
        <translation>Eine Vermessung läuft und wird möglicherweise abgebrochen. </translation>
    </message>
    <message>
        <source>Erase all survey data</source>
        <translation>Alle Vermessungsdaten löschen</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>&amp;Reset…</source>
        <translation>&amp;Zurücksetzen…</translation>
    </message>
    <message>
        <source>Reset receiver</source>
        <translation>Empfänger zurücksetzen</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::RunPage</name>
    <message>
        <source>Measurements in this survey</source>
        <translation>Messwerte in dieser Vermessung</translation>
    </message>
    <message>
        <source>PRN</source>
        <translation>PRN</translation>
    </message>
    <message>
        <source>L1</source>
        <translation>L1</translation>
    </message>
    <message>
        <source>L2</source>
        <translation>L2</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Refused: the memory is full, a survey is running, or the receiver cannot keep to these parameters</source>
        <translation>Abgelehnt: Der Speicher ist voll, eine Vermessung läuft oder der Empfänger kann diese Parameter nicht einhalten</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Suspend</source>
        <translation>Unterbrechung</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzung</translation>
    </message>
    <message>
        <source>Enter the antenna height first, unless the receiver has it.</source>
        <translation>Geben Sie zuerst die Antennenhöhe ein, sofern der Empfänger sie nicht schon hat.</translation>
    </message>
    <message>
        <source>The receiver did not confirm the antenna height; press End survey to try again.</source>
        <translation>Der Empfänger hat die Antennenhöhe nicht bestätigt; drücken Sie „Vermessung beenden“, um es erneut zu versuchen.</translation>
    </message>
    <message>
        <source>End the survey, with an antenna height of %1?</source>
        <translation>Vermessung mit einer Antennenhöhe von %1 beenden?</translation>
    </message>
    <message>
        <source>%1 It cannot be stored once the survey has ended.</source>
        <translation>%1 Nach dem Ende der Vermessung lässt sie sich nicht mehr speichern.</translation>
    </message>
    <message>
        <source>End anyway</source>
        <translation>Trotzdem beenden</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>The receiver has no antenna height for this survey.</source>
        <translation>Der Empfänger hat keine Antennenhöhe für diese Vermessung.</translation>
    </message>
    <message>
        <source>&amp;Start survey</source>
        <translation>Vermessung &amp;starten</translation>
    </message>
    <message>
        <source>S&amp;uspend</source>
        <translation>&amp;Unterbrechen</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>&amp;End survey…</source>
        <translation>Vermessung b&amp;eenden…</translation>
    </message>
    <message>
        <source>In lock</source>
        <translation>Lückenlos</translation>
    </message>
    <message>
        <source>the command was lost; try again</source>
        <translation>der Befehl ging unterwegs verloren; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>The survey is not logging yet. Cancel it?</source>
        <translation>Die Vermessung zeichnet noch nicht auf. Soll sie abgebrochen werden?</translation>
    </message>
    <message>
        <source>Cancel survey</source>
        <translation>Vermessung abbrechen</translation>
    </message>
    <message>
        <source>End survey</source>
        <translation>Vermessung beenden</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SessionsPage</name>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>When (UTC)</source>
        <translation>Wann (UTC)</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Einmal</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Täglich</translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation>Von (UTC)</translation>
    </message>
    <message>
        <source>Until (UTC)</source>
        <translation>Bis (UTC)</translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation>Epochenintervall</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>Elevationsmaske</translation>
    </message>
    <message>
        <source>Antenna serial</source>
        <translation>Antennen-Seriennr.</translation>
    </message>
    <message>
        <source>Store positions</source>
        <translation>Positionen speichern</translation>
    </message>
    <message>
        <source>Every 5 minutes</source>
        <translation>Alle 5 Minuten</translation>
    </message>
    <message>
        <source>Every epoch</source>
        <translation>Jede Epoche</translation>
    </message>
    <message>
        <source>Every epoch, and no measurements</source>
        <translation>Jede Epoche, ohne Messwerte</translation>
    </message>
    <message>
        <source>3D, or else 2D</source>
        <translation>3D, sonst 2D</translation>
    </message>
    <message>
        <source>3D only</source>
        <translation>Nur 3D</translation>
    </message>
    <message>
        <source>2D only</source>
        <translation>Nur 2D</translation>
    </message>
    <message>
        <source>Use only the best three or four satellites</source>
        <translation>Nur die besten drei oder vier Satelliten nutzen</translation>
    </message>
    <message>
        <source>Give heights above sea level</source>
        <translation>Höhen über dem Meer ausgeben</translation>
    </message>
    <message>
        <source>Hold a height in 2D fixes</source>
        <translation>Höhe bei 2D-Fixes festhalten</translation>
    </message>
    <message>
        <source>Held height</source>
        <translation>Feste Höhe</translation>
    </message>
    <message>
        <source>the receiver&apos;s calendar has no such date</source>
        <translation>der Kalender des Empfängers kennt dieses Datum nicht</translation>
    </message>
    <message>
        <source>%1 (empty)</source>
        <translation>%1 (leer)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>daily, %1 to %2</source>
        <translation>täglich, %1 bis %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>the session has to end after it starts</source>
        <translation>die Session muss nach ihrem Beginn enden</translation>
    </message>
    <message>
        <source>This session is over already, so it will never run.</source>
        <translation>Diese Session ist schon vorbei und wird daher nie laufen.</translation>
    </message>
    <message>
        <source>Minimum satellites</source>
        <translation>Mindestzahl Satelliten</translation>
    </message>
    <message>
        <source>Fix mode</source>
        <translation>Fix-Modus</translation>
    </message>
    <message>
        <source>Smooth pseudoranges</source>
        <translation>Pseudostrecken glätten</translation>
    </message>
    <message>
        <source>the receiver has not reported its date yet</source>
        <translation>der Empfänger hat sein Datum noch nicht gemeldet</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SetupPages</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Reference position</source>
        <translation>Referenzposition</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>Satelliten</translation>
    </message>
    <message>
        <source>RTCM</source>
        <translation>RTCM</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgaben</translation>
    </message>
    <message>
        <source>Pulse and events</source>
        <translation>Impuls und Ereignisse</translation>
    </message>
    <message>
        <source>Port %1, in use</source>
        <translation>Port %1, verwendet</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>Serial ports</source>
        <translation>Serielle Ports</translation>
    </message>
    <message>
        <source>Use the current &amp;fix</source>
        <translation>Aktuellen Fi&amp;x übernehmen</translation>
    </message>
    <message>
        <source>A base station&apos;s corrections are only as good as this position. The current fix can be metres off.</source>
        <translation>Die Korrekturen einer Basisstation sind nur so gut wie diese Position. Der aktuelle Fix kann um Meter abweichen.</translation>
    </message>
    <message>
        <source>Copy from a station</source>
        <translation>Von Station übernehmen</translation>
    </message>
    <message>
        <source>Nothing set from this dialog; the receiver cannot report it</source>
        <translation>Von hier aus nichts gesetzt; der Empfänger kann es nicht melden</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::StartForm</name>
    <message>
        <source>Quickstart</source>
        <translation>Schnellstart</translation>
    </message>
    <message>
        <source>Static, from now until you end it</source>
        <translation>Statisch, ab jetzt, bis Sie sie beenden</translation>
    </message>
    <message>
        <source>Fast static</source>
        <translation>Schnellstatisch</translation>
    </message>
    <message>
        <source>Kinematic</source>
        <translation>Kinematisch</translation>
    </message>
    <message>
        <source>The antenna moves, and keeps its lock</source>
        <translation>Die Antenne bewegt sich ohne Signalabriss</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>By the receiver&apos;s table of sessions</source>
        <translation>Nach der Sessiontabelle des Empfängers</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>As last set in the receiver</source>
        <translation>Wie zuletzt im Empfänger eingestellt</translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation>Epochenintervall</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>Elevationsmaske</translation>
    </message>
    <message>
        <source>Store positions</source>
        <translation>Positionen speichern</translation>
    </message>
    <message>
        <source>Every 5 minutes</source>
        <translation>Alle 5 Minuten</translation>
    </message>
    <message>
        <source>Every epoch</source>
        <translation>Jede Epoche</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Static, on a mark</source>
        <translation>Statisch, auf einem Punkt</translation>
    </message>
    <message>
        <source>Roving</source>
        <translation>In Bewegung</translation>
    </message>
    <message>
        <source>Sound an alarm at a high PDOP</source>
        <translation>Alarmton bei hohem PDOP</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Session</translation>
    </message>
    <message>
        <source>All, each at its time</source>
        <translation>Alle, jede zu ihrer Zeit</translation>
    </message>
    <message>
        <source>The table of sessions is empty.</source>
        <translation>Die Sessiontabelle ist leer.</translation>
    </message>
    <message>
        <source>Only %1 (no. %2)</source>
        <translation>Nur %1 (Nr. %2)</translation>
    </message>
    <message>
        <source>%1, session %2</source>
        <translation>%1, Session %2</translation>
    </message>
    <message>
        <source>%1, every %2 s, above %3°</source>
        <translation>%1, alle %2 s, über %3°</translation>
    </message>
    <message>
        <source>Short occupations, timed by the satellites in view</source>
        <translation>Kurze Standzeiten, je nach sichtbaren Satelliten</translation>
    </message>
    <message>
        <source>Survey type</source>
        <translation>Art der Vermessung</translation>
    </message>
    <message>
        <source>Minimum satellites</source>
        <translation>Mindestzahl Satelliten</translation>
    </message>
    <message>
        <source>Time with %1 satellites</source>
        <translation>Standzeit bei %1 Satelliten</translation>
    </message>
    <message>
        <source>Sleep between sessions (no commands are answered)</source>
        <translation>Zwischen Sessions ruhen und nicht antworten</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::StationsPage</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Coordinates are WGS 84, north and east positive, with the height above the ellipsoid. Leave them empty unless they are known to 100 km.</source>
        <translation>Koordinaten in WGS 84, Nord und Ost positiv, mit der Höhe über dem Ellipsoid. Lassen Sie sie leer, wenn sie nicht auf 100 km genau bekannt sind.</translation>
    </message>
    <message>
        <source>These are surveyed coordinates</source>
        <translation>Dies sind eingemessene Koordinaten</translation>
    </message>
    <message>
        <source>the receiver has no fix</source>
        <translation>der Empfänger hat keinen Fix</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>surveyed</source>
        <translation>eingemessen</translation>
    </message>
    <message>
        <source>give latitude, longitude and height, or none of them</source>
        <translation>geben Sie Breite, Länge und Höhe an oder nichts davon</translation>
    </message>
    <message>
        <source>This position is %1 km from the current fix. One that is over 100 km off can keep the receiver from finding satellites.</source>
        <translation>Dieser Ort liegt %1 km vom aktuellen Fix entfernt. Ein um mehr als 100 km falscher Ort kann verhindern, dass der Empfänger Satelliten findet.</translation>
    </message>
    <message>
        <source>Use the current &amp;fix</source>
        <translation>Aktuellen Fi&amp;x übernehmen</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>ungefähr</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyDialog</name>
    <message>
        <source>Survey…</source>
        <translation>Vermessung…</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Vermessung</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Start and end</source>
        <translation>Start und Ende</translation>
    </message>
    <message>
        <source>Field notes</source>
        <translation>Feldnotizen</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sessions</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>The antenna is not stored until the survey is logging.</source>
        <translation>Die Antenne wird erst gespeichert, wenn die Vermessung aufzeichnet.</translation>
    </message>
    <message>
        <source>A command is still under way.</source>
        <translation>Ein Befehl ist noch unterwegs.</translation>
    </message>
    <message>
        <source>A session or station is edited, but not stored.</source>
        <translation>Eine Session oder Station ist bearbeitet, aber nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 Close again to leave anyway.</source>
        <translation>%1 Schließen Sie erneut, um das Fenster trotzdem zu verlassen.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyLink</name>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>No answer: it may or may not be stored, and was not sent again</source>
        <translation>Keine Antwort: Ob es gespeichert wurde, ist offen; es wurde nicht erneut gesendet</translation>
    </message>
    <message>
        <source>Not stored: no survey is logging, or the memory is full</source>
        <translation>Nicht gespeichert: Keine Vermessung zeichnet auf, oder der Speicher ist voll</translation>
    </message>
    <message>
        <source>Not stored: %1</source>
        <translation>Nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>The receiver stores notes only while a survey is logging.</source>
        <translation>Der Empfänger speichert Notizen nur, während eine Vermessung aufzeichnet.</translation>
    </message>
    <message>
        <source>this receiver needs %1 s or more between epochs</source>
        <translation>dieser Empfänger braucht mindestens %1 s zwischen zwei Epochen</translation>
    </message>
    <message>
        <source>this receiver tracks %1 satellites at most</source>
        <translation>dieser Empfänger verfolgt höchstens %1 Satelliten</translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation>%1. %2.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyStatus</name>
    <message>
        <source>Survey</source>
        <translation>Vermessung</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>Satelliten</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Akku</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Nicht gestartet</translation>
    </message>
    <message>
        <source>Waiting for the start time</source>
        <translation>Wartet auf die Startzeit</translation>
    </message>
    <message>
        <source>Waiting for satellites</source>
        <translation>Wartet auf Satelliten</translation>
    </message>
    <message>
        <source>Positioning</source>
        <translation>Bestimmt Position</translation>
    </message>
    <message>
        <source>Synchronising</source>
        <translation>Synchronisiert sich</translation>
    </message>
    <message>
        <source>Logging</source>
        <translation>Zeichnet auf</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation>Unterbrochen</translation>
    </message>
    <message>
        <source>%1 locked</source>
        <translation>%1 erfasst</translation>
    </message>
    <message>
        <source>Under 10 KB left</source>
        <translation>Unter 10 KB frei</translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation>Noch %1 h</translation>
    </message>
    <message>
        <source>Low: %1 %</source>
        <translation>Schwach: %1 %</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyTable</name>
    <message>
        <source>sent, but reading it back failed: %1</source>
        <translation>gesendet, aber das Rücklesen ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>sent, but the receiver holds other values</source>
        <translation>gesendet, aber der Empfänger enthält andere Werte</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::TablePage</name>
    <message>
        <source>Sessions</source>
        <translation>Sessions</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>New entry, number %1</source>
        <translation>Neuer Eintrag, Nummer %1</translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation>Session %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>give it an id</source>
        <translation>geben Sie eine ID an</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>Senden und Rücklesen…</translation>
    </message>
    <message>
        <source>Confirmed by the receiver.</source>
        <translation>Vom Empfänger bestätigt.</translation>
    </message>
    <message>
        <source>Reading from the receiver…</source>
        <translation>Lesen vom Empfänger…</translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation>Nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>● Not stored yet</source>
        <translation>● Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>Die Tabelle ist leer.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>Neu &amp;lesen</translation>
    </message>
    <message>
        <source>&amp;Store in the receiver</source>
        <translation>Im Empfänger &amp;speichern</translation>
    </message>
    <message>
        <source>Store anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>%1 of %2 entries used. Entries cannot be deleted.</source>
        <translation>%1 von %2 Plätzen belegt. Kein Befehl löscht einen Eintrag.</translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation>&amp;Verwerfen</translation>
    </message>
</context>
<context>
    <name>Binnacle::TtffDialog</name>
    <message>
        <source>Len&amp;gthen the pauses to spread the starts over the 30 s GPS frame</source>
        <translation>Pausen verlän&amp;gern, um die Starts über den GPS-Rahmen von 30 s zu verteilen</translation>
    </message>
    <message>
        <source>Save as &amp;CSV…</source>
        <translation>Als &amp;CSV speichern…</translation>
    </message>
    <message>
        <source>Time to first fix</source>
        <translation>Zeit bis zum ersten Fix</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Zeit (UTC)</translation>
    </message>
    <message>
        <source>First fix (s)</source>
        <translation>Erster Fix (s)</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>A failed start counts as slower than any other. The 95th percentile is by nearest rank: with fewer than 20 starts, the slowest.</source>
        <translation>Ein fehlgeschlagener Start gilt als langsamer als jeder andere. Das 95. Perzentil folgt dem nächsten Rang: bei weniger als 20 Starts ist es der langsamste.</translation>
    </message>
    <message>
        <source>Save the starts</source>
        <translation>Starts speichern</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Hot start</source>
        <translation>Heißstart</translation>
    </message>
    <message>
        <source>Warm start</source>
        <translation>Warmstart</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>Kaltstart</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>A start fails if it has no fix by then</source>
        <translation>Ein Start schlägt fehl, wenn bis dahin kein Fix vorliegt</translation>
    </message>
    <message>
        <source>The least time with a fix before each start, to collect ephemerides</source>
        <translation>Die Mindestzeit mit Fix vor jedem Start, um Ephemeriden zu sammeln</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>Sta&amp;rtart</translation>
    </message>
    <message>
        <source>&amp;Number of starts</source>
        <translation>A&amp;nzahl der Starts</translation>
    </message>
    <message>
        <source>Time &amp;limit</source>
        <translation>Zeit&amp;limit</translation>
    </message>
    <message>
        <source>&amp;Pause before each</source>
        <translation>&amp;Pause davor</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95. Perzentil</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Kürzeste</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Längste</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Fehlschläge</translation>
    </message>
    <message>
        <source>Restarts the receiver, and times each first fix.</source>
        <translation>Startet den Empfänger neu und misst jeweils die Zeit bis zum ersten Fix.</translation>
    </message>
    <message>
        <source>Yes, do it</source>
        <translation>Ja, ausführen</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>Start %1 of %2</source>
        <translation>Start %1 von %2</translation>
    </message>
    <message>
        <source>%1: waiting for a steady fix first.</source>
        <translation>%1: Zuerst wird auf einen stabilen Fix gewartet.</translation>
    </message>
    <message>
        <source>%1 in %2 s.</source>
        <translation>%1 in %2 s.</translation>
    </message>
    <message>
        <source>%1: no fix for %2 s.</source>
        <translation>%1: seit %2 s kein Fix.</translation>
    </message>
    <message>
        <source>Finished.</source>
        <translation>Fertig.</translation>
    </message>
    <message>
        <source>Ended after %1 of %2 starts: %3</source>
        <translation>Nach %1 von %2 Starts beendet: %3</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Choose another file…</source>
        <translation>Andere Datei wählen…</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::ValueLabel</name>
    <message>
        <source>Copy &amp;this text</source>
        <translation>Diesen &amp;Text kopieren</translation>
    </message>
</context>
<context>
    <name>Binnacle::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>&amp;Monitor</source>
        <translation>&amp;Monitor</translation>
    </message>
    <message>
        <source>&amp;Antenna and accuracy</source>
        <translation>&amp;Antenne und Genauigkeit</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>&amp;Timing</source>
        <translation>&amp;Timing</translation>
    </message>
    <message>
        <source>Pla&amp;nning</source>
        <translation>&amp;Planung</translation>
    </message>
    <message>
        <source>Pr&amp;otocol</source>
        <translation>Pr&amp;otokoll</translation>
    </message>
    <message>
        <source>&amp;System colours</source>
        <translation>&amp;Systemfarben</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>The language changes when Binnacle is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Binnacle.</translation>
    </message>
    <message>
        <source>Sa&amp;ve the layout…</source>
        <translation>La&amp;yout speichern…</translation>
    </message>
    <message>
        <source>The layout “%1” is damaged; save it again.</source>
        <translation>Das Layout „%1“ ist beschädigt; speichern Sie es erneut.</translation>
    </message>
</context>
<context>
    <name>Binnacle::WatchedPort</name>
    <message>
        <source>it was unplugged before the test ended</source>
        <translation>sie wurde abgezogen, bevor die Prüfung zu Ende war</translation>
    </message>
</context>
<context>
    <name>Binnacle::WelcomePage</name>
    <message>
        <source>Monitor, configure and inspect serial GPS receivers</source>
        <translation>Serielle GPS-Empfänger überwachen, konfigurieren und untersuchen</translation>
    </message>
    <message>
        <source>Connect a receiver</source>
        <translation>Empfänger verbinden</translation>
    </message>
    <message>
        <source>Open a log</source>
        <translation>Log öffnen</translation>
    </message>
    <message>
        <source>Any capture of a receiver&apos;s output, text or binary. You can also drop one on this window.</source>
        <translation>Jeder Mitschnitt der Ausgabe eines Empfängers, als Text oder binär. Sie können ihn auch auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Open log…</source>
        <translation>Log öffnen…</translation>
    </message>
    <message>
        <source>Try a simulator</source>
        <translation>Simulator ausprobieren</translation>
    </message>
    <message>
        <source>No serial port was found. Plug one in, or type a device or tcp://HOST:PORT in the toolbar.</source>
        <translation>Kein serieller Port gefunden. Schließen Sie einen an oder geben Sie in der Werkzeugleiste ein Gerät oder tcp://HOST:PORT ein.</translation>
    </message>
    <message>
        <source>Its protocol, baud rate and parity are detected, and no setting is changed.</source>
        <translation>Protokoll, Baudrate und Parität werden automatisch erkannt, und keine Einstellung wird geändert.</translation>
    </message>
    <message>
        <source>A simulated receiver, with moving satellites, that responds to commands.</source>
        <translation>Ein simulierter Empfänger mit wandernden Satelliten, der auf Befehle antwortet.</translation>
    </message>
</context>
<context>
    <name>Binnacle::Workspace</name>
    <message>
        <source>Satellite t&amp;rails</source>
        <translation>Satellitenspu&amp;ren</translation>
    </message>
    <message>
        <source>Sky plot</source>
        <translation>Himmelsansicht</translation>
    </message>
    <message>
        <source>Channel C/No</source>
        <translation>C/No je Kanal</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Packets and commands</source>
        <translation>Pakete und Befehle</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>Signal by direction</source>
        <translation>Signal nach Richtung</translation>
    </message>
    <message>
        <source>Signal by elevation</source>
        <translation>Signal nach Elevation</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Timing</translation>
    </message>
    <message>
        <source>The next 24 hours</source>
        <translation>Die nächsten 24 Stunden</translation>
    </message>
    <message>
        <source>Close; reopen it from the View menu</source>
        <translation>Schließen; das Menü „Ansicht“ holt den Bereich zurück</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>Timing summary</source>
        <translation>Timing-Übersicht</translation>
    </message>
    <message>
        <source>%1, with the trails of the selection</source>
        <translation>%1, mit den Spuren der Auswahl</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Datums and zones…</source>
        <translation>Bezugssysteme und Zonen…</translation>
    </message>
</context>
</TS>
