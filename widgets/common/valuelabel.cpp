#include "widgets/common/valuelabel.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QToolTip>

namespace Binnacle {

ValueLabel::ValueLabel(const QString &text, Tone tone, QWidget *parent)
    : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    display(text, tone);
}

void ValueLabel::display(const QString &text, Tone tone)
{
    if (text.isEmpty())
        setText(wordWrap() ? QString() : QStringLiteral("–"));
    else
        setText(signOf(tone) + text);
    if (std::exchange(m_tone, tone) != tone)
        update();
}

void ValueLabel::setStale(bool isStale)
{
    if (std::exchange(m_isStale, isStale) != isStale)
        update();
}

void ValueLabel::disableEliding()
{
    m_isElidingDisabled = true;
    updateGeometry();
}

QString ValueLabel::bareText() const
{
    return text().startsWith(signOf(m_tone)) ? text().sliced(signOf(m_tone).size()) : text();
}

QSize ValueLabel::minimumSizeHint() const
{
    const QSize whole = QLabel::minimumSizeHint();
    return m_isElidingDisabled ? whole
                               : QSize(3 * fontMetrics().averageCharWidth(), whole.height());
}

bool ValueLabel::event(QEvent *event)
{
    if (event->type() == QEvent::ToolTip && !wordWrap() && sizeHint().width() > width()) {
        QToolTip::showText(static_cast<QHelpEvent *>(event)->globalPos(), plainToolTip(text()),
                           this);
        return true;
    }
    return QLabel::event(event);
}

// The entries of the panel around it follow its own.
void ValueLabel::contextMenuEvent(QContextMenuEvent *event)
{
    if (isCaption() || text().isEmpty()) {
        event->ignore();
        return;
    }
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setFont(window()->font());
    menu->addAction(tr("Copy &this text"),
                    [copied = bareText()] { QGuiApplication::clipboard()->setText(copied); });
    const QWidget *panel = parentWidget();
    while (panel != nullptr && panel->contextMenuPolicy() != Qt::ActionsContextMenu)
        panel = panel->parentWidget();
    if (panel != nullptr)
        menu->addActions(panel->actions());
    menu->popup(event->globalPos());
}

// The colour is worked out here so that it follows a change of palette.
void ValueLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    QFont shown = font();
    shown.setItalic(m_isStale);
    painter.setFont(shown);
    painter.setPen(colorOf(m_isStale || !isEnabled() ? Tone::Muted : m_tone, palette()));
    const auto flags = static_cast<int>(alignment());
    if (wordWrap())
        painter.drawText(contentsRect(), flags | Qt::TextWordWrap, text());
    else
        painter.drawText(
            contentsRect(), flags,
            painter.fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 2));
}

ValueLabel *makeCaption(const QString &text)
{
    auto *label = new ValueLabel(text, Tone::Muted);
    label->disableEliding();
    label->markAsCaption();
    return label;
}

ValueLabel *makeMessageLabel()
{
    auto *label = new ValueLabel;
    label->setWordWrap(true);
    label->display({});
    return label;
}

QString asSentence(const QString &message)
{
    // A name such as elevation-mask or tcp://host keeps its spelling.
    const QString firstWord = message.section(u' ', 0, 0);
    const bool isWord = std::ranges::all_of(
        firstWord, [](QChar c) { return c.isLetter() || c == u',' || c == u';'; });
    const QString text = isWord ? message.left(1).toUpper() + message.mid(1) : message;
    const bool isJapanese =
        std::ranges::any_of(text, [](QChar c) { return c.script() == QChar::Script_Hiragana; });
    const bool isEnded = text.isEmpty() || QStringView(u".…。").contains(text.back());
    return isEnded ? text : text + (isJapanese ? u'。' : u'.');
}

QString plainToolTip(const QString &text)
{
    return QStringLiteral("<qt>%1</qt>")
        .arg(text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

} // namespace Binnacle
