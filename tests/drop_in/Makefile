# Firmware built as a user without CMake builds it: from the drop-in core, with the compiler's own
# floating-point defaults. Set DROP_IN, CPU, LEVEL and JINC; run it in an empty folder.
here := $(dir $(lastword $(MAKEFILE_LIST)))
board := $(here)../../platform/board
VPATH := $(DROP_IN) $(board) $(here)../firmware

CC := arm-none-eabi-gcc
CXX := arm-none-eabi-g++
CFLAGS := -mcpu=$(CPU) -mthumb -mfloat-abi=hard $(LEVEL) -ffunction-sections -fdata-sections \
          -Wall -Wextra -Werror -I. -I$(DROP_IN) -I$(board)
CXXFLAGS := $(CFLAGS) -std=gnu++20 -fno-exceptions -fno-rtti -Wno-psabi
LDFLAGS := -T$(board)/memory.ld -nostartfiles --specs=nano.specs -Wl,--gc-sections

shared := jinc_core.o jinc_simd.o link.o scene.o semihosting.o startup.o

all: example.elf example_in_c.elf designs.elf instructions.elf

%.elf: %.o $(shared)
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $^ -o $@

example.elf example_in_c.elf designs.elf: sensor.o

# Of the two sources with this name.
example.o: example.cpp
	$(CXX) $(CXXFLAGS) -c $< -o $@

example_in_c.o: example.c job.h
	$(CC) $(CFLAGS) -c $< -o $@

job.h:
	$(JINC) kernel --raw yuyv --width 640 --height 480 --to 96x96 --output-format grey \
	  --least-memory -o $@

.SECONDARY:
