#pragma once
#include <iostream.h>

#pragma pack(push, 8)
#include <iomanip>
#pragma pack(pop)

using std::resetiosflags, std::setbase, std::setfill, std::setiosflags, std::setprecision, std::setw;
