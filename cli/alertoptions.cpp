#include "cli/alertoptions.h"

#include "core/base/tr.h"

namespace Binnacle::Cli {

void addAlertOptions(QCommandLineParser &parser)
{
    parser.addOption({"alert",
                      Tr::tr("Add or change a rule: “temperature above 50”, “antenna except open”, "
                             "“holdover for 10 min”, “no-fix off”. May be repeated."),
                      "RULE"});
    parser.addOption({"rules", Tr::tr("Read rules from this file, one on each line."), "FILE"});
}

Result<AlertRules> alertRulesFrom(const QCommandLineParser &parser)
{
    if (parser.values("rules").size() > 1)
        return Error{Tr::tr("--rules takes one file")};
    Result<AlertRules> rules =
        parser.isSet("rules") ? AlertRules::load(parser.value("rules")) : AlertRules();
    for (const QString &line : parser.values("alert")) {
        if (const std::optional<Error> error = rules ? rules->apply(line) : std::nullopt)
            return Error{QStringLiteral("--alert: ") + error->message};
    }
    return rules;
}

} // namespace Binnacle::Cli
