include("${CMAKE_CURRENT_LIST_DIR}/twisted-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/components.cmake")

foreach(twisted_component IN LISTS twisted_FIND_COMPONENTS)
  twisted_add_component(${twisted_component})
  if(TARGET twisted::${twisted_component})
    set(twisted_${twisted_component}_FOUND TRUE)
  else()
    set(twisted_${twisted_component}_FOUND FALSE)
    if(twisted_FIND_REQUIRED_${twisted_component})
      set(twisted_FOUND FALSE)
      string(CONCAT twisted_NOT_FOUND_MESSAGE "Component '${twisted_component}' is not available. "
             "'hana' needs the headers of Boost 1.74 or later, and 'parallel' needs OpenMP. "
             "'module' needs CMake 3.28, Ninja, and GCC 15 or Clang 19 with clang-scan-deps.")
    endif()
  endif()
endforeach()
unset(twisted_component)
