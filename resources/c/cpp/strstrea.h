#include <strstream.h>
