#include "widgets/configure/loadmeter.h"

#include <QHBoxLayout>
#include <QProgressBar>

namespace Binnacle {

namespace {

LineSettings lineOf(const Configuration &configuration)
{
    return configuration.shown().appliedTo(configuration.family().factoryLines.front());
}

} // namespace

double lineLoadOf(const Configuration &configuration)
{
    const Family &family = configuration.family();
    const LineSettings line = lineOf(configuration);
    return family.outputLoad
               ? family.outputLoad(configuration.shown()) * line.bitsPerCharacter() / line.baud
               : 0;
}

LoadMeter::LoadMeter(Configuration &configuration, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_bar(new QProgressBar)
    , m_text(new ValueLabel)
{
    m_bar->setAccessibleName(tr("Port load"));
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(26 * fontMetrics().averageCharWidth(), fontMetrics().height() * 3 / 4);
    m_text->setObjectName("load");
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 2);
    layout->addWidget(makeCaption(tr("Port load")));
    layout->addWidget(m_bar);
    layout->addWidget(m_text, 1);
    connect(&configuration, &Configuration::changed, this, &LoadMeter::refresh);
    refresh();
}

void LoadMeter::refresh()
{
    const double load = lineLoadOf(m_configuration);
    const QString text =
        tr("About %1% of %2").arg(qRound(100 * load)).arg(lineOf(m_configuration).toString());
    m_bar->setValue(qRound(100 * std::min(load, 1.)));
    if (load > 1)
        m_text->display(tr("%1: overloaded; reduce the output or raise the baud rate").arg(text),
                        Tone::Fault);
    else if (load > 0.85)
        m_text->display(tr("%1: little capacity is left for replies").arg(text), Tone::Warning);
    else
        m_text->display(text);
}

} // namespace Binnacle
