#pragma once

#include "core/source/source.h"
#include "widgets/common/fittingdialog.h"

class QCheckBox;
class QComboBox;
class QDateEdit;

namespace Binnacle {

// What the user can say about a source instead of having it found out.
class ConnectionDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit ConnectionDialog(const Source &source, QWidget *parent = nullptr);

    // `source` with the options as they are in the dialog.
    Source appliedTo(Source source) const;

private:
    QComboBox *m_protocol;
    QComboBox *m_baud;
    QComboBox *m_framing;
    QCheckBox *m_listenOnly;
    QCheckBox *m_ignoresChecksums;
    QCheckBox *m_hasDate;
    QDateEdit *m_date;
};

} // namespace Binnacle
