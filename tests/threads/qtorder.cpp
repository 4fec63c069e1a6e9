// Debian's Qt is not built with ThreadSanitizer, which therefore cannot see that a queued call
// comes after its posting. This tells it so.

#include <QEvent>
#include <QThread>

#include <dlfcn.h>

// NOLINTBEGIN(*-reserved-identifier, *-identifier-naming): the sanitizer's, whose header may be
// missing
extern "C" void __tsan_acquire(void *address);
extern "C" void __tsan_release(void *address);
// NOLINTEND(*-reserved-identifier, *-identifier-naming)

namespace {

bool noteDelivery(void **receiverEventAndResult)
{
    if (static_cast<QEvent *>(receiverEventAndResult[1])->type() == QEvent::MetaCall)
        __tsan_acquire(receiverEventAndResult[0]);
    return false;
}

[[maybe_unused]] const bool isRegistered =
    QInternal::registerCallback(QInternal::EventNotifyCallback, noteDelivery);

} // namespace

// Takes the place of Qt's own, through which every call to another thread goes.
bool QMetaObject::invokeMethodImpl(QObject *object, QtPrivate::QSlotObjectBase *slot,
                                   Qt::ConnectionType type, void *ret)
{
    using Invoke = bool (*)(QObject *, QtPrivate::QSlotObjectBase *, Qt::ConnectionType, void *);
    static const auto original = reinterpret_cast<Invoke>(dlsym(
        RTLD_NEXT, "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseE"
                   "N2Qt14ConnectionTypeEPv"));
    __tsan_release(object);
    return original(object, slot, type, ret);
}
