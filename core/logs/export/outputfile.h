#pragma once

#include "core/logs/export/extension.h"

#include <QFile>

#include <filesystem>
#include <memory>

namespace Binnacle {

// Opens every file that is written for the user, and decides what may be replaced. A pipe or a
// character device is written into. Errors give the cause alone, without the file's name.
class OutputFile
{
public:
    enum class Mode {
        Whole, // appears, or takes an old file's place, only with commit()
        AsItComes, // grows in place, unless an old file holds anything
        NewOnly, // grows in place, and fails if there is an old file
        Overwrite, // empties an old file at once, even a recording
    };

    struct Options
    {
        QString extension{}; // the usual one of the format that is written
        Mode mode = Mode::Whole;
        bool waitsForReader = false; // of a pipe; otherwise one with no reader is an error
    };

    OutputFile() = default;
    // Leaves nothing of a file that was neither committed nor has grown in place.
    ~OutputFile();
    Q_DISABLE_COPY_MOVE(OutputFile)

    // What open() would refuse because of the name or of the old file. It changes nothing.
    static std::optional<Error> check(const QString &path, const Options &options);

    std::optional<Error> open(const QString &path, const Options &options);
    std::optional<Error> openStandardOutput();
    // These are for a file that has opened.
    std::optional<Error> write(std::string_view bytes);
    std::optional<Error> commit();
    // Hands over one that grows in place. Other writers stay locked out until it is closed.
    std::unique_ptr<QFile> release();

    // Takes back all that was written, unless that went to a stream.
    void discard();
    // Whether leaving without commit() does so too.
    bool isRevocable() const { return m_place == Place::Draft; }

private:
    enum class Place { Stream, Draft, NewFile, OldFile };

    std::optional<Error> take(Result<std::unique_ptr<QFile>> file, Place place);
    std::optional<Error> openInPlace(bool isNew);
    std::optional<Error> openDraft(bool isNew);
    std::filesystem::path newDraftName() const;

    QString m_path;
    Options m_options;
    std::filesystem::path m_target; // the end of the path's links
    std::filesystem::path m_draftName; // empty while the draft has none
    std::unique_ptr<QFile> m_file;
    Place m_place = Place::Stream;
    bool m_hasBytes = false;
};

// "cannot write PATH: CAUSE"
Error cannotWrite(const QString &path, const Error &cause);

} // namespace Binnacle
