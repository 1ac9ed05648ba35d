#ifndef JINC_TESTS_C_API_CHECK_H
#define JINC_TESTS_C_API_CHECK_H

#include <jinc/jinc.h>
#include <string.h>

void check(int passed, const char* expression, const char* file, int line);
#define CHECK(condition) check((condition), #condition, __FILE__, __LINE__)
#define CHECK_OK(call) CHECK((call) == JINC_OK)

enum { MEMORY_BYTES = 1 << 18 };

/* A 7 x 7 low-pass, whose table lasts until the next call. */
jinc_plan low_pass(jinc_sample_type type);

void test_plans(void);
void test_default_size(void);
void test_filtering(void);
void test_misuse(void);

#endif
