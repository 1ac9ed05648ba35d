# The libraries that the program can do without. Filtering Netpbm, Y4M and raw frames, and making
# tables, need none of them.

# jinc_optional_part(<PART> <what the program can do with it> <Debian package> <found>)
#
# Settles the option JINC_WITH_<PART>, which is AUTO, ON or OFF, and sets JINC_HAS_<PART> to 1 or 0.
function(jinc_optional_part part purpose package found)
  set(option JINC_WITH_${part})
  set(${option} AUTO CACHE STRING "Let the program ${purpose}: AUTO, ON or OFF")
  set_property(CACHE ${option} PROPERTY STRINGS AUTO ON OFF)
  set(has 0)
  if(${option} AND found)
    set(has 1)
  elseif(JINC_BUILD_TESTS)
    message(FATAL_ERROR "The tests need a program that can ${purpose} (Debian: ${package}), "
                        "and ${option} not OFF")
  elseif(${option} STREQUAL "AUTO")
    message(STATUS "jinc: the program will not ${purpose}; that needs (Debian) ${package}")
  elseif(${option})
    message(FATAL_ERROR "To ${purpose}, the program needs (Debian) ${package}; "
                        "-D${option}=OFF builds it without")
  endif()
  set(JINC_HAS_${part} ${has} PARENT_SCOPE)
endfunction()

find_package(PNG QUIET)
jinc_optional_part(PNG "read and write PNG" libpng-dev "${PNG_FOUND}")
find_package(JPEG QUIET)
jinc_optional_part(JPEG "read and write JPEG" libjpeg-dev "${JPEG_FOUND}")
# 4.5 is the first whose messages can be kept apart for each file.
find_package(TIFF 4.5 QUIET)
jinc_optional_part(TIFF "read and write TIFF" "libtiff-dev 4.5 or later" "${TIFF_FOUND}")

find_package(PkgConfig QUIET)
# Unless it is told of the target, pkg-config would give a cross build the build machine's Cairo.
if(CMAKE_CROSSCOMPILING AND NOT CMAKE_SYSROOT AND NOT DEFINED ENV{PKG_CONFIG_LIBDIR})
  set(JINC_CAIRO_FOUND OFF)
elseif(PkgConfig_FOUND AND JINC_HAS_PNG)
  pkg_check_modules(JINC_CAIRO QUIET IMPORTED_TARGET cairo fontconfig)
else()
  set(JINC_CAIRO_FOUND OFF)
endif()
jinc_optional_part(DRAWING "draw kernels and responses" "libcairo2-dev, libpng-dev and pkgconf"
                   "${JINC_CAIRO_FOUND}")
