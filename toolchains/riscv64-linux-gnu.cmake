# 64-bit RISC-V Linux. Debian: g++-riscv64-linux-gnu, and qemu-user to run the tests.
set(CMAKE_SYSTEM_PROCESSOR riscv64)
set(triple riscv64-linux-gnu)
set(emulator qemu-riscv64)
include(${CMAKE_CURRENT_LIST_DIR}/common/linux.cmake)
