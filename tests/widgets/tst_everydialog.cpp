#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/testedfamilies.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/dialogs/familydialogs.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>

namespace Binnacle::Test {

namespace {

constexpr int CommonDialogs = 6;

using Complaints = std::function<QStringList(QWidget &)>;

// Of a window, on each of its pages.
QStringList complaintsOnPages(QWidget &window, const Complaints &complaintsOf)
{
    QStringList complaints;
    auto *pages = window.findChild<QListWidget *>("pages");
    for (int row = 0; row < (pages != nullptr ? pages->count() : 1); ++row) {
        if (pages != nullptr)
            pages->setCurrentRow(row);
        QTest::qWait(20);
        for (const QString &complaint : complaintsOf(window))
            complaints << window.windowTitle() + ": " + complaint;
    }
    return complaints;
}

// Of Configure for each family, which needs no receiver.
QStringList complaintsAboutConfigure(const Complaints &complaintsOf)
{
    MainWindow window;
    child<QAction>(window, "configure").trigger();
    auto &dialog = child<ConfigureDialog>(window);
    auto &chooser = child<QComboBox>(dialog, "family");
    QStringList complaints;
    for (const Family *family : testedFamilies()) {
        if (family->settings.empty())
            continue;
        chooser.setCurrentIndex(chooser.findData(family->name));
        complaints << complaintsOnPages(dialog, complaintsOf);
    }
    return complaints;
}

// A model of each family that has dialogs of its own.
QStringList modelsWithDialogs()
{
    QStringList models = modelsOfEachFamily();
    models.removeIf([](const QString &model) {
        return std::ranges::none_of(familyDialogs(), [&model](const FamilyDialog &dialog) {
            return dialog.family == familyOfModel(model)->name;
        });
    });
    return models;
}

// Of the window in each layout, and of each dialog that its menus open.
QStringList complaintsAbout(MainWindow &window, const Complaints &complaintsOf, int &dialogs)
{
    QStringList complaints;
    for (const auto *action : window.findChildren<QAction *>(QRegularExpression("^layout\\d"))) {
        child<QAction>(window, action->objectName()).trigger();
        complaints << complaintsOnPages(window, complaintsOf);
    }
    QList<QAction *> actions{&child<QAction>(window, "export"), &child<QAction>(window, "record"),
                             &child<QAction>(window, "report")};
    for (QAction *action : child<QMenu>(window, "receiverMenu").actions()) {
        if (action->isVisible() && action->text().endsWith(u'…') && !actions.contains(action))
            actions << action;
    }
    for (QAction *action : std::as_const(actions)) {
        action->trigger();
        for (QDialog *dialog : window.findChildren<QDialog *>(Qt::FindDirectChildrenOnly)) {
            complaints << complaintsOnPages(*dialog, complaintsOf);
            ++dialogs;
            delete dialog;
        }
    }
    complaints.removeDuplicates();
    return complaints;
}

// Offscreen windows are never squeezed, so one that needs more than the screen has is larger.
QStringList misfitsOf(QWidget &window)
{
    const QSize screen = window.screen()->availableSize();
    const QSize size = window.size().expandedTo(window.minimumSizeHint());
    if (size.width() <= screen.width() && size.height() <= screen.height())
        return {};
    return {QStringLiteral("%1x%2").arg(size.width()).arg(size.height())};
}

QStringList namelessControlsOf(QWidget &window)
{
    QStringList nameless;
    for (QWidget *widget : window.findChildren<QWidget *>()) {
        const QWidget *parent = widget->parentWidget();
        const bool isPart = qobject_cast<const QComboBox *>(parent) != nullptr
                            || qobject_cast<const QAbstractSpinBox *>(parent) != nullptr;
        if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 || isPart
            || widget->focusProxy() != nullptr || qobject_cast<QScrollArea *>(widget) != nullptr)
            continue;
        if (QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
            nameless << QStringLiteral("%1 %2 in %3")
                            .arg(widget->metaObject()->className(), widget->objectName(),
                                 parent->metaObject()->className());
    }
    return nameless;
}

} // namespace

class EveryDialogTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // CTest gives this a screen of 1366 by 768, at scale factors of 1.25 and 2.
    void fitsOrScrolls()
    {
        if (QGuiApplication::primaryScreen()->name().isEmpty())
            QSKIP("run it through CTest, which sets the screen");
        QCOMPARE(complaintsAboutConfigure(misfitsOf).join("; "), "");
        for (const QString &model : modelsWithDialogs()) {
            MainWindow window;
            QVERIFY(connectTo(window, "sim:" + model));
            int dialogs = 0;
            QCOMPARE(complaintsAbout(window, misfitsOf, dialogs).join("; "), "");
            QVERIFY2(dialogs > CommonDialogs, QByteArray::number(dialogs));
        }
    }

    void reopensOnTheScreen_data()
    {
        QTest::addColumn<QRect>("stored");
        QTest::addColumn<bool>("isMaximized");
        QTest::addColumn<QString>("screen");
        QTest::newRow("too large") << QRect(200, 100, 1300, 700) << false << "laptop";
        QTest::newRow("past the far corner") << QRect(600, 300, 1000, 560) << false << "laptop";
        QTest::newRow("past the near corner") << QRect(-300, -100, 1000, 560) << false << "laptop";
        QTest::newRow("maximized") << QRect(200, 100, 1300, 700) << true << "laptop";
        QTest::newRow("on another screen") << QRect(1500, 100, 1300, 700) << false << "second";
    }

    // As after a change of the screen or of its scale.
    void reopensOnTheScreen()
    {
        QFETCH(const QRect, stored);
        QFETCH(const bool, isMaximized);
        QFETCH(const QString, screen);
        if (QGuiApplication::primaryScreen()->name().isEmpty())
            QSKIP("run it through CTest, which sets the screen");
        QWidget earlier;
        earlier.setGeometry(stored);
        earlier.setWindowState(isMaximized ? Qt::WindowMaximized : Qt::WindowNoState);
        openPreferences()->setValue("window/geometry", earlier.saveGeometry());
        MainWindow window;
        openPreferences()->clear();
        window.show();
        QCOMPARE(window.isMaximized(), isMaximized);
        QCOMPARE(window.screen()->name(), screen);
        QCOMPARE(window.geometry() & window.screen()->availableGeometry(), window.geometry());
    }

    void givesNoShortcutTwice()
    {
        const MainWindow window;
        QStringList keys;
        for (const QAction *action : window.findChildren<QAction *>()) {
            // Such as Ctrl+C, which each table has for itself.
            if (action->shortcutContext() == Qt::WidgetShortcut)
                continue;
            const QString key = action->shortcut().toString();
            QVERIFY2(key.isEmpty() || !keys.contains(key), qPrintable(key));
            keys << key;
        }
        QVERIFY(keys.contains("Ctrl+K"));
    }

    void takesItsShortcutsFromATextField()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:nmea"));
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        auto &field = child<QLineEdit>(window, "packetFilter");
        field.setFocus();
        QTest::keyClick(&field, Qt::Key_K, Qt::ControlModifier);
        QTRY_VERIFY_WITH_TIMEOUT(!window.session().isActive(), Patiently);
    }

    void namesEveryControl()
    {
        QCOMPARE(complaintsAboutConfigure(namelessControlsOf).join("; "), "");
        QStringList models = modelsWithDialogs();
        if (isModelTested("thunderbolt"))
            models << "thunderbolt"; // for the timing views
        for (const QString &model : std::as_const(models)) {
            MainWindow window;
            QVERIFY(connectTo(window, "sim:" + model));
            int dialogs = 0;
            const QStringList nameless = complaintsAbout(window, namelessControlsOf, dialogs);
            QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
            QVERIFY(dialogs >= CommonDialogs);
        }
    }
};

BINNACLE_TEST(EveryDialogTest)

} // namespace Binnacle::Test

#include "tst_everydialog.moc"
