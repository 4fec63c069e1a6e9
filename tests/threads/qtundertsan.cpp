// Debian's Qt is not built with ThreadSanitizer, which therefore cannot see that a queued call
// comes after its posting. This tells it so.

#include <QEvent>
#include <QThread>

#include <cstdarg>
#include <dlfcn.h>
#include <sched.h>

// NOLINTBEGIN(*-reserved-identifier, *-identifier-naming): the sanitizer's, whose header may be
// missing
extern "C" void __tsan_acquire(void *address);
extern "C" void __tsan_release(void *address);
extern "C" int __interceptor_clone(int (*run)(void *), void *stack, int flags, void *argument,
                                   int *parentId, void *storage, int *childId);

// Qt counts the references to a queued call itself, and its poster may be the last to let go.
extern "C" const char *__tsan_default_suppressions()
{
    return "race:QMetaObject::invokeMethodImpl\n";
}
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

// The sanitizer aborts when QProcess starts a child that shares this process's memory.
// NOLINTNEXTLINE(*-inconsistent-declaration-parameter-name): the C library's are reserved ones
extern "C" int clone(int (*run)(void *), void *stack, int flags, void *argument, ...) noexcept
{
    std::va_list more;
    va_start(more, argument);
    int *const descriptor = va_arg(more, int *);
    va_end(more);
    return __interceptor_clone(run, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor,
                               nullptr, nullptr);
}
