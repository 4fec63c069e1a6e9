#include "widgets/views/timingsummaryview.h"

#include "widgets/common/copying.h"
#include "widgets/common/valuelabel.h"
#include "widgets/views/canvas.h"

#include <QEvent>
#include <QPainter>

namespace Binnacle {

namespace {

constexpr std::chrono::seconds TimingStaleAfter(5);

class SummaryPainter
{
public:
    SummaryPainter(QWidget &widget, const TimingSummary &summary)
        : m_painter(&widget)
        , m_widget(widget)
        , m_summary(summary)
    {}

    void paint();

private:
    QFont fontToFit(const QString &text, QSizeF room, QFont::Weight weight) const;
    void write(const QRectF &box, const QString &text, Tone tone, const QFont &font);
    void paintState(const QRectF &area);
    void paintFigures(const QRectF &area);
    void paintSentence(const QRectF &area, const QString &text, Tone tone);

    QPainter m_painter;
    const QWidget &m_widget;
    const TimingSummary &m_summary;
};

constexpr int SmallestPixels = 10;

QFont SummaryPainter::fontToFit(const QString &text, QSizeF room, QFont::Weight weight) const
{
    constexpr int Trial = 100;
    QFont font = m_widget.font();
    font.setWeight(weight);
    font.setPixelSize(Trial);
    const QFontMetricsF metrics(font);
    const double scale =
        std::min(0.97 * room.width() / std::max(metrics.horizontalAdvance(text), 1.),
                 room.height() / metrics.height());
    font.setPixelSize(std::max(static_cast<int>(Trial * scale), SmallestPixels));
    return font;
}

void SummaryPainter::write(const QRectF &box, const QString &text, Tone tone, const QFont &font)
{
    m_painter.setFont(font);
    m_painter.setPen(colorOf(tone, m_widget.palette()));
    m_painter.drawText(box, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip,
                       QFontMetricsF(font).elidedText(text, Qt::ElideRight, box.width() + 2));
}

// On one line or on two, whichever gives the larger type.
void SummaryPainter::paintSentence(const QRectF &area, const QString &text, Tone tone)
{
    QFont font = fontToFit(text, area.size(), QFont::Normal);
    QFont wrapped = font;
    for (int pixels = qRound(area.height() / 2); pixels >= font.pixelSize(); --pixels) {
        wrapped.setPixelSize(pixels);
        const QRectF needed = QFontMetricsF(wrapped).boundingRect(area, Qt::TextWordWrap, text);
        if (needed.height() <= area.height() && needed.width() <= area.width()) {
            m_painter.setFont(wrapped);
            m_painter.setPen(colorOf(tone, m_widget.palette()));
            m_painter.drawText(area, Qt::AlignVCenter | Qt::TextWordWrap, text);
            return;
        }
    }
    write(area, text, tone, font);
}

void SummaryPainter::paintState(const QRectF &area)
{
    const TimingSummary::Item &state = m_summary.state;
    const QPalette &palette = m_widget.palette();
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(blend(palette.color(QPalette::Base), colorOf(state.tone, palette), 0.08));
    m_painter.drawRoundedRect(area, 6, 6);
    const double margin = std::min(area.width(), area.height()) / 14;
    QRectF box = area.adjusted(1.5 * margin, margin / 2, -1.5 * margin, -margin / 2);
    const double height = box.height();
    box.setHeight(0.66 * height);
    const QString title = signOf(state.tone) + state.text;
    write(box, title, state.tone, fontToFit(title, box.size(), QFont::Bold));
    paintSentence({box.bottomLeft(), QSizeF(box.width(), 0.34 * height)}, m_summary.since,
                  Tone::Normal);
}

void SummaryPainter::paintFigures(const QRectF &area)
{
    // The size of the type must not change with each value.
    static const QString Widest = QStringLiteral("-0.00000 V0");
    const qsizetype count = m_summary.figures.size();
    const auto cellOf = [&](qsizetype columns) {
        const qsizetype rows = (count + columns - 1) / columns;
        return QSizeF(area.width() / static_cast<double>(columns),
                      area.height() / static_cast<double>(rows));
    };
    const auto valueFont = [this](QSizeF cell, const QString &text) {
        return fontToFit(text, {0.95 * cell.width(), 0.58 * cell.height()}, QFont::DemiBold);
    };
    qsizetype columns = 1;
    for (qsizetype more = 2; more <= count; ++more) {
        if (valueFont(cellOf(more), Widest).pixelSize()
            > valueFont(cellOf(columns), Widest).pixelSize())
            columns = more;
    }
    const QSizeF cell = cellOf(columns);
    const QFont usual = valueFont(cell, Widest);
    QFont labelFont = m_widget.font();
    labelFont.setPixelSize(std::max(qRound(0.56 * usual.pixelSize()), SmallestPixels));
    const double labelHeight = QFontMetricsF(labelFont).height();
    const double valueHeight = QFontMetricsF(usual).height();

    for (qsizetype i = 0; i < count; ++i) {
        const TimingSummary::Item &figure = m_summary.figures.at(i);
        const qsizetype row = i / columns;
        const QRectF label(area.left() + cell.width() * static_cast<double>(i % columns),
                           area.top() + cell.height() * static_cast<double>(row)
                               + (cell.height() - labelHeight - valueHeight) / 2,
                           0.97 * cell.width(), labelHeight);
        write(label, figure.label, Tone::Muted, labelFont);
        const Tone tone = m_summary.isStale ? Tone::Muted : figure.tone;
        const QString text = figure.text.isEmpty() ? "–" : signOf(tone) + figure.text;
        QFont font = std::ranges::min(usual, valueFont(cell, text), {}, &QFont::pixelSize);
        font.setItalic(m_summary.isStale);
        write({label.bottomLeft(), QSizeF(label.width(), valueHeight)}, text, tone, font);
    }
}

void SummaryPainter::paint()
{
    m_painter.fillRect(m_widget.rect(), m_widget.palette().base());
    m_painter.setRenderHint(QPainter::Antialiasing);
    constexpr double Gap = 6;
    QRectF rest = QRectF(m_widget.rect()).adjusted(Gap, Gap, -Gap, -Gap / 2);
    const bool isWide = rest.width() > 2.6 * rest.height();

    QRectF alarms = rest;
    alarms.setTop(rest.bottom() - (isWide ? 0.2 : 0.12) * rest.height());
    rest.setBottom(alarms.top() - Gap / 2);
    QRectF state = rest;
    if (isWide) {
        state.setWidth(0.36 * rest.width());
        rest.setLeft(state.right() + 2 * Gap);
    } else {
        state.setHeight(0.38 * rest.height());
        rest.adjust(Gap, state.height() + Gap, 0, 0);
    }
    paintState(state);
    paintFigures(rest);
    paintSentence(alarms.adjusted(Gap, 0, 0, 0),
                  signOf(m_summary.alarms.tone) + m_summary.alarms.text, m_summary.alarms.tone);
}

} // namespace

TimingSummaryView::TimingSummaryView(HistoryFeed &feed, QWidget *parent)
    : QWidget(parent)
    , m_feed(feed)
{
    setObjectName("timingSummary");
    setAccessibleName(tr("Timing summary"));
    setFocusPolicy(Qt::StrongFocus);
    addCopyAction(*this, "copyText", tr("Copy &this text"),
                  [this] { return accessibleDescription(); });
    offerCopyOfPicture(*this);
    m_freshness.setSingleShot(true);
    m_freshness.setInterval(TimingStaleAfter);
    m_freshness.callOnTimeout(this, &TimingSummaryView::refresh);
    connect(&feed.monitor(), &Monitor::changed, this, &TimingSummaryView::refresh);
    connect(&feed, &HistoryFeed::changed, this, &TimingSummaryView::refresh);
    connect(&feed, &HistoryFeed::playheadMoved, this, &TimingSummaryView::refresh);
}

// The timing reports can cease while others go on.
bool TimingSummaryView::isStale() const
{
    const std::optional<Duration> playhead = m_feed.playhead();
    if (!playhead)
        return m_feed.monitor().isSilent() || !m_freshness.isActive();
    const History &history = *m_feed.history();
    const std::optional<TimingRecord::Since> since = history.timing().stateAt(*playhead);
    return since && *playhead <= history.axis.length()
           && *playhead - since->lastReport > TimingStaleAfter;
}

QString TimingSummaryView::emptyNote() const
{
    const History &history = *m_feed.history();
    if (!history.timing().isEmpty())
        return tr("The receiver has sent no timing report yet.");
    if (history.axis.length() > Duration(0))
        return tr("This receiver sends no timing reports. Only a timing receiver, such as a "
                  "ThunderBolt, does.");
    return tr("Connect a timing receiver, such as a ThunderBolt, or open its log.");
}

void TimingSummaryView::refresh()
{
    const Health &health = m_feed.monitor().state().health;
    const quint64 number = health.timing ? health.timing->number : 0;
    if (std::exchange(m_number, number) != number)
        m_freshness.start();
    if (!m_isReading)
        return;
    std::optional<TimingSummary> summary;
    if (health.timing)
        summary =
            TimingSummary::of(health, m_feed.monitor().state().fix.isValid(), *m_feed.history(),
                              m_feed.playhead().value_or(Duration::max()), isStale());
    const QString text = summary ? summary->text() : emptyNote();
    if (std::exchange(m_summary, summary) == summary && text == accessibleDescription())
        return;
    setAccessibleDescription(text);
    setToolTip(summary ? plainToolTip(text) : QString());
    update();
}

bool TimingSummaryView::event(QEvent *event)
{
    const bool isShown = event->type() == QEvent::Show;
    if ((isShown || event->type() == QEvent::Hide)
        && std::exchange(m_isReading, isShown) != isShown) {
        isShown ? m_feed.addReader() : m_feed.removeReader();
        refresh();
    }
    return QWidget::event(event);
}

void TimingSummaryView::paintEvent(QPaintEvent * /*event*/)
{
    if (m_summary) {
        SummaryPainter(*this, *m_summary).paint();
        return;
    }
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    paintEmptyNote(painter, rect(), accessibleDescription(), palette());
}

} // namespace Binnacle
