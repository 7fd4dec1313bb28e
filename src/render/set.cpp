#include "render/set.hpp"

#include "io/obj_reader.hpp"
#include "io/read_log.hpp"
#include "render/courtyard/courtyard.hpp"

#include <algorithm>
#include <mutex>

namespace vitrine {
namespace {

/// Both sides of a comparison, and every run of a sweep, show the same file.
std::shared_ptr<const Model> readShared(const std::filesystem::path& file, UpAxis up) {
    static std::mutex mutex;
    static std::tuple<std::filesystem::path, std::filesystem::file_time_type, UpAxis> lastFile;
    static std::weak_ptr<const Model> lastModel;
    static std::set<std::filesystem::path> lastSources;

    const std::scoped_lock lock(mutex);
    std::error_code ignored;
    const std::tuple identity(std::filesystem::absolute(file, ignored), std::filesystem::last_write_time(file, ignored),
                              up);
    std::shared_ptr<const Model> model = identity == lastFile ? lastModel.lock() : nullptr;
    if (!model) {
        const io::ReadLog log;
        model = std::make_shared<const Model>(io::readObj(file, up));
        lastFile = identity;
        lastModel = model;
        lastSources = log.files();
    }
    std::ranges::for_each(lastSources, io::ReadLog::note);
    return model;
}

} // namespace

Set::Set(std::shared_ptr<const Model> model)
    : model_(std::move(model)),
      staging_{.bounds = model_->bounds,
               .camera = Camera::framing(model_->bounds),
               .lengthScale = model_->bounds.diagonal() / courtyard::nominalSize,
               .warnings = model_->warnings,
               .origin = model_->origin},
      rays_(std::async(std::launch::deferred,
                       [model = model_] { return std::make_unique<const measure::RayScene>(model); })),
      ground_(model_->materials.size()) {}

Set Set::load(const Input& input, UpAxis up) {
    if (input) {
        return Set(readShared(*input, up));
    }
    Set set(courtyard::model());
    set.staging_.camera = courtyard::camera();
    set.staging_.lengthScale = 1.0F;
    return set;
}

void Set::add(Mover mover) {
    staging_.bounds.include(mover.range.min);
    staging_.bounds.include(mover.range.max);
    movers_.push_back(std::move(mover));
}

void Set::markAsGround(std::string_view material) {
    const auto found = std::ranges::find(model_->materials, material, &Material::name);
    ground_.at(static_cast<std::size_t>(found - model_->materials.begin())) = true;
}

std::span<Mover> Set::movers() {
    return movers_;
}

std::span<const Mover> Set::movers() const {
    return movers_;
}

GpuModel& Set::gpu() {
    if (!gpu_) {
        gpu_ = std::make_unique<GpuModel>(model_);
    }
    return *gpu_;
}

} // namespace vitrine
