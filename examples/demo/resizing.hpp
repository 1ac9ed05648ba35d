#pragma once

#include <filesystem>

/// Draws what a round kernel changes in a resize, and prints how long one takes.
void show_resizing(const std::filesystem::path& folder);
