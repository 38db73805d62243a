#pragma once
#include <iostream.h>

#include <iomanip>

using std::resetiosflags, std::setbase, std::setfill, std::setiosflags, std::setprecision,
    std::setw;
