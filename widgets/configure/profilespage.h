#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

class QCheckBox;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace Binnacle {

// Saves all settings to a file, and sets a file beside the receiver to take over what differs.
class ProfilesPage final : public QWidget
{
    Q_OBJECT

public:
    explicit ProfilesPage(Configuration &configuration, QWidget *parent = nullptr);

    void saveTo(const QString &path);
    void compareWith(const QString &path);

private:
    void addRows();
    QString textOf(const SettingInfo &info, const SettingValue &value) const;
    Settings differences() const;
    void refresh();

    Configuration &m_configuration;
    std::optional<Settings> m_file;
    QPushButton *m_save;
    QPushButton *m_takeOver;
    QCheckBox *m_onlyDifferences;
    QTreeWidget *m_table;
    ValueLabel *m_message;
    std::vector<std::pair<const SettingInfo *, QTreeWidgetItem *>> m_rows;
};

} // namespace Binnacle
