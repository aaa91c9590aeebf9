// What makes `chipheat serve` safe to leave running.
#include <gmock/gmock.h>
#include <poll.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <atomic>
#include <fstream>
#include <future>
#include <iomanip>
#include <sstream>
#include <thread>

#include "app/serve/worker.hpp"
#include "tests/end_to_end/served.hpp"
#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using namespace std::chrono_literals;
using testing::AnyOf;
using testing::HasSubstr;
using testing::Not;

/// A minute is no measure of speed. It only keeps a failure from hanging.
bool comes_true(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + 60s;
  while (!condition() && std::chrono::steady_clock::now() < deadline) std::this_thread::sleep_for(2ms);
  return condition();
}

/// As in /proc: 'T' is stopped, and 'Z' has ended.
char state_of(pid_t process) {
  std::string id, name, state = "Z";
  std::ifstream("/proc/" + std::to_string(process) + "/stat") >> id >> name >> state;
  return state.front();
}

class ServeGuards : public InFolder {
 protected:
  /// Makes the next cut last until the solver is continued.
  pid_t hold_solver() const {
    const pid_t solver = server.solver();
    if (solver == 0) throw std::runtime_error("the server has no solver");
    kill(solver, SIGSTOP);
    EXPECT_TRUE(comes_true([&] { return state_of(solver) == 'T'; }));
    return solver;
  }

  /// Asks for several cuts at once, and waits until all but two are turned away.
  std::vector<std::future<int>> flood(int count) {
    std::vector<std::future<int>> statuses;
    for (int n = 0; n < count; ++n) {
      statuses.push_back(std::async(std::launch::async, [this, n] {
        const int status = server.get("/answer?speed=" + std::to_string(100 + n)).status;
        overtaken += status == 409 ? 1 : 0;
        return status;
      }));
    }
    EXPECT_TRUE(comes_true([&] { return overtaken == count - 2; }));
    return statuses;
  }

  Served server{folder.path()};
  std::atomic<int> overtaken = 0;
};

TEST_F(ServeGuards, ItListensOnLoopbackAlone) {
  std::ostringstream port;
  port << ':' << std::hex << std::uppercase << std::setw(4) << std::setfill('0') << server.port();
  std::vector<std::string> listening;
  for (const char* table : {"/proc/net/tcp", "/proc/net/tcp6"}) {
    std::ifstream rows(table);
    for (std::string slot, local, remote, state, rest;
         rows >> slot >> local >> remote >> state && getline(rows, rest);) {
      if (state == "0A" && local.ends_with(port.str())) listening.push_back(local);
    }
  }
  EXPECT_THAT(listening, testing::ElementsAre("0100007F" + port.str()));
}

TEST_F(ServeGuards, OnlyItsOwnHostIsServed) {
  const auto status = [&](const std::string& lines) {
    return server.exchange("GET / HTTP/1.1\r\nConnection: close\r\n" + lines + "\r\n").status;
  };
  const std::string port = std::to_string(server.port());
  EXPECT_EQ(status("Host: localhost:" + port + "\r\n"), 200);
  for (const std::string& host :
       {"site.invalid:" + port, "localhost.site.invalid:" + port, std::string("localhost"),
        server.host() + "0", server.host() + "\r\nHost: site.invalid"})
    EXPECT_EQ(status("Host: " + host + "\r\n"), 403) << host;
  EXPECT_EQ(status(""), 403);
}

TEST_F(ServeGuards, AnotherSiteMayLinkToThePageButAskForNothing) {
  EXPECT_EQ(server.get("/answer", "Origin: http://" + server.host() + "\r\n").status, 200);
  EXPECT_EQ(server.get("/?speed=100", "Sec-Fetch-Site: cross-site\r\n").status, 200);
  for (const std::string header : {"Origin: http://site.invalid", "Origin: null", "Origin: http://127.0.0.1",
                                   "Sec-Fetch-Site: cross-site", "Sec-Fetch-Site: same-site"}) {
    for (const char* target : {"/answer", "/cut.toml"})
      EXPECT_EQ(server.get(target, header + "\r\n").status, 403) << header;
  }
}

TEST_F(ServeGuards, ABodyIsNeitherReadNorTakenForTheNextRequest) {
  const std::string inner = "GET /cut.toml HTTP/1.1\r\nHost: " + server.host() + "\r\n\r\n";
  for (const std::string& framing :
       {"Content-Length: " + std::to_string(inner.size()), std::string("Content-Length: 9000000000"),
        std::string("Transfer-Encoding: chunked")}) {
    std::string request = "POST /answer HTTP/1.1\r\nHost: " + server.host() + "\r\n";
    const Response response = server.exchange(request.append(framing).append("\r\n\r\n").append(inner));
    EXPECT_EQ(response.status, 405);
    EXPECT_THAT(response.body, Not(HasSubstr("HTTP/1.1")));
  }
}

TEST_F(ServeGuards, ARequestOfAnySizeIsRefusedAndTheNextIsServed) {
  std::string many, ranges = "Range: bytes=0-";
  while (many.size() < 100'000) many += "Filler: x\r\n";
  while (ranges.size() < 8000) ranges += ",0-";
  // The reply is lost if the server hangs up on bytes that it has not read.
  EXPECT_THAT(server.get("/", many).status, AnyOf(0, 400));
  EXPECT_THAT(server.get("/", "Filler: " + std::string(5'000'000, 'x') + "\r\n").status, AnyOf(0, 400));
  EXPECT_EQ(server.get("/answer?speed=" + std::string(10'000, '1')).status, 400);
  EXPECT_EQ(server.get("/answer?speed=" + std::string(5000, '[')).status, 400);
  EXPECT_EQ(server.get("/", ranges + "\r\n").body, server.get("/").body);
  EXPECT_EQ(server.get("/answer").status, 200);
}

TEST_F(ServeGuards, OtherProgramsCookiesDoNotBlockThePage) {
  EXPECT_EQ(server.get("/", "Cookie: other=" + std::string(20'000, 'x') + "\r\n").status, 200);
}

TEST_F(ServeGuards, NoRequestOpensAFile) {
  const std::string file =
      folder.write("mine.toml", contents_of(source_path("models/materials/aisi-1045.toml")));
  const int watch = inotify_init1(IN_NONBLOCK);
  ASSERT_GE(inotify_add_watch(watch, file.c_str(), IN_OPEN), 0);
  const auto was_opened = [&] {
    inotify_event event{};
    return read(watch, &event, sizeof event) > 0;
  };
  for (const std::string& path : {file, std::string("mine.toml")}) {
    for (const std::string_view target :
         {"/answer?work=", "/answer?tool=", "/answer?pin.work=", "/cut.toml?work=", "/field.vtu?tool=",
          "/answer?coolant=", "/answer?work.material=", "/answer?tool.coatings=", "/answer?case="})
      EXPECT_EQ(server.get(std::string(target) + path).status, 400) << target;
    for (const std::string_view target : {"/", "/../", "/%2e%2e/"})
      EXPECT_EQ(server.get(std::string(target) + path).status, 404) << target;
  }
  // A dropped case takes its materials only from the files that come with it.
  for (const std::string& path : {file, std::string("mine.toml")}) {
    const Response response =
        server.get("/answer?start=dropped&file.cut.toml=work.material%3D%22" + path + "%22");
    EXPECT_THAT(response.body, HasSubstr("not among the files"));
  }
  EXPECT_FALSE(was_opened());
  std::ignore = contents_of(file);
  EXPECT_TRUE(was_opened());
  close(watch);
}

TEST_F(ServeGuards, NoRequestSetsAKeyThatThePageLacks) {
  for (const std::string query : {"solver.refine=1000", "solver.tolerance=0.0001", "time.duration=1h",
                                  "study.samples=1e9", "mechanics.model=coupled", "pin.solver.refine=1000"}) {
    const Response response = server.get("/answer?" + query);
    EXPECT_EQ(response.status, 400) << query;
    EXPECT_THAT(response.body, HasSubstr("no control"));
  }
}

TEST_F(ServeGuards, TextThatComesBackIsPlainAndStaysOutOfTheHeaders) {
  const Response response = server.get("/answer?work=%3Cb%3E%0D%0AAdded:%201");
  EXPECT_THAT(response.body, HasSubstr("<b>"));
  EXPECT_THAT(response.head, testing::AllOf(HasSubstr("Content-Type: text/plain"), HasSubstr("nosniff"),
                                            Not(HasSubstr("Added"))));
  EXPECT_THAT(server.get("/answer?x%0D%0AAdded:%201=2").head, Not(HasSubstr("\r\nAdded")));
  EXPECT_THAT(server.get("/").head,
              testing::AllOf(HasSubstr("default-src 'none'; script-src 'self';"), Not(HasSubstr("unsafe"))));
}

TEST_F(ServeGuards, OfTheCutsThatWaitOnlyTheNewestIsSolved) {
  const pid_t solver = hold_solver();
  auto statuses = flood(8);
  kill(solver, SIGCONT);
  EXPECT_EQ(std::ranges::count_if(statuses, [](auto& status) { return status.get() == 200; }), 2);
}

TEST_F(ServeGuards, ASolverThatDiesIsReplaced) {
  const pid_t solver = hold_solver();
  auto statuses = flood(3);
  kill(solver, SIGKILL);
  // Only the cut that it had in hand is lost, if that had reached it.
  EXPECT_LE(std::ranges::count_if(statuses, [](auto& status) { return status.get() == 500; }), 1);
  EXPECT_EQ(server.get("/answer").status, 200);
}

TEST_F(ServeGuards, CtrlCEndsItInTheMiddleOfACut) {
  const pid_t solver = hold_solver();
  const auto statuses = flood(3);
  EXPECT_EQ(server.stop(SIGINT), 0);
  EXPECT_EQ(state_of(solver), 'Z');
}

TEST_F(ServeGuards, TheSolverDoesNotOutliveAServerThatIsKilled) {
  const pid_t solver = server.solver();
  ASSERT_NE(solver, 0);
  server.stop(SIGKILL);
  EXPECT_TRUE(comes_true([&] { return state_of(solver) == 'Z'; }));
}

TEST_F(ServeGuards, APortInUseIsAnError) {
  const std::string port = std::to_string(server.port());
  const Outcome second = run_shell("timeout 60 chipheat serve --port " + port, folder.path());
  EXPECT_EQ(second.exit_code, 1) << second;
  EXPECT_THAT(second.err, HasSubstr("port " + port + " is in use"));
  EXPECT_EQ(second.out, "");
}

TEST(ServeWorker, AJobPastItsTimeIsEndedAndTheNextIsDone) {
  const auto job = [](const serve::Question& question) {
    for (const std::atomic<bool> is_endless = !question.choices.empty(); is_endless;) continue;
    return serve::Reply{.body = "done"};
  };
  serve::Worker worker(job, {.time = 100ms});
  const serve::Reply ended = worker.ask({.choices = {{"for", "ever"}}});
  EXPECT_EQ(ended.status, serve::Status::no_answer);
  EXPECT_THAT(ended.body, HasSubstr("too long"));
  EXPECT_EQ(worker.ask({}).body, "done");
}

TEST_F(ServeGuards, HalfSentRequestsGiveWayToAWholeOne) {
  std::vector<int> lines(20);
  for (int& line : lines) line = server.begin_exchange("GET / HTTP/1.1\r\nHo");
  EXPECT_EQ(server.get("/").status, 200);
  // Had the whole request waited for the server's patience to end, it would have hung up on the first 16.
  const auto is_open = [](int line) {
    pollfd hung_up{line, POLLIN};
    return poll(&hung_up, 1, 0) == 0;
  };
  EXPECT_GT(std::ranges::count_if(lines, is_open), 0);
  for (const int line : lines) close(line);
}

TEST(ServeWorker, OneThatDiesWhileIdleCostsNoAnswer) {
  serve::Worker worker([](const serve::Question&) { return serve::Reply{.body = std::to_string(getpid())}; },
                       {});
  const pid_t first = std::stoi(worker.ask({}).body);
  kill(first, SIGKILL);
  ASSERT_TRUE(comes_true([&] { return state_of(first) == 'Z'; }));
  EXPECT_NE(std::stoi(worker.ask({}).body), first);
}

TEST(ServeWorker, EndsWithTheThreadThatStartedIt) {
  serve::Worker worker([](const serve::Question&) { return serve::Reply{.body = std::to_string(getpid())}; },
                       {});
  pid_t child = 0;
  std::thread([&] { child = std::stoi(worker.ask({}).body); }).join();
  EXPECT_TRUE(comes_true([&] { return state_of(child) == 'Z'; }));
}

#ifndef __SANITIZE_ADDRESS__
TEST(ServeWorker, AJobGetsNoMoreThanItsMemory) {
  const auto job = [](const serve::Question& question) {
    const std::unique_ptr<void, void (*)(void*)> block(
        std::malloc(std::stoul(question.choices.at("MB")) << 20), std::free);
    return serve::Reply{.body = block ? "granted" : "refused"};
  };
  // What the server holds, as in the stacks of its threads, does not count against the job.
  const std::unique_ptr<void, void (*)(void*)> held(std::malloc(1000 << 20), std::free);
  ASSERT_NE(held, nullptr);
  serve::Worker worker(job, {});
  EXPECT_EQ(worker.ask({.choices = {{"MB", "100"}}}).body, "granted");
  EXPECT_EQ(worker.ask({.choices = {{"MB", "1100"}}}).body, "refused");
}
#endif

}  // namespace
}  // namespace chipheat::test
