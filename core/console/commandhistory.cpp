#include "core/console/commandhistory.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/console/typedcommand.h"
#include "core/protocols/families.h"
#include "core/session/preferences.h"

#include <QSettings>

namespace Binnacle {

namespace {

const char *const HistoryVersionKey = "console/version";

bool isReadableHistory(const QSettings &preferences)
{
    return preferences.value(HistoryVersionKey).toInt() <= CommandHistory::Version;
}

QStringList withinLimits(QStringList lines)
{
    lines.removeIf([](const QString &line) {
        return line.trimmed().isEmpty() || line.size() > CommandHistory::LongestLine;
    });
    return lines.last(std::min<qsizetype>(lines.size(), CommandHistory::MostLines));
}

// What a script could take for a comment, consent or another line goes in hex.
QString spellingForScript(const QString &line, const TypedCommand &command)
{
    const auto isUnsafe = [](QChar c) { return c == u'#' || c > u'~' || isControlCharacter(c); };
    if (std::ranges::none_of(line, isUnsafe) && !line.contains(u"--force"))
        return line.trimmed();
    return (command.isExact ? QStringLiteral("--hex ") : QString()) + toHex(view(command.bytes));
}

} // namespace

CommandHistory::CommandHistory(const Family *family)
    : m_key(QStringLiteral("console/history/") + (family != nullptr ? family->name : "unknown"))
{
    if (const std::unique_ptr<QSettings> preferences = openPreferences();
        isReadableHistory(*preferences))
        m_lines = withinLimits(preferences->value(m_key).toStringList());
}

QStringList CommandHistory::recent() const
{
    QStringList lines(m_lines.crbegin(), m_lines.crend());
    lines.removeDuplicates();
    return lines;
}

void CommandHistory::add(const QString &line)
{
    change([&] { m_lines << line.trimmed(); });
}

void CommandHistory::removeLast(const QString &line)
{
    change([&] {
        if (const qsizetype index = m_lines.lastIndexOf(line.trimmed()); index >= 0)
            m_lines.removeAt(index);
    });
}

void CommandHistory::clear()
{
    change([this] { m_lines.clear(); });
}

void CommandHistory::change(const std::function<void()> &edit)
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    const bool isStored = isReadableHistory(*preferences);
    // Another window may have added some.
    if (isStored && preferences->isWritable())
        m_lines = preferences->value(m_key).toStringList();
    edit();
    m_lines = withinLimits(m_lines);
    if (!isStored)
        return;
    preferences->setValue(HistoryVersionKey, Version);
    if (m_lines.isEmpty())
        preferences->remove(m_key);
    else
        preferences->setValue(m_key, m_lines);
}

Result<QByteArray> scriptOf(const Family *family, const QStringList &lines)
{
    QString script = QStringLiteral("# %1\n").arg(Tr::tr("Commands from Binnacle's console"));
    script += QStringLiteral("version 1\n");
    if (family != nullptr && findFamily(family->name) != nullptr)
        script += QStringLiteral("receiver %1\n").arg(family->name);
    for (const QString &line : lines) {
        const Result<TypedCommand> command = parseTypedCommand(family, line);
        if (!command)
            return Error{QStringLiteral("%1: %2").arg(line.left(40), command.error())};
        const QString spelling = spellingForScript(line, *command);
        if (spelling.size() > CommandHistory::LongestLine)
            return Error{Tr::tr("“%1…” is too long for a script").arg(line.left(20))};
        if (!command->hazard.isEmpty())
            script += QStringLiteral("# %1\nforce ").arg(command->hazard.left(1000));
        script += QStringLiteral("send %1\n").arg(spelling);
    }
    return script.toUtf8();
}

} // namespace Binnacle
