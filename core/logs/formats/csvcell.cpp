#include "core/logs/formats/csvcell.h"

#include "core/base/controlcharacters.h"

#include <QRegularExpression>

namespace Binnacle {

QByteArray textCell(QString text)
{
    static const QRegularExpression Formula(QStringLiteral(R"(^\s*(?![-+]\d+\.?\d*\z)[-+=@])"));
    static const QRegularExpression Separator(QStringLiteral(R"([",;])"));
    std::ranges::replace_if(text, isControlCharacter, u' ');
    if (text.contains(Formula))
        text.prepend(u'\'');
    if (text.contains(Separator))
        text = u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text.toUtf8();
}

} // namespace Binnacle
