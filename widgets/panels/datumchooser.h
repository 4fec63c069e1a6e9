#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QHBoxLayout;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace Binnacle {

// A searchable table of datums. Below it are the parameters of the one under the cursor, and the
// present position in it.
class DatumChooser final : public QWidget
{
    Q_OBJECT

public:
    explicit DatumChooser(Monitor &monitor, QWidget *parent = nullptr);

    void setTable(const DatumTable &table);
    // Shown in bold, and chosen unless the user has chosen another.
    void setInUse(std::optional<int> index);
    std::optional<int> chosen() const;
    void choose(int index);
    void addBesideSearch(QWidget *widget);

Q_SIGNALS:
    void chosenChanged();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void filter();
    void showDetails();

    Monitor &m_monitor;
    DatumTable m_table;
    QHBoxLayout *m_top;
    QLineEdit *m_search;
    QTreeWidget *m_list;
    ValueLabel *m_ellipsoid;
    ValueLabel *m_shift;
    ValueLabel *m_position;
    std::optional<int> m_inUse;
    std::optional<int> m_hovered;
};

// Its name, and the short ones that people use: OSGB36 for "Ordnance Survey of Great Britain 1936".
QString searchTextOf(const Datum &datum);
bool hasEveryWord(const QString &text, const QString &words);

} // namespace Binnacle
