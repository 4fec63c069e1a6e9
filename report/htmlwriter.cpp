#include "core/base/tr.h"
#include "report/writers.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace Binnacle {

namespace {

QString styleSheet()
{
    return QStringLiteral(R"(
body{max-width:52rem;margin:2rem auto;padding:0 1rem;background:#fff;color:%1;overflow-wrap:anywhere}
body,svg text{font-family:"DejaVu Sans",Verdana,sans-serif}
body{font-size:.875rem;line-height:1.4}
h1{font-size:1.8rem;margin:0}
h2{font-size:1.2rem;color:%5;border-bottom:1px solid;margin:1.8em 0 .6em}
h3{font-size:1em;margin:1.2em 0 .3em}
h2,h3{break-after:avoid}
.subtitle,.caption,.label,dt,footer{color:%2}
.caption,dt,footer{font-size:.85em}
footer{margin-top:3em}
dl{display:flex;flex-wrap:wrap;gap:.5em}
dl div{flex:1 0 8em;background:%4;padding:.6em .8em}
dd{margin:0;font-size:1.35em;font-weight:bold}
table{width:100%;table-layout:fixed;border-collapse:collapse;margin-bottom:1em}
th,td{padding:.25em .4em;border-bottom:1px solid %3;text-align:left;vertical-align:top}
th{background:%4}
tr,svg{break-inside:avoid}
.number{text-align:right}
.verdict{font-weight:bold}
svg{display:block;width:100%;height:auto}
)")
        .arg(Paper::Ink.name(), Paper::Muted.name(), Paper::Rule.name(), Paper::Shade.name(),
             Paper::Blue.name());
}

// All text gets into the page through here.
QString element(const char *tag, const QString &text, const QString &attributes = {})
{
    return QStringLiteral("<%1%2>%3</%1>")
        .arg(QLatin1String(tag), attributes, text.toHtmlEscaped());
}

QString classAttribute(const char *name)
{
    return *name == 0 ? QString() : QStringLiteral(" class=\"%1\"").arg(QLatin1String(name));
}

QString htmlOf(const Document::Text &text)
{
    static constexpr std::array Tags{"h1", "p", "h2", "h3", "p", "p"};
    static constexpr std::array Classes{"", "subtitle", "", "", "", "caption"};
    const auto role = static_cast<std::size_t>(text.role);
    return element(Tags.at(role), text.text, classAttribute(Classes.at(role)));
}

QString htmlOf(const Document::Tiles &tiles)
{
    QString html;
    for (const Document::Tiles::Tile &tile : tiles.tiles)
        html += "<div>" + element("dt", tile.label) + element("dd", tile.value) + "</div>";
    return "<dl>" + html + "</dl>";
}

QString htmlOf(const Document::Table &table)
{
    using Column = Document::Table::Column;
    const auto classOf = [](const Column &column) {
        static constexpr std::array Classes{"", "label", "number", "verdict"};
        return classAttribute(Classes.at(static_cast<std::size_t>(column.kind)));
    };
    QString html = QStringLiteral("<table>");
    QString header;
    for (const Column &column : table.columns) {
        html += QStringLiteral("<col style=\"width:%1%\">").arg(100 * column.share);
        header += element("th", column.title, classOf(column));
    }
    if (table.hasHeader())
        html += "<thead><tr>" + header + "</tr></thead>";
    for (const Document::Table::Row &row : table.rows) {
        html += "\n<tr>";
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            QString attributes = classOf(table.columns.at(i));
            if (table.columns.at(i).kind == Column::Kind::Verdict)
                attributes += QStringLiteral(" style=\"color:%1\"").arg(row.verdictColor.name());
            html += element("td", row.cells.at(i), attributes);
        }
        html += "</tr>";
    }
    return html + "</table>";
}

QString htmlOf(const Document::Figure &figure)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(Paper::Resolution);
    QPainter painter(&generator);
    figure.paint(painter);
    painter.end();
    // Its own head is that of a file, with a title that browsers would show as a tooltip.
    const QString file = QString::fromUtf8(buffer.data());
    return QStringLiteral(R"(<svg viewBox="0 0 %1 %2" role="img" aria-label="%3">)")
               .arg(Paper::Width)
               .arg(figure.height)
               .arg(figure.description.toHtmlEscaped())
           + file.mid(file.indexOf(u"<g "));
}

} // namespace

QByteArray toHtml(const Document &document)
{
    //: The code of this language, for the head of an HTML page.
    const QString language = Tr::tr("en");
    QString html = QStringLiteral(R"(<!DOCTYPE html>
<html lang="%1"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
%2<style>%3</style></head><body>
)")
                       .arg(language, element("title", document.title), styleSheet());
    for (const Document::Block &block : document.blocks)
        html += std::visit([](const auto &each) { return htmlOf(each); }, block) + u'\n';
    html += element("footer", document.footer) + "\n</body></html>\n";
    return html.toUtf8();
}

} // namespace Binnacle
