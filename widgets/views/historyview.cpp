#include "widgets/views/historyview.h"

#include "core/analysis/selectionends.h"
#include "core/base/numbertext.h"
#include "core/logs/formats/csvcell.h"
#include "core/logs/jsonfile.h"
#include "core/session/replayremote.h"
#include "widgets/common/copying.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"

#include <QBuffer>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QSvgGenerator>
#include <QToolButton>
#include <QVBoxLayout>

namespace Binnacle {

HistoryView::HistoryView(HistoryFeed &feed, const char *name, QWidget *parent,
                         void (HistoryFeed::*refreshOn)())
    : QWidget(parent)
    , m_feed(feed)
    , m_layout(new QVBoxLayout(this))
    , m_controls(new QHBoxLayout)
    , m_picture(new QWidget)
    , m_scope(new ValueLabel)
    , m_menu(new QMenu(this))
    , m_message(makeMessageLabel())
{
    setObjectName(name);
    m_controls->addStretch();
    m_controls->addWidget(createSaveButton());

    m_scope->setObjectName("viewScope");
    m_scope->setFont(scaledFont(font(), 0.92));
    auto *pictureLayout = new QVBoxLayout(m_picture);
    pictureLayout->setContentsMargins({});
    pictureLayout->setSpacing(1);
    pictureLayout->addWidget(m_scope);
    m_message->setObjectName("viewMessage");
    m_message->hide();
    m_layout->setContentsMargins(6, 0, 4, 4);
    m_layout->setSpacing(3);
    m_layout->addLayout(m_controls);
    m_layout->addWidget(m_picture, 1);
    m_layout->addWidget(m_message);
    connect(&feed, &HistoryFeed::changed, this, &HistoryView::showScope);
    connect(&feed, &HistoryFeed::progressChanged, this, &HistoryView::showScope);
    connect(&feed.monitor(), &Monitor::selectedTimeChanged, this, &HistoryView::showScope);
    showScope();
    connect(&feed, refreshOn, this, [this] {
        if (m_isReading)
            refresh();
    });
}

QWidget *HistoryView::createSaveButton()
{
    m_menu->addAction(tr("Picture as &PNG…"), this, [this] { askToSave("png"); });
    m_menu->addAction(tr("Picture as &SVG…"), this, [this] { askToSave("svg"); });
    m_menu->addAction(tr("Data as &CSV…"), this, [this] { askToSave("csv"); });
    m_menu->addSeparator();
    m_copyPicture = offerCopyOfPicture(*m_picture);
    m_menu->addAction(m_copyPicture);
    addCopyEntry("copyData", tr("Copy &data as CSV"),
                 [this] { return isSelectionPending() ? QString() : QString::fromUtf8(csv()); });

    auto *save = new QToolButton;
    save->setIcon(icon("export"));
    save->setText(tr("Save or copy this view"));
    save->setToolTip(save->text());
    save->setAutoRaise(true);
    save->setPopupMode(QToolButton::InstantPopup);
    save->setMenu(m_menu);
    return save;
}

void HistoryView::addCopyEntry(const char *name, const QString &title,
                               std::function<QString()> text)
{
    m_menu->addAction(addCopyAction(*m_picture, name, title, std::move(text)));
}

void HistoryView::setPicture(QWidget *picture)
{
    // So that Ctrl+C works after a click on it.
    if (picture->focusPolicy() == Qt::NoFocus)
        picture->setFocusPolicy(Qt::ClickFocus);
    static_cast<QVBoxLayout *>(m_picture->layout())->addWidget(picture, 1);
}

void HistoryView::ignoreSelection()
{
    m_followsSelection = false;
    showScope();
}

bool HistoryView::hasSelection() const
{
    return m_followsSelection && m_feed.monitor().selectedTime().has_value();
}

bool HistoryView::isSelectionPending() const
{
    return hasSelection() && m_feed.selectionProgress().has_value();
}

QString HistoryView::emptyNote(const QString &reason) const
{
    return isSelectionPending() ? tr("Reading the selection…") : reason;
}

void HistoryView::goToPackets(Duration elapsed)
{
    ReplayRemote(m_feed.monitor().session()).seek(elapsed);
    Q_EMIT m_feed.monitor().packetsRequested(elapsed);
}

void HistoryView::showScope()
{
    const QString problem = m_followsSelection ? m_feed.problem() : QString();
    QStringList parts;
    if (isSelectionPending())
        parts << tr("Reading the selection: %1%").arg(qRound(100 * *m_feed.selectionProgress()));
    else if (hasSelection())
        parts << tr("Selection: %1").arg(selectionSummary(*m_feed.monitor().selectedTime()));
    if (!problem.isEmpty())
        parts << problem;
    m_scope->display(parts.join(QStringLiteral(". ")),
                     problem.isEmpty() ? Tone::Normal : Tone::Warning);
    m_scope->setVisible(!parts.isEmpty());
}

void HistoryView::addControl(QWidget *control, int stretch)
{
    QWidget *save = m_controls->itemAt(m_controls->count() - 1)->widget();
    m_controls->insertWidget(m_controls->count() - 2, control, stretch);
    setTabOrder(control, save);
}

void HistoryView::addRestartButton()
{
    auto *button = new QToolButton;
    button->setObjectName("restartStatistics");
    button->setIcon(icon("undo"));
    button->setText(tr("Reset the sky map, the position statistics and the Allan deviation"));
    button->setToolTip(button->text());
    button->setAutoRaise(true);
    addControl(button);
    connect(button, &QToolButton::clicked, &m_feed, &HistoryFeed::restartStatistics);
    const auto follow = [this, button] { button->setVisible(!m_feed.playhead()); };
    connect(&m_feed, &HistoryFeed::changed, button, follow);
    follow();
}

void HistoryView::addBelow(QWidget *widget)
{
    m_layout->insertWidget(m_layout->count() - 1, widget);
}

void HistoryView::showMessage(const QString &text, Tone tone)
{
    m_message->display(text, tone);
    m_message->setVisible(!text.isEmpty());
}

void HistoryView::showEvent(QShowEvent *event)
{
    if (!std::exchange(m_isReading, true))
        m_feed.addReader();
    refresh();
    QWidget::showEvent(event);
}

void HistoryView::hideEvent(QHideEvent *event)
{
    if (std::exchange(m_isReading, false))
        m_feed.removeReader();
    QWidget::hideEvent(event);
}

void HistoryView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange && m_isReading)
        QMetaObject::invokeMethod(this, &HistoryView::refresh, Qt::QueuedConnection);
    QWidget::changeEvent(event);
}

// Only what no field or list of the view has taken comes here.
void HistoryView::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy))
        m_copyPicture->trigger();
    else
        QWidget::keyPressEvent(event);
}

void HistoryView::askToSave(const QString &extension)
{
    askWhereToSave(this, tr("Save this view"), objectName() + u'.' + extension,
                   QStringLiteral("%1 (*.%2)").arg(extension.toUpper(), extension),
                   [this](const QString &path) {
                       const std::optional<Error> error = saveAs(path);
                       showMessage(error ? asSentence(error->message) : QString(), Tone::Fault);
                   });
}

std::optional<Error> HistoryView::saveAs(const QString &path)
{
    const auto isOf = [&path](const char *extension) {
        return path.endsWith(QLatin1String(extension), Qt::CaseInsensitive);
    };
    if (isSelectionPending())
        return Error{tr("the selection is still being read; try again in a moment")};
    if (isOf(".csv"))
        return saveFile(path, csv());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (isOf(".png")) {
        m_picture->grab().save(&buffer, "PNG");
    } else if (isOf(".svg")) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(m_picture->size());
        svg.setViewBox(m_picture->rect());
        svg.setResolution(logicalDpiY());
        svg.setTitle(objectName());
        QPainter painter(&svg);
        m_picture->render(&painter);
    } else {
        return Error{tr("%1 has to end in .png, .svg or .csv").arg(path)};
    }
    return saveFile(path, buffer.data());
}

CsvTable &CsvTable::row()
{
    m_text += '\n';
    m_isRowEmpty = true;
    return *this;
}

void CsvTable::addCell(const QByteArray &cell)
{
    m_text += std::exchange(m_isRowEmpty, false) ? cell : ',' + cell;
}

CsvTable &CsvTable::add(std::optional<double> number, int decimals)
{
    addCell(number && std::isfinite(*number) ? numberToText(*number, decimals).toLatin1()
                                             : QByteArray());
    return *this;
}

CsvTable &CsvTable::add(const QString &text)
{
    addCell(textCell(text));
    return *this;
}

QString isoTimeAt(const TimeAxis &axis, Duration elapsed)
{
    return axis.timeAt(elapsed).value_or(UtcTime()).toIso();
}

double inSeconds(Duration length)
{
    return std::chrono::duration<double>(length).count();
}

} // namespace Binnacle
