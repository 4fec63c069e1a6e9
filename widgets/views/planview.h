#pragma once

#include "core/analysis/skyplan.h"
#include "widgets/views/historyview.h"

class QLineEdit;
class QPushButton;

namespace Binnacle {

class ChartStack;
class NumberSpinBox;

// Satellites and DOP for the next 24 hours, from the receiver's almanac or a file's.
class PlanView final : public HistoryView
{
    Q_OBJECT

public:
    explicit PlanView(HistoryFeed &feed, QWidget *parent = nullptr);

    void openAlmanac(const QString &path);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    // What a plan was made from.
    struct Inputs
    {
        std::shared_ptr<const Almanac> almanac;
        qint64 latitude = 0; // in hundredths of a degree, which is all that matters
        qint64 longitude = 0;
        UtcTime start;
        double mask = 0;

        bool operator==(const Inputs &other) const = default;
    };

    void askReceiver(QList<QByteArray> queries);
    Result<Inputs> inputs() const;
    void showPlan(const SkyPlan &plan);
    void showCursor(std::optional<Duration> cursor);

    QPushButton *m_ask;
    QLineEdit *m_place;
    NumberSpinBox *m_mask;
    ValueLabel *m_about;
    ChartStack *m_stack;
    std::shared_ptr<const Almanac> m_fromFile;
    std::optional<Inputs> m_planned;
    std::optional<double> m_receiverMask;
    TimeAxis m_axis;
    QString m_summary;
    Tone m_summaryTone = Tone::Muted;
    bool m_isAsking = false;
};

} // namespace Binnacle
