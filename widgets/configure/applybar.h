#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

class QCheckBox;
class QPushButton;
class QRadioButton;
class QToolButton;

namespace Binnacle {

class BytesPreview;

// The footer of the Configure dialog: the bytes to send, whether to save them, and Apply.
class ApplyBar final : public QWidget
{
    Q_OBJECT

public:
    explicit ApplyBar(Configuration &configuration, QWidget *parent = nullptr);

    // Shows other commands than those of the changes, until the next edit. Apply waits meanwhile.
    void showCommands(const QList<QByteArray> &frames);
    void showChanges();

Q_SIGNALS:
    void readAgainChosen();
    void closeChosen();

private:
    QToolButton *createCopyButton();
    Persistence persistence() const;
    void requestPreview();
    void refresh();
    void showResults(const SettingResults &results);

    Configuration &m_configuration;
    BytesPreview *m_preview;
    QToolButton *m_copy;
    QRadioButton *m_permanently;
    QCheckBox *m_applyAnyway;
    ValueLabel *m_message;
    QPushButton *m_revert;
    QPushButton *m_apply;
    QList<QByteArray> m_shown;
    Result<QList<QByteArray>> m_frames = QList<QByteArray>(); // of the changes
    int m_previewNumber = 0;
    QString m_resultText; // of the last Apply or save, until the changes are edited
    Tone m_resultTone = Tone::Normal;
    Settings m_changesAtResult;
};

// "static const unsigned char command1[6] = {0xFF, ...};" for each frame.
QString framesAsC(const QList<QByteArray> &frames);

} // namespace Binnacle
