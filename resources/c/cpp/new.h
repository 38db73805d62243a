#pragma once

#pragma pack(push, 8)
#include <new>
#pragma pack(pop)

using std::bad_alloc, std::new_handler, std::set_new_handler;
