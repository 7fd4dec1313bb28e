#include "inspect/texture_ledger.hpp"

namespace vitrine::inspect {

void TextureLedger::noteWrite(GLuint texture, const Write& write) {
    Entry& entry = entries_[texture];
    std::erase_if(entry.planes, [&write](const auto& plane) {
        const auto [level, layer] = plane.first;
        return write.level.value_or(level) == level && write.layer.value_or(layer) == layer;
    });
    entry.newest.reset();
    entry.writer = write.pass;
}

std::shared_ptr<const CapturedTexture> TextureLedger::snapshot(GLuint texture, Keep keep) {
    const std::optional<TextureFacts> facts = TextureFacts::of(texture);
    if (!facts) {
        return nullptr;
    }
    Entry& entry = entries_[texture];
    if (entry.newest && (!entry.newest->dropped || keep == Keep::Never)) {
        return entry.newest;
    }
    const int levels = facts->channels() > 0 ? facts->levels : 0;
    std::size_t needed = 0;
    for (int level = 0; level < levels; ++level) {
        for (int layer = 0; layer < facts->layersAt(level); ++layer) {
            needed += entry.planes.contains({level, layer}) ? 0 : Plane::bytesFor(*facts, level);
        }
    }
    CapturedTexture captured{*facts};
    captured.writer = entry.writer;
    captured.dropped = keep == Keep::Never || (keep == Keep::IfThereIsRoom && needed > room_);
    for (int level = 0; level < levels && !captured.dropped; ++level) {
        auto& layers = captured.planes.emplace_back();
        for (int layer = 0; layer < facts->layersAt(level); ++layer) {
            std::shared_ptr<const Plane>& plane = entry.planes[{level, layer}];
            plane = plane ? plane : std::make_shared<const Plane>(texture, *facts, level, layer);
            layers.push_back(plane);
        }
    }
    room_ -= captured.dropped ? 0 : std::min(needed, room_);
    return entry.newest = std::make_shared<CapturedTexture>(std::move(captured));
}

void TextureLedger::name(GLuint texture, const std::string& buffer) {
    if (const auto entry = entries_.find(texture); entry != entries_.end() && entry->second.newest) {
        entry->second.newest->buffer = buffer;
    }
}

} // namespace vitrine::inspect
