// What is taken from LLVM's libraries for C++, and how they are set up.

const cpp = (names: string) =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `${name}.cpp`);

/** By library. The slowest come first, so that all processors finish together. */
export const CPP_SOURCES: Record<string, string[]> = {
  libcxx: cpp(`
    locale ios.instantiations algorithm string iostream ios strstream regex any bind call_once chrono
    error_category exception functional hash memory new_handler new_helpers optional random_shuffle
    stdexcept system_error valarray variant vector verbose_abort`),
  libcxxabi: cpp(`
    abort_message cxa_aux_runtime cxa_default_handlers cxa_exception cxa_handlers cxa_personality
    cxa_virtual fallback_malloc private_typeinfo stdlib_exception stdlib_new_delete stdlib_stdexcept
    stdlib_typeinfo`),
  libunwind: [
    'libunwind.cpp',
    'UnwindLevel1.c',
    'UnwindLevel1-gcc-ext.c',
    'UnwindRegistersRestore.S',
    'UnwindRegistersSave.S',
  ],
};

/** For the libraries and for all code that uses them. */
export const CPP_SETTINGS = [
  ...Object.entries({
    ABI_VERSION: 1,
    ABI_NAMESPACE: '__1',
    HARDENING_MODE: '_LIBCPP_HARDENING_MODE_NONE',
    HAS_FILESYSTEM: 1,
    HAS_LOCALIZATION: 1,
    HAS_MONOTONIC_CLOCK: 1,
    HAS_MUSL_LIBC: 1,
    HAS_RANDOM_DEVICE: 0,
    HAS_TERMINAL: 0,
    HAS_THREADS: 0,
    HAS_TIME_ZONE_DATABASE: 0,
    HAS_UNICODE: 1,
    HAS_VENDOR_AVAILABILITY_ANNOTATIONS: 0,
    HAS_WIDE_CHARACTERS: 1,
    DISABLE_VISIBILITY_ANNOTATIONS: 1,
    PSTL_BACKEND_SERIAL: 1,
  }).map(([name, value]) => `-D_LIBCPP_${name}=${value}`),
  '-U__linux__',
  '-U__unix__',
  // A filebuf steps back over what it has not used, which in text mode is no count of bytes.
  '-Dfseeko=__seek_characters',
];

/** A header, a text in it, and what that becomes. They add the modes of the iostreams before the standard. */
export const HEADER_CHANGES = [
  [
    'ios',
    'typedef unsigned int openmode;',
    `$& static const openmode bin = 0x04, nocreate = 0x80;
     #if _LIBCPP_STD_VER < 23
       static const openmode noreplace = 0x40;
     #endif`,
  ],
  [
    'fstream',
    'const char* __mdstr = __make_mdstring(__mode);',
    `if (__mode & ios_base::nocreate) {
       FILE* __existing = std::fopen(__s, "r");
       if (!__existing) return nullptr;
       std::fclose(__existing);
       __mode &= ~ios_base::nocreate;
     }
     $&`,
  ],
];

/** Tells libunwind where its tables are. */
export const UNWIND_SCRIPT = `
  __eh_frame_start = ADDR(.eh_frame);
  __eh_frame_end = ADDR(.eh_frame) + SIZEOF(.eh_frame);
  __eh_frame_hdr_start = ADDR(.eh_frame_hdr);
  __eh_frame_hdr_end = ADDR(.eh_frame_hdr) + SIZEOF(.eh_frame_hdr);
`;
