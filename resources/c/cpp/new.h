#pragma once

#include <new>

using std::bad_alloc, std::new_handler, std::set_new_handler;
