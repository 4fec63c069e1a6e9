#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/views/historyfeed.h"

class QHBoxLayout;
class QMenu;
class QVBoxLayout;

namespace Binnacle {

// A view of the history, with a row of controls, that can be saved or copied as a picture or a
// table. While a time is selected, it shows that alone and says so.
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
    // To the view's menu and its context menu.
    void addCopyEntry(const char *name, const QString &title, std::function<QString()> text);
    // For a view whose time is not the history's.
    void ignoreSelection();
    // An empty text takes the last one away.
    void showMessage(const QString &text, Tone tone);
    QMenu &menu() { return *m_menu; }
    ValueLabel &messageLabel() { return *m_message; }

    HistoryFeed &feed() const { return m_feed; }
    // Of the selected time, if there is one.
    const History &history() const { return m_feed.selected(); }
    bool hasSelection() const;
    // Why there is nothing to see: `reason`, unless the selection is still being read.
    QString emptyNote(const QString &reason) const;
    // Also moves the replay there.
    void goToPackets(Duration elapsed);
    // Called while shown, whenever the history has changed.
    virtual void refresh() = 0;
    virtual QByteArray csv() const = 0;

    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void changeEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QWidget *createSaveButton();
    void askToSave(const QString &extension);
    void showScope();
    bool isSelectionPending() const;

    HistoryFeed &m_feed;
    QVBoxLayout *m_layout;
    QHBoxLayout *m_controls;
    QWidget *m_picture; // with the scope above it
    ValueLabel *m_scope;
    QMenu *m_menu;
    QAction *m_copyPicture = nullptr;
    ValueLabel *m_message;
    bool m_isReading = false;
    bool m_followsSelection = true;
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
