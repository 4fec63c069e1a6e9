#include "widgets/testing/stationtiles.h"

#include "core/base/tr.h"
#include "widgets/common/copying.h"
#include "widgets/common/valuelabel.h"

#include <QGridLayout>
#include <QPainter>

#include <cmath>

namespace Binnacle {

// A word that fills its room, on the tone's colour if it is a verdict.
class LargeWord final : public QLabel
{
public:
    void display(const QString &word, Tone tone)
    {
        m_tone = tone;
        setText(signOf(tone) + word);
        update();
    }

    QSize minimumSizeHint() const override
    {
        return {12 * fontMetrics().averageCharWidth(), 2 * fontMetrics().height()};
    }
    QSize sizeHint() const override { return minimumSizeHint(); }

private:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const bool isVerdict = m_tone == Tone::Good || m_tone == Tone::Fault;
        const QColor color = colorOf(m_tone, palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(isVerdict ? color : blend(palette().window().color(), color, 0.1));
        painter.drawRoundedRect(rect(), 6, 6);

        QFont large = font();
        large.setWeight(isVerdict ? QFont::Bold : QFont::Normal);
        large.setPixelSize(100);
        const QSizeF needed = QFontMetricsF(large).size(0, text());
        const double scale = std::min(0.9 * width() / std::max(needed.width(), 1.),
                                      (isVerdict ? 0.9 : 0.4) * height() / needed.height());
        large.setPixelSize(std::max(qRound(100 * scale), 10));
        painter.setFont(large);
        painter.setPen(isVerdict ? textColorOn(color) : color);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }

    Tone m_tone = Tone::Muted;
};

class StationTile final : public QWidget
{
public:
    StationTile();

    void display(const StationStatus &station);

private:
    LargeWord *m_word = new LargeWord;
    ValueLabel *m_board = new ValueLabel;
    ValueLabel *m_text = makeMessageLabel();
};

StationTile::StationTile()
{
    m_word->setObjectName("verdict");
    m_word->setTextFormat(Qt::PlainText);
    m_board->setObjectName("board");
    m_text->setObjectName("reason");
    m_text->setFont(scaledFont(font(), 1.3, QFont::DemiBold));
    m_text->setAlignment(Qt::AlignTop);
    m_text->setMinimumHeight(2 * m_text->fontMetrics().lineSpacing());
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_board);
    layout->addWidget(m_word, 1);
    layout->addWidget(m_text);
    addCopyAction(*this, "copyText", Tr::tr("&Copy"), [this] {
        return TextTable{{}, {{m_board->text(), m_word->text(), m_text->text()}}}.text();
    });
}

void StationTile::display(const StationStatus &station)
{
    using Phase = StationStatus::Phase;
    switch (station.phase) {
    case Phase::Waiting:
        m_word->display(Tr::tr("Plug in a board"), Tone::Muted);
        break;
    case Phase::Identifying:
        m_word->display(Tr::tr("Identifying…"), Tone::Normal);
        break;
    case Phase::Testing:
        m_word->display(Tr::tr("Testing…"), Tone::Normal);
        break;
    case Phase::Passed:
        m_word->display(Tr::tr("PASS"), Tone::Good);
        break;
    case Phase::Failed:
        m_word->display(Tr::tr("FAIL"), Tone::Fault);
        break;
    case Phase::Unusable:
        m_word->display(Tr::tr("Cannot open the port"), Tone::Warning);
        break;
    }
    QStringList names{station.port, station.receiver};
    names.removeAll(QString());
    m_board->display(names.isEmpty() ? Tr::tr("None of the ports is there yet")
                                     : names.join(QStringLiteral("  ·  ")));
    m_text->display(station.phase == Phase::Testing ? station.text : asSentence(station.text));
}

StationTiles::StationTiles(QWidget *parent)
    : QWidget(parent)
    , m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    display({});
}

void StationTiles::display(QList<StationStatus> stations)
{
    if (stations.isEmpty())
        stations << StationStatus();
    if (stations.size() != m_tiles.size()) {
        qDeleteAll(std::exchange(m_tiles, {}));
        const int count = static_cast<int>(stations.size());
        const int columns = std::min(count, static_cast<int>(std::ceil(std::sqrt(2. * count))));
        for (int column = 0; column < std::max(columns, m_grid->columnCount()); ++column)
            m_grid->setColumnStretch(column, column < columns ? 1 : 0);
        for (int i = 0; i < count; ++i) {
            m_tiles << new StationTile;
            m_grid->addWidget(m_tiles.last(), i / columns, i % columns);
        }
    }
    for (qsizetype i = 0; i < stations.size(); ++i)
        m_tiles.at(i)->display(stations.at(i));
}

} // namespace Binnacle
