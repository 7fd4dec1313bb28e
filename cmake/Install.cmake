# Installation and packages. The program finds its data relative to itself, so an installed tree can be moved.

install(TARGETS vitrine)
if(TARGET vitrine-dicom)
    install(TARGETS vitrine-dicom)
endif()
install(DIRECTORY shaders assets DESTINATION "${VITRINE_DATA_DESTINATION}")
install(DIRECTORY tests/golden DESTINATION "${VITRINE_DATA_DESTINATION}/tests")
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(share "${CMAKE_INSTALL_DATADIR}")
install(FILES packaging/vitrine.svg DESTINATION "${share}/icons/hicolor/scalable/apps")
install(FILES packaging/completion/vitrine.bash DESTINATION "${share}/bash-completion/completions" RENAME vitrine)
install(FILES packaging/completion/_vitrine DESTINATION "${share}/zsh/vendor-completions")
install(FILES packaging/completion/vitrine.fish DESTINATION "${share}/fish/vendor_completions.d")

# The desktop entry names the program in full, as the prefix need not be on the PATH. That is known only when
# installing. The tarball is staged somewhere other than where it will run, so there the name stands alone.
install(CODE "
    set(VITRINE_PROGRAM vitrine)
    if(NOT CMAKE_INSTALL_PREFIX MATCHES _CPack_Packages)
        get_filename_component(VITRINE_PROGRAM \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/vitrine\" ABSOLUTE)
    endif()
    configure_file(\"${PROJECT_SOURCE_DIR}/packaging/vitrine.desktop.in\" \"${PROJECT_BINARY_DIR}/vitrine.desktop\" @ONLY)")
install(FILES "${PROJECT_BINARY_DIR}/vitrine.desktop" DESTINATION "${share}/applications")

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME vitrine)
set(CPACK_PACKAGE_CONTACT "The Vitrine project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Real-time rendering techniques, with their cost and their error")
set(CPACK_PACKAGE_DESCRIPTION "Each technique is a scene to tune live, to time, and to compare with ground truth.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are opened at run time, so the linker's list lacks them.
get_property(loaded GLOBAL PROPERTY VITRINE_LOADED_PACKAGES)
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS fonts-inter libegl-mesa0 libgl1 libgl1-mesa-dri libglx-mesa0 ${loaded})
include(CPack)
