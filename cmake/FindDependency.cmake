# Shared by the build and by the installed package.

# vitrine_dependency(<name> PACKAGE <apt package> HEADER <file>... [SUFFIXES <dir>...] [LIBRARY <name>...]
#                    [IMPLEMENTATION <line>...] [OPTIONAL <what is lost without it>] [LOADED])
# defines the target vitrine_dep::<name>. Several headers or libraries are alternatives. Some systems ship a single-header
# library as its header alone; the lines of IMPLEMENTATION then compile it. A LOADED library is not linked: the program
# opens it when it needs it, by the path in the macro VITRINE_<NAME>_LIBRARY.
function(vitrine_dependency name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "LOADED" "PACKAGE;OPTIONAL" "HEADER;SUFFIXES;LIBRARY;IMPLEMENTATION")
    if(TARGET vitrine_dep::${name})
        return()
    endif()
    find_path(${name}_INCLUDE_DIR NAMES ${arg_HEADER} PATH_SUFFIXES ${arg_SUFFIXES})
    if(arg_LIBRARY)
        find_library(${name}_LIBRARY NAMES ${arg_LIBRARY})
    endif()
    if(NOT ${name}_INCLUDE_DIR OR (arg_LIBRARY AND NOT ${name}_LIBRARY AND NOT arg_IMPLEMENTATION))
        if(arg_OPTIONAL)
            message(WARNING "${name} was not found (${arg_PACKAGE} on Debian or Ubuntu), so ${arg_OPTIONAL}.")
        else()
            set(missing_packages ${missing_packages} ${arg_PACKAGE} PARENT_SCOPE)
        endif()
        return()
    endif()
    add_library(vitrine_dep::${name} INTERFACE IMPORTED GLOBAL)
    target_include_directories(vitrine_dep::${name} INTERFACE "${${name}_INCLUDE_DIR}")
    if(arg_LOADED)
        vitrine_load_at_run_time(${name})
    elseif(${name}_LIBRARY)
        target_link_libraries(vitrine_dep::${name} INTERFACE "${${name}_LIBRARY}")
    elseif(arg_IMPLEMENTATION)
        list(JOIN arg_IMPLEMENTATION "\n" text)
        file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/${name}.cpp" CONTENT "${text}\n")
        add_library(${name}_compiled STATIC "${PROJECT_BINARY_DIR}/generated/${name}.cpp")
        target_include_directories(${name}_compiled SYSTEM PRIVATE "${${name}_INCLUDE_DIR}")
        target_link_libraries(vitrine_dep::${name} INTERFACE ${name}_compiled)
    endif()
endfunction()

# Names a library by its soname, which outlasts updates, and adds its Debian package to the global property
# VITRINE_LOADED_PACKAGES. A static library has no soname, and is refused.
function(vitrine_load_at_run_time name)
    execute_process(COMMAND "${CMAKE_COMMAND}" -E env LC_ALL=C "${CMAKE_OBJDUMP}" -p "${${name}_LIBRARY}"
                    OUTPUT_VARIABLE headers ERROR_QUIET)
    if(NOT headers MATCHES "SONAME +([^\n]+)")
        message(FATAL_ERROR "${${name}_LIBRARY} is no shared library. Set ${name}_LIBRARY to one, or to OFF.")
    endif()
    set(soname "${CMAKE_MATCH_1}")
    get_filename_component(folder "${${name}_LIBRARY}" DIRECTORY)
    string(TOUPPER ${name} upper)
    target_compile_definitions(vitrine_dep::${name} INTERFACE "VITRINE_${upper}_LIBRARY=\"${folder}/${soname}\"")
    string(REPLACE ".so." "" package "${soname}")
    set_property(GLOBAL APPEND PROPERTY VITRINE_LOADED_PACKAGES ${package})
endfunction()

# vitrine_require_dependencies() stops with the names of the packages that were not found.
function(vitrine_require_dependencies)
    if(missing_packages)
        list(JOIN missing_packages " " package_names)
        message(FATAL_ERROR "Missing dependencies. On Debian or Ubuntu:\n  sudo apt-get install ${package_names}")
    endif()
endfunction()
