#include "ui/search.hpp"

#include "core/text.hpp"
#include "scene/tour.hpp"

namespace vitrine::ui {
namespace {

/// The plain letters under U+00C0 to U+017F, as their Unicode names have them.
constexpr std::string_view plainLetters = "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
                                          "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
                                          "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(plainLetters.size() == 0x180 - 0xC0);

/// " jose maria " of "José-María".
std::string searchWords(std::string_view text) {
    std::string words = " ";
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        char letter =
            byte >= 0x80 || std::isalnum(byte) != 0 || byte == '+' ? static_cast<char>(std::tolower(byte)) : ' ';
        if (byte >= 0xC3 && byte <= 0xC5 && utf8SequenceLength(text.substr(at)) == 2) {
            letter = plainLetters[((byte - 0xC3U) << 6U) | (static_cast<unsigned char>(text[++at]) & 0x3FU)];
        }
        if (letter != ' ' || !words.ends_with(' ')) {
            words += letter;
        }
    }
    return words.ends_with(' ') ? words : words + ' ';
}

bool holds(std::string_view words, std::string_view part) {
    return words.find(part) != std::string_view::npos;
}

using Levers = std::vector<std::pair<Parameter*, Value>>;

/// Every value of each choice and toggle that can be seen now, and needs no new load.
Levers leversOf(Parameters& parameters) {
    Levers levers;
    for (Parameter& parameter : parameters) {
        if (!parameter.applies() || parameter.steersLoading()) {
            continue;
        }
        for (const Option& option : parameter.options()) {
            levers.emplace_back(&parameter, option.name);
        }
        if (parameter.type() == ParameterType::Toggle) {
            levers.emplace_back(&parameter, !std::get<bool>(parameter.value()));
        }
    }
    return levers;
}

/// Tries every way to change up to `depth` settings, and leaves the first that works.
// NOLINTNEXTLINE(misc-no-recursion): the depth is two at most
bool makeApply(const Parameter& wanted, Parameters& parameters, int depth) {
    if (wanted.applies() || depth == 0) {
        return wanted.applies();
    }
    for (const auto& [lever, value] : leversOf(parameters)) {
        const Value before = lever->value();
        lever->assign(value);
        if (value != before && makeApply(wanted, parameters, depth - 1)) {
            return true;
        }
        lever->assign(before);
    }
    return false;
}

} // namespace

SearchIndex::SearchIndex() {
    using Kind = Findable::Kind;
    std::map<std::pair<std::string, std::string>, std::size_t> sceneCounts; // By a parameter's name and help.
    std::deque<SceneInstance> blanks;
    for (const SceneInfo& scene : allScenes()) {
        for (const Parameter& parameter : blanks.emplace_back(scene).parameters()) {
            ++sceneCounts[{parameter.name(), parameter.help()}];
        }
    }
    for (const SceneInstance& blank : blanks) {
        const SceneInfo& scene = blank.info();
        add({.scene = &scene,
             .name = scene.id,
             .help = scene.summary,
             .aliases = fmt::format("{},{}", scene.title, scene.aliases),
             .lesson = scene.family + " " + scene.lesson});
        for (const Parameter& parameter : blank.parameters()) {
            const std::string& name = parameter.name();
            const bool common = sceneCounts[{name, parameter.help()}] > std::max<std::size_t>(blanks.size() / 2, 1);
            add({.kind = Kind::Parameter,
                 .scene = &scene,
                 .name = name,
                 .parameter = name,
                 .help = parameter.help(),
                 .common = common});
            for (const Option& option : parameter.options()) {
                add({name == "method" ? Kind::Method : Kind::Choice, &scene, option.name, name, option.help,
                     option.credit, option.aliases, option.lesson, common});
            }
        }
        for (const Preset& preset : tourOf(scene)) {
            add({.kind = Kind::Preset, .scene = &scene, .name = preset.name, .help = preset.caption});
        }
    }
}

void SearchIndex::add(Findable findable) {
    Words words{.names = {searchWords(findable.name)},
                .credit = searchWords(findable.credit),
                .prose = searchWords(fmt::format("{} {} {}", findable.help, findable.lesson, findable.parameter))};
    std::ranges::transform(split(findable.aliases, ','), std::back_inserter(words.names), searchWords);
    entries_.emplace_back(std::move(findable), std::move(words));
}

std::vector<const Findable*> SearchIndex::find(std::string_view query, const SceneInfo& present) const {
    const std::string whole = searchWords(query);
    const std::vector<std::string> parts = split(trim(whole), ' ');
    const auto scoreOf = [&](const Words& words) {
        const auto named = [&words](const std::string& part) {
            return std::ranges::any_of(words.names, [&part](const std::string& name) { return holds(name, part); });
        };
        int least = std::ranges::count(words.names, whole) > 0 ? 5 : 4;
        for (const std::string& part : parts) {
            const std::array fits{true, holds(words.prose, " " + part), holds(words.credit, " " + part),
                                  named(" " + part), named(" " + part + " ")};
            const auto best = static_cast<int>(fits.rend() - std::ranges::find(fits.rbegin(), fits.rend(), true)) - 1;
            least = best < 4 ? std::min(least, best) : least;
        }
        return least;
    };
    std::vector<std::pair<int, const Findable*>> scored;
    for (const auto& [findable, words] : entries_) {
        if (const int score = whole != " " && (!findable.common || findable.scene == &present) ? scoreOf(words) : 0;
            score > 0) {
            scored.emplace_back(score, &findable);
        }
    }
    std::ranges::stable_sort(scored, {}, [&present](const auto& match) {
        return std::tuple(-match.first, match.second->kind, match.second->scene != &present);
    });
    std::vector<const Findable*> found;
    std::ranges::transform(scored, std::back_inserter(found), [](const auto& match) { return match.second; });
    return found;
}

void bringIntoEffect(const Findable& match, SceneInstance& instance) {
    if (match.parameter.empty()) {
        return;
    }
    Parameters& parameters = instance.parameters();
    Parameter& wanted = parameters[match.parameter];
    bool applies = false;
    for (int depth = 0; depth <= 2 && !applies; ++depth) {
        applies = makeApply(wanted, parameters, depth);
    }
    // What hangs on a number or a text is in effect somewhere on the tour.
    for (const Preset& preset : applies ? std::vector<Preset>() : tourOf(instance.info())) {
        const std::vector<Assignment> before = parameters.changed();
        std::vector<Assignment> settings = preset.settings;
        std::erase_if(settings, [&](const Assignment& setting) { return parameters[setting.name].steersLoading(); });
        parameters.assign(settings);
        if (makeApply(wanted, parameters, 1)) {
            break;
        }
        parameters.reset();
        parameters.assign(before);
    }
    if (match.kind != Findable::Kind::Parameter && !wanted.needsFile()) {
        wanted.assign(match.name);
    }
}

} // namespace vitrine::ui
