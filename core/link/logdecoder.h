#pragma once

#include <QByteArray>
#include <QStringDecoder>

#include <optional>

namespace Binnacle {

// Undoes what saving a log did to its bytes: PowerShell and Notepad write UTF-16.
class LogDecoder
{
public:
    // The first chunk decides how all are read.
    QByteArray decode(const QByteArray &chunk);

private:
    bool m_isDecided = false;
    std::optional<QStringDecoder> m_text;
};

} // namespace Binnacle
