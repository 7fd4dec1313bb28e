#include "io/model/assimp/fbx_records.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"

#include <zlib.h>

#include <memory>
#include <optional>
#include <utility>

namespace vitrine::io::assimp {
namespace {

using FbxVisitor = std::function<void(const FbxRecord&)>;

constexpr int deepestFbxRecord = 32;
constexpr std::size_t keptFbxValues = 16;

void requireFbxVersion(double version) {
    if (version < 7100.0) {
        throw InputError("it is FBX {:.1f}, and only 7.1 (2011) and later are read; export it again", version / 1000.0);
    }
}

void requireFbxDepth(int depth) {
    if (depth > deepestFbxRecord) {
        throw InputError("its records are nested beyond the limit of {}; export it again", deepestFbxRecord);
    }
}

void keep(FbxRecord& record, std::string_view value) {
    if (record.values.size() < keptFbxValues) {
        record.values.emplace_back(value.size() < 1024 ? value : "");
    }
}

/// What a zlib stream holds, if that is just `length` bytes. Of more than a few thousand, it gives only some.
std::optional<std::string> inflatedSample(std::string_view packed, std::size_t length) {
    z_stream stream{.next_in = reinterpret_cast<const Bytef*>(packed.data()),
                    .avail_in = static_cast<uInt>(packed.size())};
    int status = inflateInit(&stream);
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> owner(&stream, inflateEnd);
    std::string block(std::min<std::size_t>(length + 1, 16'384), '\0');
    while (status == Z_OK && stream.total_out <= length) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(block.size());
        status = inflate(&stream, Z_NO_FLUSH);
    }
    return status == Z_STREAM_END && stream.total_out == length ? std::optional(block) : std::nullopt;
}

class BinaryFbxWalker {
public:
    BinaryFbxWalker(std::string_view bytes, const FbxVisitor& visit) : bytes_(bytes), visit_(visit) {}

    void run() {
        take(23);
        const auto version = number<std::uint32_t>();
        requireFbxVersion(version);
        wide_ = version >= 7500;
        while (walkRecord(0)) {
        }
    }

private:
    [[noreturn]] void refuse() const {
        throw InputError("a length before byte {} does not fit what it holds; the file is damaged or cut short", at_);
    }

    std::string_view take(std::size_t count) {
        if (count > bytes_.size() - at_) {
            refuse();
        }
        return bytes_.substr(std::exchange(at_, at_ + count), count);
    }

    template <class Number>
    Number number() {
        return numberFrom<Number>(take(sizeof(Number)));
    }

    std::uint64_t offset() { return wide_ ? number<std::uint64_t>() : number<std::uint32_t>(); }

    /// False for the empty record that ends a list of them.
    bool walkRecord(int depth) {
        requireFbxDepth(depth);
        const std::uint64_t end = offset();
        const std::uint64_t count = offset();
        const std::uint64_t length = offset();
        FbxRecord record{.depth = depth, .name = take(number<std::uint8_t>())};
        if (end == 0) {
            return false;
        }
        const std::size_t start = at_;
        for (std::uint64_t i = 0; i < count; ++i) {
            const char type = number<char>();
            if (std::string_view("bcifld").find(type) != std::string_view::npos) {
                takeArray(type, record);
            } else {
                keep(record, takeValue(type));
            }
        }
        if (at_ - start != length) {
            refuse();
        }
        visit_(record);
        while (at_ < end && walkRecord(depth + 1)) {
        }
        if (at_ != end) {
            refuse();
        }
        return true;
    }

    std::string takeValue(char type) {
        switch (type) {
        case 'C':
            return fmt::to_string(number<std::uint8_t>());
        case 'Y':
            return fmt::to_string(number<std::int16_t>());
        case 'I':
            return fmt::to_string(number<std::int32_t>());
        case 'L':
            return fmt::to_string(number<std::int64_t>());
        case 'F':
            return fmt::to_string(number<float>());
        case 'D':
            return fmt::to_string(number<double>());
        case 'S':
        case 'R':
            return std::string(take(number<std::uint32_t>()).substr(0, 1024));
        default:
            refuse();
        }
    }

    void takeArray(char type, FbxRecord& record) {
        const std::size_t wide = type == 'l' || type == 'd' ? 8 : 4;
        const std::size_t count = number<std::uint32_t>();
        const std::size_t length = type == 'b' || type == 'c' ? count : wide * count;
        const auto encoding = number<std::uint32_t>();
        const std::string_view stored = take(number<std::uint32_t>());
        unpacked_ += length;
        if (unpacked_ > limits::unpackedModelBytes) {
            throw InputError("its arrays unpack to more than the limit of {} MiB; simplify it",
                             limits::unpackedModelBytes / limits::mebibyte);
        }
        const bool packed = encoding == 1 && length > 0;
        const std::optional<std::string> sample =
            packed ? inflatedSample(stored, length) : std::string(stored.substr(0, 128));
        if (encoding > 1 || !sample || (encoding == 0 && stored.size() != length)) {
            refuse();
        }
        for (std::size_t i = 0; type == 'd' && count == keptFbxValues && i < count; ++i) {
            keep(record, fmt::to_string(numberFrom<double>(std::string_view(*sample).substr(8 * i))));
        }
    }

    std::string_view bytes_;
    const FbxVisitor& visit_;
    std::size_t at_ = 0;
    bool wide_ = false;
    std::size_t unpacked_ = 0;
};

/// Text is `Name: value, value { records }`, and an array is `Name: *count { a: value, value }`.
class TextFbxWalker {
public:
    TextFbxWalker(std::string_view text, const FbxVisitor& visit) : rest_(text), visit_(visit) {}

    void run() {
        for (std::string_view token = takeToken(); !token.empty(); token = takeToken()) {
            if (token == "{" || token == "}") {
                finishRecord();
                depth_ += token == "{" ? 1 : -1;
                requireFbxDepth(depth_);
            } else if (token.ends_with(':')) {
                finishRecord();
                record_ = {.depth = depth_, .name = token.substr(0, token.size() - 1)};
            } else {
                keep(record_, token.starts_with('"') ? token.substr(1, token.size() - 2) : token);
                ++valueCount_;
            }
        }
        finishRecord();
        if (!versioned_) {
            throw InputError("it has no FBX header, so it is no FBX file; export it again");
        }
        if (depth_ != 0) {
            throw InputError("its braces do not match; the file may be cut short");
        }
    }

private:
    /// Empty at the end.
    std::string_view takeToken() {
        const auto skipTo = [this](std::size_t at) { rest_.remove_prefix(std::min(at, rest_.size())); };
        for (skipTo(rest_.find_first_not_of(" \t\n,")); rest_.starts_with(';');
             skipTo(rest_.find_first_not_of(" \t\n,"))) {
            skipTo(rest_.find('\n'));
        }
        std::size_t length = rest_.find_first_of(" \t\n,;{}\":");
        if (rest_.starts_with('"')) {
            length = rest_.find('"', 1);
            if (length++ == std::string_view::npos) {
                throw InputError("a string in it has no end; the file may be cut short");
            }
        } else if (length == 0 || (length != std::string_view::npos && rest_[length] == ':')) {
            ++length;
        }
        const std::string_view token = rest_.substr(0, length);
        skipTo(length);
        return token;
    }

    void finishRecord() {
        const FbxRecord record = std::exchange(record_, {});
        const std::size_t count = std::exchange(valueCount_, 0);
        if (record.name.empty()) {
            return;
        }
        const std::string_view first = record.values.empty() ? std::string_view() : record.values[0];
        if (record.name == "FBXVersion") {
            requireFbxVersion(parseNumber(first).value_or(0.0));
            versioned_ = true;
        }
        if (record.name == "a" && statedCount_ != static_cast<double>(count)) {
            throw InputError("an array states {} values and holds {}; the file is damaged or cut short", statedCount_,
                             count);
        }
        statedCount_ = first.starts_with('*') ? parseNumber(first.substr(1)).value_or(0.0) : 0.0;
        if (record.name == "a") {
            visit_({record.depth - 1, arrayName_, record.values});
        } else if (first.starts_with('*')) {
            arrayName_ = record.name;
        } else {
            visit_(record);
        }
    }

    std::string_view rest_;
    const FbxVisitor& visit_;
    FbxRecord record_;
    int depth_ = 0;
    std::size_t valueCount_ = 0;
    std::string_view arrayName_;
    double statedCount_ = 0.0;
    bool versioned_ = false;
};

} // namespace

bool isBinaryFbx(std::string_view bytes) {
    return bytes.starts_with("Kaydara FBX Binary");
}

void forEachFbxRecord(std::string_view bytes, const FbxVisitor& visit) {
    if (isBinaryFbx(bytes)) {
        BinaryFbxWalker(bytes, visit).run();
    } else {
        TextFbxWalker(bytes, visit).run();
    }
}

} // namespace vitrine::io::assimp
