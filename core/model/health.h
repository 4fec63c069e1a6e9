#pragma once

#include "core/model/timingstatus.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace Binnacle {

// Texts are empty where the receiver has not said.
struct Identity
{
    QString family; // set by a message that only this family sends, even in NMEA
    QString model;
    QString firmware;
    QString firmwareDate;
    QString serialNumber;
    std::optional<int> channels;
    std::optional<QStringList> options; // installed ones, once the receiver has listed them
    QString modelKey{}; // its row in the family's table of models, once that is known
};

enum class Antenna { Unknown, Ok, Open, Short, Faulty };
enum class Severity { Normal, Warning, Fault };

struct HealthItem
{
    QString topic;
    Severity severity;
    QString text;
};

struct Health
{
    Antenna antenna = Antenna::Unknown;
    std::vector<HealthItem> items; // warnings and faults reach the status strip
    std::optional<TimingReport> timing; // the older form of timingStatus()
    int restarts = 0; // as far as the receiver's messages show them
    TimingStatus lastTiming{}; // read it through timingStatus()
    TimeValidity time{};

    // Replaces what was last said on the topic.
    void report(const QString &topic, Severity severity, const QString &text);
    void withdraw(const QString &topic);
    const HealthItem *find(const QString &topic) const;

    // Replaces the last report as a whole, and numbers this one.
    void reportTiming(const TimingStatus &status);
    // Empty unless it is a timing receiver. It also follows a `timing` that was set directly.
    std::optional<TimingStatus> timingStatus() const;
    bool isInHoldover() const { return timing && timingStatus()->isInHoldover(); }
};

QString antennaTitle(Antenna antenna);

} // namespace Binnacle
