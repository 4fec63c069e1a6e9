#pragma once

#include <QPlainTextEdit>

namespace Binnacle {

// The frames that are about to be sent, ready to be selected and copied.
class BytesPreview final : public QPlainTextEdit
{
    Q_OBJECT

public:
    enum class Form {
        Readable, // a sentence as text, without its line end
        Hex,
    };

    explicit BytesPreview(int lines, QWidget *parent = nullptr);

    void setFrames(const QList<QByteArray> &frames, Form form = Form::Readable);
    QSize sizeHint() const override;
};

} // namespace Binnacle
