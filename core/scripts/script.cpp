#include "core/scripts/script.h"

#include "core/base/controlcharacters.h"
#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/console/typedwords.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/logs/jsonfile.h"
#include "core/protocols/families.h"
#include "core/scripts/scriptwords.h"
#include "core/session/actiontask.h"

#include <QDir>

namespace Binnacle {

namespace {

using StepOrError = Result<ScriptStep::What>;

// The text of a sentence may hold a # of its own.
QString withoutComment(const QString &line)
{
    static const QRegularExpression verbatim =
        wholeText(QStringLiteral(R"((force )?send (.* )?--text[ =].*)"));
    if (verbatim.match(line.simplified()).hasMatch())
        return line.trimmed();
    for (const TypedWord &word : typedWordsOf(line)) {
        if (line.at(word.begin) == u'#')
            return line.left(word.begin).trimmed();
    }
    return line.trimmed();
}

// Removes the first word, and returns it in lower case.
QString takeWord(QString &text)
{
    const auto size = std::ranges::find_if(std::as_const(text), [](QChar c) { return c.isSpace(); })
                      - text.cbegin();
    QString word = text.left(size).toLower();
    text = text.mid(size).trimmed();
    if (word.endsWith(u':'))
        word.chop(1);
    return word;
}

// Removes what `ending` matches, and returns whether there was any.
bool takeEnding(QString &text, const QRegularExpression &ending)
{
    const qsizetype size = text.size();
    return text.remove(ending).size() != size;
}

QRegularExpression endingIn(const char *words)
{
    return QRegularExpression(QStringLiteral(R"(,?[\s\p{Zs}]++(?:%1)$)").arg(QLatin1String(words)),
                              QRegularExpression::CaseInsensitiveOption);
}

Persistence takePersistence(QString &text)
{
    static const QRegularExpression saving = endingIn(R"(and[\s\p{Zs}]+save|--save)");
    return takeEnding(text, saving) ? Persistence::Permanent : Persistence::UntilPowerOff;
}

StepOrError parseSetLine(QString text)
{
    static const QRegularExpression assigned = wholeText(QStringLiteral(
        R"((?:the )?([\w -]+?) ?= ?(["“'‘].*?["”'’]|.*?)(?:[,;]? (?:and )?([\w-]+ ?=.*))?)"));
    static const QRegularExpression worded =
        wholeText(QStringLiteral(R"((?:the )?(?|([\w -]+?) to|([\w-]+):?) (.+))"));
    SetStep step{.settings = {}, .persistence = takePersistence(text)};
    do {
        QRegularExpressionMatch match = assigned.match(text);
        if (!match.hasMatch())
            match = worded.match(text);
        if (!match.hasMatch())
            return Error{Tr::tr("name a setting and its value: set elevation-mask to 10")};
        step.settings.settings << Assignment{match.captured(1).replace(u' ', u'-'),
                                             unquoted(match.captured(2))};
        text = match.captured(3);
    } while (!text.isEmpty());
    return {step};
}

StepOrError parseActionLine(const QString &text)
{
    static const QRegularExpression form =
        wholeText(QStringLiteral(R"((?:an? |the )?([a-z][\w -]*?)(?:(?: at | (?=[-+]?\d))(.+))?)"));
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return Error{Tr::tr("name an action: do cold-start")};
    ActionStep step{actionNameFromText(match.captured(1))};
    if (!match.captured(2).isEmpty()) {
        const Result<Geodetic> place = parsePlace(match.captured(2));
        if (!place)
            return Error{place.error()};
        step.position = *place;
    }
    return {step};
}

StepOrError parseExpectLine(const QString &text)
{
    const Result<Expectation> expectation = parseExpectation(text);
    return expectation ? StepOrError(*expectation) : Error{expectation.error()};
}

StepOrError parseWaitLine(QString text)
{
    const bool isFor = text.startsWith(u"for ", Qt::CaseInsensitive);
    if (isFor || text.startsWith(u"until ", Qt::CaseInsensitive))
        takeWord(text);
    const Result<Duration> duration = parseScriptTime(text);
    if (duration)
        return {WaitStep{*duration}};
    // "wait for a fix" is an expectation.
    const StepOrError expectation = parseExpectLine(text);
    return expectation ? expectation : Error{duration.error()};
}

class ScriptReader
{
public:
    explicit ScriptReader(std::optional<QString> folder)
        : m_folder(std::move(folder))
    {}

    Script read(const QString &text);

private:
    std::optional<Error> readLine(int number, const QString &line);
    std::optional<Error> readVersion(const QString &text);
    std::optional<Error> readFamily(int number, const QString &text);
    StepOrError readStep(const QString &verb, QString rest);
    StepOrError readProfile(QString text);

    std::optional<QString> m_folder;
    Script m_script;
    int m_profiles = 0;
    bool m_isUnreadable = false; // so that further lines would only add false mistakes
};

Script ScriptReader::read(const QString &text)
{
    static const QRegularExpression lineEnd(QStringLiteral("\r*\n|[\r\u2028\u2029]"));
    static const QRegularExpression invisible(QStringLiteral("[\uFEFF\u200B\u00AD\\x1A]"));
    int number = 0;
    for (QString line : text.split(lineEnd)) {
        ++number;
        if (const std::optional<Error> error = readLine(number, line.remove(invisible))) {
            m_script.mistakes.push_back({number, withControlsEscaped(error->message), false,
                                         withControlsEscaped(line.left(200).simplified())});
        }
        if (m_isUnreadable || std::ssize(m_script.mistakes) >= Script::MostMistakes)
            break;
    }
    if (m_script.steps.empty() && m_script.mistakes.empty())
        m_script.mistakes.push_back({0, Tr::tr("the script has no steps")});
    return std::move(m_script);
}

std::optional<Error> ScriptReader::readLine(int number, const QString &line)
{
    static const QRegularExpression forcing = endingIn("--force");
    if (line.contains(QChar::Null)) {
        m_isUnreadable = true;
        return Error{Tr::tr("this is not plain text")};
    }
    if (line.size() > Script::LongestLine)
        return Error{Tr::tr("a line has at most %1 characters").arg(Script::LongestLine)};
    const QString text = withoutComment(line);
    if (text.isEmpty())
        return std::nullopt;

    QString rest = text;
    QString verb = takeWord(rest);
    if (verb == u"version")
        return readVersion(rest);
    if (verb == u"receiver")
        return readFamily(number, rest);
    if (std::ssize(m_script.steps) == Script::MostSteps) {
        m_isUnreadable = true;
        return Error{Tr::tr("a script has at most %1 steps").arg(Script::MostSteps)};
    }
    bool isForced = verb == u"force";
    if (isForced)
        verb = takeWord(rest);
    if (!rest.contains(u"--text") && takeEnding(rest, forcing))
        isForced = true;
    const StepOrError what = readStep(verb, rest);
    if (what)
        m_script.steps.push_back({number, withControlsEscaped(text.simplified()), *what, isForced});
    return what.failure();
}

std::optional<Error> ScriptReader::readVersion(const QString &text)
{
    if (parseNumber(text) == Script::Version)
        return std::nullopt;
    m_isUnreadable = true;
    return Error{Tr::tr("the script's version is “%1”, and this release reads version %2")
                     .arg(text.left(20), QString::number(Script::Version))};
}

std::optional<Error> ScriptReader::readFamily(int number, const QString &text)
{
    if (m_script.family != nullptr || !m_script.steps.empty())
        return Error{Tr::tr("name the receiver once, before the first step")};
    m_script.family = findFamily(unquoted(text).toLower());
    m_script.familyLine = number;
    if (m_script.family == nullptr)
        return Error{Tr::tr("the receiver has to be one of %1").arg(familyNames().join(u", "))};
    return std::nullopt;
}

StepOrError ScriptReader::readStep(const QString &verb, QString rest)
{
    const QString words = plainWords(rest);
    if (verb == u"send")
        return rest.isEmpty() ? Error{Tr::tr("there is nothing to send")}
                              : StepOrError(SendStep{rest});
    if (verb == u"set")
        return parseSetLine(words);
    if (verb == u"profile"
        || ((verb == u"load" || verb == u"apply") && takeWord(rest) == u"profile"))
        return readProfile(rest);
    if (verb == u"save") {
        return words.isEmpty() || words.toLower() == u"settings"
                   ? StepOrError(SaveStep{})
                   : Error{Tr::tr("“save” stands alone, and keeps what the script has set")};
    }
    if (verb == u"do")
        return parseActionLine(words);
    if (verb == u"wait")
        return parseWaitLine(words);
    if (verb == u"expect")
        return parseExpectLine(words);
    return Error{Tr::tr("a step begins with send, set, load profile, save, do, wait or expect, not "
                        "with “%1”")
                     .arg(verb.left(40))};
}

StepOrError ScriptReader::readProfile(QString text)
{
    const Persistence persistence = takePersistence(text);
    if (text.isEmpty() || !m_folder)
        return Error{Tr::tr("name a profile in the script's folder: load profile board.json")};
    if (++m_profiles > Script::MostProfiles)
        return Error{Tr::tr("a script loads at most %1 profiles").arg(Script::MostProfiles)};
    const Result<Profile> profile = Profile::load(QDir(*m_folder).filePath(unquoted(text)));
    if (!profile)
        return Error{profile.error()};
    return {SetStep{*profile, persistence, true}};
}

} // namespace

QString ScriptMistake::toString() const
{
    return line == 0 ? message : Tr::tr("line %1: %2").arg(QString::number(line), message);
}

Script Script::parse(const QString &text, const std::optional<QString> &folder)
{
    return ScriptReader(folder).read(text);
}

Result<Script> Script::load(const QString &path)
{
    const Result<QByteArray> text = loadText(path);
    if (!text)
        return Error{text.error()};
    return parse(QString::fromUtf8(QByteArrayView(*text)), QFileInfo(path).path());
}

} // namespace Binnacle
