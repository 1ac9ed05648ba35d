// Starts a stream from the table of a generated header.
#include <memory>

#include "c_api/linked_code.hpp"
#include "c_api/pipeline/handles.hpp"
#include "jinc/detail/pipeline/fixed_graph.hpp"
#include "pipeline/stored_graph.hpp"

using namespace jinc;
using namespace jinc::detail;

namespace {

struct StoredStream {
  Executor* executor;
  FrameShape source;
  FrameShape destination;
  std::array<RowRoutine, row_op_count> row_routines;

  Status write(const std::array<std::span<const std::byte>, max_planes>& rows) {
    return write_rows(*executor, source, rows);
  }
  bool ready() const { return executor->ready(); }
  Status read(const std::array<std::span<std::byte>, max_planes>& rows) {
    return read_rows(*executor, destination, rows);
  }
  void reset() { executor->restart(); }
};

using StoredHandle = c_api::StreamHandle<StoredStream>;

// JINC_STORED_WORKSPACE_SIZE has 8 bytes for each word of the graph. They hold an item as it is
// read and as it runs. The carver's slack and the first row's alignment each take up to a cache
// line.
static_assert(sizeof(StageSpec) + sizeof(RunningStage) + 8 <= 8 * stored_words<StageSpec>());
static_assert(sizeof(TaskSpec) + sizeof(RunningTask) <= 8 * stored_words<TaskSpec>());
static_assert(2 * sizeof(RowStep) <= 8 * stored_words<RowStep>());
static_assert(std::max({sizeof(StreamState), sizeof(RegridState), sizeof(ResampleState),
                        sizeof(PadState)}) <=
              JINC_STORED_WORKSPACE_SIZE(0, 0, 1) - JINC_STORED_WORKSPACE_SIZE(0, 0, 0));
static_assert(sizeof(StoredHandle) + sizeof(Executor) + 2 * cache_line <=
              JINC_STORED_WORKSPACE_SIZE(0, 0, 0));

class WordReader {
 public:
  explicit WordReader(const std::uint32_t* words) : next_(words) {}

  template <class... Field>
  void operator()(Field&... fields) {
    (from_word(*next_++, fields), ...);
  }

  template <class Item>
  std::span<const Item> items(std::size_t count, Carver& carver) {
    const std::span<Item> all = carver.take<Item>(count);
    for (Item& item : all) visit(*std::construct_at(&item), *this);
    return all;
  }

  std::span<const std::uint32_t> words(std::size_t count) {
    return {std::exchange(next_, next_ + count), count};
  }

 private:
  const std::uint32_t* next_;
};

Status check_stored(std::span<const std::uint32_t> table) {
  if (table.size() < StoredGraph::preamble_words + stored_words<StoredGraph>() ||
      table[0] != StoredGraph::signature)
    return Status::table_damaged;
  if (table[1] != StoredGraph::current_version) return Status::table_version_unknown;
  const bool whole = table[2] == table.size() && table[3] == stored_checksum(table);
  return whole ? Status::ok : Status::table_damaged;
}

struct Linked {
  const jinc_part* const* parts;
  const jinc_code* const* codes;
};

GraphCode linked_code([[maybe_unused]] const Linked& linked,
                      [[maybe_unused]] StoredStream& stream) {
#ifdef JINC_SHARED
  return pipeline_code(Backend::automatic);
#else
  GraphCode code{.row_routines = stream.row_routines.data(), .context = &linked};
  for (const jinc_part* const* part = linked.parts; *part != nullptr; ++part) {
    const auto id = static_cast<std::size_t>((*part)->id);
    if ((*part)->row_routine != nullptr) stream.row_routines[id] = (*part)->row_routine;
    if ((*part)->stage != nullptr) code.filters[id] = (*part)->stage;
  }
  // If the list lacks a routine these stay null, and the stage refuses to start.
  code.convolver = [](const void* context, const std::uint32_t* table,
                      const StreamOptions& options) {
    Routines routines;
    c_api::gather_routines(table, options, static_cast<const Linked*>(context)->codes, routines);
    return routines;
  };
  code.resampler = [](const void* context, resample::Code needed, Backend /*backend*/) {
    const jinc_part* const* part = static_cast<const Linked*>(context)->parts;
    while ((*part)->resampler == nullptr || (*part)->id != needed.id()) ++part;
    return (*part)->resampler();
  };
  return code;
#endif
}

/// Out of line, so that its copy of the header is off the stack before the filters start.
[[gnu::noinline]] Status read_graph(const std::uint32_t* table, void* workspace, std::size_t size,
                                    Carver& carver, Graph& graph, GraphSetup& setup) {
  WordReader reader(table + StoredGraph::preamble_words);
  StoredGraph stored;
  visit(stored, reader);
  if (size < JINC_STORED_WORKSPACE_SIZE(stored.row_bytes, stored.graph_words, stored.filters))
    return Status::workspace_too_small;
  StoredStream& stream = (new (workspace) StoredHandle)->stream;
  stream.source = stored.source;
  stream.destination = stored.destination;
  // Braces keep these reads in order.
  graph = Graph{reader.items<StageSpec>(stored.counts.stages, carver),
                reader.items<TaskSpec>(stored.counts.tasks, carver),
                reader.items<RowStep>(stored.counts.steps, carver),
                reader.words(stored.counts.scratch_rows),
                reader.words(stored.counts.settings),
                stored.scratch_bytes,
                stored.source.size.height,
                stored.destination.size.height};
  setup.tables = table + stored.first_table_word;
  setup.border = stored.border;
  return Status::ok;
}

}  // namespace

jinc_status jinc_stored_pipeline_init(jinc_pipeline_stream** stream, const uint32_t* table,
                                      size_t words, const jinc_part* const* parts,
                                      const jinc_code* const* codes, void* workspace, size_t size) {
  if (stream == nullptr) return JINC_NULL_POINTER;
  Status status = c_api::check_pointer(workspace, JINC_ALIGNMENT);
  if (status == Status::ok) status = check_stored({table, words});
  if (status != Status::ok) return c_api::to_c(status);

  auto* handle = static_cast<StoredHandle*>(workspace);
  Carver carver(cache_line, c_api::after<StoredHandle>(workspace, size).data());
  Graph graph;
  GraphSetup setup;
  status = read_graph(table, workspace, size, carver, graph, setup);
  if (status != Status::ok) return c_api::to_c(status);
  const Linked linked{parts, codes};
  setup.code = linked_code(linked, handle->stream);
  status = Executor::create(handle->stream.executor, graph, setup, carver, carver);
  if (status == Status::ok) *stream = handle;
  return c_api::to_c(status);
}
