/* Reset, the vector table and the system timer. All of it is common to every Cortex-M. */
#include "board.h"

/* From memory.ld. */
extern uint32_t data_in_flash[], data_start[], data_end[], bss_start[], bss_end[];
extern uint32_t stack_bottom[], stack_top[];
extern volatile uint32_t coprocessor_access;
extern volatile struct { uint32_t control, reload, current; } systick;

static const uint32_t unused_stack = 0xDEADBEEF;

void reset(void) {
  coprocessor_access |= 0xFU << 20; /* Switches on the FPU and Helium. */
  __asm volatile("dsb\n isb" ::: "memory");

  const uint32_t* initial = data_in_flash;
  for (volatile uint32_t* word = data_start; word != data_end; ++word) *word = *initial++;
  for (volatile uint32_t* word = bss_start; word != bss_end; ++word) *word = 0;

  uint32_t* in_use;
  __asm volatile("mov %0, sp" : "=r"(in_use));
  for (volatile uint32_t* word = stack_bottom; word != in_use; ++word) *word = unused_stack;

  /* No constructors are run: jinc has none, and memory.ld refuses any. */
  board_exit(firmware_main());
}

static void fault(void) {
  board_print("fault\n");
  board_exit(1);
}

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t* stack;
  void (*reset)(void);
  void (*faults[13])(void);
  void (*systick)(void);
} vectors = {stack_top, reset, {fault, fault, fault, fault, fault, fault}, timer_interrupt};

void board_start_timer(uint32_t period) {
  systick.reload = period - 1;
  systick.current = 0;
  systick.control = 7; /* On, with its interrupt, from the processor's clock. */
}

uint32_t board_timer(void) { return systick.current; }

uint32_t board_stack_used(void) {
  const uint32_t* word = stack_bottom;
  while (*word == unused_stack) ++word;
  return (uint32_t)((uintptr_t)stack_top - (uintptr_t)word);
}
