#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

class QCheckBox;
class QGridLayout;
class QToolButton;

namespace Binnacle {

class SettingEditor;

// The settings of one page in their groups, each with its control and its status.
class SettingsPage final : public QWidget
{
    Q_OBJECT

public:
    SettingsPage(Configuration &configuration, const PageInfo &page, QWidget *parent = nullptr);

    const PageInfo &page() const { return m_page; }
    // Whether the receiver has any of them.
    bool hasAvailableSettings() const;
    int changeCount() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Row
    {
        const SettingInfo *info;
        ValueLabel *heading;
        ValueLabel *title;
        SettingEditor *editor;
        QToolButton *undo;
        ValueLabel *status;
        std::optional<SettingValue> shown{};
        QCheckBox *unlock = nullptr; // if it has a warning
    };

    QCheckBox *addWarning(const QString &warning);
    void addRow(const SettingInfo &info, ValueLabel *heading, QCheckBox *unlock);
    void refresh();
    void showStatus(const Row &row, const QString &explanation) const;
    void showNotes() const;
    bool isUnreadable(const Row &row) const;

    Configuration &m_configuration;
    PageInfo m_page;
    QGridLayout *m_grid;
    ValueLabel *m_unreadable;
    ValueLabel *m_unavailable;
    std::vector<Row> m_rows;
};

ValueLabel *makeHeading(const QString &text);

} // namespace Binnacle
