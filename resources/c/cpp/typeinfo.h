#pragma once

#include <typeinfo>

using std::bad_cast, std::bad_typeid, std::type_info;
