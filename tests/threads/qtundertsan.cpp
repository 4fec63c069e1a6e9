// Debian's Qt is not built with ThreadSanitizer, which therefore cannot see that a queued call
// comes after its posting. This tells it so.

#include <QObject>

#include <cstdarg>
#include <dlfcn.h>
#include <sched.h>

// NOLINTBEGIN(*-reserved-identifier, *-identifier-naming): the sanitizer's, whose header may be
// missing
extern "C" void __tsan_acquire(void *address);
extern "C" void __tsan_release(void *address);
extern "C" int __interceptor_clone(int (*run)(void *), void *stack, int flags, void *argument,
                                   int *parentId, void *storage, int *childId);
// NOLINTEND(*-reserved-identifier, *-identifier-naming)

namespace {

// Either thread may be the one that destroys a queued call.
class OrderedCall final : public QtPrivate::QSlotObjectBase
{
public:
    explicit OrderedCall(QSlotObjectBase *inner)
        : QSlotObjectBase(perform)
        , m_inner(inner)
    {
        __tsan_release(this);
    }

private:
    static void perform(int operation, QSlotObjectBase *base, QObject *receiver, void **arguments,
                        bool * /*isEqual*/)
    {
        auto *self = static_cast<OrderedCall *>(base);
        __tsan_acquire(self);
        if (operation == Call) {
            self->m_inner->call(receiver, arguments);
            __tsan_release(self);
        } else if (operation == Destroy) {
            self->m_inner->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase *m_inner;
};

} // namespace

// Takes the place of Qt's own, through which every call to another thread goes.
bool QMetaObject::invokeMethodImpl(QObject *object, QtPrivate::QSlotObjectBase *slot,
                                   Qt::ConnectionType type, void *ret)
{
    using Invoke = bool (*)(QObject *, QtPrivate::QSlotObjectBase *, Qt::ConnectionType, void *);
    static const auto original = reinterpret_cast<Invoke>(dlsym(
        RTLD_NEXT, "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseE"
                   "N2Qt14ConnectionTypeEPv"));
    return original(object, new OrderedCall(slot), type, ret);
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
