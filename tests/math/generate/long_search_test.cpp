#include <unistd.h>

#include <deque>
#include <mutex>
#include <thread>

#include "math/algebra/flint.hpp"
#include "math/generate/helpers.hpp"

namespace hasse::test {
namespace {

/// Ranks that are threads of this process.
struct Mailboxes {
  std::mutex mutex;
  std::array<std::deque<Cluster::Message>, 3> boxes;
  std::array<int, 3> sent{};
};

class LocalRank final : public Cluster {
 public:
  LocalRank(Mailboxes& mail, unsigned rank) : mail_(mail), rank_(rank) {}
  [[nodiscard]] unsigned rank() const override { return rank_; }
  [[nodiscard]] unsigned size() const override { return 3; }
  void send(unsigned receiver, std::string_view text) override {
    const std::scoped_lock lock(mail_.mutex);
    mail_.boxes.at(receiver).push_back({rank_, std::string(text)});
    ++mail_.sent.at(rank_);
  }
  std::optional<Message> receive() override {
    const std::scoped_lock lock(mail_.mutex);
    std::deque<Message>& box = mail_.boxes.at(rank_);
    if (box.empty()) {
      return std::nullopt;
    }
    const Message message = box.front();
    box.pop_front();
    return message;
  }

 private:
  Mailboxes& mail_;
  unsigned rank_;
};

GeneratedCurve on_three_ranks(const CurveRequest& request, Mailboxes& mail, const Control& assistants) {
  const auto assist = [&](unsigned number) {
    LocalRank rank(mail, number);
    assist_search(rank, assistants);
    flint_cleanup();
  };
  const std::jthread second(assist, 1);
  const std::jthread third(assist, 2);
  LocalRank first(mail, 0);
  return generate_curve(request, {.threads = 1}, {.cluster = &first});
}

std::size_t rejected_in(const std::string& checkpoint) {
  return load_json(checkpoint).at("rejected").items().size();
}

/// Sends a search SIGINT as soon as its checkpoint has grown, and then the same with SIGKILL.
void interrupt_twice(const std::vector<std::string>& search, const std::string& checkpoint) {
  const std::string script = R"sh(signal=$1 file=$2; shift 2; touch "$file"
      witnesses() { grep -c '^    \[' "$file"; }
      old=$(witnesses)
      (until [ "$(witnesses)" -gt "$old" ]; do kill -0 $$ || exit; sleep 0.05; done; kill -s "$signal" $$) &
      exec env --default-signal=INT "$@" --checkpoint "$file" --timeout 300)sh";
  std::size_t rejected = 0;
  for (const auto& [signal, status] : {std::pair{"INT", 130}, std::pair{"KILL", 137}}) {
    std::vector<std::string> command{"sh", "-c", script, "sh", signal, checkpoint, command_path()};
    command.insert(command.end(), search.begin(), search.end());
    CHECK(run(command).status == status);
    CHECK(rejected_in(checkpoint) > rejected);
    rejected = rejected_in(checkpoint);
  }
}

long resident_kilobytes() {
  const std::string status = read_text("/proc/self/status");
  return std::stol(status.substr(status.find("VmRSS:") + 6));
}

}  // namespace

TEST_CASE("a stopped search resumes to the same curve, with the seed that it drew") {
  const TempDir folder;
  const SearchOptions options{.checkpoint = folder.path("progress")};
  CurveRequest request = toy_request("hasse", 128);
  std::stop_source stop;
  const Control stops_early{1, stop.get_token(), [&](const Progress& progress) {
                              return progress.done >= 10 && stop.request_stop();
                            }};
  check_error(ErrorCode::cancelled, "stopped",
              [&] { static_cast<void>(generate_curve(request, stops_early, options)); });
  CHECK(rejected_in(options.checkpoint) == 10);

  request.seed.reset();
  std::vector<double> reported;
  const Control records{1, {}, [&](const Progress& progress) {
                          if (progress.stage == "searching") {
                            reported.push_back(progress.done);
                          }
                        }};
  CHECK(generate_curve(request, records, options).file == generate_curve(toy_request("hasse", 128)).file);
  CHECK(reported.at(0) == 11);
}

TEST_CASE("the stored checkpoint resumes, and no other file is taken for one or overwritten") {
  const TempDir folder;
  const std::string stored = read_text(sample_path("checkpoint"));
  const auto resume = [&](const std::string& content, const std::string& seed) {
    Run result = run_hasse({"curve", "gen", "--bits", "128", "--allow-weak", "--seed", seed, "--checkpoint",
                            folder.write("progress", content)});
    CHECK((result.status == 0 || read_text(folder.path("progress")) == content));
    return result;
  };
  CHECK(json_of(resume(stored, "hasse").out).at("b") == load_json(sample_path("random")).at("b"));
  check_failure(resume(stored, "other"), 2, "checkpoint of another search");
  check_failure(resume(stored.substr(0, 200), "hasse"), 2, "progress");
  check_failure(resume(read_text(sample_path("random")), "hasse"), 2, "not a checkpoint");
  const Json forged = json_of(stored).set("rejected", Json::array({Json::array({0, "singular"})}));
  check_failure(resume(forged.dump(), "hasse"), 2, "is damaged");
  check_failure(run_hasse({"curve", "gen", "--bits", "256", "--checkpoint", folder.path("same"), "-o",
                           folder.path("same")}),
                2, "must differ");
}

TEST_CASE("a checkpoint survives Ctrl-C and kill -9, and goes on growing") {
  const TempDir folder;
  interrupt_twice({"curve", "gen", "--bits", "256", "--twist-secure", "--seed", "endless", "--threads", "1"},
                  folder.path("progress"));
}

TEST_CASE("a killed search resumes to the file of an undisturbed one", "[long]") {
  const TempDir folder;
  std::vector<std::string> search{"curve", "gen", "--bits", "256", "--seed", "bench", "--threads", "1"};
  interrupt_twice(search, folder.path("progress"));
  search.back() = "2";
  const Run undisturbed = run_hasse(search);
  search.insert(search.end(), {"--checkpoint", folder.path("progress")});
  CHECK(run_hasse(search).out == undisturbed.out);
  CHECK(verdict_on(undisturbed.out) == "valid");
}

TEST_CASE("three ranks share a search, and all leave when it fails") {
  Mailboxes mail;
  CHECK(on_three_ranks(toy_request("hasse", 128), mail, {.threads = 1}).file ==
        generate_curve(toy_request("hasse", 128)).file);
  CHECK(std::min(mail.sent[1], mail.sent[2]) > 2);

  const CurveRequest least{.method = GenerationMethod::least, .bits = 32, .weak = Weak::allow};
  Mailboxes with_gaps;
  CHECK(on_three_ranks(least, with_gaps, {.threads = 1}).file == generate_curve(least).file);

  Mailboxes refused;
  check_error(ErrorCode::invalid_argument, "from 64 to 576",
              [&] { on_three_ranks(toy_request("x", 3), refused, {}); });
  Mailboxes stopped;
  std::stop_source stop;
  stop.request_stop();
  check_error(ErrorCode::gave_up, "rank", [&] {
    on_three_ranks(toy_request("slow", 384), stopped, {1, stop.get_token()});
  });
}

TEST_CASE("three MPI ranks give the file of one thread", "[mpi]") {
  const std::string module = command_path() + "-mpi.so";
  // mpirun refuses root, and another user may be unable to reach the build folder.
  const TempDir folder;
  REQUIRE(run({"cp", command_path(), module, folder.path()}).status == 0);
  REQUIRE(run({"chmod", "-R", "a+rwX", folder.path()}).status == 0);
  std::vector<std::string> command{"env", "-C", folder.path(), "HOME=" + folder.path(), "HASSE_CACHE=cache"};
  if (geteuid() == 0) {
    command.insert(command.end(), {"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"});
  }
  command.insert(command.end(), {"mpirun",
                                 "--timeout",
                                 "300",
                                 "-n",
                                 "3",
                                 "-H",
                                 "localhost:3",
                                 "--bind-to",
                                 "none",
                                 "--mca",
                                 "pml",
                                 "ob1",
                                 "--mca",
                                 "btl",
                                 "self,vader",
                                 "--mca",
                                 "oob_tcp_if_include",
                                 "lo",
                                 "./hasse",
                                 "curve",
                                 "gen",
                                 "--bits",
                                 "128",
                                 "--seed",
                                 "hasse",
                                 "--threads",
                                 "1",
                                 "--allow-weak"});
  const Run result = run(command);
  INFO(result.err);
  CHECK(result.status == 0);
  CHECK(result.out == generate_curve(toy_request("hasse", 128), {.threads = 1}).file);
  command.insert(command.end(), {"-o", "missing/out"});
  check_failure(run(command), 2, "cannot write missing/out");
}

TEST_CASE("a search at 256 bits stays under 200 MB, and the audit passes its curve", "[long]") {
  const TempDir folder;
  const Run result =
      run({"sh", "-c", R"(ulimit -d 204800; exec "$@")", "sh", command_path(), "curve", "gen", "--bits",
           "256", "--seed", "hasse", "--threads", "2", "-o", folder.path("curve.json")});
  INFO(result.err);
  REQUIRE(result.status == 0);
  CHECK(run_hasse({"curve", "audit", folder.path("curve.json"), "--effort", "0"}).status == 0);
  CHECK(gp_with_scripts(fmt::format("print(verify(\"{}\"))", folder.path("curve.json"))).at(0) == "valid");
}

TEST_CASE("memory is flat through a search at 512 bits", "[long]") {
  std::stop_source stop;
  std::vector<long> resident;
  const Control control{1, stop.get_token(), [&](const Progress& progress) {
                          resident.push_back(resident_kilobytes());
                          return progress.done >= 600 && stop.request_stop();
                        }};
  check_error(ErrorCode::cancelled, "stopped",
              [&] { static_cast<void>(generate_curve(toy_request("flat", 512, 1, true), control)); });
  // The first three full counts end before candidate 340, and fill the store of modular equations. Two
  // follow.
  CAPTURE(resident.at(10), resident.at(340), resident.back());
  CHECK(resident.back() < resident.at(340) * 11 / 10);
}

}  // namespace hasse::test
