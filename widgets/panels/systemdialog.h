#pragma once

#include "core/geodesy/coordinates.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/valuelabel.h"

class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace Binnacle {

// Picks a datum of any family, or an EPSG system, for the host to show positions in.
class SystemDialog final : public FittingDialog
{
    Q_OBJECT

public:
    SystemDialog(const std::optional<Geodetic> &here, QWidget *parent = nullptr);

    // As ReferenceSystem spells it; empty for the datum that the receiver reports in.
    QString chosen() const;

private:
    struct Entry
    {
        QString code;
        QString name;
        QString area;
        QString searchText;
    };

    void listMatches();
    void showPreview();

    std::optional<Geodetic> m_position;
    std::vector<Entry> m_entries;
    QLineEdit *m_search;
    QTreeWidget *m_list;
    ValueLabel *m_preview;
    QPushButton *m_ok = nullptr;
};

} // namespace Binnacle
