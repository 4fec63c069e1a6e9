#pragma once

#include "widgets/configure/settingeditor.h"

#include <QPointer>

class QLineEdit;
class QPushButton;
class QThread;

namespace Binnacle {

class HistoryFeed;
class ValueLabel;
struct MeanPosition;

// A position to hold: typed, or the mean of the window's source, of its selection or of a log.
class PositionEditor final : public SettingEditor
{
    Q_OBJECT

public:
    PositionEditor(const SettingInfo &info, Configuration &configuration);
    ~PositionEditor() override;
    Q_DISABLE_COPY_MOVE(PositionEditor)

    bool isWide() const override { return true; }
    void setValue(const SettingValue &value) override;
    Result<SettingValue> value() const override;

    // Reads it in the background.
    void takeMeanOf(const QString &path);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void followFeed(bool isShown);
    void takeMeanOfSource();
    void take(const Result<MeanPosition> &mean);
    void stopReading();

    const SettingInfo &m_info;
    Configuration &m_configuration;
    QLineEdit *m_text;
    QPushButton *m_ofSource;
    ValueLabel *m_note;
    QPointer<HistoryFeed> m_feed; // while this is one of its readers
    QThread *m_reader = nullptr;
};

} // namespace Binnacle
