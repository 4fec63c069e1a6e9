#include "core/base/bytes.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace Binnacle {

void appendUnsigned(QByteArray &out, std::uint64_t value, int size, ByteOrder order)
{
    for (int i = 0; i < size; ++i) {
        const int byte = order == ByteOrder::BigEndian ? size - 1 - i : i;
        out.append(static_cast<char>(value >> (8 * byte)));
    }
}

QString toHex(ByteView bytes)
{
    return QString::fromLatin1(toByteArray(bytes).toHex(' ').toUpper());
}

Result<QByteArray> parseHex(const QString &text)
{
    static const QRegularExpression separators(QStringLiteral(R"([\s,;:{}-]+|\\x)"),
                                               QRegularExpression::UseUnicodePropertiesOption);
    QByteArray bytes;
    for (const QString &token : text.split(separators, Qt::SkipEmptyParts)) {
        QString digits = token;
        if (digits.startsWith(u"0x", Qt::CaseInsensitive))
            digits.remove(0, 2);
        else if (digits.endsWith(u'h', Qt::CaseInsensitive))
            digits.chop(1);
        if (digits.size() == 1 && token.size() > 1)
            digits.prepend(u'0');

        const auto isDigit = [](QChar c) {
            return c.unicode() < 128 && hexDigit(c.unicode()) >= 0;
        };
        if (digits.isEmpty() || !std::all_of(digits.cbegin(), digits.cend(), isDigit))
            return Error{Tr::tr("“%1” is not hexadecimal").arg(token.left(20))};
        if (digits.size() % 2 != 0)
            return Error{Tr::tr("“%1” has an odd number of hex digits").arg(token.left(20))};
        bytes += QByteArray::fromHex(digits.toLatin1());
    }
    return bytes;
}

} // namespace Binnacle
