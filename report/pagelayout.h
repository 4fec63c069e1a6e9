#pragma once

#include "report/document.h"

namespace Binnacle {

// A strip across the page that is never split: a line, a row or a figure.
struct PageStrip
{
    double height = 0;
    std::function<void(QPainter &)> paint{}; // from its own top left corner
    double spaceBefore = 0; // dropped at the top of a page
    bool keepsWithNext = false;
};

// Breaks a document into pages. A heading stays with what it heads, a caption with its figure, a
// short table in one piece, and a long one repeats its header.
QList<QList<PageStrip>> pagesOf(const Document &document, double pageHeight);

} // namespace Binnacle
