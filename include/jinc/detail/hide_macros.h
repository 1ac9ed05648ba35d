// Arduino.h defines these as macros, which would break our headers and the standard ones that they
// include. Each public header includes this file first and restore_macros.h last; the pairs nest.
#pragma push_macro("abs")
#undef abs
#pragma push_macro("bit")
#undef bit
#pragma push_macro("constrain")
#undef constrain
#pragma push_macro("degrees")
#undef degrees
#pragma push_macro("max")
#undef max
#pragma push_macro("min")
#undef min
#pragma push_macro("radians")
#undef radians
#pragma push_macro("round")
#undef round
#pragma push_macro("sq")
#undef sq
#pragma push_macro("word")
#undef word
