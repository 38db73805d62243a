#pragma once

#include <exception>

using std::set_terminate, std::set_unexpected, std::terminate, std::unexpected;
