#pragma once

#pragma pack(push, 8)
#include <typeinfo>
#pragma pack(pop)

using std::bad_cast, std::bad_typeid, std::type_info;
