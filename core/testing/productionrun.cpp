#include "core/testing/productionrun.h"

namespace Binnacle {

ProductionRun::ProductionRun(Options options)
    : m_options(std::move(options))
{
    m_scanTimer.setInterval(std::chrono::milliseconds(200));
    connect(&m_scanTimer, &QTimer::timeout, this,
            [this] { scan(BoardStation::Arrival::PluggedIn); });
}

void ProductionRun::start()
{
    m_scanTimer.start();
    scan(BoardStation::Arrival::WasThere);
}

void ProductionRun::stop()
{
    m_scanTimer.stop();
    for (const auto &port : m_ports)
        port->end(tr("the test was stopped before it ended"));
}

void ProductionRun::scan(BoardStation::Arrival arrival)
{
    QList<PortChoice::Entry> entries = m_options.ports.present();
    for (const auto &port : m_ports) {
        const auto found = std::find_if(entries.cbegin(), entries.cend(), [&](const auto &entry) {
            return entry.source.toString() == port->name();
        });
        const bool isThere = found != entries.cend();
        port->look(isThere ? found->device : QString());
        if (isThere)
            entries.erase(found);
        if (port->hasEnded() && port->status().phase == StationStatus::Phase::Failed)
            m_unplugged << port->status();
    }
    std::erase_if(m_ports, [](const auto &port) { return port->hasEnded(); });

    for (const PortChoice::Entry &entry : std::as_const(entries)) {
        if (std::ssize(m_ports) == PortChoice::MostPorts)
            break;
        m_unplugged.clear();
        const bool isDevice = entry.source.kind == Source::Kind::Serial;
        WatchedPort &port = *m_ports.emplace_back(std::make_unique<WatchedPort>(
            entry, isDevice ? arrival : BoardStation::Arrival::WasThere, m_options.test,
            m_options.packetSink));
        connect(&port, &WatchedPort::judged, this, &ProductionRun::record);
        connect(&port, &WatchedPort::changed, this, &ProductionRun::publish);
        port.look(entry.device);
    }
    publish();
}

void ProductionRun::record(const BoardResult &board)
{
    // A verdict with no row would let a board pass that the file does not know of.
    if (const std::optional<Error> error = m_options.log.append(board))
        Q_EMIT failed(error->message);
    else
        Q_EMIT judged(board);
}

void ProductionRun::publish()
{
    QList<StationStatus> stations = m_unplugged;
    for (const auto &port : m_ports)
        stations << port->status();
    std::ranges::sort(stations, {}, &StationStatus::port);
    if (std::exchange(m_published, stations) != stations)
        Q_EMIT changed(stations);
}

} // namespace Binnacle
