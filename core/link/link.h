#pragma once

#include "core/source/source.h"
#include "core/wire/traffic.h"

#include <QObject>

#include <memory>

namespace Binnacle {

// Carries bytes from and to a source. It is made and used in one thread.
class Link : public QObject
{
    Q_OBJECT

public:
    // Limits the stale commands that a stalled peer gets when it reads again.
    static constexpr qint64 MostUnsentBytes = 4096;

    // Ends in opened() or failed(). It may be called again after a failure.
    virtual void open() = 0;
    // Releases the device. No signal follows.
    virtual void close() = 0;
    virtual void write(const QByteArray & /*bytes*/) {}
    // Empty if the link has no speed and framing to set.
    virtual std::optional<LineSettings> line() const { return std::nullopt; }
    virtual void setLine(const LineSettings & /*line*/) {}
    // How much of a file has been read, from 0 to 1.
    virtual std::optional<double> progress() const { return std::nullopt; }
    // What a file with no receiver data in it seems to be; empty if nothing shows.
    virtual QString guessAtContents() const { return {}; }
    // Why write() would drop its bytes just now; empty if it would not.
    virtual std::optional<Error> whyBlocked() const { return std::nullopt; }
    // How many bytes that write() had taken were still waiting when the link last closed.
    qint64 abandonedBytes() const { return m_abandonedBytes; }
    // Reads only a little at a time, if the source can wait without losing anything.
    virtual void setThrottled(bool /*isThrottled*/) {}

Q_SIGNALS:
    void opened();
    void received(const QByteArray &bytes);
    // A file gives this instead.
    void read(const std::vector<Binnacle::Traffic> &traffic);
    // A file has a fault, but could still be read.
    void warned(const QString &message);
    void ended();
    // The link is closed now. The message names the cause, and what to do.
    void failed(const QString &message);

protected:
    void setAbandonedBytes(qint64 count) { m_abandonedBytes = count; }

private:
    qint64 m_abandonedBytes = 0;
};

// `line` is what a serial port is set to first.
std::unique_ptr<Link> createLink(const Source &source, const LineSettings &line);

} // namespace Binnacle
