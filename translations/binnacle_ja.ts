<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Binnacle</name>
    <message>
        <source>A workstation for serial GPS receivers.</source>
        <translation>シリアル接続の GPS 受信機のためのワークステーションです。</translation>
    </message>
    <message>
        <source>Save a picture of the window after --duration (4 s by default), and exit.</source>
        <translation>--duration (既定は 4 秒) の経過後にウィンドウの画像を保存して終了します。</translation>
    </message>
    <message>
        <source>%1; for this run only.</source>
        <translation>%1。今回の実行にのみ適用します。</translation>
    </message>
    <message>
        <source>%1 is one of %2</source>
        <translation>%1 には %2 のいずれかを指定してください</translation>
    </message>
    <message>
        <source>there is no display; use --screenshot FILE.png, or binnacle-cli</source>
        <translation>ディスプレイがありません。--screenshot FILE.png または binnacle-cli を使ってください</translation>
    </message>
    <message>
        <source>line %1 should begin with “%2”</source>
        <translation>%1 行目は「%2」で始まる必要があります</translation>
    </message>
    <message>
        <source>it ends in the middle of PRN %1</source>
        <translation>PRN %1 の途中で終わっています</translation>
    </message>
    <message>
        <source>it ends before the last of its %1 satellites</source>
        <translation>%1 機ある衛星の最後まで達しないうちに終わっています</translation>
    </message>
    <message>
        <source>it is neither a YUMA nor a SEM almanac</source>
        <translation>YUMA 形式でも SEM 形式でもないため、アルマナックとして読めません</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 を読み込めません: %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 日</translation>
    </message>
    <message>
        <source>Time went back by %1</source>
        <translation>時刻が %1 戻りました</translation>
    </message>
    <message>
        <source>Fix lost</source>
        <translation>測位中断</translation>
    </message>
    <message>
        <source>Fix regained after %1</source>
        <translation>%1 後に測位回復</translation>
    </message>
    <message>
        <source>Fix regained</source>
        <translation>測位回復</translation>
    </message>
    <message>
        <source>First fix</source>
        <translation>初回測位</translation>
    </message>
    <message>
        <source>The receiver started</source>
        <translation>受信機が起動しました</translation>
    </message>
    <message>
        <source>Antenna: %1</source>
        <translation>アンテナ: %1</translation>
    </message>
    <message>
        <source>%1: back to normal</source>
        <translation>%1: 正常に復帰</translation>
    </message>
    <message>
        <source>Damaged packets: %1</source>
        <translation>破損パケット: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>メモ: %1</translation>
    </message>
    <message>
        <source>Link down: %1</source>
        <translation>リンク切断: %1</translation>
    </message>
    <message>
        <source>Link up: %1</source>
        <translation>リンク接続: %1</translation>
    </message>
    <message>
        <source>no receiver has been found</source>
        <translation>受信機が見つかっていません</translation>
    </message>
    <message>
        <source>write a caster as ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT, with a port of 1 to 65535</source>
        <translation>キャスターは ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT の形式で指定してください (ポートは 1～65535)</translation>
    </message>
    <message>
        <source>write tcp://HOST:PORT, with no user and a port of 1 to 65535</source>
        <translation>tcp://HOST:PORT の形式で指定してください (ユーザーなし、ポートは 1～65535)</translation>
    </message>
    <message>
        <source>corrections come from a serial device, tcp://HOST:PORT or ntrip://HOST[:PORT]/MOUNT</source>
        <translation>補正データの取得元は、シリアルデバイス、tcp://HOST:PORT、ntrip://HOST[:PORT]/MOUNT のいずれかです</translation>
    </message>
    <message>
        <source>the second port has to be a serial device, such as /dev/ttyUSB1</source>
        <translation>第 2 ポートには /dev/ttyUSB1 などのシリアルデバイスを指定してください</translation>
    </message>
    <message>
        <source>only an NTRIP caster takes the receiver&apos;s position</source>
        <translation>受信機の位置を受け付けるのは NTRIP キャスターだけです</translation>
    </message>
    <message>
        <source>not working</source>
        <translation>動作不良</translation>
    </message>
    <message>
        <source>not monitored</source>
        <translation>監視なし</translation>
    </message>
    <message>
        <source>healthy</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>接続中</translation>
    </message>
    <message>
        <source>waiting for corrections</source>
        <translation>補正データ待ち</translation>
    </message>
    <message>
        <source>receiving</source>
        <translation>受信中</translation>
    </message>
    <message>
        <source>reconnecting</source>
        <translation>再接続中</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>unchanged RTCM</source>
        <translation>無変換の RTCM</translation>
    </message>
    <message>
        <source>messages are being dropped: %1</source>
        <translation>メッセージを破棄しています: %1</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>東距</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>北距</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>緯度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>経度</translation>
    </message>
    <message>
        <source>Datum %1</source>
        <translation>測地系 %1</translation>
    </message>
    <message>
        <source>PROJ knows no transformation from WGS 84 to %1</source>
        <translation>PROJ には WGS 84 から %1 への変換がありません</translation>
    </message>
    <message>
        <source>write a latitude, a longitude and perhaps a height, with semicolons between them: 48,1; 11 30 E; 520</source>
        <translation>緯度、経度、必要なら高さをセミコロンで区切って入力してください: 48,1; 11 30 E; 520</translation>
    </message>
    <message>
        <source>name a source: a file, -, a serial device, tcp://HOST:PORT or sim:MODEL</source>
        <translation>ソースを指定してください: ファイル、-、シリアルデバイス、tcp://HOST:PORT、sim:MODEL のいずれか</translation>
    </message>
    <message>
        <source>there is no simulated receiver “%1”; use %2</source>
        <translation>「%1」という受信機のシミュレーターはありません。%2 を指定してください</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1～%2 の整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1～%2 の数値</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”; use %3</source>
        <translation>--%1 に「%2」は使えません。%3 を指定してください</translation>
    </message>
    <message>
        <source>LAT,LON,HEIGHT within ±90°, ±180° and -1000 to 40000 m</source>
        <translation>±90°、±180°、-1000～40000 m の範囲の LAT,LON,HEIGHT</translation>
    </message>
    <message>
        <source>a time from 1980-01-07 to 2079, such as 2026-12-20T12:00:00Z</source>
        <translation>1980-01-07 から 2079 年までの時刻 (例: 2026-12-20T12:00:00Z)</translation>
    </message>
    <message>
        <source>auto (the default), %1.</source>
        <translation>auto (既定)、%1。</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>この時間が経過したら停止します。</translation>
    </message>
    <message>
        <source>Send nothing at all.</source>
        <translation>一切送信しません。</translation>
    </message>
    <message>
        <source>Print each frame on stderr, as &gt; HEX (sent) or &lt; HEX.</source>
        <translation>各フレームを &gt; HEX (送信) または &lt; HEX の形で stderr に出力します。</translation>
    </message>
    <message>
        <source>Simulator: WGS 84 degrees, and metres above the ellipsoid.</source>
        <translation>シミュレーター: WGS 84 の経緯度 (度) と楕円体高 (メートル)。</translation>
    </message>
    <message>
        <source>Simulator: its UTC time at the start; now by default.</source>
        <translation>シミュレーター: 開始時の UTC 時刻。既定は現在時刻です。</translation>
    </message>
    <message>
        <source>Simulator: the same seed and start give the same bytes.</source>
        <translation>シミュレーター: シードと開始時刻が同じなら同じバイト列になります。</translation>
    </message>
    <message>
        <source>Simulator: drive round a circle at this speed.</source>
        <translation>シミュレーター: この速度で円周上を走行します。</translation>
    </message>
    <message>
        <source>Simulator: begin with no fix.</source>
        <translation>シミュレーター: 未測位の状態から始めます。</translation>
    </message>
    <message>
        <source>YYYY-MM-DD, from 1980 on</source>
        <translation>1980 年以降の YYYY-MM-DD</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>%1: protocol has to be one of %2</source>
        <translation>%1: protocol は %2 のいずれかでなければなりません</translation>
    </message>
    <message>
        <source>%1: saved has to be a time such as 2026-12-20T12:00:00Z</source>
        <translation>%1: saved は 2026-12-20T12:00:00Z のような時刻でなければなりません</translation>
    </message>
    <message>
        <source>%1, packet %2: %3</source>
        <translation>%1、パケット %2: %3</translation>
    </message>
    <message>
        <source>this aiding data is from a %1 receiver, and this one is %2</source>
        <translation>このアシストデータは %1 受信機のものですが、この受信機は %2 です</translation>
    </message>
    <message>
        <source>%1 takes no aiding data</source>
        <translation>%1 はアシストデータを受け付けません</translation>
    </message>
    <message>
        <source>packet %1 of this aiding data is damaged</source>
        <translation>このアシストデータのパケット %1 が破損しています</translation>
    </message>
    <message>
        <source>Fixes (CSV)</source>
        <translation>測位結果 (CSV)</translation>
    </message>
    <message>
        <source>A row for each fix, in WGS 84, for spreadsheets and scripts.</source>
        <translation>測位ごとに 1 行 (WGS 84)。表計算ソフトやスクリプト向けです。</translation>
    </message>
    <message>
        <source>Satellites (CSV)</source>
        <translation>衛星 (CSV)</translation>
    </message>
    <message>
        <source>A row for each satellite in each epoch, with its direction and level.</source>
        <translation>各エポックの衛星ごとに 1 行。方向と信号レベルを含みます。</translation>
    </message>
    <message>
        <source>One message&apos;s fields (CSV)</source>
        <translation>1 種類のメッセージのフィールド (CSV)</translation>
    </message>
    <message>
        <source>A row for each packet of one message, as the receiver sent it.</source>
        <translation>1 種類のメッセージのパケットごとに 1 行。受信機が送ったままの内容です。</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>A line for each epoch, with its fix and its satellites.</source>
        <translation>エポックごとに 1 行。測位結果と衛星を含みます。</translation>
    </message>
    <message>
        <source>GPX 1.1</source>
        <translation>GPX 1.1</translation>
    </message>
    <message>
        <source>A track for map programs and handhelds. Heights are above sea level.</source>
        <translation>地図ソフトやハンディ機向けの軌跡です。高さは標高です。</translation>
    </message>
    <message>
        <source>KML</source>
        <translation>KML</translation>
    </message>
    <message>
        <source>A track for Google Earth. Heights are above sea level.</source>
        <translation>Google Earth 向けの軌跡です。高さは標高です。</translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation>GeoJSON</translation>
    </message>
    <message>
        <source>A track for GIS and web maps. Heights are above the ellipsoid.</source>
        <translation>GIS やウェブ地図向けの軌跡です。高さは楕円体高です。</translation>
    </message>
    <message>
        <source>NMEA 0183</source>
        <translation>NMEA 0183</translation>
    </message>
    <message>
        <source>Standard sentences from any protocol, with corrected dates.</source>
        <translation>どのプロトコルからでも、日付を補正した標準センテンスを出力します。</translation>
    </message>
    <message>
        <source>Raw bytes</source>
        <translation>生のバイト列</translation>
    </message>
    <message>
        <source>What the receiver sent, byte for byte.</source>
        <translation>受信機が送ったバイト列そのままです。</translation>
    </message>
    <message>
        <source>RINEX observations</source>
        <translation>RINEX 観測データ</translation>
    </message>
    <message>
        <source>Ranges and carrier phases, if the receiver&apos;s raw output was on.</source>
        <translation>擬似距離と搬送波位相です (受信機の生データ出力がオンだった場合)。</translation>
    </message>
    <message>
        <source>RINEX navigation</source>
        <translation>RINEX 航法データ</translation>
    </message>
    <message>
        <source>The satellites&apos; orbits, to go with the observations.</source>
        <translation>観測データと組み合わせる衛星の軌道情報です。</translation>
    </message>
    <message>
        <source>%1 fixes were left out of the range because they have no date or no time; for a log with no dates, give times of day only</source>
        <translation>%1 件の測位結果は日付または時刻がないため範囲から除外されました。日付のないログでは時刻だけを指定してください</translation>
    </message>
    <message>
        <source>only the receiver knows the parameters of “%1”, so fixes in it have no WGS 84 position</source>
        <translation>「%1」のパラメーターは受信機にしか分からないため、この測地系の測位結果には WGS 84 の位置がありません</translation>
    </message>
    <message>
        <source>there was nothing to export in that time range</source>
        <translation>その時間範囲にはエクスポートするものがありませんでした</translation>
    </message>
    <message>
        <source>there was receiver data, but no fix in it</source>
        <translation>受信機データはありましたが、測位結果が含まれていませんでした</translation>
    </message>
    <message>
        <source>there was receiver data, but nothing that this format holds</source>
        <translation>受信機データはありましたが、この形式で出力できるものがありませんでした</translation>
    </message>
    <message>
        <source>in that time range, %1</source>
        <translation>その時間範囲では、%1</translation>
    </message>
    <message>
        <source>the export was cancelled</source>
        <translation>エクスポートはキャンセルされました</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>標準出力</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>the range ends before it begins; across midnight, give both dates</source>
        <translation>範囲の終了が開始より前です。午前 0 時をまたぐ場合は両方に日付を指定してください</translation>
    </message>
    <message>
        <source>no message “%1” was found</source>
        <translation>メッセージ「%1」は見つかりませんでした</translation>
    </message>
    <message>
        <source>no message “%1” was found; there are %2</source>
        <translation>メッセージ「%1」は見つかりませんでした。含まれているのは %2 です</translation>
    </message>
    <message>
        <source>cannot keep the rows in %1: %2</source>
        <translation>行を %1 に保持できません: %2</translation>
    </message>
    <message>
        <source>cannot open %1: %2</source>
        <translation>%1 を開けません: %2</translation>
    </message>
    <message>
        <source>%1 is over the limit of 1 MiB</source>
        <translation>%1 は上限の 1 MiB を超えています</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 は空です</translation>
    </message>
    <message>
        <source>%1, line %2: not JSON: %3</source>
        <translation>%1、%2 行目: JSON ではありません: %3</translation>
    </message>
    <message>
        <source>%1 has to hold one JSON object</source>
        <translation>%1 の内容は 1 つの JSON オブジェクトでなければなりません</translation>
    </message>
    <message>
        <source>%1: %2 is %3, and this release reads version %4</source>
        <translation>%1: %2 は %3 ですが、このリリースで読めるのはバージョン %4 です</translation>
    </message>
    <message>
        <source>%1: %2 has to be one of %3</source>
        <translation>%1: %2 は %3 のいずれかでなければなりません</translation>
    </message>
    <message>
        <source>%1: %2 has to be a number, text, true or false</source>
        <translation>%1: %2 は数値、テキスト、true、false のいずれかでなければなりません</translation>
    </message>
    <message>
        <source>the profile is for %1, and this receiver is %2</source>
        <translation>プロファイルは %1 用ですが、この受信機は %2 です</translation>
    </message>
    <message>
        <source>it is a capture in the old pcap format, which keeps no directions; a recording has to be saved as pcapng</source>
        <translation>通信方向を保持しない旧 pcap 形式のキャプチャです。記録は pcapng で保存する必要があります</translation>
    </message>
    <message>
        <source>it is blank</source>
        <translation>中身が空白です</translation>
    </message>
    <message>
        <source>it is RINEX, which is made from a receiver&apos;s log</source>
        <translation>受信機のログから作られる RINEX ファイルです</translation>
    </message>
    <message>
        <source>it is a document; save the log as plain text</source>
        <translation>文書ファイルです。ログはプレーンテキストで保存してください</translation>
    </message>
    <message>
        <source>it is XML or HTML, such as a GPX or KML track or a web page</source>
        <translation>GPX や KML の軌跡、ウェブページなどの XML または HTML です</translation>
    </message>
    <message>
        <source>it is JSON, not what a receiver sends</source>
        <translation>JSON であり、受信機が送るデータではありません</translation>
    </message>
    <message>
        <source>it seems to be u-blox UBX; set the receiver to NMEA</source>
        <translation>u-blox UBX のようです。受信機を NMEA に設定してください</translation>
    </message>
    <message>
        <source>it seems to be SiRF binary; set the receiver to NMEA</source>
        <translation>SiRF バイナリのようです。受信機を NMEA に設定してください</translation>
    </message>
    <message>
        <source>it was saved as text, which replaced its binary bytes; log it as raw data</source>
        <translation>テキストとして保存されたため、バイナリのバイトが置き換わっています。生データとして記録してください</translation>
    </message>
    <message>
        <source>it is text with neither sentences nor a hex dump</source>
        <translation>センテンスも 16 進ダンプも含まないテキストです</translation>
    </message>
    <message>
        <source>there is no memory to unpack it</source>
        <translation>展開するためのメモリがありません</translation>
    </message>
    <message>
        <source>the gzip data is cut short, and was read as far as it goes</source>
        <translation>gzip データが途中で切れているため、読めるところまで読み込みました</translation>
    </message>
    <message>
        <source>the gzip data is damaged (%1)</source>
        <translation>gzip データが破損しています (%1)</translation>
    </message>
    <message>
        <source>lines within the hex dump that are not hex were skipped: %1</source>
        <translation>16 進ダンプ内の 16 進数でない行をスキップしました: %1</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file</source>
        <translation>%1 はファイルではなくフォルダーです</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>標準入力</translation>
    </message>
    <message>
        <source>a part of the recording is damaged or cut, and was skipped</source>
        <translation>記録の一部が破損または欠落しているため、スキップしました</translation>
    </message>
    <message>
        <source>it is a capture of a network or a bus (link type %1), not a recording of a serial line; save the receiver&apos;s bytes from Wireshark with Follow Stream, as raw data</source>
        <translation>シリアル回線の記録ではなく、ネットワークまたはバスのキャプチャです (リンクタイプ %1)。Wireshark の「追跡」(Follow Stream) で受信機のバイト列を Raw 形式で保存してください</translation>
    </message>
    <message>
        <source>the recording is cut short, and was read up to its last whole block</source>
        <translation>記録が途中で切れているため、最後の完全なブロックまで読み込みました</translation>
    </message>
    <message>
        <source>it is a recording of format %1, and this Binnacle reads up to format %2; use a newer one</source>
        <translation>形式 %1 の記録ですが、この Binnacle で読めるのは形式 %2 までです。新しいバージョンを使ってください</translation>
    </message>
    <message>
        <source>cannot record to %1: %2</source>
        <translation>%1 に記録できません: %2</translation>
    </message>
    <message>
        <source>the recording was stopped</source>
        <translation>記録は停止されました</translation>
    </message>
    <message>
        <source>the recording to %1 has stopped: %2</source>
        <translation>%1 への記録が停止しました: %2</translation>
    </message>
    <message>
        <source>the connection could not be kept in the temporary folder %1: %2</source>
        <translation>通信内容を一時フォルダー %1 に保持できませんでした: %2</translation>
    </message>
    <message>
        <source>there are no ephemerides to export: %1</source>
        <translation>エクスポートするエフェメリスがありません: %1</translation>
    </message>
    <message>
        <source>RINEX 2.11 has no place for %1 satellites; use version 3</source>
        <translation>RINEX 2.11 は %1 の衛星を扱えません。バージョン 3 を使ってください</translation>
    </message>
    <message>
        <source>there are no raw observations to export: %1</source>
        <translation>エクスポートする生観測データがありません: %1</translation>
    </message>
    <message>
        <source>the log never names its GPS week, so give the date on which it begins (--date YYYY-MM-DD)</source>
        <translation>ログに GPS 週が含まれていないため、ログの開始日を指定してください (--date YYYY-MM-DD)</translation>
    </message>
    <message>
        <source>the measurements could not be kept in %1: %2</source>
        <translation>観測値を %1 に保持できませんでした: %2</translation>
    </message>
    <message>
        <source>only a receiver&apos;s own binary protocol carries them, so switch to that and turn on its raw measurements</source>
        <translation>このデータは受信機固有のバイナリプロトコルでのみ送られるため、そのプロトコルに切り替えて生観測値の出力をオンにしてください</translation>
    </message>
    <message>
        <source>No fix</source>
        <translation>未測位</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>測位</translation>
    </message>
    <message>
        <source>2D fix</source>
        <translation>2D 測位</translation>
    </message>
    <message>
        <source>3D fix</source>
        <translation>3D 測位</translation>
    </message>
    <message>
        <source>Differential fix</source>
        <translation>ディファレンシャル測位</translation>
    </message>
    <message>
        <source>RTK float</source>
        <translation>RTK フロート</translation>
    </message>
    <message>
        <source>RTK fixed</source>
        <translation>RTK フィックス</translation>
    </message>
    <message>
        <source>Dead reckoning</source>
        <translation>推測航法</translation>
    </message>
    <message>
        <source>Fixed position</source>
        <translation>固定位置</translation>
    </message>
    <message>
        <source>Simulated fix</source>
        <translation>模擬測位</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation>断線</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>短絡</translation>
    </message>
    <message>
        <source>Open or shorted</source>
        <translation>断線または短絡</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”; use %3</source>
        <translation>%1 に「%2」は使えません。%3 を指定してください</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>PRNs from 1 to 32, such as 1-5,7, or none</source>
        <translation>1～32 の PRN (例: 1-5,7) または none</translation>
    </message>
    <message>
        <source>a semi-major axis of 6300000 to 6400000 m, an inverse flattening of 280 to 320, and shifts X, Y and Z to WGS 84 of up to 10 km</source>
        <translation>長半径 6300000～6400000 m、逆扁平率 280～320、WGS 84 へのシフト量 X、Y、Z (10 km 以内)</translation>
    </message>
    <message>
        <source>; then, if wanted, rotations X, Y and Z of up to 100″ and a scale of up to 1000 ppm</source>
        <translation>、続けて必要なら回転量 X、Y、Z (100″ 以内) とスケール (1000 ppm 以内)</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source> printable ASCII characters</source>
        <translation> 文字の印字可能な ASCII 文字</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 または %2</translation>
    </message>
    <message>
        <source>on</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>%1 is a report, not a command</source>
        <translation>%1 はコマンドではなくレポートです</translation>
    </message>
    <message>
        <source>%1 has no command “%2”; “binnacle-cli messages %1” lists them</source>
        <translation>%1 にコマンド「%2」はありません。「binnacle-cli messages %1」で一覧を表示できます</translation>
    </message>
    <message>
        <source>there is nothing to send</source>
        <translation>送信するものがありません</translation>
    </message>
    <message>
        <source>this receiver takes sentences; begin with $</source>
        <translation>この受信機が受け付けるのはセンテンスです。$ で始めてください</translation>
    </message>
    <message>
        <source>this is not one %1 frame</source>
        <translation>これは単一の %1 フレームではありません</translation>
    </message>
    <message>
        <source>%1 has no commands for settings such as %2</source>
        <translation>%1 には %2 などを設定するコマンドがありません</translation>
    </message>
    <message>
        <source>“binnacle-cli settings %1” lists them</source>
        <translation>「binnacle-cli settings %1」で一覧を表示できます</translation>
    </message>
    <message>
        <source>did you mean %1?</source>
        <translation>%1 のことですか?</translation>
    </message>
    <message>
        <source> or </source>
        <translation> または </translation>
    </message>
    <message>
        <source>%1 has no setting “%2”; %3</source>
        <translation>%1 に設定「%2」はありません。%3</translation>
    </message>
    <message>
        <source>NMEA receiver of four constellations</source>
        <translation>4 つの衛星システムに対応する NMEA 受信機</translation>
    </message>
    <message>
        <source>a sentence, such as $IIGPQ,RMC</source>
        <translation>センテンス (例: $IIGPQ,RMC)</translation>
    </message>
    <message>
        <source>a sentence holds printable ASCII only, with no $ or * inside</source>
        <translation>センテンスに使えるのは印字可能な ASCII 文字だけで、途中に $ や * は入れられません</translation>
    </message>
    <message>
        <source>a sentence has at most %1 characters</source>
        <translation>センテンスは最大 %1 文字です</translation>
    </message>
    <message>
        <source>%1, should be %2</source>
        <translation>%1 (正しくは %2)</translation>
    </message>
    <message>
        <source>Last message</source>
        <translation>最新のメッセージ</translation>
    </message>
    <message>
        <source>“%1” is neither P:INDEX, such as zodiac:131, nor EPSG:CODE</source>
        <translation>「%1」は P:INDEX (例: zodiac:131) でも EPSG:CODE でもありません</translation>
    </message>
    <message>
        <source>%1 has no datum %2; “binnacle-cli datum list %1” lists them</source>
        <translation>%1 に測地系 %2 はありません。「binnacle-cli datum list %1」で一覧を表示できます</translation>
    </message>
    <message>
        <source>only the receiver knows the parameters of “%1”</source>
        <translation>「%1」のパラメーターは受信機にしか分かりません</translation>
    </message>
    <message>
        <source>the receiver answered</source>
        <translation>受信機が応答しました</translation>
    </message>
    <message>
        <source>sent, not confirmed</source>
        <translation>送信済み、未確認</translation>
    </message>
    <message>
        <source>the receiver refused the command</source>
        <translation>受信機がコマンドを拒否しました</translation>
    </message>
    <message>
        <source>no answer came, so the receiver may or may not have acted on the command; it was not sent again</source>
        <translation>応答がないため、受信機がコマンドを実行したかどうかは不明です。再送はしていません</translation>
    </message>
    <message>
        <source>the receiver did not answer; check the wire to its input, and the parity</source>
        <translation>受信機が応答しませんでした。受信機の入力への配線とパリティを確認してください</translation>
    </message>
    <message>
        <source>there is no ephemeris in it; save them while the receiver has a fix</source>
        <translation>エフェメリスが含まれていません。受信機が測位している間に保存してください</translation>
    </message>
    <message>
        <source>ephemerides</source>
        <translation>エフェメリス</translation>
    </message>
    <message>
        <source>Datum %1, with parameters of its own</source>
        <translation>測地系 %1 (独自パラメーター)</translation>
    </message>
    <message>
        <source>the receiver gave no pinning status (query 3A), so it is not known which form of this command it takes</source>
        <translation>受信機が位置保持の状態 (クエリ 3A) を返さなかったため、このコマンドのどの形式を受け付けるか不明です</translation>
    </message>
    <message>
        <source>this receiver takes the longer pinning commands, in which 0 does not mean off; use generation=later</source>
        <translation>この受信機が受け付けるのは長い形式の位置保持コマンドで、0 はオフを意味しません。generation=later を指定してください</translation>
    </message>
    <message>
        <source>this receiver takes the shorter pinning commands of the Venus 6; use generation=venus6</source>
        <translation>この受信機が受け付けるのは Venus 6 の短い形式の位置保持コマンドです。generation=venus6 を指定してください</translation>
    </message>
    <message>
        <source>%1 Hz needs 38400 baud or more; raise the speed first</source>
        <translation>%1 Hz には 38400 ボー以上が必要です。先に通信速度を上げてください</translation>
    </message>
    <message>
        <source>the receiver runs at %1 Hz, which needs 38400 baud or more; lower the rate first (update-rate)</source>
        <translation>受信機は %1 Hz で動作しており、38400 ボー以上が必要です。先に更新レート (update-rate) を下げてください</translation>
    </message>
    <message>
        <source>this firmware lacks it (it refuses query %1)</source>
        <translation>このファームウェアにはこの機能がありません (クエリ %1 を拒否します)</translation>
    </message>
    <message>
        <source>a Venus 6 has no way to store its pinning</source>
        <translation>Venus 6 は位置保持の設定を保存できません</translation>
    </message>
    <message>
        <source>This erases every stored setting. The port returns to its factory speed, 9600 baud on most modules; if nothing is readable then, search again.</source>
        <translation>保存されている設定をすべて消去します。ポートは工場出荷時の通信速度 (多くのモジュールでは 9600 ボー) に戻ります。その後データが読めない場合は、再検索してください。</translation>
    </message>
    <message>
        <source>A cold start discards the orbits, time and position. The receiver finds them again by itself, in about a minute under an open sky.</source>
        <translation>コールドスタートは軌道、時刻、位置を破棄します。受信機はこれらを自動的に再取得します (上空が開けていれば約 1 分)。</translation>
    </message>
    <message>
        <source>This stores a speed before it is known to work, so a power cycle will not undo it. The baud setting tries it first. To recover, search again with an adapter that can do the new speed.</source>
        <translation>動作を確認する前に通信速度を保存するため、電源を入れ直しても元に戻りません。baud 設定なら先に試してから保存します。復旧するには、新しい通信速度に対応したアダプターで再検索してください。</translation>
    </message>
    <message>
        <source>The receiver falls silent, and other programs will not find it. It still takes commands: set output=nmea to recover.</source>
        <translation>受信機は何も出力しなくなり、他のプログラムからは見つけられなくなります。コマンドは引き続き受け付けます。復旧するには output=nmea を設定してください。</translation>
    </message>
    <message>
        <source>With every sentence off, the receiver is silent in NMEA mode. To recover, set rate-gga=1.</source>
        <translation>すべてのセンテンスをオフにすると、受信機は NMEA モードで何も出力しません。復旧するには rate-gga=1 を設定してください。</translation>
    </message>
    <message>
        <source>This replaces the satellite&apos;s orbit, and a wrong one spoils the fix. A cold start (command 01) discards it.</source>
        <translation>衛星の軌道情報を置き換えます。誤った軌道では正しく測位できません。コールドスタート (コマンド 01) で破棄できます。</translation>
    </message>
    <message>
        <source>the id and body in hex, such as 02 01</source>
        <translation>ID と本体の 16 進数 (例: 02 01)</translation>
    </message>
    <message>
        <source>begin with the message id</source>
        <translation>メッセージ ID から始めてください</translation>
    </message>
    <message>
        <source>this payload has at most %1 bytes</source>
        <translation>このペイロードは最大 %1 バイトです</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>カーネル</translation>
    </message>
    <message>
        <source>turn on reports DC and DD with the setting output=binary; only raw-measurement firmware sends them</source>
        <translation>設定 output=binary でレポート DC と DD をオンにしてください。これらを送信するのは生観測値対応のファームウェアだけです</translation>
    </message>
    <message>
        <source>record report E0 for a minute with the setting output=binary, or send command 30 while recording to get report B1</source>
        <translation>設定 output=binary でレポート E0 を 1 分間記録するか、記録中にコマンド 30 を送信してレポート B1 を取得してください</translation>
    </message>
    <message>
        <source>Anything slower counts as standing still.</source>
        <translation>これより遅ければ静止とみなします。</translation>
    </message>
    <message>
        <source>Anything faster counts as moving.</source>
        <translation>これより速ければ移動中とみなします。</translation>
    </message>
    <message>
        <source>a SkyTraq takes a semi-major axis of 6370000 to 6390000 m and an inverse flattening of 293 to 313</source>
        <translation>SkyTraq が受け付けるのは、長半径 6370000～6390000 m、逆扁平率 293～313 です</translation>
    </message>
    <message>
        <source>User-defined datum</source>
        <translation>ユーザー定義測地系</translation>
    </message>
    <message>
        <source>Takes the place of the selected datum&apos;s parameters until a datum is selected again, with shifts in whole metres.</source>
        <translation>測地系を選び直すまで、選択中の測地系のパラメーターの代わりに使われます。シフト量は 1 メートル単位です。</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>What the receiver sends; it takes commands whichever is chosen.</source>
        <translation>受信機が送信する内容です。どれを選んでもコマンドは受け付けます。</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>NMEA</source>
        <translation>NMEA</translation>
    </message>
    <message>
        <source>SkyTraq binary</source>
        <translation>SkyTraq バイナリ</translation>
    </message>
    <message>
        <source>NMEA sentences</source>
        <translation>NMEA センテンス</translation>
    </message>
    <message>
        <source>1 is every fix; the other sentences are set too, as they are shown.</source>
        <translation>1 は測位ごとです。他のセンテンスも表示どおりに同時に設定されます。</translation>
    </message>
    <message>
        <source>Binary reports</source>
        <translation>バイナリレポート</translation>
    </message>
    <message>
        <source>Position and velocity</source>
        <translation>位置と速度</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>航法</translation>
    </message>
    <message>
        <source>4 Hz and more need a speed of at least 38400 baud.</source>
        <translation>4 Hz 以上には 38400 ボー以上の通信速度が必要です。</translation>
    </message>
    <message>
        <source>Tunes the navigation filter to driving or to walking.</source>
        <translation>航法フィルターを車両用または歩行用に調整します。</translation>
    </message>
    <message>
        <source>Position pinning</source>
        <translation>位置保持</translation>
    </message>
    <message>
        <source>Stops the position from wandering.</source>
        <translation>位置のふらつきを抑えます。</translation>
    </message>
    <message>
        <source>Time pulse</source>
        <translation>タイムパルス</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>電源</translation>
    </message>
    <message>
        <source>Use SBAS (WAAS, EGNOS)</source>
        <translation>SBAS (WAAS、EGNOS) を使用</translation>
    </message>
    <message>
        <source>Applies the corrections that geostationary satellites broadcast.</source>
        <translation>静止衛星が放送する補正データを適用します。</translation>
    </message>
    <message>
        <source>When the 1PPS pin gives its pulse.</source>
        <translation>1PPS ピンがパルスを出力する条件です。</translation>
    </message>
    <message>
        <source>never</source>
        <translation>出力しない</translation>
    </message>
    <message>
        <source>with a 3D fix</source>
        <translation>3D 測位時</translation>
    </message>
    <message>
        <source>with one satellite or more</source>
        <translation>衛星 1 機以上</translation>
    </message>
    <message>
        <source>Position and height</source>
        <translation>位置と高さ</translation>
    </message>
    <message>
        <source>Satellites used and DOP</source>
        <translation>使用衛星と DOP</translation>
    </message>
    <message>
        <source>Satellites in view</source>
        <translation>可視衛星</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Position, speed and date</source>
        <translation>位置、速度、日付</translation>
    </message>
    <message>
        <source>Course and speed</source>
        <translation>針路と速度</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日付と時刻</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>測地系</translation>
    </message>
    <message>
        <source>The time from one message to the next.</source>
        <translation>メッセージの出力間隔です。</translation>
    </message>
    <message>
        <source>Map datum</source>
        <translation>測地系</translation>
    </message>
    <message>
        <source>The datum in which the receiver gives its latitude and longitude.</source>
        <translation>受信機が緯度と経度を出力するときの測地系です。</translation>
    </message>
    <message>
        <source>Port in use</source>
        <translation>使用中のポート</translation>
    </message>
    <message>
        <source>Binnacle follows the change, and goes back if the receiver does not answer.</source>
        <translation>Binnacle は変更に追従し、受信機が応答しなければ元に戻します。</translation>
    </message>
    <message>
        <source>%1 needs NAV version %2; this receiver has %3</source>
        <translation>%1 には NAV バージョン %2 が必要ですが、この受信機は %3 です</translation>
    </message>
    <message>
        <source>this receiver lacks the option “%1”</source>
        <translation>この受信機にはオプション「%1」がありません</translation>
    </message>
    <message>
        <source>a %1 has no command %2</source>
        <translation>%1 にはコマンド %2 がありません</translation>
    </message>
    <message>
        <source>this form of the command</source>
        <translation>この形式のコマンド</translation>
    </message>
    <message>
        <source>port %1 is the port in use; set baud and framing</source>
        <translation>ポート %1 は使用中のポートです。baud と framing で設定してください</translation>
    </message>
    <message>
        <source>this receiver has no port %1</source>
        <translation>この受信機にポート %1 はありません</translation>
    </message>
    <message>
        <source>this receiver has datums 0 to %1</source>
        <translation>この受信機の測地系は 0～%1 です</translation>
    </message>
    <message>
        <source>this receiver has zones 0 to %1</source>
        <translation>この受信機のゾーンは 0～%1 です</translation>
    </message>
    <message>
        <source>this receiver needs %1 s or more between positions</source>
        <translation>この受信機では測位間隔が %1 秒以上必要です</translation>
    </message>
    <message>
        <source>this receiver has ports 1 to %1</source>
        <translation>この受信機のポートは 1～%1 です</translation>
    </message>
    <message>
        <source>to WGS 84</source>
        <translation>WGS 84 への向き</translation>
    </message>
    <message>
        <source>from WGS 84</source>
        <translation>WGS 84 からの向き</translation>
    </message>
    <message>
        <source>position vector</source>
        <translation>位置ベクトル</translation>
    </message>
    <message>
        <source>coordinate frame</source>
        <translation>座標軸</translation>
    </message>
    <message>
        <source>the receiver&apos;s datums have not been read</source>
        <translation>受信機の測地系はまだ読み出されていません</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>ポート %1</translation>
    </message>
    <message>
        <source>NMEA position sentences</source>
        <translation>NMEA 位置センテンス</translation>
    </message>
    <message>
        <source>the port in use</source>
        <translation>使用中のポート</translation>
    </message>
    <message>
        <source>Port for NMEA sentences</source>
        <translation>NMEA センテンスのポート</translation>
    </message>
    <message>
        <source>All sentences share one port; those switched on over this connection move there, and it holds for those switched on later</source>
        <translation>すべてのセンテンスが 1 つのポートを共用します。この接続でオンにしたセンテンスはそのポートに移り、後でオンにするものにも適用されます</translation>
    </message>
    <message>
        <source>Other NMEA sentences</source>
        <translation>その他の NMEA センテンス</translation>
    </message>
    <message>
        <source>every epoch</source>
        <translation>エポックごと</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 センテンス</translation>
    </message>
    <message>
        <source>It goes to the NMEA port with every position</source>
        <translation>測位のたびに NMEA ポートへ出力されます</translation>
    </message>
    <message>
        <source>Survey data</source>
        <translation>測量データ</translation>
    </message>
    <message>
        <source> epochs</source>
        <translation> エポック</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>観測値</translation>
    </message>
    <message>
        <source>Ranges and phases stream at this interval</source>
        <translation>擬似距離と位相をこの間隔で連続出力します</translation>
    </message>
    <message>
        <source>Port for measurements</source>
        <translation>観測値のポート</translation>
    </message>
    <message>
        <source>They stop at the other ports</source>
        <translation>他のポートへの出力は停止します</translation>
    </message>
    <message>
        <source>Each new ephemeris is sent once</source>
        <translation>新しいエフェメリスを 1 回ずつ送信します</translation>
    </message>
    <message>
        <source>A position follows each set of measurements</source>
        <translation>観測値の各組の後に位置を出力します</translation>
    </message>
    <message>
        <source>This is switched on at the chosen port, and off at the others</source>
        <translation>選んだポートでオンになり、他のポートではオフになります</translation>
    </message>
    <message>
        <source>Ports for corrections</source>
        <translation>補正データのポート</translation>
    </message>
    <message>
        <source>port %1, automatic</source>
        <translation>ポート %1、自動</translation>
    </message>
    <message>
        <source>Trimble&apos;s text reports</source>
        <translation>Trimble のテキストレポート</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Local coordinates</source>
        <translation>ローカル座標</translation>
    </message>
    <message>
        <source>Position statistics</source>
        <translation>位置の統計</translation>
    </message>
    <message>
        <source>Navigation display unit</source>
        <translation>航法表示装置</translation>
    </message>
    <message>
        <source>Trimble&apos;s binary reports</source>
        <translation>Trimble のバイナリレポート</translation>
    </message>
    <message>
        <source>L1 phase</source>
        <translation>L1 位相</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>立ち上がり</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>立ち下がり</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>エッジ</translation>
    </message>
    <message>
        <source>Pulse per second</source>
        <translation>秒パルス</translation>
    </message>
    <message>
        <source>The edge that marks the second</source>
        <translation>正秒を示すエッジです</translation>
    </message>
    <message>
        <source>Send the time of each pulse</source>
        <translation>各パルスの時刻を送信</translation>
    </message>
    <message>
        <source>Event marker</source>
        <translation>イベントマーカー</translation>
    </message>
    <message>
        <source>Record pulses at the event input</source>
        <translation>イベント入力のパルスを記録</translation>
    </message>
    <message>
        <source>The edge that marks an event</source>
        <translation>イベントを示すエッジです</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>鳴らさない</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>常に</translation>
    </message>
    <message>
        <source>During a survey</source>
        <translation>測量中</translation>
    </message>
    <message>
        <source>Beep at an event</source>
        <translation>イベント時のビープ音</translation>
    </message>
    <message>
        <source>It takes effect while the event input is on</source>
        <translation>イベント入力がオンの間、有効です</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Charge batteries</source>
        <translation>バッテリーを充電</translation>
    </message>
    <message>
        <source>Supply other equipment</source>
        <translation>他の機器に給電</translation>
    </message>
    <message>
        <source>Power at the connectors</source>
        <translation>コネクターの電源</translation>
    </message>
    <message>
        <source>The two I/O connectors are switched together</source>
        <translation>2 つの I/O コネクターは同時に切り替わります</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>ポート %1</translation>
    </message>
    <message>
        <source>Binnacle follows the change</source>
        <translation>Binnacle は変更に追従します</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits</source>
        <translation>データビット、パリティ、ストップビット</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>XON/XOFF</source>
        <translation>XON/XOFF</translation>
    </message>
    <message>
        <source>Clear-to-send line</source>
        <translation>CTS 信号線</translation>
    </message>
    <message>
        <source>Flow control</source>
        <translation>フロー制御</translation>
    </message>
    <message>
        <source>Wait after clear-to-send</source>
        <translation>CTS 後の待ち時間</translation>
    </message>
    <message>
        <source>the RTCM schedule has message %1 twice</source>
        <translation>RTCM スケジュールでメッセージ %1 が重複しています</translation>
    </message>
    <message>
        <source>It has to be the base station&apos;s</source>
        <translation>基準局と同じにする必要があります</translation>
    </message>
    <message>
        <source>Older corrections are dropped</source>
        <translation>これより古い補正データは破棄されます</translation>
    </message>
    <message>
        <source>any</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>Other stations are ignored</source>
        <translation>他の局は無視されます</translation>
    </message>
    <message>
        <source>This silences the beeper for RTCM input</source>
        <translation>RTCM 入力に関するビープ音を鳴らしません</translation>
    </message>
    <message>
        <source>Rovers tell base stations apart by it</source>
        <translation>移動局はこの番号で基準局を区別します</translation>
    </message>
    <message>
        <source>It gives a radio time to get ready</source>
        <translation>無線機が準備を整えるための時間です</translation>
    </message>
    <message>
        <source>Carriage return after each message</source>
        <translation>各メッセージの後に CR を付加</translation>
    </message>
    <message>
        <source>Some modems wait for one</source>
        <translation>CR を待つモデムもあります</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>制限なし</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>ビットレート</translation>
    </message>
    <message>
        <source>Text for the rovers</source>
        <translation>移動局へのテキスト</translation>
    </message>
    <message>
        <source>It goes out as RTCM message 16</source>
        <translation>RTCM メッセージ 16 として送信されます</translation>
    </message>
    <message>
        <source>Message schedule</source>
        <translation>メッセージのスケジュール</translation>
    </message>
    <message>
        <source>“3:10 16:30” sends message 3 every 10 epochs and 16 every 30, beside message 1; empty is the receiver&apos;s own schedule</source>
        <translation>「3:10 16:30」は、メッセージ 1 に加えて 3 を 10 エポックごと、16 を 30 エポックごとに送信します。空欄なら受信機自身のスケジュールになります</translation>
    </message>
    <message>
        <source>%1; its group is sent as a whole</source>
        <translation>%1。同じグループの設定はまとめて送信されます</translation>
    </message>
    <message>
        <source>Outside a survey</source>
        <translation>測量時以外</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>仰角マスク</translation>
    </message>
    <message>
        <source>Lower satellites are not used</source>
        <translation>これより低い衛星は使用しません</translation>
    </message>
    <message>
        <source>PDOP mask</source>
        <translation>PDOP マスク</translation>
    </message>
    <message>
        <source>Poorer geometry gives no fix</source>
        <translation>衛星配置がこれより悪いと測位しません</translation>
    </message>
    <message>
        <source>Positions outside a survey</source>
        <translation>測量時以外の測位</translation>
    </message>
    <message>
        <source>Measurements and outputs follow this interval</source>
        <translation>観測と出力はこの間隔で行われます</translation>
    </message>
    <message>
        <source>3D, or else 2D</source>
        <translation>3D、不可なら 2D</translation>
    </message>
    <message>
        <source>3D only</source>
        <translation>3D のみ</translation>
    </message>
    <message>
        <source>2D only</source>
        <translation>2D のみ</translation>
    </message>
    <message>
        <source>A 2D fix holds the height</source>
        <translation>2D 測位では高さを固定します</translation>
    </message>
    <message>
        <source>Use the held altitude in 2D</source>
        <translation>2D で固定高度を使用</translation>
    </message>
    <message>
        <source>Otherwise a 2D fix keeps the last height computed</source>
        <translation>オフの場合、2D 測位では最後に計算した高さを使います</translation>
    </message>
    <message>
        <source>Held altitude</source>
        <translation>固定高度</translation>
    </message>
    <message>
        <source>The height above the WGS 84 ellipsoid for 2D fixes</source>
        <translation>2D 測位で使う WGS 84 楕円体高です</translation>
    </message>
    <message>
        <source>Give heights above sea level</source>
        <translation>高さを標高で出力</translation>
    </message>
    <message>
        <source>The receiver applies its geoid model, but Binnacle still takes its heights as ellipsoidal</source>
        <translation>受信機はジオイドモデルを適用しますが、Binnacle はその高さを引き続き楕円体高として扱います</translation>
    </message>
    <message>
        <source>Smoothed ranges give steadier positions</source>
        <translation>擬似距離を平滑化すると位置が安定します</translation>
    </message>
    <message>
        <source>This turns the weighted solution off</source>
        <translation>重み付き解をオフにします</translation>
    </message>
    <message>
        <source>Reference position</source>
        <translation>基準位置</translation>
    </message>
    <message>
        <source>Where the antenna stands, in WGS 84; leave all three at 0 unless the place is known to 100 km</source>
        <translation>アンテナの設置位置 (WGS 84) です。100 km 以内の精度で分からない場合は 3 つとも 0 のままにしてください</translation>
    </message>
    <message>
        <source>In WGS 84, with east positive</source>
        <translation>WGS 84 で、東経が正です</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Above the WGS 84 ellipsoid</source>
        <translation>WGS 84 楕円体からの高さです</translation>
    </message>
    <message>
        <source>The datum of the receiver&apos;s screen and its local coordinates output</source>
        <translation>受信機の画面とローカル座標出力に使う測地系です</translation>
    </message>
    <message>
        <source>Map zone</source>
        <translation>地図ゾーン</translation>
    </message>
    <message>
        <source>The receiver&apos;s number for the grid of its local coordinates, or 0 for none</source>
        <translation>ローカル座標のグリッドを表す受信機内の番号です。0 は「なし」です</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>衛星</translation>
    </message>
    <message>
        <source>Satellites to use</source>
        <translation>使用する衛星</translation>
    </message>
    <message>
        <source>The others are not used for anything</source>
        <translation>他の衛星は一切使用しません</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>C/A code</source>
        <translation>C/A コード</translation>
    </message>
    <message>
        <source>P code</source>
        <translation>P コード</translation>
    </message>
    <message>
        <source>Code on L1</source>
        <translation>L1 のコード</translation>
    </message>
    <message>
        <source>What the receiver tracks on L1</source>
        <translation>受信機が L1 で追尾するコードです</translation>
    </message>
    <message>
        <source>Encrypted code</source>
        <translation>暗号化コード</translation>
    </message>
    <message>
        <source>Code on L2</source>
        <translation>L2 のコード</translation>
    </message>
    <message>
        <source>What the receiver tracks on L2</source>
        <translation>受信機が L2 で追尾するコードです</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>アンテナ</translation>
    </message>
    <message>
        <source>It is noted in the survey&apos;s file, and may be refused when no survey is logging</source>
        <translation>測量ファイルに記録されます。測量の記録中でないと拒否されることがあります</translation>
    </message>
    <message>
        <source>Antenna type</source>
        <translation>アンテナの種類</translation>
    </message>
    <message>
        <source>Antenna serial number</source>
        <translation>アンテナのシリアル番号</translation>
    </message>
    <message>
        <source>the serial port at the far end of a network link could not follow this change</source>
        <translation>ネットワーク接続の先にあるシリアルポートは、この変更に追従できません</translation>
    </message>
    <message>
        <source>This erases all survey data in the receiver, which cannot be recovered: download it first. It also erases all settings and ephemerides, and the next fix can take 20 minutes.</source>
        <translation>受信機内の測量データをすべて消去します。元に戻せないため、先にダウンロードしてください。設定とエフェメリスもすべて消去され、次の測位まで 20 分かかることがあります。</translation>
    </message>
    <message>
        <source>This erases all settings, the reference position and the other ports&apos; speeds; note them first. Survey data stays.</source>
        <translation>すべての設定、基準位置、他のポートの通信速度を消去します。先に控えておいてください。測量データは残ります。</translation>
    </message>
    <message>
        <source>This returns the masks and all other controls to their defaults; note them first. Survey data and port speeds stay.</source>
        <translation>マスクをはじめ、すべての制御設定を既定値に戻します。先に控えておいてください。測量データとポートの通信速度は残ります。</translation>
    </message>
    <message>
        <source>With 7 data bits, flow control or less than 300 baud, Binnacle may not reach the receiver on that port. To recover, set the port from the front panel.</source>
        <translation>データビット 7、フロー制御、300 ボー未満のいずれかを使うと、Binnacle がそのポートで受信機と通信できなくなることがあります。復旧するには、フロントパネルからポートを設定してください。</translation>
    </message>
    <message>
        <source>A port that takes corrections may take no commands. If Binnacle uses that port, recover by switching RTCM input off at the front panel.</source>
        <translation>補正データを入力するポートは、コマンドを受け付けなくなることがあります。Binnacle がそのポートを使っている場合、復旧するにはフロントパネルで RTCM 入力をオフにしてください。</translation>
    </message>
    <message>
        <source>Only one of latitude and longitude is given. A position that is over 100 km off can keep the receiver from finding satellites; to recover, set all three coordinates to 0.</source>
        <translation>緯度と経度の一方しか指定されていません。位置が 100 km を超えてずれていると、受信機が衛星を捕捉できないことがあります。復旧するには、3 つの座標をすべて 0 にしてください。</translation>
    </message>
    <message>
        <source>This may switch the receiver off. Only its own POWER key turns it on again.</source>
        <translation>受信機の電源が切れることがあります。再び電源を入れられるのは本体の POWER キーだけです。</translation>
    </message>
    <message>
        <source>Neither Binnacle nor the receiver checks a command of the old protocol, and a wrong one can crash it or lose survey data. Download the data first.</source>
        <translation>旧プロトコルのコマンドは Binnacle も受信機も検査しません。誤ったコマンドを送ると、受信機がクラッシュしたり測量データが失われたりすることがあります。先にデータをダウンロードしてください。</translation>
    </message>
    <message>
        <source>a frame holds up to %1 data bytes</source>
        <translation>1 フレームのデータは最大 %1 バイトです</translation>
    </message>
    <message>
        <source>the type and data bytes in hex, such as 54 01 07 00</source>
        <translation>タイプとデータバイトの 16 進数 (例: 54 01 07 00)</translation>
    </message>
    <message>
        <source>begin with the message type</source>
        <translation>メッセージタイプから始めてください</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>バッテリー</translation>
    </message>
    <message>
        <source>Low battery</source>
        <translation>バッテリー残量低下</translation>
    </message>
    <message>
        <source>%1 % left</source>
        <translation>残り %1 %</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Low memory: under 10 KB left</source>
        <translation>メモリ残量低下: 残り 10 KB 未満</translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation>残り %1 時間</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>測量</translation>
    </message>
    <message>
        <source>turn on report 57 with the setting rate-57=1, which needs the real-time survey data option</source>
        <translation>設定 rate-57=1 でレポート 57 をオンにしてください (リアルタイム測量データのオプションが必要です)</translation>
    </message>
    <message>
        <source>turn on report 55 with the settings rate-57=1 and raw-ephemerides=on</source>
        <translation>設定 rate-57=1 と raw-ephemerides=on でレポート 55 をオンにしてください</translation>
    </message>
    <message>
        <source>ellipsoid</source>
        <translation>楕円体</translation>
    </message>
    <message>
        <source>sea level</source>
        <translation>平均海面</translation>
    </message>
    <message>
        <source>that of the last 3D fix</source>
        <translation>最後の 3D 測位の値</translation>
    </message>
    <message>
        <source>the highest</source>
        <translation>最も高い衛星</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Satellites below this angle are not used.</source>
        <translation>この角度より低い衛星は使用しません。</translation>
    </message>
    <message>
        <source>Signal mask</source>
        <translation>信号マスク</translation>
    </message>
    <message>
        <source>Weaker satellites are not used; an SVeeEight takes 0 to 25 amplitude units.</source>
        <translation>これより弱い衛星は使用しません。SVeeEight では 0～25 振幅単位です。</translation>
    </message>
    <message>
        <source>With worse geometry there is no fix.</source>
        <translation>衛星配置がこれより悪いと測位しません。</translation>
    </message>
    <message>
        <source>With worse geometry the automatic mode gives a 2D fix.</source>
        <translation>衛星配置がこれより悪いと、自動モードでは 2D 測位になります。</translation>
    </message>
    <message>
        <source>Satellites that may be used</source>
        <translation>使用を許可する衛星</translation>
    </message>
    <message>
        <source>The others are left out until the next reset or power-off.</source>
        <translation>他の衛星は、次のリセットまたは電源オフまで除外されます。</translation>
    </message>
    <message>
        <source>Satellites to use even if unhealthy</source>
        <translation>異常でも使用する衛星</translation>
    </message>
    <message>
        <source>Their health is ignored until the next reset or power-off.</source>
        <translation>次のリセットまたは電源オフまで、これらの衛星のヘルス情報を無視します。</translation>
    </message>
    <message>
        <source>Latitude, longitude and UTM reports are given in this datum.</source>
        <translation>緯度、経度、UTM のレポートはこの測地系で出力されます。</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>ユーザー定義</translation>
    </message>
    <message>
        <source>Setting it also selects it, and it can be read only while it is selected.</source>
        <translation>設定すると同時に選択されます。読み出せるのは選択されている間だけです。</translation>
    </message>
    <message>
        <source>TSIP and NMEA</source>
        <translation>TSIP と NMEA</translation>
    </message>
    <message>
        <source>TSIP and RTCM</source>
        <translation>TSIP と RTCM</translation>
    </message>
    <message>
        <source>Other port</source>
        <translation>もう一方のポート</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>フレーム形式</translation>
    </message>
    <message>
        <source>The port&apos;s data bits, parity and stop bits.</source>
        <translation>ポートのデータビット、パリティ、ストップビットです。</translation>
    </message>
    <message>
        <source>What the port sends; settings can be read only where it sends TSIP.</source>
        <translation>ポートが送信する内容です。設定を読み出せるのは TSIP を送信するポートだけです。</translation>
    </message>
    <message>
        <source>What the port accepts; only one port at a time may take RTCM.</source>
        <translation>ポートが受け付ける内容です。RTCM を入力できるポートは同時に 1 つだけです。</translation>
    </message>
    <message>
        <source>TSIP reports</source>
        <translation>TSIP レポート</translation>
    </message>
    <message>
        <source>Latitude, longitude and height</source>
        <translation>緯度、経度、高さ</translation>
    </message>
    <message>
        <source>Sends 4A or 84 with each fix.</source>
        <translation>測位ごとに 4A または 84 を送信します。</translation>
    </message>
    <message>
        <source>Sends 42 or 83 with each fix.</source>
        <translation>測位ごとに 42 または 83 を送信します。</translation>
    </message>
    <message>
        <source>Velocity east, north and up</source>
        <translation>東・北・上方向の速度</translation>
    </message>
    <message>
        <source>Sends 56 with each fix.</source>
        <translation>測位ごとに 56 を送信します。</translation>
    </message>
    <message>
        <source>Sends 43 with each fix.</source>
        <translation>測位ごとに 43 を送信します。</translation>
    </message>
    <message>
        <source>Raw measurements</source>
        <translation>生観測値</translation>
    </message>
    <message>
        <source>Sends 5A for each satellite as it is measured.</source>
        <translation>衛星を観測するたびに 5A を送信します。</translation>
    </message>
    <message>
        <source>Synchronised measurements</source>
        <translation>同期観測値</translation>
    </message>
    <message>
        <source>How often the ranges and phases of all satellites are sent.</source>
        <translation>全衛星の擬似距離と位相を送信する頻度です。</translation>
    </message>
    <message>
        <source>Superpackets</source>
        <translation>スーパーパケット</translation>
    </message>
    <message>
        <source>Lets the UTM, full and compact fixes be sent.</source>
        <translation>UTM、詳細、簡略の各測位結果を送信できるようにします。</translation>
    </message>
    <message>
        <source>UTM position</source>
        <translation>UTM 位置</translation>
    </message>
    <message>
        <source>Sends 8F-17 or 8F-18 with each fix while superpackets are on.</source>
        <translation>スーパーパケットがオンの間、測位ごとに 8F-17 または 8F-18 を送信します。</translation>
    </message>
    <message>
        <source>Full fix</source>
        <translation>詳細な測位結果</translation>
    </message>
    <message>
        <source>Sends the fix and its satellites in one packet while superpackets are on.</source>
        <translation>スーパーパケットがオンの間、測位結果と使用衛星を 1 つのパケットで送信します。</translation>
    </message>
    <message>
        <source>Compact fix</source>
        <translation>簡略な測位結果</translation>
    </message>
    <message>
        <source>Sends the fix in one short packet while superpackets are on.</source>
        <translation>スーパーパケットがオンの間、測位結果を 1 つの短いパケットで送信します。</translation>
    </message>
    <message>
        <source>Double precision</source>
        <translation>倍精度</translation>
    </message>
    <message>
        <source>Without it, positions come in steps of up to two metres.</source>
        <translation>オフの場合、位置は最大 2 メートル刻みになります。</translation>
    </message>
    <message>
        <source>What reported heights are measured from.</source>
        <translation>出力する高さの基準面です。</translation>
    </message>
    <message>
        <source>The time scale of position and velocity reports.</source>
        <translation>位置と速度のレポートに使う時系です。</translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation>GPS 時刻</translation>
    </message>
    <message>
        <source>Unit of signal levels</source>
        <translation>信号レベルの単位</translation>
    </message>
    <message>
        <source>The unit in which signal levels are reported.</source>
        <translation>信号レベルを出力するときの単位です。</translation>
    </message>
    <message>
        <source>amplitude units</source>
        <translation>振幅単位</translation>
    </message>
    <message>
        <source>Smoothed raw measurements</source>
        <translation>生観測値の平滑化</translation>
    </message>
    <message>
        <source>Filters the pseudoranges in 5A.</source>
        <translation>5A の擬似距離にフィルターをかけます。</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>All chosen sentences share this one interval.</source>
        <translation>選んだセンテンスすべてに共通の間隔です。</translation>
    </message>
    <message>
        <source>Satellites used</source>
        <translation>使用衛星</translation>
    </message>
    <message>
        <source>Position, motion and date</source>
        <translation>位置、移動、日付</translation>
    </message>
    <message>
        <source>Sends %1 on a port that is set to NMEA.</source>
        <translation>NMEA に設定したポートから %1 を送信します。</translation>
    </message>
    <message>
        <source>3D, else 2D</source>
        <translation>3D、不可なら 2D</translation>
    </message>
    <message>
        <source>land</source>
        <translation>陸上</translation>
    </message>
    <message>
        <source>sea</source>
        <translation>海上</translation>
    </message>
    <message>
        <source>air</source>
        <translation>航空</translation>
    </message>
    <message>
        <source>stationary</source>
        <translation>静止</translation>
    </message>
    <message>
        <source>Altitude for 2D fixes</source>
        <translation>2D 測位の高度</translation>
    </message>
    <message>
        <source>The height that is assumed when only 2D fixes are made.</source>
        <translation>2D 測位のみを行うときに仮定する高さです。</translation>
    </message>
    <message>
        <source>What the altitude for 2D fixes is measured from.</source>
        <translation>2D 測位の高度の基準面です。</translation>
    </message>
    <message>
        <source>Use more than four satellites</source>
        <translation>5 機以上の衛星を使用</translation>
    </message>
    <message>
        <source>An SVeeSix uses the highest six instead of the best four.</source>
        <translation>SVeeSix は、最適な 4 機の代わりに仰角の高い 6 機を使用します。</translation>
    </message>
    <message>
        <source>Satellite for a one-satellite clock</source>
        <translation>1 衛星クロックの衛星</translation>
    </message>
    <message>
        <source>The PRN that gives the time in that kind of fix.</source>
        <translation>この種類の測位で時刻を得る衛星の PRN です。</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Softens the jumps when the satellites in use change.</source>
        <translation>使用衛星が変わるときの位置の飛びを和らげます。</translation>
    </message>
    <message>
        <source>Hides very slow motion, so turn it off for walking or drifting.</source>
        <translation>ごく遅い動きが現れなくなるため、歩行時や漂流時はオフにしてください。</translation>
    </message>
    <message>
        <source>Averages the altitude over a few seconds.</source>
        <translation>高度を数秒間で平均します。</translation>
    </message>
    <message>
        <source>The smaller, the smoother the track; 1 turns that filter off.</source>
        <translation>小さいほど軌跡が滑らかになります。1 でこのフィルターをオフにします。</translation>
    </message>
    <message>
        <source>An SVeeSix has only this switch for steadying the position.</source>
        <translation>SVeeSix で位置を安定させるスイッチはこれだけです。</translation>
    </message>
    <message>
        <source>Differential GPS</source>
        <translation>ディファレンシャル GPS</translation>
    </message>
    <message>
        <source>Use corrections</source>
        <translation>補正データの使用</translation>
    </message>
    <message>
        <source>Whether fixes use differential corrections, or even need them.</source>
        <translation>測位にディファレンシャル補正を使うか、さらに必須とするかを指定します。</translation>
    </message>
    <message>
        <source>Older corrections are not used.</source>
        <translation>これより古い補正データは使用しません。</translation>
    </message>
    <message>
        <source>TAIP</source>
        <translation>TAIP</translation>
    </message>
    <message>
        <source>altitude</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>compact position</source>
        <translation>簡略位置</translation>
    </message>
    <message>
        <source>vehicle id</source>
        <translation>車両 ID</translation>
    </message>
    <message>
        <source>long navigation</source>
        <translation>詳細航法</translation>
    </message>
    <message>
        <source>position and velocity</source>
        <translation>位置と速度</translation>
    </message>
    <message>
        <source>status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Offset from the hour</source>
        <translation>正時からのオフセット</translation>
    </message>
    <message>
        <source>When in each hour the first message is sent.</source>
        <translation>毎時、最初のメッセージを送信するタイミングです。</translation>
    </message>
    <message>
        <source>Vehicle id</source>
        <translation>車両 ID</translation>
    </message>
    <message>
        <source>Four characters that name this receiver.</source>
        <translation>この受信機を識別する 4 文字です。</translation>
    </message>
    <message>
        <source>Add the vehicle id</source>
        <translation>車両 ID を付加</translation>
    </message>
    <message>
        <source>Each message carries the id.</source>
        <translation>各メッセージに ID を付けます。</translation>
    </message>
    <message>
        <source>Add a checksum</source>
        <translation>チェックサムを付加</translation>
    </message>
    <message>
        <source>Each message carries a checksum.</source>
        <translation>各メッセージにチェックサムを付けます。</translation>
    </message>
    <message>
        <source>Echo commands</source>
        <translation>コマンドをエコー</translation>
    </message>
    <message>
        <source>Commands that set something are sent back.</source>
        <translation>設定コマンドを送り返します。</translation>
    </message>
    <message>
        <source>Send scheduled messages</source>
        <translation>定期メッセージを送信</translation>
    </message>
    <message>
        <source>Without it, messages come only when asked for.</source>
        <translation>オフの場合、メッセージは要求したときだけ送信されます。</translation>
    </message>
    <message>
        <source>End messages with a new line</source>
        <translation>メッセージの末尾で改行</translation>
    </message>
    <message>
        <source>Each message is followed by CR and LF.</source>
        <translation>各メッセージの後に CR と LF を付けます。</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>power-up</source>
        <translation>起動中</translation>
    </message>
    <message>
        <source>automatic holdover</source>
        <translation>自動ホールドオーバー</translation>
    </message>
    <message>
        <source>manual holdover</source>
        <translation>手動ホールドオーバー</translation>
    </message>
    <message>
        <source>recovery</source>
        <translation>復帰中</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>the receiver had no almanac yet; let it track for 15 minutes</source>
        <translation>受信機にまだアルマナックがありませんでした。15 分間衛星を追尾させてください</translation>
    </message>
    <message>
        <source>give a position, a time or both</source>
        <translation>位置、時刻、またはその両方を指定してください</translation>
    </message>
    <message>
        <source>almanac, health, ionosphere and UTC</source>
        <translation>アルマナック、ヘルス、電離層、UTC の情報</translation>
    </message>
    <message>
        <source>TSIP 60 and 61</source>
        <translation>TSIP 60 と 61</translation>
    </message>
    <message>
        <source>firmware 7.74 has no user-defined datum; choose one from the list</source>
        <translation>ファームウェア 7.74 にはユーザー定義測地系がありません。一覧から選んでください</translation>
    </message>
    <message>
        <source>this model or firmware lacks it: it refuses packet %1</source>
        <translation>この機種またはファームウェアにはこの機能がありません: パケット %1 を拒否します</translation>
    </message>
    <message>
        <source>the receiver forgets it at every reset</source>
        <translation>受信機はリセットのたびにこの設定を失います</translation>
    </message>
    <message>
        <source>TSIP has no code for %1 baud</source>
        <translation>TSIP には %1 ボーに対応するコードがありません</translation>
    </message>
    <message>
        <source>user-datum selects itself, so datum cannot be another with it</source>
        <translation>user-datum は設定と同時に選択されるため、datum に別の測地系を同時に指定することはできません</translation>
    </message>
    <message>
        <source>the receiver keeps no user-defined datum; set user-datum</source>
        <translation>受信機はユーザー定義測地系を保持していません。user-datum を設定してください</translation>
    </message>
    <message>
        <source>the receiver has not yet reported its present settings</source>
        <translation>受信機はまだ現在の設定を報告していません</translation>
    </message>
    <message>
        <source>This erases the saved settings, almanac and position, and the port returns to its factory speed. Keep a profile to restore the settings; the next fix takes minutes.</source>
        <translation>保存されている設定、アルマナック、位置を消去し、ポートは工場出荷時の通信速度に戻ります。設定を復元できるようにプロファイルを残しておいてください。次の測位まで数分かかります。</translation>
    </message>
    <message>
        <source>This erases the almanac, the position and all settings that were not saved, the port&apos;s too. Save first; the next fix takes minutes.</source>
        <translation>アルマナック、位置、および保存していないすべての設定 (ポートの設定を含む) を消去します。先に保存してください。次の測位まで数分かかります。</translation>
    </message>
    <message>
        <source>Binnacle can use a port only with TSIP both ways, 8 data bits and one speed. To recover, use the other port, or take away both power and backup battery before anything is saved.</source>
        <translation>Binnacle が使えるのは、送受信とも TSIP、データビット 8、送受信同一速度のポートだけです。復旧するには、もう一方のポートを使うか、何も保存されないうちに電源とバックアップ電池の両方を外してください。</translation>
    </message>
    <message>
        <source>This replaces the learnt oscillator offset, and with a wrong one the receiver finds no satellites. Keep a copy of report 4D first.</source>
        <translation>学習済みの発振器オフセットを置き換えます。値が誤っていると、受信機は衛星を捕捉できません。先にレポート 4D の控えを取ってください。</translation>
    </message>
    <message>
        <source>A timing receiver takes this in place of its surveyed position, and an error in it shifts the pulse. Keep a copy of report 8F-AC first.</source>
        <translation>タイミング受信機は測量済みの位置の代わりにこの位置を使うため、誤差があるとパルスがずれます。先にレポート 8F-AC の控えを取ってください。</translation>
    </message>
    <message>
        <source>Load only data that a receiver gave out, unchanged: wrong data can stop it from finding satellites. A cold start (1E) recovers.</source>
        <translation>受信機が出力したデータだけを、変更せずに読み込ませてください。誤ったデータでは衛星を捕捉できなくなることがあります。コールドスタート (1E) で復旧します。</translation>
    </message>
    <message>
        <source>An unhealthy satellite&apos;s data can lock the receiver up. A power cycle recovers.</source>
        <translation>異常な衛星のデータによって受信機がフリーズすることがあります。電源を入れ直すと復旧します。</translation>
    </message>
    <message>
        <source>doing fixes</source>
        <translation>測位中</translation>
    </message>
    <message>
        <source>no GPS time yet</source>
        <translation>GPS 時刻未取得</translation>
    </message>
    <message>
        <source>needs initialisation</source>
        <translation>初期化が必要</translation>
    </message>
    <message>
        <source>PDOP is too high</source>
        <translation>PDOP が大きすぎます</translation>
    </message>
    <message>
        <source>no usable satellites</source>
        <translation>使用可能な衛星なし</translation>
    </message>
    <message>
        <source>only 1 usable satellite</source>
        <translation>使用可能な衛星が 1 機のみ</translation>
    </message>
    <message>
        <source>only 2 usable satellites</source>
        <translation>使用可能な衛星が 2 機のみ</translation>
    </message>
    <message>
        <source>only 3 usable satellites</source>
        <translation>使用可能な衛星が 3 機のみ</translation>
    </message>
    <message>
        <source>the chosen satellite is unusable</source>
        <translation>選択した衛星は使用不可</translation>
    </message>
    <message>
        <source>T-RAIM rejected the fix</source>
        <translation>T-RAIM が測位結果を棄却</translation>
    </message>
    <message>
        <source>doing time fixes</source>
        <translation>時刻のみ算出中</translation>
    </message>
    <message>
        <source>the id and data in hex, with no DLE doubled, such as 8E 15</source>
        <translation>ID とデータの 16 進数 (DLE は二重化しない。例: 8E 15)</translation>
    </message>
    <message>
        <source>begin with the packet&apos;s id, which cannot be 10 or 03</source>
        <translation>パケットの ID から始めてください (10 と 03 は使えません)</translation>
    </message>
    <message>
        <source>TSIP data is up to %1 bytes</source>
        <translation>TSIP のデータは最大 %1 バイトです</translation>
    </message>
    <message>
        <source>Discipline</source>
        <translation>同期制御</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 (%2 秒経過)</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Real-time clock</source>
        <translation>リアルタイムクロック</translation>
    </message>
    <message>
        <source>had no time at start-up</source>
        <translation>起動時に時刻なし</translation>
    </message>
    <message>
        <source>running</source>
        <translation>動作中</translation>
    </message>
    <message>
        <source>Almanac</source>
        <translation>アルマナック</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>不完全</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>取得済み</translation>
    </message>
    <message>
        <source>ROM checksum error</source>
        <translation>ROM チェックサムエラー</translation>
    </message>
    <message>
        <source>RAM check failed</source>
        <translation>RAM チェック失敗</translation>
    </message>
    <message>
        <source>power supply or FPGA failed</source>
        <translation>電源または FPGA の故障</translation>
    </message>
    <message>
        <source>oscillator control at its limit</source>
        <translation>発振器の制御が限界に到達</translation>
    </message>
    <message>
        <source>oscillator control near its limit</source>
        <translation>発振器の制御が限界に接近</translation>
    </message>
    <message>
        <source>not tracking satellites</source>
        <translation>衛星を追尾していません</translation>
    </message>
    <message>
        <source>not disciplining the oscillator</source>
        <translation>発振器を同期制御していません</translation>
    </message>
    <message>
        <source>in test mode</source>
        <translation>テストモード中</translation>
    </message>
    <message>
        <source>EEPROM data was corrupt</source>
        <translation>EEPROM のデータが破損していました</translation>
    </message>
    <message>
        <source>the pulse was skipped</source>
        <translation>パルスが出力されませんでした</translation>
    </message>
    <message>
        <source>no stored position</source>
        <translation>保存位置なし</translation>
    </message>
    <message>
        <source>leap second pending</source>
        <translation>うるう秒の予告あり</translation>
    </message>
    <message>
        <source>almanac incomplete</source>
        <translation>アルマナック不完全</translation>
    </message>
    <message>
        <source>Critical alarms</source>
        <translation>重大アラーム</translation>
    </message>
    <message>
        <source>Timing alarms</source>
        <translation>タイミングアラーム</translation>
    </message>
    <message>
        <source>Self-survey</source>
        <translation>セルフサーベイ</translation>
    </message>
    <message>
        <source>%1% done</source>
        <translation>%1% 完了</translation>
    </message>
    <message>
        <source>Custom datum</source>
        <translation>カスタム測地系</translation>
    </message>
    <message>
        <source>Backup memory</source>
        <translation>バックアップメモリ</translation>
    </message>
    <message>
        <source>was empty at start-up</source>
        <translation>起動時に空でした</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>the checksum of 6F differs</source>
        <translation>6F のチェックサムが一致しません</translation>
    </message>
    <message>
        <source>turn on report 6F with the setting rate-6f=1</source>
        <translation>設定 rate-6f=1 でレポート 6F をオンにしてください</translation>
    </message>
    <message>
        <source>record with the setting rate-6f=1, so that Binnacle asks for report 58, or send command 38 with type=ephemeris while recording</source>
        <translation>Binnacle がレポート 58 を要求するよう設定 rate-6f=1 で記録するか、記録中に type=ephemeris でコマンド 38 を送信してください</translation>
    </message>
    <message>
        <source>set the receiver&apos;s datum to WGS 84 first</source>
        <translation>先に受信機の測地系を WGS 84 に設定してください</translation>
    </message>
    <message>
        <source>the receiver takes heights above sea level, and PROJ lacks EGM96</source>
        <translation>受信機は高さを標高で受け付けますが、PROJ に EGM96 がありません</translation>
    </message>
    <message>
        <source>there are no oscillator parameters in it; only a Jupiter reports them</source>
        <translation>発振器パラメーターが含まれていません。これを報告するのは Jupiter だけです</translation>
    </message>
    <message>
        <source>Jupiter&apos;s oscillator parameters</source>
        <translation>Jupiter の発振器パラメーター</translation>
    </message>
    <message>
        <source>the receiver takes no binary commands in NMEA mode; switch its output to binary first (output=binary)</source>
        <translation>受信機は NMEA モードではバイナリコマンドを受け付けません。先に出力をバイナリに切り替えてください (output=binary)</translation>
    </message>
    <message>
        <source>the receiver takes no sentences in binary mode; switch its output to NMEA first (output=nmea)</source>
        <translation>受信機はバイナリモードではセンテンスを受け付けません。先に出力を NMEA に切り替えてください (output=nmea)</translation>
    </message>
    <message>
        <source>only a Jupiter has it, and this is a plain Zodiac</source>
        <translation>Jupiter だけの機能ですが、この受信機は通常の Zodiac です</translation>
    </message>
    <message>
        <source>only a plain Zodiac has it, and this is a Jupiter</source>
        <translation>通常の Zodiac だけの機能ですが、この受信機は Jupiter です</translation>
    </message>
    <message>
        <source>This erases the stored settings, almanac and position. The port returns to its factory speed, and the next fix takes minutes.</source>
        <translation>保存されている設定、アルマナック、位置を消去します。ポートは工場出荷時の通信速度に戻り、次の測位まで数分かかります。</translation>
    </message>
    <message>
        <source>With a custom speed or 7 data bits Binnacle cannot reach the receiver. To recover, strap the board to start from its ROM defaults.</source>
        <translation>カスタムの通信速度またはデータビット 7 では、Binnacle は受信機と通信できません。復旧するには、ROM の既定値で起動するように基板のジャンパーを設定してください。</translation>
    </message>
    <message>
        <source>This replaces the crystal&apos;s calibration, and with wrong values the receiver finds no satellites. Keep a copy of report 1110 first.</source>
        <translation>水晶の校正値を置き換えます。値が誤っていると、受信機は衛星を捕捉できません。先にレポート 1110 の控えを取ってください。</translation>
    </message>
    <message>
        <source>Zodiac data is up to %1 whole 16-bit words</source>
        <translation>Zodiac のデータは 16 ビットワード単位で、最大 %1 ワードです</translation>
    </message>
    <message>
        <source>the firmware mishandles this request&apos;s checksum; use QUERY for one output, or another interval</source>
        <translation>ファームウェアはこの要求のチェックサムを正しく処理できません。1 回だけの出力には QUERY を使うか、別の間隔を指定してください</translation>
    </message>
    <message>
        <source>the id and data words in hex, low byte first, such as BC 04 01 00 AF 00</source>
        <translation>ID とデータワードの 16 進数 (下位バイトが先。例: BC 04 01 00 AF 00)</translation>
    </message>
    <message>
        <source>begin with the message id, low byte first</source>
        <translation>メッセージ ID から始めてください (下位バイトが先)</translation>
    </message>
    <message>
        <source>Validity</source>
        <translation>有効性</translation>
    </message>
    <message>
        <source>a 3D fix is required</source>
        <translation>3D 測位が必要です</translation>
    </message>
    <message>
        <source>DGPS is required</source>
        <translation>DGPS が必要です</translation>
    </message>
    <message>
        <source>the expected error is over the limit</source>
        <translation>推定誤差が上限を超えています</translation>
    </message>
    <message>
        <source>dead reckoning is required</source>
        <translation>推測航法が必要です</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>セルフテスト</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>%1 failed or not fitted</source>
        <translation>%1 が故障または未実装</translation>
    </message>
    <message>
        <source>not fitted, so settings are not kept</source>
        <translation>未実装のため設定は保持されません</translation>
    </message>
    <message>
        <source>writes have failed</source>
        <translation>書き込みに失敗しました</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>on GPS time</source>
        <translation>GPS 時刻に同期</translation>
    </message>
    <message>
        <source>on UTC</source>
        <translation>UTC に同期</translation>
    </message>
    <message>
        <source>Firmware error</source>
        <translation>ファームウェアエラー</translation>
    </message>
    <message>
        <source>Auxiliary port, for corrections</source>
        <translation>補助ポート (補正データ用)</translation>
    </message>
    <message>
        <source>It has to be that of the source of corrections.</source>
        <translation>補正データの送信元と同じにする必要があります。</translation>
    </message>
    <message>
        <source>Binary messages need all eight data bits.</source>
        <translation>バイナリメッセージにはデータビット 8 が必要です。</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>Zodiac binary</source>
        <translation>Zodiac バイナリ</translation>
    </message>
    <message>
        <source>They have to be those of the source of corrections.</source>
        <translation>補正データの送信元と同じにする必要があります。</translation>
    </message>
    <message>
        <source>when it changes</source>
        <translation>変化したとき</translation>
    </message>
    <message>
        <source>Channels and signal levels</source>
        <translation>チャンネルと信号レベル</translation>
    </message>
    <message>
        <source>Ranges and carrier phases</source>
        <translation>擬似距離と搬送波位相</translation>
    </message>
    <message>
        <source>Time of the next pulse</source>
        <translation>次のパルスの時刻</translation>
    </message>
    <message>
        <source>Differential corrections</source>
        <translation>ディファレンシャル補正</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>ファームウェアのバージョン</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Self-test results</source>
        <translation>セルフテストの結果</translation>
    </message>
    <message>
        <source>Oscillator parameters</source>
        <translation>発振器パラメーター</translation>
    </message>
    <message>
        <source>Power saving</source>
        <translation>省電力</translation>
    </message>
    <message>
        <source>Port settings</source>
        <translation>ポート設定</translation>
    </message>
    <message>
        <source>Last EEPROM write</source>
        <translation>最後の EEPROM 書き込み</translation>
    </message>
    <message>
        <source>EEPROM status</source>
        <translation>EEPROM の状態</translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation>チャンネルの状態</translation>
    </message>
    <message>
        <source>turn on reports 1007 and 1002 with the settings output=binary, rate-1007=1 and rate-1002=1</source>
        <translation>設定 output=binary、rate-1007=1、rate-1002=1 でレポート 1007 と 1002 をオンにしてください</translation>
    </message>
    <message>
        <source>record report 1102 for a minute with the settings output=binary, baud=19200 and rate-1102=1</source>
        <translation>設定 output=binary、baud=19200、rate-1102=1 でレポート 1102 を 1 分間記録してください</translation>
    </message>
    <message>
        <source>Satellites lower than this are not used.</source>
        <translation>これより低い衛星は使用しません。</translation>
    </message>
    <message>
        <source>A fix from fewer satellites is marked as invalid.</source>
        <translation>衛星数がこれより少ない測位は無効とされます。</translation>
    </message>
    <message>
        <source>Require a 3D fix</source>
        <translation>3D 測位を必須にする</translation>
    </message>
    <message>
        <source>A fix that rests on a held altitude is marked as invalid.</source>
        <translation>固定高度に基づく測位は無効とされます。</translation>
    </message>
    <message>
        <source>Require differential corrections</source>
        <translation>ディファレンシャル補正を必須にする</translation>
    </message>
    <message>
        <source>A fix without corrections is marked as invalid.</source>
        <translation>補正のない測位は無効とされます。</translation>
    </message>
    <message>
        <source>Require dead reckoning</source>
        <translation>推測航法を必須にする</translation>
    </message>
    <message>
        <source>A fix without data from the motion sensors is marked as invalid.</source>
        <translation>モーションセンサーのデータがない測位は無効とされます。</translation>
    </message>
    <message>
        <source>Require sensors calibrated by GPS</source>
        <translation>GPS によるセンサー校正を必須にする</translation>
    </message>
    <message>
        <source>A fix is marked as invalid unless GPS is calibrating the motion sensors.</source>
        <translation>GPS でモーションセンサーを校正していないときの測位は無効とされます。</translation>
    </message>
    <message>
        <source>Require a fix from GPS alone</source>
        <translation>GPS のみの測位を必須にする</translation>
    </message>
    <message>
        <source>A fix that rests on dead reckoning is marked as invalid.</source>
        <translation>推測航法に基づく測位は無効とされます。</translation>
    </message>
    <message>
        <source>The receiver does not look for the others.</source>
        <translation>受信機は他の衛星を探索しません。</translation>
    </message>
    <message>
        <source>Turned off, the receiver may find its satellites sooner after a stay indoors.</source>
        <translation>オフにすると、屋内から出た後に衛星を早く捕捉できることがあります。</translation>
    </message>
    <message>
        <source>How long the receiver looks only for the satellites that it expects.</source>
        <translation>見えるはずの衛星だけを探索する時間です。</translation>
    </message>
    <message>
        <source>User-defined datum %1</source>
        <translation>ユーザー定義測地系 %1</translation>
    </message>
    <message>
        <source>It is used once its number is selected above.</source>
        <translation>上でこの番号を選択すると使用されます。</translation>
    </message>
    <message>
        <source>Tunes the navigation filter to the motion that it can expect.</source>
        <translation>想定される動きに合わせて航法フィルターを調整します。</translation>
    </message>
    <message>
        <source>not specified</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>Altitude for a 2D fix</source>
        <translation>2D 測位の高度</translation>
    </message>
    <message>
        <source>The height above sea level that is assumed when it cannot be measured.</source>
        <translation>高さを測定できないときに仮定する標高です。</translation>
    </message>
    <message>
        <source>the last one measured</source>
        <translation>最後の測定値</translation>
    </message>
    <message>
        <source>Keeps a fix going on a known height when the satellites are too few or badly placed.</source>
        <translation>衛星が少ないときや配置が悪いときに、既知の高さを使って測位を続けます。</translation>
    </message>
    <message>
        <source>Stops the position from wandering, except in a differential fix.</source>
        <translation>位置のふらつきを抑えます (ディファレンシャル測位時を除く)。</translation>
    </message>
    <message>
        <source>Evens out the jumps as satellites come and go, except in a differential fix.</source>
        <translation>衛星の入れ替わりによる位置の飛びをならします (ディファレンシャル測位時を除く)。</translation>
    </message>
    <message>
        <source>Steadies the fix by filtering the ranges.</source>
        <translation>擬似距離にフィルターをかけて測位を安定させます。</translation>
    </message>
    <message>
        <source>Leaves out measurements with any error in tracking or data.</source>
        <translation>追尾やデータに少しでもエラーのある観測値を除外します。</translation>
    </message>
    <message>
        <source>Detect jamming</source>
        <translation>妨害波を検出</translation>
    </message>
    <message>
        <source>Antenna and power</source>
        <translation>アンテナと電源</translation>
    </message>
    <message>
        <source>Lets the receiver switch its radio off for at least this long at a time.</source>
        <translation>受信機が RF 部を 1 回につきこの時間以上オフにできるようにします。</translation>
    </message>
    <message>
        <source>Use differential corrections</source>
        <translation>ディファレンシャル補正を使用</translation>
    </message>
    <message>
        <source>Applies the RTCM corrections that come in on either port.</source>
        <translation>どちらかのポートに入力された RTCM 補正データを適用します。</translation>
    </message>
    <message>
        <source>With older corrections the receiver goes back to a plain fix.</source>
        <translation>補正データがこれより古くなると、受信機は単独測位に戻ります。</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>cannot unpack the log into %1: %2</source>
        <translation>ログを %1 に展開できません: %2</translation>
    </message>
    <message>
        <source>%1 commands are already waiting</source>
        <translation>すでに %1 件のコマンドが待機中です</translation>
    </message>
    <message>
        <source>the receiver was lost</source>
        <translation>受信機との通信が途絶えました</translation>
    </message>
    <message>
        <source>the receiver changed its protocol</source>
        <translation>受信機のプロトコルが変わりました</translation>
    </message>
    <message>
        <source>nothing is sent while listening only</source>
        <translation>受信専用の間は何も送信しません</translation>
    </message>
    <message>
        <source>no receiver was found: %1</source>
        <translation>受信機が見つかりませんでした: %1</translation>
    </message>
    <message>
        <source>the receiver is busy</source>
        <translation>受信機は処理中です</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>オープン中</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>検索中</translation>
    </message>
    <message>
        <source>receiving, no answer</source>
        <translation>受信中、応答なし</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>データなし</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>解読不能</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>途絶</translation>
    </message>
    <message>
        <source>read to the end</source>
        <translation>読み込み完了</translation>
    </message>
    <message>
        <source>receiving, no answer to commands; check the wire to the receiver&apos;s input, and the parity</source>
        <translation>受信していますが、コマンドに応答がありません。受信機の入力への配線とパリティを確認してください</translation>
    </message>
    <message>
        <source>no data; check the receiver&apos;s power and cable, and that its transmit line goes to the port&apos;s receive line</source>
        <translation>データがありません。受信機の電源とケーブル、および受信機の送信線がポートの受信線につながっていることを確認してください</translation>
    </message>
    <message>
        <source>no receiver data in %1: %2</source>
        <translation>%1 に受信機データがありません: %2</translation>
    </message>
    <message>
        <source>no receiver data in %1: it is empty</source>
        <translation>%1 に受信機データがありません: 中身が空です</translation>
    </message>
    <message>
        <source>no receiver data in %1: none of its %2 bytes is %3</source>
        <translation>%1 に受信機データがありません: %2 バイトの中に %3 のデータがありません</translation>
    </message>
    <message>
        <source>no receiver data in %1: its %2 bytes hold no packet of any known protocol</source>
        <translation>%1 に受信機データがありません: %2 バイトの中に既知のプロトコルのパケットがありません</translation>
    </message>
    <message>
        <source>the receiver does not report it</source>
        <translation>受信機はこの設定を報告しません</translation>
    </message>
    <message>
        <source>the serial port at the far end of a network link could not follow, and the receiver would be cut off; connect it directly</source>
        <translation>ネットワーク接続の先にあるシリアルポートは追従できず、受信機との通信が切れてしまいます。受信機を直接接続してください</translation>
    </message>
    <message>
        <source>not sent without confirmation (--force). %1</source>
        <translation>確認 (--force) がないため送信していません。%1</translation>
    </message>
    <message>
        <source>sent, but reading it back failed: %1</source>
        <translation>送信しましたが、読み返しに失敗しました: %1</translation>
    </message>
    <message>
        <source>the receiver answers neither at %1 nor at %2</source>
        <translation>受信機は %1 でも %2 でも応答しません</translation>
    </message>
    <message>
        <source>the receiver stayed at %1, so Binnacle went back to that</source>
        <translation>受信機が %1 のままだったため、Binnacle も元に戻しました</translation>
    </message>
    <message>
        <source>the receiver still reports %1</source>
        <translation>受信機は依然として %1 を報告しています</translation>
    </message>
    <message>
        <source>not sent, because an earlier change failed</source>
        <translation>先行する変更が失敗したため、送信していません</translation>
    </message>
    <message>
        <source>set; the receiver no longer answers on this port, so it is not known to be saved</source>
        <translation>設定しましたが、受信機がこのポートで応答しなくなったため、保存されたかどうかは不明です</translation>
    </message>
    <message>
        <source>set until power-off, but not saved: %1</source>
        <translation>電源を切るまで有効な設定はできましたが、保存されていません: %1</translation>
    </message>
    <message>
        <source>set only until power-off: %1</source>
        <translation>設定は電源を切るまでの間だけ有効です: %1</translation>
    </message>
    <message>
        <source>there is no fault “%1”; use %2</source>
        <translation>「%1」という障害はありません。%2 を指定してください</translation>
    </message>
    <message>
        <source>“%1” is not hexadecimal</source>
        <translation>「%1」は 16 進数ではありません</translation>
    </message>
    <message>
        <source>“%1” has an odd number of hex digits</source>
        <translation>「%1」は 16 進数の桁数が奇数です</translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation>%1 が 2 回指定されています</translation>
    </message>
    <message>
        <source>there is no field “%1”; this message has no fields</source>
        <translation>フィールド「%1」はありません。このメッセージにはフィールドがありません</translation>
    </message>
    <message>
        <source>there is no field “%1”; the fields are %2</source>
        <translation>フィールド「%1」はありません。フィールドは %2 です</translation>
    </message>
    <message>
        <source>“%1” is not allowed; use %2</source>
        <translation>「%1」は使えません。%2 を指定してください</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 または 1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>needs a value</source>
        <translation>値が必要です</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 は整数ではありません</translation>
    </message>
    <message>
        <source>%1 is out of range; use %2</source>
        <translation>%1 は範囲外です。%2 を指定してください</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>no</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>does not fit in %1 characters</source>
        <translation>%1 文字に収まりません</translation>
    </message>
    <message>
        <source>may hold printable ASCII characters only</source>
        <translation>使えるのは印字可能な ASCII 文字だけです</translation>
    </message>
    <message>
        <source>has %1 characters; at most %2 fit</source>
        <translation>%1 文字ありますが、最大 %2 文字です</translation>
    </message>
    <message>
        <source>has %1 bytes; it takes %2</source>
        <translation>%1 バイトありますが、必要なのは %2 バイトです</translation>
    </message>
    <message>
        <source>Confirmed by the receiver.</source>
        <translation>受信機で確認されました。</translation>
    </message>
    <message>
        <source>Answered with %1.</source>
        <translation>%1 で応答しました。</translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3</source>
        <translation>%1: %2～%3 の数値を指定してください</translation>
    </message>
    <message>
        <source>transverse Mercator</source>
        <translation>横メルカトル</translation>
    </message>
    <message>
        <source>Lambert, 1 parallel</source>
        <translation>ランベルト (1 標準緯線)</translation>
    </message>
    <message>
        <source>Lambert, 2 parallels</source>
        <translation>ランベルト (2 標準緯線)</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>New Zealand map grid</source>
        <translation>ニュージーランド地図グリッド</translation>
    </message>
    <message>
        <source>not started</source>
        <translation>未開始</translation>
    </message>
    <message>
        <source>waiting for the start time</source>
        <translation>開始時刻待ち</translation>
    </message>
    <message>
        <source>waiting for satellites</source>
        <translation>衛星待ち</translation>
    </message>
    <message>
        <source>positioning</source>
        <translation>測位中</translation>
    </message>
    <message>
        <source>synchronising</source>
        <translation>同期中</translation>
    </message>
    <message>
        <source>logging</source>
        <translation>記録中</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>コード %1</translation>
    </message>
    <message>
        <source>every</source>
        <translation>間隔指定</translation>
    </message>
    <message>
        <source>set to</source>
        <translation>値を指定</translation>
    </message>
    <message>
        <source>PRN %1</source>
        <translation>PRN %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Semi-major axis (m)</source>
        <translation>長半径 (m)</translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation>逆扁平率</translation>
    </message>
    <message>
        <source>X to WGS 84 (m)</source>
        <translation>WGS 84 への X (m)</translation>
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
        <translation>回転 X (″)</translation>
    </message>
    <message>
        <source>Rotation Y (″)</source>
        <translation>回転 Y (″)</translation>
    </message>
    <message>
        <source>Rotation Z (″)</source>
        <translation>回転 Z (″)</translation>
    </message>
    <message>
        <source>Scale (ppm)</source>
        <translation>スケール (ppm)</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>PROJ&apos;s database cannot be read; install proj-data, or check PROJ_DATA</source>
        <translation>PROJのデータベースを読み込めません。proj-dataをインストールするか、PROJ_DATAを確認してください</translation>
    </message>
    <message>
        <source>PROJ cannot compute the projection of %1</source>
        <translation>PROJは%1の投影を計算できません</translation>
    </message>
    <message>
        <source>calibrated motion sensors are required</source>
        <translation>校正済みのモーションセンサーが必要です</translation>
    </message>
    <message>
        <source>cannot write the picture %1; end its name in .png</source>
        <translation>画像 %1 を書き込めません。名前の末尾を .png にしてください</translation>
    </message>
    <message>
        <source>First fix after %1 s</source>
        <translation>%1 秒後に初回測位</translation>
    </message>
    <message>
        <source>Restart sent</source>
        <translation>再起動を送信</translation>
    </message>
    <message>
        <source>no program reads from it</source>
        <translation>読み取っているプログラムがありません</translation>
    </message>
    <message>
        <source>there is no such file, and a source takes no user and password</source>
        <translation>そのファイルは存在せず、ソースにユーザー名とパスワードは指定できません</translation>
    </message>
    <message>
        <source>Read packets whose checksum is wrong.</source>
        <translation>チェックサムが誤っているパケットも読み取ります。</translation>
    </message>
    <message>
        <source>the receiver did not answer the query for its datum, so the positions may not be WGS 84</source>
        <translation>受信機が測地系の問い合わせに応答しなかったため、位置は WGS 84 でない可能性があります</translation>
    </message>
    <message>
        <source>there was nothing to export: %1</source>
        <translation>エクスポートするものがありませんでした: %1</translation>
    </message>
    <message>
        <source>%1 is the source; name another file</source>
        <translation>%1 はソースです。別のファイルを指定してください</translation>
    </message>
    <message>
        <source>.%1 is the extension of a recording; name another file</source>
        <translation>.%1 は記録ファイルの拡張子です。別のファイルを指定してください</translation>
    </message>
    <message>
        <source>.%1 is the extension of another format; end the name in .%2</source>
        <translation>.%1 は別の形式の拡張子です。名前の末尾を .%2 にしてください</translation>
    </message>
    <message>
        <source>it is still being written; stop that first, or name another file</source>
        <translation>まだ書き込み中です。先に停止するか、別のファイルを指定してください</translation>
    </message>
    <message>
        <source>it holds a recording; name another file</source>
        <translation>記録が入っています。別のファイルを指定してください</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>フォルダーです</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>通常のファイルではありません</translation>
    </message>
    <message>
        <source>it was deleted while it was written</source>
        <translation>書き込み中に削除されました</translation>
    </message>
    <message>
        <source>its %1 logs were read as one, in the archive&apos;s order: %2</source>
        <translation>%1 個のログをアーカイブ内の順に 1 つとして読み取りました: %2</translation>
    </message>
    <message>
        <source>it is an archive with no log in it</source>
        <translation>ログを含まないアーカイブです</translation>
    </message>
    <message>
        <source>it is an archive with no log in it, only %1</source>
        <translation>ログを含まないアーカイブで、中身は %1 だけです</translation>
    </message>
    <message>
        <source>this system&apos;s libarchive does not read %1; unpack it first</source>
        <translation>このシステムの libarchive は %1 を読めません。先に展開してください</translation>
    </message>
    <message>
        <source>%1 in it is encrypted; unpack it with its password first</source>
        <translation>中の %1 は暗号化されています。先にパスワードで展開してください</translation>
    </message>
    <message>
        <source>the %1 data is damaged (%2)</source>
        <translation>%1 データが破損しています (%2)</translation>
    </message>
    <message>
        <source>the %1 data is cut short, and was read as far as it goes</source>
        <translation>%1 データが途中で切れているため、読める所まで読み取りました</translation>
    </message>
    <message>
        <source>the %1 data is cut short before any of it can be unpacked</source>
        <translation>%1 データは、展開できる部分に達する前に切れています</translation>
    </message>
    <message>
        <source>what follows the %1 data was not read</source>
        <translation>%1 データの後に続く部分は読み取っていません</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 times its size; if it is a log, unpack it first</source>
        <translation>展開すると元の %1 倍を超えます。ログであれば先に展開してください</translation>
    </message>
    <message>
        <source>%1 was cut short while it was open; open it again</source>
        <translation>%1 は開いている間に切り詰められました。開き直してください</translation>
    </message>
    <message>
        <source>it is packed with %1; unpack it first (gzip, zip, xz, bzip2, zstd and tar are read as they are)</source>
        <translation>%1 で圧縮されています。先に展開してください (gzip、zip、xz、bzip2、zstd、tar はそのまま読めます)</translation>
    </message>
    <message>
        <source>only the first of the logic analyser&apos;s channels was read</source>
        <translation>ロジックアナライザーの最初のチャンネルだけを読み取りました</translation>
    </message>
    <message>
        <source>all its lines are marked as sent; “decode --commands” reads those</source>
        <translation>すべての行が送信と記されています。「decode --commands」で読み取れます</translation>
    </message>
    <message>
        <source>%1 was deleted while it was recorded</source>
        <translation>%1 は記録中に削除されました</translation>
    </message>
    <message>
        <source>%1 was cut short while it was recorded</source>
        <translation>%1 は記録中に切り詰められました</translation>
    </message>
    <message>
        <source>%1, so the recording has stopped</source>
        <translation>%1。そのため記録を停止しました</translation>
    </message>
    <message>
        <source>Datum not yet known</source>
        <translation>測地系はまだ不明</translation>
    </message>
    <message>
        <source>the receiver reports a datum or zone that could not be put back after the test (%1)</source>
        <translation>受信機が報告する測地系またはゾーンは、テスト後に元に戻せません (%1)</translation>
    </message>
    <message>
        <source>a self-test; the command would only restart it</source>
        <translation>セルフテスト (このコマンドは再起動するだけです)</translation>
    </message>
    <message>
        <source>a warm start; use a hot or a cold one</source>
        <translation>ウォームスタート (ホットスタートかコールドスタートを使ってください)</translation>
    </message>
    <message>
        <source>a %1 has only one port</source>
        <translation>%1 のポートは 1 つだけです</translation>
    </message>
    <message>
        <source>a satellite for a one-satellite clock</source>
        <translation>1 衛星時刻モード用の衛星</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>パケット %1</translation>
    </message>
    <message>
        <source>a position in double precision</source>
        <translation>倍精度の位置</translation>
    </message>
    <message>
        <source>an almanac or other system data</source>
        <translation>アルマナックなどのシステムデータ</translation>
    </message>
    <message>
        <source>zeros in the reserved bytes of BB; give them as it reports them</source>
        <translation>BB の予約バイトのゼロ (受信機が報告する値を指定してください)</translation>
    </message>
    <message>
        <source>settings for a second port</source>
        <translation>2 番目のポートの設定</translation>
    </message>
    <message>
        <source>%1 baud; use %2 to %3</source>
        <translation>%1 ボー (%2 から %3 を使ってください)</translation>
    </message>
    <message>
        <source>%1; use %2</source>
        <translation>%1 (%2 を使ってください)</translation>
    </message>
    <message>
        <source>%1 on a port</source>
        <translation>ポートでの %1</translation>
    </message>
    <message>
        <source>a change of %1</source>
        <translation>%1 の変更</translation>
    </message>
    <message>
        <source>a kind of fix that only timing receivers have</source>
        <translation>タイミング受信機にしかない測位モード</translation>
    </message>
    <message>
        <source>a command to save without restarting</source>
        <translation>再起動せずに保存するコマンド</translation>
    </message>
    <message>
        <source>This can overwrite the serial number and other factory data for good.</source>
        <translation>シリアル番号などの工場出荷データを永久に上書きすることがあります。</translation>
    </message>
    <message>
        <source>This can shift or stop the pulse, or step the reported time, for all that depends on this receiver.</source>
        <translation>この受信機に依存するすべての機器で、パルスがずれたり止まったり、報告される時刻が飛んだりすることがあります。</translation>
    </message>
    <message>
        <source>bit %1 (meaning unknown)</source>
        <translation>ビット %1 (意味は不明)</translation>
    </message>
    <message>
        <source>Receiver alarms</source>
        <translation>受信機のアラーム</translation>
    </message>
    <message>
        <source>Status alarms</source>
        <translation>ステータスアラーム</translation>
    </message>
    <message>
        <source>antenna open</source>
        <translation>アンテナ断線</translation>
    </message>
    <message>
        <source>antenna shorted</source>
        <translation>アンテナ短絡</translation>
    </message>
    <message>
        <source>in progress</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>SVeeSix, SVeeEight or Lassen</source>
        <translation>SVeeSix、SVeeEight、Lassen のいずれか</translation>
    </message>
    <message>
        <source>this receiver (%1) is not known to take %2</source>
        <translation>この受信機 (%1) が受け付けるとは確認されていません: %2</translation>
    </message>
    <message>
        <source>an unknown model</source>
        <translation>不明な機種</translation>
    </message>
    <message>
        <source>8E-26 without restarting and losing lock; use 8E-4C</source>
        <translation>再起動もロック外れも伴わない 8E-26 (8E-4C を使ってください)</translation>
    </message>
    <message>
        <source>8E-26 without restarting</source>
        <translation>再起動を伴わない 8E-26</translation>
    </message>
    <message>
        <source>Status bits</source>
        <translation>ステータスビット</translation>
    </message>
    <message>
        <source>status bits %1 are set, which have no known meaning</source>
        <translation>意味が不明なステータスビット %1 が立っています</translation>
    </message>
    <message>
        <source>2D, dead reckoning, simulated or holdover</source>
        <translation>2D、推測航法、シミュレーション、ホールドオーバー</translation>
    </message>
    <message>
        <source>%1 while waiting for the receiver&apos;s answer</source>
        <translation>受信機の応答を待っている間に終了しました: %1</translation>
    </message>
    <message>
        <source>%1; the receiver may now be at %2, or still at %3</source>
        <translation>%1。受信機は %2 に変わったか、%3 のままの可能性があります</translation>
    </message>
    <message>
        <source>every checksum in %1 is wrong; to read it anyway, use --ignore-checksums, or “Ignore checksums” in the window&apos;s connection options</source>
        <translation>%1 のチェックサムはすべて誤っています。それでも読み取るには --ignore-checksums、またはウィンドウの接続オプションの「チェックサムを無視」を使ってください</translation>
    </message>
    <message>
        <source>“%1” is ambiguous; write %2 or %3</source>
        <translation>「%1」は曖昧です。%2 か %3 と書いてください</translation>
    </message>
    <message>
        <source>the height %1</source>
        <translation>高さ %1</translation>
    </message>
    <message>
        <source>line %1: “%2” is not a number</source>
        <translation>%1 行目: 「%2」は数値ではありません</translation>
    </message>
    <message>
        <source>the orbit of PRN %1 is not a GPS orbit</source>
        <translation>PRN %1 の軌道は GPS の軌道ではありません</translation>
    </message>
    <message>
        <source>No data for %1</source>
        <translation>データなし (%1)</translation>
    </message>
    <message>
        <source>“%1” is not a latitude; write up to 90°, as 48.5, -48,5 or 48 30 00 S</source>
        <translation>「%1」は緯度ではありません。90° 以内で 48.5、-48,5、48 30 00 S のように入力してください</translation>
    </message>
    <message>
        <source>“%1” is not a longitude; write up to 180°, as 11.5, -11,5 or 11 30 00 W</source>
        <translation>「%1」は経度ではありません。180° 以内で 11.5、-11,5、11 30 00 W のように入力してください</translation>
    </message>
    <message>
        <source>%1 has no command for corrections; forward them unchanged to a port that accepts RTCM</source>
        <translation>%1 には補正データ用のコマンドがありません。RTCM を受け付けるポートへ無変換で転送してください</translation>
    </message>
    <message>
        <source>a user name cannot contain a colon</source>
        <translation>ユーザー名にコロンは使えません</translation>
    </message>
    <message>
        <source>they arrive faster than the port can send them</source>
        <translation>ポートが受け取れる速さを超えて届いています</translation>
    </message>
    <message>
        <source>EPSG:%1 is not a geographic, projected or geocentric system that PROJ knows</source>
        <translation>EPSG:%1 は、PROJ に登録された地理座標系、投影座標系、地心座標系のいずれでもありません</translation>
    </message>
    <message>
        <source>“%1” is not a height in metres</source>
        <translation>「%1」はメートル単位の高さではありません</translation>
    </message>
    <message>
        <source>The baud rate; detected if not given.</source>
        <translation>ポートの通信速度。省略すると自動検出します。</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits, such as 8O1; detected if not given.</source>
        <translation>データビット、パリティ、ストップビット (例: 8O1)。省略すると自動検出します。</translation>
    </message>
    <message>
        <source>A date within nine years of the data, to resolve the GPS week rollover.</source>
        <translation>データの前後 9 年以内の日付。どの 1024 週周期のデータかをこれで決めます。</translation>
    </message>
    <message>
        <source>Simulator: the firmware version, for a model that has several.</source>
        <translation>シミュレーター: 複数のバージョンがある機種で、再現するバージョン。</translation>
    </message>
    <message>
        <source>%1 is not an aiding file: it has no list of packets</source>
        <translation>%1 はアシストデータのファイルではありません: パケットのリストがありません</translation>
    </message>
    <message>
        <source>this aiding data is dated %1, which is in the future; check the computer&apos;s clock</source>
        <translation>このアシストデータの日付 %1 は未来です。コンピューターの時計を確認してください</translation>
    </message>
    <message>
        <source>this aiding data has expired: it is %1 old, and is valid for %2</source>
        <translation>このアシストデータは期限切れです: %1 前のもので、有効期間は %2 です</translation>
    </message>
    <message>
        <source>this aiding data is valid only for the receiver that it came from (%1), and this is another (%2)</source>
        <translation>このアシストデータは取得元の受信機 (%1) 専用ですが、これは別の受信機 (%2) です</translation>
    </message>
    <message>
        <source>“%1” is not a time; write 2026-12-20T12:00:00, 2026-12-20 or 12:00:00</source>
        <translation>「%1」は時刻ではありません。2026-12-20T12:00:00、2026-12-20、12:00:00 のように入力してください</translation>
    </message>
    <message>
        <source>it has more than %1 layers of compression or encoding</source>
        <translation>%1 回を超えて多重に圧縮されています</translation>
    </message>
    <message>
        <source>it is a recording with no data from a receiver</source>
        <translation>受信機からの受信が含まれていない記録です</translation>
    </message>
    <message>
        <source>the log does not resolve the week rollover of its ephemerides, so give its date (--date YYYY-MM-DD)</source>
        <translation>エフェメリスがどの 1024 週周期のものかログから分からないため、日付を指定してください (--date YYYY-MM-DD)</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>補正データ</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>タイミング</translation>
    </message>
    <message>
        <source>the receiver has not reported its datum; %1 is assumed</source>
        <translation>受信機が測地系を通知していないため、%1 とみなします</translation>
    </message>
    <message>
        <source>%1 has no command for this</source>
        <translation>%1 にはこのためのコマンドがありません</translation>
    </message>
    <message>
        <source>a SkyTraq needs its position and the time for this; give both, or use a cold start</source>
        <translation>SkyTraq でこれを行うには位置と時刻が必要です。両方を指定するか、コールドスタートを使ってください</translation>
    </message>
    <message>
        <source>Update rate</source>
        <translation>更新レート</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>ダイナミクス</translation>
    </message>
    <message>
        <source>car</source>
        <translation>自動車</translation>
    </message>
    <message>
        <source>pedestrian</source>
        <translation>歩行者</translation>
    </message>
    <message>
        <source>Pin the position when stationary</source>
        <translation>静止中は位置を保持</translation>
    </message>
    <message>
        <source>Pinning speed</source>
        <translation>位置固定の速度</translation>
    </message>
    <message>
        <source>Pinning delay</source>
        <translation>位置固定までの時間</translation>
    </message>
    <message>
        <source>How long the receiver must stand still before the position is pinned.</source>
        <translation>位置を保持するまでに必要な静止時間です。</translation>
    </message>
    <message>
        <source>Unpinning speed</source>
        <translation>固定解除の速度</translation>
    </message>
    <message>
        <source>Unpinning delay</source>
        <translation>固定解除までの時間</translation>
    </message>
    <message>
        <source>How long the receiver must move before the position is unpinned.</source>
        <translation>位置の保持を解除するまでに必要な移動時間です。</translation>
    </message>
    <message>
        <source>Unpinning distance</source>
        <translation>固定解除の距離</translation>
    </message>
    <message>
        <source>A fix this far from the pinned position unpins it.</source>
        <translation>測位結果が保持位置からこの距離だけ離れると、保持を解除します。</translation>
    </message>
    <message>
        <source>SBAS</source>
        <translation>SBAS</translation>
    </message>
    <message>
        <source>1PPS output</source>
        <translation>1PPS 出力</translation>
    </message>
    <message>
        <source>Runs the receiver in its low-power mode.</source>
        <translation>受信機を低消費電流モードで動作させます。</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>セルフテストを実行</translation>
    </message>
    <message>
        <source>The receiver checks its own parts, and may restart.</source>
        <translation>受信機が各部を自己診断します。再起動することがあります。</translation>
    </message>
    <message>
        <source>Hot start</source>
        <translation>ホットスタート</translation>
    </message>
    <message>
        <source>A hot start keeps all data.</source>
        <translation>ホットスタートはすべてのデータを保持します。</translation>
    </message>
    <message>
        <source>Warm start</source>
        <translation>ウォームスタート</translation>
    </message>
    <message>
        <source>A warm start clears the ephemerides.</source>
        <translation>ウォームスタートはエフェメリスを消去します。</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>コールドスタート</translation>
    </message>
    <message>
        <source>A cold start searches the whole sky.</source>
        <translation>コールドスタートは全天を探索します。</translation>
    </message>
    <message>
        <source>Initial position and time</source>
        <translation>初期位置と時刻</translation>
    </message>
    <message>
        <source>Latitude, longitude and height in WGS 84, roughly; the time is this computer&apos;s.</source>
        <translation>おおよその緯度、経度、高さ (WGS 84) です。時刻はこのコンピューターのものを使います。</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>初期化</translation>
    </message>
    <message>
        <source>Reset to factory settings</source>
        <translation>工場出荷時の設定に戻す</translation>
    </message>
    <message>
        <source>Erases the stored settings.</source>
        <translation>保存されている設定を消去します。</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>通信速度</translation>
    </message>
    <message>
        <source>only the receiver knows the number of its user-defined ellipsoid and its sign convention; connect it</source>
        <translation>ユーザー楕円体の番号と使用する符号は受信機にしか分かりません。受信機を接続してください</translation>
    </message>
    <message>
        <source>the receiver&apos;s test point did not show its sign convention</source>
        <translation>受信機のテスト点からは、使用する符号を判別できませんでした</translation>
    </message>
    <message>
        <source>one command sets this and the PDOP mask, which NAV %1 cannot report; give pdop-mask as well</source>
        <translation>この設定と PDOP マスクは 1 つのコマンドで設定されますが、NAV %1 は PDOP マスクを報告できません。pdop-mask も指定してください</translation>
    </message>
    <message>
        <source>shifts are %1, and rotations are of the %2</source>
        <translation>シフトは %1、回転の対象は%2</translation>
    </message>
    <message>
        <source>%1; the rest of this group is sent too, as last sent or else off</source>
        <translation>%1。このグループの他の設定も、前回送信した値 (なければオフ) で一緒に送信されます</translation>
    </message>
    <message>
        <source>Concise format</source>
        <translation>簡略形式</translation>
    </message>
    <message>
        <source>It needs a little over half the bytes</source>
        <translation>データ量が半分強になります</translation>
    </message>
    <message>
        <source>Include cycle slip counts</source>
        <translation>スリップ回数を付加</translation>
    </message>
    <message>
        <source>This adds cycle slip counts and each satellite&apos;s IODE</source>
        <translation>サイクルスリップの回数と各衛星の IODE を付加します</translation>
    </message>
    <message>
        <source>Include ephemerides</source>
        <translation>エフェメリスを付加</translation>
    </message>
    <message>
        <source>Include positions</source>
        <translation>位置を付加</translation>
    </message>
    <message>
        <source>RTCM input</source>
        <translation>RTCM 入力</translation>
    </message>
    <message>
        <source>RTCM output</source>
        <translation>RTCM 出力</translation>
    </message>
    <message>
        <source>RTCM output as text</source>
        <translation>RTCM 出力 (テキスト)</translation>
    </message>
    <message>
        <source>Auxiliary RTCM output</source>
        <translation>補助 RTCM 出力</translation>
    </message>
    <message>
        <source>RTCM printout</source>
        <translation>RTCM 印字出力</translation>
    </message>
    <message>
        <source>Positions, extended precision</source>
        <translation>位置 (桁数拡張)</translation>
    </message>
    <message>
        <source>Ephemerides, ionosphere and UTC</source>
        <translation>エフェメリス、電離層、UTC</translation>
    </message>
    <message>
        <source>Navigation, extended precision</source>
        <translation>航法 (桁数拡張)</translation>
    </message>
    <message>
        <source>The edge is sent too, as last sent or else rising</source>
        <translation>エッジも前回送信した値 (なければ立ち上がり) で一緒に送信されます</translation>
    </message>
    <message>
        <source>Edge and beep are sent too, as last sent or else at their factory values</source>
        <translation>エッジとビープ音も、前回送信した値 (なければ工場出荷時の値) で一緒に送信されます</translation>
    </message>
    <message>
        <source>This port&apos;s other settings are sent too, as last sent or else as 9600 8O1</source>
        <translation>このポートの他の設定も、前回送信した値 (なければ 9600 8O1) で一緒に送信されます</translation>
    </message>
    <message>
        <source>“%1” in the RTCM schedule is not a pair such as 3:10, of a message type from 1 to 64 and an interval from 1 to 255 epochs</source>
        <translation>RTCM スケジュールの「%1」は、メッセージタイプ (1～64) と間隔 (1～255 エポック) の組 (例: 3:10) ではありません</translation>
    </message>
    <message>
        <source>RTCM input version</source>
        <translation>RTCM 入力のバージョン</translation>
    </message>
    <message>
        <source>Maximum age of corrections</source>
        <translation>補正データの有効時間</translation>
    </message>
    <message>
        <source>Base station ID</source>
        <translation>基準局 ID</translation>
    </message>
    <message>
        <source>Mute RTCM beeps</source>
        <translation>RTCM のビープ音を止める</translation>
    </message>
    <message>
        <source>RTCM output version</source>
        <translation>RTCM 出力のバージョン</translation>
    </message>
    <message>
        <source>It has to be one that the rovers accept</source>
        <translation>移動局が受け付けるバージョンにする必要があります</translation>
    </message>
    <message>
        <source>This station&apos;s ID</source>
        <translation>この局の ID</translation>
    </message>
    <message>
        <source>It limits the rate of corrections for a slow link</source>
        <translation>低速な回線に合わせて補正データの送出速度を抑えます</translation>
    </message>
    <message>
        <source>a Trimble 4000 accepts no NMEA sentences</source>
        <translation>Trimble 4000 は NMEA センテンスを受け付けません</translation>
    </message>
    <message>
        <source>%1; the settings in its command that cannot be read are sent too, as last sent or else at their factory values</source>
        <translation>%1。同じコマンドに含まれる読み出せない設定も、前回送信した値 (なければ工場出荷時の値) で一緒に送信されます</translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation>エポック間隔</translation>
    </message>
    <message>
        <source>Fix mode</source>
        <translation>測位モード</translation>
    </message>
    <message>
        <source>Smooth pseudoranges</source>
        <translation>擬似距離を平滑化</translation>
    </message>
    <message>
        <source>Unweighted solution</source>
        <translation>重み付けなしの解</translation>
    </message>
    <message>
        <source>It is the last in the receiver&apos;s list; a test point finds the receiver&apos;s sign convention before it is sent</source>
        <translation>受信機の一覧の最後にある測地系です。テスト点で判別した受信機の符号に合わせて送信されます</translation>
    </message>
    <message>
        <source>This can erase the saved settings, and leave the port silent or at another speed. Save a profile first.</source>
        <translation>保存済みの設定が消え、ポートが無出力または別の速度になることがあります。先にプロファイルを保存してください。</translation>
    </message>
    <message>
        <source>the stored position is questionable</source>
        <translation>保存位置に疑いあり</translation>
    </message>
    <message>
        <source>PDOP switch (3D to 2D)</source>
        <translation>PDOP 切り替え (3D から 2D)</translation>
    </message>
    <message>
        <source>The port&apos;s baud rate in both directions.</source>
        <translation>ポートの通信速度です (送受信共通)。</translation>
    </message>
    <message>
        <source>Output protocol</source>
        <translation>出力プロトコル</translation>
    </message>
    <message>
        <source>Input protocol</source>
        <translation>入力プロトコル</translation>
    </message>
    <message>
        <source>ECEF position</source>
        <translation>ECEF 位置</translation>
    </message>
    <message>
        <source>ECEF velocity</source>
        <translation>ECEF 速度</translation>
    </message>
    <message>
        <source>Report format</source>
        <translation>レポートの形式</translation>
    </message>
    <message>
        <source>Height reference</source>
        <translation>高さの基準</translation>
    </message>
    <message>
        <source>Time scale</source>
        <translation>時刻系</translation>
    </message>
    <message>
        <source>Position fix</source>
        <translation>測位</translation>
    </message>
    <message>
        <source>Which kind of fix is computed; only timing receivers have the clock modes.</source>
        <translation>実行する測位の種類です。クロックモードがあるのはタイミング受信機だけです。</translation>
    </message>
    <message>
        <source>one-satellite clock</source>
        <translation>クロック (1 衛星)</translation>
    </message>
    <message>
        <source>overdetermined clock</source>
        <translation>クロック (全衛星)</translation>
    </message>
    <message>
        <source>Adapts the satellite search to the expected motion.</source>
        <translation>想定される動きに合わせて衛星を探索します。</translation>
    </message>
    <message>
        <source>Reference of the 2D altitude</source>
        <translation>2D 高度の基準</translation>
    </message>
    <message>
        <source>Track smoothing</source>
        <translation>軌跡の平滑化</translation>
    </message>
    <message>
        <source>Altitude filter</source>
        <translation>高度フィルター</translation>
    </message>
    <message>
        <source>Altitude filter length</source>
        <translation>高度フィルターの長さ</translation>
    </message>
    <message>
        <source>The number of fixes averaged; 1 turns it off, and the default depends on the dynamics.</source>
        <translation>平均する測位回数です。1 でオフになり、既定値はダイナミクスによって異なります。</translation>
    </message>
    <message>
        <source>Track smoothing gain</source>
        <translation>軌跡の平滑化のゲイン</translation>
    </message>
    <message>
        <source>Static filter (packet 71)</source>
        <translation>静止時フィルター (パケット 71)</translation>
    </message>
    <message>
        <source>when available</source>
        <translation>あれば使用</translation>
    </message>
    <message>
        <source>required</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>Scheduled message</source>
        <translation>定期メッセージ</translation>
    </message>
    <message>
        <source>What a port that is set to TAIP sends automatically.</source>
        <translation>TAIP に設定したポートが自動的に送信する内容です。</translation>
    </message>
    <message>
        <source>How often the scheduled message is sent.</source>
        <translation>定期メッセージを送信する頻度です。</translation>
    </message>
    <message>
        <source>What the port sends and accepts; in NMEA only the rates of sentences can be set.</source>
        <translation>ポートが送受信する内容です。NMEA ではセンテンスの出力間隔しか設定できません。</translation>
    </message>
    <message>
        <source>Short ECEF position</source>
        <translation>ECEF 位置 (簡略)</translation>
    </message>
    <message>
        <source>Binary navigation reports</source>
        <translation>航法のバイナリレポート</translation>
    </message>
    <message>
        <source>Binary status reports</source>
        <translation>状態のバイナリレポート</translation>
    </message>
    <message>
        <source>Fix validity criteria</source>
        <translation>有効な測位の条件</translation>
    </message>
    <message>
        <source>Minimum satellites</source>
        <translation>最少衛星数</translation>
    </message>
    <message>
        <source>Maximum horizontal error</source>
        <translation>水平誤差の上限</translation>
    </message>
    <message>
        <source>A fix with a larger expected horizontal error is marked as invalid.</source>
        <translation>推定誤差がこれを超える測位は無効とされます。</translation>
    </message>
    <message>
        <source>Maximum vertical error</source>
        <translation>垂直誤差の上限</translation>
    </message>
    <message>
        <source>A fix with a larger expected vertical error is marked as invalid.</source>
        <translation>高さの推定誤差がこれを超える測位は無効とされます。</translation>
    </message>
    <message>
        <source>Acquisition</source>
        <translation>衛星の捕捉</translation>
    </message>
    <message>
        <source>Automatic cold start</source>
        <translation>自動コールドスタート</translation>
    </message>
    <message>
        <source>Cold start timeout</source>
        <translation>コールドスタートまでの時間</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>湖上</translation>
    </message>
    <message>
        <source>Allow altitude hold</source>
        <translation>高度固定を許可</translation>
    </message>
    <message>
        <source>Measurement filtering</source>
        <translation>観測値フィルター</translation>
    </message>
    <message>
        <source>Reject poor measurements</source>
        <translation>品質の低い観測値を除外</translation>
    </message>
    <message>
        <source>The receiver watches for signals that interfere with GPS.</source>
        <translation>受信機が GPS に干渉する信号を監視します。</translation>
    </message>
    <message>
        <source>Active antenna</source>
        <translation>アクティブアンテナ</translation>
    </message>
    <message>
        <source>The receiver expects strong signals, and ignores weak ones.</source>
        <translation>受信機は強い信号を想定し、弱い信号を無視します。</translation>
    </message>
    <message>
        <source>Power-saving off time</source>
        <translation>省電力の休止時間</translation>
    </message>
    <message>
        <source>write a field name before %1 and a value after it</source>
        <translation>%1 の前にフィールド名、後に値を書いてください</translation>
    </message>
    <message>
        <source>%1 compares numbers, and “%2” is not a number</source>
        <translation>%1 は数値の比較ですが、「%2」は数値ではありません</translation>
    </message>
    <message>
        <source>commands cannot be sent to a file</source>
        <translation>ファイルにはコマンドを送れません</translation>
    </message>
    <message>
        <source>bytes arrive but form no packets; check the baud rate, the protocol and the voltage levels</source>
        <translation>バイトは届いていますが、パケットになりません。通信速度、プロトコル、電圧レベルを確認してください</translation>
    </message>
    <message>
        <source>%1; waiting to reconnect</source>
        <translation>%1。再接続を待っています</translation>
    </message>
    <message>
        <source>that is not an address; write tcp://HOST:PORT, with a port of 1 to 65535</source>
        <translation>アドレスではありません。tcp://HOST:PORT の形で、ポートは 1 から 65535 にしてください</translation>
    </message>
    <message>
        <source>%1 is not a source; use a file, -, a serial device, tcp://HOST:PORT or sim:MODEL. An NTRIP caster is given as the source of corrections</source>
        <translation>%1 はソースではありません。ファイル、-、シリアルデバイス、tcp://HOST:PORT、sim:MODEL のいずれかを使ってください。NTRIP キャスターは補正データのソースとして指定します</translation>
    </message>
    <message>
        <source>%1 would be read as “no value”; leave the field empty for that</source>
        <translation>%1 は「値なし」として読み取られます。その場合はフィールドを空にしてください</translation>
    </message>
    <message>
        <source>“%1” cannot be read exactly; use %2 in plain digits, quoted in JSON</source>
        <translation>「%1」は正確に読み取れません。%2 を数字のみで指定してください（JSON では引用符で囲みます）</translation>
    </message>
    <message>
        <source>“%1” is not a valid framing; give 7 or 8 data bits, parity N, O or E, and 1 or 2 stop bits, as in 8N1</source>
        <translation>「%1」はフレーム形式ではありません。8N1 のように、データビット (7 か 8)、パリティ (N、O、E)、ストップビット (1 か 2) を指定してください</translation>
    </message>
    <message>
        <source>give a baud rate and a framing, such as 4800 8N1</source>
        <translation>通信速度とフレーム形式を指定してください (例: 4800 8N1)</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Files or a folder, -, a serial device, tcp://HOST:PORT or sim:MODEL.</source>
        <translation>ファイル (複数可) またはフォルダー、-、シリアルデバイス、tcp://HOST:PORT、sim:MODEL のいずれか。</translation>
    </message>
    <message>
        <source>%1, or the name of a saved one.</source>
        <translation>%1、または保存したレイアウトの名前。</translation>
    </message>
    <message>
        <source>%1 (no longer watched)</source>
        <translation>%1 (監視終了)</translation>
    </message>
    <message>
        <source>%1 (cleared after %2)</source>
        <translation>%1 (%2 後に解消)</translation>
    </message>
    <message>
        <source>In manual holdover</source>
        <translation>手動ホールドオーバー中</translation>
    </message>
    <message>
        <source>In holdover</source>
        <translation>ホールドオーバー中</translation>
    </message>
    <message>
        <source>The oscillator is not locked yet</source>
        <translation>発振器はまだロックしていません</translation>
    </message>
    <message>
        <source>No fix from satellites: %1</source>
        <translation>衛星による測位なし: %1</translation>
    </message>
    <message>
        <source>Disciplining is switched off</source>
        <translation>同期制御がオフです</translation>
    </message>
    <message>
        <source>The receiver doubts its pulse</source>
        <translation>受信機がパルスを信頼できないと報告しています</translation>
    </message>
    <message>
        <source>%1 is %2, beyond ±%3</source>
        <translation>%1 は %2 で、±%3 の範囲外です</translation>
    </message>
    <message>
        <source>%1 is %2, above %3</source>
        <translation>%1 は %2 で、%3 を上回っています</translation>
    </message>
    <message>
        <source>%1 is %2, below %3</source>
        <translation>%1 は %2 で、%3 を下回っています</translation>
    </message>
    <message>
        <source>No packets from the receiver</source>
        <translation>受信機からパケットが届きません</translation>
    </message>
    <message>
        <source>No fix is reported</source>
        <translation>測位が報告されていません</translation>
    </message>
    <message>
        <source>the receiver has not reported %1, so a limit on that raises no alert</source>
        <translation>受信機が %1 を報告していないため、その限界値ではアラートが発生しません</translation>
    </message>
    <message>
        <source>%1 is not an executable file</source>
        <translation>%1 は実行可能ファイルではありません</translation>
    </message>
    <message>
        <source>there is no program “%1”; give its path, with no arguments</source>
        <translation>プログラム「%1」がありません。引数なしでパスを指定してください</translation>
    </message>
    <message>
        <source>it did not start: %1</source>
        <translation>起動しませんでした: %1</translation>
    </message>
    <message>
        <source>its exit status was %1</source>
        <translation>終了ステータスは %1 でした</translation>
    </message>
    <message>
        <source>it took too long, and was ended</source>
        <translation>時間がかかりすぎたため終了させました</translation>
    </message>
    <message>
        <source>it crashed</source>
        <translation>異常終了しました</translation>
    </message>
    <message>
        <source>too many alerts were waiting for it</source>
        <translation>待機中のアラートが多すぎます</translation>
    </message>
    <message>
        <source>%1 was not run for the last alerts: %2</source>
        <translation>最後のアラートに対して %1 は実行されませんでした: %2 件</translation>
    </message>
    <message>
        <source>%1 failed for “%2”: %3</source>
        <translation>「%2」に対する %1 が失敗しました: %3</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>a rule has at most %1 characters</source>
        <translation>ルールは最大 %1 文字です</translation>
    </message>
    <message>
        <source>these rules are for another version of Binnacle</source>
        <translation>これらのルールは別のバージョンの Binnacle 用です</translation>
    </message>
    <message>
        <source>there can be at most %1 limits</source>
        <translation>限界値は最大 %1 個です</translation>
    </message>
    <message>
        <source>satellites used: %1</source>
        <translation>使用衛星数: %1</translation>
    </message>
    <message>
        <source>antenna not reported</source>
        <translation>アンテナの報告なし</translation>
    </message>
    <message>
        <source>antenna: %1</source>
        <translation>アンテナ: %1</translation>
    </message>
    <message>
        <source>oscillator locked</source>
        <translation>発振器ロック中</translation>
    </message>
    <message>
        <source>its fix</source>
        <translation>測位状態</translation>
    </message>
    <message>
        <source>the receiver has not reported %1</source>
        <translation>受信機が %1 を報告していません</translation>
    </message>
    <message>
        <source>write the number of an item, from 0, in place of N</source>
        <translation>N の代わりに 0 から始まる項目番号を書いてください</translation>
    </message>
    <message>
        <source>%1 has no number “%2”; it has %3</source>
        <translation>%1 に数値「%2」はありません。あるのは %3 です</translation>
    </message>
    <message>
        <source>there is no quantity “%1”; use %2, or a report and its field, such as GGA hdop</source>
        <translation>「%1」という量はありません。%2、または GGA hdop のようにレポートとそのフィールドを指定してください</translation>
    </message>
    <message>
        <source>“%1” is not a limit for %2, such as %3</source>
        <translation>「%1」は %2 の限界値ではありません (例: %3)</translation>
    </message>
    <message>
        <source>“beyond” takes a magnitude, with no minus sign</source>
        <translation>「beyond」にはマイナス記号のない絶対値を指定します</translation>
    </message>
    <message>
        <source>“%1” is no rule; use %2, or a limit such as “temperature above 50”</source>
        <translation>「%1」はルールではありません。%2、または「temperature above 50」のような限界値を指定してください</translation>
    </message>
    <message>
        <source>only antenna and alarm take “except”</source>
        <translation>「except」を使えるのは antenna と alarm だけです</translation>
    </message>
    <message>
        <source>write “antenna except open” or “antenna except short”</source>
        <translation>「antenna except open」または「antenna except short」と書いてください</translation>
    </message>
    <message>
        <source>there are too many exceptions</source>
        <translation>例外が多すぎます</translation>
    </message>
    <message>
        <source>a silence lasts at least %1 s, since receivers pause between epochs</source>
        <translation>受信機はエポック間で休止するため、無通信は %1 秒以上にしてください</translation>
    </message>
    <message>
        <source>the receiver gave no time; write the time since the start, as in +0:05:00</source>
        <translation>受信機が時刻を出力していません。+0:05:00 のように開始からの時間を入力してください</translation>
    </message>
    <message>
        <source>the range ends before it begins</source>
        <translation>範囲の終了が開始より前です</translation>
    </message>
    <message>
        <source>the data ends at %1</source>
        <translation>データは %1 で終わっています</translation>
    </message>
    <message>
        <source>there is no data between these times</source>
        <translation>この時刻の間にはデータがありません</translation>
    </message>
    <message>
        <source>%1 to %2 (%3)</source>
        <translation>%1 から %2 (%3)</translation>
    </message>
    <message>
        <source>the receiver&apos;s time goes back, so the phase cannot be evenly spaced; choose a shorter time, or the longest piece</source>
        <translation>受信機の時刻が戻るため、位相を等間隔にできません。より短い時間か、最長の区間を選んでください</translation>
    </message>
    <message>
        <source>the gaps are too long to be written out; choose a shorter time, or the longest piece</source>
        <translation>欠落が長すぎて書き出せません。より短い時間か、最長の区間を選んでください</translation>
    </message>
    <message>
        <source>Overlapping Allan deviation</source>
        <translation>オーバーラップアラン偏差</translation>
    </message>
    <message>
        <source>Modified Allan deviation</source>
        <translation>修正アラン偏差</translation>
    </message>
    <message>
        <source>Overlapping Hadamard deviation</source>
        <translation>オーバーラップアダマール偏差</translation>
    </message>
    <message>
        <source>Time deviation</source>
        <translation>時間偏差</translation>
    </message>
    <message>
        <source>Maximum time interval error</source>
        <translation>最大時間間隔誤差</translation>
    </message>
    <message>
        <source>Clock bias</source>
        <translation>クロックバイアス</translation>
    </message>
    <message>
        <source>PPS offset</source>
        <translation>PPS オフセット</translation>
    </message>
    <message>
        <source>Clock rate</source>
        <translation>クロックレート</translation>
    </message>
    <message>
        <source>Oscillator offset</source>
        <translation>発振器オフセット</translation>
    </message>
    <message>
        <source>These rest on the receiver&apos;s own estimate, which is no independent measurement.</source>
        <translation>これらは受信機自身の推定に基づくもので、独立した測定ではありません。</translation>
    </message>
    <message>
        <source>The oldest reports are no longer kept.</source>
        <translation>最も古いレポートはもう保持されていません。</translation>
    </message>
    <message>
        <source>Left out as unlocked or unsteady: %1.</source>
        <translation>非ロックまたは不安定のため除外: %1。</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>欠落: %1。</translation>
    </message>
    <message>
        <source>Breaks, which no term spans: %1.</source>
        <translation>どの項もまたがない中断: %1。</translation>
    </message>
    <message>
        <source>the receiver was not locked to the satellites for long enough</source>
        <translation>受信機が衛星にロックしていた時間が足りません</translation>
    </message>
    <message>
        <source>this needs some seconds of the offsets that a timing receiver reports</source>
        <translation>タイミング受信機が報告するオフセットが数秒分必要です</translation>
    </message>
    <message>
        <source>Ageing %1 per day, temperature coefficient %2 per °C, from %3 in lock.</source>
        <translation>エージングは 1 日あたり %1、温度係数は 1 °C あたり %2 です (ロック中の %3 から算出)。</translation>
    </message>
    <message>
        <source>Ageing %1 per day, from %2 in lock. No change of temperature was seen.</source>
        <translation>エージングは 1 日あたり %1 です (ロック中の %2 から算出)。温度の変化は見られませんでした。</translation>
    </message>
    <message>
        <source>Too little data for ageing and temperature coefficient: %1 in lock, and they need an hour.</source>
        <translation>エージングと温度係数にはデータが足りません。ロック時間は %1 で、1 時間が必要です。</translation>
    </message>
    <message>
        <source>Temperature and time cannot be told apart: the temperature only rose or fell in these %1.</source>
        <translation>温度と時間を区別できません。この %1 の間、温度は上昇または下降しただけです。</translation>
    </message>
    <message>
        <source>Ageing and temperature coefficient need the control voltage of a steered oscillator.</source>
        <translation>エージングと温度係数には、制御される発振器の制御電圧が必要です。</translation>
    </message>
    <message>
        <source>a socket&apos;s path has at most %1 bytes</source>
        <translation>ソケットのパスは最大 %1 バイトです</translation>
    </message>
    <message>
        <source>the shared memory unit cannot be “%1”; use 0 to %2</source>
        <translation>共有メモリのユニットに「%1」は使えません。0 から %2 を指定してください</translation>
    </message>
    <message>
        <source>the delay cannot be “%1”; use -1 to 2 s, as in 0.2 or 200 ms</source>
        <translation>遅延に「%1」は使えません。0.2 や 200 ms のように -1 から 2 s を指定してください</translation>
    </message>
    <message>
        <source>a log or a pipe cannot set the clock; connect a receiver</source>
        <translation>ログやパイプでは時計を合わせられません。受信機を接続してください</translation>
    </message>
    <message>
        <source>a simulator cannot set the clock; connect a receiver</source>
        <translation>シミュレーターでは時計を合わせられません。受信機を接続してください</translation>
    </message>
    <message>
        <source>the receiver gives no time</source>
        <translation>受信機が時刻を出力していません</translation>
    </message>
    <message>
        <source>the receiver has no fix</source>
        <translation>受信機は測位していません</translation>
    </message>
    <message>
        <source>the receiver simulates its time</source>
        <translation>受信機の時刻は模擬されたものです</translation>
    </message>
    <message>
        <source>the receiver gives no date; turn on a message that has one, such as RMC</source>
        <translation>受信機が日付を出力していません。RMC など日付を含むメッセージを有効にしてください</translation>
    </message>
    <message>
        <source>the receiver&apos;s date may be 1024 weeks off; set this computer&apos;s date, or give today&apos;s in the options of the connection</source>
        <translation>受信機の日付が 1024 週ずれている可能性があります。このコンピューターの日付を合わせるか、接続オプションで今日の日付を指定してください</translation>
    </message>
    <message>
        <source>the receiver does not know the UTC offset yet, which takes up to 12.5 min</source>
        <translation>受信機はまだ UTC オフセットを取得していません。最大 12.5 分かかります</translation>
    </message>
    <message>
        <source>the receiver&apos;s time differs from this computer&apos;s, and it does not say whether it knows the UTC offset; that is sure after 12.5 min with a fix</source>
        <translation>受信機の時刻がこのコンピューターと異なり、UTC オフセットを取得済みかどうかも不明です。測位が 12.5 分続けば確実になります</translation>
    </message>
    <message>
        <source>waiting for three times that arrive at an even pace</source>
        <translation>等間隔で届く時刻を 3 回待っています</translation>
    </message>
    <message>
        <source>cannot send to %1: %2; chronyd has to run with “refclock SOCK %1”, and this user has to be allowed to write there</source>
        <translation>%1 に送信できません: %2。chronyd が「refclock SOCK %1」で動作し、このユーザーに書き込み権限があることが必要です</translation>
    </message>
    <message>
        <source>cannot write to shared memory unit %1: %2; ntpd or chronyd has to run with that unit, and this user has to be allowed to write to it</source>
        <translation>共有メモリのユニット %1 に書き込めません: %2。ntpd か chronyd がそのユニットで動作し、このユーザーに書き込み権限があることが必要です</translation>
    </message>
    <message>
        <source>Commands from Binnacle&apos;s console</source>
        <translation>Binnacle のコンソールから送信したコマンド</translation>
    </message>
    <message>
        <source>“%1…” is too long for a script</source>
        <translation>「%1…」はスクリプトには長すぎます</translation>
    </message>
    <message>
        <source>Ask for: %1</source>
        <translation>要求: %1</translation>
    </message>
    <message>
        <source>Bytes in hex, as they are</source>
        <translation>16 進のバイト列をそのまま送信</translation>
    </message>
    <message>
        <source>A line of text, as it is</source>
        <translation>1 行のテキストをそのまま送信</translation>
    </message>
    <message>
        <source>Add the framing and checksum</source>
        <translation>フレームとチェックサムを付加</translation>
    </message>
    <message>
        <source>bytes in hex</source>
        <translation>16 進バイト列</translation>
    </message>
    <message>
        <source>text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>it took %1 transmissions; the delay counts from the last</source>
        <translation>%1 回の送信が必要でした。応答時間は最後の送信からの値です</translation>
    </message>
    <message>
        <source>sent; no reply came, and none is known to be due</source>
        <translation>送信済み。応答はなく、応答があるはずかどうかも分かっていません</translation>
    </message>
    <message>
        <source>sent; what came after it may or may not be its reply</source>
        <translation>送信済み。その後に届いたものが応答とは限りません</translation>
    </message>
    <message>
        <source>the receiver refused the command: it lacks it, does not accept these values, or is not ready</source>
        <translation>受信機がコマンドを拒否しました: 未対応か、この値を受け付けないか、準備ができていません</translation>
    </message>
    <message>
        <source>not every command was answered</source>
        <translation>応答のないコマンドがあります</translation>
    </message>
    <message>
        <source>not sent: %1</source>
        <translation>未送信: %1</translation>
    </message>
    <message>
        <source>This changes a port&apos;s speed, framing or protocol, and can cut the link. To recover, connect again and let Binnacle search.</source>
        <translation>ポートの速度、データ形式またはプロトコルを変更するため、通信が切れることがあります。その場合は接続し直して Binnacle に検索させてください。</translation>
    </message>
    <message>
        <source>at most %1 bytes are sent at a time</source>
        <translation>一度に送信できるのは %1 バイトまでです</translation>
    </message>
    <message>
        <source>--line-end goes with --text</source>
        <translation>--line-end は --text と一緒に使います</translation>
    </message>
    <message>
        <source>no binary protocol is known to frame this in; choose the protocol, or send the whole frame with --hex</source>
        <translation>フレーム化に使うバイナリプロトコルが不明です。プロトコルを選ぶか、フレーム全体を --hex で送信してください</translation>
    </message>
    <message>
        <source>--line-end takes crlf, cr, lf or none</source>
        <translation>--line-end には crlf、cr、lf、none のいずれかを指定します</translation>
    </message>
    <message>
        <source>this is not text; send its bytes with --hex</source>
        <translation>テキストではありません。バイト列を --hex で送信してください</translation>
    </message>
    <message>
        <source>use --hex HEX or --text LINE, with --frame to add the framing</source>
        <translation>--hex HEX または --text LINE を使ってください。--frame でフレームを付加します</translation>
    </message>
    <message>
        <source>the receiver&apos;s protocol is unknown; use --hex or --text</source>
        <translation>受信機のプロトコルが不明です。--hex または --text を使ってください</translation>
    </message>
    <message>
        <source>a quote is not closed</source>
        <translation>引用符が閉じられていません</translation>
    </message>
    <message>
        <source>“%1” is not NAME=VALUE</source>
        <translation>「%1」は NAME=VALUE の形ではありません</translation>
    </message>
    <message>
        <source>Simulator: a timing receiver is as another program left it.</source>
        <translation>シミュレーター: タイミング受信機を、別のプログラムが残した設定で始めます。</translation>
    </message>
    <message>
        <source>Simulator: %1. KIND@FROM-UNTIL limits it to those seconds. May be repeated.</source>
        <translation>シミュレーター: %1。KIND@FROM-UNTIL でその秒数の間に限定します。複数回指定できます。</translation>
    </message>
    <message>
        <source>Recording (pcapng)</source>
        <translation>記録 (pcapng)</translation>
    </message>
    <message>
        <source>Opens in Binnacle with the same fixes and dates.</source>
        <translation>Binnacle で同じ測位と日付のまま開けます。</translation>
    </message>
    <message>
        <source>the range begins or ends in %1 s with no data, which the recording does not show; widen it to the next epoch</source>
        <translation>範囲の始めまたは終わりに %1 s のデータのない時間があり、記録には現れません。次のエポックまで範囲を広げてください</translation>
    </message>
    <message>
        <source>there was nothing to export in the selection</source>
        <translation>選択範囲にはエクスポートするものがありませんでした</translation>
    </message>
    <message>
        <source>the start of this connection is no longer kept, so the selection cannot be found; export by its times instead</source>
        <translation>この接続の先頭はもう保持されていないため、選択範囲が見つかりません。代わりに時刻を指定してエクスポートしてください</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>%1 and %2 overlap from %3 to %4, and both are read</source>
        <translation>%1 と %2 は %3 から %4 まで重複しており、両方を読み込みます</translation>
    </message>
    <message>
        <source>%1 more files overlap</source>
        <translation>ほかに %1 個のファイルが重複しています</translation>
    </message>
    <message>
        <source>only files and folders can be read as one log, and %1 is neither</source>
        <translation>1 つのログとして読めるのはファイルとフォルダーだけで、%1 はどちらでもありません</translation>
    </message>
    <message>
        <source>at most %1 files can be read as one log; open fewer</source>
        <translation>1 つのログとして読めるのは最大 %1 ファイルです。数を減らしてください</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>除外: %1</translation>
    </message>
    <message>
        <source>left out, with no receiver data: %1</source>
        <translation>受信機のデータがないため除外: %1</translation>
    </message>
    <message>
        <source>there is no log in %1</source>
        <translation>%1 にログがありません</translation>
    </message>
    <message>
        <source>left out, as exported from the other files: %1</source>
        <translation>ほかのファイルからのエクスポートのため除外: %1</translation>
    </message>
    <message>
        <source>read in the order of their names, for lack of dates: %1</source>
        <translation>日付がないため名前順に読み込み: %1</translation>
    </message>
    <message>
        <source>byte %1: %2 → %3</source>
        <translation>バイト %1: %2 → %3</translation>
    </message>
    <message>
        <source>The packets are the same, byte for byte.</source>
        <translation>パケットはすべてのバイトが同じです。</translation>
    </message>
    <message>
        <source>Damaged: %1</source>
        <translation>破損: %1</translation>
    </message>
    <message>
        <source>Not part of any packet</source>
        <translation>パケット外のデータ</translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation>不明なメッセージ</translation>
    </message>
    <message>
        <source>that part of the connection is no longer kept</source>
        <translation>通信のその部分はもう保持されていません</translation>
    </message>
    <message>
        <source>after the length, give the cable&apos;s velocity factor (0.4 to 1) or one of these types: %1</source>
        <translation>長さの後にケーブルの波長短縮率 (0.4～1) か、次の種類のいずれかを指定してください: %1</translation>
    </message>
    <message>
        <source>write each cable as a length and a type, such as 15 m RG-58</source>
        <translation>各ケーブルは 15 m RG-58 のように長さと種類で指定してください</translation>
    </message>
    <message>
        <source>Give position and time</source>
        <translation>位置と時刻を与える</translation>
    </message>
    <message>
        <source>add the height above the WGS 84 ellipsoid, in metres</source>
        <translation>WGS 84 楕円体高をメートルで追加してください</translation>
    </message>
    <message>
        <source>a WGS 84 latitude, longitude and height above the ellipsoid of -1000 to 18000 m, such as 48.1,11.5,520</source>
        <translation>WGS 84 の緯度、経度、楕円体高 (-1000～18000 m)。例: 48.1,11.5,520</translation>
    </message>
    <message>
        <source>one or more of %1</source>
        <translation>%1 のうち 1 つ以上</translation>
    </message>
    <message>
        <source>Pulse (PPS)</source>
        <translation>パルス (PPS)</translation>
    </message>
    <message>
        <source>Antenna cable delay</source>
        <translation>アンテナケーブル遅延</translation>
    </message>
    <message>
        <source>The pulse is sent earlier by this much, to make up for the cable.</source>
        <translation>ケーブルの分を補うため、パルスをこの時間だけ早めます。</translation>
    </message>
    <message>
        <source>The pulse moves by the change in the delay.</source>
        <translation>遅延の変更分だけパルスが移動します。</translation>
    </message>
    <message>
        <source>Pulse output</source>
        <translation>パルス出力</translation>
    </message>
    <message>
        <source>Whether there is a pulse at the PPS connector.</source>
        <translation>PPS 端子にパルスを出すかどうか。</translation>
    </message>
    <message>
        <source>The pulse stops or starts.</source>
        <translation>パルスが停止または開始します。</translation>
    </message>
    <message>
        <source>Edge that is on time</source>
        <translation>正時のエッジ</translation>
    </message>
    <message>
        <source>A rising edge makes a positive pulse.</source>
        <translation>立ち上がりエッジでは正のパルスになります。</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>立ち上がり</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>立ち下がり</translation>
    </message>
    <message>
        <source>Equipment that triggers on the old edge sees a step of the pulse&apos;s width.</source>
        <translation>元のエッジでトリガーする機器では、パルス幅の分だけ跳びます。</translation>
    </message>
    <message>
        <source>Send the pulse</source>
        <translation>パルスを出す条件</translation>
    </message>
    <message>
        <source>Whether the pulse goes on when satellites are lost.</source>
        <translation>衛星を失ってもパルスを続けるかどうか。</translation>
    </message>
    <message>
        <source>always</source>
        <translation>常に</translation>
    </message>
    <message>
        <source>The pulse stops whenever the condition is not met.</source>
        <translation>条件を満たさない間はパルスが止まります。</translation>
    </message>
    <message>
        <source>Pulse period</source>
        <translation>パルス周期</translation>
    </message>
    <message>
        <source>The time from one pulse to the next.</source>
        <translation>パルスから次のパルスまでの時間。</translation>
    </message>
    <message>
        <source>every second</source>
        <translation>毎秒</translation>
    </message>
    <message>
        <source>even seconds</source>
        <translation>偶数秒</translation>
    </message>
    <message>
        <source>The pulse of every odd second stops or starts.</source>
        <translation>奇数秒のパルスが停止または開始します。</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>パルス幅</translation>
    </message>
    <message>
        <source>How long each pulse lasts.</source>
        <translation>各パルスの長さ。</translation>
    </message>
    <message>
        <source>The edge that is not on time moves.</source>
        <translation>正時でない側のエッジが移動します。</translation>
    </message>
    <message>
        <source>The pulse follows</source>
        <translation>パルスの基準</translation>
    </message>
    <message>
        <source>Apart from whole seconds, these differ by nanoseconds.</source>
        <translation>整数秒を除けば、差はナノ秒程度です。</translation>
    </message>
    <message>
        <source>The pulse moves by the difference between the time scales.</source>
        <translation>時刻系の差だけパルスが移動します。</translation>
    </message>
    <message>
        <source>Date and time are sent in</source>
        <translation>日時の時刻系</translation>
    </message>
    <message>
        <source>GPS time is ahead of UTC by the leap seconds. Binnacle shows UTC either way.</source>
        <translation>GPS 時刻はうるう秒の分だけ UTC より進んでいます。Binnacle はどちらでも UTC を表示します。</translation>
    </message>
    <message>
        <source>For every other program that reads this port, the time jumps by the leap seconds.</source>
        <translation>このポートを読む他のプログラムでは、時刻がうるう秒の分だけ跳びます。</translation>
    </message>
    <message>
        <source>Antenna position</source>
        <translation>アンテナ位置</translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and height above the ellipsoid, not above sea level.</source>
        <translation>WGS 84 の緯度、経度、楕円体高 (標高ではありません)。</translation>
    </message>
    <message>
        <source>A running survey ends. Each metre of error in the position moves the pulse by up to 3.3 ns.</source>
        <translation>実行中のサーベイは終了します。位置の誤差 1 m ごとにパルスが最大 3.3 ns ずれます。</translation>
    </message>
    <message>
        <source>Constellations</source>
        <translation>衛星システム</translation>
    </message>
    <message>
        <source>The satellite systems that are used.</source>
        <translation>使用する衛星システム。</translation>
    </message>
    <message>
        <source>The receiver may lose its satellites for a while, and the pulse may step.</source>
        <translation>受信機が一時的に衛星を失い、パルスが跳ぶことがあります。</translation>
    </message>
    <message>
        <source>Survey length</source>
        <translation>サーベイの長さ</translation>
    </message>
    <message>
        <source>The number of fixes that are averaged, one a second; 86400 take a day.</source>
        <translation>平均する測位の数 (毎秒 1 回)。86400 で 1 日かかります。</translation>
    </message>
    <message>
        <source>Survey when no position is saved</source>
        <translation>保存位置がなければサーベイ</translation>
    </message>
    <message>
        <source>The receiver then surveys by itself after power-on.</source>
        <translation>電源投入後に受信機が自動でサーベイします。</translation>
    </message>
    <message>
        <source>Save the position when a survey ends</source>
        <translation>サーベイ終了時に位置を保存</translation>
    </message>
    <message>
        <source>It is then used at once after the next power-on.</source>
        <translation>次回の電源投入後すぐに使われます。</translation>
    </message>
    <message>
        <source>Control loop</source>
        <translation>制御ループ</translation>
    </message>
    <message>
        <source>Recovery from holdover</source>
        <translation>ホールドオーバーからの復帰</translation>
    </message>
    <message>
        <source>The loop settles anew, and may lose lock meanwhile.</source>
        <translation>ループが再び整定するまで、ロックが外れることがあります。</translation>
    </message>
    <message>
        <source>Jam threshold</source>
        <translation>ジャム同期のしきい値</translation>
    </message>
    <message>
        <source>A pulse that is further off is stepped into place, not steered.</source>
        <translation>これ以上ずれたパルスは、徐々にではなく一度に合わせます。</translation>
    </message>
    <message>
        <source>Time constant</source>
        <translation>時定数</translation>
    </message>
    <message>
        <source>Over shorter times the oscillator sets the stability, over longer times the satellites.</source>
        <translation>これより短い時間では発振器が、長い時間では衛星が安定度を決めます。</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>ダンピング</translation>
    </message>
    <message>
        <source>Below 0.7 the loop overshoots; above 1.5 it settles slowly.</source>
        <translation>0.7 未満ではオーバーシュートし、1.5 を超えると整定が遅くなります。</translation>
    </message>
    <message>
        <source>Largest frequency offset</source>
        <translation>最大周波数オフセット</translation>
    </message>
    <message>
        <source>How far the frequency may be pulled to steer the pulse back.</source>
        <translation>パルスを戻すために周波数をずらしてよい範囲。</translation>
    </message>
    <message>
        <source>Gain and voltages</source>
        <translation>ゲインと電圧</translation>
    </message>
    <message>
        <source>Oscillator gain</source>
        <translation>発振器のゲイン</translation>
    </message>
    <message>
        <source>How the frequency changes with the control voltage, with its sign.</source>
        <translation>制御電圧に対する周波数の変化 (符号付き)。</translation>
    </message>
    <message>
        <source>Lowest control voltage</source>
        <translation>制御電圧の下限</translation>
    </message>
    <message>
        <source>The loop stays above it.</source>
        <translation>ループはこれを下回りません。</translation>
    </message>
    <message>
        <source>Highest control voltage</source>
        <translation>制御電圧の上限</translation>
    </message>
    <message>
        <source>The loop stays below it.</source>
        <translation>ループはこれを上回りません。</translation>
    </message>
    <message>
        <source>Control voltage at power-on</source>
        <translation>電源投入時の制御電圧</translation>
    </message>
    <message>
        <source>The nearer it is to the locked voltage, the sooner the loop locks.</source>
        <translation>ロック時の電圧に近いほど早くロックします。</translation>
    </message>
    <message>
        <source>These set the voltage on the oscillator. Limits that are too wide can damage it, and a gain of the wrong sign drives it to a limit.</source>
        <translation>これらは発振器にかかる電圧を決めます。範囲が広すぎると破損するおそれがあり、ゲインの符号を誤ると限界まで振れます。</translation>
    </message>
    <message>
        <source>Disciplining</source>
        <translation>同期制御</translation>
    </message>
    <message>
        <source>Start a survey</source>
        <translation>サーベイを開始</translation>
    </message>
    <message>
        <source>Averages fixes, then holds their mean as the position.</source>
        <translation>測位を平均し、その平均を位置として固定します。</translation>
    </message>
    <message>
        <source>The position in use is given up, and the pulse is less accurate until the survey ends.</source>
        <translation>使用中の位置を破棄します。測量が終わるまでパルスの精度は下がります。</translation>
    </message>
    <message>
        <source>Save the position</source>
        <translation>位置を保存</translation>
    </message>
    <message>
        <source>A saved position is used after the next power-on.</source>
        <translation>保存した位置は次回の電源投入後に使われます。</translation>
    </message>
    <message>
        <source>Delete the saved position</source>
        <translation>保存位置を削除</translation>
    </message>
    <message>
        <source>Delete the saved position before moving the antenna.</source>
        <translation>アンテナを移す前に保存位置を削除してください。</translation>
    </message>
    <message>
        <source>After the next power-on the receiver has to survey again.</source>
        <translation>次回の電源投入後に再びサーベイが必要になります。</translation>
    </message>
    <message>
        <source>Enter holdover</source>
        <translation>ホールドオーバー開始</translation>
    </message>
    <message>
        <source>Holdover ignores the satellites.</source>
        <translation>ホールドオーバーでは衛星を無視します。</translation>
    </message>
    <message>
        <source>Lock is lost, and the pulse and the frequency drift until holdover is ended.</source>
        <translation>ロックが外れ、ホールドオーバーを終えるまでパルスと周波数がドリフトします。</translation>
    </message>
    <message>
        <source>End holdover</source>
        <translation>ホールドオーバー終了</translation>
    </message>
    <message>
        <source>Ending it follows the satellites again.</source>
        <translation>終了すると再び衛星に追従します。</translation>
    </message>
    <message>
        <source>The pulse is steered or stepped back into place.</source>
        <translation>パルスは徐々に、または一度に正しい位置へ戻ります。</translation>
    </message>
    <message>
        <source>Enter recovery</source>
        <translation>復帰を開始</translation>
    </message>
    <message>
        <source>Recovery steers the pulse back quickly.</source>
        <translation>復帰ではパルスを速やかに戻します。</translation>
    </message>
    <message>
        <source>Lock is lost, the frequency is pulled, and the pulse may step.</source>
        <translation>ロックが外れ、周波数がずれ、パルスが跳ぶことがあります。</translation>
    </message>
    <message>
        <source>Jam the pulse</source>
        <translation>ジャム同期</translation>
    </message>
    <message>
        <source>A jam steps the pulse into place.</source>
        <translation>ジャム同期ではパルスを一度に合わせます。</translation>
    </message>
    <message>
        <source>The pulse steps by its present error.</source>
        <translation>パルスが現在の誤差の分だけ跳びます。</translation>
    </message>
    <message>
        <source>Disciplining off</source>
        <translation>同期制御オフ</translation>
    </message>
    <message>
        <source>Off leaves the control voltage as it is.</source>
        <translation>オフでは制御電圧をそのままにします。</translation>
    </message>
    <message>
        <source>Lock is lost, and the oscillator runs free until disciplining is turned on.</source>
        <translation>ロックが外れ、同期制御をオンにするまで発振器は自走します。</translation>
    </message>
    <message>
        <source>Disciplining on</source>
        <translation>同期制御オン</translation>
    </message>
    <message>
        <source>On steers the oscillator.</source>
        <translation>オンでは発振器を制御します。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save all settings</source>
        <translation>すべての設定を保存</translation>
    </message>
    <message>
        <source>Keeps the settings, as they are now, over a power cycle.</source>
        <translation>現在の設定を電源を切っても保持します。</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>パルス</translation>
    </message>
    <message>
        <source>Oscillator</source>
        <translation>発振器</translation>
    </message>
    <message>
        <source>Lock is lost, the pulse stops and may step, and settings that were not saved are lost.</source>
        <translation>ロックが外れ、パルスが止まって跳ぶことがあり、未保存の設定は失われます。</translation>
    </message>
    <message>
        <source>Other satellites may be used, which can move the pulse; with too few, lock is lost.</source>
        <translation>使う衛星が変わってパルスが動くことがあり、少なすぎるとロックが外れます。</translation>
    </message>
    <message>
        <source>This model stores it at once, and 0 already allows for 30 m of cable.</source>
        <translation>この機種はすぐに保存し、0 の時点で 30 m のケーブルを見込んでいます。</translation>
    </message>
    <message>
        <source>a %1 has no steered oscillator</source>
        <translation>%1 には制御される発振器がありません</translation>
    </message>
    <message>
        <source>a control voltage outside %1 to %2 V</source>
        <translation>%1～%2 V の範囲外の制御電圧</translation>
    </message>
    <message>
        <source>the oscillator&apos;s gain cannot be 0</source>
        <translation>発振器のゲインは 0 にできません</translation>
    </message>
    <message>
        <source>the lowest control voltage has to be below the highest</source>
        <translation>制御電圧の下限は上限より低くしてください</translation>
    </message>
    <message>
        <source>the control voltage at power-on, %1 V, has to be within the limits of %2 to %3 V</source>
        <translation>電源投入時の制御電圧 %1 V は %2～%3 V の範囲内にしてください</translation>
    </message>
    <message>
        <source>with a satellite</source>
        <translation>衛星 1 機以上</translation>
    </message>
    <message>
        <source>with three satellites</source>
        <translation>衛星 3 機以上</translation>
    </message>
    <message>
        <source>Timing reports</source>
        <translation>タイミングレポート</translation>
    </message>
    <message>
        <source>Time of the pulse</source>
        <translation>パルスの時刻</translation>
    </message>
    <message>
        <source>Sends 8F-AB after each pulse.</source>
        <translation>各パルスの後に 8F-AB を送ります。</translation>
    </message>
    <message>
        <source>Timing status and alarms</source>
        <translation>タイミング状態とアラーム</translation>
    </message>
    <message>
        <source>Sends 8F-AC after each pulse.</source>
        <translation>各パルスの後に 8F-AC を送ります。</translation>
    </message>
    <message>
        <source>Clock bias by satellite</source>
        <translation>衛星ごとのクロックバイアス</translation>
    </message>
    <message>
        <source>Sends 8F-A7 each second.</source>
        <translation>毎秒 8F-A7 を送ります。</translation>
    </message>
    <message>
        <source>a %1 measures the gain by itself</source>
        <translation>%1 はゲインを自動で測定します</translation>
    </message>
    <message>
        <source>the settings of a timing receiver</source>
        <translation>タイミング受信機の設定</translation>
    </message>
    <message>
        <source>the receiver holds no position yet</source>
        <translation>受信機はまだ位置を固定していません</translation>
    </message>
    <message>
        <source>8E-A6 for the saved position; use 8E-4C or 8E-45 with segment 7</source>
        <translation>保存位置に対する 8E-A6 (セグメント 7 の 8E-4C か 8E-45 を使ってください)</translation>
    </message>
    <message>
        <source>TSIP can choose among gps, glonass, galileo, beidou and qzss</source>
        <translation>TSIP で選べるのは gps、glonass、galileo、beidou、qzss です</translation>
    </message>
    <message>
        <source>In test mode the receiver reports a false time to all that depends on it. A restart ends it.</source>
        <translation>テストモードでは、受信機に依存するすべての機器に偽の時刻が伝わります。再起動で終了します。</translation>
    </message>
    <message>
        <source>the receiver does not send it when asked; set %1 to 1</source>
        <translation>要求しても受信機が送信しません。%1 を 1 に設定してください</translation>
    </message>
    <message>
        <source>surveys are turned off; turn on survey-at-start first</source>
        <translation>測量がオフです。先に survey-at-start をオンにしてください</translation>
    </message>
    <message>
        <source>the id, sub-id, mode and data in hex, such as 90 01 00</source>
        <translation>ID、サブ ID、モード、データを 16 進数で (例: 90 01 00)</translation>
    </message>
    <message>
        <source>begin with an id from 90 to DF, the sub-id and the mode</source>
        <translation>90 から DF の ID、サブ ID、モードで始めてください</translation>
    </message>
    <message>
        <source>This begins a firmware upload, and can leave the receiver unusable. Use Trimble&apos;s own program for that.</source>
        <translation>ファームウェアの書き込みを開始します。受信機が使えなくなることがあります。Trimble 純正のプログラムを使ってください。</translation>
    </message>
    <message>
        <source>The codes of this reset are not known for certain, and a wrong one erases all settings. Save a profile first, or cycle the power instead.</source>
        <translation>このリセットのコードは確かではなく、誤るとすべての設定が消去されます。先にプロファイルを保存するか、代わりに電源を入れ直してください。</translation>
    </message>
    <message>
        <source>The data of the command that saves is not known, so it may store or erase anything. Use Trimble&apos;s own program to save.</source>
        <translation>保存コマンドのデータは不明なため、何が保存または消去されるかわかりません。保存には Trimble 純正のプログラムを使ってください。</translation>
    </message>
    <message>
        <source>It is not known what this sets in the receiver. Save a profile first.</source>
        <translation>受信機の何が設定されるかは不明です。先にプロファイルを保存してください。</translation>
    </message>
    <message>
        <source>Binnacle cannot configure the receiver through a port without TSIP. To recover, use the other port or cycle the power.</source>
        <translation>TSIP のないポートからは受信機を設定できません。復旧するには、他のポートを使うか電源を入れ直してください。</translation>
    </message>
    <message>
        <source>With every report off, the receiver is silent, and other programs will not find it. To recover, set rate-a1-00=1.</source>
        <translation>すべてのレポートをオフにすると受信機は何も送信せず、他のプログラムから見つかりません。復旧するには rate-a1-00=1 を設定してください。</translation>
    </message>
    <message>
        <source>the pulse is not accurate</source>
        <translation>パルスが不正確</translation>
    </message>
    <message>
        <source>no pulse</source>
        <translation>パルスなし</translation>
    </message>
    <message>
        <source>spoofing or multipath</source>
        <translation>スプーフィングまたはマルチパス</translation>
    </message>
    <message>
        <source>jamming</source>
        <translation>妨害波</translation>
    </message>
    <message>
        <source>no time from the satellites yet</source>
        <translation>衛星からの時刻は未取得</translation>
    </message>
    <message>
        <source>PDOP too high</source>
        <translation>PDOP が大きすぎます</translation>
    </message>
    <message>
        <source>usable satellites: %1</source>
        <translation>使用可能な衛星: %1</translation>
    </message>
    <message>
        <source>this receiver speaks TSIP v1; connect with the protocol tsip1</source>
        <translation>この受信機は TSIP v1 を使います。プロトコル tsip1 で接続してください</translation>
    </message>
    <message>
        <source>not known, so the time may be wrong; set report-time-scale to gps</source>
        <translation>不明なため、時刻が誤っている可能性があります。report-time-scale を gps に設定してください</translation>
    </message>
    <message>
        <source>with a fix</source>
        <translation>測位中</translation>
    </message>
    <message>
        <source>while it is accurate</source>
        <translation>正確な間</translation>
    </message>
    <message>
        <source>The sign has not been verified on this receiver; check it with a counter.</source>
        <translation>この受信機では符号は未確認です。カウンターで確認してください。</translation>
    </message>
    <message>
        <source>Pulse offset</source>
        <translation>パルスのオフセット</translation>
    </message>
    <message>
        <source>Moves the pulse, apart from the cable delay.</source>
        <translation>ケーブル遅延とは別にパルスをずらします。</translation>
    </message>
    <message>
        <source>The pulse moves by the change in the offset.</source>
        <translation>オフセットの変更分だけパルスがずれます。</translation>
    </message>
    <message>
        <source>Binnacle shows UTC, but is sure of it only with GPS or Galileo time.</source>
        <translation>Binnacle は UTC を表示しますが、確実なのは GPS 時刻または Galileo 時刻の場合だけです。</translation>
    </message>
    <message>
        <source>Signals weaker than this are not used.</source>
        <translation>これより弱い信号は使いません。</translation>
    </message>
    <message>
        <source>Above this PDOP there is no position, and a survey waits.</source>
        <translation>PDOP がこれを超えると位置は得られず、測量は待機します。</translation>
    </message>
    <message>
        <source>Anti-jamming</source>
        <translation>妨害波対策</translation>
    </message>
    <message>
        <source>Turns on the receiver&apos;s own defence against jamming.</source>
        <translation>受信機自身の妨害波対策を有効にします。</translation>
    </message>
    <message>
        <source>While it is off, Binnacle asks for it; a program that only listens gets none.</source>
        <translation>オフの間は Binnacle が要求します。受信のみのプログラムには届きません。</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>the pulse is off; turn it on as well</source>
        <translation>パルスがオフです。あわせてオンにしてください</translation>
    </message>
    <message>
        <source>The log has changed since it was opened. Open it again.</source>
        <translation>ログは開いた後に変更されました。開き直してください。</translation>
    </message>
    <message>
        <source>What came before %1 is no longer kept, and is left out. Record a connection to keep all of it.</source>
        <translation>%1 より前のデータはもう保持されていないため、含まれません。すべて残すには通信を記録してください。</translation>
    </message>
    <message>
        <source>The log does not say whether the receiver had a fix.</source>
        <translation>受信機が測位していたかどうかはログからわかりません。</translation>
    </message>
    <message>
        <source>There was no fix in %1.</source>
        <translation>%1 の間、測位できませんでした。</translation>
    </message>
    <message>
        <source>There was a fix for %1 of %2.</source>
        <translation>%2 のうち %1 の時間で測位していました。</translation>
    </message>
    <message>
        <source>The receiver had no fix for %1, from %2.</source>
        <translation>%2 から %1 の間、測位できませんでした。</translation>
    </message>
    <message>
        <source>The receiver had no fix %3 times; the longest was %1, from %2.</source>
        <translation>未測位が %3 回ありました。最長は %2 からの %1 です。</translation>
    </message>
    <message>
        <source>No data came for %1, from %2.</source>
        <translation>%2 から %1 の間、データがありません。</translation>
    </message>
    <message>
        <source>The data have %3 gaps; the longest is %1, from %2.</source>
        <translation>データの欠落が %3 回あります。最長は %2 からの %1 です。</translation>
    </message>
    <message>
        <source>The fix was 2D, dead-reckoned or simulated for %1 of the time.</source>
        <translation>時間の %1 は 2D、推測航法、またはシミュレーションの測位でした。</translation>
    </message>
    <message>
        <source>The receiver&apos;s time jumped away and back, which counts as no gap. Such jumps: %1.</source>
        <translation>受信機の時刻が飛んで戻りました。欠落には数えません。回数: %1。</translation>
    </message>
    <message>
        <source>The log&apos;s time goes back, so what is missing there is unknown and some times may count twice.</source>
        <translation>ログの時刻が戻っています。そこでの欠落は不明で、同じ時間を二重に数えている可能性があります。</translation>
    </message>
    <message>
        <source>The receiver gave no time, so durations are estimates.</source>
        <translation>受信機が時刻を出力しなかったため、時間の長さは推定値です。</translation>
    </message>
    <message>
        <source>The scatter is not judged: that takes %1 fixes, and the log has %2.</source>
        <translation>ばらつきは判定しません。%1 回の測位が必要ですが、ログには %2 回しかありません。</translation>
    </message>
    <message>
        <source>The scatter is not judged: most fixes repeat the one before, so the receiver pins or rounds its position.</source>
        <translation>ばらつきは判定しません。ほとんどの測位が直前と同じで、受信機が位置を固定するか丸めています。</translation>
    </message>
    <message>
        <source>Half of the fixes lay within %1 of the known position, and 95% within %2.</source>
        <translation>測位の半数は既知の位置から %1 以内、95% は %2 以内でした。</translation>
    </message>
    <message>
        <source>Half of the fixes lay within %1 of their mean, and 95% within %2.</source>
        <translation>測位の半数は平均位置から %1 以内、95% は %2 以内でした。</translation>
    </message>
    <message>
        <source>Errors change slowly, so less than an hour of fixes may look better than a day would.</source>
        <translation>誤差はゆっくり変化するため、1 時間未満の測位は 1 日の測位より良く見えることがあります。</translation>
    </message>
    <message>
        <source>Wild fixes lay up to %1 away, which distorts the mean and the RMS.</source>
        <translation>最大 %1 離れた外れ値があり、平均と RMS をゆがめています。</translation>
    </message>
    <message>
        <source>Scatter about the mean is not accuracy: an error that all fixes share does not show. That takes a known position.</source>
        <translation>平均まわりのばらつきは確度ではありません。すべての測位に共通する誤差は現れないため、既知の位置が必要です。</translation>
    </message>
    <message>
        <source>Most fixes lie over %1 from the known position. Check that position and its datum.</source>
        <translation>ほとんどの測位が既知の位置から %1 以上離れています。その位置と測地系を確認してください。</translation>
    </message>
    <message>
        <source>The receiver moved, so its accuracy cannot be told. Report on a time when it stood still.</source>
        <translation>受信機が移動したため、精度はわかりません。静止していた時間のレポートを作成してください。</translation>
    </message>
    <message>
        <source>With no position, the accuracy cannot be told.</source>
        <translation>位置がないため、精度はわかりません。</translation>
    </message>
    <message>
        <source>Held and dead-reckoned positions are not measured and say nothing of the accuracy. Left out: %1.</source>
        <translation>固定位置と推測航法の位置は測定値ではなく、精度を示しません。除外数: %1。</translation>
    </message>
    <message>
        <source>Positions in an unknown datum cannot be converted to WGS 84. Left out: %1.</source>
        <translation>不明な測地系の位置は WGS 84 に変換できません。除外数: %1。</translation>
    </message>
    <message>
        <source>A fix used %1 satellites on average, and %2 at the least.</source>
        <translation>測位に使用した衛星は平均 %1 機、最少 %2 機でした。</translation>
    </message>
    <message>
        <source>The log has no signal levels, so the antenna and the sky are not judged.</source>
        <translation>ログに信号レベルがないため、アンテナと上空の状況は判定しません。</translation>
    </message>
    <message>
        <source>Signal levels are in amplitude units, which differ between models and are not judged.</source>
        <translation>信号レベルは機種ごとに異なる振幅単位のため、判定しません。</translation>
    </message>
    <message>
        <source>Signal levels are not judged: no tracked satellite is known to have been above %1°.</source>
        <translation>信号レベルは判定しません。仰角 %1° 以上とわかる追尾衛星がありません。</translation>
    </message>
    <message>
        <source>Signals from above %1° averaged %2 dB-Hz.</source>
        <translation>仰角 %1° 以上の信号は平均 %2 dB-Hz でした。</translation>
    </message>
    <message>
        <source>Satellites take 12 hours to pass over the whole sky, so an obstruction may not show here.</source>
        <translation>衛星が全天を通過するには 12 時間かかるため、障害物がここに現れないことがあります。</translation>
    </message>
    <message>
        <source>Satellites above %1° were mostly not tracked near azimuth %2. Something may be in the way.</source>
        <translation>方位角 %2 付近では、仰角 %1° 以上の衛星の多くが追尾されていません。障害物の可能性があります。</translation>
    </message>
    <message>
        <source>The oscillator was in holdover for %1.</source>
        <translation>発振器は %1 の間ホールドオーバーでした。</translation>
    </message>
    <message>
        <source>This receiver does not steer its oscillator, so its offsets are not judged.</source>
        <translation>この受信機は発振器を制御しないため、オフセットは判定しません。</translation>
    </message>
    <message>
        <source>The receiver put its pulse&apos;s offset at %1 ns RMS.</source>
        <translation>受信機の推定では、パルスのオフセットは %1 ns RMS でした。</translation>
    </message>
    <message>
        <source>Timing figures are the receiver&apos;s own estimates. Its true error takes a better clock to measure.</source>
        <translation>タイミングの値は受信機自身の推定です。真の誤差の測定には、より良い時計が必要です。</translation>
    </message>
    <message>
        <source>The receiver reported “%1: %2” for %3.</source>
        <translation>受信機は %3 の間「%1: %2」を報告しました。</translation>
    </message>
    <message>
        <source>Restarts of the receiver: %1.</source>
        <translation>受信機の再起動: %1 回。</translation>
    </message>
    <message>
        <source>%1 of the packets were damaged.</source>
        <translation>パケットの %1 が破損していました。</translation>
    </message>
    <message>
        <source>About the file: %1</source>
        <translation>ファイルについて: %1</translation>
    </message>
    <message>
        <source>The mean of %1 fixes over %2.</source>
        <translation>%2 にわたる %1 回の測位の平均。</translation>
    </message>
    <message>
        <source>That is short: it can be metres off, and a day or more is better.</source>
        <translation>短いため数メートルずれることがあります。1 日以上を推奨します。</translation>
    </message>
    <message>
        <source>the receiver held its position all that time; a mean needs 3D fixes</source>
        <translation>受信機はその間ずっと位置を固定していました。平均には 3D 測位が必要です</translation>
    </message>
    <message>
        <source>there is no 3D fix in WGS 84 to take the mean of</source>
        <translation>平均できる WGS 84 の 3D 測位がありません</translation>
    </message>
    <message>
        <source>the fixes scatter over %1 m, so the antenna did not stand still</source>
        <translation>測位が %1 m にわたって散らばっており、アンテナは静止していません</translation>
    </message>
    <message>
        <source>a mean is taken of a log file</source>
        <translation>平均はログファイルから求めます</translation>
    </message>
    <message>
        <source>the title is longer than %1 characters</source>
        <translation>タイトルが %1 文字を超えています</translation>
    </message>
    <message>
        <source>the note is longer than %1 characters</source>
        <translation>メモが %1 文字を超えています</translation>
    </message>
    <message>
        <source>the receiver gave no time, position or satellites to report on</source>
        <translation>レポートにできる時刻、位置、衛星を受信機が出力していません</translation>
    </message>
    <message>
        <source>no data came in that time; it lies in a gap of the log</source>
        <translation>その時間にはデータがありません。ログの欠落区間にあたります</translation>
    </message>
    <message>
        <source>nothing lies in that time; the log gives no times</source>
        <translation>その時間にはデータがありません。ログに時刻がありません</translation>
    </message>
    <message>
        <source>nothing lies in that time; the log runs from %1 to %2</source>
        <translation>その時間にはデータがありません。ログは %1 から %2 までです</translation>
    </message>
    <message>
        <source>stopped before the end of the log</source>
        <translation>ログの終わりの前に停止しました</translation>
    </message>
    <message>
        <source>the field is empty</source>
        <translation>フィールドが空です</translation>
    </message>
    <message>
        <source>%1 has no field “%2”</source>
        <translation>%1 にフィールド「%2」はありません</translation>
    </message>
    <message>
        <source>“%1” is not a signal level, such as above 40 dB-Hz or above 6 AMU</source>
        <translation>「%1」は above 40 dB-Hz や above 6 AMU のような信号レベルではありません</translation>
    </message>
    <message>
        <source>“%1” is not a number of satellites</source>
        <translation>「%1」は衛星数ではありません</translation>
    </message>
    <message>
        <source>“%1” is not a distance, such as 50 m</source>
        <translation>「%1」は 50 m のような距離ではありません</translation>
    </message>
    <message>
        <source>give a limit: expect PDOP below 4</source>
        <translation>限度を指定してください: expect PDOP below 4</translation>
    </message>
    <message>
        <source>“%1” is not an expectation; write it like one of these: %2</source>
        <translation>「%1」は期待条件ではありません。次のように書いてください: %2</translation>
    </message>
    <message>
        <source>%1 is not a number; use “is”, “is not” or “contains”</source>
        <translation>%1 は数値ではありません。「is」「is not」「contains」を使ってください</translation>
    </message>
    <message>
        <source>give “within” and “for” once each</source>
        <translation>「within」と「for」はそれぞれ 1 回だけ指定してください</translation>
    </message>
    <message>
        <source>a reply or an identity does not change, so it takes no “for”</source>
        <translation>応答や識別情報は変化しないため、「for」は使えません</translation>
    </message>
    <message>
        <source>no reply came</source>
        <translation>応答がありませんでした</translation>
    </message>
    <message>
        <source>not met: %1</source>
        <translation>満たされませんでした: %1</translation>
    </message>
    <message>
        <source>held for only %1 of %2: %3</source>
        <translation>%2 のうち %1 しか続きませんでした: %3</translation>
    </message>
    <message>
        <source>the receiver stopped reporting it</source>
        <translation>受信機が報告しなくなりました</translation>
    </message>
    <message>
        <source>not met within %1: %2</source>
        <translation>%1 以内に満たされませんでした: %2</translation>
    </message>
    <message>
        <source>satellites: %1</source>
        <translation>衛星数: %1</translation>
    </message>
    <message>
        <source>the receiver reports no signal levels</source>
        <translation>受信機は信号レベルを報告しません</translation>
    </message>
    <message>
        <source>the levels are in %1, which cannot be compared with %2</source>
        <translation>レベルの単位は %1 で、%2 とは比較できません</translation>
    </message>
    <message>
        <source>%1 m away</source>
        <translation>%1 m 離れています</translation>
    </message>
    <message>
        <source>no alarms</source>
        <translation>アラームなし</translation>
    </message>
    <message>
        <source>name a setting and its value: set elevation-mask to 10</source>
        <translation>設定とその値を指定してください: set elevation-mask to 10</translation>
    </message>
    <message>
        <source>name an action: do cold-start</source>
        <translation>操作を指定してください: do cold-start</translation>
    </message>
    <message>
        <source>the script has no steps</source>
        <translation>スクリプトにステップがありません</translation>
    </message>
    <message>
        <source>this is not plain text</source>
        <translation>プレーンテキストではありません</translation>
    </message>
    <message>
        <source>a line has at most %1 characters</source>
        <translation>1 行は最大 %1 文字です</translation>
    </message>
    <message>
        <source>a script has at most %1 steps</source>
        <translation>スクリプトは最大 %1 ステップです</translation>
    </message>
    <message>
        <source>the script&apos;s version is “%1”, and this release reads version %2</source>
        <translation>スクリプトのバージョンは「%1」ですが、このリリースが読めるのはバージョン %2 です</translation>
    </message>
    <message>
        <source>name the receiver once, before the first step</source>
        <translation>受信機は最初のステップの前に 1 回だけ指定してください</translation>
    </message>
    <message>
        <source>the receiver has to be one of %1</source>
        <translation>受信機は %1 のいずれかにしてください</translation>
    </message>
    <message>
        <source>“save” stands alone, and keeps what the script has set</source>
        <translation>「save」は単独で書き、スクリプトが設定した内容を保存します</translation>
    </message>
    <message>
        <source>a step begins with send, set, load profile, save, do, wait or expect, not with “%1”</source>
        <translation>ステップは「%1」ではなく send、set、load profile、save、do、wait、expect で始めます</translation>
    </message>
    <message>
        <source>name a profile in the script&apos;s folder: load profile board.json</source>
        <translation>スクリプトのフォルダーにあるプロファイルを指定してください: load profile board.json</translation>
    </message>
    <message>
        <source>a script loads at most %1 profiles</source>
        <translation>スクリプトが読み込めるプロファイルは最大 %1 個です</translation>
    </message>
    <message>
        <source>%1 To allow it, begin the line with “force”.</source>
        <translation>%1 許可するには、行を「force」で始めてください。</translation>
    </message>
    <message>
        <source>the profile has no settings</source>
        <translation>プロファイルに設定がありません</translation>
    </message>
    <message>
        <source>the baud rate and framing cannot be changed over a network link</source>
        <translation>ネットワーク接続ではボーレートとフレーム形式を変更できません</translation>
    </message>
    <message>
        <source>no line before this one sets anything that is left to save</source>
        <translation>これより前の行に未保存の設定はありません</translation>
    </message>
    <message>
        <source>%1 has no report “%2”; “binnacle-cli messages %1” lists them</source>
        <translation>%1 にレポート「%2」はありません。「binnacle-cli messages %1」で一覧できます</translation>
    </message>
    <message>
        <source>%1 cannot report %2</source>
        <translation>%1 は %2 を報告できません</translation>
    </message>
    <message>
        <source>a reply can be expected only after “send”</source>
        <translation>応答を期待できるのは「send」の後だけです</translation>
    </message>
    <message>
        <source>no report of %1 has a field “%2”</source>
        <translation>%1 のどのレポートにもフィールド「%2」はありません</translation>
    </message>
    <message>
        <source>the script is for %1, and this receiver is %2</source>
        <translation>スクリプトは %1 用ですが、この受信機は %2 です</translation>
    </message>
    <message>
        <source>only the first %1 mistakes are named</source>
        <translation>最初の %1 件の誤りだけを示します</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
    <message>
        <source>checking the script against the receiver</source>
        <translation>スクリプトを受信機と照合しています</translation>
    </message>
    <message>
        <source>passed in %1</source>
        <translation>%1 で合格</translation>
    </message>
    <message>
        <source>the script has no mistakes</source>
        <translation>スクリプトに誤りはありません</translation>
    </message>
    <message>
        <source>failed at %1</source>
        <translation>不合格: %1</translation>
    </message>
    <message>
        <source>no step was run, because the script has mistakes</source>
        <translation>スクリプトに誤りがあるため、どのステップも実行しませんでした</translation>
    </message>
    <message>
        <source>not finished: %1</source>
        <translation>未完了: %1</translation>
    </message>
    <message>
        <source>answered by %1</source>
        <translation>%1 で応答</translation>
    </message>
    <message>
        <source>already set</source>
        <translation>設定済み</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>確認済み</translation>
    </message>
    <message>
        <source>the receiver never lost its fix, so it may not have restarted</source>
        <translation>受信機の測位が途切れなかったため、再起動していない可能性があります</translation>
    </message>
    <message>
        <source>“%1” is not a time of up to 168 h, such as 500 ms, 10 s or 2 min</source>
        <translation>「%1」は 500 ms、10 s、2 min のような 168 h 以内の時間ではありません</translation>
    </message>
    <message>
        <source>not reset, because no profile could be saved: %1</source>
        <translation>プロファイルを保存できなかったため、リセットしませんでした: %1</translation>
    </message>
    <message>
        <source>Saving a profile first…</source>
        <translation>先にプロファイルを保存しています…</translation>
    </message>
    <message>
        <source>Sending %1 of %2…</source>
        <translation>送信中 (%1/%2)…</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>Reset. The settings that could be read are in %1</source>
        <translation>リセットしました。読み取れた設定は %1 にあります</translation>
    </message>
    <message>
        <source>%1 has no actions</source>
        <translation>%1 には操作がありません</translation>
    </message>
    <message>
        <source>%1 has no action “%2”; it has %3</source>
        <translation>%1 に操作「%2」はありません。あるのは %3 です</translation>
    </message>
    <message>
        <source>no time is sent: %1</source>
        <translation>時刻は送信されていません: %1</translation>
    </message>
    <message>
        <source>sending the time; this computer&apos;s clock is %1 s ahead of it</source>
        <translation>時刻を送信中です。このコンピューターの時計は %1 s 進んでいます</translation>
    </message>
    <message>
        <source>sending the time; this computer&apos;s clock is %1 s behind it</source>
        <translation>時刻を送信中です。このコンピューターの時計は %1 s 遅れています</translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation>受信機が接続されていません</translation>
    </message>
    <message>
        <source>name chrony&apos;s socket or a shared memory unit</source>
        <translation>chrony のソケットか共有メモリのユニットを指定してください</translation>
    </message>
    <message>
        <source>the receiver no longer reports the survey, and holds no position from it</source>
        <translation>受信機はサーベイを報告しなくなり、その位置も固定していません</translation>
    </message>
    <message>
        <source>the receiver reports no survey; see whether %1 is on</source>
        <translation>受信機はサーベイを報告していません。%1 がオンか確認してください</translation>
    </message>
    <message>
        <source>Surveying: %1%</source>
        <translation>サーベイ中: %1%</translation>
    </message>
    <message>
        <source>The survey is complete.</source>
        <translation>サーベイが完了しました。</translation>
    </message>
    <message>
        <source>The position is %1.</source>
        <translation>位置は %1 です。</translation>
    </message>
    <message>
        <source>It is not saved.</source>
        <translation>保存されていません。</translation>
    </message>
    <message>
        <source>a script, a test or an action is running; stop it or wait for its end</source>
        <translation>スクリプト、テストまたは操作を実行中です。停止するか終了を待ってください</translation>
    </message>
    <message>
        <source>The profile&apos;s %1 is left out, since it holds only where the profile was made. If the antenna is still there, set it to %2 yourself.</source>
        <translation>プロファイルの %1 は作成した場所でのみ有効なため除外します。アンテナが同じ場所にあれば、自分で %2 に設定してください。</translation>
    </message>
    <message>
        <source>“%1” does not say when the fault begins and then ends; write it as antenna-fault@60-120 or silent@5min-1h</source>
        <translation>「%1」では障害の開始とその後の終了が分かりません。antenna-fault@60-120 や silent@5min-1h のように書いてください</translation>
    </message>
    <message>
        <source>its columns are not those of this test, or it is not in UTF-8 with commas; name a new file</source>
        <translation>列がこの検査のものと違うか、カンマ区切りの UTF-8 ではありません。新しいファイルを指定してください</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1、シリアル番号 %2</translation>
    </message>
    <message>
        <source>another board took its place during the test</source>
        <translation>検査中に別の基板に替わりました</translation>
    </message>
    <message>
        <source>it fell silent, or was pulled out, before the test ended</source>
        <translation>検査が終わる前に出力が止まったか、抜かれました</translation>
    </message>
    <message>
        <source>%1 sets and tests nothing, so every board would pass</source>
        <translation>%1 は何も設定・検査しないため、すべての基板が合格になります</translation>
    </message>
    <message>
        <source>%1 is not a port, and takes no commands</source>
        <translation>%1 はポートではなく、コマンドを受け付けません</translation>
    </message>
    <message>
        <source>%1 is not a pattern of ports; use *, ? or [0-3] in the last part of a name</source>
        <translation>%1 はポートのパターンではありません。名前の最後の部分に *、? または [0-3] を使ってください</translation>
    </message>
    <message>
        <source>name the ports to watch, such as /dev/ttyUSB0 or /dev/ttyUSB*</source>
        <translation>監視するポートを指定してください（例: /dev/ttyUSB0、/dev/ttyUSB*）</translation>
    </message>
    <message>
        <source>that is %1 ports, and at most %2 can be watched</source>
        <translation>ポートが %1 個あります。監視できるのは %2 個までです</translation>
    </message>
    <message>
        <source>the receiver reports its fix too seldom to time a start; set it to report each second</source>
        <translation>測位の出力間隔が長すぎて計測できません。毎秒出力するように設定してください</translation>
    </message>
    <message>
        <source>the receiver had no steady fix to start from; check the antenna, or use cold starts</source>
        <translation>スタート前に安定した測位がありませんでした。アンテナを確認するか、コールドスタートを使ってください</translation>
    </message>
    <message>
        <source>the fix was never lost, so the receiver did not start again</source>
        <translation>測位が途切れなかったため、受信機は再起動していません</translation>
    </message>
    <message>
        <source>no fix within %1 s</source>
        <translation>%1 秒以内に測位できませんでした</translation>
    </message>
    <message>
        <source>the receiver came back at %1; finding it may have added to the time</source>
        <translation>受信機は %1 で復帰しました。検出の時間が含まれている可能性があります</translation>
    </message>
    <message>
        <source>%1 has no command to restart it</source>
        <translation>%1 には再起動のコマンドがありません</translation>
    </message>
    <message>
        <source>%1 lacks this kind of start; it has: %2</source>
        <translation>%1 にはこの種類のスタートがありません。使えるもの: %2</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, for the head of an HTML page.</extracomment>
        <translation>ja</translation>
    </message>
    <message>
        <source>there is no font to write a PDF with; install fonts-dejavu-core</source>
        <translation>PDF に使うフォントがありません。fonts-dejavu-core をインストールしてください</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2 ページ</translation>
    </message>
    <message>
        <source>East and north, m</source>
        <translation>東と北、m</translation>
    </message>
    <message>
        <source>%1 outside</source>
        <translation>範囲外 %1</translation>
    </message>
    <message>
        <source>Per cent of fixes within a distance, m</source>
        <translation>距離 (m) 以内の測位の割合</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Position plot</source>
        <translation>位置のプロット</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>軌跡</translation>
    </message>
    <message>
        <source>Receiver report</source>
        <translation>受信機レポート</translation>
    </message>
    <message>
        <source>Made by Binnacle %1 on %2 UTC</source>
        <translation>Binnacle %1 で %2 UTC に作成</translation>
    </message>
    <message>
        <source>Part of %1</source>
        <translation>%1 の一部</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 ～ %2 UTC</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>測位率</translation>
    </message>
    <message>
        <source>Signal above %1°</source>
        <translation>%1° 以上の信号</translation>
    </message>
    <message>
        <source>What this report cannot judge</source>
        <translation>このレポートで判定できないこと</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>受信機</translation>
    </message>
    <message>
        <source>The receiver reported no settings.</source>
        <translation>受信機は設定を報告していません。</translation>
    </message>
    <message>
        <source>Settings, as last reported</source>
        <translation>最後に報告された設定</translation>
    </message>
    <message>
        <source>A gap counts in full as time with no fix. In the plots it is grey, and a long one is drawn shorter.</source>
        <translation>欠落はすべて未測位の時間に数えます。グラフでは灰色で、長い欠落は短く描かれます。</translation>
    </message>
    <message>
        <source>Distances are from the known position.</source>
        <translation>距離は既知の位置からのものです。</translation>
    </message>
    <message>
        <source>Distances are from the mean.</source>
        <translation>距離は平均位置からのものです。</translation>
    </message>
    <message>
        <source>The solid circle holds half of the fixes (CEP50), the dashed one 95% (CEP95).</source>
        <translation>実線の円は測位の半数 (CEP50)、破線の円は 95% (CEP95) を含みます。</translation>
    </message>
    <message>
        <source>These and the farthest fix are of an even sample of %1 fixes.</source>
        <translation>これらと最も遠い測位は、等間隔に抽出した %1 回の測位によります。</translation>
    </message>
    <message>
        <source>Left: the mean of each satellite&apos;s strongest signal, ± one standard deviation. Right: the mean by direction, with rings at 30° and 60°; no satellite was reported where it is white.</source>
        <translation>左: 各衛星の最も強い信号の平均 ± 標準偏差。右: 方向ごとの平均 (円は 30° と 60°)。白い部分では衛星が報告されていません。</translation>
    </message>
    <message>
        <source>Height above sea level, m</source>
        <translation>標高、m</translation>
    </message>
    <message>
        <source>Height above the ellipsoid, m</source>
        <translation>楕円体高、m</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>時間変化</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Tracked</source>
        <translation>追尾</translation>
    </message>
    <message>
        <source>Signal level, %1</source>
        <translation>信号レベル、%1</translation>
    </message>
    <message>
        <source>Speed, m/s</source>
        <translation>速度、m/s</translation>
    </message>
    <message>
        <source>Horizontal distance, m</source>
        <translation>水平距離、m</translation>
    </message>
    <message>
        <source>Times are UTC. Where a point stands for many epochs, the line is their mean and the pale band their range.</source>
        <translation>時刻は UTC です。1 点が複数のエポックを表す場合、線は平均、薄い帯は範囲です。</translation>
    </message>
    <message>
        <source>Quantisation error, ns</source>
        <translation>量子化誤差、ns</translation>
    </message>
    <message>
        <source>Clock bias, ns</source>
        <translation>クロックバイアス, ns</translation>
    </message>
    <message>
        <source>Pulse offset, ns</source>
        <translation>パルスオフセット、ns</translation>
    </message>
    <message>
        <source>Clock rate, ppb</source>
        <translation>クロックレート, ppb</translation>
    </message>
    <message>
        <source>Oscillator offset, ppb</source>
        <translation>発振器オフセット、ppb</translation>
    </message>
    <message>
        <source>Control voltage, V</source>
        <translation>制御電圧、V</translation>
    </message>
    <message>
        <source>Temperature, °C</source>
        <translation>温度、°C</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>安定度</translation>
    </message>
    <message>
        <source>The error bars hold 68%.</source>
        <translation>エラーバーは 68% の範囲です。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>There were no events.</source>
        <translation>イベントはありませんでした。</translation>
    </message>
    <message>
        <source>%1 of %2 events are listed, with faults and warnings preferred. “binnacle-cli events” prints them all.</source>
        <translation>%2 件中 %1 件のイベントを、障害と警告を優先して掲載しています。「binnacle-cli events」ですべて出力できます。</translation>
    </message>
    <message>
        <source>the name of a report has to end in .pdf, .html or .json</source>
        <translation>レポートの名前は .pdf、.html、.json のいずれかで終わる必要があります</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>%1, %2 m above the ellipsoid</source>
        <translation>%1、楕円体高 %2 m</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>不良</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>機種</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>報告なし</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>シリアル番号</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャンネル数</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Week rollover</source>
        <translation>週番号のロールオーバー</translation>
    </message>
    <message>
        <source>Dates corrected by %1 weeks</source>
        <translation>日付を %1 週補正</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>エポック数</translation>
    </message>
    <message>
        <source>Good packets</source>
        <translation>正常パケット</translation>
    </message>
    <message>
        <source>Damaged packets</source>
        <translation>破損パケット</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Percentage</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>Weak fix: 2D, dead reckoning or simulated</source>
        <translation>弱い測位: 2D、推測航法、シミュレーション</translation>
    </message>
    <message>
        <source>Longest outages</source>
        <translation>長い中断</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>時刻 (UTC)</translation>
    </message>
    <message>
        <source>Known position</source>
        <translation>既知の位置</translation>
    </message>
    <message>
        <source>Held position</source>
        <translation>固定位置</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>測位数</translation>
    </message>
    <message>
        <source>Horizontal RMS</source>
        <translation>水平 RMS</translation>
    </message>
    <message>
        <source>Farthest fix</source>
        <translation>最も遠い測位</translation>
    </message>
    <message>
        <source>Height σ</source>
        <translation>高さ σ</translation>
    </message>
    <message>
        <source>Height range</source>
        <translation>高さの範囲</translation>
    </message>
    <message>
        <source>Vertical RMS</source>
        <translation>垂直 RMS</translation>
    </message>
    <message>
        <source>Horizontal offset</source>
        <translation>平均の水平差</translation>
    </message>
    <message>
        <source>Vertical offset</source>
        <translation>平均の高低差</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>障害</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Signal by elevation, %1</source>
        <translation>仰角別の信号、%1</translation>
    </message>
    <message>
        <source>Not tracked</source>
        <translation>未追尾</translation>
    </message>
    <message>
        <source>Sky coverage, %1</source>
        <translation>上空の受信状況、%1</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>東</translation>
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
        <translation>仰角別の信号と上空の受信状況</translation>
    </message>
    <message>
        <source>Weak fix</source>
        <translation>弱い測位</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>データなし</translation>
    </message>
    <message>
        <source>Fix over time</source>
        <translation>測位状態の時間変化</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>補正あり</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1（古い値）</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy as C&amp;SV</source>
        <translation>CSV としてコピー(&amp;S)</translation>
    </message>
    <message>
        <source>Copy as &amp;JSON</source>
        <translation>JSON としてコピー(&amp;J)</translation>
    </message>
    <message>
        <source>Copy &amp;all rows</source>
        <translation>すべての行をコピー(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Copy all figures</source>
        <translation>すべての値をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy &amp;picture</source>
        <translation>画像をコピー(&amp;P)</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>ケーブルの長さ</translation>
    </message>
    <message>
        <source>Cable type</source>
        <translation>ケーブルの種類</translation>
    </message>
    <message>
        <source>With its usual velocity factor; a cable&apos;s own data sheet is better.</source>
        <translation>一般的な波長短縮率です。ケーブルのデータシートの方が正確です。</translation>
    </message>
    <message>
        <source>or work it out from the cable:</source>
        <translation>またはケーブルから計算:</translation>
    </message>
    <message>
        <source>At most %1 packets can be copied at once. Choose fewer, or use binnacle-cli decode.</source>
        <translation>一度にコピーできるパケットは %1 個までです。選択を減らすか、binnacle-cli decode を使ってください。</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>16 進でコピー(&amp;H)</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>レポート(&amp;P)…</translation>
    </message>
    <message>
        <source>Write a report as PDF, HTML or JSON</source>
        <translation>レポートを PDF、HTML、JSON で書き出します</translation>
    </message>
    <message>
        <source>Plug in a board</source>
        <translation>基板を接続してください</translation>
    </message>
    <message>
        <source>Identifying…</source>
        <translation>識別中…</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>検査中…</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Cannot open the port</source>
        <translation>ポートを開けません</translation>
    </message>
    <message>
        <source>None of the ports is there yet</source>
        <translation>該当するポートはまだありません</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>ロック</translation>
    </message>
    <message>
        <source>Powering up</source>
        <translation>起動中</translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation>ホールドオーバー</translation>
    </message>
    <message>
        <source>Manual holdover</source>
        <translation>手動ホールドオーバー</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>復帰中</translation>
    </message>
    <message>
        <source>Pulse good</source>
        <translation>パルス良好</translation>
    </message>
    <message>
        <source>Pulse doubtful</source>
        <translation>パルス不確か</translation>
    </message>
    <message>
        <source>No pulse</source>
        <translation>パルスなし</translation>
    </message>
    <message>
        <source>State not reported</source>
        <translation>状態の報告なし</translation>
    </message>
    <message>
        <source>The oscillator is not steered</source>
        <translation>発振器は制御されていません</translation>
    </message>
    <message>
        <source>The oscillator is warming up</source>
        <translation>発振器はウォームアップ中です</translation>
    </message>
    <message>
        <source>Locking the frequency</source>
        <translation>周波数をロック中</translation>
    </message>
    <message>
        <source>Placing the pulse</source>
        <translation>パルスを位置合わせ中</translation>
    </message>
    <message>
        <source>Starting the loop filter</source>
        <translation>ループフィルターを開始中</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>校正中</translation>
    </message>
    <message>
        <source>For %1, since %2</source>
        <translation>%2 から %1</translation>
    </message>
    <message>
        <source>For at least %1, since %2</source>
        <translation>%2 から %1 以上</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>疑わしい</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>Last holdover</source>
        <translation>前回のホールドオーバー</translation>
    </message>
    <message>
        <source>PPS error</source>
        <translation>PPS 誤差</translation>
    </message>
    <message>
        <source>Frequency error</source>
        <translation>周波数誤差</translation>
    </message>
    <message>
        <source>Sawtooth</source>
        <translation>のこぎり波誤差</translation>
    </message>
    <message>
        <source>Control voltage</source>
        <translation>制御電圧</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>気温</translation>
    </message>
    <message>
        <source>Leap second</source>
        <translation>うるう秒</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>予告あり</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>アラームなし</translation>
    </message>
    <message>
        <source>No reports</source>
        <translation>レポートなし</translation>
    </message>
    <message>
        <source>The last state was: %1</source>
        <translation>最後の状態: %1</translation>
    </message>
    <message>
        <source>The alarms are not known just now.</source>
        <translation>現在、アラームの状態は不明です。</translation>
    </message>
    <message>
        <source>the preferences in %1 cannot be written</source>
        <translation>%1 の環境設定を書き込めません</translation>
    </message>
    <message>
        <source>type a name for the layout</source>
        <translation>レイアウトの名前を入力してください</translation>
    </message>
    <message>
        <source>a name has at most %1 characters</source>
        <translation>名前は最大 %1 文字です</translation>
    </message>
    <message>
        <source>“%1” is a built-in layout; choose another name</source>
        <translation>「%1」は組み込みのレイアウトです。別の名前を選んでください</translation>
    </message>
    <message>
        <source>there are %1 layouts already; delete one</source>
        <translation>レイアウトはすでに %1 個あります。どれかを削除してください</translation>
    </message>
    <message>
        <source>Save as recording…</source>
        <translation>記録として保存…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>レポート…</translation>
    </message>
    <message>
        <source>its alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Alarm report</source>
        <translation>アラーム報告</translation>
    </message>
    <message>
        <source>not received, so the alarms are unknown</source>
        <translation>未受信のため、アラームは不明です</translation>
    </message>
    <message>
        <source>a command to delete the saved position</source>
        <translation>保存した位置を削除するコマンド</translation>
    </message>
    <message>
        <source>8E-A6 for the saved position; 8E-26 saves it, and nothing deletes it</source>
        <translation>保存位置用の 8E-A6 (保存は 8E-26 で行い、削除はできません)</translation>
    </message>
    <message>
        <source>anything but 255 as dgps_mode, dynamics and reserved_4 of BB</source>
        <translation>BB の dgps_mode、dynamics、reserved_4 に 255 以外の値</translation>
    </message>
    <message>
        <source>Other status bits</source>
        <translation>その他の状態ビット</translation>
    </message>
    <message>
        <source>set; the receiver does not say whether it was saved</source>
        <translation>設定しました。保存されたかどうかは受信機から報告されません</translation>
    </message>
</context>
<context>
    <name>Binnacle::AccuracyView</name>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>送信…</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>散布図</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>軌跡</translation>
    </message>
    <message>
        <source>Known position</source>
        <translation>既知の位置</translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and perhaps the height above the ellipsoid</source>
        <translation>WGS 84 の緯度、経度、必要なら楕円体高</translation>
    </message>
    <message>
        <source>Copy the mean: WGS 84 latitude, longitude and height above the ellipsoid</source>
        <translation>平均値 (WGS 84 の緯度、経度、楕円体高) をコピーします</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>There is no 3D fix yet.</source>
        <translation>まだ 3D 測位していません。</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>測位数</translation>
    </message>
    <message>
        <source>The number of positions</source>
        <translation>位置データの件数</translation>
    </message>
    <message>
        <source>Half of the fixes lie within this radius</source>
        <translation>測位結果の半数がこの半径内に入ります</translation>
    </message>
    <message>
        <source>95% of the fixes lie within this radius</source>
        <translation>測位結果の 95% がこの半径内に入ります</translation>
    </message>
    <message>
        <source>Twice the root mean square of the distances</source>
        <translation>距離の二乗平均平方根の 2 倍</translation>
    </message>
    <message>
        <source>Height σ</source>
        <translation>高さ σ</translation>
    </message>
    <message>
        <source>The standard deviation of the height</source>
        <translation>高さの標準偏差</translation>
    </message>
    <message>
        <source>Height range</source>
        <translation>高さの範囲</translation>
    </message>
    <message>
        <source>From the lowest height to the highest</source>
        <translation>高さの最小値から最大値まで</translation>
    </message>
    <message>
        <source>Yes, send it</source>
        <translation>はい、送信します</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>The receiver gives a surveyed, entered or dead-reckoned position. That is not measured, so it says nothing of the accuracy.</source>
        <translation>受信機は測量済み、入力済み、または推測航法による位置を出力しています。測定値ではないため、精度は分かりません。</translation>
    </message>
    <message>
        <source>The positions are in a datum that cannot be converted to WGS 84.</source>
        <translation>位置の測地系を WGS 84 に変換できません。</translation>
    </message>
    <message>
        <source>There is no fix yet.</source>
        <translation>まだ測位していません。</translation>
    </message>
    <message>
        <source>Most fixes repeat the one before. The receiver pins or rounds its position, so these figures may be too good.</source>
        <translation>測位結果の大半が直前と同じです。受信機が位置を固定または丸めているため、この数値は実際より良い可能性があります。</translation>
    </message>
    <message>
        <source>Positions that were held, dead-reckoned or in an unknown datum</source>
        <translation>固定、推測航法、または不明な測地系の位置</translation>
    </message>
    <message>
        <source>Position plot</source>
        <translation>位置のプロット</translation>
    </message>
    <message>
        <source>Plot type</source>
        <translation>プロットの種類</translation>
    </message>
    <message>
        <source>Known position; the mean if empty</source>
        <translation>既知の位置 (空欄なら平均)</translation>
    </message>
    <message>
        <source>Send the mean to the receiver as its accurate position</source>
        <translation>平均値を正確な位置として受信機に設定します</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Horizontal offset</source>
        <translation>平均の水平差</translation>
    </message>
    <message>
        <source>Horizontal distance of the mean from the known position</source>
        <translation>既知の位置からの水平距離</translation>
    </message>
    <message>
        <source>Vertical offset</source>
        <translation>平均の高低差</translation>
    </message>
    <message>
        <source>Height of the mean above the known height</source>
        <translation>既知の高さとの差</translation>
    </message>
    <message>
        <source>Send %1, the mean of %2 fixes, to the receiver?</source>
        <translation>%2 回の測位の平均 %1 を受信機に設定しますか?</translation>
    </message>
    <message>
        <source>Copy &amp;figures</source>
        <translation>数値をコピー(&amp;F)</translation>
    </message>
    <message>
        <source>Copy figures as &amp;JSON</source>
        <translation>数値を JSON でコピー(&amp;J)</translation>
    </message>
    <message>
        <source>There is no fix in the selection.</source>
        <translation>選択範囲に測位がありません。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>選択範囲</translation>
    </message>
    <message>
        <source>Click a fix for its packets. Drag a box to select the time of the fixes in it.</source>
        <translation>測位点をクリックするとそのパケットを表示します。枠をドラッグすると枠内の測位点の時間を選択します。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ActionsPage</name>
    <message>
        <source>Aiding data (*.json);;All files (*)</source>
        <translation>アシストデータ (*.json);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save aiding data</source>
        <translation>アシストデータを保存</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>復元…</translation>
    </message>
    <message>
        <source>Restore aiding data</source>
        <translation>アシストデータを復元</translation>
    </message>
    <message>
        <source>Aiding</source>
        <translation>アシスト</translation>
    </message>
    <message>
        <source>Waiting for a fix: %1 s</source>
        <translation>測位待ち: %1 秒</translation>
    </message>
    <message>
        <source>First fix after %1 s.</source>
        <translation>初回測位まで %1 秒でした。</translation>
    </message>
    <message>
        <source>The time to first fix is measured.</source>
        <translation>初回測位までの時間を計測します。</translation>
    </message>
    <message>
        <source>Latitude °</source>
        <translation>緯度 °</translation>
    </message>
    <message>
        <source>Longitude °</source>
        <translation>経度 °</translation>
    </message>
    <message>
        <source>Height m</source>
        <translation>高さ m</translation>
    </message>
    <message>
        <source>The bytes are below.</source>
        <translation>バイト列は下に表示されています。</translation>
    </message>
    <message>
        <source>Yes, do it</source>
        <translation>はい、実行します</translation>
    </message>
    <message>
        <source>Sending %1 of %2…</source>
        <translation>送信中 (%1/%2)…</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>%1 に保存しました</translation>
    </message>
    <message>
        <source>give a latitude, a longitude and a height: %1</source>
        <translation>緯度、経度、高さを指定してください: %1</translation>
    </message>
    <message>
        <source>A profile is saved first. It holds settings only: no almanac, ephemerides, last position or logged data.</source>
        <translation>先にプロファイルを保存します。含まれるのは設定だけで、アルマナック、エフェメリス、最後の位置、記録データは含まれません。</translation>
    </message>
    <message>
        <source>It lacks what the receiver cannot report: “%1”.</source>
        <translation>受信機が報告できない項目は含まれません: 「%1」。</translation>
    </message>
    <message>
        <source>It lacks what is not available: “%1”.</source>
        <translation>利用できない項目は含まれません: 「%1」。</translation>
    </message>
    <message>
        <source>The fix was never lost.</source>
        <translation>測位は途切れずに続きました。</translation>
    </message>
    <message>
        <source>A profile of them is saved first.</source>
        <translation>その前に設定のプロファイルを保存します。</translation>
    </message>
    <message>
        <source>Saves the %1 to a file, to speed up a later start.</source>
        <translation>次回以降の起動を速くするため、%1をファイルに保存します。</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertBar</name>
    <message>
        <source>&amp;Alerts…</source>
        <translation>アラート(&amp;A)…</translation>
    </message>
    <message>
        <source>Alerts…</source>
        <translation>アラート…</translation>
    </message>
    <message>
        <source>Mark as seen</source>
        <translation>確認済みにする</translation>
    </message>
    <message>
        <source>%1, since %2 UTC</source>
        <translation>%1、%2 UTC から</translation>
    </message>
    <message>
        <source>%1, began %2 UTC</source>
        <translation>%1、開始 %2 UTC</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertCenter</name>
    <message>
        <source>The remembered alert rules cannot be read, so the defaults are in use (%1).</source>
        <translation>保存されたアラートのルールを読み込めないため、既定値を使用しています (%1)。</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertList</name>
    <message>
        <source>Alerts</source>
        <translation>アラート</translation>
    </message>
    <message>
        <source>Began (UTC)</source>
        <translation>開始 (UTC)</translation>
    </message>
    <message>
        <source>Lasted</source>
        <translation>継続時間</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>アラート</translation>
    </message>
    <message>
        <source>not cleared</source>
        <translation>未解消</translation>
    </message>
    <message>
        <source>no longer watched</source>
        <translation>監視終了</translation>
    </message>
</context>
<context>
    <name>Binnacle::AlertsDialog</name>
    <message>
        <source>&amp;Try on this log</source>
        <translation>このログで試す(&amp;T)</translation>
    </message>
    <message>
        <source>Co&amp;py rules</source>
        <translation>ルールをコピー(&amp;P)</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>アラート</translation>
    </message>
    <message>
        <source>As the text of a file for “binnacle-cli watch --rules”</source>
        <translation>「binnacle-cli watch --rules」用のファイルのテキストとして</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>%1 を監視中</translation>
    </message>
    <message>
        <source>A log raises no alerts, but the rules can be tried on it.</source>
        <translation>ログではアラートは発生しませんが、ルールを試すことができます。</translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation>受信機が接続されていません。</translation>
    </message>
    <message>
        <source>The delays keep a brief fault from raising an alert, and a brief recovery from clearing it.</source>
        <translation>遅延により、短い障害ではアラートが発生せず、短い回復では解消されません。</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>ログを読み込み中…</translation>
    </message>
    <message>
        <source>Alerts in this log: %1, of which the first %2 are listed</source>
        <translation>このログのアラート: %1 件 (最初の %2 件を表示)</translation>
    </message>
    <message>
        <source>Alerts in this log: %1</source>
        <translation>このログのアラート: %1 件</translation>
    </message>
</context>
<context>
    <name>Binnacle::ApplyBar</name>
    <message>
        <source>&amp;Permanently</source>
        <translation>恒久的に(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>適用(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Until power-off</source>
        <translation>電源を切るまで(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>再読み出し(&amp;R)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>The bytes to send appear here</source>
        <translation>送信するバイト列がここに表示されます</translation>
    </message>
    <message>
        <source>This receiver keeps every change after power-off.</source>
        <translation>この受信機は、電源を切ってもすべての変更を保持します。</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>16 進数でコピー</translation>
    </message>
    <message>
        <source>Copy as a C array</source>
        <translation>C の配列でコピー</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>ファイルに保存…</translation>
    </message>
    <message>
        <source>Save the commands</source>
        <translation>コマンドを保存</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>%1 に保存しました</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copy or save these bytes</source>
        <translation>このバイト列をコピーまたは保存します</translation>
    </message>
    <message>
        <source>%1 confirmed</source>
        <translation>確認済み %1 件</translation>
    </message>
    <message>
        <source>%1 sent but not confirmed</source>
        <translation>送信済みで未確認 %1 件</translation>
    </message>
    <message>
        <source>%1 refused</source>
        <translation>拒否 %1 件</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>失敗 %1 件</translation>
    </message>
    <message>
        <source>1 change.</source>
        <translation>変更は 1 件です。</translation>
    </message>
    <message>
        <source>%1 changes.</source>
        <translation>変更は %1 件です。</translation>
    </message>
    <message>
        <source>To apply the changes, go back to a page of settings.</source>
        <translation>変更を適用するには、設定のページに戻ってください。</translation>
    </message>
    <message>
        <source>Re&amp;vert all</source>
        <translation>すべて元に戻す(&amp;V)</translation>
    </message>
    <message>
        <source>Apply makes permanent: “%1”.</source>
        <translation>適用すると恒久的になります: 「%1」。</translation>
    </message>
    <message>
        <source>Only until power-off: “%1”. To keep it, choose Permanently and apply.</source>
        <translation>電源を切るまでのみ有効: 「%1」。保持するには「恒久的に」を選んで適用してください。</translation>
    </message>
    <message>
        <source>Apply anyway</source>
        <translation>このまま適用</translation>
    </message>
    <message>
        <source>Some settings could not be read: %1.</source>
        <translation>一部の設定を読み出せませんでした: %1。</translation>
    </message>
    <message>
        <source>%1 The output would exceed the baud rate.</source>
        <translation>%1 出力が通信速度を超えます。</translation>
    </message>
    <message>
        <source>No changes.</source>
        <translation>変更はありません。</translation>
    </message>
    <message>
        <source>Change a setting to see its command. Other settings in the same command have their factory values.</source>
        <translation>設定を変更すると、そのコマンドが表示されます。同じコマンドに含まれる他の設定は工場出荷時の値になります。</translation>
    </message>
    <message>
        <source>No command to save is known, so changes last until power-off.</source>
        <translation>保存コマンドが不明なため、変更は電源を切るまで有効です。</translation>
    </message>
</context>
<context>
    <name>Binnacle::BytesPreview</name>
    <message>
        <source>Bytes to send</source>
        <translation>送信バイト列</translation>
    </message>
    <message>
        <source>The bytes that will be sent</source>
        <translation>送信されるバイト列</translation>
    </message>
    <message>
        <source>Nothing to send</source>
        <translation>送信するものはありません</translation>
    </message>
</context>
<context>
    <name>Binnacle::ChartStack</name>
    <message>
        <source>Plots over time</source>
        <translation>時系列プロット</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan, double-click to show all</source>
        <translation>ホイールでズーム、ドラッグで移動、ダブルクリックで全体を表示します</translation>
    </message>
    <message>
        <source>Drag to select, scroll to zoom, Ctrl+drag to pan, double-click to show all</source>
        <translation>ドラッグで選択、ホイールでズーム、Ctrl+ドラッグで移動、ダブルクリックで全体を表示します</translation>
    </message>
</context>
<context>
    <name>Binnacle::ClockDialog</name>
    <message>
        <source>The path after “refclock SOCK” in chrony.conf</source>
        <translation>chrony.conf の「refclock SOCK」に続くパス</translation>
    </message>
    <message>
        <source>For ntpd, or chrony&apos;s “refclock SHM”</source>
        <translation>ntpd、または chrony の「refclock SHM」用</translation>
    </message>
    <message>
        <source>How late the time arrives, such as 200 ms</source>
        <translation>時刻が届くまでの遅れ（例: 200 ms）</translation>
    </message>
    <message>
        <source>Feed the computer&apos;s clock</source>
        <translation>コンピューターの時計に時刻を供給</translation>
    </message>
    <message>
        <source>Gives the receiver&apos;s time to chronyd or ntpd, which set the clock. Over a serial line that is good to some tens of milliseconds. It goes on when this window is closed, and ends with the connection.</source>
        <translation>受信機の時刻を chronyd または ntpd に渡し、それらが時計を合わせます。シリアル回線での精度は数十ミリ秒です。このウィンドウを閉じても続き、接続の終了とともに止まります。</translation>
    </message>
    <message>
        <source>chrony&apos;s s&amp;ocket</source>
        <translation>chrony のソケット(&amp;O)</translation>
    </message>
    <message>
        <source>Shared memory &amp;unit</source>
        <translation>共有メモリのユニット(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>遅延(&amp;D)</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>停止(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
    <message>
        <source>Waiting for the receiver&apos;s time…</source>
        <translation>受信機の時刻を待っています…</translation>
    </message>
    <message>
        <source>No time is sent.</source>
        <translation>時刻は送信されていません。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ClockFeed</name>
    <message>
        <source>the receiver is not connected</source>
        <translation>受信機が接続されていません</translation>
    </message>
    <message>
        <source>no program reads shared memory unit %1</source>
        <translation>共有メモリのユニット %1 を読んでいるプログラムがありません</translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandForm</name>
    <message>
        <source>This command has no fields.</source>
        <translation>このコマンドにはフィールドがありません。</translation>
    </message>
    <message>
        <source>(left empty)</source>
        <translation>(空欄)</translation>
    </message>
    <message>
        <source>bytes in hex</source>
        <translation>16 進バイト列</translation>
    </message>
    <message>
        <source>text</source>
        <translation>テキスト</translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandLine</name>
    <message>
        <source>Command line</source>
        <translation>コマンド入力行</translation>
    </message>
    <message>
        <source>ID or name, --hex or --text</source>
        <translation>ID か名前、--hex、--text</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>補完候補</translation>
    </message>
</context>
<context>
    <name>Binnacle::CommandPanel</name>
    <message>
        <source>Send anyway</source>
        <translation>このまま送信</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>%1, which Binnacle does not know</source>
        <translation>%1 (Binnacle には未知)</translation>
    </message>
    <message>
        <source>Bytes outside any frame</source>
        <translation>フレーム外のバイト</translation>
    </message>
    <message>
        <source>Tab completes; ↑ and ↓ choose.</source>
        <translation>Tab で補完、↑ と ↓ で選択します。</translation>
    </message>
    <message>
        <source>Build a command in a form</source>
        <translation>フォームでコマンドを作成</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>Save the selected commands as a scrip&amp;t…</source>
        <translation>選択したコマンドをスクリプトとして保存(&amp;T)…</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>消去(&amp;L)</translation>
    </message>
    <message>
        <source>Type, or use a form</source>
        <translation>入力またはフォーム</translation>
    </message>
    <message>
        <source>%1 has no such command; Ctrl+Space lists those that it has.</source>
        <translation>%1 にこのコマンドはありません。Ctrl+Space で一覧を表示します。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ComparisonTab</name>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
</context>
<context>
    <name>Binnacle::ComparisonView</name>
    <message>
        <source>Equal fields too</source>
        <translation>同じフィールドも表示</translation>
    </message>
    <message>
        <source>Close the comparison</source>
        <translation>比較を閉じる</translation>
    </message>
    <message>
        <source>Fields of both packets</source>
        <translation>両方のパケットのフィールド</translation>
    </message>
    <message>
        <source>Bytes of packet %1</source>
        <translation>パケット %1 のバイト列</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy as C&amp;SV</source>
        <translation>CSV としてコピー(&amp;S)</translation>
    </message>
    <message>
        <source>Copy as &amp;JSON</source>
        <translation>JSON としてコピー(&amp;J)</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>16 進でコピー(&amp;H)</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Choose packet B in the list, and press Ctrl+D again.</source>
        <translation>一覧でパケット B を選び、もう一度 Ctrl+D を押してください。</translation>
    </message>
    <message>
        <source>The packets are the same, byte for byte.</source>
        <translation>パケットはすべてのバイトが同じです。</translation>
    </message>
    <message>
        <source>%1: different fields: %2 of %3; different bytes: %4</source>
        <translation>%1: 異なるフィールド: %2/%3、異なるバイト: %4</translation>
    </message>
</context>
<context>
    <name>Binnacle::Configuration</name>
    <message>
        <source>use %1</source>
        <translation>%1 を指定してください</translation>
    </message>
    <message>
        <source>Reading from the receiver: %1…</source>
        <translation>受信機から読み出し中: %1…</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>送信して読み返しています…</translation>
    </message>
    <message>
        <source>”, “</source>
        <translation>」、「</translation>
    </message>
    <message>
        <source>1 change in Configure is not applied.</source>
        <translation>設定画面の変更 1 件が未適用です。</translation>
    </message>
    <message>
        <source>%1 changes in Configure are not applied.</source>
        <translation>設定画面の変更 %1 件が未適用です。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ConfigureDialog</name>
    <message>
        <source>Configure %1</source>
        <translation>%1 の設定</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>プロファイル</translation>
    </message>
    <message>
        <source>Relay corrections…</source>
        <translation>補正データを中継…</translation>
    </message>
    <message>
        <source>From a second serial port, a TCP server or an NTRIP caster.</source>
        <translation>第 2 シリアルポート、TCP サーバー、NTRIP キャスターから中継します。</translation>
    </message>
    <message>
        <source>Discard and close</source>
        <translation>破棄して閉じる</translation>
    </message>
    <message>
        <source>No configurable receiver is connected. &amp;Make commands for</source>
        <translation>設定できる受信機が接続されていません。コマンドの作成対象(&amp;M)</translation>
    </message>
    <message>
        <source>Restart and test</source>
        <translation>再起動とテスト</translation>
    </message>
</context>
<context>
    <name>Binnacle::Connection</name>
    <message>
        <source>the connection was closed</source>
        <translation>接続が閉じられました</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>中断されました</translation>
    </message>
    <message>
        <source>the last %1 bytes that were sent never left this computer</source>
        <translation>最後に送信した %1 バイトはこのコンピューターから出ていません</translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation>受信機が接続されていません</translation>
    </message>
</context>
<context>
    <name>Binnacle::ConnectionDialog</name>
    <message>
        <source>&amp;Listen only: send nothing at all</source>
        <translation>受信専用: 一切送信しない(&amp;L)</translation>
    </message>
    <message>
        <source>Connection options</source>
        <translation>接続オプション</translation>
    </message>
    <message>
        <source>&amp;Protocol</source>
        <translation>プロトコル(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Framing</source>
        <translation>フレーム形式(&amp;F)</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>&amp;Ignore checksums</source>
        <translation>チェックサムを無視(&amp;I)</translation>
    </message>
    <message>
        <source>For a log whose checksums are all wrong. Real damage then goes unnoticed.</source>
        <translation>チェックサムがすべて誤っているログ用です。実際の破損も見逃されます。</translation>
    </message>
    <message>
        <source>Detect automatically</source>
        <translation>自動検出</translation>
    </message>
    <message>
        <source>Approximate &amp;date</source>
        <translation>おおよその日付(&amp;D)</translation>
    </message>
    <message>
        <source>After a GPS week rollover, old receivers give dates 19.6 years early. A live receiver is corrected from this computer&apos;s clock; for a log, give any date within nine years.</source>
        <translation>GPS 週番号のロールオーバー後、古い受信機は 19.6 年前の日付を出力します。接続中の受信機はこのコンピューターの時計で補正されます。ログの場合は、前後 9 年以内の日付を指定してください。</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>通信速度(&amp;B)</translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionRun</name>
    <message>
        <source>%1 sends RTCM 3, and only RTCM 2 can be relayed; choose a stream in RTCM 2.x</source>
        <translation>%1 は RTCM 3 を送信していますが、中継できるのは RTCM 2 だけです。RTCM 2.x のストリームを選んでください</translation>
    </message>
    <message>
        <source>%1 has sent nothing for %2 s</source>
        <translation>%1 から %2 秒間何も届いていません</translation>
    </message>
    <message>
        <source>the data is not RTCM 2; choose another stream</source>
        <translation>データが RTCM 2 ではありません。別のストリームを選んでください</translation>
    </message>
    <message>
        <source>the caster sends nothing; it may need to be sent the receiver&apos;s position</source>
        <translation>キャスターから何も届きません。受信機の位置を送る必要があるかもしれません</translation>
    </message>
    <message>
        <source>the caster sends nothing, and the receiver has no position to give it yet</source>
        <translation>キャスターから何も届かず、キャスターに送る受信機の位置もまだありません</translation>
    </message>
    <message>
        <source>no corrections are coming from %1</source>
        <translation>%1 から補正データが届いていません</translation>
    </message>
    <message>
        <source>the data is not RTCM 2; check the baud rate and framing</source>
        <translation>データが RTCM 2 ではありません。通信速度とフレーム形式を確認してください</translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionsDialog</name>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>停止(&amp;T)</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>補正データ</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Corrections continue when this window is closed.</source>
        <translation>このウィンドウを閉じても補正データの中継は続きます。</translation>
    </message>
    <message>
        <source>Receiving, and forwarding as %1.</source>
        <translation>受信中です。%1 として転送しています。</translation>
    </message>
</context>
<context>
    <name>Binnacle::CorrectionsForm</name>
    <message>
        <source>ntrip://HOST/MOUNT, tcp://HOST:PORT or a serial port</source>
        <translation>ntrip://HOST/MOUNT、tcp://HOST:PORT またはシリアルポート</translation>
    </message>
    <message>
        <source>Send the receiver&apos;s p&amp;osition to the caster</source>
        <translation>受信機の位置をキャスターに送信(&amp;O)</translation>
    </message>
    <message>
        <source>Never stored</source>
        <translation>保存されません</translation>
    </message>
    <message>
        <source>A network of stations sends nothing until it has a position.</source>
        <translation>基準局ネットワークは、位置を受け取るまで何も送信しません。</translation>
    </message>
    <message>
        <source>Unchanged, to the port in use</source>
        <translation>無変換で、使用中のポートへ</translation>
    </message>
    <message>
        <source>Unchanged, to a second serial port</source>
        <translation>無変換で、第 2 シリアルポートへ</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>パスワード(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>取得元(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>ユーザー(&amp;U)</translation>
    </message>
    <message>
        <source>Seco&amp;nd port</source>
        <translation>第 2 ポート(&amp;N)</translation>
    </message>
    <message>
        <source>In the receiver&apos;s own commands</source>
        <translation>受信機固有のコマンドで</translation>
    </message>
    <message>
        <source>As %1, to the port in use</source>
        <translation>%1 として、使用中のポートへ</translation>
    </message>
    <message>
        <source>The port wired to the receiver&apos;s RTCM input</source>
        <translation>受信機の RTCM 入力に配線されたポート</translation>
    </message>
    <message>
        <source>Baud rate and framing of the source</source>
        <translation>取得元の通信速度とフレーム形式</translation>
    </message>
    <message>
        <source>Baud rate and framing of the second port</source>
        <translation>第 2 ポートの通信速度とフレーム形式</translation>
    </message>
    <message>
        <source>For&amp;ward</source>
        <translation>転送方法(&amp;W)</translation>
    </message>
</context>
<context>
    <name>Binnacle::CountsView</name>
    <message>
        <source>Counts and rates of messages</source>
        <translation>メッセージの件数と頻度</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Bytes/s</source>
        <translation>バイト/秒</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Packets/s</source>
        <translation>パケット/秒</translation>
    </message>
    <message>
        <source>Double-click a message to filter by it</source>
        <translation>メッセージをダブルクリックすると、そのメッセージだけを一覧表示します</translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumChooser</name>
    <message>
        <source>Search by name, country or number</source>
        <translation>名前、国、番号で検索</translation>
    </message>
    <message>
        <source>Datums</source>
        <translation>測地系</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>楕円体</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>シフト</translation>
    </message>
    <message>
        <source>known only to the receiver</source>
        <translation>受信機のみが保持</translation>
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
        <translation>、回転とスケールあり</translation>
    </message>
    <message>
        <source>%1, %2; %3 m from WGS 84</source>
        <translation>%1、%2 (WGS 84 との差 %3 m)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
</context>
<context>
    <name>Binnacle::DatumPanel</name>
    <message>
        <source>Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>送信して読み返しています…</translation>
    </message>
    <message>
        <source>Read back: %1</source>
        <translation>読み返し結果: %1</translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation>使用中: %1</translation>
    </message>
    <message>
        <source>%1 has no command to choose a datum, and its positions are taken to be in WGS 84. “Show in…” in the position panel converts them on this computer.</source>
        <translation>%1 には測地系を選ぶコマンドがなく、位置は WGS 84 とみなされます。位置パネルの「座標系…」を使うと、このコンピューター上で変換できます。</translation>
    </message>
    <message>
        <source>The receiver has not reported its datum.</source>
        <translation>受信機は使用中の測地系を報告していません。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ElevationView</name>
    <message>
        <source>Mean and standard deviation</source>
        <translation>平均と標準偏差</translation>
    </message>
    <message>
        <source>by elevation in degrees</source>
        <translation>仰角 (度) 別</translation>
    </message>
    <message>
        <source>No satellite has been tracked at a known azimuth and elevation</source>
        <translation>方向の分かる衛星をまだ受信していません</translation>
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
        <translation>イベント</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>No events yet</source>
        <translation>イベントはまだありません</translation>
    </message>
    <message>
        <source>No events in the selection</source>
        <translation>選択範囲にイベントはありません</translation>
    </message>
    <message>
        <source>Events: %1. Click one for its packets</source>
        <translation>イベント: %1 件。クリックでパケットを表示します</translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportDialog</name>
    <message>
        <source>1 fix</source>
        <translation>1 件の測位結果</translation>
    </message>
    <message>
        <source>%1 fixes</source>
        <translation>%1 件の測位結果</translation>
    </message>
    <message>
        <source>1 epoch</source>
        <translation>1 エポック</translation>
    </message>
    <message>
        <source>%1 epochs</source>
        <translation>%1 エポック</translation>
    </message>
    <message>
        <source>1 record</source>
        <translation>1 レコード</translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation>%1 レコード</translation>
    </message>
    <message>
        <source>1 packet</source>
        <translation>1 パケット</translation>
    </message>
    <message>
        <source>%1 packets</source>
        <translation>%1 パケット</translation>
    </message>
    <message>
        <source>Nothing has been received yet.</source>
        <translation>まだ何も受信していません。</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>キャンセル(&amp;A)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>All received so far from %1</source>
        <translation>%1 からこれまでに受信したすべて</translation>
    </message>
    <message>
        <source>%1 files (*.%2);;All files (*)</source>
        <translation>%1 ファイル (*.%2);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 を書き込み中…</translation>
    </message>
    <message>
        <source>Exported %1 to %2.</source>
        <translation>%1を %2 にエクスポートしました。</translation>
    </message>
    <message>
        <source>Cancelled; %1 was not written.</source>
        <translation>キャンセルしました。%1 は書き込まれていません。</translation>
    </message>
    <message>
        <source>Selection in %1</source>
        <translation>%1 の選択範囲</translation>
    </message>
    <message>
        <source>Exported %1 of the selection to %2.</source>
        <translation>選択範囲の%1を %2 にエクスポートしました。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportForm</name>
    <message>
        <source>UTC, as 2026-12-20 12:00:00, 2026-12-20 or 12:00:00</source>
        <translation>UTC (例: 2026-12-20 12:00:00、2026-12-20、12:00:00)</translation>
    </message>
    <message>
        <source>&amp;Only from (UTC)</source>
        <translation>範囲を限定 (UTC)(&amp;O)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>最初</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>最後</translation>
    </message>
    <message>
        <source>&amp;Date of the log</source>
        <translation>ログの日付(&amp;D)</translation>
    </message>
    <message>
        <source>Choose one, or type its id</source>
        <translation>選択するか ID を入力</translation>
    </message>
    <message>
        <source>2.11, for older programs</source>
        <translation>2.11 (古いプログラム向け)</translation>
    </message>
    <message>
        <source>Date of the data</source>
        <translation>データの日付</translation>
    </message>
    <message>
        <source>to</source>
        <translation>～</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>形式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Message</source>
        <translation>メッセージ(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <translation>バージョン(&amp;V)</translation>
    </message>
    <message>
        <source>choose a message</source>
        <translation>メッセージを選んでください</translation>
    </message>
    <message>
        <source>if it has no GPS week, or a week rollover</source>
        <translation>GPS 週番号がないか、ロールオーバーしている場合</translation>
    </message>
    <message>
        <source>%1 s, with no times</source>
        <translation>%1 秒 (時刻なし)</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 ～ %2 UTC</translation>
    </message>
    <message>
        <source>Only the &amp;selection</source>
        <translation>選択範囲のみ(&amp;S)</translation>
    </message>
</context>
<context>
    <name>Binnacle::ExportJob</name>
    <message>
        <source>the export was cancelled</source>
        <translation>エクスポートはキャンセルされました</translation>
    </message>
    <message>
        <source>there is no receiver data to export</source>
        <translation>エクスポートする受信機データがありません</translation>
    </message>
    <message>
        <source>the log has changed since it was opened; open it again, and select anew</source>
        <translation>ログは開いた後に変更されました。開き直して、もう一度選択してください</translation>
    </message>
</context>
<context>
    <name>Binnacle::FieldTreeView</name>
    <message>
        <source>Value (● changed)</source>
        <translation>値 (● 変化あり)</translation>
    </message>
    <message>
        <source>● marks what has changed since the last packet of this id</source>
        <translation>● は同じ ID の前のパケットから変化した項目を示します</translation>
    </message>
    <message>
        <source>There is no earlier packet of this id to compare with</source>
        <translation>比較できる同じ ID の前のパケットがありません</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1 (前回 %2)</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (新規)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the &amp;value</source>
        <translation>値をコピー(&amp;V)</translation>
    </message>
    <message>
        <source>Copy as C&amp;SV</source>
        <translation>CSV としてコピー(&amp;S)</translation>
    </message>
    <message>
        <source>Copy the packet as &amp;JSON</source>
        <translation>パケットを JSON でコピー(&amp;J)</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>16 進でコピー(&amp;H)</translation>
    </message>
</context>
<context>
    <name>Binnacle::FindBar</name>
    <message>
        <source>Find text, or bytes in hex</source>
        <translation>テキストまたは 16 進バイト列を検索</translation>
    </message>
    <message>
        <source>Previous (Shift+Enter)</source>
        <translation>前へ (Shift+Enter)</translation>
    </message>
    <message>
        <source>Next (Enter)</source>
        <translation>次へ (Enter)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>検索中…</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Search wrapped</source>
        <translation>検索が折り返しました</translation>
    </message>
</context>
<context>
    <name>Binnacle::FrontPanelDialog</name>
    <message>
        <source>Front panel…</source>
        <translation>フロントパネル…</translation>
    </message>
    <message>
        <source>Lock keys</source>
        <translation>キーをロック</translation>
    </message>
    <message>
        <source>Unlock keys</source>
        <translation>ロック解除</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>フロントパネル</translation>
    </message>
    <message>
        <source>Locks the receiver&apos;s own keys, until you unlock them or close this</source>
        <translation>ロックを解除するかこのウィンドウを閉じるまで、受信機本体のキーをロックします</translation>
    </message>
    <message>
        <source>Receiver&apos;s screen</source>
        <translation>受信機の画面</translation>
    </message>
    <message>
        <source>◂ F%1</source>
        <translation>◂ F%1</translation>
    </message>
    <message>
        <source>Soft key %1</source>
        <translation>ソフトキー %1</translation>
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
        <translation>別のソースが開かれました。</translation>
    </message>
    <message>
        <source>Its keys may be locked; its CLEAR key unlocks them.</source>
        <translation>本体のキーがロックされている可能性があります。本体の CLEAR キーで解除できます。</translation>
    </message>
    <message>
        <source>Press the key</source>
        <translation>キーを押す</translation>
    </message>
</context>
<context>
    <name>Binnacle::HexView</name>
    <message>
        <source>Bytes of the packet</source>
        <translation>パケットのバイト列</translation>
    </message>
    <message>
        <source>Copy as &amp;hex</source>
        <translation>16 進でコピー(&amp;H)</translation>
    </message>
    <message>
        <source>Copy as &amp;text</source>
        <translation>テキストでコピー(&amp;T)</translation>
    </message>
    <message>
        <source>Copy &amp;all bytes as hex</source>
        <translation>すべてのバイトを 16 進でコピー(&amp;A)</translation>
    </message>
</context>
<context>
    <name>Binnacle::HistoryButton</name>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>&amp;Save the history as a script…</source>
        <translation>履歴をスクリプトとして保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Forget the history</source>
        <translation>履歴を消去(&amp;F)</translation>
    </message>
    <message>
        <source>Save as a script</source>
        <translation>スクリプトとして保存</translation>
    </message>
    <message>
        <source>Scripts (*.txt);;All files (*)</source>
        <translation>スクリプト (*.txt);;すべてのファイル (*)</translation>
    </message>
</context>
<context>
    <name>Binnacle::HistoryView</name>
    <message>
        <source>Save this view</source>
        <translation>この表示を保存</translation>
    </message>
    <message>
        <source>Picture as &amp;PNG…</source>
        <translation>PNG 画像(&amp;P)…</translation>
    </message>
    <message>
        <source>Picture as &amp;SVG…</source>
        <translation>SVG 画像(&amp;S)…</translation>
    </message>
    <message>
        <source>Data as &amp;CSV…</source>
        <translation>CSV データ(&amp;C)…</translation>
    </message>
    <message>
        <source>%1 has to end in .png, .svg or .csv</source>
        <translation>%1 の拡張子は .png、.svg、.csv のいずれかにしてください</translation>
    </message>
    <message>
        <source>Reset the sky map, the position statistics and the Allan deviation</source>
        <translation>天空マップ、位置の統計、アラン偏差をリセットします</translation>
    </message>
    <message>
        <source>Copy &amp;data as CSV</source>
        <translation>データを CSV でコピー(&amp;D)</translation>
    </message>
    <message>
        <source>Save or copy this view</source>
        <translation>この表示を保存またはコピー</translation>
    </message>
    <message>
        <source>Reading the selection…</source>
        <translation>選択範囲を読み込み中…</translation>
    </message>
    <message>
        <source>Reading the selection: %1%</source>
        <translation>選択範囲を読み込み中: %1%</translation>
    </message>
    <message>
        <source>Selection: %1</source>
        <translation>選択範囲: %1</translation>
    </message>
    <message>
        <source>the selection is still being read; try again in a moment</source>
        <translation>選択範囲を読み込み中です。少し待ってからやり直してください</translation>
    </message>
</context>
<context>
    <name>Binnacle::LayoutsDialog</name>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>レイアウトを保存</translation>
    </message>
    <message>
        <source>&amp;Name for the present layout</source>
        <translation>現在のレイアウトの名前(&amp;N)</translation>
    </message>
    <message>
        <source>Saved &amp;layouts</source>
        <translation>保存したレイアウト(&amp;L)</translation>
    </message>
    <message>
        <source>Replace the layout “%1”?</source>
        <translation>レイアウト「%1」を置き換えますか？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Delete the layout “%1”?</source>
        <translation>レイアウト「%1」を削除しますか？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>Binnacle::ListedTime</name>
    <message>
        <source>Only the first %1 packets are listed.</source>
        <translation>最初の %1 個のパケットだけを表示しています。</translation>
    </message>
    <message>
        <source>Selected time only: %1 to %2</source>
        <translation>選択範囲のみ: %1～%2</translation>
    </message>
    <message>
        <source>Selected time only</source>
        <translation>選択範囲のみ</translation>
    </message>
    <message>
        <source>%1 (reading, %2%)</source>
        <translation>%1 (読み込み中、%2%)</translation>
    </message>
    <message>
        <source>Only the minute around that epoch; Esc goes back</source>
        <translation>そのエポックの前後 1 分間のみ。Esc で戻ります</translation>
    </message>
</context>
<context>
    <name>Binnacle::LoadMeter</name>
    <message>
        <source>About %1% of %2</source>
        <translation>%2 の約 %1%</translation>
    </message>
    <message>
        <source>Port load</source>
        <translation>ポートの負荷</translation>
    </message>
    <message>
        <source>%1: overloaded; reduce the output or raise the baud rate</source>
        <translation>%1: 過負荷です。出力を減らすか通信速度を上げてください</translation>
    </message>
    <message>
        <source>%1: little capacity is left for replies</source>
        <translation>%1: 応答のための余裕がほとんどありません</translation>
    </message>
</context>
<context>
    <name>Binnacle::LogEpochs</name>
    <message>
        <source>no receiver data in %1 has a time or a fix</source>
        <translation>%1 には時刻や測位結果を含む受信機データがありません</translation>
    </message>
</context>
<context>
    <name>Binnacle::MainWindow</name>
    <message>
        <source>Re&amp;play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Connection &amp;options…</source>
        <translation>接続オプション(&amp;O)…</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>オプション</translation>
    </message>
    <message>
        <source>&amp;Open log…</source>
        <translation>ログを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Con&amp;figure…</source>
        <translation>設定(&amp;F)…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Elevation &amp;mask…</source>
        <translation>仰角マスク(&amp;M)…</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Port…</source>
        <translation>ポート(&amp;P)…</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New window, for another receiver</source>
        <translation>別の受信機用の新しいウィンドウ(&amp;N)</translation>
    </message>
    <message>
        <source>Try a &amp;simulator</source>
        <translation>シミュレーターを試す(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>ウィンドウを閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Receiver</source>
        <translation>受信機(&amp;R)</translation>
    </message>
    <message>
        <source>Choose a &amp;source</source>
        <translation>ソースを選択(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Co&amp;rrections…</source>
        <translation>補正データ(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Binnacle</source>
        <translation>Binnacle について(&amp;A)</translation>
    </message>
    <message>
        <source>About Binnacle</source>
        <translation>Binnacle について</translation>
    </message>
    <message>
        <source>Binnacle %1
A workstation for serial GPS receivers, built on Qt and PROJ.</source>
        <translation>Binnacle %1
Qt と PROJ で作られた、シリアル接続の GPS 受信機のためのワークステーションです。</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>切断(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>接続(&amp;C)</translation>
    </message>
    <message>
        <source>Save in a format that other programs read</source>
        <translation>他のプログラムで読める形式で保存します</translation>
    </message>
    <message>
        <source>Open log</source>
        <translation>ログを開く</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Opening the new source…</source>
        <translation>新しいソースを開いています…</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>それでも閉じる</translation>
    </message>
    <message>
        <source>Open anyway</source>
        <translation>それでも開く</translation>
    </message>
    <message>
        <source>This ends the recording to %1.</source>
        <translation>%1 への記録が終了します。</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>それでも終了</translation>
    </message>
    <message>
        <source>Set the lowest elevation at which a satellite is used</source>
        <translation>使用する衛星の最低仰角を設定します</translation>
    </message>
    <message>
        <source>Set the baud rate, framing and protocol of the receiver&apos;s port</source>
        <translation>受信機のポートの通信速度、フレーム形式、プロトコルを設定します</translation>
    </message>
    <message>
        <source>Open &amp;folder as one log…</source>
        <translation>フォルダーを 1 つのログとして開く(&amp;F)…</translation>
    </message>
    <message>
        <source>Save selection as &amp;recording…</source>
        <translation>選択範囲を記録として保存(&amp;R)…</translation>
    </message>
    <message>
        <source>Feed the computer&apos;s c&amp;lock…</source>
        <translation>コンピューターの時計に時刻を供給(&amp;L)…</translation>
    </message>
    <message>
        <source>Run scr&amp;ipt…</source>
        <translation>スクリプトを実行(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Time to first fix…</source>
        <translation>初回測位時間(&amp;T)…</translation>
    </message>
    <message>
        <source>Prod&amp;uction test…</source>
        <translation>量産検査(&amp;U)…</translation>
    </message>
    <message>
        <source>Open folder as one log</source>
        <translation>フォルダーを 1 つのログとして開く</translation>
    </message>
</context>
<context>
    <name>Binnacle::MaskPreview</name>
    <message>
        <source>That is too few for a 3D fix.</source>
        <translation>3D 測位には足りません。</translation>
    </message>
    <message>
        <source>PDOP %1 is over the PDOP mask, so there would be no fix.</source>
        <translation>PDOP %1 は PDOP マスクを超えるため、測位できなくなります。</translation>
    </message>
    <message>
        <source>Drag a dashed line to try another mask.</source>
        <translation>破線をドラッグすると別のマスクを試せます。</translation>
    </message>
    <message>
        <source>PDOP would be about %1.</source>
        <translation>PDOP は約 %1 になります。</translation>
    </message>
    <message>
        <source>%1 would be excluded, leaving %2. </source>
        <translation>%1 機が除外され、%2 機が残ります。</translation>
    </message>
    <message>
        <source>Previewing the masks needs a 3D fix.</source>
        <translation>マスクのプレビューには 3D 測位が必要です。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Monitor</name>
    <message>
        <source>Nothing is sent while listening only.</source>
        <translation>受信専用の間は何も送信しません。</translation>
    </message>
    <message>
        <source>Still looking for the receiver.</source>
        <translation>まだ受信機を検索しています。</translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation>受信機が接続されていません。</translation>
    </message>
    <message>
        <source>%1 has no command for this.</source>
        <translation>%1 にはこのためのコマンドがありません。</translation>
    </message>
    <message>
        <source>Commands cannot be sent to a log.</source>
        <translation>ログにはコマンドを送れません。</translation>
    </message>
</context>
<context>
    <name>Binnacle::NmeaServer</name>
    <message>
        <source>port %1 is in use by another program; choose another</source>
        <translation>ポート %1 は他のプログラムが使用中です。別のポートを選んでください</translation>
    </message>
    <message>
        <source>cannot listen on port %1 of %2: %3</source>
        <translation>%2 のポート %1 で待ち受けできません: %3</translation>
    </message>
    <message>
        <source>a client at %1 was dropped because it did not read</source>
        <translation>%1 のクライアントがデータを読み取らないため、切断しました</translation>
    </message>
    <message>
        <source>a client was refused; %1 is the limit</source>
        <translation>クライアントの接続を拒否しました。上限は %1 です</translation>
    </message>
    <message>
        <source>“%1” is not an IP address</source>
        <translation>「%1」は IP アドレスではありません</translation>
    </message>
</context>
<context>
    <name>Binnacle::NoticeBar</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Looking for a receiver at %1…</source>
        <translation>%1 で受信機を検索中…</translation>
    </message>
    <message>
        <source>Looking for a receiver…</source>
        <translation>受信機を検索中…</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>ログを読み込み中…</translation>
    </message>
</context>
<context>
    <name>Binnacle::NtripLink</name>
    <message>
        <source>the caster did not answer within 15 s</source>
        <translation>キャスターが 15 秒以内に応答しませんでした</translation>
    </message>
    <message>
        <source>the caster ended the stream</source>
        <translation>キャスターがストリームを終了しました</translation>
    </message>
    <message>
        <source>the reply is too long to be a caster&apos;s; check the address and port</source>
        <translation>キャスターの応答としては長すぎます。アドレスとポートを確認してください</translation>
    </message>
    <message>
        <source>the reply is not NTRIP; check the port, or use tcp:// for a plain stream</source>
        <translation>応答が NTRIP ではありません。ポートを確認するか、単純なストリームなら tcp:// を使ってください</translation>
    </message>
    <message>
        <source>the caster closed the connection</source>
        <translation>キャスターが接続を閉じました</translation>
    </message>
    <message>
        <source>the caster refused the user or the password</source>
        <translation>キャスターがユーザー名またはパスワードを拒否しました</translation>
    </message>
    <message>
        <source>the caster answered with status %1</source>
        <translation>キャスターがステータス %1 を返しました</translation>
    </message>
    <message>
        <source>the caster lists this mountpoint, but has no stream on it now</source>
        <translation>このマウントポイントはキャスターの一覧にありますが、現在ストリームがありません</translation>
    </message>
    <message>
        <source>name a mountpoint</source>
        <translation>マウントポイントを指定してください</translation>
    </message>
    <message>
        <source>there is no such mountpoint</source>
        <translation>そのマウントポイントは存在しません</translation>
    </message>
    <message>
        <source>%1, and the caster lists none</source>
        <translation>%1。キャスターの一覧は空です</translation>
    </message>
    <message>
        <source>%1; the caster has %2</source>
        <translation>%1。キャスターにあるのは %2 です</translation>
    </message>
    <message>
        <source>%1; the caster has %2 and %3 more</source>
        <translation>%1。キャスターにあるのは %2 ほか %3 件です</translation>
    </message>
    <message>
        <source>the caster disconnected without a reply</source>
        <translation>キャスターが応答せずに切断しました</translation>
    </message>
    <message>
        <source>the caster requires a user name and a password</source>
        <translation>キャスターがユーザー名とパスワードを要求しています</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketColumns</name>
    <message>
        <source>&amp;Remove column</source>
        <translation>列を削除(&amp;R)</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketControls</name>
    <message>
        <source>Filter: GGA hdop&gt;2</source>
        <translation>フィルター: GGA hdop&gt;2</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Words match an id, a name or a protocol, and a minus sign excludes: nmea -GSV
A field can be compared with =, !=, &lt;, &lt;=, &gt; or &gt;=: GGA hdop&gt;2</source>
        <translation>語は ID、名前、プロトコルと照合され、マイナスを付けると除外します: nmea -GSV
フィールドは =、!=、&lt;、&lt;=、&gt;、&gt;= で比較できます: GGA hdop&gt;2</translation>
    </message>
    <message>
        <source>Which packets to show</source>
        <translation>表示するパケット</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Find text or bytes (Ctrl+F)</source>
        <translation>テキストまたはバイト列を検索 (Ctrl+F)</translation>
    </message>
    <message>
        <source>Pause the list. New packets are queued, and the other panels keep updating.</source>
        <translation>一覧の更新を止めます。パケットは保留され、他のパネルは動き続けます。</translation>
    </message>
    <message>
        <source>Clear the list and the counts</source>
        <translation>一覧と件数をクリア</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation>新着 %1 件</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketInspector</name>
    <message>
        <source>%1 entries</source>
        <translation>%1 項目</translation>
    </message>
    <message>
        <source>bytes %1 to %2</source>
        <translation>バイト %1～%2</translation>
    </message>
    <message>
        <source>, %1 from bit %2</source>
        <translation>、ビット %2 から %1 ビット</translation>
    </message>
    <message>
        <source>Fields of the packet</source>
        <translation>パケットのフィールド</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Plot over time</source>
        <translation>時系列でプロット</translation>
    </message>
    <message>
        <source>1 entry</source>
        <translation>1 項目</translation>
    </message>
    <message>
        <source>raw value: %1</source>
        <translation>生の値: %1</translation>
    </message>
    <message>
        <source>Show as a co&amp;lumn</source>
        <translation>列として表示(&amp;L)</translation>
    </message>
    <message>
        <source>Show as a column, for &amp;every entry</source>
        <translation>すべての項目を列として表示(&amp;E)</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketList</name>
    <message>
        <source>Packets</source>
        <translation>パケット</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketModel</name>
    <message>
        <source>Damaged: %1</source>
        <translation>破損: %1</translation>
    </message>
    <message>
        <source>Not part of any packet</source>
        <translation>パケット外のデータ</translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation>不明なメッセージ</translation>
    </message>
    <message>
        <source>→ out</source>
        <translation>→ 送信</translation>
    </message>
    <message>
        <source>← in</source>
        <translation>← 受信</translation>
    </message>
    <message>
        <source>Host UTC</source>
        <translation>ホスト UTC</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>オフセット</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 バイト</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
</context>
<context>
    <name>Binnacle::PacketsPanel</name>
    <message>
        <source>Inspect</source>
        <translation>インスペクター</translation>
    </message>
    <message>
        <source>Send a command</source>
        <translation>コマンド送信</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Matching packets: %1 in the first %2%</source>
        <translation>一致するパケット: 先頭の %2% で %1 件</translation>
    </message>
    <message>
        <source>Matching packets: %1</source>
        <translation>一致するパケット: %1 件</translation>
    </message>
    <message>
        <source>Choose a packet in the list</source>
        <translation>一覧からパケットを選んでください</translation>
    </message>
    <message>
        <source>Newest %1: %2</source>
        <translation>最新の %1: %2</translation>
    </message>
    <message>
        <source>Enter goes to this packet</source>
        <translation>Enter でこのパケットに移動します</translation>
    </message>
    <message>
        <source>Esc follows the newest packet</source>
        <translation>Esc で最新のパケットに追従します</translation>
    </message>
    <message>
        <source>No matching message has a field “%1”.</source>
        <translation>該当するメッセージにフィールド「%1」はありません。</translation>
    </message>
    <message>
        <source>Com&amp;pare</source>
        <translation>比較(&amp;P)</translation>
    </message>
    <message>
        <source>At most %1 fields can be columns. Remove one in the list&apos;s menu.</source>
        <translation>列にできるフィールドは %1 個までです。一覧のメニューで列を削除してください。</translation>
    </message>
    <message>
        <source>To compare packets, choose two of them, or one after the other.</source>
        <translation>比較するには、パケットを 2 つ選ぶか、1 つずつ順に選んでください。</translation>
    </message>
    <message>
        <source>No packet of that time is left.</source>
        <translation>その時刻のパケットは残っていません。</translation>
    </message>
    <message>
        <source>The filter hides all packets of that epoch.</source>
        <translation>そのエポックのパケットはすべてフィルターで隠されています。</translation>
    </message>
    <message>
        <source>Ctrl+D compares the two packets</source>
        <translation>Ctrl+D で 2 つのパケットを比較します</translation>
    </message>
    <message>
        <source>Packets chosen: %1</source>
        <translation>選択したパケット: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::PlanView</name>
    <message>
        <source>YUMA or SEM…</source>
        <translation>YUMA または SEM…</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>仰角マスク</translation>
    </message>
    <message>
        <source>Almanac</source>
        <translation>アルマナック</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Open an almanac</source>
        <translation>アルマナックを開く</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>仰角</translation>
    </message>
    <message>
        <source>Satellites above the mask</source>
        <translation>マスクより上の衛星</translation>
    </message>
    <message>
        <source>DOP</source>
        <translation>DOP</translation>
    </message>
    <message>
        <source>Times are UTC. The almanac&apos;s age in days is %1.</source>
        <translation>時刻は UTC です。アルマナックの経過日数は %1 日です。</translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation>%1 UTC</translation>
    </message>
    <message>
        <source>Read from receiver</source>
        <translation>受信機から取得</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Latitude and longitude; the current fix if empty</source>
        <translation>緯度と経度 (空欄なら現在の測位結果)</translation>
    </message>
    <message>
        <source>Reading the almanac: %1 left</source>
        <translation>アルマナックを取得中: 残り %1</translation>
    </message>
    <message>
        <source>there is no almanac yet; read it from a TSIP receiver or a 4000, or open a file</source>
        <translation>アルマナックがまだありません。TSIP 受信機か 4000 から取得するか、ファイルを開いてください</translation>
    </message>
    <message>
        <source>there is no fix; type the location to plan for</source>
        <translation>測位していません。計画する場所を入力してください</translation>
    </message>
    <message>
        <source>The almanac is %1 days from this date, so the plan is unreliable.</source>
        <translation>アルマナックがこの日付から %1 日離れているため、この計画は信頼できません。</translation>
    </message>
</context>
<context>
    <name>Binnacle::PortLock</name>
    <message>
        <source>process %1</source>
        <translation>プロセス %1</translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translation>%1 (プロセス %2)</translation>
    </message>
    <message>
        <source>%1 is busy; stop %2, which holds it</source>
        <translation>%1 は使用中です。使用している %2 を停止してください</translation>
    </message>
    <message>
        <source>the terminal program</source>
        <translation>端末プログラム</translation>
    </message>
</context>
<context>
    <name>Binnacle::PositionEditor</name>
    <message>
        <source>Mean of a log…</source>
        <translation>ログの平均…</translation>
    </message>
    <message>
        <source>None is held; type latitude, longitude, height</source>
        <translation>固定位置なし。緯度、経度、高さを入力</translation>
    </message>
    <message>
        <source>Take the mean of a log</source>
        <translation>ログの平均を求める</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Mean of the selection</source>
        <translation>選択範囲の平均</translation>
    </message>
    <message>
        <source>Mean so far</source>
        <translation>これまでの平均</translation>
    </message>
    <message>
        <source>the selection is still being read; try again in a moment</source>
        <translation>選択範囲を読み込み中です。少し待ってからやり直してください</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>ログを読み込み中…</translation>
    </message>
</context>
<context>
    <name>Binnacle::PositionPanel</name>
    <message>
        <source> (unconfirmed)</source>
        <translation> (未確定)</translation>
    </message>
    <message>
        <source>week %1, %2 s (UTC + %3 s)</source>
        <translation>第 %1 週、%2 秒 (UTC + %3 秒)</translation>
    </message>
    <message>
        <source>%1 satellites</source>
        <translation>衛星 %1 機</translation>
    </message>
    <message>
        <source>corrections %1 s old</source>
        <translation>補正データは %1 秒前</translation>
    </message>
    <message>
        <source>firmware %1 %2</source>
        <translation>ファームウェア %1 %2</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 チャンネル</translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation>シリアル番号 %1</translation>
    </message>
    <message>
        <source>Height MSL</source>
        <translation>標高</translation>
    </message>
    <message>
        <source>Coordinate format</source>
        <translation>座標の形式</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>度</translation>
    </message>
    <message>
        <source>DMS</source>
        <translation>度分秒</translation>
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
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copy the position to the clipboard</source>
        <translation>位置をクリップボードにコピーします</translation>
    </message>
    <message>
        <source>Show in…</source>
        <translation>座標系…</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>測地系</translation>
    </message>
    <message>
        <source>outside %1</source>
        <translation>%1 の範囲外</translation>
    </message>
    <message>
        <source>converted to %1</source>
        <translation>%1 に変換</translation>
    </message>
    <message>
        <source>Height above mean sea level. %1</source>
        <translation>平均海面からの高さです。%1</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>楕円体高</translation>
    </message>
    <message>
        <source>Height above the ellipsoid of the receiver&apos;s datum. %1</source>
        <translation>受信機の測地系の楕円体からの高さです。%1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Speed over the ground</source>
        <translation>対地速度</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>針路</translation>
    </message>
    <message>
        <source>Direction of travel from true north; it means nothing at a standstill</source>
        <translation>真北を基準とした進行方向です。静止中は意味を持ちません</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>測位</translation>
    </message>
    <message>
        <source>DOP</source>
        <translation>DOP</translation>
    </message>
    <message>
        <source>Dilution of precision: horizontal, vertical, position, time and geometric. Lower is better.</source>
        <translation>精度低下率 (水平、垂直、位置、時刻、幾何学的) です。小さいほど良好です。</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>The receiver&apos;s own estimates: horizontal, vertical and speed</source>
        <translation>受信機自身による推定値 (水平、垂直、速度)</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Unconfirmed until the receiver has learnt the number of leap seconds</source>
        <translation>受信機がうるう秒の数を取得するまでは未確定です</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>日付補正</translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation>GPS 時刻</translation>
    </message>
    <message>
        <source>Week since 1980 and second of the week</source>
        <translation>1980 年からの週番号と週内の秒</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>受信機</translation>
    </message>
    <message>
        <source>receiver reports %1; %2 weeks added</source>
        <translation>受信機の出力は %1、%2 週を加算</translation>
    </message>
    <message>
        <source>Show the position in another datum or an EPSG system, without changing the receiver</source>
        <translation>受信機の設定を変えずに、位置を別の測地系や EPSG 座標系で表示します</translation>
    </message>
    <message>
        <source>≈ marks a height computed from the other with EGM96.</source>
        <translation>≈ は、もう一方の高さから EGM96 で求めた値を示します。</translation>
    </message>
    <message>
        <source>GPS week numbers roll over every 1024 weeks, and this receiver has missed a rollover</source>
        <translation>GPS 週番号は 1024 週ごとに 0 に戻りますが、この受信機はその回数を把握できていません</translation>
    </message>
    <message>
        <source>Last known position, not a fix</source>
        <translation>最後の既知の位置 (測位ではありません)</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProductionDialog</name>
    <message>
        <source>Production test</source>
        <translation>量産検査</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>時刻 (UTC)</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>受信機</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>シリアル番号</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Each board that is plugged in is then found, set and tested.</source>
        <translation>開始すると、接続された基板を順に検出、設定、検査します。</translation>
    </message>
    <message>
        <source>The window is connected to %1, which the test needs for itself.</source>
        <translation>ウィンドウは %1 に接続中ですが、検査はこのポートを占有します。</translation>
    </message>
    <message>
        <source>This ends the recording to %1.</source>
        <translation>%1 への記録が終了します。</translation>
    </message>
    <message>
        <source>Disconnect and start</source>
        <translation>切断して開始</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>停止しました。</translation>
    </message>
    <message>
        <source>Stopped, because the last board&apos;s row is not in the file: %1. Mend that, and start again with that board.</source>
        <translation>最後の基板の行をファイルに書けなかったため停止しました: %1。原因を解消し、その基板からやり直してください。</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed</source>
        <translation>合格 %1、不合格 %2</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProductionForm</name>
    <message>
        <source>&amp;Keep a profile&apos;s settings after power-off</source>
        <translation>プロファイルの設定を電源オフ後も保持する(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Allow steps that could erase data or cut the link</source>
        <translation>データの消去や接続断のおそれがある手順を許可する(&amp;A)</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>参照(&amp;B)…</translation>
    </message>
    <message>
        <source>Br&amp;owse…</source>
        <translation>参照(&amp;O)…</translation>
    </message>
    <message>
        <source>A board that is silent for this long has been taken out.</source>
        <translation>この時間出力のない基板は、取り外されたとみなします。</translation>
    </message>
    <message>
        <source>Script or pro&amp;file</source>
        <translation>スクリプトまたはプロファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Ports</source>
        <translation>ポート(&amp;P)</translation>
    </message>
    <message>
        <source>Si&amp;lence</source>
        <translation>無出力時間(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Results (CSV)</source>
        <translation>結果 (CSV)(&amp;R)</translation>
    </message>
    <message>
        <source>Choose a script or a profile</source>
        <translation>スクリプトまたはプロファイルを選択</translation>
    </message>
    <message>
        <source>Choose the file of results</source>
        <translation>結果ファイルを選択</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>What is done with each board.</source>
        <translation>各基板に対して行う内容です。</translation>
    </message>
    <message>
        <source>choose a script or a profile</source>
        <translation>スクリプトまたはプロファイルを選んでください</translation>
    </message>
    <message>
        <source>mend the script or profile first</source>
        <translation>先にスクリプトまたはプロファイルを修正してください</translation>
    </message>
    <message>
        <source>A profile: its settings are set and read back.</source>
        <translation>プロファイルです。設定を行い、読み戻して確認します。</translation>
    </message>
    <message>
        <source>A script. Steps: %1; expectations among them: %2.</source>
        <translation>スクリプトです。手順は %1 個、うち期待条件は %2 個です。</translation>
    </message>
    <message>
        <source>Names or patterns, with spaces between them. No other port is opened.</source>
        <translation>名前またはパターンを空白で区切ります。ほかのポートは開きません。</translation>
    </message>
    <message>
        <source>There now: %1</source>
        <translation>現在あるポート: %1</translation>
    </message>
    <message>
        <source>name a CSV file for the results</source>
        <translation>結果を書く CSV ファイルを指定してください</translation>
    </message>
    <message>
        <source>Testing with %1. Results go to %2.</source>
        <translation>%1 で検査しています。結果は %2 に書き込みます。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProductionRun</name>
    <message>
        <source>the test was stopped before it ended</source>
        <translation>検査は終わる前に停止されました</translation>
    </message>
</context>
<context>
    <name>Binnacle::ProfilesPage</name>
    <message>
        <source>Save all settings…</source>
        <translation>すべての設定を保存…</translation>
    </message>
    <message>
        <source>Show only differences</source>
        <translation>差分のみ表示</translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation>ファイルと比較…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>受信機</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>出荷時</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>A profile is a JSON file of settings, which any text editor can change.</source>
        <translation>プロファイルは設定を収めた JSON ファイルで、任意のテキストエディターで編集できます。</translation>
    </message>
    <message>
        <source>Profiles (*.json);;All files (*)</source>
        <translation>プロファイル (*.json);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Save all settings</source>
        <translation>すべての設定を保存</translation>
    </message>
    <message>
        <source>Compare with a file</source>
        <translation>ファイルと比較</translation>
    </message>
    <message>
        <source>Saved %1 settings to %2.</source>
        <translation>%1 件の設定を %2 に保存しました。</translation>
    </message>
    <message>
        <source>%1 has %2 settings, and %3 of them differ.</source>
        <translation>%1 には %2 件の設定があり、そのうち %3 件が異なります。</translation>
    </message>
    <message>
        <source>not read yet</source>
        <translation>未読み出し</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>読み出し不可</translation>
    </message>
    <message>
        <source>not available</source>
        <translation>利用不可</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation>プロファイルを読み込む</translation>
    </message>
    <message>
        <source>%1 The file gets only what the receiver has now.</source>
        <translation>%1 ファイルには受信機の現在の値だけが入ります。</translation>
    </message>
    <message>
        <source>Save the receiver&apos;s settings…</source>
        <translation>受信機の設定を保存…</translation>
    </message>
    <message>
        <source>Reading from the receiver…</source>
        <translation>受信機から読み取り中…</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>保存していません。%1</translation>
    </message>
    <message>
        <source>Saved the %1 changed settings to %2.</source>
        <translation>変更した %1 件の設定を %2 に保存しました。</translation>
    </message>
    <message>
        <source>Saved %1 settings to %2, as the receiver has them: without the changes that are not applied.</source>
        <translation>受信機の現在の設定 %1 件を %2 に保存しました。未適用の変更は含まれません。</translation>
    </message>
    <message>
        <source>%1 is not compared yet. %2</source>
        <translation>%1 はまだ比較していません。%2</translation>
    </message>
    <message>
        <source>%1, as last sent</source>
        <translation>%1 (最後に送信した値)</translation>
    </message>
    <message>
        <source>Marks the differences as changes. Apply then sends them, port settings last.</source>
        <translation>相違点を変更として印を付けます。適用すると送信され、ポートの変更は最後になります。</translation>
    </message>
    <message>
        <source>Some settings could not be read: %1.</source>
        <translation>一部の設定を読み出せませんでした: %1。</translation>
    </message>
    <message>
        <source>The receiver has stopped sending.</source>
        <translation>受信機からの出力が止まりました。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Question</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>Binnacle::RecordControl</name>
    <message>
        <source>Add a &amp;note…</source>
        <translation>メモを追加(&amp;N)…</translation>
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
        <translation>メモ</translation>
    </message>
    <message>
        <source>Put a note in the recording</source>
        <translation>記録にメモを入れます</translation>
    </message>
    <message>
        <source>● Recording, %1</source>
        <translation>● 記録中、%1</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>メモを追加</translation>
    </message>
    <message>
        <source>&amp;Note for this moment of the recording</source>
        <translation>記録のこの時点へのメモ(&amp;N)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>The recording has ended, so this note was not added: %1</source>
        <translation>記録が終了しているため、このメモは追加されませんでした: %1</translation>
    </message>
    <message>
        <source>Noted: %1</source>
        <translation>メモを追加しました: %1</translation>
    </message>
    <message>
        <source>Stop recor&amp;ding</source>
        <translation>記録を停止(&amp;D)</translation>
    </message>
    <message>
        <source>Recor&amp;d…</source>
        <translation>記録(&amp;D)…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Stop recording to %1</source>
        <translation>%1 への記録を停止します</translation>
    </message>
    <message>
        <source>Connect to a receiver to record it.</source>
        <translation>記録するには受信機に接続してください。</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>記録していません</translation>
    </message>
    <message>
        <source>The recording to %1 ended with its connection.</source>
        <translation>%1 への記録は、接続の終了とともに終了しました。</translation>
    </message>
    <message>
        <source>Recorded %1 to %2.</source>
        <translation>%1 を %2 に記録しました。</translation>
    </message>
    <message>
        <source>Recorded %1 to %2 files, the last of them %3.</source>
        <translation>%1 を %2 個のファイルに記録しました。最後のファイルは %3 です。</translation>
    </message>
    <message>
        <source>%1; the recording continues in %2.</source>
        <translation>%1。記録は %2 で続けます。</translation>
    </message>
    <message>
        <source>Record all traffic, including the last few minutes</source>
        <translation>数分前にさかのぼって、すべての通信を保存します</translation>
    </message>
    <message>
        <source>What was written is intact, and monitoring continues.</source>
        <translation>書き込み済みの内容は無事です。モニターは継続します。</translation>
    </message>
</context>
<context>
    <name>Binnacle::RecordDialog</name>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>分割しない</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>1 時間ごと</translation>
    </message>
    <message>
        <source>Each day (UTC)</source>
        <translation>1 日ごと (UTC)</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>参照(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>記録(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New file</source>
        <translation>ファイル分割(&amp;N)</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>記録先</translation>
    </message>
    <message>
        <source>Recordings (*.pcapng)</source>
        <translation>記録ファイル (*.pcapng)</translation>
    </message>
    <message>
        <source>Name a file to record to.</source>
        <translation>記録先のファイルを指定してください。</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>フォルダー %1 は存在しません。</translation>
    </message>
    <message>
        <source>This file exists. Name another, or choose to replace it.</source>
        <translation>このファイルはすでに存在します。別の名前を指定するか、置き換えを選んでください。</translation>
    </message>
    <message>
        <source>The recording begins with what is still in memory, up to the last %1 minutes.</source>
        <translation>記録は、メモリに残っている内容 (最大で直近 %1 分) から始まります。</translation>
    </message>
    <message>
        <source>Each file gets its date and time added to this name.</source>
        <translation>各ファイルには、この名前に日付と時刻が付加されます。</translation>
    </message>
    <message>
        <source>Re&amp;place the existing file</source>
        <translation>既存のファイルを置き換える(&amp;P)</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>指定サイズごと</translation>
    </message>
    <message>
        <source>Maximum file size</source>
        <translation>ファイルの最大サイズ</translation>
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
        <translation>最速</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;First epoch</source>
        <translation>最初のエポック(&amp;F)</translation>
    </message>
    <message>
        <source>Alt+Home</source>
        <translation>Alt+Home</translation>
    </message>
    <message>
        <source>Pre&amp;vious epoch</source>
        <translation>前のエポック(&amp;V)</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Previous p&amp;acket</source>
        <translation>前のパケット(&amp;A)</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>再生/一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Next pac&amp;ket</source>
        <translation>次のパケット(&amp;K)</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;Next epoch</source>
        <translation>次のエポック(&amp;N)</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>&amp;End of the log</source>
        <translation>ログの末尾(&amp;E)</translation>
    </message>
    <message>
        <source>Alt+End</source>
        <translation>Alt+End</translation>
    </message>
    <message>
        <source>Packet %1 of %2</source>
        <translation>パケット %1/%2</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>再生速度</translation>
    </message>
</context>
<context>
    <name>Binnacle::ReportDialog</name>
    <message>
        <source>Nothing has been received yet.</source>
        <translation>まだ何も受信していません。</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>キャンセル(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Open report</source>
        <translation>レポートを開く(&amp;O)</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>PDF, to print</source>
        <translation>PDF (印刷用)</translation>
    </message>
    <message>
        <source>HTML, one file for a browser</source>
        <translation>HTML (ブラウザー用の単一ファイル)</translation>
    </message>
    <message>
        <source>JSON, for programs</source>
        <translation>JSON (プログラム用)</translation>
    </message>
    <message>
        <source>Receiver report</source>
        <translation>受信機レポート</translation>
    </message>
    <message>
        <source>The antenna, the site, what was tried</source>
        <translation>アンテナ、場所、試したことなど</translation>
    </message>
    <message>
        <source>Latitude, longitude, height; the mean if empty</source>
        <translation>緯度、経度、高さ (空欄なら平均)</translation>
    </message>
    <message>
        <source>WGS 84 latitude, longitude and perhaps the height above the ellipsoid</source>
        <translation>WGS 84 の緯度、経度、必要なら楕円体高</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>タイトル(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>メモ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Known position</source>
        <translation>既知の位置(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>形式(&amp;F)</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Covers the selection, from %1 to %2.</source>
        <translation>選択範囲 (%1 から %2) が対象です。</translation>
    </message>
    <message>
        <source>Covers the whole log. For a part, select it on the timeline.</source>
        <translation>ログ全体が対象です。一部だけにするには、タイムラインで選択してください。</translation>
    </message>
    <message>
        <source>Covers all that has been received so far.</source>
        <translation>これまでに受信したすべてが対象です。</translation>
    </message>
    <message>
        <source>%1 files (*.%2);;All files (*)</source>
        <translation>%1 ファイル (*.%2);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 を書き込み中…</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>Cancelled; %1 was not written.</source>
        <translation>キャンセルしました。%1 は書き込まれていません。</translation>
    </message>
    <message>
        <source>No program here opens %1.</source>
        <translation>%1 を開けるプログラムがありません。</translation>
    </message>
</context>
<context>
    <name>Binnacle::ReportJob</name>
    <message>
        <source>the start of this connection is no longer kept, and the selection has no times by which to find it</source>
        <translation>この接続の最初の部分は残っておらず、選択範囲には位置を特定できる時刻がありません</translation>
    </message>
    <message>
        <source>the log has changed since it was opened; open it again, and select anew</source>
        <translation>ログは開いた後に変更されました。開き直して、もう一度選択してください</translation>
    </message>
    <message>
        <source>the start of this connection is no longer kept, and is not in the report</source>
        <translation>この接続の最初の部分は残っておらず、レポートに含まれません</translation>
    </message>
</context>
<context>
    <name>Binnacle::RulesForm</name>
    <message>
        <source>Raise after</source>
        <translation>発生まで</translation>
    </message>
    <message>
        <source>Clear after</source>
        <translation>解消まで</translation>
    </message>
    <message>
        <source>Except</source>
        <translation>例外</translation>
    </message>
    <message>
        <source>&amp;Antenna fault</source>
        <translation>アンテナ障害(&amp;A)</translation>
    </message>
    <message>
        <source>Antenna state to ignore</source>
        <translation>無視するアンテナの状態</translation>
    </message>
    <message>
        <source>No exception</source>
        <translation>例外なし</translation>
    </message>
    <message>
        <source>Open circuit, as behind a splitter</source>
        <translation>断線 (分配器の後段など)</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>短絡</translation>
    </message>
    <message>
        <source>&amp;Holdover</source>
        <translation>ホールドオーバー(&amp;H)</translation>
    </message>
    <message>
        <source>No &amp;fix</source>
        <translation>未測位(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Silence</source>
        <translation>無通信(&amp;S)</translation>
    </message>
    <message>
        <source>Lost lin&amp;k</source>
        <translation>リンク切断(&amp;K)</translation>
    </message>
    <message>
        <source>Receiver&apos;s alar&amp;ms</source>
        <translation>受信機のアラーム(&amp;M)</translation>
    </message>
    <message>
        <source>Alarms to ignore</source>
        <translation>無視するアラーム</translation>
    </message>
    <message>
        <source>Words of alarms to ignore, with commas</source>
        <translation>無視するアラームの語句 (カンマ区切り)</translation>
    </message>
    <message>
        <source>One on each line, such as: %1</source>
        <translation>1 行に 1 つ。例: %1</translation>
    </message>
    <message>
        <source>A&amp;dd a limit</source>
        <translation>限界値を追加(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Limits</source>
        <translation>限界値(&amp;L)</translation>
    </message>
    <message>
        <source>%1: raise after</source>
        <translation>%1: 発生まで</translation>
    </message>
    <message>
        <source>%1: clear after</source>
        <translation>%1: 解消まで</translation>
    </message>
</context>
<context>
    <name>Binnacle::SatelliteView</name>
    <message>
        <source>used</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>tracked</source>
        <translation>追尾中</translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation>未追尾</translation>
    </message>
    <message>
        <source>elevation %1°</source>
        <translation>仰角 %1°</translation>
    </message>
    <message>
        <source>azimuth %1°</source>
        <translation>方位角 %1°</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>チャンネル %1</translation>
    </message>
    <message>
        <source>unhealthy</source>
        <translation>異常</translation>
    </message>
</context>
<context>
    <name>Binnacle::ScriptDialog</name>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Run script</source>
        <translation>スクリプトの実行</translation>
    </message>
    <message>
        <source>Script file</source>
        <translation>スクリプトファイル</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Open script</source>
        <translation>スクリプトを開く</translation>
    </message>
    <message>
        <source>Scripts (*.txt);;All files (*)</source>
        <translation>スクリプト (*.txt);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open a text file with one step on each line, such as “%1”.</source>
        <translation>「%1」のように 1 行に 1 ステップを書いたテキストファイルを開いてください。</translation>
    </message>
    <message>
        <source>Correct the mistakes in the file, and press Run.</source>
        <translation>ファイルの誤りを直して「実行」を押してください。</translation>
    </message>
    <message>
        <source>Run will ask before the steps that are hazards.</source>
        <translation>危険なステップがあるため、実行前に確認します。</translation>
    </message>
    <message>
        <source>No receiver is connected.</source>
        <translation>受信機が接続されていません。</translation>
    </message>
    <message>
        <source>The script has no mistakes.</source>
        <translation>スクリプトに誤りはありません。</translation>
    </message>
    <message>
        <source>The steps marked “Hazard” can erase something or cut the link.</source>
        <translation>「危険」と表示されたステップは、データを消去したり接続を切ったりすることがあります。</translation>
    </message>
    <message>
        <source>Run anyway</source>
        <translation>それでも実行</translation>
    </message>
</context>
<context>
    <name>Binnacle::SelectionBar</name>
    <message>
        <source>Select a time rang&amp;e…</source>
        <translation>時間範囲を選択(&amp;E)…</translation>
    </message>
    <message>
        <source>Start of the selection</source>
        <translation>選択範囲の開始</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>最初</translation>
    </message>
    <message>
        <source>End of the selection</source>
        <translation>選択範囲の終了</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>最後</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>選択範囲</translation>
    </message>
    <message>
        <source>Zoom to it</source>
        <translation>範囲にズーム</translation>
    </message>
    <message>
        <source>Clear (Esc)</source>
        <translation>解除 (Esc)</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>UTC, as 2026-12-20 12:00:00 or 12:00; or since the start, as +0:05:00</source>
        <translation>UTC (例: 2026-12-20 12:00:00、12:00)、または開始からの時間 (例: +0:05:00)</translation>
    </message>
    <message>
        <source>UTC, %1</source>
        <translation>UTC、%1</translation>
    </message>
    <message>
        <source>Type the times in UTC and press Enter, or drag on a chart</source>
        <translation>時刻を UTC で入力して Enter を押すか、グラフ上をドラッグしてください</translation>
    </message>
</context>
<context>
    <name>Binnacle::SerialLink</name>
    <message>
        <source>%1 was unplugged or stopped working</source>
        <translation>%1 が取り外されたか、動作しなくなりました</translation>
    </message>
    <message>
        <source>%1 does not exist; check that the receiver is plugged in</source>
        <translation>%1 は存在しません。受信機が接続されているか確認してください</translation>
    </message>
    <message>
        <source>no permission to open %1; join the dialout group (sudo adduser $USER dialout) and log in again</source>
        <translation>%1 を開く権限がありません。dialout グループに参加し (sudo adduser $USER dialout)、ログインし直してください</translation>
    </message>
    <message>
        <source>%1 is busy; stop the program that holds it, usually gpsd, ModemManager or a terminal program</source>
        <translation>%1 は使用中です。使用しているプログラム (多くは gpsd、ModemManager、ターミナルソフト) を停止してください</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port at %2 baud: %3</source>
        <translation>%1 は %2 ボーのシリアルポートとして使用できません: %3</translation>
    </message>
    <message>
        <source>%1 has a second reader, which takes some of its bytes; stop %2</source>
        <translation>%1 を別のプログラムも読み取っており、バイトの一部が奪われています。%2 を停止してください</translation>
    </message>
    <message>
        <source>that program, usually gpsd</source>
        <translation>そのプログラム (通常は gpsd)</translation>
    </message>
    <message>
        <source>not sent, because %1 is not connected</source>
        <translation>%1 が接続されていないため送信していません</translation>
    </message>
    <message>
        <source>not sent, because the port takes no more bytes; check its cable and its flow control</source>
        <translation>ポートがこれ以上バイトを受け付けないため送信していません。ケーブルとフロー制御を確認してください</translation>
    </message>
</context>
<context>
    <name>Binnacle::SeriesView</name>
    <message>
        <source>Plots</source>
        <translation>プロット</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>衛星</translation>
    </message>
    <message>
        <source>used</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>tracked</source>
        <translation>追尾中</translation>
    </message>
    <message>
        <source>DOP</source>
        <translation>DOP</translation>
    </message>
    <message>
        <source>Height above the ellipsoid</source>
        <translation>楕円体高</translation>
    </message>
    <message>
        <source>Height above sea level</source>
        <translation>標高</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Clock bias</source>
        <translation>クロックバイアス</translation>
    </message>
    <message>
        <source>Clock drift</source>
        <translation>クロックドリフト</translation>
    </message>
    <message>
        <source>For any other number, double-click it in the inspector</source>
        <translation>その他の数値は、インスペクターでダブルクリックしてください</translation>
    </message>
</context>
<context>
    <name>Binnacle::SessionWorker</name>
    <message>
        <source>nothing has been received yet</source>
        <translation>まだ何も受信していません</translation>
    </message>
    <message>
        <source>no receiver is connected</source>
        <translation>受信機が接続されていません</translation>
    </message>
    <message>
        <source>This source cannot be read a second time. Open a log without --trace.</source>
        <translation>このソースは読み直せません。--trace を付けずにログを開いてください。</translation>
    </message>
</context>
<context>
    <name>Binnacle::SettingsPage</name>
    <message>
        <source>* The receiver cannot report this setting, so it is taken to be as last sent, or else at its factory value.</source>
        <translation>* 受信機はこの設定を報告できないため、前回送信した値 (なければ工場出荷時の値) とみなします。</translation>
    </message>
    <message>
        <source>%1
On the command line: %2</source>
        <translation>%1
コマンドラインでは: %2</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>確認済み</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>拒否: %1</translation>
    </message>
    <message>
        <source>● Changed from %1</source>
        <translation>● %1 から変更</translation>
    </message>
    <message>
        <source>● To be sent</source>
        <translation>● 送信予定</translation>
    </message>
    <message>
        <source>Not read yet; this is the factory value.</source>
        <translation>まだ読み出していません。これは工場出荷時の値です。</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>%1 を元に戻す</translation>
    </message>
    <message>
        <source>Revert this change</source>
        <translation>この変更を元に戻す</translation>
    </message>
    <message>
        <source>Not available: “%1”. %2</source>
        <translation>利用不可: 「%1」。%2</translation>
    </message>
    <message>
        <source>Allow changes</source>
        <translation>変更を許可</translation>
    </message>
</context>
<context>
    <name>Binnacle::SharingBar</name>
    <message>
        <source>S&amp;hare as NMEA</source>
        <translation>NMEA で共有(&amp;H)</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>共有</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Anyone who can reach this computer can then read its position.</source>
        <translation>このコンピューターに接続できる人は誰でも、その位置を読み取れるようになります。</translation>
    </message>
    <message>
        <source>TCP &amp;port</source>
        <translation>TCP ポート(&amp;P)</translation>
    </message>
    <message>
        <source>not sharing: %1</source>
        <translation>共有していません: %1</translation>
    </message>
    <message>
        <source>Sharing as NMEA on %1 with %2 client.</source>
        <translation>%1 で NMEA として共有中です (クライアント数 %2)。</translation>
    </message>
    <message>
        <source>Sharing as NMEA on %1 with %2 clients.</source>
        <translation>%1 で NMEA として共有中です (クライアント数 %2)。</translation>
    </message>
    <message>
        <source>Nothing is sent until a receiver is connected.</source>
        <translation>受信機が接続されるまで何も送信しません。</translation>
    </message>
    <message>
        <source>Allow o&amp;ther computers</source>
        <translation>他のコンピューターを許可(&amp;T)</translation>
    </message>
    <message>
        <source>Serve the receiver&apos;s data to gpsd and chart plotters, as NMEA over TCP</source>
        <translation>受信機のデータを TCP 上の NMEA として gpsd やチャートプロッターに渡します</translation>
    </message>
</context>
<context>
    <name>Binnacle::SignalChart</name>
    <message>
        <source>Signal level of each channel</source>
        <translation>各チャンネルの信号レベル</translation>
    </message>
    <message>
        <source>used</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>eph.</source>
        <translation>軌道</translation>
    </message>
    <message>
        <source>DGPS</source>
        <translation>DGPS</translation>
    </message>
    <message>
        <source>mask %1</source>
        <translation>マスク %1</translation>
    </message>
    <message>
        <source>No signals yet</source>
        <translation>まだ信号がありません</translation>
    </message>
    <message>
        <source>Amplitude units</source>
        <translation>振幅単位</translation>
    </message>
    <message>
        <source>mean of those used: %1 %2</source>
        <translation>使用衛星の平均: %1 %2</translation>
    </message>
    <message>
        <source>PRN</source>
        <translation>PRN</translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation>信号レベル</translation>
    </message>
</context>
<context>
    <name>Binnacle::SimulatorPty</name>
    <message>
        <source>cannot make a pseudo-terminal: %1</source>
        <translation>擬似端末を作成できません: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::SimulatorTcpServer</name>
    <message>
        <source>cannot listen on port %1: %2</source>
        <translation>ポート %1 で待ち受けできません: %2</translation>
    </message>
</context>
<context>
    <name>Binnacle::SkyMapView</name>
    <message>
        <source>Signal by direction</source>
        <translation>方向別の信号</translation>
    </message>
    <message>
        <source>N</source>
        <translation>北</translation>
    </message>
    <message>
        <source>E</source>
        <translation>東</translation>
    </message>
    <message>
        <source>S</source>
        <translation>南</translation>
    </message>
    <message>
        <source>W</source>
        <translation>西</translation>
    </message>
    <message>
        <source>Full coverage needs a day of data</source>
        <translation>全天をカバーするには 1 日分のデータが必要です</translation>
    </message>
    <message>
        <source>× not tracked</source>
        <translation>× 受信なし</translation>
    </message>
    <message>
        <source>No satellite has been tracked at a known azimuth and elevation</source>
        <translation>方向の分かる衛星をまだ受信していません</translation>
    </message>
    <message>
        <source>Azimuth %1°, elevation %2°: tracked %3 times, missed %4 times</source>
        <translation>方位角 %1°、仰角 %2°: 受信 %3 回、未受信 %4 回</translation>
    </message>
</context>
<context>
    <name>Binnacle::SkyPlot</name>
    <message>
        <source>Sky plot</source>
        <translation>スカイプロット</translation>
    </message>
    <message>
        <source>No satellites yet</source>
        <translation>まだ衛星がありません</translation>
    </message>
    <message>
        <source>N</source>
        <translation>北</translation>
    </message>
    <message>
        <source>E</source>
        <translation>東</translation>
    </message>
    <message>
        <source>S</source>
        <translation>南</translation>
    </message>
    <message>
        <source>W</source>
        <translation>西</translation>
    </message>
    <message>
        <source>mask %1°</source>
        <translation>マスク %1°</translation>
    </message>
    <message>
        <source>used</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>tracked</source>
        <translation>追尾中</translation>
    </message>
    <message>
        <source>in view</source>
        <translation>可視</translation>
    </message>
    <message>
        <source>The receiver has not reported satellite positions</source>
        <translation>受信機は衛星の位置を報告していません</translation>
    </message>
</context>
<context>
    <name>Binnacle::SourceBox</name>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>Port, file or tcp://HOST:PORT</source>
        <translation>ポート、ファイル、tcp://HOST:PORT</translation>
    </message>
    <message>
        <source>Simulator: %1</source>
        <translation>シミュレーター: %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
</context>
<context>
    <name>Binnacle::StabilityView</name>
    <message>
        <source>The offsets have no noise to show</source>
        <translation>オフセットに表示できるノイズがありません</translation>
    </message>
    <message>
        <source>Kind of deviation</source>
        <translation>偏差の種類</translation>
    </message>
    <message>
        <source>Phase for Stable&amp;32, with gaps…</source>
        <translation>Stable32 用の位相、欠落を含む(&amp;3)…</translation>
    </message>
    <message>
        <source>Phase for &amp;TimeLab, the longest piece…</source>
        <translation>TimeLab 用の位相、最長の区間(&amp;T)…</translation>
    </message>
    <message>
        <source>Save the phase</source>
        <translation>位相を保存</translation>
    </message>
    <message>
        <source>Saving the phase…</source>
        <translation>位相を保存中…</translation>
    </message>
    <message>
        <source>The phase has been saved.</source>
        <translation>位相を保存しました。</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>Too many seconds are missing</source>
        <translation>欠落している秒が多すぎます</translation>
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
        <translation>未追尾</translation>
    </message>
    <message>
        <source>corrected</source>
        <translation>補正あり</translation>
    </message>
    <message>
        <source>not corrected</source>
        <translation>補正なし</translation>
    </message>
    <message>
        <source>do not use</source>
        <translation>使用不可</translation>
    </message>
    <message>
        <source>large</source>
        <translation>大</translation>
    </message>
    <message>
        <source>Corrections by satellite</source>
        <translation>衛星別の補正データ</translation>
    </message>
    <message>
        <source>Satellite</source>
        <translation>衛星</translation>
    </message>
    <message>
        <source>Correction (m)</source>
        <translation>補正値 (m)</translation>
    </message>
    <message>
        <source>Rate (m/s)</source>
        <translation>変化率 (m/s)</translation>
    </message>
    <message>
        <source>UDRE (m)</source>
        <translation>UDRE (m)</translation>
    </message>
    <message>
        <source>Age (s)</source>
        <translation>経過 (s)</translation>
    </message>
    <message>
        <source>In the receiver</source>
        <translation>受信機側</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>基準局</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>受信機</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>not reported</source>
        <translation>報告なし</translation>
    </message>
    <message>
        <source>IOD</source>
        <translation>IOD</translation>
    </message>
    <message>
        <source>%L1 received, %L2 forwarded, %L3 dropped, %L4 damaged</source>
        <translation>受信 %L1、転送 %L2、破棄 %L3、破損 %L4</translation>
    </message>
</context>
<context>
    <name>Binnacle::StatusStrip</name>
    <message>
        <source>Receiver</source>
        <translation>受信機</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>測位</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>衛星</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>アンテナ</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Last fix</source>
        <translation>最後の測位</translation>
    </message>
    <message>
        <source>, corrected from %1</source>
        <translation>、%1 から補正</translation>
    </message>
    <message>
        <source>, unconfirmed</source>
        <translation>、未確定</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>使用 %1</translation>
    </message>
    <message>
        <source>Receiver, %1</source>
        <translation>受信機、%1</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1、ほか %2 件</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>%1 good</source>
        <translation>正常 %1</translation>
    </message>
    <message>
        <source>%1 damaged</source>
        <translation>破損 %1</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>listening only</source>
        <translation>受信専用</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>playing</source>
        <translation>再生中</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Fix, in holdover</source>
        <translation>測位 (ホールドオーバー中)</translation>
    </message>
    <message>
        <source>Antenna, last known</source>
        <translation>アンテナ (最後の状態)</translation>
    </message>
    <message>
        <source>partly read</source>
        <translation>一部のみ読み込み</translation>
    </message>
    <message>
        <source>%1 in view</source>
        <translation>可視 %1</translation>
    </message>
    <message>
        <source>This receiver has not reported its antenna status</source>
        <translation>この受信機はアンテナの状態を報告していません</translation>
    </message>
</context>
<context>
    <name>Binnacle::StepList</name>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Steps of the script</source>
        <translation>スクリプトのステップ</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>危険</translation>
    </message>
    <message>
        <source>Mistake</source>
        <translation>誤り</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>未実行</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>実行中…</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止</translation>
    </message>
</context>
<context>
    <name>Binnacle::SystemDialog</name>
    <message>
        <source>As the receiver reports it</source>
        <translation>受信機の出力のまま</translation>
    </message>
    <message>
        <source>World</source>
        <translation>全世界</translation>
    </message>
    <message>
        <source>Show the position in</source>
        <translation>位置を表示する座標系</translation>
    </message>
    <message>
        <source>Search by name, country or EPSG code</source>
        <translation>名前、国、EPSG コードで検索</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>地域</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものがありません。</translation>
    </message>
    <message>
        <source>The receiver is not changed, and exports stay in WGS 84.</source>
        <translation>受信機は変更されず、エクスポートも WGS 84 のままです。</translation>
    </message>
    <message>
        <source>The receiver is outside this system&apos;s area: %1</source>
        <translation>受信機はこの座標系の適用範囲外にあります: %1</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>位置: %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::TaskRemote</name>
    <message>
        <source>stopped</source>
        <translation>停止しました</translation>
    </message>
</context>
<context>
    <name>Binnacle::TcpLink</name>
    <message>
        <source>no answer within 10 s</source>
        <translation>10 秒以内に応答がありません</translation>
    </message>
    <message>
        <source>not sent, because %1 is not connected</source>
        <translation>%1 が接続されていないため送信していません</translation>
    </message>
    <message>
        <source>not sent, because %1 accepts no more data</source>
        <translation>%1 がこれ以上データを受け付けないため送信していません</translation>
    </message>
</context>
<context>
    <name>Binnacle::TestDialog</name>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>停止(&amp;T)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimeChart</name>
    <message>
        <source>The receiver has not reported this</source>
        <translation>受信機はこの値を報告していません</translation>
    </message>
    <message>
        <source>mean: %1</source>
        <translation>平均: %1</translation>
    </message>
    <message>
        <source>mean and range over %1</source>
        <translation>%1 ごとの平均と範囲</translation>
    </message>
    <message>
        <source>means over %1</source>
        <translation>%1 ごとの平均</translation>
    </message>
    <message>
        <source>No data in this time range</source>
        <translation>この時間範囲にはデータがありません</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>欠落 %1</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimelineSlider</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation>%1 UTC</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>メモ: %1</translation>
    </message>
    <message>
        <source>Click to go there, drag to select</source>
        <translation>クリックで移動、ドラッグで選択します</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingState</name>
    <message>
        <source>Progress of the survey</source>
        <translation>サーベイの進捗</translation>
    </message>
    <message>
        <source>Now:</source>
        <translation>現在:</translation>
    </message>
    <message>
        <source>Surveying: %1%</source>
        <translation>サーベイ中: %1%</translation>
    </message>
    <message>
        <source>No position is held</source>
        <translation>位置は固定されていません</translation>
    </message>
    <message>
        <source>The receiver doubts the position that it holds. Has the antenna moved?</source>
        <translation>受信機が固定位置を疑っています。アンテナを移動しましたか?</translation>
    </message>
    <message>
        <source>Holding a position, and none is saved</source>
        <translation>位置を固定中 (保存位置なし)</translation>
    </message>
    <message>
        <source>Holding a position</source>
        <translation>位置を固定中</translation>
    </message>
    <message>
        <source>Powering up</source>
        <translation>起動中</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>ロック</translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation>ホールドオーバー</translation>
    </message>
    <message>
        <source>Manual holdover</source>
        <translation>手動ホールドオーバー</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>復帰中</translation>
    </message>
    <message>
        <source>Disciplining off</source>
        <translation>同期制御オフ</translation>
    </message>
    <message>
        <source>pulse error %1 ns</source>
        <translation>パルス誤差 %1 ns</translation>
    </message>
    <message>
        <source>control voltage %1 V</source>
        <translation>制御電圧 %1 V</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingSummaryView</name>
    <message>
        <source>Timing summary</source>
        <translation>タイミングの概要</translation>
    </message>
    <message>
        <source>Copy &amp;this text</source>
        <translation>このテキストをコピー(&amp;T)</translation>
    </message>
    <message>
        <source>The receiver has sent no timing report yet.</source>
        <translation>受信機はまだタイミングレポートを送信していません。</translation>
    </message>
    <message>
        <source>This receiver sends no timing reports. Only a timing receiver, such as a ThunderBolt, does.</source>
        <translation>この受信機はタイミングレポートを送信しません。送信するのは ThunderBolt などのタイミング受信機だけです。</translation>
    </message>
    <message>
        <source>Connect a timing receiver, such as a ThunderBolt, or open its log.</source>
        <translation>ThunderBolt などのタイミング受信機を接続するか、そのログを開いてください。</translation>
    </message>
</context>
<context>
    <name>Binnacle::TimingView</name>
    <message>
        <source>Control voltage</source>
        <translation>制御電圧</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Holdover</source>
        <translation>ホールドオーバー</translation>
    </message>
    <message>
        <source>Sawtooth</source>
        <translation>のこぎり波誤差</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>計算中…</translation>
    </message>
</context>
<context>
    <name>Binnacle::Transcript</name>
    <message>
        <source>Commands and replies</source>
        <translation>コマンドと応答</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Command or reply</source>
        <translation>コマンドまたは応答</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>Copy the bytes as &amp;hex</source>
        <translation>バイト列を 16 進でコピー(&amp;H)</translation>
    </message>
    <message>
        <source>Commands and their replies appear here.
In the line below, Ctrl+Space lists the commands, and ↑ recalls earlier ones.</source>
        <translation>ここにコマンドとその応答が表示されます。
下の入力行では Ctrl+Space でコマンド一覧を表示し、↑ で以前の入力を呼び出せます。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::AntennaForm</name>
    <message>
        <source>%1 m slope</source>
        <translation>斜高 %1 m</translation>
    </message>
    <message>
        <source>%1 m vertical</source>
        <translation>鉛直高 %1 m</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>シリアル番号</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>not measured yet</source>
        <translation>未測定</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>測定方法</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>アンテナ</translation>
    </message>
    <message>
        <source>Antenna height</source>
        <translation>アンテナ高</translation>
    </message>
    <message>
        <source>%1, serial %2</source>
        <translation>%1、シリアル番号 %2</translation>
    </message>
    <message>
        <source>Stored once the survey is logging.</source>
        <translation>測量の記録が始まると保存されます。</translation>
    </message>
    <message>
        <source>Store it once the survey is logging.</source>
        <translation>測量の記録が始まってから保存してください。</translation>
    </message>
    <message>
        <source>Stored: %1</source>
        <translation>保存済み: %1</translation>
    </message>
    <message>
        <source>Store &amp;antenna</source>
        <translation>アンテナを保存(&amp;A)</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>鉛直高</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜高</translation>
    </message>
    <message>
        <source>Already stored in the survey file.</source>
        <translation>測量ファイルに保存済みです。</translation>
    </message>
    <message>
        <source>No height has been stored from this dialog.</source>
        <translation>ここから保存した高さはありません。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::DatumsDialog</name>
    <message>
        <source>signs not tested</source>
        <translation>符号は未テスト</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>再読み出し(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Test signs</source>
        <translation>符号をテスト(&amp;T)</translation>
    </message>
    <message>
        <source>Datums and zones</source>
        <translation>測地系とゾーン</translation>
    </message>
    <message>
        <source>&amp;Datums</source>
        <translation>測地系(&amp;D)</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>楕円体</translation>
    </message>
    <message>
        <source>To WGS 84 (m, ″, ppm)</source>
        <translation>WGS 84 へ (m, ″, ppm)</translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation>ゾーン(&amp;Z)</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>測地系</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>投影法</translation>
    </message>
    <message>
        <source>&amp;Ellipsoids</source>
        <translation>楕円体(&amp;E)</translation>
    </message>
    <message>
        <source>Semi-major axis</source>
        <translation>長半径</translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation>逆扁平率</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Read %v of %m</source>
        <translation>読み出し済み %v/%m</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>&amp;Store in the receiver</source>
        <translation>受信機に保存(&amp;S)</translation>
    </message>
    <message>
        <source>Datum %1, zone %2</source>
        <translation>測地系 %1、ゾーン %2</translation>
    </message>
    <message>
        <source>&amp;User datum</source>
        <translation>ユーザー測地系(&amp;U)</translation>
    </message>
    <message>
        <source>User z&amp;one</source>
        <translation>ユーザーゾーン(&amp;O)</translation>
    </message>
    <message>
        <source>The receiver converts a point with a trial datum; the user datum and the selection are then restored</source>
        <translation>試験用の測地系で受信機に 1 点を変換させた後、ユーザー測地系と選択を元に戻します</translation>
    </message>
    <message>
        <source>Sign convention</source>
        <translation>符号の規約</translation>
    </message>
    <message>
        <source>select a row first</source>
        <translation>先に行を選んでください</translation>
    </message>
    <message>
        <source>Se&amp;lect</source>
        <translation>選択(&amp;L)</translation>
    </message>
    <message>
        <source>Its test point fits no sign convention</source>
        <translation>テスト点がどの符号の組み合わせにも一致しません</translation>
    </message>
    <message>
        <source>Not tested yet; storing the user datum also tests it</source>
        <translation>ここでは未テストです。ユーザー測地系の保存時にもテストされます</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::FieldBook</name>
    <message>
        <source>Field book</source>
        <translation>野帳</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>&amp;Copy all</source>
        <translation>すべてコピー(&amp;C)</translation>
    </message>
    <message>
        <source>The field book is on the clipboard.</source>
        <translation>野帳をクリップボードにコピーしました。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::Form</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>give a number from %1</source>
        <translation>%1 の数値を指定してください</translation>
    </message>
    <message>
        <source>give a multiple of %1</source>
        <translation>%1 の倍数を指定してください</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>choose one</source>
        <translation>1 つ選んでください</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>最大 %1 文字</translation>
    </message>
    <message>
        <source>the receiver keeps %1 characters at most</source>
        <translation>受信機が保持できるのは最大 %1 文字です</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the receiver cannot store “%1”; it accepts plain ASCII only</source>
        <translation>受信機では「%1」を使えません。使えるのは ASCII 文字だけです</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::NotesPage</name>
    <message>
        <source>Remark</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>A remark of up to %1 characters; Enter stores it</source>
        <translation>備考 (最大 %1 文字)。Enter で保存します</translation>
    </message>
    <message>
        <source>Remarks and event marks</source>
        <translation>備考とイベントマーク</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>気象</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>気圧</translation>
    </message>
    <message>
        <source>Dry bulb</source>
        <translation>乾球温度</translation>
    </message>
    <message>
        <source>Wet bulb</source>
        <translation>湿球温度</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Some</source>
        <translation>あり</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>視程</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>不良</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>気温</translation>
    </message>
    <message>
        <source>0 to 27 °C</source>
        <translation>0～27 °C</translation>
    </message>
    <message>
        <source>Above 27 °C</source>
        <translation>27 °C 超</translation>
    </message>
    <message>
        <source>Below 0 °C</source>
        <translation>0 °C 未満</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>空模様</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>晴れ</translation>
    </message>
    <message>
        <source>Half overcast</source>
        <translation>半曇り</translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation>曇り</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>風</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>静穏</translation>
    </message>
    <message>
        <source>Moderate</source>
        <translation>中程度</translation>
    </message>
    <message>
        <source>Strong</source>
        <translation>強風</translation>
    </message>
    <message>
        <source>Not noted</source>
        <translation>未記入</translation>
    </message>
    <message>
        <source>this remark has %1 characters; the receiver takes %2</source>
        <translation>この備考は %1 文字ありますが、受信機が受け付けるのは %2 文字までです</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>Accepted, but the receiver lists no new mark</source>
        <translation>受理されましたが、受信機に新しいマークがありません</translation>
    </message>
    <message>
        <source>Event mark</source>
        <translation>イベントマーク</translation>
    </message>
    <message>
        <source>no. %1 at %2 GPS time</source>
        <translation>番号 %1、GPS 時刻 %2</translation>
    </message>
    <message>
        <source>note all of problems, visibility, temperature, sky and wind, or none</source>
        <translation>問題、視程、気温、空模様、風は、すべて記入するか、すべて未記入にしてください</translation>
    </message>
    <message>
        <source>%1 mbar, %2 °C dry, %3 °C wet, %4 % humidity</source>
        <translation>%1 mbar、乾球 %2 °C、湿球 %3 °C、湿度 %4 %</translation>
    </message>
    <message>
        <source>Last mark: %1</source>
        <translation>最後のマーク: %1</translation>
    </message>
    <message>
        <source>No mark yet</source>
        <translation>マークはまだありません</translation>
    </message>
    <message>
        <source>Before NAV 4.53 the receiver does not number these marks.</source>
        <translation>NAV 4.53 より前の受信機は、これらのマークに番号を付けません。</translation>
    </message>
    <message>
        <source>&amp;Store remark</source>
        <translation>備考を保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Mark event</source>
        <translation>イベントをマーク(&amp;M)</translation>
    </message>
    <message>
        <source>Store &amp;weather</source>
        <translation>気象を保存(&amp;W)</translation>
    </message>
    <message>
        <source>Not stored: the serial link is losing bytes</source>
        <translation>未保存: 回線でバイトが欠落しています</translation>
    </message>
    <message>
        <source>Not stored: the command was lost</source>
        <translation>未保存: コマンドが途中で失われました</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::OwnDatumForm</name>
    <message>
        <source>Three: shifts</source>
        <translation>3 個: シフト</translation>
    </message>
    <message>
        <source>Seven: also rotations and scale</source>
        <translation>7 個: 回転とスケールも</translation>
    </message>
    <message>
        <source>&amp;Parameters</source>
        <translation>パラメーター(&amp;P)</translation>
    </message>
    <message>
        <source>Semi-major axis</source>
        <translation>長半径</translation>
    </message>
    <message>
        <source>Inverse flattening</source>
        <translation>逆扁平率</translation>
    </message>
    <message>
        <source>Shift X</source>
        <translation>シフト X</translation>
    </message>
    <message>
        <source>Shift Y</source>
        <translation>シフト Y</translation>
    </message>
    <message>
        <source>Shift Z</source>
        <translation>シフト Z</translation>
    </message>
    <message>
        <source>Rotation X</source>
        <translation>回転 X</translation>
    </message>
    <message>
        <source>Rotation Y</source>
        <translation>回転 Y</translation>
    </message>
    <message>
        <source>Rotation Z</source>
        <translation>回転 Z</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>スケール</translation>
    </message>
    <message>
        <source>Give the transformation from the datum to WGS 84, with position vector rotations, as in PROJ&apos;s +towgs84. Binnacle converts it to the receiver&apos;s sign convention.</source>
        <translation>PROJ の +towgs84 と同様に、この測地系から WGS 84 へ変換する値を、回転は位置ベクトル方式で指定してください。Binnacle が受信機の符号の規約を調べて変換します。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::OwnZoneForm</name>
    <message>
        <source>South and west are negative. With one parallel, a Lambert projection has its origin on that parallel.</source>
        <translation>南緯と西経は負です。1 標準緯線のランベルト図法では、原点はその緯線上にあります。</translation>
    </message>
    <message>
        <source>Transverse Mercator</source>
        <translation>横メルカトル</translation>
    </message>
    <message>
        <source>Lambert, one parallel</source>
        <translation>ランベルト (1 標準緯線)</translation>
    </message>
    <message>
        <source>Lambert, two parallels</source>
        <translation>ランベルト (2 標準緯線)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>S&amp;hort name</source>
        <translation>略称(&amp;H)</translation>
    </message>
    <message>
        <source>Datu&amp;m</source>
        <translation>測地系(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Projection</source>
        <translation>投影法(&amp;P)</translation>
    </message>
    <message>
        <source>Origin latitude</source>
        <translation>原点の緯度</translation>
    </message>
    <message>
        <source>Origin longitude</source>
        <translation>原点の経度</translation>
    </message>
    <message>
        <source>False northing</source>
        <translation>北距の加算値</translation>
    </message>
    <message>
        <source>False easting</source>
        <translation>東距の加算値</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>縮尺係数</translation>
    </message>
    <message>
        <source>First parallel</source>
        <translation>第 1 標準緯線</translation>
    </message>
    <message>
        <source>Second parallel</source>
        <translation>第 2 標準緯線</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::ResetPage</name>
    <message>
        <source>This switches the receiver off and on. Settings and survey data stay.</source>
        <translation>受信機の電源を入れ直します。設定と測量データは残ります。</translation>
    </message>
    <message>
        <source>Reset the receiver</source>
        <translation>受信機のリセット</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Default controls</source>
        <translation>制御設定を既定値に戻す</translation>
    </message>
    <message>
        <source>Default controls, and restart</source>
        <translation>制御設定を既定値に戻して再起動</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>工場出荷時の設定</translation>
    </message>
    <message>
        <source>Erase all memory, with all survey data</source>
        <translation>全測量データを含む全メモリを消去</translation>
    </message>
    <message>
        <source>A survey is running, and may be cut off. </source>
        <translation>測量を実行中です。測量が打ち切られる可能性があります。 </translation>
    </message>
    <message>
        <source>Erase all survey data</source>
        <translation>すべての測量データを消去</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>&amp;Reset…</source>
        <translation>リセット(&amp;R)…</translation>
    </message>
    <message>
        <source>Reset receiver</source>
        <translation>受信機をリセット</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::RunPage</name>
    <message>
        <source>Measurements in this survey</source>
        <translation>この測量の観測数</translation>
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
        <translation>送信中…</translation>
    </message>
    <message>
        <source>Refused: the memory is full, a survey is running, or the receiver cannot keep to these parameters</source>
        <translation>拒否: メモリが満杯か、測量を実行中か、受信機がこのパラメーターに対応できません</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Suspend</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Enter the antenna height first, unless the receiver has it.</source>
        <translation>受信機にアンテナ高がなければ、先に入力してください。</translation>
    </message>
    <message>
        <source>The receiver did not confirm the antenna height; press End survey to try again.</source>
        <translation>受信機がアンテナ高を確認しませんでした。「測量を終了」を押して再試行してください。</translation>
    </message>
    <message>
        <source>End the survey, with an antenna height of %1?</source>
        <translation>アンテナ高を %1 として測量を終了しますか?</translation>
    </message>
    <message>
        <source>%1 It cannot be stored once the survey has ended.</source>
        <translation>%1 測量の終了後は保存できません。</translation>
    </message>
    <message>
        <source>End anyway</source>
        <translation>このまま終了</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>The receiver has no antenna height for this survey.</source>
        <translation>受信機にこの測量のアンテナ高がありません。</translation>
    </message>
    <message>
        <source>&amp;Start survey</source>
        <translation>測量を開始(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;uspend</source>
        <translation>一時停止(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>再開(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;End survey…</source>
        <translation>測量を終了(&amp;E)…</translation>
    </message>
    <message>
        <source>In lock</source>
        <translation>連続</translation>
    </message>
    <message>
        <source>the command was lost; try again</source>
        <translation>コマンドが途中で失われました。もう一度試してください</translation>
    </message>
    <message>
        <source>The survey is not logging yet. Cancel it?</source>
        <translation>測量の記録はまだ始まっていません。中止しますか?</translation>
    </message>
    <message>
        <source>Cancel survey</source>
        <translation>測量を中止</translation>
    </message>
    <message>
        <source>End survey</source>
        <translation>測量を終了</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SessionsPage</name>
    <message>
        <source>Station</source>
        <translation>測点</translation>
    </message>
    <message>
        <source>When (UTC)</source>
        <translation>日時 (UTC)</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>When</source>
        <translation>実行時期</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>1 回</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>毎日</translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation>開始 (UTC)</translation>
    </message>
    <message>
        <source>Until (UTC)</source>
        <translation>終了 (UTC)</translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation>エポック間隔</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>仰角マスク</translation>
    </message>
    <message>
        <source>Antenna serial</source>
        <translation>アンテナのシリアル番号</translation>
    </message>
    <message>
        <source>Store positions</source>
        <translation>位置の保存</translation>
    </message>
    <message>
        <source>Every 5 minutes</source>
        <translation>5 分ごと</translation>
    </message>
    <message>
        <source>Every epoch</source>
        <translation>エポックごと</translation>
    </message>
    <message>
        <source>Every epoch, and no measurements</source>
        <translation>エポックごと (観測値なし)</translation>
    </message>
    <message>
        <source>3D, or else 2D</source>
        <translation>3D、不可なら 2D</translation>
    </message>
    <message>
        <source>3D only</source>
        <translation>3D のみ</translation>
    </message>
    <message>
        <source>2D only</source>
        <translation>2D のみ</translation>
    </message>
    <message>
        <source>Use only the best three or four satellites</source>
        <translation>最適な 3～4 機の衛星のみ使用</translation>
    </message>
    <message>
        <source>Give heights above sea level</source>
        <translation>高さを標高で出力</translation>
    </message>
    <message>
        <source>Hold a height in 2D fixes</source>
        <translation>2D 測位で高さを固定</translation>
    </message>
    <message>
        <source>Held height</source>
        <translation>固定する高さ</translation>
    </message>
    <message>
        <source>the receiver&apos;s calendar has no such date</source>
        <translation>受信機のカレンダーにその日付はありません</translation>
    </message>
    <message>
        <source>%1 (empty)</source>
        <translation>%1 (空)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>daily, %1 to %2</source>
        <translation>毎日 %1～%2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>the session has to end after it starts</source>
        <translation>セッションの終了は開始より後にしてください</translation>
    </message>
    <message>
        <source>This session is over already, so it will never run.</source>
        <translation>このセッションの時間はすでに過ぎているため、実行されません。</translation>
    </message>
    <message>
        <source>Minimum satellites</source>
        <translation>最少衛星数</translation>
    </message>
    <message>
        <source>Fix mode</source>
        <translation>測位モード</translation>
    </message>
    <message>
        <source>Smooth pseudoranges</source>
        <translation>擬似距離を平滑化</translation>
    </message>
    <message>
        <source>the receiver has not reported its date yet</source>
        <translation>受信機はまだ日付を報告していません</translation>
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
        <translation>基準位置</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>衛星</translation>
    </message>
    <message>
        <source>RTCM</source>
        <translation>RTCM</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Pulse and events</source>
        <translation>パルスとイベント</translation>
    </message>
    <message>
        <source>Port %1, in use</source>
        <translation>ポート %1 (使用中)</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>ポート %1</translation>
    </message>
    <message>
        <source>Serial ports</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>Use the current &amp;fix</source>
        <translation>現在の測位結果を使用(&amp;F)</translation>
    </message>
    <message>
        <source>A base station&apos;s corrections are only as good as this position. The current fix can be metres off.</source>
        <translation>基準局の補正データの精度は、この位置の精度で決まります。現在の測位結果は数メートルずれていることがあります。</translation>
    </message>
    <message>
        <source>Copy from a station</source>
        <translation>測点の位置を使用</translation>
    </message>
    <message>
        <source>Nothing set from this dialog; the receiver cannot report it</source>
        <translation>ここからは未設定です。受信機からは読み出せません</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::StartForm</name>
    <message>
        <source>Quickstart</source>
        <translation>クイックスタート</translation>
    </message>
    <message>
        <source>Static, from now until you end it</source>
        <translation>スタティック。今から終了操作まで</translation>
    </message>
    <message>
        <source>Fast static</source>
        <translation>短縮スタティック</translation>
    </message>
    <message>
        <source>Kinematic</source>
        <translation>キネマティック</translation>
    </message>
    <message>
        <source>The antenna moves, and keeps its lock</source>
        <translation>ロックを保ったままアンテナを移動</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>スケジュール</translation>
    </message>
    <message>
        <source>By the receiver&apos;s table of sessions</source>
        <translation>受信機のセッション表に従って実行</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>As last set in the receiver</source>
        <translation>受信機の前回の設定のまま</translation>
    </message>
    <message>
        <source>Epoch interval</source>
        <translation>エポック間隔</translation>
    </message>
    <message>
        <source>Elevation mask</source>
        <translation>仰角マスク</translation>
    </message>
    <message>
        <source>Store positions</source>
        <translation>位置の保存</translation>
    </message>
    <message>
        <source>Every 5 minutes</source>
        <translation>5 分ごと</translation>
    </message>
    <message>
        <source>Every epoch</source>
        <translation>エポックごと</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>開始時の状態</translation>
    </message>
    <message>
        <source>Static, on a mark</source>
        <translation>測点上で静止</translation>
    </message>
    <message>
        <source>Roving</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Sound an alarm at a high PDOP</source>
        <translation>PDOP が大きいときに警報を鳴らす</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>セッション</translation>
    </message>
    <message>
        <source>All, each at its time</source>
        <translation>すべて (それぞれの時刻に)</translation>
    </message>
    <message>
        <source>The table of sessions is empty.</source>
        <translation>セッション表は空です。</translation>
    </message>
    <message>
        <source>Only %1 (no. %2)</source>
        <translation>%1 のみ (番号 %2)</translation>
    </message>
    <message>
        <source>%1, session %2</source>
        <translation>%1、セッション %2</translation>
    </message>
    <message>
        <source>%1, every %2 s, above %3°</source>
        <translation>%1、%2 秒ごと、仰角 %3° 以上</translation>
    </message>
    <message>
        <source>Short occupations, timed by the satellites in view</source>
        <translation>短時間の観測。時間は可視衛星数で決定</translation>
    </message>
    <message>
        <source>Survey type</source>
        <translation>測量の種類</translation>
    </message>
    <message>
        <source>Minimum satellites</source>
        <translation>最少衛星数</translation>
    </message>
    <message>
        <source>Time with %1 satellites</source>
        <translation>衛星 %1 機での観測時間</translation>
    </message>
    <message>
        <source>Sleep between sessions (no commands are answered)</source>
        <translation>セッションの合間はスリープ (一切応答しない)</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::StationsPage</name>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>緯度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>経度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Coordinates are WGS 84, north and east positive, with the height above the ellipsoid. Leave them empty unless they are known to 100 km.</source>
        <translation>座標は WGS 84 で、北緯と東経が正、高さは楕円体高です。100 km 以内の精度で分からない場合は空欄のままにしてください。</translation>
    </message>
    <message>
        <source>These are surveyed coordinates</source>
        <translation>測量済みの座標</translation>
    </message>
    <message>
        <source>the receiver has no fix</source>
        <translation>受信機は測位していません</translation>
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
        <translation>測量済み</translation>
    </message>
    <message>
        <source>give latitude, longitude and height, or none of them</source>
        <translation>緯度、経度、高さは、すべて指定するか、すべて空欄にしてください</translation>
    </message>
    <message>
        <source>This position is %1 km from the current fix. One that is over 100 km off can keep the receiver from finding satellites.</source>
        <translation>この地点は現在の測位結果から %1 km 離れています。100 km を超えてずれていると、受信機が衛星を捕捉できないことがあります。</translation>
    </message>
    <message>
        <source>Use the current &amp;fix</source>
        <translation>現在の測位結果を使用(&amp;F)</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>概略</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyDialog</name>
    <message>
        <source>Survey…</source>
        <translation>測量…</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>測量</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Start and end</source>
        <translation>開始と終了</translation>
    </message>
    <message>
        <source>Field notes</source>
        <translation>現場メモ</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>セッション</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>測点</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>The antenna is not stored until the survey is logging.</source>
        <translation>測量の記録が始まるまで、アンテナ情報は保存されません。</translation>
    </message>
    <message>
        <source>A command is still under way.</source>
        <translation>まだ実行中のコマンドがあります。</translation>
    </message>
    <message>
        <source>A session or station is edited, but not stored.</source>
        <translation>編集したセッションまたは測点が保存されていません。</translation>
    </message>
    <message>
        <source>%1 Close again to leave anyway.</source>
        <translation>%1 このまま閉じるには、もう一度閉じてください。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyLink</name>
    <message>
        <source>Stored</source>
        <translation>保存済み</translation>
    </message>
    <message>
        <source>No answer: it may or may not be stored, and was not sent again</source>
        <translation>応答なし: 保存されたかどうかは不明です。再送はしていません</translation>
    </message>
    <message>
        <source>Not stored: no survey is logging, or the memory is full</source>
        <translation>未保存: 測量の記録中でないか、メモリが満杯です</translation>
    </message>
    <message>
        <source>Not stored: %1</source>
        <translation>未保存: %1</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>受理済み</translation>
    </message>
    <message>
        <source>The receiver stores notes only while a survey is logging.</source>
        <translation>受信機がメモを保存するのは、測量の記録中だけです。</translation>
    </message>
    <message>
        <source>this receiver needs %1 s or more between epochs</source>
        <translation>この受信機ではエポック間隔が %1 秒以上必要です</translation>
    </message>
    <message>
        <source>this receiver tracks %1 satellites at most</source>
        <translation>この受信機が追尾できる衛星は最大 %1 機です</translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation>%1。%2。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::SurveyStatus</name>
    <message>
        <source>Survey</source>
        <translation>測量</translation>
    </message>
    <message>
        <source>Satellites</source>
        <translation>衛星</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>バッテリー</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未開始</translation>
    </message>
    <message>
        <source>Waiting for the start time</source>
        <translation>開始時刻待ち</translation>
    </message>
    <message>
        <source>Waiting for satellites</source>
        <translation>衛星待ち</translation>
    </message>
    <message>
        <source>Positioning</source>
        <translation>測位中</translation>
    </message>
    <message>
        <source>Synchronising</source>
        <translation>同期中</translation>
    </message>
    <message>
        <source>Logging</source>
        <translation>記録中</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>%1 locked</source>
        <translation>%1 機ロック</translation>
    </message>
    <message>
        <source>Under 10 KB left</source>
        <translation>残り 10 KB 未満</translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation>残り %1 時間</translation>
    </message>
    <message>
        <source>Low: %1 %</source>
        <translation>残量低下: %1 %</translation>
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
        <translation>送信しましたが、読み返しに失敗しました: %1</translation>
    </message>
    <message>
        <source>sent, but the receiver holds other values</source>
        <translation>送信しましたが、受信機は別の値を保持しています</translation>
    </message>
</context>
<context>
    <name>Binnacle::Trimble4000::TablePage</name>
    <message>
        <source>Sessions</source>
        <translation>セッション</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>測点</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>New entry, number %1</source>
        <translation>新しい項目 (番号 %1)</translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation>セッション %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>測点 %1</translation>
    </message>
    <message>
        <source>give it an id</source>
        <translation>ID を指定してください</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>送信して読み返しています…</translation>
    </message>
    <message>
        <source>Confirmed by the receiver.</source>
        <translation>受信機で確認されました。</translation>
    </message>
    <message>
        <source>Reading from the receiver…</source>
        <translation>受信機から読み出し中…</translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation>読み出せませんでした: %1。</translation>
    </message>
    <message>
        <source>● Not stored yet</source>
        <translation>● 未保存</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>表は空です。</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>再読み出し(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Store in the receiver</source>
        <translation>受信機に保存(&amp;S)</translation>
    </message>
    <message>
        <source>Store anyway</source>
        <translation>このまま保存</translation>
    </message>
    <message>
        <source>%1 of %2 entries used. Entries cannot be deleted.</source>
        <translation>%2 件中 %1 件を使用しています。項目を削除するコマンドはありません。</translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation>元に戻す(&amp;V)</translation>
    </message>
</context>
<context>
    <name>Binnacle::TtffDialog</name>
    <message>
        <source>Len&amp;gthen the pauses to spread the starts over the 30 s GPS frame</source>
        <translation>待ち時間を延ばし、スタートを 30 秒の GPS フレーム全体に分散する(&amp;G)</translation>
    </message>
    <message>
        <source>Save as &amp;CSV…</source>
        <translation>CSV で保存(&amp;C)…</translation>
    </message>
    <message>
        <source>Time to first fix</source>
        <translation>初回測位時間</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>時刻 (UTC)</translation>
    </message>
    <message>
        <source>First fix (s)</source>
        <translation>初回測位 (秒)</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>A failed start counts as slower than any other. The 95th percentile is by nearest rank: with fewer than 20 starts, the slowest.</source>
        <translation>失敗したスタートは、ほかのどれよりも遅いものとして数えます。95 パーセンタイルは最近順位法によるもので、20 回未満では最も遅い値になります。</translation>
    </message>
    <message>
        <source>Save the starts</source>
        <translation>スタートの結果を保存</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Hot start</source>
        <translation>ホットスタート</translation>
    </message>
    <message>
        <source>Warm start</source>
        <translation>ウォームスタート</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>コールドスタート</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>A start fails if it has no fix by then</source>
        <translation>この時間までに測位できないスタートは失敗になります</translation>
    </message>
    <message>
        <source>The least time with a fix before each start, to collect ephemerides</source>
        <translation>エフェメリスを集めるため、各スタートの前に測位を続ける最短時間</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>種類(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Number of starts</source>
        <translation>スタート回数(&amp;N)</translation>
    </message>
    <message>
        <source>Time &amp;limit</source>
        <translation>制限時間(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Pause before each</source>
        <translation>待ち時間(&amp;P)</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中央値</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95 パーセンタイル</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>最短</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>最長</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Restarts the receiver, and times each first fix.</source>
        <translation>受信機を再起動し、そのたびに初回測位までの時間を計ります。</translation>
    </message>
    <message>
        <source>Yes, do it</source>
        <translation>はい、実行します</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Start %1 of %2</source>
        <translation>スタート %1/%2</translation>
    </message>
    <message>
        <source>%1: waiting for a steady fix first.</source>
        <translation>%1: 先に測位が安定するのを待っています。</translation>
    </message>
    <message>
        <source>%1 in %2 s.</source>
        <translation>%1 まであと %2 秒です。</translation>
    </message>
    <message>
        <source>%1: no fix for %2 s.</source>
        <translation>%1: %2 秒経過、まだ測位していません。</translation>
    </message>
    <message>
        <source>Finished.</source>
        <translation>完了しました。</translation>
    </message>
    <message>
        <source>Ended after %1 of %2 starts: %3</source>
        <translation>%2 回中 %1 回で終了しました: %3</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Choose another file…</source>
        <translation>別のファイルを選択…</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>%1 に保存しました</translation>
    </message>
</context>
<context>
    <name>Binnacle::ValueLabel</name>
    <message>
        <source>Copy &amp;this text</source>
        <translation>このテキストをコピー(&amp;T)</translation>
    </message>
</context>
<context>
    <name>Binnacle::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Monitor</source>
        <translation>モニター(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Antenna and accuracy</source>
        <translation>アンテナと精度(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>履歴(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Timing</source>
        <translation>タイミング(&amp;T)</translation>
    </message>
    <message>
        <source>Pla&amp;nning</source>
        <translation>観測計画(&amp;N)</translation>
    </message>
    <message>
        <source>Pr&amp;otocol</source>
        <translation>プロトコル(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;System colours</source>
        <translation>システムの配色(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>The language changes when Binnacle is next started.</source>
        <translation>言語は Binnacle の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>Sa&amp;ve the layout…</source>
        <translation>レイアウトを保存(&amp;V)…</translation>
    </message>
    <message>
        <source>The layout “%1” is damaged; save it again.</source>
        <translation>レイアウト「%1」は壊れています。保存し直してください。</translation>
    </message>
</context>
<context>
    <name>Binnacle::WatchedPort</name>
    <message>
        <source>it was unplugged before the test ended</source>
        <translation>検査が終わる前に抜かれました</translation>
    </message>
</context>
<context>
    <name>Binnacle::WelcomePage</name>
    <message>
        <source>Monitor, configure and inspect serial GPS receivers</source>
        <translation>シリアル接続の GPS 受信機をモニター、設定、解析</translation>
    </message>
    <message>
        <source>Connect a receiver</source>
        <translation>受信機を接続</translation>
    </message>
    <message>
        <source>Open a log</source>
        <translation>ログを開く</translation>
    </message>
    <message>
        <source>Any capture of a receiver&apos;s output, text or binary. You can also drop one on this window.</source>
        <translation>受信機の出力のキャプチャなら、テキストでもバイナリでも開けます。このウィンドウにドロップすることもできます。</translation>
    </message>
    <message>
        <source>Open log…</source>
        <translation>ログを開く…</translation>
    </message>
    <message>
        <source>Try a simulator</source>
        <translation>シミュレーターを試す</translation>
    </message>
    <message>
        <source>No serial port was found. Plug one in, or type a device or tcp://HOST:PORT in the toolbar.</source>
        <translation>シリアルポートが見つかりません。接続するか、ツールバーにデバイス名または tcp://HOST:PORT を入力してください。</translation>
    </message>
    <message>
        <source>Its protocol, baud rate and parity are detected, and no setting is changed.</source>
        <translation>プロトコル、通信速度、パリティは自動で検出され、設定は一切変更されません。</translation>
    </message>
    <message>
        <source>A simulated receiver, with moving satellites, that responds to commands.</source>
        <translation>衛星が動き、コマンドに応答する受信機のシミュレーターです。</translation>
    </message>
</context>
<context>
    <name>Binnacle::Workspace</name>
    <message>
        <source>Satellite t&amp;rails</source>
        <translation>衛星の軌跡(&amp;R)</translation>
    </message>
    <message>
        <source>Sky plot</source>
        <translation>スカイプロット</translation>
    </message>
    <message>
        <source>Channel C/No</source>
        <translation>チャンネル C/No</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Packets and commands</source>
        <translation>パケットとコマンド</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>測地系</translation>
    </message>
    <message>
        <source>Signal by direction</source>
        <translation>方向別の信号</translation>
    </message>
    <message>
        <source>Signal by elevation</source>
        <translation>仰角別の信号</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>タイミング</translation>
    </message>
    <message>
        <source>The next 24 hours</source>
        <translation>今後 24 時間</translation>
    </message>
    <message>
        <source>Close; reopen it from the View menu</source>
        <translation>閉じる (「表示」メニューで再表示できます)</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>安定度</translation>
    </message>
    <message>
        <source>Timing summary</source>
        <translation>タイミングの概要</translation>
    </message>
    <message>
        <source>%1, with the trails of the selection</source>
        <translation>%1 (選択範囲の軌跡)</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Datums and zones…</source>
        <translation>測地系とゾーン…</translation>
    </message>
</context>
</TS>
