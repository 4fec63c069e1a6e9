#include "core/logs/export/extension.h"

#include "core/base/tr.h"
#include "core/logs/export/exportformat.h"
#include "core/protocols/families.h"

#include <QFileInfo>

namespace Binnacle::Extension {

namespace {

// The formats that may be written under an extension. Empty if it promises none, as "log" or "bin".
QStringList formatsUnder(const QString &extension)
{
    static const QStringList Others{"png", "jpg", "jpeg", "bmp", "svg", "pdf", "kmz", "xlsx",
                                    "gz",  "xz",  "bz2",  "zst", "zip", "7z",  "tar"};
    if (extension == Bytes)
        return {};
    if (extension == Recording || extension == u"pcap")
        return {Recording};
    if (extension == Json)
        return {Json, "jsonl", "geojson"};
    // A log named for its protocol, as "roof.nmea".
    if (familyNames().contains(extension))
        return {extension, Bytes};
    const bool isExported = std::ranges::find(exportFormats(), extension, &ExportFormat::extension)
                            != exportFormats().end();
    return isExported || Others.contains(extension) ? QStringList{extension} : QStringList();
}

} // namespace

std::optional<Error> check(const QString &path, const QString &own)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    const QStringList formats = extension == own ? QStringList() : formatsUnder(extension);
    if (formats.isEmpty() || formats.contains(own))
        return std::nullopt;
    if (formats.contains(Recording))
        return Error{
            Tr::tr(".%1 is the extension of a recording; name another file").arg(extension)};
    if (own.isEmpty())
        return std::nullopt;
    return Error{
        Tr::tr(".%1 is the extension of another format; end the name in .%2").arg(extension, own)};
}

} // namespace Binnacle::Extension
