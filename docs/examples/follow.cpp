#include <binnacle/binnacle.h>

#include <QCoreApplication>

using namespace Binnacle;

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const Result<Source> source = Source::parse(argc > 1 ? argv[1] : "sim:jupiter");
    if (!source || !source->isLive()) {
        qCritical("%s", source ? "that is a log, not a receiver" : qPrintable(source.error()));
        return 2;
    }

    Session session;
    int fixes = 0;
    QObject::connect(&session, &Session::epochCompleted, [&](const Fix &fix, const auto &sky) {
        if (!fix.hasPosition())
            return;
        qInfo("%.5f, %.5f, %s, %zu satellites", fix.position->latitude, fix.position->longitude,
              fixKindName(fix.kind), sky.size());
        if (++fixes == 3)
            QCoreApplication::quit();
    });
    QObject::connect(&session, &Session::updated, [](const SessionUpdate &update) {
        if (const QString trouble = update.status.advice(); !trouble.isEmpty()) {
            qCritical("%s", qPrintable(trouble));
            QCoreApplication::exit(1);
        }
    });
    session.open(*source);
    return QCoreApplication::exec();
}
