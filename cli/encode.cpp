#include "cli/console.h"
#include "core/base/tr.h"
#include "core/logs/packetjson.h"
#include "core/protocols/commands.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

#include <iostream>

namespace Binnacle::Cli {

namespace {

constexpr qint64 LongestLine = qint64{1} << 20;

// Empty for a line that stands for no command.
Result<QByteArray> frameOfLine(const QByteArray &line)
{
    QJsonParseError problem{};
    const QJsonObject packet = QJsonDocument::fromJson(line, &problem).object();
    if (problem.error != QJsonParseError::NoError)
        return Error{Tr::tr("not JSON: %1").arg(problem.errorString())};
    if (packet.value(u"status").toString(QStringLiteral("ok")) != u"ok")
        return QByteArray();
    const Result<const Family *> family = familyFrom(packet.value(u"protocol").toString());
    if (!family)
        return Error{family.error()};
    return buildCommand(**family,
                        {packet.value(u"id").toVariant().toString(),
                         assignmentsFromJson(packet.value(u"fields").toObject())},
                        Purpose::Showing);
}

// Lines as they come, in UTF-8, or in UTF-16 as PowerShell saves them.
class InputLines
{
public:
    // Empty at the end, and at a line that is too long.
    std::optional<QString> next()
    {
        while (!m_text.contains(u'\n') && std::cin.good() && !isTooLong())
            readToLineFeed();
        if (m_text.isEmpty() || isTooLong())
            return std::nullopt;
        QString line = m_text.section(u'\n', 0, 0);
        m_text.remove(0, line.size() + 1);
        return line;
    }
    bool isTooLong() const
    {
        return m_text.size() > LongestLine + 1 || (std::cin.fail() && !std::cin.eof());
    }

private:
    void readToLineFeed()
    {
        // QFile would take a zero byte for the end of the input.
        std::cin.getline(m_room.data(), m_room.size());
        const qsizetype count = std::cin.gcount();
        if (std::cin.good())
            m_room[count - 1] = '\n';
        const QByteArrayView bytes(m_room.constData(), count);
        if (!m_decoder.isValid())
            m_decoder = QStringDecoder(
                QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
        m_text += m_decoder(bytes);
    }

    QByteArray m_room{LongestLine + 1, Qt::Uninitialized};
    QStringDecoder m_decoder;
    QString m_text;
};

ExitCode encodeLines()
{
    InputLines input;
    for (int number = 1;; ++number) {
        const std::optional<QString> line = input.next();
        if (input.isTooLong())
            return printError(Failure, Tr::tr("line %1 is over the limit of 1 MiB").arg(number));
        if (!line)
            return Success;
        if (line->trimmed().isEmpty())
            continue;
        const Result<QByteArray> frame = frameOfLine(line->toUtf8());
        if (!frame)
            return printError(Failure, Tr::tr("line %1: %2").arg(number).arg(frame.error()));
        if (frame->isEmpty())
            note(Tr::tr("line %1 is skipped: its status is not ok").arg(number));
        else if (print(toHex(view(*frame)).toLatin1() + '\n') != Success)
            return Failure;
    }
}

ExitCode encodeCommand(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments == QStringList{"-"})
        return encodeLines();
    if (arguments.size() < 2)
        return printUsageError(encodeVerb());
    const Result<const Family *> family = familyFrom(arguments.at(0));
    const Result<QList<Assignment>> assignments = assignmentsFrom(arguments.mid(2));
    if (!family || !assignments)
        return printError(WrongCall, family ? assignments.error() : family.error());
    const Result<QByteArray> frame =
        buildCommand(**family, {arguments.at(1), *assignments}, Purpose::Showing);
    return frame ? print(toHex(view(*frame)).toLatin1() + '\n')
                 : printError(WrongCall, frame.error());
}

} // namespace

Verb encodeVerb()
{
    return {
        "encode", "P ID [FIELD=VALUE...] | -",
        Tr::tr(
            "Prints a command's frame in hex; with -, one for each line of “decode --commands”."),
        nullptr, encodeCommand};
}

} // namespace Binnacle::Cli
