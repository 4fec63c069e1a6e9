#pragma once

#include "core/simulator/simulationoptions.h"
#include "core/wire/checksums.h"

#include <QStringList>

namespace Binnacle {

struct Family;

// Where bytes come from, and what the user has said about them.
struct Source
{
    enum class Kind { File, StandardInput, Serial, Tcp, Simulator };

    Kind kind = Kind::File;
    QString location; // a path, a host or a model
    quint16 port = 0;

    // What is empty here is found out.
    const Family *family = nullptr;
    std::optional<int> baud{};
    QString framing{};
    QDate date{}; // picks the week era
    bool isListenOnly = false;
    SimulationOptions simulation{};
    Checksums checksums = Checksums::Checked;
    QStringList moreFiles{}; // which are read with `location` as one log

    bool isLive() const { return kind != Kind::File && kind != Kind::StandardInput; }
    // A file with an end, as against a port or a pipe.
    bool isStoredLog() const;
    // As it is typed, but with no user and password.
    QString toString() const;
    // Under whatever name or link. No path, or "-", is standard output.
    bool isSameFileAs(const QString &path) const;

    // A path, "-", "tcp://HOST:PORT" or "sim:MODEL". An error holds no user and password.
    static Result<Source> parse(const QString &text);
};

} // namespace Binnacle
