/* Both mps2-an386 (Cortex-M4) and mps3-an547 (Cortex-M55) have memory at these addresses. */
MEMORY {
  flash (rx) : ORIGIN = 0x00000000, LENGTH = 512K
  ram (rw)   : ORIGIN = 0x20000000, LENGTH = 512K
}

systick = 0xE000E010;
coprocessor_access = 0xE000ED88;

ENTRY(reset)

SECTIONS {
  .text : {
    KEEP(*(.vectors))
    *(.text .text.* .rodata .rodata.*)
  } > flash
  .ARM.exidx : { *(.ARM.exidx*) } > flash
  .init_array : { KEEP(*(.preinit_array* .init_array*)) } > flash

  /* First in RAM, so that an overflow cannot run into data. */
  .stack (NOLOAD) : {
    stack_bottom = .;
    . += 16K;
    stack_top = .;
  } > ram

  .data : ALIGN(4) {
    data_start = .;
    *(.data .data.*)
    data_end = ALIGN(4);
  } > ram AT > flash
  data_in_flash = LOADADDR(.data);

  .bss (NOLOAD) : ALIGN(4) {
    bss_start = .;
    *(.bss .bss.* COMMON)
    bss_end = ALIGN(4);
  } > ram
}

ASSERT(SIZEOF(.init_array) == 0, "the start-up code runs no static constructors")
