#pragma once

#include "widgets/common/fittingdialog.h"
#include "widgets/configure/configuration.h"

class QComboBox;
class QListWidget;
class QStackedWidget;

namespace Binnacle {

class ApplyBar;
class Question;
class SettingsPage;

// Every setting of the connected receiver, on the pages that it has. With none connected, it makes
// the commands for a family of the user's choice.
class ConfigureDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit ConfigureDialog(Monitor &monitor, QWidget *parent = nullptr);

    // Does nothing for a setting that the family lacks.
    void showSetting(const QString &name);
    // For the mean of the window's positions.
    void setHistoryFeed(HistoryFeed *feed);
    Configuration &configuration() { return *m_configuration; }
    // Every way of closing comes here. It asks first if changes would be lost.
    void reject() override;
    void closeWithoutAsking();
    // For a question on its changes, which it withdraws when there are none left.
    Question &question() { return *m_question; }

private:
    void followReceiver();
    void build(const Family &family, bool isOnline);
    QWidget *createAbove(const PageInfo &page);
    QWidget *withActions(SettingsPage *settings, ApplyBar &bar);
    QWidget *createRelayRow();
    void addPage(const QString &title, QWidget *above, QWidget *content);
    void showAvailablePages();
    PageInfo currentPage() const;

    Monitor &m_monitor;
    QWidget *m_offlineRow;
    QComboBox *m_families;
    Question *m_question;
    QWidget *m_body = nullptr; // is made anew for each family
    Configuration *m_configuration = nullptr;
    QListWidget *m_list = nullptr;
    QStackedWidget *m_stack = nullptr;
    QList<SettingsPage *> m_pages; // the first in the list and the stack
    HistoryFeed *m_feed = nullptr;
    bool m_isPageChosen = false; // else the first that the receiver has is shown
};

} // namespace Binnacle
