#pragma once
#include <iostream.h>

#include <fstream>

using std::filebuf, std::fstream, std::ifstream, std::ofstream;
