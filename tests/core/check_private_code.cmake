# Fails if a back end's object defines a mergeable symbol other than its own entry points. The
# linker could keep that copy, built for a newer CPU, for callers that run on any.
execute_process(COMMAND ${NM} -C --defined-only ${OBJECT} OUTPUT_VARIABLE symbols
                COMMAND_ERROR_IS_FATAL ANY)
if(NOT ENTRY_POINTS)
  set(ENTRY_POINTS backend_routine)
endif()
string(REGEX MATCHALL "[^\n]* W [^\n]*" shared "${symbols}")
if(NOT shared MATCHES "${ENTRY_POINTS}")
  message(FATAL_ERROR "${OBJECT} has no entry points")
endif()
# Clang's handler for exceptions that leave a noexcept function holds no vector code.
list(FILTER shared EXCLUDE REGEX "${ENTRY_POINTS}|__clang_call_terminate")
if(shared)
  message(FATAL_ERROR "${OBJECT} shares code with other objects: ${shared}")
endif()
