// What a Node built for glibc, and its C++ library, ask for that musl lacks. The addon uses none of it.
#include <fcntl.h>
#include <stdlib.h>
#include <sys/auxv.h>

char __libc_single_threaded;
void* __libc_stack_end;
unsigned __cpu_model[4];

int fcntl64(int file, int command, void* argument) { return fcntl(file, command, argument); }
unsigned long __getauxval(unsigned long key) { return getauxval(key); }
const char* gnu_get_libc_version(void) { return "2.28"; }

// The process neither forks nor needs its threads' storage destroyed.
int __register_atfork(void) { return 0; }
int __cxa_thread_atexit_impl(void) { return 0; }
int __cpu_indicator_init(void) { return 0; }

#define NEVER_CALLED(name) \
  void name(void) { abort(); }

NEVER_CALLED(__strftime_l)
NEVER_CALLED(_dl_find_object)
NEVER_CALLED(arc4random)
NEVER_CALLED(backtrace)
NEVER_CALLED(backtrace_symbols)
NEVER_CALLED(getcontext)
NEVER_CALLED(makecontext)
NEVER_CALLED(setcontext)
