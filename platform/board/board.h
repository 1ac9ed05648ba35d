#ifndef JINC_FIRMWARE_BOARD_H
#define JINC_FIRMWARE_BOARD_H

/* The little that the example needs from a Cortex-M board. */

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The application. A result other than 0 is a failure. */
int firmware_main(void);

/* Called every `period` clock ticks, at most 2^24, once the timer has been started. */
void timer_interrupt(void);
void board_start_timer(uint32_t period);
/* The ticks left until the next interrupt. */
uint32_t board_timer(void);

/* The most bytes of stack in use at any time since reset, interrupts included. */
uint32_t board_stack_used(void);

/* These reach the debugger or emulator by semihosting. A report is the line "name: value". */
void board_print(const char* text);
void board_report(const char* name, uint32_t value);
__attribute__((noreturn)) void board_exit(int status);

#ifdef __cplusplus
}
#endif

#endif
