#include <binnacle/binnacle.h>

#include <QCoreApplication>

using namespace Binnacle;

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const Result<Source> source = Source::parse(argc > 1 ? argv[1] : "sim:tsip");
    if (!source) {
        qCritical("%s", qPrintable(source.error()));
        return 2;
    }

    const auto report = [](const SettingResults &results) {
        const SettingResult &mask = results.front();
        if (mask.value)
            qInfo("%s is %s", qPrintable(mask.name), qPrintable(settingToText(*mask.value)));
        if (!mask.detail.isEmpty())
            qWarning("%s", qPrintable(mask.detail));
        QCoreApplication::exit(mask.isSuccess() ? 0 : 1);
    };
    Session session;
    session.open(*source);
    session.writeSettings({{SettingName::ElevationMask, 15.0}}, Persistence::UntilPowerOff,
                          &session, report);
    return QCoreApplication::exec();
}
