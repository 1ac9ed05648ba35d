#include "io/netpbm_text.hpp"

#include "io/limits.hpp"
#include "io/text.hpp"

namespace jinc::io {
namespace {

constexpr std::size_t longest_word = 400;  // A PFM's scale may be any float printed with %f.

}  // namespace

NetpbmText::NetpbmText(InputFile& input) : input_(input) {
  if (input.starts_with("\xEF\xBB\xBF")) {
    input.skip(3);
  } else if (input.starts_with("\xFF\xFE") || input.starts_with("\xFE\xFF")) {
    big_endian_ = input.starts_with("\xFE");
    unit_ = 2;
    input.skip(2);
  }
}

void NetpbmText::begin_header() {
  header_start_ = input_.position();
  previous_ = 0;
  lone_carriage_return_ = false;
}

int NetpbmText::peek_raw() {
  const std::string_view bytes = input_.peek(unit_);
  if (bytes.size() < unit_) return InputFile::end;
  if (unit_ == 2 && bytes[big_endian_ ? 0 : 1] != 0) return '?';
  return static_cast<unsigned char>(bytes[big_endian_ ? 1 : 0]);
}

int NetpbmText::get_raw() {
  const int c = peek_raw();
  if (c != InputFile::end) input_.skip(unit_);
  if (header_start_) {
    if (c == InputFile::end) throw input_.error("truncated: the input ends within a header");
    if (input_.position() - *header_start_ > max_header_bytes) {
      throw header_too_long(input_.name());
    }
    lone_carriage_return_ |= previous_ == '\r' && c != '\n';
  }
  return previous_ = c;
}

int NetpbmText::get() {
  int c = get_raw();
  if (c != '#') return c;
  while (c != '\n' && c != '\r' && c != InputFile::end) c = get_raw();
  return c;
}

int NetpbmText::get_visible() {
  int c = get();
  while (is_space(c)) c = get();
  return c;
}

bool NetpbmText::has_more(bool skip_comments) {
  while (is_space(peek_raw()) || (skip_comments && peek_raw() == '#')) get();
  return !input_.at_end();
}

const std::string& NetpbmText::word() {
  word_.clear();
  for (int c = get_visible(); c != InputFile::end && !is_space(c); c = get()) {
    word_ += static_cast<char>(c);
    if (word_.size() > longest_word) throw input_.error("expected a number, not " + excerpt(word_));
  }
  return word_;
}

std::string NetpbmText::line() {
  std::string text;
  for (int c = get_raw(); c != '\n' && c != InputFile::end; c = get_raw()) {
    text += static_cast<char>(c);
  }
  return text;
}

std::int64_t NetpbmText::number(const char* what) {
  return whole_number(input_.name(), what, word());
}

}  // namespace jinc::io
