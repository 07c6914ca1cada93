#include "runtime/io/setting.hpp"

#include <algorithm>
#include <sstream>

#include "input/text_file.hpp"
#include "input/words.hpp"
#include "runtime/io/spelling.hpp"

namespace stagecraft::runtime {
namespace {

/// A table whose one key, "value", has the override's origin as its source.
toml::table parse_value(const Override& change) {
  const std::string_view value = input::trim(change.value);
  // The shell strips quotes, so a bare word or formula is meant as a string.
  const auto refuse_unless_bare = [&](std::string_view cause) {
    if (value.find_first_of("[{\"'") == 0)
      input::refuse("{}: {}; write the value as in a TOML file", change.origin, cause);
  };
  try {
    if (!change.is_text)
      return toml::parse(as_toml("value = " + std::string(value)), change.origin);
  } catch (const toml::parse_error& error) {
    refuse_unless_bare(error.description());
  } catch (const input::InputError& error) {
    refuse_unless_bare(error.what());
  }
  std::ostringstream quoted;
  quoted << toml::table{{"value", input::decode_text(value)}};
  return toml::parse(quoted.str(), change.origin);
}

void apply(const Override& change, toml::table& document) {
  const toml::path path(change.key);
  if (path.empty() || path.size() > 16)
    input::refuse("{}: '{}' is not a key; write one such as time.end", change.origin,
                  input::excerpt(change.key));
  toml::node* parent = nullptr;
  toml::node* node = &document;
  for (const toml::path_component& part : path) {
    parent = node;
    if (part.type() == toml::path_component_type::key) {
      node = parent->is_table()
                 ? &parent->as_table()->emplace<toml::table>(part.key()).first->second
                 : nullptr;
    } else {
      node = parent->is_array() ? parent->as_array()->get(part.index()) : nullptr;
    }
    if (node == nullptr) {
      input::refuse(
          "{}: the file has no place for '{}'; an item of a list is named as in "
          "boundary[0].dirichlet, from 0",
          change.origin, input::excerpt(change.key));
    }
  }
  // Moved and not copied, because a copy forgets its source.
  toml::table parsed = parse_value(change);
  const toml::path_component& last = path[path.size() - 1];
  if (toml::array* const list = parent->as_array()) {
    list->replace(list->cbegin() + static_cast<std::ptrdiff_t>(last.index()),
                  std::move(*parsed.get("value")));
  } else {
    parent->as_table()->insert_or_assign(last.key(), std::move(*parsed.get("value")));
  }
  const std::array<std::string, 4> step_keys{"dt", "steps", "tol", "accuracy"};
  if (std::ranges::none_of(step_keys,
                           [&](const std::string& key) { return change.key == "time." + key; }))
    return;
  for (const std::string& key : step_keys) {
    if (change.key != "time." + key) document["time"].as_table()->erase(key);
  }
}

}  // namespace

toml::table parse_document(const std::string& text, const std::string& name,
                           const std::vector<Override>& overrides) {
  toml::table document;
  try {
    document = toml::parse(as_toml(text), name);
    lower_keys(document);
  } catch (const input::InputError& error) {
    input::refuse("{}:{}", name, error.what());
  } catch (const toml::parse_error& error) {
    input::refuse(
        "{}:{}:{}: {}; the file must be TOML, with formulas in quotes and decimals with a point",
        name, error.source().begin.line, error.source().begin.column, error.description());
  }
  // The file's scheme went with its own steps.
  if (toml::table* const time = document["time"].as_table();
      time != nullptr && !time->contains("accuracy") &&
      std::ranges::count(overrides, "time.accuracy", &Override::key) > 0) {
    for (const char* key : {"scheme", "newton_tol"}) time->erase(key);
  }
  for (const Override& change : overrides) apply(change, document);
  return document;
}

Setting::Setting(const toml::node* node, std::string key, std::string file, std::string source)
    : node_(node), key_(std::move(key)), file_(std::move(file)), source_(std::move(source)) {
  if (node == nullptr || key_.empty() || !node->source().path) return;
  is_override_ = *node->source().path != file_;
  source_ = is_override_ ? fmt::format("{}, {}", file_, *node->source().path)
                         : fmt::format("{}:{}", file_, node->source().begin.line);
}

const toml::table& Setting::table() const {
  if (!is_table()) refuse("this must be a table, as in [{}] with its keys below", key_);
  return *node_->as_table();
}

Setting Setting::operator[](const std::string& key) const {
  return {node_ == nullptr ? nullptr : table().get(key),
          (key_.empty() ? "" : key_ + ".") + input::excerpt(key), file_, source_};
}

Setting Setting::required(const std::string& key, std::string_view example) const {
  Setting child = (*this)[key];
  if (!child) refuse("'{}' is missing; add it, as in {}", key, example);
  return child;
}

std::vector<std::string> Setting::keys() const {
  std::vector<std::string> result;
  if (node_ == nullptr) return result;
  for (const auto& [key, value] : table()) result.emplace_back(key.str());
  return result;
}

void Setting::allow(const std::vector<std::string>& known) const {
  for (const std::string& key : keys()) {
    if (std::ranges::find(known, key) == known.end())
      (*this)[key].refuse("unknown key '{}'; {}", input::excerpt(key), input::suggest(key, known));
  }
}

std::vector<Setting> Setting::items() const {
  if (node_ == nullptr) return {};
  if (!node_->is_array()) return {*this};
  std::vector<Setting> result;
  for (const toml::node& item : *node_->as_array())
    result.push_back({&item, fmt::format("{}[{}]", key_, result.size()), file_, source_});
  return result;
}

std::string Setting::text() const {
  if (!node_->is_string()) refuse("this must be a word in quotes");
  return std::string(input::trim(node_->as_string()->get()));
}

bool Setting::truth() const {
  if (!node_->is_boolean()) refuse("this must be true or false, with no quotes");
  return node_->as_boolean()->get();
}

void Setting::require_axes(std::size_t dimension) const {
  if (items().size() == dimension) return;
  refuse("the mesh has {} dimension(s), but this list has {} item(s); give one for each", dimension,
         items().size());
}

std::size_t Setting::choice(std::string_view what, const std::vector<std::string>& choices) const {
  const std::optional<std::size_t> found =
      input::position_of(input::with_plain_signs(text()), choices);
  if (!found)
    refuse("unknown {} '{}'; {}", what, input::excerpt(text()), input::suggest(text(), choices));
  return *found;
}

std::vector<Placed<std::string>> Setting::group_names() const {
  std::vector<Placed<std::string>> names;
  for (const Setting& name : items())
    names.push_back(
        {name.node().is_integer() ? std::to_string(name.node().as_integer()->get()) : name.text(),
         name.place()});
  if (names.empty()) refuse("the list is empty; name a part of the mesh");
  return names;
}

}  // namespace stagecraft::runtime
