// Compiling this is the test: the headers work after Arduino.h's macros, and leave them as they
// were. NOLINTBEGIN(bugprone-macro-parentheses)
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define abs(x) ((x) > 0 ? (x) : -(x))
#define constrain(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))
#define round(x) ((x) >= 0 ? (long)((x) + 0.5) : (long)((x)-0.5))
#define radians(x) ((x)*PI / 180)
#define degrees(x) ((x)*180 / PI)
#define sq(x) ((x) * (x))
#define bit(x) (1UL << (x))
#define word(...) makeWord(__VA_ARGS__)
#define F(text) (text)
#define PI 3.141592653589793
#define HIGH 1
#define LOW 0
#define INPUT 0
#define OUTPUT 1
#define DEFAULT 1
#define B0 0
#define B1 1
// NOLINTEND(bugprone-macro-parentheses)

#include <jinc/pipeline.h>

#include <jinc/camera_owning.hpp>
#include <jinc/jinc.hpp>
#include <jinc/owning.hpp>
#include <jinc/pipeline_owning.hpp>
#include <jinc/specification.hpp>
#include <jinc/threads.hpp>

namespace {

// Brackets keep a macro off a function of the same name.
constexpr auto plan = jinc::plan<std::uint8_t>(jinc::circular<5>((jinc::Cutoff::radians)(PI / 2)));
static_assert(plan.view().status() == jinc::Status::ok);
static_assert(min(1, 2.5) + max(1, 2.5) + abs(-1) + sq(2) + bit(3) == 16.5 && radians(180) == PI);

}  // namespace
