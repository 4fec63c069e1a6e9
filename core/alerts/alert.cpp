#include "core/alerts/alert.h"

#include "core/analysis/eventlog.h"
#include "core/analysis/timeaxis.h"
#include "core/base/controlcharacters.h"
#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"
#include "core/report/eventstream.h"

#include <array>

namespace Binnacle {

namespace {

struct AlertField
{
    const char *name;
    QString value; // empty if it is not known
    bool isNumber = false;
};

QList<AlertField> fieldsOfAlert(const Alert &alert, const QString &source)
{
    constexpr std::array States{"raised", "cleared", "unwatched"};
    const auto iso = [](const AlertTime &time) { return time.utc.value_or(UtcTime()).toIso(); };
    const auto seconds = [](Duration length) {
        return numberToText(std::chrono::duration<double>(length).count(), 3);
    };
    const std::optional<double> &value = alert.cause.value;
    return {{"time", iso(alert.time)},
            {"elapsed", seconds(alert.time.elapsed), true},
            {"id", QString::number(alert.id), true},
            {"state", QString::fromLatin1(States.at(static_cast<std::size_t>(alert.state)))},
            {"alert", alert.name},
            {"severity", QString::fromLatin1(eventLevelName(alert.cause.severity))},
            {"text", alert.message()},
            {"rule", alert.rule},
            {"value", value ? QString::number(*value, 'g', 12) : QString(), true},
            {"since", iso(alert.began)},
            {"duration", seconds(alert.lasted), true},
            {"source", source}};
}

} // namespace

AlertTime AlertTime::after(Duration step) const
{
    return {elapsed + step, utc ? std::optional(timeAfter(*utc, step)) : std::nullopt};
}

QString AlertTime::text() const
{
    return utc ? dateAndClockText(*utc) : u'+' + lengthText(elapsed);
}

QString Alert::message() const
{
    QString text = withControlsEscaped(cause.text);
    if (state == State::Raised)
        return text;
    if (state == State::Unwatched)
        return Tr::tr("%1 (no longer watched)").arg(text);
    return Tr::tr("%1 (cleared after %2)").arg(text, lengthText(lasted));
}

QByteArray alertJson(const Alert &alert, const QString &source)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        for (const AlertField &field : fieldsOfAlert(alert, source)) {
            json.key(field.name);
            if (field.isNumber && !field.value.isEmpty())
                json.literal(field.value.toStdString());
            else
                json.stringOrNull(field.value);
        }
    });
    out << '\n';
    return {out.text().data(), std::ssize(out.text())};
}

QList<std::pair<QString, QString>> alertVariables(const Alert &alert, const QString &source)
{
    QList<std::pair<QString, QString>> variables;
    for (const AlertField &field : fieldsOfAlert(alert, source))
        variables.append({"BINNACLE_" + QString::fromLatin1(field.name).toUpper(), field.value});
    return variables;
}

} // namespace Binnacle
