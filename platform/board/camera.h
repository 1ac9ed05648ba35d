#ifndef JINC_FIRMWARE_CAMERA_H
#define JINC_FIRMWARE_CAMERA_H

/* Stands in for a camera's hardware: a sensor whose lines arrive by interrupt in two alternating
 * buffers, and a link that takes the filtered rows. */

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { SENSOR_WIDTH = 640, SENSOR_HEIGHT = 480 };

/* What the sensor sees: rings that get finer outwards, at 16 bits. */
uint16_t scene(uint32_t x, uint32_t y);

/* A line has one or two bytes for each pixel. */
void sensor_start(uint32_t line_bytes);
/* Waits for the next line, which is yours until you release it. */
const uint8_t* sensor_acquire_line(void);
void sensor_release_line(void);

void link_send(const void* row, size_t bytes);
/* Reports the CRC-32 of all that was sent since the last call. */
void link_end_frame(void);

#ifdef __cplusplus
}
#endif

#endif
