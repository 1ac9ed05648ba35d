#include "board.h"
#include "camera.h"

static uint16_t lines[2][SENSOR_WIDTH];
static uint32_t bytes_in_line;
/* Each counter has one writer, so neither needs a lock. */
static uint32_t lines_filled, lines_released;

/* A real sensor would overrun when both buffers are full. This one waits, so that the result does
 * not depend on the speed of the emulator. */
void timer_interrupt(void) {
  if (lines_filled - __atomic_load_n(&lines_released, __ATOMIC_ACQUIRE) == 2) return;
  uint8_t* line = (uint8_t*)lines[lines_filled % 2];
  for (uint32_t x = 0; x < bytes_in_line; ++x) {
    line[x] = (uint8_t)(scene(x, lines_filled % SENSOR_HEIGHT) >> 8);
  }
  __atomic_store_n(&lines_filled, lines_filled + 1, __ATOMIC_RELEASE);
}

void sensor_start(uint32_t line_bytes) {
  bytes_in_line = line_bytes;
  board_start_timer(2000);
}

const uint8_t* sensor_acquire_line(void) {
  while (__atomic_load_n(&lines_filled, __ATOMIC_ACQUIRE) == lines_released) __asm volatile("wfi");
  return (const uint8_t*)lines[lines_released % 2];
}

void sensor_release_line(void) {
  __atomic_store_n(&lines_released, lines_released + 1, __ATOMIC_RELEASE);
}
