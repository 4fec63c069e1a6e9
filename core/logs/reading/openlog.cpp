#include "core/logs/reading/openlog.h"

namespace Binnacle {

Result<std::unique_ptr<LogReader>> openLog(const Source &source)
{
    return LogReader::open(source.location);
}

} // namespace Binnacle
