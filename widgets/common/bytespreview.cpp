#include "widgets/common/bytespreview.h"

#include "widgets/common/resulttext.h"

namespace Binnacle {

BytesPreview::BytesPreview(int lines, QWidget *parent)
    : QPlainTextEdit(parent)
{
    setObjectName("preview");
    setAccessibleName(tr("Bytes to send"));
    setToolTip(tr("The bytes that will be sent"));
    setPlaceholderText(tr("Nothing to send"));
    setReadOnly(true);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setFont(monospaceFont(font()));
    setMinimumHeight(lines * fontMetrics().lineSpacing()
                     + 2 * (frameWidth() + qRound(document()->documentMargin())) + 2);
}

QSize BytesPreview::sizeHint() const
{
    return {30 * fontMetrics().averageCharWidth(), minimumHeight()};
}

void BytesPreview::setFrames(const QList<QByteArray> &frames, Form form)
{
    QStringList lines;
    for (const QByteArray &frame : frames)
        lines << (form == Form::Hex ? toHex(view(frame)) : frameText(frame));
    if (const QString text = lines.join(u'\n'); text != toPlainText())
        setPlainText(text);
}

} // namespace Binnacle
