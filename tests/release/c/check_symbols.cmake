# Fails unless LIBRARY exports every released C function; a shared one under the released version.
execute_process(COMMAND ${NM} ${LIBRARY} --defined-only --extern-only ${DYNAMIC}
                OUTPUT_VARIABLE exported COMMAND_ERROR_IS_FATAL ANY)
if(DYNAMIC)
  set(version "@@?JINC_1")
endif()
file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/released/symbols.txt symbols)
foreach(symbol IN LISTS symbols)
  if(NOT exported MATCHES " T ${symbol}${version}\n")
    message(SEND_ERROR "${symbol} is not exported")
  endif()
endforeach()
