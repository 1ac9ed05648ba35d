"""Builds the Python module with CMake; pyproject.toml has the rest."""
import importlib.util
import re
from pathlib import Path

import skbuild

options = ["-DJINC_BUILD_PYTHON=ON", "-DJINC_BUILD_TOOL=OFF", "-DJINC_BUILD_GSTREAMER=OFF",
           "-DJINC_INSTALL=OFF"]
# CMake finds a system's own pybind11 by itself.
if importlib.util.find_spec("pybind11"):
    import pybind11
    options.append(f"-Dpybind11_DIR={pybind11.get_cmake_dir()}")

version = re.findall(r"project\(jinc VERSION (\S+)", Path("CMakeLists.txt").read_text())[0]
skbuild.setup(version=version, cmake_args=options, packages=["jinc"],
              package_dir={"": "platform/python"}, cmake_install_dir="platform/python/jinc",
              package_data={"jinc": ["py.typed", "*.pyi"]}, include_package_data=False)
