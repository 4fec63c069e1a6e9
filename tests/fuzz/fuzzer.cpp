// libFuzzer's entry. FUZZ_TARGET names the target, and FUZZ_SEEDS a folder to put its seeds in.

#include "tests/fuzz/targets/fuzztargets.h"

#include <QCoreApplication>
#include <QFile>

#include <cstdio>

using namespace Binnacle::Test;

namespace {

const FuzzTarget *chosen = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    static const QCoreApplication application(*count, *arguments);
    const auto found =
        std::ranges::find(fuzzTargets(), qEnvironmentVariable("FUZZ_TARGET"), &FuzzTarget::name);
    if (found == fuzzTargets().end()) {
        for (const FuzzTarget &target : fuzzTargets())
            std::puts(qPrintable(target.name));
        std::exit(0);
    }
    chosen = &*found;
    if (const QString folder = qEnvironmentVariable("FUZZ_SEEDS"); !folder.isEmpty()) {
        for (int number = 0; const QByteArray &seed : chosen->seeds()) {
            QFile file(folder + "/seed" + QString::number(number++));
            if (file.open(QIODevice::WriteOnly))
                file.write(seed);
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    chosen->run(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
// NOLINTEND(readability-identifier-naming)
