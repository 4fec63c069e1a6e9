#pragma once

#include "core/corrections/relay.h"
#include "core/link/seriallink.h"

namespace Binnacle {

// A serial port that carries nothing but corrections, such as a receiver's auxiliary one.
class SecondPort final : public RelayOutlet
{
public:
    SecondPort(const QString &device, const LineSettings &line);

    // Does nothing while it is open.
    std::optional<Error> open();
    void close();
    std::optional<Error> offer(const QByteArray &bytes) override;
    Duration pauseAfter(qsizetype bytes) const override { return m_line.timeFor(bytes); }

private:
    LineSettings m_line;
    std::optional<Error> m_closed = Error{};
    SerialLink m_link;
};

} // namespace Binnacle
