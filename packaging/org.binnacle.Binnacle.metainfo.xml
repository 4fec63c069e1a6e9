<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.binnacle.Binnacle</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Binnacle</name>
  <summary>Monitor, configure and record serial GPS receivers</summary>
  <description>
    <p>
      Binnacle finds the protocol and speed of a Rockwell Zodiac, Navman Jupiter, SkyTraq Venus,
      Trimble TSIP, Trimble RES 720, Trimble 4000 or NMEA receiver, and shows its sky, signals,
      position and packets.
    </p>
    <p>
      It changes settings and reads them back, records and replays the traffic, shows how well
      the receiver and its antenna perform, and exports tracks, tables and RINEX.
    </p>
  </description>
  <launchable type="desktop-id">binnacle.desktop</launchable>
  <provides>
    <binary>binnacle</binary>
    <binary>binnacle-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
