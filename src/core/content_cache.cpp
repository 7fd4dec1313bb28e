#include "core/content_cache.hpp"

namespace vitrine {

std::shared_ptr<const void> ContentCache::find(const std::string& name, const std::string& variant,
                                               const std::function<std::shared_ptr<const void>()>& make) {
    std::shared_ptr<Entry> entry;
    {
        const std::scoped_lock lock(mutex_);
        entry = entries_.try_emplace(name, std::make_shared<Entry>()).first->second;
        entry->age = 0;
    }
    // The table is not locked meanwhile, as content is made of other content.
    const std::scoped_lock lock(entry->making);
    if (!entry->content || entry->variant != variant) {
        entry->content.reset();
        entry->content = make();
        entry->variant = variant;
    }
    return entry->content;
}

void ContentCache::age() {
    const std::scoped_lock lock(mutex_);
    std::erase_if(entries_, [](const auto& named) {
        const std::shared_ptr<Entry>& entry = named.second;
        const std::unique_lock idle(entry->making, std::try_to_lock);
        const bool held = entry.use_count() > 1 || !idle || entry->content.use_count() > 1;
        entry->age = held ? 0 : entry->age + 1;
        return entry->age >= lifetime;
    });
}

std::size_t ContentCache::size() {
    const std::scoped_lock lock(mutex_);
    return entries_.size();
}

ContentCache& contentCache() {
    static ContentCache cache;
    return cache;
}

} // namespace vitrine
