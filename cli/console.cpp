#include "cli/console.h"

#include "core/base/controlcharacters.h"
#include "core/base/filename.h"
#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/protocols/registry.h"
#include "core/source/credentials.h"

#include <cstdio>

namespace Binnacle::Cli {

namespace {

QStringList typedArguments;

} // namespace

void hideCredentialsOf(const QStringList &arguments)
{
    typedArguments = arguments;
}

void note(const QString &text)
{
    // What a user or a receiver wrote must not break the line or control the terminal.
    QString line = withReadableFileNames(withoutCredentialsOf(typedArguments, text));
    for (const char16_t blank : {u'\t', u'\r', u'\n'})
        line.replace(blank, u' ');
    std::fprintf(stderr, "binnacle-cli: %s\n", qUtf8Printable(withControlsEscaped(line)));
}

ExitCode printError(ExitCode code, const QString &cause)
{
    note(cause);
    return code;
}

ExitCode printUsageError(const Verb &verb)
{
    return printError(WrongCall,
                      Tr::tr("usage: binnacle-cli %1 %2").arg(verb.name, verb.arguments));
}

ExitCode print(const QByteArray &text)
{
    Output output;
    output.buffer() << text.toStdString();
    return output.commit() ? Success : printError(Failure, output.error());
}

Result<QList<Assignment>> assignmentsFrom(const QStringList &arguments)
{
    QList<Assignment> assignments;
    for (const QString &argument : arguments) {
        if (argument.indexOf(u'=') <= 0)
            return Error{Tr::tr("“%1” is not NAME=VALUE").arg(argument)};
        assignments << Assignment{argument.section(u'=', 0, 0), argument.section(u'=', 1)};
    }
    return assignments;
}

Result<const Family *> familyFrom(const QString &name)
{
    const QString plain = name.trimmed().toLower();
    for (const Family *family : {registry().familyFor(plain), familyOfModel(plain)}) {
        if (family != nullptr)
            return family;
    }
    return Error{
        Tr::tr("there is no protocol “%1”; use %2").arg(name, registry().names().join(u", "))};
}

Result<std::vector<const Family *>> familiesFrom(const QString &name)
{
    if (name.isEmpty())
        return families();
    const Result<const Family *> family = familyFrom(name);
    return family ? Result(std::vector{*family}) : Error{family.error()};
}

} // namespace Binnacle::Cli
