#pragma once

#include "core/analysis/timeselection.h"
#include "core/logs/export/exportformat.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDateEdit;
class QFormLayout;
class QLineEdit;

namespace Binnacle {

class ValueLabel;

// The format of an export, its options and its time range.
class ExportForm final : public QWidget
{
    Q_OBJECT

public:
    explicit ExportForm(QWidget *parent = nullptr);

    // Whose messages to offer.
    void setFamily(const Family &family);
    // Leaves alone a range that the user has switched on.
    void presetRange(const std::optional<UtcTime> &first, const std::optional<UtcTime> &last);
    // Offers it, and switches it on.
    void setSelection(const std::optional<TimeSelection> &selection);
    // For this once: the format that the user last chose stays the usual one.
    void showFormat(const QString &name);
    // For another source, whose date may be known.
    void reset(QDate date);

    Result<ExportOptions> options() const;
    bool followsSelection() const;
    // Null unless the user has given one.
    QDate date() const;

Q_SIGNALS:
    void edited();

private:
    const ExportFormat &format() const;
    void showOptionsOfFormat();

    QFormLayout *m_layout;
    QComboBox *m_format;
    ValueLabel *m_description;
    QComboBox *m_message;
    QComboBox *m_rinexVersion;
    QCheckBox *m_hasSelection;
    ValueLabel *m_selection;
    QCheckBox *m_hasRange;
    QLineEdit *m_from;
    QLineEdit *m_to;
    QCheckBox *m_hasDate;
    QDateEdit *m_date;
};

} // namespace Binnacle
