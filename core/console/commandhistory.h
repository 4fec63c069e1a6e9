#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// The lines that were sent to receivers of one family. They are kept in the preferences, where
// the key "console/version" tells their layout; one of a later release is left alone.
class CommandHistory
{
public:
    static constexpr int Version = 1;
    static constexpr int MostLines = 200;
    // A longer one is not kept. A script takes this much behind its "send".
    static constexpr int LongestLine = 3900;

    // Null for receivers whose protocol is unknown.
    explicit CommandHistory(const Family *family = nullptr);

    // The oldest first, with those that were sent again.
    const QStringList &lines() const { return m_lines; }
    // Each line once, the newest first.
    QStringList recent() const;

    void add(const QString &line);
    // For one that was not sent after all.
    void removeLast(const QString &line);
    void clear();

private:
    void change(const std::function<void()> &edit);

    QString m_key;
    QStringList m_lines;
};

// A script that sends the same bytes as these lines. One that needed consent is given it.
Result<QByteArray> scriptOf(const Family *family, const QStringList &lines);

} // namespace Binnacle
