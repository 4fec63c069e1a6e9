#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/language.h"

#include <QMenuBar>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace Binnacle::Test {

namespace {

// What a translation has to keep: its arguments, and whether it has a key to press.
QString frameworkOf(const QString &text)
{
    static const QRegularExpression kept(QStringLiteral(R"(%\d|%n|&(?=\w)|\*\.\w+)"));
    QStringList parts;
    for (const auto &match : kept.globalMatch(text))
        parts << match.captured();
    parts.sort();
    return parts.join(' ');
}

} // namespace

class LanguagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepTheArgumentsOfEveryString()
    {
        for (const QString code : {"de", "ja"}) {
            QXmlStreamReader xml(readFile(projectPath("translations/binnacle_" + code + ".ts")));
            QString source;
            int count = 0;
            while (!xml.atEnd()) {
                if (xml.readNext() != QXmlStreamReader::StartElement)
                    continue;
                if (xml.name() == u"source") {
                    source = xml.readElementText();
                } else if (xml.name() == u"translation") {
                    const QString text = xml.readElementText();
                    QVERIFY2(frameworkOf(text) == frameworkOf(source), qPrintable(text));
                    ++count;
                }
            }
            QVERIFY(!xml.hasError() && count > 1000);
        }
    }

    // It comes last, because a language stays.
    void areChosenByMenuForTheNextStart()
    {
        qputenv("LANGUAGE", "ja");
        QCOMPARE(storedLanguage(), "system");
        const auto helpIn = [] {
            return QString::fromUtf8(runProgram(programPath("binnacle"), {"--help"}).out);
        };
        QVERIFY(helpIn().contains("受信機"));
        storeLanguage("de");
        QVERIFY(helpIn().contains("Empfänger"));
        QVERIFY(runCli({"--help"}).out.contains("receivers"));

        applyLanguage(storedLanguage());
        MainWindow window;
        QCOMPARE(window.menuBar()->actions().first()->text(), "&Datei");
        const Family &family = *findFamily("zodiac");
        QVERIFY(findSetting(family.settings, "elevation-mask")->title.contains("maske"));
        QCOMPARE(family.messages.front().info->name, "Geodetic position status");
        child<QAction>(window, "language-en").trigger();
        QVERIFY(helpIn().contains("receivers"));
    }
};

BINNACLE_TEST(LanguagesTest)

} // namespace Binnacle::Test

#include "tst_languages.moc"
