#pragma once

#include "core/source/source.h"
#include "widgets/common/fittingdialog.h"

class QCheckBox;
class QComboBox;
class QDateEdit;

namespace Binnacle {

// The options of a source that override detection.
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
