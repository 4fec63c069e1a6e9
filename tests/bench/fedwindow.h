#pragma once

#include "widgets/window/mainwindow.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <cstdio>

namespace Binnacle::Bench {

// Returns the milliseconds that it took.
double waitUntil(const std::function<bool()> &isDone);
void waitFor(std::chrono::milliseconds length);

using Pipe = std::unique_ptr<FILE, int (*)(FILE *)>;
// The output of a simulator, for ten seconds more than `days`.
Pipe simulate(const QString &model, const QDateTime &start, int days);

// The window with every panel open, listening to a socket that this program writes to.
struct FedWindow
{
    FedWindow();

    // Bytes that waited in this program would count as its memory, so this returns only when no
    // more are under way than a few updates bring.
    void write(const QByteArray &bytes);
    void waitUntilTaken(qint64 butFor = 0);

    QTcpServer server;
    MainWindow window;
    QTcpSocket *line = nullptr;
    qint64 written = 0;
};

} // namespace Binnacle::Bench
