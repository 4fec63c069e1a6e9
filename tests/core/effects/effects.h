#pragma once

#include "tests/support/testbench.h"

// What each setting does to a simulated receiver. An effect is measured on two receivers that are
// alike in all but that setting.
namespace Binnacle::Test::Effects {

using Measure = std::function<double(TestBench &)>;
using Series = std::function<std::vector<double>(TestBench &)>;
using Verdict = std::function<bool(double without, double with)>;

struct Effect
{
    QString change; // "NAME=VALUE"
    Measure measure;
    Verdict verdict;
    QString given{}; // other settings, on both receivers
    QString model{}; // "tsip", or with a firmware "tsip 5.10"; empty for all that have the setting
    double speed = 0;
    QList<Fault> faults{};
    bool isPolled = true;
};

struct NoEffect
{
    QString names; // with wildcards, and spaces between them
    const char *reason;
};

struct Table
{
    QString family;
    QString given; // for all effects
    std::vector<Effect> effects;
    std::vector<NoEffect> noEffects;
};

Table zodiacTable();
Table skyTraqTable();
Table tsipTable();
Table trimble4000Table();
Table tsip1Table();

Verdict goes(double from, double to, double tolerance = 0);
Verdict movesBy(double difference, double tolerance);
Verdict scalesBy(double ratio, double tolerance = 0);
// By a tenth or more.
Verdict falls();
Verdict rises();

// Of each fix in the next 12 s.
Series ofFixes(double (*value)(const Fix &));
// Of each such report in the next 12 s, during which the query, if any, is sent every second.
Series ofField(const QString &id, const QString &field, const QString &query = {});
Measure last(const Series &series);
// The mean size of its second differences, in which a steady drift does not count.
Measure unrest(const Series &series);
// How many such reports come in the next 10 s, or in answer to the query.
Measure countOf(const QString &id, const QString &query = {});
// How often the bytes of the next 10 s match.
Measure matchesOf(const QString &pattern);
// Does something first.
Measure after(const std::function<void(TestBench &)> &prepare, const Measure &measure);

double satellitesUsed(TestBench &bench);
double hasFix(TestBench &bench);
double secondsToFix(TestBench &bench); // at most 100
double baudOnTheLine(TestBench &bench);
double hasEvenParity(TestBench &bench);
// For how many of the 15 s after one round of corrections the fix is differential.
Measure differentialSeconds(bool areWrapped = true);
// How far a datum of the table moves the simulated position.
double degreesNorthIn(const QString &family, int datum);
double northing(const Fix &fix); // metres
double seaLevelHeight(const Fix &fix);

} // namespace Binnacle::Test::Effects
