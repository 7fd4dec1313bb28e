#pragma once

#include "app/view_options.hpp"
#include "core/error.hpp"

/// One function a command. Each checks its arguments before it opens a context or starts long work, and throws
/// InputError or DriverError.
namespace vitrine::app {

using OptionalText = std::optional<std::string>;

/// Side B.
struct VersusOptions {
    std::vector<std::string> settings;
    OptionalText preset;
    OptionalText image;

    [[nodiscard]] bool empty() const { return settings.empty() && !preset && !image; }
};

struct ShotOptions {
    OptionalText path;
    std::optional<int> frames;
};

/// What to write of a comparison, and when it fails.
struct ErrorReportOptions {
    OptionalText sheet;
    OptionalText flipMap;
    OptionalText json;
    std::optional<double> maxMae;
    std::optional<double> maxFlip;
    std::optional<double> pixelsPerDegree;
};

struct WindowOptions {
    std::string scene;
    ViewOptions view;
    VersusOptions versus;
    std::string buffer;
    std::optional<bool> dynamicResolution;
    OptionalText device;
};
ExitStatus window(const WindowOptions& options);

struct ListOptions {
    bool json = false;
};
ExitStatus list(const ListOptions& options);

struct DescribeOptions {
    std::string scene;
    bool json = false;
};
ExitStatus describe(const DescribeOptions& options);

struct RenderOptions {
    std::string scene;
    ViewOptions view;
    OptionalText output;
    std::string buffer;
    OptionalText mesh;
    OptionalText passes;
    std::optional<int> frames;
    OptionalText json;
    OptionalText device;
};
ExitStatus render(const RenderOptions& options);

struct CompareOptions {
    std::string scene;
    ViewOptions view;
    VersusOptions versus;
    std::string buffer;
    ShotOptions shot;
    ErrorReportOptions report;
    OptionalText device;
};
ExitStatus compare(const CompareOptions& options);

struct DiffOptions {
    std::string a;
    std::string b;
    ErrorReportOptions report;
};
ExitStatus diff(const DiffOptions& options);

struct StudyOptions {
    std::string scene;
    ViewOptions view;
    std::vector<std::string> sweeps;
    std::vector<std::string> presets; ///< A further run each.
    VersusOptions versus;
    std::string buffer;
    ShotOptions shot;
    OptionalText metric;
    std::optional<double> budget;
    OptionalText passes;
    bool steady = false;
    bool tune = false;
    OptionalText vary;
    std::vector<std::string> tuningViews;
    std::optional<int> trials;
    std::string output;
    OptionalText json;
    OptionalText device;
};
ExitStatus study(const StudyOptions& options);

struct RecordOptions {
    std::string scene;
    ViewOptions view;
    VersusOptions versus;
    std::string buffer;
    ShotOptions shot;
    std::string output;
    OptionalText json;
    OptionalText device;
};
ExitStatus record(const RecordOptions& options);

struct BenchOptions {
    std::vector<std::string> scenes;
    ViewOptions view;
    std::vector<std::string> sweeps;
    std::optional<int> frames;
    bool steady = false;
    OptionalText json;
    OptionalText csv;
    OptionalText device;
};
ExitStatus bench(const BenchOptions& options);

struct CheckOptions {
    std::vector<std::string> scenes;
    OptionalText golden;
    OptionalText presets;
    OptionalText preset;
    OptionalText size;
    OptionalText tolerance;
    bool update = false;
    OptionalText report;
    OptionalText junit;
    OptionalText device;
};
ExitStatus check(const CheckOptions& options);

struct GalleryOptions {
    std::vector<std::string> scenes;
    std::string output;
    OptionalText preset;
    std::vector<std::string> settings;
    OptionalText size;
    OptionalText device;
};
ExitStatus gallery(const GalleryOptions& options);

struct InfoOptions {
    OptionalText file;
    bool json = false;
    OptionalText device;
};
ExitStatus info(const InfoOptions& options);

/// Parses the arguments and runs the command that they name.
ExitStatus runCommandLine(std::span<char*> arguments);

} // namespace vitrine::app
