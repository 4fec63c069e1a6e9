#include "core/logs/messagereference.h"
#include "core/protocols/registry.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace Binnacle::Test {

namespace {

QStringList capturesIn(const QByteArray &text, const char *pattern)
{
    QStringList found;
    for (const auto &match : QRegularExpression(pattern).globalMatch(QString::fromUtf8(text)))
        found << match.captured(1);
    return found;
}

// What `help` has and the manual page lacks.
QStringList optionsMissing(const QByteArray &help, const QString &page)
{
    const QByteArray text = readFile(projectPath("packaging/" + page)).replace("\\-", "-");
    const QStringList described = capturesIn(text, "(--[a-z][a-z-]*)");
    QStringList options = capturesIn(help, "(--[a-z][a-z-]*)");
    options.removeIf([&](const QString &option) { return described.contains(option); });
    return options;
}

} // namespace

class DocumentsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void haveThePresentMessageReference()
    {
        for (const Protocol *protocol : registry().protocols()) {
            const QByteArray page =
                readFile(projectPath("docs/messages/" + protocol->name + ".md"));
            QVERIFY2(page == messageReference(*protocol).toUtf8(),
                     qPrintable(protocol->name + " is out of date; run docs/update messages"));
        }
    }

    void haveAPageForEachFamily()
    {
        for (const Family *family : registry().families()) {
            const QString page = "docs/receivers/" + family->name + ".md";
            QVERIFY2(QFile::exists(projectPath(page))
                         && readFile(projectPath("README.md")).contains(page.toUtf8()),
                     qPrintable(page + " is missing, or the README does not link to it"));
        }
    }

    void describeEveryVerbAndOption()
    {
        const QStringList verbs = capturesIn(runCli({"--help"}).out, "\n  ([a-z]+) ");
        QVERIFY(verbs.size() >= 15);
        for (const QString &verb : verbs) {
            QVERIFY2(readFile(projectPath("packaging/binnacle-cli.1"))
                         .contains(".SS " + verb.toLatin1()),
                     qPrintable(verb));
            QVERIFY2(
                readFile(projectPath("docs/command-line.md")).contains("| `" + verb.toLatin1()),
                qPrintable(verb));
            QCOMPARE(optionsMissing(runCli({verb, "--help"}).out, "binnacle-cli.1").join(' '), "");
        }
        const Finished help = runProgram(programPath("binnacle"), {"--help"});
        QCOMPARE(help.exitCode, 0);
        QCOMPARE(optionsMissing(help.out, "binnacle.1").join(' '), "");
    }

    void linkToFilesThatExist()
    {
        QStringList pages{projectPath("README.md")};
        for (QDirIterator each(projectPath("docs"), {"*.md"}, QDir::Files,
                               QDirIterator::Subdirectories);
             each.hasNext();)
            pages << each.next();
        QVERIFY(pages.size() > 10);
        for (const QString &page : std::as_const(pages)) {
            for (const QString &target : capturesIn(readFile(page), R"(\]\(([^)#: ]+)[)#])"))
                QVERIFY2(QFileInfo(page).dir().exists(target), qPrintable(page + ": " + target));
        }
    }
};

BINNACLE_TEST(DocumentsTest)

} // namespace Binnacle::Test

#include "tst_documents.moc"
