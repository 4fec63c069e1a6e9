#include "widgets/views/historyview.h"

#include "core/base/numbertext.h"
#include "core/logs/formats/csvcell.h"
#include "core/logs/jsonfile.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"

#include <QBuffer>
#include <QEvent>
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
    , m_message(makeMessageLabel())
{
    setObjectName(name);
    auto *save = new QToolButton;
    save->setIcon(icon("export"));
    save->setText(tr("Save this view"));
    save->setToolTip(save->text());
    save->setAutoRaise(true);
    save->setPopupMode(QToolButton::InstantPopup);
    auto *menu = new QMenu(save);
    menu->addAction(tr("Picture as &PNG…"), this, [this] { askToSave("png"); });
    menu->addAction(tr("Picture as &SVG…"), this, [this] { askToSave("svg"); });
    menu->addAction(tr("Data as &CSV…"), this, [this] { askToSave("csv"); });
    save->setMenu(menu);
    m_controls->addStretch();
    m_controls->addWidget(save);

    m_message->setObjectName("viewMessage");
    m_message->hide();
    m_layout->setContentsMargins(6, 0, 4, 4);
    m_layout->setSpacing(3);
    m_layout->addLayout(m_controls);
    m_layout->addWidget(m_message);
    connect(&feed, refreshOn, this, [this] {
        if (m_isReading)
            refresh();
    });
}

void HistoryView::setPicture(QWidget *picture)
{
    m_picture = picture;
    m_layout->insertWidget(1, picture, 1);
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
