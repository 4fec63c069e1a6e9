#pragma once

#include "core/protocols/trimble4000/localcatalog.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QLineEdit;
class QProgressBar;
class QTabWidget;
class QTreeWidget;

namespace Binnacle::Trimble4000 {

class OwnDatumForm;
class OwnZoneForm;

// Reads a 4000's datums, zones and ellipsoids, selects among them, and defines the user's own.
class DatumsDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit DatumsDialog(Monitor &monitor, QWidget *parent = nullptr);

private:
    enum Page { Datums, Zones, Ellipsoids, OwnDatum, OwnZone };

    QTreeWidget *addList(const char *name, const QString &title, const QStringList &columns);
    void exchange(const QByteArray &frame, std::function<void(const Outcome &)> next);
    void readAgain();
    void readNext();
    void sendAll(const QList<QByteArray> &frames);
    void set(const Setting &setting);
    void act();
    void testSigns();
    bool begin();
    void fail(const QString &why);
    void showLists();
    void showState();

    Monitor &m_monitor;
    LocalCatalog m_catalog;
    bool m_isBusy = false;
    bool m_areFormsLoaded = false;
    QTabWidget *m_tabs;
    QList<QTreeWidget *> m_lists; // by page
    OwnDatumForm *m_ownDatum;
    OwnZoneForm *m_ownZone;
    QLineEdit *m_search;
    ValueLabel *m_inUse;
    ValueLabel *m_signs;
    ValueLabel *m_message;
    QProgressBar *m_progress;
    QPushButton *m_read;
    QPushButton *m_test;
    QPushButton *m_act;
};

} // namespace Binnacle::Trimble4000
