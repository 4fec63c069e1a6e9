#pragma once

#include "core/base/result.h"
#include "core/wire/linesettings.h"

#include <QByteArray>

namespace Binnacle {

// The sending side of a link, as the parts of a session that do no I/O see it.
class Port
{
public:
    Port() = default;
    virtual ~Port() = default;
    Q_DISABLE_COPY_MOVE(Port)

    // Nothing may be received from within these calls.
    virtual void write(const QByteArray &bytes) = 0;
    virtual void setLine(const LineSettings &line) = 0;
    // Empty if there is no speed and framing to set.
    virtual std::optional<LineSettings> line() const = 0;
    // Why write() would drop its bytes just now; empty if it would not.
    virtual std::optional<Error> whyBlocked() const { return std::nullopt; }

    // Behind a network link there is still a serial line, most likely at 9600.
    Duration timeFor(qsizetype bytes) const
    {
        return line().value_or(LineSettings()).timeFor(bytes);
    }
};

} // namespace Binnacle
