#pragma once

#include <QByteArrayList>
#include <QString>

#include <functional>

namespace Binnacle::Test {

// A parser, with all that uses its results.
struct FuzzTarget
{
    QString name;
    // Returns how much it understood. Throws if the product breaks a rule that holds for any input.
    std::function<qint64(const QByteArray &)> run;
    // Good inputs, from the project's own simulators and writers.
    std::function<QByteArrayList()> seeds;
};

const std::vector<FuzzTarget> &fuzzTargets();

} // namespace Binnacle::Test
