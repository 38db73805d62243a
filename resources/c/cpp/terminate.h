#pragma once

#pragma pack(push, 8)
#include <exception>
#pragma pack(pop)

using std::set_terminate, std::set_unexpected, std::terminate, std::unexpected;
