/* malloc, for programs that make small mistakes.

   Nothing that it relies on lies between the blocks, and each has some slack, so a short overrun
   harms nothing. A freed block keeps its contents and is the last to be used again. Freeing what is
   no block in use does nothing.

   An arena is an object of DosAllocMem's, which begins at a multiple of 64 KB. It has a header, and
   then either many blocks of one size or one large block. */

#include <stdint.h>

#include "dos-layer.h"

#define GRANULE 0x10000u
#define HEADER_SIZE 1024u
#define STEP 16u
#define SLACK 8u
#define MAX_SMALL 16384u
#define MAX_SIZE 0x7f000000u
#define CLASSES 40
#define RESTING_ARENAS 8
#define MAX_RESTING_SIZE (4u << 20)

struct arena {
  /* Among those of its class that have a free block. */
  struct arena *next, *previous;
  size_t size, block_size;
  unsigned blocks, used;
  /* Where the search for a free block goes on. */
  unsigned cursor;
  uint8_t is_used[GRANULE / STEP / 8];
};

static struct arena *with_room[CLASSES];
/* Empty ones that are not given back yet, the oldest first. */
static struct arena *resting[RESTING_ARENAS];
static unsigned resting_count;
/* By granule. */
static uint8_t is_arena[0x10000 / 8];
static volatile int lock;

static int bit(const uint8_t *bits, unsigned index) { return bits[index / 8] >> index % 8 & 1; }
static void flip(uint8_t *bits, unsigned index) { bits[index / 8] ^= 1 << index % 8; }
static size_t round_up(size_t size, size_t unit) { return (size + unit - 1) & -unit; }

/* Sizes go up in steps of 16 to 128, and then in four steps for each doubling. */
static unsigned step_shift(size_t size) { return size <= 128 ? 4 : 29 - __builtin_clz(size - 1); }
static unsigned class_of(size_t size) {
  return (step_shift(size) - 4) * 4 + ((size - 1) >> step_shift(size));
}

static void link_arena(struct arena *arena) {
  struct arena **head = &with_room[class_of(arena->block_size)];
  arena->previous = NULL;
  arena->next = *head;
  if (*head) (*head)->previous = arena;
  *head = arena;
}

static void unlink_arena(struct arena *arena) {
  if (arena->next) arena->next->previous = arena->previous;
  if (arena->previous) arena->previous->next = arena->next;
  else with_room[class_of(arena->block_size)] = arena->next;
}

static struct arena *wake(unsigned index) {
  struct arena *arena = resting[index];
  memmove(resting + index, resting + index + 1, (--resting_count - index) * sizeof *resting);
  return arena;
}

static void give_back(struct arena *arena) {
  flip(is_arena, (uintptr_t)arena / GRANULE);
  DosFreeMem(arena);
}

static void give_back_resting(void) {
  while (resting_count) give_back(wake(0));
}

static void retire(struct arena *arena) {
  if (arena->size > MAX_RESTING_SIZE) return give_back(arena);
  if (resting_count == RESTING_ARENAS) give_back(wake(0));
  resting[resting_count++] = arena;
}

static struct arena *get_memory(size_t size) {
  for (unsigned index = 0; index + 1 < resting_count; index++)
    if (resting[index]->size == size) return wake(index);
  void *memory;
  if (DosAllocMem(&memory, size, PAG_READ | PAG_WRITE | PAG_COMMIT)) {
    give_back_resting();
    if (DosAllocMem(&memory, size, PAG_READ | PAG_WRITE | PAG_COMMIT)) return NULL;
  }
  flip(is_arena, (uintptr_t)memory / GRANULE);
  return memory;
}

static struct arena *new_arena(size_t size, size_t block_size) {
  struct arena *arena = get_memory(size);
  if (arena)
    *arena = (struct arena){
        .size = size, .block_size = block_size, .blocks = (size - HEADER_SIZE) / block_size};
  return arena;
}

static void *take_block(struct arena *arena) {
  unsigned index = arena->cursor;
  for (;; index++) {
    if (index >= arena->blocks) index = 0;
    if (arena->is_used[index / 8] == 0xff) index |= 7;
    else if (!bit(arena->is_used, index)) break;
  }
  flip(arena->is_used, index);
  arena->cursor = index + 1;
  arena->used++;
  return (char *)arena + HEADER_SIZE + index * arena->block_size;
}

static void *allocate_small(size_t size) {
  struct arena *arena = with_room[class_of(size)];
  if (!arena) {
    arena = new_arena(GRANULE, round_up(size, 1 << step_shift(size)));
    if (!arena) return NULL;
    link_arena(arena);
  }
  void *block = take_block(arena);
  if (arena->used == arena->blocks) unlink_arena(arena);
  return block;
}

static void *allocate_large(size_t size) {
  size_t whole = round_up(HEADER_SIZE + size, GRANULE);
  struct arena *arena = new_arena(whole, whole - HEADER_SIZE);
  return arena ? take_block(arena) : NULL;
}

static void *allocate(size_t size, size_t alignment) {
  void *block = NULL;
  if (size <= MAX_SIZE) {
    size = round_up(size + SLACK, alignment);
    __lock(&lock);
    block = size <= MAX_SMALL ? allocate_small(size) : allocate_large(size);
    __unlock(&lock);
  }
  if (!block) errno = ENOMEM;
  return block;
}

/* The arena in which a block begins at that address, whether it is in use or not. */
static struct arena *arena_of(void *block, unsigned *index) {
  uintptr_t address = (uintptr_t)block, offset = address % GRANULE - HEADER_SIZE;
  if (!bit(is_arena, address / GRANULE) || offset >= GRANULE) return NULL;
  struct arena *arena = (struct arena *)(address & -GRANULE);
  *index = offset / arena->block_size;
  return *index < arena->blocks && *index * arena->block_size == offset ? arena : NULL;
}

static void release_block(struct arena *arena, unsigned index) {
  flip(arena->is_used, index);
  if (arena->block_size > MAX_SMALL) return retire(arena);
  if (arena->used-- == arena->blocks) link_arena(arena);
  if (arena->used || !(arena->next || arena->previous)) return;
  unlink_arena(arena);
  retire(arena);
}

PUBLIC void *malloc(size_t size) { return allocate(size, STEP); }

PUBLIC void free(void *block) {
  unsigned index;
  __lock(&lock);
  struct arena *arena = arena_of(block, &index);
  if (arena && bit(arena->is_used, index)) release_block(arena, index);
  __unlock(&lock);
}

PUBLIC void *calloc(size_t count, size_t size) {
  if (__builtin_mul_overflow(count, size, &size)) size = SIZE_MAX;
  void *block = malloc(size);
  return block ? memset(block, 0, size) : NULL;
}

PUBLIC size_t _msize(void *block) {
  unsigned index;
  struct arena *arena = arena_of(block, &index);
  return arena ? arena->block_size - SLACK : 0;
}

PUBLIC void *realloc(void *block, size_t size) {
  if (!block) return malloc(size);
  if (!size) {
    free(block);
    return NULL;
  }
  size_t room = _msize(block);
  if (!room) {
    errno = EINVAL;
    return NULL;
  }
  if (size <= room && size >= room / 4) return block;
  void *moved = malloc(size);
  if (!moved) return NULL;
  memcpy(moved, block, __min(size, room));
  free(block);
  return moved;
}

/* A size that is a multiple of the alignment stays one when it is rounded up to its class. */
PUBLIC void *aligned_alloc(size_t alignment, size_t size) {
  if (alignment <= HEADER_SIZE && !(alignment & (alignment - 1)))
    return allocate(size, __max(alignment, STEP));
  errno = EINVAL;
  return NULL;
}

PUBLIC int posix_memalign(void **block, size_t alignment, size_t size) {
  *block = aligned_alloc(alignment, size);
  return *block ? 0 : errno;
}

PUBLIC int _heapmin(void) {
  __lock(&lock);
  give_back_resting();
  __unlock(&lock);
  return 0;
}

/* musl's names for its own use. */
void *__libc_malloc(size_t size) { return malloc(size); }
void *__libc_calloc(size_t count, size_t size) { return calloc(count, size); }
void __libc_free(void *block) { free(block); }
