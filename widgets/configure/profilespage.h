#pragma once

#include "widgets/common/question.h"
#include "widgets/configure/configuration.h"

class QCheckBox;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace Binnacle {

// Saves all settings to a file, and compares a file with the receiver to load what differs.
class ProfilesPage final : public QWidget
{
    Q_OBJECT

public:
    explicit ProfilesPage(Configuration &configuration, QWidget *parent = nullptr);

    // Both read the receiver again first.
    void saveTo(const QString &path);
    void compareWith(const QString &path);

private:
    void addRows();
    void askWhatToSave();
    void save(const QString &path);
    // Why what is known cannot be taken for the receiver's settings; empty if it can.
    QString whyNotCurrent() const;
    void showComparison();
    QString textOf(const SettingInfo &info, const SettingValue &value) const;
    Settings differences() const;
    void refresh();

    Configuration &m_configuration;
    std::optional<Settings> m_file;
    QString m_comparedName; // while the message is about that file
    QString m_pathToSave; // waits for the reading
    Question *m_question = new Question(this);
    QPushButton *m_save;
    QPushButton *m_load;
    QCheckBox *m_onlyDifferences;
    QTreeWidget *m_table;
    ValueLabel *m_message;
    std::vector<std::pair<const SettingInfo *, QTreeWidgetItem *>> m_rows;
};

} // namespace Binnacle
