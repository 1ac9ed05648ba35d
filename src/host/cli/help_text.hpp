#pragma once

// What --help prints below the options.
namespace jinc::cli::help {

inline constexpr const char* program = R"(Examples:
  jinc filter photo.png soft.png --cutoff 0.5
  jinc resize photo.jpg small.jpg --to 800x
  jinc kernel --cutoff 0.25 --size 41 -o taps.csv
  jinc response --pass 0.2 --stop 0.3 --attenuation 50 -o response.png

'jinc COMMAND --help' lists a command's options.
Exit status: 0 done, 1 bad data or I/O, 2 bad usage.)";

inline constexpr const char* filter =
    R"(IN is recognised by its content: Netpbm, PAM, PFM, PNG, JPEG, TIFF or Y4M. OUT goes by its
extension: .pbm .pgm .ppm .pnm .pam .pfm .png .jpg .tif .y4m .yuv .raw. With none, or as '-', it
has IN's format.

Examples:
  jinc filter photo.png soft.png --cutoff 0.5
  jinc filter photo.jpg small.jpg --decimate 4 --centered
  jinc filter photo.png crisp.png --cutoff 0.4 --unsharp 0.8
  jinc filter photo.png custom.png --kernel taps.csv
  jinc filter cam.yuv cam.jpg --raw yuyv --width 640 --height 480 --decimate 2 --linear
  jinc filter frame.raw frame.pgm --raw srggb10p --width 1920 --height 1080 --cutoff 0.4
  ffmpeg -i in.mp4 -f yuv4mpegpipe - | jinc filter - - --cutoff 0.5 | ffmpeg -i - out.mp4)";

inline constexpr const char* resize =
    R"(IN and OUT are as for 'jinc filter'. Sizes and crops refer to the picture as it is displayed.

Examples:
  jinc resize photo.jpg thumbnail.jpg --to 400x
  jinc resize photo.jpg model.png --to 224x224 --fit cover
  jinc resize icon.png large.png --to 400% --filter lanczos4-sharpest
  jinc resize cam.yuv cam.png --raw yuyv --width 640 --height 480 --to 96x96 --output-format grey
  ffmpeg -i in.mp4 -f yuv4mpegpipe - | jinc resize - - --to x720 | ffmpeg -i - out.mp4)";

inline constexpr const char* kernel =
    R"(With --raw, --width and --height, it writes the whole job of 'jinc filter' or 'jinc resize' as a
C header. The options for sizes, borders and colour need those three.

Examples:
  jinc kernel --cutoff 1 --size 11 --window none --no-normalize
  jinc kernel --cutoff 0.25 -o kernel.png
  jinc kernel --cutoff 0.5 --size 11 --depth 10 --name half_band -o half_band.h
  jinc kernel --raw yuyv --width 640 --height 480 --to 96x96 --output-format grey -o job.h)";

inline constexpr const char* response =
    R"(With --raw, --width and --height, the cost is that of the whole job of 'jinc filter' or
'jinc resize'. The options for sizes, borders and colour need those three.

Examples:
  jinc response --cutoff 0.25 --size 41
  jinc response --cutoff 0.5 --depth 12 --width 4056
  jinc response --raw yuyv --width 640 --height 480 --decimate 2 --size 11 --least-memory
  jinc response --pass 0.2 --stop 0.3 --attenuation 50 -o response.png)";

}  // namespace jinc::cli::help
