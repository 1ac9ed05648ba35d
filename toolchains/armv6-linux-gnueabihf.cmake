# The defaults of 32-bit Raspberry Pi OS: ARMv6, with NEON if the CPU has it at run time.
# Debian's own libraries are for ARMv7, so for a Pi 1 or Zero add that system as CMAKE_SYSROOT.
set(CMAKE_SYSTEM_PROCESSOR armv6l)
set(triple arm-linux-gnueabihf)
set(emulator qemu-arm -cpu cortex-a7)
set(CMAKE_C_FLAGS_INIT "-march=armv6 -mfpu=vfp -marm")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
include(${CMAKE_CURRENT_LIST_DIR}/common/linux.cmake)
