/* Exceptions in a DLL. The unwind tables hold two absolute addresses for which lld emits no
   relocations, so they are moved here by as much as the DLL was. */

/* How libunwind's unw_proc_info_t begins. */
struct function {
  char *start, *end, *catch_table, *personality;
};

extern char __eh_frame_start[], __eh_frame_as_linked[];

int __real___unw_get_proc_info(void *cursor, struct function *function);

int __wrap___unw_get_proc_info(void *cursor, struct function *function) {
  int error = __real___unw_get_proc_info(cursor, function);
  if (error) return error;
  unsigned long distance = (unsigned long)__eh_frame_start - (unsigned long)__eh_frame_as_linked;
  if (function->catch_table) function->catch_table += distance;
  if (function->personality) function->personality += distance;
  return 0;
}
