#include "core/logs/reading/openlog.h"

#include "core/logs/joining/joinedlog.h"
#include "core/source/logfiles.h"

namespace Binnacle {

Result<std::unique_ptr<LogReader>> openLog(const Source &source)
{
    if (!isJoinedLog(source))
        return LogReader::open(source.location);
    Result<FileOrder> order = FileOrder::of(source);
    if (!order)
        return Error{order.error()};
    return std::unique_ptr<LogReader>(std::make_unique<JoinedLog>(std::move(*order)));
}

} // namespace Binnacle
