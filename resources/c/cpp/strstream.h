#pragma once
#include <iostream.h>

#include <strstream>

using std::istrstream, std::ostrstream, std::strstream, std::strstreambuf;
