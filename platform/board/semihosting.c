#include "board.h"

enum { WRITE_STRING = 0x04, EXIT = 0x18 };
enum { EXIT_SUCCEEDED = 0x20026, EXIT_FAILED = 0x20023 };

static void call_host(uint32_t operation, uintptr_t argument) {
  register uint32_t r0 __asm("r0") = operation;
  register uintptr_t r1 __asm("r1") = argument;
  __asm volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void board_print(const char* text) { call_host(WRITE_STRING, (uintptr_t)text); }

void board_report(const char* name, uint32_t value) {
  char digits[sizeof "4294967295"];
  char* first = digits + sizeof digits - 1;
  *first = '\0';
  do {
    *--first = (char)('0' + value % 10);
    value /= 10;
  } while (value != 0);
  board_print(name);
  board_print(": ");
  board_print(first);
  board_print("\n");
}

void board_exit(int status) {
  for (;;) call_host(EXIT, status == 0 ? EXIT_SUCCEEDED : EXIT_FAILED);
}
