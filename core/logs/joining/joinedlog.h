#pragma once

#include "core/logs/joining/fileorder.h"
#include "core/logs/reading/logreader.h"

#include <list>

namespace Binnacle {

// Reads several files as one log. It always can seek: a packed file is unpacked into the temporary
// folder once a seek goes into it, and the others are read where they are.
class JoinedLog final : public LogReader
{
public:
    explicit JoinedLog(FileOrder order);
    ~JoinedLog() override;
    Q_DISABLE_COPY_MOVE(JoinedLog)

    Result<std::optional<Traffic>> next(Ownership ownership) override;
    double progress() const override { return m_progress; }
    const QStringList &warnings() const override { return m_order.warnings; }
    QString guessAtContents() const override { return {}; }
    bool canSeek() const override { return true; }
    qint64 position() const override;
    void seek(qint64 position) override;
    std::optional<int> watchPipe() override { return std::nullopt; }
    bool hasEnded() const override { return m_index >= m_order.files.size(); }
    std::optional<Error> checkLength() const override;

private:
    class OpenFile;

    std::vector<Traffic> jointBefore(std::size_t index) const;
    OpenFile &currentFile();

    FileOrder m_order;
    std::vector<qint64> m_bytesBefore{0}; // each file, and the end
    std::list<OpenFile> m_open; // the last used first
    std::size_t m_index = 0;
    qint64 m_place = 0; // in that file, behind the pieces of its joint
    double m_progress = 0;
};

} // namespace Binnacle
