#ifndef JINC_STATUS_LIST_H
#define JINC_STATUS_LIST_H

/* Every status, for both languages: X(C++ name, C name, message).
 * A status's number is its position, so new ones go at the end. */
/* clang-format off */
#define JINC_STATUS_LIST(X) \
  X(ok, OK, "ok") \
  X(size_must_be_odd, SIZE_MUST_BE_ODD, "the kernel size must be odd") \
  X(size_out_of_range, SIZE_OUT_OF_RANGE, "the kernel size must be from 1 to 255") \
  X(cutoff_out_of_range, CUTOFF_OUT_OF_RANGE, "the cut-off must be above 0 and at most Nyquist (pi radians per pixel)") \
  X(beta_out_of_range, BETA_OUT_OF_RANGE, "the Kaiser beta must be from 0 to 50") \
  X(band_edges_out_of_order, BAND_EDGES_OUT_OF_ORDER, "the lower edge of a band must be above 0 and below its upper edge") \
  X(amount_out_of_range, AMOUNT_OUT_OF_RANGE, "the sharpening amount must be from 0 to 100") \
  X(sampling_out_of_range, SAMPLING_OUT_OF_RANGE, "sampling steps must be from 1 to 16, and a shift must not take the kernel past size 255") \
  X(sum_too_near_zero, SUM_TOO_NEAR_ZERO, "the kernel's sum is too near 0 to normalise") \
  X(tap_not_finite, TAP_NOT_FINITE, "a tap is infinite or not a number") \
  X(gain_too_large, GAIN_TOO_LARGE, "the taps are too large to filter accurately") \
  X(max_value_out_of_range, MAX_VALUE_OUT_OF_RANGE, "the maximum value does not fit the sample type") \
  X(offset_out_of_range, OFFSET_OUT_OF_RANGE, "the offset must be from -1000000 to 1000000") \
  X(anti_ringing_out_of_range, ANTI_RINGING_OUT_OF_RANGE, "the anti-ringing strength must be from 0 to 1") \
  X(unknown_enumerator, UNKNOWN_ENUMERATOR, "an option holds a value that its enumeration does not have") \
  X(null_pointer, NULL_POINTER, "a required pointer is null") \
  X(buffer_too_small, BUFFER_TOO_SMALL, "a buffer is too small") \
  X(workspace_too_small, WORKSPACE_TOO_SMALL, "the workspace is too small") \
  X(misaligned, MISALIGNED, "a pointer or stride is not aligned for its type") \
  X(table_damaged, TABLE_DAMAGED, "the plan table is truncated, edited or not a plan table") \
  X(table_version_unknown, TABLE_VERSION_UNKNOWN, "the plan table has a format version that this release does not know") \
  X(sample_type_mismatch, SAMPLE_TYPE_MISMATCH, "the plan was made for another sample type") \
  X(width_out_of_range, WIDTH_OUT_OF_RANGE, "the width must be from 1 to 1048576, and within what the stream was sized for") \
  X(height_out_of_range, HEIGHT_OUT_OF_RANGE, "the height must be at least 1") \
  X(channels_out_of_range, CHANNELS_OUT_OF_RANGE, "the number of channels must be from 1 to 4") \
  X(decimation_out_of_range, DECIMATION_OUT_OF_RANGE, "the decimation must be from 1 to 16") \
  X(border_value_out_of_range, BORDER_VALUE_OUT_OF_RANGE, "the border value must be a value that a sample can hold") \
  X(backend_unavailable, BACKEND_UNAVAILABLE, "this CPU or this build does not have that back end") \
  X(stride_too_small, STRIDE_TOO_SMALL, "the stride is shorter than a row") \
  X(row_length_mismatch, ROW_LENGTH_MISMATCH, "the row does not have the stream's length") \
  X(frame_size_mismatch, FRAME_SIZE_MISMATCH, "the destination does not have the size of the output") \
  X(stripe_out_of_range, STRIPE_OUT_OF_RANGE, "the stripe is not within the destination") \
  X(stripe_in_place, STRIPE_IN_PLACE, "a stripe cannot be filtered in place") \
  X(not_initialized, NOT_INITIALIZED, "the plan or stream has not been initialised") \
  X(output_pending, OUTPUT_PENDING, "an output row must be read first") \
  X(no_output_ready, NO_OUTPUT_READY, "no output row is ready") \
  X(struct_size_unknown, STRUCT_SIZE_UNKNOWN, "a parameter struct's size field is not set, or it sets options that this release does not know") \
  X(geometry_unfit_for_format, GEOMETRY_UNFIT_FOR_FORMAT, "the width, height or stride does not suit the pixel format") \
  X(specification_out_of_range, SPECIFICATION_OUT_OF_RANGE, "a specification needs 0 < pass < 1, pass < stop <= 1.414 and an attenuation above 0 dB") \
  X(specification_unreachable, SPECIFICATION_UNREACHABLE, "no kernel within the size limit meets the specification") \
  X(format_unknown, FORMAT_UNKNOWN, "no pixel format has that name, or that layout with that depth, packing and subsampling") \
  X(padded_height_too_small, PADDED_HEIGHT_TOO_SMALL, "the padded height is less than the height") \
  X(frame_too_large, FRAME_TOO_LARGE, "the frame is too large to address") \
  X(plane_out_of_range, PLANE_OUT_OF_RANGE, "the pixel format does not have that plane") \
  X(bayer_interlaced, BAYER_INTERLACED, "a Bayer mosaic cannot be interlaced") \
  X(centering_needs_design, CENTERING_NEEDS_DESIGN, "a kernel of your own is used as given, so it cannot centre the grid") \
  X(anti_ringing_unsuited, ANTI_RINGING_UNSUITED, "anti-ringing needs a filter that keeps brightness: taps that sum to about 1, and no offset") \
  X(tolerance_out_of_range, TOLERANCE_OUT_OF_RANGE, "the tolerance must be from 1 to 4096 levels") \
  X(resize_size_out_of_range, RESIZE_SIZE_OUT_OF_RANGE, "to resize, each width and height must be from 1 to 1048576") \
  X(reduction_too_large, REDUCTION_TOO_LARGE, "a picture can be reduced by at most 65536 to 1") \
  X(crop_out_of_range, CROP_OUT_OF_RANGE, "the crop must lie within the picture, and not be empty") \
  X(blur_out_of_range, BLUR_OUT_OF_RANGE, "the blur must be from 0.75 to 8") \
  X(levels_unfit_for_format, LEVELS_UNFIT_FOR_FORMAT, "limited range needs integer YUV or grey, and a maximum value needs full-range grey, RGB or Bayer with enough bits") \
  X(bayer_not_convertible, BAYER_NOT_CONVERTIBLE, "a Bayer mosaic converts only to and from a mosaic of the same order: there is no demosaicing") \
  X(channels_not_colors, CHANNELS_NOT_COLORS, "channels that are not grey, RGB or YUV cannot be converted to other channels, or to linear light") \
  X(background_out_of_range, BACKGROUND_OUT_OF_RANGE, "each of the background's values must be from 0 to 1") \
  X(pixel_aspect_out_of_range, PIXEL_ASPECT_OUT_OF_RANGE, "the pixel aspect must be from 0.001 to 1000") \
  X(resize_with_filter, RESIZE_WITH_FILTER, "a resize has its own kernel, border and anti-ringing, and takes no design, taps, decimation or offset") \
  X(resize_in_place, RESIZE_IN_PLACE, "in place, this resize would overwrite rows that it has not read")
/* clang-format on */

#endif
