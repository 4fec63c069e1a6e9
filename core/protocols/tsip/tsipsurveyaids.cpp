#include "core/protocols/tsip/tsipsurveyaids.h"

#include "core/base/tr.h"
#include "core/protocols/tsip/accurateposition.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipmodels.h"
#include "core/protocols/tsip/tsiprequests.h"
#include "core/protocols/tsip/tsipsettingtable.h"

namespace Binnacle::Tsip {

QList<QByteArray> almanacQueries()
{
    QList<QByteArray> queries;
    for (int prn = 1; prn <= GpsSatellites; ++prn) {
        TransferSystemData query;
        query.kind = SystemData::Almanac;
        query.prn = prn;
        queries << requestFor(query).frame;
    }
    return queries;
}

Result<AccurateLla> accuratePositionCommand(const Geodetic &position, const Settings &known,
                                            const Model &model)
{
    // The manual does not say whether the command follows the datum.
    if (known.number(SettingName::Datum).value_or(0) != 0)
        return Error{Tr::tr("set the receiver's datum to WGS 84 first")};
    Geodetic given = position;
    if (settingTable().changed({}, known).io.isInputMsl) {
        const std::optional<double> geoid = geoidHeight(position);
        if (!geoid)
            return Error{
                Tr::tr("the receiver takes heights above sea level, and PROJ lacks EGM96")};
        given.height -= *geoid;
    }
    return AccurateLla{{given}, model.takesDoublePosition};
}

Result<PositionChange> accuratePositionFor(const Geodetic &position, const ReceiverState &receiver)
{
    const Result<AccurateLla> command =
        accuratePositionCommand(position, receiver.settings, modelOf(receiver.identity));
    const Result<QByteArray> frame = command ? encode(*command) : Error{command.error()};
    if (!frame)
        return Error{frame.error()};
    return PositionChange{{*frame}};
}

} // namespace Binnacle::Tsip
