#pragma once

#include "core/protocols/request.h"
#include "widgets/common/theme.h"

#include <QTreeWidget>

namespace Binnacle {

struct Family;

Tone toneOf(const Outcome &outcome);

// Each command that was sent, with its replies below it. A row opens to its bytes and fields.
class Transcript final : public QTreeWidget
{
    Q_OBJECT

public:
    static constexpr int MostRows = 2000;
    enum Column { TimeColumn, TextColumn, DelayColumn };

    explicit Transcript(QWidget *parent = nullptr);

    // Returns the number by which its outcome is added.
    int addCommand(const QString &line, const QByteArray &bytes, const Family *family);
    void addOutcome(int number, const Outcome &outcome);
    // The lines of the commands that have a selected row, in the order in which they were sent.
    QStringList selectedLines() const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void showEnd();

    int m_lastNumber = 0;
};

} // namespace Binnacle
