// With released.txt as its argument, checks that every buffer sized for the release still serves.
// With none, prints today's sizes in that file's form.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>

#include "cases.hpp"

namespace {

using namespace jinc::test;

std::string text(const Sizes& sizes) {
  std::string joined;
  for (const std::size_t size : sizes) joined += " " + std::to_string(size);
  return joined;
}

std::map<std::string, Sizes> read_sizes(const char* path) {
  std::map<std::string, Sizes> sizes;
  std::ifstream file(path);
  for (std::string name, numbers; std::getline(file, name, ':') && std::getline(file, numbers);) {
    std::istringstream stream(numbers);
    sizes[name] = {std::istream_iterator<std::size_t>(stream), {}};
  }
  return sizes;
}

bool still_serves(const Sizes& released, const MemoryCase& today) {
  if (released.size() != today.sizes.size()) return false;
  if (today.works_in) return today.works_in(released);
  // A size of 0 says that planning failed.
  return std::ranges::equal(released, today.sizes, [](std::size_t then, std::size_t now) {
    return now != 0 && now <= then;
  });
}

}  // namespace

int main(int count, char** words) {
  if (count == 1) {
    for_each_memory_case(
        [](const MemoryCase& each) { std::cout << each.name << ':' << text(each.sizes) << '\n'; });
    return 0;
  }
  std::map<std::string, Sizes> released = read_sizes(words[1]);
  int cases = 0, failures = 0;
  for_each_memory_case([&](const MemoryCase& today) {
    ++cases;
    if (still_serves(released[today.name], today)) return;
    ++failures;
    std::cout << today.name << "\n  released:" << text(released[today.name])
              << "\n  today:   " << text(today.sizes) << '\n';
  });
  std::cout << failures << " of " << cases << " cases need more memory than the release did\n";
  return failures == 0 && released.size() == static_cast<std::size_t>(cases) ? 0 : 1;
}
