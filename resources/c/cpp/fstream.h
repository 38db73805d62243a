#pragma once
#include <iostream.h>

#pragma pack(push, 8)
#include <fstream>
#pragma pack(pop)

using std::filebuf, std::fstream, std::ifstream, std::ofstream;
