#pragma once

#include "core/base/result.h"
#include "core/testing/boardresult.h"

namespace Binnacle {

// A CSV file that grows by a row for each board. It is opened anew for each, so it may be moved
// away or saved by a spreadsheet in between.
class BoardLog
{
public:
    // `measured` names the values of each verdict.
    BoardLog(QString path, const QStringList &measured);

    // Creates the file with its header, or checks that an old one has the same columns.
    std::optional<Error> prepare() const { return write({}); }
    // The row is on the disk when this returns, or else no part of it is in the file.
    std::optional<Error> append(const BoardResult &board) const;

private:
    std::optional<Error> write(const QByteArray &row) const;
    std::optional<Error> create(const QByteArray &row) const;
    std::optional<Error> extend(const QByteArray &row) const;

    QString m_path;
    QStringList m_columns;
};

} // namespace Binnacle
