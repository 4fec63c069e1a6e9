#include "tests/widgets/charts/painting.h"

#include <QPaintEngine>
#include <QPainterPath>
#include <QRegularExpression>
#include <QWidget>

#include <span>

namespace Binnacle::Test {

namespace {

class PaintingEngine final : public QPaintEngine
{
public:
    PaintingEngine()
        : QPaintEngine(AllFeatures)
    {}

    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState & /*state*/) override {}
    void drawPixmap(const QRectF &, const QPixmap &, const QRectF &) override {}
    void drawEllipse(const QRectF &box) override
    {
        painting.dots << state->transform().map(box.center());
    }
    void drawLines(const QLineF *lines, int count) override
    {
        for (const QLineF &line : std::span(lines, static_cast<std::size_t>(count)))
            addLine(QPolygonF{line.p1(), line.p2()});
    }
    void drawPath(const QPainterPath &path) override
    {
        for (const QPolygonF &line : path.toSubpathPolygons())
            addLine(line);
    }
    void drawPolygon(const QPointF *points, int count, PolygonDrawMode /*mode*/) override
    {
        addLine(QList<QPointF>(points, points + count));
    }
    void drawRects(const QRectF *boxes, int count) override
    {
        for (const QRectF &box : std::span(boxes, static_cast<std::size_t>(count))) {
            const QRectF placed = state->transform().mapRect(box);
            if (state->brush().isOpaque())
                painting.texts.removeIf(
                    [&](const auto &text) { return placed.contains(text.box); });
            painting.areas << Painting::Area{placed, state->brush().color()};
        }
    }
    void drawTextItem(const QPointF &baseline, const QTextItem &item) override
    {
        const double height = QFontMetricsF(item.font()).capHeight();
        const QRectF box(baseline.x(), baseline.y() - height, item.width(), height);
        painting.texts << Painting::Text{item.text(), state->transform().mapRect(box)};
    }

    Painting painting;

private:
    void addLine(const QPolygonF &line)
    {
        if (state->pen().style() != Qt::NoPen && state->pen().color().saturation() > 100)
            painting.curves << state->transform().map(line);
    }
};

class PaintingDevice final : public QPaintDevice
{
public:
    explicit PaintingDevice(const QWidget &like)
        : m_like(like)
    {}

    QPaintEngine *paintEngine() const override { return &engine; }

    mutable PaintingEngine engine;

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmWidth:
            return m_like.width();
        case PdmHeight:
            return m_like.height();
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return m_like.logicalDpiY();
        }
    }

private:
    const QWidget &m_like;
};

} // namespace

Painting Painting::of(QWidget &widget)
{
    PaintingDevice device(widget);
    QPainter painter(&device);
    widget.render(&painter);
    return device.engine.painting;
}

QList<Painting::Text> Painting::find(const QString &pattern) const
{
    const QRegularExpression whole(QRegularExpression::anchoredPattern(pattern));
    QList<Text> found = texts;
    found.removeIf([&whole](const Text &text) { return !whole.match(text.text).hasMatch(); });
    return found;
}

QString Painting::join(const QString &pattern) const
{
    QStringList found;
    for (const Text &text : find(pattern))
        found << text.text;
    return found.join(u'|');
}

QString Painting::misplacedText(const QRectF &area) const
{
    for (qsizetype i = 0; i < texts.size(); ++i) {
        const QRectF box = texts.at(i).box.adjusted(0.5, 0, -0.5, 0);
        const auto overlaps = [&box](const Text &other) { return other.box.intersects(box); };
        if (!area.contains(box) || std::ranges::any_of(texts.first(i), overlaps))
            return texts.at(i).text;
    }
    return {};
}

qsizetype Painting::vertices() const
{
    return std::accumulate(curves.begin(), curves.end(), qsizetype{0},
                           [](qsizetype sum, const QPolygonF &line) { return sum + line.size(); });
}

} // namespace Binnacle::Test
