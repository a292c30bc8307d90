# One firmware, `pack.c`, on two boards: the simulator on the host, and a Cortex-M0 in QEMU.
#
#   cargo xtask c-library --chip mc33772c --wire spi --devices 1 --out host
#   cargo xtask c-simulator --out host
#   cmake -S bindings/c/example -B on-host -DBMS_DIR="$PWD/host" && cmake --build on-host && on-host/pack
#
#   cargo xtask c-library --chip mc33772c --wire spi --devices 1 --target thumbv6m-none-eabi --out m0
#   cmake -S bindings/c/example -B on-m0 -DBMS_DIR="$PWD/m0" --toolchain cortex-m0.cmake
#   cmake --build on-m0
#   qemu-system-arm -M microbit -nographic -semihosting -kernel on-m0/pack
cmake_minimum_required(VERSION 3.20)
project(pack C)

set(BMS_DIR "" CACHE PATH "The folder with libbms.a and bms.h, and on the host with the simulator's")
if(NOT EXISTS "${BMS_DIR}/bms.h")
  message(FATAL_ERROR "Give -DBMS_DIR=DIR, the --out of `cargo xtask c-library`")
endif()

add_executable(pack pack.c)
set_target_properties(pack PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_compile_options(pack PRIVATE -Wall -Wextra -Wconversion -pedantic -Werror)
target_include_directories(pack PRIVATE "${BMS_DIR}")
target_link_libraries(pack PRIVATE "${BMS_DIR}/libbms.a")
# Without this, the image holds the functions that it never calls.
target_link_options(pack PRIVATE -Wl,--gc-sections)

if(CMAKE_CROSSCOMPILING)
  target_sources(pack PRIVATE board_qemu.c)
  target_link_options(pack PRIVATE -nostdlib "-T${CMAKE_CURRENT_SOURCE_DIR}/microbit.ld")
else()
  target_sources(pack PRIVATE board_host.c)
  target_link_libraries(pack PRIVATE "${BMS_DIR}/libbms_simulator.a" m pthread dl)
endif()
