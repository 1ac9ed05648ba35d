#include "camera.h"

uint16_t scene(uint32_t x, uint32_t y) { return (uint16_t)(29 * (x * x + y * y) + 4099 * x); }
