#pragma once

#include "tests/support/outside.h"

#include <QTemporaryDir>

#include <memory>

namespace Binnacle::Test {

// A bench for testing modules: a script, a file of results, and a name under which one simulated
// board after another appears, as a USB adapter does.
class BoardSocket
{
public:
    BoardSocket()
    {
        writeFile(script(), "set elevation-mask=12\n"
                            "expect 3D fix within 3 s\n"
                            "wait 2 s\n"
                            "expect 4 satellites above 30 dB-Hz\n");
    }

    QString path(const QString &name) const { return m_folder.filePath(name); }
    QString script() const { return path("board.txt"); }
    QString results() const { return path("boards.csv"); }
    QString port() const { return path("ttyUSB0"); }
    QString pattern() const { return path("ttyUSB*"); }

    bool plugIn(const QStringList &options = {})
    {
        m_board = std::make_unique<SimulatorProcess>(QStringList{"zodiac", "--pty"} + options);
        return QFile::link(m_board->source(), port());
    }

    // The link goes first, since the number of a closed pty is soon another program's.
    void unplug()
    {
        QFile::remove(port());
        m_board.reset();
    }

    // From the file of results, where no cell before it holds a comma.
    QStringList verdicts() const
    {
        QStringList words;
        for (const QByteArray &row : readFile(results()).trimmed().split('\n').mid(1))
            words << QString::fromUtf8(row.split(',').value(6));
        return words;
    }

private:
    QTemporaryDir m_folder;
    std::unique_ptr<SimulatorProcess> m_board;
};

} // namespace Binnacle::Test
