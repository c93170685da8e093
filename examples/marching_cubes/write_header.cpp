// Writes the tables of triangles.hpp for a project in C, to the file that it is given.

#include <fstream>

#include <twisted/io.hpp>

#include "triangles.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::ofstream header{argv[1]};
  header << "#include <stdint.h>\n"
         << twisted::to_c_array("edges", edges) << twisted::to_c_array("triangles", triangles);
  header.close();
  return header ? 0 : 1;
}
