/* The streams as they were before the standard, in the global namespace. */
#pragma once

#include <iostream>

using std::cerr, std::cin, std::clog, std::cout;
using std::dec, std::endl, std::ends, std::flush, std::hex, std::oct, std::ws;
using std::ios, std::iostream, std::istream, std::ostream, std::streambuf;
using std::streamoff, std::streampos, std::streamsize;

typedef std::iostream iostream_withassign;
typedef std::istream istream_withassign;
typedef std::ostream ostream_withassign;
