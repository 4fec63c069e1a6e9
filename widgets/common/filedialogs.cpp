#include "widgets/common/filedialogs.h"

#include <QFileDialog>

namespace Binnacle {

namespace {

void openFileDialog(QFileDialog *dialog, PathCallback chosen)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, dialog->parentWidget(), std::move(chosen));
    dialog->open();
}

} // namespace

void askWhereToSave(QWidget *parent, const QString &title, const QString &suggestion,
                    const QString &filter, PathCallback chosen)
{
    auto *dialog = new QFileDialog(parent, title, suggestion, filter);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    openFileDialog(dialog, std::move(chosen));
}

void askWhatToOpen(QWidget *parent, const QString &title, const QString &filter,
                   PathCallback chosen)
{
    auto *dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setFileMode(QFileDialog::ExistingFile);
    openFileDialog(dialog, std::move(chosen));
}

} // namespace Binnacle
