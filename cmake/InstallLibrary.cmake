# The library, its headers and its CMake package. `cmake --install build --component library` installs these alone.

include(CMakePackageConfigHelpers)
set(headers "${CMAKE_INSTALL_INCLUDEDIR}/vitrine")
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Vitrine")

install(TARGETS vitrine_glad ${VITRINE_LIBRARY_TARGETS} EXPORT VitrineTargets
        ARCHIVE COMPONENT library INCLUDES DESTINATION "${headers}")
install(DIRECTORY src/core src/geometry src/gl src/gpu src/techniques DESTINATION "${headers}" COMPONENT library
        FILES_MATCHING PATTERN "*.hpp")
# Headers include the uniform layouts, and a few formulas, from the shaders.
install(DIRECTORY shaders DESTINATION "${headers}" COMPONENT library FILES_MATCHING PATTERN "*.glsl")
install(DIRECTORY "${glad_dir}/include/" DESTINATION "${headers}" COMPONENT library)

write_basic_package_version_file("${PROJECT_BINARY_DIR}/VitrineConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(EXPORT VitrineTargets NAMESPACE Vitrine:: DESTINATION "${package}" COMPONENT library)
install(FILES cmake/VitrineConfig.cmake cmake/FindDependency.cmake "${PROJECT_BINARY_DIR}/VitrineConfigVersion.cmake"
        DESTINATION "${package}" COMPONENT library)
