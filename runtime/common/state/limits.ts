// Limits and ranges that the kernel and programs must agree on.

export const MAX_CLIP_BYTES = 64 << 20;

/** How often in a row a thread may post to itself without asking whether there is room. */
export const MAX_UNASKED_POSTS = 32;

export const MAX_TIMERS = 4096;

/** Ids from here on are free for programs to give to their groups. */
export const FIRST_GROUP_ID = 0x8000;

/** The addresses at which executables share memory. */
export const SHARED_START = 0x1800_0000;
export const SHARED_END = 0x2000_0000;

/** The file handles that a program starts with, and the most that it can ask for. */
export const FIRST_FILE_HANDLES = 256;
export const MAX_FILE_HANDLES = 1024;
/** Open on a desktop. */
export const MAX_DISK_FILES = 4096;

/** The unit in which an executable's memory is protected and shared. */
export const PAGE_SIZE = 0x1000;
