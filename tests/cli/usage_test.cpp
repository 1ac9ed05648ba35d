#include "pictures.hpp"

using namespace jinc;
using namespace jinc::test;

TEST_CASE_FIXTURE(Scratch, "bad usage exits with 2, names the cause and writes nothing") {
  write_file("in.pgm", random_picture(4, 4).file());
  const std::pair<std::string, const char*> cases[] = {
      {"", "give --cutoff"},
      {"--cutof 0.5", "unexpected argument '--cutof'"},
      {"--cutoff 0,5", "--cutoff: expected a number"},
      {"--cutoff nan", "--cutoff: expected a number"},
      {"--cutoff 1.5", "at most Nyquist"},
      {"--cutoff 0.5 --omega 1", "--omega cannot be used with --cutoff"},
      {"--cutoff 0.5 --size 4", "must be odd"},
      {"--cutoff 0.5 --size 257", "from 1 to 255"},
      {"--cutoff 0.5 --window gauss", "hann|hamming"},
      {"--cutoff 0.5 --beta 3", "needs --window kaiser"},
      {"--cutoff 0.5 --high-pass --unsharp 1", "--unsharp cannot be used with --high-pass"},
      {"--cutoff 0.5 --high-pass --anti-ringing 1", "--anti-ringing cannot"},
      {"--cutoff 0.5 --band-pass 0.6", "lower edge"},
      {"--cutoff 0.5 --border-value 3", "needs --border constant"},
      {"--cutoff 0.5 --border constant --border-value 256", "from 0 to 255"},
      {"--cutoff 0.5 --backend helium", "jinc backends"},
      {"--cutoff 0.5 --centered", "needs --decimate"},
      {"--cutoff 0.5 --quality 80", "needs JPEG"},
      {"--cutoff 0.5 --interlaced", "need Y4M or --raw"},
      {"--decimate 17", "to 16"},
      {"--pass 0.2 --stop 0.3", "needs all of"},
      {"--cheapest-for 8", "needs all of --pass"},
      {"--pass 0.2 --stop 0.3 --attenuation 40 --cheapest-for 17", "1 to 16, or float"},
      {"--pass 0.2 --stop 0.3 --attenuation 40 --size 9", "--size cannot"},
      {"--kernel k.csv --cutoff 0.5", "--cutoff cannot be used with --kernel"},
      {"--cutoff 0.5 --width 4", "--raw"},
      {"--cutoff 0.5 --raw nv13 --width 4 --height 4", "nv12"},
      {"--cutoff 0.5 --raw y16 --width 4 --height 4 --stride 4", "takes 8"},
      {"--cutoff 0.5 --raw grey --width 4 --height 4 --padded-height 3", "at least --height"},
      {"--cutoff 0.5 --raw grey --width 100000 --height 100000", "limit"}};
  for (const auto& [flags, cause] : cases)
    check_fails("jinc filter in.pgm out.pgm " + flags, 2, cause);
  check_fails("jinc filter in.pgm out.webp --cutoff 0.5", 2, "does not write .webp");
  check_fails("jinc filter in.pgm", 2, "OUT is required");
  check_fails("jinc response --cutoff 0.5 --depth 10 --max-value 1024", 2, "1 to 1023");
  check_fails("jinc blur a b", 2, "unknown command 'blur'");
  check_fails("jinc filter - out.pgm --kernel - <in.pgm", 2, "both come from standard input");
  check_fails("jinc", 2, "no command");
  CHECK(listing() == "in.pgm");
}

TEST_CASE_FIXTURE(Scratch, "the largest size works") {
  write_file("in.pgm", "P5\n2 1\n255\nAA");
  CHECK(output_of("jinc filter in.pgm - --cutoff 0.5 --size 255") == "P5\n2 1\n255\nAA");
}

TEST_CASE_FIXTURE(Scratch, "a filter that will not do what it seems to gives a warning") {
  write_file("in.pgm", random_picture(4, 4).file());
  CHECK(contains(run("jinc filter in.pgm - --decimate 2 --unsharp 1").err, "will alias"));
  CHECK(contains(run("jinc filter in.pgm - --cutoff 0.005").err, "too small for so low a cut-off"));
  CHECK(run("jinc filter in.pgm - --decimate 2 --cutoff 0.02").err.empty());
}

TEST_CASE_FIXTURE(Scratch, "help has examples, and the version is printed") {
  for (const std::string command : {"", "filter", "kernel", "response"}) {
    CHECK(contains(output_of("jinc " + command + " --help"), "Examples:\n  jinc " + command));
  }
  CHECK(output_of("jinc --version").starts_with("jinc 1."));
}

TEST_CASE_FIXTURE(Scratch, "every listed back end runs, and gives the same pixels") {
  const std::string listed = output_of("jinc backends");
  CHECK(listed.starts_with(name(best_backend())));
  CHECK(listed.ends_with("scalar\n"));
  write_file("in.pgm", random_picture(70, 9).file());
  CHECK(output_of(
            "for b in $(jinc backends); do jinc filter in.pgm - --cutoff 0.5 --backend $b | cksum;"
            "done | uniq | wc -l") == "1\n");
}

TEST_CASE_FIXTURE(Scratch, "--verbose describes the plan on standard error") {
  write_file("in.pgm", random_picture(4, 4).file());
  const Outcome outcome = run("jinc filter in.pgm - --cutoff 0.5 --size 11 --verbose");
  CHECK(outcome.out == output_of("jinc filter in.pgm - --cutoff 0.5 --size 11"));
  for (const char* line :
       {"algorithm: ", "rank: ", "error bound: 0.", "workspace: ", "latency: 5 rows"}) {
    CHECK(contains(outcome.err, line));
  }
}
