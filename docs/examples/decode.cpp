#include <binnacle/binnacle.h>

#include <QFile>

#include <cstdio>

using namespace Binnacle;

int main(int argc, char *argv[])
{
    QFile file(argc > 1 ? argv[1] : "/dev/stdin");
    if (!file.open(QFile::ReadOnly)) {
        qCritical("%s", qPrintable(file.errorString()));
        return 2;
    }

    Decoder decoder(nullptr); // any protocol; findFamily("tsip") would name one
    decoder.setPacketSink([](const Packet &packet) {
        if (packet.status == PacketStatus::Ok)
            std::printf("%s %s\n", packet.type->info->id, packet.type->info->name);
    });
    decoder.state().setEpochSink([](const Fix &fix, const std::vector<Satellite> &) {
        if (fix.hasPosition())
            std::printf("fix at %.5f, %.5f\n", fix.position->latitude, fix.position->longitude);
    });
    for (QByteArray bytes; !(bytes = file.read(4096)).isEmpty();)
        decoder.feed(view(bytes));
    decoder.finish();
}
