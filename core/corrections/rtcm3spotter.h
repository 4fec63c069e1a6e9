#pragma once

#include <QByteArray>

namespace Binnacle {

// Counts the frames of RTCM version 3 in a stream, to tell a user who chose the wrong one.
class Rtcm3Spotter
{
public:
    void feed(const QByteArray &bytes);
    int frameCount() const { return m_frames; }

private:
    QByteArray m_unread;
    int m_frames = 0;
};

} // namespace Binnacle
