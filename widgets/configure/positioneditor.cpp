#include "widgets/configure/positioneditor.h"

#include "core/protocols/timingsettings.h"
#include "core/report/meanposition.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"
#include "widgets/views/historyfeed.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QThread>

namespace Binnacle {

PositionEditor::PositionEditor(const SettingInfo &info, Configuration &configuration)
    : m_info(info)
    , m_configuration(configuration)
    , m_text(new QLineEdit)
    , m_ofSource(new QPushButton)
    , m_note(makeMessageLabel())
{
    auto *ofFile = new QPushButton(tr("Mean of a log…"));
    m_text->setAccessibleName(info.title);
    m_text->setPlaceholderText(tr("None is held; type latitude, longitude, height"));
    m_ofSource->setObjectName("meanOfSource");
    ofFile->setObjectName("meanOfFile");
    m_note->setObjectName("meanNote");
    for (QPushButton *button : {m_ofSource, ofFile})
        button->setAutoDefault(false);
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_text, 0, 0);
    grid->addWidget(m_ofSource, 0, 1);
    grid->addWidget(ofFile, 0, 2);
    grid->addWidget(m_note, 1, 0, 1, 3);
    m_note->hide();
    setFocusProxy(m_text);

    connect(m_text, &QLineEdit::textEdited, m_note, &QWidget::hide);
    connect(m_text, &QLineEdit::textEdited, this, &SettingEditor::edited);
    connect(m_ofSource, &QPushButton::clicked, this, &PositionEditor::takeMeanOfSource);
    connect(ofFile, &QPushButton::clicked, this, [this] {
        askWhatToOpen(this, tr("Take the mean of a log"), tr("All files (*)"),
                      [this](const QString &path) { takeMeanOf(path); });
    });
    const auto follow = [this] { followFeed(isVisible()); };
    connect(&configuration, &Configuration::changed, this, follow);
    connect(&configuration.monitor(), &Monitor::selectedTimeChanged, this, follow);
    follow();
}

PositionEditor::~PositionEditor()
{
    stopReading();
    if (m_feed)
        m_feed->removeReader();
}

void PositionEditor::setValue(const SettingValue &value)
{
    const QString text = settingToText(value);
    m_text->setText(text == NoPosition ? QString() : QString(text).replace(u',', ", "));
    m_note->hide();
}

Result<SettingValue> PositionEditor::value() const
{
    return m_info.parse(m_text->text().trimmed().isEmpty() ? NoPosition : m_text->text());
}

void PositionEditor::showEvent(QShowEvent *event)
{
    followFeed(true);
    SettingEditor::showEvent(event);
}

void PositionEditor::hideEvent(QHideEvent *event)
{
    if (const QPointer<HistoryFeed> feed = std::exchange(m_feed, nullptr))
        feed->removeReader();
    SettingEditor::hideEvent(event);
}

// The history is kept up to date only while something shows it.
void PositionEditor::followFeed(bool isShown)
{
    HistoryFeed *feed = m_configuration.historyFeed();
    m_ofSource->setVisible(feed != nullptr);
    m_ofSource->setText(m_configuration.monitor().selectedTime() ? tr("Mean of the selection")
                                                                 : tr("Mean so far"));
    if (isShown && !m_feed && feed != nullptr) {
        m_feed = feed;
        feed->addReader();
    }
}

void PositionEditor::takeMeanOfSource()
{
    stopReading();
    if (!m_feed || m_feed->selectionProgress())
        take(Error{tr("the selection is still being read; try again in a moment")});
    else
        take(MeanPosition::of(m_feed->selected().positions));
}

void PositionEditor::takeMeanOf(const QString &path)
{
    stopReading();
    m_note->display(tr("Reading the log…"), Tone::Muted);
    m_note->show();
    const auto mean = std::make_shared<Result<MeanPosition>>(Error{});
    m_reader = QThread::create([mean, path] {
        const auto goesOn = [](double) {
            return !QThread::currentThread()->isInterruptionRequested();
        };
        const Result<Source> log = Source::parse(path);
        *mean = log ? MeanPosition::of(*log, goesOn) : Error{log.error()};
    });
    // With the thread as its context, the result of one that was stopped is dropped.
    connect(m_reader, &QThread::finished, m_reader, [this, mean] { take(*mean); });
    m_reader->start();
}

void PositionEditor::stopReading()
{
    if (m_reader == nullptr)
        return;
    m_reader->requestInterruption();
    m_reader->wait();
    delete std::exchange(m_reader, nullptr);
}

void PositionEditor::take(const Result<MeanPosition> &mean)
{
    if (mean) {
        setValue(positionValue(mean->position));
        Q_EMIT edited();
        m_note->display(mean->describe(), mean->isShort() ? Tone::Warning : Tone::Normal);
    } else {
        m_note->display(asSentence(mean.error()), Tone::Fault);
    }
    m_note->show();
}

} // namespace Binnacle
