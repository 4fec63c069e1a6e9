#include "core/base/tr.h"
#include "report/pagelayout.h"
#include "report/plotframe.h"
#include "report/writers.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QPdfWriter>

namespace Binnacle {

namespace {

constexpr double TopMargin = 54;
constexpr double BottomMargin = 72;

void paintFooter(QPainter &painter, const Document &document, double y, const QString &number)
{
    paintLabel(painter, {0, y}, Qt::AlignLeft, document.footer, Paper::Muted);
    paintLabel(painter, {Paper::Width, y}, Qt::AlignRight, number, Paper::Muted);
}

} // namespace

Result<QByteArray> toPdf(const Document &document)
{
    if (QFontDatabase::families().isEmpty())
        return Error{Tr::tr("there is no font to write a PDF with; install fonts-dejavu-core")};
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(document.title);
    writer.setCreator(QStringLiteral("Binnacle " BINNACLE_VERSION));
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, QMarginsF()});
    writer.setResolution(Paper::Resolution);

    const double pageHeight = writer.height() - TopMargin - BottomMargin;
    const QList<QList<PageStrip>> pages = pagesOf(document, pageHeight);
    QPainter painter(&writer);
    painter.translate((writer.width() - Paper::Width) / 2, TopMargin);
    for (qsizetype page = 0; page < pages.size(); ++page) {
        if (page > 0)
            writer.newPage();
        double top = 0;
        for (const PageStrip &strip : pages.at(page)) {
            painter.save();
            painter.translate(0, top + strip.spaceBefore);
            strip.paint(painter);
            painter.restore();
            top += strip.spaceBefore + strip.height;
        }
        paintFooter(painter, document, pageHeight + 28,
                    Tr::tr("Page %1 of %2").arg(page + 1).arg(pages.size()));
    }
    painter.end();
    return buffer.data();
}

} // namespace Binnacle
