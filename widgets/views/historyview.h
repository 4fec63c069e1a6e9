#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/views/historyfeed.h"

class QHBoxLayout;
class QVBoxLayout;

namespace Binnacle {

// A view of the history, with a row of controls, that can be saved as a picture or a table.
class HistoryView : public QWidget
{
    Q_OBJECT

public:
    // As PNG, SVG or CSV, by the extension.
    std::optional<Error> saveAs(const QString &path);

protected:
    // A view that is cheap to refresh may follow HistoryFeed::fetched.
    HistoryView(HistoryFeed &feed, const char *name, QWidget *parent,
                void (HistoryFeed::*refreshOn)() = &HistoryFeed::changed);

    // The picture is what is saved.
    void setPicture(QWidget *picture);
    void addControl(QWidget *control, int stretch = 0);
    // For a live receiver only.
    void addRestartButton();
    void addBelow(QWidget *widget);
    // An empty text takes the last one away.
    void showMessage(const QString &text, Tone tone);
    ValueLabel &messageLabel() { return *m_message; }

    HistoryFeed &feed() const { return m_feed; }
    const History &history() const { return *m_feed.history(); }
    // Called while shown, whenever the history has changed.
    virtual void refresh() = 0;
    virtual QByteArray csv() const = 0;

    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void askToSave(const QString &extension);

    HistoryFeed &m_feed;
    QVBoxLayout *m_layout;
    QHBoxLayout *m_controls;
    QWidget *m_picture = nullptr;
    ValueLabel *m_message;
    bool m_isReading = false;
};

// Builds a table whose numbers never follow the locale, and whose text stays text.
class CsvTable
{
public:
    explicit CsvTable(const char *header)
        : m_text(header)
    {}

    CsvTable &row();
    CsvTable &add(std::optional<double> number, int decimals);
    CsvTable &add(const QString &text);
    QByteArray text() const { return m_text + '\n'; }

private:
    void addCell(const QByteArray &cell);

    QByteArray m_text;
    bool m_isRowEmpty = false;
};

// Empty while the date is unknown.
QString isoTimeAt(const TimeAxis &axis, Duration elapsed);
double inSeconds(Duration length);

} // namespace Binnacle
