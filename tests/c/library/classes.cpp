// C++, old and new. Each line is a name, a colon and what was found.

#define INCL_DOS
#include <os2.h>

#include <fstream.h>
#include <iomanip.h>
#include <new.h>
#include <stdlib.h>
#include <string.h>
#include <strstrea.h>

#include <algorithm>
#include <map>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <typeinfo>
#include <vector>

struct Shape {
  virtual ~Shape() {}
  virtual int corners() = 0;
};

struct Square : Shape {
  int corners() { return 4; }
};

struct Noisy {
  const char *line;
  ~Noisy() { cout << line << endl; }
};

struct Early {
  Early() { cout << "constructed: before main" << endl; }
} early;
Noisy late = {"destroyed: after main"};

static volatile int caught[2], finished;

static void rethrow(void *argument) {
  int own = (int)argument;
  for (int round = 0; round < 3; round++) {
    try {
      try {
        throw own;
      } catch (...) {
        DosSleep(1);
        throw;
      }
    } catch (int thrown) {
      caught[own] += thrown == own;
    }
  }
  __atomic_add_fetch(&finished, 1, __ATOMIC_SEQ_CST);
}

static void exceptions() {
  try {
    Noisy local = {"unwound: yes"};
    std::vector<int>().at(1);
  } catch (const std::out_of_range &error) {
    cout << "caught: " << error.what() << endl;
  }
  _beginthread(rethrow, NULL, 16384, (void *)1);
  rethrow(0);
  while (finished < 2) DosSleep(1);
  cout << "in threads: " << caught[0] << ' ' << caught[1] << endl;
}

static void files() {
  ofstream out("a.txt");
  for (int line = 0; line < 2000; line++) out << "line " << line << endl;
  out.close();
  ifstream in("A.TXT", ios::in | ios::nocreate);
  char text[20];
  in.getline(text, sizeof text);
  streampos second = in.tellg();
  in.getline(text, sizeof text).getline(text, sizeof text).seekg(second).getline(text, sizeof text);
  cout << "file: " << second << ' ' << text << endl;
  cout << "modes: " << !ofstream("b.txt", ios::app | ios::nocreate)
       << !ofstream("a.txt", ios::noreplace) << !ofstream("b.txt", ios::noreplace | ios::bin)
       << endl;
}

void main() {
  std::shared_ptr<Shape> shape = std::make_shared<Square>();
  cout << "types: " << shape->corners() << !!dynamic_cast<Square *>(shape.get())
       << (typeid(*shape) == typeid(Square)) << endl;

  std::map<std::string, double> prices;
  std::istringstream words("pear 1.5 apple 0.25");
  for (std::string name; words >> name;) words >> prices[name];
  std::vector<int> numbers = {3, 1, 2};
  std::sort(numbers.begin(), numbers.end());
  cout << "containers: " << prices.begin()->first << ' ' << prices["pear"] << ' ' << numbers[0]
       << endl;

  char text[40];
  ostrstream(text, sizeof text) << setw(5) << setfill('0') << hex << 255 << ' ' << setprecision(3)
                                << 3.14159 << ends;
  const char *fixed = text;
  char *blank = strchr(fixed, ' ');
  HWND none = NULL;
  cout << "old: " << text << blank << ' ' << min(none, 2) << abs(none - 3) << random(1) << endl;

  exceptions();
  files();
}
