// The language cannot tell a KernelView variable from a parameter, so only Clang's warning can.
// With -DDANGLE, `clang++ -Xclang -verify` fails unless exactly the marked lines get it.
#include <jinc/owning.hpp>

using namespace jinc;

double centre(KernelView kernel) { return kernel(0, 0); }

double use_temporaries(const Design& design) {
  double sum =
      centre(OwnedKernel(design)) + centre(OwnedKernel(design).view()) + centre(Kernel<1>{});
#ifdef DANGLE
  const KernelView a = OwnedKernel(design);         // expected-warning {{will be destroyed}}
  const KernelView b = OwnedKernel(design).view();  // expected-warning {{will be destroyed}}
  const KernelView c = Kernel<1>{};                 // expected-warning {{will be destroyed}}
  sum += centre(a) + centre(b) + centre(c);
#endif
  return sum;
}
