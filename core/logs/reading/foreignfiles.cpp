#include "core/logs/reading/foreignfiles.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace Binnacle {

Recognition recogniseUnreadable(ByteView start, bool isAll, QString &why)
{
    struct Signature
    {
        std::string_view magic;
        const char *archive; // null for pcap
    };
    constexpr std::array<Signature, 7> Signatures{{{"\x04\x22\x4D\x18", "LZ4"},
                                                   {"7z\xBC\xAF\x27\x1C", "7-Zip"},
                                                   {"Rar!\x1A\x07", "RAR"},
                                                   {"\xD4\xC3\xB2\xA1", nullptr},
                                                   {"\xA1\xB2\xC3\xD4", nullptr},
                                                   {"\x4D\x3C\xB2\xA1", nullptr},
                                                   {"\xA1\xB2\x3C\x4D", nullptr}}};
    const std::string_view text = asText(start);
    for (const auto &[magic, archive] : Signatures) {
        if (text.starts_with(magic)) {
            why = archive != nullptr
                      ? Tr::tr("it is packed with %1; unpack it first (gzip, zip, xz, bzip2, zstd "
                               "and tar are read as they are)")
                            .arg(QLatin1String(archive))
                      : Tr::tr("it is a capture in the old pcap format, which keeps no directions; "
                               "a recording has to be saved as pcapng");
            return Recognition::Yes;
        }
        if (!isAll && magic.starts_with(text))
            return Recognition::NeedMore;
    }
    return Recognition::No;
}

bool isNamedAsNoLog(const QString &path)
{
    static const QRegularExpression form(
        QStringLiteral(
            R"((^|[/\\])(__MACOSX/|\._|\.DS_Store$|Thumbs\.db$|read_?me(\.\w+)?$))"
            R"(|\.(md|pdf|rtf|html?|docx?|xlsx?|od[st]|jpe?g|png|gif|heic|kmz|exe|dll)$)"),
        QRegularExpression::CaseInsensitiveOption);
    return path.contains(form);
}

QString guessContents(ByteView start)
{
    const QByteArray bytes = toByteArray(start);
    const QByteArray text = bytes.trimmed();
    if (text.isEmpty() || bytes.count('\0') == bytes.size())
        return Tr::tr("it is blank");
    if (text.contains("RINEX VERSION / TYPE"))
        return Tr::tr("it is RINEX, which is made from a receiver's log");
    if (text.startsWith("{\\rtf") || text.startsWith("%PDF") || text.startsWith("\xD0\xCF\x11\xE0"))
        return Tr::tr("it is a document; save the log as plain text");
    if (text.contains("<?xml") || text.contains("<gpx") || text.toLower().contains("<html"))
        return Tr::tr("it is XML or HTML, such as a GPX or KML track or a web page");
    if (text.startsWith("{\"") || text.startsWith("{\n") || text.startsWith("[{"))
        return Tr::tr("it is JSON, not what a receiver sends");
    if (bytes.count("\xB5\x62") >= 3)
        return Tr::tr("it seems to be u-blox UBX; set the receiver to NMEA");
    if (bytes.count("\xB0\xB3\xA0\xA2") >= 2)
        return Tr::tr("it seems to be SiRF binary; set the receiver to NMEA");
    if (bytes.count("\xEF\xBF\xBD") >= 3)
        return Tr::tr("it was saved as text, which replaced its binary bytes; log it as raw data");
    if (std::ranges::all_of(start, isTextByte))
        return Tr::tr("it is text with neither sentences nor a hex dump");
    return {};
}

} // namespace Binnacle
