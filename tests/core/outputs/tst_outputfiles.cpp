#include "core/base/filename.h"
#include "core/logs/jsonfile.h"
#include "core/logs/recording/recorder.h"
#include "tests/core/outputs/outputsupport.h"

#include <QRandomGenerator>

namespace Binnacle::Test {

class OutputFilesTest : public QObject
{
    Q_OBJECT

    // Each is followed by the file's name.
    static void addWriters()
    {
        QTest::addColumn<QString>("writer");
        QTest::newRow("export") << "binnacle-cli export log -o ";
        QTest::newRow("live export") << "binnacle-cli export sim:nmea --duration 60 -o ";
        QTest::newRow("simulate") << "binnacle-cli simulate tsip --duration 5 -o ";
        QTest::newRow("aiding") << "binnacle-cli aiding sim:jupiter save ";
    }

private Q_SLOTS:
    void neverReplacesARecording_data() { addWriters(); }
    void neverReplacesARecording()
    {
        QFETCH(const QString, writer);
        const ScriptFolder folder;
        const QByteArray recording = recordingOf({{.bytes = logOfFixes(2)}});
        QVERIFY(folder.write("log", logOfFixes(2)));
        QVERIFY(folder.write("old.pcapng", recording));
        VERIFY_SUCCEEDS(
            folder.run("cp old.pcapng plain; gzip <plain >packed; xz <plain >xz; "
                       "echo notes >README; tar cf tar README plain; ln -s plain link"));
        const QByteArray packed = folder.read("packed");

        // An export takes that extension for the format to write.
        if (writer.contains("export"))
            VERIFY_FAILS(folder.run(writer + "old.pcapng"), 1, "it holds a recording");
        else
            VERIFY_FAILS(folder.run(writer + "old.pcapng"), 2, "extension of a recording");
        for (const char *name : {"plain", "packed", "xz", "tar", "link"})
            VERIFY_FAILS(folder.run(writer + name), 1, "it holds a recording");
        QCOMPARE(folder.read("old.pcapng"), recording);
        QCOMPARE(folder.read("plain"), recording);
        QCOMPARE(folder.read("packed"), packed);
    }

    void keepsARecordingFromPicturesAndTables()
    {
        const ScriptFolder folder;
        const QByteArray recording = recordingOf({});
        QVERIFY(folder.write("old.png", recording));
        QVERIFY(folder.write("log", logOfFixes(2)));
        QVERIFY(saveFile(folder.filePath("old.png"), "picture"));
        QVERIFY(saveFile(folder.filePath("new.pcapng"), "table"));
        VERIFY_FAILS(folder.run("binnacle --duration 0.1 --screenshot old.png"), 1,
                     "it holds a recording");
        VERIFY_FAILS(folder.run("binnacle log --screenshot log"), 2, "is the source");
        QCOMPARE(folder.read("old.png"), recording);
        QCOMPARE(folder.files(), (QStringList{"log", "old.png"}));
    }

    void keepsARecordingThatBeginsDuringAnExport()
    {
        const ScriptFolder folder;
        Output output(folder.filePath("out"));
        output.buffer() << "rows";
        QVERIFY(folder.write("out", recordingOf({})));
        QVERIFY(!output.commit());
        QCOMPARE(folder.read("out"), recordingOf({}));
    }

    void exportsAgainOverItsOwnExport()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(3)));
        for (const char *format : {"csv", "nmea", "raw", "gpx"}) {
            const QString call =
                QStringLiteral("binnacle-cli export log -o out --format ") + format;
            VERIFY_SUCCEEDS(folder.run(call + " --to 00:00:01 && " + call));
            QCOMPARE(folder.read("out"), exported(format, logOfFixes(3)));
        }
        // Through a link, with the script holding it open, and with its permissions kept.
        QCOMPARE(folder
                     .run("chmod 640 out; ln -s out link; exec 3>>out; "
                          "binnacle-cli export log -o link; stat -c '%F %a' link out")
                     .out,
                 "symbolic link 777\nregular file 640\n");
        QCOMPARE(folder.read("out"), exported("csv", logOfFixes(3)));
        VERIFY_SUCCEEDS(folder.run("binnacle-cli export log -o " + QString(255, 'x')));
    }

    void leavesTheOldFileWhenThereIsNothingToExport()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("no-fix", noFixAt("120000")));
        QVERIFY(folder.write("log", fixAt("120000")));
        QVERIFY(folder.write("old", "good"));
        for (const char *format : {"csv", "satellites", "gpx", "kml", "geojson"}) {
            VERIFY_FAILS(
                folder.run(QStringLiteral("binnacle-cli export no-fix -o old --format ") + format),
                1, "there was receiver data, but");
        }
        for (const char *format : {"jsonl", "nmea", "raw", "rinex-obs", "message --message GGA"}) {
            QCOMPARE(folder
                         .run(QStringLiteral("binnacle-cli export log --to 11:00 -o old --format ")
                              + format)
                         .exitCode,
                     1);
        }
        VERIFY_FAILS(folder.run("binnacle-cli export no-fix"), 1, "no fix in it");
        QCOMPARE(folder.run("binnacle-cli export sim:nmea --cold-start --duration 1.5 -o new.gpx")
                     .exitCode,
                 1);
        QCOMPARE(folder.read("old"), "good");
        QCOMPARE(folder.files(), (QStringList{"log", "no-fix", "old"}));
    }

    void writesNoFormatUnderAnothersExtension()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(2)));
        for (const char *call :
             {"export log --format gpx -o a.kml", "export log --format csv -o a.GPX",
              "export log --message GGA -o a.geojson", "export log --format csv -o a.pcapng",
              "export log -o a.csv.gz", "export log -o a.json", "export log -o a.tsip",
              "export log --format rinex-obs -o a.nav", "simulate tsip --duration 1 -o a.csv",
              "record log -o a.csv", "record log -o a.nmea --rotate day",
              "aiding sim:jupiter save a.gpx"})
            VERIFY_FAILS(folder.run(QStringLiteral("binnacle-cli ") + call), 2,
                         "is the extension of");
        QCOMPARE(folder.files(), QStringList{"log"});

        for (const char *call :
             {"export log --format geojson -o a.json", "export log --message GGA -o a.csv",
              "export log --format raw -o a.nmea", "export log --format gpx -o a.xml",
              "simulate tsip --duration 1 -o a.tsip", "record log -o a.log"})
            VERIFY_SUCCEEDS(folder.run(QStringLiteral("binnacle-cli ") + call));
    }

    void neverReplacesAPipe()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(2)));
        VERIFY_FAILS(folder.run("mkfifo pipe; binnacle-cli aiding sim:jupiter save pipe"), 1,
                     "no program reads from it");
        const Finished saved =
            folder.run("exec 3<>pipe; binnacle-cli aiding sim:jupiter save pipe && head -c 1 <&3");
        QCOMPARE(saved.out, "{");
        QCOMPARE(folder.run("binnacle-cli export log -o pipe & cat pipe").out,
                 exported("csv", logOfFixes(2)));
        VERIFY_SUCCEEDS(folder.run("test -p pipe"));
        VERIFY_FAILS(folder.run("mkdir sub; binnacle-cli export log -o sub"), 1, "it is a folder");
    }

    void saysThatAFileIsTooLarge_data()
    {
        QTest::addColumn<QString>("call");
        for (const char *format : {"csv", "jsonl", "gpx", "kml", "geojson", "nmea", "raw"})
            QTest::newRow(format) << QStringLiteral("binnacle-cli export log -o old --format ")
                                         + format;
        QTest::newRow("message") << "binnacle-cli export log -o old --message GGA";
        QTest::newRow("message, within one buffer")
            << "binnacle-cli export log -o old --message GGA --to 00:01:20";
        QTest::newRow("RINEX")
            << "binnacle-cli simulate trimble4000 --duration 300 -o - | binnacle-cli export - "
               "--format rinex-obs -o old";
        QTest::newRow("standard output") << "binnacle-cli decode log >new";
        QTest::newRow("help") << "ulimit -f 1; binnacle-cli --help >new";
        QTest::newRow("simulate") << "binnacle-cli simulate tsip --duration 600 -o old";
        QTest::newRow("aiding") << "ulimit -f 0; binnacle-cli aiding sim:jupiter save old";
        QTest::newRow("record") << "binnacle-cli record log -o new";
        QTest::newRow("rotation") << "binnacle-cli record log -o new --rotate 100kB";
        QTest::newRow("screenshot") << "binnacle --duration 0.1 --screenshot old";
    }
    void saysThatAFileIsTooLarge()
    {
        QFETCH(const QString, call);
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(500)));
        QVERIFY(folder.write("old", "good"));
        VERIFY_FAILS(folder.run("ulimit -f 8; " + call), 1, "File too large");
        QCOMPARE(folder.read("old"), "good");
        QCOMPARE(folder.files().filter(".binnacle"), QStringList());
    }

    void refusesAFileThatIsStillWritten()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(2)));
        const QString again = "binnacle-cli record log -o x.pcapng --force";
        Recorder first({folder.filePath("x.pcapng")}, "sim", Noon);
        first.add({.bytes = "first"});
        VERIFY_FAILS(folder.run(again), 1, "still being written");
        first.stop();
        QCOMPARE(readLog(folder.filePath("x.pcapng")).bytes(), "first");
        VERIFY_SUCCEEDS(folder.run(again));

        const Output live(folder.filePath("live.csv"), Output::Mode::AsItComes);
        VERIFY_FAILS(folder.run("binnacle-cli export log -o live.csv"), 1, "still being written");
    }

    void refusesALogThatAnotherProgramWrites()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(2)));
        for (const char *verb : {"export", "record --force"}) {
            VERIFY_FAILS(folder.run(QStringLiteral("exec 3>theirs; cat log >&3; binnacle-cli ")
                                    + verb + " log -o theirs"),
                         1, "still being written");
            QCOMPARE(folder.read("theirs"), logOfFixes(2));
        }
    }

    void keepsEveryByteOfAName()
    {
        QCOMPARE(decodeFileName("Zürich 𝄞.log"), "Zürich 𝄞.log");
        // Latin-1, a cut character, a surrogate, a byte-order mark, and a stand-in itself.
        QByteArrayList names{"caf\xE9", "\xE2\x82", "\xED\xA0\x80", "\xEF\xBB\xBFx",
                             "\xEE\xBF\xA9"};
        QRandomGenerator random(1);
        for (int i = 0; i < 500; ++i) {
            QByteArray &name = names.emplace_back();
            while (name.size() < 8)
                name += static_cast<char>(random.bounded(0x70, 0x100));
        }
        for (const QByteArray &name : std::as_const(names))
            QCOMPARE(encodeFileName(decodeFileName(name)), name);
    }

    void usesNamesThatAreNotUtf8_data()
    {
        QTest::addColumn<QString>("script");
        QTest::newRow("export") << "binnacle-cli export $n.log -o $n.csv && test -s $n.csv";
        QTest::newRow("folder")
            << "mkdir $n && cd $n && binnacle-cli export ../$n.log -o a.csv && test -s a.csv";
        QTest::newRow("URL") << "binnacle-cli decode file://$PWD/caf%E9.log";
        QTest::newRow("record") << "binnacle-cli record $n.log --output=$n.pcapng && binnacle-cli "
                                   "detect $n.pcapng && test -s $n.pcapng";
        QTest::newRow("rotation")
            << "binnacle-cli record $n.log -o $n.pcapng --rotate day && test -s $n-*.pcapng";
        QTest::newRow("simulate") << "binnacle-cli simulate tsip --duration 2 -o $n && test -s $n";
        QTest::newRow("aiding") << "binnacle-cli aiding sim:jupiter save $n && test -s $n";
        QTest::newRow("profile") << "echo '{\"elevation-mask\":7}' >$n && binnacle-cli set "
                                    "sim:jupiter --profile $n";
        QTest::newRow("window")
            << "binnacle $n.log --duration 1 --screenshot $n.png && test -s $n.png";
        QTest::newRow("the source") << "binnacle-cli export $n.log -o ./$n.log; test $? = 2";
        QTest::newRow("message")
            << R"(binnacle-cli export $n 2>&1 | grep -F 'open caf\xE9: No such file')";
    }
    void usesNamesThatAreNotUtf8()
    {
        QFETCH(const QString, script);
        const ScriptFolder folder;
        // QTemporaryDir could not remove them.
        VERIFY_SUCCEEDS(folder.run(R"(n=$(printf 'caf\351'); cat >$n.log; ()" + script
                                       + "); code=$?; rm -r ./caf*; exit $code",
                                   logOfFixes(2)));
    }
};

BINNACLE_TEST(OutputFilesTest)

} // namespace Binnacle::Test

#include "tst_outputfiles.moc"
