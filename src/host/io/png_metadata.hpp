#pragma once

#include <string_view>

#include "io/input_file.hpp"
#include "io/metadata.hpp"

namespace jinc::io {

/// The orientation, density and colour space in an eXIf chunk, or in the text and orNT chunks in
/// which editors store Exif and XMP. Nothing for other chunks.
Metadata read_png_annotation(std::string_view type, std::string_view data);

/// The same from all such chunks from `position` on, where a chunk starts. They may follow the
/// pixels, so this looks ahead, which gives nothing in a pipe.
Metadata peek_png_annotations(const InputFile& input, std::uint64_t position);

/// Whether a gAMA, cHRM, sRGB or cICP chunk has the size and values that the standard allows.
bool is_valid_color_chunk(const PngChunk& chunk);

/// The chunks that say what `metadata` says about colour, apart from its profile.
std::vector<PngChunk> png_color_chunks(const Metadata& metadata);

}  // namespace jinc::io
