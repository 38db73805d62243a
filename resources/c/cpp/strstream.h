#pragma once
#include <iostream.h>

#pragma pack(push, 8)
#include <strstream>
#pragma pack(pop)

using std::istrstream, std::ostrstream, std::strstream, std::strstreambuf;
