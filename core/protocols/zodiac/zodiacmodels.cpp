#include "core/protocols/zodiac/zodiacmodels.h"

#include "core/base/tr.h"
#include "core/protocols/zodiac/zodiacsettingtable.h"

namespace Binnacle::Zodiac {

namespace {

const QStringList &settingsOfJupiterOnly()
{
    static const QStringList names{"require-dead-reckoning",
                                   "require-gps-calibration",
                                   "require-gps-only",
                                   "reject-poor-measurements",
                                   "jamming-detection",
                                   PowerSavingName,
                                   "rate-1009",
                                   "rate-1110",
                                   "rate-1117",
                                   "rate-vtg"};
    return names;
}

} // namespace

Boards boardsWith(const QString &setting)
{
    if (setting == FilteringName)
        return Boards::PlainZodiac;
    return settingsOfJupiterOnly().contains(setting) ? Boards::Jupiter : Boards::All;
}

Capabilities capabilitiesFor(const Identity &identity)
{
    Capabilities board{.model = "Zodiac", .saving = Saving::Always};
    if (identity.modelKey == JupiterKey) {
        board.model = "Jupiter";
        board.lackingSettings[FilteringName] =
            Tr::tr("only a plain Zodiac has it, and this is a Jupiter");
    } else if (identity.modelKey == PlainZodiacKey) {
        for (const QString &name : settingsOfJupiterOnly())
            board.lackingSettings[name] =
                Tr::tr("only a Jupiter has it, and this is a plain Zodiac");
    }
    return board;
}

} // namespace Binnacle::Zodiac
