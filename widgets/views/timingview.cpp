#include "widgets/views/timingview.h"

#include "core/analysis/timing/stabilitytext.h"
#include "core/protocols/timingsettings.h"

namespace Binnacle {

TimingView::TimingView(HistoryFeed &feed, QWidget *parent)
    : StackedView(feed, "timing", parent)
    , m_fitLabel(makeMessageLabel())
    , m_analysis(
          feed,
          [this](const TimingRecord &record) {
              return [this, fit = fitOscillator(record)] {
                  m_fit = fit;
                  showFit();
              };
          },
          [this] { m_fit.reset(); })
{
    m_fitLabel->setObjectName("oscillatorFit");
    addBelow(m_fitLabel);
    connect(&feed.monitor(), &Monitor::settingsChanged, this, &TimingView::showFit);
    connect(&feed.monitor().session(), &Session::opened, this, [this] { m_isGainAsked = false; });
}

QList<TimePlot> TimingView::plots(const History &source) const
{
    const History &whole = *feed().history();
    const TimingRecord &record = whole.timing();
    const bool isFree = !record.isEmpty() && record.runs().last().isClockFree;
    QList<TimePlot> shown;
    // What this receiver never gives takes no room.
    const auto add = [&](const char *key, const QString &title, const char *unit, Quantity quantity,
                         int decimals) {
        if (record.isEmpty() || !whole.series(quantity).points().isEmpty())
            shown << TimePlot{
                key, title, QString::fromUtf8(unit), {{{}, source.series(quantity)}}, decimals};
    };
    if (!whole.sawtooth().points().isEmpty())
        shown << TimePlot{"sawtooth", tr("Sawtooth"), "ns", {{{}, source.sawtooth()}}, 2};
    add(isFree ? "clock_bias" : "pps_offset", estimateTitle(ClockInput::Phase, isFree), "ns",
        Quantity::PulseOffset, 2);
    add(isFree ? "clock_rate" : "oscillator_offset", estimateTitle(ClockInput::Frequency, isFree),
        "ppb", Quantity::OscillatorOffset, 3);
    add("control_voltage", tr("Control voltage"), "V", Quantity::ControlVoltage, 5);
    add("temperature", tr("Temperature"), "°C", Quantity::Temperature, 2);
    if (std::ranges::any_of(whole.series(Quantity::Holdover).points(),
                            [](const Series::Point &point) { return point.most > 0; }))
        add("holdover", tr("Holdover"), "s", Quantity::Holdover, 0);
    return shown;
}

void TimingView::refresh()
{
    StackedView::refresh();
    m_analysis.update();
    askForGain();
    showFit();
}

// It turns the fit's volts into frequency.
void TimingView::askForGain()
{
    Monitor &monitor = feed().monitor();
    const std::optional<TimingStatus> status = monitor.state().health.timingStatus();
    if (status && status->controlVoltage && !oscillatorGainIn(monitor.state().settings)
        && monitor.whyCannotSet(SettingName::OscillatorGain).isEmpty()
        && !std::exchange(m_isGainAsked, true))
        monitor.session().readSettings({SettingName::OscillatorGain}, this,
                                       [this](const SettingResults &) { showFit(); });
}

void TimingView::showFit()
{
    const bool isSteered = !feed().history()->series(Quantity::ControlVoltage).points().isEmpty();
    m_fitLabel->setVisible(isSteered);
    if (m_fit)
        m_fitLabel->display(fitText(*m_fit, oscillatorGainIn(feed().monitor().state().settings)),
                            m_fit->perDay ? Tone::Normal : Tone::Muted);
    else
        m_fitLabel->display(tr("Calculating…"), Tone::Muted);
}

} // namespace Binnacle
