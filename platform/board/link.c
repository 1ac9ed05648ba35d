#include "board.h"
#include "camera.h"

static uint32_t crc;

void link_send(const void* row, size_t bytes) {
  const uint8_t* byte = row;
  uint32_t remainder = ~crc;
  for (size_t index = 0; index < bytes; ++index) {
    remainder ^= byte[index];
    for (int bit = 0; bit < 8; ++bit) remainder = (remainder >> 1) ^ (remainder & 1) * 0xEDB88320U;
  }
  crc = ~remainder;
}

void link_end_frame(void) {
  board_report("crc", crc);
  crc = 0;
}
