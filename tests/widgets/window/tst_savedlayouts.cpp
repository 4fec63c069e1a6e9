#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/question.h"
#include "widgets/window/layoutsdialog.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace Binnacle::Test {

class SavedLayoutsTest : public QObject
{
    Q_OBJECT

    static bool openAnyLog(MainWindow &window)
    {
        return openLog(window, sentence("GPZDA,120001,20,12,2026,,"));
    }

    static QStringList shownDocks(const MainWindow &window)
    {
        QStringList names;
        for (const QDockWidget *dock : child<Workspace>(window).docks()) {
            if (dock->isVisible())
                names << dock->objectName();
        }
        return names;
    }

    static LayoutsDialog &typeName(MainWindow &window, const QString &name)
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        child<QAction>(window, "saveLayout").trigger();
        auto &dialog = child<LayoutsDialog>(window);
        child<QLineEdit>(dialog).setText(name);
        return dialog;
    }

    static void confirm(const LayoutsDialog &dialog, const QString &text)
    {
        for (QPushButton *button : child<Question>(dialog).findChildren<QPushButton *>()) {
            if (button->isVisible() && button->text() == text)
                button->click();
        }
    }

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void comesBackInAnotherWindow()
    {
        const QString name = QStringLiteral("R&D <b>/ Küste");
        QStringList docks;
        {
            MainWindow window;
            QVERIFY(openAnyLog(window));
            window.arrange(Workspace::Layout::Antenna);
            child<QDockWidget>(window, "signalDock").close();
            docks = shownDocks(window);
            QTest::keyClick(&child<QLineEdit>(typeName(window, name)), Qt::Key_Return);
        }
        MainWindow window;
        QVERIFY(openAnyLog(window));
        window.arrange(Workspace::Layout::Protocol);
        QCOMPARE(child<QAction>(window, "layout7").text(), "R&&D <b>/ Küste");
        child<QAction>(window, "layout7").trigger();
        QCOMPARE(shownDocks(window), docks);
        QVERIFY(child<QAction>(window, "trails").isChecked());
        QCOMPARE(savedLayout(QStringLiteral(" r&d  <B>/ Ku\u0308ste")).value().name, name);
    }

    void asksBeforeReplacingOrDeleting()
    {
        QVERIFY(!saveLayout({"Night", "old"}));
        MainWindow window;
        QVERIFY(openAnyLog(window));
        LayoutsDialog *dialog = &typeName(window, "night");
        QTest::keyClick(&child<QLineEdit>(*dialog), Qt::Key_Return);
        QCOMPARE(savedLayout("night").value().docks, "old");
        confirm(*dialog, "Replace");
        QCOMPARE(savedLayouts().size(), 1);
        QVERIFY(savedLayout("night").value().docks != "old");

        dialog = &typeName(window, "night");
        child<QPushButton>(*dialog, "deleteLayout").click();
        QCOMPARE(savedLayouts().size(), 1);
        confirm(*dialog, "Delete");
        QVERIFY(savedLayouts().isEmpty());
        dialog->reject();
        QVERIFY(window.findChild<QAction *>("layout7") == nullptr);
    }

    void refusesNamesThatCannotBeUsed()
    {
        QCOMPARE(saveLayout({" \t"}).value().message, "type a name for the layout");
        QVERIFY(saveLayout({"Timing"}).value().message.contains("built-in"));
        QVERIFY(saveLayout({QString(41, u'x')}).value().message.contains("40"));
        for (int i = 0; i < SavedLayout::Most; ++i)
            QVERIFY(!saveLayout({QString::number(i)}));
        QVERIFY(saveLayout({"one more"}).value().message.contains("30 layouts"));
        QVERIFY(!saveLayout({"7"}));
    }

    void showsTheMonitorForADamagedOne()
    {
        MainWindow window;
        QVERIFY(openAnyLog(window));
        const QStringList monitor = shownDocks(window);
        window.arrange(Workspace::Layout::Protocol);
        QVERIFY(!child<Workspace>(window).arrange(SavedLayout{"bad", "no layout"}));
        QCOMPARE(shownDocks(window), monitor);
    }

    void opensAStoredOneAtTheStart()
    {
        QVERIFY(writeFile(openPreferences()->fileName(),
                          readFile(projectPath("tests/samples/preferences-1-layouts.ini"))));
        MainWindow window;
        window.arrange(savedLayout("night log").value());
        QVERIFY(openAnyLog(window));
        QCOMPARE(shownDocks(window), (QStringList{"skyDock", "historyDock", "eventsDock"}));
    }
};

BINNACLE_TEST(SavedLayoutsTest)

} // namespace Binnacle::Test

#include "tst_savedlayouts.moc"
