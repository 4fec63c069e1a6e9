#pragma once

#include "core/wire/linesettings.h"

#include <QByteArray>

namespace Binnacle {

// Where corrections come from.
struct CorrectionSource
{
    enum class Kind { Serial, Tcp, Ntrip };

    Kind kind = Kind::Serial;
    QString location{}; // a device or a host
    quint16 port = 0;
    QString mountpoint{};
    QString user{};
    QString password{}; // for the request to the caster, and for nothing else
    LineSettings line{};

    // "HOST:PORT"
    QString authority() const;
    // As it is typed, but without user and password.
    QString toString() const;

    // A serial device, "tcp://HOST:PORT" or "ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT". An
    // error never quotes the text, in which a password could be anywhere.
    static Result<CorrectionSource> parse(const QString &text);
};

enum class HandOn {
    Wrapped, // in the family's own commands, on the port in use
    Unchanged, // on the port in use
    SecondPort, // unchanged, on another serial port
};

struct CorrectionOptions
{
    CorrectionSource source;
    HandOn handOn = HandOn::Wrapped;
    QString device{}; // the second port
    LineSettings line{}; // of the second port
    bool sendsPosition = false; // to the caster, as GGA

    // What is wrong with them; nothing if they can be tried.
    std::optional<Error> check() const;
};

} // namespace Binnacle
