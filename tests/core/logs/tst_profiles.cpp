#include "core/logs/profile.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace Binnacle::Test {

class ProfilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void opensVersionOneInAnyEncoding();
    void namesWhatIsWrong_data();
    void namesWhatIsWrong();

private:
    // The settings as JSON again, or the error.
    QString load(const QByteArray &bytes) const;

    QTemporaryDir m_folder;
};

QString ProfilesTest::load(const QByteArray &bytes) const
{
    const QString path = m_folder.filePath("p.json");
    writeFile(path, bytes);
    const Result<Profile> profile = Profile::load(path);
    const Result<Settings> settings =
        profile ? parseSettings(*findFamily("zodiac"), profile->settings) : Error{profile.error()};
    return QString(settings ? QString::fromUtf8(settingsToJson(*settings, profile->family))
                            : settings.error())
        .remove(m_folder.path() + '/')
        .trimmed();
}

void ProfilesTest::opensVersionOneInAnyEncoding()
{
    const QString sample = QString::fromUtf8(readFile(projectPath("tests/samples/profile-1.json")))
                               .replace(',', ",\r\n");
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const auto mark :
             {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
            QCOMPARE(
                load(QStringEncoder(encoding, mark)(sample)),
                R"({"profile-version":1,"protocol":"zodiac","baud":4800,"datum":131,"elevation-mask":12.5,"framing":"8O1","output":"binary"})");
        }
    }
}

void ProfilesTest::namesWhatIsWrong_data()
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("expected");
    QTest::newRow("syntax") << QByteArray("{\n\"datum\": 1\n\"baud\": 2}")
                            << "p.json, line 3: not JSON: unterminated object";
    QTest::newRow("empty") << QByteArray("\r\n") << "p.json is empty";
    QTest::newRow("last comma is no mistake")
        << QByteArray("{\"datum\": 1,\r\n}\r\n") << R"({"datum":1})";
    QTest::newRow("no object") << QByteArray("[]") << "p.json has to hold one JSON object";
    QTest::newRow("newer") << QByteArray("{\"profile-version\": 2}")
                           << "p.json: profile-version is 2, and this release reads version 1";
    QTest::newRow("range") << QByteArray("{\"datum\": 200}")
                           << "datum cannot be “200”; use 0 to 188 or 300 to 304";
    QTest::newRow("choice")
        << QByteArray("{\"baud\": 115200}")
        << "baud cannot be “115200”; use 300, 600, 1200, 2400, 4800, 9600 or 19200";
    QTest::newRow("name") << QByteArray("{\"mask\": 5}")
                          << "Zodiac / Jupiter has no setting “mask”; did you mean elevation-mask?";
    QTest::newRow("huge") << QByteArray(2000000, ' ') << "p.json is over the limit of 1 MiB";
}

void ProfilesTest::namesWhatIsWrong()
{
    QFETCH(const QByteArray, text);
    QTEST(load(text), "expected");
}

BINNACLE_TEST(ProfilesTest)

} // namespace Binnacle::Test

#include "tst_profiles.moc"
