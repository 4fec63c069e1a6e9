#include "core/base/numbertext.h"

#include <QStringList>

#include <cmath>

namespace Binnacle {

std::optional<double> parseNumber(const QString &text)
{
    // Compatibility normalisation turns full-width digits and no-break spaces into plain ones.
    QString plain = text.normalized(QString::NormalizationForm_KC).trimmed();
    plain.replace(u'\u2212', u'-').replace(u',', u'.');
    bool ok = false;
    const double value = plain.startsWith(u"0x", Qt::CaseInsensitive)
                             ? static_cast<double>(plain.mid(2).toULongLong(&ok, 16))
                             : plain.toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<bool> parseFlag(const QString &text)
{
    const QString word = text.trimmed().toLower();
    if (word == u"1" || word == u"true" || word == u"yes" || word == u"on")
        return true;
    if (word == u"0" || word == u"false" || word == u"no" || word == u"off")
        return false;
    return std::nullopt;
}

QString numberToText(double value, int decimals)
{
    QString text = QString::number(value, 'f', decimals);
    if (text.contains(u'.')) {
        while (text.endsWith(u'0'))
            text.chop(1);
        if (text.endsWith(u'.'))
            text.chop(1);
    }
    return text == u"-0" ? QStringLiteral("0") : text;
}

} // namespace Binnacle
