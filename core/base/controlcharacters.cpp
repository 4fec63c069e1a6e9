#include "core/base/controlcharacters.h"

#include <algorithm>

namespace Binnacle {

QString withControlsEscaped(const QString &text)
{
    if (std::ranges::none_of(text, isControlCharacter))
        return text;
    QString escaped;
    for (const QChar c : text)
        escaped += isControlCharacter(c) ? QString::asprintf("\\u%04x", c.unicode()) : QString(c);
    return escaped;
}

} // namespace Binnacle
