#include <fstream.h>
#include <iomanip.h>
