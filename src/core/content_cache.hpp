#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>

namespace vitrine {

/// Keeps what is expensive to generate, so that scenes, and both sides of a comparison, share it. Safe on any thread.
class ContentCache {
public:
    /// What nobody holds is dropped once `age` has been called this often since it was last asked for. Until then a
    /// plain reference to it stays valid, which is long enough to build something from it.
    static constexpr int lifetime = 3;

    /// The content of that name, made by `make` if it is not there. A name holds one `variant` at a time. Others who
    /// ask meanwhile wait. If `make` throws, the next to ask tries again.
    template <class Make, class Content = std::invoke_result_t<const Make&>>
    [[nodiscard]] std::shared_ptr<const Content> get(const std::string& name, const Make& make,
                                                     const std::string& variant = {}) {
        return std::static_pointer_cast<const Content>(
            find(name, variant, [&make] { return std::make_shared<const Content>(make()); }));
    }

    /// The program calls this whenever it has opened a scene.
    void age();
    [[nodiscard]] std::size_t size();

private:
    struct Entry {
        std::mutex making;
        std::shared_ptr<const void> content;
        std::string variant;
        int age = 0;
    };

    std::shared_ptr<const void> find(const std::string& name, const std::string& variant,
                                     const std::function<std::shared_ptr<const void>()>& make);

    std::mutex mutex_;
    std::map<std::string, std::shared_ptr<Entry>> entries_;
};

/// The one that all built-in content and tables use.
[[nodiscard]] ContentCache& contentCache();

} // namespace vitrine
